"""The room that a schematic's parts take up, around the points that define them."""

from itertools import combinations, pairwise

import numpy as np

from chasles.arrays import Array
from chasles_app.render.diagram.parts import Part

# In symbol sizes.
_HALF_STROKE = 0.2
_OVERHANGS = {"ground": 2.2, "finger": 1.9}
_EDGE_OVERHANG = 1.5
# A box's corners count in binary, so an edge's differ by one bit, and a diagonal's by three.
_BOX_LINES = [(a, b) for a, b in combinations(range(8), 2) if (a ^ b).bit_count() != 2]


def overhang(part: Part) -> float:
    """In symbol sizes: how far its ink may be from its points."""
    if part.shape.endswith("_edge"):
        return _EDGE_OVERHANG
    return _OVERHANGS.get(part.shape, part.radius + _HALF_STROKE)


def depends_on_view(part: Part) -> bool:
    """Whether its strokes are laid out on the screen, and not between its points."""
    return part.shape in _OVERHANGS or part.shape.endswith("_edge")


class Footprint:
    def __init__(self, parts: list[Part], starts: list[int]) -> None:
        """`starts` has the index of each part's first point."""
        strokes = [
            (start + a, start + b, part.radius + _HALF_STROKE)
            for part, start in zip(parts, starts, strict=False)
            for a, b in _lines(part)
        ]
        table = np.array(strokes).reshape(-1, 3)
        self._ends, self._radii = table[:, :2].astype(int), table[:, 2]

    def strokes(self, pixels: Array, size: float) -> Array:
        """A `Stroke` in each row, for all the parts that do not depend on the view."""
        strokes = np.empty((len(self._ends), 5))
        strokes[:, :4], strokes[:, 4] = pixels[self._ends, :2].reshape(-1, 4), self._radii * size
        return strokes


def _lines(part: Part) -> list[tuple[int, int]]:
    count = len(part.points)
    if part.shape == "web" or depends_on_view(part):
        return []
    if count == 1 or part.shape == "socket":
        return [(0, 0)]
    if part.shape == "box":
        return _BOX_LINES
    if part.shape == "ticks":
        return [(index, index + 1) for index in range(0, count, 2)]
    if part.shape == "solid" and count <= 8:
        return list(combinations(range(count), 2))
    is_closed = part.shape in ("plate", "solid")
    return list(pairwise([*range(count), 0] if is_closed else range(count)))
