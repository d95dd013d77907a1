"""Reads `[bodies]`."""

from collections.abc import Mapping
from dataclasses import dataclass

from chasles.arrays import Vector
from chasles.errors import ChaslesError, suggestion
from chasles.files.section import Section
from chasles.files.shapes import ShapeEntry, read_shapes, within_range
from chasles.model.binding import Derived, dict_of, tuple_of
from chasles.model.mechanism import FRAME, Body
from chasles.model.units import LENGTH

MOST_BODIES = 200
MOST_POINTS = 2000


@dataclass(frozen=True)
class BodyEntry:
    body: Derived[Body]
    points: Mapping[str, Derived[Vector]]
    shapes: list[ShapeEntry]


def read_bodies(section: Section) -> dict[int, BodyEntry]:
    if len(section.table) > MOST_BODIES:
        raise ChaslesError("A file may have {limit} bodies at most.", limit=MOST_BODIES)
    bodies = {}
    point_count = 0
    for key in section.table:
        with section.blame(key):
            if not (key.isascii() and key.isdigit() and len(key) < 4 and key == str(int(key))):
                raise ChaslesError("A body's key is its number, from 0 for the frame up to 999.")
            entry = section.section(key).only(
                "name", "points", "outline", "shapes", "density", "mass", "centre", "inertia"
            )
            points = entry.section("points")
            corners = entry.items("outline", [])
            point_count += len(points.table) + len(corners)
            if point_count > MOST_POINTS:
                raise ChaslesError("A file may have {limit} points at most.", limit=MOST_POINTS)
        places = {
            name: entry.derive(within_range, points.vector(written, LENGTH))
            for name, written in points.named_keys().items()
        }
        rows = (Section({"outline": corner}, entry.scope, entry.place) for corner in corners)
        outline = [entry.derive(within_range, row.vector("outline", LENGTH)) for row in rows]
        name, shapes = entry.text("name", ""), read_shapes(entry, places)
        makers = tuple_of([shape.maker() for shape in shapes])
        body = Derived(Body, int(key), name, dict_of(places), tuple_of(outline), makers)
        bodies[int(key)] = BodyEntry(body, places, shapes)
    if FRAME not in bodies:
        raise ChaslesError("Body 0, the frame, is missing.").at(section.place)
    return dict(sorted(bodies.items()))


def as_written(entries: Mapping[int, BodyEntry]) -> dict[int, Body]:
    """At the file's own values."""
    return {number: entry.body.value for number, entry in entries.items()}


def body_number(written: object, bodies: Mapping[int, Body]) -> int:
    """A body given by its number or its name."""
    names = {body.name: number for number, body in bodies.items() if body.name}
    known = {str(number): number for number in bodies} | names
    if str(written) not in known:
        hint = suggestion(str(written), known)
        raise ChaslesError("Unknown body '{name}'. {hint}", name=written, hint=hint)
    return known[str(written)]
