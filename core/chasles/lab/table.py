"""Reads a table of measurements as it comes."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from chasles.arrays import Array
from chasles.errors import ChaslesError, Message, suggestion
from chasles.files.text import read_text
from chasles.lab.headers import Header, read_headers
from chasles.lab.numbers import decimal_mark, looks_numeric, normalised
from chasles.lab.rows import (
    Layout,
    find_separator,
    main_block,
    realigned,
    sampled,
    split,
    values_of,
)
from chasles.model.names import canonical, folded

LARGEST_TABLE = 50 * 10**6
MOST_COLUMNS = 200


@dataclass(frozen=True, eq=False)
class Table:
    headers: list[Header]
    places: list[int]
    """Each column's number in the file, from 1."""
    values: Array
    """(row, column), with NaN for an empty cell."""
    skipped: list[tuple[int, str]]
    """The number and the text of each line that is neither data, a header nor blank."""
    separator: str
    decimal: str

    def index(self, typed: str) -> int:
        """A column by its name, or else by its number."""
        names = [header.name for header in self.headers]
        for spelling in (str.strip, canonical, folded):
            for candidates in ([(name,) for name in names], [h.aliases for h in self.headers]):
                found = [
                    i for i, own in enumerate(candidates) if spelling(typed) in map(spelling, own)
                ]
                if len(found) == 1:
                    return found[0]
                if found:
                    raise ChaslesError(
                        "'{name}' could be any of: {names}.",
                        name=typed,
                        names=[names[i] for i in found],
                    )
        if typed.strip() in (numbers := list(map(str, self.places))):
            return numbers.index(typed.strip())
        raise ChaslesError(
            "The table has no column of plain numbers '{name}'. {hint}",
            name=typed,
            hint=suggestion(typed, names),
        )

    @property
    def skipped_note(self) -> Message | None:
        if not self.skipped:
            return None
        numbers = np.array([number for number, _ in self.skipped])
        groups = np.split(numbers, np.flatnonzero(np.diff(numbers) > 1) + 1)
        spans = [f"{group[0]}" + f"–{group[-1]}" * (len(group) > 1) for group in groups]
        return Message(
            "{count} line(s) skipped: {lines}.",
            count=len(numbers),
            lines=spans[:12] + ["…"] * (len(spans) > 12),
        )


def open_table(path: Path, separator: str = "", decimal: str = "") -> Table:
    text = read_text(path, LARGEST_TABLE)
    try:
        return read_table(text, separator, decimal)
    except ChaslesError as error:
        raise error.about(path) from None


def read_table(text: str, separator: str = "", decimal: str = "") -> Table:
    """A separator or a decimal mark that is not given is detected."""
    lines = normalised(text).split("\n")
    sample = sampled(lines)
    separator = separator or find_separator(sample)
    layout = Layout.of([split(line, separator) for line in sample])
    if not layout.numeric:
        raise ChaslesError("No rows of numbers were found.")
    if layout.width > MOST_COLUMNS:
        raise ChaslesError("A table may have {limit} columns at most.", limit=MOST_COLUMNS)
    rows = [split(line, separator) for line in lines]
    layout = _widened(layout, rows, separator)
    if separator == " ":
        model = ""
        for index, cells in enumerate(rows):
            if len(cells) == layout.width and looks_numeric(cells[layout.numeric[-1]]):
                model = lines[index]
            elif 0 < len(cells) < layout.width and looks_numeric(cells[0]):
                rows[index] = realigned(lines[index], model)
    if not decimal:
        first = layout.numeric[0]
        likely = (row for row in rows if len(row) > first and _numberlike(row[first]))
        decimal = decimal_mark(
            (
                cell
                for row in likely
                for i, cell in enumerate(row)
                if i in layout.numeric and _numberlike(cell)
            ),
            separator,
        )
    values = [values_of(cells, layout, decimal) for cells in rows]
    kept = main_block(values)
    if not kept:
        raise ChaslesError("No rows of numbers were found.")
    model = next(
        (lines[i] for i in kept if len(split(lines[i], separator)) == layout.width), lines[kept[0]]
    )
    headers, used = read_headers(lines[: kept[0]], separator, model, layout.numeric)
    _check_commas(separator, lines, rows, kept)
    read = {*kept, *used}
    skipped = [
        (i + 1, line.strip())
        for i, line in enumerate(lines)
        if i not in read and line.strip(" \t;,|")
    ]
    places = [index + 1 for index in layout.numeric]
    return Table(headers, places, np.array([values[i] for i in kept]), skipped, separator, decimal)


def _numberlike(cell: str) -> bool:
    """A quick test, for every cell of a long table."""
    return cell[-1:].isdigit() and not cell.strip("+-.,0123456789eE '")


def _widened(layout: Layout, rows: list[list[str]], separator: str) -> Layout:
    """Takes in the columns that are named but seldom filled, which a sample can miss."""
    first = next(
        (
            i
            for i, row in enumerate(rows)
            if len(row) > layout.numeric[0]
            and all(looks_numeric(c) or not c for j, c in enumerate(row) if j in layout.numeric)
            and any(map(looks_numeric, row))
        ),
        0,
    )
    named = max(map(len, rows[max(first - 3, 0) : first]), default=0)
    if separator == " " or named > MOST_COLUMNS:
        return layout
    width = max(layout.width, named)
    numeric = list(layout.numeric)
    for index in sorted(set(range(width)) - set(numeric)):
        cells = [row[index] for row in rows[first:] if index < len(row) and row[index]][:50]
        numeric += [index] * (2 * sum(map(looks_numeric, cells)) > len(cells))
    return Layout(sorted(numeric), width)


def _check_commas(separator: str, lines: list[str], rows: list[list[str]], kept: list[int]) -> None:
    """Decimal commas between commas split each number in two, which only the header can reveal."""
    above = next((rows[i] for i in range(kept[0] - 1, -1, -1) if rows[i]), [])
    widths = {len(rows[i]) for i in kept[:200]}
    whole = not any("." in lines[i] or '"' in lines[i] for i in kept[:200])
    if separator == "," and whole and 1 < len(above) < max(widths):
        raise ChaslesError(
            "Line {line} has more cells than the header: commas seem to be both the separator and "
            "the decimal mark. Save the table with semicolons or tabs.",
            line=next(i for i in kept if len(rows[i]) == max(widths)) + 1,
        )
