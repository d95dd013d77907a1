"""The names and units of a table's columns, from the lines above its numbers."""

import re
from dataclasses import dataclass

from chasles.errors import ChaslesError
from chasles.lab.numbers import looks_numeric
from chasles.lab.rows import split
from chasles.model.measurement import unit_value

_BRACKETED = re.compile(r"[(\[]\s*(.*?)\s*[)\]]")
_NAME_WITH_UNIT = re.compile(r"(.+?)\s*[(\[]\s*(?:en |in )?([^()\[\]]*?)\s*[)\]]")
_NAME_THEN_UNIT = re.compile(r"(.+?)(?:\s*/\s*|_| en | in |, | )(\S+)")


@dataclass(frozen=True)
class Header:
    name: str
    unit: str = ""
    aliases: tuple[str, ...] = ()
    """Other ways to ask for it: as it was written, or with the row above."""


def is_unit(text: str) -> bool:
    try:
        return not text[:1].isdigit() and unit_value(text) is not None
    except ChaslesError:
        return False


def _header_cells(line: str, separator: str, model: str) -> list[str]:
    line = re.sub(r"^\s*(#|//)", lambda mark: " " * len(mark[0]), line)
    if separator != " ":
        return split(line, separator)
    columns = [match.span() for match in re.finditer(r"\S+", model)]
    ways = (
        split(line, " "),
        re.split(r"\s{2,}|\t", line.strip()),
        re.findall(r"\S+(?: ?[(\[][^)\]]*[)\]])?", line),
    )
    if cells := next((cells for cells in ways if len(cells) == len(columns)), None):
        return cells
    # Words go to the column that they stand over.
    cells = [""] * len(columns)
    for word in re.finditer(r"\S+(?: [^\s(\[]+(?=\s\s|$))?", line):
        centre = sum(word.span()) / 2
        index = min(
            range(len(columns)), key=lambda i: max(columns[i][0] - centre, centre - columns[i][1])
        )
        cells[index] = f"{cells[index]} {word[0]}".strip()
    return cells if "  " in line.strip() else []


def read_headers(
    above: list[str], separator: str, model: str, numeric: list[int]
) -> tuple[list[Header], list[int]]:
    """The headers of these columns, and which of the lines `above` gave them."""
    rows: list[tuple[int, list[str]]] = []
    for index in range(len(above) - 1, max(len(above) - 9, -1), -1):
        if re.search(r"[\w°%]", above[index]):
            cells = _header_cells(above[index], separator, model)
            cells = [cells[i] if i < len(cells) else "" for i in numeric]
            # A first row of data with a note in one cell is no header.
            if not sum(looks_numeric(c) and c != "1" for c in cells) >= max(len(cells) - 1, 1):
                rows.append((index, cells))
    used = []
    units = names = groups = [""] * len(numeric)

    def names_enough(cells: list[str]) -> bool:
        words = sum(bool(cell) and not looks_numeric(cell) for cell in cells)
        return words >= max(min(2, len(cells)), len(cells) / 2) and not cells[0].endswith(
            (":", "=")
        )

    if rows and any(rows[0][1]):
        filled = [cell for cell in rows[0][1] if cell not in ("", "-")]
        bracketed = all(map(_BRACKETED.fullmatch, filled))
        named = len(rows) > 1 and names_enough(rows[1][1])
        if bracketed or (named and 2 * sum(map(is_unit, filled)) >= len(filled)):
            used.append(rows[0][0])
            units = [_BRACKETED.sub(r"\1", cell).strip("-") for cell in rows.pop(0)[1]]
    if rows and names_enough(rows[0][1]):
        used.append(rows[0][0])
        names = rows.pop(0)[1]
        if (
            rows
            and rows[0][0] == used[-1] - 1
            and (any(rows[0][1][1:]) and not any(map(looks_numeric, rows[0][1])))
        ):
            used.append(rows[0][0])
            groups = [
                next((cell for cell in rows[0][1][: i + 1][::-1] if cell), "")
                for i in range(len(numeric))
            ]
    headers = list(map(_header, names, units, groups, (place + 1 for place in numeric)))
    return _distinct(headers, numeric), used


def _header(written: str, unit: str, group: str, number: int) -> Header:
    name = written or group or str(number)
    if (not unit and (match := _NAME_WITH_UNIT.fullmatch(name))) or (
        not unit
        and (match := _NAME_THEN_UNIT.fullmatch(name))
        and is_unit(match[2])
        and (len(match[2]) > 1 or match[2] in "sm°")
    ):
        name, unit = match.groups()
    elif not unit and (match := _NAME_WITH_UNIT.fullmatch(group)):
        group, unit = match.groups()
    aliases = f"{group} {name}".strip(), written, group, f"{name} ({unit})", f"{name}({unit})"
    return Header(name, "" if unit == "1" else unit, tuple(filter(None, aliases)))


def _distinct(headers: list[Header], numeric: list[int]) -> list[Header]:
    result = []
    for header, place in zip(headers, numeric, strict=True):
        twins = [other for other in headers if other.name == header.name]
        name = header.aliases[0] if len(twins) > 1 else header.name
        if sum(other.aliases[0] == header.aliases[0] for other in twins) > 1:
            name = f"{name} #{place + 1}"
        result.append(Header(name, header.unit, (*header.aliases, header.name)))
    return result
