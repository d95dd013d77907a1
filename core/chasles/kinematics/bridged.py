"""What both position routes share: their singular poses are bridged."""

import math
from abc import abstractmethod
from functools import partial

import numpy as np

from chasles.arrays import Array, Jet
from chasles.caching import cached_property
from chasles.kinematics.branch import Branch, Crossing, freedom_units
from chasles.kinematics.bridges import (
    LONGEST_BRIDGE,
    CrossingBridge,
    LimitBridge,
    Scales,
    bridge_crossing,
    bridge_limit,
)
from chasles.kinematics.poses import ChainPoses, Poses
from chasles.model.mechanism import Mechanism

# In units of the input: crossings nearer together than this are passed as one.
_ONE_BRIDGE = 1e-3


class BridgedBranch(Branch):
    def __init__(self, mechanism: Mechanism, crossing: Crossing) -> None:
        super().__init__(mechanism, crossing)
        self._bridges: dict[float, CrossingBridge | LimitBridge | None] = {}

    @abstractmethod
    def _raw(self, inputs: Array) -> Poses:
        """Exact but for the neighbourhood of crossings and compound limits."""

    @abstractmethod
    def _continued(self, crossing: float, side: int, offsets: Array) -> Jet:
        """Coordinates round a crossing, along the smooth motion that arrives from one side."""

    @abstractmethod
    def _compound_limits(self) -> list[float]:
        """The limits at which something else is singular too."""

    @abstractmethod
    def _rounded(self, limit: float, power: int, offsets: Array) -> Jet:
        """Coordinates round a limit: the first half on the assembly that meets this one there."""

    def _solve(self, inputs: Array) -> Poses:
        poses = self._raw(inputs)
        bridged = None
        for place in self._singular_places:
            bridged = self._bridge_over(place, poses, bridged)
        if bridged is not None:
            poses = ChainPoses(self.mechanism, poses.inputs, bridged, self.ball_guess)
        return poses

    @cached_property
    def _singular_places(self) -> list[float]:
        return self.crossings() + self._compound_limits()

    def _bridge_over(self, place: float, poses: Poses, coordinates: Jet | None) -> Jet | None:
        period = self.free_reach.period
        offsets = poses.inputs - place
        laps = np.round(offsets / period) if period else np.zeros_like(offsets)
        offsets = offsets - laps * (period or 0)
        if not (np.abs(offsets) < LONGEST_BRIDGE * self.unit).any():
            return coordinates
        if place not in self._bridges:
            self._bridges[place] = self._bridge(place)
        bridge = self._bridges[place]
        if bridge is None:
            return coordinates
        close = bridge.covers(offsets)
        value, first, second = bridge.at(offsets[close])
        if laps[close].any():
            value = value + laps[close, None] * self._drift
        drive = self.mechanism.variable_index[self.mechanism.input.variable]
        value[:, drive], first[:, drive], second[:, drive] = poses.inputs[close], 1, 0
        coordinates = coordinates or poses.coordinates()
        for whole, part in zip(coordinates, (value, first, second), strict=True):
            whole[close] = part
        return coordinates

    @cached_property
    def _drift(self) -> Array:
        """What each joint variable gains over a period."""
        period = self.free_reach.period or 0.0
        low, high = self.free_reach.arcs[0]
        probe = 0.3217 if self.free_reach.endless else low + 0.3217 * (high - low)
        here, there = self._raw(np.array([probe, probe + period])).coordinates().value
        drift: Array = there - here
        return drift

    def _bridge(self, place: float) -> CrossingBridge | LimitBridge | None:
        low, high = self.free_reach.arc_near(place)
        scales = Scales(self.unit, freedom_units(self.mechanism))
        others = [abs(other - place) for other in self.crossings()]
        others = [gap for gap in others if gap > _ONE_BRIDGE * self.unit]
        if place in self.crossings():
            room = min(place - low, high - place, *others)
            has_corner = self.crossing == "same-side"
            return bridge_crossing(partial(self._continued, place), room, has_corner, scales)
        room = min([high - low, *others])
        inward = math.copysign(room, (high - place) - (place - low))
        return bridge_limit(partial(self._rounded, place), inward, scales)
