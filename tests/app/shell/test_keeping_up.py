"""What playback and a slider's drag take short cuts on is exact again once they stop."""

import numpy as np
import pytest

from chasles.drawing.overlays import force_arrows
from gui import Clock


def test_playing_reads_forces_off_their_curves_and_a_pause_solves_them(open_window):
    window = open_window("engine")
    pose, view, clock = window.document.pose, window.workspace.plots.view, Clock(window.player)
    overlays = window.workspace.canvas.first.diagram.overlays
    window.player.toggle()
    clock.now += 1.234
    window.player.tick()
    exact = pose.curves.readings(pose.input, ["Z12"])["Z12"]
    assert view.readings["Z12"] != exact
    assert view.readings["Z12"] == pytest.approx(exact, rel=2e-3)
    solved = force_arrows(pose.curves.at(pose.input))
    for drawn, arrow in zip(overlays.forces_at(pose.input), solved, strict=True):
        np.testing.assert_allclose(drawn.point[0], arrow.point[0], atol=1e-5)
        np.testing.assert_allclose(drawn.force[0], arrow.force[0], rtol=2e-3, atol=1)
    window.player.pause()
    assert (view.readings["Z12"], overlays.is_passing) == (exact, False)


def test_a_playback_slow_enough_to_read_is_exact(open_window):
    window = open_window("engine")
    pose = window.document.pose
    window.player.advance(1e-6)
    exact = pose.curves.readings(pose.input, ["Z12"])["Z12"]
    assert window.workspace.plots.view.readings["Z12"] == exact


def test_frames_leave_the_plots_as_a_whole_repaint_would(open_window):
    window = open_window("four-bar")
    view = window.workspace.plots.view
    view.grab()
    for factor in (0.5, 1e6):  # the second is too wide for its place
        view.show_cursor(40.0, dict.fromkeys(view.readings, factor))
        shown = view.grab().toImage()
        view.reset_zoom()
        assert view.grab().toImage() == shown


def test_verdicts_follow_a_slider_that_is_still_held(open_window, qtbot):
    sidebar = open_window("caterpillar").workspace.sidebar
    slider, before = sidebar.rows["L"].slider, sidebar.requirements.text()
    slider.setSliderDown(True)
    slider.setValue(slider.value() + 5)
    qtbot.waitUntil(lambda: sidebar.requirements.text() != before)
    slider.setSliderDown(False)
