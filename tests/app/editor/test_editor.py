import random

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QPushButton

import chasles
from chasles_app.editor.tools import TOOLS
from gui import choose, click, drag, press, series, type_in
from sketching import draw_four_bar, status, use
from support import TURN, assert_close, assert_same_angle, four_bar, slow_case

CONTROL = Qt.KeyboardModifier.ControlModifier


def test_a_four_bar_drawn_by_mouse_matches_the_closed_form(empty):
    draw_four_bar(empty)
    assert status(empty) == ""
    drawn = chasles.solve(empty.document.mechanism, TURN)
    pin = 40 * np.exp(1j * TURN) - 100
    expected = np.angle(pin) - np.arccos(
        (80**2 + abs(pin) ** 2 - 100**2 - 40**2) / (160 * abs(pin))
    )
    assert_same_angle(np.angle(drawn["C_x"] - 0.1 + 1j * drawn["C_y"]), expected)
    press(empty, "E")
    assert empty.workspace.plots.isVisible()


def test_a_slider_crank_drawn_by_mouse_with_exact_and_named_lengths(empty):
    use(empty, "ground", 0)
    use(empty, "link", 0, 20 + 30j)
    use(empty, "link", 20 + 30j, 110)
    use(empty, "slider", 110, 140)
    for place, length in ((10 + 15j, "50"), (None, "0,12 m")):
        if place is None:
            empty.workspace.inspector.select(("bodies", "2"))
        else:
            use(empty, "move", place)
        type_in(next(iter(empty.workspace.inspector.form.derived.values()))[0], length)
    click(empty.workspace.inspector.form.findChild(QPushButton))
    press(empty, "E")
    assert empty.workspace.sidebar.rows["L2"].field.text() == "120 mm"
    type_in(empty.workspace.sidebar.rows["L2"].field, "150")
    curve = series(empty, "lambda30")
    angle = np.radians(curve.x)
    assert_close(curve.y, 50 * np.cos(angle) + np.sqrt(150**2 - (50 * np.sin(angle)) ** 2))


def test_slots_tracers_pins_and_the_choice_of_input(empty):
    use(empty, "link", 40j, 30 + 40j)
    use(empty, "ground", 40j)
    use(empty, "link", -20j, 50 + 80j)
    use(empty, "ground", -20j)
    use(empty, "slot", 30 + 40j, 40 + 60j)
    use(empty, "tracer", 10, -20 + 10j)
    motion = chasles.solve(empty.document.mechanism, TURN)
    assert_same_angle(motion["theta20"], np.angle(60j + 30 * np.exp(1j * TURN)))
    assert empty.document.scene.display.traces == ("E",)
    use(empty, "input", -20j)
    assert empty.document.mechanism.input.variable == "theta20"
    use(empty, "link", 100, 120 + 20j)
    use(empty, "pin", 100, 50 + 80j)
    assert "body 3 can still turn" in status(empty)
    use(empty, "delete", 85 + 50j)
    assert status(empty) == ""


def test_dragging_a_point_of_a_built_in_changes_its_parameters_in_one_step(window):
    press(window, "E")
    press(window, "F8")
    path = [35.4 + 35.4j, 40 + 10j, 30 + 10j, 30]
    use(window, "move", *path)
    parameters = window.document.mechanism.parameters
    assert parameters["L1"].value == pytest.approx(0.03)
    assert parameters["L2"].formula == "r * L1"
    assert np.ptp(series(window, "lambda30").y) == pytest.approx(60)
    press(window, "Z", CONTROL)
    assert np.ptp(series(window, "lambda30").y) == pytest.approx(100)
    assert not window.document.history.canUndo()


def test_a_slider_drag_is_one_step_of_undo(window):
    slider = window.workspace.sidebar.rows["r"].slider
    drag(slider, [slider.rect().center() + QPoint(shift, 0) for shift in (0, 10, 20, 30)])
    dragged = window.document.mechanism.parameters["r"].value
    press(window, "Z", CONTROL)
    assert (window.workspace.sidebar.rows["r"].field.text(), window.document.file.modified) == (
        "2",
        False,
    )
    press(window, "Y", CONTROL)
    assert window.document.mechanism.parameters["r"].value == dragged


@pytest.mark.parametrize("seed", [0, slow_case(1), 2, slow_case(3)])
def test_random_edits_undo_to_the_start_and_redo_to_the_end(open_window, seed):
    window, rng = (
        open_window(["four-bar", "engine", "sympact", "geared-five-bar"][seed]),
        random.Random(seed),
    )
    document, start = window.document, window.document.text()
    press(window, "E")
    for _ in range(25):
        places = [1000 * place for place in document.sketch().places.values()] or [0j]
        first, second = rng.choice(places), rng.choice(places)
        second = rng.choice([second, (first + second) / 2, second + 30 + 20j])
        tool = rng.choice([name for name in TOOLS if name != "photo"])  # which asks for a file
        use(
            window,
            tool,
            *((first, second) if TOOLS[tool].two_places or tool == "move" else (second,)),
        )
        window.workspace.sketch_editor.view.grab()
    end = document.text()
    assert end != start
    while document.history.canUndo():
        press(window, "Z", CONTROL)
    assert (document.text(), document.file.modified) == (start, False)
    while document.history.canRedo():
        press(window, "Y", CONTROL)
    assert document.text() == end


def test_the_inspector_changes_a_joints_kind_and_adds_parts(open_window):
    window = open_window(four_bar(100, 40, 120, 80))
    press(window, "E")
    inspector = window.workspace.inspector
    inspector.select(("joints", 1))
    inspector.form.rows.itemAt(1).widget().activated.emit(4)
    assert window.document.mechanism.joints[1].kind == "spherical"
    press(window, "Z", CONTROL)
    inspector.menu.aboutToShow.emit()
    for index in range(len(inspector.menu.actions()) - 1):
        inspector.menu.aboutToShow.emit()
        before = window.document.text()
        inspector.menu.actions()[index].trigger()
        assert window.document.text() != before
        click(inspector.remove)
        assert not window.document.problem


def test_the_text_applies_as_it_is_typed_and_marks_an_error_at_its_line(qtbot, window):
    page = window.workspace.pages.open("text")
    text = page.editor.toPlainText()
    page.editor.selectAll()
    page.editor.insertPlainText(text.replace('axis = "y"', 'axes = "y"'))
    qtbot.waitUntil(page.problem.isVisible)
    assert text.splitlines()[page.marked_line - 1] == 'axis = "y"'
    assert "Did you mean 'axis'" in page.problem.text()
    assert window.document.file.modified
    page.editor.selectAll()
    page.editor.insertPlainText(text.replace('"50 mm"', '"40 mm"'))
    qtbot.waitUntil(lambda: not page.problem.isVisible())
    assert window.workspace.sidebar.rows["L1"].field.text() == "40 mm"
    choose(window.workspace.sidebar.speed_unit, 2)
    assert "rpm" in page.editor.toPlainText()


def test_a_mistyped_length_loses_neither_the_pose_nor_the_branch(empty):
    draw_four_bar(empty)
    empty.workspace.inspector.select(("bodies", "2"))
    for length in ("900", "110"):
        type_in(next(iter(empty.workspace.inspector.form.derived.values()))[0], length)
    assert empty.document.source["drive"]["start"] == "90 deg"
    assert chasles.solve(empty.document.mechanism, empty.document.pose.input)["C_y"][0] > 0.07
