"""An assembly branch: the one interface to every way of finding poses."""

from abc import ABC, abstractmethod
from typing import Literal, NamedTuple, Protocol, TypeAlias

import numpy as np

from chasles.arrays import TURN, Array
from chasles.caching import cached_property
from chasles.errors import Message, UnfinishedError
from chasles.kinematics.poses import Poses
from chasles.kinematics.reach import Reach
from chasles.model.joints import Move
from chasles.model.mechanism import Mechanism
from chasles.model.units import ANGLE, TIME

Crossing: TypeAlias = Literal["smooth", "same-side"]
CROSSINGS: tuple[Crossing, ...] = ("smooth", "same-side")


def input_unit(mechanism: Mechanism) -> float:
    """A radian, the mechanism's size, or the time that a radian takes if the motion is a turn."""
    if mechanism.input.dimension == TIME:
        return mechanism.duration / TURN or 1.0
    return 1.0 if mechanism.input.dimension == ANGLE else mechanism.size


def freedom_units(mechanism: Mechanism) -> Array:
    return np.array([mechanism.size if f.move is Move.SLIDE else 1.0 for f in mechanism.freedoms])


class Impact(NamedTuple):
    """A free drive strikes an end stop."""

    time: float
    variable: str


class Branch(ABC):
    def __init__(self, mechanism: Mechanism, crossing: Crossing) -> None:
        self.mechanism = mechanism
        self.crossing = crossing
        self.unit = input_unit(mechanism)

    @property
    @abstractmethod
    def free_reach(self) -> Reach:
        """What the geometry allows, whatever end stops the file sets."""

    def crossings(self) -> list[float]:
        """The inputs at which it meets another branch, over one period."""
        return []

    @property
    def breaks(self) -> list[float]:
        """The times at which an acceleration may jump."""
        return self.mechanism.breaks

    @property
    def failure(self) -> Message | None:
        """Why a free motion stops short."""
        return None

    @property
    def impacts(self) -> list[Impact]:
        return []

    @abstractmethod
    def _solve(self, inputs: Array) -> Poses:
        """At inputs that are within reach, or NaN."""

    def configuration(self, value: float) -> Array:
        """Of the plain mechanism, at one input."""
        return np.asarray(self.poses(np.array([value])).coordinates().value[0])

    def ball_guess(self, ball: int, inputs: Array) -> Array:
        """The three angles of the ball with that first freedom, to within a fraction of a turn."""
        return np.zeros((len(inputs), 3))

    @cached_property
    def reach(self) -> Reach:
        the_input = self.mechanism.input
        if the_input.dimension == TIME:
            return self.free_reach
        reach = self.free_reach.within(the_input.travel, the_input.start)
        if not reach.arcs:
            raise UnfinishedError("The mechanism cannot close anywhere within the drive's travel.")
        return reach

    def poses(self, inputs: Array) -> Poses:
        return self.with_start(self._solve(self.reach.admit(inputs)))

    def with_start(self, poses: Poses) -> Poses:
        poses.start = lambda: self._start
        return poses

    def unstopped_poses(self, inputs: Array) -> Poses:
        """Beyond the end stops too."""
        return self._solve(self.free_reach.admit(inputs))

    @cached_property
    def _start(self) -> Poses:
        return self.poses(np.array([self.reach.nearest(self.mechanism.input.start)]))


class Assemblies(Protocol):
    @property
    def complete(self) -> bool:
        """False when the list comes from a search, or was cut short."""

    def count(self) -> int: ...

    def pose_numbers(self) -> list[int]:
        """For each branch, a number from 1 that it shares with those whose points are all in the
        same places. They differ only in how some bodies are turned, as a leg is about its axis."""

    def branch(self, index: int, crossing: Crossing) -> Branch: ...
