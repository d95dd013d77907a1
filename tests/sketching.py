"""The editor's tools, by their keys and the mouse. Places are in millimetres."""

from PySide6.QtCore import QPoint
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest

from chasles_app.editor.painting import pixel
from chasles_app.editor.tools import TOOLS
from gui import click, drag


def spot(window, place):
    x, y, _ = pixel(window.workspace.sketch_editor.view.camera, place / 1000)
    return QPoint(round(x), round(y))


def take(window, tool):
    QTest.keySequence(window.windowHandle(), QKeySequence(TOOLS[tool].key))


def use(window, tool, *places):
    take(window, tool)
    drag(window.workspace.sketch_editor.view, [spot(window, place) for place in places])


def clicks(window, tool, *places):
    take(window, tool)
    for place in places:
        click(window.workspace.sketch_editor.view, spot(window, place))


def status(window):
    return window.workspace.sketch_editor.status.text()


def draw_four_bar(window):
    use(window, "link", 0, 40j)
    assert "connects body 1" in status(window)
    use(window, "ground", 0)
    use(window, "link", 40j, 100 + 80j)
    assert "2 freedoms, 1 input: body 2 can still turn" in status(window)
    use(window, "link", 100 + 80j, 100)
    use(window, "ground", 100)
