"""Wheels, gears and racks, with spokes and ticks that show them move."""

import math

import numpy as np

from chasles.arrays import TURN, Array, as_vector, norm, perpendiculars
from chasles.drawing.geneva import GenevaOutlines
from chasles.drawing.survey import Survey
from chasles.drawing.wheels import PitchCircle
from chasles.model.couplings.mesh import Mesh
from chasles_app.render.diagram.parts import Layer, Part, Port


def circle_parts(circle: PitchCircle, size: float) -> list[Part]:
    body, centre, axis, radius = circle[:4]
    if circle.style == "pulley":
        return wheel_parts(body, centre, axis, radius)
    if circle.style == "worm":
        return worm_parts(circle)
    depth = min(0.6 * size, 0.3 * radius) * (-1 if circle.style == "ring" else 1)
    rays = _rays(axis, min(max(round(TURN * radius / (1.4 * size)), 8), 90))
    # A cone's teeth run toward its apex.
    lean = axis * circle.apex * depth / radius
    lean *= min(1.0, 2 * size / (float(norm(lean)) or size))
    ticks = [
        end
        for ray in rays
        for end in (centre + ray * (radius - depth) + lean, centre + ray * radius)
    ]
    outline = _disc(body, centre, axis, radius)
    if circle.style == "ring":  # it is hollow, and must not tint what it surrounds
        outline = Part("wire", body, [*outline.points, outline.points[0]], Layer.PLATE)
    parts = [outline, Part("ticks", body, ticks, Layer.PLATE)]
    if circle.is_counted:  # fast ticks all look alike
        spot = centre + rays[0] * (radius - 2 * depth)
        parts.append(Part("dot", body, [spot], Layer.BAR, min(0.35, 0.15 * radius / size)))
    return parts


def worm_parts(circle: PitchCircle) -> list[Part]:
    body, centre, axis, radius = circle[:4]
    heights = np.linspace(-1.5 * radius, 1.5 * radius, 4 * 24)[:, None]
    thread = centre + radius * np.tile(_rays(axis, 24), (4, 1)) + heights * axis
    ends = [centre + height * axis for height in heights[[0, -1]]]
    return [
        *(_disc(body, end, axis, radius) for end in ends),
        Part("bar", body, ends, Layer.GUIDE),
        Part("wire", body, list(thread), Layer.GUIDE),
    ]


def rack_parts(survey: Survey, mesh: Mesh, size: float) -> tuple[list[Part], list[Port]]:
    """Nothing, unless the mesh has a rack."""
    if mesh.strands or math.isfinite(mesh.radii[1]):
        return [], []
    placements, joint, body = survey.placements, mesh.joints[1], mesh.bodies[1]
    side = joint.bodies.index(body)
    centre = np.array(joint.points[side])
    axis = joint.axis_in(side)
    contact = placements.to_body(body, placements.to_frame(mesh.carrier, mesh.pitch_point))
    along = (contact - centre) @ axis
    foot, step = contact[0] - along[0] * axis, max(1.4 * size, np.ptp(along) / 150)
    marks = [
        foot + at * axis for at in np.arange(along.min() - 2 * size, along.max() + 3 * size, step)
    ]
    back = (centre - foot) / (norm(centre - foot) or 1) * 0.6 * size
    parts = [
        Part("wire", body, [marks[0], marks[-1]], Layer.GUIDE),
        Part("ticks", body, [end for mark in marks for end in (mark, mark + back)], Layer.GUIDE),
    ]
    return parts, [Port(body, foot, is_guide=True)]


def geneva_parts(outlines: GenevaOutlines) -> tuple[list[Part], list[Port]]:
    parts = [
        Part("plate", outlines.wheel, list(outlines.slots), Layer.PLATE),
        Part("plate", outlines.driver, list(outlines.disc), Layer.PLATE),
        Part("solid", outlines.driver, list(outlines.pin), Layer.PIN),
    ]
    return parts, [Port(outlines.driver, outlines.pin.mean(axis=0))]


def _rays(axis: Array, count: int) -> Array:
    angles = np.linspace(0, TURN, count, endpoint=False)[:, None]
    u, v = map(np.array, perpendiculars(as_vector(axis)))
    rays: Array = np.cos(angles) * u + np.sin(angles) * v
    return rays


def rim_points(centre: Array, axis: Array, radius: float) -> list[Array]:
    return list(centre + radius * _rays(axis, 48))


def _disc(body: int, centre: Array, axis: Array, radius: float) -> Part:
    return Part("plate", body, rim_points(centre, axis, radius), Layer.PLATE)


def wheel_parts(body: int, centre: Array, axis: Array, radius: float) -> list[Part]:
    spokes = [end for ray in _rays(axis, 3) for end in (centre, centre + radius * ray)]
    return [_disc(body, centre, axis, radius), Part("ticks", body, spokes, Layer.PLATE)]
