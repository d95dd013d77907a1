"""Masses, and the loads that act on a mechanism."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from chasles.arrays import ORIGIN, Array, Vector
from chasles.model.expression import Expression, evaluate

Signal = Callable[[Array], Any]
"""A value for each input: an array, or a number if it is constant."""


@dataclass(frozen=True, eq=False)
class Inertia:
    mass: float
    centre: Vector
    matrix: Array
    """About the centre, in the body's basis."""


@dataclass(frozen=True)
class FormulaSignal:
    expression: Expression
    period: float | None = None

    def __call__(self, inputs: Array) -> Any:
        return evaluate(self.expression, lambda _: inputs % self.period if self.period else inputs)


@dataclass(frozen=True, eq=False)
class TableSignal:
    """Straight lines between the rows. Unless it repeats, it has no value beyond them."""

    inputs: Array
    values: Array
    period: float | None

    def __call__(self, inputs: Array) -> Any:
        if not self.values.any():
            return 0.0
        if self.period:
            inputs = (inputs - self.inputs[0]) % self.period + self.inputs[0]
        slack = 1e-12 * np.ptp(self.inputs)
        inside = (inputs >= self.inputs[0] - slack) & (inputs <= self.inputs[-1] + slack)
        return np.where(inside, np.interp(inputs, self.inputs, self.values), np.nan)


@dataclass(frozen=True)
class Push:
    """A force at a point of a body, or a torque on it."""

    name: str
    is_torque: bool
    body: int
    point: Vector
    components: tuple[Signal, Signal, Signal]
    basis: int
    """The body in whose basis the components are."""
    period: float | None = None


@dataclass(frozen=True)
class Spring:
    """A spring, a damper or both: between two points, or else on a joint variable."""

    name: str
    stiffness: float
    rest: float
    damping: float
    bodies: tuple[int, int]
    points: tuple[Vector, Vector] = (ORIGIN, ORIGIN)
    variable: str = ""
    preload: float = 0.0
    """What it already exerts at `rest`, toward larger values."""
    counts_turns: bool = True
    """False on an angle that only the solver gives its turn: `rest` is then the nearest one."""
