"""Puts a whole derivation together, in the order of the course."""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from chasles.errors import ChaslesError, Message
from chasles.files.reader import with_parameters
from chasles.model.names import printed
from chasles.model.plane import plane_of
from chasles.results.motion import Motion
from chasles.results.run import Run
from chasles.theory.balance import balance_blocks
from chasles.theory.blocks import Block, Heading, Live, Text
from chasles.theory.contact import contact_blocks
from chasles.theory.geometric_closure import equation_groups, geometric_closure
from chasles.theory.geometry import Geometry
from chasles.theory.kinematic_closure import kinematic_closure
from chasles.theory.laws import Laws
from chasles.theory.notation import Notation
from chasles.theory.outline import basis_blocks, count_blocks, graph_blocks
from chasles.theory.structure import output_variable
from chasles.theory.ties import angle_ties

MOST_JOINTS_IN_SYMBOLS = 24


@dataclass(frozen=True)
class Derivation:
    blocks: list[Block]
    notation: Notation


def derive(run: Run) -> Derivation:
    mechanism, output = run.mechanism, output_variable(run.mechanism)
    notation = Notation({*mechanism.parameters, *mechanism.variable_index})
    blocks: list[Block] = [Heading(Message("Joint graph")), *graph_blocks(mechanism)]
    blocks += [Heading(Message("Parameters and mobility")), *count_blocks(run, output)]
    if len(mechanism.joints) > MOST_JOINTS_IN_SYMBOLS:
        text = Message(
            "With more than {limit} joints, the closures are given in numbers only.",
            limit=MOST_JOINTS_IN_SYMBOLS,
        )
        return Derivation([*blocks, Text(text), Live("system"), Live("velocities")], notation)
    motions = _witnesses(run)
    geometry = Geometry(
        mechanism, notation, {} if plane_of(mechanism) else angle_ties(mechanism, motions, output)
    )
    if geometry.constants:
        blocks.append(Text(Message("Other dimensions, in metres:")))
        blocks += [
            notation.equation(constant.symbol, constant.definition)
            for constant in geometry.constants
        ]
    blocks += [Heading(Message("Changes of basis")), *basis_blocks(mechanism)]
    blocks += [Heading(Message("Geometric closure")), *geometric_closure(geometry, motions[0])]
    blocks += [
        Heading(Message("Input-output law")),
        *_law_blocks(geometry, Laws(notation, motions, run.branch_number), output),
    ]
    blocks += [Heading(Message("Kinematic closure")), *kinematic_closure(geometry)]
    if wheels := [index for index, joint in enumerate(mechanism.joints) if joint.contact]:
        blocks.append(Heading(Message("Contact")))
        blocks += [block for index in wheels for block in contact_blocks(geometry, index)]
    if mechanism.has_dynamics:
        blocks += [
            Heading(Message("Newton-Euler equations")),
            *balance_blocks(geometry, motions[-1]),
        ]
    return Derivation(blocks, notation)


def _witnesses(run: Run) -> list[Motion]:
    """This motion, and one with every parameter a little off: what both show is no coincidence."""
    runs, random = [run], np.random.default_rng(0)
    changes = {
        name: parameter.value
        + random.uniform(0.004, 0.012) * (abs(parameter.value) or np.ptp(parameter.travel))
        for name, parameter in run.mechanism.parameters.items()
        if not (parameter.formula or parameter.step)
    }
    with suppress(ChaslesError):
        other = replace(run, mechanism=with_parameters(run.mechanism, changes))
        if plane_of(other.mechanism) or not plane_of(run.mechanism):
            other.cycle()
            runs.append(other)
    motions = []
    for each in runs:
        first, last = sorted(each.cycle())
        start = min(max(each.mechanism.drive.start, first), last)
        inputs = first + (last - first) * np.array([0.083, 0.217, 0.389, 0.611, 0.793, 0.931])
        inputs = np.append(start + 0.002 * (inputs[3] - start), inputs)
        motions.append(
            replace(each, speed=run.lap / 3, acceleration=run.lap / 7).motion(inputs, first)
        )
    return motions


def _law_blocks(geometry: Geometry, laws: Laws, output: str) -> list[Block]:
    drive, variables = geometry.mechanism.drive.variable, geometry.variables
    unknowns = {*variables.values(), *geometry.definitions}
    solutions = laws.find(variables[output], variables[drive], unknowns, equation_groups(geometry))
    if solutions is None:
        text = Message(
            "No formula of the input alone was found for {output}. The equations of the other "
            "sections define it, and the plots solve them numerically.",
            output=printed(output),
        )
        return [Text(text)]
    if not solutions:
        return [Text(Message("The input is the only variable."))]
    blocks: list[Block] = []
    for solution in solutions:
        name = geometry.notation.plain(solution.variable)
        blocks.append(
            Text(
                Message("For {variable}, with the other unknowns eliminated:", variable=name),
                strong=True,
            )
        )
        if solution.form == "root":
            rest, own = solution.relation.as_independent(
                *(solution.relation.free_symbols & unknowns), as_Add=True
            )
            blocks.append(geometry.notation.equation(own, -rest))
        blocks += laws.blocks(solution)
    return blocks
