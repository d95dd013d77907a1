"""A sketch's tables while they are edited, and the pose that is written back into them."""

import cmath
import math
from typing import Any

from chasles.editor.laws import is_timed
from chasles.editor.saving import quantity_text
from chasles.editor.sketch import Sketch
from chasles.editor.tables import without_dangling
from chasles.errors import ChaslesError, Place
from chasles.files.editing import tables_at, value_at, with_value
from chasles.model.joints import Move, freedoms_by_name
from chasles.model.mechanism import FRAME
from chasles.model.names import canonical
from chasles.model.units import ANGLE, LENGTH
from chasles.tolerances import NEAR

# Places that differ by less are one place, give or take the rounding of the file.
SAME_PLACE = 3e-11


def millimetres(value: float) -> float | int:
    rounded = float(f"{round(value * 1000, 8):.12g}")
    return int(rounded) if rounded.is_integer() else rounded


class Draft:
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

    def finished(self) -> Any:
        """The tables, with the present pose as the start and as the hint for the branch."""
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
        if is_timed(source) or sketch.drives_a_point:  # their laws say where they start
            return without_dangling(source)
        if sketch.input_joint is None:
            return without_dangling(with_value(source, ("drive",), None))
        place, table = tables_at(source, "drive")[0]
        freedom = freedoms_by_name(sketch.joints)[canonical(table["variable"])]
        value = self.value_of(freedom.variable)
        if freedom.move is not Move.SLIDE:
            source = with_value(source, (*place, "start"), quantity_text(value, ANGLE, digits=12))
        elif sketch.rail(sketch.joints[sketch.input_joint]):
            source = with_value(source, (*place, "start"), quantity_text(value, LENGTH, digits=12))
        return without_dangling(source)

    def value_of(self, variable: str) -> float:
        """A joint's variable, as the sketch lies."""
        sketch = self.sketch
        freedom = freedoms_by_name(sketch.joints)[variable]
        joint = next(each for each in sketch.joints if freedom in each.freedoms)
        if freedom.move is Move.SLIDE:
            rail, rider = sketch.rail(joint), sketch.at(joint.bodies[1], joint.point_names[1])
            return millimetres(((rider - rail[0]) / rail[1]).real) / 1000 if rail else 0.0
        first, second = (self.poses[body][1] for body in joint.bodies)
        angle = freedom.axis[self.plane.normal] * (cmath.phase(second / first) - joint.turn)
        previous = 0.0
        if sketch.input_joint is not None and joint is sketch.joints[sketch.input_joint]:
            start = tables_at(self.source, "drive")[0][1].get("start", 0)
            previous = sketch.scope.quantity(start, ANGLE)  # geared parts count its whole turns
        degrees = math.degrees(previous + math.remainder(angle - previous, math.tau))
        # A pose that was closed by relaxation is a hair off the round angle that was drawn.
        degrees = round(degrees, 2 if abs(degrees - round(degrees, 2)) < 10 * NEAR else 10)
        return math.radians(degrees)
