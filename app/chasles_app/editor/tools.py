"""What each tool does with a press at one place and a release at another."""

from collections.abc import Callable
from dataclasses import dataclass

from chasles.editor.edits import Edit, Spot
from chasles.editor.loading import add_force, add_motor, add_spring
from chasles.editor.mounting import add_cam, add_gears, check_cam, delete_element
from chasles.editor.sketch import Sketch
from chasles.errors import ChaslesError, Message, Place
from chasles.model.joints import KINDS
from chasles.model.mechanism import FRAME
from chasles_app.editor.picking import Hit


@dataclass(frozen=True)
class Tool:
    title: Message
    hint: Message
    key: str
    use: Callable[[Edit, Hit, Hit], object] | None = None
    """If it gives a place in the file, the inspector opens there."""
    second_hint: Message | None = None
    """For a tool that takes two places: a drag, or two clicks."""
    check: Callable[[Sketch, Hit], object] | None = None
    """Raises if the first place will not do."""
    takes_a_click: bool = False
    """A click stands for both places."""

    @property
    def two_places(self) -> bool:
        return self.second_hint is not None


def _end(edit: Edit, hit: Hit) -> str | complex:
    if hit.point or hit.body is None:
        return hit.point or hit.place
    return edit.point(hit.body, hit.place)


def _point(hit: Hit) -> str:
    if hit.point is None:
        raise ChaslesError("Start from a point: the end of a link, for example.")
    return hit.point


def _check_point(_: Sketch, hit: Hit) -> None:
    _point(hit)


def _check_link(_: Sketch, hit: Hit) -> None:
    if not (hit.body or hit.wheel):
        raise ChaslesError("Start on the link that is to carry the point.")


def _check_moving(_: Sketch, hit: Hit) -> None:
    if not (hit.body or hit.wheel):
        raise ChaslesError("Start on a moving body: one of its points, a link or a wheel.")


def _check_photo(sketch: Sketch, _: Hit) -> None:
    if sketch.background is None:
        raise ChaslesError("There is no photograph yet: choose one with Photo, or drop it here.")


def _spot(hit: Hit) -> Spot:
    return hit.point or hit.body or hit.wheel or hit.place


def _anchor(edit: Edit, hit: Hit) -> str:
    """The point that is there, or a new one: on the body that is there, or else on the frame."""
    return hit.point or edit.point(hit.body or hit.wheel or FRAME, hit.place)


def _ground(edit: Edit, hit: Hit, _: Hit) -> None:
    end = _end(edit, hit)
    if isinstance(end, str):
        edit.pin(end, FRAME)
    else:
        edit.point(FRAME, end)


def _pin(edit: Edit, start: Hit, end: Hit) -> None:
    if end.point:
        edit.merge(_point(start), end.point)
    elif end.body is not None:
        edit.move(_point(start), end.place)
        edit.pin(_point(start), end.body)
    else:
        raise ChaslesError("End on another point, or on a link.")


def _slide(edit: Edit, start: Hit, end: Hit, slot: bool) -> None:
    name = _point(start)
    if end.body is None or end.point or end.body in edit.sketch.carriers(name):
        edit.slide(name, FRAME, end.place - start.place or 1, slot=slot)
        return
    along = end.along / abs(end.along)
    edit.move(name, end.place + along * ((start.place - end.place) / along).real)
    edit.slide(name, end.body, along, slot=slot)


def _tracer(edit: Edit, start: Hit, end: Hit) -> None:
    if start.point and start.point == end.point:
        edit.trace(start.point)
    else:
        edit.tracer(start.body or start.wheel or FRAME, end.place)


def _joints_at(sketch: Sketch, hit: Hit) -> list[int]:
    joints = [
        index
        for index, joint in enumerate(sketch.joints)
        if hit.point in joint.point_names and not KINDS[joint.kind].is_contact
    ]
    if not joints:
        raise ChaslesError("Click a joint.")
    # The point that a guide starts from is only that guide's if it has no joint of its own.
    return [i for i in joints if sketch.joints[i].point_names[1] == hit.point] or joints


def _input(edit: Edit, hit: Hit, _: Hit) -> None:
    """Where several joints share the point, each click takes another."""
    joints = _joints_at(edit.sketch, hit)
    edit.drive(max([i for i in joints if i != edit.sketch.input_joint] or joints))


def _motor(edit: Edit, hit: Hit, _: Hit) -> Place:
    joints, driven = _joints_at(edit.sketch, hit), edit.sketch.input_joint
    return add_motor(edit, driven if driven is not None and driven in joints else max(joints))


def _cam(edit: Edit, start: Hit, end: Hit) -> Place:
    tip = _anchor(edit, end) if end.point or end.body else end.place
    return add_cam(edit, _spot(start), tip)


def delete(edit: Edit, hit: Hit) -> None:
    if hit.element:
        delete_element(edit, hit.element)
    elif hit.point:
        edit.delete_point(hit.point)
    elif hit.body is not None:
        edit.delete_body(hit.body)
    else:
        raise ChaslesError("There is nothing to delete here.")


def _delete(edit: Edit, hit: Hit, _: Hit) -> None:
    if hit.joint is not None:
        edit.delete_joint(hit.joint)
    else:
        delete(edit, hit)


_GENERAL = {
    "move": Tool(Message("Move"), Message("Drag a point. Click any part to inspect it."), "1"),
    "delete": Tool(Message("Delete"), Message("Click any part to delete it."), "9", _delete),
}
_LINKAGE = {
    "link": Tool(
        Message("Link"),
        Message("Drag to draw a link. An end on a point or on a link is pinned there."),
        "2",
        lambda edit, start, end: edit.link(_end(edit, start), _end(edit, end)),
        Message("Now its other end."),
    ),
    "ground": Tool(
        Message("Ground"), Message("Click a point to pin it to the frame."), "3", _ground
    ),
    "pin": Tool(
        Message("Pin"),
        Message("Drag a point onto another point or a link, to pin them together."),
        "4",
        _pin,
        Message("Now the point or the link to pin it to."),
        _check_point,
    ),
    "slider": Tool(
        Message("Slider"),
        Message("Drag from a point along its guide, or onto the link that it slides on."),
        "5",
        lambda edit, start, end: _slide(edit, start, end, slot=False),
        Message("Now a place along the guide, or the link that carries it."),
        _check_point,
    ),
    "slot": Tool(
        Message("Slot"),
        Message("Drag from a point along its slot, or onto the link that has the slot."),
        "6",
        lambda edit, start, end: _slide(edit, start, end, slot=True),
        Message("Now a place along the guide, or the link that carries it."),
        _check_point,
    ),
    "tracer": Tool(
        Message("Tracer"),
        Message("Click a link where you want a path traced, or drag from it to a place beside it."),
        "7",
        _tracer,
        Message("Let go at the point whose path you want."),
        _check_link,
        takes_a_click=True,
    ),
    "input": Tool(
        Message("Input"), Message("Click the joint that drives the mechanism."), "8", _input
    ),
}
_ELEMENTS = {
    "gear": Tool(
        Message("Gears"),
        Message("Click a body that turns on the frame, or an empty place for a new wheel."),
        "Shift+G",
        lambda edit, start, end: add_gears(edit, _spot(start), _spot(end)),
        Message("Now the body that it drives, or an empty place for the centre of a new wheel."),
    ),
    "cam": Tool(
        Message("Cam"),
        Message("Click a body that turns on the frame, or an empty place for a new cam."),
        "Shift+C",
        _cam,
        Message("Now where a rocker or a slider touches it, or an empty place for a new follower."),
        lambda sketch, hit: check_cam(sketch, _spot(hit)),
    ),
    "spring": Tool(
        Message("Spring"),
        Message("Click one end of the spring: a point, a link, or an empty place for the frame."),
        "Shift+S",
        lambda edit, start, end: add_spring(edit, _anchor(edit, start), _anchor(edit, end)),
        Message("Now its other end."),
    ),
    "force": Tool(
        Message("Force"),
        Message("Drag from a point of a moving body, in the direction of the force."),
        "Shift+F",
        lambda edit, start, end: add_force(edit, _anchor(edit, start), end.place - start.place),
        Message("Now its direction."),
        _check_moving,
    ),
    "motor": Tool(
        Message("Motor"),
        Message("Click a joint to drive it with a motor."),
        "Shift+M",
        _motor,
    ),
}
_PHOTO = {
    "photo": Tool(
        Message("Photo"),
        Message("Choose, drop or paste a photograph to trace. Drag to move it."),
        "Shift+P",
    ),
    "scale": Tool(
        Message("Scale"),
        Message("Click two places on the photograph whose true distance you know."),
        "Shift+D",
        None,
        Message("Now the second place."),
        _check_photo,
    ),
}
GROUPS = _GENERAL, _LINKAGE, _ELEMENTS, _PHOTO
TOOLS = {name: tool for group in GROUPS for name, tool in group.items()}
