"""How two views share a canvas or a figure."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from chasles_app.render.diagram.diagram import Diagram


class Arrangement(NamedTuple):
    is_stacked: bool
    weights: list[int]
    """Of each view's height if they are stacked, or else of its width."""


def arrangement(
    diagrams: Sequence[Diagram], width: float, height: float, orbit: tuple[float, float]
) -> Arrangement:
    """Stacked or side by side, whichever draws them larger. A track needs only a strip."""
    if len(diagrams) < 2:
        return Arrangement(True, [1])
    weights = [1 if diagram.view.plane == "unrolled" else 2 for diagram in diagrams]
    stacked = math.prod(
        diagram.rough_scale(width, height * weight / sum(weights), orbit)
        for diagram, weight in zip(diagrams, weights, strict=True)
    )
    beside = math.prod(diagram.rough_scale(width / 2, height, orbit) for diagram in diagrams)
    return Arrangement(True, weights) if stacked >= beside else Arrangement(False, [1, 1])
