"""What can be laid over a diagram: velocities, accelerations, forces and instant centres."""

from itertools import combinations

import numpy as np

from chasles.arrays import ORIGIN, Array, cross, dot, norm
from chasles.drawing.placements import Placements
from chasles.dynamics.received import ForceArrow, received_by
from chasles.files.presentation import presentation_of
from chasles.kinematics.branch import input_unit
from chasles.kinematics.poses import Poses
from chasles.model.mechanism import FRAME, Mechanism
from chasles.results.result import Result
from chasles.tolerances import ROUNDING

# Further off than this many sizes, a centre is at infinity: the body translates.
_FAR = 200


def moving_points(mechanism: Mechanism) -> list[str]:
    return [name for name, body in mechanism.point_owners.items() if body != FRAME]


def tracked_points(mechanism: Mechanism, most: int = 1500) -> Array:
    """(sample, 3): the measured places of the points that have two coordinates or more."""
    measurement = presentation_of(mechanism).measurement
    measured = measurement.columns if measurement else {}
    tracks = [np.zeros((0, 3))]
    for name in mechanism.point_owners:
        if sum(f"{name}_{axis}" in measured for axis in "xyz") > 1:
            track = np.column_stack(
                np.broadcast_arrays(*(measured.get(f"{name}_{a}", 0.0) for a in "xyz"))
            )
            tracks.append(track[:: len(track) // most + 1])
    points = np.vstack(tracks)
    kept: Array = points[np.isfinite(points).all(axis=1)]
    return kept


def point_vectors(motion: Result, order: int) -> Array:
    """(point, sample, 3): the velocity (order 1) or acceleration (2) of each moving point."""
    points = map(motion.mechanism.point, moving_points(motion.mechanism))
    vectors = [motion.trajectory.point(body, local)[order] for body, local in points]
    # Wheels on fixed axes may have no point that moves.
    return np.array(vectors) if vectors else np.zeros((0, len(motion["t"]), 3))


def typical_peak(vectors: Array) -> float:
    """The length to scale arrows by. It ignores the few samples that run away near a limit."""
    lengths = np.sort(np.nan_to_num(norm(vectors)).max(axis=0, initial=0))
    return float(min(lengths[-1], 2 * lengths[int(0.7 * len(lengths))])) or float(lengths[-1])


def instant_centres(poses: Poses, body: int, reference: int = FRAME) -> Array:
    """(sample, 3), in the frame of a planar mechanism. NaN where the body does not turn."""
    mechanism = poses.mechanism
    place, velocity, _ = poses.point(body, ORIGIN)
    other, other_velocity, _ = poses.point(reference, ORIGIN)
    spin, other_spin = poses.spin(body)[0], poses.spin(reference)[0]
    velocity = velocity - other_velocity - cross(other_spin, place - other)
    spin = spin - other_spin
    square = dot(spin, spin)
    turning = (square * input_unit(mechanism) ** 2 > ROUNDING / 10) & (
        square * (_FAR * mechanism.size) ** 2 > dot(velocity, velocity)
    )
    centres: Array = place + cross(spin, velocity) / np.where(turning, square, np.nan)[:, None]
    return centres


def centre_pairs(mechanism: Mechanism) -> list[tuple[int, int]]:
    """Each body and the frame; in a four-body loop also the pair that no joint links."""
    pairs = [(body, FRAME) for body in mechanism.bodies if body != FRAME]
    if len(mechanism.bodies) == 4:
        linked = {frozenset(joint.bodies) for joint in mechanism.joints}
        moving = combinations([body for body, _ in pairs], 2)
        pairs += [(b, a) for a, b in moving if frozenset((a, b)) not in linked]
    return pairs


def centrodes(poses: Poses, body: int) -> tuple[Array, Array]:
    """The instant centre's path in the frame and in the body, with gaps at infinity."""
    fixed = instant_centres(poses, body)
    spin = poses.spin(body)[0]
    fixed[1:][dot(spin[1:], spin[:-1]) < 0] = np.nan
    return fixed, Placements.of(poses).to_body(body, fixed)


def force_arrows(motion: Result, body: int | None = None) -> list[ForceArrow]:
    return received_by(motion.forces, body)
