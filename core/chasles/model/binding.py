"""Values that follow from the parameters, so that a file is read once and bound many times.

A reader wraps each number, and each object made of numbers, in a `Derived`. Binding other values
to the parameters then makes again only what lies downstream of them, and shares all the rest.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import count
from typing import Any, Generic, NamedTuple, TypeVar

from chasles.errors import ChaslesError, Place

T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)
K = TypeVar("K")
_SERIALS = count()
_MOST_KEPT = 64
# Values that are quick to compare: if one comes out the same, nothing after it changes.
_PLAIN = (float, int, type(None))


class Derived(Generic[T_co]):
    """`function` of the values of `inputs`. An input that is not a `Derived` is a constant."""

    def __init__(
        self, function: Callable[..., T_co], *inputs: object, place: Place = (), parameter: str = ""
    ) -> None:
        self.function, self.inputs, self.place = function, inputs, place
        self.parameter = parameter
        """The name under which a user may set it."""
        self.is_constant: bool = not parameter and all(
            each.is_constant for each in inputs if isinstance(each, Derived)
        )
        self.serial = next(_SERIALS)
        self.arguments = [each.value if isinstance(each, Derived) else each for each in inputs]
        self.value: T_co = self.computed(self.arguments)
        """At the file's own values."""

    def computed(self, arguments: list[Any]) -> T_co:
        try:
            return self.function(*arguments)
        except ChaslesError as error:
            raise error.at(self.place) from None


def constant(value: T) -> Derived[T]:
    return Derived(lambda: value)


def tuple_of(items: Sequence[Derived[T]]) -> Derived[tuple[T, ...]]:
    return Derived(lambda *values: values, *items)


def dict_of(items: Mapping[K, Derived[T]]) -> Derived[dict[K, T]]:
    keys = list(items)
    return Derived(lambda *values: dict(zip(keys, values, strict=True)), *items.values())


class _Update(NamedTuple):
    step: Derived[Any]
    changing: list[tuple[int, Derived[Any]]]
    """Those of its inputs that may change, with their places among its arguments."""


class Binder(Generic[T]):
    """Gives a derived value at other values of the parameters."""

    def __init__(self, result: Derived[T]) -> None:
        self.result = result
        self._updates: dict[frozenset[str], list[_Update]] = {}

    def bind(self, overrides: Mapping[str, float]) -> T:
        changed: dict[Derived[Any], Any] = {}
        for step, changing in self._downstream(frozenset(overrides)):
            if step.parameter in overrides:
                changed[step] = overrides[step.parameter]
                continue
            arguments, is_stale = step.arguments.copy(), False
            for place, source in changing:
                if source in changed:
                    arguments[place], is_stale = changed[source], True
            if is_stale:
                value = step.computed(arguments)
                if type(value) not in _PLAIN or value != step.value:
                    changed[step] = value
        bound: T = changed.get(self.result, self.result.value)
        return bound

    def _downstream(self, names: frozenset[str]) -> list[_Update]:
        """What these parameters can change, each after its inputs."""
        if (updates := self._updates.get(names)) is None:
            reached: dict[Derived[Any], _Update] = {}
            for step in sorted(self._steps(), key=lambda step: step.serial):
                inputs = [pair for pair in enumerate(step.inputs) if isinstance(pair[1], Derived)]
                changing: list[Any] = [pair for pair in inputs if pair[1] in reached]
                if changing or step.parameter in names:
                    reached[step] = _Update(step, changing)
            if len(self._updates) >= _MOST_KEPT:
                self._updates.clear()
            updates = self._updates[names] = list(reached.values())
        return updates

    def deferred(self) -> Derived[Callable[[], T]]:
        """The result as a function, so that binding costs nothing until it is called."""
        parameters = [step for step in self._steps() if step.parameter]

        def later(*values: float) -> Callable[[], T]:
            pairs = zip(parameters, values, strict=True)
            return partial(self.bind, {p.parameter: v for p, v in pairs if v != p.value})

        return Derived(later, *parameters)

    def _steps(self) -> set[Derived[Any]]:
        found: set[Derived[Any]] = set()
        waiting: list[object] = [self.result]
        while waiting:
            step = waiting.pop()
            if isinstance(step, Derived) and not step.is_constant and step not in found:
                found.add(step)
                waiting += step.inputs
        return found
