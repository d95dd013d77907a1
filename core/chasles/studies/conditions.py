"""Why a mechanism cannot go all the way round: the condition that its limiting group sets."""

import math

import numpy as np

from chasles.errors import Message
from chasles.kinematics.planar.branch import PlanarBranch
from chasles.kinematics.planar.groups import Group
from chasles.model.mechanism import Mechanism
from chasles.model.units import LENGTH, format_quantity
from chasles.results.run import Run


def limit_conditions(run: Run) -> list[Message]:
    branch = run.branch
    limits = np.array([end for arc in branch.free_reach.arcs for end in arc if math.isfinite(end)])
    if not isinstance(branch, PlanarBranch) or not len(limits):
        return []
    margins = branch.plan.margins(limits, branch.scan.signs.at(branch.scan.folded(limits)))
    groups = sorted(set(np.argmin(margins, axis=0).tolist()))
    return [_condition(run.mechanism, branch.plan.groups[index]) for index in groups]


def _condition(mechanism: Mechanism, group: Group) -> Message:
    links = group.first, group.middle, group.last
    first, middle, last = (mechanism.joints[link.joint].point_names[1] for link in links)
    a, b = map(abs, group.arms)
    if group.pattern == "RRR":
        return Message(
            "The distance {first}{last} must stay between {least} and {most}.",
            first=first,
            last=last,
            least=format_quantity(abs(a - b), LENGTH),
            most=format_quantity(a + b, LENGTH),
        )
    if group.pattern == "RRP":
        return Message(
            "{first} must stay within {first}{middle} = {length} of the path of {middle}.",
            first=first,
            middle=middle,
            length=format_quantity(a, LENGTH),
        )
    if group.pattern == "RPR":
        return Message(
            "{first} and {last} must stay at least {length} apart.",
            first=first,
            last=last,
            length=format_quantity(abs(group.slide_offset), LENGTH),
        )
    return Message("The two slides must not become parallel.")
