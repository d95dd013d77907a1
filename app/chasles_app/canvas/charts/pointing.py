"""The curve under the pointer, and the glow of those that are lit."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from chasles.arrays import Array
from chasles_app.canvas.charts.thinning import visible_vertices
from chasles_app.render.charts.chart import Series, Span, Subplot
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
        if series.column:
            ends = _pixels(series, subplot, box, span) - complex(point.x(), point.y())
            steps = np.diff(ends)
            shares = np.clip(np.nan_to_num((-ends[:-1] / steps).real), 0, 1)
            gaps = np.abs(ends[:-1] + shares * steps)
            distances[series.column] = float(gaps[np.isfinite(gaps)].min(initial=np.inf))
    return min(distances, key=distances.__getitem__)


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
