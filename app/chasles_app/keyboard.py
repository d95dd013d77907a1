"""Shares Space and the arrow keys between playback and the controls."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QApplication,
    QComboBox,
    QTabBar,
    QWidget,
)

_SHARED_KEYS = (Qt.Key.Key_Space, Qt.Key.Key_Left, Qt.Key.Key_Right, Qt.Key.Key_Home)
_CONTROLS = (QAbstractButton, QAbstractSlider, QAbstractItemView, QComboBox, QTabBar)


class KeyboardSharing(QObject):
    """A control that was reached by keyboard keeps these keys. One that was clicked does not."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow)

    def _follow(self, old: QWidget | None, new: QWidget | None) -> None:
        if old is not None:
            old.removeEventFilter(self)
        if isinstance(new, _CONTROLS) and not new.underMouse() and not QApplication.mouseButtons():
            new.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        overridable = event.type() == QEvent.Type.ShortcutOverride
        if overridable and isinstance(event, QKeyEvent) and event.key() in _SHARED_KEYS:
            event.accept()
        return False
