import csv
import math

import numpy as np
import pytest
from PySide6.QtCore import Qt

from chasles.files.library import built_in_names
from chasles.files.presentation import presentation_of
from chasles_app.export.dialog import ExportDialog
from chasles_app.shell.gallery import Gallery
from gui import (
    Clock,
    choose,
    click,
    drag,
    finish_opening,
    open_in,
    pixel,
    pixels_of,
    press,
    series,
    type_in,
)
from support import assert_close

CONTROL = Qt.KeyboardModifier.ControlModifier


def degrees(window):
    return math.degrees(window.document.pose.input)


def use_preset(window, text):
    click(
        next(button for button in window.workspace.sidebar.presets.buttons if text in button.text())
    )


def test_an_unreachable_pose_moves_to_the_nearest_and_says_so(window):
    type_in(window.workspace.sidebar.rows["r"].field, "0.5")
    assert degrees(window) == pytest.approx(60)
    assert "45° is out of reach" in window.workspace.notice.text()
    np.testing.assert_allclose(
        window.workspace.plots.view.chart.shaded, [(0, 60), (120, 240), (300, 360)]
    )
    assert (
        "240° ≤ θ10 ≤ 300°\nB must stay within BC = 25 mm"
        in window.workspace.sidebar.assembly.reach.text()
    )
    for middle in (270, 90):
        click(window.workspace.sidebar.assembly.other_arc)
        assert degrees(window) % 360 == pytest.approx(middle)


def test_dragging_stops_at_a_limit_and_playback_rocks(window):
    type_in(window.workspace.sidebar.rows["r"].field, "0.5")
    canvas, clock = window.workspace.canvas.first, Clock(window.player)
    drag(
        canvas,
        [
            pixel(canvas, 1, (0.03, 0, 0)),
            pixel(canvas, 0, (0, 0.03, 0)),
            pixel(canvas, 0, (-0.04, 0.005, 0)),
        ],
    )
    assert degrees(window) == pytest.approx(120)
    assert np.isnan(window.workspace.plots.view.readings["lambda30_dot"])
    window.player.set_rate(1)
    press(window, "Space")
    clock.run(math.radians(70), 7)
    assert degrees(window) == pytest.approx(70)


def test_no_total_of_branches_is_shown_before_they_are_counted(qtbot, window):
    panel = window.workspace.sidebar.assembly
    open_in(window, "four-bar")
    assert panel.branch.currentText() == "1"
    qtbot.waitUntil(lambda: panel.branch.currentText() == "1 of 2")
    assert not panel.caveat.isVisible()
    open_in(window, "sander")
    qtbot.waitUntil(panel.caveat.isVisible)


def test_all_four_motions_of_equal_lengths_can_be_chosen(qtbot, window):
    use_preset(window, "L1 = L2")
    panel = window.workspace.sidebar.assembly
    qtbot.waitUntil(lambda: panel.branch.currentText().endswith("of 2"))
    for crossing, branch, signs in (
        (0, 0, (0, 0)),
        (0, 1, (2, 0)),
        (1, 0, (1, -1)),
        (1, 1, (1, 1)),
    ):
        choose(panel.crossing, crossing)
        choose(panel.branch, branch)
        curve = series(window, "lambda30")
        sin = 50 * np.sin(np.radians(curve.x))
        assert_close(curve.y, signs[0] * sin + signs[1] * np.abs(sin), floor=50)


def test_the_lab_presets(window):
    use_preset(window, "Kinematic closure")
    assert len(series(window, "R32").x) == 721
    expected = {"R32": -0.37796447, "R21": -0.62203553, "V03": -0.02199228}
    assert window.workspace.plots.view.readings == pytest.approx(expected, abs=1e-8)
    use_preset(window, "Forward difference")
    errors = []
    for step in ("2", "1"):
        type_in(window.workspace.plots.step, step)
        errors.append(np.nanmax(np.abs(series(window, "error").y)))
    assert errors[0] / errors[1] == pytest.approx(2, rel=0.01)


def test_the_study_of_r_is_one_click_and_exports(qtbot, window, tmp_path):
    use_preset(window, "Why r")
    page = window.workspace.pages.current
    qtbot.waitUntil(lambda: not page.busy)
    assert len(page.curve_view.chart.subplots[0].series) == 16
    assert page.merit_view.readings == pytest.approx({"hump": 0.0152, "size": 0.2}, abs=1e-5)
    press(window, "E", CONTROL)
    dialog = window.findChild(ExportDialog)
    type_in(dialog.destination.field, str(tmp_path / "r.csv"))
    qtbot.waitUntil((tmp_path / "r.csv").exists)
    rows = {
        row["r (1)"]: row for row in csv.DictReader((tmp_path / "r.csv").read_text().splitlines())
    }
    assert float(rows["2"]["hump (1)"]) == pytest.approx(0.1146, abs=1e-4)


def test_a_long_study_shows_progress_and_can_be_cancelled(qtbot, window):
    use_preset(window, "Why r")
    page = window.workspace.pages.current
    type_in(page.fields["step"], "0.002")
    qtbot.waitUntil(page.task.isVisible)
    click(page.task.button)
    assert not page.busy
    assert 0 < len(page.family.values) < 1876


def test_a_study_left_behind_does_not_outlive_its_mechanism(qtbot, window):
    use_preset(window, "Why r")
    page = window.workspace.pages.current
    press(window, "1", CONTROL)
    open_in(window, "four-bar")
    assert not page.busy
    press(window, "3", CONTROL)
    qtbot.waitUntil(lambda: not page.busy)
    assert page.family.study.parameter == "ground"


def test_the_analysis_of_a_four_bar(open_window):
    window = open_window("four-bar")
    press(window, "2", CONTROL)
    text = window.workspace.pages.current.report.toPlainText()
    least = math.degrees(math.acos((120**2 + 80**2 - 60**2) / (2 * 120 * 80)))
    assert all(
        part in text for part in ("crank-rocker", f"{least:.2f}°", "Time ratio", "Dead centres")
    )


@pytest.mark.parametrize("key", "TVAIN")
def test_each_overlay_switches(window, key):
    before = pixels_of(window.workspace.canvas.first)
    press(window, key)
    assert (pixels_of(window.workspace.canvas.first) != before).any()
    press(window, key)
    assert window.document.scene.display == presentation_of(window.document.mechanism).display


def test_the_gallery_opens_a_mechanism(qtbot, window):
    press(window, "L", CONTROL)
    gallery = window.findChild(Gallery)
    qtbot.waitUntil(lambda: not gallery.task.running, timeout=30000)
    row = gallery.items["jansen"]
    assert [gallery.list.row(gallery.items[name]) for name in built_in_names()[:5]] == [
        1,
        2,
        3,
        4,
        6,
    ]
    gallery.list.scrollToItem(row)
    click(gallery.list.viewport(), gallery.list.visualItemRect(row).center())
    qtbot.keyClick(gallery.list, Qt.Key.Key_Return)
    finish_opening(window)
    assert "Jansen" in window.windowTitle()
