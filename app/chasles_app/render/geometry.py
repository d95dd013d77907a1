"""Plane geometry on plain numbers, which for a few points is faster than arrays."""

import math
from collections.abc import Sequence

NOISE = 1e-9
"""As a share of a quantity's own scale: what rounding leaves of a zero."""
UNSEEN = 1e-6
"""As a share of a length that can be seen: too short to be drawn, or to give a direction."""
PARALLEL = 0.999
"""The cosine above which two directions look the same."""
FAR_PIXELS = 1e5
"""Far off any screen. Qt is slow to stroke further, and its integers overflow."""

Point = Sequence[float]


def convex_hull(points: Sequence[Point]) -> list[int]:
    """The indices of its corners, in order (Andrew's monotone chain)."""
    flat = [(point[0], point[1]) for point in points]
    order = sorted(range(len(flat)), key=flat.__getitem__)
    least = NOISE * max(math.dist(flat[order[0]], point) for point in flat) ** 2

    def half(indices: list[int]) -> list[int]:
        chain: list[int] = []
        for index in indices:
            while len(chain) > 1 and turn(flat[chain[-2]], flat[chain[-1]], flat[index]) <= least:
                chain.pop()
            chain.append(index)
        return chain[:-1]

    return half(order) + half(order[::-1])


def turn(a: Point, b: Point, c: Point) -> float:
    """Twice the signed area of a triangle."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def nearest_on_segment(point: Point, a: Point, b: Point) -> tuple[float, float]:
    """The distance to a segment, and how far along it the nearest point lies, from 0 to 1."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy or 1)
    share = min(max(share, 0.0), 1.0)
    return math.hypot(a[0] + share * dx - point[0], a[1] + share * dy - point[1]), share


def heading(a: Point, b: Point, otherwise: tuple[float, float] = (1.0, 0.0)) -> tuple[float, float]:
    length = math.hypot(b[0] - a[0], b[1] - a[1])
    return ((b[0] - a[0]) / length, (b[1] - a[1]) / length) if length > 0.5 else otherwise


def polar_point(origin: Point, angle: float, length: float) -> tuple[float, float]:
    """In pixels, whose y runs down. The angle is counter-clockwise."""
    return origin[0] + length * math.cos(angle), origin[1] - length * math.sin(angle)
