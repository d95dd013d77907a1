"""Puts a whole derivation together: what is asked, and only what that needs."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from chasles.errors import Message
from chasles.files.editing import value_at
from chasles.files.presentation import presentation_of
from chasles.model.column import Source
from chasles.model.columns import columns_of
from chasles.model.force_columns import effort_names
from chasles.model.joints import Move
from chasles.model.mechanism import FRAME, Mechanism
from chasles.results.result import NOTHING_TO_BALANCE, UnknownColumnError
from chasles.results.run import Run
from chasles.theory.bases import basis_blocks
from chasles.theory.blocks import Block, Heading, Live, Text
from chasles.theory.equivalent import equivalent_blocks
from chasles.theory.formulas import Formulas, formulas_for
from chasles.theory.geometry import Point
from chasles.theory.inputs import held_variables, is_loose
from chasles.theory.kinematic_closure import (
    WIDEST_MATRIX,
    KinematicClosure,
    closure_in_numbers,
    rate_definitions,
)
from chasles.theory.layout import Layout
from chasles.theory.outline import count_blocks, graph_blocks, value_blocks
from chasles.theory.quantities import Quantities
from chasles.theory.rates import loops_of
from chasles.theory.request import TITLES, USUAL, Request, Topic, joint_columns
from chasles.theory.sheet import Sheet
from chasles.theory.structure import output_variable
from chasles.theory.transmissions import write_transmissions

MOST_JOINTS_IN_SYMBOLS = 24
_MOST_INTERMEDIATES = 8


@dataclass(frozen=True)
class Derivation:
    blocks: list[Block]
    formulas: Formulas = field(default_factory=Formulas)
    rejected: list[Exception] = field(default_factory=list)
    """What was found wrong, or failed, and so is not shown."""


def derive(run: Run, request: Request = USUAL) -> Derivation:
    mechanism, columns = run.mechanism, columns_of(run.mechanism)
    if not mechanism.has_dynamics and any(
        columns[n].source is Source.DYNAMICS for n in request.columns
    ):
        raise UnknownColumnError("{problem}", problem=NOTHING_TO_BALANCE)
    if is_loose(mechanism) or len(mechanism.joints) > MOST_JOINTS_IN_SYMBOLS:
        return _in_numbers(run, request)
    sheet, quantities = Sheet(run), None
    with sheet.attempt():
        quantities = Quantities(sheet)
    if quantities is None:
        return _in_numbers(run, request, sheet.rejected)
    topics = request.topics or (() if request.columns else usual_topics(mechanism, request.plotted))
    names = [*(request.columns or usual_columns(mechanism, request.plotted))]
    extra = (
        [] if request.columns else [n for topic in topics for n in _topic_columns(mechanism, topic)]
    )
    if request.topics and not request.columns:
        names += extra
    wanted = [
        sheet.notation.column(n) for n in dict.fromkeys(names) if n not in mechanism.parameters
    ]
    _write_outline(quantities, topics, request)
    symbols = [*wanted, *(sheet.notation.column(n) for n in extra if n not in mechanism.parameters)]
    for symbol in symbols:
        sheet.need(symbol)
    for topic in topics:
        with sheet.attempt():
            _write_topic(quantities, topic)
    return Derivation(
        Layout(sheet, request, wanted).laid_out(), formulas_for(sheet, wanted), sheet.rejected
    )


def _in_numbers(run: Run, request: Request, rejected: list[Exception] | None = None) -> Derivation:
    mechanism = run.mechanism
    sections = {
        Topic.GRAPH: graph_blocks(mechanism),
        Topic.MOBILITY: [
            *count_blocks(run, None if is_loose(mechanism) else _output(mechanism)),
            *value_blocks(mechanism),
        ],
        Topic.EQUIVALENT: equivalent_blocks(run),
    }
    if mechanism.drives:
        text = Message(
            "This mechanism is beyond a working in letters, so its closures are given in numbers "
            "only."
        )
        sections[Topic.TWISTS] = [
            Text(text),
            *rate_definitions(mechanism),
            *closure_in_numbers(mechanism),
        ]
    sections[Topic.MASSES] = [
        Live("mass", body) for body, inertia in mechanism.inertias.items() if inertia.parts
    ]
    blocks: list[Block] = []
    for topic, own in sections.items():
        if own and (topic in request.topics or not request.topics):
            blocks += [Heading(TITLES[topic]), *own]
    return Derivation(blocks, Formulas(implicit=list(request.columns)), rejected or [])


def _output(mechanism: Mechanism) -> str | None:
    output = output_variable(mechanism)
    is_imposed = output in (*mechanism.driven_variables, *held_variables(mechanism))
    return None if is_imposed or not mechanism.drives else output


def usual_columns(mechanism: Mechanism, plotted: tuple[str, ...] = ()) -> list[str]:
    """What the file plots and requires; for a structure, its joints' actions."""
    if not mechanism.drives:
        return list(_topic_columns(mechanism, Topic.ACTIONS))
    names = [*plotted] or [n for plot in presentation_of(mechanism).display.plots for n in plot]
    names += [requirement.column for requirement in mechanism.requirements]
    is_about_efforts = mechanism.is_free or mechanism.frictions
    if value_at(mechanism.source, ("display", "plots")) is None or is_about_efforts:
        names += _efforts(mechanism)
    columns = columns_of(mechanism)
    names = [name for name in names if name != "energy_error"]  # it is only the integrator's
    return [n for n in names if mechanism.has_dynamics or columns[n].source is not Source.DYNAMICS]


def usual_topics(mechanism: Mechanism, plotted: tuple[str, ...] = ()) -> tuple[Topic, ...]:
    """Those that are worked in full, whether or not a plotted column needs them."""
    topics = [Topic.GRAPH, Topic.MOBILITY]
    if len({frozenset(joint.bodies) for joint in mechanism.joints}) < len(mechanism.joints):
        topics.append(Topic.EQUIVALENT)
    if any(inertia.parts for inertia in mechanism.inertias.values()):
        topics.append(Topic.MASSES)
    if not mechanism.drives:
        return tuple(topics)
    topics += [Topic.BASES, Topic.TRANSMISSION, Topic.CLOSURE, Topic.CONTACT]
    columns = [columns_of(mechanism)[name] for name in usual_columns(mechanism, plotted)]
    variables = [c for c in columns if c.source in (Source.VARIABLE, Source.BODY_ANGLE)]
    if variables and len(mechanism.freedoms) <= _MOST_INTERMEDIATES and not mechanism.contacts:
        topics.append(Topic.LAWS)
    is_small = len(mechanism.freedoms) <= WIDEST_MATRIX and loops_of(mechanism)
    if presentation_of(mechanism).theory.point or (is_small and any(c.order for c in variables)):
        topics.append(Topic.TWISTS)
    return tuple(topics)


def _efforts(mechanism: Mechanism) -> list[str]:
    drives = mechanism.drives if mechanism.has_dynamics else ()
    return [effort_names(drive)[bool(index)] for index, drive in enumerate(drives)]


def _topic_columns(mechanism: Mechanism, topic: Topic) -> Iterator[str]:
    """What a section derives when it is asked for."""
    columns = columns_of(mechanism)
    if topic is Topic.LAWS:
        yield from (f.variable for f in mechanism.freedoms if f.move is not Move.BALL)
    elif topic is Topic.CONTACT:
        measures = (c for c in columns.values() if c.source is Source.CONTACT)
        yield from (column.name for column in measures if not column.on_request)
    elif topic is Topic.ACTIONS and mechanism.has_dynamics:
        yield from _efforts(mechanism)
        for joint in range(len(mechanism.joints)):
            names = joint_columns(mechanism, joint)
            yield from (
                name
                for name in names
                if columns[name].source is Source.DYNAMICS and _is_held(mechanism, joint, name)
            )
    elif topic is Topic.ENERGY and mechanism.inertias and mechanism.drives:
        yield "kinetic_energy"
        yield from ["reduced_inertia"] if len(mechanism.drives) == 1 else []
    elif topic is Topic.OUTPUTS:
        yield from (
            name
            for name in mechanism.outputs
            if mechanism.has_dynamics or not columns[name].on_request
        )


def _is_held(mechanism: Mechanism, index: int, name: str) -> bool:
    """False for a component that is zero because the joint is free that way."""
    component, freedoms = columns_of(mechanism)[name].key[3], mechanism.joints[index].freedoms
    free = [f.axis for f in freedoms if (f.move is Move.SLIDE) == (component < 3)]
    return not any(np.abs(axis[component % 3]) == 1 for axis in free) or (
        FRAME not in mechanism.joints[index].bodies and component < 3
    )


def _write_outline(quantities: Quantities, topics: tuple[Topic, ...], request: Request) -> None:
    sheet, mechanism = quantities.sheet, quantities.mechanism
    if Topic.GRAPH in topics:
        with sheet.step(
            Topic.GRAPH, Message("Draw the joint graph, with the loads and the drives.")
        ) as step:
            step.add(*graph_blocks(mechanism), is_result=True)
    if Topic.MOBILITY in topics or not request.topics:
        with sheet.step(Topic.MOBILITY) as step:
            step.add(*value_blocks(mechanism))
    if Topic.MOBILITY in topics:
        with sheet.step(
            Topic.MOBILITY, Message("Count the mobility and the hyperstatism.")
        ) as step:
            step.add(*count_blocks(sheet.run, _output(mechanism)), is_result=True)
    if Topic.EQUIVALENT in topics and (blocks := equivalent_blocks(sheet.run)):
        with sheet.step(Topic.EQUIVALENT, Message("Find the equivalent joints.")) as step:
            step.add(*blocks, is_result=True)
    if Topic.BASES in topics:
        with sheet.step(Topic.BASES, Message("Draw the changes of basis.")) as step:
            step.add(*basis_blocks(quantities.geometry), is_result=True)
    if Topic.MASSES in topics:
        for steps in quantities.kinetics.mass_steps:
            sheet.once(steps.write)()
    if Topic.CLOSURE in topics and quantities.closures.topic is Topic.CLOSURE:
        for loop in quantities.laws.loops:
            sheet.once(quantities.closures.write, loop)()


def _write_topic(quantities: Quantities, topic: Topic) -> None:
    """What a section holds that is no column."""
    sheet, mechanism = quantities.sheet, quantities.mechanism
    motions, kinetics, contacts = quantities.motions, quantities.kinetics, quantities.contacts
    if not mechanism.drives:
        return
    if (
        topic is Topic.CLOSURE
        and len(loops_of(mechanism)) > 1
        and not any(s.topic is Topic.LAWS for s in sheet.steps)
    ):
        for edges in loops_of(mechanism):
            sheet.once(quantities.closures.write, motions.routes.of_edges(edges))()
    elif topic is Topic.TRANSMISSION:
        write_transmissions(sheet)
    elif topic is Topic.TWISTS:
        KinematicClosure(quantities.laws, contacts).write()
    elif topic is Topic.CONTACT:
        for index in mechanism.contacts:
            for rate in contacts.rates(index):
                sheet.need(rate)
    elif topic is Topic.VELOCITIES:
        for body in sorted(mechanism.bodies.keys() - {FRAME}):
            tip = Point(body, list(mechanism.bodies[body].points)[-1])
            sheet.once(motions.write_twist, tip)()
            sheet.once(motions.write_acceleration, tip)()
    elif topic is Topic.KINETICS:
        sheet.once(kinetics.write_centre_of_mass)()
        for body in kinetics.solids:
            edge = next(edge for edge in quantities.geometry.tree if edge.child == body)
            pivot = quantities.geometry.joint_points(edge.joint)[edge.forward]
            sheet.once(kinetics.write_huygens, body, pivot)()
            sheet.once(kinetics.write_moment, body, pivot, 2)()
    elif topic is Topic.ENERGY and mechanism.has_dynamics:
        sheet.once(quantities.energies.write_powers)()
        effort = quantities.actions.drives[0].unknowns[0]
        if effort not in sheet.owners or sheet.owners[effort].topic is not Topic.ENERGY:
            quantities.energies.write_effort(effort)
