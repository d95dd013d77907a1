"""The friction circles and cones of a body that is set free."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from chasles.arrays import Array
from chasles.drawing.friction import friction_circles, friction_cones
from chasles.model.mechanism import FRAME
from chasles.model.units import ANGLE, LENGTH
from chasles.results.result import Result
from chasles_app.render.diagram.context import PaintContext
from chasles_app.render.shapes import pen, polygon
from chasles_app.render.text import symbol
from chasles_app.widgets.language import quantity
from chasles_app.widgets.theme import faded

# In sizes of a symbol.
CONE_LENGTH = 5.5


def draw_friction(painter: QPainter, context: PaintContext, motion: Result, body: int) -> None:
    colour = context.theme.warning

    def draw(points: Array) -> list[list[float]]:
        pixels = [context.at(FRAME, point) for point in points]
        outline = pen(colour, 1.2)
        outline.setStyle(Qt.PenStyle.DashLine)
        painter.setPen(outline)
        painter.setBrush(faded(colour, 0.14))
        painter.drawPolygon(polygon(pixels))
        context.labels.block_path([*pixels, pixels[0]])
        return pixels

    for circle in friction_circles(motion, body):
        label = symbol("r") + " sin " + symbol("phi") + " = "
        rightmost = max(draw(circle.points))
        ends_of_line = [context.at(FRAME, end) for end in circle.line]
        painter.drawPolyline(polygon(ends_of_line))
        context.labels.block_path(ends_of_line)
        context.caption(label + quantity(circle.radius, LENGTH, ".3g"), rightmost, 8, colour, -1)
    for cone in friction_cones(motion, body):
        ends = cone.apex + cone.edges * CONE_LENGTH * context.size / context.camera.scale
        label = symbol("phi") + f" = {quantity(cone.angle, ANGLE, '.3g')}"
        context.caption(label, draw(np.vstack([cone.apex, ends]))[1], 4, colour, -1)
