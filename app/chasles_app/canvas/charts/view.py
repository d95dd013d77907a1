"""A chart on screen, drawn by pyqtgraph, with a cursor that can be dragged.

The scene is rendered once into a pixmap, and each frame only adds the cursor and the readouts.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QMouseEvent,
    QPainter,
    QPen,
    QPixmap,
    QRegion,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QGraphicsScene

from chasles_app.canvas.charts.items import SubplotItems
from chasles_app.canvas.charts.legends import LINE_HEIGHT, LINE_PITCH, LegendLine, legend_lines
from chasles_app.canvas.charts.pointing import curve_at, draw_glow
from chasles_app.render.charts.chart import Chart, Span, Subplot
from chasles_app.render.charts.strokes import TEXT_SIZE, draw_shock, draw_titles
from chasles_app.render.geometry import FAR_PIXELS
from chasles_app.render.shapes import draw_arrow
from chasles_app.render.text import plain
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.pinch import Pinch
from chasles_app.widgets.theme import LIGHT, Theme, faded

_TITLE_WIDTH = 26
_MARGIN = 16


@reports_errors
class ChartView(pg.GraphicsView):  # type: ignore[misc]
    scrubbed = Signal(float)
    """The cursor was dragged to this place on the horizontal axis."""
    pointed = Signal(str)
    """At this column's curve or legend; empty for none."""

    def __init__(self) -> None:
        self.chart: Chart | None = None
        self._picture: QPixmap | None = None
        self.magnification = 1.0
        """Pixels of the screen for each of the layout's, so that type and lines grow too."""
        super().__init__()
        self.lit: frozenset[str] = frozenset()
        self.theme = LIGHT
        self._given: Chart
        self.cursor_place: float | None = None
        self.readings: Mapping[str, float] = {}
        self.zoom: Span | None = None
        self.plots: list[SubplotItems] = []
        self.boxes: list[QRectF] = []
        self.legends: list[LegendLine] = []
        self._legend_strips = QRegion()
        self._panned_from: float | None = None
        # The index keeps dangling pointers to removed items whose bounds had changed.
        self.scene().setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)
        self.setMinimumSize(260, 200)
        self.setViewportUpdateMode(self.ViewportUpdateMode.NoViewportUpdate)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        Pinch(self.viewport()).zoomed.connect(self._zoom_by)

    def show_chart(self, chart: Chart, theme: Theme) -> None:
        if self.chart is None or chart.axis != self._given.axis:
            self.zoom = None
        self.chart = self._given = chart
        self.theme = theme
        self._redraw()

    def show_cursor(self, place: float | None, readings: Mapping[str, float]) -> None:
        before = self._cursor_strip()
        self.cursor_place, self.readings = place, readings
        if self._show_readings():
            self._picture = None
        if self._picture is None or self._given.polar:
            self.viewport().update()
            return
        changed, factor = self._legend_strips + before + self._cursor_strip(), self.magnification
        self.viewport().update(QTransform.fromScale(factor, factor).map(changed))

    def _show_readings(self) -> bool:
        """Returns whether a legend's names have moved."""
        readings = {} if self.chart is None or self.chart.polar else self.readings
        have_moved = [line.show_readings(readings) for line in self.legends]
        return any(have_moved)

    def magnify(self, factor: float) -> None:
        self.magnification = factor
        self._redraw()

    def light(self, columns: frozenset[str]) -> None:
        """The glow is in the picture, so it costs the frames nothing."""
        if columns != self.lit:
            self.lit = columns
            self._redraw()

    def _cursor_strip(self) -> QRect:
        if self.chart is None or not self.boxes or self.cursor_place is None:
            return QRect()
        x = self.x_at(self.cursor_place)
        return QRect(round(x) - 8, 0, 16, self.height()) if abs(x) < FAR_PIXELS else QRect()

    @property
    def span(self) -> Span:
        assert self.chart is not None
        return self.zoom or self.chart.axis.span

    def _redraw(self) -> None:
        self._picture = None
        if self.chart is not None:
            self._lay_out(self._given)
            if self._given.polar:
                self.chart = self._given.in_box(self.boxes[0].width(), self.boxes[0].height())
        self.viewport().update()

    def _lay_out(self, chart: Chart) -> None:
        count = len(chart.subplots)
        size = self.size().toSizeF() / self.magnification
        height = max((size.height() - 50) / max(count, 1) - LINE_HEIGHT - 6, 20)
        texts = (text for subplot in chart.subplots for _, text in subplot.axis.ticks(height / 22))
        widest = max((plain(text).width(TEXT_SIZE - 1) for text in texts), default=0)
        left = round(_TITLE_WIDTH + max(widest, 34) + 14)
        width = max(size.width() - left - _MARGIN - 6, 20)
        legends = [legend_lines(subplot, width) for subplot in chart.subplots]
        height = max(height - LINE_PITCH * (sum(map(len, legends)) - count) / max(count, 1), 20)
        self.boxes, self.legends, top = [], [], 4.0
        for lines in legends:
            for line in lines:
                self.legends.append(LegendLine(line, QRectF(left, round(top), width, LINE_HEIGHT)))
                top += LINE_PITCH
            top += LINE_HEIGHT - LINE_PITCH
            self.boxes.append(QRectF(left, round(top), width, round(height)))
            top += height + 6
        self._show_readings()
        self._legend_strips = QRegion()
        for legend in self.legends:
            self._legend_strips += QRect(0, round(legend.area.top()), self.width(), LINE_HEIGHT)

    def x_at(self, place: float) -> float:
        (low, high), box = self.span, self.boxes[0]
        return box.left() + (place - low) / (high - low) * box.width()

    def place_at(self, x: float) -> float:
        (low, high), box = self.span, self.boxes[0]
        return low + min(max((x - box.left()) / box.width(), 0), 1) * (high - low)

    def subplot_at(self, y: float) -> int:
        y /= self.magnification
        return next(
            (i for i, b in enumerate(self.boxes) if y < b.bottom() + 6), len(self.boxes) - 1
        )

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._redraw()

    def paintEvent(self, event: Any) -> None:
        if self.chart is None:  # the viewport is opaque, so what was there before would stay
            with QPainter(self.viewport()) as painter:
                painter.fillRect(self.rect(), self.palette().base())
            return
        if self._picture is None or self._picture.devicePixelRatio() != self.devicePixelRatioF():
            self._picture = self._render(self.chart)
        with QPainter(self.viewport()) as painter:
            painter.drawPixmap(0, 0, self._picture)
            painter.scale(self.magnification, self.magnification)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for line in self.legends:
                line.paint_readings(painter, self.theme)
            for subplot, box in zip(self.chart.subplots, self.boxes, strict=True):
                self._draw_cursor(painter, subplot, box)

    def _column_at(self, point: QPointF) -> str:
        for line in self.legends:
            for series, area in line.entries() if line.area.contains(point) else ():
                if area.contains(point):
                    return series.column
        for subplot, box in zip(self._given.subplots, self.boxes, strict=True):
            if box.contains(point):
                return curve_at(point, subplot, box, self.span)
        return ""

    def _render(self, chart: Chart) -> QPixmap:
        while len(self.plots) > len(chart.subplots):
            self.plots.pop().remove()
        while len(self.plots) < len(chart.subplots):
            self.plots.append(SubplotItems(self.scene()))
        for plot, subplot, box in zip(self.plots, chart.subplots, self.boxes, strict=True):
            # pyqtgraph's pens do not grow with the painter's scale.
            curves = tuple(replace(each, weight=self.magnification) for each in subplot.series)
            thick = replace(subplot, series=curves)
            plot.show(thick, box, chart.axis, self.span, self.theme, plot is self.plots[-1])
        ratio = self.devicePixelRatioF()
        picture = QPixmap(self.viewport().size() * ratio)
        picture.setDevicePixelRatio(ratio)
        picture.fill(QColor(self.theme.paper))
        with QPainter(picture) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(self.magnification, self.magnification)
            for subplot, box in zip(chart.subplots, self.boxes, strict=True):
                for low, high in chart.shaded:
                    shade = QRectF(self.x_at(low), box.top(), 0, box.height())
                    shade.setRight(self.x_at(high))
                    painter.fillRect(shade.intersected(box), faded(self.theme.muted, 0.16))
                for series in (each for each in subplot.series if each.column in self.lit):
                    draw_glow(painter, series, subplot, box, self.span, self.theme)
            area = QRectF(self.viewport().rect())
            self.scene().prepareForPaint()
            self.scene().render(painter, area, area)
            for subplot, box in zip(chart.subplots, self.boxes, strict=True):
                for place in subplot.shocks:
                    draw_shock(painter, self.x_at(place), box, self.theme)
            draw_titles(painter, chart, self.boxes, self.theme, _TITLE_WIDTH / 2 + 3)
            for line in self.legends:
                line.paint_names(painter, self.theme, self.lit)
        return picture

    def _draw_cursor(self, painter: QPainter, subplot: Subplot, box: QRectF) -> None:
        if self.cursor_place is None:
            return
        x = self.x_at(self.cursor_place)
        if not box.left() - 0.5 <= x <= box.right() + 0.5:
            return
        painter.setPen(QPen(faded(self.theme.ink, 0.7), 1.2))
        if self._given.polar:
            ends = (0, self.readings.get(subplot.series[0].column, 0))
            tail, tip = (_height(value, subplot, box) for value in ends)
            draw_arrow(painter, (self.x_at(0), tail), (x, tip), self.theme.ink, 1.2)
        else:
            painter.drawLine(QPointF(x, box.top()), QPointF(x, box.bottom()))
        painter.setPen(QPen(QColor(self.theme.paper), 1.5))
        low, high = subplot.axis.span
        for series in (series for series in subplot.series if series.column in self.readings):
            value = self.readings[series.column] / subplot.axis.unit.factor
            if low <= value <= high:
                painter.setBrush(QColor(series.colour))
                painter.drawEllipse(QPointF(x, _height(value, subplot, box)), 4.5, 4.5)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._panned_from = event.position().x() / self.magnification
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not self.boxes:
            return
        point = event.position() / self.magnification
        x, buttons = point.x(), event.buttons()
        shifted = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        if buttons & Qt.MouseButton.MiddleButton or (
            buttons & Qt.MouseButton.LeftButton and shifted
        ):
            low, high = self.span
            shift = ((self._panned_from or x) - x) / self.boxes[0].width() * (high - low)
            self._panned_from = x
            self._set_zoom(low + shift, high + shift)
        elif buttons & Qt.MouseButton.LeftButton:
            self.scrubbed.emit(self.place_at(x))
        elif self.chart is not None and not self.chart.polar:
            self.pointed.emit(self._column_at(point))
        over = self.cursor_place is not None and abs(x - self.x_at(self.cursor_place)) < 7
        self.viewport().setCursor(
            Qt.CursorShape.SizeHorCursor if over else Qt.CursorShape.ArrowCursor
        )

    def leaveEvent(self, event: Any) -> None:
        self.pointed.emit("")

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._panned_from = None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.reset_zoom()

    def reset_zoom(self) -> None:
        self.zoom = None
        self._redraw()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._zoom_by(1.002 ** event.angleDelta().y(), event.position())

    def _zoom_by(self, factor: float, point: QPointF) -> None:
        if self.boxes and not self._given.polar:
            centre = self.place_at(point.x() / self.magnification)
            self._set_zoom(*(centre + (end - centre) / factor for end in self.span))

    def _set_zoom(self, low: float, high: float) -> None:
        assert self.chart is not None
        first, last = self.chart.axis.span
        width = min(max(high - low, (last - first) / 1000), last - first)
        low = min(max(low, first), last - width)
        self.zoom = low, low + width
        self._redraw()

    def dispose(self) -> None:
        """pyqtgraph's items crash the interpreter if they are left to its last collection."""
        self.chart = None
        while self.plots:
            self.plots.pop().remove()


def _height(value: float, subplot: Subplot, box: QRectF) -> float:
    low, high = subplot.axis.span
    return box.bottom() - (value - low) / (high - low) * box.height()
