import json
from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from chasles.errors import ChaslesError, Message
from chasles.files.text import write_bytes
from chasles.kinematics.branches import same_pose_note
from chasles.results.run import Run
from chasles.theory.inputs import is_loose, usual_value
from chasles.theory.structure import summary
from chasles_app.cli import options as chosen
from chasles_app.cli.explain_options import chosen_request
from chasles_app.shell.launch import headless_application, print_message, use_language

if TYPE_CHECKING:
    from chasles_app.render.theory.typeset import Typeset


def run(options: Namespace) -> int:
    case = chosen.chosen_run(options, needs_a_motion=False)
    if not (loose := is_loose(case.mechanism)):
        case = case if case.mechanism.is_plain else chosen.chosen_run(options)
    value = usual_value(case) if loose else chosen.chosen_start(case, options)
    if options.at is not None:
        value = chosen.input_value(case, "--at", options.at)
        case = case.lasting(value)
        case.checked_motion(np.array([value]))
    ending = Path(options.output or "").suffix.lower()
    if options.output and ending not in (".pdf", ".tex", ".json" if options.json else ".txt"):
        raise ChaslesError(
            "The file's name must end in one of: {endings}.", endings=[".pdf", ".tex", ".txt"]
        )
    request = chosen_request(case.mechanism, options)
    if options.preset is not None:
        request = replace(request, plotted=tuple(chosen.plotted_columns(case.mechanism, options)))
    if not (is_handout := ending in (".pdf", ".tex")):
        chosen.refuse_unused(Message("no handout"), style=options.style)
    (headless_application if is_handout else use_language)(options.language)
    from chasles.theory.derivation import derive
    from chasles_app.render.theory.typeset import Typeset

    derivation = derive(case, request)
    if is_handout:
        _write_handout(case, value, Typeset.of(derivation.blocks), options)
        if not options.json:
            return 0
    if options.json:
        entries, implicit = derivation.formulas.entries, derivation.formulas.implicit
        formulas = [{"name": name, "formula": formula} for name, formula in entries]
        found = summary(case, value) | {"formulas": formulas, "implicit": implicit}
        text = json.dumps(found, indent=2)
    else:
        text = _text(case, value, Typeset.of(derivation.blocks))
    if ending in (".json", ".txt"):
        write_bytes(Path(options.output), f"{text}\n".encode())
    else:
        print(text)
    if not loose and (note := same_pose_note(case.mechanism)):
        print_message(note, options.language)
    return 0


def _text(case: Run, value: float, typeset: "Typeset") -> str:
    from chasles.theory.live import frozen
    from chasles_app.render.theory.text import plain_lines
    from chasles_app.widgets.language import translated

    blocks = frozen(typeset.blocks, case, value)
    pose = f"{case.mechanism.input.variable} = {case.format_input(value)}"
    title = translated(case.mechanism.name) + (f", {pose}" if case.mechanism.drives else "")
    return "\n".join([title, *plain_lines(blocks)])


def _write_handout(case: Run, value: float, typeset: "Typeset", options: Namespace) -> None:
    from chasles_app.export.handout import Handout
    from chasles_app.export.latex import opens_in_pdflatex

    path = Path(options.output)
    scene = chosen.chosen_scene(case, options)
    for _ in Handout.of(scene, value, typeset, options.only or "").save(path):
        pass
    if path.suffix.lower() == ".tex" and not opens_in_pdflatex(path.name):
        note = Message(
            "pdflatex cannot open a file called {name}. Rename that file only: it will still "
            "find its figures.",
            name=path.name,
        )
        print_message(note, options.language)
