"""Free motion and friction in the window."""

import json
import math

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

import chasles
from chasles.drawing.friction import friction_circles, friction_cones
from chasles.editor.freeing import with_drive_freed, with_drive_imposed
from chasles.editor.laws import with_law_kind
from chasles.files.library import open_mechanism
from chasles.files.reader import read_mechanism
from chasles.results.run import Run
from chasles_app.editor.forms import build_form
from chasles_app.export.dialog import ExportDialog
from chasles_app.pages.column_list import column_choices
from chasles_app.pages.measurements.mapping import MappingDialog
from gui import Clock, click, drag, open_in, pixel, pixels_of, press, series, type_in
from support import slow_case

CONTROL = Qt.KeyboardModifier.ControlModifier


def wait_while(condition):
    while condition():
        QApplication.processEvents()


def grow(window):
    wait_while(lambda: window.document.pose.is_growing)


def short(name, duration="2 s", **drive):
    source = open_mechanism(name).source
    drive = {"drive": source["drive"] | drive} if drive else {}
    return read_mechanism({**source, "duration": duration, **drive})


def turn_switch(window, variable):
    panel = window.workspace.sidebar.freedom
    click(panel.switches[variable], QPoint(8, 8))


def test_a_pendulum_that_is_lifted_runs_from_there_at_once(open_window):
    window = open_window(short("pendulum", speed="1 rad/s"))
    document, viewport, clock = window.document, window.workspace.canvas.first, Clock(window.player)
    grow(window)
    pivot, bob = (pixel(viewport, 1, (0, y, 0)) for y in (0, -1))
    reach = round(math.dist(pivot.toTuple(), bob.toTuple()))
    drag(viewport, [bob, pivot + QPoint(0, reach), pivot - QPoint(reach, 0)])
    assert (window.player.playing, document.pose.input, document.history.count()) == (True, 0, 1)
    start = document.pose.readings(["theta10", "theta10_dot"])
    assert start == pytest.approx({"theta10": -math.pi / 2, "theta10_dot": 0}, abs=0.02)
    assert document.pose.is_growing
    clock.run(1.5)
    assert document.pose.input == document.run.horizon < 1.5  # it waits, and does not loop
    early = np.isfinite(series(window, "theta10").y).sum()
    grow(window)
    assert early < np.isfinite(series(window, "theta10").y).sum() >= 801
    assert series(window, "theta10").y.max() == pytest.approx(90, abs=1)
    press(window, "Z", CONTROL)
    assert document.source["drive"]["speed"] == "1 rad/s"


def test_a_hand_lifts_the_car_and_leaves_the_ride_where_it_is(open_window):
    window = open_window(short("swinging-ride", "1 s"))
    document, viewport = window.document, window.workspace.canvas.viewports[1]
    document.pose.jump(0.5)
    grow(window)
    alpha, car = document.pose.readings(["alpha"])["alpha"], pixel(viewport, 3, (0, 0, -0.5))
    drag(viewport, [car, car + QPoint(8, 0), car + QPoint(20, -8)])
    start = document.pose.readings(["alpha", "alpha_dot", "beta", "beta_dot"])
    assert (start["alpha"], start["alpha_dot"]) == pytest.approx((alpha, math.pi / 3), abs=1e-5)
    assert (document.pose.input, start["beta"] > 0.4) == (0, True)
    assert start["beta_dot"] == pytest.approx(0)


def test_the_newest_value_wins_and_an_export_waits_for_the_whole_run(open_window):
    window = open_window(short("pendulum"))
    document = window.document
    type_in(window.workspace.canvas.time_line.field, "1.5")
    for length in ("2 m", "0.5 m"):
        type_in(window.workspace.sidebar.rows["L"].field, length)
        assert document.pose.is_growing
    window.workspace.export()
    assert not window.findChild(ExportDialog)
    grow(window)
    assert window.findChild(ExportDialog)
    assert (document.pose.input, window.workspace.notice.isVisible()) == (1.5, False)
    expected = chasles.simulate(chasles.load("pendulum", L=0.5), 1.5)["theta10"][0]
    assert document.pose.readings(["theta10"])["theta10"] == pytest.approx(expected, abs=1e-7)


def test_the_switch_loses_nothing_even_through_a_save(window, tmp_path):
    document = window.document
    assert not window.commands.freedoms.menuAction().isVisible()
    open_in(window, "engine")
    document.change_display(turns=2)
    before = document.source
    panel, menu = window.workspace.sidebar.freedom, window.commands.freedoms
    assert (panel.isVisible(), menu.menuAction().isVisible()) == (False, True)
    menu.aboutToShow.emit()
    menu.actions()[0].trigger()
    assert (document.mechanism.is_free, window.player.playing) == (True, True)
    assert document.source["loads"][0]["against"] == "theta"
    assert document.pose.readings(["theta_dot"])["theta_dot"] == pytest.approx(100 * math.pi)
    assert window.storage.write(tmp_path / "free.toml")
    open_in(window, tmp_path / "free.toml")
    turn_switch(window, "theta")
    assert document.source == before


@pytest.mark.parametrize("name", ["two-link-arm", "winch", "polar-arm", "caterpillar"])
def test_any_law_comes_back(name):
    mechanism = open_mechanism(name)
    source, count = mechanism.source, len(mechanism.drives)
    for change in (with_drive_freed, with_drive_imposed):
        for index in range(count):
            source = change(source, Run.of(read_mechanism(source)), index)
        assert read_mechanism(source).is_free == (change is with_drive_freed)
    assert source == mechanism.source


def test_a_load_keeps_following_the_crank_once_that_has_moves():
    engine = open_mechanism("engine")
    timed = read_mechanism(with_law_kind(engine.source, Run.of(engine), 0, "moves"))
    assert {signal.variable for signal in timed.loads[0].components} == {"theta"}


def test_a_click_on_an_equilibrium_puts_it_there(open_window):
    window = open_window(short("pendulum"))
    panel = window.workspace.sidebar.equilibria
    wait_while(lambda: panel.busy)
    window.workspace.sidebar.ensureWidgetVisible(panel)
    QApplication.processEvents()
    assert all(text in panel.list.text() for text in ("0.4985 Hz", "3.132 rad/s", "unstable"))
    click(panel.list, QPoint(12, 10))
    grow(window)
    assert np.abs(series(window, "theta10").y).max() < 1e-9
    assert (panel.busy, window.player.playing) == (False, False)


def test_friction_is_typed_in_and_shows_on_the_free_body(open_window):
    window = open_window("engine")
    document, page = window.document, window.workspace.pages.open("forces")
    document.selection.select_body(2)
    before = pixels_of(page.free_body)
    for joint, key, text in [(1, "friction", "0.5"), (3, "friction", "0.2"), (3, "length", "60")]:
        form = build_form(document, document.sketch(), ("joints", joint))
        type_in(form.fields[key,], text)
    assert (pixels_of(page.free_body) != before).any()
    assert "lost to friction" in column_choices(document.mechanism)["power_lost12"]
    motion = document.pose.curves.at(document.pose.input)
    (circle,) = friction_circles(motion, 2)
    assert circle.radius == pytest.approx(abs(motion["L12"][0]) / motion["F12"][0])
    cones = friction_cones(motion, 3)
    assert [cone.angle for cone in cones] == pytest.approx([math.atan(0.2)] * 2)
    assert np.linalg.norm(cones[0].apex - cones[1].apex) == pytest.approx(0.06)


def test_a_sliding_force_lies_on_the_edge_of_its_cone():
    source = open_mechanism("engine").source
    joints = [*source["joints"][:3], source["joints"][3] | {"friction": 0.2}]
    motion = Run.of(read_mechanism({**source, "joints": joints})).motion(np.array([1.0]), 1.0)
    (cone,) = friction_cones(motion, 3)
    force = np.array([motion[f"{axis}03"][0] for axis in "XYZ"])
    assert (cone.edges @ force).max() == pytest.approx(np.linalg.norm(force))


def swing(**true):
    """It goes on after the run's end, which must not weigh on the fit."""
    times = np.linspace(0, 1.4, 71)
    angles = np.degrees(chasles.simulate(chasles.load("pendulum", **true), times)["theta10"])
    angles += np.random.default_rng(0).normal(0, 0.1, len(times))
    rows = (f"{time},{angle}" for time, angle in zip(times, angles, strict=True))
    return "\n".join(["t (s),theta10 (deg)", *rows])


@pytest.mark.parametrize(("name", "true"), [("c", 0.3), slow_case("mu", 0.4)])
def test_a_measured_swing_gives_the_losses(open_window, command, tmp_path, name, true):
    window, text = open_window(short("pendulum", "1.2 s")), swing(**{name: true})
    (tmp_path / "swing.csv").write_text(text)
    assert window.storage.write(tmp_path / "short.toml")
    words = "--map", "t=t", "theta10=theta10", "--fit", name, "--json"
    _, out, _ = command("compare", tmp_path / "short.toml", tmp_path / "swing.csv", *words)
    found = json.loads(out)["fit"][name]
    assert abs(found["value"] - true) < 3 * found["error"] < 0.05 * true
    page = window.workspace.measurements()
    dialog = MappingDialog(page, window.document, "swing", text)
    dialog.open()
    wait_while(lambda: dialog.task.running)
    dialog.buttons.accepted.emit()
    grow(window)
    next(action for action in page.chosen_menu.actions() if action.data() == name).trigger()
    click(page.fit)
    wait_while(lambda: page.fitting.running)
    QApplication.processEvents()
    grow(window)
    assert window.document.mechanism.parameters[name].value == pytest.approx(found["value"], 1e-3)
    assert page.estimates.isVisible()
