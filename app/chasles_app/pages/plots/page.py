"""The live plots, with the choice of their columns and of their horizontal axis."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtWidgets import (
    QLabel,
    QMenu,
    QToolButton,
    QWidget,
)

from chasles.files.display import MOST_PLOTS
from chasles.files.presentation import presentation_of
from chasles.model.columns import columns_of
from chasles.model.units import usual_unit
from chasles.studies.notes import column_notes
from chasles_app.canvas.charts.view import ChartView
from chasles_app.document.document import Document
from chasles_app.document.forms.quantity import QuantityField
from chasles_app.pages.column_picker import ColumnPicker
from chasles_app.pages.links import CurveLinks
from chasles_app.pages.page import Page
from chasles_app.render.charts.motion import Abscissa, motion_chart
from chasles_app.render.text import column_label
from chasles_app.widgets.fields import (
    ProblemLabel,
    combo,
    control_bar,
    hinted,
    spin_box,
)
from chasles_app.widgets.language import tr, tr_message

if TYPE_CHECKING:
    from chasles_app.pages.plots.structure_view import StructureView


class PlotsPage(Page):
    follows_growth = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.view = ChartView()
        self.links = CurveLinks(document, self.view)
        self.view.setAccessibleName(tr("Plots"))
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.against = combo(tr("What the horizontal axis shows"))
        self.against.addItems(["", tr("time")])
        self.turns = spin_box(tr("How many turns of the input are plotted"), 1, 100)
        self.step = QuantityField(document, tr("The step between samples; empty for automatic"))
        self.step.setPlaceholderText(tr("auto"))
        self.step.setFixedWidth(64)
        self.columns = hinted(QToolButton(), tr("Add, overlay or remove curves"))
        self.columns.setText(tr("Curves") + "  ")
        self.columns.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.menu = QMenu(tr("&Curves"), self)
        self.columns.setMenu(self.menu)
        self.structure: StructureView | None = None
        self._lay_out()
        document.selection.body_selected.connect(self._follow_body)
        document.restructured.connect(self._offer_menu)

        self.menu.aboutToShow.connect(self._fill_menu)
        self.against.activated.connect(lambda row: document.change_display(against_time=bool(row)))
        self.turns.valueChanged.connect(lambda turns: document.change_display(turns=turns))
        self.step.entered.connect(lambda step: document.change_display(step=abs(step) or None))
        self.step.emptied.connect(lambda: document.change_display(step=None))
        self.view.scrubbed.connect(self._scrub)
        self.view.customContextMenuRequested.connect(self._context_menu)

    def _lay_out(self) -> None:
        bar = control_bar(
            (tr("Against"), self.against), (tr("Turns"), self.turns), (tr("Step"), self.step)
        )
        bar.addWidget(self.columns)
        self.bar = QWidget()
        self.bar.setLayout(bar)
        self.column.addWidget(self.bar)
        self.column.addWidget(self.view, 1)
        self.notes = ProblemLabel()
        self.notes.setMargin(8)
        self.column.addWidget(self.notes)
        self._notes_timer = QTimer(self, singleShot=True, interval=120)
        self._notes_timer.timeout.connect(self._show_notes)

    def _show_notes(self) -> None:
        document = self.document
        names = [name for plot in document.scene.display.plots for name in plot]
        motion, is_growing = document.pose.curves.motion, document.pose.is_growing
        notes = [] if is_growing else column_notes(document.run, motion, names)
        self.notes.show_text(" ".join(map(tr_message, notes)))

    def _show_structure(self) -> None:
        if self.structure is None:
            from chasles_app.pages.plots.structure_view import StructureView

            self.structure = StructureView(self.document)
            self.column.addWidget(self.structure, 1)
        self._notes_timer.stop()
        self.notes.hide()
        self.structure.refresh()

    def _follow_body(self) -> None:
        if self.document.mechanism.is_structure:
            self.refresh()

    def _offer_menu(self) -> None:
        self.menu.menuAction().setEnabled(not self.document.mechanism.is_structure)

    def magnify(self, factor: float) -> None:
        self.view.magnify(factor)
        self.refresh()

    def show_scene(self) -> None:
        mechanism = self.document.mechanism
        self.view.setVisible(not mechanism.is_structure)
        self.bar.setVisible(not mechanism.is_structure and self.view.magnification == 1)
        if mechanism.is_structure:
            self._show_structure()
        else:
            self._show_plots()
        if self.structure:
            self.structure.setVisible(mechanism.is_structure)
        for label in self.bar.findChildren(QLabel):
            if (control := label.buddy()) in (self.against, self.turns):
                label.setVisible(not mechanism.is_timed)
                control.setVisible(not mechanism.is_timed)

    def _show_plots(self) -> None:
        document, display = self.document, self.document.scene.display
        run, curves = document.run, document.pose.curves
        self.abscissa = Abscissa(curves, display.against_time)
        chart = motion_chart(document.scene, curves, document.theme, document.pose.input)
        self.view.show_chart(chart, document.theme)
        self.links.refresh()
        # The notes may take a balance of forces, which waits for a pause in a slider's drag.
        if document.history.in_gesture:
            self._notes_timer.start()
        else:
            self._show_notes()
        self.against.setItemText(0, tr("angle") if run.rotary else tr("position"))
        self.against.setCurrentIndex(self.abscissa.is_time)
        self.turns.setEnabled(run.reach.endless or run.reach.period is not None)
        self.turns.blockSignals(True)
        turns = abs(curves.window[1] - curves.window[0]) / run.lap
        self.turns.setValue(round(min(turns, self.turns.maximum())))
        self.turns.blockSignals(False)
        dimension = run.mechanism.input.dimension
        self.step.show_value(display.step, dimension, usual_unit(dimension))

    def show_pose(self) -> None:
        document = self.document
        if document.mechanism.is_structure or document.pose.held:
            self.view.show_cursor(None, {})
            return
        names = [name for plot in document.scene.display.plots for name in plot]
        place = float(
            self.abscissa.place(np.array([document.pose.curves.fold(document.pose.input)]))[0]
        )
        self.view.show_cursor(place, document.pose.readings(names))

    def dispose(self) -> None:
        self.view.dispose()

    def _scrub(self, place: float) -> None:
        self.document.pose.jump(self.abscissa.input_at(place), quietly=True)

    def _fill_menu(self) -> None:
        self.menu.clear()
        for stale in self.menu.findChildren(QMenu):
            stale.deleteLater()
        self._add_common_actions(self.menu)
        self.menu.addSeparator()
        catalogue = columns_of(self.document.mechanism)
        for row, names in enumerate(self.document.scene.display.plots):
            title = ", ".join(str(column_label(catalogue[name])) for name in names)
            self._add_plot_actions(self.menu.addMenu(title), row)

    def _context_menu(self, point: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._add_plot_actions(menu, self.view.subplot_at(point.y()))
        menu.addSeparator()
        self._add_common_actions(menu)
        menu.popup(self.view.mapToGlobal(point))

    def _add_common_actions(self, menu: QMenu) -> None:
        document = self.document
        add = menu.addAction(tr("Add a plot…"), partial(self.pick, None))
        add.setEnabled(len(document.scene.display.plots) < MOST_PLOTS)
        default = partial(
            document.change_display, plots=presentation_of(document.mechanism).display.plots
        )
        menu.addAction(tr("Default plots"), lambda: default())
        menu.addAction(tr("Reset the zoom"), self.view.reset_zoom).setEnabled(bool(self.view.zoom))

    def _add_plot_actions(self, menu: QMenu, row: int) -> None:
        plots = self.document.scene.display.plots
        menu.addAction(tr("Overlay a curve…"), partial(self.pick, row))
        for name in plots[row]:
            label = column_label(columns_of(self.document.mechanism)[name])
            action = menu.addAction(
                tr("Remove {name}", name=label), partial(self.remove, row, name)
            )
            action.setEnabled(sum(map(len, plots)) > 1)
        for name in plots[row]:
            label = column_label(columns_of(self.document.mechanism)[name])
            ask = partial(self.document.working_wanted.emit, (name,))
            menu.addAction(tr("Show the working for {name}", name=label), ask)

    def pick(self, row: int | None) -> None:
        """Asks for columns to overlay on a plot, or for new plots."""
        mechanism, plots = self.document.mechanism, self.document.scene.display.plots
        dimension = None if row is None else columns_of(mechanism)[plots[row][0]].dimension
        title = tr("Add a plot") if row is None else tr("Overlay a curve")
        picker = ColumnPicker(self, mechanism, title, dimension)
        picker.accepted.connect(lambda: self.add(picker.chosen, row))
        picker.open()

    def add(self, names: list[str], row: int | None) -> None:
        plots = list(self.document.scene.display.plots)
        if row is None:
            plots += [(name,) for name in names]
        else:
            plots[row] = tuple(dict.fromkeys([*plots[row], *names]))
        self.document.change_display(plots=tuple(plots[:MOST_PLOTS]))

    def remove(self, row: int, name: str) -> None:
        plots = list(self.document.scene.display.plots)
        plots[row] = tuple(other for other in plots[row] if other != name)
        self.document.change_display(plots=tuple(plot for plot in plots if plot))
