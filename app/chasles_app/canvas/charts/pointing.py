"""The curve under the pointer, and the glow of those that are lit."""

from collections.abc import Mapping

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from chasles.arrays import Array
from chasles_app.canvas.charts.thinning import visible_vertices
from chasles_app.render.charts.chart import Series, Span, Subplot
from chasles_app.render.charts.strokes import legend_entries
from chasles_app.render.shapes import pen
from chasles_app.widgets.theme import Theme, blend

# In pixels.
_REACH, _GLOW = 7, 9


def _pixels(series: Series, subplot: Subplot, box: QRectF, span: Span) -> Array:
    """Complex, and no further from the box than is quick to stroke."""
    low, high = subplot.axis.span
    x = box.left() + (series.x - span[0]) / (span[1] - span[0]) * box.width()
    y = box.bottom() - np.clip((series.y - low) / (high - low), -20, 20) * box.height()
    pixels: Array = (x + 1j * y)[visible_vertices(x, y, 1, 1)]
    return pixels


@np.errstate(all="ignore")
def curve_at(point: QPointF, subplot: Subplot, box: QRectF, span: Span) -> str:
    """The column of the nearest curve, if one is near."""
    distances = {"": float(_REACH)}
    for series in subplot.series:
        if series.column and box.contains(point):
            ends = _pixels(series, subplot, box, span) - complex(point.x(), point.y())
            steps = np.diff(ends)
            shares = np.clip(np.nan_to_num((-ends[:-1] / steps).real), 0, 1)
            gaps = np.abs(ends[:-1] + shares * steps)
            distances[series.column] = float(gaps[np.isfinite(gaps)].min(initial=np.inf))
    return min(distances, key=distances.__getitem__)


def legend_boxes(
    subplot: Subplot, line: QRectF, readings: Mapping[str, float]
) -> list[tuple[Series, QRectF]]:
    entries, shrink = legend_entries(subplot, line.width(), readings)
    boxes, left = [], line.left() - 5
    for series, _, room in entries:
        boxes.append((series, QRectF(left, line.top(), (room - 6) * shrink, line.height())))
        left += room * shrink
    return boxes


def draw_glow(
    painter: QPainter, series: Series, subplot: Subplot, box: QRectF, span: Span, theme: Theme
) -> None:
    pixels = _pixels(series, subplot, box, span)
    starts, ends = pixels[:-1], pixels[1:]
    shown = np.isfinite(starts + ends) & (np.maximum(starts.real, ends.real) >= box.left())
    shown &= np.minimum(starts.real, ends.real) <= box.right()
    painter.save()
    painter.setClipRect(box)
    painter.setPen(pen(blend(series.colour, theme.paper, 0.3), _GLOW))
    for start, end in zip(starts[shown].tolist(), ends[shown].tolist(), strict=True):
        painter.drawLine(QPointF(start.real, start.imag), QPointF(end.real, end.imag))
    painter.restore()


def draw_legend_glow(painter: QPainter, series: Series, box: QRectF, theme: Theme) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(blend(series.colour, theme.paper, 0.18))
    painter.drawRoundedRect(box.adjusted(0, 1, 0, -2), 5, 5)
