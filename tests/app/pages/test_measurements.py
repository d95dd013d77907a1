import json
import subprocess
import sys

import av
import numpy as np
import pytest
from PIL import Image, ImageSequence
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QDialogButtonBox

import chasles
from chasles.files.presentation import presentation_of
from chasles_app.export.dialog import ExportDialog
from chasles_app.pages.measurements.mapping import MappingDialog
from gui import Clock, choose, click, pixels_of, press, type_in
from workbooks import write_workbook

CONTROL = Qt.KeyboardModifier.ControlModifier


def piston(angles, crank=47.0, rod=131.0):
    return crank * np.sin(angles) - np.sqrt(rod**2 - (crank * np.cos(angles)) ** 2)


def lab_text(headers, *columns):
    rows = (
        ";".join(f"{value:.9g}" for value in row).replace(".", ",")
        for row in zip(*columns, strict=True)
    )
    return "\n".join(["Run 3", headers, *rows])


@pytest.fixture
def compare(command, tmp_path):
    def run(text, *words, mechanism="slider-crank"):
        (tmp_path / "data.csv").write_text(text, encoding="cp1252")
        status, out, err = command("compare", mechanism, tmp_path / "data.csv", "--json", *words)
        return (json.loads(out) if status == 0 else status), err

    return run


def test_noisy_data_gives_back_the_lengths_within_their_errors(compare):
    angles, scores = np.linspace(0, 12, 300), []
    for seed in range(12):
        noise = np.random.default_rng(seed).normal(0, 0.3, 300)
        text = lab_text("angle (°);y (mm)", np.degrees(angles), piston(angles) + noise)
        found, _ = compare(text, "--map", "angle=theta10", "y=lambda30", "--fit", "L1,L2")
        scores += [
            (found["fit"][name]["value"] - true) / found["fit"][name]["error"]
            for name, true in (("L1", 0.047), ("L2", 0.131))
        ]
    assert np.abs(scores).max() < 3.5
    assert 0.6 < np.std(scores) < 1.4
    assert found["lambda30"]["rms"] == pytest.approx(3e-4, rel=0.15)


def test_parameters_that_the_data_cannot_tell_apart_are_flagged(compare):
    angles = np.linspace(0, 6, 50)
    text = lab_text("a (rad);b (rad)", angles, np.arcsin(0.1 * np.cos(angles)))
    found, err = compare(
        text, "--map", "a=alpha", "--map", "b=beta", "--fit", "e,L,h", mechanism="sander"
    )
    assert ("cannot tell e, L apart" in err, "does not depend on h" in err) == (True, True)
    assert found["fit"]["e"]["error"] is None


@pytest.mark.parametrize("late", [False, True])
def test_time_in_milliseconds_that_does_not_start_at_zero(compare, tmp_path, late):
    t = np.sort(np.random.default_rng(0).uniform(0.7, 3, 40))
    text = lab_text("Temps (ms);y (cm)", 1000 * t, -piston(2 * (t - t[0] * late), 50, 100) / 10)
    found, err = compare(
        text,
        "--map",
        "Temps=t",
        "--map",
        "y=-lambda30",
        "--speed",
        "2rad/s",
        "-o",
        tmp_path / "a.svg",
    )
    assert found["lambda30"]["max"] < 1e-8
    assert ("taken as t = 0" in err, found["skipped_lines"]) == (late, [1])
    assert "measured" in (tmp_path / "a.svg").read_text()


def test_a_measured_input_gives_the_speed_for_velocities(compare):
    t = np.linspace(0, 2, 2000)
    angles = 3 * t**2
    speeds = np.gradient(piston(angles, 50, 100), t, edge_order=2)
    text = lab_text("t (s);a (rad);v (mm/s)", t, angles % (2 * np.pi), speeds)
    assert (
        compare(text, "--map", "t=t", "a=theta10", "v=lambda30_dot")[0]["lambda30_dot"]["rms"]
        < 1e-4
    )


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("a=theta10 y=lambda30", "Unknown unit 'px'"),
        ("a=lambda30", "an angle, but a length"),
        ("b=t", "plain numbers 'b'"),
        ("a=theta21", "Map one column to the time"),
    ],
)
def test_a_bad_mapping_exits_2(compare, words, message):
    status, err = compare("a (deg);y (px)\n1;2\n2;3", "--map", *words.split())
    assert (status, message in err) == (2, True)


def test_raw_counts_need_a_scale(compare):
    counts = np.arange(0, 1024, 64)
    text = lab_text("Angle du bras;y\npts;", counts, piston(counts * np.pi / 512, 50, 100))
    words = "--map", "Angle du bras=theta10", "y=lambda30"
    status, err = compare(text, *words)
    assert (status, "what 1 pts is worth" in err, "--unit" in err) == (2, True, True)
    found, _ = compare(text, *words, "--unit", "Angle du bras=360/1024 deg")
    assert found["lambda30"]["max"] < 1e-8
    assert "is read in rad" in compare(text, *words, "--unit", "Angle du bras=0.006")[1]


def test_a_note_does_not_keep_the_picture_from_being_drawn(tmp_path):
    """In a process of its own, where no Qt application exists yet."""
    (tmp_path / "a.csv").write_text("angle,y\n0,-80\n10,-60\n20,-55\n")
    words = "compare slider-crank a.csv --map angle=theta10 y=lambda30 -o a.png --language en"
    done = subprocess.run(
        [sys.executable, "-m", "chasles_app", *words.split()], cwd=tmp_path, capture_output=True
    )
    assert (done.returncode, b"y has no unit" in done.stderr) == (0, True)
    assert (tmp_path / "a.png").exists()


@pytest.fixture
def workbook(tmp_path):
    def rows(crank):
        angles = np.arange(0, 360, 30)
        heights = piston(np.radians(angles), crank, 100)
        return [["theta10", "lambda30"], ["pts", "mm"], *zip(2 * angles, heights, strict=True)]

    sheets = {"Notes": [["Left bench"]], "Short": rows(40), "Long": rows(50)}
    return write_workbook(tmp_path / "runs.xlsx", sheets)


def test_the_command_names_the_sheet_that_it_reads_or_takes_another(command, compare, workbook):
    words = "--map", "1=theta10", "2=lambda30", "--unit", "1=0.5deg"
    assert "Sheet 'Short' is read" in command("compare", "slider-crank", workbook, *words)[2]
    _, out, err = command("compare", "slider-crank", workbook, *words, "--sheet", "long", "--json")
    assert (json.loads(out)["lambda30"]["max"] < 1e-9, err) == (True, "")
    assert "--sheet has no effect" in compare("0;1\n1;2", *words, "--sheet", "1")[1]


def test_a_dropped_workbook_offers_its_sheets_and_asks_for_a_scale(qtbot, window, workbook):
    pytest.importorskip("python_calamine", exc_type=ImportError, reason="Wine 8 cannot load it")
    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(workbook)])
    keys = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, dropped, *keys))
    dialog = window.findChild(MappingDialog)
    qtbot.waitUntil(lambda: bool(dialog.controls), timeout=30_000)
    assert (dialog.sheet.isVisible(), dialog.sheet.currentText()) == (True, "Short")
    choose(dialog.sheet, 0)
    qtbot.waitUntil(lambda: "No rows of numbers" in dialog.problem.text())
    choose(dialog.sheet, 2)
    qtbot.waitUntil(lambda: bool(dialog.controls))
    ok = dialog.buttons.button(QDialogButtonBox.StandardButton.Ok)
    click(ok)
    assert "what 1 pts is worth" in dialog.problem.text()
    assert dialog.controls[0].unit.selectedText() == "pts"
    type_in(dialog.controls[0].unit, "0.5 deg", enter=False)
    click(ok)
    measurement = presentation_of(window.document.mechanism).measurement
    assert measurement.name == "runs.xlsx (Long)"
    expected = piston(measurement.columns["theta10"], 50, 100) / 1000
    np.testing.assert_allclose(measurement.columns["lambda30"], expected)


def paste(qtbot, window, text, *targets):
    QApplication.clipboard().setText(text)
    press(window, "V", CONTROL)
    QApplication.clipboard().clear()
    dialog = window.findChild(MappingDialog)
    qtbot.waitUntil(lambda: bool(dialog.controls), timeout=30_000)
    assert "1 line(s) skipped" in dialog.summary.text()
    for controls, target in zip(dialog.controls, targets, strict=True):
        controls.target.setCurrentIndex(controls.target.findData(target))
    click(dialog.buttons.button(QDialogButtonBox.StandardButton.Ok))
    window.activateWindow()
    return window.workspace.pages.current


def test_pasted_data_is_compared_fitted_undone_replayed_and_saved(qtbot, window, tmp_path):
    t = np.linspace(0, 2, 5000)
    page = paste(
        qtbot,
        window,
        lab_text("t (s);a (rad);y (mm)", t, t**2, piston(t**2)),
        "t",
        "theta10",
        "lambda30",
    )
    qtbot.waitUntil(lambda: "over 5000 points" in page.figures.text())
    for action in page.chosen_menu.actions():
        action.setChecked(action.data() in ("L1", "L2"))
    click(page.fit)
    qtbot.waitUntil(page.estimates.isVisible, timeout=30_000)
    assert [window.workspace.sidebar.rows[name].field.text() for name in ("L1", "L2")] == [
        "47 mm",
        "131 mm",
    ]
    window.document.history.undo()
    assert window.workspace.sidebar.rows["L2"].field.text() == "100 mm"
    clock = Clock(window.player)
    page.replay.click()
    window.player.toggle()
    clock.run(1.5, 3)
    assert window.document.pose.input == pytest.approx(2.25, abs=1e-6)
    window.workspace.pages.open("plots")
    assert [s.stroke for s in window.workspace.plots.view.chart.subplots[0].series] == [
        "solid",
        "points",
    ]
    assert 'data = "…"' in window.workspace.pages.open("text").editor.toPlainText()
    assert window.storage.write(tmp_path / "a.toml")
    saved = presentation_of(chasles.load(tmp_path / "a.toml")).measurement.columns["lambda30"]
    np.testing.assert_allclose(saved, piston(t**2) / 1000, rtol=1e-8)


def test_tracked_points_show_on_the_canvas(qtbot, window):
    before, angles = pixels_of(window.workspace.canvas.first), np.linspace(0, 6, 30)
    paste(
        qtbot,
        window,
        lab_text("x (mm);y (mm)", 50 * np.cos(angles), 50 * np.sin(angles)),
        "B_x",
        "B_y",
    )
    assert (pixels_of(window.workspace.canvas.first) != before).any(axis=2).sum() > 150


def centre_of_blue(frame):
    rows, columns = np.nonzero(np.abs(frame.astype(int) - (0, 0x72, 0xB2)).sum(axis=2) < 90)
    return complex(columns.mean(), -rows.mean())


@pytest.mark.parametrize("ending", ["gif", "mp4"])
def test_a_film_is_one_seamless_cycle(command, tmp_path, ending):
    path = tmp_path / f"a.{ending}"
    words = [
        "--content",
        "diagram",
        "--size",
        "500x500",
        "--seconds",
        "1",
        "--fps",
        "12",
        "-o",
        path,
    ]
    # A solid crank is the only blue, and is wide enough to keep its colour in an MP4.
    assert command("animate", "scotch-yoke", "--style", "solid", *words)[0] == 0
    with av.open(path) as film:  # FFmpeg's decoder, for both
        frames = [frame.to_ndarray(format="rgb24") for frame in film.decode()]
    assert (len(frames), frames[0].shape, frames[0][0, 0].min() > 250) == (12, (500, 500, 3), True)
    centres = np.array([centre_of_blue(frame) for frame in frames])
    steps = np.angle(np.roll(centres - centres.mean(), -1) / (centres - centres.mean()))
    np.testing.assert_allclose(steps, np.pi / 6, atol=0.3)
    if ending == "gif":
        with Image.open(path) as gif:
            assert (
                gif.info["loop"],
                sum(f.info["duration"] for f in ImageSequence.Iterator(gif)),
            ) == (0, 1000)


def test_a_film_from_the_window_can_be_cancelled_and_leaves_nothing(qtbot, window, tmp_path):
    press(window, "E", CONTROL)
    dialog = window.findChild(ExportDialog)
    dialog.seconds.setValue(600)
    type_in(dialog.destination.field, str(tmp_path / "a.gif"))
    qtbot.waitUntil(dialog.task.isVisible)
    click(dialog.buttons.button(QDialogButtonBox.StandardButton.Cancel))
    assert list(tmp_path.iterdir()) == []
    window.workspace.export()
    dialog = window.findChildren(ExportDialog)[-1]
    dialog.seconds.setValue(1)
    type_in(dialog.destination.field, str(tmp_path / "a.gif"))
    qtbot.waitUntil((tmp_path / "a.gif").exists, timeout=60_000)


def test_a_dxf_holds_the_pose_and_the_traces_in_millimetres(qtbot, window, tmp_path):
    press(window, "E", CONTROL)
    type_in(window.findChild(ExportDialog).destination.field, str(tmp_path / "a.dxf"))
    qtbot.waitUntil((tmp_path / "a.dxf").exists)
    lines = [line.strip() for line in (tmp_path / "a.dxf").read_text().splitlines()]
    assert lines[lines.index("$INSUNITS") + 2] == "4"
    entities = []
    for code, value in zip(lines[::2], lines[1::2], strict=True):
        if code == "0":
            entities.append({})
        entities[-1].setdefault(code, []).append(value)
    (rod,) = [e for e in entities if e["0"] == ["LINE"] and e["8"] == ["BODY_2"]]
    assert float(rod["21"][0]) == pytest.approx(piston(np.pi / 4, 50, 100))
    (trace,) = [e for e in entities if e["0"] == ["LWPOLYLINE"] and e["8"] == ["TRACE_B"]]
    np.testing.assert_allclose(np.hypot(*np.array([trace["10"], trace["20"]], dtype=float)), 50)


def test_a_wrong_speed_shows_as_a_trend_and_can_be_fitted(command, tmp_path):
    t = np.linspace(0, 6, 200)
    (tmp_path / "a.csv").write_text(lab_text("t (s);y (mm)", t, piston(1.02 * t)), "utf-8")
    words = "compare", "slider-crank", tmp_path / "a.csv", "--map", "t=t", "y=lambda30", "--json"
    notes = " ".join(json.loads(command(*words, "--fit", "L1,L2")[1])["notes"])
    assert all(part in notes for part in ("smooth curve", "at the set speed"))
    result = json.loads(command(*words, "--fit", "L1,L2,speed")[1])
    assert result["fit"]["speed"]["value"] == pytest.approx(1.02, rel=1e-5)
    assert "smooth curve" not in " ".join(result["notes"])


def test_a_fit_cannot_shed_the_rows_that_it_misses(command, tmp_path):
    angles = np.arange(0, 360, 5)
    (tmp_path / "a.csv").write_text(lab_text("a;y", angles, piston(np.radians(angles))), "utf-8")
    words = "compare", "slider-crank", tmp_path / "a.csv", "--map", "a=theta10,y=lambda30"
    status, out, err = command(*words, "--fit", "L1,L2", "--branch", "2")
    assert (status, out, "check the branch" in err, "has no unit" in err) == (2, "", True, True)
    assert json.loads(command(*words, "--fit", "L1,L2", "--json")[1])["converged"]
    assert "--shift has no effect" in command(*words, "--shift", "1s")[2]
