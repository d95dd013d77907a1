"""Splits a planar mechanism into two-link groups, when it can be split, and runs them in order."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations, count
from typing import Any

import numpy as np

from chasles.arrays import Array
from chasles.kinematics.planar.groups import Group
from chasles.kinematics.planar.motions import BodyMotion, Link, follow, frame_motion
from chasles.model.joints import Move
from chasles.model.mechanism import FRAME, Mechanism, per_mechanism
from chasles.model.plane import Plane, plane_of


@dataclass(frozen=True)
class Plan:
    plane: Plane
    links: tuple[Link, ...]
    """One for each freedom and each weld. Negative bodies are the parts within a compound joint."""
    steps: tuple[Link | Group, ...]
    groups: tuple[Group, ...]

    def run(self, inputs: Array, signs: Sequence[Any]) -> tuple[dict[int, BodyMotion], list[Any]]:
        """The bodies and each group's margin, for as many groups as there are signs."""
        bodies = {FRAME: frame_motion()}
        margins: list[Any] = []
        with np.errstate(all="ignore"):
            for step in self.steps:
                if isinstance(step, Link):
                    bodies[step.child] = follow(bodies[step.parent], step, inputs)
                    continue
                if len(margins) == len(signs):
                    break
                left, right = bodies[step.first.parent], bodies[step.last.parent]
                solved = step.solve(left, right, signs[len(margins)])
                bodies[step.first.child], bodies[step.last.child], margin = solved
                margins.append(margin)
        return bodies, margins

    def margins(self, inputs: Array, signs: Sequence[Any]) -> Array:
        """(group, sample). Where a group has no defined pose, those after it count as closing."""
        rows = np.empty((len(signs), len(inputs)))
        for row, margin in zip(rows, self.run(inputs, signs)[1], strict=True):
            row[:] = margin
        rows[np.isnan(rows)] = 1.0
        return rows

    @property
    def outline(self) -> list[tuple[str, int, int]]:
        """Two plans with one outline give the same meaning to a list of signs."""
        return [(group.pattern, group.first.child, group.last.child) for group in self.groups]


@per_mechanism
def plan_of(mechanism: Mechanism) -> Plan | None:
    plane = plane_of(mechanism)
    if plane is None or mechanism.couplings:
        return None
    links = _links(mechanism, plane)
    drive = mechanism.variable_index[mechanism.drive.variable]
    leaving: dict[int, list[Link]] = defaultdict(list)
    for link in links + _implied_pins([link for link in links if link.freedom != drive]):
        leaving[link.parent].append(link)
        leaving[link.child].append(link.reversed())
    steps: list[Link | Group] = []
    placed = {FRAME: None}
    while step := _next_step(leaving, placed, drive, mechanism.size):
        steps.append(step)
        added = [step] if isinstance(step, Link) else [step.first, step.last]
        placed.update(dict.fromkeys(link.child for link in added))
    groups = tuple(step for step in steps if isinstance(step, Group))
    driven = any(isinstance(step, Link) and step.freedom == drive for step in steps)
    if not driven or len(placed) < len(leaving) or len(steps) + 2 * len(groups) != len(links):
        return None
    return Plan(plane, tuple(links), tuple(steps), groups)


def _links(mechanism: Mechanism, plane: Plane) -> list[Link]:
    links = []
    inner_bodies = count(-1, -1)
    for index, joint in enumerate(mechanism.joints):
        parent, here = joint.bodies[0], plane.project(joint.points[0])
        whole = Link(parent, joint.bodies[1], here, plane.project(joint.points[1]), joint.turn)
        if not joint.freedoms:
            links.append(replace(whole, joint=index))
        for freedom in joint.freedoms:
            last = freedom is joint.freedoms[-1]
            link = replace(
                whole if last else Link(parent, next(inner_bodies), here, 0j, 0.0),
                parent=parent,
                here=here,
                sense=round(freedom.axis[plane.normal]) if freedom.move is Move.TURN else 0,
                direction=plane.project(freedom.axis) if freedom.move is Move.SLIDE else 0j,
                freedom=mechanism.variable_index[freedom.variable],
                joint=index,
            )
            links.append(link)
            parent, here = link.child, 0j
    return links


def _implied_pins(links: list[Link]) -> list[Link]:
    """Bodies on one pin are all pinned to each other, whichever pairs the file lists."""
    pins: list[tuple[Link, dict[tuple[int, complex], None]]] = []
    for link in links:
        if link.sense:
            ends = dict.fromkeys([(link.parent, link.here), (link.child, link.there)])
            touching = [pin for pin in pins if pin[1].keys() & ends.keys()]
            for pin in touching:
                pins.remove(pin)
                ends = pin[1] | ends
            pins.append((link, ends))
    return [
        replace(link, parent=a[0], child=b[0], here=a[1], there=b[1])
        for link, ends in pins
        if len(ends) > 2
        for a, b in combinations(ends, 2)
    ]


def _next_step(
    leaving: dict[int, list[Link]], placed: dict[int, None], drive: int, size: float
) -> Link | Group | None:
    arriving: dict[int, list[Link]] = defaultdict(list)
    for body in placed:
        for link in leaving[body]:
            if link.child not in placed:
                if link.freedom in (drive, -1):
                    return link
                arriving[link.child].append(link)
    # The most recently placed bodies first, so that a group runs from the input to the frame.
    for body, firsts in reversed(arriving.items()):
        for middle in leaving[body]:
            if middle.freedom not in (drive, -1) and middle.child in arriving:
                group = Group(firsts[0], middle, arriving[middle.child][0], size)
                if group.solvable:
                    return group
    return None
