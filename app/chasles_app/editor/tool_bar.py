"""The column of tools beside the drawing board."""

from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QToolBar, QToolButton

from chasles_app.editor.tools import GROUPS
from chasles_app.widgets.language import tr, tr_message
from chasles_app.widgets.theme import Theme, icon


class ToolBar(QToolBar):
    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__(orientation=Qt.Orientation.Vertical, iconSize=QSize(20, 20))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.tools: dict[str, QAction] = {}
        exclusive = QActionGroup(self)
        for group in GROUPS:
            for name, tool in group.items():
                action = self._add(tr_message(tool.title), tr_message(tool.hint), tool.key)
                action.triggered.connect(partial(self._choose, name))
                self.tools[name] = exclusive.addAction(action)
            self.addSeparator()
        self.snap = self._add(tr("Snap"), tr("Snap to the grid; hold Alt to place freely"), "0")
        widgets = map(self.widgetForAction, self.actions())
        self._buttons = [widget for widget in widgets if isinstance(widget, QToolButton)]
        for button in self._buttons:
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def _choose(self, name: str, _checked: bool = True) -> None:
        self.chosen.emit(name)

    def _add(self, title: str, hint: str, key: str) -> QAction:
        action = self.addAction(title)
        action.setCheckable(True)
        action.setShortcut(key)
        shown = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(f"{hint} ({shown})")
        return action

    def show_theme(self, theme: Theme) -> None:
        for name, action in {**self.tools, "snap": self.snap}.items():
            action.setIcon(icon(f"tool-{name}", theme.ink))
        widest = max(button.sizeHint().width() for button in self._buttons)
        for button in self._buttons:  # so that the icons line up
            button.setMinimumWidth(widest)
