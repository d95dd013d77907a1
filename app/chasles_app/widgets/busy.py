"""A discreet sign that the picture is about to change."""

from PySide6.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QWidget

from chasles_app.widgets.language import tr


class BusySign(QWidget):
    def __init__(self) -> None:
        super().__init__()
        bar = QProgressBar(maximum=0, textVisible=False)
        bar.setFixedSize(64, 8)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 0, 8, 0)
        layout.addWidget(QLabel(tr("Solving…")))
        layout.addWidget(bar)
