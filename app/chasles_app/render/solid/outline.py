"""A flat outline, and the walls that it sweeps when it is extruded. Points are complex."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from PySide6.QtGui import QPainterPath

from chasles.arrays import TURN, Array
from chasles_app.render.geometry import NOISE, UNSEEN, convex_hull

HULL_CORNERS = 8
# The cosine of the sharpest bend that is still shaded as a curve.
_SMOOTH = math.cos(math.radians(33))
# As a share of its radius: how deep a notch must be to hold something.
_NOTCH = 0.25
_SHADED_POINTS = 7
_MOST_KEPT = 70


class Wall(NamedTuple):
    """A stretch of an outline that has no corner, and faces the eye all along."""

    forward: QPainterPath
    backward: QPainterPath
    points: list[complex]
    """A few of them, enough to shade it."""
    normals: list[complex]
    is_inner: bool
    """It lines a hole or a notch, so whatever is in there hides it."""


class Outline:
    def __init__(
        self,
        rim: Iterable[complex],
        holes: Sequence[Array] = (),
        pockets: Sequence[Array] = (),
        *,
        is_round: bool = False,
    ) -> None:
        """`pockets` are only painted on its faces. A round one is taken for a disc in hiding."""
        self.loops = [_tidied(np.array(list(rim)), 1), *(_tidied(hole, -1) for hole in holes)]
        self.pockets = [_path([*pocket.tolist(), pocket[0]]) for pocket in pockets]
        self.is_round, self.radius = is_round, float(np.abs(self.loops[0]).max())
        self.points = np.concatenate(self.loops)
        edges = np.concatenate([_following(loop) - loop for loop in self.loops])
        self.normals = -1j * edges / np.maximum(np.abs(edges), NOISE * self.radius)
        self._walls: dict[bytes, list[Wall]] = {}

    @cached_property
    def face(self) -> QPainterPath:
        path = QPainterPath()
        for loop in self.loops:
            path.addPath(_path(loop.tolist()))
            path.closeSubpath()
        return path

    @cached_property
    def hull(self) -> tuple[Array, Array]:
        """The corners of a convex polygon round it, and the normal of the side after each.

        There are always HULL_CORNERS, so that all hulls fit in one array.
        """
        rim = self.loops[0]
        corners = rim[convex_hull([(point.real, point.imag) for point in rim.tolist()])]
        edges = _following(corners) - corners
        if 2 < len(corners) <= HULL_CORNERS:
            normals = -1j * edges / np.abs(edges)
            return np.resize(corners, HULL_CORNERS), np.resize(normals, HULL_CORNERS)
        longest = edges[np.argmax(np.abs(edges))] or 1
        normals = -1j * longest / abs(longest) * circle(1, HULL_CORNERS)
        reach = (np.conj(normals)[:, None] * rim).real.max(axis=1)
        step = TURN / HULL_CORNERS
        sideways = (reach * math.cos(step) - np.roll(reach, 1)) / math.sin(step)
        return normals * (reach + 1j * sideways), normals

    @cached_property
    def _is_inner(self) -> list[bool]:
        rim = self.loops[0]
        is_inner = np.arange(len(self.points)) >= len(rim)
        if not self.is_round:
            normals, lengths = np.conj(self.normals[: len(rim)]), np.abs(_following(rim) - rim)
            beyond = (normals[:, None] * rim).real.max(axis=1) - (normals * rim).real
            is_deep = beyond > _NOTCH * float(np.abs(rim - rim.mean()).max())
            if lengths[is_deep].sum() > _NOTCH / 2 * lengths.sum():
                is_inner[: len(rim)] = is_deep
        return list(is_inner.tolist())

    @cached_property
    def is_hollow(self) -> bool:
        return any(self._is_inner)

    def walls(self, eye: complex, lean: Array | float = 0.0) -> list[Wall]:
        """Furthest first. `lean` is what a taper adds to each edge's facing of the eye."""
        facing = (self.normals * eye.conjugate()).real + lean > UNSEEN
        key = facing.tobytes()
        if key not in self._walls:
            if len(self._walls) > _MOST_KEPT * 32 // len(self.points):
                self._walls.clear()
            self._walls[key] = [self._wall(edges) for edges in self._stretches(facing.tolist())]
        walls = self._walls[key]
        if len(walls) < 3 and not self.is_hollow:
            return walls
        return sorted(walls, key=lambda wall: ((wall.points[0] + wall.points[-1]) / eye).real)

    @cached_property
    def _joins(self) -> tuple[list[int], list[bool]]:
        """Each edge's next one, and whether they meet with no corner."""
        starts = np.cumsum([0, *map(len, self.loops)])
        loops = zip(starts, self.loops, strict=False)
        after = np.concatenate([start + _following(np.arange(len(loop))) for start, loop in loops])
        is_smooth = (self.normals * np.conj(self.normals[after])).real > _SMOOTH
        return after.tolist(), is_smooth.tolist()

    def _stretches(self, facing: list[bool]) -> list[list[int]]:
        after, is_smooth = self._joins
        seen = [edge for edge, faces in enumerate(facing) if faces]
        left = set(seen)
        continued = {after[edge] for edge in seen if is_smooth[edge]}
        stretches = []
        # Those that continue another come last, and are left only on a cone seen from its tip.
        for edge in sorted(seen, key=lambda edge: edge in continued):
            stretch = []
            while edge in left:
                left.remove(edge)
                stretch.append(edge)
                edge = after[edge] if is_smooth[edge] else -1
            if stretch:
                stretches.append(stretch)
        return stretches

    @cached_property
    def _plain(self) -> tuple[list[complex], list[complex]]:
        return self.points.tolist(), self.normals.tolist()

    def _wall(self, edges: list[int]) -> Wall:
        all_points, all_normals = self._plain
        points = [all_points[edge] for edge in (*edges, self._joins[0][edges[-1]])]
        normals = [all_normals[edge] for edge in (*edges, edges[-1])]
        count = min(len(points), _SHADED_POINTS)
        kept = [round(index * len(edges) / (count - 1)) for index in range(count)]
        return Wall(
            _path(points),
            _path(points[::-1]),
            [points[index] for index in kept],
            [normals[index] for index in kept],
            any(self._is_inner[edge] for edge in edges),
        )


def _following(loop: Array) -> Array:
    return np.concatenate([loop[1:], loop[:1]])


def _tidied(loop: Array, way: int) -> Array:
    """With no point twice in a row, and anticlockwise if `way` is 1."""
    after = _following(loop)
    is_apart = np.abs(after - loop) > UNSEEN * np.abs(loop - loop[0]).max()
    area = (np.conj(loop) * after).imag.sum()
    loop = loop[is_apart] if is_apart.any() else loop
    return loop if area * way >= 0 else loop[::-1]


def _path(points: list[complex]) -> QPainterPath:
    path = QPainterPath()
    path.moveTo(points[0].real, points[0].imag)
    for point in points[1:]:
        path.lineTo(point.real, point.imag)
    return path


def circle(radius: float, count: int = 32) -> Array:
    return np.asarray(radius * np.exp(1j * TURN / count * np.arange(count)))


def arc(centre: complex, radius: float, first: float, last: float) -> Array:
    count = max(math.ceil(abs(last - first) / TURN * 32), 1) + 1
    return np.asarray(centre + radius * np.exp(1j * np.linspace(first, last, count)))


def rounded_hull(centres: Sequence[complex], radius: float) -> Array:
    """Round discs at these places, as a belt would go."""
    corners = [centres[index] for index in convex_hull([(c.real, c.imag) for c in centres])]
    if len(set(corners)) < 2:
        return np.asarray(centres[0] + circle(radius))
    arcs = []
    for index, corner in enumerate(corners):
        arriving = corner - corners[index - 1]
        leaving = corners[(index + 1) % len(corners)] - corner
        first = np.angle(-1j * arriving)
        arcs.append(arc(corner, radius, first, first + abs(np.angle(leaving / arriving))))
    return np.concatenate(arcs)


def knobbed_bar(centres: Sequence[complex], radii: Sequence[float], half_width: float) -> Array:
    """A straight bar with a disc at each of these places, which are in line."""
    way = max((centre - centres[0] for centre in centres), key=abs)
    way /= abs(way)
    places, sizes = (np.subtract(centres, centres[0]) / way).real, np.array(radii)
    shoulders = np.sqrt(np.maximum(sizes**2 - half_width**2, 0))
    along = (places + sizes * np.cos(np.linspace(0, np.pi, 17))[:, None]).ravel()
    along = np.unique(np.concatenate([along, places - shoulders, places + shoulders]))
    heights = np.sqrt(np.maximum(sizes**2 - (along[:, None] - places) ** 2, 0)).max(axis=1)
    is_between = (places.min() <= along) & (along <= places.max())
    is_kept = ~is_between | (heights >= half_width * (1 - UNSEEN))
    side = (along + 1j * heights)[is_kept]
    return np.asarray(centres[0] + way * np.concatenate([np.conj(side), side[::-1]]))


def band(path: Array, right: float, left: float = 0.0) -> Array:
    """A strip along an open line, that wide on each side of it."""
    tangents = np.gradient(path)
    sideways = 1j * tangents / np.maximum(np.abs(tangents), NOISE * abs(right + left))
    return np.concatenate([path - right * sideways, (path + left * sideways)[::-1]])


def pockets_round(radius: float) -> list[Array]:
    """Those of a wheel, which show it turn. One is smaller, so that its turns can be counted."""
    places = circle(0.58 * radius, 5)
    return [place + circle((0.17 if n else 0.1) * radius, 16) for n, place in enumerate(places)]


DISC = Outline(circle(1), is_round=True)
LARGE_DISC = Outline(circle(1, 64), is_round=True)
WHEEL = Outline(circle(1, 64), pockets=pockets_round(1), is_round=True)
SQUARE = Outline([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j])


@lru_cache(maxsize=32)
def annulus(bore: float) -> Outline:
    """Of radius 1."""
    return Outline(circle(1, 48), [circle(bore, 48)], is_round=True)
