"""The main window: puts menus round the workspace, and remembers its layout and theme."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import (
    QApplication,
    QLabel,
    QMainWindow,
    QSizePolicy,
    QToolBar,
    QVBoxLayout,
    QWidget,
)

from chasles_app.document.document import Document
from chasles_app.document.player import Player
from chasles_app.document.recovery import Recovery
from chasles_app.document.storage import Storage
from chasles_app.shell.actions import Actions
from chasles_app.shell.keyboard import KeyboardSharing, order_tab_stops
from chasles_app.shell.playback_controls import PlaybackControls
from chasles_app.shell.presenting import Presenter
from chasles_app.shell.toolbar import Toolbar
from chasles_app.shell.workspace import Workspace
from chasles_app.widgets.busy import BusySign
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import install_language, tr
from chasles_app.widgets.theme import apply_palette, chosen_theme, icon, theme_named

# A window has no parent to keep it alive.
_WINDOWS: set[QMainWindow] = set()


@reports_errors
class MainWindow(QMainWindow):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        _WINDOWS.add(self)
        self.destroyed.connect(lambda: _WINDOWS.discard(self))
        document.theme = theme_named(chosen_theme())
        apply_palette(document.theme)
        self.player = Player(document, self)
        self.workspace = Workspace(document, self.player)
        self.storage = Storage(document, self)
        self.recovery = Recovery(self.storage)
        self._leaving = False
        self.playback = PlaybackControls(document, self.player)
        self.presenter = Presenter(self, self.workspace)
        self.commands = Actions(
            self, self.workspace, self.storage, self.presenter, self.set_theme, self.set_language
        )
        self.toolbar = Toolbar(self.commands, self.playback)
        KeyboardSharing(self)
        self._lay_out()
        self.setWindowIcon(icon("chasles", size=256))
        self.setAcceptDrops(True)
        self.storage.created.connect(self.workspace.start_drawing)
        self.storage.table_chosen.connect(self.workspace.open_table)
        document.restructured.connect(self._show_hint)
        self.workspace.mode_changed.connect(self._show_hint)
        document.file.changed.connect(self._show_title)
        document.notices.reported.connect(self.report)
        QApplication.styleHints().colorSchemeChanged.connect(self._follow_system)
        document.announce(restructured=True)
        self.workspace.canvas.setFocus()

    def _lay_out(self) -> None:
        self.addToolBar(self.toolbar)
        centre = QWidget()
        column = QVBoxLayout(centre)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.presenter.banner)
        column.addWidget(self.workspace, 1)
        self.setCentralWidget(centre)
        self.presenter.bars = [self.menuBar(), self.toolbar, self.statusBar()]
        hint = self.hint = QLabel()
        hint.setForegroundRole(hint.palette().ColorRole.PlaceholderText)
        hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        hint.setIndent(8)
        self.statusBar().addWidget(hint, 1)
        progress = QLabel()
        self.statusBar().addPermanentWidget(progress)
        self.workspace.growth.progressed.connect(progress.setText)
        self.busy_sign = BusySign()
        self.statusBar().addPermanentWidget(self.busy_sign)
        self.busy_sign.setVisible(self.document.solver.busy)
        self.document.solver.busy_changed.connect(self.busy_sign.setVisible)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        settings = QSettings()
        room = self.screen().availableGeometry()
        self.resize(min(1440, room.width()), min(860, room.height() - 30))
        if isinstance(geometry := settings.value("geometry"), QByteArray):
            self.restoreGeometry(geometry)
        if isinstance(sizes := settings.value("panes"), QByteArray):
            self.workspace.restoreState(sizes)
        self.workspace.side.setHidden(bool(settings.value("side panel hidden", False, bool)))

    def _show_hint(self) -> None:
        hint = tr("Drag a body to move the mechanism. Space plays, S changes the style, F1 helps.")
        if self.workspace.editing:
            hint = tr("E leaves Edit mode. F8 shows the plots and the text. F1 helps.")
        elif self.document.mechanism.is_structure:
            hint = tr("Click a body to set it free. F1 helps.")
        elif self.document.mechanism.is_free:
            hint = tr("Drag a body, and let it go. Space plays, F1 helps.")
        self.hint.setText(hint)

    def _show_title(self) -> None:
        document = self.document
        name = (
            document.version.title + f" ({document.file.path.name})"
            if document.file.path
            else document.version.title
        )
        mark = " *" if document.file.modified else ""
        self.setWindowTitle(f"{name.replace('[*]', '')}{mark} — Chasles")

    def set_theme(self, name: str) -> None:
        QSettings().setValue("theme", name)
        apply_palette(theme_named(name))
        self.document.set_theme(theme_named(name))

    def set_language(self, language: str) -> None:
        """Builds the window afresh round the same document."""
        QSettings().setValue("language", language)
        install_language(language)
        self._save_layout()
        successor = MainWindow(self.document)
        successor.workspace.pages.setCurrentIndex(self.workspace.pages.currentIndex())
        successor.show()
        self.retire()

    def retire(self) -> None:
        self.player.pause()
        self.dispose()
        self.hide()
        self.deleteLater()

    def _follow_system(self) -> None:
        self.set_theme(chosen_theme())

    def open(self, name_or_path: str) -> None:
        self.storage.open(name_or_path)

    def focusNextPrevChild(self, forward: bool) -> bool:
        panes = self.workspace
        order_tab_stops([*self.findChildren(QToolBar), panes.side, panes.centre, panes.pages])
        return super().focusNextPrevChild(forward)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        path = Path(next(url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()))
        if path.suffix.lower() == ".toml":
            self.open(str(path))
        else:
            self.workspace.open_table(path)

    def report(self, text: str) -> None:
        self.statusBar().showMessage(text, 8000)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.document.solver.finish()
        event.setAccepted(self._leaving or not self.document.file.modified)
        if event.isAccepted():
            self._save_layout()
            self.player.pause()
            self.dispose()
        else:
            self.storage.when_safe(self._leave)

    def _leave(self) -> None:
        self._leaving = True
        self.close()

    def _save_layout(self) -> None:
        settings = QSettings()
        settings.setValue("geometry", self.presenter.usual_geometry())
        self.presenter.leave()
        settings.setValue("panes", self.workspace.usual_layout())
        settings.setValue("side panel hidden", self.workspace.side.isHidden())

    def dispose(self) -> None:
        self.recovery.clear()
        self.storage.opening.stop()
        self.workspace.dispose()
