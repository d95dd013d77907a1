"""What every page shares: it follows the document, but only while it shows."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from chasles_app.document.document import Document
from chasles_app.export.source import Exportable, motion_export
from chasles_app.widgets.handlers import reports_errors


@reports_errors
class Page(QWidget):
    needs_motion = True
    suits_structures = True
    follows_growth = False
    """It shows a free run as it grows. Otherwise it waits for the whole, if it needs the motion."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self._stale = True
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(0)
        document.changed.connect(self._changed)
        document.pose.grown.connect(self._grown)
        document.pose.moved.connect(self._moved)

    def show_scene(self) -> None:
        """Follows a change of the document's scene."""

    def show_pose(self) -> None:
        """Follows a move of the input."""

    def exportable(self) -> Exportable:
        return motion_export(self.document)

    def dispose(self) -> None:
        """Stops whatever it has running."""

    def refresh(self) -> None:
        self._changed()
        self._moved()

    def _changed(self) -> None:
        self._stale = True

    def _grown(self) -> None:
        self._stale |= self.needs_motion

    def _moved(self) -> None:
        if self.document.pose.is_growing and self.needs_motion and not self.follows_growth:
            return
        is_idle = self.document.mechanism.is_structure and not self.suits_structures
        if self.isVisible() and not is_idle:
            if self._stale:
                self._stale = False
                self.show_scene()
            self.show_pose()

    def showEvent(self, event: QShowEvent) -> None:
        self._moved()
