import json
import math
import re
from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import Any

from chasles.errors import ChaslesError, Message
from chasles.files.measurement import unit_factor, unit_note
from chasles.lab.comparison import Comparison, Gap, likely_shift
from chasles.lab.fit import Fit, fit
from chasles.lab.table import Table, open_table
from chasles.model.column_notes import naming_notes
from chasles.model.columns import column_named, columns_of
from chasles.model.measurement import Measurement
from chasles.model.units import TIME
from chasles.results.run import Run
from chasles_app.cli import options as chosen
from chasles_app.shell.launch import headless_application, print_message, use_language

_PAIRS = re.compile(r"(=-?\w+),(?=.+=)")
SEPARATORS = {"tab": "\t", "semicolon": ";", "comma": ",", "space": " "}
_JSON_KEYS = ("skipped_lines", "notes", "fit", "converged")
DECIMALS = {"point": ".", "comma": ","}


def run(options: Namespace) -> int:
    if options.output:
        # First, so that a missing library is reported before a long fit.
        headless_application(options.language)
    case, path = chosen.chosen_run(options), Path(options.data)
    table, notes = _opened(path, options)
    measurement = Measurement(path.name, _mapped(case, table, options, notes))
    origin = None if options.first is None else chosen.input_value(case, "--from", options.first)
    comparison = Comparison.of(case, measurement, origin)
    if not comparison.names:
        raise ChaslesError("Map a column to compare, besides the time and the input.")
    _check_options(comparison, options)
    if options.shift is None:
        shift, note = likely_shift(comparison)
        notes += filter(None, [note])
    else:
        shift = chosen.quantity(case.mechanism, "--shift", options.shift, TIME)
    comparison = replace(comparison, measurement=replace(measurement, shift=shift))
    notes += naming_notes(case.mechanism, measurement.columns)
    for note in notes:  # first, as they may explain a failure
        print_message(note, options.language)
    result = (
        fit(comparison, [name.strip() for name in options.fit.split(",")])
        if options.fit
        else Fit(comparison, [], [])
    )
    gaps = result.comparison.gaps()
    if empty := [name for name, gap in gaps.items() if not gap.count]:
        raise ChaslesError(
            "No row of {names} can be compared: the inputs are unreachable, or the cells empty.",
            names=empty,
        )
    findings = result.comparison.notes() + result.warnings
    if options.output:
        _draw(result, gaps, options)
    for note in findings:
        print_message(note, options.language)
    print(
        json.dumps(_summary(result, gaps, table, notes + findings), indent=2)
        if options.json
        else _text(result, gaps, options)
    )
    return 0


def _opened(path: Path, options: Namespace) -> tuple[Table, list[Message]]:
    separator, decimal = SEPARATORS.get(options.separator, ""), DECIMALS.get(options.decimal, "")
    sheet = options.sheet
    table = open_table(path, separator, decimal, sheet or "")
    if not table.sheet:
        chosen.refuse_unused(Message("a file that is no workbook"), sheet=sheet)
    notes = []
    if table.other_sheets and not sheet:
        notes.append(
            Message(
                "Sheet '{name}' is read. --sheet chooses another: {names}.",
                name=table.sheet,
                names=table.other_sheets,
            )
        )
    return table, [*notes, *filter(None, [table.skipped_note])]


def _check_options(comparison: Comparison, options: Namespace) -> None:
    if comparison.times is None:
        chosen.refuse_unused(Message("a table with no time"), shift=options.shift)
    if comparison.has_input and not (comparison.run.acceleration and comparison.times is None):
        chosen.refuse_unused(Message("a table that gives the input"), **{"from": options.first})
    if options.json and (taken := [name for name in comparison.names if name in _JSON_KEYS]):
        raise ChaslesError(
            "The JSON has a key '{name}' of its own: rename that output.", name=taken[0]
        )


def _mapped(case: Run, table: Table, options: Namespace, notes: list[Message]) -> dict[str, Any]:
    def by_column(option: str, texts: list[str]) -> dict[int, str]:
        pairs = (chosen.assignment(text, option, "THEIRS=VALUE") for text in texts)
        return {table.index(name): value for name, value in pairs}

    units = by_column("--unit", options.unit)
    offsets = by_column("--offset", options.offset)
    columns = {}
    # `a=t,b=x` is two pairs, but `x,cm=t` and `a=b=t` name one column each.
    pairs = [pair for text in options.map for pair in _PAIRS.sub("\\1\n", text).split("\n")]
    for text in pairs:
        theirs, ours = chosen.assignment(text, "--map", "THEIRS=OURS")
        column = column_named(columns_of(case.mechanism), ours.lstrip("-"))
        index = table.index(theirs)
        if column.name in columns:
            raise ChaslesError("Two measured columns stand for {name}.", name=column.name)
        unit = units.get(index, table.headers[index].unit)
        try:
            factor = unit_factor(unit, column.dimension)
        except ChaslesError as error:
            raise ChaslesError(
                '{name}: {problem} Set it with --unit "{name}=...".',
                name=theirs,
                problem=error.message,
            ) from None
        notes += filter(None, [unit_note(theirs, unit, column.dimension)])
        offset = chosen.quantity(
            case.mechanism, "--offset", offsets.get(index, "0"), column.dimension
        )
        columns[column.name] = (-1 if ours[0] == "-" else 1) * factor * table.values[
            :, index
        ] + offset
    return columns


def _summary(
    result: Fit, gaps: dict[str, Gap], table: Table, notes: list[Message]
) -> dict[str, Any]:
    summary: dict[str, Any] = {
        name: {"rms": gap.rms, "max": gap.largest, "count": gap.count} for name, gap in gaps.items()
    }
    more: dict[str, Any] = {
        "skipped_lines": [line for line, _ in table.skipped],
        "notes": list(map(str, notes)),
    }
    if result.estimates:
        more["converged"] = result.converged
        more["fit"] = {
            e.name: {"value": e.value, "error": e.error if math.isfinite(e.error) else None}
            for e in result.estimates
        }
    return summary | more


def _text(result: Fit, gaps: dict[str, Gap], options: Namespace) -> str:
    use_language(options.language)
    from chasles_app.render.comparison_text import estimate_text, gap_text

    mechanism = result.comparison.run.mechanism
    return "\n".join(
        [
            *map(estimate_text, result.estimates),
            *(gap_text(mechanism, *item) for item in gaps.items()),
        ]
    )


def _draw(result: Fit, gaps: dict[str, Gap], options: Namespace) -> None:
    from chasles_app.export.files import save_figure
    from chasles_app.render.comparison import comparison_figure

    case = result.comparison.run
    figure = comparison_figure(
        chosen.chosen_scene(case, options),
        result.comparison,
        gaps,
        result.comparison.times is not None,
    )
    save_figure(figure, Path(options.output))
