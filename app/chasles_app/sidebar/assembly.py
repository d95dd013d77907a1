"""The choice of branch and crossing, and what the input can reach."""

from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QFormLayout, QPushButton, QWidget

from chasles.kinematics.branch import CROSSINGS
from chasles.kinematics.branches import assemblies_of, same_pose_note
from chasles.model.units import TIME
from chasles.studies.conditions import limit_conditions
from chasles_app.document.document import Document
from chasles_app.render.text import symbol
from chasles_app.widgets.fields import combo, heading, note
from chasles_app.widgets.language import quantity, tr, tr_message
from chasles_app.widgets.task import Task, in_thread

# The search for branches can be slow, so it waits for a slider to come to rest.
_DEBOUNCE_MS = 300


class AssemblyPanel(QWidget):
    """It shows only if there is something to choose, or a limit to state."""

    counted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.has_choice = True
        """Whether there are several branches, as of the last count."""
        self.branch = combo(tr("The assembly branch (B)"))
        self.crossing = combo(tr("What the mechanism does where two branches meet"))
        self.crossing.addItems([tr("smooth"), tr("same side")])
        self.caveat = note()
        self.reach = note(muted=False)
        self.other_arc = QPushButton(tr("Go to the other arc"))
        self.form = QFormLayout(self)
        self.form.setContentsMargins(0, 8, 0, 0)
        self.form.addRow(heading(tr("Assembly")))
        self.form.addRow(tr("Branch"), self.branch)
        self.form.addRow(tr("Crossing"), self.crossing)
        for widget in (self.caveat, self.reach, self.other_arc):
            self.form.addRow(widget)
        self.search, self._count = Task(), 0
        self.form.addRow(self.search)
        self._hide_branches()
        self._timer = QTimer(self, singleShot=True, interval=_DEBOUNCE_MS)
        self._timer.timeout.connect(self._search)
        self.branch.activated.connect(lambda row: document.change_run(branch_number=row + 1))
        self.crossing.activated.connect(lambda row: document.change_run(crossing=CROSSINGS[row]))
        self.other_arc.clicked.connect(document.pose.next_arc)
        document.opened.connect(self._hide_branches)
        document.restructured.connect(self._forget_count)
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        run = self.document.run
        self.search.stop()
        self._show_branches()
        self._timer.start()
        self.crossing.setCurrentIndex(CROSSINGS.index(run.crossing))
        self.form.setRowVisible(self.crossing, bool(run.branch.crossings()))
        is_limited = not run.reach.endless and run.mechanism.input.dimension != TIME
        self.form.setRowVisible(self.reach, is_limited)
        self.form.setRowVisible(self.other_arc, len(run.reach.arcs) > 1)
        if is_limited:
            drive = run.mechanism.input
            name, show = symbol(drive.variable), partial(quantity, dimension=drive.dimension)
            arcs = [
                f"{show(a)} ≤ {name} ≤ {show(b)}" for a, b in self.document.pose.curves.whole_arcs
            ]
            self.reach.setText("\n".join([*arcs, *map(tr_message, limit_conditions(run))]))
        self._show_if_needed()

    def _show_if_needed(self) -> None:
        rows = self.branch, self.crossing, self.reach, self.other_arc
        self.setVisible(any(map(self.form.isRowVisible, rows)))

    def _search(self) -> None:
        mechanism = self.document.mechanism
        assemblies = assemblies_of(mechanism)

        def show(poses: list[int]) -> None:
            self._count, self.has_choice = len(poses), len(poses) > 1
            self.form.setRowVisible(self.branch, self.has_choice)
            self._show_branches()
            sentences = [tr("These are the branches found; there may be others.")]
            if same_poses := same_pose_note(mechanism):
                sentences += [tr_message(same_poses), tr("B goes from pose to pose.")]
            self.caveat.setText(" ".join(sentences))
            self.form.setRowVisible(self.caveat, self.has_choice and not assemblies.complete)
            self._show_if_needed()
            self.counted.emit()

        self.search.start(in_thread(lambda _: assemblies.pose_numbers(), show))

    def _hide_branches(self) -> None:
        for row in (self.branch, self.caveat):
            self.form.setRowVisible(row, False)

    def _forget_count(self) -> None:
        self._count = 0
        self.form.setRowVisible(self.caveat, False)

    def _show_branches(self) -> None:
        """No total is claimed before the branches have been counted."""
        chosen = self.document.run.branch_number
        count = max(self._count, chosen)

        def label(number: int) -> str:
            total = tr("{number} of {count}", number=number, count=count)
            return total if self._count else str(number)

        if self.branch.itemText(self.branch.count() - 1) != label(count):
            self.branch.clear()
            self.branch.addItems([label(number) for number in range(1, count + 1)])
        self.branch.setCurrentIndex(chosen - 1)
