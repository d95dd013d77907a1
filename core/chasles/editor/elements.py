"""Where a sketch's wheels, cams, springs, forces and motors lie, even if it does not work yet.

An unfinished file's couplings and loads have not been checked, so one that makes no sense is left
out. The inspector still lists it.
"""

import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from chasles.arrays import ORIGIN
from chasles.editor.couplings import bodies_of, wheel_places
from chasles.editor.sketch import Sketch
from chasles.errors import ChaslesError, Place
from chasles.files.bodies import body_number
from chasles.files.editing import tables_at
from chasles.files.loads import load_kind
from chasles.files.section import Section, one_of
from chasles.model.joints import freedoms_by_name
from chasles.model.mechanism import FRAME
from chasles.model.names import canonical
from chasles.model.units import FORCE, LENGTH, PURE


class Disc(NamedTuple):
    """A pitch circle, or the circle of a cam that passes through its follower."""

    place: Place
    body: int
    centre: complex
    radius: float
    teeth: int = 0


class Coil(NamedTuple):
    place: Place
    start: complex
    end: complex
    is_damper: bool


class Arrow(NamedTuple):
    place: Place
    start: complex
    direction: complex


class MotorMark(NamedTuple):
    place: Place
    centre: complex


Element = Disc | Coil | Arrow | MotorMark


def elements_of(sketch: Sketch) -> list[Element]:
    if not sketch.plane:
        return []
    found: list[Element] = [*wheels_of(sketch)]
    for index, joint in enumerate(sketch.joints):
        if joint.kind == "cam":
            centre, tip = map(sketch.at, joint.bodies, joint.point_names)
            found.append(Disc(("joints", index), joint.bodies[0], centre, abs(tip - centre)))
    for place, table in tables_at(sketch.source, "loads"):
        with suppress(ChaslesError):
            found += _load(sketch, Section(table, sketch.scope, place))
    for place, table in tables_at(sketch.source, "drive"):
        if "motor" in table and (number := motor_joint(sketch, table)) is not None:
            joint = sketch.joints[number]
            centre = sketch.at(joint.bodies[0], joint.point_names[0])
            found.append(MotorMark((*place, "motor"), centre))
    return found


def motor_joint(sketch: Sketch, drive: Mapping[str, Any]) -> int | None:
    """The index of the joint that supplies a drive's effort."""
    name = canonical(str(drive.get("actuator", drive.get("variable"))))
    freedom = freedoms_by_name(sketch.joints).get(name)
    return next((i for i, joint in enumerate(sketch.joints) if freedom in joint.freedoms), None)


def wheels_of(sketch: Sketch) -> list[Disc]:
    found: list[Disc] = []
    for place, table in tables_at(sketch.source, "couplings"):
        with suppress(ChaslesError):
            found += _wheels(sketch, Section(table, sketch.scope, place))
    return found


def _point(sketch: Sketch, body: object, name: object) -> complex:
    number = body_number(body, sketch.bodies)
    return sketch.at(number, one_of(str(name), sketch.bodies[number].points))


def _wheels(sketch: Sketch, section: Section) -> list[Disc]:
    for body in section.items("bodies", None, 2):
        body_number(body, sketch.bodies)
    pair, counts = bodies_of(sketch, section.table), [0, 0]
    names = wheel_places(sketch, {"bodies": pair})
    centres = [_point(sketch, body, name) for body, name in zip(pair, names, strict=True)]
    if "radii" in section:
        radii = [each.value for each in section.quantities("radii", LENGTH, 2)]
    elif "radius" in section:
        radii = [section.quantity("radius", LENGTH).value]
    elif not isinstance(section.get("teeth"), list):
        module = section.quantity("module", LENGTH).value
        radii = [section.quantity("teeth", PURE).value * module / 2]
    elif "pitch" in section:
        pitch = section.quantity("pitch", LENGTH).value
        radii = [each.value * pitch / math.tau for each in section.quantities("teeth", PURE, 2)]
    else:
        counts = [round(each.value) for each in section.quantities("teeth", PURE, 2)]
        span = abs(counts[1] - counts[0]) if section.flag("internal", False) else sum(counts)
        radii = [abs(centres[1] - centres[0]) * count / (span or 1) for count in counts]
    wheels = zip(pair, centres, radii, counts, strict=False)
    return [Disc(section.place, *wheel) for wheel in wheels if wheel[2] > 0]


def _load(sketch: Sketch, section: Section) -> list[Element]:
    kind = load_kind(section.text("kind"))
    if kind in ("spring", "damper"):
        ends = zip(section.items("bodies", None, 2), section.items("at", None, 2), strict=True)
        start, end = (_point(sketch, *each) for each in ends)
        return [Coil(section.place, start, end, kind == "damper")]
    if kind != "force" or sketch.plane is None:
        return []
    body = body_number(section.get("body"), sketch.bodies)
    if isinstance(section.get("at"), str):
        start = _point(sketch, body, section.get("at"))
    else:
        origin, heading = sketch.poses[body]
        start = origin + heading * sketch.plane.project(section.vector("at", LENGTH).value)
    key = "direction" if "direction" in section else "value"
    way = sketch.plane.project(section.direction(key, ORIGIN).value)
    way *= sketch.poses[body_number(section.get("basis", FRAME), sketch.bodies)][1]
    with suppress(ChaslesError):  # one that varies is drawn along its direction
        way *= math.copysign(1, section.quantity("value", FORCE).value)
    return [Arrow(section.place, start, way / abs(way))] if way else []
