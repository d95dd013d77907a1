"""The errors of a mechanism that does not work, naming the joints or bodies at fault."""

from collections.abc import Iterable

from chasles.errors import ChaslesError, Message, UnfinishedError
from chasles.model.mechanism import Mechanism


def _labels(mechanism: Mechanism, joints: Iterable[int]) -> list[Message]:
    return [mechanism.joints[index].label for index in sorted(set(joints))]


def cannot_close(mechanism: Mechanism, joints: Iterable[int]) -> ChaslesError:
    return UnfinishedError(
        "The mechanism cannot close at any value of {input}. Check the dimensions between these "
        "joints: {joints}.",
        input=mechanism.drive.variable,
        joints=_labels(mechanism, joints),
    )


def cannot_move(mechanism: Mechanism, joints: Iterable[int]) -> ChaslesError:
    return UnfinishedError(
        "The mechanism cannot move: {input} is locked by these joints: {joints}.",
        input=mechanism.drive.variable,
        joints=_labels(mechanism, joints),
    )


def too_free(mechanism: Mechanism, spare: int, bodies: Iterable[int]) -> ChaslesError:
    inputs = 1 + sum(coupling.kind == "drive" for coupling in mechanism.couplings)
    free = sorted(bodies)
    kinds = [joint.kind for joint in mechanism.joints if free[0] in joint.bodies]
    if len(free) > 1:
        who = Message("bodies {bodies} can still move", bodies=free)
    elif kinds == ["revolute"]:
        who = Message("body {body} can still turn", body=free[0])
    else:
        who = Message("body {body} can still move", body=free[0])
    return UnfinishedError(
        "{freedoms} freedoms, {inputs}: {who}. Add a joint or a further drive.",
        freedoms=inputs + spare,
        inputs=Message("1 input") if inputs == 1 else Message("{count} inputs", count=inputs),
        who=who,
    )
