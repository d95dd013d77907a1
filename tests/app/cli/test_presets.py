"""`--preset`, `--style`, and the launcher that has no console."""

import json
import sys
from pathlib import Path

import numpy as np
import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QMessageBox

from chasles_app.cli import no_console
from chasles_app.cli import options as chosen
from chasles_app.cli.parser import parse_options

SHAPED = Path(__file__).parents[2] / "core/format-1/shapes.toml"


def scene_of(command, *words):
    options = parse_options(command, [*map(str, words)])
    return chosen.chosen_scene(chosen.chosen_run(options), options)


def rows(text):
    return np.genfromtxt(text.splitlines()[1:], delimiter=",", ndmin=2)


@pytest.mark.parametrize(
    "name", ["Equal lengths: L1 = L2", "EQUAL lengths", "Longueurs égales : L1 = L2", "egales"]
)
def test_a_preset_is_found_in_either_language_as_people_type_it(name):
    scene = scene_of("window", "slider-crank", "--preset", name)
    assert (scene.mechanism.parameters["r"].value, scene.run.branch_number) == (1, 2)
    assert "ghost" in scene.display.layers


@pytest.mark.parametrize(
    ("words", "error"),
    [
        (["solve", "engine", "--preset", "oil"], "'Counterweight', 'Gas force'"),
        (["solve", "engine", "--preset", ""], "Unknown preset"),
        (["solve", "planetary", "--preset", "held"], "Several presets fit 'held': 'Ring held'"),
        (["solve", SHAPED.with_name("free.toml"), "--preset", "a"], "no presets"),
        (["sweep", "engine", "--preset", "gas"], "NAME=FROM:TO:STEP"),
        (["explain", "engine", "--style", "solid"], "no effect"),
    ],
)
def test_what_cannot_be_obeyed_is_refused(words, error, command):
    status, output, message = command(*words)
    assert (status, output) == (2, "")
    assert error in message


@pytest.mark.parametrize("words", [["list"], ["design", "rocker", "40deg"]])
def test_a_command_with_no_mechanism_says_why_it_has_no_preset(words, command, capsys):
    with pytest.raises(SystemExit, match="2"):
        command(*words, "--preset", "x")
    assert "needs a mechanism" in capsys.readouterr().err


def test_flags_win_over_the_preset():
    words = "--preset", "equal", "--set", "r=2", "--branch", 1, "--speed", "60rpm"
    run = scene_of("window", "slider-crank", *words).run
    assert (run.mechanism.parameters["r"].value, run.branch_number) == (2, 1)
    assert run.speed == pytest.approx(2 * np.pi)
    flags = [], ["--preset", "alu"], ["--preset", "alu", "--style", "diagram"]
    styles = [scene_of("window", SHAPED, *each).display.style for each in flags]
    assert styles == ["solid", "both", "diagram"]


def test_a_table_has_the_preset_s_turns_and_step(command):
    words = "solve", "slider-crank", "--preset", "forward", "--columns", "theta10"
    np.testing.assert_allclose(rows(command(*words)[1])[:, 0], np.arange(0, 721, 10))
    assert rows(command(*words, "--to", 90, "--step", 45)[1])[:, 0].tolist() == [0, 45, 90]


def test_the_preset_s_start_chooses_the_arc_and_the_pose(command, tmp_path):
    path = tmp_path / "short.toml"
    preset = '[[presets]]\nname = "Short"\nset = { L = 30 }\nstart = 170\nplots = ["theta20"]\n'
    path.write_text(SHAPED.read_text() + preset)
    inputs = rows(command("solve", path, "--preset", "short", "--columns", "theta10")[1])
    half = np.degrees(np.arcsin(30 / 40))
    np.testing.assert_allclose([inputs.min(), inputs.max()], [180 - half, 180 + half])
    found = json.loads(command("explain", path, "--preset", "short", "--json")[1])
    assert found["at"] == pytest.approx(np.radians(170))
    assert "torque" not in [entry["name"] for entry in found["formulas"]]


def test_a_sweep_with_no_range_runs_the_preset_s_study(command):
    typed = "--set", "r=3", "r=1.25:5:0.25", "--columns", "lambda30_ddot", "--merit", "hump,size"
    study = command("sweep", "slider-crank", "--preset", "why")
    assert study[:2] == (0, command("sweep", "slider-crank", *typed)[1])


@pytest.mark.parametrize(
    ("words", "status", "text"),
    [
        (["missing.toml"], 2, "missing.toml"),
        (["engine", "--bad"], 2, "unrecognized arguments: --bad"),
        (["solve", "engine"], 2, "chasles solve"),
        (["--version"], 0, "chasles 1."),
    ],
)
def test_with_no_console_a_dialog_says_it(words, status, text, qtbot, monkeypatch):
    shown = []

    def read_and_close():
        box = QApplication.activeModalWidget()
        shown.append(box.text())
        qtbot.mouseClick(box.button(QMessageBox.StandardButton.Ok), Qt.MouseButton.LeftButton)

    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    QTimer.singleShot(0, read_and_close)
    assert no_console.main(words) == status
    assert text in shown[0]
