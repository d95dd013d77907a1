"""Reads `[bodies]`."""

from collections.abc import Mapping

from chasles.errors import ChaslesError, suggestion
from chasles.files.section import Section
from chasles.model.mechanism import FRAME, Body
from chasles.model.units import LENGTH

MOST_BODIES = 200
MOST_POINTS = 2000
# Far beyond this, products of lengths leave the range of a float.
LONGEST = 1e12


def read_bodies(section: Section) -> dict[int, Body]:
    if len(section.table) > MOST_BODIES:
        raise ChaslesError("A file may have {limit} bodies at most.", limit=MOST_BODIES)
    bodies = {}
    point_count = 0
    for key in section.table:
        with section.blame(key):
            if not (key.isascii() and key.isdigit() and len(key) < 4 and key == str(int(key))):
                raise ChaslesError("A body's key is its number, from 0 for the frame up to 999.")
            entry = section.section(key).only(
                "name", "points", "outline", "mass", "centre", "inertia"
            )
            points = entry.section("points")
            corners = entry.items("outline", [])
            point_count += len(points.table) + len(corners)
            if point_count > MOST_POINTS:
                raise ChaslesError("A file may have {limit} points at most.", limit=MOST_POINTS)
            places = {name: points.vector(k, LENGTH) for name, k in points.named_keys().items()}
            outline = tuple(
                Section({"outline": c}, entry.scope, entry.place).vector("outline", LENGTH)
                for c in corners
            )
            if any(abs(part) > LONGEST for place in (*places.values(), *outline) for part in place):
                raise ChaslesError("A length may be {limit} m at most.", limit=f"{LONGEST:g}")
        bodies[int(key)] = Body(int(key), entry.text("name", ""), places, outline)
    if FRAME not in bodies:
        raise ChaslesError("Body 0, the frame, is missing.").at(section.place)
    return dict(sorted(bodies.items()))


def body_number(written: object, bodies: Mapping[int, Body]) -> int:
    """A body given by its number or its name."""
    names = {body.name: number for number, body in bodies.items() if body.name}
    known = {str(number): number for number in bodies} | names
    if str(written) not in known:
        hint = suggestion(str(written), known)
        raise ChaslesError("Unknown body '{name}'. {hint}", name=written, hint=hint)
    return known[str(written)]
