"""A message laid over the top of the canvas, so that showing it moves nothing else."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QLabel, QWidget

from chasles_app.document.document import Document
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.theme import blend


@reports_errors
class Notice(QLabel):
    def __init__(self, document: Document, over: QWidget) -> None:
        super().__init__(over, wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self.document, self.over = document, over
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.hide)
        self.hide()
        over.installEventFilter(self)
        document.notices.warned.connect(self.show_text)
        document.opened.connect(self.hide)

    def show_text(self, text: str) -> None:
        self.setText(text)
        self.setVisible(bool(text))
        if text:
            theme = self.document.theme
            fill = blend(theme.warning, theme.paper, 0.12).name()
            style = f"color: {theme.ink}; background: {fill}; border: 1px solid {theme.warning};"
            self.setStyleSheet(f"QLabel {{ {style} border-radius: 5px; padding: 6px; }}")
            self._place()
            self.raise_()
            self._timer.start(6000 + 60 * len(text))

    def _place(self) -> None:
        width = self.over.width() - 16
        self.setGeometry(8, 8, width, self.heightForWidth(width))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._place()
        return False

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.hide()
