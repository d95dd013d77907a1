"""Adaptive Runge-Kutta steps by DOP853, and the search for an event within one.

scipy has both, but importing them takes half a second and 45 MB. The tests compare the two.
"""

import math
from collections.abc import Callable

import numpy as np

from chasles.arrays import Array
from chasles.free.tableau import ERRORS, INTERPOLATION, SHARES, STAGES, WEIGHTS

_ORDER = 8
# From one step's length to the next: the share taken of the ideal one, and the extreme factors.
_SAFETY, _LEAST_FACTOR, _MOST_FACTOR = 0.9, 0.2, 10.0
_MOST_TRIALS = 300


class Stepper:
    def __init__(
        self,
        derivative: Callable[[float, Array], Array],
        time: float,
        state: Array,
        end: float,
        tolerances: tuple[Array, Array],
        first_length: float | None = None,
    ) -> None:
        """The tolerances are absolute and relative, for each part of the state."""
        self.derivative, self.time, self.state, self.end = derivative, time, state, end
        self._tolerances = tolerances
        self._rates = np.empty((len(SHARES), len(state)))
        self._rates[STAGES] = derivative(time, state)
        self._before = time, state
        self._next_length = first_length or self._first_length()

    def _allowed(self, sizes: Array) -> Array:
        absolute, relative = self._tolerances
        return np.asarray(absolute + relative * sizes)

    def _first_length(self) -> float:
        """From the sizes of the state and of its first two derivatives."""
        rate, room = self._rates[STAGES], self.end - self.time
        allowed = self._allowed(np.abs(self.state))
        size, speed = _rms(self.state / allowed), _rms(rate / allowed)
        trial = min(1e-6 if min(size, speed) < 1e-5 else 0.01 * size / speed, room)
        if not trial > 0:
            return 0.0
        later = self.derivative(self.time + trial, self.state + trial * rate)
        fastest = max(speed, _rms((later - rate) / allowed) / trial)
        ideal = (0.01 / fastest) ** (1 / _ORDER) if fastest > 1e-15 else max(1e-6, trial / 1000)
        return float(min(100 * trial, ideal, room))

    def step(self, longest: float) -> bool:
        """False if no step is short enough."""
        self._before, self._rates[0] = (self.time, self.state), self._rates[STAGES]
        shortest, most_factor = 10 * math.ulp(self.time), _MOST_FACTOR
        length = min(max(self._next_length, shortest), longest)
        while length >= shortest:
            time = min(self.time + length, self.end)
            length = time - self.time
            state = self._take_stages(range(1, STAGES + 1), length)
            error = self._error(state, length)
            factor = _SAFETY * error ** (-1 / _ORDER) if error else math.inf
            if error < 1:
                self.time, self.state = time, state
                self._next_length = length * min(factor, most_factor)
                return True
            # An error that is not a number shortens the step by as much as may be.
            length, most_factor = length * (factor if factor > _LEAST_FACTOR else _LEAST_FACTOR), 1
        return False

    def _take_stages(self, stages: range, length: float) -> Array:
        """Returns the state at the last."""
        time, start = self._before
        for stage in stages:
            state: Array = start + length * (WEIGHTS[stage] @ self._rates[:stage])
            self._rates[stage] = self.derivative(time + SHARES[stage] * length, state)
        return state

    def _error(self, state: Array, length: float) -> float:
        """As a share of what is allowed."""
        allowed = self._allowed(np.maximum(np.abs(self.state), np.abs(state)))
        fifth, third = ((ERRORS @ self._rates[: STAGES + 1] / allowed) ** 2).mean(axis=1)
        return float(length * fifth / np.sqrt(fifth + 0.01 * third)) if fifth else 0.0

    def last_step(self) -> Callable[[Array | float], Array]:
        """Gives the state at any time within it, or a row for each of several times."""
        (time, start), rates = self._before, self._rates
        length, change = self.time - time, self.state - start
        self._take_stages(range(STAGES + 1, len(SHARES)), length)
        terms = [
            change,
            length * rates[0] - change,
            2 * change - length * (rates[0] + rates[STAGES]),
            *(length * (INTERPOLATION @ rates)),
        ]

        def states(times: Array | float) -> Array:
            share, total = (np.asarray(times)[..., None] - time) / length, np.zeros_like(start)
            for index, term in enumerate(reversed(terms)):
                total = (total + term) * (1 - share if index % 2 else share)
            return np.asarray(start + total)

        return states


def _rms(values: Array) -> float:
    return float(np.sqrt(np.mean(values**2)))


def zero_between(function: Callable[[float], float], early: float, late: float) -> float:
    """The first time at which it is no longer positive, to rounding. It is so at `early`.

    By the Illinois method, with a bisection every third time, lest a flat stretch hold that up.
    """
    above, below, was_above = function(early), function(late), None
    for trial in range(1, _MOST_TRIALS):
        first, last = math.nextafter(early, late), math.nextafter(late, early)
        if first > last or not below < 0:
            break
        share = above / (above - below) if trial % 3 else 0.5
        time = min(max(early + share * (late - early), first), last)
        value = function(time)
        is_above = value > 0
        # The end that has stayed twice counts for half, which brings it in too.
        weight = 0.5 if is_above == was_above else 1.0
        if is_above:
            early, above, below = time, value, weight * below
        else:
            late, above, below = time, weight * above, value
        was_above = is_above
    return late
