"""What each body's own motion takes: its momentum, its dynamic wrench and its energy."""

from chasles.arrays import Samples, plus, product
from chasles.caching import cached_property
from chasles.dynamics.wrenches import Triple, Wrench, in_body, in_frame, point_of
from chasles.kinematics.poses import Poses
from chasles.model.loads import Inertia
from chasles.model.plane import plane_of


class MovingMass:
    def __init__(self, poses: Poses, body: int, inertia: Inertia) -> None:
        self.poses, self.body, self.inertia = poses, body, inertia
        self.centre = point_of(poses, body, inertia.centre)
        self._spin, self._spin_rate = (Triple(*part) for part in poses.spin_components(body))

    @cached_property
    def _velocity(self) -> Triple:
        return point_of(self.poses, self.body, self.inertia.centre, 1)

    def _inertia_times(self, vector: Triple) -> Triple:
        matrix, plane = self.inertia.matrix, plane_of(self.poses.mechanism)
        if plane and not any(matrix[axis, plane.normal] for axis in plane.axes):
            return vector.times(float(matrix[plane.normal, plane.normal]))
        local = in_body(self.poses, self.body, vector)
        return in_frame(self.poses, self.body, (local.dot(Triple(*row)) for row in matrix.tolist()))

    @cached_property
    def momentum(self) -> Wrench:
        """Linear, and angular about the frame's origin."""
        linear = Wrench.through(self.centre, self._velocity.times(self.inertia.mass))
        return linear.plus(Wrench(Triple(), self._inertia_times(self._spin)))

    @cached_property
    def dynamic(self) -> Wrench:
        """The rate of change of the momentum: what all the actions on the body add up to."""
        force = point_of(self.poses, self.body, self.inertia.centre, 2).times(self.inertia.mass)
        gyroscopic = self._spin.cross(self._inertia_times(self._spin))
        moment = self._inertia_times(self._spin_rate).plus(gyroscopic)
        return Wrench(force, self.centre.cross(force).plus(moment))

    @property
    def kinetic_energy(self) -> Samples:
        moving = product(self.inertia.mass, self._velocity.dot(self._velocity))
        return plus(moving, self._spin.dot(self._inertia_times(self._spin))) / 2
