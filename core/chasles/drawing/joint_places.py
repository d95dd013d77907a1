"""Where a diagram shows each joint."""

from chasles.arrays import Array
from chasles.drawing.placements import Placements
from chasles.kinematics.contacts import touch
from chasles.kinematics.poses import Poses


def joint_places(poses: Poses) -> list[Array]:
    """In the frame, at the first of the poses: a contact's point, or else the housing's."""
    mechanism, placements = poses.mechanism, Placements.of(poses)
    return [
        touch(poses, index).point[0]
        if index in mechanism.contacts
        else placements.to_frame(joint.bodies[joint.housing], joint.points[joint.housing])[0]
        for index, joint in enumerate(mechanism.joints)
    ]
