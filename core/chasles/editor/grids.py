"""Edits of the file's tables of numbers: a load's, a profile, an outline."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from chasles.arrays import TURN
from chasles.editor.saving import quantity_text
from chasles.errors import ChaslesError, Place
from chasles.files.editing import value_at, with_value
from chasles.files.loads import load_kind, load_variables
from chasles.files.section import Section
from chasles.files.wheels import MOST_PROFILE_POINTS
from chasles.model.formulas import Scope
from chasles.model.laws import FormulaLaw
from chasles.model.mechanism import Mechanism
from chasles.model.names import canonical
from chasles.model.units import ANGLE, FORCE, LENGTH, PURE, TORQUE, Dimension, Unit, usual_unit

Rows = list[list[Any]]
_SAMPLES = 24


class GridColumn(NamedTuple):
    name: str
    dimension: Dimension
    is_optional: bool = False

    @property
    def unit(self) -> Unit | None:
        """That of a bare number. None if each cell must have its own, as a speed must."""
        with suppress(ChaslesError):
            factor, usual = Scope().quantity(1, self.dimension), usual_unit(self.dimension)
            return usual if np.isclose(factor, usual.factor) else None
        return None

    def cell(self, value: float, digits: int = 12) -> Any:
        """From SI."""
        if unit := self.unit:
            value = float(f"{value / unit.factor:.{digits}g}")
            return int(value) if value.is_integer() and abs(value) < 2**53 else value
        return quantity_text(value, self.dimension, digits=digits)


def with_block(rows: Rows, block: Rows, top: int, left: int) -> Rows:
    """Laid over the cells from there on. Rows are added as needed."""
    rows = [list(row) for row in rows] + [[] for _ in range(top + len(block) - len(rows))]
    for row, cells in zip(rows[top:], block, strict=False):
        row += [0] * (left - len(row))
        row[left : left + len(cells)] = cells
    return rows


def with_new_row(rows: Rows, after: int, columns: Sequence[GridColumn], scope: Scope) -> Rows:
    """Halfway to the next row. At the end, it repeats the last one half a step further on."""
    if len(rows) < 2:
        return [*rows, [10 * len(rows), 0]]

    def values(row: list[Any]) -> list[float]:
        return [scope.quantity(cell, c.dimension) for cell, c in zip(row, columns, strict=False)]

    here = values(rows[after])
    if after + 1 < len(rows):
        halves = zip(columns, here, values(rows[after + 1]), strict=False)
        new = [column.cell((a + b) / 2, digits=9) for column, a, b in halves]
    else:
        further = here[0] + (here[0] - values(rows[after - 1])[0]) / 2
        new = [columns[0].cell(further, digits=9), *rows[after][1:]]
    return [*rows[: after + 1], new, *rows[after + 1 :]]


def profile_columns(joint: Any) -> tuple[GridColumn, GridColumn]:
    if joint.get("shape", "cam") == "cam":
        return GridColumn("phi", ANGLE), GridColumn("r", LENGTH)
    return GridColumn("s", LENGTH), GridColumn("h", LENGTH)


def with_profile_as(source: Any, place: Place, scope: Scope, *, as_table: bool) -> Any:
    """A formula gives a table of its values. A table gives its mean height, to start again from."""
    joint = Section(value_at(source, place), scope, place)
    if as_table == isinstance(joint.get("profile"), list):
        return source
    if as_table:
        return with_value(source, (*place, "profile"), _sampled(joint))
    along, height = profile_columns(joint.table)
    rows = joint.pairs("profile", (along.dimension, height.dimension), 1, MOST_PROFILE_POINTS).value
    if joint.get("shape", "cam") == "line":
        source = with_value(source, (*place, "range"), list(map(along.cell, rows[[0, -1], 0])))
    mean = quantity_text(float(rows[:, 1].mean()), LENGTH, digits=4)
    return with_value(source, (*place, "profile"), mean)


def _sampled(joint: Section) -> Rows:
    along, height = profile_columns(joint.table)
    if joint.get("shape", "cam") == "line":
        places = np.linspace(*joint.interval("range", LENGTH).value, _SAMPLES + 1)
    else:
        lap = TURN * joint.quantity("track_radius", LENGTH, 1.0).value
        places = np.linspace(0, lap, _SAMPLES, endpoint=False)
    law = FormulaLaw(joint.expression("profile", LENGTH, {along.name: along.dimension}).value)
    heights = np.broadcast_to(law(places)[0], places.shape)
    return [
        [along.cell(x, digits=7), height.cell(round(y, 12), digits=7)]
        for x, y in zip(places.tolist(), heights.tolist(), strict=True)
    ]


def load_columns(source: Any, place: Place, mechanism: Mechanism) -> list[GridColumn]:
    load, the_input = value_at(source, place, {}), mechanism.input
    name = canonical(str(load.get("against", the_input.variable)))
    along = load_variables(mechanism).get(name, the_input.dimension)
    is_force = load_kind(str(load.get("kind"))) == "force"
    size = GridColumn("F", FORCE) if is_force else GridColumn("M", TORQUE)
    return [GridColumn(name, along), GridColumn("k", PURE) if "scale" in load else size]


def with_load_as(source: Any, place: Place, mechanism: Mechanism, *, as_table: bool) -> Any:
    """A value gives a level table over one cycle, and a table gives its first value."""
    load = dict(value_at(source, place))
    if as_table == ("table" in load):
        return source
    along, size = load_columns(source, place, mechanism)
    if as_table:
        value = load.pop("value", 0)
        try:
            mechanism.scope.quantity(value, size.dimension)
        except ChaslesError:  # it depends on the motion
            value = 0
        cycle = mechanism.duration or (TURN if along.dimension == ANGLE else mechanism.size)
        period = load.setdefault("period", quantity_text(cycle, along.dimension, digits=6))
        half = along.cell(mechanism.scope.quantity(period, along.dimension) / 2)
        load["table"] = [[along.cell(0), value], [half, value]]
    else:
        first = value_at(load.pop("table"), (0, 1), 0)
        load["value"] = load.pop("scale", first)
    return with_value(source, place, load)
