"""Gears, cams, springs, forces and motors drawn by mouse, and what a wrong click says."""

import tomllib

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

import chasles
from chasles.files.reader import read_mechanism
from gui import action, choose, click, open_in, pixels_of, press, type_in
from sketching import clicks, draw_four_bar, spot, status, use

CONTROL = Qt.KeyboardModifier.ControlModifier


def solved(window, degrees):
    saved = read_mechanism(tomllib.loads(window.document.text(with_pose=True)))
    return chasles.solve(saved, np.radians(degrees), speed=1.0)


def warning(window):
    return window.workspace.notice.text()


def test_a_gear_train_from_empty_places_keeps_one_module(empty):
    editor, document = empty.workspace.sketch_editor, empty.document
    clicks(empty, "gear", 0)
    assert editor.hint.text().startswith("Now the body that it drives")
    click(editor.view, spot(empty, 60))
    assert editor.hint.text().startswith("Click a body")
    assert (status(empty), empty.workspace.inspector.place) == ("", ("couplings", 0))
    clicks(empty, "gear", 60 + 20j, 100 + 60j)
    (a, b), (idler, c) = (table["teeth"] for table in document.source["couplings"])
    places = document.sketch().places
    assert (a, b, idler) == (20, 40, 40)
    assert abs(places["C"] - places["B"]) == pytest.approx(0.002 * (b + c) / 2)
    assert solved(empty, 0)["theta30_dot"][0] == pytest.approx(a / c)
    before = document.text()
    clicks(empty, "move", 100 + 80j)
    assert empty.workspace.inspector.place == ("couplings", 1)
    press(empty, "Delete")
    assert (status(empty), list(document.sketch().places)) == ("", ["B", "A"])
    press(empty, "Z", CONTROL)
    assert document.text() == before


def test_gears_leave_the_bodies_where_they_were_drawn(empty):
    use(empty, "link", 0, 20 + 20j)
    use(empty, "ground", 0)
    use(empty, "link", 80, 60 + 40j)
    use(empty, "ground", 80)
    use(empty, "link", 100 + 80j, 120 + 60j)
    use(empty, "ground", 120 + 60j)
    drawn = empty.document.sketch().places
    clicks(empty, "gear", 20 + 20j, 60 + 40j)
    clicks(empty, "gear", 100 + 80j, 80)
    assert status(empty) == ""
    assert empty.document.sketch().places == pytest.approx(drawn, abs=1e-7)
    clicks(empty, "gear", 20 + 20j, 60 + 40j)
    assert warning(empty) == "Bodies 1 and 2 are coupled already."


def test_gears_on_a_slider_make_a_rack(empty):
    use(empty, "link", 40j, 20 + 60j)
    use(empty, "ground", 40j)
    empty.document.draw(lambda edit: edit.rod(0.02 + 0j, 0.08 + 0j))
    clicks(empty, "gear", 60, 40j)
    assert empty.document.sketch().places["C"] == pytest.approx(0.02, abs=1e-7)
    assert solved(empty, 45)["C_vx"][0] == pytest.approx(0.04)


def test_a_cam_with_a_new_follower_rises_dwells_and_returns(empty):
    clicks(empty, "cam", 40, 40 + 40j)
    assert (status(empty), empty.workspace.inspector.place) == ("", ("joints", 2))
    heights = solved(empty, [0, 60, 120, 150, 270, 330])["B_y"]
    np.testing.assert_allclose(heights, [0.04, 0.044, 0.048, 0.048, 0.04, 0.04], atol=1e-7)
    clicks(empty, "delete", 40 - 20j)
    assert "can still" in status(empty)


def test_a_cam_takes_over_from_the_rocker_that_was_the_input(empty):
    use(empty, "link", 100 + 40j, 20 + 40j)
    use(empty, "ground", 100 + 40j)
    clicks(empty, "cam", 20, 100 + 40j)
    assert "away from its own pivot" in warning(empty)
    clicks(empty, "cam", 20, 20 + 40j)
    motion = solved(empty, [0, 135])
    assert empty.document.mechanism.input.variable == "theta20"
    np.testing.assert_allclose(motion["B_y"], 0.04 + 0.08 * np.sin(np.radians([0, 8])), atol=1e-4)


def test_a_spring_a_force_and_a_motor_load_a_crank(empty):
    inspector, document = empty.workspace.inspector, empty.document
    use(empty, "link", 0, 40)
    use(empty, "ground", 0)
    clicks(empty, "spring", 40, 100)
    assert inspector.place == ("loads", 0)
    use(empty, "force", 40, 41 - 30j)
    assert document.source["loads"][1]["direction"] == "-y"
    stretch = np.hypot(100, 40) - 60  # in mm, and so in N
    expected = [100 * 0.04, 0.04 * stretch * 100 / np.hypot(100, 40)]
    np.testing.assert_allclose(solved(empty, [0, 90])["torque"], expected)
    clicks(empty, "motor", 0)
    type_in(inspector.form.fields["ratio",], "20")
    assert solved(empty, 0)["motor_torque_theta10"][0] == pytest.approx(4 / 20)
    empty.workspace.sketch_editor.view.setFocus()
    pixel = 1000 / empty.workspace.sketch_editor.view.camera.scale
    for place in (pixel * (-32 - 12j), 40 - 40j * pixel, 70):
        clicks(empty, "delete", place)
    assert ("loads" in document.source, "motor" in document.source["drive"]) == (False, False)
    assert status(empty) == ""


def test_a_wrong_click_says_why_and_changes_nothing(empty):
    draw_four_bar(empty)
    before = empty.document.text()
    for tool, places, message in (
        ("tracer", [60 - 20j], "Start on the link"),
        ("pin", [60 - 20j], "Start from a point"),
        ("force", [60 - 20j], "Start on a moving body"),
        ("motor", [50 + 60j], "Click a joint."),
        ("gear", [50 + 60j, 60 - 20j], "Gears need two bodies"),
        ("cam", [50 + 60j], "A cam turns on the frame"),
        ("cam", [60 - 20j, 50 + 60j], "A follower turns or slides"),
        ("spring", [0, 100], "two different bodies"),
        ("scale", [0], "no photograph"),
        ("delete", [60 - 20j], "nothing to delete"),
    ):
        clicks(empty, tool, *places)
        assert message in warning(empty)
        assert empty.document.text() == before


def test_a_click_with_tracer_traces_that_place_and_leaves_no_rubber_band(empty):
    draw_four_bar(empty)
    view = empty.workspace.sketch_editor.view
    clicks(empty, "tracer", 50 + 60j)
    assert empty.document.scene.display.traces == ("E",)
    assert empty.document.sketch().places["E"] == pytest.approx(0.05 + 0.06j, abs=1e-3)
    QTest.mouseMove(view, spot(empty, 60 - 20j))
    after = pixels_of(view)
    press(empty, "7")  # taking the tool again would drop a first place that was waiting
    assert (pixels_of(view) == after).all()


def test_a_new_document_has_toolbar_values_of_its_own(window):
    type_in(window.playback.value, "123")
    choose(window.playback.rate, 2)
    window.workspace.canvas.setFocus()
    press(window, "B")
    press(window, "E")
    press(window, "0")
    press(window, "N", CONTROL)
    assert not window.playback.value.isVisible()
    assert (window.playback.rate.currentText(), window.player.chosen_rate) == ("auto (× 1)", None)
    assert action(window, "Next assembly branch").iconText() == "Branch 1"
    assert window.workspace.sketch_editor.snap.isChecked()


def test_the_forces_tab_opens_on_the_forces_once_there_are_some(window):
    press(window, "4", CONTROL)
    page = window.workspace.pages.current
    type_in(page.forms.forms[3].fields["mass",], "2 kg")
    assert page.forms.isVisible()
    press(window, "1", CONTROL)
    press(window, "4", CONTROL)
    assert page.levels.isVisible()
    window.workspace.canvas.setFocus()
    press(window, "Z", CONTROL)
    assert page.forms.isVisible()
    open_in(window, "engine")
    assert page.levels.isVisible()
