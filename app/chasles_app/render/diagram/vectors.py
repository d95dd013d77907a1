"""Vectors drawn as arrows to one scale."""

import math
from typing import NamedTuple

import numpy as np
from PySide6.QtGui import QPainter

from chasles.arrays import Array, apply, norm, round_below
from chasles.drawing.placements import Placements
from chasles.model.mechanism import FRAME
from chasles.model.units import Dimension
from chasles_app.render.diagram.camera import Camera
from chasles_app.render.diagram.context import PaintContext, block_arrow
from chasles_app.render.diagram.framing import bounds
from chasles_app.render.diagram.lettering import Rank
from chasles_app.render.geometry import Point, heading
from chasles_app.render.highlight import Highlight
from chasles_app.render.shapes import draw_arrow, head_length, line, pen
from chasles_app.render.text import Label
from chasles_app.widgets.language import quantity

_PEAK_SHARE = 0.17
"""Of the view: the length of an arrow at the usual peak."""
_LONGEST_FRAMED = 1.5
"""In usual peaks. Near a limit a vector runs away, and the view does not follow it."""
_BORDER = 4.0
_WIDTH = 2.0


def _pixels_per_unit(camera: Camera, peak: float) -> float:
    return _PEAK_SHARE * min(camera.width, camera.height) / peak


class Arrows(NamedTuple):
    """Those of one kind over a motion, as (arrow, sample, 3) in the frame."""

    points: Array
    vectors: Array
    peak: float

    def starts(self, camera: Camera, seen: Placements | None) -> Array:
        """In the camera's basis. `seen` is at the same samples, for a camera that moves."""
        return _turned(camera, seen, self.points) + (seen.to_frame(FRAME) if seen else 0)

    def bounds(
        self, camera: Camera, seen: Placements | None, within: Array, longer: float = 1.0
    ) -> Array:
        """Their starts are held `within` bounds, since a slider may be on its way to infinity."""
        with np.errstate(all="ignore"):
            lengths = np.maximum(norm(self.vectors) / (_LONGEST_FRAMED * self.peak), 1)[..., None]
            metres = longer * _pixels_per_unit(camera, self.peak) / camera.scale
            starts = np.clip(self.starts(camera, seen)[..., :2], *within)
            tips = starts + _turned(camera, seen, self.vectors / lengths * metres)[..., :2]
        return bounds(tips, _BORDER / camera.scale)


def _turned(camera: Camera, seen: Placements | None, vectors: Array) -> Array:
    return apply(seen.rotation(FRAME), vectors) if seen else vectors @ camera.basis.T


def draw_vectors(
    painter: QPainter,
    context: PaintContext,
    arrows: list[tuple[list[float], Array, Label, Highlight]],
    peak: float,
    dimension: Dimension,
    name: Label,
    colour: str,
) -> None:
    """Arrows from pixels, by vectors of the frame's basis, with their scale in the corner."""
    if not peak > 0:
        return
    scale = _pixels_per_unit(context.camera, peak)
    basis = context.seen.rotation(FRAME)[0] * scale
    for start, vector, label, owners in arrows:
        dx, dy, _ = (basis @ vector).tolist()
        if not 3 < math.hypot(dx, dy) < math.inf:
            continue
        share = _share_in_view(context.camera, start, dx, -dy)
        end = start[0] + share * dx, start[1] - share * dy
        if share < 1:
            _draw_cut_arrow(painter, context, start, end, colour)
        elif math.hypot(dx, dy) < 1e4:
            context.arrow(painter, start, end, colour, _WIDTH)
        context.caption(label, end, 2, colour, -1, Rank.ARROW, owners, heading(start, end))
    step = round_below(70 / scale)
    context.scales.append((step * scale, name + f"  {quantity(step, dimension)}", colour))


def _share_in_view(camera: Camera, start: Point, dx: float, dy: float) -> float:
    """1 also for an arrow that starts out of view."""
    share = 1.0
    for at, step, low, high in (
        (start[0], dx, _BORDER, camera.width - _BORDER),
        (start[1], dy, camera.top + _BORDER, camera.height - _BORDER),
    ):
        if not low < at < high:
            return 1.0
        if step:
            share = min(share, ((high if step > 0 else low) - at) / step)
    return share


def _draw_cut_arrow(
    painter: QPainter, context: PaintContext, start: Point, end: Point, colour: str
) -> None:
    """Dashed, to say that it is longer than it is drawn."""
    dx, dy = heading(start, end)
    length = min(1.5 * head_length(_WIDTH), math.dist(start[:2], end))
    neck = end[0] - length * dx, end[1] - length * dy
    painter.setPen(pen(colour, _WIDTH, (3, 2)))
    painter.drawLine(line(start, neck))
    draw_arrow(painter, neck, end, colour, _WIDTH)
    block_arrow(context.labels, start, end, _WIDTH)
