from argparse import Namespace
from pathlib import Path

from chasles.errors import ChaslesError
from chasles.results.curves import Curves
from chasles_app.cli import options as chosen
from chasles_app.shell.launch import headless_application


def run(options: Namespace) -> int:
    case = chosen.chosen_run(options)
    if case.mechanism.is_structure:
        raise ChaslesError("A structure does not move: `chasles plot` draws it with its forces.")
    display = chosen.chosen_display(case.mechanism, options)
    start = chosen.chosen_start(case, options)
    curves, size = Curves.of(case, display, start), chosen.chosen_size(options)
    headless_application(options.language)
    from chasles_app.export.film import Film, usual_seconds
    from chasles_app.render.figure import motion_figure

    scene = chosen.chosen_scene(case, options, display)
    figure = motion_figure(scene, curves, start, options.content)
    film = Film(
        figure,
        curves,
        display.against_time,
        size or figure.natural_size,
        usual_seconds(case.mechanism) if options.seconds is None else options.seconds,
        options.fps,
    )
    for _ in film.save(Path(options.output)):
        pass
    return 0
