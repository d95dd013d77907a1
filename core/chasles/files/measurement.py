"""Reads and writes `[measurement]`."""

import io
import re
from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from chasles.arrays import Array
from chasles.errors import ChaslesError
from chasles.files.section import Section
from chasles.model.column import Column
from chasles.model.formulas import Scope
from chasles.model.measurement import Measurement, unit_value
from chasles.model.units import TIME, Dimension, describe

_DATA = re.compile(r"^data = '''\n([^']*)'''", re.MULTILINE)
FOLDED_DATA = "…"


def folded_data(text: str) -> tuple[str, str]:
    """The text with its measured numbers left out, and those numbers."""
    if not (match := _DATA.search(text)):
        return text, ""
    return f'{text[: match.start()]}data = "{FOLDED_DATA}"{text[match.end() :]}', match[1]


def unfolded_data(text: str, data: str) -> str:
    return text.replace(f'data = "{FOLDED_DATA}"', f"data = '''\n{data}'''", 1) if data else text


def data_text(values: Array) -> str:
    row = " ".join(["%.15g"] * values.shape[1]) + "\n"
    return "".join(row % tuple(numbers) for numbers in values.tolist())


@lru_cache(maxsize=2)
def data_values(text: str) -> Array:
    try:
        values = np.loadtxt(io.StringIO(text if text.strip() else "-"), ndmin=2)
    except ValueError:
        raise ChaslesError("Rows of numbers, all of one length, are needed here.") from None
    values[~np.isfinite(values)] = np.nan
    return values


def unit_factor(unit: str, dimension: Dimension) -> float:
    """With no unit, the numbers are read like bare numbers in a file."""
    found = unit_value(unit)
    if found is None:
        return Scope().quantity(1, dimension)
    if not found[1].fits(dimension):
        raise ChaslesError(
            "This is {found}, but {needed} is needed.",
            found=describe(found[1]),
            needed=describe(dimension),
        )
    return found[0]


def read_measurement(top: Section, columns: Mapping[str, Column]) -> Measurement | None:
    if "measurement" not in top:
        return None
    section = top.section("measurement").only("name", "shift", "columns", "data")
    entries = section.sections("columns")
    with section.blame("data"):
        values = data_values(section.text("data"))
        if values.shape[1] != len(entries):
            raise ChaslesError(
                "Each row needs {count} numbers, one for each column.", count=len(entries)
            )
    mapped = {}
    for entry, numbers in zip(entries, values.T, strict=True):
        if "as" in entry.only("name", "unit", "as", "reversed", "offset"):
            column = columns[entry.choice("as", columns)]
            with entry.blame("as"):
                if column.name in mapped:
                    raise ChaslesError("Two measured columns stand for {name}.", name=column.name)
            try:
                factor = unit_factor(entry.text("unit", ""), column.dimension)
            except ChaslesError as error:
                raise error.about(entry.text("name", column.name)).at(
                    (*entry.place, "unit")
                ) from None
            sign = -1 if entry.flag("reversed", False) else 1
            mapped[column.name] = sign * factor * numbers + entry.quantity(
                "offset", column.dimension, 0.0
            )
    return Measurement(section.text("name", ""), mapped, section.quantity("shift", TIME, 0.0))
