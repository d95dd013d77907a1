"""What is fixed in no body, or is no part of one: strands that run, and a cam's undercut."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from chasles.arrays import Array
from chasles.drawing.strands import strand_of
from chasles.drawing.survey import Survey
from chasles_app.render.diagram.context import PaintContext
from chasles_app.render.diagram.lettering import Rank
from chasles_app.render.shapes import ShapePainter, line, pen, polygon
from chasles_app.render.text import plain
from chasles_app.widgets.language import tr
from chasles_app.widgets.theme import faded

# In symbol sizes.
_MARK_SPACING = 4.0


def _pixels(context: PaintContext, body: int, points: Array) -> list[list[float]]:
    seen = points @ context.seen.rotation(body)[0].T + context.seen.to_frame(body)[0]
    pixels: list[list[float]] = context.camera.pixels(seen).tolist()
    return pixels


def draw_strands(painter: QPainter, context: PaintContext, *, with_belts: bool = True) -> None:
    size, theme = context.size, context.theme
    for coupling in context.mechanism.couplings:
        mesh, strand = coupling.mesh, strand_of(coupling, context.poses, context.seen)
        if mesh is None or strand is None or (mesh.is_belt and not with_belts):
            continue
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(pen(theme.body(mesh.bodies[1]), 0.22 * size))
        for ends in strand.hangers:
            painter.drawLine(line(*_pixels(context, mesh.carrier, np.array(ends))))
        for rim in strand.sheaves:
            points = _pixels(context, mesh.carrier, rim)
            painter.drawPolygon(polygon(points))
            context.labels.block_path([*points, points[0]], 0.15 * size)
        for ends in strand.anchors:
            a, b = _pixels(context, mesh.carrier, np.array(ends))
            brush = ShapePainter(theme.body(mesh.carrier), theme.paper, 0.7 * size)
            brush.bar(painter, [a, b], 0)
            brush.ground(painter, [b, [2 * far - near for near, far in zip(a, b, strict=True)]], 0)
            context.labels.block_line(a, b, 0.15 * size)
            context.labels.block_line(b, b, 1.6 * size)
        painter.setPen(pen(theme.muted, 0.22 * size))
        path = _pixels(context, mesh.carrier, strand.path)
        painter.drawPolyline(polygon(path))
        context.labels.block_path(path, 0.25 * size)
        marks = strand.marks(_MARK_SPACING * size / context.camera.scale)
        painter.setPen(pen(theme.ink, 0.5 * size))
        painter.drawPoints(polygon(_pixels(context, mesh.carrier, marks)))


def draw_undercuts(painter: QPainter, context: PaintContext, survey: Survey) -> None:
    colour = context.theme.arrows[2]
    for body, stretch in survey.undercuts:
        points = _pixels(context, body, stretch)
        for stroke in (
            pen(faded(colour, 0.22), 1.6 * context.size),
            pen(colour, 0.3 * context.size),
        ):
            painter.setPen(stroke)
            painter.drawPolyline(polygon(points))
        context.labels.block_path(points, 0.2 * context.size)
    for body, stretch in survey.undercuts[:1]:
        (middle,) = _pixels(context, body, stretch[[len(stretch) // 2]])
        context.caption(plain(tr("undercut")), middle, context.size, colour, -1, Rank.ASKED)
