"""A whole mechanism as solids: the shapes that its file gives, and forms from its joints."""

from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import combinations

import numpy as np

from chasles.arrays import Array, norm
from chasles.drawing.placements import Placements
from chasles.drawing.survey import Survey
from chasles.drawing.teeth import GearTrain
from chasles.model.mechanism import FRAME
from chasles.model.plane import Plane, plane_of
from chasles.model.shapes import Cylinder
from chasles_app.render.diagram.bobs import bobs_of
from chasles_app.render.diagram.schematic import Schematic
from chasles_app.render.solid.bounds import Bounds
from chasles_app.render.solid.contacts import contact_pieces
from chasles_app.render.solid.pieces import Piece, ball, piece_of
from chasles_app.render.solid.planar import PlanarForms
from chasles_app.render.solid.spatial import spatial_pieces
from chasles_app.render.solid.wheels import wheel_groups

# A part's usual size and its least, as shares of the mechanism's extent.
_USUAL = 1 / 36
_LEAST = 1 / 90


class SolidModel:
    def __init__(self, survey: Survey, from_side: bool) -> None:
        """From the side, a gear train is spread along its shafts, as its diagram is."""
        self.survey, self.size = survey, part_size(survey)
        mechanism, size = survey.mechanism, self.size
        given = [
            piece_of(number, shape, isinstance(form, Cylinder) and form.radius > 4 * size)
            for number, body in mechanism.bodies.items()
            for shape in body.shapes
            for form in [shape.form]
        ]
        plane = None if from_side else self._stacking_plane()
        if plane:
            self.pieces = PlanarForms(survey, plane, size, given).pieces()
        else:
            self.pieces = self._spatial(given, from_side)
        self.bounds = Bounds.of(self.pieces)
        self.starts = np.array([piece.start for piece in self.pieces])
        self.is_still = np.array([piece.body == FRAME for piece in self.pieces])
        rows = survey.placements.rows
        self.rows = np.array([rows[piece.body] for piece in self.pieces])

    def _stacking_plane(self) -> Plane | None:
        """A planar file that sets its parts at different depths has stacked them itself."""
        mechanism = self.survey.mechanism
        if plane := plane_of(mechanism):
            for body in mechanism.bodies.values():
                depths = [point[plane.normal] for point in body.points.values()]
                if max(map(abs, depths), default=0) > self.size:
                    return None
        return plane

    def _spatial(self, given: list[Piece], from_side: bool) -> list[Piece]:
        survey, size = self.survey, self.size
        schematic = Schematic(survey, size, from_side=from_side, in_space=True)
        shaped = {piece.body for piece in given}
        made = spatial_pieces(schematic)
        for name, body in bobs_of(survey.mechanism).items():
            made.append(ball(body, survey.mechanism.bodies[body].points[name], 2.1 * size))
        pieces = [p for p in made if (p.body if p.owner is None else p.owner) not in shaped]
        for piece in (piece for group in wheel_groups(GearTrain(survey), size) for piece in group):
            is_ring = from_side and bool(piece.outline and len(piece.outline.loops) > 1)
            pieces.append(replace(piece, is_cut_away=is_ring))
        for index in survey.mechanism.contacts:
            pieces += contact_pieces(survey, index, size)
        return [piece for piece in (*given, *pieces) if piece.body not in schematic.hidden]

    def places(self, placements: Placements) -> Array:
        """(point, 3): wherever its outermost points go."""
        found = []
        for body, points in self._landmarks:
            turned = points @ placements.rotation(body).swapaxes(1, 2)
            found.append((turned + placements.to_frame(body)[:, None]).reshape(-1, 3))
        return np.concatenate(found)

    @cached_property
    def _landmarks(self) -> list[tuple[int, Array]]:
        """For each body, (point, 3): enough to frame it from any side."""
        found: dict[int, list[Array]] = {}
        for piece, corners in zip(self.pieces, self.bounds.outer_points(), strict=True):
            found.setdefault(piece.body, []).append(corners)
        return [(body, _outermost(np.concatenate(own))) for body, own in found.items()]


solid_model = lru_cache(maxsize=2)(SolidModel)
"""The views of one run share their solids."""


def _outermost(points: Array) -> Array:
    """Those that go furthest in any of 124 directions."""
    ways = np.indices((5, 5, 5)).reshape(3, -1) - 2
    return np.asarray(points[np.unique((points @ ways).argmax(axis=0))])


def part_size(survey: Survey) -> float:
    """In metres. It suits the whole motion, unless a short link needs finer parts."""
    extent = float(max(np.ptp(column) for column in survey.swept.T)) or survey.mechanism.size
    extent = min(extent, 4 * survey.mechanism.size)
    pivots: dict[int, list[Array]] = {}
    for joint in survey.mechanism.joints:
        for body, point in zip(joint.bodies, joint.points, strict=True):
            pivots.setdefault(body, []).append(np.array(point))
    spans = [float(norm(a - b)) for own in pivots.values() for a, b in combinations(own, 2)]
    shortest = min((span for span in spans if span > _LEAST * extent), default=extent)
    return min(_USUAL * extent, max(shortest / 3.2, _LEAST * extent))
