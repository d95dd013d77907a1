"""Pens, legends and titles, the same on screen and on paper."""

from collections.abc import Mapping

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from chasles_app.render.charts.chart import Axis, Chart, Series, Subplot
from chasles_app.render.shapes import draw_arrow
from chasles_app.render.text import Label, plain
from chasles_app.widgets.language import number, unit_symbol
from chasles_app.widgets.theme import Theme, scale_colour

TEXT_SIZE = 13
POINT_SIZE = 4.0
LEGEND_INDENT = 26
"""Of an entry's text, after the sample of its stroke."""
_DASHES = {"dashed": [3.5, 2.5], "dotted": [1.0, 2.0]}


def series_pen(series: Series) -> QPen:
    width = {"thin": 1.3, "points": POINT_SIZE}.get(series.stroke, 2.0)
    pen = QPen(QColor(series.colour), width * series.weight)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    pen.setCapStyle(Qt.PenCapStyle.RoundCap)
    if series.stroke in _DASHES:
        pen.setDashPattern(_DASHES[series.stroke])
    return pen


def legend_entries(
    subplot: Subplot, width: float, blanks: Mapping[str, float]
) -> tuple[list[tuple[Series, Label, float]], float]:
    """Each one's series, text and room; and the scale at which they all fit.

    `blanks` has the width that is left for each column that has a reading.
    """
    entries = []
    for series in (series for series in subplot.series if series.label):
        label = series.label + " = " if series.column in blanks else series.label
        entries.append((series, label, label.width(TEXT_SIZE) + blanks.get(series.column, 0) + 42))
    return entries, min(1.0, width / max(sum(room for _, _, room in entries) - 14, 1))


def draw_legend(
    painter: QPainter,
    subplot: Subplot,
    theme: Theme,
    start: QPointF,
    width: float,
    blanks: Mapping[str, float],
) -> None:
    """One line above a subplot."""
    if subplot.scale:
        _draw_scale(painter, subplot.scale, theme, start, min(width, 330))
        return
    entries, shrink = legend_entries(subplot, width, blanks)
    painter.save()
    painter.translate(start)
    painter.scale(shrink, shrink)
    x = 0.0
    for series, label, room in entries:
        painter.setPen(series_pen(series))
        if series.stroke == "points":
            painter.drawPoint(QPointF(x + 10, 0))
        else:
            painter.drawLine(QPointF(x + 1, 0), QPointF(x + 19, 0))
        painter.setPen(QColor(theme.ink))
        label.draw(painter, x + LEGEND_INDENT, 0, TEXT_SIZE)
        x += room
    painter.restore()


def _draw_scale(painter: QPainter, scale: Axis, theme: Theme, start: QPointF, width: float) -> None:
    painter.setPen(QColor(theme.ink))
    first = scale.label + f" = {number(scale.span[0])}"
    last = plain(f"{number(scale.span[1])} {unit_symbol(scale.unit)}")
    left = first.draw(painter, start.x(), start.y(), TEXT_SIZE) + 8
    length = start.x() + width - last.width(TEXT_SIZE) - 8 - left
    last.draw(painter, left + length + 8, start.y(), TEXT_SIZE)
    for step in range(40):
        band = QRectF(left + length * step / 40, start.y() - 5, length / 40 + 0.8, 10)
        painter.fillRect(band, QColor(scale_colour(step / 39, theme)))


def draw_titles(
    painter: QPainter, chart: Chart, boxes: list[QRectF], theme: Theme, x: float
) -> None:
    painter.setPen(QColor(theme.ink))
    for subplot, box in zip(chart.subplots, boxes, strict=True):
        shrink = min(1.0, (box.height() + 22) / max(subplot.axis.title.width(TEXT_SIZE), 1))
        painter.save()
        painter.translate(x, box.center().y())
        painter.rotate(-90)
        painter.scale(shrink, shrink)
        subplot.axis.title.draw(painter, 0, 0, TEXT_SIZE, 0.5)
        painter.restore()
    if boxes:
        chart.axis.title.draw(
            painter, boxes[-1].center().x(), boxes[-1].bottom() + 33, TEXT_SIZE, 0.5
        )


def draw_shock(painter: QPainter, x: float, box: QRectF, theme: Theme) -> None:
    """A gap cut in the curves, with a dashed line that points off the scale both ways."""
    if not box.left() - 1 <= x <= box.right() + 1:
        return
    inside = box.adjusted(1, 1, -1, -1)
    painter.fillRect(QRectF(x - 3, box.top(), 6, box.height()) & inside, QColor(theme.paper))
    painter.setPen(QPen(QColor(theme.warning), 1.2, Qt.PenStyle.DashLine))
    painter.drawLine(QPointF(x, box.top()), QPointF(x, box.bottom()))
    for tip, inward in ((box.top(), 12), (box.bottom(), -12)):
        draw_arrow(painter, (x, tip + inward), (x, tip), theme.warning, 1.2)
