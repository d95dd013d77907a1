"""Reads cells that were copied from a spreadsheet or a text.

Unlike a measurement's, they may hold units and formulas, and no line among them is skipped.
"""

import math
from collections.abc import Sequence
from itertools import islice
from typing import Any

from chasles.editor.grids import GridColumn, Rows
from chasles.errors import ChaslesError, Message
from chasles.files.encodings import with_line_feeds
from chasles.files.library import LONGEST_DESCRIPTION
from chasles.files.measurement import unit_factor
from chasles.lab.headers import read_headers
from chasles.lab.numbers import decimal_mark, looks_numeric, normalised, parsed
from chasles.lab.rows import find_separator, lines_of, sampled, split
from chasles.model.formulas import Scope
from chasles.model.measured_units import is_unit
from chasles.model.units import PURE

_MOST_LINES = 10_100
# The rest of the file must still fit, or it could be saved and never opened again.
_MOST_CHARACTERS = LONGEST_DESCRIPTION * 4 // 5
_LONGEST_QUOTED = 40


def pasted_rows(text: str, columns: Sequence[GridColumn], scope: Scope, *, is_whole: bool) -> Rows:
    """For these columns, from the first on. Unless `is_whole`, it may fill only some of them."""
    text = with_line_feeds(text).lstrip("\ufeff").rstrip()
    _check_length(text)
    lines = lines_of(normalised(text))
    separator = _separator(lines, len(columns), is_whole)
    cells = [split(line, separator) for line in lines]
    first = _first_row(cells, scope)
    if first is None:
        raise ChaslesError("No rows of numbers were found.")
    data = {i: row for i, row in enumerate(cells) if i >= first and row}
    used = sorted({index for row in data.values() for index, cell in enumerate(row) if cell})
    needed = sum(not column.is_optional for column in columns) if is_whole else 1
    if not needed <= len(used) <= len(columns):
        raise ChaslesError(
            "{count} column(s) were copied. Here the table takes: {names}.",
            count=len(used),
            names=[column.name for column in columns],
        )
    headers, _ = read_headers(lines[:first], separator, lines[first], used)
    decimal = _decimal([cell for row in data.values() for cell in row], separator)
    readers = [
        _ColumnReader(column, header.unit, decimal, scope)
        for column, header in zip(columns, headers, strict=False)
    ]
    rows = []
    for line, row in data.items():
        own = [row[index] if index < len(row) else "" for index in used]
        try:
            rows.append([reader.value(cell) for reader, cell in zip(readers, own, strict=True)])
        except ChaslesError as error:
            raise error.about(Message("Pasted line {line}", line=line + 1)) from None
    _check_length(str(rows))
    return rows


def _check_length(text: str) -> None:
    if len(text) > _MOST_CHARACTERS or text.count("\n") >= _MOST_LINES:
        raise ChaslesError("This is too long for a table: keep one row in ten, for example.")


def _separator(lines: list[str], room: int, is_whole: bool) -> str:
    filled = [line.strip() for line in lines if line.strip()]
    for separator in "\t;":
        if 2 * sum(separator in line for line in lines) > len(filled):
            return separator
    numbers = [line for line in filled if looks_numeric(line) and " " not in line]
    could_be_pairs = len(numbers) > 1 and all("," in line for line in numbers)
    if not is_whole and room > 1 and could_be_pairs and len(numbers) == len(filled):
        raise ChaslesError(
            "'{text}' may be one number or two. Copy whole rows, with tabs or semicolons.",
            text=numbers[0],
        )
    is_one_column = room == 1 or len(filled) == 1 or (numbers and not could_be_pairs)
    if is_one_column and not is_whole:
        return "\t"
    return find_separator(sampled(lines))


def _first_row(cells: list[list[str]], scope: Scope) -> int | None:
    """Below any title and header. A damaged row counts as data, so that it is reported."""

    def is_value(cell: str) -> bool:
        try:
            scope.formula(cell)
        except ChaslesError:
            return looks_numeric(cell)
        return True

    filled = [[cell for cell in row if cell] for row in cells]
    width = len(next((row for row in reversed(filled) if row), []))
    for index, row in enumerate(filled):
        if not row:
            continue
        if len(row) >= width and (all(map(is_value, row)) or any(map(looks_numeric, row))):
            return index
        # A lone number is a title if a header follows, and else a row with an empty cell.
        below = next((each for each in islice(filled, index + 1, None) if each), row)
        if looks_numeric(row[0]) and any(map(looks_numeric, below)):
            return index
    return None


def _decimal(cells: list[str], separator: str) -> str:
    numbers = list(filter(looks_numeric, cells))
    try:
        return decimal_mark(numbers, separator)
    except ChaslesError as error:
        raise ChaslesError(
            "'{text}' may be {whole} or {decimal}. In the spreadsheet, show no thousands "
            "separator, or one more decimal.",
            **error.message.values,
        ) from None


class _ColumnReader:
    def __init__(self, column: GridColumn, unit: str, decimal: str, scope: Scope) -> None:
        self.column, self.decimal, self.scope = column, decimal, scope
        self.own_unit = column.unit
        if column.dimension == PURE and is_unit(unit) and unit != "%":
            raise ChaslesError(
                "This column holds pure numbers, which the scale multiplies: copy it without "
                "its unit, {unit}.",
                unit=unit,
            )
        try:
            self.factor = unit_factor(unit, column.dimension) if unit else None
        except ChaslesError as error:
            raise error.about(f"{column.name} ({unit[:_LONGEST_QUOTED]})") from None

    def value(self, cell: str) -> Any:
        if not cell and self.column.is_optional:
            return 0
        if not cell:
            raise ChaslesError("{name} is empty.", name=self.column.name)
        number = parsed(cell, self.decimal) if looks_numeric(cell) else math.nan
        factor = self.factor or (self.own_unit and self.own_unit.factor)
        if factor and math.isfinite(number * factor):
            return self.column.cell(number * factor, digits=14)
        if cell[0] + cell[-1] == "()" and looks_numeric(cell[1:-1]):
            raise ChaslesError("'{text}' may be negative: write it with its sign.", text=cell)
        try:
            if self.factor and (formula := self.scope.formula(cell)).bare:  # in the header's unit
                return self.column.cell(self.scope.value(formula) * self.factor, digits=14)
            self.scope.quantity(cell, self.column.dimension)
        except ChaslesError as error:
            raise error.about(f"'{cell[:_LONGEST_QUOTED]}'") from None
        return cell
