"""The columns of forces and energies."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from chasles.errors import Message
from chasles.model.column import Column, Source
from chasles.model.gears import meshes_of
from chasles.model.mechanism import FRAME, Mechanism, per_mechanism
from chasles.model.units import ANGLE, ENERGY, FORCE, INERTIA, MASS, POWER, TORQUE, Dimension

COMPONENTS = "XYZLMN"


@dataclass(frozen=True)
class Interface:
    """Where two bodies act on each other: a joint, or the teeth of two gears."""

    bodies: tuple[int, int]
    label: Message
    joint: int | None
    tags: tuple[str, str]
    """What follows a component's letter, for each way round: `12` and `21`."""


@per_mechanism
def interfaces_of(mechanism: Mechanism) -> list[Interface]:
    found: list[tuple[tuple[int, int], Message, int | None]]
    found = [(joint.bodies, joint.label, index) for index, joint in enumerate(mechanism.joints)]
    for mesh in filter(None, meshes_of(mechanism)):
        found.append(
            (
                mesh.bodies,
                Message("teeth {first}-{second}", first=mesh.bodies[0], second=mesh.bodies[1]),
                None,
            )
        )
    interfaces = []
    taken: set[str] = set()
    for (first, second), label, joint in found:
        tags = f"{first}{second}", f"{second}{first}"
        if tags[0] == tags[1] or (max(first, second) > 9 and taken.intersection(tags)):
            tags = f"{first}x{second}", f"{second}x{first}"
        while taken.intersection(tags):  # a second joint between the same two bodies
            tags = tags[0] + "'", tags[1] + "'"
        taken.update(tags)
        interfaces.append(Interface((first, second), label, joint, tags))
    return interfaces


def effort_name(mechanism: Mechanism, variable: str) -> str:
    turns = mechanism.freedoms[mechanism.variable_index[variable]].dimension == ANGLE
    name = "torque" if turns else "force"
    return name if variable == mechanism.drive.variable else f"{name}_{variable}"


def force_columns(mechanism: Mechanism) -> Iterator[Column]:
    def column(name: str, dimension: Dimension, *key: object, symbol: str = "") -> Column:
        hidden = not mechanism.has_dynamics
        return Column(name, dimension, Source.DYNAMICS, symbol or name, key, on_request=hidden)

    drive = mechanism.drive
    for variable in (
        drive.variable,
        *(c.follower for c in mechanism.couplings if c.kind == "drive"),
    ):
        name = effort_name(mechanism, variable)
        yield column(name, TORQUE if name.startswith("torque") else FORCE, "effort", variable)
    yield column("power", POWER, "power")
    wheels = sum(bool(joint.contact) for joint in mechanism.joints)
    for index, interface in enumerate(interfaces_of(mechanism)):
        for tag, sign in zip(interface.tags, (1, -1), strict=True):
            for component, letter in enumerate(COMPONENTS):
                dimension = FORCE if component < 3 else TORQUE
                yield column(letter + tag, dimension, "component", index, sign, component, FRAME)
            yield column("F" + tag, FORCE, "resultant", index)
        if interface.joint is not None and mechanism.joints[interface.joint].contact:
            suffix = interface.tags[1] * (wheels > 1)
            yield column(
                f"normal_force{suffix}", FORCE, "contact", index, "normal", symbol=f"F_n{suffix}"
            )
            yield column(
                f"tangent_force{suffix}", FORCE, "contact", index, "tangent", symbol=f"F_t{suffix}"
            )
    yield column("kinetic_energy", ENERGY, "kinetic_energy", symbol="E_k")
    yield column("potential_energy", ENERGY, "potential_energy", symbol="E_p")
    dimension = INERTIA if drive.dimension == ANGLE else MASS
    yield column("reduced_inertia", dimension, "reduced_inertia", symbol="J_eq")
    for component, letter in enumerate(COMPONENTS):
        dimension = FORCE if component < 3 else TORQUE
        yield column(
            f"shaking_{letter}", dimension, "shaking", component, symbol=f"{letter}_shaking"
        )


def force_column_by_pattern(mechanism: Mechanism, name: str) -> Column | None:
    """Those too many to list: `X12_2` in a body's basis, and `sigma2_A_x`, `delta2_A_x`."""
    bodies = {str(number): number for number in mechanism.bodies}
    if (match := re.fullmatch(r"([XYZLMN])(.+)_([0-9]+)", name)) and match[3] in bodies:
        component = COMPONENTS.index(match[1])
        for index, interface in enumerate(interfaces_of(mechanism)):
            if match[2] in interface.tags:
                sign = 1 - 2 * interface.tags.index(match[2])
                key = "component", index, sign, component, bodies[match[3]]
                dimension = FORCE if component < 3 else TORQUE
                return Column(name, dimension, Source.DYNAMICS, name, key, on_request=True)
    match = re.fullmatch(r"(sigma|delta)([0-9]+)_(.+)_([xyz])", name)
    if match and match[2] in bodies and match[3] in mechanism.point_owners:
        kind, dimension = (
            ("momentum", INERTIA.per_second()) if match[1] == "sigma" else ("dynamic", TORQUE)
        )
        about = "moment", kind, bodies[match[2]], match[3], "xyz".index(match[4])
        return Column(name, dimension, Source.DYNAMICS, name, about, on_request=True)
    return None
