"""The editor's operations on a sketch. Each leaves new tables in `Edit.finished()`."""

import cmath
import math
import re
from contextlib import suppress
from string import ascii_uppercase
from typing import Any

from chasles.editor.saving import quantity_text, with_parameter
from chasles.editor.sketch import Sketch
from chasles.editor.tables import fresh_name, renamed_point, without_dangling
from chasles.errors import ChaslesError, Place
from chasles.files.editing import tables_at, value_at, with_value
from chasles.files.parameters import resolve_overrides
from chasles.files.reader import read_mechanism
from chasles.model.joints import Move
from chasles.model.mechanism import FRAME
from chasles.model.names import canonical
from chasles.model.units import ANGLE, LENGTH

# Places that differ by less are one place, give or take the rounding of the file.
_SAME_PLACE = 3e-11


def millimetres(value: float) -> float | int:
    rounded = float(f"{round(value * 1000, 8):.12g}")
    return int(rounded) if rounded.is_integer() else rounded


class Edit:
    def __init__(self, sketch: Sketch) -> None:
        if sketch.plane is None:
            raise ChaslesError("A spatial mechanism is edited in the inspector, or as text.")
        self.sketch, self.plane = sketch, sketch.plane
        self.poses = dict(sketch.poses)
        self._keeps_hints = False
        self._reread(sketch.source)

    def _reread(self, source: Any) -> None:
        self.source = source
        self.sketch = Sketch.of(source, relaxed=False)
        self.sketch.poses = self.poses = {
            b: self.poses.get(b, (0j, 1 + 0j)) for b in self.sketch.bodies
        }

    def _put(self, place: Place, value: Any) -> None:
        self._reread(with_value(self.source, place, value))

    def _listed(self, place: complex, unit: Any = millimetres) -> list[Any]:
        parts = [0.0, 0.0, 0.0]
        parts[self.plane.axes[0]], parts[self.plane.axes[1]] = place.real, place.imag
        return [unit(part) for part in parts[: 2 if self.plane.normal == 2 else 3]]

    def _new_name(self) -> str:
        return fresh_name(ascii_uppercase, self.sketch.places)

    def _add_point(self, body: int, name: str, place: complex) -> None:
        origin, heading = self.poses[body]
        self._put(self.sketch.point_place(body, name), self._listed((place - origin) / heading))

    def _add_body(self, origin: complex, heading: complex = 1 + 0j) -> int:
        number = max(self.sketch.bodies) + 1
        self.poses[number] = origin, heading
        self._put(("bodies", str(number)), {"points": {}})
        return number

    def _add_joint(self, kind: str, first: int, second: int, at: Any, **keys: Any) -> None:
        if kind == "revolute" and self.plane.normal != 2:
            keys["axis"] = "xyz"[self.plane.normal]
        table = {"kind": kind, "bodies": [first, second], "at": at, **keys}
        self._put(("joints", len(self.sketch.joints)), table)
        if first == FRAME and kind == "revolute" and self.sketch.input_joint is None:
            self.drive(len(self.sketch.joints) - 1)

    def point(self, body: int, place: complex) -> str:
        self._add_point(body, name := self._new_name(), place)
        return name

    def tracer(self, body: int, place: complex) -> str:
        name, shown = self.point(body, place), value_at(self.source, ("display", "show"))
        self._put(("display", "traces"), [*value_at(self.source, ("display", "traces"), []), name])
        if shown is not None and "traces" not in shown:
            self._put(("display", "show"), [*shown, "traces"])
        return name

    def link(self, start: str | complex, end: str | complex) -> int:
        """A bar between two places. An end that is an existing point is pinned to it."""
        a, b = (
            self.sketch.places[end_] if isinstance(end_, str) else end_ for end_ in (start, end)
        )
        if a == b:
            raise ChaslesError("A link needs two different ends.")
        body = self._add_body(a, (b - a) / abs(b - a))
        for each, place in ((start, a), (end, b)):
            carriers = self.sketch.carriers(each) if isinstance(each, str) else []
            name = each if isinstance(each, str) else self._new_name()
            self._add_point(body, name, place)
            if carriers:
                self._add_joint("revolute", carriers[0], body, name)
        return body

    def pin(self, name: str, body: int) -> None:
        """Pins a point to one more body, or to the frame."""
        carriers = self.sketch.carriers(name)
        if body in carriers:
            raise ChaslesError("{point} is on body {body} already.", point=name, body=body)
        self._add_point(body, name, self.sketch.places[name])
        self._add_joint("revolute", min(body, carriers[0]), max(body, carriers[0]), name)

    def merge(self, name: str, target: str) -> None:
        """Brings a point onto another and pins their bodies together."""
        own, others = self.sketch.carriers(name), self.sketch.carriers(target)
        if set(own) & set(others):
            raise ChaslesError(
                "{first} and {second} are on the same body.", first=name, second=target
            )
        self.move(name, self.sketch.places[target])
        self._reread(renamed_point(self.source, name, target))
        self._add_joint("revolute", min(own[0], others[0]), max(own[0], others[0]), target)

    def slide(self, name: str, guide: int, direction: complex, *, slot: bool) -> None:
        """A slider pinned at a point, or a slot for that point, along a line of a body."""
        carriers, place = self.sketch.carriers(name), self.sketch.places[name]
        if guide in carriers:
            raise ChaslesError("{point} is on body {body} already.", point=name, body=guide)
        origin, heading = self.poses[guide]
        direction /= abs(direction)
        on_line = (
            n
            for n in self.sketch.bodies[guide].points
            if abs(((self.sketch.at(guide, n) - place) / direction).imag) < _SAME_PLACE
        )
        anchor = next(on_line, None) or self.point(
            guide, place + direction * ((origin - place) / direction).real
        )
        parts = self._listed(direction / heading, lambda part: round(part, 12) + 0.0)
        axis = next(
            ("-" * (p < 0) + a for a, p in zip("xyz", parts, strict=False) if abs(p) == 1), parts
        )
        if slot:
            pin = {"second_axis": "xyz"[self.plane.normal]} if self.plane.normal != 2 else {}
            self._add_joint("pin-slot", guide, carriers[0], [anchor, name], axis=axis, **pin)
            return
        slider = self._add_body(place, heading)
        self._add_point(slider, name, place)
        self._add_joint("revolute", carriers[0], slider, name)
        self._add_joint("prismatic", guide, slider, [anchor, name], axis=axis)

    def drive(self, joint: int) -> None:
        freedoms = self.sketch.joints[joint].freedoms
        if not freedoms:
            raise ChaslesError("A fixed joint cannot be the input.")
        place, table = [*tables_at(self.source, "drive"), (("drive",), {})][0]
        if self.sketch.input_joint != joint:
            speed = table.get("speed") if "mm/" not in str(table.get("speed")) else None
            turns = freedoms[0].move is not Move.SLIDE
            self._put(
                place,
                {
                    "variable": freedoms[0].variable,
                    "speed": (speed or "1 rad/s") if turns else "20 mm/s",
                },
            )
            self._put(("display", "marks"), None)

    def move(self, name: str, place: complex) -> None:
        self._move(name, place)
        for index in range(len(self.sketch.joints)):
            joint = self.sketch.joints[index]
            if rail := self.sketch.rail(joint):
                anchor, rider = joint.point_names
                aside = 1j * rail[1] * ((self.sketch.places[rider] - rail[0]) / rail[1]).imag
                only_here = sum(anchor in j.point_names for j in self.sketch.joints) == 1
                if (
                    abs(aside) > _SAME_PLACE
                    and only_here
                    and anchor != name
                    and joint.bodies[0] == FRAME
                ):
                    self._move(anchor, rail[0] + aside)
                elif abs(aside) > _SAME_PLACE:
                    self._move(rider, self.sketch.places[rider] - aside)

    def _move(self, name: str, place: complex) -> None:
        sketch = self.sketch
        changes = []
        for body in sketch.carriers(name):
            places = {
                other: place if other == name else sketch.at(body, other)
                for other in sketch.bodies[body].points
            }
            (first, *rest), (origin, heading) = places, self.poses[body]
            held = any(
                j.kind in ("prismatic", "fixed") and j.bodies[1] == body for j in sketch.joints
            )
            if body != FRAME:  # it keeps its first point in place, and its second on the same line
                arm = sketch.local(body, rest[0]) - sketch.local(body, first) if rest else 0j
                if arm and not held and (span := places[rest[0]] - places[first]):
                    heading = span / abs(span) * abs(arm) / arm
                self.poses[body] = origin, heading = (
                    places[first] - heading * sketch.local(body, first),
                    heading,
                )
            changes += [
                (body, other, sketch.local(body, other), (at - origin) / heading)
                for other, at in places.items()
            ]
        for body, other, old, new in changes:
            for axis, before, after in zip(
                self.plane.axes, (old.real, old.imag), (new.real, new.imag), strict=True
            ):
                if abs(after - before) > _SAME_PLACE:
                    self._set_coordinate(self.sketch.point_place(body, other), axis, after)

    def _set_coordinate(self, point: Place, axis: int, value: float) -> None:
        """A coordinate that is a parameter changes that parameter."""
        parts = [*value_at(self.source, point), 0][
            : max(axis + 1, len(value_at(self.source, point)))
        ]
        named = re.fullmatch(r"\s*(-?)\s*(\w+)\s*", str(parts[axis]))
        if named and (name := canonical(named[2])) in self.sketch.scope.values:
            changes = {name: (-1 if named[1] else 1) * millimetres(value) / 1000}
            symbols = self.sketch.scope.symbols
            with suppress(ChaslesError):
                mechanism = read_mechanism(self.source)
                changes, symbols = resolve_overrides(mechanism, changes), mechanism.scope.symbols
            for changed, number in changes.items():
                dimension = LENGTH if changed == name else symbols[changed].dimension
                self._reread(with_parameter(self.source, changed, number, dimension))
            return
        parts[axis] = millimetres(value)
        self._put(point, parts)

    def set_length(self, body: int, written: Any) -> None:
        """The distance between a body's first two points. A formula is kept as a formula."""
        # The pose of a loop that cannot close is no hint: a mended length goes back to the last.
        self._keeps_hints = not self.sketch.closes
        first, second = list(self.sketch.bodies[body].points)[:2]
        length = self.sketch.scope.quantity(written, LENGTH)
        if length <= 0:
            raise ChaslesError("This must be above zero.")
        start, arm = (
            self.sketch.local(body, first),
            self.sketch.local(body, second) - self.sketch.local(body, first),
        )
        arm = arm / abs(arm) if arm else 1
        place, is_formula = (
            self.sketch.point_place(body, second),
            bool(self.sketch.scope.formula_names(written)),
        )
        if is_formula:
            parts = list(
                zip(
                    self._listed(start),
                    self._listed(arm, lambda part: round(part, 12)),
                    strict=True,
                )
            )
            scaled = [written if share == 1 else f"{share} * ({written})" for _, share in parts]
            self._put(
                place,
                [
                    base if not share else text if not base else f"{base} mm + {text}"
                    for (base, share), text in zip(parts, scaled, strict=True)
                ],
            )
            return
        end = start + arm * length
        for axis, share, value in zip(
            self.plane.axes, (arm.real, arm.imag), (end.real, end.imag), strict=True
        ):
            if share:
                self._set_coordinate(place, axis, value)

    def name_length(self, body: int) -> str:
        """Makes that distance a parameter, which gets a slider."""
        first, second = list(self.sketch.bodies[body].points)[:2]
        length = abs(self.sketch.local(body, second) - self.sketch.local(body, first))
        name = fresh_name([f"L{body}"], self.sketch.scope.values)
        table = {"value": quantity_text(length, LENGTH, digits=12), "description": first + second}
        self._put(("parameters", name), table)
        self.set_length(body, name)
        return name

    def delete_joint(self, index: int) -> None:
        """Two bodies that shared a point there each keep a point of their own."""
        joint = self.sketch.joints[index]
        self._put(("joints", index), None)
        name = joint.point_names[1]
        apart = self._pinned_with(max(joint.bodies), name)
        if joint.point_names[0] == name and not apart.issuperset(joint.bodies):
            self._reread(renamed_point(self.source, name, self._new_name(), apart))

    def _pinned_with(self, body: int, name: str) -> set[int]:
        ends = {(body, name)}
        pairs = [
            set(zip(j.bodies, j.point_names, strict=True))
            for j in self.sketch.joints
            if not self.sketch.rail(j)
        ]
        while more := [pair for pair in pairs if len(ends & pair) == 1]:
            ends.update(*more)
        return {each for each, _ in ends}

    def delete_body(self, body: int) -> None:
        if body == FRAME:
            raise ChaslesError("The frame cannot be deleted.")
        self._detach(lambda joint: body in joint.bodies)
        self._put(("bodies", str(body)), None)

    def delete_point(self, name: str) -> None:
        """A link that is left with one end, or a slider with none, goes with it."""
        for body in self.sketch.carriers(name):
            if body != FRAME and len(self.sketch.bodies[body].points) <= 2:
                self.delete_body(body)
        self._detach(lambda joint: name in joint.point_names)
        for body in self.sketch.carriers(name):
            self._put(self.sketch.point_place(body, name), None)

    def _detach(self, doomed: Any) -> None:
        for index in reversed(range(len(self.sketch.joints))):
            if doomed(self.sketch.joints[index]):
                self._put(("joints", index), None)

    def _repin(self) -> None:
        """Bodies that still share a point stay pinned, though the one between them has gone."""
        for name in self.sketch.places:
            first, *others = self.sketch.carriers(name)
            for body in others:
                if body not in self._pinned_with(first, name):
                    self._add_joint("revolute", first, body, name)

    def finished(self) -> Any:
        """The tables, with the present pose as the start and as the hint for the branch."""
        self._repin()
        sketch, source = self.sketch, self.source
        if self._keeps_hints:
            return source
        digits = 6 - math.floor(math.log10(max(map(abs, sketch.places.values()), default=0) or 1))
        near = {
            name: self._listed(place, lambda part: millimetres(round(part, digits)))
            for name, place in sketch.places.items()
            if FRAME not in sketch.carriers(name)
        }
        crossing = value_at(source, ("assembly", "crossing"))
        source = with_value(
            source, ("assembly",), {"near": near} | ({"crossing": crossing} if crossing else {})
        )
        if value_at(source, ("display", "input")) is not None:
            source = with_value(source, ("display", "input"), None)
        if sketch.input_joint is None:
            return without_dangling(with_value(source, ("drive",), None))
        place, table = tables_at(source, "drive")[0]
        if (
            start := self._input_value(canonical(table["variable"]), table.get("start", 0))
        ) is not None:
            source = with_value(source, (*place, "start"), start)
        return without_dangling(source)

    def _input_value(self, variable: str, before: Any) -> Any:
        joint = self.sketch.joints[self.sketch.input_joint or 0]
        freedom = next(freedom for freedom in joint.freedoms if freedom.variable == variable)
        if freedom.move is Move.SLIDE:
            if not (rail := self.sketch.rail(joint)):
                return None
            slide = (self.sketch.at(joint.bodies[1], joint.point_names[1]) - rail[0]) / rail[1]
            return quantity_text(millimetres(slide.real) / 1000, LENGTH, digits=12)
        first, second = (self.poses[body][1] for body in joint.bodies)
        angle = freedom.axis[self.plane.normal] * (cmath.phase(second / first) - joint.turn)
        previous = self.sketch.scope.quantity(before, ANGLE)  # geared parts count its whole turns
        degrees = math.degrees(previous + math.remainder(angle - previous, math.tau))
        # A pose that was closed by relaxation is a hair off the round angle that was drawn.
        degrees = round(degrees, 2 if abs(degrees - round(degrees, 2)) < 1e-5 else 10)
        return quantity_text(math.radians(degrees), ANGLE, digits=12)
