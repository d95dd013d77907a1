"""Paints the point masses of a free mechanism, since its motion is all their doing."""

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from chasles.model.mechanism import Mechanism, per_mechanism
from chasles_app.render.diagram.context import PaintContext
from chasles_app.render.geometry import FAR_PIXELS
from chasles_app.render.shapes import pen
from chasles_app.widgets.theme import blend

BOB_RADIUS = 1.35
"""In sizes of a symbol: wide enough to show round a pin."""


@per_mechanism
def bobs_of(mechanism: Mechanism) -> dict[str, int]:
    """The points at which a body has all its mass, each with that body."""
    return {
        name: number
        for number, inertia in mechanism.inertias.items()
        for name, point in mechanism.bodies[number].points.items()
        if mechanism.is_free and inertia.mass and not inertia.matrix.any()
        if point == tuple(inertia.centre) and mechanism.bodies[number].extent
    }


def draw_bobs(painter: QPainter, context: PaintContext) -> None:
    theme, radius = context.theme, BOB_RADIUS * context.size
    for body in bobs_of(context.mechanism).values():
        x, y, _ = context.at(body, context.mechanism.inertias[body].centre)
        if abs(x) + abs(y) < FAR_PIXELS:
            painter.setPen(pen(theme.body(body), 1.8))
            painter.setBrush(blend(theme.body(body), theme.paper, 0.3))
            painter.drawEllipse(QPointF(x, y), radius, radius)
            context.labels.block_line((x, y), (x, y), radius + 1)
