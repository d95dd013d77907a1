"""The commands that are one click away. A button shows only where it applies."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSizePolicy, QToolBar, QToolButton, QWidget

from chasles_app.shell.actions import Actions
from chasles_app.widgets.language import tr
from chasles_app.widgets.segments import Segments


class Toolbar(QToolBar):
    """What comes and goes stands next to the gap in the middle, so that nothing else moves."""

    def __init__(self, commands: Actions, playback: QWidget) -> None:
        super().__init__(tr("Toolbar"), movable=False, iconSize=QSize(20, 20))
        document, workspace = commands.document, commands.workspace
        self.document, self.assembly = document, workspace.sidebar.assembly
        self._conditions: dict[QAction, Callable[[], bool]] = {}
        self.styles = Segments(list(commands.styles.values()))
        self.setObjectName("toolbar")
        self.toggleViewAction().setVisible(False)

        self._add(commands.library, with_text=True)
        self._conditions[self.addSeparator()] = self._moves
        self.addActions(commands.playing)
        self._conditions[self.addWidget(playback)] = self._moves
        self.addSeparator()
        self.addWidget(self.styles)
        self._add(commands.fit)
        self._conditions[self.addSeparator()] = self._has_branches
        self._add(commands.branch, self._has_branches, with_text=True)
        self._add(
            commands.ghost, lambda: self._has_branches() and not workspace.editing, with_text=True
        )
        gap = QWidget()
        gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.addWidget(gap)
        self._add(commands.save, lambda: document.file.modified)
        for action in (commands.undo, commands.redo):
            self._add(action, lambda: document.history.count() > 0)
        self._add(
            commands.tabs, lambda: workspace.editing or workspace.pages.isHidden(), with_text=True
        )
        for action in (commands.edit, commands.export):
            self._add(action, with_text=True)

        for signal in (
            document.file.changed,
            document.changed,
            document.history.recorded,
            workspace.mode_changed,
            self.assembly.counted,
        ):
            signal.connect(self._refresh)

    def _add(
        self, action: QAction, applies: Callable[[], bool] | None = None, *, with_text: bool = False
    ) -> None:
        """With a button of its own, since hiding the action would take it from its menu too."""
        button = QToolButton(autoRaise=True)
        button.setIconSize(self.iconSize())
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.setDefaultAction(action)
        if with_text:
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        place = self.addWidget(button)
        if applies:
            self._conditions[place] = applies

    def _moves(self) -> bool:
        return not self.document.mechanism.is_structure

    def _has_branches(self) -> bool:
        return self.assembly.has_choice and not self.document.problem

    def _refresh(self) -> None:
        self.styles.show_theme(self.document.theme)
        for place, applies in self._conditions.items():
            place.setVisible(applies())
