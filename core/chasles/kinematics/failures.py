"""The errors of a mechanism that does not work, naming the joints or bodies at fault."""

from collections.abc import Iterable

from chasles.errors import ChaslesError, Message
from chasles.model.mechanism import Mechanism


def _labels(mechanism: Mechanism, joints: Iterable[int]) -> list[Message]:
    return [mechanism.joints[index].label for index in sorted(set(joints))]


def cannot_close(mechanism: Mechanism, joints: Iterable[int]) -> ChaslesError:
    return ChaslesError(
        "The mechanism cannot close at any value of {input}. Check the dimensions between these "
        "joints: {joints}.",
        input=mechanism.drive.variable,
        joints=_labels(mechanism, joints),
    )


def cannot_move(mechanism: Mechanism, joints: Iterable[int]) -> ChaslesError:
    return ChaslesError(
        "The mechanism cannot move: {input} is locked by these joints: {joints}.",
        input=mechanism.drive.variable,
        joints=_labels(mechanism, joints),
    )


def too_free(mechanism: Mechanism, spare: int, bodies: Iterable[int]) -> ChaslesError:
    inputs = 1 + sum(coupling.kind == "drive" for coupling in mechanism.couplings)
    return ChaslesError(
        "{freedoms} freedoms, {inputs} input(s): body {bodies} can still move. "
        "Add a joint or a further drive.",
        freedoms=inputs + spare,
        inputs=inputs,
        bodies=sorted(bodies),
    )
