"""Sweeps a parameter, and shows the family of curves over its figures of merit."""

from dataclasses import replace
from typing import Any

import numpy as np
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QSplitter

from chasles.errors import Message
from chasles.files.parameters import swept_parameters
from chasles.files.table import TableColumn
from chasles.model.display import MERITS, Study
from chasles.model.force_columns import interfaces_of
from chasles.model.mechanism import Parameter
from chasles.model.units import usual_unit
from chasles.results.growing import beginning, steps, whole
from chasles.studies.sweep import (
    MERIT_TITLES,
    curve_table,
    merit_notes,
    merit_table,
    merits,
    sweep,
    sweep_values,
)
from chasles_app.canvas.charts.view import ChartView
from chasles_app.document.document import Document
from chasles_app.document.forms.quantity import QuantityField
from chasles_app.export.source import Exportable
from chasles_app.pages.column_picker import ColumnBox
from chasles_app.pages.page import Page
from chasles_app.render.charts.study import CurveFamily
from chasles_app.render.figure import study_figure
from chasles_app.render.text import symbol
from chasles_app.widgets.fields import ProblemLabel, combo, control_bar
from chasles_app.widgets.language import tr, tr_message
from chasles_app.widgets.task import Task, Work

_DEBOUNCE_MS = 120


class StudyPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.family: CurveFamily | None = None
        self._subject: object = None
        self.parameter = combo(tr("The parameter to sweep"))
        hints = {
            "first": tr("The first value"),
            "last": tr("The last value"),
            "step": tr("The step"),
        }
        self.fields = {key: QuantityField(document, hint) for key, hint in hints.items()}
        self.output = ColumnBox(tr("The column to plot"))
        self.merits = [combo(tr("A figure of merit")), combo(tr("A second figure of merit"))]
        for box in self.merits:
            box.addItems([tr_message(MERIT_TITLES[merit]) for merit in MERITS])
        self.merits[1].addItem(tr("none"))
        self.task, self.problem = Task(), ProblemLabel()
        self.curve_view, self.merit_view = ChartView(), ChartView()
        self._timer = QTimer(self, singleShot=True, interval=_DEBOUNCE_MS)
        self._lay_out()
        self._timer.timeout.connect(self._run)
        self.parameter.activated.connect(self._choose_parameter)
        for key, field in self.fields.items():
            field.entered.connect(lambda value, key=key: self._change(**{key: value}))
        self.output.activated.connect(lambda: self._change(column=self.output.chosen))
        for box in self.merits:
            box.activated.connect(self._choose_merits)
        self.task.failed.connect(self.problem.show_text)
        self.task.cancelled.connect(self._show_cancelled)
        self.merit_view.scrubbed.connect(self._scrub)
        document.changed.connect(self._drop_unseen_work)

    def _drop_unseen_work(self) -> None:
        """A hidden page does not follow the document, so its sweep would be of another scene."""
        if self.busy and not self.isVisible():
            self._timer.stop()
            self.task.stop()
            self.family = self._subject = None

    def _lay_out(self) -> None:
        first, last, step = self.fields.values()
        self.column.addLayout(
            control_bar(
                (tr("Sweep"), self.parameter),
                (tr("from"), first),
                (tr("to"), last),
                (tr("by"), step),
            )
        )
        bar = control_bar((tr("Plot"), self.output), ("", self.merits[0]), ("", self.merits[1]))
        bar.setStretchFactor(self.output, 1)
        self.column.addLayout(bar)
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        for view in (self.curve_view, self.merit_view):
            view.setMinimumHeight(150)
            splitter.addWidget(view)
        splitter.setSizes([1000, 1000])
        self.problem.setMargin(8)
        self.column.addWidget(self.task)
        self.column.addWidget(self.problem)
        self.column.addWidget(splitter, 1)

    @property
    def swept(self) -> dict[str, Parameter]:
        """All that can be."""
        return swept_parameters(self.document.mechanism, self.document.run.speed)

    @property
    def study(self) -> Study:
        document = self.document
        return document.scene.display.study or self._over(next(iter(self.swept)))

    def _over(self, name: str) -> Study:
        low, high = self.swept[name].travel
        mechanism, plots = self.document.mechanism, self.document.scene.display.plots
        columns = [plot[0] for plot in plots] or ["F" + interfaces_of(mechanism)[0].tags[0]]
        return Study(name, low, high, (high - low) / 10 or 1.0, columns[-1])

    def _change(self, **changes: Any) -> None:
        self._subject = None
        self.document.change_display(study=replace(self.study, **changes))

    def _choose_parameter(self) -> None:
        fresh = self._over(self.parameter.currentData())
        self._change(parameter=fresh.parameter, first=fresh.first, last=fresh.last, step=fresh.step)

    def _choose_merits(self) -> None:
        rows = [box.currentIndex() for box in self.merits]
        self._change(merits=tuple(dict.fromkeys(MERITS[row] for row in rows if row < len(MERITS))))

    def _scrub(self, place: float) -> None:
        if self.family and self.family.values:
            values = np.array(self.family.values)
            nearest = values[
                np.argmin(np.abs(values - place * self.family.parameter_axis.unit.factor))
            ]
            name, mechanism = self.study.parameter, self.document.mechanism
            if nearest == self.swept[name].value:
                return
            if name in mechanism.parameters:
                self.document.set_parameter(name, float(nearest))
            elif not mechanism.is_timed:  # a file cannot hold a stretched motion
                self.document.change_run(speed=float(nearest))

    def show_scene(self) -> None:
        mechanism, run = self.document.mechanism, self.document.run
        for child in (self.parameter, self.output, *self.fields.values(), *self.merits):
            child.setEnabled(bool(self.swept))
        self.merit_view.setVisible(bool(self.swept))
        self.curve_view.setVisible(bool(self.swept) and not mechanism.is_structure)
        if not self.swept:
            self.task.stop()
            self.family = self._subject = None
            self.problem.show_text(tr("This mechanism has no parameter to sweep."))
            return
        study = self.study
        self._show_controls(study)
        # The swept parameter's own value only moves the cursor.
        swept = study.parameter, self.swept[study.parameter].adjusts
        others = {n: p.value for n, p in self.swept.items() if n not in swept and not p.formula}
        subject = (
            study,
            others,
            mechanism.source,
            replace(run, mechanism=mechanism.original or mechanism),
        )
        if subject != self._subject:
            self._subject = subject
            self.task.stop()
            self._timer.start()
        else:
            self._show_family()

    def _show_controls(self, study: Study) -> None:
        mechanism = self.document.mechanism
        self.parameter.clear()
        titles = {"speed": tr("speed"), "duration": tr("duration")}
        for name in self.swept:
            is_own = name in mechanism.parameters
            self.parameter.addItem(str(symbol(name)) if is_own else titles[name], name)
        self.parameter.setCurrentIndex(self.parameter.findData(study.parameter))
        dimension = self.swept[study.parameter].dimension
        unit = usual_unit(dimension, max(abs(study.first), abs(study.last)))
        for key, field in self.fields.items():
            field.show_value(getattr(study, key), dimension, unit)
        self.output.offer(mechanism, study.column, keep=False)
        rows = [MERITS.index(merit) for merit in study.merits] + [len(MERITS)]
        for box, row in zip(self.merits, rows, strict=False):
            box.setCurrentIndex(row)

    @property
    def busy(self) -> bool:
        return self._timer.isActive() or self.task.running

    def _run(self) -> None:
        if self.swept:
            self.problem.show_text("")
            self.task.start(self._work(), self._show_result)

    def _work(self) -> Work:
        family = self.family = CurveFamily(self.document.scene.whole, self.study)
        count = len(sweep_values(family.study))
        for member in sweep(beginning(family.scene.run), family.study):
            if member.run:
                for time in steps(member.run):
                    yield (len(family.values) + time / member.run.mechanism.duration) / count
                member = replace(member, run=whole(member.run))
            family.add(member)
            yield len(family.values) / count

    def _show_result(self) -> None:
        if family := self.family:
            notes = merit_notes(family.scene.run, family.study, family.outlines, family.figures)
            if problems := family.problems:
                count, reason = len(problems), problems[0].message
                notes.append(
                    Message("{count} value(s) left out. {reason}", count=count, reason=reason)
                )
            self.problem.show_text(" ".join(map(tr_message, notes)))
        self._show_family()

    def _show_cancelled(self) -> None:
        self.problem.show_text(tr("Cancelled: this shows the values done so far."))
        self._show_family()

    def _show_family(self) -> None:
        family, document = self.family, self.document
        if family is None or self.busy or family.study.parameter not in self.swept:
            return
        if not family.scene.mechanism.is_structure:
            self.curve_view.show_chart(family.curve_chart(document.theme), document.theme)
        self.merit_view.show_chart(family.merit_chart(document.theme), document.theme)
        study = family.study
        place = self.swept[study.parameter].value / family.parameter_axis.unit.factor
        figures = merits(document.run, study.column, study.merits)
        self.merit_view.show_cursor(place, dict(zip(study.merits, figures, strict=True)))
        self.show_pose()

    def show_pose(self) -> None:
        if self.family and self.curve_view.chart and not self.busy:
            place = (
                self.family.base.fold(self.document.pose.input)
                / self.curve_view.chart.axis.unit.factor
            )
            self.curve_view.show_cursor(place, {})

    def exportable(self) -> Exportable:
        if (family := self.family) is None or self.busy:
            return super().exportable()
        run, study = family.scene.run, family.study

        def table(curves: bool, si: bool) -> list[TableColumn]:
            if not curves:
                return merit_table(run, study, family.values, family.figures, si)
            return curve_table(run, study, [curve[:3] for curve in family.curves], si)

        return Exportable(
            lambda _: study_figure(family),
            table,
            False,
            tr("Every curve, instead of the figures of merit"),
        )

    def dispose(self) -> None:
        self._timer.stop()
        self.task.stop()
        self.curve_view.dispose()
        self.merit_view.dispose()
