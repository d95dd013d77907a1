"""The Forces page: each joint's load, a free-body view, and the masses and loads themselves."""

from dataclasses import replace

import numpy as np
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QPushButton,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from chasles.drawing.overlays import force_arrows
from chasles.model.columns import columns_of
from chasles.model.force_columns import COMPONENTS, Interface, effort_names, interfaces_of
from chasles.model.mechanism import FRAME
from chasles.model.plane import plane_of
from chasles.results.tables import table_columns
from chasles.studies.forces import force_notes, level
from chasles_app.canvas.charts.view import ChartView
from chasles_app.canvas.free_body_view import FreeBodyView
from chasles_app.document.document import Document
from chasles_app.document.forms.loads import LoadForms, body_options
from chasles_app.export.source import Exportable
from chasles_app.pages.forces.motor_view import MotorView
from chasles_app.pages.links import RowLinks
from chasles_app.pages.page import Page
from chasles_app.render.charts.motor import figure_text
from chasles_app.render.charts.polar import polar_chart, polar_columns
from chasles_app.render.diagram.forces import arrow_name
from chasles_app.render.diagram.free_body import FreeBodyDiagram
from chasles_app.render.figure import Figure, stated_values
from chasles_app.render.geometry import NOISE
from chasles_app.render.text import symbol
from chasles_app.widgets.fields import ProblemLabel, combo, control_bar, hinted, note
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import number, tr, tr_message
from chasles_app.widgets.tables import figure_table, fill_table
from chasles_app.widgets.theme import LIGHT, Theme

JOINTS, FREE_BODY, MASSES, MOTOR = range(4)


@reports_errors
class ForcesPage(Page):
    follows_growth = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.section = combo(tr("What this page shows"))
        self.section.addItems(
            [tr("Joint loads"), tr("Free body"), tr("Masses and loads"), tr("Motor")]
        )
        self.basis = combo(tr("The basis of the polar diagram"))
        self.body = combo(tr("The body: or click it on the diagram"))
        self.plot = hinted(
            QPushButton(tr("Plot")), tr("Plot this joint's components against the input")
        )
        self.levels = figure_table(tr("Joint"), tr("Peak"), tr("RMS"))
        self.links = RowLinks(document, self.levels)
        self.actions_table = figure_table(tr("Action (N, N·m)"), *COMPONENTS)
        self.polar = ChartView()
        self.free_body = FreeBodyView(document)
        self.motor = MotorView(document)
        self.forms = LoadForms(document)
        self.problem = ProblemLabel()
        self.advice = note(
            tr("Nothing has a mass and nothing is loaded yet. Enter a mass below, or add a load."),
            muted=False,
        )
        self.stack = QStackedWidget()
        for widgets in (
            (self.levels, self.polar),
            (self.free_body, self.actions_table),
            (self.forms,),
            (self.motor,),
        ):
            holder = QWidget()
            layout = QVBoxLayout(holder)
            layout.setContentsMargins(0, 0, 0, 0)
            for widget in widgets:
                layout.addWidget(widget)
            self.stack.addWidget(holder)
        self.column.addLayout(
            control_bar(
                *(
                    ("", w)
                    for w in (self.section, self.basis, self.body, self.plot, self.motor.drive)
                )
            )
        )
        for label in (self.advice, self.problem):
            label.setMargin(8)
            self.column.addWidget(label)
        self.column.addWidget(self.stack, 1)
        for signal in (
            self.section.activated,
            self.basis.activated,
            self.levels.itemSelectionChanged,
        ):
            signal.connect(self.refresh)
        self.body.activated.connect(lambda: document.selection.select_body(self.body.currentData()))
        self.plot.clicked.connect(self._plot)
        document.selection.body_selected.connect(self._show_body)
        document.opened.connect(self._start_on_joints)
        self._had_nothing_to_show = False

    def _start_on_joints(self) -> None:
        self._had_nothing_to_show = False
        self.section.setCurrentIndex(JOINTS)

    def showEvent(self, event: QShowEvent) -> None:
        """Only now, since the forms must stay while the first masses are being typed."""
        if self._had_nothing_to_show and self.section.currentIndex() == MASSES:
            self._start_on_joints()
            self._changed()
        super().showEvent(event)

    def _show_body(self) -> None:
        if self.isVisible() and self.section.currentIndex() in (JOINTS, FREE_BODY):
            self.section.setCurrentIndex(FREE_BODY)
        self.refresh()

    @property
    def interface(self) -> Interface:
        interfaces = interfaces_of(self.document.mechanism)
        return interfaces[min(max(self.levels.currentIndex().row(), 0), len(interfaces) - 1)]

    def _components(self) -> list[int]:
        plane = plane_of(self.document.mechanism)
        return [*sorted(plane.axes), 3 + plane.normal] if plane else list(range(6))

    def _plot(self) -> None:
        basis, tag = self.basis.currentData(), self.interface.tags[0]
        names = [
            COMPONENTS[index] + tag + (f"_{basis}" if basis else "") for index in self._components()
        ]
        forces = tuple(name for name in names if name[0] in "XYZ")
        plots = forces, tuple(name for name in names if name not in forces), ("F" + tag,)
        self.document.change_display(plots=plots)
        self.document.page_wanted.emit("plots")

    def show_scene(self) -> None:
        document = self.document
        loaded = document.mechanism.has_dynamics
        self.advice.setVisible(not loaded)
        self.section.setEnabled(loaded)
        if not loaded:
            self._had_nothing_to_show = True
            self.section.setCurrentIndex(MASSES)
        section = self.section.currentIndex()
        self.stack.setCurrentIndex(section)
        for widget, owner in ((self.basis, JOINTS), (self.plot, JOINTS), (self.body, FREE_BODY)):
            widget.setVisible(section == owner)
        imposed = [drive for drive in document.mechanism.drives if not drive.is_free]
        self.motor.drive.setVisible(section == MOTOR and len(imposed) > 1)
        moves = not document.mechanism.is_structure
        self.levels.setColumnHidden(2, not moves)
        self.plot.setVisible(moves and section == JOINTS)
        self.problem.show_text("")
        if section == JOINTS:
            self._show_levels()
        elif section == FREE_BODY:
            self._show_free_body()
        elif section == MOTOR:
            self.motor.refresh()
        else:
            self.forms.refresh()

    def _show_levels(self) -> None:
        document, curves = self.document, self.document.pose.curves
        mechanism = document.mechanism
        names = {"F" + i.tags[0]: tr_message(i.label) for i in interfaces_of(mechanism)}
        for drive in mechanism.drives:
            word, name = effort_names(drive)
            title = tr("driving torque") if word == "torque" else tr("driving force")
            if len(mechanism.drives) > 1:
                names[name] = f"{title}, {symbol(drive.actuated)}"
            else:
                names[word] = title
        rows = []
        for name, title in names.items():
            found, dimension = level(curves, name), columns_of(mechanism)[name].dimension
            rows.append(
                [title, figure_text(found.peak, dimension), figure_text(found.rms, dimension)]
            )
        self.levels.blockSignals(True)
        fill_table(self.levels, rows)
        self.links.names = list(names)
        if not self.levels.currentItem() and (first := self.levels.topLevelItem(0)):
            self.levels.setCurrentItem(first)
        self.levels.blockSignals(False)
        chosen = self.basis.currentData()
        self.basis.clear()
        for body in dict.fromkeys((FRAME, *self.interface.bodies)):
            self.basis.addItem(tr("in basis {body}", body=body), body)
        self.basis.setCurrentIndex(max(self.basis.findData(chosen), 0))
        self.polar.show_chart(
            polar_chart(curves, self.interface, self.basis.currentData(), document.theme),
            document.theme,
        )
        if not document.pose.is_growing:
            notes = force_notes(document.run, curves.motion, list(names))
            self.problem.show_text(" ".join(map(tr_message, notes)))

    def _free_body_diagram(self, theme: Theme) -> FreeBodyDiagram:
        scene, pose = self.document.scene, self.document.pose
        return FreeBodyDiagram(scene, pose.curves, theme, pose.input, self.body.currentData())

    def _show_free_body(self) -> None:
        self.body.clear()
        for title, number_ in body_options(self.document.mechanism.source):
            if number_ != FRAME:
                self.body.addItem(title, number_)
        self.body.setCurrentIndex(max(self.body.findData(self.document.selection.body), 0))
        self.free_body.diagram = self._free_body_diagram(self.document.theme)
        for index in range(6):
            self.actions_table.setColumnHidden(index + 1, index not in self._components())

    def show_pose(self) -> None:
        document, section = self.document, self.section.currentIndex()
        if section == JOINTS:
            names = polar_columns(document.mechanism, self.interface, self.basis.currentData())
            readings = document.pose.readings(names)
            self.polar.show_cursor(readings[names[0]], readings)
        elif section == MOTOR:
            self.motor.show_pose()
        elif section == FREE_BODY and (diagram := self.free_body.diagram):
            rows = []
            for arrow in force_arrows(document.pose.curves.at(document.pose.input), diagram.body):
                parts = np.append(arrow.force[0], arrow.moment[0])
                parts[np.abs(parts) < NOISE * diagram.peak * min(document.mechanism.size, 1)] = 0
                rows.append([str(arrow_name(arrow)), *(number(part, ".4g") for part in parts)])
            fill_table(self.actions_table, rows)
            self.free_body.update()

    def exportable(self) -> Exportable:
        document, section = self.document, self.section.currentIndex()
        whole = super().exportable()
        if section == MASSES:
            return whole
        if section == MOTOR:
            return self.motor.exportable() or whole
        curves, scene = document.pose.curves, document.scene
        if section == FREE_BODY:
            diagram = self._free_body_diagram(LIGHT)
            title = tr("Actions on body {body}", body=self.body.currentText())
            figure = replace(whole.figure("diagram"), title=title, diagrams=(diagram,))
            return Exportable(lambda _: figure, whole.table, False)
        interface, basis = self.interface, self.basis.currentData()
        title = tr("Load on the {joint}", joint=interface.label)
        figure = Figure(
            title, tuple(stated_values(scene)), (polar_chart(curves, interface, basis, LIGHT),)
        )
        names = [scene.mechanism.input.variable, *polar_columns(scene.mechanism, interface, basis)]
        return Exportable(
            lambda _: figure,
            lambda every, si: (
                whole.table(every, si)
                if every
                else table_columns(scene.run, curves.motion, names, si)
            ),
            False,
        )

    def dispose(self) -> None:
        self.polar.dispose()
        self.motor.dispose()
