"""Levenberg-Marquardt from many starts at once.

A synthesis needs hundreds of starts, and scipy spends as long on one as this does on a hundred.
"""

from collections.abc import Callable

import numpy as np

from chasles.arrays import Array, apply, norm
from chasles.cancelling import checkpoint

Residuals = Callable[[Array, Array], Array]
"""From unknowns (start, trial, unknown) and constants (start, 1, constant)."""

_STEP = 1e-7
_PROBE = 0.05
# Each step tries these multiples of the damping, which costs little beside the Jacobian.
_DAMPINGS = np.array([0.03, 0.4, 8.0])
_DAMPING_RANGE = (1e-15, 1e4)
_LONGEST_STEP = 1.5
# A start is left alone after this many steps in a row that gain less than this share.
_IDLE_STEPS, _GAIN = 4, 1e-5
_ZERO = 1e-11


def descend(
    residuals: Residuals, starts: Array, constants: Array, steps: int, power: int = 2
) -> tuple[Array, Array]:
    """The unknowns, and the norm of their residuals. A high power evens out the largest."""
    unknowns, constants = starts.copy(), constants[:, None]
    probes = _STEP * np.eye(unknowns.shape[1])
    with np.errstate(all="ignore"):
        gaps = residuals(unknowns[:, None], constants)[:, 0]
        costs = _norm(gaps, power)
        damping, idle = np.full(len(costs), 1e-2 if power == 2 else 1e-9), np.zeros(len(costs))
        for _ in range(steps):
            checkpoint()
            rows = np.flatnonzero((idle < _IDLE_STEPS) & (costs > _ZERO) & np.isfinite(costs))
            if not len(rows):
                break
            here, fixed, gap = unknowns[rows, None], constants[rows], gaps[rows, None]
            slopes = np.nan_to_num((residuals(here + probes, fixed) - gap) / _STEP)
            weighted = slopes
            if power > 2:
                weighted = slopes * (gap / np.abs(gap).max(axis=2, keepdims=True)) ** (power - 2)
            dampings = damping[rows, None] * _DAMPINGS
            inverse = _damped_inverses(weighted @ slopes.swapaxes(1, 2), dampings)
            step = -apply(inverse, gap @ weighted.swapaxes(1, 2)) / (power - 1)
            step *= np.minimum(1, _LONGEST_STEP / norm(step))[..., None]
            # The valleys are narrow and curved: a second-order term follows them much further.
            ahead = residuals(here + _PROBE * step, fixed)
            bend = ((ahead - gap) / _PROBE - step @ slopes) / _PROBE
            correction = -apply(inverse, bend @ weighted.swapaxes(1, 2))
            trials = here + step + correction * (norm(correction) < norm(step))[..., None]
            found = residuals(trials, fixed)
            trial_costs = _norm(found, power)
            best = np.arange(len(rows)), trial_costs.argmin(axis=1)
            better = trial_costs[best] < costs[rows]
            idle[rows] = np.where(trial_costs[best] < costs[rows] * (1 - _GAIN), 0, idle[rows] + 1)
            damping[rows] = np.clip(
                np.where(better, dampings[best], 100 * damping[rows]), *_DAMPING_RANGE
            )
            moved = rows[better]
            unknowns[moved], gaps[moved] = trials[best][better], found[best][better]
            costs[moved] = trial_costs[best][better]
    return unknowns, costs


def _damped_inverses(normal: Array, dampings: Array) -> Array:
    scale = np.trace(normal, axis1=1, axis2=2)[:, None] + _ZERO
    damped = normal[:, None] + (dampings * scale)[..., None, None] * np.eye(normal.shape[1])
    try:
        return np.linalg.inv(damped)
    except np.linalg.LinAlgError:  # one start's damping was lost in rounding
        return np.linalg.pinv(np.where(np.isfinite(damped), damped, 0.0))


def _norm(gaps: Array, power: int) -> Array:
    if power == 2:
        size = norm(gaps)
    else:
        largest = np.abs(gaps).max(axis=-1)
        size = largest * ((gaps / largest[..., None]) ** power).sum(axis=-1) ** (1 / power)
    return np.where(np.isnan(size), np.inf, size)
