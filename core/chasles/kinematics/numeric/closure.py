"""The closure equations and their Jacobian Kc, made dimensionless by the mechanism's size."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from chasles.arrays import Array, Vector, apply, cross, dot
from chasles.kinematics.branch import freedom_units
from chasles.kinematics.chain import Lines, chain_of, twist_rate
from chasles.model.couplings.coupling import Coupling
from chasles.model.graph import joint_graph
from chasles.model.laws import Law
from chasles.model.mechanism import Mechanism
from chasles.model.plane import plane_of
from chasles.tolerances import NEAR, NOISE

# From the nine entries of a rotation: 2 sin θ along its axis, then its trace.
_AXIS_AND_TRACE = np.zeros((9, 4))
_AXIS_AND_TRACE[[7, 2, 3], [0, 1, 2]] = 1
_AXIS_AND_TRACE[[5, 6, 1], [0, 1, 2]] = -1
_AXIS_AND_TRACE[[0, 4, 8], 3] = 1
# Of the Jacobians that are worked out together; then, of the samples.
_ENTRIES_AT_ONCE = 60_000
_FEWEST_AT_ONCE, _MOST_AT_ONCE = 32, 2048


@dataclass(frozen=True)
class SpinHold:
    """Stops a body from spinning between balls: one of its axes stays square to a fixed one."""

    body: int
    body_axis: Vector
    frame_axis: Vector


@dataclass(frozen=True)
class Holds:
    """What keeps the internal mobility still."""

    locked: tuple[int, ...] = ()
    """Freedoms that stay at zero."""
    spins: tuple[SpinHold, ...] = ()
    bodies: frozenset[int] = frozenset()
    """The bodies that could spin."""


class Evaluation(NamedTuple):
    residual: Array
    """(sample, equation)"""
    jacobian: Array
    """(sample, equation, column)"""
    placements: Array
    lines: Lines
    cuts: Array
    """(loop, sample, 3): the point at which each loop is cut, and its twists are reduced."""


class CouplingRow(NamedTuple):
    """A coupling's two sides, as weights over the freedoms."""

    leading: Array
    following: Array
    offsets: tuple[float, float]
    law: Law
    unit: float

    @classmethod
    def of(cls, coupling: Coupling, mechanism: Mechanism, units: Array) -> "CouplingRow":
        weights, sides = np.zeros((2, len(units))), (coupling.leading, coupling.following)
        for row, side in zip(weights, sides, strict=True):
            row[[mechanism.variable_index[name] for name in side.weights]] = list(
                side.weights.values()
            )
        unit = float(units[np.argmax(weights[1] != 0)])
        return cls(weights[0], weights[1], (sides[0].offset, sides[1].offset), coupling.law, unit)

    def leader(self, configurations: Array) -> Array:
        return np.asarray(configurations[:, : len(self.leading)] @ self.leading + self.offsets[0])

    def follower(self, configurations: Array) -> Array:
        return np.asarray(
            configurations[:, : len(self.following)] @ self.following + self.offsets[1]
        )


class Closure:
    def __init__(self, mechanism: Mechanism, holds: Holds | None = None) -> None:
        self.mechanism = mechanism
        self.holds = holds or Holds()
        self.chain = chain = chain_of(mechanism)
        self.units = freedom_units(mechanism)
        self.drive = mechanism.variable_index[mechanism.input.variable]
        unknowns = [i for i in range(len(self.units)) if i not in (self.drive, *self.holds.locked)]
        self.columns = np.array([*unknowns, self.drive])
        """The freedom of each column of the Jacobian. The input is the last."""
        chords = joint_graph(mechanism).chords
        self.loops = len(chords)
        self._ends = np.array(chain.copies + [chain.nodes[c.child] for c in chords], dtype=int)
        cuts = [(*mechanism.joints[chord.joint].points[1], 1.0) for chord in chords]
        self._cuts = np.array(cuts * 2).reshape(-1, 4, 1)
        self.signs = chain.paths[self._ends[: self.loops]] - chain.paths[self._ends[self.loops :]]
        """(loop, freedom): ±1 for the freedoms in each loop."""
        plane = plane_of(mechanism)
        self.rows = np.array(
            [plane.normal, *(3 + axis for axis in plane.axes)] if plane else range(6)
        )
        self._row_scales = np.array([1, 1, 1] + [1 / mechanism.size] * 3)[self.rows]
        # Only the pairs of a loop and one of its own freedoms are worth computing.
        loop, column = np.nonzero(self.signs[:, self.columns])
        freedom = self.columns[column]
        sign = self.signs[loop, freedom]
        self._pairs = loop, column, freedom, loop + self.loops * (sign < 0)
        self._pair_scales = ((sign * self.units[freedom])[:, None] * self._row_scales)[:, None]
        self.couplings = [CouplingRow.of(c, mechanism, self.units) for c in mechanism.couplings]
        self._loop_equations = self.loops * len(self.rows)
        self.equations = self._loop_equations + len(self.couplings) + len(self.holds.spins)

    def blocks(self, count: int) -> list[slice]:
        """Samples to solve together. With more, a large mechanism takes much memory for no gain."""
        size = _ENTRIES_AT_ONCE // max(self.equations * len(self.columns), 1)
        size = min(max(size, _FEWEST_AT_ONCE), _MOST_AT_ONCE)
        return [slice(start, start + size) for start in range(0, count, size)]

    def evaluate(self, configurations: Array) -> Evaluation:
        count, loops, height = len(configurations), self.loops, len(self.rows)
        placements = self.chain.place(configurations)
        lines = self.chain.lines(placements)
        ends = placements[self._ends]
        cuts = (ends.reshape(2 * loops, 4 * count, 4) @ self._cuts).reshape(-1, count, 4)[..., :3]
        misalignment = ends[:loops, :, :3, :3] @ ends[loops:, :, :3, :3].swapaxes(2, 3)
        parts = misalignment.reshape(loops, count, 9) @ _AXIS_AND_TRACE
        # 2 sin(θ/2), which unlike sin θ has no false root at a half turn.
        cosine = np.sqrt(np.maximum(parts[..., 3:] + 1, NOISE))
        turn = np.where(cosine > 10 * NEAR, parts[..., :3] / cosine, 1.0)
        gaps = np.concatenate([turn, cuts[:loops] - cuts[loops:]], axis=2)
        residual = np.empty((count, self.equations))
        gaps = gaps.take(self.rows, 2) * self._row_scales
        residual[:, : self._loop_equations] = gaps.swapaxes(0, 1).reshape(count, -1)

        loop, column, freedom, side = self._pairs
        spin = lines.spin[freedom]
        speed = lines.slide[freedom] + cross(spin, cuts[side] - lines.through[freedom])
        twists = np.concatenate([spin, speed], axis=2).take(self.rows, 2) * self._pair_scales
        jacobian = np.zeros((count, self.equations, len(self.columns)))
        blocks = jacobian[:, : self._loop_equations].reshape(
            count, loops, height, len(self.columns)
        )
        blocks[:, loop, :, column] = twists

        row = self._loop_equations
        for coupling in self.couplings:
            value, slope, _ = coupling.law(coupling.leader(configurations))
            residual[:, row] = (coupling.follower(configurations) - value) / coupling.unit
            slopes = coupling.following - np.multiply.outer(slope, coupling.leading)
            jacobian[:, row] = (slopes * (self.units / coupling.unit))[..., self.columns]
            row += 1
        for hold in self.holds.spins:
            node, up = self.chain.nodes[hold.body], np.array(hold.frame_axis)
            held_axis = placements[node, :, :3, :3] @ hold.body_axis
            residual[:, row] = held_axis @ up
            slopes = dot(lines.spin, cross(held_axis, up)).T * self.chain.paths[node]
            jacobian[:, row] = slopes[:, self.columns]
            row += 1
        return Evaluation(residual, jacobian, placements, lines, cuts[loops:])

    def node_twists(self, twists: Array, rates: Array) -> Array:
        """(node, sample, 6), from the freedoms' unit twists and their (sample, freedom) rates."""
        return np.tensordot(self.chain.paths, twists * rates.T[..., None], 1)

    def bias(self, configurations: Array, state: Evaluation, rates: Array) -> Array:
        """dKc/dt·C: the part of the closure's derivative that the accelerations must cancel."""
        twists = state.lines.twists()
        nodes = self.node_twists(twists, rates)
        changes = twist_rate(nodes[self.chain.carriers], twists * rates.T[..., None])
        loops = np.tensordot(self.signs, changes, 1)
        loops[..., 3:] += cross(loops[..., :3], state.cuts)
        loops = loops.take(self.rows, 2) * self._row_scales
        parts = [loops.swapaxes(0, 1).reshape(len(rates), -1)]
        for coupling in self.couplings:
            bend = coupling.law(coupling.leader(configurations)).second
            parts.append(-bend * (rates @ coupling.leading) ** 2 / coupling.unit)
        for hold in self.holds.spins:
            node = self.chain.nodes[hold.body]
            held_axis, spin = state.placements[node, :, :3, :3] @ hold.body_axis, nodes[node, :, :3]
            change = np.tensordot(self.chain.paths[node], changes[..., :3], 1)
            parts.append(
                (cross(change, held_axis) + cross(spin, cross(spin, held_axis))) @ hold.frame_axis
            )
        return np.column_stack(parts)

    def spread(self, step: Array) -> Array:
        """From dimensionless columns, with or without the input's, to every freedom in SI."""
        change = np.zeros((len(step), len(self.units)))
        change[:, self.columns[: step.shape[1]]] = step
        change *= self.units
        return change

    def moved(self, configurations: Array, step: Array) -> Array:
        return self.chain.moved(configurations, self.spread(step))

    def point_rows(self, state: Evaluation, body: int, local: Vector) -> tuple[Array, Array]:
        """A point's place (sample, 3) and its Jacobian (sample, 3, column), in sizes."""
        node = self.chain.nodes[body]
        place = apply(state.placements[node, :, :3], np.array([*local, 1.0]))
        speed = state.lines.slide + cross(state.lines.spin, place - state.lines.through)
        speed = speed * (self.chain.paths[node] * self.units / self.mechanism.size)[:, None, None]
        return place / self.mechanism.size, speed[self.columns].transpose(1, 2, 0)

    def couplings_in(self, weights: Array) -> list[Coupling]:
        """Those whose equations have a share of these weights, if no loop's has."""
        heavy = np.abs(weights) > NEAR * np.abs(weights).max(initial=0)
        pairs = zip(self.mechanism.couplings, heavy[self._loop_equations :], strict=False)
        guilty = [coupling for coupling, is_heavy in pairs if is_heavy and not coupling.is_drive]
        return [] if heavy[: self._loop_equations].any() else guilty

    def joints_in(self, weights: Array) -> list[int]:
        """The joints of the equations that have a large share of these weights."""
        graph = joint_graph(self.mechanism)
        heavy = np.abs(weights) > 0.1 * np.abs(weights).max(initial=0)
        loops = heavy[: self._loop_equations].reshape(self.loops, len(self.rows)).any(axis=1)
        joints = [e.joint for c in np.flatnonzero(loops) for e in graph.loop(graph.chords[c])]
        for coupling, guilty in zip(
            self.mechanism.couplings, heavy[self._loop_equations :], strict=False
        ):
            for variable in coupling.variables if guilty else ():
                joints.append(self.mechanism.joints.index(self.mechanism.joint_of(variable)))
        return joints or list(range(len(self.mechanism.joints)))
