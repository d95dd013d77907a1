"""Lays the steps out: by section, with each short name defined before its first use."""

from dataclasses import replace

from chasles.errors import Message
from chasles.theory.algebra import Expr, in_order
from chasles.theory.blocks import Block, FormulaBlock, Heading, Live, Text
from chasles.theory.request import TITLES, Request, Topic
from chasles.theory.sheet import Line, Sheet, Step
from chasles.theory.vectors import Unit, Vec


class Layout:
    def __init__(self, sheet: Sheet, request: Request, wanted: list[Expr]) -> None:
        self.sheet, self.request, self.wanted = sheet, request, wanted
        self.blocks: list[Block] = []
        self._defined: set[object] = set()

    def laid_out(self) -> list[Block]:
        topics, only = self.request.topics, self.request.only
        chosen = [step for step in self.sheet.steps if not topics or step.topic in topics]
        given = self._needed_by(chosen)
        number = 0
        for topic in Topic:
            start, subject = len(self.blocks), None
            for step in sorted(self.sheet.steps, key=lambda step: not step.comes_first):
                if step.topic is not topic or not (step in chosen or step in given):
                    continue
                question = step.question if step in chosen else None
                lines = step.lines
                if (
                    step not in chosen
                    or (only and topic is not Topic.MOBILITY)
                    or (only and question)
                ):
                    lines = [line for line in lines if line.is_result]
                if only and question:
                    number += 1
                    text = Message(
                        "Question {number}. {question}", number=number, question=question
                    )
                    self.blocks.append(Text(text, strong=only == "answers"))
                elif not only and lines and step.subject and not _is_same(step.subject, subject):
                    subject = step.subject
                    self.blocks.append(subject)
                if not (only == "questions" and question):
                    self._write(lines)
                    for symbol in in_order(
                        step.formulas.keys() - {each.concludes for each in lines}
                    ):
                        self._add_number(symbol)
            if len(self.blocks) > start:
                self.blocks.insert(start, Heading(TITLES[topic]))
        return self.blocks

    def _needed_by(self, steps: list[Step]) -> set[Step]:
        """The steps whose results these use."""
        found: set[Step] = set()
        waiting = [symbol for step in steps for symbol in step.needs]
        seen = set()
        while waiting:
            if (symbol := waiting.pop()) in seen:
                continue
            seen.add(symbol)
            entry = self.sheet.notation.entries[symbol]
            if owner := self.sheet.owners.get(symbol):
                found.add(owner)
                waiting += owner.needs
            elif entry.definition is not None:
                waiting += entry.definition.free_symbols
        return found

    def _add_number(self, symbol: Expr) -> None:
        if symbol in self.wanted and self.request.only != "questions":
            spelling = self.sheet.notation.entries[symbol].spelling
            self.blocks.append(Live("values", columns=((symbol.name, spelling),)))

    def _write(self, lines: list[Line]) -> None:
        lead = len(self.blocks)
        for line in lines:
            self._defined.update(line.defines)
            definitions = self._definitions(line)
            if definitions:
                self.blocks[lead:lead] = [Text(Message("Let:")), *definitions]
            if line.defines and line.needs_let and not _leads_in(self.blocks[-1]):
                self.blocks.append(Text(Message("Let:")))
            self.blocks.append(line.block)
            self._add_number(line.concludes)
            # Definitions go before the sentence that leads to a formula, not between the two.
            is_listed = isinstance(line.block, FormulaBlock) and line.block.note
            if is_listed and definitions:
                lead += len(definitions) + 1
            if not (is_listed or _leads_in(line.block)):
                lead = len(self.blocks)

    def _definitions(self, line: Line) -> list[Block]:
        units = [each for each in line.uses if isinstance(each, Unit)]
        blocks: list[Block] = []
        for item in [
            *in_order(line.uses.difference(units)),
            *sorted(units, key=lambda u: u.name or ()),
        ]:
            if item not in self._defined:
                self._defined.add(item)
                with self.sheet.attempt():
                    if own := self._unit(item) if isinstance(item, Unit) else self._symbol(item):
                        blocks += [*self._definitions(own), own.block]
        return blocks

    def _unit(self, unit: Unit) -> Line | None:
        if unit.is_defined or unit.frame.parent is None:
            return None
        vector = Vec({unit: unit.sign})
        return self.sheet.line([vector, vector.in_frame(unit.frame.parent)])

    def _symbol(self, symbol: Expr) -> Line | None:
        entry = self.sheet.notation.entries[symbol]
        if entry.definition is None:
            return Line(Text(entry.meaning)) if entry.meaning else None
        line = self.sheet.definition(symbol)
        assert isinstance(line.block, FormulaBlock)
        return replace(line, block=replace(line.block, note=entry.meaning))


def _leads_in(block: Block) -> bool:
    return isinstance(block, Text) and str(block.text).endswith(":")


def _is_same(first: Text, second: Text | None) -> bool:
    return second is not None and str(first.text) == str(second.text)
