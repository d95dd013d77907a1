"""Starts Qt, after checking for what would make it abort: missing libraries, or no display."""

import ctypes
import os
import re
import sys
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from chasles.errors import ChaslesError, Message

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

DEBIAN_PACKAGES = (
    "libegl1 libgl1 libglib2.0-0 libfontconfig1 libdbus-1-3 libxkbcommon-x11-0 libxcb-cursor0 "
    "libxcb-icccm4 libxcb-keysyms1 libxcb-shape0 fonts-dejavu-core"
)
_FEDORA_PACKAGES = (
    "mesa-libEGL mesa-libGL fontconfig dbus-libs libxkbcommon-x11 xcb-util-cursor xcb-util-wm "
    "xcb-util-keysyms dejavu-sans-fonts"
)
_M_ARENA_MAX = -8


def desktop_application(language: str | None = None) -> "QApplication":
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    wayland = not platform and os.environ.get("WAYLAND_DISPLAY")
    if sys.platform == "linux" and platform in ("", "xcb") and not wayland:
        _check_x11()
    _share_one_heap()
    application = _application([])
    from PySide6.QtCore import QSettings

    use_language(language or str(QSettings().value("language", "")))
    return application


def headless_application(language: str | None = None) -> "QApplication":
    # Elsewhere Qt needs no display, and its offscreen platform would find no fonts.
    application = _application(["-platform", "offscreen"] if sys.platform == "linux" else [])
    use_language(language)
    return application


def use_language(language: str | None) -> None:
    """The system's if none is given. It starts no application: Qt allows only one, of one kind."""
    from chasles_app.widgets.language import install_language

    install_language(language or "")


def _application(arguments: list[str]) -> "QApplication":
    os.environ["PYQTGRAPH_QT_LIB"] = "PySide6"
    try:
        from PySide6.QtGui import QFontDatabase
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        raise _missing(str(error)) from None
    application = QApplication.instance() or QApplication(["chasles", *arguments])
    assert isinstance(application, QApplication)
    if not QFontDatabase.families():
        raise _missing("fonts")
    application.setApplicationName("Chasles")
    application.setOrganizationName("Chasles")
    return application


def _share_one_heap() -> None:
    """Before any thread starts. glibc would give each a heap, whose holes no other can fill."""
    if sys.platform == "linux" and (set_option := getattr(ctypes.CDLL(None), "mallopt", None)):
        set_option(_M_ARENA_MAX, 1)


def _check_x11() -> None:
    display = os.environ.get("DISPLAY", "")
    try:
        if not (display and _can_connect()):
            raise ChaslesError(
                "The window needs a display, and there is none at DISPLAY='{display}'. Start it "
                "from a desktop session, or connect with `ssh -X`. The commands, such as "
                "`chasles solve` and `chasles plot`, need no display.",
                display=display,
            )
        from PySide6.QtCore import QLibraryInfo

        plugins = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath))
        ctypes.CDLL(str(plugins / "platforms" / "libqxcb.so"))
    except (OSError, ImportError) as error:
        raise _missing(str(error)) from None


def _can_connect() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # Left open: a server with no other client resets when its last one leaves.
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    return not xcb.xcb_connection_has_error(connection)


def _missing(reason: str) -> ChaslesError:
    library = re.search(r"lib[\w+.-]+\.so[.\d]*", reason)
    return ChaslesError(
        "Qt cannot start without {missing}. Install what it needs:\n"
        "  Debian, Ubuntu: sudo apt install {debian}\n"
        "  Fedora: sudo dnf install {fedora}",
        missing=library[0] if library else reason,
        debian=DEBIAN_PACKAGES,
        fedora=_FEDORA_PACKAGES,
    )


def print_message(message: Message, language: str | None) -> None:
    """Prints to standard error, in the user's language."""
    text = str(message)
    with suppress(ImportError):
        use_language(language)
        from chasles_app.widgets.language import tr_message

        text = tr_message(message)
    print(f"chasles: {text}", file=sys.stderr)
