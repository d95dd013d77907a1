"""Puts the state of an open document into the tables of its file, and takes it out again."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from chasles.drawing.placements import Placements
from chasles.errors import ChaslesError, Place
from chasles.files.drives import speed_unit_in
from chasles.files.editing import tables_at, value_at, with_value
from chasles.files.parameters import swept_parameters
from chasles.files.presentation import presentation_of
from chasles.files.reader import read_mechanism
from chasles.kinematics.branches import assemblies_of
from chasles.model.display import LAYERS, Display
from chasles.model.mechanism import Mechanism, per_mechanism
from chasles.model.names import canonical
from chasles.model.units import (
    ANGLE,
    ANGULAR_SPEED,
    SPEED_UNITS,
    TIME,
    UNITS,
    Dimension,
    Unit,
    usual_unit,
)
from chasles.results.growing import beginning
from chasles.results.run import Run
from chasles.tolerances import NEAR, NOISE

Source = Mapping[str, Any]


def quantity_text(
    value: float, dimension: Dimension, unit: Unit | None = None, digits: int = 14
) -> Any:
    unit = unit or usual_unit(dimension, abs(value))
    number = f"{value / unit.factor + 0.0:.{digits}g}"
    if unit.name:
        return f"{number} {unit.name}".replace(" 1/", " s/s/")
    return int(number) if number.lstrip("-").isdigit() else float(number)


def _parameter_place(source: Source, name: str) -> Place:
    return "parameters", next(key for key in source["parameters"] if canonical(key) == name)


def written_unit(source: Source, name: str, dimension: Dimension) -> Unit | None:
    """That of a parameter which the file gives as a number and a unit."""
    entry = value_at(source, _parameter_place(source, name))
    text = str(entry["value"] if isinstance(entry, Mapping) else entry)
    written = re.fullmatch(r"[-−\d.,e ]+?\s*((?:[^\W\d]+|°)(?:/s|/min)?)", text)
    if not written:
        return None
    if written[1] in UNITS and UNITS[written[1]][1] == dimension:
        return Unit(written[1], UNITS[written[1]][0])
    speeds = SPEED_UNITS[ANGLE] if dimension == ANGULAR_SPEED else ()
    return next((unit for unit in speeds if unit.name == speed_unit_in(text)), None)


def with_parameter(source: Source, name: str, value: float, dimension: Dimension) -> Any:
    """In the unit that the file had it in."""
    place, unit = _parameter_place(source, name), written_unit(source, name, dimension)
    if isinstance(value_at(source, place), Mapping):
        source, place = with_value(source, (*place, "adjusts"), None), (*place, "value")
    return with_value(source, place, quantity_text(value, dimension, unit))


def source_of(run: Run, display: Display, speed_unit: Unit, value: float | None = None) -> Any:
    """The file's tables, changed wherever the open document differs from them."""
    mechanism, drive = run.mechanism, run.mechanism.input
    source: Any = mechanism.source
    for name, number in mechanism.overrides.items():
        parameter = (mechanism.original or mechanism).parameters[name]
        if number != parameter.value or parameter.formula:
            source = with_parameter(source, name, number, parameter.dimension)
    if drive.dimension != TIME:
        source = _with_rates(source, run, speed_unit)
    changes = {("display", key): item for key, item in _display_changes(mechanism, display).items()}
    if value is not None:
        moved = abs(value - drive.start) > NOISE * run.lap
        changes["display", "input"] = quantity_text(value, drive.dimension) if moved else None
    number = _branch_number(run, source)
    changes["assembly", "branch"] = number if number > 1 else None
    changes["assembly", "crossing"] = run.crossing if run.crossing != "smooth" else None
    for key, item in changes.items():
        if item != value_at(source, key):
            source = with_value(source, key, item)
    return source


def _with_rates(source: Source, run: Run, speed_unit: Unit) -> Source:
    drive, place = run.mechanism.input, tables_at(source, "drive")[0][0]
    if (
        run.speed != drive.speed
        or speed_unit.name != (drive.speed_unit or speed_unit.name)
        or (speed_unit.factor != 1 and not drive.speed_unit and run.rotary)
    ):
        text = quantity_text(run.speed, drive.dimension, speed_unit)
        source = with_value(source, (*place, "speed"), text)
    if run.acceleration != drive.acceleration:
        text = quantity_text(run.acceleration, drive.dimension.per_second(2))
        source = with_value(source, (*place, "acceleration"), text)
    return source


def _branch_number(run: Run, source: Source) -> int:
    """With other values as its own, the file may number its branches otherwise."""
    if not run.mechanism.overrides:
        return run.branch_number
    known, key = _saved_numbers(run.mechanism), (run.branch_number, run.crossing)
    if key not in known:
        known[key] = _matching_branch(beginning(run), source)
    return known[key]


@per_mechanism
def _saved_numbers(mechanism: Mechanism) -> dict[tuple[int, str], int]:
    return {}


def _matching_branch(run: Run, source: Source) -> int:
    first, last = run.cycle()
    inputs = first + (last - first) * np.array([0.137, 0.611])
    wanted = _points(run, inputs)

    def matches(saved: Mechanism, number: int) -> bool:
        with suppress(ChaslesError):
            found = _points(replace(run, mechanism=saved, branch_number=number), inputs)
            return bool(np.abs(found - wanted).max() < NEAR * saved.size)
        return False

    with suppress(ChaslesError):
        saved = read_mechanism(with_value(source, ("presets",), None))
        if not matches(saved, run.branch_number):  # counting them takes a search
            numbers = range(1, 1 + assemblies_of(saved).count())
            return next((each for each in numbers if matches(saved, each)), run.branch_number)
    return run.branch_number


def _points(run: Run, inputs: Any) -> Any:
    placements = Placements.of(run.branch.poses(inputs))
    return np.array([placements.to_frame(j.bodies[1], j.points[1]) for j in run.mechanism.joints])


def _display_changes(mechanism: Mechanism, display: Display) -> dict[str, Any]:
    before = _display_table(mechanism, presentation_of(mechanism).display)
    after = _display_table(mechanism, display)
    changes = {key: item for key, item in after.items() if item != before[key]}
    return changes | ({"show": after["show"]} if "traces" in changes else {})


def _display_table(mechanism: Mechanism, display: Display) -> dict[str, Any]:
    study = None
    if display.study:
        dimension = swept_parameters(mechanism, 0.0)[display.study.parameter].dimension
        ends = {
            "from": display.study.first,
            "to": display.study.last,
            "step": abs(display.study.step) or 1,
        }
        study = {"parameter": display.study.parameter}
        study |= {key: quantity_text(number, dimension) for key, number in ends.items()}
        study |= {"column": display.study.column, "merits": list(display.study.merits)}  # type: ignore[dict-item]
    return {
        "plots": [plot[0] if len(plot) == 1 else list(plot) for plot in display.plots],
        "against": "time" if display.against_time else None,
        "turns": display.turns,
        "step": display.step and quantity_text(display.step, mechanism.input.dimension),
        "show": [layer for layer in LAYERS if layer in display.layers],
        "marks": list(display.marks),
        "traces": list(display.traces) or None,
        "centrodes": display.centrodes,
        "views": [{"plane": v.plane, "body": v.body} if v.body else v.plane for v in display.views],
        "style": display.style,
        "study": study,
    }
