"""A ram: two bodies that slide in each other, with an eye at each end."""

import numpy as np

from chasles.arrays import Array, norm
from chasles.drawing.survey import Survey
from chasles.model.joints import KINDS, Joint
from chasles.model.mechanism import FRAME
from chasles_app.render.solid.pieces import STEEL, Piece, rod


def ram_pieces(survey: Survey, joint: Joint, size: float) -> list[Piece]:
    """Nothing, unless each body has only an eye on the slide's line, and the rod fits between."""
    sides = joint.housing, 1 - joint.housing
    foot, eye = (_eye(survey, joint, side, size) for side in sides)
    if foot is None or eye is None:
        return []
    barrel, piston = (joint.bodies[side] for side in sides)
    axis, piston_axis = (joint.axis_in(side) for side in sides)
    placements = survey.placements
    reach = (placements.to_body(barrel, placements.to_frame(piston, eye)) - foot) @ axis
    if reach.max() < 0:
        reach, axis, piston_axis = -reach, -axis, -piston_axis
    shortest, longest = float(reach.min()), float(reach.max())
    length = min(shortest - 2 * size, max(longest - shortest + 2 * size, 0.62 * shortest))
    if length <= max(longest - shortest, 3 * size):
        return []
    neck, mouth = foot + (length - 0.8 * size) * axis, foot + length * axis
    tip = eye - (longest - length + 0.5 * size) * piston_axis
    return [
        rod(barrel, foot + 0.9 * size * axis, neck, 1.1 * size),
        rod(barrel, neck, mouth, 1.3 * size),
        rod(piston, eye, tip, 0.5 * size, STEEL),
    ]


def _eye(survey: Survey, joint: Joint, side: int, size: float) -> Array | None:
    body = joint.bodies[side]
    others = [each for each in survey.mechanism.joints if each is not joint and body in each.bodies]
    if body == FRAME or len(others) != 1 or KINDS[others[0].kind].parts_points:
        return None
    eye, axis = np.array(others[0].points[others[0].bodies.index(body)]), joint.axis_in(side)
    offset = eye - joint.points[side]
    return eye if norm(offset - axis * (offset @ axis)) < 0.1 * size else None
