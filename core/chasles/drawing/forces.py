"""The actions in a mechanism, or on one of its bodies, as arrows to draw."""

from dataclasses import dataclass

import numpy as np

from chasles.arrays import Array
from chasles.drawing.overlays import typical_peak
from chasles.dynamics.readout import Readout
from chasles.errors import Message
from chasles.kinematics.poses import Poses
from chasles.model.force_columns import interfaces_of
from chasles.results.timing import Timing


@dataclass(frozen=True)
class ForceArrow:
    """(sample, 3) arrays in the frame's basis."""

    name: Message | str
    tag: str
    """`12` for the action of body 1 on body 2 across an interface; else empty."""
    point: Array
    force: Array
    moment: Array


def force_arrows(poses: Poses, timing: Timing, body: int | None = None) -> list[ForceArrow]:
    """All that one body receives, or else each interface's action and the loads."""
    readout = Readout(poses, timing.speeds(poses.inputs), timing.acceleration)
    interfaces = interfaces_of(poses.mechanism)
    with np.errstate(all="ignore"):
        actions = [(readout.action(index), each.tags) for index, each in enumerate(interfaces)]
        others = readout.efforts.loads if body is None else readout.efforts.actions
        actions += [(action, ("", "")) for action in others if str(action.name) != "teeth"]
        arrows = []
        for action, tags in actions:
            if body in (None, action.target):
                arrows.append(ForceArrow(action.name, tags[0], *readout.vectors(action)))
            elif body == action.source:
                arrows.append(ForceArrow(action.name, tags[1], *readout.vectors(action.times(-1))))
    return arrows


def typical_force(poses: Poses, timing: Timing, body: int | None = None) -> float:
    return typical_peak(np.array([arrow.force for arrow in force_arrows(poses, timing, body)]))
