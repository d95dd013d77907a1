"""Where every body is along a path, with derivatives with respect to that path's parameter."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from chasles.arrays import Array, Jet, Samples, Vector, cross
from chasles.caching import cached_property
from chasles.kinematics import rotations
from chasles.kinematics.chain import Lines, chain_of, twist_rate
from chasles.model.graph import joint_graph
from chasles.model.joints import Move
from chasles.model.mechanism import Mechanism
from chasles.model.motion_plane import motion_plane, turning_paths
from chasles.model.plane import plane_of

Components = Any
"""x, y and z: each an array over the samples, or a number if it is constant."""


class Poses(ABC):
    """NaN marks an unreachable input, or a derivative that has no limit."""

    start: Callable[[], "Poses"]
    """Gives the file's starting pose on the same branch, which sets it."""
    per_unit: Callable[[], "Poses"] | None = None
    """Gives `virtual`, unless these poses' own derivatives are already those."""
    expected_energy: Callable[[], Array] | None = None
    """In a free motion: gives the energy at the start, plus all the work done since."""
    free_efforts: Callable[[], Array] | None = None
    """Gives (sample, free drive, freedom) efforts that stand in for those drives' own, which are
    zero, where the drives are near a limit and could not hold the mechanism. Elsewhere, NaN."""

    def __init__(self, mechanism: Mechanism, inputs: Array) -> None:
        self.mechanism = mechanism
        self.inputs = inputs

    @abstractmethod
    def variable(self, index: int) -> Jet:
        """A joint variable, by its index in `Mechanism.freedoms`."""

    @abstractmethod
    def body_angle(self, body: int) -> Jet:
        """In a planar mechanism, a body's angle to the frame."""

    @abstractmethod
    def point(self, body: int, local: Vector) -> Jet:
        """A point of a body in the frame's basis, as (sample, 3) arrays."""

    @abstractmethod
    def placement(self, body: int) -> tuple[Array, Array]:
        """A body's basis, as the columns of (sample, 3, 3) matrices, and its origin."""

    @abstractmethod
    def spin(self, body: int) -> tuple[Array, Array]:
        """A body's angular velocity and its derivative, as (sample, 3) arrays."""

    @abstractmethod
    def coordinates(self) -> Jet:
        """The configurations of `Chain`, with the rate of each freedom and its derivative."""

    @abstractmethod
    def line(self, index: int) -> tuple[Components, Components]:
        """A freedom's axis: its direction, and a point on it."""

    @property
    def virtual(self) -> "Poses":
        """The same poses, with derivatives with respect to the first drive's variable."""
        return self.per_unit() if self.per_unit else self

    def rate(self, index: int) -> Samples:
        """A freedom's rate. For a ball's, that is a component of angular velocity."""
        rates: Samples = self.variable(index).first
        return rates

    def axes(self, body: int) -> Sequence[Components]:
        """A body's three basis vectors."""
        return list(self.placement(body)[0].transpose(2, 1, 0))

    def spin_components(self, body: int) -> Sequence[Components]:
        return [part.T for part in self.spin(body)]

    def point_components(self, body: int, local: Vector) -> Sequence[Components]:
        """`point`, as the components of its place and of each derivative."""
        return [part.T for part in self.point(body, local)]


class ChainPoses(Poses):
    """Poses worked out from the joint variables."""

    def __init__(
        self,
        mechanism: Mechanism,
        inputs: Array,
        coordinates: Jet,
        ball_guess: Callable[[int, Array], Array],
    ) -> None:
        super().__init__(mechanism, inputs)
        self.chain = chain_of(mechanism)
        self._coordinates = coordinates
        self._ball_guess = ball_guess
        self._motions = {0: (np.zeros((len(inputs), 6)), np.zeros((len(inputs), 6)))}
        self._last_point: tuple[tuple[int, Vector], Jet] | None = None

    def coordinates(self) -> Jet:
        return self._coordinates

    @cached_property
    def placements(self) -> Array:
        return self.chain.place(self._coordinates.value)

    @cached_property
    def lines(self) -> Lines:
        return self.chain.lines(self.placements)

    @cached_property
    def twists(self) -> Array:
        return self.lines.twists()

    def line(self, index: int) -> tuple[Components, Components]:
        return (self.lines.spin[index] + self.lines.slide[index]).T, self.lines.through[index].T

    def rate(self, index: int) -> Any:
        return self._coordinates.first[:, index]

    def variable(self, index: int) -> Jet:
        value, first, second = self._coordinates
        for slots in self.chain.balls.values():
            if index in slots[:3]:
                xyz = slots[2::-1]
                zyx = rotations.angles(value[:, slots], self._ball_guess(slots[0], self.inputs))
                value, first, second = rotations.angle_rates(zyx, first[:, xyz], second[:, xyz])
                index = slots.index(index)
                break
        return Jet(value[:, index], first[:, index], second[:, index])

    def body_angle(self, body: int) -> Jet:
        plane = motion_plane(self.mechanism)
        assert plane is not None
        if plane_of(self.mechanism):
            path = joint_graph(self.mechanism).path(body)
        else:  # the tree may go through a ball, whose angles do not add up
            path = turning_paths(self.mechanism, plane.normal)[body]
        parts = [np.zeros(len(self.inputs)) for _ in range(3)]
        for edge in path:
            joint, sign = self.mechanism.joints[edge.joint], 1 if edge.forward else -1
            parts[0] += sign * joint.turn
            for freedom in joint.freedoms:
                if freedom.move is Move.TURN:
                    jet = self.variable(self.mechanism.variable_index[freedom.variable])
                    for total, part in zip(parts, jet, strict=True):
                        total += sign * freedom.axis[plane.normal] * part
        return Jet(*parts)

    def _motion(self, node: int) -> tuple[Array, Array]:
        """A node's twist at the frame's origin, and its derivative."""
        missing = []
        ancestor = node
        while ancestor not in self._motions:
            missing.append(ancestor)
            ancestor = self.chain.steps[ancestor - 1].parent
        _, rates, accelerations = self._coordinates
        for child in reversed(missing):
            step = self.chain.steps[child - 1]
            twist, change = self._motions[step.parent]
            relative = np.zeros_like(twist)
            for index in step.freedoms:
                relative += self.twists[index] * (step.sign * rates[:, index, None])
                change = change + self.twists[index] * (step.sign * accelerations[:, index, None])
            self._motions[child] = twist + relative, change + twist_rate(twist, relative)
        return self._motions[node]

    def point(self, body: int, local: Vector) -> Jet:
        if self._last_point is None or self._last_point[0] != (body, local):
            node = self.chain.nodes[body]
            place = self.placements[node, :, :3] @ (*local, 1.0)
            twist, change = self._motion(node)
            velocity = twist[:, 3:] + cross(twist[:, :3], place)
            turning = cross(change[:, :3], place) + cross(twist[:, :3], velocity)
            self._last_point = (body, local), Jet(place, velocity, change[:, 3:] + turning)
        return self._last_point[1]

    def placement(self, body: int) -> tuple[Array, Array]:
        matrices = self.placements[self.chain.nodes[body]]
        return matrices[:, :3, :3], matrices[:, :3, 3]

    def spin(self, body: int) -> tuple[Array, Array]:
        twist, change = self._motion(self.chain.nodes[body])
        return twist[:, :3], change[:, :3]
