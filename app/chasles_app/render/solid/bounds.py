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
        vectors, sizes = zip(*map(_bound, pieces), strict=True)
        is_hollow = [bool(piece.outline and piece.outline.is_hollow) for piece in pieces]
        return cls(np.array(vectors), np.array(sizes), is_hollow)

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


def _bound(piece: Piece) -> tuple[Array, list[float]]:
    outline, (u, v, w), (across, up) = piece.outline, piece.axes, piece.scale
    local = np.zeros((_NORMALS.start + 2 + HULL_CORNERS, 3))
    local[_AXES], local[_NORMALS] = np.eye(3), (0, 0, 1)
    local[_NORMALS.start], local[_POINTS][1::2, 2] = (0, 0, -1), piece.length
    if outline is None or outline.is_round:
        radius = across * (outline.radius * max(1, *piece.taper) if outline else 1)
        swelling = (radius, 0.0) if outline else (0.0, radius)
        girth = thinness = radius
        local[_LONGEST] = (0, 0, 1)
    else:
        corners, normals = outline.hull
        corners = across * corners.real + 1j * up * corners.imag
        sides = np.roll(corners, -1) - corners
        reach = (np.conj(normals)[:, None] * corners).real
        widths = np.ptp(reach, axis=1) / 2
        swelling, girth, thinness = (0.0, 0.0), float(widths.max()), float(widths.min())
        middle = corners.mean()
        flat = np.column_stack([np.append(middle, corners).real, np.append(middle, corners).imag])
        local[_POINTS][0::2, :2], local[_POINTS][1::2, :2] = flat, flat * piece.taper
        order = _by_length(sides, normals)
        local[_NORMALS][2:] = np.column_stack([normals.real, normals.imag, 0 * widths])[order]
        side = 1j * normals[order[0]]
        local[_LONGEST] = (side.real, side.imag, 0) if 2 * girth > piece.length else (0, 0, 1)
    vectors = local @ np.array([u, v, w])
    vectors[_POINTS] += piece.start
    depth = piece.length / 2 if outline else girth
    breadth = sorted([girth, thinness, depth])[1]
    length = float(norm(vectors[1] - vectors[0]))
    return vectors, [length, *swelling, girth, thinness, breadth]


def _by_length(sides: Array, normals: Array) -> list[int]:
    """The longest first, and after all others those that are parallel to an earlier one."""
    first: list[int] = []
    rest: list[int] = []
    ways = normals.tolist()
    for index in np.argsort(-np.abs(sides), kind="stable").tolist():
        is_new = all(abs((ways[index] / ways[other]).imag) > UNSEEN for other in first)
        (first if is_new else rest).append(index)
    return first + rest
