"""Edit mode's centre: the tools, the sketch's view, and what the mechanism still lacks."""

from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from chasles_app.document.document import Document
from chasles_app.editor.distance_prompt import DistancePrompt
from chasles_app.editor.sketch_view import SketchView
from chasles_app.editor.tool_bar import ToolBar
from chasles_app.widgets.fields import ProblemLabel, note
from chasles_app.widgets.language import tr, tr_message


class SketchEditor(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.view, self.bar = SketchView(document), ToolBar()
        self.tools, self.snap = self.bar.tools, self.bar.snap
        self.prompt = DistancePrompt(self.view)
        self.hint, self.status, self.works = note(muted=False), ProblemLabel(), note()
        self._lay_out()
        self.setFocusProxy(self.view)
        self.bar.chosen.connect(self._take_tool)
        self.snap.toggled.connect(partial(setattr, self.view, "snaps_to_grid"))
        self.view.escaped.connect(partial(self.choose, "move"))
        self.view.stepped.connect(self._show_hint)
        self.view.measured.connect(self._show_hint)
        self.view.photo.added.connect(self._start_tracing)
        self.prompt.scaled.connect(partial(self.choose, "link"))
        document.opened.connect(self._start_afresh)
        document.changed.connect(self.refresh)
        self._start_afresh()

    def _lay_out(self) -> None:
        column = QVBoxLayout()
        column.addWidget(self.view, 1)
        # Of a fixed height, so that the sketch does not move under the pointer.
        messages = QWidget()
        messages.setFixedHeight(4 * self.fontMetrics().lineSpacing() + 12)
        stack = QVBoxLayout(messages)
        stack.setContentsMargins(8, 4, 8, 2)
        stack.setSpacing(2)
        for label in (self.hint, self.status, self.works):
            stack.addWidget(label)
        stack.addStretch()
        column.addWidget(messages)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        row.addWidget(self.bar)
        row.addLayout(column, 1)

    def _start_afresh(self) -> None:
        """A photograph's pivots do not lie on the grid."""
        self.snap.setChecked("background" not in self.document.source)
        self.choose("move")

    def _start_tracing(self) -> None:
        self.snap.setChecked(False)
        self.choose("scale")
        self.view.picked.emit(("background",))
        self.view.setFocus()

    def _take_tool(self, name: str) -> None:
        self.choose(name)
        self.view.setFocus()
        if name == "photo" and self.view.photo.image is None:
            self.view.photo.choose(self.view.camera)
        elif name == "photo":
            self.view.picked.emit(("background",))

    def choose(self, name: str) -> None:
        self.tools[name].setChecked(True)
        self.view.set_tool(name)

    def _show_hint(self) -> None:
        if not self.isHidden():
            spatial = tr("A spatial mechanism is edited in the inspector, or as text.")
            self.hint.setText(tr_message(self.view.hint) if self.view.sketch.plane else spatial)

    def refresh(self) -> None:
        if self.isHidden():
            return
        document, sketch = self.document, self.document.sketch()
        self.view.photo.refresh()
        self.bar.show_theme(document.theme)
        for action in self.bar.actions():
            action.setEnabled(bool(sketch.plane))
        self._show_hint()
        problem = tr_message(document.problem) if document.problem else ""
        lack = tr("Draw a link, then pin one of its ends to the frame.")
        lack = lack if len(sketch.bodies) == 1 else problem
        self.status.show_text(" ".join(filter(None, (self.view.photo.problem, lack))))
        self.works.setText(
            ""
            if problem
            else (
                tr("The structure holds: press E to see its forces.")
                if self.document.mechanism.is_structure
                else tr("It works: press Space to play.")
            )
        )
