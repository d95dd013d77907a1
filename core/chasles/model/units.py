"""Dimensions, the units that are read, and the units that results are shown in."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from chasles.errors import Figures, Message


class Dimension(NamedTuple):
    """Exponents. The angle's is soft: it picks a unit, but radius × angle is still a length."""

    length: float = 0
    mass: float = 0
    time: float = 0
    angle: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        return Dimension(*(a + b * power for a, b in zip(self, other, strict=True)))

    def per_second(self, order: int = 1) -> "Dimension":
        return self._replace(time=self.time - order)

    def fits(self, other: "Dimension") -> bool:
        return self[:3] == other[:3]


PURE = Dimension()
LENGTH = Dimension(length=1)
MASS = Dimension(mass=1)
TIME = Dimension(time=1)
ANGLE = Dimension(angle=1)
SPEED = LENGTH.per_second()
ACCELERATION = LENGTH.per_second(2)
ANGULAR_SPEED = ANGLE.per_second()
ANGULAR_ACCELERATION = ANGLE.per_second(2)
INERTIA = Dimension(2, 1)
DENSITY = Dimension(-3, 1)
FORCE = Dimension(1, 1, -2)
TORQUE = Dimension(2, 1, -2)
ENERGY = TORQUE.times(ANGLE)
POWER = Dimension(2, 1, -3)
PRESSURE = Dimension(-1, 1, -2)

DEGREE = math.pi / 180

_READ: dict[Dimension, dict[str, float]] = {
    PURE: {"%": 0.01},
    LENGTH: {"nm": 1e-9, "um µm μm": 1e-6, "mm": 1e-3, "cm": 1e-2, "dm": 0.1, "m": 1, "km": 1e3}
    | {"in inch": 0.0254, "ft": 0.3048},
    ANGLE: {"rad rd": 1, "deg ° º degree degrees degré degrés": DEGREE}
    | {"turn turns tr tour tours rev": math.tau},
    TIME: {"ms": 1e-3, "s sec": 1, "min mn": 60, "h": 3600},
    ANGULAR_SPEED: {"rpm RPM": math.tau / 60, "Hz": math.tau},
    MASS: {"g": 1e-3, "kg": 1, "lb": 0.45359237},
    FORCE: {"N": 1, "daN": 10, "kN": 1e3, "lbf": 4.4482216152605},
    TORQUE: {"Nm": 1},
    ENERGY: {"J": 1, "kJ": 1e3},
    POWER: {"W": 1, "kW": 1e3},
    PRESSURE: {"Pa": 1, "kPa": 1e3, "bar": 1e5, "MPa": 1e6},
}
UNITS: dict[str, tuple[float, Dimension]] = {
    spelling: (factor, dimension)
    for dimension, units in _READ.items()
    for spellings, factor in units.items()
    for spelling in spellings.split()
}


@dataclass(frozen=True)
class Unit:
    name: str
    """In ASCII, as a table's header has it; reads back as the same unit."""
    factor: float = 1.0
    """One of it, in SI."""

    @property
    def symbol(self) -> str:
        """As it is printed."""
        text = self.name.replace("^2", "²").replace("^3", "³").replace("^4", "⁴")
        return text.replace("*", "·").replace("deg", "°").replace("um", "µm")


_SI_NAMES = {
    PURE: "",
    ANGLE: "rad",
    ANGULAR_SPEED: "rad/s",
    ANGULAR_ACCELERATION: "rad/s^2",
    FORCE: "N",
    TORQUE: "N*m",
    ENERGY: "J",
    POWER: "W",
    PRESSURE: "Pa",
    FORCE.times(LENGTH, -1): "N/m",
    FORCE.times(SPEED, -1): "N*s/m",
    TORQUE.times(ANGLE, -1): "N*m/rad",
    TORQUE.times(ANGULAR_SPEED, -1): "N*m*s/rad",
}
SPEED_UNITS = {
    ANGLE: (Unit("rad/s"), Unit("deg/s", DEGREE), Unit("rpm", math.tau / 60)),
    LENGTH: (Unit("mm/s", 1e-3), Unit("m/s")),
}


def si_unit(dimension: Dimension) -> Unit:
    name = _SI_NAMES.get(dimension, _SI_NAMES.get(dimension._replace(angle=0)))
    if name is not None:
        return Unit(name)
    powers = {"kg": dimension.mass, "m": dimension.length, "s": dimension.time}

    def factors(sign: int) -> list[str]:
        signed = {base: power * sign for base, power in powers.items() if power * sign > 0}
        return [base if power == 1 else f"{base}^{power:g}" for base, power in signed.items()]

    return Unit("/".join(["*".join(factors(1)) or "1", *factors(-1)]))


def usual_unit(dimension: Dimension, magnitude: float | None = None) -> Unit:
    """Degrees and millimetres, else SI. A magnitude (SI) lets lengths switch to m or µm."""
    if dimension == ANGLE:
        return Unit("deg", DEGREE)
    unit = si_unit(dimension)
    if not (dimension.length == 1 and dimension.mass == 0):
        return unit
    if magnitude is not None and magnitude >= 2:
        return unit
    if magnitude is not None and 0 < magnitude < 1e-4:
        return Unit("u" + unit.name, 1e-6)
    return Unit("m" + unit.name, 1e-3)


def format_quantity(value: float, dimension: Dimension, digits: int = 6) -> str:
    unit = usual_unit(dimension, abs(value))
    space = "" if unit.symbol in ("", "°") else " "
    return Figures(f"{value / unit.factor + 0.0:.{digits}g}{space}{unit.symbol}")


def describe(dimension: Dimension) -> Message:
    names = {
        PURE: Message("a pure number"),
        LENGTH: Message("a length"),
        ANGLE: Message("an angle"),
        MASS: Message("a mass"),
        TIME: Message("a time"),
        SPEED: Message("a linear speed"),
        ANGULAR_SPEED: Message("an angular speed"),
        ACCELERATION: Message("a linear acceleration"),
        ANGULAR_ACCELERATION: Message("an angular acceleration"),
        INERTIA: Message("a moment of inertia"),
        DENSITY: Message("a density"),
        FORCE: Message("a force"),
        TORQUE: Message("a torque"),
    }
    return names.get(dimension) or Message("a quantity in {unit}", unit=si_unit(dimension).symbol)
