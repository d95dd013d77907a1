"""Message boxes that do not block, and show their text as it is."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QMessageBox,
    QWidget,
)


def message_box(window: QWidget | None, title: str, text: str) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.Warning, title, text, QMessageBox.StandardButton.Ok, window)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def ask(
    window: QWidget, title: str, text: str, choices: Mapping[Any, Callable[[], object] | None]
) -> None:
    """`choices` maps a standard button, or a text, to what it does, if anything.

    The last one cancels.
    """
    box = message_box(window, title, text)
    box.setIcon(QMessageBox.Icon.Question)
    box.setStandardButtons(QMessageBox.StandardButton.NoButton)
    roles = QMessageBox.ButtonRole
    buttons = {
        box.addButton(choice, roles.RejectRole if index else roles.AcceptRole)
        if isinstance(choice, str)
        else box.addButton(choice): action
        for index, (choice, action) in enumerate(choices.items())
    }
    box.setDefaultButton(next(iter(buttons)))
    box.setEscapeButton(list(buttons)[-1])

    def act() -> None:
        for button, action in buttons.items():
            if action and button is box.clickedButton():
                action()

    box.finished.connect(act)
    box.open()


def dialog_buttons(dialog: QDialog, accept: QDialogButtonBox.StandardButton) -> QDialogButtonBox:
    """This button and Cancel, which close the dialog."""
    buttons = QDialogButtonBox(accept | QDialogButtonBox.StandardButton.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons
