"""A field for one quantity, whose formulas may use the document's parameters."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import (
    QLineEdit,
)

from chasles.errors import ChaslesError
from chasles.model.units import PURE, Dimension, Unit
from chasles_app.document.document import Document
from chasles_app.widgets.fields import hinted
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import number, tr_message, with_unit


@reports_errors
class QuantityField(QLineEdit):
    """Takes a number in the unit shown, a quantity with its own unit, or a formula."""

    entered = Signal(float)
    emptied = Signal()

    def __init__(self, document: Document, hint: str, *, shows_unit: bool = True) -> None:
        super().__init__()
        self.document = document
        self.shows_unit = shows_unit
        self.dimension, self.unit = PURE, Unit("")
        self._shown = ""
        hinted(self, hint)
        self.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.editingFinished.connect(self._commit)

    def show_value(
        self, value: float | None, dimension: Dimension, unit: Unit, form: str = ".6g"
    ) -> None:
        self.dimension, self.unit = dimension, unit
        if value is None:
            self._shown = ""
        elif self.shows_unit:
            self._shown = with_unit(value, unit, form)
        else:
            self._shown = number(value / unit.factor, form)
        if not (self.hasFocus() and self.isModified()) and self.text() != self._shown:
            self.setText(self._shown)

    def _commit(self) -> None:
        if not self.isModified():
            return
        text, scope = self.text(), self.document.mechanism.scope
        self.setText(self._shown)
        if not text.strip():
            self.emptied.emit()
            return
        try:
            formula = scope.formula(text)
            if formula.bare and not formula.has_pi:
                value = scope.value(formula) * self.unit.factor
            else:
                value = scope.quantity(text, self.dimension)
        except ChaslesError as error:
            self.document.notices.warn(tr_message(error))
            return
        self.entered.emit(value)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.setText(self._shown)
        super().keyPressEvent(event)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape):
            self.clearFocus()  # so that Space and B work again

    def mousePressEvent(self, event: QMouseEvent) -> None:
        untouched = not (self.isModified() or self.hasSelectedText())
        super().mousePressEvent(event)
        if untouched:
            self.selectAll()
