from pathlib import Path

import pytest
from PySide6.QtCore import QEvent, QSettings
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QApplication

from chasles.files.library import mechanism_text
from chasles_app.document.document import Document
from chasles_app.document.version import Version
from chasles_app.render.scene import Scene
from chasles_app.shell.launch import headless_application
from chasles_app.shell.window import MainWindow
from support import built_in


@pytest.fixture(autouse=True)
def private_settings(qapp, tmp_path_factory, monkeypatch):
    headless_application("en")
    folder = tmp_path_factory.mktemp("settings")
    monkeypatch.setattr("chasles_app.document.recovery.recovery_folder", lambda: folder / "unsaved")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    # Written here, since Qt would wait for the disk.
    file = Path(QSettings().fileName())
    file.parent.mkdir(parents=True)
    file.write_text(f'[General]\nfolder="{folder.as_posix()}"\n', encoding="utf-8")


@pytest.fixture(autouse=True)
def changes_made_at_once(monkeypatch):
    """However slow the machine is."""
    monkeypatch.setattr("chasles_app.document.solver.PATIENCE_S", None)


@pytest.fixture
def open_window(qtbot):
    QCursor.setPos(10, 10)  # as at the start: a window would open under the last test's pointer

    def opened(mechanism="slider-crank"):
        scene = Scene.of(built_in(mechanism) if isinstance(mechanism, str) else mechanism)
        window = MainWindow(
            Document(
                Version(mechanism_text(mechanism) if isinstance(mechanism, str) else "", scene)
            )
        )
        window.resize(1280, 700)
        with qtbot.waitActive(window):
            window.show()
            window.activateWindow()
        return window

    yield opened
    for window in [w for w in QApplication.topLevelWidgets() if isinstance(w, MainWindow)]:
        window.retire()
        assert not window.player.playing
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def window(open_window):
    return open_window()
