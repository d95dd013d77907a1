"""The assemblies that a search finds, numbered so that they hold as parameters change."""

import numpy as np

from chasles.arrays import Array, norm
from chasles.caching import cached_property
from chasles.errors import ChaslesError
from chasles.kinematics.branch import Branch, Crossing
from chasles.kinematics.numeric.anchor import Anchor, conditioning, find_anchor, tidy
from chasles.kinematics.numeric.branch import NumericBranch
from chasles.kinematics.numeric.closure import Closure
from chasles.kinematics.numeric.search import (
    closed,
    distinct,
    numbered,
    point_places,
    scattered,
    settle,
    signatures,
)
from chasles.model.mechanism import Mechanism

MOST_BRANCHES = 64
_GUESSES = 120


class NumericAssemblies:
    complete = False

    def __init__(self, mechanism: Mechanism, original: object) -> None:
        self.mechanism = mechanism
        self._original = original if isinstance(original, NumericAssemblies) else None

    def count(self) -> int:
        return len(self._all)

    def pose_numbers(self) -> list[int]:
        return self._pose_numbers

    @cached_property
    def _pose_numbers(self) -> list[int]:
        return numbered(point_places(self.anchor.closure, self._all))

    def anchor_of(self, index: int) -> Anchor:
        return Anchor(self.anchor.closure, self._all[index]) if index else self.anchor

    def branch(self, index: int, crossing: Crossing) -> Branch:
        return NumericBranch(self.anchor_of(index), crossing)

    @cached_property
    def anchor(self) -> Anchor:
        return self._carried_anchor or find_anchor(self.mechanism)

    @cached_property
    def _carried_anchor(self) -> Anchor | None:
        try:
            before = self._original and self._original.anchor
        except ChaslesError:
            return None
        if not before or before.closure.mechanism.input.start != self.mechanism.input.start:
            return None
        closure = Closure(self.mechanism, before.closure.holds)
        carried = _carry(before.closure, closure, before.configuration[None])
        return Anchor(closure, carried[0]) if len(carried) else None

    @cached_property
    def _all(self) -> Array:
        closure, first = self.anchor.closure, self.anchor.configuration
        known = first[None]
        if self._original and self._carried_anchor:
            others = _carry(self._original.anchor.closure, closure, self._original._all[1:])
            known = np.vstack([known, others])
        guesses = scattered(closure, np.full(_GUESSES, self.anchor.input))
        index = self.mechanism.variable_index
        threads = [c for c in self.mechanism.couplings if c.winds]
        found = closed(*settle(closure, guesses))
        for thread in threads:  # a nut one pitch further on is not worth a branch
            turn = index[thread.leader]
            found = found[np.abs(found[:, turn] - first[turn]) < 1.5 * np.pi]
        if len(found):
            found = found[_regular(closure, found)]
            marks = signatures(closure, np.vstack([first, found]))
            found = found[np.argsort(np.round(norm(marks[1:] - marks[0]), 6), kind="stable")]
        unique = distinct(closure, np.vstack([known, found]))[:MOST_BRANCHES]
        return np.array([tidy(closure, configuration) for configuration in unique])


def _regular(closure: Closure, configurations: Array) -> Array:
    open_freedoms, share = conditioning(closure, configurations)
    regular: Array = (open_freedoms == 0) & (share > 0)
    return regular


def _carry(before: Closure, after: Closure, configurations: Array) -> Array:
    """The same assemblies at other dimensions. Short steps keep each on its own side."""
    if not len(configurations):
        return configurations
    guesses = configurations.copy()
    guesses[:, : len(after.units)] *= after.units / before.units
    guesses[:, after.drive] = configurations[:, after.drive]
    carried, residuals = settle(after, guesses, longest_step=0.2)
    kept = closed(np.arange(len(carried)), residuals)
    if not len(kept):
        return carried[kept]
    kept = kept[_regular(after, carried[kept])]
    if len(kept) and after.equations == before.equations == len(after.columns) - 1:
        old, new = (
            np.linalg.slogdet(closure.evaluate(poses[kept]).jacobian[..., :-1])[0]
            for closure, poses in ((before, configurations), (after, carried))
        )
        kept = kept[old == new]
    result: Array = carried[kept]
    return result
