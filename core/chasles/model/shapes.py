"""The simple solids that a body may be made of. Each is in its body's basis."""

from dataclasses import dataclass

from chasles.arrays import Vector


@dataclass(frozen=True)
class Box:
    """Its edges lie along the body's axes."""

    centre: Vector
    size: Vector


@dataclass(frozen=True)
class Cylinder:
    start: Vector
    end: Vector
    radius: float
    inner_radius: float = 0.0
    """Above zero, it is a tube."""


@dataclass(frozen=True)
class Sphere:
    centre: Vector
    radius: float


@dataclass(frozen=True)
class Extrusion:
    start: Vector
    end: Vector
    outline: tuple[tuple[float, float], ...]
    """From `start`, along the `perpendiculars` of the axis: x and y for z, y and z for x."""


Form = Box | Cylinder | Sphere | Extrusion


@dataclass(frozen=True)
class Shape:
    form: Form
    colour: str = ""
    """As `#rrggbb`. Empty for the body's own."""
