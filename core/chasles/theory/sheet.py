"""The sheet that a derivation is written on. Nothing gets onto it before it has been checked."""

import time
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

import numpy as np

from chasles.arrays import whole_turns
from chasles.cancelling import checkpoint
from chasles.errors import Message
from chasles.model.units import ANGLE, DEGREE, Dimension, si_unit
from chasles.results.result import Result
from chasles.results.run import Run
from chasles.theory.algebra import Expr, UnderivableError, in_order, size
from chasles.theory.blocks import Block, FormulaBlock, Text
from chasles.theory.notation import AGREEMENT, Notation
from chasles.theory.request import Topic
from chasles.theory.sides import Side, Writer
from chasles.theory.vectors import Unit, Vec
from chasles.theory.witnesses import Witness, witnesses_of

TIME_LIMIT_S = 20.0
"""Of the processor's time. What has not been derived by then stays a symbol."""
LONGEST_LINE = 700
"""In characters of plain text. A longer formula is not worth reading."""
_RELATIONS = {"=": ("=", "=="), "≥": (r"\geq", ">="), "≤": (r"\leq", "<=")}
_RELATIONS |= {">": (">", ">"), "<": ("<", "<")}
_UNIT_LATEX = str.maketrans({"·": r"{\cdot}", "²": "^{2}", "³": "^{3}", "⁴": "^{4}"})
Item = Side | Vec | Expr


class DisprovedError(Exception):
    """A formula does not agree with the numerical engine."""


@dataclass(frozen=True)
class Line:
    block: Block
    uses: frozenset[Any] = frozenset()
    is_result: bool = False
    defines: tuple[Any, ...] = ()
    """The short names that it explains."""
    concludes: Expr = None
    needs_let: bool = True
    """Whether a definition is led by "Let:"."""


@dataclass(eq=False)
class Step:
    """One question's worth of working."""

    sheet: "Sheet"
    topic: Topic
    question: Message | None = None
    subject: Text | None = None
    """A subheading, which the steps that follow one another under it share."""
    lines: list[Line] = field(default_factory=list)
    formulas: dict[Expr, Expr] = field(default_factory=dict)
    explains: list[Expr] = field(default_factory=list)
    """The symbols that it gives, or says why it cannot."""
    needs: list[Expr] = field(default_factory=list)
    relies_on: list[Callable[[], None]] = field(default_factory=list)
    comes_first: bool = False
    """In its section, since it needs nothing else there."""

    def add(self, *blocks: Block, is_result: bool = False) -> None:
        self.lines += [Line(block, is_result=is_result) for block in blocks]

    def say(self, text: Message, *, is_result: bool = False) -> None:
        self.add(Text(text), is_result=is_result)

    def show(self, *items: Item, relation: str = "=", on: list[Witness] | None = None) -> None:
        self.lines.append(self.sheet.line(items, relation, on))

    def system(self, equations: Sequence[tuple[Item, Item]]) -> None:
        lines = [self.sheet.line(pair) for pair in equations]
        if len(lines) < 2:
            self.lines += lines
            return
        blocks = [line.block for line in lines if isinstance(line.block, FormulaBlock)]
        rows = r" \\ ".join(block.latex for block in blocks)
        block = FormulaBlock(
            rf"\left\{{\begin{{array}}{{l}}{rows}\end{{array}}\right.",
            "\n".join(block.plain for block in blocks),
            "\n".join(block.code for block in blocks),
        )
        self.lines.append(Line(block, frozenset().union(*(line.uses for line in lines))))

    def annotate(
        self, note: Message | None, *, boxed: bool = False, joints: tuple[int, ...] = ()
    ) -> None:
        """Makes a result of the last formula, which needs nothing to be derived first."""
        line = self.lines[-1]
        if isinstance(line.block, FormulaBlock):
            block = replace(line.block, note=note, boxed=boxed, joints=joints)
            self.lines[-1] = replace(line, block=block, is_result=True)

    def define(self, symbol: Expr, *, needs_let: bool = True) -> None:
        """Here, and not wherever it is first used."""
        self.lines.append(replace(self.sheet.definition(symbol), needs_let=needs_let))

    def result(self, *items: Item, relation: str = "=", on: list[Witness] | None = None) -> None:
        """Boxed. Whatever its last side uses is derived first."""
        line = self.sheet.line(items, relation, on)
        assert isinstance(line.block, FormulaBlock)
        self.lines.append(replace(line, block=replace(line.block, boxed=True), is_result=True))
        uses = self.sheet.writer(items[-1]).uses
        self.needs += in_order(each for each in uses if not isinstance(each, Unit))

    def conclude(self, symbol: Expr, *forms: Item, formula: Expr | None = None) -> None:
        """`formula` is for scripts, if it holds more widely than the last of the forms."""
        self.result(symbol, *forms)
        self.lines[-1] = replace(self.lines[-1], concludes=symbol)
        self.record(symbol, forms[-1] if formula is None else formula)

    def record(self, symbol: Expr, formula: Expr) -> None:
        """A formula that needs no line of its own."""
        self.sheet.check(self.sheet.writer(symbol), self.sheet.writer(formula))
        self.formulas[symbol] = formula
        self.explains.append(symbol)
        self.needs += in_order(formula.free_symbols)

    @contextmanager
    def aside(self) -> Iterator[None]:
        """For a remark, which is left out alone if it fails."""
        count, needs = len(self.lines), len(self.needs)
        with self.sheet.attempt() as outcome:
            yield
        if not outcome.is_done:
            del self.lines[count:], self.needs[needs:]


@dataclass
class Outcome:
    is_done: bool = False


class Sheet:
    def __init__(self, run: Run) -> None:
        self.run, self.mechanism = run, run.mechanism
        self.notation = Notation(run.mechanism)
        self.writer = Writer(self.notation)
        self.witnesses = witnesses_of(run)
        self._checked_on = self.witnesses
        self.steps: list[Step] = []
        self.formulas: dict[Expr, Expr] = {}
        self.owners: dict[Expr, Step] = {}
        self.derivers: dict[Expr, Callable[[], object]] = {}
        """For the symbols that are no column."""
        self.derive_column: Callable[[Expr], object] = lambda _: None
        self.rejected: list[Exception] = []
        """What failed, and so is not shown."""
        self._deadline = time.process_time() + TIME_LIMIT_S
        self._needed: set[Expr] = set()
        self._made: set[Hashable] = set()

    @contextmanager
    def attempt(self) -> Iterator[Outcome]:
        """A working goes on without whatever it cannot derive, for whatever reason."""
        outcome = Outcome()
        try:
            with np.errstate(all="ignore"):
                yield outcome
            outcome.is_done = True
        except UnderivableError:
            pass
        except Exception as error:
            self.rejected.append(error)

    @contextmanager
    def step(
        self, topic: Topic, question: Message | None = None, subject: Text | None = None
    ) -> Iterator[Step]:
        """It is kept, after all that it needs, unless one of its formulas fails."""
        checkpoint()
        step = Step(self, topic, question, subject)
        with self.attempt() as outcome:
            yield step
        if not outcome.is_done:
            return
        self._needed.update(step.explains)
        self.owners = dict.fromkeys(step.explains, step) | self.owners
        for symbol in step.needs:
            self.need(symbol)
        for make in step.relies_on:
            make()
        self.formulas |= step.formulas
        self.steps.append(step)

    def once(self, write: Callable[..., object], *arguments: Hashable) -> Callable[[], None]:
        """What writes a step the first time that it is called."""

        def make() -> None:
            if (write, arguments) not in self._made and not self._is_late():
                self._made.add((write, arguments))
                with self.attempt():
                    write(*arguments)

        return make

    def need(self, symbol: Expr) -> None:
        """Derives it, or else says that it stays a symbol."""
        entry = self.notation.entries[symbol]
        if symbol in self._needed or entry.is_given:
            return
        self._needed.add(symbol)
        if entry.definition is not None and entry.is_formula:
            if symbol in self.derivers:
                self.derivers[symbol]()
            for each in in_order(entry.definition.free_symbols):
                self.need(each)
        elif self._is_late():
            self.say_unsolved(symbol, Topic.OUTPUTS)
        elif symbol in self.derivers:
            with self.attempt():
                self.derivers[symbol]()
        elif symbol.name in self.notation.columns:
            self.derive_column(symbol)

    def _is_late(self) -> bool:
        return time.process_time() > self._deadline

    def say_unsolved(self, symbol: Expr, topic: Topic) -> None:
        with self.step(topic) as step:
            text = Message(
                "{name} has no formula here. It is found numerically, and kept as a symbol.",
                name=self.notation.plain(symbol),
            )
            step.say(text, is_result=True)
            step.explains.append(symbol)

    def line(
        self, items: Sequence[Item], relation: str = "=", on: list[Witness] | None = None
    ) -> Line:
        if any(not isinstance(i, Side | Vec | int) and size(i) > LONGEST_LINE for i in items):
            raise UnderivableError
        first, *others = map(self.writer, items)
        sides = [first, *(b for a, b in pairwise([first, *others]) if a.plain != b.plain)]
        sides = sides if len(sides) > 1 else sides * 2
        if max(len(side.plain) for side in sides) > LONGEST_LINE:
            raise UnderivableError
        for left, right in pairwise(sides):
            self.check(left, right, relation, on)
        latex, code = _RELATIONS[relation]
        is_name = relation == "=" and sides[0].code.isidentifier()
        block = FormulaBlock(
            f" {latex} ".join(side.latex for side in sides),
            f" {relation} ".join(side.plain for side in sides),
            f"{sides[0].code} {'=' if is_name else code} {sides[-1].code}",
        )
        return Line(block, frozenset().union(*(side.uses for side in sides)))

    def definition(self, symbol: Expr) -> Line:
        entry = self.notation.entries[symbol]
        line = self.line([symbol, entry.definition if entry.shown is None else entry.shown])
        if entry.definition is not None and entry.definition.is_number and entry.dimension:
            line = self._with_unit(line, symbol, entry.definition.evalf(), entry.dimension)
        return replace(line, uses=line.uses - {symbol}, defines=(symbol,))

    def _with_unit(self, line: Line, symbol: Expr, number: Expr, dimension: Dimension) -> Line:
        """In SI, but for an angle. Its code stays in SI."""
        if dimension == ANGLE:
            value = self.writer(number / DEGREE).written(r"{{}}^{\circ}", "{}°")
        elif unit := si_unit(dimension).symbol:
            latex = rf"{{}}\;\mathrm{{{unit.translate(_UNIT_LATEX)}}}"
            value = self.writer(number).written(latex, f"{{}} {unit}")
        else:
            return line
        assert isinstance(line.block, FormulaBlock)
        name = self.writer(symbol)
        latex, plain = f"{name.latex} = {value.latex}", f"{name.plain} = {value.plain}"
        return replace(line, block=replace(line.block, latex=latex, plain=plain))

    def check(
        self, left: Side, right: Side, relation: str = "=", on: list[Witness] | None = None
    ) -> None:
        """At every sample where both have a value. Two angles may differ by whole turns."""
        entries = self.notation.entries
        is_angle = any(
            left.plain == entries[each].spelling.plain and entries[each].dimension == ANGLE
            for each in left.uses
            if not isinstance(each, Unit)
        )
        compared, self._checked_on = 0, [*self.witnesses, *(on or ())]
        for witness in on or self.witnesses:
            with np.errstate(all="ignore"):
                (a, a_size), (b, b_size) = left.measure(witness), right.measure(witness)
                gap = a - b - whole_turns(a - b) if is_angle and relation == "=" else a - b
            gap = np.abs(gap) if relation == "=" else gap * (1 if relation in "≤<" else -1)
            # A formula with no value, where the engine has one, is wrong too.
            is_missing = np.isfinite(a) & np.isnan(b)
            if (gap > AGREEMENT * (a_size + b_size)).any() or is_missing.mean() > 0.5:
                raise DisprovedError(f"{left.plain} {relation} {right.plain}")
            compared += int(np.isfinite(gap).sum())
        if not compared:
            raise UnderivableError

    def witness_of(self, motion: Result) -> Witness:
        return next(witness for witness in self._checked_on if witness.motion is motion)

    def sign(self, expression: Expr) -> int:
        return self.notation.sign(expression, self.witnesses)

    def is_zero(self, expression: Expr) -> bool:
        return self.notation.is_zero(expression, self.witnesses)
