"""Fields that edit the mechanism's file, each bound to one place in its tables."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFormLayout, QHBoxLayout, QLabel, QLineEdit, QWidget

from chasles.errors import ChaslesError, Place
from chasles.files.editing import typed_value, value_at, value_text
from chasles_app.document.document import Document
from chasles_app.widgets.fields import hinted


class SourceField(QLineEdit):
    """One value as the file has it: a number, a quantity, a formula, or a list in [ ]."""

    def __init__(
        self, document: Document, place: Place, hint: str, *, is_text: bool = False
    ) -> None:
        super().__init__()
        self.document, self.place, self.is_text = document, place, is_text
        self.setMinimumWidth(50)
        hinted(self, hint)
        self.editingFinished.connect(self._commit)

    def refresh(self) -> None:
        if not (self.hasFocus() and self.isModified()):
            self.setText(value_text(value_at(self.document.source, self.place)))
            self.setCursorPosition(0)

    def _commit(self) -> None:
        if self.isModified():
            self.setModified(False)
            try:
                self.store(
                    (self.text().strip() or None) if self.is_text else typed_value(self.text())
                )
            except ChaslesError as error:
                self.document.refuse(error)

    def store(self, value: Any) -> None:
        self.document.set_value(self.place, value)


class _Component(SourceField):
    def store(self, value: Any) -> None:
        whole = value_at(self.document.source, self.place[:-1])
        parts = [*whole, 0, 0, 0][:3] if isinstance(whole, list) else [0, 0, 0]
        parts[int(self.place[-1])] = value or 0
        self.document.set_value(self.place[:-1], parts if parts[2] else parts[:2])


class SourceChoice(QComboBox):
    """One of a few values. None stands for the key left out."""

    def __init__(
        self, document: Document, place: Place, options: Sequence[tuple[str, Any]]
    ) -> None:
        super().__init__()
        self.document, self.place = document, place
        self.values = [value for _, value in options]
        self.addItems([text for text, _ in options])
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.activated.connect(lambda row: document.set_value(place, self.values[row]))

    def refresh(self) -> None:
        value = value_at(self.document.source, self.place)
        if value not in self.values:  # another spelling, shown as it is
            self.values.append(value)
            self.addItem(value_text(value))
        self.setCurrentIndex(self.values.index(value))


class Form(QWidget):
    """The keys of one table."""

    def __init__(self, document: Document, place: Place) -> None:
        super().__init__()
        self.document, self.place = document, place
        self.fields: dict[Place, SourceField | SourceChoice] = {}
        self.derived: dict[str, tuple[QLineEdit, Callable[[], str]]] = {}
        self.followers: list[Callable[[], None]] = []
        """What else shows the file, and is refreshed with the fields."""
        self.rows = QFormLayout(self)
        self.rows.setContentsMargins(0, 0, 0, 0)
        self.rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)

    def _place_of(self, key: str | Place) -> Place:
        return (*self.place, key) if isinstance(key, str) else (*self.place, *key)

    def add(self, label: str, fields: Sequence[SourceField | SourceChoice]) -> None:
        row = QHBoxLayout()
        for field in fields:
            self.fields[field.place[len(self.place) :]] = field
            field.setAccessibleName(label)
            row.addWidget(field)
            field.refresh()
        self.rows.addRow(QLabel(label, textFormat=Qt.TextFormat.PlainText), row)

    def value(
        self, key: str | Place, label: str, example: str = "", *, is_text: bool = False
    ) -> None:
        place = self._place_of(key)
        field = SourceField(self.document, place, label, is_text=is_text)
        field.setPlaceholderText(example)
        self.add(label, [field])

    def vector(self, key: str | Place, label: str, axes: str = "xyz") -> None:
        place = self._place_of(key)
        fields = [
            _Component(self.document, (*place, i), f"{label} ({a})") for i, a in enumerate(axes)
        ]
        for field, axis in zip(fields, axes, strict=True):
            field.setPlaceholderText(axis)
        self.add(label, fields)

    def pair(self, key: str, label: str) -> None:
        place = self._place_of(key)
        self.add(label, [SourceField(self.document, (*place, side), label) for side in (0, 1)])

    def choice(self, key: str | Place, label: str, options: Sequence[tuple[str, Any]]) -> None:
        place = self._place_of(key)
        self.add(label, [SourceChoice(self.document, place, options)])

    def refresh(self) -> None:
        for field in self.fields.values():
            field.refresh()
        for refresh in self.followers:
            refresh()
        for line, shown in self.derived.values():
            if not (line.hasFocus() and line.isModified()):
                line.setText(shown())
