"""Least-squares Newton at fixed inputs, and the derivatives of its solution, on all samples."""

import numpy as np

from chasles.arrays import Array, Jet, apply
from chasles.cancelling import checkpoint
from chasles.kinematics.numeric.closure import Closure, Evaluation
from chasles.tolerances import NEAR

CLOSED = 1e-9
"""The residual below which a loop counts as closed. Newton goes far lower, but an overconstrained
loop only closes as well as its dimensions were typed."""
_SETTLED = 2e-13
_MOST_ITERATIONS = 30
# A joint that runs this much faster than the input is at a singular pose.
_RUNAWAY = 1e8
# Near a singular pose, rounding alone can make steps this long.
_NOISY = 1e-7


class Inverse:
    """Solves K·x = b for each sample, by least squares where K has more rows than columns."""

    def __init__(self, matrices: Array) -> None:
        self.matrices = matrices
        square = matrices.shape[1] == matrices.shape[2]
        self.sweeps = 0 if square else 1
        """Corrections that win back lost digits, such as those of the normal equations."""
        transposed = matrices.swapaxes(1, 2)
        try:
            if square:
                self.inverse = np.linalg.inv(matrices)
            else:
                self.inverse = np.linalg.inv(transposed @ matrices) @ transposed
        except np.linalg.LinAlgError:
            self.inverse = np.linalg.pinv(np.nan_to_num(matrices, posinf=0, neginf=0))

    def __call__(self, right: Array) -> Array:
        solution = apply(self.inverse, right)
        for _ in range(self.sweeps):
            solution += apply(self.inverse, right - apply(self.matrices, solution))
        return solution

    def after(self, steps: Array, matrices: Array) -> "Inverse":
        """For K at the poses that these steps led to. If they were tiny, this inverse will do."""
        usable = len(matrices) == len(self.matrices) > 50 and self.sweeps < 2
        if not usable or not steps.max() * np.abs(self.inverse).max() < NEAR:
            return Inverse(matrices)
        self.matrices, self.sweeps = matrices, 2
        return self


def largest(rows: Array) -> Array:
    # numpy reduces a long axis several times as fast.
    result: Array = np.abs(rows.T, order="C").max(axis=0, initial=0)
    return result


def refine(closure: Closure, guesses: Array, *, with_rates: bool = True) -> Jet:
    """Configurations, with rates per unit of input. NaN where the loops do not close."""
    count, width = len(guesses), len(closure.units)
    result = Jet(np.full_like(guesses, np.nan), *np.full((2, count, width), np.nan))
    rows, current = np.arange(count), guesses
    previous = np.full(count, np.inf)
    inverse: Inverse | None = None
    with np.errstate(all="ignore"):
        for iteration in range(1, _MOST_ITERATIONS + 1):
            checkpoint()
            state = closure.evaluate(current)
            matrices = state.jacobian[..., :-1]
            inverse = inverse.after(previous, matrices) if inverse else Inverse(matrices)
            step = inverse(-state.residual)
            size = largest(step)
            # A small step that has stopped shrinking is rounding noise.
            stalled = (size > 0.7 * previous) | (iteration == _MOST_ITERATIONS)
            done = (size < _SETTLED) | ((size < _NOISY) & stalled)
            done &= largest(state.residual) < CLOSED
            going = ~done & (size < 10) & (iteration < _MOST_ITERATIONS)
            # Stragglers go on alone, once they are few enough to be worth a separate pass.
            if 4 * going.sum() <= len(rows):
                rates = _derivatives(closure, current, state, inverse) if with_rates else ()
                for whole, part in zip(result, (current, *rates), strict=False):
                    whole[rows[done]] = part[done]
                if not going.any():
                    break
                rows, current, step, size = rows[going], current[going], step[going], size[going]
            current, previous = closure.moved(current, step), size
    return result


def _derivatives(
    closure: Closure, configurations: Array, state: Evaluation, inverse: Inverse
) -> tuple[Array, Array]:
    unit = closure.units[closure.drive]
    unknowns = inverse(-state.jacobian[..., -1])
    unknowns[~(largest(unknowns) < _RUNAWAY)] = np.nan
    rates = closure.spread(unknowns) / unit
    rates[:, closure.drive] = 1
    return rates, closure.spread(inverse(-closure.bias(configurations, state, rates)))
