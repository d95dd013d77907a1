"""Follows a free motion in time, from one change of mode to the next.

Its steps depend on the mechanism alone: neither on the samples that are asked for, nor on how
much of the run is asked for at once.
"""

import itertools
import math
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from chasles.arrays import Array
from chasles.cancelling import checkpoint
from chasles.errors import Message
from chasles.free.failures import check_masses, diagnosis
from chasles.free.history import NODES, History
from chasles.free.pacing import Pacing
from chasles.free.stepping import Stepper, zero_between
from chasles.free.sticking import JamError, Mode, Resistance, Stop, free_accelerations
from chasles.free.system import System
from chasles.kinematics.branch import Impact
from chasles.tolerances import AT_REST, NOISE, SLACK

TOLERANCE = 1e-10
_STEPS_BETWEEN_TIDYING = 20
# A run is given up when, at the pace of its last steps, the whole would take too many.
_LAST_STEPS, _MOST_STEPS = 600, 150_000
# In m/s² or rad/s²: what starts more gently than this stays at rest for now.
_STARTING = 1e-7
# What is at rest counts as moving from this rate on.
_MOVING = 10 * AT_REST


class Integration:
    def __init__(self, system: System) -> None:
        self.system, self.mechanism, self.history = system, system.mechanism, History()
        self.changes: list[float] = []
        """The times at which the mode changes, and accelerations may jump."""
        self.impacts: list[Impact] = []
        self.failure: Message | None = None
        self.is_finished = False
        self._stops = [
            Stop(drive.variable, system.places[drive.variable], bound, inward)
            for drive in self.mechanism.drives
            if drive.is_free and drive.travel
            for bound, inward in zip(drive.travel, (1, -1), strict=True)
        ]
        self._pacing = Pacing(system)
        self._first_mass = check_masses(system)
        self._time, self._state = 0.0, system.start
        self._mark = 0.0
        self._steps = self._all_steps()

    def advance(self, until: float) -> None:
        """If this raises, as a cancelled call does, it cannot be taken up again."""
        while not self.is_finished and (self.history.end < until or not len(self.history)):
            checkpoint()
            try:
                with np.errstate(all="ignore"):
                    self.is_finished = not next(self._steps, False)
            except (JamError, np.linalg.LinAlgError) as error:
                self._fail(isinstance(error, JamError))

    def _fail(self, is_jammed: bool = False) -> None:
        self.is_finished = True
        self.failure = diagnosis(self.system, self._time, self._state, self._first_mass, is_jammed)

    def _all_steps(self) -> Iterator[bool]:
        # Laws are read a little inside each stretch, since they may jump at its ends.
        margin, start = 100 * NOISE * max(self.mechanism.duration, 1), 0.0
        for end in self._pacing.stretch_ends():
            self._inside = start + margin, end - margin
            while end - self._time > margin / 100:
                mode = self._settle()
                for _ in self._smooth_steps(mode, end):
                    if self._is_crawling():
                        return self._fail()
                    yield True
                if self.is_finished:
                    return None
                self.changes.append(self._time)
            start = self._time = self.history.end = end
        return None

    def _is_crawling(self) -> bool:
        count = len(self.history)
        if count % _LAST_STEPS:
            return False
        covered, self._mark = self._time - self._mark, self._time
        return covered * _MOST_STEPS < _LAST_STEPS * self.mechanism.duration

    def _clamped(self, time: float) -> float:
        return min(max(time, self._inside[0]), self._inside[1])

    def _settle(self) -> Mode:
        """The mode from here on. A stop that is struck takes its impulse first."""
        system, time = self.system, self._clamped(self._time)
        if self._time:
            self._state = self._tidied()
        state = self._state = self._state.copy()
        slack = SLACK * system.scales
        stops = [s for s in self._stops if (state[s.place] - s.bound) * s.inward < slack[s.place]]
        if not (stops or system.dependents):
            return Mode()
        count = len(system.dependents)
        found = Resistance(system, Mode((0,) * count, tuple(stops)), time, state)
        for stop, rate in zip(stops, found.rates[count:], strict=True):
            state[stop.place] = stop.bound
            if rate < -_MOVING:
                self.impacts.append(Impact(self._time, stop.variable))
        change = found.speed_change()
        state[system.width :] += found.equations.basis @ change
        rates = found.rates + found.by_speed @ change
        signs = np.sign(rates) * (np.abs(rates) > _MOVING / 2)
        if (mode := self._mode(signs, stops)) == Mode():
            return mode
        found = Resistance(system, mode, time, state)
        state[system.width :] += found.equations.basis @ found.stilling_change()
        state[system.width :][np.abs(state[system.width :]) < NOISE * AT_REST] = 0.0
        slopes = found.drift + found.by_speed @ found.accelerations()
        stops, signs = (
            list(found.mode.stops),
            np.array([*found.mode.senses, *[0] * len(found.mode.stops)]),
        )
        return self._mode(
            np.where(signs, signs, np.sign(slopes) * (np.abs(slopes) > _STARTING)), stops
        )

    def _mode(self, signs: Array, stops: list[Stop]) -> Mode:
        count = len(self.system.dependents)
        touched = (stop for stop, sign in zip(stops, signs[count:], strict=True) if sign <= 0)
        return Mode(tuple(int(sign) for sign in np.nan_to_num(signs[:count])), tuple(touched))

    def _tidied(self) -> Array:
        at_a_corner = self._time < self._inside[0]
        return self.system.tidied(self._inside[0] if at_a_corner else self._time, self._state)

    def _derivative(self, mode: Mode) -> Callable[[float, Array], Array]:
        system, is_resisted = self.system, bool(mode.senses or mode.stops)

        def derivative(time: float, state: Array) -> Array:
            if not math.isfinite(state.sum()):  # a trial step went too far: it will be shortened
                return state * math.nan
            if is_resisted:
                found = Resistance(system, mode, self._clamped(time), state)
                equations, free = found.equations, found.accelerations()
            else:
                equations = system.equations(self._clamped(time), state)
                free = free_accelerations(equations)
            changes = equations.imposed + equations.basis @ free
            return np.concatenate((system.position_rates(state), changes))

        return derivative

    def _smooth_steps(self, mode: Mode, end: float) -> Iterator[None]:
        """Until `end`, or until the mode no longer holds."""
        derivative, system = self._derivative(mode), self.system
        # An angle is no less exact for having made many turns, but a speed may be for being high.
        relative = np.where(np.arange(len(system.scales)) < system.width, NOISE / 10, TOLERANCE)
        tolerances, first_length = (TOLERANCE * system.scales, relative), None
        if not np.isfinite(derivative(self._time, self._state)).all():
            return self._fail()
        while True:
            solver = Stepper(derivative, self._time, self._state, end, tolerances, first_length)
            for _ in range(_STEPS_BETWEEN_TIDYING) if system.drifts else itertools.count():
                if not solver.step(self._pacing.longest_step(self._time, self._state)):
                    return self._fail()
                start, length, states = self._time, solver.time - self._time, solver.last_step()
                nodes = states(start + length * NODES)
                change = self._next_change(mode, start + length * NODES, nodes, states)
                self._time = solver.time if change is None else change
                self._state = solver.state if change is None else states(change)
                self.history.add(start, length, nodes, self._time)
                yield
                if change is not None or solver.time == end:
                    return None
            self._state, first_length = self._tidied(), min(length, end - self._time)

    def _margins(self, mode: Mode, state: Array, with_friction: bool) -> Array:
        """All are positive for as long as the mode holds."""
        system, margins = self.system, []
        for stop in self._stops:
            if stop in mode.stops:
                margins.append(_MOVING - state[system.width + stop.place] * stop.inward)
            else:
                gap = (state[stop.place] - stop.bound) * stop.inward
                margins.append(gap + NOISE * system.scales[stop.place])
        if mode.senses and with_friction:
            rates, senses = system.rubbing_rates(state), np.array(mode.senses)
            margins += list(np.where(senses, senses * rates + NOISE, _MOVING - np.abs(rates)))
        return np.array([math.inf, *margins])

    def _next_change(self, mode: Mode, times: Array, nodes: Array, states: Any) -> float | None:
        if not (self._stops or mode.senses):
            return None
        rubs = self._margins(mode, nodes[-1], True).min() < 0
        for row in range(1, len(times)):
            if self._margins(mode, nodes[row], rubs).min() < 0:

                def least(time: float) -> float:
                    return float(self._margins(mode, states(time), rubs).min())

                if not least(times[row - 1]) > 0 > least(times[row]):
                    return float(times[row])
                return zero_between(least, float(times[row - 1]), float(times[row]))
        return None
