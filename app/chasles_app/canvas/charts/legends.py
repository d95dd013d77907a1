"""A subplot's legend on screen, on two lines where one would make its type too small."""

from collections.abc import Mapping
from dataclasses import replace

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from chasles_app.render.charts.chart import Axis, Series, Subplot
from chasles_app.render.charts.strokes import LEGEND_INDENT, TEXT_SIZE, draw_legend, legend_entries
from chasles_app.render.text import Label
from chasles_app.widgets.language import unit_symbol
from chasles_app.widgets.theme import Theme, blend

LINE_HEIGHT = 24
LINE_PITCH = 19
_LEAST_SHRINK = 0.85


def legend_lines(subplot: Subplot, width: float) -> list[Subplot]:
    """The subplot once for each line, with the series that are named there."""
    named = tuple(series for series in subplot.series if series.label)
    if len(named) < 2 or subplot.scale:
        return [subplot]
    blanks = {series.column: _usual_blank(subplot.axis) for series in named if series.column}
    if legend_entries(subplot, width, blanks)[1] >= _LEAST_SHRINK:
        return [subplot]
    half = (len(named) + 1) // 2
    return [replace(subplot, series=part) for part in (named[:half], named[half:])]


def _reading(axis: Axis, value: float) -> Label:
    unit = unit_symbol(axis.unit)
    return Label(((axis.reading(value), "bold"), (unit if unit == "°" else f" {unit}", "plain")))


def _usual_blank(axis: Axis) -> float:
    """Wide enough for any reading on the scale, so that the names do not jitter."""
    return _reading(axis, -max(map(abs, axis.span))).width(TEXT_SIZE)


class LegendLine:
    """Its names stay in the chart's picture, and each frame fills in the readings."""

    def __init__(self, subplot: Subplot, area: QRectF) -> None:
        self.subplot, self.area = subplot, area
        self._columns = [each.column for each in subplot.series if each.label and not subplot.scale]
        self._least_blank = _usual_blank(subplot.axis)
        self._texts: dict[str, Label] = {}
        self._blanks: dict[str, float] = {}
        self._entries, self._shrink = legend_entries(subplot, area.width(), {})

    def show_readings(self, readings: Mapping[str, float]) -> bool:
        """They are in SI. Returns whether the names have had to move."""
        axis = self.subplot.axis
        self._texts = {
            column: _reading(axis, readings[column] / axis.unit.factor)
            for column in self._columns
            if column in readings
        }
        blanks = {
            column: max(text.width(TEXT_SIZE), self._least_blank)
            for column, text in self._texts.items()
        }
        if blanks == self._blanks:
            return False
        self._blanks = blanks
        self._entries, self._shrink = legend_entries(self.subplot, self.area.width(), blanks)
        return True

    def entries(self) -> list[tuple[Series, QRectF]]:
        found, box, shrink = [], self.area.adjusted(-5, 2, 0, -2), self._shrink
        for series, _, room in self._entries:
            found.append((series, QRectF(box.left(), box.top(), (room - 6) * shrink, box.height())))
            box.translate(room * shrink, 0)
        return found

    def paint_names(self, painter: QPainter, theme: Theme, lit: frozenset[str]) -> None:
        for series, box in self.entries() if lit else ():
            if series.column in lit:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(blend(series.colour, theme.paper, 0.18))
                painter.drawRoundedRect(box, 5, 5)
        start = QPointF(self.area.left(), self.area.center().y())
        draw_legend(painter, self.subplot, theme, start, self.area.width(), self._blanks)

    def paint_readings(self, painter: QPainter, theme: Theme) -> None:
        painter.save()
        painter.translate(self.area.left(), self.area.center().y())
        painter.scale(self._shrink, self._shrink)
        painter.setPen(QColor(theme.ink))
        x: float = LEGEND_INDENT
        for series, name, room in self._entries:
            if series.column in self._texts:
                self._texts[series.column].draw(painter, x + name.width(TEXT_SIZE), 0, TEXT_SIZE)
            x += room
        painter.restore()
