"""Follows the groups' margins over the input, to find limits and the crossings of branches."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from chasles.arrays import TURN, Array
from chasles.errors import ChaslesError
from chasles.kinematics.branch import input_unit
from chasles.kinematics.failures import cannot_close, cannot_move
from chasles.kinematics.planar.plan import Plan
from chasles.kinematics.reach import ENDLESS, Arc, Reach
from chasles.model.mechanism import Mechanism
from chasles.model.units import ANGLE

SAMPLES_PER_TURN = 720
# A margin that only dips this far is rounding: the group touches its other solution.
_TOUCHING = 1e-12
# A crossing at the start counts as passed, so the file's signs are those just after the start.
_AFTER_START = 1e-6
_LONGEST_PERIOD = 16 * TURN


@dataclass
class Signs:
    """Each group's sign along the input. It flips at a crossing to keep the motion smooth."""

    at_start: Sequence[int]
    start: float
    period: float | None
    flips: list[list[float]] = field(default_factory=list)

    def at(self, inputs: Array, count: int | None = None) -> list[Any]:
        signs: list[Any] = list(self.at_start[:count])
        if any(self.flips):
            folded = (inputs - self.start) % self.period + self.start if self.period else inputs
            for index, flips in enumerate(self.flips[:count]):
                if flips:
                    passed = np.searchsorted(flips, folded) - np.searchsorted(flips, self.start)
                    signs[index] = signs[index] * (1 - 2 * (passed % 2))
        return signs


@dataclass(frozen=True)
class Scan:
    signs: Signs
    reach: Reach
    crossings: dict[float, list[int]]
    """The groups that are singular at each crossing."""
    window: Arc
    """One period, or all that a linear input can reach."""

    def folded(self, inputs: Array) -> Array:
        period = self.reach.period
        return (inputs - self.window[0]) % period + self.window[0] if period else inputs


def search_window(mechanism: Mechanism, plan: Plan) -> Arc:
    start = mechanism.drive.start
    if mechanism.drive.dimension == ANGLE:
        return start, start + TURN
    # No loop that limits a slide can let it run further than all the links laid end to end.
    run = mechanism.size * (len(mechanism.bodies) + 1)
    return min(start, 0) - run, max(start, 0) + run


def grid(window: Arc, rotary: bool) -> Array:
    """Samples just beyond both ends, and clear of the round values where crossings like to be."""
    count = round((window[1] - window[0]) / TURN * SAMPLES_PER_TURN) if rotary else 2000
    return window[0] + (np.arange(-2, count + 2) + 0.382) * ((window[1] - window[0]) / count)


def scan(mechanism: Mechanism, plan: Plan, at_start: Sequence[int], smooth: bool) -> Scan:
    rotary, unit = mechanism.drive.dimension == ANGLE, input_unit(mechanism)
    signs = Signs(at_start, mechanism.drive.start + _AFTER_START * unit, TURN if rotary else None)
    window = (signs.start, signs.start + TURN) if rotary else search_window(mechanism, plan)
    touches: list[list[float]] = []
    extremes: list[float] = []
    inputs = grid(window, rotary)
    margins = plan.margins(inputs, signs.at(inputs))
    for index, group in enumerate(plan.groups):

        def margin(values: Array, count: int = index + 1) -> Array:
            row: Array = plan.margins(values, signs.at(values, count))[-1]
            return row

        found = [
            e for e in _near_zero(margin, inputs, margins[index]) if window[0] <= e[0] < window[1]
        ]
        crossed = [at for at, value in found if abs(value) < _TOUCHING and group.has_two_solutions]
        extremes += [at for at, _ in found if at not in crossed]
        touches.append(crossed)
        signs.flips.append(list(crossed) if smooth else [])
        if smooth and len(crossed) % 2 and signs.period and signs.period < _LONGEST_PERIOD:
            for places in (*touches, *signs.flips, extremes):
                places.extend([at + signs.period for at in places])
            signs.period *= 2
            window = signs.start, signs.start + signs.period
            inputs = grid(window, rotary)
        if smooth and crossed:
            margins = plan.margins(inputs, signs.at(inputs))
    arcs = [ENDLESS]
    if extremes or (margins < -_TOUCHING).any():
        inside = inputs[(inputs > window[0]) & (inputs < window[1])]
        arcs = _arcs(mechanism, plan, signs, np.sort(np.concatenate([inside, extremes])))
    reach, window = _reach(arcs, signs, window, unit, mechanism.drive.start)
    return Scan(signs, reach, _crossings(touches, reach, window, signs.period), window)


def _near_zero(
    margin: Callable[[Array], Array], inputs: Array, values: Array
) -> list[tuple[float, float]]:
    """The extremes that may reach zero between two samples: their places and values."""
    before, here, after = values[:-2], values[1:-1], values[2:]
    bend = np.abs(before + after - 2 * here)
    lowest, highest = (here < before) & (here <= after), (here > before) & (here >= after)
    doubtful = (np.abs(here) < 2 * bend) & (bend > _TOUCHING / 10) & (lowest | highest)
    found = []
    for index in np.flatnonzero(doubtful):
        centre, half, sign = inputs[index + 1], inputs[1] - inputs[0], 1 if lowest[index] else -1
        for _ in range(3):
            trials = centre + np.linspace(-half, half, 17)
            centre, half = trials[np.argmin(sign * margin(trials))], half / 8
        # The vertex of a parabola, from samples far enough apart to stand above rounding.
        half *= 2
        for _ in range(2):
            low, middle, high = margin(centre + np.array([-half, 0, half]))
            if (curve := low + high - 2 * middle) * sign > 0:
                centre += half * float(np.clip((low - high) / (2 * curve), -1, 1))
        value = float(margin(np.array([centre]))[0])
        if lowest[index] or value > _TOUCHING:
            found.append((float(centre), value))
    return found


def _arcs(mechanism: Mechanism, plan: Plan, signs: Signs, inputs: Array) -> list[Arc]:
    def closes(values: Array, slack: float = 0.0) -> Array:
        return np.asarray(plan.margins(values, signs.at(values)).min(axis=0) >= -slack)

    closed = closes(inputs, _TOUCHING)
    if closed.all():
        return [ENDLESS]
    if not closed.any():
        raise _failure(mechanism, plan, signs, inputs)
    if signs.period:  # start in a gap, so that no arc is cut in two
        gap = int(np.argmin(closed))
        inputs = np.concatenate([inputs[gap:], inputs[: gap + 1] + signs.period])
        closed = np.concatenate([closed[gap:], closed[: gap + 1]])
    edges = np.flatnonzero(closed[:-1] != closed[1:])
    good, bad = inputs[edges + ~closed[edges]], inputs[edges + closed[edges]]
    rows = np.arange(len(edges))
    for _ in range(8):  # each round narrows every limit 64 times
        trials = good[:, None] + (bad - good)[:, None] * np.linspace(0, 1, 65)
        fits = closes(trials.ravel()).reshape(trials.shape)
        fits[:, 0], fits[:, -1] = True, False
        first_bad = np.argmin(fits, axis=1)
        good, bad = trials[rows, first_bad - 1], trials[rows, first_bad]
    limits = [-math.inf] * int(closed[0]) + good.tolist() + [math.inf] * int(closed[-1])
    arcs = list(zip(limits[::2], limits[1::2], strict=True))
    arcs = [(low, high) for low, high in arcs if high - low > 1e-6 * input_unit(mechanism)]
    if not arcs:
        raise _failure(mechanism, plan, signs, inputs)
    return arcs


def _failure(mechanism: Mechanism, plan: Plan, signs: Signs, inputs: Array) -> ChaslesError:
    """Blames the first group that closes nowhere that those before it do."""
    margins = np.minimum.accumulate(plan.margins(inputs, signs.at(inputs)), axis=0)
    index = int(np.argmax(margins.max(axis=1) <= _TOUCHING))
    group = plan.groups[index]
    joints = [link.joint for link in (group.first, group.middle, group.last)]

    def margin(values: Array) -> Array:
        row: Array = plan.margins(values, signs.at(values, index + 1)).min(axis=0)
        return row

    best, half = inputs[np.argmax(margins[index])], 2 * np.diff(inputs).max()
    for _ in range(6):
        trials = best + np.linspace(-half, half, 33)
        best, half = trials[np.argmax(margin(trials))], half / 16
    stretched = margin(np.array([best]))[0] > -_TOUCHING
    return (cannot_move if stretched else cannot_close)(mechanism, joints)


def _reach(
    arcs: list[Arc], signs: Signs, window: Arc, unit: float, start: float
) -> tuple[Reach, Arc]:
    reach = Reach(tuple(arcs), signs.period, unit)
    if reach.endless:
        return reach, window
    home = reach.arc_near(start)
    if signs.period is None:
        return Reach((home, *(arc for arc in arcs if arc != home)), None, unit), window
    # A turn later, the same arc is the same motion, however many crossings it holds.
    period = TURN if home[1] - home[0] < TURN else signs.period
    margin = min(1e-7, (period - (home[1] - home[0])) / 2)
    window = home[0] - margin, home[0] - margin + period
    others = [arc for arc in reach.arcs_between(*window) if arc[0] > home[1]]
    return Reach((home, *others), period, unit), window


def _crossings(
    touches: list[list[float]], reach: Reach, window: Arc, period: float | None
) -> dict[float, list[int]]:
    crossings: dict[float, list[int]] = {}
    for index, places in enumerate(touches):
        for place in places:
            if period:
                place = (place - window[0]) % period + window[0]
            low, high = reach.arc_near(place)
            if place < window[1] and low < place < high:
                same = [other for other in crossings if abs(other - place) < 1e-6 * reach.unit]
                crossings.setdefault(same[0] if same else place, []).append(index)
    return crossings
