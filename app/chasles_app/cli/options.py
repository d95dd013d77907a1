"""Turns the options that commands share into a run and its samples."""

import re
import sys
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from chasles.arrays import Array
from chasles.errors import ChaslesError, Message
from chasles.files.drives import speed_unit_in
from chasles.files.library import built_in_names, located, mechanism_text, open_mechanism
from chasles.files.presentation import presentation_of
from chasles.files.reader import with_parameters
from chasles.files.table import TableColumn, csv_chunks, write_csv
from chasles.kinematics.reach import Arc
from chasles.model.columns import column_named, columns_of
from chasles.model.display import Display, Preset
from chasles.model.mechanism import Mechanism
from chasles.model.units import TIME, Dimension
from chasles.results.growing import beginning
from chasles.results.run import Run, stepped
from chasles_app.cli.presets import preset_named
from chasles_app.render.scene import Scene

_NOT_CSV = (".xlsx", ".xls", ".ods", ".json", ".toml", ".png", ".svg", ".pdf", ".jpg")


def assignment(text: str, option: str, form: str) -> tuple[str, str]:
    name, equals, value = text.rpartition("=")
    if not (equals and name.strip() and value.strip()):
        raise ChaslesError(
            "{option} takes {form}, not '{text}'.", option=option, form=form, text=text
        )
    return name.strip(), value.strip()


def chosen_preset(mechanism: Mechanism, options: Namespace) -> Preset | None:
    if options.preset is None:
        return None
    return preset_named(options.preset, presentation_of(mechanism.original or mechanism).presets)


def _run_of_file(options: Namespace) -> Run:
    """With its preset, and then the parameters that are set."""
    changes = dict(assignment(text, "--set", "NAME=VALUE") for text in options.set)
    mechanism = open_mechanism(options.mechanism or built_in_names()[0])
    if not (preset := chosen_preset(mechanism, options)):
        return Run.of(with_parameters(mechanism, changes))
    run = Scene.of(mechanism).with_preset(preset).run
    mechanism = with_parameters(run.mechanism, changes)
    drive = mechanism.input
    # A parameter that the file's speed depends on sets the speed too.
    speed = run.speed if drive.speed == run.mechanism.input.speed else drive.speed
    return replace(run, mechanism=mechanism, speed=speed, acceleration=drive.acceleration)


def chosen_mechanism(options: Namespace) -> Mechanism:
    return _run_of_file(options).mechanism


def chosen_run(options: Namespace, *, needs_a_motion: bool = True) -> Run:
    name, run = options.mechanism or built_in_names()[0], _run_of_file(options)
    if run.mechanism.input.dimension == TIME:
        context = Message("a file whose rows are times: change its laws, or their parameters")
        refuse_unused(context, speed=options.speed, acceleration=options.acceleration)
    rate = run.mechanism.input.dimension.per_second
    if options.speed is not None:
        run = replace(run, speed=quantity(run.mechanism, "--speed", options.speed, rate()))
    if options.acceleration is not None:
        acceleration = quantity(run.mechanism, "--acceleration", options.acceleration, rate(2))
        run = replace(run, acceleration=acceleration)
    if options.branch is not None:
        run = replace(run, branch_number=options.branch)
    run = replace(run, crossing=options.crossing or run.crossing)
    if needs_a_motion and not run.mechanism.is_plain:
        try:
            _ = beginning(run).reach
        except ChaslesError as error:  # such as a drive too many, which only solving shows
            raise (located(error, mechanism_text(name), name) if error.place else error) from None
    return run


def chosen_display(mechanism: Mechanism, options: Namespace) -> Display:
    display = presentation_of(mechanism).display
    if preset := chosen_preset(mechanism, options):
        display = replace(preset.display, input=preset.start)
    return replace(display, style=getattr(options, "style", None) or display.style)


def plotted_columns(mechanism: Mechanism, options: Namespace) -> list[str]:
    return [name for plot in chosen_display(mechanism, options).plots for name in plot]


def chosen_scene(run: Run, options: Namespace, display: Display | None = None) -> Scene:
    preset = chosen_preset(run.mechanism, options)
    unit = preset.speed_unit if preset and not options.speed else speed_unit_in(options.speed or "")
    return Scene(run, display or chosen_display(run.mechanism, options), unit)


def chosen_start(run: Run, options: Namespace) -> float:
    """The pose that is shown without `--at`."""
    preset = chosen_preset(run.mechanism, options)
    return run.reach.nearest(preset.start if preset else run.mechanism.input.start)


def quantity(mechanism: Mechanism, option: str, text: str, dimension: Dimension) -> float:
    try:
        return mechanism.scope.quantity(text, dimension)
    except ChaslesError as error:
        raise error.about(f"{option} {text}") from None


def input_value(run: Run, option: str, text: str) -> float:
    return quantity(run.mechanism, option, text, run.mechanism.input.dimension)


def chosen_range(run: Run, options: Namespace) -> Arc:
    """An end that is left out is that of the cycle."""
    first = None if options.first is None else input_value(run, "--from", options.first)
    last = None if options.last is None else input_value(run, "--to", options.last)
    around = last if first is None else first
    preset = chosen_preset(run.mechanism, options)
    start, end = run.cycle(preset.start if preset and around is None else around)
    if preset and preset.display.turns and run.reach.endless:
        end = run.direction * preset.display.turns * run.lap
    if first is not None and run.reach.endless:
        end += first
    return start if first is None else first, end if last is None else last


def chosen_step(run: Run, options: Namespace) -> float | None:
    if options.step is None:
        preset = chosen_preset(run.mechanism, options)
        return preset.display.step if preset else None
    if not (step := input_value(run, "--step", options.step)):
        raise ChaslesError("The step cannot be zero.")
    return abs(step)


def chosen_inputs(run: Run, options: Namespace) -> Array:
    first, last = chosen_range(run, options)
    step = chosen_step(run, options)
    inputs = stepped(
        first, last, step or run.usual_step(first, last), aligned=options.first is None
    )
    return inputs if step else run.with_shocks(inputs)


def chosen_columns(mechanism: Mechanism, options: Namespace) -> list[str] | None:
    if options.columns is None:
        return None
    names = [name for name in re.split(r"[,;\s]+", options.columns) if name]
    if not names:
        raise ChaslesError("--columns needs at least one name.")
    return [column_named(columns_of(mechanism), name).name for name in names]


def chosen_size(options: Namespace) -> tuple[int, int] | None:
    if options.size is None:
        return None
    if not (match := re.fullmatch(r"\s*([0-9]{1,6})\s*[xX×]\s*([0-9]{1,6})\s*", options.size)):
        raise ChaslesError(
            "{option} takes {form}, not '{text}'.", option="--size", form="WxH", text=options.size
        )
    return int(match[1]), int(match[2])


def print_table(table: Sequence[TableColumn], options: Namespace) -> None:
    if options.output not in (None, "-"):
        if Path(options.output).suffix.lower() in _NOT_CSV:
            raise ChaslesError("This table is CSV: give its file a name that ends in .csv.")
        write_csv(Path(options.output), table, full_precision=options.si, french=options.french)
    else:
        sys.stdout.writelines(csv_chunks(table, full_precision=options.si, french=options.french))


def refuse_unused(context: Message | str, **given: object) -> None:
    """An option that would change nothing must not seem to have been obeyed."""
    for name, value in given.items():
        if value is not None:
            raise ChaslesError(
                "{option} has no effect with {context}.", option=f"--{name}", context=context
            )


def range_options(options: Namespace) -> dict[str, object]:
    return {"from": options.first, "to": options.last, "step": options.step}
