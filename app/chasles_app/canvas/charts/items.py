"""The pyqtgraph items that draw one subplot of a chart."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QGraphicsItem, QGraphicsRectItem

from chasles_app.canvas.charts.thinning import visible_vertices
from chasles_app.render.charts.chart import Axis, Series, Span, Subplot
from chasles_app.render.charts.strokes import POINT_SIZE, TEXT_SIZE, series_pen
from chasles_app.render.sprites import Raster, Sprite
from chasles_app.render.text import plain
from chasles_app.widgets.theme import Theme

Ticks = list[tuple[float, str]]
_TICK_SIZE = TEXT_SIZE - 1


class SubplotItems:
    """Placed directly, since a layout, a ViewBox and AxisItems would cost more than the curves."""

    def __init__(self, scene: Any) -> None:
        self.scene = scene
        self.axes, self.box = _Axes(), QGraphicsRectItem()
        self.box.setPen(Qt.PenStyle.NoPen)
        self.box.setFlag(QGraphicsItem.GraphicsItemFlag.ItemClipsChildrenToShape)
        self.items: list[_Curve] = []
        for item in (self.axes, self.box):
            scene.addItem(item)

    def remove(self) -> None:
        while self.items:
            self.scene.removeItem(self.items.pop())
        for item in (self.axes, self.box):
            self.scene.removeItem(item)

    def show(
        self, subplot: Subplot, box: QRectF, across: Axis, span: Span, theme: Theme, last: bool
    ) -> None:
        low, high = subplot.axis.span
        pixel = (span[1] - span[0]) / box.width(), (high - low) / box.height()
        left, bottom = box.left() - span[0] / pixel[0], box.bottom() + low / pixel[1]
        self.box.setRect(box)
        columns = across.ticks(box.width() / 64, span)
        self.axes.show_ticks(
            box,
            [(left + at / pixel[0], text if last else "") for at, text in columns],
            [(bottom - at / pixel[1], text) for at, text in subplot.axis.ticks(box.height() / 22)],
            theme,
        )
        while len(self.items) > len(subplot.series):
            self.scene.removeItem(self.items.pop())
        while len(self.items) < len(subplot.series):
            self.items.append(_Curve())
            self.items[-1].setParentItem(self.box)
        for index, (item, series) in enumerate(zip(self.items, subplot.series, strict=True)):
            # In pixels: under a stretched transform, Qt takes a slower way to draw lines.
            x, y = left + series.x / pixel[0], bottom - series.y / pixel[1]
            item.show_series(replace(series, x=x, y=y), box)
            item.setZValue(index if series.column else -1)


class _Axes(QGraphicsRectItem):
    def show_ticks(self, box: QRectF, columns: Ticks, rows: Ticks, theme: Theme) -> None:
        """Their places are in pixels."""
        self.box, self.columns, self.rows, self.theme = box, columns, rows, theme
        self.setRect(box)

    def paint(self, painter: QPainter, *_: Any) -> None:
        box = self.box
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.setPen(QColor(self.theme.grid))
        for x, _text in self.columns:
            painter.drawLine(QLineF(x, box.top(), x, box.bottom()))
        for y, _text in self.rows:
            painter.drawLine(QLineF(box.left(), y, box.right(), y))
        painter.setPen(QColor(self.theme.muted))
        corner = QPointF(box.left() - 1, box.bottom() + 1)
        painter.drawLine(corner, QPointF(corner.x(), box.top()))
        painter.drawLine(corner, QPointF(box.right(), corner.y()))
        raster, colour = Raster.of(painter), self.theme.muted
        texts = [(text, x, box.bottom() + 13, 0.5) for x, text in self.columns if text]
        texts += [(text, box.left() - 6, y, 1.0) for y, text in self.rows]
        for text, x, y, anchor in texts:
            if raster:
                raster.stamp(painter, _tick_sprite(text, anchor, colour, raster.scale), x, y)
            else:
                plain(text).draw(painter, x, y, _TICK_SIZE, anchor)


@lru_cache(maxsize=200)
def _tick_sprite(text: str, anchor: float, colour: str, scale: float) -> Sprite:
    """Most ticks stay the same from one notch of a slider to the next."""
    label = plain(text)

    def draw(painter: QPainter) -> None:
        painter.setPen(QColor(colour))
        label.draw(painter, 0, 0, _TICK_SIZE, anchor)

    width = label.width(_TICK_SIZE)
    box = -anchor * width, -_TICK_SIZE, (1 - anchor) * width, _TICK_SIZE
    return Raster(scale, 0, 0).record(box, draw)


class _Curve(pg.PlotCurveItem):  # type: ignore[misc]
    def __init__(self) -> None:
        self.area = QRectF()
        super().__init__(antialias=True)
        self.only_points = False

    def boundingRect(self) -> QRectF:
        """All that can show, which is quicker to tell than where the curve goes."""
        return self.area

    def show_series(self, series: Series, box: QRectF) -> None:
        self.area = box
        pen = series_pen(series)
        pen.setCosmetic(True)
        self.only_points = series.stroke == "points"
        if not self.only_points:  # four times as fast as round ends, and alike at this width
            pen.setCapStyle(Qt.PenCapStyle.SquareCap)
            pen.setJoinStyle(Qt.PenJoinStyle.BevelJoin)
        # Dashing a line that runs far off the subplot would take seconds.
        reach = 20 * box.height()
        y = np.clip(series.y, box.top() - reach, box.bottom() + reach)
        # Separate segments draw several times faster than a path, but restart the dashes.
        self.setSegmentedLineMode("on" if series.stroke in ("solid", "thin") else "off")
        rows = slice(None) if self.only_points else visible_vertices(series.x, y, 1, 1)
        self.setData(series.x[rows], y[rows], pen=pen, connect="finite", antialias=True)

    def paint(self, painter: QPainter, *arguments: Any) -> None:
        if not self.only_points:
            super().paint(painter, *arguments)
            return
        transform = painter.transform()
        x = self.xData * transform.m11() + transform.dx()
        y = self.yData * transform.m22() + transform.dy()
        painter.resetTransform()
        painter.setPen(self.opts["pen"])
        # Of the points that fall on one spot, one is enough.
        spots = np.round(x / POINT_SIZE * 3) + 1j * np.round(y / POINT_SIZE * 3)
        kept = np.unique(spots, return_index=True)[1]
        kept = kept[np.isfinite(spots[kept])]
        painter.drawPointsNp(x[kept], y[kept])
