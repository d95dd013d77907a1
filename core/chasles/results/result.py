"""The result of solving a mechanism: named columns, each worked out when it is first read."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from chasles.arrays import Array, Samples
from chasles.caching import cached_property
from chasles.dynamics.readout import Readout
from chasles.errors import ChaslesError, Message
from chasles.kinematics.contacts import cam_measure, touch
from chasles.kinematics.poses import Components
from chasles.kinematics.trajectory import Trajectory
from chasles.model.column import Column, Source
from chasles.model.columns import CAM_MEASURES, column_named, columns_of
from chasles.model.expression import evaluate, names_in

NOTHING_TO_BALANCE = Message(
    "There are no forces to compute: give a body a mass and an inertia, or add a load."
)


class Result(Mapping[str, Array]):
    """A trajectory's columns, in SI. NaN marks a value that does not exist."""

    def __init__(self, trajectory: Trajectory) -> None:
        self.trajectory, self.mechanism = trajectory, trajectory.mechanism
        self.count = len(trajectory.inputs)
        self._columns = columns_of(self.mechanism)
        self._values: dict[str, Array] = {}
        self._points: dict[str, Sequence[Components]] = {}
        missing = np.isnan(trajectory.inputs)
        self._unreachable = missing if missing.any() else None

    def __iter__(self) -> Iterator[str]:
        return (name for name, column in self._columns.items() if not column.on_request)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __contains__(self, name: object) -> bool:
        if not (isinstance(name, str) and name in self._columns):
            return False
        is_force = self._columns[name].source is Source.DYNAMICS
        return self.mechanism.has_dynamics or not is_force

    def __getitem__(self, name: str) -> Array:
        """Always a new array."""
        column = self._columns.get(name) or known_column(self._columns, name)
        if column.source is Source.POINT:  # as quick to work out as to copy
            if (components := self._points.get(column.subject)) is None:
                components = self.trajectory.point_components(*self.mechanism.point(column.subject))
                self._points[column.subject] = components
            return self._filled(components[column.order][column.key])
        if column.name not in self._values:
            for each in self._outputs_before(column):
                self._values[each.name] = self._filled(self._compute(each))
            self._values[column.name] = self._filled(self._compute(column))
        return self._values[column.name].copy()

    def _outputs_before(self, column: Column) -> list[Column]:
        """Those that it still needs, in the file's order: a long chain is too deep to recurse."""
        formulas, needed = (Source.OUTPUT, Source.DIFFERENCE), []
        if column.source in formulas:
            names = set(names_in(column.key))
            for other in reversed(self._columns.values()):
                is_missing = other.name in names and other.name not in self._values
                if is_missing and other.source in formulas:
                    needed.append(other)
                    names.update(names_in(other.key))
        return needed[::-1]

    def _filled(self, values: Samples) -> Array:
        if isinstance(values, np.ndarray) and values.ndim:
            filled = values.copy()
        else:
            filled = np.empty(len(self.trajectory.inputs))
            filled[:] = values
        if self._unreachable is not None:
            filled[self._unreachable] = np.nan
        return filled

    @cached_property
    def forces(self) -> Readout:
        if not self.mechanism.has_dynamics:
            raise UnknownColumnError("{problem}", problem=NOTHING_TO_BALANCE)
        return Readout(self.trajectory)

    def _compute(self, column: Column) -> Samples:
        trajectory, key = self.trajectory, column.key
        values: Samples
        match column.source:
            case Source.TIME:
                values = trajectory.times
            case Source.VARIABLE:
                values = trajectory.variable(key)[column.order]
            case Source.BODY_ANGLE:
                values = trajectory.body_angle(key)[column.order]
            case Source.COMBINATION:
                index = self.mechanism.variable_index
                summed = key._replace(offset=0.0) if column.order else key
                values = summed.value(lambda name: trajectory.variable(index[name])[column.order])
            case Source.SPIN:
                body, axis = key
                values = trajectory.spin_components(body)[column.order][axis]
            case Source.CONTACT:
                joint, measure = key
                if measure in CAM_MEASURES:
                    values = cam_measure(trajectory, joint, measure)
                else:
                    values = touch(trajectory, joint).measure(measure)
            case Source.DYNAMICS:
                values = self.forces.read(*key)
            case _:
                values = self._of_formula(column)
        return values

    def _of_formula(self, column: Column) -> Array:
        constants = self.mechanism.scope.values
        values = evaluate(column.key, lambda n: constants[n] if n in constants else self[n])
        if column.source is Source.DIFFERENCE:
            with np.errstate(all="ignore"):
                rises = np.diff(values + 0 * self["t"], append=np.nan)
                values = rises / np.diff(self["t"], append=np.nan)
        return np.where(np.isfinite(values), values, np.nan)


def known_column(columns: Mapping[str, Column], name: str) -> Column:
    try:
        return column_named(columns, name)
    except ChaslesError as error:
        raise UnknownColumnError(error.message.template, **error.message.values) from None


class UnknownColumnError(ChaslesError, KeyError):
    """Also a KeyError, as a mapping's users expect."""
