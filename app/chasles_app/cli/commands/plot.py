from argparse import Namespace
from dataclasses import replace
from pathlib import Path

import numpy as np

from chasles.drawing.dxf import dxf_text
from chasles.errors import ChaslesError, Message
from chasles.files.text import write_bytes
from chasles.results.curves import Curves
from chasles.results.tables import table_columns
from chasles.studies.notes import column_notes
from chasles_app.cli import options as chosen
from chasles_app.shell.launch import headless_application, print_message

_ENDINGS = (".png", ".svg", ".pdf", ".dxf")


def run(options: Namespace) -> int:
    case = chosen.chosen_run(options)
    display = chosen.chosen_display(case.mechanism, options)
    if case.mechanism.is_structure:
        unused = {"columns": options.columns, "against": options.against}
        chosen.refuse_unused(Message("a structure"), **unused, **chosen.range_options(options))
        display = replace(display, plots=(), against_time=False)
    if names := chosen.chosen_columns(case.mechanism, options):
        display = replace(display, plots=tuple((name,) for name in names))
    if options.against:
        display = replace(display, against_time=options.against == "time")
    if display.against_time and not (case.speed or case.acceleration):
        raise ChaslesError("There is no time axis at zero speed.")
    display = replace(display, step=chosen.chosen_step(case, options) or display.step)
    start = chosen.chosen_start(case, options)
    if options.at is not None:
        start = chosen.input_value(case, "--at", options.at)
        case.checked_motion(np.array([start]))
        case = case.lasting(start)
    curves = Curves.of(case, display, start)
    if options.first is not None or options.last is not None:
        inputs = chosen.chosen_inputs(case, options)
        case.checked_motion(inputs)
        if len(inputs) < 2:
            raise ChaslesError("--from and --to must differ.")
        case = case.lasting(float(inputs.max()))
        curves = Curves(case, (float(inputs[0]), float(inputs[-1])), display.step)

    ending = Path(options.output).suffix.lower()
    if ending not in _ENDINGS:
        raise ChaslesError("The file's name must end in one of: {endings}.", endings=_ENDINGS)
    if ending == ".dxf":
        unused = {"columns": options.columns, "against": options.against, "size": options.size}
        chosen.refuse_unused("DXF", **unused, style=options.style, **chosen.range_options(options))
        write_bytes(Path(options.output), dxf_text(case, start, display.traces).encode())
        return 0
    plotted = [name for plot in display.plots for name in plot]
    table_columns(case, curves.motion, plotted, si=True)  # refuses a column that has no values
    headless_application(options.language)
    for note in column_notes(case, curves.motion, plotted):
        print_message(note, options.language)
    from chasles_app.export.files import save_figure
    from chasles_app.render.figure import motion_figure

    figure = motion_figure(
        chosen.chosen_scene(case, options, display), curves, start, options.content
    )
    save_figure(figure, Path(options.output), chosen.chosen_size(options))
    return 0
