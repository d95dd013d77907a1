"""The sides of its anchor on which a label may stand, and its memory of where it stood."""

import math
from collections.abc import Hashable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from chasles.arrays import Array
from chasles_app.render.diagram.lettering import Caption
from chasles_app.render.geometry import Point

_ANGLES = (45, 135, 0, 180, -45, -135, 90, -90, 22, 158, -22, -158, 68, 112, -68, -112)
_RINGS = (0, 0.35, 0.7, 1.1, 1.6, 2.5, 3.5, 4.5, 6, 8)
"""Beyond a label's gap, in sizes of its text."""
_NEAR_RINGS = 5
"""Further out, it would seem to name something else."""
_SIDES = [
    (math.cos(math.radians(angle)), -math.sin(math.radians(angle)), ring)
    for ring in _RINGS
    for angle in _ANGLES
]
_SIDE_ARRAY = np.array(_SIDES).T
SIDES_IN_A_RING, ALL_SIDES = len(_ANGLES), len(_SIDES)
NEAR_SIDES = _NEAR_RINGS * len(_ANGLES)
NOWHERE = -1
AHEAD = -2
"""Along its caption's own way, with which it turns."""

LabelBox = tuple[float, float, float, float]
"""Its centre, half its width and half its height."""


@dataclass
class Place:
    side: int = NOWHERE
    anchor: int = 0
    """0 for its caption's own, and from 1 on for the spare ones."""
    wait: int = 0
    """Frames until it may look for a better side, or for any."""
    patience: int = 0
    """How long it waited when it last gave way. That doubles, so that it does not blink."""


class LabelMemory:
    """Where the labels were in the last frame."""

    def __init__(self) -> None:
        self.places: dict[Hashable, Place] = {}
        self._view: object = None
        self._value = math.nan

    def advance(self, view: object, value: float, longest_step: float) -> None:
        """Only in playback do labels wait. After any other change, all may look for room."""
        is_playback = view == self._view and abs(value - self._value) <= longest_step
        for place in self.places.values():
            if not is_playback:
                place.wait = place.patience = 0
            elif place.wait and value != self._value:
                place.wait -= 1
        self._view, self._value = view, value


@lru_cache(maxsize=100)
def choices(before: int, count: int, spares: tuple[float, ...]) -> tuple[Array, list[int]]:
    """The first `count` sides, with each room to spare, the best first.

    Their boxes are these terms times (x, y, gap, size of the text, half width, half height, 1).
    """
    dx, dy, ring = np.tile(_SIDE_ARRAY[:, :count], len(spares))
    spare = np.repeat(spares, count)
    # In sizes of the text: a tight place is as bad as one a little further out.
    cost = ring + 0.4 * (spare == 0)
    if before >= 0:
        cost += 0.2 * np.hypot(dx - _SIDES[before][0], dy - _SIDES[before][1])
    terms = np.zeros((len(cost), 5, 7))
    terms[:, 0, 0] = terms[:, 1, 1] = terms[:, 2, 4] = terms[:, 3, 5] = terms[:, 4, 6] = 1
    terms[:, 0, 2], terms[:, 0, 3], terms[:, 0, 4] = dx, dx * ring, dx
    terms[:, 1, 2], terms[:, 1, 3], terms[:, 1, 5] = dy, dy * ring, dy
    terms[:, 2, 6] = terms[:, 3, 6] = spare
    order = np.argsort(cost, kind="stable")
    return terms[order].reshape(-1, 7), (order % count).tolist()


def anchor_of(caption: Caption, index: int) -> Point:
    spares = caption.spare_anchors
    return spares[index - 1] if 0 < index <= len(spares) else caption.anchor


def furthest_reach(caption: Caption, count: int) -> float:
    return caption.gap + _SIDES[count - 1][2] * caption.text.size


def box_of(caption: Caption, index: int, side: int) -> LabelBox:
    text, anchor = caption.text, anchor_of(caption, index) if index else caption.anchor
    across, down = text.half_width, text.half_height
    if side == AHEAD:
        dx, dy = caption.way or (1.0, 0.0)
        reach = caption.gap + across * abs(dx) + down * abs(dy)
        return anchor[0] + dx * reach, anchor[1] + dy * reach, across, down
    dx, dy, ring = _SIDES[side]
    reach = caption.gap + ring * text.size
    return anchor[0] + dx * (reach + across), anchor[1] + dy * (reach + down), across, down
