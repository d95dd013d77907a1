"""The trackpad's pinch, which macOS and Wayland send as a gesture of its own, not as a wheel."""

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal
from PySide6.QtGui import QNativeGestureEvent
from PySide6.QtWidgets import QWidget

from chasles_app.widgets.handlers import reports_errors

# A step is a few hundredths. One of −1 or less would turn the picture inside out.
_LEAST_FACTOR = 0.1


@reports_errors
class Pinch(QObject):
    zoomed = Signal(float, QPointF)
    """By this factor, about this point of the widget."""

    def __init__(self, widget: QWidget) -> None:
        super().__init__(widget)
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not (isinstance(event, QNativeGestureEvent) and isinstance(watched, QWidget)):
            return False
        if event.gestureType() != Qt.NativeGestureType.ZoomNativeGesture:
            return False
        # Qt hands the gesture on with its `position` still in the window's coordinates.
        centre = watched.mapFromGlobal(event.globalPosition())
        self.zoomed.emit(max(1 + event.value(), _LEAST_FACTOR), centre)
        event.accept()
        return True
