"""What happens where a wheel touches its profile."""

from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from chasles.arrays import ORIGIN, Array, apply, cross, dot, norm, perpendiculars
from chasles.kinematics.poses import Poses
from chasles.model.joints import Joint


@dataclass(frozen=True)
class Touch:
    """(sample, 3) arrays in the frame's basis. Rates are per unit of input."""

    slope: Array
    point: Array
    tangent: Array
    normal: Array
    """From the profile into the wheel."""
    level: Array
    """The direction that the slope is measured from."""
    spin: Array
    """Of the wheel relative to the profile."""
    slip: Array
    """The velocity of the wheel's own point at the contact, relative to the profile."""

    def measure(self, name: str) -> Array:
        if name == "slip":
            return norm(self.slip)
        pivoting = dot(self.spin, self.normal)
        return norm(pivoting[:, None] * self.normal - (self.spin if name == "rolling" else 0))


_TOUCHES: WeakKeyDictionary[Poses, dict[int, Touch]] = WeakKeyDictionary()


def touch(poses: Poses, joint: Joint) -> Touch:
    known = _TOUCHES.setdefault(poses, {})
    if id(joint) not in known:
        known[id(joint)] = _touch(poses, joint)
    return known[id(joint)]


def _touch(poses: Poses, joint: Joint) -> Touch:
    contact, (track, wheel) = joint.contact, joint.bodies
    assert contact is not None
    along = poses.variable(poses.mechanism.variable_index[joint.freedoms[0].variable]).value
    u, v = map(np.array, perpendiculars(joint.axis))
    sin, cos = np.sin(along)[:, None], np.cos(along)[:, None]
    level, up = {
        "line": (u + 0 * sin, v),
        "ring": (cos * v - sin * u, np.array(joint.axis)),
        "cam": (cos * v - sin * u, cos * u + sin * v),
    }[contact.shape]
    slope, basis = contact.slope(along), poses.placement(track)[0]
    sin, cos = np.sin(slope)[:, None], np.cos(slope)[:, None]
    tangent, normal = apply(basis, cos * level + sin * up), apply(basis, cos * up - sin * level)
    centre, centre_velocity, _ = poses.point(wheel, joint.points[1])
    point = centre - contact.radius * normal
    origin, origin_velocity, _ = poses.point(track, ORIGIN)
    wheel_spin, track_spin = poses.spin(wheel)[0], poses.spin(track)[0]
    slip = centre_velocity + cross(wheel_spin, point - centre)
    slip -= origin_velocity + cross(track_spin, point - origin)
    return Touch(slope, point, tangent, normal, apply(basis, level), wheel_spin - track_spin, slip)
