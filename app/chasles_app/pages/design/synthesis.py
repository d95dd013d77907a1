"""Searches as the targets change, lists the designs as they come, and opens the chosen one."""

from collections.abc import Callable, Sequence
from contextlib import closing

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QCheckBox, QHeaderView, QPushButton, QVBoxLayout

from chasles.design.checking import Design
from chasles.design.merits import plane_traces
from chasles.design.synthesis import design_notes, search, working_cognates
from chasles.design.targets import Limits, Targets
from chasles.errors import ChaslesError
from chasles_app.document.document import Document
from chasles_app.pages.design.pad import Pad
from chasles_app.pages.design.task_form import TaskForm
from chasles_app.pages.design.watching import with_progress
from chasles_app.pages.page import Page
from chasles_app.render.design_text import design_headings, design_row
from chasles_app.widgets.fields import ProblemLabel, control_bar, hinted
from chasles_app.widgets.language import tr, tr_message
from chasles_app.widgets.tables import figure_table, fill_table
from chasles_app.widgets.task import Task, Work

# The same whatever it lists, so that the sheet does not move under the pointer.
_TABLE_ROWS = 6.6


class SynthesisPanel(Page):
    needs_motion = False

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.designs: list[Design] = []
        self.listed: list[Design] = []
        self._asked: tuple[Targets, Limits] | None = None
        self._needs_framing = False
        self.pad = Pad()
        self.form = TaskForm(document, self.pad)
        self.task, self.problem = Task(), ProblemLabel()
        self.table = figure_table(*design_headings())
        self.cognates = hinted(QCheckBox(tr("Cognates")), tr("The other four-bars with this curve"))
        self.fit, self.open = QPushButton(tr("Fit the view")), QPushButton(tr("Open this design"))
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._lay_out()
        self._timer.timeout.connect(self._search)
        self.form.changed.connect(self._timer.start)
        self.form.replaced.connect(self._frame_next)
        self.form.failed.connect(self.problem.show_text)
        self.task.failed.connect(self.problem.show_text)
        self.task.cancelled.connect(self._show_cancelled)
        self.table.itemSelectionChanged.connect(self._show_chosen)
        self.table.itemClicked.connect(self.pad.fit)
        self.table.itemActivated.connect(self._open)
        self.cognates.clicked.connect(self._toggle_cognates)
        self.fit.clicked.connect(self.pad.fit)
        self.open.clicked.connect(self._open)
        self._show_designs([])

    def _lay_out(self) -> None:
        for column in (0, 1):
            self.table.header().setSectionResizeMode(
                column, QHeaderView.ResizeMode.ResizeToContents
            )
        bar = control_bar(("", self.fit), ("", self.cognates))
        bar.addWidget(self.open)
        self.column.addWidget(self.form)
        self.column.addWidget(self.pad, 1)
        self.column.addWidget(self.table)
        self.column.addLayout(bar)
        # Over the sheet, where they move nothing.
        notes = QVBoxLayout(self.pad)
        notes.setContentsMargins(0, 0, 0, 0)
        notes.setSpacing(0)
        notes.addStretch()
        self.problem.setMargin(8)
        for widget in (self.problem, self.task):
            widget.setAutoFillBackground(True)
            notes.addWidget(widget)

    def show_scene(self) -> None:
        scene = self.document.scene
        self.pad.theme = self.document.theme
        self.pad.traces = (
            [] if self.document.problem else plane_traces(scene.run, scene.display.traces)
        )
        self.pad.update()

    @property
    def busy(self) -> bool:
        return self._timer.isActive() or self.task.running

    @property
    def chosen(self) -> Design | None:
        row = self.table.currentIndex().row()
        return self.listed[row] if 0 <= row < len(self.listed) else None

    def _frame_next(self) -> None:
        self._needs_framing = True
        self.pad.design = None

    def _search(self) -> None:
        self.task.stop()
        self.problem.show_text("")
        self._show_designs([])
        try:
            if (targets := self.form.targets()) is not None:
                self._asked = targets, self.form.limits()
                self.task.start(self._work(*self._asked))
                return
        except ChaslesError as error:
            self.problem.show_text(tr_message(error))
        self._needs_framing = False

    def _work(self, targets: Targets, limits: Limits) -> Work:
        latest: list[Design] = []

        def find(on_progress: Callable[[float], None]) -> list[Design]:
            nonlocal latest
            for share, latest in search(targets, limits):  # noqa: B007 - the window reads it
                on_progress(share)
            return latest

        def finish(designs: list[Design]) -> None:
            self._show_designs(designs)
            self.problem.show_text(" ".join(map(tr_message, design_notes(designs, targets))))
            self._needs_framing = False

        with closing(with_progress(find, finish)) as steps:
            for share in steps:
                if latest != self.designs:
                    self._show_designs(latest)
                yield share

    def _show_cancelled(self) -> None:
        self.problem.show_text(tr("Cancelled: these are the best designs so far."))

    def _show_designs(self, designs: list[Design], cognates: Sequence[Design] = ()) -> None:
        """The choice stays on its design, unless it was on the best."""
        kept = self.chosen if self.table.currentIndex().row() > 0 else None
        self.designs, self.listed = designs, [*designs, *cognates]
        titles = [str(row + 1) for row in range(len(designs))] + [tr("cognate")] * len(cognates)
        fill_table(self.table, list(map(design_row, titles, self.listed)))
        self.table.setFixedHeight(round(_TABLE_ROWS * self.table.header().sizeHint().height()))
        if item := self.table.topLevelItem(self.listed.index(kept) if kept in self.listed else 0):
            self.table.setCurrentItem(item)
        self._show_chosen()
        if self._needs_framing and designs:
            self.pad.fit()

    def _show_chosen(self) -> None:
        design = self.chosen
        cognates = design.cognates if design and self.form.task == "path" else []
        self.pad.cognates = cognates if self.cognates.isChecked() else []
        self.pad.show_design(design)
        self.cognates.setEnabled(bool(cognates))
        self.open.setEnabled(design is not None)
        self.pad.update()

    def _toggle_cognates(self) -> None:
        """Both are drawn. Those that work within the limits, and are new, are listed too."""
        found = []
        if self.cognates.isChecked() and self.chosen and self._asked:
            found = working_cognates(self.chosen, *self._asked, self.designs)
        self._show_designs(self.designs, found)
        self.pad.fit()

    def _open(self) -> None:
        if design := self.chosen:
            self.document.design_chosen.emit(design.text)

    def dispose(self) -> None:
        self._timer.stop()
        self.task.stop()
