"""Gears as their pitch circles and racks as their pitch lines, with ticks that show them move."""

import numpy as np

from chasles.arrays import TURN, Array, as_vector, norm, perpendiculars
from chasles.drawing.stage import Stage
from chasles.model.gears import Mesh
from chasles_app.canvas.parts import Layer, Part, Port


def gear_parts(stage: Stage, mesh: Mesh, size: float) -> tuple[list[Part], list[Port]]:
    parts: list[Part] = []
    ports: list[Port] = []
    placements = stage.placements
    for joint, body, radius in zip(mesh.joints, mesh.bodies, mesh.radii, strict=True):
        side = joint.bodies.index(body)
        centre = np.array(joint.points[side])
        axis = joint.to_second(joint.axis) if side else np.array(joint.axis)
        contact = placements.to_body(body, placements.to_frame(mesh.carrier, mesh.pitch_point))
        along = (contact - centre) @ axis
        if np.isfinite(radius):
            parts += wheel_parts(body, centre + along[0] * axis, axis, radius, size)
            continue
        foot = contact[0] - along[0] * axis
        marks = [
            foot + at * axis
            for at in np.arange(
                along.min() - 2 * size, along.max() + 3 * size, max(1.4 * size, np.ptp(along) / 150)
            )
        ]
        back = (centre - foot) / (norm(centre - foot) or 1) * 0.6 * size
        parts.append(Part("wire", body, [marks[0], marks[-1]], Layer.GUIDE))
        parts.append(
            Part("ticks", body, [end for mark in marks for end in (mark, mark + back)], Layer.GUIDE)
        )
        ports.append(Port(body, foot, is_guide=True))
    return parts, ports


def wheel_parts(body: int, centre: Array, axis: Array, radius: float, size: float) -> list[Part]:
    u, v = map(np.array, perpendiculars(as_vector(axis)))

    def rays(count: int) -> list[Array]:
        return [np.cos(a) * u + np.sin(a) * v for a in np.linspace(0, TURN, count, endpoint=False)]

    depth = min(0.6 * size, 0.3 * radius)
    count = min(max(round(TURN * radius / (1.4 * size)), 8), 90)
    ticks = [centre + ray * reach for ray in rays(count) for reach in (radius - depth, radius)]
    return [
        Part("plate", body, [centre + radius * ray for ray in rays(60)], Layer.PLATE),
        Part("ticks", body, ticks, Layer.PLATE),
    ]
