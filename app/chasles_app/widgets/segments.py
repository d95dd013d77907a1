"""A few buttons joined in a row, of which one is on."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFrame, QHBoxLayout, QToolButton

from chasles_app.widgets.theme import Theme, blend


class Segments(QFrame):
    def __init__(self, actions: list[QAction]) -> None:
        super().__init__()
        self._theme: Theme | None = None
        row = QHBoxLayout(self)
        row.setContentsMargins(1, 1, 1, 1)
        row.setSpacing(1)
        for action in actions:
            button = QToolButton()
            button.setIconSize(QSize(20, 20))
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            button.setDefaultAction(action)
            row.addWidget(button)

    def show_theme(self, theme: Theme) -> None:
        if theme is self._theme:
            return
        self._theme = theme
        chosen, hovered = (blend(theme.accent, theme.paper, share).name() for share in (0.2, 0.08))
        self.setStyleSheet(
            f"""
            Segments {{ background: {theme.paper}; border: 1px solid {theme.line};
                border-radius: 5px; }}
            QToolButton {{ border: 1px solid transparent; border-radius: 3px; padding: 0 3px; }}
            QToolButton:hover {{ background: {hovered}; }}
            QToolButton:checked {{ background: {chosen}; }}
            QToolButton:focus {{ border-color: {theme.accent}; }}
            """
        )
