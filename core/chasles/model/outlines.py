"""A closed outline in a plane: whether it bounds an area, and that area's moments."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from chasles.arrays import Array
from chasles.errors import ChaslesError
from chasles.tolerances import SLACK

Corners = tuple[tuple[float, float], ...]


def area_moments(corners: Sequence[Sequence[Any]]) -> list[Any]:
    """The integrals of 1, u, v, u², v² and uv, in numbers or in symbols.

    They are sums over the triangles that the origin makes with each side, so an outline that runs
    clockwise gives their opposites.
    """
    triangles = []
    for (u, v), (p, q) in zip(corners, [*corners[1:], corners[0]], strict=True):
        area = (u * q - p * v) / 2
        firsts = (u + p) / 3, (v + q) / 3
        seconds = (u * u + u * p + p * p) / 6, (v * v + v * q + q * q) / 6
        product = (2 * u * v + u * q + p * v + 2 * p * q) / 12
        triangles.append([area * mean for mean in (1, *firsts, *seconds, product)])
    return [sum(column) for column in zip(*triangles, strict=True)]


def simple_outline(corners: Array) -> Corners:
    """Without any corner that repeats the one before. Raises unless it bounds one area."""
    extent = np.ptp(corners, axis=0).max()
    corners = corners[np.abs(corners - np.roll(corners, 1, axis=0)).max(axis=1) > SLACK * extent]
    scaled = (corners - corners[:1]) / extent
    if len(corners) < 3 or np.linalg.matrix_rank(scaled, tol=SLACK) < 2:
        raise ChaslesError("This outline is flat: its corners are all on one line.")
    if _meets_itself(scaled[:, 0] + 1j * scaled[:, 1]):
        raise ChaslesError("This outline crosses or touches itself: list its corners in order.")
    return tuple((u, v) for u, v in corners.tolist())


def _meets_itself(corners: Any) -> bool:
    """The corners are complex numbers, at most one or so apart."""
    sides = np.roll(corners, -1) - corners
    lengths = np.abs(sides)[:, None]
    # (side, corner): each corner as seen from the start of each side, which lies along the reals.
    seen = (corners - corners[:, None]) * sides.conj()[:, None] / lengths
    is_own = np.eye(len(corners), dtype=bool)
    is_own |= np.roll(is_own, 1, axis=1)
    touches = np.abs(seen - np.clip(seen.real, 0, lengths)) <= SLACK
    hand = np.sign(seen.imag) * (np.abs(seen.imag) > SLACK)
    straddles = hand * np.roll(hand, -1, axis=1) < 0
    return bool((touches & ~is_own).any() or (straddles & straddles.T).any())
