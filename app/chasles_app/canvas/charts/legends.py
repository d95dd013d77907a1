"""A subplot's legend on screen, on two lines where one would make its type too small."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from chasles_app.render.charts.chart import Series, Subplot
from chasles_app.render.charts.strokes import draw_legend, legend_entries
from chasles_app.widgets.theme import Theme, blend

LINE_HEIGHT = 24
LINE_PITCH = 19
_LEAST_SHRINK = 0.85


def legend_lines(subplot: Subplot, width: float) -> list[Subplot]:
    """The subplot once for each line, with the series that are named there."""
    named = tuple(series for series in subplot.series if series.label)
    readings = {series.column: 0.0 for series in named if series.column}
    if len(named) < 2 or subplot.scale:
        return [subplot]
    if legend_entries(subplot, width, readings)[1] >= _LEAST_SHRINK:
        return [subplot]
    half = (len(named) + 1) // 2
    return [replace(subplot, series=part) for part in (named[:half], named[half:])]


@dataclass(frozen=True)
class LegendLine:
    subplot: Subplot
    area: QRectF

    def entries(self, readings: Mapping[str, float]) -> list[tuple[Series, QRectF]]:
        entries, shrink = legend_entries(self.subplot, self.area.width(), readings)
        found, box = [], self.area.adjusted(-5, 2, 0, -2)
        for series, _, room in entries:
            found.append((series, QRectF(box.left(), box.top(), (room - 6) * shrink, box.height())))
            box.translate(room * shrink, 0)
        return found

    def paint(
        self, painter: QPainter, theme: Theme, readings: Mapping[str, float], lit: frozenset[str]
    ) -> None:
        for series, box in self.entries(readings) if lit else ():
            if series.column in lit:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(blend(series.colour, theme.paper, 0.18))
                painter.drawRoundedRect(box, 5, 5)
        start = QPointF(self.area.left(), self.area.center().y())
        draw_legend(painter, self.subplot, theme, start, self.area.width(), readings)
