"""The file's presets, one button each."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from chasles.files.presentation import presentation_of
from chasles.model.display import Preset
from chasles_app.document.document import Document
from chasles_app.widgets.fields import WrappingButton, clear, heading, hinted, note
from chasles_app.widgets.language import tr, translated


class PresetPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.buttons: list[QPushButton] = []
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 8, 0, 0)
        self.column.setSpacing(2)
        self.explanation = note()
        document.restructured.connect(self._rebuild)
        document.preset_used.connect(self._explain)

    def _rebuild(self) -> None:
        clear(self.column)
        presets = presentation_of(self.document.mechanism).presets
        self.setVisible(bool(presets))
        self.column.addWidget(heading(tr("Presets")))
        self.buttons = []
        for preset in presets:
            self._add(
                translated(preset.name),
                translated(preset.description),
                partial(self.document.use_preset, preset),
            )
        self._add(tr("Defaults"), tr("Back to the file's own values and plots"), self._reset)
        self.explanation = note(muted=False)
        self.column.addWidget(self.explanation)
        self.explanation.hide()

    def _add(self, name: str, hint: str, slot: Callable[[], None]) -> None:
        button = hinted(WrappingButton(name), hint or name)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.clicked.connect(lambda: slot())
        self.column.addWidget(button)
        self.buttons.append(button)

    def _reset(self) -> None:
        self.explanation.hide()
        self.document.reset()

    def _explain(self, preset: Preset) -> None:
        self.explanation.setText(translated(preset.description))
        self.explanation.setVisible(bool(preset.description))
