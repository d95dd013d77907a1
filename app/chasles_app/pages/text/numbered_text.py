"""A text editor with line numbers, since messages name a line."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QFontDatabase, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from chasles_app.widgets.handlers import reports_errors


@reports_errors
class NumberedText(QPlainTextEdit):
    def __init__(self) -> None:
        super().__init__(lineWrapMode=QPlainTextEdit.LineWrapMode.NoWrap)
        self.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.setFrameShape(QPlainTextEdit.Shape.NoFrame)
        self.setTabChangesFocus(True)
        self._gutter = _Gutter(self)
        self.updateRequest.connect(self._follow)
        self.blockCountChanged.connect(self._place_gutter)

    def _follow(self) -> None:
        self._gutter.update()

    def _place_gutter(self) -> None:
        width = self.fontMetrics().horizontalAdvance(f"{self.blockCount():03}") + 12
        self.setViewportMargins(width, 0, 0, 0)
        self._gutter.setGeometry(0, 0, width, self.viewport().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._place_gutter()


@reports_errors
class _Gutter(QWidget):
    def __init__(self, editor: NumberedText) -> None:
        super().__init__(editor)
        self.editor = editor

    def paintEvent(self, event: QPaintEvent) -> None:
        editor, block = self.editor, self.editor.firstVisibleBlock()
        with QPainter(self) as painter:
            painter.setFont(editor.font())
            painter.setPen(self.palette().placeholderText().color())
            while block.isValid():
                line = editor.blockBoundingGeometry(block).translated(editor.contentOffset())
                if line.top() > self.height():
                    break
                box = QRect(0, round(line.top()), self.width() - 6, round(line.height()))
                painter.drawText(box, Qt.AlignmentFlag.AlignRight, str(block.blockNumber() + 1))
                block = block.next()
