"""Counts: loops, mobility and hyperstatism. And the summary that `explain --json` prints."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from chasles.kinematics.branches import assemblies_of, holds_of
from chasles.model.columns import columns_of
from chasles.model.expression import names_in
from chasles.model.mechanism import Mechanism
from chasles.results.run import Run
from chasles.theory.rates import closure_matrix, linear_system, loops_of, rates_of, reduction_point


@dataclass(frozen=True)
class Counts:
    loops: int
    equations: int
    unknowns: int
    rank: int
    internal: int

    @property
    def mobility(self) -> int:
        return self.unknowns - self.rank

    @property
    def hyperstatism(self) -> int:
        return self.equations - self.rank


def counts_of(run: Run) -> Counts:
    """In space, at ordinary poses: the rank drops at singular ones."""
    first, last = run.cycle()
    rank = 0
    for share in (0.137, 0.389, 0.611):
        matrix = closure_matrix(
            run.branch.poses(np.array([first + share * (last - first)])), in_space=True
        )
        if matrix.size and np.isfinite(matrix).all():
            loops, scaled = 6 * len(loops_of(run.mechanism)), matrix.copy()
            scaled[:loops][np.arange(loops) % 6 >= 3] /= run.mechanism.size
            slides = [i for i, f in enumerate(run.mechanism.freedoms) if f.dimension.length]
            scaled[:, slides] *= run.mechanism.size
            scaled[loops:] /= np.abs(scaled[loops:]).max(axis=1, keepdims=True)
            scaled /= np.maximum(np.abs(scaled).max(axis=0), 1)
            rank = max(rank, int(np.linalg.matrix_rank(scaled, 1e-7)))
    holds = holds_of(run.mechanism)
    return Counts(
        len(loops_of(run.mechanism)),
        len(matrix),
        matrix.shape[1],
        rank,
        len(holds.locked) + len(holds.keels),
    )


def output_variable(mechanism: Mechanism) -> str:
    """The file's choice; else the first variable that it plots; else the last on the frame."""
    columns, drive = columns_of(mechanism), mechanism.drive.variable
    plotted = [columns[name].subject for plot in mechanism.display.plots for name in plot]
    plotted += [
        n
        for name in plotted
        if name in mechanism.outputs
        for n in names_in(mechanism.outputs[name].formula.expression)
    ]
    joints = sorted(mechanism.joints, key=lambda joint: 0 in joint.bodies and not joint.contact)
    others = [freedom.variable for joint in joints for freedom in joint.freedoms][::-1]
    candidates = (mechanism.theory.output, *plotted, *others)
    return next(
        (name for name in candidates if name in mechanism.variable_index and name != drive), drive
    )


def summary(run: Run, value: float) -> dict[str, Any]:
    """In SI. A number that does not exist is None."""
    mechanism, counts, assemblies = run.mechanism, counts_of(run), assemblies_of(run.mechanism)
    system = linear_system(run.branch.poses(np.array([value])), run.speed)

    def plain(values: Any) -> Any:
        if np.ndim(values):
            return [plain(item) for item in values]
        return float(values) if math.isfinite(values) else None

    return {
        "name": mechanism.name,
        "input": mechanism.drive.variable,
        "output": output_variable(mechanism),
        "at": value,
        "speed": run.speed,
        "loops": counts.loops,
        "mobility": counts.mobility,
        "internal_mobility": counts.internal,
        "hyperstatism": counts.hyperstatism,
        "branch": run.branch_number,
        "branches": assemblies.count(),
        "branches_complete": assemblies.complete,
        "range": None if run.reach.endless else plain(run.reach.arc_near(value)),
        "arcs": None if run.reach.endless else plain(sorted(run.reach.arcs)),
        "point": reduction_point(mechanism),
        "unknowns": [rate.name for rate in rates_of(mechanism)[1:]],
        "K": plain(system.matrix),
        "F": plain(system.right),
        "U": plain(system.solution),
    }
