"""The parts of a derivation that are numbers, at one pose."""

import numpy as np

from chasles.arrays import cross, dot
from chasles.dynamics.readout import Readout
from chasles.dynamics.received import received_by
from chasles.errors import Message
from chasles.kinematics.contacts import touch
from chasles.model.joints import Move
from chasles.model.names import printed
from chasles.model.plane import plane_of
from chasles.model.units import DEGREE, si_unit, usual_unit
from chasles.results.run import Run
from chasles.results.timing import Timing
from chasles.theory.blocks import Block, Cell, Live, Matrices, Table
from chasles.theory.rates import linear_system, rates_of

_LARGEST_MATRIX = 14


def frozen(blocks: list[Block], run: Run, value: float, timing: Timing) -> list[Block]:
    return [
        at_pose(block, run, value, timing) if isinstance(block, Live) else block for block in blocks
    ]


def at_pose(live: Live, run: Run, value: float, timing: Timing) -> Table | Matrices:
    speed = float(np.ravel(timing.speeds(np.array([value])))[0])
    with np.errstate(all="ignore"):
        if live.what == "parameters":
            return _parameters(run)
        if live.what == "system":
            system = linear_system(run.branch.poses(np.array([value])), speed)
            named = (
                ("K", system.matrix),
                ("F", system.right[:, None]),
                ("U", system.solution[:, None]),
            )
            return Matrices(named[system.matrix.shape[1] > _LARGEST_MATRIX :])
        if live.what == "velocities":
            return _velocities(run, value, speed)
        if live.what == "contact":
            return _contact(run, live.body, value, speed)
        return _balance(run, live.body, value, speed)


def _parameters(run: Run) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for name, parameter in run.mechanism.parameters.items():
        unit = usual_unit(parameter.dimension, abs(parameter.value))
        rows.append(
            (
                printed(name),
                parameter.value / unit.factor,
                unit.symbol,
                Message.of(parameter.description),
            )
        )
    return Table((), tuple(rows))


def _velocities(run: Run, value: float, speed: float) -> Table:
    step = 2e-5 * run.lap
    solved = linear_system(run.branch.poses(np.array([value])), speed).solution
    around = run.branch.poses(value + step * np.array([-2, -1, 1, 2]))
    rows: list[tuple[Cell, ...]] = []
    for rate, kinematic in zip(rates_of(run.mechanism)[1:], solved.tolist(), strict=True):
        freedom = run.mechanism.freedoms[rate.freedom]
        geometric = np.nan
        if freedom.move is not Move.BALL:
            positions = around.variable(rate.freedom).value + np.zeros(4)
            geometric = rate.sign * speed * float(positions @ [1, -8, 8, -1]) / (12 * step)
        noise = 1e-9 * abs(speed) / run.lap * run.mechanism.size**freedom.dimension.length
        both = (0.0 if abs(each) < noise else each for each in (geometric, kinematic))
        rows.append((rate.name, *both, si_unit(freedom.dimension.per_second()).symbol))
    return Table(("", Message("geometric closure"), Message("kinematic closure"), ""), tuple(rows))


def _contact(run: Run, joint: int, value: float, speed: float) -> Table:
    found = touch(run.branch.poses(np.array([value])), run.mechanism.joints[joint])
    t, n = found.tangent, found.normal
    slips = np.array([dot(found.slip, way)[0] for way in (t, n, cross(t, n))]) * speed
    slips[np.abs(slips) < 1e-9 * abs(speed) * run.mechanism.size] = 0
    rows: list[tuple[Cell, ...]] = [("γ", float(found.slope[0]) / DEGREE, "°")]
    rows += [(f"V · {name}", float(slip), "m/s") for name, slip in zip("tnb", slips, strict=True)]
    rows.append((Message("rolling"), float(found.measure("rolling")[0]) * abs(speed), "rad/s"))
    rows.append((Message("pivoting"), float(found.measure("pivoting")[0]) * abs(speed), "rad/s"))
    return Table((), tuple(rows))


def _balance(run: Run, body: int, value: float, speed: float) -> Table:
    plane = plane_of(run.mechanism)
    kept = [*plane.axes, 3 + plane.normal] if plane else list(range(6))
    readout = Readout(run.branch.poses(np.array([value])), speed, run.acceleration)
    centre, needed = readout.inertial(body)
    rows, total = [], np.zeros(6)
    for arrow in received_by(readout, body):
        parts = np.append(
            arrow.force[0], arrow.moment[0] + cross(arrow.point[0] - centre[0], arrow.force[0])
        )
        rows.append(
            (
                f"{arrow.tag[: len(arrow.tag) - len(str(body))]} → {body}"
                if arrow.tag
                else Message.of(arrow.name),
                parts,
            )
        )
        total += parts
    rows += [(Message("sum"), total), ("m·a, δ", needed[0])]
    floor = 1e-10 * max(np.abs(np.nan_to_num(parts)).max() for _, parts in rows)
    header = ["XYZLMN"[index] + (" (N)" if index < 3 else "(G) (N·m)") for index in kept]
    return Table(
        ("", *header),
        tuple(
            (name, *np.where(np.abs(parts) < floor, 0, parts)[kept].tolist())
            for name, parts in rows
        ),
    )
