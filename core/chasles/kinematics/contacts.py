"""What happens at the point of a contact."""

from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from chasles.arrays import ORIGIN, Array, apply, cross, dot, norm
from chasles.kinematics.poses import Poses
from chasles.model.contacts.follower import follower_of


@dataclass(frozen=True)
class Touch:
    """(sample, 3) arrays in the frame's basis. Rates are those of the poses that it comes from."""

    slope: Array
    point: Array
    tangent: Array
    normal: Array
    """From the first body into the second."""
    spin: Array
    """Of the second body relative to the first."""
    slip: Array
    """The velocity of the second body's own point at the contact, relative to the first."""

    def measure(self, name: str) -> Array:
        """One of `gamma`, `slip`, `rolling` and `pivoting`."""
        if name == "gamma":
            return self.slope
        if name == "slip":
            return norm(self.slip)
        pivoting = dot(self.spin, self.normal)[:, None] * self.normal
        return norm(self.spin - pivoting if name == "rolling" else pivoting)


_TOUCHES: WeakKeyDictionary[Poses, dict[int, Touch]] = WeakKeyDictionary()
_AXES: WeakKeyDictionary[Poses, dict[int, tuple[Array, Array, Array, Array]]] = WeakKeyDictionary()


def touch(poses: Poses, joint: int) -> Touch:
    known = _TOUCHES.setdefault(poses, {})
    if joint not in known:
        known[joint] = _touch(poses, joint)
    return known[joint]


def contact_axes(poses: Poses, joint: int) -> tuple[Array, Array, Array, Array]:
    """A `Touch`'s slope, point, tangent and normal, which is all that a drawing needs of it."""
    known = _AXES.setdefault(poses, {})
    if joint not in known:
        known[joint] = _contact_axes(poses, joint)
    return known[joint]


def _contact_axes(poses: Poses, index: int) -> tuple[Array, Array, Array, Array]:
    mechanism = poses.mechanism
    joint, contact = mechanism.joints[index], mechanism.contacts[index]
    along = poses.variable(mechanism.variable_index[joint.freedoms[0].variable]).value
    (slope, level, up, place), (basis, origin) = (
        contact.basis(along),
        poses.placement(joint.bodies[0]),
    )
    sin, cos = np.sin(slope)[:, None], np.cos(slope)[:, None]
    tangent, normal = apply(basis, cos * level + sin * up), apply(basis, cos * up - sin * level)
    if place is None:
        basis, origin = poses.placement(joint.bodies[1])
        point = origin + basis @ np.array(joint.points[1]) - contact.radius * normal
    else:
        point = origin + apply(basis, place + joint.points[0])
    return slope, point, tangent, normal


def _touch(poses: Poses, index: int) -> Touch:
    joint = poses.mechanism.joints[index]
    first, second = joint.bodies
    slope, point, tangent, normal = contact_axes(poses, index)
    centre, centre_velocity, _ = poses.point(second, joint.points[1])
    origin, origin_velocity, _ = poses.point(first, ORIGIN)
    second_spin, first_spin = poses.spin(second)[0], poses.spin(first)[0]
    slip = centre_velocity + cross(second_spin, point - centre)
    slip -= origin_velocity + cross(first_spin, point - origin)
    return Touch(slope, point, tangent, normal, second_spin - first_spin, slip)


def cam_measure(poses: Poses, index: int, name: str) -> Array:
    """One of `curvature_radius` and `pressure_angle`."""
    mechanism = poses.mechanism
    joint, contact = mechanism.joints[index], mechanism.contacts[index]
    if name == "curvature_radius":
        along = poses.variable(mechanism.variable_index[joint.freedoms[0].variable]).value
        radius = contact.edge(along).radius
        return np.where(np.isfinite(radius), radius, np.nan)
    follower, found = follower_of(mechanism.joints, index), touch(poses, index)
    assert follower is not None
    guide = mechanism.joints[follower.guide]
    travel = apply(poses.placement(guide.bodies[0])[0], np.array(guide.axis))
    if not follower.slides:
        pushed = found.point + contact.radius * found.normal
        travel = cross(travel, pushed - poses.point(guide.bodies[0], guide.points[0])[0])
    axis = apply(poses.placement(joint.bodies[0])[0], np.array(contact.axis))
    with np.errstate(all="ignore"):
        slope = dot(cross(travel, found.normal), axis) / dot(travel, found.normal)
    return np.asarray(np.arctan(slope))
