"""The Help menu's two windows."""

import html

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialog, QMainWindow, QMenu, QTextBrowser, QVBoxLayout

import chasles
from chasles_app.widgets.dialogs import message_box
from chasles_app.widgets.language import tr


def show_help(window: QMainWindow) -> None:
    rows = [
        (tr("Drag a body"), tr("Move the mechanism")),
        (tr("Point at a body, joint or curve"), tr("Light it in the other panes")),
        (tr("Drag a free body"), tr("Choose where it starts, and let it go")),
        (tr("Drag in a plot"), tr("Move the cursor, and the mechanism with it")),
        (tr("Drag the background"), tr("Pan the diagram, or orbit a perspective view")),
        (tr("Shift + drag the background"), tr("Pan a perspective view")),
        (tr("Mouse wheel, or pinch"), tr("Zoom the diagram or the plots")),
        (tr("Shift + drag in a plot"), tr("Pan the plots")),
        (tr("Double click"), tr("Fit the diagram or the plots")),
        (tr("Right click on a body"), tr("Show the working for its points and joints")),
        (tr("Right click on a plot"), tr("Add, overlay or remove curves")),
    ]
    native = QKeySequence.SequenceFormat.NativeText
    for action in (a for menu in window.menuBar().findChildren(QMenu) for a in menu.actions()):
        if not action.shortcut().isEmpty():
            rows.append(
                (action.shortcut().toString(native), action.text().replace("&", "").rstrip("…"))
            )
    cells = "".join(
        f"<tr><td><b>{html.escape(a)}</b></td><td>{html.escape(b)}</td></tr>" for a, b in rows
    )
    dialog = QDialog(window)
    dialog.setWindowTitle(tr("Mouse and keys"))
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    browser = QTextBrowser()
    browser.setHtml(f"<table cellpadding=3>{cells}</table>")
    QVBoxLayout(dialog).addWidget(browser)
    dialog.resize(620, 620)
    dialog.show()


def show_about(window: QMainWindow) -> None:
    text = tr("A mechanism animator for teaching and sizing linkages. Free, under the MIT licence.")
    box = message_box(window, tr("About Chasles"), f"Chasles {chasles.__version__}\n\n{text}")
    box.setIconPixmap(window.windowIcon().pixmap(64))
    box.open()
