import json
import re
import shutil
import subprocess
import sys

import numpy as np
import pytest
from pypdf import PdfReader
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu

from chasles.files.library import mechanism_text
from chasles.files.reader import read_mechanism
from chasles.theory.blocks import FormulaBlock, Live, Text
from chasles_app.render.theory.math_layout import pieces
from gui import click, hover, pixel, pixels_of, press, type_in


def test_the_page_derives_aside_lights_the_diagram_copies_and_follows_the_crank(qtbot, window):
    press(window, "5", Qt.KeyboardModifier.ControlModifier)
    page = window.workspace.pages.current
    view = page.view
    type_in(window.playback.value, "90")
    assert page.typeset is None
    qtbot.waitUntil(lambda: page.typeset is not None, timeout=90_000)
    view.grab()
    canvas, before = window.workspace.canvas.first, pixels_of(view.viewport())
    hover(canvas, pixel(canvas, 2, (0.075, 0, 0)))
    ys, xs = (pixels_of(view.viewport()) != before).any(axis=2).nonzero()
    node = next(area for area, highlight in view.hover_areas if highlight.bodies == {2})
    assert node.contains(xs.mean(), ys.mean())  # the rod's, in the joint graph
    hover(canvas, QPoint(5, 5))
    before = pixels_of(window.workspace.canvas.first)
    area = next(area for area, highlight in view.hover_areas if highlight.joints == {3})
    QTest.mouseMove(view.viewport(), QPoint(1, 1))
    QTest.mouseMove(view.viewport(), area.center().toPoint())
    assert (pixels_of(window.workspace.canvas.first) != before).any()

    law = next(
        i for i, b in enumerate(view.blocks) if isinstance(b, FormulaBlock) and "θ10 ±" in b.plain
    )
    view.go_to(law)
    click(view.viewport(), QPoint(60, 10))
    QTest.keyClick(view, Qt.Key.Key_Return)
    copied = []
    for action in view.findChild(QMenu).actions():
        action.trigger()
        copied.append(QApplication.clipboard().text())
    view.findChild(QMenu).close()
    QApplication.clipboard().clear()
    assert r"\pm \sqrt{L_{2}^{2} - L_{1}^{2}\,\cos^{2} \theta_{10}}" in copied[0]
    assert copied[1].startswith("<math")
    assert copied[2].startswith("lambda30 = L1 * np.sin(theta10) + sign * np.sqrt(")
    assert dict(view.resolved(Live("system")).named)["U"][:, 0] == pytest.approx([-0.5, -0.5, 0])


def test_the_window_saves_a_handout_between_frames(qtbot, window, tmp_path):
    page = window.workspace.pages.open("theory")
    qtbot.waitUntil(lambda: page.typeset is not None, timeout=90_000)
    page.save_handout(tmp_path / "missing" / "a.pdf")
    with qtbot.waitSignal(window.document.notices.warned) as notice:
        assert page.saving.running
    assert "no such file or folder" in notice.args[0]
    with qtbot.waitSignal(window.document.notices.reported):
        page.save_handout(tmp_path / "a.pdf")
    assert "Plots" in PdfReader(tmp_path / "a.pdf").pages[-1].extract_text()


def test_the_page_works_again_when_a_parameter_changes_what_it_says(qtbot, open_window):
    joint = {"kind": "revolute", "bodies": [0, 1], "at": "A", "axis": ["cos(delta)", "sin(delta)"]}
    source = {
        "format": 1,
        "parameters": {"delta": "20 deg"},
        "bodies": {"0": {"points": {"A": [0, 0]}}, "1": {"points": {"A": [0, 0], "B": [0, 50]}}},
        "joints": [joint],
        "drive": {"variable": "theta10"},
    }
    window = open_window(read_mechanism(source))
    page = window.workspace.pages.open("theory")
    qtbot.waitUntil(page.handout.isEnabled, timeout=90_000)
    window.document.set_parameter("delta", 0.0)
    assert (page.typeset is not None, page.handout.isEnabled()) == (True, False)
    qtbot.waitUntil(page.handout.isEnabled, timeout=90_000)
    texts = [str(block.text) for block in page.view.blocks if isinstance(block, Text)]
    assert "0–1: revolute, axis (A, x); θ10" in texts


def test_starting_the_window_imports_no_algebra():
    code = "import sys, chasles_app.shell.window; print(*sys.modules)"
    modules = set(subprocess.check_output([sys.executable, "-c", code], text=True).split())
    assert not modules & {"sympy", "ziamath", "scipy", "tomlkit", "ezdxf", "av", "PIL"}


def test_explain_prints_text_and_json(command):
    assert "λ30 = L1 sin θ10 ± √(L2² − L1² cos² θ10)" in command("explain", "slider-crank")[1]
    found = json.loads(
        command("explain", "slider-crank", "--json", "--set", "r=0.5", "--at", "270")[1]
    )
    np.testing.assert_allclose(np.degrees(found["range"]), [240, 300])
    np.testing.assert_allclose(np.array(found["K"]) @ found["U"], found["F"], atol=1e-12)


def test_the_handout_as_a_pdf_in_french(command, tmp_path):
    assert command("explain", "sander", "--language", "fr", "-o", tmp_path / "a.pdf")[0] == 0
    text = re.sub(
        r"\s+", " ", " ".join(page.extract_text() for page in PdfReader(tmp_path / "a.pdf").pages)
    )
    for words in (
        "Graphe des liaisons",
        "Fermeture géométrique",
        "Loi entrée-sortie",
        "pivot glissant",
    ):
        assert words in text


def test_the_handout_as_latex_keeps_names_as_text_and_compiles(command, tmp_path):
    name = r"50 % R&D \\input{x} $a_b$ ~ é θ 漢"
    text = mechanism_text("scotch-yoke").replace("Scotch yoke", name).replace('"Yoke"', f'"{name}"')
    (tmp_path / "m.toml").write_text(text, encoding="utf-8")
    assert command("explain", tmp_path / "m.toml", "-o", tmp_path / "a b.tex")[0] == 0
    latex = (tmp_path / "a b.tex").read_text(encoding="ascii")
    assert (r"\input" in latex, r"50 \% R\&D" in latex) == (False, True)
    if shutil.which("pdflatex"):
        subprocess.run(
            ["pdflatex", "-halt-on-error", "a b.tex"], cwd=tmp_path, check=True, capture_output=True
        )
        assert "R&D" in PdfReader(tmp_path / "a b.pdf").pages[0].extract_text()


def test_a_long_formula_breaks_at_its_signs_but_not_in_a_fraction(qapp):
    assert len(pieces(r"a = -b \left(c^{-1} \pm d\right) + \frac{e + f}{g}")) == 4


def test_a_right_click_offers_the_working_of_points_and_joints(window):
    viewport = window.workspace.canvas.first
    QTest.mouseClick(viewport, Qt.MouseButton.RightButton, pos=QPoint(3, 3))
    menu = viewport.findChild(QMenu)
    next(action for action in menu.actions() if action.text().endswith("for C")).trigger()
    menu.close()
    assert "C_vy" in window.workspace.pages.current.choices.request.columns


def test_the_page_derives_what_is_asked_and_only_its_answers(qtbot, window):
    page = window.workspace.pages.open("theory")
    page.choices.part.setCurrentIndex(2)
    window.document.working_wanted.emit(("C_vy",))
    qtbot.waitUntil(lambda: page.typeset is not None, timeout=90_000)
    texts = [str(block.text) for block in page.view.blocks if isinstance(block, Text)]
    assert texts[-1].endswith("Express V_C,y.")
    assert "Since cos² + sin² = 1:" not in texts
