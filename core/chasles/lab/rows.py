"""Splits a text into cells, and finds which of its lines are the data."""

import csv
import re
from collections import Counter
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from chasles.lab.numbers import MISSING, looks_numeric, parsed

SEPARATORS = ("\t", ";", ",", "|", " ")
"""A space stands for any run of blanks."""
_SAMPLED_LINES = 400


def split(line: str, separator: str) -> list[str]:
    if separator == " ":
        cells = (
            [cell.strip('"') for cell in re.findall(r'"[^"]*"|\S+', line)]
            if '"' in line
            else line.split()
        )
    elif '"' in line and len(line) < 100_000:
        cells = [
            cell.strip()
            for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        ]
    else:
        cells = [cell.strip() for cell in line.split(separator)]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def sampled(lines: list[str]) -> list[str]:
    filled = [line for line in lines if line.strip()]
    return filled[:: len(filled) // _SAMPLED_LINES + 1]


def find_separator(lines: list[str]) -> str:
    """The one that leaves the most lines made of numbers, with nothing unreadable between them."""

    def score(separator: str) -> float:
        total = 0.0
        for line in lines:
            cells = [cell for cell in split(line, separator) if cell.lower() not in MISSING]
            numbers = sum(map(looks_numeric, cells))
            if numbers and (separator in line.strip(" ") or separator == " "):
                total += numbers / len(cells) * (1 if numbers > 1 else 0.4)
        return total

    scores = {separator: score(separator) for separator in SEPARATORS}
    # Tabs and semicolons are never part of a number, so they win unless they are rare.
    return next(
        s for s in SEPARATORS if scores[s] >= (0.4 if s in "\t;|" else 0.999) * max(scores.values())
    )


@dataclass(frozen=True)
class Layout:
    numeric: list[int]
    """The columns that hold numbers."""
    width: int

    @classmethod
    def of(cls, rows: list[list[str]]) -> "Layout":
        flags = [list(map(looks_numeric, row)) for row in rows]
        counts = Counter(sum(row) for row in flags if any(row))
        # A preamble may be longer than the data, but its lines seldom hold two numbers.
        usual = max(
            counts,
            key=lambda count: (count > 1 and counts[count] > 1, counts[count], count),
            default=1,
        )
        typical = [
            (row, marks)
            for row, marks in zip(rows, flags, strict=True)
            if sum(marks) >= max(usual - 1, min(usual, 2))
        ]
        numbers = Counter(i for _, marks in typical for i, mark in enumerate(marks) if mark)
        words = Counter(
            i
            for row, marks in typical
            for i, mark in enumerate(marks)
            if not mark and row[i].lower() not in MISSING
        )
        widths = Counter(len(row) for row, _ in typical)
        width = max(
            (w for w, count in widths.items() if count >= max(0.1 * len(typical), 2)),
            default=max(widths, default=0),
        )
        return cls(sorted(i for i in numbers if numbers[i] > words[i] and i < width), width)


def realigned(line: str, model: str) -> list[str]:
    """The cells of a short line, under those of a full one. Empty if they do not line up."""
    columns = [match.span() for match in re.finditer(r"\S+", model)]
    cells = [""] * len(columns)
    for word in re.finditer(r"\S+", line):
        under = [
            i
            for i, (start, end) in enumerate(columns)
            if word.start() == start or word.end() == end
        ]
        if len(under) != 1 or cells[under[0]]:
            return []
        cells[under[0]] = word[0]
    return cells


def values_of(cells: list[str], layout: Layout, decimal: str) -> list[float] | None:
    """None unless the row is data."""
    if len(cells) > layout.width:
        return None
    own = [cells[index] if index < len(cells) else "" for index in layout.numeric]
    values = [parsed(cell, decimal) for cell in own]
    if sum(values) != sum(values):  # NaN: a cell that is empty, or no number
        gaps = [cell for cell, value in zip(own, values, strict=True) if value != value]
        if len(gaps) == len(own) or any(cell.lower() not in MISSING for cell in gaps):
            return None
    return values


def main_block(rows: list[list[float] | None]) -> list[int]:
    """The longest run of data lines, with the runs that carry on from it past an interruption."""
    runs = [
        [i for i, _ in group]
        for is_data, group in groupby(enumerate(rows), lambda each: each[1] is not None)
        if is_data
    ]
    if not runs:
        return []

    def first_column(run: list[int]) -> list[float]:
        return [row[0] for index in run if (row := rows[index]) and row[0] == row[0]]

    middle = max(range(len(runs)), key=lambda index: len(runs[index]))
    steps = np.diff(first_column(runs[middle]))
    trend = 1 if (steps >= 0).all() else -1 if (steps <= 0).all() else 0
    kept = {middle: runs[middle]}
    for way, indices in ((1, range(middle + 1, len(runs))), (-1, range(middle - 1, -1, -1))):
        edge = runs[middle]
        for index in indices:
            run, ends, own = (
                runs[index],
                first_column(edge)[::way],
                first_column(runs[index])[::way],
            )
            lines_between = (run[0] - edge[-1] if way > 0 else edge[0] - run[-1]) - 1
            carries_on = len(run) > 2 or lines_between == 1
            if trend and ends and own:
                jump, usual = (
                    (own[0] - ends[-1]) * trend * way,
                    float(np.abs(steps).max(initial=0)) or np.inf,
                )
                carries_on = jump > 0 and (len(run) > 2 or jump <= 3 * usual * (lines_between + 1))
            if carries_on and (
                len(run) > 2 or not np.isnan(rows[run[0]] or []).any() or lines_between == 1
            ):
                kept[index] = edge = run
    return [line for index in sorted(kept) for line in kept[index]]
