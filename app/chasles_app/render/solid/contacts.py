"""Cams, tracks and their followers, as solids."""

from dataclasses import replace

import numpy as np

from chasles.arrays import TURN, Array, as_vector, cross, norm, perpendiculars
from chasles.drawing.survey import Survey, profile_points
from chasles.model.contacts.contact import CircularTrack
from chasles.model.mechanism import FRAME
from chasles_app.render.diagram.symbols import unit
from chasles_app.render.solid.outline import Outline
from chasles_app.render.solid.pieces import Piece, block, extruded, flat_plate
from chasles_app.render.solid.wheels import WHEEL_WIDTH, plain_wheel

_SECTORS = 36
_SECTOR_POINTS = 4
_SECTORS_A_POST = 3
# A straight track is in stretches, so that a hump hides only what is behind it.
_STRETCH_POINTS = 24


def contact_pieces(survey: Survey, index: int, size: float) -> list[Piece]:
    pieces = [*_profile(survey, index, size), _follower(survey, index, size)]
    return [replace(piece, joint=index) for piece in pieces]


def _profile(survey: Survey, index: int, size: float) -> list[Piece]:
    joint, contact = survey.mechanism.joints[index], survey.mechanism.contacts[index]
    body, centre, axis = joint.bodies[0], np.array(joint.points[0]), np.array(contact.axis)
    if contact.track:
        return _ring(body, centre, axis, contact.track, max(size, 0.7 * contact.radius))
    u, v = map(np.array, perpendiculars(contact.axis))
    rim = (profile_points(survey.mechanism, index) - centre) @ (u + 1j * v)
    if contact.is_inside:
        outlines = [Outline(rim + 1.6 * size * rim / np.abs(rim), [rim])]
    elif contact.is_closed:
        outlines = [Outline(rim)]
    else:
        starts = range(0, len(rim) - 1, _STRETCH_POINTS)
        tops = (rim[start : start + _STRETCH_POINTS + 1] for start in starts)
        outlines = [Outline([*top, *(top[::-1] - 1.4j * size)]) for top in tops]
    half = WHEEL_WIDTH * size / 2 * axis
    return [extruded(body, centre - half, centre + half, outline) for outline in outlines]


def _ring(body: int, centre: Array, axis: Array, track: CircularTrack, size: float) -> list[Piece]:
    """A deck of short boards, on posts if it stands on the ground."""
    u, v = map(np.array, perpendiculars(as_vector(axis)))
    step, near, far = TURN / _SECTORS, track.radius - 1.6 * size, track.radius + 1.6 * size
    shares = np.linspace(-0.5, 0.5, _SECTOR_POINTS)
    across = near * np.tan(step * shares)
    ground = float(track.outline.imag.min()) - 3 * size
    angles = step * np.arange(_SECTORS)[:, None]
    places, outs = track.radius * (angles + step * shares), np.cos(angles) * u + np.sin(angles) * v
    aheads, lap = cross(axis, outs), TURN * track.radius
    all_heights = np.interp(places, track.outline.real, track.outline.imag, period=lap)
    pieces = []
    for sector, (out, ahead, heights) in enumerate(zip(outs, aheads, all_heights, strict=True)):
        top = across + 1j * heights
        outline = Outline(np.concatenate([top, top[::-1] - 0.7j * size]))
        start, axes = centre + near * out, np.array([ahead, axis, out])
        pieces.append(Piece(body, start, axes, far - near, outline, taper=(far / near, 1.0)))
        if body == FRAME and sector % _SECTORS_A_POST == 0:
            under = float(heights.mean()) - 0.7 * size
            halves = np.array([0.9 * size * out, 0.3 * size * ahead, (under - ground) / 2 * axis])
            middle = centre + track.radius * out + (under + ground) / 2 * axis
            pieces.append(block(body, middle, halves))
    return pieces


def _follower(survey: Survey, index: int, size: float) -> Piece:
    joint, contact = survey.mechanism.joints[index], survey.mechanism.contacts[index]
    body, centre = joint.bodies[1], np.array(joint.points[1])
    axis, width = joint.to_second(joint.freedoms[-1].axis), WHEEL_WIDTH * size
    if contact.radius:
        return plain_wheel(body, centre, axis, contact.radius, min(width, 1.2 * contact.radius))
    back, axis = survey.away_from_profile(index), joint.to_second(contact.axis)
    side = cross(axis, back)
    if contact.face is None:
        edge = [0 * back, size * (1.8 * back + 0.8 * side), size * (1.8 * back - 0.8 * side)]
        return flat_plate(body, centre + np.array(edge), width)
    first, last = survey.face(index)
    along = (norm(last - first) / 2 + size) * unit(last - first, side)
    halves = np.array([along, 0.45 * size * back, width / 2 * axis])
    return block(body, (first + last) / 2 + halves[1], halves)
