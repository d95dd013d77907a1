"""The stretch of motion that the plots show, and where the present pose falls on it."""

import math
from dataclasses import dataclass, field, replace

import numpy as np

from chasles.arrays import TURN, Array
from chasles.caching import cached_property
from chasles.errors import ChaslesError
from chasles.kinematics.branch import Branch
from chasles.kinematics.branches import assemblies_of
from chasles.kinematics.numeric.between import Between
from chasles.kinematics.numeric.branch import NumericBranch
from chasles.kinematics.poses import Poses
from chasles.kinematics.reach import Arc
from chasles.model.columns import columns_of
from chasles.model.display import Display
from chasles.model.units import TIME
from chasles.results.result import Result
from chasles.results.run import Run, stepped
from chasles.results.tables import without_noise
from chasles.results.timing import Timing
from chasles.tolerances import NOISE, SLACK

MOST_PLOTTED_SAMPLES = 50_000
_MOST_SMOOTH_SAMPLES = 2880
_TIMED_SAMPLES = 801
# Next to a limit, velocities grow without bound: this share of an arc does not set the scale.
_STEEP_SHARE = 0.025


@dataclass(frozen=True, eq=False)
class Curves:
    run: Run
    window: Arc
    """The first and last input, in the order travelled."""
    step: float | None = None
    _frame: dict[float, Result] = field(default_factory=dict, init=False)

    @classmethod
    def of(cls, run: Run, display: Display, around: float) -> "Curves":
        window = plot_window(run, display.turns, around)
        if display.step and abs(window[1] - window[0]) / display.step > MOST_PLOTTED_SAMPLES:
            raise ChaslesError(
                "That is more than {limit} samples: take a larger step.", limit=MOST_PLOTTED_SAMPLES
            )
        return cls(run, window, display.step)

    def or_same(self, other: "Curves | None") -> "Curves":
        """The other if it is of the very same samples, since it may have solved them already."""
        own = self.run, self.window, self.step
        return other if other and (other.run, other.window, other.step) == own else self

    @cached_property
    def arcs(self) -> list[Arc]:
        return self.run.reach.arcs_between(*sorted(self.window))

    @cached_property
    def gaps(self) -> list[Arc]:
        low, high = sorted(self.window)
        ends = [low, *(end for arc in self.arcs for end in arc), high]
        return [(a, b) for a, b in zip(ends[::2], ends[1::2], strict=True) if b - a > NOISE]

    @cached_property
    def inputs(self) -> Array:
        first, last = self.window
        if self.step or first == last:
            return self.run.with_shocks(stepped(first, last, self.step or 1.0))
        if self.run.mechanism.is_timed:
            end = min(last, self.run.cycle()[1])
            times = np.linspace(first, last, _TIMED_SAMPLES)
            return self.run.with_breaks(np.union1d(times, [end]))
        step = self.run.usual_step(first, last)
        step *= math.ceil(abs(last - first) / step / _MOST_SMOOTH_SAMPLES - SLACK)
        inputs = stepped(first, last, step, aligned=True)
        if self.run.reach.endless:
            return self.run.with_breaks(inputs)
        # Closer together toward each limit, where a position goes as a square root.
        shares = np.array([0, 1, 4, 9, 16, 36, 64]) / 6400
        shares = np.concatenate([shares, 1 - shares, np.linspace(0, 1, 41)[1:-1]])
        extra = [low + (high - low) * shares for low, high in self.arcs]
        inputs = np.sort(np.concatenate([inputs, *extra, [sum(gap) / 2 for gap in self.gaps]]))
        inputs = inputs[np.append(True, np.diff(inputs) > SLACK * step)]
        return self.run.with_breaks(inputs[:: 1 if first < last else -1])

    @cached_property
    def motion(self) -> Result:
        return self.run.motion(self.inputs, self.window[0])

    def values(self, name: str, motion: Result | None = None) -> Array:
        motion = self.motion if motion is None else motion
        try:
            values = motion[name]
        except ChaslesError:  # a force, with nothing to balance: the notes say so
            values = motion["t"] * np.nan
        return without_noise(self.run, values, columns_of(self.run.mechanism)[name].dimension)

    @cached_property
    def clear_of_limits(self) -> Array:
        """Which samples are clear of the limits."""
        clear = np.ones(len(self.inputs), dtype=bool)
        if self.run.mechanism.is_timed:
            end = self.run.cycle()[1]
            is_cut_short = end < self.run.mechanism.duration
            return np.asarray(self.inputs < (1 - _STEEP_SHARE) * end) if is_cut_short else clear
        for arc in self.arcs:
            for limit in self.run.branch.free_reach.arc_near(sum(arc) / 2):
                clear &= np.abs(self.inputs - limit) > _STEEP_SHARE * (arc[1] - arc[0])
        return clear

    def fold(self, value: float) -> float:
        """The input within the window at which the mechanism has the same pose."""
        (first, last), period = self.window, self.run.period
        slack = SLACK * self.run.lap
        if period is None or min(first, last) - slack <= value <= max(first, last) + slack:
            return value
        span = period * max(math.floor(abs(last - first) / period + SLACK), 1)
        return first + (value - first) % math.copysign(span, last - first)

    @cached_property
    def is_fine(self) -> bool:
        """Whether a straight line from each sample to the next stays close to the motion."""
        run, (first, last) = self.run, self.window
        if self.step or run.mechanism.is_timed:
            return not self.step
        steps = abs(last - first) / run.usual_step(first, last)
        return run.reach.endless and steps < _MOST_SMOOTH_SAMPLES + 1

    def interpolated(self, value: float, samples: Array) -> Array:
        """On that line. The samples are along the first axis."""
        rows = np.arange(len(self.inputs))
        way = 1 if self.inputs[0] <= self.inputs[-1] else -1
        place = float(np.interp(way * self.fold(value), way * self.inputs, rows))
        before, after = samples[math.floor(place)], samples[math.ceil(place)]
        return np.asarray(before + place % 1 * (after - before))

    def timing_at(self, value: float) -> Timing:
        """The input's motion as the plots have it, for a pose whole turns further on."""
        return self.run.timing(self.window[0] + value - self.fold(value))

    @property
    def whole_arcs(self) -> list[Arc]:
        """Each reachable arc once, where the window has it."""
        reach, low = self.run.reach, min(self.window)
        if reach.period is None:
            return sorted(reach.arcs)
        laps = (math.floor((sum(arc) / 2 - low) / reach.period) for arc in reach.arcs)
        shifts = (lap * reach.period for lap in laps)
        return sorted(
            (a - shift, b - shift) for (a, b), shift in zip(reach.arcs, shifts, strict=True)
        )

    def travel(self, value: float, seconds: float) -> float:
        """How far the input goes in that time. An accelerated motion plays its window in a loop."""
        if not self.run.acceleration:
            return self.run.speed * seconds
        timing, folded = self.run.timing(self.window[0]), self.fold(value)
        now, duration = timing.times(np.array([folded, self.window[1]]))
        if not np.isfinite(duration):
            duration = -timing.speed / timing.acceleration
        later = (np.nan_to_num(now) + seconds) % duration
        return float(timing.input_at(later)) - folded

    def at(self, value: float) -> Result:
        """One solve serves all that a frame shows.

        Its samples are the input, the same pose within the window, and one step on from that.
        """
        if value not in self._frame:
            (first, last), folded = self.window, self.fold(value)
            step = math.copysign(self.step or self.run.usual_step(first, last), last - first)
            poses = self._solver.poses(np.array([value, folded, folded + step]))
            self._frame.clear()
            timed_as = np.array([folded, folded, folded + step])
            self._frame[value] = Result(self.run.timing(first).trajectory(poses, timed_as))
        return self._frame[value]

    @cached_property
    def _solver(self) -> Branch | Between:
        branch = self.run.branch
        if isinstance(branch, NumericBranch):
            return Between(branch, self.motion.trajectory.path)
        return branch

    def poses_at(self, value: float) -> Poses:
        return self.at(value).trajectory.path

    def readings(self, value: float, names: list[str]) -> dict[str, float]:
        """The columns at one input, as the plots have them; a geared angle goes on counting."""
        geared = {name for each in self.run.mechanism.couplings for name in each.following.weights}
        motion = self.at(value)
        return {name: float(self.values(name, motion)[int(name not in geared)]) for name in names}


def plot_window(run: Run, turns: float | None, around: float) -> Arc:
    reach = run.reach
    if run.mechanism.input.dimension == TIME:
        return 0.0, run.mechanism.duration
    first, last = run.cycle(around)
    low, high = sorted((first, last))
    if reach.endless:
        span = turns * run.lap if turns else high - low
        # A motion that never repeats is shown a page at a time.
        page = 0 if reach.period else math.floor(around * run.direction / span)
        return page * span * run.direction, (page + 1) * span * run.direction
    if run.rotary and reach.period == TURN:
        low, high = reach.arc_near(run.mechanism.input.start)
        # A turn that holds the table's range whole, from a round angle if one will do.
        first_half_turn = math.ceil((high - TURN) / math.pi - SLACK)
        half_turns = range(first_half_turn, math.floor(low / math.pi + SLACK) + 1)
        starts = [count * math.pi for count in sorted(half_turns, key=abs)]
        low = starts[0] if starts else (low + high) / 2 - math.pi
        high = low + TURN * (turns or 1)
    elif not low <= around <= high:
        pages = math.floor((around - low) / (high - low)) * (high - low)
        low, high = low + pages, high + pages
    return (low, high) if run.direction > 0 else (high, low)


def next_branch(run: Run, value: float) -> Run | None:
    """The next branch in turn that can be assembled, at this input if any can.

    Of several that put every point in the same place, only the first is offered.
    """
    poses = assemblies_of(run.mechanism).pose_numbers()
    if len(set(poses)) == 1:
        poses = list(range(1, len(poses) + 1))
    present, count = poses[run.branch_number - 1], max(poses)
    elsewhere = None
    for shift in range(1, count):
        pose = (present - 1 + shift) % count + 1
        other = replace(run, branch_number=poses.index(pose) + 1)
        try:
            if abs(other.reach.nearest(value) - value) <= SLACK * run.lap:
                return other
        except ChaslesError:
            continue
        elsewhere = elsewhere or other
    return elsewhere
