"""The sections that need no algebra: the joint graph, the counts and the changes of basis."""

import numpy as np

from chasles.arrays import Vector
from chasles.errors import Message
from chasles.model.gears import meshes_of
from chasles.model.joints import KINDS, Joint, Move
from chasles.model.mechanism import Mechanism
from chasles.model.names import printed
from chasles.model.plane import plane_of
from chasles.model.units import ANGLE, format_quantity
from chasles.results.run import Run
from chasles.theory.blocks import BasisChange, BasisChanges, Block, JointGraph, Live, Text
from chasles.theory.rates import loops_of
from chasles.theory.structure import counts_of


def _direction(mechanism: Mechanism, axis: Vector, body: int) -> str:
    index, plane = int(np.argmax(np.abs(axis))), plane_of(mechanism)
    if abs(axis[index]) < 1 - 1e-12:
        return "[" + " ; ".join(f"{part + 0.0:.3g}" for part in axis) + f"]{body}"
    shared = plane and index == plane.normal
    return "−" * (axis[index] < 0) + "xyz"[index] + ("" if shared else str(body))


def _geometry(mechanism: Mechanism, joint: Joint) -> tuple[Message, str]:
    """In words, and in short."""
    point, axis = printed(joint.point_names[1]), _direction(mechanism, joint.axis, joint.bodies[0])
    line = f"({point}, {axis})"
    if joint.kind == "prismatic":
        return Message("direction {axis}", axis=axis), axis
    if joint.kind in ("spherical", "universal", "fixed", "wheel"):
        return Message("centre {point}", point=point), point
    if joint.kind in ("planar", "sphere-plane", "cylinder-plane"):
        return Message("normal {line}", line=line), line
    return Message("axis {line}", line=line), line


def graph_blocks(mechanism: Mechanism) -> list[Block]:
    order = [edge.parent for loop in loops_of(mechanism) for edge in loop]
    edges, lines = [], []
    for index, joint in enumerate(mechanism.joints):
        words, short = _geometry(mechanism, joint)
        title = KINDS[joint.kind].title
        edges.append((index, *joint.bodies, title, short))
        names = [printed(freedom.variable) for freedom in joint.freedoms] or ["—"]
        text = Message(
            "{first}–{second}: {kind}, {geometry}; {variables}",
            first=joint.bodies[0],
            second=joint.bodies[1],
            kind=title,
            geometry=words,
            variables=names,
        )
        lines.append(Text(text, (index,)))
    edges += [(-1, *mesh.bodies, Message("teeth"), "") for mesh in meshes_of(mechanism) if mesh]
    bodies = [
        Message("{number} {name}", number=b.number, name=Message.of(b.name)) if b.name else b.number
        for b in mechanism.bodies.values()
    ]
    graph = JointGraph(tuple(dict.fromkeys([0, *order, *mechanism.bodies])), tuple(edges))
    return [
        Text(Message("Bodies: {bodies}.", bodies=bodies)),
        *[graph] * (len(edges) <= 30),
        *lines,
    ]


def count_blocks(run: Run, output: str) -> list[Block]:
    mechanism, counts = run.mechanism, counts_of(run)
    drive = mechanism.drive.variable
    others = [printed(name) for name in mechanism.variable_index if name not in (drive, output)]
    texts = [
        Message(
            "Input: {input}. Output: {output}. Intermediate: {others}.",
            input=printed(drive),
            output=printed(output),
            others=others or ["—"],
        ),
        Message(
            "Loops: {joints} joints − {bodies} bodies + 1 = {loops}.",
            joints=len(mechanism.joints),
            bodies=len(mechanism.bodies),
            loops=counts.loops,
        ),
        Message(
            "In space, the kinematic closure has {equations} equations in {unknowns} unknowns, "
            "of rank {rank}.",
            equations=counts.equations,
            unknowns=counts.unknowns,
            rank=counts.rank,
        ),
        Message(
            "Mobility: m = {unknowns} − {rank} = {mobility} "
            "({useful} useful, {internal} internal).",
            unknowns=counts.unknowns,
            rank=counts.rank,
            mobility=counts.mobility,
            useful=counts.mobility - counts.internal,
            internal=counts.internal,
        ),
        Message(
            "Hyperstatism: h = {equations} − {rank} = {degree}.",
            equations=counts.equations,
            rank=counts.rank,
            degree=counts.hyperstatism,
        ),
    ]
    if any(joint.contact for joint in mechanism.joints):
        wheel = Message(
            "A wheel's contact counts for six of the unknowns: its three variables, and the "
            "sideways skid, lean and swivel that a single point of contact allows."
        )
        texts.insert(3, wheel)
    blocks: list[Block] = [Text(text) for text in texts]
    return blocks + [Text(Message("Fixed parameters:")), Live("parameters")] * bool(
        mechanism.parameters
    )


def basis_blocks(mechanism: Mechanism) -> list[Block]:
    changes, notes = [], []
    for index, joint in enumerate(mechanism.joints):
        first, second = joint.bodies
        turns = [freedom for freedom in joint.freedoms if freedom.move is not Move.SLIDE]
        constant = format_quantity(joint.turn, ANGLE).replace("-", "−")
        axis = int(np.argmax(np.abs(turns[0].axis))) if turns else 2
        if not turns and not joint.turn:
            notes.append(
                Text(
                    Message(
                        "Bases {first} and {second} stay parallel.", first=first, second=second
                    ),
                    (index,),
                )
            )
        elif not turns:
            notes.append(
                Text(
                    Message(
                        "Basis {second} is basis {first} turned by a constant {angle} about z.",
                        first=first,
                        second=second,
                        angle=constant,
                    ),
                    (index,),
                )
            )
        elif len(turns) == 1 and abs(turns[0].axis[axis]) == 1 and (axis == 2 or not joint.turn):
            angle = (
                "−" * (turns[0].axis[axis] < 0)
                + printed(turns[0].variable)
                + f" + {constant}" * bool(joint.turn)
            )
            changes.append(BasisChange(first, second, axis, angle, index))
        else:
            steps = [
                f"{printed(f.variable)} ({_direction(mechanism, f.axis, first)})" for f in turns
            ]
            notes.append(
                Text(
                    Message(
                        "From basis {first} to basis {second}, in turn: {steps}.",
                        first=first,
                        second=second,
                        steps=steps,
                    ),
                    (index,),
                )
            )
    figures: list[Block] = [BasisChanges(tuple(changes))] if changes else []
    return [*figures, *notes]
