"""The pyqtgraph items that draw one subplot of a chart."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from chasles_app.canvas.charts.thinning import visible_vertices
from chasles_app.render.charts.chart import Axis, Series, Span, Subplot
from chasles_app.render.charts.strokes import POINT_SIZE, TEXT_SIZE, series_pen
from chasles_app.render.text import font
from chasles_app.widgets.theme import Theme


class SubplotItems:
    """Placed directly, since a layout would cost more than the curves."""

    def __init__(self, scene: Any) -> None:
        self.scene = scene
        self.box = pg.ViewBox(enableMouse=False, enableMenu=False, defaultPadding=0)
        self.box.disableAutoRange()
        self.left, self.bottom = pg.AxisItem("left"), pg.AxisItem("bottom")
        self.items: list[Any] = []
        self._looks: dict[str, object] = {}
        self._scales: dict[str, object] = {}
        for axis in (self.left, self.bottom):
            axis.enableAutoSIPrefix(False)
            axis.setStyle(tickFont=font(TEXT_SIZE - 1), tickAlpha=255, hideOverlappingLabels=False)
            axis.setStyle(autoExpandTextSpace=False, tickTextOffset=6, textFillLimits=[(0, 1e9)])
            axis.setZValue(-1000)
        for item in (self.left, self.bottom, self.box):
            scene.addItem(item)

    def remove(self) -> None:
        self.box.clear()
        for item in (self.left, self.bottom, self.box):
            self.scene.removeItem(item)

    def show(
        self, subplot: Subplot, box: QRectF, across: Axis, span: Span, theme: Theme, last: bool
    ) -> None:
        self.box.setGeometry(box)
        self.box.setRange(xRange=span, yRange=subplot.axis.span, padding=0)
        ticks = subplot.axis.ticks(box.height() / 22)
        area = QRectF(box.left() - 100, box.top(), 100, box.height())
        self._show_axis(self.left, area, subplot.axis.span, ticks, box.width(), theme)
        ticks = [(at, text if last else "") for at, text in across.ticks(box.width() / 64, span)]
        area = QRectF(box.left(), box.bottom(), box.width(), 24)
        self._show_axis(self.bottom, area, span, ticks, box.height(), theme)
        while len(self.items) > len(subplot.series):
            self.box.removeItem(self.items.pop())
        while len(self.items) < len(subplot.series):
            self.items.append(_Curve())
            self.box.addItem(self.items[-1], ignoreBounds=True)
        low, high = subplot.axis.span
        pixel = (span[1] - span[0]) / box.width(), (high - low) / box.height()
        for index, (item, series) in enumerate(zip(self.items, subplot.series, strict=True)):
            item.show_series(series, subplot.axis.span, pixel)
            item.setZValue(index if series.column else -1)

    def _show_axis(
        self, axis: Any, area: QRectF, span: Span, ticks: object, across: float, theme: Theme
    ) -> None:
        if self._looks.get(axis.orientation) != (area, across, theme):
            self._looks[axis.orientation] = area, across, theme
            axis.setPen(theme.muted)
            axis.setTickPen(theme.grid)
            axis.setTextPen(theme.muted)
            axis.setStyle(tickLength=-round(across))  # ticks as long as the subplot are its grid
            axis.setWidth(area.width())
            axis.setHeight(area.height())
            axis.setGeometry(area)
        if self._scales.get(axis.orientation) != (span, ticks):
            self._scales[axis.orientation] = span, ticks
            axis.setRange(*span)
            axis.setTicks([ticks])


class _Curve(pg.PlotCurveItem):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__(antialias=True)
        self.only_points = False

    def show_series(self, series: Series, span: Span, pixel: tuple[float, float]) -> None:
        pen = series_pen(series)
        pen.setCosmetic(True)
        self.only_points = series.stroke == "points"
        # Dashing a line that runs far off the subplot would take seconds.
        reach = 20 * (span[1] - span[0])
        y = np.clip(series.y, span[0] - reach, span[1] + reach)
        # Separate segments draw several times faster than a path, but restart the dashes.
        self.setSegmentedLineMode("on" if series.stroke in ("solid", "thin") else "off")
        rows = slice(None) if self.only_points else visible_vertices(series.x, y, *pixel)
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
