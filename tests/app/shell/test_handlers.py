"""An error in an event's handler is reported, and does not crash the program."""

import ast
import math
from contextlib import suppress

from PySide6.QtWidgets import QWidget

from chasles_app.widgets.handlers import HANDLER, reports_errors
from gui import click
from translations import ROOT


def test_an_error_raised_in_c_comes_out_as_an_error(qtbot):
    @reports_errors
    class Faulty(QWidget):
        def mousePressEvent(self, event):
            math.sqrt(-1)

    qtbot.addWidget(widget := Faulty())
    # PySide hands it to the caller if there is one, and older versions to the exception hook.
    with qtbot.captureExceptions() as reported, suppress(ValueError):
        click(widget)
        assert reported
    assert all(kind is ValueError for kind, _, _ in reported)


def test_every_class_that_handles_events_reports_its_errors():
    trees = (ast.parse(path.read_text("utf-8")) for path in (ROOT / "app").rglob("*.py"))
    handling = [
        node
        for tree in trees
        for node in tree.body
        if isinstance(node, ast.ClassDef)
        and any(HANDLER.fullmatch(getattr(member, "name", "")) for member in node.body)
    ]
    assert len(handling) > 20
    bare = [c.name for c in handling if "reports_errors" not in map(ast.unparse, c.decorator_list)]
    assert bare == []
