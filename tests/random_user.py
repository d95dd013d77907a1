"""A seeded user who does anything."""

import random
import time

from PySide6.QtCore import QEvent, QPoint, QRect, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QDialog,
    QLineEdit,
    QMenu,
    QMessageBox,
    QSlider,
    QSpinBox,
    QTreeWidget,
    QWidget,
)
from shiboken6 import isValid

from chasles.files.library import built_in_names
from chasles.model.columns import columns_of
from chasles_app.document import solver
from chasles_app.document.forms.source import SourceField
from chasles_app.document.forms.table import TableField
from chasles_app.editor.law_dialog import LawDialog
from chasles_app.editor.painting import pixel as board_pixel
from chasles_app.export.dialog import ExportDialog
from chasles_app.pages.measurements.mapping import MappingDialog
from chasles_app.shell.window import MainWindow
from gui import click, drag, hover, open_in, pixel, press, type_in, wheel

CONTROL = Qt.KeyboardModifier.ControlModifier
TEXTS = ["0", "-1", "1", "3,5", "40", "250", "1e9", "1e-9", "90 deg", "2 kg", "A", "x", "", "<b>&"]
KEYS = ["Space", "B", "G", "R", "F", "W", "T", "V", "A", "L", "I", "N", "Left", "Right", "Home"]
KEYS += ["K", "Escape", "S", "F8"]
TABLES = [
    "0\t0\n90\t5,5\n360\t0",
    "x (mm);y (mm)\n0;0\n30;10\n10;40",
    "1,2,3",
    "a\tb",
    "",
    "1e400\t0",
]

OFTEN, SOMETIMES, NOW_AND_THEN, RARELY = 16, 8, 3, 1
# Of the actions: those that do not wait for their changes, and so meet them half solved.
HURRIED_SHARE = 0.15
WEIGHTS = {}


def done(weight):
    """Makes a method one of the user's actions."""

    def register(method):
        WEIGHTS[method.__name__] = weight
        return method

    return register


class User:
    def __init__(self, open_window, folder, seed):
        self.open_window, self.folder, self.random = open_window, folder, random.Random(seed)
        self.pick = self.random.choice
        self._window = open_window()
        self._window.resize(1000, 600)

    @property
    def window(self):
        """A change of language builds another."""
        if not (self._window and isValid(self._window) and self._window.isVisible()):
            windows = (w for w in QApplication.topLevelWidgets() if isinstance(w, MainWindow))
            self._window = next((w for w in windows if w.isVisible()), None)
        return self._window

    def some(self, kind, within=None):
        widgets = (within or self.window).findChildren(kind)
        found = [widget for widget in widgets if widget.isVisible() and widget.isEnabled()]
        return self.pick(found) if found else None

    def place(self, widget):
        """In the part of it that shows, if any does."""
        window = widget.window()
        # The offscreen platform's full screen may be smaller than the window that it holds.
        screen = QRect(widget.mapFrom(window, QPoint()), window.windowHandle().size())
        area = widget.visibleRegion().boundingRect() & screen
        return area.topLeft() + QPoint(
            *(self.random.randrange(max(n, 1)) for n in area.size().toTuple())
        )

    def built_in(self):
        """Mostly one of the first, which are quick to solve."""
        names = built_in_names()
        return self.pick(names[:10] if self.random.random() < 0.6 else names)

    def use_a_control(self, within, texts=TEXTS):
        kinds = QLineEdit, QComboBox, QAbstractButton
        controls = [w for w in within.findChildren(QWidget) if isinstance(w, kinds)]
        if not (usable := [w for w in controls if w.isVisible() and w.isEnabled()]):
            return
        control = self.pick(usable)
        if isinstance(control, QLineEdit):
            type_in(control, self.pick("123" if isinstance(control.parent(), QSpinBox) else texts))
        elif isinstance(control, QComboBox):
            QTest.keyClick(control, self.pick([Qt.Key.Key_Down, Qt.Key.Key_Up]))
        else:
            self.push(control)

    def push(self, button):
        if menu := hasattr(button, "menu") and button.menu():
            self.choose_in(menu)
        else:
            button.click()

    def choose_in(self, menu):
        """Without showing it, which would wait for a real user."""
        menu.aboutToShow.emit()
        offered = [a for a in menu.actions() if a.isEnabled() and a.isVisible() and a.text()]
        if offered and (inner := QMenu.menuInAction(chosen := self.pick(offered))):
            self.choose_in(inner)
        elif offered:
            chosen.trigger()

    def wait_while(self, is_busy, seconds):
        deadline = time.monotonic() + seconds
        while is_busy() and time.monotonic() < deadline:
            time.sleep(0.001)
            QApplication.processEvents()

    @done(OFTEN)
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

    @done(SOMETIMES)
    def drag_anywhere_in_the_page(self):
        page = self.window.workspace.pages.current
        widget = page.childAt(self.place(page))
        if type(widget) is QWidget and not widget.visibleRegion().isEmpty():  # a view's surface
            drag(widget, [self.place(widget) for _ in range(2)])
            wheel(widget, self.place(widget), self.pick([-3, 3]))

    @done(OFTEN)
    def press_a_key(self):
        self.window.workspace.centre.currentWidget().setFocus()
        press(self.window, self.pick([*KEYS, "E", "Delete"]))

    @done(SOMETIMES)
    def undo_or_redo(self):
        self.window.workspace.centre.currentWidget().setFocus()
        for key in self.pick(["Z", "ZZZ", "Y", "ZY", "R"]):
            press(self.window, key, CONTROL)

    @done(OFTEN)
    def slide(self):
        if slider := self.some(QSlider):
            ends = QPoint(0, 5), QPoint(slider.width() - 1, 5), self.place(slider)
            drag(slider, [self.pick(ends), self.pick(ends)])

    @done(OFTEN)
    def type_a_value(self):
        if field := self.some(QLineEdit):
            many_turns = isinstance(field.parent(), QSpinBox)
            type_in(field, self.pick("123" if many_turns else TEXTS))

    @done(SOMETIMES)
    def choose_from_a_list(self):
        if (box := self.some(QComboBox)) and box.count():
            QTest.keyClick(box, self.pick([Qt.Key.Key_Down, Qt.Key.Key_Up, Qt.Key.Key_End]))

    @done(SOMETIMES)
    def click_a_button(self):
        if button := self.some(QAbstractButton):  # a presentation has none
            self.push(button)

    @done(SOMETIMES)
    def open_a_tab(self):
        press(
            self.window, str(self.random.randint(1, self.window.workspace.pages.count())), CONTROL
        )

    @done(SOMETIMES)
    def inspect(self):
        if tree := self.some(QTreeWidget):
            items = tree.findItems("", Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive)
            if items:  # the list of designs starts empty
                tree.setCurrentItem(self.pick(items))

    @done(RARELY)
    def type_in_the_file(self):
        editor = self.window.workspace.pages.open("text").editor
        click(editor.viewport(), self.place(editor))
        QTest.keyClicks(editor, self.pick(["1", "-", " ", '"', "0"]))
        self.window.workspace.pages.current.apply()

    @done(NOW_AND_THEN)
    def switch_mechanism(self):
        open_in(self.window, self.built_in())
        self.answer()
        self.window.workspace.set_editing(False)

    @done(RARELY)
    def start_anew(self):
        self.window.storage.new()

    @done(RARELY)
    def save_and_open(self):
        if self.window.storage.write(self.folder / "mine.toml"):
            open_in(self.window, self.folder / "mine.toml")

    @done(RARELY)
    def export(self):
        press(self.window, "E", CONTROL)
        if dialog := self.some(ExportDialog):
            ending = self.pick(["png", "svg", "pdf", "csv", "gif", "dxf"])
            type_in(dialog.destination.field, f"{self.folder}/{self.random.random()}.{ending}")
            QApplication.processEvents()
            if self.random.random() < 0.2:
                self.close()

    @done(RARELY)
    def measure(self):
        rows = (f"{n / 10};{self.random.uniform(-50, 50):.2f}" for n in range(30))
        dialog = MappingDialog(self.window, self.window.document, "run", "\n".join(["t;y", *rows]))
        dialog.open()
        while dialog.task.running:
            QApplication.processEvents()
        target = dialog.controls[1].target
        target.setCurrentIndex(self.random.randrange(min(target.count(), 6)))
        dialog.buttons.accepted.emit()

    @done(SOMETIMES)
    def pose_by_hand(self):
        viewport, mechanism = self.window.workspace.canvas.first, self.window.document.mechanism
        if viewport.isVisible():
            point = mechanism.point(self.pick(list(mechanism.point_owners)))
            try:
                start = pixel(viewport, *point)
            except OverflowError:  # far out of sight
                return
            drag(viewport, [start, self.place(viewport), self.place(viewport)])

    @done(NOW_AND_THEN)
    def turn_a_switch(self):
        menu = self.window.commands.freedoms
        if menu.menuAction().isVisible() and menu.menuAction().isEnabled():
            self.choose_in(menu)

    @done(SOMETIMES)
    def go_to_an_equilibrium(self):
        panel = self.window.workspace.sidebar.equilibria
        self.wait_while(lambda: panel.busy, 0.4)
        share = self.random.random()  # drawn in any case, so that the clock changes nothing after
        if panel.isVisible() and panel.found and panel.list.isEnabled():
            panel.list.linkActivated.emit(str(int(share * len(panel.found))))

    @done(NOW_AND_THEN)
    def edit_a_law(self):
        if self.window.document.mechanism.drives and not self.window.document.problem:
            self.window.workspace.edit_laws()
            dialog = self.window.findChild(LawDialog)
            for _ in range(4):
                self.use_a_control(dialog, [*TEXTS, "2 s", "t"])

    @done(NOW_AND_THEN)
    def design(self):
        page = self.window.workspace.pages.open("design")
        if page.tabs.isTabEnabled(index := self.random.randrange(page.tabs.count())):
            page.tabs.setCurrentIndex(index)
        panel, pad = page.tabs.currentWidget(), page.synthesis.pad
        for _ in range(3):
            self.use_a_control(panel)
            if pad.isVisible():
                drag(pad, [self.place(pad) for _ in range(self.pick([1, 2, 6]))])
        if self.random.random() < 0.1:
            self.wait_while(lambda: panel.task.running or getattr(panel, "busy", False), 1)
            self.use_a_control(panel)

    @done(RARELY)
    def ask_for_a_working(self):
        page = self.window.workspace.pages.open("theory")
        if page.isVisible():
            columns = list(columns_of(self.window.document.mechanism))
            type_in(page.choices.find, self.pick([self.pick(columns), self.pick(TEXTS)]))
            self.choose_in(page.choices.sections.menu())
            QTest.keyClick(page.choices.part, self.pick([Qt.Key.Key_Down, Qt.Key.Key_Up]))

    @done(NOW_AND_THEN)
    def add_a_part(self):
        """A transmission, a joint, a load and so on; and then its form."""
        self.window.workspace.set_editing(True)
        inspector = self.window.workspace.inspector
        self.choose_in(inspector.menu)
        for _ in range(2):
            self.use_a_control(inspector.scroller)

    @done(NOW_AND_THEN)
    def set_a_friction(self):
        workspace = self.window.workspace
        workspace.set_editing(True)
        if joints := self.window.document.source.get("joints"):
            workspace.inspector.select(("joints", self.random.randrange(len(joints))))
            for field in workspace.inspector.form.findChildren(SourceField):
                if field.place[-1] == "friction":
                    type_in(field, self.pick(["0,1", "0.3", "2", "-1", ""]))
                    break
        workspace.set_editing(False)

    @done(OFTEN)
    def point_at_something(self):
        workspace = self.window.workspace
        pane = self.pick([workspace.centre.currentWidget(), workspace.pages.current])
        for _ in range(0 if pane.visibleRegion().isEmpty() else 3):
            hover(pane, self.place(pane))

    @done(SOMETIMES)
    def choose_a_style(self):
        if button := self.some(QAbstractButton, self.window.toolbar.styles):
            click(button)

    @done(NOW_AND_THEN)
    def look_from_elsewhere(self):
        canvas = self.window.workspace.canvas
        if canvas.isVisible():
            self.use_a_control(canvas)
            drag(canvas.first, [self.place(canvas.first) for _ in range(2)])
            wheel(canvas.first, self.place(canvas.first), self.pick([-9, 2, 30]))

    @done(RARELY)
    def present(self):
        press(self.window, "F5")
        QApplication.processEvents()
        for _ in range(3):
            self.pick([self.press_a_key, self.drag_on_the_canvas, self.point_at_something])()
        if self.random.random() < 0.8:
            self.window.presenter.leave()

    @done(NOW_AND_THEN)
    def use_a_tool_on_the_parts(self):
        """Clicks on points and between them, where a gear, a spring or a cam can be made."""
        self.window.workspace.set_editing(True)
        editor = self.window.workspace.sketch_editor
        self.pick(list(editor.tools.values())).trigger()
        sketch = editor.view.sketch
        places = list(sketch.places.values()) if sketch and sketch.plane else []
        for _ in range(self.pick([1, 2, 3]) if places and editor.isVisible() else 0):
            place = self.pick(places) + self.pick([0, 0.5]) * (self.pick(places) - places[0])
            x, y, _ = board_pixel(editor.view.camera, place)
            if 0 < x < editor.view.width() and 0 < y < editor.view.height():
                click(editor.view, QPoint(round(x), round(y)))

    @done(RARELY)
    def trace_a_photograph(self):
        self.window.workspace.set_editing(True)
        editor, photo = (
            self.window.workspace.sketch_editor,
            QImage(60, 40, QImage.Format.Format_RGB32),
        )
        photo.fill(Qt.GlobalColor.gray)
        if self.random.random() < 0.5:
            photo.save(str(self.folder / "photo.png"))
            editor.view.photo.use(self.folder / "photo.png", editor.view.camera)
        else:
            QApplication.clipboard().setImage(photo)
            editor.view.setFocus()
            press(self.window, "V", CONTROL)
            self.answer()
        for _ in range(2):
            click(editor.view, self.place(editor.view))
        if editor.prompt.isVisible():
            type_in(editor.prompt.field, self.pick(TEXTS))

    @done(NOW_AND_THEN)
    def edit_a_form(self):
        """A body's shapes and density, a load's table, and whatever else is there."""
        self.window.workspace.set_editing(True)
        self.inspect()
        inspector = self.window.workspace.inspector
        QApplication.processEvents()
        QApplication.clipboard().setText(self.pick(TABLES))
        for _ in range(2):
            self.use_a_control(inspector.scroller, [*TEXTS, "7800 kg/m^3", "#aa5500"])
        if table := self.some(TableField, inspector):
            self.push(self.pick(list(table.buttons.values())))
        self.window.workspace.set_editing(self.random.random() < 0.3)

    @done(RARELY)
    def change_the_look(self):
        self.window.set_theme(self.pick(["light", "dark"]))
        self.window.presenter.leave()
        self.window.resize(self.random.randint(900, 1500), self.random.randint(500, 900))
        if self.random.random() < 0.3:
            self.window.set_language(self.pick(["en", "fr"]))

    @done(RARELY)
    def close(self):
        self.window.player.toggle()
        self.window.close()
        self.answer()
        if self.window is None:
            for old in QApplication.topLevelWidgets():
                if isinstance(old, MainWindow):
                    old.deleteLater()
            self.open_window(self.built_in())

    def answer(self):
        while self.window and (dialog := self.some(QMessageBox) or self.some(QDialog)):
            if isinstance(dialog, QMessageBox):
                discard = dialog.button(QMessageBox.StandardButton.Discard)
                (discard or self.pick(dialog.buttons())).click()
            else:
                dialog.reject()

    def act(self):
        (name,) = self.random.choices(list(WEIGHTS), WEIGHTS.values())
        solver.PATIENCE_S = 0 if self.random.random() < HURRIED_SHARE else None
        getattr(self, name)()
        self.answer()
        self.window.activateWindow()
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
