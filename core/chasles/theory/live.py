"""The parts of a derivation that are numbers, at one pose.

Every form of the working reads them here, from a run and an input and nothing else. The input has
the run's speed and acceleration at that pose, as it does in `solve --at`.
"""

import numpy as np

from chasles.arrays import Array, cross, dot
from chasles.errors import Message
from chasles.kinematics.branch import freedom_units, input_unit
from chasles.kinematics.contacts import touch
from chasles.model.columns import columns_of
from chasles.model.joints import Move
from chasles.model.units import DEGREE, INERTIA, LENGTH, si_unit, usual_unit
from chasles.results.run import Run
from chasles.results.tables import natural_scale
from chasles.theory.blocks import Block, Cell, Live, Matrices, TableBlock
from chasles.theory.rates import linear_system, unknown_rates, without_rounding
from chasles.theory.spelling import Spelling

_LARGEST_MATRIX = 14
# The step of the positions' finite difference, in laps of the input.
_STEP = 2e-5
# As shares of a slope's natural scale: what that difference cannot tell from zero, and how far the
# slopes on the two sides of a smooth point may differ.
_SLOPE_NOISE = 1e-7
_KINK = 1e-4


def frozen(blocks: list[Block], run: Run, value: float) -> list[Block]:
    return [at_pose(block, run, value) if isinstance(block, Live) else block for block in blocks]


def at_pose(live: Live, run: Run, value: float) -> TableBlock | Matrices:
    with np.errstate(all="ignore"):
        if live.what == "parameters":
            return _parameters(run)
        if live.what == "input":
            return _input(run, value)
        if live.what == "system":
            system = linear_system(run, value)
            named = (
                ("K", system.matrix),
                ("F", system.right[:, None]),
                ("U", system.solution[:, None]),
            )
            return Matrices(named[system.matrix.shape[1] > _LARGEST_MATRIX :])
        if live.what == "velocities":
            return _velocities(run, value)
        if live.what == "mass":
            return _mass(run, live.body)
        if live.what == "contact":
            return _contact(run, live.body, value)
        return _values(run, live.columns, value)


def _input(run: Run, value: float) -> TableBlock:
    drive = run.mechanism.input
    if run.mechanism.is_timed:
        return _drives(run, value)
    name, unit, rate = (
        drive.variable,
        usual_unit(drive.dimension),
        drive.dimension.per_second,
    )
    place = float(without_rounding(np.array(value), run.lap))
    rows = (
        (Spelling.of(name), place / unit.factor, unit.symbol),
        (Spelling.of(name, 1), float(run.speed), si_unit(rate()).symbol),
        (Spelling.of(name, 2), float(run.acceleration), si_unit(rate(2)).symbol),
    )
    return TableBlock((), rows)


def _drives(run: Run, time: float) -> TableBlock:
    trajectory = run.trajectory(np.array([time]), time)
    rows: list[tuple[Cell, ...]] = [("t", float(time), "s")]
    for drive in run.mechanism.drives:
        for order, values in enumerate(trajectory.driven(drive.variable)):
            dimension = drive.dimension.per_second(order)
            unit = si_unit(dimension) if order else usual_unit(dimension)
            value = without_rounding(np.ravel(values), run.mechanism.size)[0] / unit.factor
            name = Spelling.of(drive.variable, order)
            rows.append((name, float(value), unit.symbol))
    return TableBlock((), tuple(rows))


def _parameters(run: Run) -> TableBlock:
    rows: list[tuple[Cell, ...]] = []
    for name, parameter in run.mechanism.parameters.items():
        unit = usual_unit(parameter.dimension, abs(parameter.value))
        rows.append(
            (
                Spelling.of(name),
                parameter.value / unit.factor,
                unit.symbol,
                Message.of(parameter.description),
            )
        )
    return TableBlock((), tuple(rows))


def _mass(run: Run, body: int) -> TableBlock:
    """Of a body whose shapes give it. The matrix is about its centre."""
    inertia = run.mechanism.inertias[body]
    unit, blank = usual_unit(LENGTH, max(map(abs, inertia.centre))), ("", "")
    rows: list[tuple[Cell, ...]] = [
        (Message("mass of body {body}", body=body), inertia.mass, *blank, "kg"),
        (Message("centre"), *(part / unit.factor for part in inertia.centre), unit.symbol),
    ]
    for index, row in enumerate(inertia.matrix.tolist()):
        label, symbol = ("", "") if index else (Message("inertia matrix"), si_unit(INERTIA).symbol)
        rows.append((label, *row, symbol))
    return TableBlock((), tuple(rows))


def _velocities(run: Run, value: float) -> TableBlock:
    mechanism, step = run.mechanism, _STEP * run.lap
    solved = linear_system(run, value).solution
    around = run.branch.poses(value + step * np.arange(-2, 3))
    scales = freedom_units(mechanism) / input_unit(mechanism)
    rows: list[tuple[Cell, ...]] = []
    for rate, kinematic in zip(unknown_rates(mechanism), solved.tolist(), strict=True):
        freedom = mechanism.freedoms[rate.freedom]
        geometric = np.nan
        if freedom.move is not Move.BALL:
            positions = around.variable(rate.freedom).value + np.zeros(5)
            geometric = rate.sign * run.speed * _slope(positions, step, scales[rate.freedom])
        unit = si_unit(freedom.dimension.per_second()).symbol
        rows.append((rate.name, geometric + 0.0, kinematic, unit))
    return TableBlock(
        ("", Message("geometric closure"), Message("kinematic closure"), ""), tuple(rows)
    )


def _slope(positions: Array, step: float, scale: float) -> float:
    """At the middle one of five positions. NaN at a kink, or too near a limit to be measured."""
    before = float(positions[:3] @ [1, -4, 3]) / (2 * step)
    after = float(positions[2:] @ [-3, 4, -1]) / (2 * step)
    slope = float(positions @ [1, -8, 0, 8, -1]) / (12 * step)
    if not abs(after - before) <= _KINK * max(scale, abs(slope)):
        return np.nan
    return slope if abs(slope) > _SLOPE_NOISE * scale else 0.0


def _contact(run: Run, joint: int, value: float) -> TableBlock:
    mechanism, speed = run.mechanism, run.speed
    found = touch(run.branch.poses(np.array([value])), joint)
    t, n, unit = found.tangent, found.normal, input_unit(mechanism)
    slope = float(without_rounding(found.slope, 1.0)[0])
    slips = np.array([dot(found.slip, way)[0] for way in (t, n, cross(t, n))])
    slips = without_rounding(slips, mechanism.size / unit) * speed + 0.0
    spins = np.array([found.measure("rolling")[0], found.measure("pivoting")[0]])
    rolling, pivoting = (without_rounding(spins, 1 / unit) * abs(speed)).tolist()
    rows: list[tuple[Cell, ...]] = [(Message("slope"), slope / DEGREE, "°")]
    rows += [(f"V · {name}", float(slip), "m/s") for name, slip in zip("tnb", slips, strict=True)]
    rows += [(Message("rolling"), rolling, "rad/s"), (Message("pivoting"), pivoting, "rad/s")]
    return TableBlock((), tuple(rows))


def _values(run: Run, columns: tuple[tuple[str, Spelling], ...], value: float) -> TableBlock:
    motion, rows = run.motion(np.array([value]), value), []
    for name, spelling in columns:
        dimension = columns_of(run.mechanism)[name].dimension
        number = float(without_rounding(motion[name], natural_scale(run, dimension))[0])
        unit = usual_unit(dimension, abs(number))
        rows.append((spelling, "=", number / unit.factor, unit.symbol))
    return TableBlock((), tuple(rows))
