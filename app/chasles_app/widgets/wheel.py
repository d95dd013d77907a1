"""The mouse wheel scrolls a panel. It changes a control only once that control has the focus."""

from typing import TypeVar

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QWidget

from chasles_app.widgets.handlers import reports_errors

W = TypeVar("W", bound=QWidget)


@reports_errors
class _WheelFilter(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        is_wheel = event.type() == QEvent.Type.Wheel
        if is_wheel and isinstance(watched, QWidget) and not watched.hasFocus():
            event.ignore()  # so that Qt offers it to the panel
            return True
        return False


def wheel_needs_focus(control: W) -> W:
    if control.focusPolicy() == Qt.FocusPolicy.WheelFocus:
        control.setFocusPolicy(Qt.FocusPolicy.StrongFocus)  # or the wheel itself would give it
    control.installEventFilter(_WheelFilter(control))
    return control
