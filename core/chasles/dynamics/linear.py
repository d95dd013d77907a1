"""Solves the equations of balance, and finds out what they leave open."""

import numpy as np

from chasles.arrays import Array, apply, norm

_RANK_TOLERANCE = 1e-8


class Balance:
    """A·x = b for each sample, with A made dimensionless."""

    def __init__(self, matrices: Array) -> None:
        count, height, width = matrices.shape
        self.matrices = matrices
        self.freedom: Array | None = None
        """(sample, unknown): a change of the unknowns that no equation feels, if there is one."""
        doubtful = np.ones(count, dtype=bool)
        self.inverse = np.empty((count, width, height))
        if height == width:
            try:
                self.inverse = np.linalg.inv(matrices)
                doubtful = ~(np.einsum("nij,nij->n", self.inverse, self.inverse) < 1e12)
            except np.linalg.LinAlgError:
                pass
        self.doubtful = np.flatnonzero(doubtful)
        if len(self.doubtful):
            chosen = np.nan_to_num(matrices[doubtful], posinf=0, neginf=0)
            self.inverse[doubtful] = inverse = np.linalg.pinv(chosen, rtol=_RANK_TOLERANCE)
            # Whatever a self-stress can change, one taken at random does change.
            trial = np.random.default_rng(0).uniform(1, 2, width)
            self.freedom = np.zeros((count, width))
            self.freedom[doubtful] = trial - apply(inverse, chosen @ trial)

    def solve(self, right: Array) -> Array:
        """NaN where no finite efforts give the balance, as at a toggle position."""
        solution: Array = np.einsum("nij,nj->ni", self.inverse, right)
        rows = self.doubtful
        if len(rows):
            miss = norm(apply(self.matrices[rows], solution[rows]) - right[rows])
            solution[rows[~(miss <= 1e-7 * norm(right[rows]))]] = np.nan
        return solution
