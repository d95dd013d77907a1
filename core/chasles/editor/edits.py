"""The edits that add, join and delete parts. Each leaves new tables in `Edit.finished()`."""

from string import ascii_uppercase
from typing import Any

from chasles.editor.draft import SAME_PLACE
from chasles.editor.laws import is_timed
from chasles.editor.reshaping import Reshaping
from chasles.editor.tables import fresh_name, renamed_point, without_point
from chasles.errors import ChaslesError, Place
from chasles.files.editing import tables_at, value_at
from chasles.model.joints import Move, freedoms_by_name
from chasles.model.mechanism import FRAME
from chasles.model.names import canonical

Spot = int | str | complex
"""A body, a point, or an empty place."""


class Edit(Reshaping):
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
        if first == FRAME and kind == "revolute" and self._lacks_an_input:
            self.drive(len(self.sketch.joints) - 1)

    @property
    def _lacks_an_input(self) -> bool:
        """A file with loads and no drive is taken for a structure in the making."""
        if is_timed(self.source) or self.sketch.drives_a_point:
            return False
        is_structure = "loads" in self.source and "drive" not in self.source
        return self.sketch.input_joint is None and not is_structure

    def point(self, body: int, place: complex) -> str:
        self._add_point(body, name := self._new_name(), place)
        return name

    def tracer(self, body: int, place: complex) -> str:
        self.trace(name := self.point(body, place))
        return name

    def trace(self, name: str) -> None:
        traces = value_at(self.source, ("display", "traces"), [])
        shown = value_at(self.source, ("display", "show"))
        self._put(("display", "traces"), list(dict.fromkeys([*traces, name])))
        if shown is not None and "traces" not in shown:
            self._put(("display", "show"), [*shown, "traces"])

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
            if abs(((self.sketch.at(guide, n) - place) / direction).imag) < SAME_PLACE
        )
        anchor = next(on_line, None) or self.point(
            guide, place + direction * ((origin - place) / direction).real
        )
        axis = self.direction(direction / heading)
        if slot:
            pin = {"second_axis": "xyz"[self.plane.normal]} if self.plane.normal != 2 else {}
            self._add_joint("pin-slot", guide, carriers[0], [anchor, name], axis=axis, **pin)
            return
        slider = self._add_body(place, heading)
        self._add_point(slider, name, place)
        self._add_joint("revolute", carriers[0], slider, name)
        self._add_joint("prismatic", guide, slider, [anchor, name], axis=axis)

    def direction(self, way: complex, digits: int = 12) -> Any:
        """As a file writes it: an axis, or else a unit vector."""
        parts = self._listed(way / abs(way), lambda part: round(part, digits) + 0.0)
        axes = zip("xyz", parts, strict=False)
        return next((f"-{a}" if part < 0 else a for a, part in axes if abs(part) == 1), parts)

    def wheel(self, centre: str | complex) -> int:
        """A body that is only a pivot on the frame."""
        name = centre if isinstance(centre, str) else self.point(FRAME, centre)
        body = self._add_body(self.sketch.places[name])
        self.pin(name, body)
        return body

    def rod(self, tip: complex, span: complex) -> str:
        """A bar that slides along its own length, on the frame. Gives the name of its tip."""
        body = self._add_body(tip)
        name, tail = self.point(body, tip), self.point(body, tip + span)
        anchor = self.point(FRAME, tip + span)
        self._add_joint("prismatic", FRAME, body, [anchor, tail], axis=self.direction(span))
        return name

    def append(self, key: str, table: Any) -> Place:
        """Being an edit of the sketch, it keeps the bodies on the side where they were drawn."""
        place = key, len(tables_at(self.source, key))
        self._put(place, table)
        return place

    def remove(self, place: Place) -> None:
        self._put(place, None)

    def rewrite(self, source: Any) -> None:
        self._reread(source)

    def drive(self, joint: int) -> None:
        freedoms = self.sketch.joints[joint].freedoms
        if not freedoms:
            raise ChaslesError("A fixed joint cannot be the input.")
        place, table = [*tables_at(self.source, "drive"), (("drive",), {})][0]
        if self.sketch.input_joint != joint:
            if table and is_timed(self.source):
                raise ChaslesError("Each drive has a law of time: change it in the inspector.")
            speed = table.get("speed") if "mm/" not in str(table.get("speed")) else None
            turns = freedoms[0].move is not Move.SLIDE
            drive = {
                "variable": freedoms[0].variable,
                "speed": (speed or "1 rad/s") if turns else "20 mm/s",
            }
            before = freedoms_by_name(self.sketch.joints).get(canonical(str(table.get("variable"))))
            suits = before and before.dimension == freedoms[0].dimension and "actuator" not in table
            motor = {"motor": table["motor"]} if suits and "motor" in table else {}
            self._put(place, drive | motor)
            self._put(("display", "marks"), None)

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
            self._reread(without_point(self.source, self.sketch.point_place(body, name)))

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
        self._repin()
        return super().finished()
