"""The branches of a file whose input is the time, a point's coordinate, or nothing at all."""

from collections.abc import Callable

import numpy as np

from chasles.arrays import Array, Jet, bisected
from chasles.caching import cached_property
from chasles.errors import ChaslesError, UnfinishedError
from chasles.kinematics.branch import Branch
from chasles.kinematics.chain import chain_of
from chasles.kinematics.numeric.anchor import Anchor
from chasles.kinematics.numeric.following import KNOT_SPACING, Knots, follow, follow_straight
from chasles.kinematics.numeric.several import DrivenClosure, Solved
from chasles.kinematics.plain import own_coordinates
from chasles.kinematics.poses import ChainPoses, Poses
from chasles.kinematics.reach import Reach
from chasles.kinematics.rotations import angles_along
from chasles.kinematics.trajectory import Trajectory
from chasles.model.mechanism import Mechanism
from chasles.model.time_laws import TimeLaw
from chasles.model.units import format_quantity
from chasles.tolerances import SLACK

_SEARCH_SAMPLES = 4001
_MOST_KNOTS = 50_000


def search_times(mechanism: Mechanism) -> Array:
    """Close enough together to see all that the laws do."""
    return np.union1d(np.linspace(0, mechanism.duration, _SEARCH_SAMPLES), mechanism.breaks)


def last_time(mechanism: Mechanism, is_allowed: Callable[[Array], Array]) -> float:
    """Up to which something holds without a break."""
    times = search_times(mechanism)
    allowed = is_allowed(times)
    if allowed.all():
        return mechanism.duration
    row = int(np.argmin(allowed))
    return float(bisected(is_allowed, times[[row - 1]], times[[row]])[0]) if row else -1.0


def cannot_start(mechanism: Mechanism) -> ChaslesError:
    starts = [
        f"{drive.variable} = {format_quantity(drive.law.start, drive.dimension)}"
        for drive in mechanism.drives
        if drive.law
    ]
    return UnfinishedError(
        "The motion cannot start: the mechanism does not reach {starts}.", starts=starts
    )


class RecastBranch(Branch):
    """A branch of the plain mechanism, seen as one of the file's own."""

    def __init__(self, mechanism: Mechanism, plain: Branch) -> None:
        super().__init__(mechanism, plain.crossing)
        self.plain = plain

    @property
    def free_reach(self) -> Reach:
        return self.plain.free_reach

    def crossings(self) -> list[float]:
        return self.plain.crossings()

    def configuration(self, value: float) -> Array:
        return self.plain.configuration(value)

    def _solve(self, inputs: Array) -> Poses:
        return self._own(self.plain.poses(inputs))

    def unstopped_poses(self, inputs: Array) -> Poses:
        return self._own(self.plain.unstopped_poses(inputs))

    def _own(self, poses: Poses) -> Poses:
        plain = self.plain.mechanism
        if len(plain.joints) == len(self.mechanism.joints):
            return poses
        coordinates = own_coordinates(self.mechanism, plain, poses.coordinates())
        return ChainPoses(self.mechanism, poses.inputs, coordinates, self.plain.ball_guess)


class StructureBranch(RecastBranch):
    """One pose, whatever the time."""

    @cached_property
    def free_reach(self) -> Reach:
        _ = self.plain.reach
        return Reach(((0.0, self.mechanism.duration),), None, self.unit)

    def crossings(self) -> list[float]:
        return []

    def _solve(self, inputs: Array) -> Poses:
        pose = self._own(self.plain.poses(np.zeros(len(inputs))))
        return Trajectory(pose, 0.0, 0.0, lambda: inputs, self.mechanism)


class OneLawBranch(RecastBranch):
    """The plain mechanism's input follows a law of time."""

    def __init__(self, mechanism: Mechanism, plain: Branch, law: TimeLaw) -> None:
        super().__init__(mechanism, plain)
        self.law = law

    @cached_property
    def free_reach(self) -> Reach:
        end = self.mechanism.duration
        if not self.plain.reach.endless:
            low, high = self.plain.reach.arc_near(self.law.start)
            slack = SLACK / 2 * self.plain.unit

            def is_reached(times: Array) -> Array:
                values = self.law(times).value
                return np.asarray((values >= low - slack) & (values <= high + slack))

            end = last_time(self.mechanism, is_reached)
        if end <= 0:
            raise cannot_start(self.mechanism)
        return Reach(((0.0, end),), None, self.unit)

    def configuration(self, value: float) -> Array:
        return self.plain.configuration(float(self.law(np.array([value])).value[0]))

    def _solve(self, inputs: Array) -> Poses:
        values, speeds, accelerations = self.law(inputs)
        path = self._own(self.plain.poses(values))
        return Trajectory(path, speeds, accelerations, lambda: inputs, self.mechanism)


class SeveralLawsBranch(Branch):
    def __init__(self, mechanism: Mechanism, anchor: Anchor) -> None:
        super().__init__(mechanism, "smooth")
        self.drives = [drive for drive in mechanism.drives if drive.law]
        self._plain, self._anchor = anchor.closure.mechanism, anchor.configuration
        variables = [drive.variable for drive in self.drives]
        self.closure = DrivenClosure(self._plain, anchor.closure.holds, variables)

    def _laws(self, times: Array) -> Jet:
        """(sample, drive) arrays."""
        jets = [drive.law(times) for drive in self.drives if drive.law]
        return Jet(*(np.column_stack(parts) for parts in zip(*jets, strict=True)))

    def _is_within_travel(self, times: Array) -> Array:
        ends = np.array([drive.travel or (-np.inf, np.inf) for drive in self.drives])
        values, slack = self._laws(times).value, SLACK * self.closure.units
        return np.asarray(((values >= ends[:, 0] - slack) & (values <= ends[:, 1] + slack)).all(1))

    @cached_property
    def knots(self) -> Knots:
        end = last_time(self.mechanism, self._is_within_travel)
        to_start = follow_straight(self.closure, self._anchor, self._laws(np.zeros(1)).value[0])
        if end <= 0 or to_start.is_cut_short:
            raise cannot_start(self.mechanism)
        start, places = to_start.configurations[-1], self._knot_times(end)
        return follow(self.closure, start, lambda times: self._laws(times).value, places)

    def _knot_times(self, end: float) -> Array:
        """Evenly spaced along the drives' path."""
        if not len(self.closure.unknown_freedoms):  # an open chain has no branch to lose
            return np.array([0.0, end])
        times = search_times(self.mechanism)
        times = np.append(times[times < end], end)
        values, speeds, _ = (np.nan_to_num(p) / self.closure.units for p in self._laws(times))
        fastest = np.abs(speeds).max(axis=1)
        runs = np.diff(times) * (fastest[1:] + fastest[:-1]) / 2
        runs = np.maximum(runs, np.abs(np.diff(values, axis=0)).max(axis=1))
        lengths = np.append(0, np.cumsum(runs))
        if lengths[-1] > _MOST_KNOTS * KNOT_SPACING:
            raise ChaslesError("This motion is too long to follow: shorten its duration.")
        inner = np.interp(np.arange(KNOT_SPACING, lengths[-1], KNOT_SPACING), lengths, times)
        return np.union1d(inner, [0.0, end])

    @cached_property
    def free_reach(self) -> Reach:
        if self.knots.places[-1] <= 0:
            raise cannot_start(self.mechanism)
        return Reach(((0.0, float(self.knots.places[-1])),), None, self.unit)

    def configuration(self, value: float) -> Array:
        times = np.array([value])
        return np.asarray(self.knots.solve(times, self._laws(times).value).configurations[0])

    def _blocks(self, count: int) -> list[slice]:
        return self.closure.closure.blocks(max(count, 1))

    def influences(self, times: Array) -> Array:
        values = self._laws(times).value
        solved = (self.knots.solve(times[rows], values[rows]) for rows in self._blocks(len(times)))
        return np.concatenate([self.closure.influences(each) for each in solved])

    def _solve(self, inputs: Array) -> Poses:
        values, speeds, accelerations = self._laws(inputs)

        def on_the_path(rows: slice) -> Solved:
            return self.knots.solve(inputs[rows], values[rows])

        coordinates = self._coordinates(on_the_path, speeds, accelerations)
        poses = self._poses(inputs, coordinates)

        def again(rows: slice) -> Solved:  # the Jacobians are too large to keep
            return self.closure.solve(coordinates.value[rows])

        def per_unit() -> Poses:
            first_alone = np.tile(np.eye(len(self.drives))[0], (len(inputs), 1))
            return self._poses(inputs, self._coordinates(again, first_alone, 0 * first_alone))

        poses.per_unit = per_unit
        return poses

    def _coordinates(
        self, solve: Callable[[slice], Solved], speeds: Array, accelerations: Array
    ) -> Jet:
        blocks = [
            self.closure.coordinates(solve(rows), speeds[rows], accelerations[rows])
            for rows in self._blocks(len(speeds))
        ]
        return Jet(*(np.concatenate(parts) for parts in zip(*blocks, strict=True)))

    def _poses(self, times: Array, coordinates: Jet) -> Poses:
        own = own_coordinates(self.mechanism, self._plain, coordinates)
        return ChainPoses(self.mechanism, times, own, self.ball_guess)

    @cached_property
    def _angle_tables(self) -> dict[int, Array]:
        return {
            slots[0]: angles_along(self.knots.configurations[:, slots], 0)
            for slots in chain_of(self._plain).balls.values()
        }

    def ball_guess(self, ball: int, inputs: Array) -> Array:
        angles = self._angle_tables[ball]
        return np.column_stack([np.interp(inputs, self.knots.places, each) for each in angles.T])
