"""Small controls that several panels use."""

import html
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent, QPalette, QResizeEvent
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QSizePolicy,
    QSlider,
    QSpinBox,
    QStyle,
    QWidget,
)

from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.wheel import wheel_needs_focus

W = TypeVar("W", bound=QWidget)
_BUTTON_PADDING = 12


@reports_errors
class Slider(QSlider):
    """Jumps to where it is clicked, and leaves the arrow keys to the pose unless tabbed to."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        wheel_needs_focus(self)

    def show_position(self, position: int) -> None:
        """With no signal, and not while the user holds it."""
        if not self.isSliderDown():
            self.blockSignals(True)
            self.setValue(position)
            self.blockSignals(False)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        handle = self.style().pixelMetric(QStyle.PixelMetric.PM_SliderLength)
        ends, room = (self.minimum(), self.maximum()), self.width() - handle
        x = round(event.position().x() - handle / 2)
        if abs(x - QStyle.sliderPositionFromValue(*ends, self.value(), room)) > handle / 2:
            self.setSliderDown(True)
            self.setSliderPosition(QStyle.sliderValueFromPosition(*ends, x, room))
        super().mousePressEvent(event)


@reports_errors
class WrappingButton(QPushButton):
    """As wide as it is given room for. A text that is wider takes more lines."""

    def __init__(self, text: str) -> None:
        super().__init__(text.replace("&", "&&"))
        self._words = text.split(" ")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def resizeEvent(self, event: QResizeEvent) -> None:
        room, lines = self.width() - _BUTTON_PADDING, self._words[:1]
        for word in self._words[1:]:
            if self.fontMetrics().horizontalAdvance(f"{lines[-1]} {word}") <= room:
                lines[-1] += f" {word}"
            else:
                lines.append(word)
        self.setText("\n".join(lines).replace("&", "&&"))


class ProblemLabel(QLabel):
    """A message that stands out, and takes no room while there is none."""

    def __init__(self) -> None:
        super().__init__(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self.setForegroundRole(QPalette.ColorRole.BrightText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.hide()

    def show_text(self, text: str) -> None:
        self.setText(text)
        self.setVisible(bool(text))


def tooltip(text: str) -> str:
    """Qt would take a text that looks like HTML for HTML."""
    return f"<qt>{html.escape(text)}</qt>" if "<" in text else text


def hinted(widget: W, text: str) -> W:
    widget.setToolTip(tooltip(text))
    widget.setAccessibleName(text)
    return widget


def combo(hint: str) -> QComboBox:
    box = hinted(wheel_needs_focus(QComboBox()), hint)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    return box


def short_list(box: QComboBox) -> QComboBox:
    """For many long items: its list scrolls, and is wider than the box."""
    box.setMaxVisibleItems(18)
    box.setStyleSheet("combobox-popup: 0")  # else Fusion lists them all, as high as the screen
    box.setMinimumContentsLength(10)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.view().setMinimumWidth(400)
    return wheel_needs_focus(box)


def spin_box(hint: str, least: int, most: int) -> QSpinBox:
    box = hinted(QSpinBox(minimum=least, maximum=most), hint)
    box.setKeyboardTracking(False)
    return wheel_needs_focus(box)


def labelled(text: str, buddy: QWidget) -> QLabel:
    label = QLabel(text)
    label.setBuddy(buddy)
    return label


def note(text: str = "", *, muted: bool = True) -> QLabel:
    """Wrapped plain text."""
    label = QLabel(text, wordWrap=True, textFormat=Qt.TextFormat.PlainText)
    if muted:
        label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return label


def heading(text: str = "") -> QLabel:
    label = note(text, muted=False)
    font = label.font()
    font.setBold(True)
    label.setFont(font)
    return label


def clear(layout: QLayout) -> None:
    while item := layout.takeAt(0):
        if widget := item.widget():
            widget.hide()
            widget.deleteLater()
        elif inner := item.layout():
            clear(inner)


def control_bar(*controls: tuple[str, QWidget]) -> QHBoxLayout:
    """A row of controls, each after its label."""
    bar = QHBoxLayout()
    bar.setContentsMargins(8, 4, 6, 4)
    bar.setSpacing(5)
    for text, widget in controls:
        if text:
            bar.addSpacing(5 if bar.count() else 0)
            bar.addWidget(labelled(text, widget))
        bar.addWidget(widget)
    bar.addStretch()
    return bar
