"""The Measurements page: data over the model, the gaps, and the fit."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

import numpy as np
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QCheckBox, QFileDialog, QMenu, QPushButton

from chasles.arrays import Array
from chasles.editor.saving import quantity_text, with_parameter
from chasles.errors import ChaslesError, Message
from chasles.files.editing import tables_at, with_value
from chasles.files.presentation import presentation_of
from chasles.files.reader import read_mechanism
from chasles.files.table import TableColumn
from chasles.files.text import read_bytes
from chasles.lab.comparison import Comparison, Gap
from chasles.lab.fit import SHIFT, SPEED, Fit, fit
from chasles.lab.table import LARGEST_TABLE
from chasles.model.columns import columns_of
from chasles.model.units import TIME
from chasles.results.run import Run
from chasles.results.tables import table_column
from chasles_app.canvas.charts.view import ChartView
from chasles_app.document.document import Document
from chasles_app.document.player import Player
from chasles_app.export.source import Exportable
from chasles_app.pages.measurements.mapping import MappingDialog
from chasles_app.pages.page import Page
from chasles_app.render.comparison import comparison_chart, comparison_figure
from chasles_app.render.comparison_text import estimate_text, gap_text
from chasles_app.widgets.fields import ProblemLabel, combo, control_bar, hinted, note
from chasles_app.widgets.folders import last_folder, remember_folder
from chasles_app.widgets.language import tr, tr_message
from chasles_app.widgets.task import Task, Work, in_thread


class MeasurementPage(Page):
    suits_structures = False

    def __init__(self, document: Document, player: Player) -> None:
        super().__init__(document)
        self.player = player
        self.comparison: Comparison | None = None
        self.gaps: dict[str, Gap] = {}
        self._warnings: list[Message] = []
        """The fit's. They outlast the wait for a free run."""
        self.data = QPushButton(tr("Data"))
        menu = QMenu(self.data)
        menu.addAction(tr("Open a table…"), self.ask_to_open)
        menu.addAction(tr("Paste a table"), self.paste)
        self._own_actions = [
            menu.addAction(
                tr("Columns, units and time shift…"), lambda: MappingDialog(self, document).open()
            ),
            menu.addAction(
                tr("Remove the data"), lambda: document.set_value(("measurement",), None)
            ),
        ]
        self.data.setMenu(menu)
        self.against = combo(tr("What the horizontal axis shows"))
        self.replay = hinted(QCheckBox(tr("Replay")), tr("Playback follows the measured input"))
        self.chosen = hinted(QPushButton(tr("Parameters")), tr("The parameters to fit"))
        self.chosen_menu = QMenu(self)
        self.chosen.setMenu(self.chosen_menu)
        self.fit = hinted(
            QPushButton(tr("Fit")), tr("Adjust the chosen parameters by least squares")
        )
        self.advice = note(
            tr("Open, drop or paste a table of measurements, to lay it over the model.")
        )
        self.advice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.figures = note(muted=False)
        self.estimates = note(muted=False)
        self.problem = ProblemLabel()
        self.view, self.counting, self.fitting = ChartView(), Task(), Task()
        self._debounce = QTimer(self, singleShot=True, interval=100)
        self._lay_out()
        self._debounce.timeout.connect(lambda: self.counting.start(self._count()))
        self.against.activated.connect(self.refresh)
        self.replay.toggled.connect(self._follow_replay)
        self.fit.clicked.connect(self._start_fit)
        self.view.scrubbed.connect(self._scrub)
        for task in (self.counting, self.fitting):
            task.failed.connect(self.problem.show_text)
        document.changed.connect(self._forget)
        document.restructured.connect(self._list_choices)
        self._list_choices()

    def _lay_out(self) -> None:
        bar = control_bar(("", self.data), ("", self.against), ("", self.replay))
        bar.addWidget(self.chosen)
        bar.addWidget(self.fit)
        self.column.addLayout(bar)
        self.column.addWidget(self.fitting)
        for widget in (self.advice, self.view, self.figures, self.estimates, self.problem):
            self.column.addWidget(widget, 1 if widget in (self.view, self.advice) else 0)
            widget.setContentsMargins(8, 3, 8, 3)
        self.view.setContentsMargins(0, 0, 0, 0)
        self.counting.setParent(self)
        self.counting.setFixedSize(0, 0)

    def ask_to_open(self) -> None:
        kinds = tr("Tables (*.csv *.txt *.tsv *.dat *.xlsx *.xlsm *.xls *.ods);;All files (*)")
        path, _ = QFileDialog.getOpenFileName(
            self, tr("Open a table"), str(last_folder("data folder")), kinds
        )
        if path:
            self.open(Path(path))

    def open(self, path: Path) -> None:
        try:
            MappingDialog(self, self.document, path.name, read_bytes(path, LARGEST_TABLE)).open()
        except ChaslesError as error:
            self.document.refuse(error)
        remember_folder(path, "data folder")

    def paste(self) -> None:
        text = QApplication.clipboard().text()
        MappingDialog(self, self.document, tr("pasted data"), text).open()

    def _list_choices(self) -> None:
        mechanism = self.document.mechanism
        ticked = [action.data() for action in self.chosen_menu.actions() if action.isChecked()]
        measurement = presentation_of(mechanism).measurement
        mapped = measurement.columns if measurement else {}
        titles = {name: name for name in mechanism.parameters}
        if "t" in mapped and mechanism.is_timed:
            titles.setdefault(SHIFT, tr("Time shift"))
        elif "t" in mapped and mechanism.input.variable not in mapped:
            titles.setdefault(SHIFT, tr("Time shift"))
            titles.setdefault(SPEED, tr("Speed"))
        self.chosen_menu.clear()
        for name, title in titles.items():
            action = self.chosen_menu.addAction(title)
            action.setData(name)
            action.setCheckable(True)
            action.setChecked(name in ticked)
        chosen = self.against.currentData()
        self.against.clear()
        axes = (True, False) if "t" in mapped else (False,)
        for is_time in (True,) if mechanism.is_timed else axes:
            self.against.addItem(
                tr("against time") if is_time else tr("against the input"), is_time
            )
        self.against.setCurrentIndex(
            max(self.against.findData(chosen), 0) if len(mapped) and self.comparison else 0
        )
        self.replay.setChecked(False)
        has_both = "t" in mapped and mechanism.input.variable in mapped
        self.replay.setEnabled(has_both and not mechanism.is_timed)

    def _forget(self) -> None:
        """A fit that is running, or done, was for another scene."""
        self._debounce.stop()
        self.fitting.stop()
        self.counting.stop()
        self.estimates.hide()
        self._warnings = []

    def show_scene(self) -> None:
        document, measurement = self.document, presentation_of(self.document.mechanism).measurement
        self.comparison, self.gaps, problem = None, {}, ""
        try:
            if measurement:
                comparison = Comparison.of(document.run, measurement)
                self.view.show_chart(
                    comparison_chart(
                        document.scene, comparison, self.against.currentData(), document.theme
                    ),
                    document.theme,
                )
                notes = self._warnings + comparison.notes()
                self.comparison, problem = comparison, " ".join(map(tr_message, notes))
                self._debounce.start()
        except ChaslesError as error:
            problem = tr_message(error)
        self.problem.show_text(problem)
        compared = bool(self.comparison and self.comparison.names)
        self.advice.setVisible(not compared)
        for widget in (self.view, self.figures, self.against, self.chosen, self.fit):
            widget.setVisible(compared)
        self.replay.setVisible(self.replay.isEnabled())
        for action in self._own_actions:
            action.setEnabled(bool(measurement))

    def _count(self) -> Work:
        for step in self.comparison.gaps_in_steps() if self.comparison else ():
            if isinstance(step, dict):
                self.gaps = step
                self.figures.setText(
                    "\n".join(gap_text(self.document.mechanism, *item) for item in step.items())
                )
            else:
                yield step

    def _abscissa(self, comparison: Comparison) -> Array:
        return (
            comparison.times
            if self.against.currentData() and comparison.times is not None
            else comparison.inputs
        )

    def show_pose(self) -> None:
        comparison, chart = self.comparison, self.view.chart
        if comparison and chart and np.isfinite(comparison.inputs).any():
            place = self.document.pose.input
            if self.against.currentData():
                nearest = np.nanargmin(np.abs(comparison.inputs - place))
                place = (
                    self.player.replay_time
                    if self.player.replay
                    else self._abscissa(comparison)[nearest]
                )
            self.view.show_cursor(place / chart.axis.unit.factor, {})

    def _scrub(self, place: float) -> None:
        comparison, chart = self.comparison, self.view.chart
        if comparison and chart:
            self.player.replay_time = place * chart.axis.unit.factor
            misses = np.abs(self._abscissa(comparison) - self.player.replay_time)
            misses[~np.isfinite(comparison.inputs)] = np.nan
            if np.isfinite(misses).any():
                self.document.pose.jump(
                    float(comparison.inputs[np.nanargmin(misses)]), quietly=True
                )

    def _follow_replay(self, on: bool) -> None:
        comparison = self.comparison
        if on and comparison:
            self.player.follow(comparison.times, comparison.inputs)
        else:
            self.player.follow(None, None)

    def _start_fit(self) -> None:
        names = [action.data() for action in self.chosen_menu.actions() if action.isChecked()]
        if not (names and self.comparison):
            self.problem.show_text(tr("First tick the parameters to fit."))
            return
        run = self.document.run
        source = self.document.source
        measurement = self.comparison.measurement

        def work(check: Callable[[], None]) -> Fit:
            # On a mechanism of its own, so that the two threads share nothing.
            own = Run.of(read_mechanism(source, run.mechanism.name))
            return fit(Comparison.of(own, measurement), names, check)

        self.problem.show_text("")
        self.fitting.start(in_thread(work, self._adopt))

    def _adopt(self, result: Fit) -> None:
        mechanism, shift = result.comparison.run.mechanism, result.comparison.measurement.shift

        def fitted(_: object) -> object:
            source = with_value(
                mechanism.source, ("measurement", "shift"), quantity_text(shift, TIME)
            )
            for name, value in mechanism.overrides.items():
                source = with_parameter(source, name, value, mechanism.parameters[name].dimension)
            if (speed := result.comparison.run.speed) != mechanism.input.speed:
                text = quantity_text(
                    speed, mechanism.input.dimension, self.document.scene.speed_unit
                )
                source = with_value(source, (*tables_at(source, "drive")[0][0], "speed"), text)
            return source

        def show() -> None:
            if self.document.edit(fitted):
                self.estimates.setText("\n".join(map(estimate_text, result.estimates)))
                self.estimates.show()
                self._warnings = result.warnings
                self.problem.show_text(
                    " ".join(map(tr_message, result.warnings + result.comparison.notes()))
                )

        QTimer.singleShot(0, self, show)  # once the task that calls this has ended

    def exportable(self) -> Exportable:
        comparison = self.comparison
        scene = self.document.scene
        against_time = bool(self.against.currentData())
        if not (comparison and comparison.names):
            return super().exportable()
        gaps, catalogue = self.gaps or comparison.gaps(), columns_of(scene.mechanism)

        def table(_: bool, si: bool) -> list[TableColumn]:
            drive, model = scene.mechanism.input, comparison.model(slice(None))
            columns = (
                [table_column("t", TIME, comparison.times, si)]
                if comparison.times is not None
                else []
            )
            if not scene.mechanism.is_timed:
                columns.append(table_column(drive.variable, drive.dimension, comparison.inputs, si))
            for name in comparison.names:
                parts = {
                    "measured": comparison.measurement.columns[name],
                    "model": model[name],
                    "gap": comparison.residuals(name, slice(None), model),
                }
                columns += [
                    table_column(f"{name}_{key}", catalogue[name].dimension, values, si)
                    for key, values in parts.items()
                ]
            return columns

        return Exportable(
            lambda _: comparison_figure(scene, comparison, gaps, against_time), cache(table), False
        )

    def dispose(self) -> None:
        self._forget()
        self.view.dispose()
