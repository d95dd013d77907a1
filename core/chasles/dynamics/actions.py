"""The actions on the bodies besides those of the joints: known loads, and unknown efforts."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from chasles.arrays import whole_turns
from chasles.dynamics.wrenches import Triple, Wrench, in_frame, point_of, product
from chasles.errors import Message
from chasles.kinematics.poses import Poses
from chasles.model.gears import Mesh
from chasles.model.joints import Move
from chasles.model.loads import Push, Spring
from chasles.model.mechanism import FRAME


@dataclass(frozen=True)
class Action:
    """Exerted by `source` on `target`. With no source, it comes from outside the mechanism."""

    name: Message | str
    source: int | None
    target: int
    wrench: Wrench
    point: Triple
    energy: Any = 0.0
    """Potential."""

    def times(self, factor: Any) -> "Action":
        return Action(self.name, self.source, self.target, self.wrench.times(factor), self.point)


def along(poses: Poses, variable: str, name: Message | str) -> Action:
    """A unit effort that drives a variable: a couple about its axis, or a force along it."""
    mechanism = poses.mechanism
    index, joint = mechanism.variable_index[variable], mechanism.joint_of(variable)
    direction, point = (
        Triple(*poses.line(index)[0]),
        point_of(poses, joint.bodies[1], joint.points[1]),
    )
    slides = mechanism.freedoms[index].move is Move.SLIDE
    wrench = Wrench.through(point, direction) if slides else Wrench(Triple(), direction)
    return Action(name, *joint.bodies, wrench, point)


def on_teeth(poses: Poses, mesh: Mesh, direction: Any) -> Action:
    """A unit force at the pitch point, given in the carrier's basis."""
    x, y, z = mesh.pitch_point.tolist()
    point = point_of(poses, mesh.carrier, (x, y, z))
    force = in_frame(poses, mesh.carrier, direction.tolist())
    return Action(Message("teeth"), *mesh.bodies, Wrench.through(point, force), point)


def known_loads(poses: Poses, speed: Any) -> list[Action]:
    mechanism, gravity = poses.mechanism, Triple(*poses.mechanism.gravity)
    actions = []
    for body, inertia in mechanism.inertias.items():
        if any(gravity):
            centre, weight = point_of(poses, body, inertia.centre), gravity.times(inertia.mass)
            wrench = Wrench.through(centre, weight)
            actions.append(
                Action(Message("weight"), None, body, wrench, centre, -weight.dot(centre))
            )
    for load in mechanism.loads:
        actions.append(
            _push(poses, load) if isinstance(load, Push) else _spring(poses, load, speed)
        )
    return actions


def _push(poses: Poses, push: Push) -> Action:
    parts = [signal(poses.inputs) for signal in push.components]
    vector = Triple(*parts) if push.basis == FRAME else in_frame(poses, push.basis, parts)
    point = point_of(poses, push.body, push.point)
    wrench = Wrench(Triple(), vector) if push.is_torque else Wrench.through(point, vector)
    return Action(push.name or Message("load"), None, push.body, wrench, point)


def _spring(poses: Poses, spring: Spring, speed: Any) -> Action:
    name = spring.name or (Message("spring") if spring.stiffness else Message("damper"))
    if spring.variable:
        length, rate, _ = poses.variable(poses.mechanism.variable_index[spring.variable])
        unit = along(poses, spring.variable, name)
    else:
        ends = list(zip(spring.bodies, spring.points, strict=True))
        start, end, start_rate, end_rate = (
            point_of(poses, *e, order) for order in (0, 1) for e in ends
        )
        gap = end.minus(start)
        length = np.sqrt(gap.dot(gap))
        direction = gap.times(1 / np.where(length > 0, length, np.nan))
        rate = direction.dot(end_rate.minus(start_rate))
        unit = Action(name, *spring.bodies, Wrench.through(end, direction), end)
    stretch = length - spring.rest - (spring.preload / spring.stiffness if spring.stiffness else 0)
    if not spring.counts_turns:
        start = poses.start().variable(poses.mechanism.variable_index[spring.variable]).value
        stretch = stretch - whole_turns(start - spring.rest)
    effort = -spring.stiffness * stretch - product(spring.damping, product(speed, rate))
    energy = spring.stiffness * stretch**2 / 2
    return Action(name, unit.source, unit.target, unit.wrench.times(effort), unit.point, energy)
