"""Force arrows over the mechanism, and the free-body view of one of its bodies."""

import math

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from chasles.arrays import norm
from chasles.drawing.overlays import force_arrows, typical_peak
from chasles.dynamics.received import ForceArrow
from chasles.model.mechanism import FRAME
from chasles.model.units import FORCE, TORQUE
from chasles.results.result import Result
from chasles_app.render.diagram.context import PaintContext
from chasles_app.render.diagram.vectors import Arrows, draw_vectors
from chasles_app.render.geometry import polar_point
from chasles_app.render.highlight import Highlight
from chasles_app.render.shapes import pen
from chasles_app.render.text import Label, plain, subscripted, symbol
from chasles_app.widgets.language import quantity, tr_message, translated


def arrow_name(arrow: ForceArrow, letter: str = "F") -> Label:
    if arrow.tag:
        return subscripted(letter, arrow.tag)
    return plain(translated(arrow.name) if isinstance(arrow.name, str) else tr_message(arrow.name))


def force_sweep(motion: Result, body: int | None = None) -> Arrows:
    arrows = force_arrows(motion, body)
    forces = np.array([arrow.force for arrow in arrows])
    points = np.array([np.broadcast_to(arrow.point, arrow.force.shape) for arrow in arrows])
    return Arrows(points, forces, typical_peak(forces))


def draw_forces(
    painter: QPainter, context: PaintContext, arrows: list[ForceArrow], peak: float
) -> None:
    everybody = Highlight(frozenset(context.mechanism.bodies))
    vectors = [
        (context.at(FRAME, a.point[0]), a.force[0], arrow_name(a), everybody) for a in arrows
    ]
    draw_vectors(painter, context, vectors, peak, FORCE, symbol("F"), context.theme.arrows[2])


def draw_couples(
    painter: QPainter, context: PaintContext, arrows: list[ForceArrow], floor: float
) -> None:
    """As a curved arrow where its axis faces the eye, and else as a double-headed one."""
    colour, basis = context.theme.arrows[2], context.seen.rotation(FRAME)[0]
    for arrow in arrows:
        size = float(norm(arrow.moment[0]))
        if not size > floor:
            continue
        (x, y, _), axis = context.at(FRAME, arrow.point[0]), basis @ arrow.moment[0] / size
        reach = 2.6 * context.size
        if abs(axis[2]) > 0.9:
            sense = math.copysign(1, axis[2])
            painter.setPen(pen(colour, 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawArc(
                QRectF(x - reach, y - reach, 2 * reach, 2 * reach),
                -16 * 90,
                round(16 * 175 * sense),
            )
            arc = [
                polar_point((x, y), sense * k * math.pi / 8 - math.pi / 2, reach) for k in range(9)
            ]
            context.labels.block_path(arc, 2)
            tip = x - sense * 9, y - reach
            context.arrow(painter, (x + sense * 6, y - reach), tip, colour, 2)
        else:
            for length in (2 * reach - 8, 2 * reach):
                tip = x + axis[0] * length, y - axis[1] * length
                context.arrow(painter, (x, y), tip, colour, 1.6)
        context.caption(
            arrow_name(arrow, "M") + f" {quantity(size, TORQUE, '.4g')}", tip, 4, colour, -1
        )
