"""The geometric and the kinematic closure, in symbols."""

from functools import partial
from itertools import combinations
from typing import Any

import numpy as np
import sympy as sp

from chasles.errors import Message
from chasles.model.graph import Edge
from chasles.model.joints import Move
from chasles.model.names import printed
from chasles.results.motion import Motion
from chasles.theory.blocks import Block, Formula, Live, Text
from chasles.theory.contact import contact_slope
from chasles.theory.geometry import Geometry, Term, rotation, tidy, vector_sum
from chasles.theory.notation import Notation, freedom_rate, latex_name
from chasles.theory.rates import loop_signs, loops_of, rates_of, reduction_point, twist_rows

_WIDEST_MATRIX = 11
_LONGEST_FORMULA = 220
TOO_LONG = Text(Message("These expressions are too long to be worth reading, and are left out."))


def _loop_title(loop: list[Edge]) -> Text:
    bodies = [edge.parent for edge in loop]
    path = " – ".join(map(str, [*bodies, bodies[0]]))
    return Text(Message("Loop {path}", path=path), tuple(edge.joint for edge in loop), strong=True)


def _vector_formula(notation: Notation, terms: list[Term]) -> Formula:
    def written(show: Any, vector: str, minus: str, brackets: str) -> str:
        text = ""
        for term in terms:
            negative = term.length.could_extract_minus_sign()
            length = -term.length if negative else term.length
            coefficient = brackets.format(show(length)) if length.is_Add else show(length)
            text += f" {minus if negative else '+'} {coefficient}" + vector.format(
                term.letter, term.subscript
            )
        return text.removeprefix(" + ").strip() or "0"

    latex = written(notation.latex, r"\,\vec{{{}}}_{{{}}}", "-", r"\left({}\right)")
    code = "np.array(np.broadcast_arrays({}, {}, {}))".format(
        *map(notation.code, vector_sum(terms))
    )
    return Formula(
        latex + r" = \vec{0}", written(notation.plain, "·{}{}", "−", "({})") + " = 0", code
    )


def _axes(geometry: Geometry) -> list[int]:
    return list(geometry.plane.axes) if geometry.plane else [0, 1, 2]


def geometric_closure(geometry: Geometry, sample: Motion) -> list[Block]:
    notation, mechanism = geometry.notation, geometry.mechanism
    blocks: list[Block] = []
    if not loops_of(mechanism):
        blocks.append(Text(Message("The joint graph has no loop, so there is nothing to close.")))
    for loop in loops_of(mechanism):
        terms = geometry.round_loop(loop)
        blocks += [_loop_title(loop), _vector_formula(notation, terms)]
        total = vector_sum(terms).subs(geometry.definitions)
        projections = [total[axis] for axis in _axes(geometry) if total[axis] != 0]
        if projections:
            names = [f"{'xyz'[axis]}0" for axis in _axes(geometry) if total[axis] != 0]
            blocks.append(Text(Message("Projected on {axes}:", axes=names)))
            short = sum(map(sp.count_ops, projections)) < 3 * _LONGEST_FORMULA
            blocks += [notation.equation(p) for p in projections] if short else [TOO_LONG]
        blocks.append(Text(Message("Angular closure:")))
        if geometry.plane:
            angle = sum(map(geometry.joint_angle, loop))
            turns = round(float(np.ravel(notation.evaluate(angle, sample))[0]) / (2 * np.pi))
            blocks.append(notation.equation(angle, 2 * sp.pi * turns))
        else:
            blocks.append(_rotation_product(geometry, loop))
    if geometry.ties:
        blocks.append(Text(Message("On this branch, the angular closure gives:")))
        blocks += [notation.equation(*pair) for pair in geometry.ties.items()]
    if geometry.definitions:
        blocks.append(Text(Message("The angles of the bodies to the frame:")))
        blocks += [notation.equation(*pair) for pair in geometry.definitions.items()]
    laws = [(geometry.variables[c.follower], geometry.coupling_law(c)) for c in mechanism.couplings]
    if laws := [pair for pair in laws if pair[1] is not None]:
        blocks.append(Text(Message("Gears, threads and further drives:")))
        blocks += [notation.equation(*pair) for pair in laws]
    return blocks


def _rotation_product(geometry: Geometry, loop: list[Edge]) -> Formula:
    notation, factors = geometry.notation, []
    for edge in loop:
        own = [
            (geometry.axis(edge.joint, f), geometry.variables[f.variable])
            for f in geometry.mechanism.joints[edge.joint].freedoms
            if f.move is not Move.SLIDE
        ]
        own += [(sp.eye(3)[:, 2], geometry.turns[edge.joint])] * (geometry.turns[edge.joint] != 0)
        factors += own if edge.forward else [(axis, -angle) for axis, angle in reversed(own)]
    letters = [
        next((name for i, name in enumerate("xyz") if axis == sp.eye(3)[:, i]), "u")
        for axis, _ in factors
    ]
    pairs = list(zip(letters, (angle for _, angle in factors), strict=True))
    latex = r"\,".join(
        rf"\mathbf{{R}}_{{{letter}}}\left({notation.latex(angle)}\right)" for letter, angle in pairs
    )
    plain = " ".join(f"R{letter}({notation.plain(angle)})" for letter, angle in pairs)
    # Rodrigues' formula for each factor, so that the code needs nothing but numpy.
    parts = (
        f"np.array({notation.code(sp.Array(rotation(axis, angle)).tolist())})"
        for axis, angle in factors
    )
    code = " @ ".join(["np.eye(3)", *parts]) + " - np.eye(3)"
    return Formula((latex or r"\mathbf{I}") + r" = \mathbf{I}", (plain or "I") + " = I", code)


def equation_groups(geometry: Geometry) -> list[list[Any]]:
    """Sets of scalar equations that may each give a variable: loops, pairs of loops, couplings."""
    mechanism, loops = geometry.mechanism, loops_of(geometry.mechanism)
    sums = [vector_sum(geometry.round_loop(loop)) for loop in loops]
    extras = [
        [] if geometry.plane else _invariants(geometry, loop, total)
        for loop, total in zip(loops, sums, strict=True)
    ]
    groups = [[total[axis] for axis in _axes(geometry)] for total in sums] + [
        [e] for more in extras for e in more
    ]
    if geometry.plane and len(sums) <= 8:
        groups += [
            [sp.expand(a[axis] + sign * b[axis]) for axis in _axes(geometry)]
            for a, b in combinations(sums, 2)
            for sign in (1, -1)
        ]
    groups += [[variable - tie] for variable, tie in geometry.ties.items()]
    for coupling in mechanism.couplings:
        if (law := geometry.coupling_law(coupling)) is not None:
            groups.append([geometry.variables[coupling.follower] - law.subs(geometry.ties)])
    for index, joint in enumerate(mechanism.joints if geometry.plane else ()):
        first, second = joint.bodies
        turn = geometry.joint_angle(Edge(index, first, second, True))
        groups.append([geometry.angles[second] - geometry.angles[first] - turn])
    return [kept for group in groups if (kept := [equation for equation in group if equation != 0])]


def _invariants(geometry: Geometry, loop: list[Edge], total: Any) -> list[Any]:
    """What a body keeps, however it turns: the angle between its axes, or its length."""
    found, joints = [], geometry.mechanism.joints
    for edge, following in zip(loop, [*loop[1:], loop[0]], strict=True):
        kinds, body = {joints[edge.joint].kind, joints[following.joint].kind}, edge.child
        if kinds <= {"spherical", "universal"}:
            own = geometry.within(
                body, geometry.point_on(edge, body), geometry.point_on(following, body)
            )
            rest = (total - vector_sum(own)).applyfunc(sp.expand)
            found.append(rest.dot(rest) - sum(term.length**2 for term in own))
        elif (
            kinds <= {"revolute", "cylindrical"}
            and geometry.turns[edge.joint] == 0 == geometry.turns[following.joint]
        ):
            a, b = (geometry.axis(e.joint, joints[e.joint].freedoms[-1]) for e in (edge, following))
            found.append(
                (geometry.bases[edge.parent] * a).dot(geometry.bases[following.child] * b)
                - a.dot(b)
            )
    for index in (edge.joint for edge in loop if joints[edge.joint].kind == "universal"):
        a, b = (geometry.axis(index, freedom) for freedom in joints[index].freedoms)
        first, second = (geometry.bases[body] for body in joints[index].bodies)
        found += [(first * a).dot(second * b) - a.dot(b)] * (geometry.turns[index] == 0)
    return [tidy(equation) for equation in found]


def _matrix_latex(notation: Notation, matrix: Any) -> str:
    rows = (" & ".join(notation.latex(entry) for entry in row) for row in matrix.tolist())
    return (
        r"\left[\begin{array}{"
        + "c" * int(matrix.cols)
        + "}"
        + r" \\ ".join(rows)
        + r"\end{array}\right]"
    )


def _matrix_plain(notation: Notation, matrix: Any) -> str:
    return "[" + " ; ".join(", ".join(map(notation.plain, row)) for row in matrix.tolist()) + "]"


def _product_formula(notation: Notation, matrix: Any, vector: Any, right: Any) -> Formula:
    latex, plain = (
        [show(notation, m) for m in (matrix, vector, right)]
        for show in (_matrix_latex, _matrix_plain)
    )
    code = [f"np.array({notation.code(m)})" for m in (matrix.tolist(), list(vector), list(right))]
    return Formula(
        "{} {} = {}".format(*latex), "{} · {} = {}".format(*plain), "{} @ {} - {}".format(*code)
    )


def kinematic_closure(geometry: Geometry) -> list[Block]:
    notation, mechanism = geometry.notation, geometry.mechanism
    name, rates = reduction_point(mechanism), rates_of(mechanism)
    target = mechanism.point_owners[name], name
    symbols = {
        rate.freedom: notation.fresh(
            rate.name,
            partial(freedom_rate, rate.freedom, rate.sign),
            latex=latex_name(rate.name),
            plain=rate.name,
        )
        for rate in rates
    }
    signs = {rate.freedom: rate.sign for rate in rates}
    text = Message(
        "Each joint's twist at {point}, in basis 0: angular velocity, then velocity.",
        point=printed(name),
    )
    blocks: list[Block] = [Text(text)]
    twists: dict[int, Any] = {}
    for index, joint in enumerate(mechanism.joints):
        own = [mechanism.variable_index[freedom.variable] for freedom in joint.freedoms]
        for k, freedom, (axis, side) in zip(
            own, joint.freedoms, geometry.lines(index)[1], strict=True
        ):
            if freedom.move is Move.SLIDE:
                twists[k] = sp.Matrix([0, 0, 0, *axis])
            else:
                arm = geometry.between((joint.bodies[side], joint.point_names[side]), target)
                twists[k] = sp.Matrix([*axis, *axis.cross(arm).applyfunc(tidy)])
        if own:
            way = signs[own[0]]
            twist = sum((way * signs[k] * symbols[k] * twists[k] for k in own), sp.zeros(6, 1))
            blocks.append(_twist_formula(notation, twist, joint.bodies[::-way], name, index))
    rows = [
        [int(sign[r.freedom]) * r.sign * twists[r.freedom][row] for r in rates]
        for sign in loop_signs(mechanism)
        for row in twist_rows(mechanism)
    ]
    for coupling in mechanism.couplings:
        law, index_of = geometry.coupling_law(coupling), mechanism.variable_index
        slope = (
            contact_slope(geometry, coupling)
            if law is None
            else law.diff(geometry.variables[coupling.leader])
        )
        entries = {index_of[coupling.follower]: sp.S.One, index_of[coupling.leader]: -slope}
        rows.append([rate.sign * entries.get(rate.freedom, sp.S.Zero) for rate in rates])
    blocks = [block for block in blocks if block is not TOO_LONG] + [TOO_LONG] * (
        TOO_LONG in blocks
    )
    if not rows or len(rates) < 2:
        return blocks
    closure, column = sp.Matrix(rows), sp.Matrix([symbols[rate.freedom] for rate in rates])
    blocks.append(Text(Message("Round each loop the twists add up to zero, Kc·C = 0:")))
    if len(rates) <= _WIDEST_MATRIX and sp.count_ops(closure) <= 2 * _LONGEST_FORMULA:
        blocks.append(_product_formula(notation, closure, column, sp.zeros(len(rows), 1)))
        blocks.append(Text(Message("With the input {rate} imposed, K·U = F:", rate=rates[0].name)))
        blocks.append(
            _product_formula(notation, closure[:, 1:], column[1:, :], -closure[:, 0] * column[0])
        )
    else:
        equations = [row for row in closure * column if row != 0]
        short = (
            len(equations) <= 40
            and max(map(sp.count_ops, equations), default=0) <= _LONGEST_FORMULA
        )
        blocks += [notation.equation(row) for row in equations] if short else [TOO_LONG]
    unknowns = [rate.name for rate in rates[1:]]
    blocks += [
        Text(Message("At the present pose, in SI units, with U = ({names}):", names=unknowns)),
        Live("system"),
    ]
    text = Message("The same rates, from the slope of the positions and from K·U = F:")
    return [*blocks, Text(text), Live("velocities")]


def _twist_formula(
    notation: Notation, twist: Any, bodies: tuple[int, ...], point: str, joint: int
) -> Block:
    if sp.count_ops(twist) > _LONGEST_FORMULA:
        return TOO_LONG
    columns, (moving, reference) = twist.reshape(2, 3).T, bodies
    braces = (
        _matrix_latex(notation, columns)
        .replace(r"\left[\begin", r"\left\{\begin")
        .replace(r"array}\right]", r"array}\right\}")
    )
    name = rf"\left\{{\mathcal{{V}}_{{{moving}/{reference}}}\right\}}"
    latex = f"{name} = {braces}_{{{latex_name(point)}}}"
    plain = f"V({moving}/{reference}) = {_matrix_plain(notation, columns.T)}"
    return Formula(
        latex,
        plain,
        f"twist_{moving}_{reference} = np.array({notation.code(list(twist))})",
        (joint,),
    )
