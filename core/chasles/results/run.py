"""A mechanism on one branch, at one speed: what the window, the commands and scripts all solve."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

import numpy as np

from chasles.arrays import TURN, Array, round_below
from chasles.errors import ChaslesError, Message
from chasles.kinematics.branch import CROSSINGS, Branch, Crossing, input_unit
from chasles.kinematics.branches import find_branch
from chasles.kinematics.reach import Arc, Reach
from chasles.kinematics.steps import law_steps
from chasles.kinematics.trajectory import Trajectory
from chasles.model.loads import Push
from chasles.model.mechanism import Mechanism
from chasles.model.units import ANGLE, DEGREE, TIME, format_quantity
from chasles.results.long_result import BLOCK, LongResult
from chasles.results.result import Result
from chasles.results.timing import Timing
from chasles.tolerances import NOISE, SLACK

MOST_SAMPLES = 10_000_000
# As a share of a step: a sample this near to an end is that end.
_AT_END = 1e-7


@dataclass(frozen=True)
class Run:
    mechanism: Mechanism
    speed: float
    acceleration: float = 0.0
    branch_number: int = 1
    crossing: Crossing = "smooth"
    horizon: float = math.inf
    """A free motion is worked out no further than this time."""

    @classmethod
    def of(cls, mechanism: Mechanism) -> "Run":
        drive, same_side = mechanism.input, mechanism.same_side
        return cls(
            mechanism, drive.speed, drive.acceleration, mechanism.branch, CROSSINGS[same_side]
        )

    @property
    def branch(self) -> Branch:
        if self.mechanism.is_free:
            from chasles.free.branch import free_branch  # late, for the sake of the first frame

            return free_branch(self.mechanism, self.branch_number, self.crossing, self.horizon)
        return find_branch(self.mechanism, self.branch_number, self.crossing)

    @property
    def reach(self) -> Reach:
        return self.branch.reach

    @property
    def rotary(self) -> bool:
        return self.mechanism.input.dimension == ANGLE

    @property
    def direction(self) -> int:
        return -1 if (self.speed or self.acceleration) < 0 else 1

    @property
    def lap(self) -> float:
        """A turn of the input; for a linear one, the mechanism's size; for time, the duration."""
        if self.mechanism.is_timed:
            return self.mechanism.duration
        return TURN if self.rotary else input_unit(self.mechanism)

    def with_rates(self, speed: float | None, acceleration: float | None) -> "Run":
        """With the input's speed or acceleration set. None keeps the present one."""
        if self.mechanism.input.dimension == TIME and (speed, acceleration) != (None, None):
            raise ChaslesError(
                "This file has no input whose speed or acceleration could be set: its rows are "
                "times. Change its laws, or their parameters."
            )
        speed = self.speed if speed is None else speed
        acceleration = self.acceleration if acceleration is None else acceleration
        return Run(
            self.mechanism, speed, acceleration, self.branch_number, self.crossing, self.horizon
        )

    def lasting(self, duration: float) -> "Run":
        """A timed run whose laws go on for that long, if they do not already."""
        mechanism = self.mechanism
        if not (mechanism.is_timed and duration > mechanism.duration * (1 + SLACK)):
            return self
        return replace(self, mechanism=mechanism.lasting(duration))

    @property
    def period(self) -> float | None:
        """After which the loads repeat as well as the poses: two turns for a four-stroke engine."""
        period = self.reach.period
        for load in self.mechanism.loads:
            if period and self.reach.endless and isinstance(load, Push) and load.period:
                period *= Fraction(period / load.period).limit_denominator(20).denominator
        return period

    def timing(self, origin: float) -> Timing:
        if self.mechanism.input.dimension == TIME:
            return Timing(0.0, 1.0)
        return Timing(origin, self.speed, self.acceleration)

    def cycle(self, around: float | None = None) -> Arc:
        """One period from zero, or else the reachable arc near a value; in the order travelled."""
        reach, start = self.reach, self.mechanism.input.start
        if reach.endless:
            return 0.0, self.direction * (self.period or self.lap)
        low, high = reach.arc_near(start if around is None else around)
        if math.isinf(high):
            high = max(low, start) + self.lap
        if math.isinf(low):
            low = min(high, start) - self.lap
        return (low, high) if self.direction > 0 else (high, low)

    def usual_step(self, first: float, last: float) -> float:
        """A degree; for a linear input, the round step that gives about 360 samples."""
        if self.rotary:
            return DEGREE
        return round_below((abs(last - first) or self.lap) / 360)

    def usual_inputs(self, around: float | None = None) -> Array:
        first, last = self.cycle(around)
        return self.with_shocks(stepped(first, last, self.usual_step(first, last), aligned=True))

    def with_shocks(self, inputs: Array) -> Array:
        """With a sample at each shock among them, so that none passes unseen."""
        laws = (drive.law for drive in self.mechanism.drives if drive.law)
        return _with_times(inputs, [shock.time for law in laws for shock in law.shocks])

    def with_breaks(self, inputs: Array) -> Array:
        """With samples on each side of every jump in acceleration too, so that it shows as one."""
        inputs = self.with_jumps(self.with_shocks(inputs), self.branch.breaks)
        return self.with_jumps(inputs, law_steps(self.branch, inputs))

    def with_jumps(self, inputs: Array, places: Iterable[float]) -> Array:
        """With a sample on each side of these."""
        gap = 10 * SLACK * self.lap
        return _with_times(inputs, [place + side for place in places for side in (-gap, gap)])

    def trajectory(self, inputs: Array, origin: float) -> Trajectory:
        """With gaps where the inputs are out of reach. The speed holds at `origin`."""
        return self.timing(origin).trajectory(self.branch.poses(inputs))

    def motion(self, inputs: Array, origin: float) -> Result:
        return Result(self.trajectory(inputs, origin))

    def checked_motion(self, inputs: Array) -> Result:
        """The speed holds at the first input. Every input must be reachable."""
        if self.mechanism.is_timed and (longer := self.lasting(inputs.max(initial=0))) is not self:
            return longer.checked_motion(inputs)
        timing = self.timing(float(inputs[0]) if len(inputs) else 0.0)
        # Solving first spares the scan for limits a pass of its own.
        motion = None if len(inputs) > 2 * BLOCK else self.motion(inputs, timing.origin)
        if not self.reach.endless and (missed := np.isnan(self.reach.admit(inputs))).any():
            raise self._unreachable(float(inputs[np.argmax(missed)]))
        if self.acceleration and (late := np.isnan(timing.speeds(inputs))).any():
            raise ChaslesError(
                "With this speed and acceleration, {input} never gets to {value}: it is at rest "
                "at {stop}.",
                input=self.mechanism.input.variable,
                value=self.format_input(float(inputs[np.argmax(late)])),
                stop=self.format_input(timing.origin - self.speed**2 / (2 * self.acceleration)),
            )
        if motion is None:
            return LongResult(partial(self.trajectory, origin=timing.origin), inputs)
        return motion

    def checked_motion_at(self, times: Array) -> Result:
        """An input that is not the time sets off from the start of its cycle, and may turn back."""
        if self.mechanism.is_timed:
            return self.checked_motion(times)
        timing = Timing(self.cycle()[0], self.speed, self.acceleration)
        inputs = timing.input_at(times)
        if (missed := np.isnan(self.reach.admit(inputs))).any():
            error = self._unreachable(float(inputs[np.argmax(missed)]))
            raise error.about(f"t = {format_quantity(times[np.argmax(missed)], TIME)}")
        speeds = self.speed + self.acceleration * times
        return Result(
            Trajectory(self.branch.poses(inputs), speeds, self.acceleration, lambda: times)
        )

    def format_input(self, value: float, digits: int = 6) -> str:
        return format_quantity(value, self.mechanism.input.dimension, digits)

    def describe_reach(self, digits: int = 6) -> list[Message]:
        return [
            Message(
                "{low} to {high}",
                low=self.format_input(low, digits),
                high=self.format_input(high, digits),
            )
            for low, high in sorted(self.reach.arcs)
        ]

    def describe_end(self) -> Message:
        """Of a timed motion that stops short."""
        if self.branch.failure:
            return self.branch.failure
        end, values = self.cycle()[1], []
        for drive in self.mechanism.drives:
            if drive.law and not drive.is_free:
                value = drive.law(np.array([end])).value[0]
                values.append(f"{drive.variable} = {format_quantity(value, drive.dimension)}")
        return Message(
            "The motion stops at t = {time}, where the mechanism can go no further: {values}.",
            time=self.format_input(end),
            values=values,
        )

    def _unreachable(self, value: float) -> ChaslesError:
        if self.mechanism.is_structure:
            return ChaslesError("A structure has one pose, at t = 0.")
        if self.mechanism.is_timed:
            reason = self.describe_end() if value > 0 else Message("The motion starts at t = 0.")
            return ChaslesError(
                "t = {value} is unreachable. {reason}",
                value=self.format_input(value),
                reason=reason,
            )
        if np.isfinite(self.branch.free_reach.admit(np.array([value]))[0]):
            return ChaslesError(
                "{input} = {value} is unreachable: it is beyond the drive's travel, {arcs}.",
                input=self.mechanism.input.variable,
                value=self.format_input(value),
                arcs=self.describe_reach(),
            )
        return ChaslesError(
            "{input} = {value} is unreachable: the mechanism cannot be assembled there. "
            "Reachable on branch {branch}: {arcs}.",
            input=self.mechanism.input.variable,
            value=self.format_input(value),
            branch=self.branch_number,
            arcs=self.describe_reach(),
        )


def _with_times(inputs: Array, times: list[float]) -> Array:
    """With the times that lie among them, each in place of any input all but equal to it."""
    added = np.array([time for time in times if inputs.min() <= time <= inputs.max()])
    if not len(added):
        return inputs
    is_apart = np.abs(inputs[:, None] - added).min(axis=1) > NOISE * np.abs(inputs).max()
    return np.union1d(inputs[is_apart], added)[:: 1 if inputs[0] <= inputs[-1] else -1]


def stepped(first: float, last: float, step: float, *, aligned: bool = False) -> Array:
    """From first to last, both included. `aligned` puts the samples on multiples of the step."""
    step = math.copysign(step, last - first)
    if step == 0:
        raise ChaslesError("The step cannot be zero.")
    if not (last - first) / step < MOST_SAMPLES:
        raise ChaslesError(
            "That is more than {limit} samples: take a larger step.", limit=MOST_SAMPLES
        )
    if first == last:
        return np.array([first])
    base = 0.0 if aligned else first
    lowest, highest = (first - base) / step + _AT_END, (last - base) / step - _AT_END
    inner = base + step * np.arange(math.floor(lowest) + 1, math.ceil(highest))
    return np.concatenate([[first], inner, [last]])
