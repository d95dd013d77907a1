"""Which control gets a key: Space and the arrows are shared with playback, Tab goes in order."""

from itertools import pairwise

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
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

from chasles_app.widgets.handlers import reports_errors

_SHARED_KEYS = (Qt.Key.Key_Space, Qt.Key.Key_Left, Qt.Key.Key_Right, Qt.Key.Key_Home)
_ROW = 12
_CONTROLS = (QAbstractButton, QAbstractSlider, QAbstractItemView, QComboBox, QTabBar)


@reports_errors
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


def order_tab_stops(panes: list[QWidget]) -> None:
    """Pane by pane, in reading order. Qt's own is the order of making, and controls come and go."""
    stops = []
    for pane in panes:
        places = {
            widget: widget.mapTo(pane, QPoint(0, min(widget.height() // 2, _ROW)))
            for widget in pane.findChildren(QWidget)
            if widget.focusPolicy() & Qt.FocusPolicy.TabFocus
            and widget.isVisible()
            and widget.window() is pane.window()
            and not widget.focusProxy()
        }
        top, rows = -_ROW, {}
        for widget in sorted(places, key=lambda widget: places[widget].y()):
            top = top if places[widget].y() < top + _ROW else places[widget].y()
            rows[widget] = top, places[widget].x()
        stops += sorted(rows, key=rows.__getitem__)
    for first, second in pairwise(stops):
        QWidget.setTabOrder(first, second)
