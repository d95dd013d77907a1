"""What is asked of a working: which columns, which sections, and which part of it."""

from dataclasses import dataclass
from enum import Enum

from chasles.errors import ChaslesError, Message, suggestion
from chasles.model.columns import columns_of
from chasles.model.force_columns import COMPONENTS, interfaces_of
from chasles.model.joints import Move
from chasles.model.mechanism import Mechanism
from chasles.model.plane import plane_of


class Topic(Enum):
    """The sections, in their order."""

    GRAPH = "graph"
    MOBILITY = "mobility"
    EQUIVALENT = "equivalent"
    BASES = "bases"
    TRANSMISSION = "transmission"
    CLOSURE = "closure"
    LAWS = "laws"
    TWISTS = "twists"
    CONTACT = "contact"
    MASSES = "masses"
    VELOCITIES = "velocities"
    KINETICS = "kinetics"
    ACTIONS = "actions"
    ENERGY = "energy"
    OUTPUTS = "outputs"


TITLES = {
    Topic.GRAPH: Message("Joint graph"),
    Topic.MOBILITY: Message("Parameters and mobility"),
    Topic.EQUIVALENT: Message("Equivalent joints"),
    Topic.BASES: Message("Changes of basis"),
    Topic.TRANSMISSION: Message("Gears and belts"),
    Topic.CLOSURE: Message("Geometric closure"),
    Topic.LAWS: Message("Input-output law"),
    Topic.TWISTS: Message("Kinematic closure"),
    Topic.CONTACT: Message("Contact"),
    Topic.MASSES: Message("Masses and inertia matrices"),
    Topic.VELOCITIES: Message("Velocities and accelerations"),
    Topic.KINETICS: Message("Kinetics"),
    Topic.ACTIONS: Message("Joint actions and efforts"),
    Topic.ENERGY: Message("Energy"),
    Topic.OUTPUTS: Message("Other results"),
}


@dataclass(frozen=True)
class Request:
    columns: tuple[str, ...] = ()
    """Empty for what the file plots."""
    topics: tuple[Topic, ...] = ()
    """Empty for those that say something about these columns."""
    only: str = ""
    """`questions`, `answers`, or empty for the whole working."""
    plotted: tuple[str, ...] = ()
    """In place of what the file plots, as for one of its presets."""


USUAL = Request()


def topics_named(names: list[str]) -> tuple[Topic, ...]:
    known = ["all", *(topic.value for topic in Topic)]
    for name in names:
        if name not in known:
            hint = suggestion(name, known)
            raise ChaslesError("Unknown section '{name}'. {hint}", name=name, hint=hint)
    return tuple(topic for topic in Topic if topic.value in names or "all" in names)


def point_columns(mechanism: Mechanism, point: str) -> tuple[str, ...]:
    """Its place, velocity and acceleration."""
    plane = plane_of(mechanism)
    axes = ["xyz"[axis] for axis in (plane.axes if plane else range(3))]
    prefixes = ("", "v", "a") if mechanism.drives else ("",)
    return tuple(f"{point}_{prefix}{axis}" for prefix in prefixes for axis in axes)


def joint_columns(mechanism: Mechanism, joint: int) -> tuple[str, ...]:
    """Its variables and their rates, and its action if anything is loaded."""
    freedoms = (f for f in mechanism.joints[joint].freedoms if f.move is not Move.BALL)
    suffixes = ("", "_dot") if mechanism.drives else ("",)
    names = [freedom.variable + suffix for freedom in freedoms for suffix in suffixes]
    if mechanism.has_dynamics:
        plane, tag = plane_of(mechanism), interfaces_of(mechanism)[joint].tags[0]
        kept = [*plane.axes, 3 + plane.normal] if plane else range(6)
        names += [COMPONENTS[component] + tag for component in kept]
    return tuple(name for name in names if name in columns_of(mechanism))
