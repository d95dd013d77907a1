"""A branch of a planar linkage: one sign for each two-link group."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from chasles.arrays import TURN, Array, Jet, whole_turns
from chasles.caching import cached_property
from chasles.kinematics.branch import Crossing
from chasles.kinematics.bridged import BridgedBranch
from chasles.kinematics.bridges import NODES
from chasles.kinematics.planar.motions import BodyMotion
from chasles.kinematics.planar.plan import Plan
from chasles.kinematics.planar.poses import PlanarPoses
from chasles.kinematics.planar.scan import Scan, clear_scan, grid, scan, spans_a_turn
from chasles.kinematics.planar.vanishing import changes_sign, orders
from chasles.kinematics.poses import Poses
from chasles.kinematics.reach import SAME_INPUT, Reach
from chasles.model.joints import Move
from chasles.model.mechanism import Mechanism

# A margin below this at another group's limit may be zero, blurred by that group's square root.
_NEARLY_SINGULAR = 1e-5


class PlanarBranch(BridgedBranch):
    def __init__(
        self, mechanism: Mechanism, crossing: Crossing, plan: Plan, signs: Sequence[int]
    ) -> None:
        super().__init__(mechanism, crossing)
        self.plan = plan
        self._signs = signs
        self._angle_tables: dict[int, tuple[Array, Array, float]] = {}

    @cached_property
    def scan(self) -> Scan:
        return scan(self.mechanism, self.plan, self._signs, self.crossing == "smooth")

    def poses(self, inputs: Array) -> Poses:
        """Samples all round a turn can stand for the scan's own, which halves a first solve."""
        if "scan" not in vars(self) and spans_a_turn(self.mechanism, inputs):
            bodies, margins = self.plan.run(inputs, self._signs)
            if found := clear_scan(self.mechanism, self.plan, self._signs, margins):
                self.scan = found
                if not self.mechanism.input.travel:
                    poses = PlanarPoses(
                        self.mechanism, inputs, self.plan, bodies, self._angle_guess
                    )
                    poses.start = lambda: self._start
                    return poses
        return super().poses(inputs)

    @property
    def free_reach(self) -> Reach:
        return self.scan.reach

    def crossings(self) -> list[float]:
        return list(self.scan.crossings)

    def _raw(self, inputs: Array) -> PlanarPoses:
        signs = self.scan.signs
        bodies, _ = self.plan.run(
            inputs, signs.at(self.scan.folded(inputs) if any(signs.flips) else inputs)
        )
        return PlanarPoses(self.mechanism, inputs, self.plan, bodies, self._angle_guess)

    def _continued(self, crossing: float, side: int, offsets: Array) -> Jet:
        if self.crossing == "smooth":
            return self._unwrapped(crossing + offsets, self.scan.signs.at(crossing + offsets), side)
        signs = self._passing(crossing, side * self.unit, 1, offsets * side < 0)
        return self._unwrapped(crossing + offsets, signs, side)

    def _compound_limits(self) -> list[float]:
        limits = np.array(self.free_reach.limits)
        if len(self.plan.groups) < 2 or not len(limits):
            return []
        margins = self.plan.run(limits, self.scan.signs.at(self.scan.folded(limits)), speed=0.0)[1]
        singular = sum(~(np.abs(margin) > _NEARLY_SINGULAR) for margin in margins)
        return [float(limit) for limit in limits[singular > 1]]

    def _rounded(self, limit: float, power: int, offsets: Array) -> Jet:
        signs = self._passing(limit, float(np.sign(offsets[0])) * self.unit, power, NODES < 0)
        return self._unwrapped(limit + offsets, signs, 1)

    def _passing(self, place: float, way: float, power: int, beyond: Array) -> list[Any]:
        """The signs along the smooth motion that comes to a singular pose from one side, and goes
        beyond it. That motion is smooth in this root of the distance."""
        signs = self.scan.signs.at(np.array([place + SAME_INPUT * way]))
        flips = changes_sign(power * orders(self.plan, self.scan.signs, place, way))
        pairs = zip(signs, flips, strict=True)
        return [np.where(beyond & flipped, -sign, sign) for sign, flipped in pairs]

    def _unwrapped(self, inputs: Array, signs: list[Any], side: int) -> Jet:
        """Coordinates of which only the first half, or the last for a positive `side`, is sure to
        lie on this branch."""
        bodies, _ = self.plan.run(inputs, signs)
        coordinates = PlanarPoses(
            self.mechanism, inputs, self.plan, bodies, self._angle_guess
        ).coordinates()
        # Off the branch, its table misjudges the whole turns.
        turning = [freedom.move is Move.TURN for freedom in self.mechanism.freedoms]
        angles = coordinates.value[::-side, turning]
        coordinates.value[::-side, turning] = np.unwrap(angles, axis=0)
        return coordinates

    @cached_property
    def _survey(self) -> tuple[Array, dict[int, BodyMotion]]:
        inputs = grid(self.scan.window, self.scan.reach.period is not None)
        return inputs, self.plan.run(inputs, self.scan.signs.at(inputs), speed=0.0)[0]

    def _angle_guess(self, body: int, inputs: Array) -> Array:
        """A body's angle to within a fraction of a turn, whatever samples are asked for."""
        if body not in self._angle_tables:
            self._angle_tables[body] = self._angle_table(body)
        places, angles, gain = self._angle_tables[body]
        folded = self.scan.folded(inputs)
        guess: Array = np.interp(folded, places, angles) + gain * (inputs - folded)
        return guess

    def _angle_table(self, body: int) -> tuple[Array, Array, float]:
        places, bodies = self._survey
        angles = np.angle(np.broadcast_to(bodies[body].heading, places.shape))
        defined = np.isfinite(angles)
        if not defined.any():
            return places, np.zeros_like(places), 0.0
        places, angles = places[defined], np.unwrap(angles[defined])
        reach, gain = self.scan.reach, 0.0
        if reach.period:
            first, last = np.interp(self.scan.window, places, angles)
            gain = TURN * round((last - first) / TURN) / reach.period
        start = np.array([reach.nearest(self.mechanism.input.start)])
        folded = self.scan.folded(start)
        rough = float((np.interp(folded, places, angles) + gain * (start - folded))[0])
        heading = self.plan.run(start, self.scan.signs.at(folded), speed=0.0)[0][body].heading
        exact = float(np.ravel(np.angle(heading))[0])
        exact += TURN * np.round((rough - exact) / TURN)
        return places, angles - whole_turns(exact if abs(exact - rough) < 0.1 else rough), gain
