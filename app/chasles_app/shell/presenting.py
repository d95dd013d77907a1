"""Presentation mode: the canvas and the plots alone, on the whole screen, drawn larger."""

from dataclasses import dataclass

from PySide6.QtCore import QByteArray, QEvent, QObject, QRect, Qt, Signal
from PySide6.QtGui import QAction, QKeyEvent, QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QMainWindow, QMenu, QSizePolicy, QWidget

from chasles_app.render.text import font
from chasles_app.shell.workspace import Workspace
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import tr

# In pixels. A taller screen shows the same picture, larger.
_HEIGHT_AS_DRAWN = 540
_LEAST_MAGNIFICATION = 1.5
_CANVAS_SHARE = 0.55


@dataclass(frozen=True)
class _Before:
    geometry: QByteArray
    place: QRect
    state: Qt.WindowState
    panes: QByteArray
    page: int
    visible: dict[QWidget, bool]


class Banner(QWidget):
    """The mechanism's name, and the way out."""

    def __init__(self) -> None:
        super().__init__(autoFillBackground=True)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.title = QLabel(textFormat=Qt.TextFormat.PlainText)
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.hint = QLabel(tr("Space plays. Esc leaves the presentation."))
        self.hint.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        row = QHBoxLayout(self)
        row.setContentsMargins(20, 10, 20, 2)
        row.addWidget(self.title, 1)
        row.addWidget(self.hint)
        self.hide()


@reports_errors
class Presenter(QObject):
    """Whatever needs a panel, such as Edit mode or another tab, ends the presentation."""

    changed = Signal()

    def __init__(self, window: QMainWindow, workspace: Workspace) -> None:
        super().__init__(window)
        self.window, self.workspace = window, workspace
        self.banner = Banner()
        self.bars: list[QWidget] = []
        """The window's own, which are hidden meanwhile."""
        self._before: _Before | None = None
        workspace.about_to_edit.connect(self.leave)
        workspace.pages.currentChanged.connect(self._follow_page)
        workspace.document.file.changed.connect(self._show_title)

    @property
    def active(self) -> bool:
        return self._before is not None

    def usual_geometry(self) -> QByteArray:
        """A window manager takes its time to give the window its size back."""
        return self._before.geometry if self._before else self.window.saveGeometry()

    def set_active(self, active: bool) -> None:
        if not active:
            self.leave()
        elif not self.active:
            self.workspace.set_editing(False)
            if not self.workspace.editing:
                self._enter()

    def _enter(self) -> None:
        window, workspace, pages = self.window, self.workspace, self.workspace.pages
        hidden = [*self.bars, workspace.side, pages.tabBar()]
        before = _Before(
            window.saveGeometry(),
            window.geometry(),
            window.windowState(),
            workspace.saveState(),
            pages.currentIndex(),
            {widget: not widget.isHidden() for widget in (*hidden, pages)},
        )
        pages.setCurrentIndex(0)
        self._before = before
        window.addActions(self._keyed_actions())  # a hidden menu's keys do nothing
        for widget in hidden:
            widget.hide()
        self.banner.show()
        self._show_title()
        window.showFullScreen()
        window.installEventFilter(self)
        self._fill_screen()
        workspace.canvas.setFocus()
        self.changed.emit()

    def leave(self, *, keeps_page: bool = False) -> None:
        before, self._before = self._before, None
        if before is None:
            return
        window, workspace = self.window, self.workspace
        window.removeEventFilter(self)
        for action in self._keyed_actions():
            window.removeAction(action)
        self.banner.hide()
        workspace.magnify(1.0)
        for widget, visible in before.visible.items():
            widget.setVisible(visible)
        if not keeps_page:
            workspace.pages.setCurrentIndex(before.page)
        window.setWindowState(before.state)
        if before.state == Qt.WindowState.WindowNoState:  # not every platform remembers it
            window.setGeometry(before.place)
        workspace.restoreState(before.panes)
        self.changed.emit()

    def _keyed_actions(self) -> list[QAction]:
        menus = self.window.menuBar().findChildren(QMenu)
        return [action for menu in menus for action in menu.actions() if action.shortcuts()]

    def _follow_page(self) -> None:
        self.leave(keeps_page=True)

    def _show_title(self) -> None:
        if self.active:
            self.banner.title.setText(self.workspace.document.version.title)

    def _fill_screen(self) -> None:
        factor = max(self.window.height() / _HEIGHT_AS_DRAWN, _LEAST_MAGNIFICATION)
        self.banner.title.setFont(font(round(18 * factor), "bold"))
        self.workspace.magnify(factor)
        canvas = round(_CANVAS_SHARE * self.window.width())
        self.workspace.setSizes([0, canvas, self.window.width() - canvas])

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Esc gets here only if nothing else wants it, such as a pose set by hand."""
        if event.type() == QEvent.Type.Resize:
            self._fill_screen()
        elif _is_escape(event):
            self.leave()
            return True
        return False


def _is_escape(event: QEvent) -> bool:
    is_press = event.type() == QEvent.Type.KeyPress
    return is_press and isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape
