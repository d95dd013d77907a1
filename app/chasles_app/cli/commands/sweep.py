import re
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

import numpy as np

from chasles.errors import ChaslesError, Message
from chasles.files.parameters import parameter_named, swept_parameters
from chasles.files.section import one_of
from chasles.files.table import TableColumn
from chasles.model.column_notes import naming_notes
from chasles.model.display import MERITS, Study
from chasles.model.units import format_quantity
from chasles.results.run import MOST_SAMPLES, Run
from chasles.results.tables import table_column, table_columns
from chasles.studies.sweep import Member, merit_notes, merit_table, merits, sweep
from chasles_app.cli import options as chosen
from chasles_app.shell.launch import headless_application, print_message


def run(options: Namespace) -> int:
    case = chosen.chosen_run(options)
    names = chosen.chosen_columns(case.mechanism, options)
    plotted = chosen.plotted_columns(case.mechanism, options)
    if options.range is None:
        study = _file_study(case, options, names)
    elif names or plotted:
        study = _study(case, options, (names or plotted[-1:])[0])
    else:
        raise ChaslesError("This file plots nothing, so choose the columns with --columns.")
    wants_merits = options.merit or options.range is None
    drawn = Path(options.output or "").suffix.lower() in (".png", ".svg", ".pdf")
    if drawn or wants_merits:
        context = Message("figures of merit, which are over a whole cycle")
        chosen.refuse_unused(context, **chosen.range_options(options))
        if names and len(names) > 1:
            raise ChaslesError("Figures of merit are about one column: give only one.")
    members = list(sweep(case, study))
    if problem := next((member.problem for member in members if member.problem), None):
        raise problem
    notes, outlines = [], [member.outline for member in members]
    if drawn:
        notes = merit_notes(case, study, outlines, _draw(case, study, members, options))
    elif wants_merits:
        figures = [merits(m.run, study.column, study.merits) for m in members if m.run]
        values = [member.value for member in members]
        chosen.print_table(merit_table(case, study, values, figures, options.si), options)
        if not names:
            notes.append(Message("These figures are about {name}.", name=study.column))
        notes += merit_notes(case, study, outlines, figures)
    else:
        names = list(dict.fromkeys([case.mechanism.input.variable, *(names or ["t", *plotted])]))
        chosen.print_table(_rows(study, members, names, options), options)
        if case.mechanism.is_timed:
            notes = [m.run.describe_end() for m in members if m.run and not m.outline[1]][:3]
    shown = [study.column] if drawn or wants_merits else names or []
    for note in naming_notes(case.mechanism, shown) + notes:
        print_message(note, options.language)
    return 0


def _study(case: Run, options: Namespace, column: str) -> Study:
    name, equals, span = options.range.partition("=")
    if not equals or span.count(":") != 2:
        raise ChaslesError(
            "{option} takes {form}, not '{text}'.",
            option="sweep",
            form="NAME=FROM:TO:STEP",
            text=options.range,
        )
    swept = swept_parameters(case.mechanism, case.speed)
    parameter = swept.get(name.strip()) or parameter_named(case.mechanism, name)
    first, last, step = (
        chosen.quantity(case.mechanism, name, text, parameter.dimension) for text in span.split(":")
    )
    return Study(parameter.name, first, last, step, column, _merits(options) or ("peak",))


def _merits(options: Namespace) -> tuple[str, ...]:
    names = re.split(r"[,;]", options.merit) if options.merit else []
    return tuple(one_of(name, MERITS) for name in names)


def _file_study(case: Run, options: Namespace, names: list[str] | None) -> Study:
    if not (study := chosen.chosen_display(case.mechanism, options).study):
        raise ChaslesError("Give a range as NAME=FROM:TO:STEP, or a --preset that has a study.")
    column = names[0] if names else study.column
    return replace(study, column=column, merits=_merits(options) or study.merits)


def _rows(
    study: Study, members: list[Member], names: list[str], options: Namespace
) -> list[TableColumn]:
    """One block of rows for each value, over that value's own cycle."""
    blocks, count = [], 0
    for value, case in ((member.value, member.run) for member in members if member.run):
        dimension = swept_parameters(case.mechanism, case.speed)[study.parameter].dimension
        inputs = chosen.chosen_inputs(case, options)
        if (count := count + len(inputs)) > MOST_SAMPLES:
            raise ChaslesError(
                "That is more than {limit} samples: take a larger step.", limit=MOST_SAMPLES
            )
        try:
            motion = case.checked_motion(inputs)
        except ChaslesError as error:
            raise error.about(f"{study.parameter} = {format_quantity(value, dimension)}") from None
        lead = table_column(study.parameter, dimension, np.full(len(inputs), value), options.si)
        blocks.append([lead, *table_columns(case, motion, names, options.si)])
    return [
        TableColumn(parts[0].name, parts[0].unit, np.concatenate([part.values for part in parts]))
        for parts in zip(*blocks, strict=True)
    ]


def _draw(case: Run, study: Study, members: list[Member], options: Namespace) -> list[list[float]]:
    headless_application(options.language)
    from chasles_app.export.files import save_figure
    from chasles_app.render.charts.study import CurveFamily
    from chasles_app.render.figure import study_figure

    family = CurveFamily(chosen.chosen_scene(case, options), study)
    for member in members:
        family.add(member)
    save_figure(study_figure(family), Path(options.output))
    return family.figures
