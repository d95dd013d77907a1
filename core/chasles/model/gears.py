"""Where the teeth of a gear or rack coupling meet."""

from dataclasses import dataclass

import numpy as np

from chasles.arrays import Array, cross, norm
from chasles.model.joints import Joint
from chasles.model.laws import Coupling, LinearLaw
from chasles.model.mechanism import Mechanism, per_mechanism


@dataclass(frozen=True)
class Mesh:
    """In the basis of the carrier: the body that holds both parts."""

    carrier: int
    joints: tuple[Joint, Joint]
    bodies: tuple[int, int]
    pitch_point: Array
    tangent: Array
    outward: Array
    """From the first part into the second, square to the teeth's motion."""
    radii: tuple[float, float]
    """Infinite for a rack."""
    pressure_angle: float


@per_mechanism
def meshes_of(mechanism: Mechanism) -> list[Mesh | None]:
    """One for each coupling."""
    return [_mesh(mechanism, coupling) for coupling in mechanism.couplings]


def _mesh(mechanism: Mechanism, coupling: Coupling) -> Mesh | None:
    """None unless one body carries both parts and their teeth move in one plane."""
    if coupling.kind not in ("gear", "rack") or not isinstance(coupling.law, LinearLaw):
        return None
    joints = mechanism.joint_of(coupling.leader), mechanism.joint_of(coupling.follower)
    shared = set(joints[0].bodies) & set(joints[1].bodies)
    if len(shared) != 1 or any(len(joint.freedoms) != 1 for joint in joints):
        return None
    carrier = shared.pop()
    (first, centre, spin), (second, other, motion) = (_seen_from(j, carrier) for j in joints)
    motion = motion * coupling.law.ratio
    if coupling.kind == "rack":
        if abs(spin @ motion) > 1e-9 * norm(motion):
            return None
        arm, radius = cross(motion, spin), np.inf
    else:
        ratio, between = float(spin @ motion), other - centre
        between = between - spin * (between @ spin)
        if norm(cross(spin, motion)) > 1e-9 or abs(ratio - 1) < 1e-9 or not norm(between):
            return None
        arm = between * ratio / (ratio - 1)
        radius = float(norm(arm - between))
    length = float(norm(arm))
    # If the first part is a ring round the second, its teeth face its own centre.
    inward = coupling.kind == "gear" and spin @ motion > 1
    tangent, outward = cross(spin, arm) / length, arm / length * (-1 if inward else 1)
    return Mesh(
        carrier,
        joints,
        (first, second),
        centre + arm,
        tangent,
        outward,
        (length, radius),
        coupling.pressure_angle,
    )


def _seen_from(joint: Joint, carrier: int) -> tuple[int, Array, Array]:
    """The joint's other body, and its point and axis in the carrier's basis."""
    side = joint.bodies.index(carrier)
    axis = -joint.to_second(joint.axis) if side else np.array(joint.axis)
    return joint.bodies[1 - side], np.array(joint.points[side]), axis
