import threading
import tomllib
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox

import chasles
from chasles.cancelling import Cancelled, cancelled_by
from chasles.files.library import mechanism_text
from chasles.files.reader import read_mechanism
from chasles.files.writer import rewritten
from chasles.kinematics.branches import assemblies_of
from chasles.model.display import Study, View
from chasles_app.document.storage import recent_files
from chasles_app.document.version import Version
from chasles_app.pages.measurements.page import MeasurementPage
from chasles_app.shell.error_report import report_error
from gui import click, finish_opening, open_in, press, type_in
from linkages import FREEDOMS, random_spatial

CONTROL = Qt.KeyboardModifier.ControlModifier
BUTTONS = QMessageBox.StandardButton
COMMENTED = "# Exercise 4\n" + mechanism_text("slider-crank").replace(
    'value = "50 mm"', 'value = "5 cm"'
).replace('turn = "-90 deg"', 'turn = "-90 deg"  # x3 points down')


def answer(window, choice):
    (box,) = [box for box in window.findChildren(QMessageBox) if box.isVisible()]
    text = box.text()
    click(
        next(b for b in box.buttons() if b.text() == choice)
        if isinstance(choice, str)
        else box.button(choice)
    )
    return text


@pytest.fixture
def path(window, tmp_path):
    (tmp_path / "mine.toml").write_text(COMMENTED, encoding="utf-8")
    open_in(window, tmp_path / "mine.toml")
    return tmp_path / "mine.toml"


def test_saving_keeps_comments_formulas_units_and_the_whole_state(window, path):
    document = window.document
    type_in(window.workspace.sidebar.rows["L1"].field, "42")
    type_in(window.workspace.sidebar.speed, "30 rpm")
    type_in(window.playback.value, "200")
    press(window, "B")
    study = Study("L1", 0.01, 0.02, 0.005, "C_y", ("rms",))
    document.change_display(
        plots=(("B_x", "B_y"), ("R21",)),
        turns=2,
        views=(View("xy", 1),),
        study=study,
        traces=("B",),
    )
    scene = document.scene
    press(window, "S", CONTROL)
    text = path.read_text(encoding="utf-8")
    assert all(
        part in text for part in ("# Exercise 4", "# x3 points down", '"r * L1"', '"4.2 cm"')
    )
    assert (document.file.modified, recent_files()) == (False, [str(path)])
    open_in(window, "four-bar")
    open_in(window, path)
    assert replace(document.scene.display, input=None) == scene.display
    assert (document.run.branch_number, document.run.speed) == (2, pytest.approx(np.pi))
    assert window.playback.value.text() == "200.00°"


@pytest.mark.parametrize("kind", FREEDOMS)
def test_every_joint_kind_survives_a_round_trip(kind):
    source = random_spatial(1, kind)
    again = tomllib.loads(rewritten("", source))
    assert read_mechanism(again).joints == read_mechanism(source).joints


def test_closing_with_changes_asks_first(window, path):
    type_in(window.workspace.sidebar.rows["r"].field, "3")
    window.close()
    answer(window, BUTTONS.Cancel)
    assert window.isVisible()
    window.close()
    answer(window, BUTTONS.Save)
    assert not window.isVisible()
    assert chasles.load(path).parameters["r"].value == 3


def test_save_as_asks_for_a_name(window, tmp_path, monkeypatch):
    monkeypatch.setattr(
        QFileDialog, "exec", lambda dialog: dialog.selectFile(str(tmp_path / "new")) or 1
    )
    press(window, "S", CONTROL)
    assert window.document.file.path == tmp_path / "new.toml"


def test_a_failed_save_keeps_the_file_and_the_work(window, path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    type_in(window.workspace.sidebar.rows["r"].field, "3")
    monkeypatch.setattr("os.fsync", full)
    window.close()
    answer(window, BUTTONS.Save)
    assert "No space left" in answer(window, BUTTONS.Ok)
    assert (
        path.read_text(encoding="utf-8"),
        window.document.file.modified,
        window.isVisible(),
    ) == (
        COMMENTED,
        True,
        True,
    )


def test_a_change_on_disk_is_loaded_unless_it_is_broken_or_there_is_work(qtbot, window, path):
    field = lambda: window.workspace.sidebar.rows["L1"].field  # noqa: E731
    path.write_text(COMMENTED.replace("5 cm", "6 cm"), encoding="utf-8")
    qtbot.waitUntil(lambda: field().text() == "60 mm")
    path.write_text(COMMENTED.replace("5 cm", "6 kg"), encoding="utf-8")
    qtbot.waitUntil(window.workspace.notice.isVisible)
    type_in(field(), "70")
    path.write_text(COMMENTED, encoding="utf-8")
    qtbot.waitUntil(lambda: bool(window.findChild(QMessageBox)))
    answer(window, BUTTONS.No)
    assert field().text() == "70 mm"


def drop(window, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    window.dropEvent(
        QDropEvent(
            QPointF(),
            Qt.DropAction.CopyAction,
            data,
            Qt.MouseButton.NoButton,
            Qt.KeyboardModifier.NoModifier,
        )
    )


def test_a_dropped_file_opens(window, tmp_path):
    (tmp_path / "a.toml").write_text(mechanism_text("sander"), encoding="utf-16")
    drop(window, tmp_path / "a.toml")
    finish_opening(window)
    assert "sander" in window.windowTitle()


@pytest.mark.parametrize("name", ["a.csv", "a.XLSX", "a.ods"])
def test_a_table_goes_to_the_measurements_dropped_or_opened(window, tmp_path, monkeypatch, name):
    opened = []
    monkeypatch.setattr(MeasurementPage, "open", lambda _, path: opened.append(path))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / name), ""))
    drop(window, tmp_path / name)
    press(window, "O", CONTROL)
    assert opened == [tmp_path / name] * 2


@pytest.mark.parametrize("name", ["sander", "cardan"])
def test_cancelling_a_slow_open_stops_its_work(qtbot, window, monkeypatch, name):
    released, solve, solved = threading.Event(), Version.of, []

    def slow(*arguments):
        released.wait(30)
        solved.append(solve(*arguments))

    monkeypatch.setattr(Version, "of", slow)
    threads = threading.active_count()
    window.open(name)
    qtbot.waitUntil(window.storage.opening.isVisible)
    click(window.storage.opening.button)
    released.set()
    qtbot.waitUntil(lambda: threading.active_count() <= threads)
    assert (solved, window.windowTitle()) == ([], "Slider-crank — Chasles")


def test_a_cancelled_search_can_be_taken_up_again():
    mechanism, request = chasles.load("cardan"), threading.Event()
    request.set()
    with pytest.raises(Cancelled), cancelled_by(request):
        assemblies_of(mechanism).count()
    assert assemblies_of(mechanism).count() == assemblies_of(chasles.load("cardan")).count()


def test_an_unfinished_file_opens_only_if_asked(window, tmp_path):
    (tmp_path / "a.toml").write_text(
        COMMENTED.replace("[bodies]", "[bodies]\n4 = { points = { E = [0, 0] } }"), encoding="utf-8"
    )
    for choice, editing in ((BUTTONS.Cancel, False), ("Open it in the editor", True)):
        open_in(window, tmp_path / "a.toml")
        assert "connects body 4" in answer(window, choice)
        assert window.workspace.editing == editing


def test_unsaved_work_is_offered_back_once_its_program_has_gone(qtbot, open_window):
    first, second = open_window(), open_window("four-bar")
    first.document.set_parameter("r", 4.5)
    qtbot.waitUntil(first.recovery.copy.exists)
    second.recovery.offer()
    assert not second.findChild(QMessageBox)
    first.recovery.lock.unlock()  # as a kill would
    second.recovery.offer()
    assert "Slider-crank" in answer(second, "Restore")
    assert (second.document.mechanism.parameters["r"].value, second.document.file.modified) == (
        4.5,
        True,
    )


def test_text_with_an_error_is_saved_reopened_and_brought_back_by_undo(window, path):
    document, page = window.document, window.workspace.pages.open("text")
    page.editor.appendPlainText("[oops # long work")
    assert window.storage.write(path)
    document.set_value(("name",), "Other")
    assert "oops" not in page.editor.toPlainText()
    document.history.undo()
    assert "oops" in page.editor.toPlainText()
    open_in(window, "four-bar")
    open_in(window, path)
    assert "not valid TOML" in answer(window, "Open it as text")
    assert (page.editor.toPlainText(), document.file.modified) == (path.read_text("utf-8"), False)
    page.editor.selectAll()
    page.editor.insertPlainText(COMMENTED)
    page.apply()
    assert (document.problem, document.mechanism.parameters["L1"].value) == (None, 0.05)


def test_an_unexpected_error_gives_its_details_and_keeps_the_work(window, capsys):
    window.document.set_parameter("r", 3.25)
    window.player.toggle()
    for _ in range(2):
        report_error(ZeroDivisionError, ZeroDivisionError("a fault"), None)
    assert "still open" in answer(window, "Copy the details")
    assert "ZeroDivisionError: a fault" in QApplication.clipboard().text()
    QApplication.clipboard().clear()
    assert "3.25" in window.recovery.copy.read_text("utf-8")
    assert not window.player.playing


@pytest.mark.parametrize(
    "fault",
    [
        {"couplings": [{"variables": 1}]},
        {"drive": {"moves": 2}},
        {"loads": [3]},
        {"loads": [{"bodies": 3}]},
        {"loads": [{"bodies": [0, 1], "at": 2}]},
    ],
)
def test_an_unfinished_file_must_still_have_lists_where_they_belong(window, fault):
    document = window.document
    assert document.set_value(("bodies", "9"), {"points": {"Z": [0, 0]}})
    assert document.problem
    before = document.version
    assert not document.edit(lambda source: {**source, **fault})
    assert document.version is before
