"""The mechanism: bodies, points, joints and parameters, with every formula worked out."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import Any, TypeVar

from chasles.arrays import ORIGIN, Vector
from chasles.model.display import Display, Preset, Requirement, TheoryChoices
from chasles.model.formulas import Formula, Scope
from chasles.model.joints import Freedom, Joint
from chasles.model.laws import Coupling
from chasles.model.loads import Inertia, Push, Spring
from chasles.model.measurement import Measurement
from chasles.model.units import Dimension

FRAME = 0
T = TypeVar("T")


@dataclass(frozen=True)
class Parameter:
    name: str
    value: float
    dimension: Dimension
    travel: tuple[float, float]
    """The ends of its slider. They do not limit the value."""
    description: str = ""
    formula: str = ""
    """Its text, while it follows other parameters."""
    adjusts: str = ""
    """The parameter that gives way when this one is set."""
    step: float = 0.0


@dataclass(frozen=True)
class Body:
    number: int
    name: str
    points: Mapping[str, Vector]
    outline: tuple[Vector, ...] = ()
    """A line that is only drawn."""


@dataclass(frozen=True)
class Drive:
    variable: str
    dimension: Dimension
    start: float
    speed: float
    acceleration: float = 0.0
    travel: tuple[float, float] | None = None
    """End stops."""
    speed_unit: str = ""


@dataclass(frozen=True)
class Output:
    """A column defined by a formula over other columns."""

    name: str
    formula: Formula
    description: str = ""
    is_difference: bool = False
    """The formula's forward difference over time, from each sample to the next."""


@dataclass(frozen=True, eq=False)
class Mechanism:
    """A mechanism at given values of its parameters. Get one from `chasles.load`."""

    name: str
    description: str
    parameters: Mapping[str, Parameter]
    bodies: Mapping[int, Body]
    joints: tuple[Joint, ...]
    couplings: tuple[Coupling, ...]
    drive: Drive
    near: Mapping[str, Vector]
    point_owners: Mapping[str, int]
    scope: Scope
    source: Mapping[str, Any]
    """The file's tables, as read."""
    outputs: Mapping[str, Output] = field(default_factory=dict)
    display: Display = field(default_factory=Display)
    presets: tuple[Preset, ...] = ()
    requirements: tuple[Requirement, ...] = ()
    measurement: Measurement | None = None
    branch: int = 1
    same_side: bool = False
    """The branch and the crossing that the file opens on."""
    theory: TheoryChoices = field(default_factory=TheoryChoices)
    inertias: Mapping[int, Inertia] = field(default_factory=dict)
    gravity: Vector = ORIGIN
    loads: tuple[Push | Spring, ...] = ()
    overrides: Mapping[str, float] = field(default_factory=dict)
    original: "Mechanism | None" = None
    """The same file without overrides. It numbers the branches, so they hold as values change."""
    _derived: dict[object, Any] = field(default_factory=dict, init=False)

    def __repr__(self) -> str:
        return f"<Mechanism {self.name!r}: {len(self.bodies)} bodies, {len(self.joints)} joints>"

    @cached_property
    def freedoms(self) -> tuple[Freedom, ...]:
        return tuple(freedom for joint in self.joints for freedom in joint.freedoms)

    @cached_property
    def variable_index(self) -> dict[str, int]:
        return {freedom.variable: index for index, freedom in enumerate(self.freedoms)}

    @cached_property
    def size(self) -> float:
        """A typical length, which tolerances are scaled by: the widest body's extent."""
        extents = [
            math.dist(*zip(*((min(c), max(c)) for c in zip(*points, strict=True)), strict=True))
            for body in self.bodies.values()
            if (points := list(body.points.values()))
        ]
        offsets = [math.hypot(*freedom.offset) for freedom in self.freedoms]
        contacts = [joint.contact for joint in self.joints if joint.contact]
        offsets += [float(abs(c.outline).max()) for c in contacts if c.shape == "cam"]
        return max(extents + offsets + [contact.radius for contact in contacts]) or 0.1

    @property
    def has_dynamics(self) -> bool:
        return bool(self.inertias or self.loads)

    def joint_of(self, variable: str) -> Joint:
        return next(j for j in self.joints if any(f.variable == variable for f in j.freedoms))

    def point(self, name: str) -> tuple[int, Vector]:
        """The body that carries a point, and its coordinates there."""
        body = self.point_owners[name]
        return body, self.bodies[body].points[name]


def per_mechanism(function: Callable[[Mechanism], T]) -> Callable[[Mechanism], T]:
    """Keeps what is derived from a mechanism alone, for as long as the mechanism lives."""

    @wraps(function)
    def derived(mechanism: Mechanism) -> T:
        if function not in mechanism._derived:
            mechanism._derived[function] = function(mechanism)
        result: T = mechanism._derived[function]
        return result

    return derived
