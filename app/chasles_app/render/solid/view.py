"""A mechanism's solids in one pose, through a camera."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np
from PySide6.QtCore import QPointF, QRect
from PySide6.QtGui import QPainter, QRegion

from chasles.arrays import Array, apply
from chasles.drawing.placements import Placements
from chasles.model.mechanism import FRAME
from chasles_app.render.diagram.camera import Camera
from chasles_app.render.geometry import FAR_PIXELS, Point, nearest_on_segment
from chasles_app.render.highlight import Highlight
from chasles_app.render.solid.faces import Face, Paint, faces_of, paint_of
from chasles_app.render.solid.hiding import Slice, painting_order
from chasles_app.render.solid.model import SolidModel
from chasles_app.render.solid.pieces import Piece
from chasles_app.render.sprites import Box, Raster
from chasles_app.widgets.theme import Theme

_FRAME_COLOUR = "#9aa3ad"
_FAINT = 0.24
_SMOOTH = QPainter.RenderHint.Antialiasing
_FLIP = np.array([[1.0], [-1.0], [1.0]])


class SolidView:
    def __init__(self, model: SolidModel, camera: Camera, seen: Placements) -> None:
        self.model, self.camera = model, camera
        turns = (_FLIP * seen.rotations[:, 0])[model.rows]
        shifts = camera.pixels(seen.origins[:, 0])[model.rows]
        self.bounds = model.bounds.placed(turns, shifts, camera.scale)
        self._starts = (camera.scale * apply(turns, model.starts) + shifts).tolist()
        self._axes = self.bounds.axes.tolist()

    @cached_property
    def shown(self) -> Array:
        """The pieces that are in the picture. One with no pose is nowhere."""
        low, high = self.bounds.box
        is_in = (high[:, :2] > 0) & (low[:, :2] < (self.camera.width, self.camera.height))
        return np.flatnonzero(is_in.all(axis=1) & ((high - low).max(axis=1) < FAR_PIXELS))

    def order(self, pieces: Array) -> list[Slice]:
        return painting_order(self.bounds, pieces) if len(pieces) else []

    def order_over(self, painted: Array, others: Array) -> list[Slice]:
        """What adds the other pieces to a picture that has the first ones."""
        if not len(others):
            return []
        low, high = (side[:, :2] for side in self.bounds.box)
        meets = (low[painted, None] < high[others] + 2) & (low[others] < high[painted, None] + 2)
        near = painted[np.any(np.all(meets, axis=2), axis=1)]
        return painting_order(self.bounds, np.concatenate([near, others]), set(near.tolist()))

    def box(self, pieces: Array) -> Box:
        low, high = (side[pieces, :2] for side in self.bounds.box)
        (left, top), (right, bottom) = (
            (low.min(axis=0) - 1).tolist(),
            (high.max(axis=0) + 1).tolist(),
        )
        return left, top, right, bottom

    def region(self, pieces: Array) -> QRegion:
        low, high = (side[pieces, :2] for side in self.bounds.box)
        region = QRegion()
        for box in np.hstack([low - 1.5, high - low + 4]).astype(int).tolist():
            region += QRect(*box)
        return region

    def faces(self, part: Slice, paint: Paint) -> Iterator[Face]:
        index = part.piece
        piece = self.model.pieces[index]
        return faces_of(
            piece, part, self._starts[index], self._axes[index], self.camera.scale, paint
        )

    def paint(
        self,
        painter: QPainter,
        order: list[Slice],
        theme: Theme,
        is_faint: bool,
        highlight: Highlight | None = None,
    ) -> None:
        is_raster = Raster.of(painter) is not None
        for part in order:
            paint = _paint_for(self.model.pieces[part.piece], theme, is_faint, highlight)
            for shape, brush in self.faces(part, paint):
                if is_raster:  # four times as fast, and its smooth edge covers the steps
                    painter.setRenderHint(_SMOOTH, False)
                    painter.fillPath(shape, brush)
                    painter.setRenderHint(_SMOOTH, True)
                    painter.strokePath(shape, paint.edge)
                else:
                    painter.setPen(paint.edge)
                    painter.setBrush(brush)
                    painter.drawPath(shape)

    def pick(self, pointer: Point) -> tuple[int, float] | None:
        """The nearest moving body under the pointer, and its depth there in pixels."""
        low, high = (side[self.shown, :2] for side in self.bounds.box)
        near = self.shown[((low <= pointer) & (pointer <= high)).all(axis=1)]
        spot, paint = QPointF(pointer[0], pointer[1]), paint_of("#000", "#fff", 1.0)
        for part in reversed(self.order(near)):
            piece = self.model.pieces[part.piece]
            is_still = piece.body in (FRAME, self.camera.carrier)
            if not is_still and any(face.shape.contains(spot) for face in self.faces(part, paint)):
                return piece.body, self._depth(part.piece, pointer)
        return None

    def _depth(self, index: int, pointer: Point) -> float:
        """On the middle plane of a flat piece, or on the axis of a long one."""
        bounds = self.bounds
        axis, centre = bounds.axes[index, 2], bounds.centre[index]
        if bounds.length[index] < bounds.girth[index] and abs(axis[2]) > 0.2:
            return float(centre[2] - (np.array(pointer) - centre[:2]) @ axis[:2] / axis[2])
        start, end = bounds.ends[index].tolist()
        return float(start[2] + nearest_on_segment(pointer, start, end)[1] * (end[2] - start[2]))


def _paint_for(piece: Piece, theme: Theme, is_faint: bool, highlight: Highlight | None) -> Paint:
    body = piece.body if piece.owner is None else piece.owner
    colour = piece.colour or (theme.body(body) if body != FRAME else _FRAME_COLOUR)
    is_lit = bool(highlight and (body in highlight.bodies or piece.joint in highlight.joints))
    return paint_of(colour, theme.paper, _FAINT if is_faint else 1.0, is_lit)
