"""Solids laid in a mechanism's plane, from complex points and depths toward the eye."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from chasles.arrays import Array
from chasles.model.plane import Plane
from chasles_app.render.solid.outline import DISC, Outline, rounded_hull
from chasles_app.render.solid.pieces import Piece, Place, block, rod


class Flat:
    def __init__(self, plane: Plane, size: float) -> None:
        self.plane, self.size = plane, size
        self.axes = np.eye(3)[[*plane.axes, plane.normal]]
        # The view of (x, z) looks along y, and the other two look against their normals.
        self.front = -self.axes[2] if plane.normal == 1 else self.axes[2]
        self.down = -1 + 0j if plane.normal == 1 else -1j

    def point(self, place: Place) -> complex:
        return complex(*(self.axes[:2] @ place))

    def place(self, point: complex, depth: float = 0.0) -> Array:
        return np.asarray((point.real, point.imag) @ self.axes[:2] + depth * self.front)

    def plate(self, body: int, outline: Outline, thickness: float, depth: float = 0.0) -> Piece:
        start = self.place(0j, depth) - thickness / 2 * self.axes[2]
        return Piece(body, start, self.axes, thickness, outline)

    def disc(
        self, body: int, centre: complex, radius: float, thickness: float, depth: float = 0.0
    ) -> Piece:
        piece = self.plate(body, DISC, thickness, depth)
        return replace(piece, start=piece.start + self.place(centre), scale=(radius, radius))

    def link(self, body: int, points: Sequence[complex], width: float, thickness: float) -> Piece:
        """A wide one has a pocket, as a forged plate has."""
        middle = sum(points) / len(points)
        rim = rounded_hull(points, width / 2)
        depth = min(
            abs(((a - middle) / (b - a)).imag * (b - a)) for a, b in pairwise(rim) if a != b
        )
        inset = 3.0 * self.size / depth
        inner = [point + inset * (middle - point) for point in points]
        pockets = [rounded_hull(inner, 0.6 * self.size)] if inset < 0.8 else []
        return self.plate(body, Outline(rim, pockets=pockets), thickness)

    def rod(self, body: int, start: complex, end: complex, radius: float) -> Piece:
        return rod(body, self.place(start), self.place(end), radius)

    def bar(
        self,
        body: int,
        start: complex,
        end: complex,
        width: float,
        thickness: float,
        depth: float = 0.0,
    ) -> Piece:
        half = (end - start) / 2
        sideways = 1j * half / abs(half) * width / 2
        halves = np.array([self.place(half), self.place(sideways), self.front * thickness / 2])
        return block(body, self.place(start + half, depth), halves)
