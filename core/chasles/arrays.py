"""Array types and the few vector helpers that every layer needs."""

import math
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from chasles.tolerances import SLACK

Array: TypeAlias = NDArray[Any]
Samples: TypeAlias = Array | float
"""A value for each sample, or one number for them all."""
Vector: TypeAlias = tuple[float, float, float]

TURN = math.tau
ORIGIN: Vector = (0.0, 0.0, 0.0)
AXES: dict[str, Vector] = {"x": (1.0, 0.0, 0.0), "y": (0.0, 1.0, 0.0), "z": (0.0, 0.0, 1.0)}

_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])


class Jet(NamedTuple):
    """A quantity with its first and second derivatives: arrays, or numbers where constant."""

    value: Any
    first: Any
    second: Any


def is_zero(value: Samples) -> bool:
    return not isinstance(value, np.ndarray) and value == 0


def product(a: Samples, b: Samples) -> Samples:
    """Like `plus` and `minus`, it skips the number 0.0, which stands for a whole array of them."""
    if not isinstance(a, np.ndarray):
        a, b = b, a
    if isinstance(b, np.ndarray):
        return a * b
    if b == 0 or is_zero(a):
        return 0.0
    return a if b == 1 else a * b


def plus(a: Samples, b: Samples) -> Samples:
    if not isinstance(a, np.ndarray) and a == 0:
        return b
    return a + b if isinstance(b, np.ndarray) or b != 0 else a


def minus(a: Samples, b: Samples) -> Samples:
    return a - b if isinstance(b, np.ndarray) or b != 0 else a


def total(terms: Iterable[Samples]) -> Samples:
    result: Samples = 0.0
    for term in terms:
        result = plus(result, term)
    return result


def cross(a: Array, b: Array) -> Array:
    """Cross product over the last axis. `np.cross` costs four times as much on a single pose."""
    if a.size + b.size < 1000:
        few: Array = a.take(_NEXT, -1) * b.take(_LAST, -1) - a.take(_LAST, -1) * b.take(_NEXT, -1)
        return few
    product = np.empty(np.broadcast(a, b).shape)
    for axis, one, other in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
        np.subtract(a[..., one] * b[..., other], a[..., other] * b[..., one], product[..., axis])
    return product


def dot(a: Array, b: Array) -> Array:
    product: Array = np.einsum("...i,...i->...", a, b)
    return product


def norm(a: Array) -> Array:
    length: Array = np.sqrt(dot(a, a))
    return length


def apply(matrices: Array, vectors: Array) -> Array:
    """Matrix times vector, sample by sample."""
    product: Array = (matrices @ vectors[..., None])[..., 0]
    return product


def as_vector(values: Any) -> Vector:
    x, y, z = values
    return float(x), float(y), float(z)


def perpendiculars(axis: Vector) -> tuple[Vector, Vector]:
    """Unit vectors u, v such that (u, v, axis) is direct: x and y for z, y and z for x."""
    x, y, z = normal = as_vector(axis)
    sizes = [abs(x), abs(y), abs(z)]
    next_one = (sizes.index(max(sizes)) + 1) % 3
    u, v, w = (float(i == next_one) - part * normal[next_one] for i, part in enumerate(normal))
    length = math.sqrt(u * u + v * v + w * w) or math.nan
    u, v, w = u / length, v / length, w / length
    return (u, v, w), (y * w - z * v, z * u - x * w, x * v - y * u)


def whole_turns(angle: Any) -> Any:
    """What to subtract from an angle to bring it into ]−π, π]."""
    # The margin keeps an exact half turn at +π whatever its rounding.
    return TURN * np.round((angle - SLACK) / TURN)


def nearest_turn(angle: Array, guess: Any) -> Array:
    """The angle, give or take whole turns, that is nearest to the guess."""
    shifted: Array = angle + TURN * np.round((guess - angle) / TURN)
    return shifted


def round_below(value: float) -> float:
    """The largest of 1, 2 or 5 times a power of ten that does not exceed the value."""
    decade = 10.0 ** math.floor(math.log10(value * 1.001))
    return next(factor * decade for factor in (5, 2, 1) if factor * decade <= value * 1.002)


def bisected(holds: Callable[[Array], Array], good: Array, bad: Array) -> Array:
    """Between places where something holds and others where it does not, the last that it does."""
    for _ in range(60):
        middle = (good + bad) / 2
        held = holds(middle)
        good, bad = np.where(held, middle, good), np.where(held, bad, middle)
    return good
