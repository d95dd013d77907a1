"""New gears, belts, cables and Geneva drives, sized to the bodies that they join."""

import math
from collections.abc import Iterator
from itertools import permutations
from typing import Any

from chasles.arrays import cross, norm, round_below
from chasles.editor.saving import quantity_text
from chasles.editor.sketch import Sketch
from chasles.errors import ChaslesError, Place
from chasles.files.editing import tables_at, value_at, with_value
from chasles.model.couplings.axles import on_one_carrier
from chasles.model.couplings.mesh import Seat
from chasles.model.units import LENGTH, PURE
from chasles.tolerances import SLACK

COUPLING_KINDS = ("gear", "worm", "rack", "belt", "chain", "cable", "geneva")
# Pairs are searched among the last bodies only, so that a large file's menu opens at once.
_SEARCHED_BODIES = 12
_FEWEST_TEETH = 25

Table = dict[str, Any]


def round_length(value: float) -> Any:
    return quantity_text(float(f"{value:.3g}"), LENGTH, digits=3)


def possible_couplings(sketch: Sketch, pair: tuple[int, int]) -> dict[str, Table]:
    """A table that works for each kind that the two bodies' axes allow."""
    size = max(body.extent for body in sketch.bodies.values()) or 1.0
    found = on_one_carrier(sketch.joints, pair, size) if pair[0] != pair[1] else None
    if found is None:
        return {}
    first, second = (mounting.seat(sketch.joints) for mounting in found)
    keys = {} if first.slides else _keys(first, second, size)
    return {kind: {"kind": kind, "bodies": list(pair), **own} for kind, own in keys.items()}


def _keys(first: Seat, second: Seat, size: float) -> dict[str, Table]:
    between, normal = second.centre - first.centre, cross(first.axis, second.axis)
    is_square = abs(first.axis @ second.axis) < SLACK
    if not second.slides and norm(normal) < SLACK:
        distance = float(norm(cross(between, first.axis)))
        return {
            "gear": {"teeth": [20, 40]},
            "belt": {"radii": [round_length(distance / 6), round_length(distance / 3)]},
            "chain": {"teeth": [15, 30], "pitch": round_length(distance * math.tau / 90)},
            "geneva": {"slots": 4},
        }
    gap = abs(float(between @ normal))
    if second.slides:
        radius = {"radius": round_length(gap)}
        return {"rack": radius, "cable": radius} if is_square and gap > SLACK * size else {}
    if gap <= SLACK * size:
        return {"gear": {"teeth": [20, 40]}}
    return {"worm": {"threads": 1, "teeth": 30}} if is_square else {}


def new_couplings(sketch: Sketch) -> dict[str, Table]:
    """One of each kind that can be added, between the newest bodies that nothing couples yet."""
    offered: dict[str, Table] = {}
    for pair in _free_pairs(sketch):
        offered = possible_couplings(sketch, pair) | offered
    return {kind: offered[kind] for kind in COUPLING_KINDS if kind in offered}


def _free_pairs(sketch: Sketch) -> Iterator[tuple[int, int]]:
    tables = (table for _, table in tables_at(sketch.source, "couplings"))
    taken = [set(bodies_of(sketch, table)) for table in tables if "bodies" in table]
    pairs = permutations(sorted(sketch.bodies)[-_SEARCHED_BODIES:], 2)
    ordered = sorted(pairs, key=lambda pair: (0 in pair, -max(pair), pair[0] > pair[1], -min(pair)))
    return (pair for pair in ordered if set(pair) not in taken)


def bodies_of(sketch: Sketch, table: Any) -> tuple[int, int]:
    """By their numbers, though the file may use their names."""
    numbers: dict[object, int] = {body.name: number for number, body in sketch.bodies.items()}
    numbers |= {key: number for number in sketch.bodies for key in (number, str(number))}
    first, second = (numbers.get(body, -1) for body in table["bodies"])
    return first, second


def with_coupling(sketch: Sketch, place: Place, kind: str, pair: tuple[int, int]) -> Any:
    """A coupling gets another kind or other bodies. It keeps its keys if its kind still fits."""
    old, possible = value_at(sketch.source, place), possible_couplings(sketch, pair)
    if not possible:
        raise ChaslesError(
            "No one body holds an axis of body {first} and a different one of body {second}.",
            first=pair[0],
            second=pair[1],
        )
    table = possible.get(kind) or next(iter(possible.values()))
    if table["kind"] == old.get("kind"):
        if pair == bodies_of(sketch, old):
            return sketch.source
        # These depend on where the old bodies were.
        lost = ("bodies", "at", "radii", *(() if kind == "rack" else ("module",)))
        table = {"kind": kind, "bodies": list(pair)} | (table if "radii" in old else {})
        table |= {key: value for key, value in old.items() if key not in lost}
    return with_value(sketch.source, place, table)


def usual_module(length: float) -> float:
    """A round module that gives 25 to 60 teeth to a wheel of that diameter."""
    return round_below(length / _FEWEST_TEETH)


def with_rack_sizing(sketch: Sketch, place: Place, key: str) -> Any:
    """`key` is radius or teeth. The pinion keeps its size, to the nearest tooth."""
    table, quantity = value_at(sketch.source, place), sketch.scope.quantity
    if key in table:
        return sketch.source
    if key == "radius":
        radius = quantity(table["teeth"], PURE) * quantity(table["module"], LENGTH) / 2
        sizes = {"radius": quantity_text(radius, LENGTH)}
    else:
        diameter = 2 * quantity(table["radius"], LENGTH)
        module = usual_module(diameter)
        sizes = {"teeth": round(diameter / module), "module": round_length(module)}
    kept = {k: value for k, value in table.items() if k not in ("radius", "teeth", "module")}
    return with_value(sketch.source, place, kept | sizes)


def with_wheel_place(sketch: Sketch, place: Place, side: int, point: str) -> Any:
    """The other wheel stays where it is: at its own joint, unless the file says."""
    table = value_at(sketch.source, place)
    at = wheel_places(sketch, table)
    at[side] = point
    return with_value(sketch.source, (*place, "at"), at)


def wheel_places(sketch: Sketch, table: Any) -> list[str]:
    pair, given = bodies_of(sketch, table), table.get("at", [])
    given = [given] if isinstance(given, str) else list(given)
    size = max(body.extent for body in sketch.bodies.values()) or 1.0
    own = []
    for mounting in on_one_carrier(sketch.joints, pair, size) or ():
        joint = sketch.joints[mounting.path[-1]]
        own.append(joint.point_names[joint.bodies.index(mounting.part)])
    return given + (own or ["", ""])[len(given) :]
