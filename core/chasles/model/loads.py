"""Masses, and the loads that act on a mechanism."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeAlias

import numpy as np

from chasles.arrays import ORIGIN, Array, Samples, Vector
from chasles.model.expression import Expression, evaluate
from chasles.tolerances import NOISE

StateLookup: TypeAlias = Callable[[str], Samples]
"""The time `t`, or any joint variable or its `_dot`, by name."""


@dataclass(frozen=True, eq=False)
class Inertia:
    mass: float
    centre: Vector
    matrix: Array
    """About the centre, in the body's basis."""
    parts: Mapping[int, "Inertia"] = field(default_factory=dict)
    """If it is the sum of a body's shapes: that of each one with a density, by its index."""


@dataclass(frozen=True)
class FormulaSignal:
    expression: Expression
    variable: str
    period: float | None = None
    """In `variable`."""

    def __call__(self, state: StateLookup) -> Samples:
        def lookup(name: str) -> Samples:
            if self.period and name == self.variable:
                return state(name) % self.period
            return state(name)

        values: Samples = evaluate(self.expression, lookup)
        return values


@dataclass(frozen=True, eq=False)
class TableSignal:
    """Straight lines between the rows. Unless it repeats, it has no value beyond them."""

    places: Array
    values: Array
    variable: str
    period: float | None

    def __call__(self, state: StateLookup) -> Samples:
        if self._is_zero:
            return 0.0
        places, low = state(self.variable), self._ends[0]
        if self.period:
            places = (places - low) % self.period + low
        values: Samples = np.interp(places, self.places, self.values)
        return values if self.period else np.where(self._covers(places), values, np.nan)

    def _covers(self, places: Samples) -> Array:
        low, high = self._ends
        slack = NOISE * (high - low)
        return np.asarray((places >= low - slack) & (places <= high + slack))

    @cached_property
    def _is_zero(self) -> bool:
        return not self.values.any()

    @cached_property
    def _ends(self) -> tuple[float, float]:
        return float(self.places[0]), float(self.places[-1])


Signal: TypeAlias = FormulaSignal | TableSignal


@dataclass(frozen=True)
class Push:
    """A force at a point of a body, a torque on it, or either across a joint."""

    name: str
    is_torque: bool
    body: int
    point: Vector
    components: tuple[Signal, Signal, Signal]
    basis: int
    """The body in whose basis the components are."""
    variable: str = ""
    """If there is one, its first component acts along that, across the joint."""

    @property
    def period(self) -> float | None:
        return self.components[0].period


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


Load: TypeAlias = Push | Spring
