"""Lets a drive go free, and imposes it again. Its switches show once one of them is free."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from chasles.model.names import printed
from chasles_app.document.document import Document
from chasles_app.widgets.fields import clear, hinted
from chasles_app.widgets.language import tr


class FreedomPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.switches: dict[str, QCheckBox] = {}
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 2, 0, 2)
        self.column.setSpacing(2)
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        mechanism = self.document.mechanism
        drives = mechanism.drives if mechanism.inertias or mechanism.is_free else ()
        if [drive.actuated for drive in drives] != list(self.switches):
            clear(self.column)
            self.switches = {d.actuated: self._add(i, d.actuated) for i, d in enumerate(drives)}
        for drive in drives:
            self.switches[drive.actuated].setChecked(drive.is_free)
        self.setVisible(mechanism.is_free)

    def _add(self, index: int, variable: str) -> QCheckBox:
        switch = hinted(
            QCheckBox(tr("Let {name} move freely", name=printed(variable))),
            tr("A free input obeys the loads. Its imposed motion is kept, to come back to."),
        )
        switch.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        switch.clicked.connect(lambda: self.document.set_free(index, switch.isChecked()))
        self.column.addWidget(switch)
        return switch
