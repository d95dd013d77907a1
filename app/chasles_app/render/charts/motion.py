"""The chart of a motion's columns, against the input or against time."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from chasles.arrays import TURN, Array
from chasles.editor.saving import written_unit
from chasles.errors import ChaslesError
from chasles.files.presentation import presentation_of
from chasles.lab.comparison import Comparison
from chasles.model.column import Column
from chasles.model.columns import columns_of
from chasles.model.mechanism import Mechanism
from chasles.model.units import ANGLE, ANGULAR_SPEED, SPEED_UNITS, TIME, Unit, usual_unit
from chasles.results.curves import Curves, next_branch
from chasles_app.render.charts.chart import Axis, Chart, Series, Stroke, Subplot, padded_span
from chasles_app.render.scene import Scene
from chasles_app.render.text import column_label, joined, plain, symbol
from chasles_app.widgets.language import tr
from chasles_app.widgets.theme import Theme, blend

_OVERLAY_STROKES: tuple[Stroke, ...] = ("solid", "dashed", "dotted")


class Abscissa:
    """Between values of the input and places on the horizontal axis."""

    def __init__(self, curves: Curves, against_time: bool) -> None:
        run = curves.run
        self.timing = run.timing(curves.window[0])
        self.is_time = run.mechanism.is_timed or (
            against_time and bool(run.speed or run.acceleration)
        )
        self.unit = Unit("s")
        values = self.place(curves.inputs) if self.is_time else curves.inputs
        largest = float(np.nanmax(np.abs(values)))
        drive = run.mechanism.input
        if self.is_time:
            self.unit = Unit("ms", 1e-3) if largest < 0.5 else usual_unit(TIME)
        else:
            many_turns = run.rotary and largest > 10.5 * TURN
            self.unit = Unit("turn", TURN) if many_turns else usual_unit(drive.dimension, largest)
        self.values = values / self.unit.factor
        span = float(np.nanmin(self.values)), float(np.nanmax(self.values))
        span = span if span[1] > span[0] else (span[0], span[0] + 1)
        self.axis = Axis(symbol("t" if self.is_time else drive.variable), self.unit, span)

    def place(self, inputs: Array) -> Array:
        return (self.timing.times(inputs) if self.is_time else inputs) / self.unit.factor

    def input_at(self, place: float) -> float:
        value = place * self.unit.factor
        return float(self.timing.input_at(value)) if self.is_time else value


def _unit_of_speeds(mechanism: Mechanism) -> Unit | None:
    """Where no input has a speed, the plots follow the side panel's parameters."""
    names = (name for name, each in mechanism.parameters.items() if each.dimension == ANGULAR_SPEED)
    units = (written_unit(mechanism.source, name, ANGULAR_SPEED) for name in names)
    return next((unit for unit in units if unit in SPEED_UNITS[ANGLE]), None)


def display_unit(scene: Scene, column: Column, values: list[Array]) -> Unit:
    if column.dimension == ANGULAR_SPEED == scene.mechanism.input.dimension.per_second():
        return scene.speed_unit
    if column.dimension == ANGULAR_SPEED and (unit := _unit_of_speeds(scene.mechanism)):
        return unit
    peak = max(float(np.abs(part[np.isfinite(part)]).max(initial=0)) for part in values)
    return usual_unit(column.dimension, peak)


def _shock_times(curves: Curves, names: tuple[str, ...]) -> Array:
    """Those at which one of these columns has no value."""
    laws = (drive.law for drive in curves.run.mechanism.drives if drive.law)
    times = [shock.time for law in laws for shock in law.shocks]
    if not times:
        return np.zeros(0)
    is_shock = np.isin(curves.inputs, times) & (curves.inputs <= curves.run.cycle()[1])
    return curves.inputs[is_shock & np.isnan([curves.values(name) for name in names]).any(axis=0)]


def motion_chart(scene: Scene, curves: Curves, theme: Theme, value: float) -> Chart:
    abscissa = Abscissa(curves, scene.display.against_time)
    other = next_branch(curves.run, value) if "ghost" in scene.display.layers else None
    ghost = replace(curves, run=other) if other else None
    catalogue = columns_of(scene.mechanism)
    measured, subplots = None, []
    if measurement := presentation_of(scene.mechanism).measurement:
        with suppress(ChaslesError):  # with no time and no input, it has no place here
            measured = Comparison.of(curves.run, measurement)
    for row, names in enumerate(scene.display.plots):
        columns = [catalogue[name] for name in names]
        scaled = [
            shown.values(name)[shown.clear_of_limits if catalogue[name].order else slice(None)]
            for shown in (curves, ghost)
            for name in names
            if shown
        ]
        unit = display_unit(scene, columns[0], scaled)
        series: list[Series] = []
        for index, column in enumerate(columns):
            colour, stroke = theme.series(row + index), _OVERLAY_STROKES[index % 3]
            y, label = curves.values(column.name) / unit.factor, column_label(column)
            series.append(Series(abscissa.values, y, colour, label, stroke, column.name))
        if ghost:
            for shown in series.copy():
                name = (
                    tr("branch {number}", number=ghost.run.branch_number)
                    if shown is series[0]
                    else ""
                )
                x, y = abscissa.place(ghost.inputs), ghost.values(shown.column) / unit.factor
                colour = blend(shown.colour, theme.paper, 0.5).name()
                series.append(Series(x, y, colour, plain(name), "dashed"))
        for name in names:
            if measured and name in measured.names:
                rows = measured.thinned(1500)
                places = np.array([curves.fold(each) for each in measured.inputs[rows].tolist()])
                y = measured.measurement.columns[name][rows]
                series.append(
                    Series(
                        abscissa.place(places),
                        y / unit.factor,
                        theme.ink,
                        plain(tr("measured")),
                        "points",
                    )
                )
                scaled.append(y)
        label = joined([column_label(column) for column in columns[:2]])
        if len(columns) > 2:
            label += ", …"
        span = padded_span([part / unit.factor for part in scaled])
        shocks = tuple(abscissa.place(_shock_times(curves, names)).tolist())
        subplots.append(Subplot(Axis(label, unit, span), tuple(series), shocks=shocks))
    gaps = [np.sort(abscissa.place(np.array(gap))) for gap in curves.gaps]
    shaded = tuple((float(a), float(b)) for a, b in gaps if np.isfinite(a + b))
    return Chart(abscissa.axis, tuple(subplots), shaded)
