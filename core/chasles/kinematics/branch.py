"""An assembly branch: the one interface to both position routes.

Where two branches cross, K is singular and its solution drowns in rounding noise, although the
motion along either branch is smooth. There the joint variables and their derivatives are
interpolated from well-conditioned poses on both sides, which gives their true limits.
"""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import Literal, TypeAlias

import numpy as np
from numpy.polynomial import chebyshev

from chasles.arrays import Array, Jet
from chasles.errors import UnfinishedError
from chasles.kinematics.poses import ChainPoses, Poses
from chasles.kinematics.reach import Reach
from chasles.model.joints import Move
from chasles.model.mechanism import Mechanism
from chasles.model.units import ANGLE

Crossing: TypeAlias = Literal["smooth", "same-side"]
CROSSINGS: tuple[Crossing, ...] = ("smooth", "same-side")

_NODES = chebyshev.chebpts1(14)  # an even count, so that none falls on the crossing
_TO_COEFFICIENTS = np.linalg.inv(chebyshev.chebvander(_NODES, len(_NODES) - 1))
_WIDEST_BRIDGE = 0.3
_BRIDGED_SHARE = 0.2
_ON_CROSSING = 1e-8


def input_unit(mechanism: Mechanism) -> float:
    return 1.0 if mechanism.drive.dimension == ANGLE else mechanism.size


def freedom_units(mechanism: Mechanism) -> Array:
    return np.array([mechanism.size if f.move is Move.SLIDE else 1.0 for f in mechanism.freedoms])


class Branch(ABC):
    def __init__(self, mechanism: Mechanism, crossing: Crossing) -> None:
        self.mechanism = mechanism
        self.crossing = crossing
        self.unit = input_unit(mechanism)
        self._bridges: dict[float, tuple[float, Array, Array]] = {}

    @property
    @abstractmethod
    def free_reach(self) -> Reach:
        """What the geometry allows, whatever end stops the file sets."""

    @abstractmethod
    def crossings(self) -> list[float]:
        """The inputs at which it meets another branch, over one period."""

    @abstractmethod
    def _solve(self, inputs: Array) -> Poses:
        """Exact but for the neighbourhood of crossings."""

    @abstractmethod
    def _continued(self, crossing: float, side: int, offsets: Array) -> Jet:
        """Coordinates round a crossing, along the smooth motion that arrives from one side."""

    def _ball_guess(self, ball: int, inputs: Array) -> Array:
        return np.zeros((len(inputs), 3))

    @cached_property
    def reach(self) -> Reach:
        drive = self.mechanism.drive
        reach = self.free_reach.within(drive.travel, drive.start)
        if not reach.arcs:
            raise UnfinishedError("The mechanism cannot close anywhere within the drive's travel.")
        return reach

    def poses(self, inputs: Array) -> Poses:
        poses = self._solve(self.reach.admit(inputs))
        bridged = None
        for crossing in self.crossings():
            bridged = self._bridge_over(crossing, poses, bridged)
        if bridged is not None:
            poses = ChainPoses(self.mechanism, poses.inputs, bridged, self._ball_guess)
        poses.start = lambda: self._start
        return poses

    @cached_property
    def _start(self) -> Poses:
        return self.poses(np.array([self.reach.nearest(self.mechanism.drive.start)]))

    def _bridge_over(self, crossing: float, poses: Poses, coordinates: Jet | None) -> Jet | None:
        period = self.free_reach.period
        offsets = poses.inputs - crossing
        laps = np.round(offsets / period) if period else np.zeros_like(offsets)
        offsets = offsets - laps * (period or 0)
        if not (np.abs(offsets) < _BRIDGED_SHARE * _WIDEST_BRIDGE * self.unit).any():
            return coordinates
        width, before, after = self._bridge(crossing)
        close = np.abs(offsets) < _BRIDGED_SHARE * width
        left, right = (chebyshev.chebval(offsets[close] / width, c).T for c in (before, after))
        rows = np.where((offsets[close] < 0)[:, None], left, right)
        coordinates = coordinates or poses.coordinates()
        slots, count = coordinates.value.shape[1], len(self.mechanism.freedoms)
        value, first, second = np.split(rows, [slots, slots + count], axis=1)
        if before is not after:
            jumps = np.abs(left - right)[:, slots:] * self.unit > 1e-5 * self._rate_scales
            jumps &= (np.abs(offsets[close]) < _ON_CROSSING * self.unit)[:, None]
            first[jumps[:, :count]] = np.nan
            second[jumps[:, :count] | jumps[:, count:]] = np.nan
        if laps[close].any():
            value = value + laps[close, None] * self._drift
        drive = self.mechanism.variable_index[self.mechanism.drive.variable]
        value[:, drive], first[:, drive], second[:, drive] = poses.inputs[close], 1, 0
        for whole, part in zip(coordinates, (value, first, second), strict=True):
            whole[close] = part
        return coordinates

    @cached_property
    def _rate_scales(self) -> Array:
        units = freedom_units(self.mechanism)
        return np.concatenate([units, units / self.unit])

    @cached_property
    def _drift(self) -> Array:
        """What each joint variable gains over a period."""
        period = self.free_reach.period or 0.0
        low, high = self.free_reach.arcs[0]
        probe = 0.3217 if self.free_reach.endless else low + 0.3217 * (high - low)
        here, there = self._solve(np.array([probe, probe + period])).coordinates().value
        drift: Array = there - here
        return drift

    def _bridge(self, crossing: float) -> tuple[float, Array, Array]:
        """Half its width, and its Chebyshev coefficients before and after the crossing."""
        if crossing not in self._bridges:
            low, high = self.free_reach.arc_near(crossing)
            others = [abs(other - crossing) for other in self.crossings() if other != crossing]
            room = min(crossing - low, high - crossing, *others)
            width = min(_WIDEST_BRIDGE * self.unit, room / 2)
            best = None
            for _ in range(8):
                before, error = self._fit(crossing, -1, width)
                after = before
                if self.crossing == "same-side":
                    after, other_error = self._fit(crossing, 1, width)
                    error = max(error, other_error)
                if best is None or error < best[0]:
                    best = error, (width, before, after)
                if error < 1e-10:
                    break
                width /= 2
            assert best is not None
            self._bridges[crossing] = best[1]
        return self._bridges[crossing]

    def _fit(self, crossing: float, side: int, width: float) -> tuple[Array, float]:
        samples = np.hstack(self._continued(crossing, side, width * _NODES))
        coefficients = _TO_COEFFICIENTS @ samples
        scaled = np.abs(coefficients[:, -len(self._rate_scales) :]) * self.unit / self._rate_scales
        error = float(scaled[-2:].max() / max(scaled.max(), 1))
        return coefficients, error if np.isfinite(error) else np.inf
