"""A seeded user who does anything."""

import random
import time

from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QDialog,
    QLineEdit,
    QMessageBox,
    QSlider,
    QSpinBox,
    QTreeWidget,
    QWidget,
)

from chasles.files.library import built_in_names
from chasles_app.editor.law_dialog import LawDialog
from chasles_app.export.dialog import ExportDialog
from chasles_app.pages.measurements.mapping import MappingDialog
from chasles_app.shell.window import MainWindow
from chasles_app.sidebar.freedom import FreedomPanel
from gui import click, drag, open_in, pixel, press, type_in, wheel

CONTROL = Qt.KeyboardModifier.ControlModifier
TEXTS = ["0", "-1", "1", "3,5", "40", "250", "1e9", "1e-9", "90 deg", "2 kg", "A", "x", "", "<b>&"]
KEYS = ["Space", "B", "G", "R", "F", "W", "T", "V", "A", "L", "I", "N", "Left", "Right", "Home"]
KEYS += ["K", "Escape"]


class User:
    def __init__(self, open_window, folder, seed):
        self.open_window, self.folder, self.random = open_window, folder, random.Random(seed)
        self.pick = self.random.choice
        open_window()

    @property
    def window(self):
        windows = QApplication.topLevelWidgets()
        return next((w for w in windows if isinstance(w, MainWindow) and w.isVisible()), None)

    def some(self, kind):
        found = [w for w in self.window.findChildren(kind) if w.isVisible() and w.isEnabled()]
        return self.pick(found) if found else None

    def place(self, widget):
        return QPoint(*(self.random.randrange(max(n, 1)) for n in widget.size().toTuple()))

    def drag_on_the_canvas(self):
        window = self.window
        if window.workspace.editing:
            self.pick(list(window.workspace.sketch_editor.tools.values())).trigger()
        widget = (
            window.workspace.sketch_editor.view
            if window.workspace.editing
            else window.workspace.canvas.first
        )
        drag(widget, [self.place(widget) for _ in range(3)])

    def drag_anywhere_in_the_page(self):
        page = self.window.workspace.pages.current
        widget = page.childAt(self.place(page))
        if type(widget) is QWidget:  # a view's own surface
            drag(widget, [self.place(widget) for _ in range(2)])
            wheel(widget, self.place(widget), self.pick([-3, 3]))

    def press_a_key(self):
        self.window.workspace.centre.currentWidget().setFocus()
        press(self.window, self.pick([*KEYS, "E", "Delete"]))

    def undo_or_redo(self):
        self.window.workspace.centre.currentWidget().setFocus()
        for key in self.pick(["Z", "ZZZ", "Y", "ZY", "R"]):
            press(self.window, key, CONTROL)

    def slide(self):
        if slider := self.some(QSlider):
            ends = QPoint(0, 5), QPoint(slider.width() - 1, 5), self.place(slider)
            drag(slider, [self.pick(ends), self.pick(ends)])

    def type_a_value(self):
        if field := self.some(QLineEdit):
            many_turns = isinstance(field.parent(), QSpinBox)
            type_in(field, self.pick("123" if many_turns else TEXTS))

    def choose_from_a_list(self):
        if (box := self.some(QComboBox)) and box.count():
            QTest.keyClick(box, self.pick([Qt.Key.Key_Down, Qt.Key.Key_Up, Qt.Key.Key_End]))

    def click_a_button(self):
        button = self.some(QAbstractButton)
        if not (hasattr(button, "menu") and button.menu()):
            button.click()

    def open_a_tab(self):
        press(
            self.window, str(self.random.randint(1, self.window.workspace.pages.count())), CONTROL
        )

    def inspect(self):
        if tree := self.some(QTreeWidget):
            items = tree.findItems("", Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive)
            if items:  # the list of designs starts empty
                tree.setCurrentItem(self.pick(items))

    def type_in_the_file(self):
        editor = self.window.workspace.pages.open("text").editor
        click(editor.viewport(), self.place(editor))
        QTest.keyClicks(editor, self.pick(["1", "-", " ", '"', "0"]))
        self.window.workspace.pages.current.apply()

    def switch_mechanism(self):
        open_in(self.window, self.pick(built_in_names()))
        self.answer()
        self.window.workspace.set_editing(False)

    def start_anew(self):
        self.window.storage.new()

    def save_and_open(self):
        if self.window.storage.write(self.folder / "mine.toml"):
            open_in(self.window, self.folder / "mine.toml")

    def export(self):
        press(self.window, "E", CONTROL)
        if dialog := self.some(ExportDialog):
            ending = self.pick(["png", "svg", "pdf", "csv", "gif", "dxf"])
            type_in(dialog.destination.field, f"{self.folder}/{self.random.random()}.{ending}")
            QApplication.processEvents()
            if self.random.random() < 0.2:
                self.close()

    def measure(self):
        rows = (f"{n / 10};{self.random.uniform(-50, 50):.2f}" for n in range(30))
        dialog = MappingDialog(self.window, self.window.document, "run", "\n".join(["t;y", *rows]))
        dialog.open()
        while dialog.task.running:
            QApplication.processEvents()
        target = dialog.controls[1].target
        target.setCurrentIndex(self.random.randrange(min(target.count(), 6)))
        dialog.buttons.accepted.emit()

    def pose_by_hand(self):
        viewport, mechanism = self.window.workspace.canvas.first, self.window.document.mechanism
        if viewport.isVisible():
            start = pixel(viewport, *mechanism.point(self.pick(list(mechanism.point_owners))))
            drag(viewport, [start, self.place(viewport), self.place(viewport)])

    def turn_a_switch(self):
        if switch := self.some(FreedomPanel):
            self.pick(list(switch.switches.values())).click()
            while switch.loading.running:
                QApplication.processEvents()

    def go_to_an_equilibrium(self):
        panel = self.window.workspace.sidebar.equilibria
        deadline = time.monotonic() + 1
        while panel.isVisible() and panel.busy and time.monotonic() < deadline:
            QApplication.processEvents()
        share = self.random.random()  # drawn in any case, so that the clock changes nothing after
        if panel.isVisible() and panel.found and panel.list.isEnabled():
            panel.list.linkActivated.emit(str(int(share * len(panel.found))))

    def edit_a_law(self):
        if self.window.document.mechanism.drives and not self.window.document.problem:
            self.window.workspace.edit_laws()
            dialog = self.window.findChild(LawDialog)
            for _ in range(4):
                controls = dialog.findChildren(QWidget)
                kinds = QLineEdit, QComboBox, QAbstractButton
                usable = [w for w in controls if isinstance(w, kinds) and w.isVisible()]
                control = self.pick([w for w in usable if w.isEnabled()])
                if isinstance(control, QLineEdit):
                    type_in(control, self.pick([*TEXTS, "2 s", "t"]))
                elif isinstance(control, QComboBox):
                    QTest.keyClick(control, self.pick([Qt.Key.Key_Down, Qt.Key.Key_Up]))
                else:
                    control.click()

    def change_the_look(self):
        self.window.set_theme(self.pick(["light", "dark"]))
        self.window.resize(self.random.randint(900, 1500), self.random.randint(500, 900))
        if self.random.random() < 0.3:
            self.window.set_language(self.pick(["en", "fr"]))

    def close(self):
        self.window.player.toggle()
        self.window.close()
        self.answer()
        if self.window is None:
            for old in QApplication.topLevelWidgets():
                if isinstance(old, MainWindow):
                    old.deleteLater()
            self.open_window(self.pick(built_in_names()))

    def answer(self):
        while self.window and (dialog := self.some(QMessageBox) or self.some(QDialog)):
            if isinstance(dialog, QMessageBox):
                discard = dialog.button(QMessageBox.StandardButton.Discard)
                (discard or self.pick(dialog.buttons())).click()
            else:
                dialog.reject()

    def act(self):
        often = [self.drag_on_the_canvas, self.press_a_key, self.slide, self.type_a_value]
        sometimes = [self.drag_anywhere_in_the_page, self.undo_or_redo, self.choose_from_a_list]
        sometimes += [self.click_a_button, self.open_a_tab, self.inspect, self.switch_mechanism]
        sometimes += [self.pose_by_hand, self.edit_a_law, self.turn_a_switch]
        sometimes += [self.go_to_an_equilibrium]
        rarely = [self.type_in_the_file, self.start_anew, self.save_and_open, self.export]
        rarely += [self.measure, self.change_the_look, self.close]
        self.pick(8 * often + 4 * sometimes + rarely)()
        self.answer()
        self.window.activateWindow()
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
