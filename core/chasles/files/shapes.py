"""Reads a body's `shapes`."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import TypeVar

from chasles.arrays import Array, Vector
from chasles.errors import ChaslesError
from chasles.files.section import Section, one_of
from chasles.model.binding import Derived, tuple_of
from chasles.model.outlines import Corners, simple_outline
from chasles.model.shapes import Box, Cylinder, Extrusion, Form, Shape, Sphere
from chasles.model.units import LENGTH

MOST_SHAPES = 60
MOST_CORNERS = 200
# Far beyond this, products of lengths leave the range of a float.
LONGEST = 1e12
Points = Mapping[str, Derived[Vector]]
Lengths = TypeVar("Lengths", bound=Sequence[float])
_KEYS = {
    "box": ("centre", "size"),
    "cylinder": ("from", "to", "radius"),
    "tube": ("from", "to", "radius", "inner_radius"),
    "sphere": ("centre", "radius"),
    "extrusion": ("from", "to", "outline"),
}


def read_shapes(body: Section, points: Points) -> list[Derived[Shape]]:
    entries = body.sections("shapes")
    if len(entries) > MOST_SHAPES:
        error = ChaslesError("A body may have {limit} shapes at most.", limit=MOST_SHAPES)
        raise error.at((*body.place, "shapes"))
    return [Derived(Shape, _form(entry, points), _colour(entry)) for entry in entries]


def _form(entry: Section, points: Points) -> Derived[Form]:
    kind = entry.choice("kind", _KEYS)
    entry.only("kind", "colour", "density", *_KEYS[kind])
    if kind == "box":
        sides = [entry.above_zero(side, "size") for side in entry.quantities("size", LENGTH, 3)]
        return Derived(
            Box,
            _place(entry, "centre", points),
            entry.derive(within_range, tuple_of(sides), key="size"),
        )
    if kind == "sphere":
        return entry.derive(
            _sphere, _place(entry, "centre", points), entry.positive("radius", LENGTH)
        )
    ends = _place(entry, "from", points), _place(entry, "to", points)
    if kind == "extrusion":
        corners = entry.pairs("outline", (LENGTH, LENGTH), 3, MOST_CORNERS)
        return entry.derive(_extrusion, *ends, entry.derive(_outline, corners, key="outline"))
    bore = entry.positive("inner_radius", LENGTH) if kind == "tube" else 0.0
    return entry.derive(_cylinder, *ends, entry.positive("radius", LENGTH), bore)


def _place(entry: Section, key: str, points: Points) -> Derived[Vector]:
    """One of the body's points, or coordinates."""
    if not isinstance(entry.get(key), str):
        return entry.derive(within_range, entry.vector(key, LENGTH), key=key)
    with entry.blame(key):
        return points[one_of(entry.text(key), points)]


def _colour(entry: Section) -> str:
    colour = entry.text("colour", "")
    if colour and not re.fullmatch("#[0-9a-fA-F]{6}", colour):
        error = ChaslesError('Write a colour as "#rrggbb", such as "#8a929b".')
        raise error.at((*entry.place, "colour"))
    return colour.lower()


def within_range(lengths: Lengths) -> Lengths:
    if max(map(abs, lengths)) > LONGEST:
        raise ChaslesError("A length may be {limit} m at most.", limit=f"{LONGEST:g}")
    return lengths


def _sphere(centre: Vector, radius: float) -> Sphere:
    within_range([radius])
    return Sphere(centre, radius)


def _check_length(start: Vector, end: Vector) -> None:
    if not math.dist(start, end):
        raise ChaslesError("The two ends must differ.")


def _cylinder(start: Vector, end: Vector, radius: float, inner_radius: float) -> Cylinder:
    _check_length(start, end)
    within_range([radius])
    if inner_radius >= radius:
        raise ChaslesError("A tube's inner radius must be below its radius.")
    return Cylinder(start, end, radius, inner_radius)


def _outline(corners: Array) -> Corners:
    within_range(corners.ravel().tolist())
    return simple_outline(corners)


def _extrusion(start: Vector, end: Vector, corners: Corners) -> Extrusion:
    _check_length(start, end)
    return Extrusion(start, end, corners)
