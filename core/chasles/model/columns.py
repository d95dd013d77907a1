"""The catalogue of a mechanism's columns: their names, dimensions and printed symbols."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import Enum
from typing import Any

from chasles.errors import ChaslesError, suggestion
from chasles.model.expression import ZERO, Name, derivative, names_in
from chasles.model.mechanism import FRAME, Mechanism, Output, per_mechanism
from chasles.model.names import canonical, split_symbol
from chasles.model.plane import plane_of
from chasles.model.units import ANGLE, ANGULAR_SPEED, LENGTH, SPEED, TIME, Dimension

SUFFIXES = ("", "_dot", "_ddot")
CONTACT_MEASURES = {
    "gamma": ANGLE,
    "slip": SPEED,
    "rolling": ANGULAR_SPEED,
    "pivoting": ANGULAR_SPEED,
}


class Source(Enum):
    TIME = "time"
    VARIABLE = "variable"
    BODY_ANGLE = "body angle"
    POINT = "point"
    CONTACT = "contact"
    OUTPUT = "output"
    DIFFERENCE = "difference"


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    dimension: Dimension
    source: Source
    subject: str
    """The name of the variable, point or output that it belongs to."""
    key: Any = None
    """What its source needs to compute it."""
    order: int = 0
    """How many times it is differentiated with respect to time."""
    rate: str = ""
    """The column that is its time derivative, if there is one."""
    on_request: bool = False
    """It depends on the sampling, so it is left out of the list of all columns."""

    @property
    def symbol(self) -> tuple[str, str, int]:
        """Its letter, its subscript, and the number of dots over the letter."""
        if self.source is Source.POINT:
            axis = "xyz"[self.key]
            if self.order == 0:
                return axis, self.subject, 0
            return " Va"[self.order], f"{self.subject},{axis}", 0
        return *split_symbol(self.subject), self.order


@per_mechanism
def columns_of(mechanism: Mechanism) -> Mapping[str, Column]:
    columns = basic_columns(mechanism)
    for output in mechanism.outputs.values():
        columns.update(output_columns(output, columns))
    return columns


def basic_columns(mechanism: Mechanism) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    for column in _basic(mechanism):
        if columns.setdefault(column.name, column) is not column:
            raise ChaslesError("The name '{name}' is used twice.", name=column.name)
    return columns


def _basic(mechanism: Mechanism) -> Iterator[Column]:
    yield Column("t", TIME, Source.TIME, "t")
    drive = mechanism.drive.variable
    for freedom in sorted(mechanism.freedoms, key=lambda freedom: freedom.variable != drive):
        index = mechanism.variable_index[freedom.variable]
        yield from _with_rates(freedom.variable, freedom.dimension, Source.VARIABLE, index)
    if plane_of(mechanism):
        for body in mechanism.bodies:
            name = f"theta{body}0"
            if body != FRAME and name not in mechanism.variable_index:
                yield from _with_rates(name, ANGLE, Source.BODY_ANGLE, body)
    wheels = [joint for joint in mechanism.joints if joint.contact]
    for joint in wheels:
        suffix = "{1}{0}".format(*joint.bodies) if len(wheels) > 1 else ""
        for measure, dimension in CONTACT_MEASURES.items():
            name = measure + suffix
            if name not in mechanism.variable_index:
                key = mechanism.joints.index(joint), measure
                yield Column(name, dimension, Source.CONTACT, name, key)
    for point in mechanism.point_owners:
        for order, prefix in enumerate(("", "v", "a")):
            dimension = LENGTH.per_second(order)
            for index, axis in enumerate("xyz"):
                name = f"{point}_{prefix}{axis}"
                rate = f"{point}_{'va'[order]}{axis}" if order < 2 else ""
                yield Column(name, dimension, Source.POINT, point, index, order, rate)


def _with_rates(name: str, dimension: Dimension, source: Source, key: int) -> Iterator[Column]:
    for order, suffix in enumerate(SUFFIXES):
        rate = name + SUFFIXES[order + 1] if order < 2 else ""
        yield Column(name + suffix, dimension.per_second(order), source, name, key, order, rate)


def output_columns(output: Output, columns: Mapping[str, Column]) -> dict[str, Column]:
    """The output's column, and as many derivatives as the columns in its formula allow."""
    added: dict[str, Column] = {}
    expression = output.formula.expression
    if output.is_difference:
        dimension = output.formula.dimension.per_second()
        column = Column(
            output.name, dimension, Source.DIFFERENCE, output.name, expression, on_request=True
        )
        return {output.name: column}
    for order, suffix in enumerate(SUFFIXES):
        used = [columns[name] for name in names_in(expression) if name in columns]
        rate = output.name + SUFFIXES[order + 1] if order < 2 else ""
        if rate in columns or not all(column.rate for column in used):
            rate = ""
        name, dimension = output.name + suffix, output.formula.dimension.per_second(order)
        sampled = any(column.on_request for column in used)
        added[name] = Column(
            name, dimension, Source.OUTPUT, output.name, expression, order, rate, sampled
        )
        if not rate:
            break
        expression = derivative(
            expression, lambda n: Name(columns[n].rate) if n in columns else ZERO
        )
    return added


def column_named(columns: Mapping[str, Column], typed: str) -> Column:
    name = canonical(typed)
    if name not in columns:
        hint = suggestion(name, columns)
        raise ChaslesError("Unknown column '{name}'. {hint}", name=typed, hint=hint)
    return columns[name]
