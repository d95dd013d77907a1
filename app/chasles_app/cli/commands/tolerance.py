from argparse import Namespace
from pathlib import Path
from typing import Any

import numpy as np

from chasles.arrays import Array
from chasles.design.report import Report
from chasles.design.variation import Variation, tolerances_of
from chasles.errors import ChaslesError, Message
from chasles.files.parameters import parameter_named
from chasles.files.table import write_csv
from chasles.results.run import Run
from chasles_app.cli import options as chosen
from chasles_app.cli.design_output import aligned, json_text, print_notes
from chasles_app.render.design_text import band_rows, share_rows
from chasles_app.shell.launch import headless_application
from chasles_app.widgets.language import install_language, tr


def run(options: Namespace) -> int:
    case, ending = chosen.chosen_run(options), Path(options.output or "").suffix.lower()
    plotted = chosen.plotted_columns(case.mechanism, options)
    if not (
        names := list(dict.fromkeys(chosen.chosen_columns(case.mechanism, options) or plotted))
    ):
        raise ChaslesError("This file plots nothing, so choose the columns with --columns.")
    if options.monte_carlo is None:
        context = Message("no --monte-carlo")
        chosen.refuse_unused(context, seed=options.seed, distribution=options.distribution)
    inputs = case.usual_inputs(chosen.chosen_start(case, options) if options.preset else None)
    if options.at is not None:
        inputs = np.array([chosen.input_value(case, "--at", options.at)])
    if options.output and ending != ".csv" and len(inputs) == 1:
        raise ChaslesError("One pose has no band to draw: write a .csv file.")
    report = Report.of(Variation(case, names, inputs, _tolerances(case, options)))
    if options.monte_carlo is not None:
        settings = options.monte_carlo, options.seed or 0, options.distribution or "normal"
        report = report.with_monte_carlo(*settings)
    if ending == ".csv":
        write_csv(Path(options.output), report.table(si=False), full_precision=False, french=False)
    elif options.output:
        _draw(report, options)
    install_language(options.language)
    if options.json:
        print(json_text({name: _summary(report, index) for index, name in enumerate(names)}))
    else:
        print("\n\n".join(_text(report, index) for index in range(len(names))))
    print_notes(report.notes, options)
    return 0


def _tolerances(case: Run, options: Namespace) -> dict[str, float]:
    tolerances = tolerances_of(case.mechanism)
    for text in options.tolerance:
        name, value = chosen.assignment(text, "--tolerance", "NAME=Q")
        parameter = parameter_named(case.mechanism, name)
        size = chosen.quantity(case.mechanism, name, value.lstrip("±"), parameter.dimension)
        if size < 0:
            raise ChaslesError("A tolerance means ±, so it cannot be negative.").about(name)
        tolerances[parameter.name] = size
    return {name: size for name, size in tolerances.items() if size}


def _draw(report: Report, options: Namespace) -> None:
    headless_application(options.language)
    from chasles_app.export.files import save_figure
    from chasles_app.render.tolerance_figure import tolerance_figure

    scene = chosen.chosen_scene(report.variation.run, options)
    save_figure(tolerance_figure(scene, report), Path(options.output))


def _summary(report: Report, index: int) -> dict[str, Any]:
    band, spread = report.bands[index], report.spread

    def listed(values: Array) -> Any:
        return values.tolist() if len(values) > 1 else values.item()

    summary = {
        "input": listed(report.variation.inputs),
        "nominal": listed(band.nominal),
        "worst_case": listed(band.worst_case),
        "rss": listed(band.rss),
        "sensitivities": dict(zip(band.names, map(listed, band.sensitivities), strict=True)),
        "shares": band.shares(band.widest),
        "misleading": listed(report.misleading[index]),
    }
    if spread:
        figures = ("mean", "deviation", "lowest", "highest")
        summary["monte_carlo"] = {"count": spread.count, "unassembled": spread.unassembled} | {
            name: listed(getattr(spread, name)[index]) for name in figures
        }
    return summary


def _text(report: Report, index: int) -> str:
    band, variation = report.bands[index], report.variation
    title, run = band.column, variation.run
    if len(variation.inputs) > 1:
        title = tr(
            "{column}, where its band is widest: {input} = {value}",
            column=band.column,
            input=run.mechanism.input.variable,
            value=run.format_input(float(variation.inputs[band.widest])),
        )
    shares = [
        ["", tr("Tolerance"), tr("Effect"), tr("Share")],
        *share_rows(report, index, band.widest),
    ]
    return "\n".join([title, aligned(band_rows(report, index, band.widest)), aligned(shares)])
