"""The symbols of one derivation: how each is written, and where its value comes from."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from functools import reduce
from typing import Any

import numpy as np
import sympy as sp

from chasles.arrays import Array
from chasles.errors import Message
from chasles.model.column import Source
from chasles.model.columns import columns_of
from chasles.model.expression import FUNCTIONS
from chasles.model.mechanism import Mechanism
from chasles.model.plane import plane_of
from chasles.model.units import Dimension
from chasles.results.result import Result
from chasles.theory.algebra import (
    Expr,
    UnderivableError,
    contracted,
    derivative,
    grouped,
    in_order,
    is_wave,
    terms_of,
)
from chasles.theory.spelling import Spelling, subscript_of
from chasles.theory.witnesses import Witness

Value = Callable[[Result], Any]
# Two sides agree within this share of the size of their terms.
AGREEMENT = 1e-7
# A symbol counts for at least this share of its natural scale, or a zero could not be checked.
_FLOOR = 1e-2
_NUMERIC: dict[str, Any] = FUNCTIONS | {
    "log": np.log,
    "Abs": np.abs,
    "Min": np.minimum,
    "Max": np.maximum,
    "Mod": np.mod,
    "Heaviside": np.heaviside,
}


class Rank(IntEnum):
    """A symbol's place in a product: m L g λ θ̇."""

    MASS = 0
    CONSTANT = 1
    POSITION = 2
    NAMED = 3
    LOAD = 5
    SPEED = 6
    ACCELERATION = 7


@dataclass
class Entry:
    spelling: Spelling
    rank: Rank
    dimension: Dimension | None = None
    value: Value | None = None
    is_constant: bool = False
    is_given: bool = False
    """A parameter, or a driven variable or its rate."""
    definition: Expr | None = None
    """What it is short for. It is shown before its first use."""
    is_formula: bool = True
    """False if its definition only says what it is, and its formula is derived."""
    shown: Expr | None = None
    """Its definition as it is printed, if that holds only near these values."""
    meaning: Message | None = None
    rate: Expr | None = None


class Notation:
    def __init__(self, mechanism: Mechanism) -> None:
        self.mechanism, self.columns = mechanism, columns_of(mechanism)
        self.entries: dict[Expr, Entry] = {}
        self._by_name: dict[str, Expr] = {}
        self._by_definition: dict[Expr, Expr] = {}
        names = (*mechanism.parameters, *mechanism.variable_index, *mechanism.outputs)
        self._spelled = {Spelling.of(name) for name in names}

    def _add(self, name: str, entry: Entry) -> Expr:
        symbol = self._by_name[name] = sp.Symbol(name, real=True)
        self.entries[symbol] = entry
        self._spelled.add(entry.spelling)
        return symbol

    def lookup(self, name: str) -> Expr:
        """A name in one of the file's formulas."""
        if name not in self.mechanism.parameters:
            return self.column(name)
        if name not in self._by_name:
            dimension = self.mechanism.parameters[name].dimension
            rank = Rank.MASS if dimension.mass else Rank.CONSTANT
            entry = Entry(Spelling.of(name), rank, is_constant=True, is_given=True)
            entry.value = lambda motion: motion.mechanism.parameters[name].value
            self._add(name, entry)
        return self._by_name[name]

    def column(self, name: str, value: Value | None = None) -> Expr:
        if name in self.mechanism.parameters:
            raise UnderivableError
        if name not in self._by_name:
            column = self.columns[name]
            rank = {0: Rank.POSITION, -1: Rank.SPEED}.get(
                int(column.dimension.time), Rank.ACCELERATION
            )
            subject = column.subject
            if column.source is Source.POINT:
                subject += "_" + "xyz"[column.key]
            entry = Entry(
                self._column_spelling(name),
                Rank.LOAD if column.source is Source.DYNAMICS else rank,
                column.dimension,
                value or (lambda motion: motion[name]),
                is_given=subject in self.mechanism.driven_variables,
            )
            self._add(name, entry)
        return self._by_name[name]

    def _column_spelling(self, name: str) -> Spelling:
        column = self.columns[name]
        if column.source is Source.DYNAMICS and column.key[0] == "effort":
            letter = "C" if column.dimension.length == 2 else "F"
            drives = self.mechanism.drives
            own = Spelling(letter, subscript_of(drives[column.key[1]].actuated))
            alike = [d.actuated_dimension for d in drives].count(
                drives[column.key[1]].actuated_dimension
            )
            is_free = alike == 1 and letter not in self.mechanism.parameters
            return Spelling(letter) if is_free else own
        if column.source is Source.DYNAMICS and column.key[0] == "power":
            return Spelling("P", subscript_of(self.mechanism.drives[column.key[1]].actuated))
        if column.source is Source.DYNAMICS and column.key[0] == "tension":
            own = Spelling.of("T" + name.removeprefix("tension"))
            return Spelling.of(name) if own in self._spelled else own
        if column.source is Source.DYNAMICS and column.key[0] == "moment":
            _, kind, body, point, axis = column.key
            along = "" if plane_of(self.mechanism) else f",{'xyz'[axis]}"
            return Spelling("σ" if kind == "momentum" else "δ", f"{point},{body}{along}")
        if column.source in (Source.POINT, Source.DYNAMICS) and "'" not in name:
            return Spelling(*column.symbol)
        return Spelling.of(column.subject, column.order)

    def is_taken(self, name: str) -> bool:
        known = (self._by_name, self.mechanism.parameters, self.columns, FUNCTIONS, ("pi",))
        return any(name in names for names in known) or Spelling.of(name) in self._spelled

    def free_name(self, *stems: str) -> str:
        """The first of these that is neither the user's nor in use; else the last, numbered."""
        stems = tuple(stem.replace("'", "p") for stem in stems)
        number = 1
        while not (free := [stem for stem in stems if not self.is_taken(stem)]):
            stems, number = (stems[-1].removesuffix(f"_{number - 1}") + f"_{number}",), number + 1
        return free[0]

    def fresh(
        self,
        stems: tuple[str, ...],
        value: Value,
        dimension: Dimension,
        rank: Rank = Rank.LOAD,
        written: str = "",
    ) -> Expr:
        """A quantity that has no column, and whose value the engine gives."""
        name = self.free_name(*stems)
        return self._add(name, Entry(Spelling.of(written or name), rank, dimension, value))

    def constant(self, name: str, value: float) -> Expr:
        if name not in self._by_name:
            self._add(name, Entry(Spelling(name), Rank.CONSTANT, None, lambda _: value, True, True))
        return self._by_name[name]

    def named(
        self,
        stems: tuple[str, ...],
        definition: Expr,
        dimension: Dimension | None = None,
        meaning: Message | None = None,
    ) -> Expr:
        """A short name for an expression, or the one that it has already."""
        # Two masses or lengths that happen to be equal are still two.
        key = definition, dimension, stems if definition.is_number else None
        if key not in self._by_definition:
            name, is_constant = self.free_name(*stems), self.is_constant(definition)
            rank = Rank.CONSTANT if is_constant else Rank.NAMED
            if is_constant and dimension and dimension.mass:
                rank = Rank.MASS
            entry = Entry(Spelling.of(name), rank, dimension, None, is_constant)
            entry.definition, entry.meaning = definition, meaning
            self._by_definition[key] = self._add(name, entry)
        return self._by_definition[key]

    def own(
        self, stem: str, definition: Expr, dimension: Dimension, value: Value | None = None
    ) -> Expr:
        """A constant that shares its name with no other. The engine's `value` checks it."""
        name, rank = self.free_name(stem), Rank.MASS if dimension.mass else Rank.CONSTANT
        entry = Entry(Spelling.of(name), rank, dimension, value, is_constant=True)
        entry.definition = definition
        return self._add(name, entry)

    def is_constant(self, expression: Expr) -> bool:
        return all(self.entries[symbol].is_constant for symbol in expression.free_symbols)

    def is_input_only(self, expression: Expr) -> bool:
        """Whether the parameters and the driven variables give it, with no other variable."""
        entries = (self.entries[symbol] for symbol in self.written_out(expression).free_symbols)
        return all(entry.is_given for entry in entries)

    def written_out(self, expression: Expr) -> Expr:
        """With each short name replaced by what it stands for."""
        entries = ((symbol, self.entries[symbol]) for symbol in expression.free_symbols)
        names = {s: e.definition for s, e in entries if e.definition is not None and e.is_formula}
        return self.written_out(expression.xreplace(names)) if names else expression

    def written_out_varying(self, expression: Expr) -> Expr:
        """The same, but constants keep their names."""
        entries = ((symbol, self.entries[symbol]) for symbol in expression.free_symbols)
        names = {s: e.definition for s, e in entries if e.rank == Rank.NAMED}
        return self.written_out_varying(expression.xreplace(names)) if names else expression

    def rate(self, expression: Expr) -> Expr:
        """The derivative with respect to time."""
        varying = (s for s in in_order(expression.free_symbols) if not self.entries[s].is_constant)
        return sp.Add(*(derivative(expression, s) * self._rate_of(s) for s in varying))

    def _rate_of(self, symbol: Expr) -> Expr:
        entry = self.entries[symbol]
        if entry.rate is None:
            if entry.definition is not None and entry.is_formula:
                entry.rate = self.rate(entry.definition).xreplace({entry.definition: symbol})
                if entry.definition.is_Pow and entry.definition.exp == sp.S.Half:
                    entry.rate = self.rate(entry.definition.base) / (2 * symbol)
            elif symbol.name == "t" and symbol.name in self.columns:
                entry.rate = sp.S.One
            elif symbol.name in self.columns and self.columns[symbol.name].rate:
                entry.rate = self.column(self.columns[symbol.name].rate)
            else:
                raise UnderivableError
        return entry.rate

    def arranged(self, expression: Expr) -> Expr:
        """Gathered by rates and loads, then by sines and cosines, as an equation of motion is."""

        def is_leading(factor: Expr) -> bool:
            return bool(factor.is_Symbol and self.entries[factor].rank >= Rank.LOAD)

        return grouped(terms_of(contracted(expression)), is_leading, is_wave)

    def values(self, expression: Expr, witness: Witness) -> Array:
        return self.measure(expression, witness)[0]

    def measure(self, expression: Expr, witness: Witness) -> tuple[Array, Array]:
        """Its value at each sample, and the size of its terms. No text is ever compiled."""
        if expression not in witness.known:
            with np.errstate(all="ignore"):
                value, scale = self._measure(expression, witness)
            blank = np.zeros(len(witness.inputs))
            witness.known[expression] = value + blank, scale + blank
        return witness.known[expression]

    def _measure(self, expression: Expr, witness: Witness) -> tuple[Any, Any]:
        if expression.is_Symbol:
            entry = self.entries[expression]
            if entry.value is None:
                return self.measure(entry.definition, witness)
            value = entry.value(witness.motion)
            floor = _FLOOR * witness.scale(entry.dimension) if entry.dimension else 0.0
            return value, np.abs(value) + floor
        if not expression.args:
            return float(expression), abs(float(expression))
        values, scales = zip(*(self.measure(p, witness) for p in expression.args), strict=True)
        if expression.is_Add:
            return sum(values), sum(scales)
        if expression.is_Mul:
            return reduce(np.multiply, values), reduce(np.multiply, scales)
        if expression.is_Pow:
            value = np.power(*values)
            below = np.abs(value) * scales[0] / np.abs(values[0])
            return value, np.where(values[1] > 0, scales[0] ** values[1], below)
        function = _NUMERIC[type(expression).__name__]
        value = reduce(function, values) if len(values) > 1 else function(values[0])
        keeps_unit = isinstance(expression, sp.Abs | sp.Min | sp.Max | sp.Mod)
        return value, sum(scales) if keeps_unit else np.abs(value) + 1

    def sign(self, expression: Expr, witnesses: list[Witness]) -> int:
        """+1 or −1 if it keeps that sign in all these motions; else 0."""
        values = np.concatenate([self.values(expression, each) for each in witnesses])
        values = values[np.isfinite(values)]
        return int((values > 0).all()) - int((values < 0).all())

    def is_zero(self, expression: Expr, witnesses: list[Witness]) -> bool:
        measures = (self.measure(expression, each) for each in witnesses)
        return all(not (np.abs(value) > AGREEMENT * scale).any() for value, scale in measures)

    def plain(self, symbol: Expr) -> str:
        return self.entries[symbol].spelling.plain
