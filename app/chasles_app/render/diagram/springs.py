"""Paints the springs and dampers that join two points."""

import math

from PySide6.QtGui import QPainter

from chasles.model.loads import Spring
from chasles_app.render.diagram.context import PaintContext
from chasles_app.render.geometry import FAR_PIXELS, Point, heading
from chasles_app.render.shapes import pen, polygon

# Strokes, as a share of the length and an offset across it.
_Strokes = list[list[tuple[float, float]]]
_COILS: _Strokes = [
    [(0, 0), (0.2, 0), *((0.23 + 0.06 * n, (-1) ** n) for n in range(10)), (0.8, 0), (1, 0)]
]
_DASHPOT: _Strokes = [
    [(0, 0), (0.35, 0)],
    [(0.65, 1), (0.35, 1), (0.35, -1), (0.65, -1)],
    [(0.5, 0.65), (0.5, -0.65)],
    [(0.5, 0), (1, 0)],
]


def draw_springs(painter: QPainter, context: PaintContext) -> None:
    for load in context.mechanism.loads:
        if isinstance(load, Spring) and not load.variable:
            a, b = map(context.at, load.bodies, load.points)
            is_damper = not load.stiffness
            colour = context.theme.muted
            for stroke in draw_spring(painter, a, b, context.size, colour, is_damper=is_damper):
                context.labels.block_path(stroke)


def draw_spring(
    painter: QPainter, a: Point, b: Point, size: float, colour: str, *, is_damper: bool
) -> list[list[tuple[float, float]]]:
    """Returns its strokes."""
    strokes = []
    if 1 < (length := math.dist(a[:2], b[:2])) < FAR_PIXELS:
        (dx, dy), width = heading(a, b), 0.6 * size
        painter.setPen(pen(colour, 1.4))
        for stroke in _DASHPOT if is_damper else _COILS:
            places = ((share * length, side * width) for share, side in stroke)
            points = [(a[0] + u * dx - v * dy, a[1] + u * dy + v * dx) for u, v in places]
            painter.drawPolyline(polygon(points))
            strokes.append(points)
    return strokes
