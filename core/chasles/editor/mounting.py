"""Gears and cams from two clicks, with the wheels and followers that they lack."""

from typing import Any

from chasles.editor.cams import with_follower, with_profile_kind
from chasles.editor.couplings import (
    bodies_of,
    possible_couplings,
    round_length,
    usual_module,
    wheel_places,
)
from chasles.editor.edits import Edit, Spot
from chasles.editor.elements import wheels_of
from chasles.editor.laws import is_timed
from chasles.editor.saving import quantity_text
from chasles.editor.sketch import Sketch
from chasles.errors import ChaslesError, Place
from chasles.files.editing import tables_at, value_at
from chasles.model.couplings.axles import on_one_carrier
from chasles.model.couplings.gears import rolling_ratio
from chasles.model.joints import Joint
from chasles.model.mechanism import FRAME
from chasles.model.units import ANGLE, LENGTH

_FEWEST_TEETH = 6


def guide_of(sketch: Sketch, body: int) -> Joint | None:
    """Its pivot or slide on the frame."""
    own = (joint for joint in sketch.joints if set(joint.bodies) == {FRAME, body})
    return next((joint for joint in own if joint.kind in ("revolute", "prismatic")), None)


def _own_point(joint: Joint, body: int) -> str:
    return joint.point_names[joint.bodies.index(body)]


def body_at(sketch: Sketch, spot: Spot) -> int | None:
    """The moving body that is there. Of several, one that the frame guides."""
    if isinstance(spot, complex):
        return None
    bodies = [spot] if isinstance(spot, int) else sketch.carriers(spot)
    moving = (body for body in bodies if body != FRAME)
    return max(moving, key=lambda body: (guide_of(sketch, body) is not None, body), default=None)


def _wheel_at(edit: Edit, spot: Spot) -> int:
    if body := body_at(edit.sketch, spot):
        return body
    assert not isinstance(spot, int)
    return edit.wheel(spot)


def add_gears(edit: Edit, first: Spot, second: Spot) -> Place:
    """Two wheels in mesh, or a pinion and a rack. An empty place gets a new wheel."""
    driver = _wheel_at(edit, first)
    pair = driver, _wheel_at(edit, _whole_teeth_away(edit.sketch, driver, second))
    sketch = edit.sketch
    if pair[0] == pair[1]:
        raise ChaslesError("A wheel cannot mesh with itself: click another body, or further away.")
    coupled = (table for _, table in tables_at(sketch.source, "couplings") if "bodies" in table)
    if any(set(bodies_of(sketch, table)) == set(pair) for table in coupled):
        raise ChaslesError(
            "Bodies {first} and {second} are coupled already.", first=pair[0], second=pair[1]
        )
    offered = possible_couplings(sketch, pair[::-1]) | possible_couplings(sketch, pair)
    if not (table := offered.get("gear") or offered.get("rack")):
        raise ChaslesError(
            "Gears need two bodies that turn on the frame, or on one same body. For a rack, one "
            "of them slides past the other's pivot."
        )
    if table["kind"] == "gear":
        table["teeth"] = _teeth(sketch, table)
    return edit.append("couplings", table | _phase(edit, table))


def _whole_teeth_away(sketch: Sketch, body: int, spot: Spot) -> Spot:
    """A new wheel takes the module of the one that it meshes with, which sets their distance."""
    wheel = next((w for w in wheels_of(sketch) if w.body == body and w.teeth), None)
    if wheel is None or not isinstance(spot, complex) or spot == wheel.centre:
        return spot
    ray, step = spot - wheel.centre, wheel.radius / wheel.teeth
    return wheel.centre + ray / abs(ray) * step * max(round(abs(ray) / step), 1)


def _teeth(sketch: Sketch, table: Any) -> list[int]:
    """A wheel that has teeth keeps them. Otherwise the second is twice the first."""
    pair = table["bodies"]
    first, second = map(sketch.at, pair, wheel_places(sketch, table))
    distance = abs(second - first)
    toothed = {wheel.body: wheel for wheel in wheels_of(sketch) if wheel.teeth}
    for side, body in enumerate(pair):
        if wheel := toothed.get(body):
            other = round(wheel.teeth * (distance / wheel.radius - 1))
            if other >= _FEWEST_TEETH:
                return [other, wheel.teeth] if side else [wheel.teeth, other]
    total = round(2 * distance / usual_module(distance))
    return [round(total / 3), total - round(total / 3)]


def _phase(edit: Edit, table: Any) -> dict[str, Any]:
    """So that the two bodies stay as they were drawn."""
    sketch = edit.sketch
    size = max(body.extent for body in sketch.bodies.values()) or 1.0
    mountings = on_one_carrier(sketch.joints, bodies_of(sketch, table), size)
    assert mountings is not None
    first, second = (mounting.seat(sketch.joints) for mounting in mountings)
    if second.slides:
        ratio = rolling_ratio((first, second), sketch.scope.quantity(table["radius"], LENGTH))
    else:
        ratio = -float(first.axis @ second.axis) * table["teeth"][0] / table["teeth"][1]
    leader, follower = (
        sum(weight * edit.value_of(name) for name, weight in each.coordinate.weights.items())
        + each.coordinate.offset
        for each in mountings
    )
    phase = round(follower - ratio * leader, 9)
    dimension = LENGTH if second.slides else ANGLE
    return {"phase": quantity_text(phase, dimension, digits=7)} if phase else {}


def check_cam(sketch: Sketch, spot: Spot) -> None:
    if (body := body_at(sketch, spot)) and not (
        (guide := guide_of(sketch, body)) and guide.kind == "revolute"
    ):
        raise ChaslesError(
            "A cam turns on the frame: click a body that is pinned to it, or an empty place."
        )


def add_cam(edit: Edit, centre: Spot, tip: str | complex) -> Place:
    """A rise, a dwell and a return, under a roller. An empty place gets a sliding follower."""
    check_cam(edit.sketch, centre)
    cam = _wheel_at(edit, centre)
    pivot = guide_of(edit.sketch, cam)
    assert pivot is not None
    axle = _own_point(pivot, cam)
    place = edit.sketch.places[tip] if isinstance(tip, str) else tip
    if not (ray := place - edit.sketch.at(cam, axle)):
        raise ChaslesError("The follower must be away from the cam's pivot.")
    if isinstance(tip, complex):
        tip = edit.rod(tip, ray)
    follower = body_at(edit.sketch, tip)
    guide = guide_of(edit.sketch, follower) if follower and follower != cam else None
    if not (follower and guide):
        raise ChaslesError(
            "A follower turns or slides on the frame: click a point of such a body, or an empty "
            "place."
        )
    if guide.kind == "revolute" and _own_point(guide, follower) == tip:
        raise ChaslesError("Click where the follower touches the cam, away from its own pivot.")
    joints, driven = edit.sketch.joints, edit.sketch.input_joint
    if driven == joints.index(guide) and not is_timed(edit.source):
        edit.drive(joints.index(pivot))
    table = {"kind": "cam", "bodies": [cam, follower], "at": [axle, tip]}
    axis = {} if abs(pivot.axis[2]) == 1 else {"axis": list(pivot.axis)}
    joint, index = ("joints", len(joints)), len(joints)
    edit.append("joints", table | axis | {"profile": round_length(abs(ray))})
    edit.rewrite(with_follower(edit.sketch, index, joint, "roller"))
    edit.rewrite(with_profile_kind(edit.sketch, index, joint, "moves"))
    return joint


def delete_element(edit: Edit, place: Place) -> None:
    """A bare wheel goes with its last mesh or profile, unless it is the input."""
    table = value_at(edit.source, place)
    bodies = bodies_of(edit.sketch, table) if "bodies" in table and place[0] != "loads" else ()
    edit.remove(place)
    for body in bodies:
        sketch = edit.sketch
        own = [index for index, joint in enumerate(sketch.joints) if body in joint.bodies]
        tables = (each for _, each in tables_at(sketch.source, "couplings") if "bodies" in each)
        is_used = any(body in bodies_of(sketch, each) for each in tables)
        is_bare = body > FRAME and len(sketch.bodies[body].points) == 1 and len(own) == 1
        if is_bare and not is_used and own != [sketch.input_joint]:
            (name,) = sketch.bodies[body].points
            edit.delete_body(body)
            if sketch.carriers(name) == [FRAME, body] and not any(
                name in joint.point_names for joint in edit.sketch.joints
            ):
                edit.delete_point(name)
