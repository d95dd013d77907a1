"""The transposed kinematic closure: one equation of balance for each freedom.

The unknowns are the wrench of each cut joint and the efforts of drives, teeth and threads. The
other joints' wrenches follow by adding up what lies beyond them.

Where the mechanism is overconstrained, each unknown has a second value that balances just as
well. Both are carried through, as the two rows of an array, and a result that differs between
them is undetermined.
"""

import math
from collections.abc import Iterable
from functools import cached_property
from typing import Any

import numpy as np

from chasles.arrays import Array, cross
from chasles.dynamics.actions import Action, along, known_loads, on_teeth
from chasles.dynamics.bodies import MovingMass
from chasles.dynamics.linear import solve_balance
from chasles.dynamics.wrenches import Triple, Wrench, in_frame, point_of, product, total
from chasles.errors import Message
from chasles.kinematics.branches import holds_of
from chasles.kinematics.chain import chain_of
from chasles.kinematics.contacts import touch
from chasles.kinematics.poses import Poses
from chasles.model.gears import meshes_of
from chasles.model.graph import joint_graph
from chasles.model.joints import Move
from chasles.model.mechanism import FRAME
from chasles.model.plane import plane_of

_AXES = Triple(1.0), Triple(0.0, 1.0), Triple(0.0, 0.0, 1.0)
Column = dict[int, Any]
"""An unknown's coefficient in each equation that it enters."""


class Efforts:
    def __init__(self, poses: Poses, speed: Any, acceleration: float) -> None:
        self.poses, self.mechanism = poses, poses.mechanism
        self.chain, self.graph = chain_of(self.mechanism), joint_graph(self.mechanism)
        self.masses = {
            body: MovingMass(poses, body, inertia, speed, acceleration)
            for body, inertia in self.mechanism.inertias.items()
        }
        self.loads = known_loads(poses, speed)

    @cached_property
    def _twists(self) -> list[tuple[int, Wrench, bool]]:
        """For each equation: the freedom whose place it has, a twist, and whether it turns."""
        twists = []
        for index, freedom in enumerate(self.mechanism.freedoms):
            direction, point = (Triple(*part) for part in self.poses.line(index))
            turns = freedom.move is not Move.SLIDE
            twists.append(
                (
                    index,
                    Wrench.through(point, direction) if turns else Wrench(Triple(), direction),
                    turns,
                )
            )
        # A wheel touches at one point: it could also skid sideways, lean or swivel.
        for joint in (self.mechanism.joints[chord.joint] for chord in self.graph.chords):
            if joint.contact and not plane_of(self.mechanism):
                found, index = (
                    touch(self.poses, joint),
                    self.mechanism.variable_index[joint.freedoms[0].variable],
                )
                twists.append(
                    (index, Wrench(Triple(), Triple(*cross(found.tangent, found.normal).T)), False)
                )
                twists += [
                    (index, Wrench.through(Triple(*found.point.T), Triple(*way.T)), True)
                    for way in (found.tangent, found.normal)
                ]
        return twists

    def _path(self, body: int | None) -> Array:
        path: Array = self.chain.paths[self.chain.nodes[body or FRAME]]
        return path

    def _column(self, signs: Array, wrench: Wrench) -> Column:
        weights = signs.tolist()
        return {
            row: product(weights[index], wrench.power(twist))
            for row, (index, twist, _) in enumerate(self._twists)
            if weights[index]
        }

    def _work(self, action: Action) -> Column:
        return self._column(self._path(action.target) - self._path(action.source), action.wrench)

    def _lacking(self, actions: Iterable[Action]) -> dict[int, Wrench]:
        """For each body, what its joints must supply once these actions are counted."""
        lacking = {body: mass.dynamic for body, mass in self.masses.items()}
        for action in actions:
            lacking[action.target] = lacking.get(action.target, Wrench()).minus(action.wrench)
            if action.source is not None:
                lacking[action.source] = lacking.get(action.source, Wrench()).plus(action.wrench)
        return lacking

    def _beyond(self, actions: Iterable[Action]) -> dict[int, Wrench]:
        """The same, for each body together with all that hangs from it in the tree."""
        sums = self._lacking(actions)
        for edge in reversed(self.graph.tree):
            if edge.child in sums and edge.parent != FRAME:
                sums[edge.parent] = sums.get(edge.parent, Wrench()).plus(sums[edge.child])
        return sums

    def _demand(self, actions: Iterable[Action]) -> Column:
        sums = self._beyond(actions)
        demand: Column = {}
        for edge in self.graph.tree:
            if edge.child in sums:
                demand |= self._column(
                    self._path(edge.child) - self._path(edge.parent), sums[edge.child]
                )
        return demand

    @cached_property
    def _load_demand(self) -> Column:
        return self._demand(self.loads)

    @cached_property
    def _unknown_actions(self) -> list[tuple[str, list[Action]]]:
        """Each unknown's key, and the actions that one unit of it stands for."""
        poses, mechanism, holds = self.poses, self.mechanism, holds_of(self.mechanism)
        drive = mechanism.drive.variable
        unknowns = [(drive, [along(poses, drive, Message("drive"))])]
        for coupling, mesh in zip(mechanism.couplings, meshes_of(mechanism), strict=True):
            if coupling.kind == "drive":
                unknowns.append(
                    (coupling.follower, [along(poses, coupling.follower, Message("drive"))])
                )
            elif mesh:
                unknowns.append((f"teeth {mesh.bodies}", [on_teeth(poses, mesh, mesh.tangent)]))
            elif coupling.kind in ("gear", "rack"):  # no teeth to be seen: a pure transmission
                ratio, name = coupling.law(np.zeros(1)).first, Message("transmission")
                pair = [
                    along(poses, coupling.follower, name),
                    along(poses, coupling.leader, name).times(-ratio),
                ]
                unknowns.append((f"transmission {coupling.follower}", pair))
        held = Message("hold")
        unknowns += [
            (f"hold {i}", [along(poses, mechanism.freedoms[i].variable, held)])
            for i in holds.locked
        ]
        for keel in holds.keels:
            couple = Wrench(Triple(), in_frame(poses, keel.body, keel.fin).cross(Triple(*keel.up)))
            centre = point_of(poses, keel.body, (0.0, 0.0, 0.0))
            unknowns.append(
                (f"hold body {keel.body}", [Action(held, None, keel.body, couple, centre)])
            )
        return unknowns

    @cached_property
    def _cut_actions(self) -> list[tuple[int, Action]]:
        """For each cut joint, a unit force along each axis and a unit couple about it."""
        plane, actions = plane_of(self.mechanism), []
        for loop, chord in enumerate(self.graph.chords):
            point = point_of(self.poses, chord.child, self.mechanism.joints[chord.joint].points[1])
            wrenches = [
                Wrench.through(point, _AXES[axis]) for axis in (plane.axes if plane else range(3))
            ]
            wrenches += [
                Wrench(Triple(), _AXES[axis]) for axis in ([plane.normal] if plane else range(3))
            ]
            actions += [(loop, Action("", chord.parent, chord.child, w, point)) for w in wrenches]
        return actions

    def _columns(self) -> list[Column]:
        columns = []
        for _, actions in self._unknown_actions:
            works = [self._work(action) for action in actions]
            columns.append(
                {row: total(w.get(row, 0.0) for w in works) for row in set().union(*works)}
            )
        for loop, action in self._cut_actions:
            signs = self._path(action.target) - self.chain.paths[self.chain.copies[loop]]
            columns.append(self._column(signs, action.wrench))
        index = self.mechanism.variable_index
        for coupling in self.mechanism.couplings:
            if coupling.kind in ("thread", "contact", "rolling"):  # these act within their joint
                leader = index[coupling.leader]
                slope = coupling.law(self.poses.variable(leader).value).first
                columns.append({index[coupling.follower]: 1.0, leader: -slope})
        return columns

    def _stacked(self, column: Column, out: Array) -> Array:
        """(sample, equation), in newtons."""
        for row, value in column.items():
            out[:, row] = value / self.mechanism.size if self._twists[row][2] else value
        return out

    @cached_property
    def _solution(self) -> tuple[list[Any], list[Action]]:
        """The value of each unknown, and the known actions that go with them."""
        columns, shape = self._columns(), (len(self.poses.inputs), len(self._twists))
        matrices = np.zeros((len(columns), shape[1], shape[0])).T
        for index, column in enumerate(columns):
            self._stacked(column, matrices[:, :, index])
        # An unknown that enters only equations of moments is itself a moment.
        slides = [row for row, (_, _, turns) in enumerate(self._twists) if not turns]
        scales = np.where(matrices.T[:, slides].any(axis=(1, 2)), 1.0, self.mechanism.size)
        matrices *= scales
        known = list(self.loads)
        demand = self._stacked(self._load_demand, np.zeros(shape[::-1]).T)
        values, freedom = solve_balance(matrices, demand)
        keys = [key for key, _ in self._unknown_actions]
        for mesh in filter(None, meshes_of(self.mechanism)):
            # The teeth push each other away, whichever way they drive.
            index = keys.index(f"teeth {mesh.bodies}")
            push = np.abs(values[:, index] * scales[index]) * math.tan(mesh.pressure_angle)
            if freedom is not None and mesh.pressure_angle:
                push = np.where(np.abs(freedom[:, index]) < 1e-8, push, np.nan)
            known.append(on_teeth(self.poses, mesh, mesh.outward).times(push))
        if len(known) > len(self.loads):
            values, _ = solve_balance(matrices, self._stacked(self._demand(known), np.zeros(shape)))
        if freedom is not None:
            self._stress = np.nan_to_num(np.abs(values).max(axis=1)) + 1e-30
            values = np.array([values, values + freedom * self._stress[:, None]])
        return [values[..., index] * scale for index, scale in enumerate(scales)], known

    def determined(self, values: Any, length_power: int = 0) -> Any:
        """One value per sample, with NaN where the balance leaves it open."""
        if np.ndim(values) < 2:
            return values
        tolerance = 1e-7 * self._stress * self.mechanism.size**length_power
        return np.where(np.abs(values[1] - values[0]) <= tolerance, values[0], np.nan)

    def effort(self, key: str) -> Any:
        """Of a drive, by its variable."""
        if not any(coupling.kind == "drive" for coupling in self.mechanism.couplings):
            return self._by_virtual_power()
        index = [name for name, _ in self._unknown_actions].index(key)
        turns = self.mechanism.freedoms[self.mechanism.variable_index[key]].move is not Move.SLIDE
        return self.determined(self._solution[0][index], turns)

    def _by_virtual_power(self) -> Any:
        """It needs no solve, and keeps its limit at a crossing, unlike the joints' loads."""

        def power(column: Column) -> Any:
            return total(
                product(v, self.poses.rate(row))
                for row, v in column.items()
                if row < len(self.mechanism.freedoms)
            )

        return power(self._load_demand) / power(self._work(self._unknown_actions[0][1][0]))

    @cached_property
    def actions(self) -> list[Action]:
        """All but those of the joints."""
        values, known = self._solution
        pairs = zip(self._unknown_actions, values, strict=False)
        return known + [action.times(value) for (_, actions), value in pairs for action in actions]

    @cached_property
    def joint_wrenches(self) -> dict[int, Wrench]:
        """By joint: the action of its first body on its second."""
        values = self._solution[0][len(self._unknown_actions) :]
        cuts = [Wrench() for _ in self.graph.chords]
        for (loop, action), value in zip(self._cut_actions, values, strict=False):
            cuts[loop] = cuts[loop].plus(action.wrench.times(value))
        pairs = list(zip(self.graph.chords, cuts, strict=True))
        sums = self._beyond(
            self.actions + [Action("", c.parent, c.child, w, Triple()) for c, w in pairs]
        )
        wrenches = {chord.joint: wrench for chord, wrench in pairs}
        for edge in self.graph.tree:
            wrenches[edge.joint] = sums.get(edge.child, Wrench()).times(1 if edge.forward else -1)
        return wrenches
