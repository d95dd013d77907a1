"""Reads `[[loads]]`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from chasles.arrays import AXES, ORIGIN, TURN, Array, Vector
from chasles.errors import ChaslesError, Place
from chasles.files.bodies import BodyEntry, body_number
from chasles.files.drives import driven_freedom
from chasles.files.inertias import motion_normal, read_place
from chasles.files.joints import point_name
from chasles.files.section import Section
from chasles.model.binding import Derived, constant, tuple_of
from chasles.model.expression import Expression, Number, call, names_in
from chasles.model.joints import freedoms_by_name
from chasles.model.loads import FormulaSignal, Load, Push, Signal, Spring, TableSignal
from chasles.model.mechanism import FRAME, Mechanism
from chasles.model.names import folded
from chasles.model.units import ANGLE, FORCE, LENGTH, PURE, TIME, TORQUE, Dimension

MOST_LOADS = 200
MOST_TABLE_ROWS = 10_000
_FRENCH = {"couple": "torque", "ressort": "spring", "amortisseur": "damper"}
# A whole turn or period that was typed may come out longer by this factor.
_TYPED = 1 + 1e-9


@dataclass(frozen=True)
class _Loaded:
    """What the loads act on."""

    mechanism: Mechanism
    """At the file's own values."""
    bodies: Mapping[int, BodyEntry]
    normal: Derived[int | None]

    def body(self, section: Section, key: str, default: int | None = None) -> int:
        written = section.get(key, default)
        with section.blame(key):
            return body_number(written, self.mechanism.bodies)


def load_kind(typed: str) -> str:
    return _FRENCH.get(folded(typed), folded(typed))


def read_loads(
    top: Section, bodies: Mapping[int, BodyEntry], linkage: Derived[Mechanism]
) -> list[Derived[Load]]:
    sections = top.sections("loads")
    if len(sections) > MOST_LOADS:
        raise ChaslesError("A file may have {limit} loads at most.", limit=MOST_LOADS)
    loaded, loads = _Loaded(linkage.value, bodies, Derived(motion_normal, linkage)), []
    for section in sections:
        word = load_kind(section.text("kind"))
        kind = word if word in LOAD_KINDS else section.choice("kind", LOAD_KINDS)
        loads.append(_READERS[kind](section, loaded, kind))
    return loads


def _push(section: Section, loaded: _Loaded, kind: str) -> Derived[Load]:
    given = ("table", "scale") if "table" in section else ("value",)
    ends = ("variable",) if "variable" in section else ("body", "at", "direction", "basis")
    section.only("kind", "name", *ends, "period", *given, "against", "variable")
    name, is_torque = section.text("name", ""), kind == "torque"
    if "variable" in section:
        freedom = driven_freedom(section, "variable", freedoms_by_name(loaded.mechanism.joints))
        if is_torque != (freedom.dimension == ANGLE):
            error = ChaslesError("A torque acts on an angle, and a force on a slide.")
            raise error.at((*section.place, "variable"))
        body, signals = (
            loaded.mechanism.joint_of(freedom.variable).bodies[1],
            _signals(section, loaded, kind),
        )
        return Derived(Push, name, is_torque, body, ORIGIN, signals, FRAME, freedom.variable)
    body = loaded.body(section, "body")
    if kind == "force":
        section.get("at")
    signals = _signals(section, loaded, kind)
    point, basis = (
        read_place(section, "at", loaded.bodies[body]),
        loaded.body(section, "basis", FRAME),
    )
    return Derived(Push, name, is_torque, body, point, signals, basis)


def _signals(section: Section, loaded: _Loaded, kind: str) -> Derived[tuple[Signal, ...]]:
    dimension, mechanism = FORCE if kind == "force" else TORQUE, loaded.mechanism
    variable, measure = mechanism.input.variable, mechanism.input.dimension
    if "against" in section:
        known = load_variables(mechanism)
        variable = section.choice("against", known)
        measure = known[variable]
    period = section.positive("period", measure) if "period" in section else None
    if isinstance(section.table.get("value"), list) and "variable" not in section:
        if "direction" in section:
            error = ChaslesError("Give a list of components, or one value and a direction.")
            raise error.at(section.place)
        parts = [*section.items("value", None, 2, 3), 0][:3]
        formulas = [_formula(section, mechanism, part, dimension) for part in parts]
        return tuple_of([Derived(FormulaSignal, each, variable, period) for each in formulas])
    direction = constant(AXES["x"]) if "variable" in section else _direction(section, loaded, kind)
    if "table" in section:
        rows = _table(section, measure, dimension, period)
        return Derived(_table_signals, rows, direction, variable, period)
    size = _formula(section, mechanism, section.get("value"), dimension)
    return Derived(_formula_signals, size, direction, variable, period)


def load_variables(mechanism: Mechanism) -> dict[str, Dimension]:
    """What a load may depend on."""
    if mechanism.is_structure:
        return {}
    variables = {"t": TIME, mechanism.input.variable: mechanism.input.dimension}
    for freedom in mechanism.freedoms:
        variables[freedom.variable] = freedom.dimension
        variables[f"{freedom.variable}_dot"] = freedom.dimension.per_second()
    return variables


def _direction(section: Section, loaded: _Loaded, kind: str) -> Derived[Vector]:
    def along_normal(normal: int | None) -> Vector:
        if kind != "torque" or normal is None:
            raise ChaslesError("The key '{key}' is missing.", key="direction")
        return AXES["xyz"[normal]]

    if "direction" in section:
        return section.direction("direction", ORIGIN)
    return section.derive(along_normal, loaded.normal)


def _formula(
    section: Section, mechanism: Mechanism, written: object, dimension: Dimension
) -> Derived[Expression]:
    place, taken = (*section.place, "value"), section.scope.symbols
    # Outside a timed file, a parameter may be called t.
    variables = {
        name: each for name, each in load_variables(mechanism).items() if name not in taken
    }
    scope = section.scope.with_variables(variables)
    with section.blame("value"):
        formula = scope.formula(written, dimension)
    if variables.keys().isdisjoint(names_in(formula.expression)):
        return Derived(Number, scope.derived(formula, place))
    return scope.derived_expression(formula, place)


def _formula_signals(
    size: Expression, direction: Vector, variable: str, period: float | None
) -> tuple[Signal, ...]:
    return tuple(FormulaSignal(call("*", size, Number(d)), variable, period) for d in direction)


def _table_signals(
    rows: Array, direction: Vector, variable: str, period: float | None
) -> tuple[Signal, ...]:
    places, values = rows
    period = period if values.any() else None
    return tuple(TableSignal(places, values * part, variable, period) for part in direction)


def _table(
    section: Section, against: Dimension, dimension: Dimension, period: Derived[float] | None
) -> Derived[Array]:
    """With a `scale`, the second column holds pure numbers and the scale carries the unit."""
    dimensions = against, PURE if "scale" in section else dimension
    rows = section.pairs("table", dimensions, 2, MOST_TABLE_ROWS)
    scale = section.quantity("scale", dimension, 1.0)
    return Derived(_columns, rows, scale, period, section.place)


def _columns(rows: Array, scale: float, period: float | None, place: Place) -> Array:
    places, values = rows.T
    misplaced = np.diff(places, prepend=places[0]) < 0
    if period:
        misplaced |= places - places[0] > period * _TYPED
    if misplaced.any():
        raise ChaslesError(
            "The table's first column must increase, within its period if it has one."
        ).at((*place, "table", int(np.argmax(misplaced))))
    if period:
        places = np.append(places, max(places[0] + period, places[-1]))
        values = np.append(values, values[0])
    return np.array([places, values * scale])


def _spring(section: Section, loaded: _Loaded, kind: str) -> Derived[Load]:
    mechanism, is_spring = loaded.mechanism, kind == "spring"
    ends = ("variable",) if "variable" in section else ("bodies", "at", "variable")
    elastic = ("stiffness", "rest", "preload") if is_spring else ()
    section.only("kind", "name", "damping", *ends, *elastic)
    variable, dimension, points = "", LENGTH, [constant(ORIGIN), constant(ORIGIN)]
    if "variable" in section:
        freedom = driven_freedom(section, "variable", freedoms_by_name(mechanism.joints))
        variable, dimension = freedom.variable, freedom.dimension
        first, second = mechanism.joint_of(variable).bodies
    else:
        written, names = section.items("bodies", None, 2), section.items("at", None, 2)
        with section.blame("bodies"):
            first, second = (body_number(body, mechanism.bodies) for body in written)
        with section.blame("at"):
            points = [
                loaded.bodies[body].points[point_name(name, mechanism.bodies[body])]
                for name, body in zip(names, (first, second), strict=True)
            ]
    effort = FORCE if dimension == LENGTH else TORQUE
    per_rate = effort.times(dimension.per_second(), -1)
    stiffness = section.quantity(
        "stiffness", effort.times(dimension, -1), None if is_spring else 0.0
    )
    damping = section.quantity("damping", per_rate, 0.0 if is_spring else None)
    stiffness, damping = (section.derive(_not_negative, each) for each in (stiffness, damping))
    rest = section.quantity("rest", dimension, None if is_spring and not variable else 0.0)
    coupled = mechanism.coupled_variables
    counts_turns = dimension == LENGTH or variable in (*mechanism.driven_variables, *coupled)
    if not counts_turns:
        rest = section.derive(_within_a_turn, rest, variable, key="rest")
    name, preload = section.text("name", ""), section.quantity("preload", effort, 0.0)
    between = (first, second), tuple_of(points), variable
    return Derived(Spring, name, stiffness, rest, damping, *between, preload, counts_turns)


def _not_negative(value: float) -> float:
    if value < 0:
        raise ChaslesError("A stiffness or a damping cannot be negative.")
    return value


def _within_a_turn(rest: float, variable: str) -> float:
    if abs(rest) > TURN * _TYPED:
        raise ChaslesError(
            "{name} does not count whole turns. For a spring that is wound up, give a preload.",
            name=variable,
        )
    return rest


_READERS: dict[str, Callable[[Section, _Loaded, str], Derived[Load]]] = {
    "force": _push,
    "torque": _push,
    "spring": _spring,
    "damper": _spring,
}
LOAD_KINDS = tuple(_READERS)
