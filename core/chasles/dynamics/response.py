"""The efforts and the joints' wrenches that balance a set of known actions. It is linear in them.

The unknowns are the wrench of each cut joint and the efforts of drives, teeth and threads. The
other joints' wrenches follow by adding up what lies beyond them.

Where the mechanism is overconstrained, each unknown has a second value that balances just as
well. Both are carried through, as the two rows of an array, and a result that differs between
them is undetermined.
"""

from collections.abc import Iterator

import numpy as np

from chasles.arrays import Array, Samples, product, total
from chasles.caching import cached_property
from chasles.cancelling import checkpoint
from chasles.dynamics.actions import Action
from chasles.dynamics.balance import Balance, Terms
from chasles.dynamics.linear import solve_balance
from chasles.dynamics.unknowns import Unknown, drive_action, unknowns_of
from chasles.dynamics.wrenches import Triple, Wrench
from chasles.kinematics.poses import Poses
from chasles.model.units import ANGLE

# As a share of the self-stress that is tried: a result that it changes by less is determined.
_UNCHANGED = 1e-7
# In newtons. With no load at all, the self-stress must still show.
_LEAST_STRESS = 1e-30
_ENTRIES_AT_ONCE = 300_000


class Statics:
    """What all the responses at these poses share."""

    def __init__(self, poses: Poses) -> None:
        self.poses, self.mechanism = poses, poses.mechanism

    @cached_property
    def balance(self) -> Balance:
        return Balance(self.poses)

    @cached_property
    def unknowns(self) -> list[Unknown]:
        return unknowns_of(self.poses, self.balance)

    @cached_property
    def scales(self) -> Array:
        """Of each unknown. One that enters only equations of moments is itself a moment."""
        equations = self.balance.equations
        is_force = [
            any(np.any(value) for row, value in each.terms.items() if not equations[row].is_moment)
            for each in self.unknowns
        ]
        return np.where(is_force, 1.0, self.mechanism.size)

    def blocks(self) -> Iterator[tuple[slice, Array]]:
        """Samples, with their dimensionless matrices. Those of a large mechanism are not kept."""
        entries = len(self.unknowns) * len(self.balance.equations)
        size, count = max(_ENTRIES_AT_ONCE // max(entries, 1), 1), self.balance.count
        if count <= size:
            yield slice(None), self._whole_matrices
            return
        for start in range(0, count, size):
            checkpoint()
            yield (samples := slice(start, start + size)), self._matrices(samples)

    @cached_property
    def _whole_matrices(self) -> Array:
        return self._matrices(slice(None))

    def _matrices(self, samples: slice) -> Array:
        matrices = self.balance.stacked([unknown.terms for unknown in self.unknowns], samples)
        matrices *= self.scales
        return matrices

    @cached_property
    def virtual(self) -> Poses:
        return self.poses.virtual

    def virtual_power(self, terms: Terms) -> Samples:
        """For a unit speed of the first drive."""
        rows = (row for row in terms if row < len(self.mechanism.freedoms))
        return total(product(terms[row], self.virtual.rate(row)) for row in rows)

    @cached_property
    def supplied_power(self) -> Samples:
        """That of a unit effort of the first drive."""
        return self.virtual_power(
            self.balance.terms(drive_action(self.poses, self.mechanism.drives[0]))
        )


class Response:
    def __init__(self, statics: Statics, dynamic: dict[int, Wrench], known: list[Action]) -> None:
        """`dynamic` holds the bodies' dynamic wrenches."""
        self.statics, self.mechanism = statics, statics.mechanism
        self.dynamic, self.known = dynamic, known

    @cached_property
    def _right_side(self) -> Terms:
        balance = self.statics.balance
        return balance.right_side(balance.needs(self.dynamic, self.known))

    @cached_property
    def _solved(self) -> tuple[list[Array], Array | None]:
        right = self.statics.balance.stacked([self._right_side], slice(None))[..., 0]
        scales, stress, is_open = self.statics.scales, None, False
        values, self_stress = np.zeros((2, len(right), len(scales)))
        for samples, matrices in self.statics.blocks():
            values[samples], change = solve_balance(matrices, right[samples])
            if change is not None:
                self_stress[samples], is_open = change, True
        if is_open:
            stress = np.nan_to_num(np.abs(values).max(axis=1)) + _LEAST_STRESS
            values = np.array([values, values + self_stress * stress[:, None]])
        return [values[..., index] * scale for index, scale in enumerate(scales)], stress

    @property
    def values(self) -> list[Array]:
        """Of each unknown."""
        return self._solved[0]

    def determined(self, values: Samples, *, is_moment: bool = False) -> Samples:
        """One value per sample, with NaN where the balance leaves it open."""
        if not isinstance(values, np.ndarray) or values.ndim < 2:
            return values
        stress = self._solved[1]
        assert stress is not None
        tolerance = _UNCHANGED * stress * (self.mechanism.size if is_moment else 1)
        return np.where(np.abs(values[1] - values[0]) <= tolerance, values[0], np.nan)

    def effort(self, index: int) -> Samples:
        """Of the drive with that index."""
        drives = self.mechanism.drives
        if len(drives) > 1:
            is_moment = drives[index].actuated_dimension == ANGLE
            return self.determined(self.values[index], is_moment=is_moment)
        # Virtual power needs no solve, and keeps its limit at a crossing, unlike the joints' loads.
        power = self.statics.virtual_power(self._right_side)
        efforts = np.asarray(np.divide(power, self.statics.supplied_power))
        return np.where(np.isfinite(efforts), efforts, np.nan)

    @cached_property
    def actions(self) -> list[Action]:
        """All but those of the joints."""
        return self.known + [
            action.times(value)
            for unknown, value in zip(self.statics.unknowns, self.values, strict=True)
            if unknown.loop is None
            for action in unknown.actions
        ]

    @cached_property
    def joint_wrenches(self) -> dict[int, Wrench]:
        """By joint: the action of its first body on its second, were the joint perfect."""
        balance = self.statics.balance
        graph = balance.graph
        wrenches = {chord.joint: Wrench() for chord in graph.chords}
        for unknown, value in zip(self.statics.unknowns, self.values, strict=True):
            if unknown.loop is not None:
                joint = graph.chords[unknown.loop].joint
                wrenches[joint] = wrenches[joint].plus(unknown.actions[0].wrench.times(value))
        cuts = [Action("", c.parent, c.child, wrenches[c.joint], Triple()) for c in graph.chords]
        needs = balance.needs(self.dynamic, self.actions + cuts)
        for edge in graph.tree:
            wrenches[edge.joint] = needs.get(edge.child, Wrench()).times(1 if edge.forward else -1)
        return wrenches
