"""Text, JSON, PDF, LaTeX and the Theory tab show the same numbers; and a .tex file compiles."""

import json
import re
import shutil
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from pypdf import PdfReader

import chasles
from chasles.results.run import Run
from chasles.theory.blocks import BasisChanges, FormulaBlock, Live
from chasles.theory.spelling import Spelling, latex_name
from chasles_app.document.document import Document
from chasles_app.document.version import Version
from chasles_app.export.handout import Handout
from chasles_app.export.latex import escaped, figures_name, latex_document
from chasles_app.pages.theory.view import DerivationView
from chasles_app.render.scene import Scene
from chasles_app.render.theory.typeset import Typeset
from support import slow_case

needs_pdflatex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="no pdflatex")


def rates_in(text):
    """The row of each rate: from the positions, and from K·U = F."""
    text = text.replace("$-$", "-").replace("−", "-").replace(",", ".").replace("&", " ")
    number = r"\s+(-?[\d.]+)"
    rows = (re.search(name + number * 2 + r"\s+(?:rad|m)/s", text) for name in ("R32", "V03"))
    return np.array([[float(row[1]), float(row[2])] for row in rows])


@pytest.mark.parametrize(
    ("at", "speed", "acceleration", "branch", "crossing", "ratio", "language"),
    [
        (45, 1.0, 1.0, 1, "smooth", 2, "en"),
        (400, -3.0, 2.0, 2, "smooth", 3, "fr"),
        slow_case(250, 2.0, -5.0, 2, "same-side", 1, "en"),
        slow_case(265, 2.0, 0.0, 1, "smooth", 0.5, "fr"),
    ],
)
def test_every_form_has_the_speed_at_the_pose(
    qtbot, command, tmp_path, at, speed, acceleration, branch, crossing, ratio, language
):
    mechanism, value = chasles.load("slider-crank", r=ratio), np.radians(at)
    motion = chasles.solve(mechanism, value, speed=speed, branch=branch, crossing=crossing)
    right = np.array([motion["theta32_dot"], -motion["lambda30_dot"]])
    words = ["explain", "slider-crank", "--at", at, "--set", f"r={ratio}", "--branch", branch]
    words += ["--speed", f"{speed}rad/s", "--acceleration", f"{acceleration}rad/s^2"]
    words += ["--crossing", crossing, "--language", language]
    for name in ("a.pdf", "a.tex"):
        assert command(*words, "-o", tmp_path / name)[0] == 0
    scene = Scene.of(mechanism)
    document = Document(
        Version("", replace(scene, run=Run(mechanism, speed, acceleration, branch, crossing)))
    )
    document.pose.jump(value)
    view = DerivationView(document)
    qtbot.addWidget(view)
    pages = PdfReader(tmp_path / "a.pdf").pages
    forms = {
        "text": rates_in(command(*words)[1]),
        "json": np.array(json.loads(command(*words, "--json")[1])["U"])[::2, None],
        "pdf": rates_in(" ".join(page.extract_text() for page in pages)),
        "latex": rates_in((tmp_path / "a.tex").read_text(encoding="utf-8")),
        "tab": np.array([row[1:3] for row in view.resolved(Live("velocities")).rows[::2]]),
    }
    for form, found in forms.items():
        assert found == pytest.approx(np.broadcast_to(right, found.shape), rel=1e-5, abs=1e-9), form


@pytest.mark.parametrize("speed", [10.0, 100.0])
def test_a_handouts_forces_and_plots_have_that_speed_too(speed):
    scene = Scene.of(chasles.load("engine"))
    scene = replace(scene, run=replace(scene.run, speed=speed, acceleration=500.0))
    right = chasles.solve(scene.mechanism, 2.0, speed=speed, acceleration=500.0)
    handout = Handout.of(
        scene, 2.0, Typeset([Live("values", columns=(("Y12", Spelling("Y", "12")),))])
    )
    assert handout.blocks[1].rows[0][2] == pytest.approx(right["Y12"][0])
    curves = handout.diagram.diagrams[0].curves
    assert curves.readings(2.0, ["Y12"])["Y12"] == pytest.approx(right["Y12"][0])


def compiled(folder, name):
    words = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", name]
    subprocess.run(words, cwd=folder, check=True, capture_output=True)


@needs_pdflatex
def test_a_tex_file_with_an_unusual_name_finds_its_figures(command, tmp_path):
    if sys.platform == "win32":
        stem = "TP  n2 #1_a&b v1.2 {x 50% ~"  # not every TeX for Windows reads names as UTF-8
    else:
        stem = "TP  n°2 é #1_a&b v1.2 {x 50% ~^^41"
    status, _, note = command("explain", "scotch-yoke", "-o", tmp_path / f"{stem}.tex")
    assert (status, "Rename that file only" in note) == (0, True)
    assert (tmp_path / f"{stem}-figures.pdf").exists()
    (tmp_path / f"{stem}.tex").rename(tmp_path / "a.tex")
    compiled(tmp_path, "a.tex")
    words = PdfReader(tmp_path / "a.pdf").pages[0].extract_text().split()
    assert words[:3] == ["Scotch", "yoke", "R"]  # the caption of the first figure


def test_different_names_have_different_figures():
    stems = ["é", "è", "a b", "a-b", 'a"b', "a$b"]
    assert len({figures_name(stem) for stem in stems}) == len(stems)
    assert figures_name("$HOME") == "U+0024HOME-figures.pdf"


@needs_pdflatex
def test_a_primed_name_can_be_squared_and_missing_figures_are_named(tmp_path):
    square = FormulaBlock(latex_name("L1'") + "^{2} + " + latex_name("a'", 1) + "^{2}", "", "")
    text = latex_document('"T" -- `x`', [square, BasisChanges(())], figures_name("a#{"))
    (tmp_path / "a.tex").write_text(text, encoding="utf-8")
    compiled(tmp_path, "a.tex")
    assert "same folder" in PdfReader(tmp_path / "a.pdf").pages[0].extract_text()


def test_text_keeps_its_hyphens_and_accents():
    assert escaped("a--b e\u0301") == r"a-{}-b \'{e}"


def test_find_gives_formulas_that_end_in_what_is_asked(command):
    found = json.loads(command("explain", "engine", "--find", "Y32,torque", "--json")[1])
    names = [entry["name"] for entry in found["formulas"]]
    assert (names[-1], "Y32" in names, "Y01" in names) == ("torque", True, False)
    assert found["implicit"] == ["gas"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["engine", "--find", "Y33"], "Unknown column 'Y33'"),
        (["engine", "--find", ","], "--find needs at least one name"),
        (["engine", "--sections", "kinetic"], "Did you mean 'kinetics'?"),
        (["slider-crank", "--find", "torque"], "no forces to compute"),
    ],
)
def test_a_bad_question_gets_a_message(command, words, message):
    status, _, error = command("explain", *words)
    assert (status != 0, message in error) == (True, True)


@pytest.mark.parametrize("name", ["jansen", "braced-beam", "two-link-arm"])
def test_a_handout_is_light(command, tmp_path, name):
    assert command("explain", name, "-o", tmp_path / "a.pdf")[0] == 0
    assert (tmp_path / "a.pdf").stat().st_size < 1_000_000


@needs_pdflatex
def test_every_section_compiles(command, tmp_path):
    assert command("explain", "caterpillar", "--sections", "all", "-o", tmp_path / "a.tex")[0] == 0
    compiled(tmp_path, "a.tex")
