"""What each body's own motion takes: its momentum, its dynamic wrench and its energy."""

from functools import cached_property
from typing import Any

from chasles.dynamics.wrenches import Triple, Wrench, in_body, in_frame, plus, point_of, product
from chasles.kinematics.poses import Poses
from chasles.model.loads import Inertia
from chasles.model.plane import plane_of


class MovingMass:
    def __init__(
        self, poses: Poses, body: int, inertia: Inertia, speed: Any, acceleration: float
    ) -> None:
        self.poses, self.body, self.inertia = poses, body, inertia
        self.speed, self.acceleration = speed, acceleration
        self.centre, self._drift, self._bend = (
            point_of(poses, body, inertia.centre, n) for n in range(3)
        )
        self._spin, self._spin_rate = (Triple(*part) for part in poses.spin_components(body))

    def _second(self, first: Triple, second: Triple) -> Triple:
        return second.times(self.speed**2).plus(first.times(self.acceleration))

    def _inertia_times(self, vector: Triple) -> Triple:
        matrix = self.inertia.matrix
        if plane := plane_of(self.poses.mechanism):
            return vector.times(float(matrix[plane.normal, plane.normal]))
        local = in_body(self.poses, self.body, vector)
        return in_frame(self.poses, self.body, (local.dot(Triple(*row)) for row in matrix.tolist()))

    @cached_property
    def momentum(self) -> Wrench:
        """Linear, and angular about the frame's origin."""
        linear = Wrench.through(self.centre, self._drift.times(self.inertia.mass))
        return linear.plus(Wrench(Triple(), self._inertia_times(self._spin))).times(self.speed)

    @cached_property
    def dynamic(self) -> Wrench:
        """The rate of change of the momentum: what all the actions on the body add up to."""
        force = self._second(self._drift, self._bend).times(self.inertia.mass)
        gyroscopic = self._spin.cross(self._inertia_times(self._spin)).times(self.speed**2)
        moment = self._inertia_times(self._second(self._spin, self._spin_rate)).plus(gyroscopic)
        return Wrench(force, self.centre.cross(force).plus(moment))

    @property
    def reduced_inertia(self) -> Any:
        """Twice its kinetic energy at unit speed."""
        moving = product(self.inertia.mass, self._drift.dot(self._drift))
        return plus(moving, self._spin.dot(self._inertia_times(self._spin)))
