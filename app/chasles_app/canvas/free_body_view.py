"""The free-body diagram on screen."""

from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from chasles_app.document.document import Document
from chasles_app.render.diagram.free_body import FreeBodyDiagram
from chasles_app.widgets.handlers import reports_errors


@reports_errors
class FreeBodyView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.diagram: FreeBodyDiagram | None = None
        self.setMinimumHeight(180)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(self.document.theme.paper))
            if self.diagram:
                camera = self.diagram.camera(self.width(), self.height(), self.document.orbit)
                self.diagram.paint(painter, camera, self.document.pose.input)
