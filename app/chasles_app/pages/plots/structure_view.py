"""What a structure shows in place of plots: its joints' actions, and a body set free."""

import math

from PySide6.QtWidgets import QVBoxLayout, QWidget

from chasles.model.force_columns import COMPONENTS, interfaces_of
from chasles.model.mechanism import FRAME
from chasles.model.plane import plane_of
from chasles.studies.notes import column_notes
from chasles.theory.counts import counts_in_plane, counts_in_space
from chasles_app.canvas.free_body_view import FreeBodyView
from chasles_app.document.document import Document
from chasles_app.document.forms.loads import body_options
from chasles_app.pages.links import RowLinks
from chasles_app.render.diagram.free_body import FreeBodyDiagram
from chasles_app.widgets.fields import ProblemLabel, combo, control_bar, note
from chasles_app.widgets.language import number, tr, tr_message
from chasles_app.widgets.tables import figure_table, fill_table


class StructureView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.table = figure_table(tr("Action (N, N·m)"), *COMPONENTS, "F")
        self.links = RowLinks(document, self.table)
        self.counts, self.problem = note(muted=False), ProblemLabel()
        self.body = combo(tr("The body: or click it on the diagram"))
        self.free_body = FreeBodyView(document)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.table)
        for label in (self.counts, self.problem):
            label.setMargin(8)
            column.addWidget(label)
        column.addLayout(control_bar((tr("Free body"), self.body)))
        column.addWidget(self.free_body, 1)
        self.body.activated.connect(lambda: document.selection.select_body(self.body.currentData()))

    def refresh(self) -> None:
        run = self.document.run
        space, plane = counts_in_space(run).hyperstatism, counts_in_plane(run)
        self.counts.setText(
            tr(
                "Hyperstatism: {plane} in the plane, {space} in space.",
                plane=plane.hyperstatism,
                space=space,
            )
            if plane
            else tr("Hyperstatism: {space}.", space=space)
        )
        self._show_actions()
        self._show_free_body()

    def _show_actions(self) -> None:
        document, curves = self.document, self.document.pose.curves
        plane = plane_of(document.mechanism)
        shown = [*plane.axes, 3 + plane.normal] if plane else range(len(COMPONENTS))
        rows, names = [], []
        for interface in interfaces_of(document.mechanism):
            own = [letter + interface.tags[0] for letter in (*COMPONENTS, "F")]
            values = (float(curves.values(name)[0]) for name in own)
            source, target = interface.bodies
            title = tr(
                "{joint}: {source} on {target}", joint=interface.label, source=source, target=target
            )
            rows.append([title, *("?" if math.isnan(v) else number(v) for v in values)])
            names += [own[index] for index in sorted(shown)]
        fill_table(self.table, rows)
        self.links.names = ["F" + each.tags[0] for each in interfaces_of(document.mechanism)]
        for index in range(len(COMPONENTS)):
            self.table.setColumnHidden(index + 1, index not in shown)
        notes = column_notes(document.run, curves.motion, names)
        self.problem.show_text(" ".join(map(tr_message, notes)))

    def _show_free_body(self) -> None:
        document = self.document
        self.body.clear()
        for title, body in body_options(document.mechanism.source):
            if body != FRAME:
                self.body.addItem(title, body)
        chosen = self.body.findData(document.selection.body)
        self.body.setCurrentIndex(chosen if chosen >= 0 else self.body.count() - 1)
        self.free_body.diagram = None
        if document.mechanism.has_dynamics and self.body.count():
            self.free_body.diagram = FreeBodyDiagram(
                document.scene, document.pose.curves, document.theme, 0.0, self.body.currentData()
            )
        self.free_body.update()
