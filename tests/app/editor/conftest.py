import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from gui import press


@pytest.fixture
def empty(window):
    window.resize(1440, 700)  # wide enough for a grid of 10 mm
    QApplication.processEvents()
    press(window, "N", Qt.KeyboardModifier.ControlModifier)
    return window
