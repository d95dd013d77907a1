"""The wheels of a mechanism's meshes, and the side from which a gear train is drawn."""

import math
from collections import Counter
from typing import TYPE_CHECKING, Literal, NamedTuple

import numpy as np

from chasles.arrays import Array, as_vector, cross, norm, perpendiculars
from chasles.model.couplings.mesh import Mesh
from chasles.model.mechanism import FRAME, Mechanism
from chasles.tolerances import SLACK

if TYPE_CHECKING:
    from chasles.drawing.survey import Survey

Style = Literal["spur", "ring", "cone", "worm", "pulley"]


class PitchCircle(NamedTuple):
    """In its body's basis."""

    body: int
    centre: Array
    axis: Array
    radius: float
    style: Style
    apex: float = 0.0
    """Of a cone, along the axis from the centre."""
    is_counted: bool = False
    """Its file gives its teeth."""


def pitch_circles(survey: "Survey", mesh: Mesh) -> list[PitchCircle]:
    """One for each part that turns."""
    circles, placements = [], survey.placements
    for side, (seat, radius) in enumerate(zip(mesh.seats, mesh.radii, strict=True)):
        if not math.isfinite(radius):
            continue
        joint, body = seat.joint, seat.body
        end = joint.bodies.index(body)
        pivot = np.array(joint.points[end])
        axis = joint.axis_in(end)
        contact = placements.to_body(body, placements.to_frame(mesh.carrier, mesh.pitch_point))[0]
        centre, style, apex = pivot + axis * ((contact - pivot) @ axis), _style(mesh, side), 0.0
        if style == "cone":
            tip = placements.to_body(body, placements.to_frame(mesh.carrier, _nearest(mesh)[0]))
            apex = float((tip[0] - centre) @ axis)
        circles.append(PitchCircle(body, centre, axis, radius, style, apex, bool(mesh.teeth)))
    return circles


def _nearest(mesh: Mesh) -> tuple[Array, Array]:
    """The point of each axis that is nearest to the other."""
    first, second = mesh.seats
    ways = np.column_stack([first.axis, -second.axis])
    along = np.linalg.lstsq(ways, second.centre - first.centre)[0]
    return first.centre + along[0] * first.axis, second.centre + along[1] * second.axis


def _style(mesh: Mesh, side: int) -> Style:
    first, second = mesh.seats
    if mesh.strands:
        return "pulley"
    if second.slides or norm(cross(first.axis, second.axis)) < SLACK:
        return "ring" if mesh.is_internal and mesh.radii[side] == max(mesh.radii) else "spur"
    here, there = _nearest(mesh)
    if norm(there - here) < min(mesh.radii):
        return "cone"
    return "spur" if side else "worm"


def is_a_gear_train(mechanism: Mechanism) -> bool:
    """It has teeth, and no link beside its wheels and their carriers, so a side view suits it."""
    meshes = [mesh for mesh in mechanism.meshes if mesh]
    geared = {body for mesh in meshes for body in (FRAME, mesh.carrier, *mesh.bodies)}
    return any(mesh.teeth for mesh in meshes) and geared >= mechanism.bodies.keys()


def repeated_planets(survey: "Survey") -> set[int]:
    """The bodies that only repeat an earlier planet. A side view shows one of each set."""
    roles: dict[int, set[tuple[int, int, float]]] = {}
    for mesh in survey.meshes:
        for side, body in enumerate(mesh.bodies):
            size = round(mesh.radii[side] / survey.mechanism.size, 6)
            if mesh.carrier != FRAME and mesh.carrier in mesh.joints[side].bodies:
                roles.setdefault(body, set()).add((mesh.carrier, mesh.bodies[1 - side], size))
    cones = {circle.body for circle in survey.circles if circle.style == "cone"}
    joints = Counter(body for joint in survey.mechanism.joints for body in joint.bodies)
    planets = [body for body in roles if joints[body] == 1 and body not in cones]
    return {
        body
        for index, body in enumerate(planets)
        if any(roles[body] == roles[other] for other in planets[:index])
    }


def planet_carriers(survey: "Survey") -> dict[int, list[int]]:
    """The bodies that only turn about one axis to carry planets, and those planets."""
    joints, found = survey.mechanism.joints, {}
    counts = Counter(body for joint in joints for body in joint.bodies)
    wheels = {circle.body for circle in survey.circles}
    for carrier in {mesh.carrier for mesh in survey.meshes} - wheels - {FRAME}:
        own = [joint for joint in joints if carrier in joint.bodies]
        others = [joint.bodies[1 - joint.bodies.index(carrier)] for joint in own]
        planets = [body for body in others if counts[body] == 1 and body in wheels]
        if len(own) == len(planets) + 1 and all(joint.kind == "revolute" for joint in own):
            found[carrier] = planets
    return found


def side_basis(survey: "Survey") -> Array:
    """Right, up and toward the eye: most shafts lie level, and spread up the page."""
    placements, repeated = survey.start, repeated_planets(survey)
    circles = [circle for circle in survey.circles if circle.body not in repeated]
    if not circles:
        return np.eye(3)
    axes = np.array([placements.rotation(c.body)[0] @ c.axis for c in circles])
    centres = np.array([placements.to_frame(c.body, c.centre)[0] for c in circles])
    main = int(np.argmax((np.abs(axes @ axes.T) > 1 - SLACK).sum(axis=0)))
    right, offsets = axes[main], centres - centres[main]
    offsets -= np.outer(offsets @ right, right)
    up = offsets[np.argmax(norm(offsets))]
    if norm(up) < SLACK * survey.mechanism.size:
        up = np.array(perpendiculars(as_vector(right))[1])
    right, up = (way / norm(way) * np.sign(way[np.argmax(np.abs(way))]) for way in (right, up))
    return np.array([right, up, cross(right, up)])
