"""Writes columns of numbers as CSV."""

import csv
import io
from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from chasles.arrays import Array
from chasles.files.text import replacing
from chasles.model.units import Unit

_CELLS_AT_ONCE = 30_000


@dataclass(frozen=True)
class TableColumn:
    name: str
    unit: Unit
    values: Array
    """In SI."""

    @property
    def header(self) -> str:
        text = f"{self.name} ({self.unit.name or '1'})"
        # A spreadsheet would run a cell that starts like a formula.
        return "'" + text if text[0] in "=+-@\t\r" else text


def csv_chunks(
    columns: Sequence[TableColumn], *, full_precision: bool = False, french: bool = False
) -> Iterator[str]:
    """One header row, then the values; a gap is an empty cell, or `nan` at full precision.

    `french` gives what French Excel opens by double click: a byte-order mark, semicolons and
    decimal commas.
    """
    separator, end = (";", "\r\n") if french else (",", "\n")
    header = io.StringIO()
    csv.writer(header, delimiter=separator, lineterminator=end).writerow(c.header for c in columns)
    yield "\ufeff" * french + header.getvalue()
    row_format = separator.join(["%r" if full_precision else "%.12g"] * len(columns)) + end
    rows = _CELLS_AT_ONCE // len(columns) + 1
    for start in range(0, len(columns[0].values), rows):
        block = np.column_stack(
            [c.values[start : start + rows] / c.unit.factor + 0.0 for c in columns]
        )
        block[~np.isfinite(block)] = np.nan
        text = "".join(row_format % tuple(row) for row in block.tolist())
        if french or not full_precision:
            # A row with one empty cell would read as no row at all.
            text = text.replace("nan", '""' if len(columns) == 1 else "")
        yield text.replace(".", ",") if french else text


def csv_writing(
    path: Path, columns: Sequence[TableColumn], *, full_precision: bool, french: bool
) -> Generator[float, None, None]:
    """Yields the share that is written. Closed before its end, it leaves no file."""
    cells = len(columns) * len(columns[0].values)
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8", newline="") as stream:
        chunks = csv_chunks(columns, full_precision=full_precision, french=french)
        for count, chunk in enumerate(chunks):
            stream.write(chunk)
            yield min(count * _CELLS_AT_ONCE / max(cells, 1), 1)


def write_csv(
    path: Path,
    columns: Sequence[TableColumn],
    *,
    full_precision: bool = False,
    french: bool = False,
) -> None:
    for _ in csv_writing(path, columns, full_precision=full_precision, french=french):
        pass
