"""The bodies and joints that a column is about."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from chasles.model.column import Column, Source
from chasles.model.columns import columns_of
from chasles.model.expression import names_in
from chasles.model.force_columns import interfaces_of
from chasles.model.mechanism import FRAME, Mechanism

_OF_AN_INTERFACE = ("component", "resultant", "contact", "tension", "power_lost")
_OF_A_DRIVE = ("effort", "power", "motor_effort", "motor_speed")


class Owners(NamedTuple):
    bodies: frozenset[int] = frozenset()
    """Without the frame, which nearly every column is measured from."""
    joints: frozenset[int] = frozenset()


def owners_of(mechanism: Mechanism, name: str) -> Owners:
    """Nothing for what belongs to the whole mechanism, such as the time or an energy."""
    column = columns_of(mechanism)[name]
    if column.source is Source.VARIABLE:
        return _of_variable(mechanism, column.subject)
    if column.source is Source.BODY_ANGLE:
        return _owners([column.key])
    if column.source is Source.SPIN:
        return _owners([column.key[0]])
    if column.source is Source.COMBINATION:
        return _merged(_of_variable(mechanism, variable) for variable in column.key.weights)
    if column.source is Source.POINT:
        return _of_point(mechanism, column.subject)
    if column.source is Source.CONTACT:
        return _of_joint(mechanism, column.key[0])
    if column.source is Source.DYNAMICS:
        return _of_effort(mechanism, *column.key)
    if column.source in (Source.OUTPUT, Source.DIFFERENCE):
        return _of_output(mechanism, column)
    return Owners()


def _owners(bodies: Iterable[int], joints: Iterable[int] = ()) -> Owners:
    return Owners(frozenset(bodies) - {FRAME}, frozenset(joints))


def _merged(several: Iterable[Owners]) -> Owners:
    merged = Owners()
    for each in several:
        merged = Owners(merged.bodies | each.bodies, merged.joints | each.joints)
    return merged


def _of_joint(mechanism: Mechanism, index: int) -> Owners:
    return _owners(mechanism.joints[index].bodies, [index])


def _of_variable(mechanism: Mechanism, variable: str) -> Owners:
    if point := mechanism.driven_point(variable):
        return _of_point(mechanism, point[0])
    return _of_joint(mechanism, mechanism.joints.index(mechanism.joint_of(variable)))


def _of_point(mechanism: Mechanism, point: str) -> Owners:
    joints = (index for index, joint in enumerate(mechanism.joints) if point in joint.point_names)
    return _owners([mechanism.point_owners[point]], joints)


def _of_effort(mechanism: Mechanism, what: str, *key: Any) -> Owners:
    if what in _OF_AN_INTERFACE and key[0] is not None:
        interface = interfaces_of(mechanism)[key[0]]
        return _owners(interface.bodies, [] if interface.joint is None else [interface.joint])
    if what in _OF_A_DRIVE or what == "holding":
        return _of_variable(
            mechanism, mechanism.drives[0 if what == "holding" else key[0]].actuated
        )
    return _owners([key[1]]) if what == "moment" else Owners()


def _of_output(mechanism: Mechanism, column: Column) -> Owners:
    """Those of the columns in its formula, through any outputs on the way, each seen once."""
    catalogue, used = columns_of(mechanism), [column.name]
    found = []
    for name in used:
        if catalogue[name].source in (Source.OUTPUT, Source.DIFFERENCE):
            names = names_in(mechanism.outputs[catalogue[name].subject].formula.expression)
            used += [n for n in names if n not in used and n not in mechanism.parameters]
        else:
            found.append(owners_of(mechanism, name))
    return _merged(found)
