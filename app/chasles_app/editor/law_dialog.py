"""Edits how each drive moves in time, beside the window, with a preview of its law."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QPushButton, QScrollArea, QVBoxLayout, QWidget

from chasles.editor.laws import law_kind, with_duration, with_law_kind, with_new_move
from chasles.errors import ChaslesError, Place
from chasles.files.editing import tables_at, typed_value, with_value
from chasles.files.reader import read_mechanism
from chasles.model.mechanism import Mechanism
from chasles_app.canvas.charts.view import ChartView
from chasles_app.document.document import Document
from chasles_app.document.forms.source import Form, SourceField
from chasles_app.editor.move_table import MoveTable
from chasles_app.render.charts.law import law_chart
from chasles_app.widgets.fields import ProblemLabel, combo, control_bar, note
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import quantity, tr, tr_message

_UNDO_KEYS = QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo


class _DurationField(SourceField):
    def store(self, value: Any) -> None:
        self.document.edit(lambda source: with_duration(source, value))


@reports_errors
class LawDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.document = document
        self.form: Form | None = None
        self.table: MoveTable | None = None
        self._shape: object = None
        self.setWindowTitle(tr("Laws of motion"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.drive, self.kind = combo(tr("The drive")), combo(tr("What the drive follows"))
        self.kind.addItem(tr("a speed"), "speed")
        self.kind.addItem(tr("a list of moves"), "moves")
        self.kind.addItem(tr("a formula of t"), "motion")
        self.kind.addItem(tr("the loads (free)"), "free")
        self.kind.setPlaceholderText(tr("the first drive"))
        self.duration = _DurationField(document, ("duration",), tr("How long the motion lasts"))
        self.scroller = QScrollArea(widgetResizable=True)
        self.scroller.setFrameShape(QScrollArea.Shape.NoFrame)
        self.add_move = QPushButton(tr("Add a move"), autoDefault=False)
        self.add_dwell = QPushButton(tr("Add a dwell"), autoDefault=False)
        self.problem, self.preview = ProblemLabel(), ChartView()
        self.advice = note(tr("Choose moves or a formula, and the plots will be against time."))
        self._lay_out()
        self.drive.activated.connect(self.refresh)
        self.kind.activated.connect(self._choose_kind)
        self.add_move.clicked.connect(lambda: self._add(is_dwell=False))
        self.add_dwell.clicked.connect(lambda: self._add(is_dwell=True))
        QShortcut(QKeySequence("Ctrl+Z"), self, document.history.undo)
        for keys in ("Ctrl+Shift+Z", "Ctrl+Y"):
            QShortcut(QKeySequence(keys), self, document.history.redo)
        document.changed.connect(self.refresh)
        document.opened.connect(self.close)
        document.notices.warned.connect(self.problem.show_text)
        self.refresh()

    def _lay_out(self) -> None:
        column = QVBoxLayout(self)
        top = control_bar(
            (tr("Drive"), self.drive), (tr("follows"), self.kind), (tr("Duration"), self.duration)
        )
        buttons = control_bar(("", self.add_move), ("", self.add_dwell))
        for bar in (top, buttons):
            bar.setContentsMargins(0, 0, 0, 0)
        column.addLayout(top)
        column.addWidget(self.scroller, 1)
        column.addLayout(buttons)
        column.addWidget(self.problem)
        column.addWidget(self.advice)
        column.addWidget(self.preview, 2)
        close = QPushButton(tr("Close"), autoDefault=False)
        close.clicked.connect(self.close)
        column.addWidget(close, 0, Qt.AlignmentFlag.AlignRight)
        self.resize(680, min(740, self.screen().availableGeometry().height() - 60))

    @property
    def place(self) -> Place:
        return tables_at(self.document.source, "drive")[self.drive.currentIndex()][0]

    def _choose_kind(self) -> None:
        document, index, kind = self.document, self.drive.currentIndex(), self.kind.currentData()
        if document.problem:
            document.refuse(document.problem)
        elif kind == "free":
            if not document.mechanism.drives[index].is_free:
                document.set_free(index, True, plays=False)
        else:
            document.history.begin_gesture()
            if document.mechanism.drives[index].is_free:
                document.set_free(index, False)
            if not document.problem and not document.mechanism.drives[index].is_free:
                document.edit(lambda source: with_law_kind(source, document.run, index, kind))
            document.history.end_gesture()

    def _add(self, *, is_dwell: bool) -> None:
        self.document.edit(partial(with_new_move, drive=self.place, is_dwell=is_dwell))

    def refresh(self) -> None:
        document = self.document
        tables = tables_at(document.source, "drive")
        if not tables:
            self.close()
            return
        index = min(max(self.drive.currentIndex(), 0), len(tables) - 1)
        self.drive.clear()
        self.drive.addItems([str(table.get("variable")) for _, table in tables])
        self.drive.setCurrentIndex(index)
        place, table = tables[index]
        kind = "free" if table.get("free") else law_kind(table)
        self.kind.setCurrentIndex(self.kind.findData(kind))
        mechanism, moves = document.mechanism, table.get("moves")
        count = len(moves) if isinstance(moves, list) else 0
        shape = place, kind, count, mechanism.is_timed, table.get("motion") == "measured"
        if shape != self._shape:
            self._shape = shape
            self._rebuild(kind, count)
        for part in (self.form, self.table, self.duration):
            if part:
                part.refresh()
        for button in (self.add_move, self.add_dwell):
            button.setVisible(self.table is not None)
        duration = mechanism.duration
        self.duration.setPlaceholderText(
            quantity(duration, mechanism.input.dimension) if duration else ""
        )
        self.advice.setVisible(not mechanism.is_timed)
        if document.problem:
            self.problem.show_text(tr_message(document.problem))
        self._show_preview(mechanism)

    def _rebuild(self, kind: str, count: int) -> None:
        form, self.table = Form(self.document, self.place), None
        if kind == "motion":
            form.value("motion", tr("Formula"), "20 mm * sin(2 * pi * t / 2 s)")
            if tables_at(self.document.source, "measurement"):
                form.value("smoothing", tr("Smoothing"))
        elif kind == "law":
            form.value("law", tr("Law"))
        else:
            form.value("start", tr("Start"), "0")
        if kind == "free":
            form.value("speed", tr("Starting speed"), "0")
        elif kind == "speed":
            form.value("speed", tr("Speed"))
            if self.document.mechanism.is_timed or not self.drive.currentIndex():
                form.value("acceleration", tr("Acceleration"), "0")
        for field in form.findChildren(SourceField):
            field.textEdited.connect(partial(self._try_field, field))
        if count:
            self.table = MoveTable(self.document, (*self.place, "moves"))
            self.table.typed.connect(self._try)
            form.rows.addRow(self.table)
        for field in [*form.findChildren(SourceField), self.duration]:
            field.installEventFilter(self)
        if old := self.scroller.takeWidget():  # one of its fields may be the caller
            old.deleteLater()
        self.form = form
        self.scroller.setWidget(form)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """A field with nothing typed in it leaves undo to the document."""
        return (
            event.type() == QEvent.Type.ShortcutOverride
            and isinstance(event, QKeyEvent)
            and isinstance(watched, SourceField)
            and not watched.isModified()
            and any(map(event.matches, _UNDO_KEYS))
        )

    def _try_field(self, field: SourceField, text: str) -> None:
        self._try(lambda source: with_value(source, field.place, typed_value(text)))

    def _try(self, change: Callable[[Any], Any]) -> None:
        with suppress(ChaslesError):  # half typed; entering it says what is wrong
            self._show_preview(read_mechanism(change(self.document.source)))

    def _show_preview(self, mechanism: Mechanism) -> None:
        drives = [d for d in mechanism.drives[self.drive.currentIndex() :][:1] if d.law]
        drives = [d for d in drives if not d.is_free]  # its law is only how it starts
        self.preview.setVisible(bool(drives))
        for drive in drives:
            theme = self.document.theme
            self.preview.show_chart(law_chart(mechanism, drive, theme), theme)

    def done(self, result: int) -> None:
        self.preview.dispose()
        super().done(result)
