"""Poses that a user sets by hand, with each drive anywhere, off the file's own motion."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from chasles.arrays import Array, Vector, norm
from chasles.drawing.placements import Placements
from chasles.kinematics.branches import holds_of
from chasles.kinematics.numeric.following import follow_straight
from chasles.kinematics.numeric.several import DrivenClosure
from chasles.kinematics.plain import own_coordinates, plain_of
from chasles.kinematics.poses import ChainPoses, Poses
from chasles.model.laws import LinearLaw
from chasles.model.mechanism import Drive, Mechanism, per_mechanism
from chasles.model.units import ANGLE
from chasles.results.run import Run

# In radians or sizes: the most that a drive moves in one step toward the pointer.
_LONGEST_STEP = 0.3
# In sizes: a pointer this near is reached. A drive that moves the point less than the second, for
# a step of one, is damped, so that a stretched arm does not thrash.
_REACHED = 1e-4
_DAMPING = 0.03
_MOST_STEPS = 10
_RANGE_SAMPLES = 25


def independent_drives(mechanism: Mechanism) -> list[Drive]:
    """All but those that a formula ties to the first."""
    couplings = (*mechanism.couplings, *mechanism.point_couplings)
    tied = {c.follower for c in couplings if c.is_drive and not isinstance(c.law, LinearLaw)}
    return [drive for drive in mechanism.drives if drive.variable not in tied]


def has_several_inputs(mechanism: Mechanism) -> bool:
    return len(independent_drives(mechanism)) > 1


def handle_range(run: Run, drive: Drive) -> tuple[float, float]:
    """A drive's travel, or else what the motion covers and a good way to each side."""
    if drive.travel:
        return drive.travel
    first, last = run.cycle()
    values = run.motion(np.linspace(first, last, _RANGE_SAMPLES), first)[drive.variable]
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    if drive.dimension == ANGLE:
        margin = max(math.pi - (high - low) / 2, 0)
    else:
        margin = run.mechanism.size / 3
    return low - margin, high + margin


@per_mechanism
def driven_closure(mechanism: Mechanism) -> DrivenClosure:
    variables = [drive.variable for drive in independent_drives(mechanism)]
    return DrivenClosure(plain_of(mechanism), holds_of(mechanism), variables)


@per_mechanism
def actuated_closure(mechanism: Mechanism) -> DrivenClosure:
    """With the actuators given, in place of the points that they drive."""
    drives, plain = independent_drives(mechanism), plain_of(mechanism)
    if len(drives) == 1:  # it has one path either way, and a geared motor would only slow a drag
        return driven_closure(mechanism)
    driven = [drive.variable for drive in drives]
    couplings = tuple(c for c in plain.couplings if not (c.is_drive and c.follower in driven))
    free = plain.with_fields({"couplings": couplings})
    return DrivenClosure(free, holds_of(mechanism), [drive.actuated for drive in drives])


@dataclass(frozen=True, eq=False)
class HeldPose:
    mechanism: Mechanism
    configuration: Array
    """Of the plain mechanism."""

    @classmethod
    def of(cls, run: Run, value: float) -> "HeldPose":
        """Where the run's own motion has it."""
        return cls(run.mechanism, run.branch.configuration(value))

    @property
    def values(self) -> Array:
        """Of the independent drives, in their order."""
        return self.configuration[driven_closure(self.mechanism).freedoms]

    def poses(self) -> Poses:
        """One sample, at rest."""
        return self._moving(np.zeros((1, len(self.values))))

    def is_at(self, run: Run, value: float) -> bool:
        """Whether a run, perhaps of an edited file, has every point in the same place."""
        own, other = self.poses(), run.branch.poses(np.array([value]))
        points = map(self.mechanism.point, self.mechanism.point_owners)
        gaps = (norm(own.point(*point).value - other.point(*point).value) for point in points)
        return all(gap[0] < _REACHED * self.mechanism.size for gap in gaps)

    def _moving(self, speeds: Array) -> Poses:
        """One sample of this pose for each row of the actuators' speeds."""
        closure, count = actuated_closure(self.mechanism), len(speeds)
        solved = closure.solve(np.tile(self.configuration, (count, 1)))
        coordinates = closure.coordinates(solved, speeds, 0 * speeds)
        own = own_coordinates(self.mechanism, plain_of(self.mechanism), coordinates)
        poses = ChainPoses(self.mechanism, np.zeros(count), own, lambda *_: np.zeros((count, 3)))
        poses.start = lambda: poses
        return poses

    def moved_to(self, values: Array) -> "HeldPose":
        """The drives go there together, as far as their travel and the reach let them."""
        wanted = np.clip(values, *self._travels())
        knots = follow_straight(driven_closure(self.mechanism), self.configuration, wanted)
        return replace(self, configuration=knots.configurations[-1])

    def _travels(self) -> Array:
        drives = independent_drives(self.mechanism)
        return np.array([drive.travel or (-np.inf, np.inf) for drive in drives]).T

    def _stepped(self, step: Array) -> "HeldPose":
        """By a step of the actuators. An arm that stretches out keeps its elbow on one side."""
        driven, actuated = driven_closure(self.mechanism), actuated_closure(self.mechanism)
        target = self.configuration[actuated.freedoms] + step * actuated.units
        if driven.freedoms == actuated.freedoms:
            return self.moved_to(target)
        reached = follow_straight(actuated, self.configuration, target).configurations[-1]
        before, after = driven.matrices(driven.solve(np.array([self.configuration, reached]), 1))
        (low, high), values = self._travels(), reached[driven.freedoms]
        is_allowed = np.linalg.slogdet(before.T @ after)[0] > 0 and (low <= values).all()
        return (
            replace(self, configuration=reached) if is_allowed and (values <= high).all() else self
        )

    def dragged(
        self, body: int, local: Vector, project: Callable[[Placements], Placements], pointer: Array
    ) -> "HeldPose":
        """With a point of a body brought to the pointer, by the least motion of the actuators.

        `project` turns placements into those of the view, whose x and y span the screen.
        """
        size, held = self.mechanism.size, self
        miss, slopes = self._miss(body, local, project, pointer)
        # A hand lifts what is free. It moves an imposed drive only if no free one would do.
        is_free = np.array([drive.is_free for drive in independent_drives(self.mechanism)])
        usable = is_free | (np.abs(slopes * is_free).max() < _REACHED * size)
        for _ in range(_MOST_STEPS):
            if norm(miss) < _REACHED * size:
                break
            aim = miss / max(size, float(norm(miss)) / _LONGEST_STEP)
            # Where one actuator can go no further, another alone may still help.
            choices = (np.ones(slopes.shape[1]), *np.eye(slopes.shape[1])[slopes.any(axis=0)])
            for chosen in choices:
                step = held._step(aim, slopes * chosen * usable / size)
                if not np.isfinite(step).all():  # the pose has left the range of a float
                    continue
                trial = held._stepped(step / max(np.abs(step).max() / _LONGEST_STEP, 1))
                trial_miss, trial_slopes = trial._miss(body, local, project, pointer)
                if norm(trial_miss) < norm(miss) - _REACHED * size / 10:
                    held, miss, slopes = trial, trial_miss, trial_slopes
                    break
            else:
                break
        return held

    def _miss(
        self, body: int, local: Vector, project: Callable[[Placements], Placements], pointer: Array
    ) -> tuple[Array, Array]:
        """From the point to the pointer, and the point's motion for a step of each drive."""
        poses = self._moving(np.diag(actuated_closure(self.mechanism).units))
        seen = project(Placements.of(poses))
        velocities = poses.point(body, local).first @ seen.rotation(0)[0].T
        return pointer - seen.to_frame(body, local)[0, :2], np.nan_to_num(velocities[:, :2].T)

    def _step(self, miss: Array, slopes: Array) -> Array:
        """By damped least squares, leaving out the drives that push against an end stop."""
        low, high = self._travels()
        is_free = np.ones(len(low), dtype=bool)
        is_own = np.array([d.actuated == d.variable for d in independent_drives(self.mechanism)])
        while True:
            # By singular values, since beside steep slopes the damping would be lost in rounding.
            ways, gains, drives = np.linalg.svd(slopes * is_free, full_matrices=False)
            step: Array = is_free * ((miss @ ways * gains / (gains**2 + _DAMPING**2)) @ drives)
            is_stopped = ((self.values <= low) & (step < 0)) | ((self.values >= high) & (step > 0))
            if not (is_stopped := is_stopped & is_own).any():
                return step
            is_free &= ~is_stopped


def time_of(run: Run, value: float, near: float) -> float:
    """When a file's only timed drive is nearest to that value, close to the time `near`."""
    law, (first, last) = run.mechanism.drives[0].law, run.cycle()
    assert law is not None
    times = np.linspace(first, last, 2001)
    gaps = np.abs(law(times).value - value)
    steps = np.abs(np.gradient(gaps))
    candidates = times[gaps <= gaps.min() + steps]
    return float(candidates[np.argmin(np.abs(candidates - near))])
