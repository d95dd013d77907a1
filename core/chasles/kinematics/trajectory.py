"""A motion in time: the one thing that kinematics hands upward."""

from collections.abc import Callable, Sequence

import numpy as np

from chasles.arrays import Array, Jet, Samples, Vector, is_zero, plus, product
from chasles.caching import cached_property
from chasles.kinematics.poses import Components, Poses
from chasles.model.mechanism import Mechanism


class Trajectory(Poses):
    """Poses whose derivatives are with respect to time: t, q, q̇ and q̈ for every sample.

    It is a `path`, whose derivatives are with respect to its own parameter, and the speed and
    acceleration of that parameter at each sample. They may be anything, zero included.
    """

    def __init__(
        self,
        path: Poses,
        speed: Samples,
        acceleration: Samples,
        times: Callable[[], Array],
        timed: Mechanism | None = None,
    ) -> None:
        """With a `timed` mechanism, the times are its inputs, and the path is its plain one's."""
        super().__init__(timed or path.mechanism, times() if timed else path.inputs)
        self.path, self.speed, self.acceleration = path, speed, acceleration
        self.start = lambda: path.start()
        self.per_unit = lambda: path.virtual
        self.expected_energy, self.timed = path.expected_energy, timed
        self.free_efforts, self._times = path.free_efforts, times
        self._points: dict[tuple[int, Vector], Sequence[Components]] = {}
        self._square = speed * speed
        self._is_in_time = is_zero(acceleration) and is_zero(speed - 1)

    @cached_property
    def times(self) -> Array:
        return self._times()

    def state(self, name: str) -> Samples:
        """The time `t`, or any joint variable or its `_dot`."""
        index = self.mechanism.variable_index
        if name in index:
            values: Samples = self.path.variable(index[name]).value
            return values
        if name == "t":
            return self.times
        if name == self.mechanism.input.variable:  # a point's coordinate
            return self.inputs
        return self.rate(index[name.removesuffix("_dot")])

    def driven(self, variable: str) -> Jet:
        """A joint variable, or a point's coordinate."""
        if (point := self.mechanism.driven_point(variable)) is None:
            return self.variable(self.mechanism.variable_index[variable])
        body, local = self.mechanism.point(point[0])
        return Jet(*(part[point[1]] for part in self.point_components(body, local)))

    def _in_time(self, first: Samples, second: Samples) -> tuple[Samples, Samples]:
        """The chain rule. Arrays have their samples along the first axis."""
        speed, square, acceleration = self.speed, self._square, self.acceleration
        if isinstance(first, np.ndarray) and first.ndim > 1:
            speed, square, acceleration = map(_as_column, (speed, square, acceleration))
        rate = product(first, speed)
        return rate, plus(product(second, square), product(first, acceleration))

    def _jet(self, jet: Jet) -> Jet:
        return Jet(jet.value, *self._in_time(jet.first, jet.second))

    def _arrays(self, first: Array, second: Array) -> list[Array]:
        return [np.broadcast_to(part, first.shape) for part in self._in_time(first, second)]

    def variable(self, index: int) -> Jet:
        return self._jet(self.path.variable(index))

    def rate(self, index: int) -> Samples:
        return product(self.path.rate(index), self.speed)

    def body_angle(self, body: int) -> Jet:
        return self._jet(self.path.body_angle(body))

    def point(self, body: int, local: Vector) -> Jet:
        place, first, second = self.path.point(body, local)
        return Jet(place, *self._arrays(first, second))

    def point_components(self, body: int, local: Vector) -> Sequence[Components]:
        if (body, local) not in self._points:
            place, *rates = self.path.point_components(body, local)
            self._points[body, local] = [place, *self._components_in_time(*rates)]
        return self._points[body, local]

    def _components_in_time(self, first: Components, second: Components) -> Sequence[Components]:
        if self._is_in_time:
            return first, second
        return list(zip(*map(self._in_time, first, second), strict=True))

    def spin(self, body: int) -> tuple[Array, Array]:
        spin, spin_rate = self._arrays(*self.path.spin(body))
        return spin, spin_rate

    def spin_components(self, body: int) -> Sequence[Components]:
        return self._components_in_time(*self.path.spin_components(body))

    def coordinates(self) -> Jet:
        configurations, first, second = self.path.coordinates()
        return Jet(configurations, *self._arrays(first, second))

    def placement(self, body: int) -> tuple[Array, Array]:
        return self.path.placement(body)

    def axes(self, body: int) -> Sequence[Components]:
        return self.path.axes(body)

    def line(self, index: int) -> tuple[Components, Components]:
        return self.path.line(index)


def _as_column(factor: Samples) -> Samples:
    return factor[:, None] if isinstance(factor, np.ndarray) else factor
