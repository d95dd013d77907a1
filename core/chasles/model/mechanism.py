"""The mechanism: bodies, points, joints and parameters, with every formula worked out."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, fields, replace
from functools import cached_property, wraps
from typing import Any, NamedTuple, TypeVar

from chasles.arrays import ORIGIN, Vector
from chasles.errors import ChaslesError
from chasles.model.binding import Binder
from chasles.model.contacts.contact import Contact
from chasles.model.couplings.coupling import Coupling
from chasles.model.couplings.mesh import Mesh
from chasles.model.formulas import Formula, Scope
from chasles.model.friction import Friction
from chasles.model.joints import Freedom, Joint
from chasles.model.loads import Inertia, Load
from chasles.model.motors import Motor
from chasles.model.pairs import is_crowded
from chasles.model.shapes import Shape
from chasles.model.time_laws import Stretched, TimeLaw
from chasles.model.units import TIME, Dimension

FRAME = 0
T = TypeVar("T")


class Parameter(NamedTuple):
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
    tolerance: float = 0.0
    """A made part is within ± this of the value."""


@dataclass(frozen=True)
class Body:
    number: int
    name: str
    points: Mapping[str, Vector]
    outline: tuple[Vector, ...] = ()
    """A line that is only drawn."""
    shape_makers: tuple[Callable[[], Shape], ...] = field(default=(), compare=False, repr=False)

    @cached_property
    def shapes(self) -> tuple[Shape, ...]:
        """Those that exist at these values. One that is only drawn must not refuse a parameter."""
        found = []
        for make in self.shape_makers:
            with suppress(ChaslesError):
                found.append(make())
        return tuple(found)

    @cached_property
    def extent(self) -> float:
        """The diagonal of the box round its points."""
        axes = zip(*self.points.values(), strict=True)
        return math.hypot(*[max(values) - min(values) for values in axes])


@dataclass(frozen=True)
class Input:
    """What the rows run along: the first drive's variable, or in a timed file the time itself."""

    variable: str
    dimension: Dimension
    start: float
    speed: float
    acceleration: float = 0.0
    travel: tuple[float, float] | None = None
    """End stops."""
    speed_unit: str = ""


@dataclass(frozen=True)
class Drive:
    variable: str
    """A joint's, or a point's coordinate."""
    dimension: Dimension
    actuated: str
    """The variable along which its effort is supplied: its own, unless it has an actuator."""
    actuated_dimension: Dimension
    law: TimeLaw | None = None
    """In a timed file, unless it follows the first drive."""
    travel: tuple[float, float] | None = None
    motor: Motor | None = None
    is_free: bool = False
    """It obeys the loads. Its law then only gives the place and the speed that it starts with."""


@dataclass(frozen=True)
class Output:
    """A column defined by a formula over other columns."""

    name: str
    formula: Formula
    description: str = ""
    is_difference: bool = False
    """The formula's forward difference over time, from each sample to the next."""


RELATIONS = {"above": ">", "at_least": "≥", "below": "<", "at_most": "≤"}


@dataclass(frozen=True)
class Requirement:
    name: str
    column: str
    relation: str
    """One of RELATIONS."""
    bound: float

    @property
    def is_floor(self) -> bool:
        return self.relation in ("above", "at_least")


@dataclass(frozen=True, eq=False)
class Mechanism:
    """A mechanism at given values of its parameters. Get one from `chasles.load`."""

    name: str
    description: str
    parameters: Mapping[str, Parameter]
    scope: Scope
    source: Mapping[str, Any]
    """The file's tables, as read."""
    point_owners: Mapping[str, int]
    bodies: Mapping[int, Body]
    joints: tuple[Joint, ...]
    contacts: Mapping[int, Contact]
    """By the index of their joints."""
    couplings: tuple[Coupling, ...]
    point_couplings: tuple[Coupling, ...]
    """Further drives that tie a point's coordinate, which no joint has, to another variable."""
    input: Input
    drives: tuple[Drive, ...]
    near: Mapping[str, Vector]
    branch: int = 1
    same_side: bool = False
    """The branch and the crossing that the file opens on."""
    frictions: Mapping[int, Friction] = field(default_factory=dict)
    """By the index of their joints."""
    gravity: Vector = ORIGIN
    inertias: Mapping[int, Inertia] = field(default_factory=dict)
    loads: tuple[Load, ...] = ()
    outputs: Mapping[str, Output] = field(default_factory=dict)
    requirements: tuple[Requirement, ...] = ()
    binder: Binder[dict[str, Any]] | None = None
    """Gives the fields that depend on the parameters, at other values of them."""
    overrides: Mapping[str, float] = field(default_factory=dict)
    original: "Mechanism | None" = None
    """The same file without overrides. It numbers the branches, so they hold as values change."""
    _derived: dict[object, Any] = field(default_factory=dict, init=False)

    def with_fields(self, values: Mapping[str, Any]) -> "Mechanism":
        """What `dataclasses.replace` gives, in a fifth of the time, for a slider's sake."""
        changed = object.__new__(Mechanism)
        own = vars(self)
        vars(changed).update({name: own[name] for name in _FIELDS}, **values, _derived={})
        return changed

    def __repr__(self) -> str:
        return f"<Mechanism {self.name!r}: {len(self.bodies)} bodies, {len(self.joints)} joints>"

    @cached_property
    def freedoms(self) -> tuple[Freedom, ...]:
        return tuple(freedom for joint in self.joints for freedom in joint.freedoms)

    @cached_property
    def variable_index(self) -> dict[str, int]:
        if self.original:
            return self.original.variable_index
        return {freedom.variable: index for index, freedom in enumerate(self.freedoms)}

    @cached_property
    def size(self) -> float:
        """A typical length, which tolerances are scaled by: the widest body's extent."""
        extents = [body.extent for body in self.bodies.values()]
        offsets = [math.hypot(*freedom.offset) for freedom in self.freedoms]
        return max(extents + offsets + [each.size for each in self.contacts.values()]) or 0.1

    @property
    def cams(self) -> dict[int, Contact]:
        return {index: contact for index, contact in self.contacts.items() if contact.is_closed}

    @property
    def meshes(self) -> list[Mesh | None]:
        """One for each coupling."""
        return [coupling.mesh for coupling in self.couplings]

    @property
    def coupled_variables(self) -> set[str]:
        return {name for coupling in self.couplings for name in coupling.variables}

    @property
    def has_losses(self) -> bool:
        return bool(self.frictions) or any(mesh.efficiency < 1 for mesh in self.meshes if mesh)

    @property
    def is_free(self) -> bool:
        return any(drive.is_free for drive in self.drives)

    @property
    def driven_variables(self) -> list[str]:
        return [drive.variable for drive in self.drives]

    def driven_point(self, variable: str) -> tuple[str, int] | None:
        """The point and the axis that a drive's variable stands for, unless it is a joint's."""
        if variable in self.variable_index:
            return None
        return variable[:-2], "xyz".index(variable[-1])

    @property
    def input_joint(self) -> Joint | None:
        """That of the first drive, or of its actuator."""
        names = (name for drive in self.drives[:1] for name in (drive.variable, drive.actuated))
        return next((self.joint_of(name) for name in names if name in self.variable_index), None)

    @property
    def is_plain(self) -> bool:
        """Its input, and every drive's variable, is a joint's."""
        return self.input.variable in self.variable_index and not self.point_couplings

    @property
    def duration(self) -> float:
        """Zero unless the file is timed."""
        return self.input.travel[1] if self.input.dimension == TIME and self.input.travel else 0.0

    def lasting(self, duration: float) -> "Mechanism":
        """The same timed mechanism, whose laws go on for that long."""
        the_input = replace(self.input, travel=(0.0, duration))
        return self.with_fields({"input": the_input, "original": self.original or self})

    def stretched(self, duration: float) -> "Mechanism":
        """The same timed motion, slowed down or sped up to take that long."""
        if self.is_free:  # it keeps its own pace
            return self.lasting(duration)
        factor = duration / self.duration
        drives = tuple(
            replace(drive, law=Stretched(drive.law, factor)) if drive.law else drive
            for drive in self.drives
        )
        return self.lasting(duration).with_fields({"drives": drives})

    @property
    def is_timed(self) -> bool:
        return self.duration > 0

    @property
    def is_structure(self) -> bool:
        """It has one row: no drive, and no duration."""
        return self.input.dimension == TIME and not self.is_timed

    @property
    def breaks(self) -> list[float]:
        """The times at which an acceleration may jump."""
        times = {time for drive in self.drives if drive.law for time in drive.law.breaks}
        return sorted(time for time in times if time <= self.duration)

    @property
    def has_dynamics(self) -> bool:
        return bool(self.inertias or self.loads)

    def name_ending(self, joint: Joint) -> str:
        """What follows the bodies' numbers in the names of a joint's rates and actions."""
        if self.drives or not is_crowded([each.bodies for each in self.joints], joint.bodies):
            return ""
        return joint.point_names[1]

    def joint_of(self, variable: str) -> Joint:
        return next(j for j in self.joints if any(f.variable == variable for f in j.freedoms))

    def point(self, name: str) -> tuple[int, Vector]:
        """The body that carries a point, and its coordinates there."""
        body = self.point_owners[name]
        return body, self.bodies[body].points[name]


_FIELDS = [each.name for each in fields(Mechanism)]


def per_mechanism(function: Callable[[Mechanism], T]) -> Callable[[Mechanism], T]:
    """Keeps what is derived from a mechanism alone, for as long as the mechanism lives."""

    @wraps(function)
    def derived(mechanism: Mechanism) -> T:
        if derived not in mechanism._derived:
            mechanism._derived[derived] = function(mechanism)
        result: T = mechanism._derived[derived]
        return result

    return derived


def keep_derived(mechanism: Mechanism, function: Callable[[Mechanism], T], value: T) -> None:
    """Gives a `per_mechanism` function a result that is already at hand."""
    mechanism._derived[function] = value


def per_file(function: Callable[[Mechanism], T]) -> Callable[[Mechanism], T]:
    """The same, for what no parameter can change: all the values of one file share it."""
    cached = per_mechanism(function)

    @wraps(function)
    def derived(mechanism: Mechanism) -> T:
        return cached(mechanism.original or mechanism)

    return derived
