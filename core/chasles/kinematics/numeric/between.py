"""Poses between evenly spaced ones that are solved already, wherever that loses no digit.

A frame asks for a few poses, and Newton's method takes as long for those as for a hundred.
"""

import math

import numpy as np

from chasles.arrays import Array, Jet
from chasles.kinematics.numeric.branch import NumericBranch
from chasles.kinematics.poses import ChainPoses, Poses
from chasles.model.laws import FormulaLaw
from chasles.tolerances import SLACK

_DEGREE = 10
_NODES = np.arange(_DEGREE + 1)
_IS_OTHER = _NODES[:, None] != _NODES
_DIVISORS = np.array(
    [(-1) ** node * math.factorial(node) * math.factorial(_DEGREE - node) for node in _NODES]
)
# As shares of a variable's unit, for it and its two derivatives: the last difference of the
# samples that a polynomial goes through. Its error is a hundredth of that, even across a corner.
_SMOOTH = 1e-8, 1e-7, 1e-6
# In units of the input. Between samples further apart, a cam's whole rise could hide.
_WIDEST = 0.02


class Between:
    def __init__(self, branch: NumericBranch, solved: Poses) -> None:
        self.branch = branch
        order = np.argsort(solved.inputs)
        self._inputs, self._table = solved.inputs[order], np.hstack(solved.coordinates())[order]
        self._is_smooth = np.zeros(0, dtype=bool)
        """For each run of samples, by its first."""
        # A formula may do anything between two samples.
        has_formula = any(isinstance(each.law, FormulaLaw) for each in branch.mechanism.couplings)
        if len(order) > _DEGREE and not has_formula:
            self._is_smooth = self._smooth_runs()

    def _smooth_runs(self) -> Array:
        closure, unit = self.branch.closure, self.branch.unit
        value, first, second = (
            share * closure.units / unit**order for order, share in enumerate(_SMOOTH)
        )
        quaternions = np.full(len(closure.chain.balls), _SMOOTH[0])
        differences = np.abs(np.diff(self._table, _DEGREE, axis=0))
        is_smooth = (differences < np.concatenate([value, quaternions, first, second])).all(axis=1)
        steps = np.diff(self._inputs)
        is_even = (np.abs(np.diff(steps)) < SLACK * steps[1:]) & (steps[1:] < _WIDEST * unit)
        return np.asarray(is_smooth & (np.convolve(~is_even, np.ones(_DEGREE - 1), "valid") == 0))

    def poses(self, inputs: Array) -> Poses:
        branch = self.branch
        coordinates = self._interpolated(inputs) if self._is_smooth.any() else None
        if coordinates is None:
            return branch.poses(inputs)
        return branch.with_start(
            ChainPoses(branch.mechanism, inputs, coordinates, branch.ball_guess)
        )

    def _interpolated(self, inputs: Array) -> Jet | None:
        branch, known = self.branch, self._inputs
        period = branch.reach.period
        laps = np.floor((inputs - known[0]) / period) if period else np.zeros(len(inputs))
        places = np.interp(inputs - laps * (period or 0), known, np.arange(len(known)))
        firsts = np.rint(places) - _DEGREE // 2
        if not 0 <= firsts.min() <= firsts.max() < len(self._is_smooth):
            return None
        rows = firsts.astype(int)[:, None] + _NODES
        if not self._is_smooth[rows[:, 0]].all():
            return None
        # Lagrange's formula.
        gaps = (places[:, None] - rows)[:, None]
        weights = np.where(_IS_OTHER, gaps, 1).prod(axis=2) / _DIVISORS
        found = (weights[:, None] @ self._table[rows])[:, 0]
        width, rates = branch.closure.chain.width, len(branch.closure.units)
        value = found[:, :width] + laps[:, None] * branch.drift
        value[:, branch.closure.drive] = inputs
        return Jet(value, found[:, width : width + rates], found[:, width + rates :])
