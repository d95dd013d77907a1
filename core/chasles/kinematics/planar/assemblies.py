"""Lists the ways in which the groups can be assembled, the file's own first."""

from itertools import combinations, islice

import numpy as np

from chasles.arrays import Array
from chasles.caching import cached_property
from chasles.cancelling import checkpoint
from chasles.kinematics.branch import Branch, Crossing, input_unit
from chasles.kinematics.planar.branch import PlanarBranch
from chasles.kinematics.planar.plan import Plan
from chasles.kinematics.planar.scan import search_window
from chasles.model.mechanism import Mechanism

MOST_BRANCHES = 64
# A group this far from singular tells its two solutions apart.
_CLEAR = 1e-6

SignList = tuple[int, ...]


class PlanarAssemblies:
    def __init__(self, mechanism: Mechanism, plan: Plan, original: object) -> None:
        self.mechanism = mechanism
        self.plan = plan
        alike = (
            isinstance(original, PlanarAssemblies)
            and original.plan.order.outline == plan.order.outline
        )
        self._original = original if alike and isinstance(original, PlanarAssemblies) else None
        self._choices = [i for i, group in enumerate(plan.groups) if group.has_two_solutions]

    @property
    def complete(self) -> bool:
        return 1 << len(self._choices) <= MOST_BRANCHES

    def count(self) -> int:
        return len(self._all)

    def pose_numbers(self) -> list[int]:
        return list(range(1, self.count() + 1))

    def branch(self, index: int, crossing: Crossing) -> Branch:
        signs = self._all[index] if index else self._first
        return PlanarBranch(self.mechanism, crossing, self.plan, signs)

    @cached_property
    def _trials(self) -> Array:
        """Inputs over the whole range, from the start outward."""
        start = self.mechanism.input.start
        low, high = search_window(self.mechanism, self.plan)
        steps = np.arange(1, 121) * (high - low) / 240
        steps = np.concatenate([np.array([0.01, 0.003]) * input_unit(self.mechanism), steps])
        return np.append(start, start + np.column_stack([steps, -steps]))

    @cached_property
    def _first(self) -> SignList:
        if self._original:
            return self._original._first
        signs, clear = self._nearest(self._trials[:1])
        return signs if clear else self._nearest(self._trials)[0]

    def _nearest(self, inputs: Array) -> tuple[SignList, bool]:
        """The signs that best fit the file's `near`, by a beam search through the groups."""
        candidates: list[SignList] = [()]
        clear = True
        for group in self.plan.groups:
            checkpoint()
            options = (1, -1) if group.has_two_solutions else (1,)
            candidates = [(*signs, sign) for signs in candidates for sign in options]
            margins, misfits = self._try(candidates, inputs)
            fits = margins > _CLEAR
            sample = np.where(fits.any(axis=1), fits.argmax(axis=1), margins.argmax(axis=1))
            rows = np.arange(len(candidates))
            # Being assembled near the start matters, but less than being where the file says.
            delay = np.abs(inputs[sample] - inputs[0]) / input_unit(self.mechanism)
            misfit = np.round(misfits[rows, sample] + delay**2, 10)
            order = np.lexsort((misfit, ~fits.any(axis=1)))[:MOST_BRANCHES]
            candidates, clear = [candidates[row] for row in order], bool(fits[order[0]].any())
        return candidates[0], clear

    def _try(self, candidates: list[SignList], inputs: Array) -> tuple[Array, Array]:
        """(candidate, input) arrays: the least margin, and the distance from the file's `near`."""
        shape = len(candidates), len(inputs)
        signs = np.array(candidates).T[:, :, None]
        bodies, margins = self.plan.run(np.broadcast_to(inputs, shape), list(signs), speed=0.0)
        least, misfit = np.ones(shape), np.zeros(shape)
        for margin in margins:
            least = np.fmin(least, margin)
        project = self.plan.plane.project
        for name, place in self.mechanism.near.items():
            carriers = (b for b in self.mechanism.bodies.values() if name in b.points)
            if body := next((b for b in carriers if b.number in bodies), None):
                point = bodies[body.number].point(project(body.points[name])).value
                misfit += np.abs((point - project(place)) / self.mechanism.size) ** 2
        return least, misfit

    @cached_property
    def _all(self) -> list[SignList]:
        """Fewest groups flipped first. The file's own list leads, so that numbers hold."""
        flips = (
            flipped
            for count in range(1, len(self._choices) + 1)
            for flipped in combinations(self._choices[::-1], count)
        )
        others = [
            tuple(-sign if group in flipped else sign for group, sign in enumerate(self._first))
            for flipped in islice(flips, MOST_BRANCHES - 1)
        ]
        if others and len(self.plan.groups) > 1:
            closes = self._try(others, self._trials)[0].max(axis=1) > _CLEAR
            others = [signs for signs, kept in zip(others, closes, strict=True) if kept]
        return list(
            dict.fromkeys((self._original._all if self._original else [self._first]) + others)
        )
