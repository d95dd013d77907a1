"""Asks for the true distance between two places on the photograph, right beside them."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLineEdit

from chasles.editor.background import with_scale
from chasles.errors import ChaslesError
from chasles.model.units import LENGTH
from chasles_app.editor.painting import pixel
from chasles_app.editor.sketch_view import SketchView
from chasles_app.widgets.fields import hinted, labelled
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import quantity, tr, tr_message


@reports_errors
class DistancePrompt(QFrame):
    scaled = Signal()

    def __init__(self, view: SketchView) -> None:
        super().__init__(view, frameShape=QFrame.Shape.StyledPanel)
        self.view = view
        self.field = hinted(QLineEdit(), tr("Type the true distance, and press Enter"))
        self.field.setFixedWidth(110)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 6, 6, 6)
        row.addWidget(labelled(tr("True distance"), self.field))
        row.addWidget(self.field)
        self.setAutoFillBackground(True)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.hide()
        view.measured.connect(self._ask)
        view.stepped.connect(self._dismiss)
        self.field.returnPressed.connect(self._scale)

    def _ask(self, start: complex, end: complex) -> None:
        view = self.view
        self.field.setText(quantity(abs(end - start), LENGTH, ".4g"))
        self.adjustSize()
        x, y, _ = pixel(view.camera, end)
        self.move(
            round(max(min(x + 16, view.width() - self.width()), 0)),
            round(max(min(y + 16, view.height() - self.height()), 0)),
        )
        self.show()
        self.field.setFocus()
        self.field.selectAll()

    def _dismiss(self) -> None:
        if not self.isHidden():
            self.view.setFocus()
            self.hide()

    def _scale(self) -> None:
        view, document = self.view, self.view.document
        ends, photo = view.span, view.sketch.background
        if ends is None or photo is None:
            return
        try:
            length = view.sketch.scope.quantity(self.field.text(), LENGTH)
            source = with_scale(document.source, photo, ends, length)
        except ChaslesError as error:
            document.notices.warn(tr_message(error))  # the field stays, to be mended
            return
        document.notices.clear()
        if document.edit(lambda _: source):
            view.follow_scaling(ends[0], length / abs(ends[1] - ends[0]))
            self.scaled.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.view.set_tool(self.view.tool)
