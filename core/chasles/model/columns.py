"""The catalogue of a mechanism's columns: their names, dimensions and printed symbols."""

from collections.abc import Collection, Iterator, Mapping

from chasles.errors import ChaslesError, suggestion
from chasles.model.column import Column, Source
from chasles.model.expression import ZERO, Name, derivative, names_in
from chasles.model.force_columns import force_column_by_pattern, force_columns
from chasles.model.gears import meshes_of
from chasles.model.mechanism import FRAME, Mechanism, Output, per_mechanism
from chasles.model.names import canonical
from chasles.model.plane import plane_of
from chasles.model.units import ANGLE, ANGULAR_SPEED, LENGTH, SPEED, TIME, Dimension

SUFFIXES = ("", "_dot", "_ddot")
CONTACT_MEASURES = {
    "gamma": ANGLE,
    "slip": SPEED,
    "rolling": ANGULAR_SPEED,
    "pivoting": ANGULAR_SPEED,
}


class Catalogue(dict[str, Column]):
    """It also answers for the names that follow a pattern, which are too many to list."""

    def __init__(self, mechanism: Mechanism) -> None:
        super().__init__()
        self.mechanism = mechanism

    def __contains__(self, name: object) -> bool:
        return super().__contains__(name) or (
            isinstance(name, str) and self._pattern(name) is not None
        )

    def __missing__(self, name: str) -> Column:
        if (column := self._pattern(name)) is None:
            raise KeyError(name)
        return column

    def _pattern(self, name: str) -> Column | None:
        return force_column_by_pattern(self.mechanism, name)


@per_mechanism
def columns_of(mechanism: Mechanism) -> Catalogue:
    original = mechanism.original
    if original and _layout(original) == _layout(mechanism):
        return columns_of(original)
    columns = basic_columns(mechanism)
    for output in mechanism.outputs.values():
        columns.update(output_columns(output, columns, mechanism.parameters))
    return columns


def _layout(mechanism: Mechanism) -> object:
    """What a change of parameters can alter in the list of columns."""
    return bool(plane_of(mechanism)), [bool(mesh) for mesh in meshes_of(mechanism)]


def basic_columns(mechanism: Mechanism) -> Catalogue:
    columns = Catalogue(mechanism)
    for column in _basic(mechanism):
        if columns.setdefault(column.name, column) is not column:
            raise ChaslesError("The name '{name}' is used twice.", name=column.name)
    for column in force_columns(mechanism):  # a variable may be called L12, or power
        columns.setdefault(column.name, column)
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
    for body in mechanism.bodies:
        for index, axis in enumerate("xyz" * (body != FRAME)):
            name, key = f"omega{body}0_{axis}", (body, index)
            hidden = bool(plane_of(mechanism))
            yield Column(name, ANGULAR_SPEED, Source.SPIN, name, key, 0, f"{name}_dot", hidden)
            yield Column(
                f"{name}_dot", ANGULAR_SPEED.per_second(), Source.SPIN, name, key, 1, "", hidden
            )
    wheels = [joint for joint in mechanism.joints if joint.contact]
    for joint in wheels:
        suffix = "{1}{0}".format(*joint.bodies) if len(wheels) > 1 else ""
        for measure, dimension in CONTACT_MEASURES.items():
            name = measure + suffix
            if name not in mechanism.variable_index:
                where = mechanism.joints.index(joint), measure
                yield Column(name, dimension, Source.CONTACT, name, where)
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


def output_columns(
    output: Output, catalogue: Mapping[str, Column], constants: Collection[str]
) -> dict[str, Column]:
    """The output's column, and as many derivatives as the columns in its formula allow."""
    added: dict[str, Column] = {}
    expression = output.formula.expression

    def is_column(name: str) -> bool:
        return name not in constants

    if output.is_difference:
        dimension = output.formula.dimension.per_second()
        column = Column(
            output.name, dimension, Source.DIFFERENCE, output.name, expression, on_request=True
        )
        return {output.name: column}
    for order, suffix in enumerate(SUFFIXES):
        used = [catalogue[name] for name in filter(is_column, names_in(expression))]
        rate = output.name + SUFFIXES[order + 1] if order < 2 else ""
        if rate in catalogue or not all(column.rate for column in used):
            rate = ""
        name, dimension = output.name + suffix, output.formula.dimension.per_second(order)
        sampled = any(column.on_request for column in used)
        added[name] = Column(
            name, dimension, Source.OUTPUT, output.name, expression, order, rate, sampled
        )
        if not rate:
            break
        expression = derivative(
            expression, lambda n: Name(catalogue[n].rate) if is_column(n) else ZERO
        )
    return added


def column_named(columns: Mapping[str, Column], typed: str) -> Column:
    name = canonical(typed)
    if name not in columns:
        other = {"torque": "force", "force": "torque"}.get(name, "")
        hint = suggestion(other if other in columns else name, columns)
        raise ChaslesError("Unknown column '{name}'. {hint}", name=typed, hint=hint)
    return columns[name]
