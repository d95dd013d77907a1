"""What labels must keep off, as strokes with a width. Many boxes are tried against all at once."""

import numpy as np
from numpy.typing import NDArray

from chasles.arrays import Array

Stroke = tuple[float, float, float, float, float]
"""Its two ends, and half its width."""
_ANY_DIRECTION = 1e-4
"""In pixels, along a diagonal: it makes a regular octagon of a dot."""


class Obstacles:
    """A box meets a stroke unless x, y, the stroke's direction or its normal separates them.

    That is eight inequalities, all linear in (x, y, half width, half height, 1).
    """

    def __init__(self, strokes: Array) -> None:
        ends, radius = strokes.T[:4], strokes.T[4]
        middle, half = (ends[:2] + ends[2:]) / 2, (ends[2:] - ends[:2]) / 2 + _ANY_DIRECTION
        length = np.hypot(half[0], half[1])
        # (coefficient, side, axis, stroke)
        self._terms = terms = np.zeros((5, 2, 4, len(strokes)))
        axes, reach = terms[:2, 0], terms[4, 0]
        axes[0, 0] = axes[1, 1] = 1
        axes[:, 2] = half / length
        axes[0, 3], axes[1, 3] = -axes[1, 2], axes[0, 2]
        terms[:2, 1] = -axes
        terms[2:4] = np.abs(axes)[:, None]
        reach[:2], reach[2] = np.abs(half), length
        reach += radius
        centre = axes[0] * middle[0] + axes[1] * middle[1]
        terms[4, 1] = reach + centre
        reach -= centre

    def met_by(self, boxes: Array, within: Array | None = None) -> NDArray[np.bool_]:
        """For each row (x, y, half width, half height, 1). `within` is a box round them all."""
        terms = self._terms
        if within is not None:
            terms = terms[..., _overlaps(within[None], terms)[:, 0]]
        return np.asarray(_overlaps(boxes, terms).any(axis=0))


def _overlaps(boxes: Array, terms: Array) -> NDArray[np.bool_]:
    """(stroke, box). With the inequalities first, numpy reduces whole arrays at a time."""
    count = terms.shape[-1]
    is_inside = terms.reshape(5, 8 * count).T @ boxes.T > 0
    return np.asarray(is_inside.reshape(8, count, len(boxes)).all(axis=0))
