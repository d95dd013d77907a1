"""The edits that move points and set lengths."""

import re
from contextlib import suppress
from typing import Any

from chasles.editor.draft import SAME_PLACE, Draft, millimetres
from chasles.editor.saving import quantity_text, with_parameter
from chasles.editor.tables import fresh_name
from chasles.errors import ChaslesError, Place
from chasles.files.editing import value_at
from chasles.files.parameters import resolve_overrides
from chasles.files.reader import read_mechanism
from chasles.model.mechanism import FRAME
from chasles.model.names import canonical
from chasles.model.units import LENGTH


class Reshaping(Draft):
    def move(self, name: str, place: complex) -> None:
        self._move(name, place)
        for index in range(len(self.sketch.joints)):
            joint = self.sketch.joints[index]
            if rail := self.sketch.rail(joint):
                anchor, rider = joint.point_names
                aside = 1j * rail[1] * ((self.sketch.places[rider] - rail[0]) / rail[1]).imag
                only_here = sum(anchor in j.point_names for j in self.sketch.joints) == 1
                if (
                    abs(aside) > SAME_PLACE
                    and only_here
                    and anchor != name
                    and joint.bodies[0] == FRAME
                ):
                    self._move(anchor, rail[0] + aside)
                elif abs(aside) > SAME_PLACE:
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
                if abs(after - before) > SAME_PLACE:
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
