"""A convex solid round each piece, as arrays that serve all pieces at once."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from chasles.arrays import Array, dot, norm
from chasles_app.render.geometry import UNSEEN
from chasles_app.render.solid.outline import HULL_CORNERS, circle
from chasles_app.render.solid.pieces import Piece

# Where each kind of vector is among those of one piece. The points come first.
_ENDS = slice(0, 2)
_CORNERS = slice(2, 2 + 2 * HULL_CORNERS)
_POINTS = slice(0, _CORNERS.stop)
_AXES = slice(_POINTS.stop, _POINTS.stop + 3)
_LONGEST = _AXES.stop
_NORMALS = slice(_LONGEST + 1, None)
_MAIN_SIDES = 3


@dataclass(frozen=True)
class Bounds:
    """Each is the hull of some corners, swollen by a disc square to its axis or by a ball."""

    vectors: Array
    """(piece, vector, 3)."""
    sizes: Array
    """(piece, size): the lengths that the properties below give."""
    is_hollow: Sequence[bool] = ()

    @classmethod
    def of(cls, pieces: Sequence[Piece]) -> "Bounds":
        is_hollow = [bool(piece.outline and piece.outline.is_hollow) for piece in pieces]
        return cls(*_bounds(pieces), is_hollow)

    def placed(self, turns: Array, shifts: Array, scale: float) -> "Bounds":
        """Each is turned, scaled and then shifted."""
        vectors = self.vectors @ turns.swapaxes(1, 2)
        vectors[:, _POINTS] = scale * vectors[:, _POINTS] + shifts[:, None]
        return replace(self, vectors=vectors, sizes=scale * self.sizes)

    def taken(self, indices: Array) -> "Bounds":
        return Bounds(self.vectors[indices], self.sizes[indices])

    def sliced(self, indices: Array, low: Array, high: Array) -> "Bounds":
        """Stretches of these, in shares of their lengths."""
        part = self.taken(indices)
        starts, ends = part.vectors[:, _POINTS][:, 0::2], part.vectors[:, _POINTS][:, 1::2]
        ways = ends - starts
        ends[:] = starts + high[:, None, None] * ways
        starts += low[:, None, None] * ways
        part.sizes[:, 0] *= high - low
        return part

    @property
    def ends(self) -> Array:
        """(piece, 2, 3): of the line through the middle of its outline."""
        return self.vectors[:, _ENDS]

    @cached_property
    def centre(self) -> Array:
        return np.asarray((self.vectors[:, 0] + self.vectors[:, 1]) / 2)

    @property
    def axes(self) -> Array:
        return self.vectors[:, _AXES]

    @property
    def longest(self) -> Array:
        return self.vectors[:, _LONGEST]

    @property
    def normals(self) -> Array:
        """Of its flat faces: its two ends, then its sides from the longest."""
        return self.vectors[:, _NORMALS]

    @property
    def main_normals(self) -> Array:
        return self.normals[:, 1 : 2 + _MAIN_SIDES]

    @property
    def reach(self) -> Array:
        """Where each of those faces is, along its normal."""
        return self.span(self.normals)[1]

    @property
    def length(self) -> Array:
        return self.sizes[:, 0]

    @property
    def disc(self) -> Array:
        return self.sizes[:, 1]

    @property
    def ball(self) -> Array:
        return self.sizes[:, 2]

    @property
    def girth(self) -> Array:
        """Half the greatest width of its outline."""
        return self.sizes[:, 3]

    @property
    def thinness(self) -> Array:
        """Half the least width of its outline."""
        return self.sizes[:, 4]

    @property
    def breadth(self) -> Array:
        """Half the middle one of its three dimensions."""
        return self.sizes[:, 5]

    def _swelling(self, ways: Array) -> Array:
        along = (ways @ self.axes[:, 2, :, None])[..., 0]
        return np.asarray(self.disc[:, None] * np.sqrt(np.abs(1 - along**2)) + self.ball[:, None])

    def span(self, ways: Array) -> tuple[Array, Array]:
        """(piece, way): how far it goes each way, back and forth."""
        # With the corners first, numpy reduces whole arrays at a time.
        reach = np.ascontiguousarray(
            (self.vectors[:, _CORNERS] @ ways.swapaxes(1, 2)).swapaxes(0, 1)
        )
        swelling = self._swelling(ways)
        return reach.min(axis=0) - swelling, reach.max(axis=0) + swelling

    def width(self, ways: Array) -> Array:
        """How far its outline goes each way, from its middle."""
        arms = self.vectors[:, _CORNERS][:, ::2] - self.vectors[:, :1]
        return np.asarray((arms @ ways.swapaxes(1, 2)).max(axis=1) + self._swelling(ways))

    @cached_property
    def box(self) -> tuple[Array, Array]:
        return self.span(np.eye(3)[None])

    def outer_points(self) -> Array:
        """(piece, point, 3): the corners of a polyhedron that is about as large as each."""
        ring = np.repeat(circle(1.03, HULL_CORNERS), 2)
        ways = np.column_stack([ring.real, ring.imag, np.tile([-0.7, 0.7], HULL_CORNERS)])
        swelling = self.disc[:, None, None] * (1, 1, 0) + self.ball[:, None, None]
        return np.asarray(self.vectors[:, _CORNERS] + (swelling * ways) @ self.axes)

    def nearest_on_axis(self, points: Array) -> Array:
        start, axis = self.vectors[:, 0], self.axes[:, 2]
        along = np.minimum(np.maximum(dot(points - start, axis), 0), self.length)
        return np.asarray(start + axis * along[:, None])


def _bounds(pieces: Sequence[Piece]) -> tuple[Array, Array]:
    lengths = np.array([piece.length for piece in pieces])
    local = np.zeros((len(pieces), _NORMALS.start + 2 + HULL_CORNERS, 3))
    local[:, _AXES], local[:, _LONGEST:] = np.eye(3), (0, 0, 1)
    local[:, _NORMALS.start], local[:, _POINTS][:, 1::2, 2] = (0, 0, -1), lengths[:, None]
    disc, ball = np.array([_swelling_of(piece) for piece in pieces]).T
    girth, thinness = disc + ball, disc + ball
    if rows := [row for row, p in enumerate(pieces) if p.outline and not p.outline.is_round]:
        local[rows], girth[rows], thinness[rows] = _prisms([pieces[i] for i in rows], local[rows])
    vectors = local @ np.array([piece.axes for piece in pieces])
    vectors[:, _POINTS] += np.array([piece.start for piece in pieces])[:, None]
    depths = np.where([piece.outline is None for piece in pieces], girth, lengths / 2)
    breadth = np.clip(depths, thinness, girth)
    sizes = [norm(vectors[:, 1] - vectors[:, 0]), disc, ball, girth, thinness, breadth]
    return vectors, np.column_stack(sizes)


def _swelling_of(piece: Piece) -> tuple[float, float]:
    """The radii of its disc and of its ball."""
    if piece.outline is None:
        return 0.0, piece.scale[0]
    if piece.outline.is_round:
        return piece.scale[0] * piece.outline.radius * max(1, *piece.taper), 0.0
    return 0.0, 0.0


def _prisms(pieces: list[Piece], local: Array) -> tuple[Array, Array, Array]:
    """Of those that are not round: their vectors in their own axes, girth and thinness."""
    corners, normals = np.array([p.outline.hull for p in pieces if p.outline]).swapaxes(0, 1)
    scales, tapers = np.array([(piece.scale, piece.taper) for piece in pieces]).swapaxes(0, 1)
    corners = scales[:, :1] * corners.real + 1j * scales[:, 1:] * corners.imag
    widths = np.ptp((np.conj(normals)[..., None] * corners[:, None]).real, axis=2) / 2
    girth = widths.max(axis=1)
    flat = _as_pairs(np.column_stack([corners.mean(axis=1), corners]))
    local[:, _POINTS][:, 0::2, :2], local[:, _POINTS][:, 1::2, :2] = flat, flat * tapers[:, None]
    normals = _by_length(np.roll(corners, -1, axis=1) - corners, normals)
    local[:, _NORMALS][:, 2:] = 0
    local[:, _NORMALS][:, 2:, :2] = _as_pairs(normals)
    is_wide = 2 * girth > [piece.length for piece in pieces]
    local[is_wide, _LONGEST] = 0
    local[is_wide, _LONGEST, :2] = _as_pairs(1j * normals[is_wide, 0])
    return local, girth, widths.min(axis=1)


def _as_pairs(points: Array) -> Array:
    return np.stack([points.real, points.imag], axis=-1)


def _by_length(sides: Array, normals: Array) -> Array:
    """The longest first, and after all others those that are parallel to an earlier one."""
    rows = np.arange(len(sides))[:, None]
    normals = normals[rows, np.argsort(-np.abs(sides), kind="stable")]
    is_parallel = np.abs((normals[..., None] / normals[:, None]).imag) <= UNSEEN
    is_repeated = np.tril(is_parallel, -1).any(axis=2)
    return np.asarray(normals[rows, np.argsort(is_repeated, kind="stable")])
