"""Reads a body's `shapes`."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

import numpy as np

from chasles.arrays import Vector
from chasles.errors import ChaslesError
from chasles.files.section import Section, one_of
from chasles.model.binding import Binder, Derived, dict_of, tuple_of
from chasles.model.outlines import simple_outline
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


class ShapeEntry:
    """A shape's lengths are read at once, and checked only when it is made of them."""

    def __init__(self, entry: Section, points: Points) -> None:
        self.entry, self.kind = entry, entry.choice("kind", _KEYS)
        entry.only("kind", "colour", "density", *_KEYS[self.kind])
        self.colour = _colour(entry)
        self.lengths = dict_of({key: _length(entry, key, points) for key in _KEYS[self.kind]})
        if self.lengths.is_constant:
            self.checked()

    def checked(self) -> Derived[Shape]:
        """It refuses the values at which it cannot exist."""
        return self.entry.derive(self._make, self.lengths)

    def maker(self) -> Derived[Callable[[], Shape]]:
        """It refuses nothing until it is called, so a file opens whatever its sliders were."""
        return Derived(self._later, Binder(self.lengths).deferred())

    def _later(self, lengths: Callable[[], dict[str, Any]]) -> Callable[[], Shape]:
        return lambda: self._make(lengths())

    def _make(self, given: dict[str, Any]) -> Shape:
        lengths = {}
        for key, value in given.items():
            with self.entry.blame(key):
                lengths[key] = _checked(key, value)
        return Shape(_form(self.kind, lengths), self.colour)


def read_shapes(body: Section, points: Points) -> list[ShapeEntry]:
    entries = body.sections("shapes")
    if len(entries) > MOST_SHAPES:
        error = ChaslesError("A body may have {limit} shapes at most.", limit=MOST_SHAPES)
        raise error.at((*body.place, "shapes"))
    return [ShapeEntry(entry, points) for entry in entries]


def _length(entry: Section, key: str, points: Points) -> Derived[Any]:
    if key == "size":
        return tuple_of(entry.quantities(key, LENGTH, 3))
    if key == "outline":
        return entry.pairs(key, (LENGTH, LENGTH), 3, MOST_CORNERS)
    if key.endswith("radius"):
        return entry.quantity(key, LENGTH)
    return _place(entry, key, points)


def _checked(key: str, value: Any) -> Any:
    numbers = within_range(np.ravel(value).tolist())
    if (key == "size" or key.endswith("radius")) and min(numbers) <= 0:
        raise ChaslesError("This must be above zero.")
    return simple_outline(value) if key == "outline" else value


def _form(kind: str, lengths: dict[str, Any]) -> Form:
    if kind == "box":
        return Box(lengths["centre"], lengths["size"])
    if kind == "sphere":
        return Sphere(lengths["centre"], lengths["radius"])
    start, end = lengths["from"], lengths["to"]
    if not math.dist(start, end):
        raise ChaslesError("The two ends must differ.")
    if kind == "extrusion":
        return Extrusion(start, end, lengths["outline"])
    bore = lengths.get("inner_radius", 0.0)
    if bore >= lengths["radius"]:
        raise ChaslesError("A tube's inner radius must be below its radius.")
    return Cylinder(start, end, lengths["radius"], bore)


def _place(entry: Section, key: str, points: Points) -> Derived[Vector]:
    """One of the body's points, or coordinates."""
    if not isinstance(entry.get(key), str):
        return entry.vector(key, LENGTH)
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
