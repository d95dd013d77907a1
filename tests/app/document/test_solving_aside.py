"""Slow changes. Here every change is slow, as its thread waits at a gate that the test opens."""

import gc
import threading

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMessageBox

from chasles.cancelling import Cancelled, checkpoint
from chasles.files.library import open_mechanism
from chasles.files.reader import read_mechanism
from chasles_app.document import document as document_module
from chasles_app.document.prepared import prepared
from chasles_app.export.dialog import ExportDialog
from chasles_app.render.charts.law import law_chart
from chasles_app.widgets.task import Job
from chasles_app.widgets.theme import LIGHT
from gui import Clock, action, click, drag, finish_solving, press, series, type_in

CONTROL = Qt.KeyboardModifier.ControlModifier


class Gate:
    def __init__(self, window):
        self.window, self.is_open = window, threading.Event()
        self.solved, self.cancelled = 0, 0

    def prepared(self, *arguments, **options):
        assert threading.current_thread() is not threading.main_thread()
        try:
            while not self.is_open.wait(0.001):
                checkpoint()
            checkpoint()
        except Cancelled:
            self.cancelled += 1
            raise
        self.solved += 1
        return prepared(*arguments, **options)

    def let_through(self):
        self.is_open.set()
        finish_solving(self.window)
        self.is_open.clear()


@pytest.fixture
def window(open_window):
    return open_window("four-bar")


@pytest.fixture
def gate(window, monkeypatch):
    gate = Gate(window)
    monkeypatch.setattr("chasles_app.document.solver.PATIENCE_S", 0)
    monkeypatch.setattr(document_module, "prepared", gate.prepared)
    yield gate
    gate.let_through()


def row(window, name="crank"):
    return window.workspace.sidebar.rows[name]


def value(window, name="crank"):
    return window.document.mechanism.parameters[name].value


def plotted(window):
    return series(window, window.document.scene.display.plots[0][0]).y


def handle(slider):
    share = slider.value() / slider.maximum()
    return QPoint(round(7 + share * (slider.width() - 14)), slider.height() // 2)


def test_the_last_picture_stays_and_plays_until_the_newest_value_is_solved(
    window, gate, open_window
):
    before, clock = plotted(window), Clock(window.player)
    for text in ("30", "31", "32"):
        type_in(row(window).field, text)
    assert window.busy_sign.isVisible()
    assert (value(window), row(window).field.text().split()[0]) == (0.04, "32")
    assert plotted(window) is before
    start = window.document.pose.input
    window.player.toggle()
    clock.run(0.1)
    window.player.pause()
    reached = window.document.pose.input
    assert reached != start

    gate.let_through()
    assert not window.busy_sign.isVisible()
    assert (value(window), window.document.pose.input) == (0.032, reached)
    assert (gate.solved, gate.cancelled > 0, window.document.history.count()) == (1, True, 1)
    direct = open_window(window.document.scene.with_parameters({"crank": 0.032}).mechanism)
    np.testing.assert_array_equal(plotted(window), plotted(direct))


def test_changes_of_different_things_are_all_made_in_order(window, gate):
    type_in(row(window).field, "30")
    press(window, "B")
    press(window, "G")
    gate.let_through()
    document = window.document
    assert (value(window), document.run.branch_number) == (0.03, 2)
    assert "ghost" in document.scene.display.layers
    for _ in range(2):
        press(window, "Z", CONTROL)
    assert document.run.branch_number == 2
    gate.let_through()
    assert (value(window), document.run.branch_number) == (0.03, 1)
    press(window, "Y", CONTROL)
    gate.let_through()
    assert document.run.branch_number == 2


def test_a_drag_is_one_step_of_undo_though_it_is_solved_after_its_release(window, gate):
    slider = row(window).slider
    start = handle(slider)
    drag(slider, [start, start - QPoint(8, 0)], release=False)
    gate.let_through()
    midway = value(window)
    drag(slider, [start - QPoint(8, 0), start - QPoint(16, 0)])
    gate.let_through()
    assert value(window) < midway < 0.04
    assert window.document.history.count() == 1
    press(window, "Z", CONTROL)
    gate.let_through()
    assert value(window) == 0.04


def test_undo_takes_back_a_change_that_is_not_solved_yet(window, gate):
    type_in(row(window).field, "30")
    assert action(window, "Undo").isEnabled()
    press(window, "Z", CONTROL)
    assert not window.busy_sign.isVisible()
    assert not action(window, "Undo").isEnabled()
    gate.let_through()
    assert (value(window), row(window).field.text().split()[0], gate.solved) == (0.04, "40", 0)


def test_a_late_refusal_is_reported_and_the_controls_go_back(window, gate):
    warnings = []
    window.document.notices.warned.connect(warnings.append)
    type_in(row(window).field, "1e6")
    gate.let_through()
    assert warnings[-1]
    assert (value(window), row(window).field.text().split()[0]) == (0.04, "40")
    assert not window.document.history.count()


def test_a_preset_takes_the_place_of_what_was_waiting(window, gate):
    type_in(row(window).field, "30")
    click(window.workspace.sidebar.presets.buttons[-1])
    gate.let_through()
    assert (value(window), gate.solved) == (0.04, 1)


def test_saving_and_closing_count_the_change_that_is_waiting(window, gate, tmp_path):
    type_in(row(window).field, "30")
    gate.is_open.set()
    assert window.storage.write(tmp_path / "mine.toml")
    assert open_mechanism(tmp_path / "mine.toml").parameters["crank"].value == 0.03
    gate.is_open.clear()
    type_in(row(window).field, "31")
    gate.is_open.set()
    assert not window.close()
    assert window.findChild(QMessageBox).isVisible()


def test_an_export_waits_for_the_change(window, gate):
    type_in(row(window).field, "30")
    press(window, "E", CONTROL)
    assert window.findChild(ExportDialog) is None
    gate.let_through()
    assert window.findChild(ExportDialog).isVisible()
    assert value(window) == 0.03


def test_an_edit_builds_on_the_change_that_is_waiting(window, gate):
    type_in(row(window).field, "30")
    gate.is_open.set()
    assert window.document.set_value(("name",), "Mine")
    assert (value(window), window.document.mechanism.name) == (0.03, "Mine")


def test_garbage_is_never_collected_by_another_thread(qtbot):
    collectors = set()

    class Cycle:
        def __init__(self):
            self.itself = self

        def __del__(self):
            collectors.add(threading.current_thread())

    job = Job(lambda: all(Cycle() for _ in range(5000)))
    assert job.wait(None)
    qtbot.waitUntil(gc.isenabled)
    gc.collect()
    assert collectors == {threading.main_thread()}


def test_the_copy_of_unsaved_work_is_solved_aside_too(qtbot, window, monkeypatch):
    readers = []

    def read(*arguments):
        readers.append(threading.current_thread())
        return read_mechanism(*arguments)

    monkeypatch.setattr("chasles.editor.saving.read_mechanism", read)
    type_in(row(window).field, "31")
    qtbot.waitUntil(window.recovery.copy.exists)
    assert "31 mm" in window.recovery.copy.read_text()
    assert len(readers) == 1
    assert readers[0] is not threading.main_thread()


def test_the_preview_of_a_law_solves_nothing(monkeypatch):
    mechanism = open_mechanism("excavator")
    monkeypatch.delattr("chasles.results.run.Run.branch")
    times = law_chart(mechanism, mechanism.drives[0], LIGHT).subplots[0].series[0].x
    inner = [time for time in mechanism.breaks if 0 < time < mechanism.duration]
    assert inner
    assert all(np.sum(np.abs(times - time) < 1e-4) >= 2 for time in inner)
