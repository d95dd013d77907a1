"""Vectors and wrenches over all samples.

A component is an array, or the number 0.0, which arithmetic skips. So the same formulas cost a
third as much for a planar mechanism.
"""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from chasles.arrays import Array, Vector
from chasles.kinematics.poses import Poses


def is_zero(value: Any) -> bool:
    return not isinstance(value, np.ndarray) and value == 0


def product(a: Any, b: Any) -> Any:
    if not isinstance(a, np.ndarray):
        return 0.0 if a == 0 else b if a == 1 else a * b
    if isinstance(b, np.ndarray):
        return a * b
    return 0.0 if b == 0 else a if b == 1 else a * b


def plus(a: Any, b: Any) -> Any:
    if not isinstance(a, np.ndarray) and a == 0:
        return b
    return a + b if isinstance(b, np.ndarray) or b != 0 else a


def minus(a: Any, b: Any) -> Any:
    return a - b if isinstance(b, np.ndarray) or b != 0 else a


def total(terms: Iterable[Any]) -> Any:
    result = 0.0
    for term in terms:
        result = plus(result, term)
    return result


class Triple(NamedTuple):
    x: Any = 0.0
    y: Any = 0.0
    z: Any = 0.0

    def plus(self, other: "Triple") -> "Triple":
        return Triple(*map(plus, self, other))

    def minus(self, other: "Triple") -> "Triple":
        return Triple(*map(minus, self, other))

    def times(self, factor: Any) -> "Triple":
        return Triple(product(self.x, factor), product(self.y, factor), product(self.z, factor))

    def dot(self, other: "Triple") -> Any:
        (a, b, c), (x, y, z) = self, other
        return plus(plus(product(a, x), product(b, y)), product(c, z))

    def cross(self, other: "Triple") -> "Triple":
        (a, b, c), (x, y, z) = self, other
        return Triple(
            minus(product(b, z), product(c, y)),
            minus(product(c, x), product(a, z)),
            minus(product(a, y), product(b, x)),
        )

    def stacked(self, count: int) -> Array:
        """(sample, 3)"""
        rows = np.empty((count, 3))
        rows[:, 0], rows[:, 1], rows[:, 2] = self
        return rows


class Wrench(NamedTuple):
    """A force, and its moment about the frame's origin."""

    force: Triple = Triple()
    moment: Triple = Triple()

    @classmethod
    def through(cls, point: Triple, force: Triple) -> "Wrench":
        return cls(force, point.cross(force))

    def plus(self, other: "Wrench") -> "Wrench":
        return Wrench(self.force.plus(other.force), self.moment.plus(other.moment))

    def minus(self, other: "Wrench") -> "Wrench":
        return Wrench(self.force.minus(other.force), self.moment.minus(other.moment))

    def times(self, factor: Any) -> "Wrench":
        return Wrench(self.force.times(factor), self.moment.times(factor))

    def moment_at(self, point: Triple) -> Triple:
        return self.moment.minus(point.cross(self.force))

    def power(self, twist: "Wrench") -> Any:
        """A twist has the same form: its angular velocity, then the velocity at the origin."""
        return plus(self.force.dot(twist.moment), self.moment.dot(twist.force))


def point_of(poses: Poses, body: int, local: Vector, order: int = 0) -> Triple:
    return Triple(*(poses.coordinate(body, local, axis, order) for axis in range(3)))


def in_frame(poses: Poses, body: int, local: Iterable[Any]) -> Triple:
    """A vector given in a body's basis."""
    result = Triple()
    for axis, part in zip(poses.axes(body), local, strict=True):
        result = result.plus(Triple(*axis).times(part))
    return result


def in_body(poses: Poses, body: int, vector: Triple) -> Triple:
    return Triple(*(vector.dot(Triple(*axis)) for axis in poses.axes(body)))
