import pytest
from PySide6.QtCore import QEvent, QSettings, QTimer
from PySide6.QtWidgets import QApplication

from chasles.files.library import open_mechanism
from chasles_app.document import Document
from chasles_app.launch import headless_application
from chasles_app.state import State
from chasles_app.window import MainWindow


@pytest.fixture(autouse=True)
def private_settings(qapp, tmp_path_factory):
    headless_application()
    folder = tmp_path_factory.mktemp("settings")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    QSettings().setValue("folder", str(folder))


@pytest.fixture
def open_window(qtbot):
    windows = []

    def opened(mechanism="slider-crank"):
        state = State.of(open_mechanism(mechanism) if isinstance(mechanism, str) else mechanism)
        window = MainWindow(Document(state, state.run.reach.nearest(state.mechanism.drive.start)))
        windows.append(window)
        window.resize(1280, 700)
        with qtbot.waitActive(window):
            window.show()
            window.activateWindow()
        return window

    yield opened
    for window in windows:
        window.close()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        window.statusBar().clearMessage()
        assert not [t for t in window.findChildren(QTimer) if t.isActive() and not t.isSingleShot()]
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def window(open_window):
    return open_window()
