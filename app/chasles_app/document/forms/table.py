"""One of the file's tables of numbers, edited as in a spreadsheet."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QEvent, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QHeaderView,
    QSizePolicy,
    QTableView,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from chasles.editor.grids import GridColumn, Rows, with_block, with_new_row
from chasles.editor.pasting import pasted_rows
from chasles.errors import ChaslesError, Message, Place
from chasles.files.editing import typed_value, value_at, value_text, with_value
from chasles.files.reader import read_mechanism
from chasles_app.document.document import Document
from chasles_app.document.forms.source import Form
from chasles_app.widgets.fields import ProblemLabel, heading, hinted
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import decimal_mark, tr, tr_message

Columns = Callable[[], Sequence[GridColumn]]
"""They may change with the file: a load's table can follow another variable."""
_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_SHOWN_ROWS = 7


def _cell_text(value: Any) -> str:
    text = value_text(value)
    return text.replace(".", decimal_mark()) if isinstance(value, float) else text


def _title(column: GridColumn) -> str:
    unit = column.unit
    return f"{column.name} ({unit.symbol})" if unit and unit.name else column.name


class _Cells(QAbstractTableModel):
    def __init__(self, field: "TableField") -> None:
        super().__init__(field)
        self.field = field
        self.rows: Rows = []
        self.columns: Sequence[GridColumn] = ()

    def show_rows(self, rows: Rows, columns: Sequence[GridColumn]) -> None:
        if (len(rows), columns) != (len(self.rows), self.columns):
            self.beginResetModel()
            self.rows, self.columns = rows, columns
            self.endResetModel()
        elif rows != self.rows:
            self.rows = rows
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(columns) - 1))

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: _Index | None = None) -> int:
        return len(self.columns)

    def text(self, row: int, column: int) -> str:
        return _cell_text(value_at(self.rows, (row, column)))

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        is_text = role in (_Role.DisplayRole, _Role.EditRole)
        return self.text(index.row(), index.column()) if is_text else None

    def headerData(self, section: int, side: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if role != _Role.DisplayRole:
            return None
        return _title(self.columns[section]) if side == Qt.Orientation.Horizontal else section + 1

    def flags(self, index: _Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def setData(self, index: _Index, value: Any, role: int = _Role.EditRole) -> bool:
        row, column = index.row(), index.column()
        return value != self.text(row, column) and self.field.enter(row, column, value)


@reports_errors
class _Grid(QTableView):
    """Takes the keys that the window would otherwise read as commands."""

    def __init__(self, field: "TableField") -> None:
        super().__init__()
        self.field = field

    def _command(self, event: QKeyEvent) -> Callable[[], None] | None:
        keys = QKeySequence.StandardKey
        commands = {
            keys.Copy: self.field.copy_selection,
            keys.Paste: self.field.paste_here,
            keys.Delete: self.field.remove_rows,
        }
        return next((action for key, action in commands.items() if event.matches(key)), None)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            is_command = event.modifiers() & Qt.KeyboardModifier.ControlModifier
            is_typing = event.text().strip() and event.text().isprintable() and not is_command
            is_arrow = event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right)
            if is_typing or is_arrow or self._command(event):
                event.accept()
                return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if command := self._command(event):
            command()
        else:
            super().keyPressEvent(event)


class TableField(QWidget):
    def __init__(self, document: Document, place: Place, label: str, columns: Columns) -> None:
        super().__init__()
        self.document, self.place, self.columns = document, place, columns
        self.cells, self.grid, self.problem = _Cells(self), _Grid(self), ProblemLabel()
        self.grid.setModel(self.cells)
        self.grid.setAccessibleName(label)
        self.grid.setTabKeyNavigation(False)
        self.grid.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.grid.horizontalHeader().setHighlightSections(False)
        self.grid.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.buttons: dict[str, QToolButton] = {}
        bar, column = QHBoxLayout(), QVBoxLayout(self)
        for name, text, hint, action in (
            ("add", "+", tr("Add a row, below the selected one"), self.add_row),
            ("remove", "−", tr("Remove the selected rows"), self.remove_rows),
            ("copy", tr("Copy"), tr("Copy the whole table, for a spreadsheet"), self.copy),
            ("paste", tr("Paste"), tr("Replace the table with the copied cells"), self.paste),
        ):
            button = self.buttons[name] = hinted(QToolButton(), hint)
            button.setText(text)
            button.setMinimumWidth(28)
            button.clicked.connect(action)
            bar.addWidget(button)
        bar.insertStretch(2)
        column.setContentsMargins(0, 0, 0, 4)
        column.setSpacing(3)
        column.addWidget(self.grid)
        column.addLayout(bar)
        column.addWidget(self.problem)
        self.refresh()

    def refresh(self) -> None:
        rows = value_at(self.document.source, self.place, [])
        rows = (
            [row if isinstance(row, list) else [row] for row in rows] if type(rows) is list else []
        )
        if rows != self.cells.rows:
            self.problem.show_text("")
        self.cells.show_rows(rows, self.columns())
        self.grid.setVisible(bool(rows))
        for name in ("remove", "copy"):
            self.buttons[name].setEnabled(bool(rows))
        shown = min(len(rows), _SHOWN_ROWS) * self.grid.verticalHeader().defaultSectionSize()
        self.grid.setFixedHeight(shown + self.grid.horizontalHeader().sizeHint().height() + 2)

    def _store(self, make: Callable[[], Rows]) -> bool:
        """One step of undo. A refusal is shown under the table, with its row."""
        try:
            rows = make()
            source = with_value(self.document.source, self.place, rows or None)
            self._check(source)
        except ChaslesError as error:
            self.problem.show_text(tr_message(error))
            return False
        self.problem.show_text("")
        return self.document.edit(lambda _: source)

    def _check(self, source: Any) -> None:
        """Faults elsewhere in the file are left to the document."""
        try:
            read_mechanism(source)
        except ChaslesError as error:
            if error.place[: len(self.place)] != self.place:
                return
            inner = ChaslesError("{problem}", problem=error.message.values.get("problem", error))
            row = error.place[len(self.place) :]
            raise (
                inner.about(Message("Row {row}", row=int(row[0]) + 1)) if row else inner
            ) from None

    def enter(self, row: int, column: int, text: str) -> bool:
        def rows() -> Rows:
            if not text.strip() and not self.cells.columns[column].is_optional:
                raise ChaslesError("{name} is empty.", name=self.cells.columns[column].name)
            value = typed_value(text.replace(decimal_mark(), "."))
            value = value if type(value) in (int, float) else text.strip() or 0
            return with_block(self.cells.rows, [[value]], row, column)

        return self._store(rows)

    def _selected(self) -> tuple[range, range]:
        """Rows and columns. With no selection, all of them."""
        spans = self.grid.selectionModel().selection().toList()
        if not spans:
            return range(len(self.cells.rows)), range(len(self.cells.columns))
        return (
            range(min(s.top() for s in spans), max(s.bottom() for s in spans) + 1),
            range(min(s.left() for s in spans), max(s.right() for s in spans) + 1),
        )

    def _go_to(self, row: int) -> None:
        self.grid.setCurrentIndex(self.cells.index(min(row, len(self.cells.rows) - 1), 0))

    def add_row(self) -> None:
        cells, after = self.cells, self._selected()[0].stop - 1
        scope = self.document.sketch().scope
        if self._store(lambda: with_new_row(cells.rows, after, cells.columns, scope)):
            self._go_to(after + 1)

    def remove_rows(self) -> None:
        """With no selection, the last."""
        rows, doomed = self.cells.rows, self._selected()[0]
        doomed = doomed if self.grid.selectionModel().hasSelection() else doomed[-1:]
        if self._store(lambda: [row for index, row in enumerate(rows) if index not in doomed]):
            self._go_to(doomed.start)

    def _lines(self, rows: range, columns: range) -> list[list[str]]:
        return [[self.cells.text(row, column) for column in columns] for row in rows]

    def copy(self) -> None:
        cells = self.cells
        lines = self._lines(range(len(cells.rows)), range(len(cells.columns)))
        _copy([list(map(_title, cells.columns)), *lines])
        self.document.notices.report(tr("Copied to the clipboard."))

    def copy_selection(self) -> None:
        _copy(self._lines(*self._selected()))

    def _pasted(self, left: int, *, is_whole: bool) -> Rows:
        text, scope = QApplication.clipboard().text(), self.document.sketch().scope
        return pasted_rows(text, self.cells.columns[left:], scope, is_whole=is_whole)

    def paste(self) -> None:
        self._report(self._store(lambda: self._pasted(0, is_whole=True)))

    def paste_here(self) -> None:
        """Over the cells, from the selected one on. Whole rows at the top replace the table."""
        top, left = (span.start for span in self._selected())

        def rows() -> Rows:
            block = self._pasted(left, is_whole=False)
            needed = sum(not column.is_optional for column in self.cells.columns)
            if (top, left) == (0, 0) and len(block) > 1 and len(block[0]) >= needed:
                return block
            return with_block(self.cells.rows, block, top, left)

        self._report(self._store(rows))

    def _report(self, is_pasted: bool) -> None:
        if is_pasted:
            count = len(self.cells.rows)
            self.document.notices.report(tr("Pasted. The table has {count} row(s).", count=count))


def _copy(lines: list[list[str]]) -> None:
    QApplication.clipboard().setText("".join("\t".join(line) + "\n" for line in lines))


def add_table(form: Form, key: str, label: str, columns: Columns) -> None:
    """Under its label, and as wide as the form."""
    field = TableField(form.document, (*form.place, key), label, columns)
    form.followers.append(field.refresh)
    form.rows.addRow(heading(label))
    form.rows.addRow(field)
