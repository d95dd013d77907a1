"""The choice of branch and crossing, and what the input can reach."""

from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFormLayout, QPushButton, QWidget

from chasles.errors import ChaslesError
from chasles.kinematics.branch import CROSSINGS
from chasles.kinematics.branches import assemblies_of
from chasles.studies.conditions import limit_conditions
from chasles_app.document import Document
from chasles_app.language import quantity, said, tr
from chasles_app.panels.fields import combo, note
from chasles_app.text import symbol

# The search for branches can be slow, so it waits for a slider to come to rest.
_REST_MS = 300


class AssemblyPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.branch = combo(tr("The assembly branch (B)"))
        self.crossing = combo(tr("What the mechanism does where two branches meet"))
        self.crossing.addItems([tr("smooth"), tr("same side")])
        self.caveat = note(tr("These are the branches found; there may be others."))
        self.reach = note(muted=False)
        self.other_arc = QPushButton(tr("Go to the other arc"))
        self.form = QFormLayout(self)
        self.form.setContentsMargins(0, 0, 0, 0)
        self.form.addRow(tr("Branch"), self.branch)
        self.form.addRow(tr("Crossing"), self.crossing)
        for widget in (self.caveat, self.reach, self.other_arc):
            self.form.addRow(widget)
        self.form.setRowVisible(self.caveat, False)
        self._timer = QTimer(self, singleShot=True, interval=_REST_MS)
        self._timer.timeout.connect(self.list_branches)
        self.branch.activated.connect(lambda row: document.change_run(branch_number=row + 1))
        self.crossing.activated.connect(lambda row: document.change_run(crossing=CROSSINGS[row]))
        self.other_arc.clicked.connect(document.next_arc)
        document.restructured.connect(self.branch.clear)
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        run = self.document.run
        self._show_branches(max(self.branch.count(), run.branch_number))
        self._timer.start()
        self.crossing.setCurrentIndex(CROSSINGS.index(run.crossing))
        self.form.setRowVisible(self.crossing, bool(run.branch.crossings()))
        self.form.setRowVisible(self.reach, not run.reach.endless)
        self.form.setRowVisible(self.other_arc, len(run.reach.arcs) > 1)
        if not run.reach.endless:
            drive = run.mechanism.drive
            name, show = symbol(drive.variable), partial(quantity, dimension=drive.dimension)
            arcs = [f"{show(a)} ≤ {name} ≤ {show(b)}" for a, b in self.document.curves.whole_arcs]
            self.reach.setText("\n".join([*arcs, *map(said, limit_conditions(run))]))

    def list_branches(self) -> None:
        assemblies = assemblies_of(self.document.mechanism)
        try:
            self._show_branches(assemblies.count())
        except ChaslesError:
            return
        self.form.setRowVisible(self.caveat, not assemblies.complete)

    def _show_branches(self, count: int) -> None:
        if count != self.branch.count():
            self.branch.clear()
            self.branch.addItems(
                [tr("{number} of {count}", number=n + 1, count=count) for n in range(count)]
            )
        self.branch.setCurrentIndex(self.document.run.branch_number - 1)
