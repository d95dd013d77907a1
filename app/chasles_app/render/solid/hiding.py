"""The order in which to paint pieces, so that each hides what is behind it.

Two convex solids that do not meet have a plane between them, and the one on the eye's side of it
is in front. A piece that runs into a larger one is first cut where it goes in and comes out.
Lengths are pixels, and depth grows toward the eye.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from chasles.arrays import Array, cross, dot, norm
from chasles_app.render.geometry import PARALLEL, UNSEEN
from chasles_app.render.solid.bounds import Bounds

# The cosine under which a piece lies along a face, and does not go through it.
_GRAZING = 0.2
# In pixels: a shorter stretch is not worth a cut, and a smaller overlap is only a touch.
_SHORTEST = 0.3
_TOUCH = 0.05
_CLASH = 2.0
_DOUBTFUL, _LIKELY, _SURE = 1, 10, 100


class Slice(NamedTuple):
    """A stretch of a piece, in shares of its length."""

    piece: int
    low: float
    high: float
    is_lining: bool = False
    """It stands for the inner walls of a hollow piece, which go behind what the piece holds."""


@dataclass(frozen=True)
class Cuts:
    slices: list[Slice]
    held: set[tuple[int, int]]
    """A slice that lies within a piece, and that piece."""


def painting_order(bounds: Bounds, shown: Array, painted: Collection[int] = ()) -> list[Slice]:
    """Of these pieces, the furthest first.

    Those that are `painted` already come again only if something has to be painted under them.
    """
    cuts = _cut(bounds, shown)
    slices = cuts.slices
    if not slices:
        return []
    pieces, low, high = (np.array(column) for column in list(zip(*slices, strict=True))[:3])
    sliced = bounds.sliced(pieces, low, high)
    first, second = _overlapping(sliced, 2)
    apart = pieces[first] != pieces[second]
    first, second = first[apart], second[apart]
    behind = _behind(cuts, bounds.is_hollow, sliced, first, second)
    needed: dict[int, Slice] = {}
    for index in _sorted(behind, np.argsort(sliced.centre[:, 2]).tolist()):
        if slices[index].piece not in painted or any(other in needed for other in behind[index]):
            needed[index] = slices[index]
    return list(needed.values())


def _behind(
    cuts: Cuts, is_hollow: Sequence[bool], sliced: Bounds, first: Array, second: Array
) -> list[dict[int, int]]:
    """For each slice, those to paint before it, each with how much that matters."""
    slices = cuts.slices
    behind: list[dict[int, int]] = [{} for _ in slices]
    columns = (each.tolist() for each in (first, second, *_sides(sliced, first, second)))
    for a, b, side, overlap in zip(*columns, strict=True):
        one, other = slices[a], slices[b]
        meets, clash = overlap > _TOUCH, overlap > _CLASH
        # What reaches well into a hollow piece's bounds is in its hollow.
        is_in_a_hollow = clash and is_hollow[one.piece] != is_hollow[other.piece]
        weight = _SURE
        if meets and (a, other.piece) in cuts.held:
            side = -1 if other.is_lining else 1
        elif (meets and (b, one.piece) in cuts.held) or (is_in_a_hollow and is_hollow[one.piece]):
            side = 1 if one.is_lining else -1
        elif is_in_a_hollow:
            side = -1 if other.is_lining else 1
        else:
            weight = _DOUBTFUL if clash or one.is_lining or other.is_lining else _LIKELY
        if side > 0:
            behind[b][a] = weight
        elif side < 0:
            behind[a][b] = weight
    rises = sliced.axes[:, 2, 2].tolist()
    for index, each in enumerate(slices):
        step = 2 if is_hollow[each.piece] else 1
        if each.is_lining:
            behind[index + 1][index] = _SURE
        elif (
            index >= step
            and slices[index - step].piece == each.piece
            and abs(rises[index]) > UNSEEN
        ):
            far, near = (index - step, index) if rises[index] > 0 else (index, index - step)
            behind[near - step + 1][far] = _SURE
    return behind


def _overlapping(bounds: Bounds, dimensions: int) -> tuple[Array, Array]:
    """The pairs whose boxes overlap: on the screen, or in space."""
    low, high = bounds.box
    is_before = np.ones((len(low), len(low)), bool)
    for axis in range(dimensions):
        is_before &= low[:, None, axis] < high[:, axis] - _TOUCH
    first, second = np.nonzero(is_before & is_before.T)
    return first[first < second], second[first < second]


def _cut(bounds: Bounds, shown: Array) -> Cuts:
    first, second = (shown[each] for each in _overlapping(bounds.taken(shown), 3))
    thin, thick = np.concatenate([first, second]), np.concatenate([second, first])
    # The middle of a bent piece is not in it, so it tells nothing of what the piece goes through.
    is_bent = np.array(bounds.is_hollow) & (bounds.disc == 0)
    fits = (bounds.thinness[thin] < bounds.breadth[thick]) & ~is_bent[thin]
    thin, thick = thin[fits], thick[fits]
    low, high = _passage(bounds.taken(thin), bounds.taken(thick))
    lengths = bounds.length.tolist()
    passages: dict[int, list[tuple[float, float, int]]] = {}
    is_in = low < high
    is_square = np.abs(dot(bounds.axes[thin, 2], bounds.axes[thick, 2])) > PARALLEL
    found = (each[is_in].tolist() for each in (thin, thick, low, high, is_square))
    buries = set()
    for piece, other, enters, leaves, goes_straight_in in zip(*found, strict=True):
        if goes_straight_in and not bounds.is_hollow[other] and lengths[piece]:
            buries.add((piece, other))
        if (leaves - enters) * lengths[piece] > _SHORTEST or not lengths[piece]:
            passages.setdefault(piece, []).append((enters, leaves, other))
    cuts = Cuts([], set())
    for piece in shown.tolist():
        own, marks = passages.get(piece, []), [0.0]
        for mark in sorted(end for passage in own for end in passage[:2]):
            if min(mark - marks[-1], 1 - mark) * lengths[piece] > _SHORTEST:
                marks.append(mark)
        for start, end in zip(marks, [*marks[1:], 1.0], strict=True):
            holders = [
                other for enters, leaves, other in own if enters < (start + end) / 2 < leaves
            ]
            if any((piece, other) in buries for other in holders):
                continue
            for is_lining in (True, False) if bounds.is_hollow[piece] else (False,):
                cuts.held.update((len(cuts.slices), other) for other in holders)
                cuts.slices.append(Slice(piece, start, end, is_lining))
    return cuts


def _passage(thin: Bounds, thick: Bounds) -> tuple[Array, Array]:
    """Pair by pair: where the thin piece's axis enters and leaves the thick one."""
    start, way = thin.ends[:, 0], thin.ends[:, 1] - thin.ends[:, 0]
    normals = thick.normals
    room = thick.reach - dot(normals, start[:, None])
    rate = dot(normals, way[:, None])
    # Along a face, it is within only if the whole of its thickness is.
    grazes = np.abs(rate) <= _GRAZING * thin.length[:, None]
    room -= grazes * 0.9 * thin.width(normals)
    with np.errstate(all="ignore"):
        meets = room / rate
        is_level = np.abs(rate) < UNSEEN
        low = np.where(is_level, np.where(room < 0, 1.0, 0.0), np.where(rate < 0, meets, 0.0))
        high = np.where(is_level | (rate < 0), 1.0, meets)
        enters, leaves = _round_passage(start, way, thin.girth, thick)
    low, high = np.maximum(low.max(axis=1), enters), np.minimum(high.min(axis=1), leaves)
    return np.maximum(low, 0), np.minimum(high, 1)


def _round_passage(start: Array, way: Array, girth: Array, thick: Bounds) -> tuple[Array, Array]:
    """Through the curved side of a cylinder or a ball. It holds all along in any other piece."""
    axis = thick.axes[:, 2] * (thick.disc > 0)[:, None]
    offset = start - thick.centre
    offset, across = (each - axis * dot(each, axis)[:, None] for each in (offset, way))
    radius, speed = thick.disc + thick.ball, dot(across, across)
    is_along = speed <= _GRAZING**2 * dot(way, way)
    middle = -dot(offset, across) / speed
    half = np.sqrt((radius**2 - girth**2 - dot(offset, offset)) / speed + middle**2)
    is_within = norm(offset + across / 2) + 0.9 * girth < radius
    enters = np.where(is_along, 1.0 - is_within, np.where(half > 0, middle - half, 1.0))
    leaves = np.where(is_along | ~(half > 0), 1.0, middle + half)
    return np.where(radius > 0, enters, 0.0), np.where(radius > 0, leaves, 1.0)


def _sides(bounds: Bounds, first: Array, second: Array) -> tuple[Array, Array]:
    """Pair by pair: 1 if the second is in front, −1 if the first is, 0 if neither hides the other.

    Of two that overlap a little, the plane that parts them best decides. The second array tells
    by how much they overlap.
    """
    a, b = bounds.taken(first), bounds.taken(second)
    long_a, long_b = a.longest, b.longest
    near_b = b.nearest_on_axis(a.nearest_on_axis(b.centre))
    between = near_b - a.nearest_on_axis(near_b)
    radial = [between - axis * dot(between, axis)[:, None] for axis in (a.axes[:, 2], b.axes[:, 2])]
    beside = [way[:, [1, 0, 2]] * (1, -1, 0) for way in (long_a, long_b)]
    own = np.stack([*beside, cross(long_a, long_b), between, *radial], axis=1)
    lengths = norm(own)[..., None]
    own = np.where(lengths > UNSEEN, own / np.maximum(lengths, UNSEEN), (0.0, 0.0, 1.0))
    ways = np.concatenate([own, a.main_normals, b.main_normals], axis=1)
    (low_a, high_a), (low_b, high_b) = a.span(ways), b.span(ways)
    ahead, back = low_b - high_a, low_a - high_b
    gaps, toward_eye = np.maximum(ahead, back), ways[..., 2]
    # Of two that have one middle, the thicker stands out.
    stands_out = (high_b > high_a) == (toward_eye > 0)
    is_ahead = np.where(np.abs(ahead - back) < _TOUCH, stands_out, ahead > back)
    facing = np.where(is_ahead, toward_eye, -toward_eye)
    parts = gaps > -_TOUCH
    # Planes that disagree, or one seen edge on, show that they do not overlap on the screen.
    is_clear = (parts & (facing < UNSEEN)).any(axis=1) & (parts & (facing > -UNSEEN)).any(axis=1)
    overlaps = -gaps.max(axis=1)
    # Along a way in which one spans the whole of the other, no plane is any good.
    gaps[(low_a - low_b) * (high_a - high_b) < _TOUCH] *= 4
    gaps[np.abs(facing) < UNSEEN] = -np.inf
    best = facing[np.arange(len(gaps)), gaps.argmax(axis=1)]
    return np.where(is_clear, 0, np.sign(best)), overlaps


def _sorted(behind: list[dict[int, int]], by_depth: list[int]) -> list[int]:
    """Each after those behind it. In a ring of them, the least sure gives way."""
    in_front: list[list[int]] = [[] for _ in behind]
    for index, others in enumerate(behind):
        for other in others:
            in_front[other].append(index)
    waits = {index: sum(behind[index].values()) for index in by_depth}
    ready, order = [index for index in reversed(by_depth) if not waits[index]], []
    while waits:
        while not ready:
            index, other = _weakest_of_a_ring(behind, waits)
            in_front[other].remove(index)
            waits[index] -= behind[index].pop(other)
            if not waits[index]:
                ready.append(index)
        index = ready.pop()
        del waits[index]
        order.append(index)
        for other in in_front[index]:
            if other in waits:
                waits[other] -= behind[other][index]
                if not waits[other]:
                    ready.append(other)
    return order


def _weakest_of_a_ring(behind: list[dict[int, int]], waiting: Collection[int]) -> tuple[int, int]:
    """A slice, and one behind it. All that wait have one behind them, so a walk ends in a ring."""
    steps: dict[int, int] = {}
    index = next(iter(waiting))
    while index not in steps:
        steps[index] = next(other for other in behind[index] if other in waiting)
        index = steps[index]
    ring = list(steps.items())[list(steps).index(index) :]
    return min(ring, key=lambda pair: behind[pair[0]][pair[1]])
