"""The figures of one cycle: stroke, extremes, dead centres, and a four-bar's class."""

import html
import math

import numpy as np
from PySide6.QtCore import QUrl
from PySide6.QtGui import QBrush
from PySide6.QtWidgets import QTextBrowser

from chasles.model.columns import columns_of
from chasles.model.units import ANGLE, LENGTH
from chasles.studies.extremes import Extreme, Profile
from chasles.studies.four_bar import FourBar, four_bar_in
from chasles_app.document.document import Document
from chasles_app.pages.column_list import useful_columns
from chasles_app.pages.column_picker import ColumnBox
from chasles_app.pages.page import Page
from chasles_app.render.charts.motion import display_unit
from chasles_app.render.text import column_label, symbol
from chasles_app.widgets.fields import control_bar, note
from chasles_app.widgets.language import number, quantity, tr, tr_message, with_unit
from chasles_app.widgets.theme import lit_colour


def table(title: str, rows: list[tuple[str, str]]) -> str:
    """From a title and cells that are already HTML."""
    cells = "".join(f"<tr><td width=150>{name}</td><td>{value}</td></tr>" for name, value in rows)
    return f"<h4>{title}</h4><table cellpadding=3>{cells}</table>"


class AnalysisPage(Page):
    suits_structures = False

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.output = ColumnBox(tr("The column to analyse"))
        self.report = QTextBrowser(openLinks=False)
        self.report.setFrameShape(QTextBrowser.Shape.NoFrame)
        self.report.document().setDocumentMargin(12)
        self.live = note(muted=False)
        self.live.setMargin(8)
        self.four_bar: FourBar | None = None
        self._arc = (0.0, 0.0)
        self._names: list[str] = []
        """The column of each table in the report."""
        bar = control_bar((tr("Output"), self.output))
        bar.setStretchFactor(self.output, 1)
        self.column.addLayout(bar)
        self.column.addWidget(self.report, 1)
        self.column.addWidget(self.live)
        self.output.activated.connect(self.show_scene)
        self.report.anchorClicked.connect(self._go)
        document.selection.highlight_changed.connect(self._light)

    def _light(self) -> None:
        document = self.document
        lit = document.selection.lit_among(document.mechanism, self._names)
        tables = self.report.document().rootFrame().childFrames()
        for name, frame in zip(self._names, tables, strict=False):
            form = frame.frameFormat()
            form.setBackground(QBrush(lit_colour(document.theme)) if name in lit else QBrush())
            frame.setFrameFormat(form)

    def _go(self, link: QUrl) -> None:
        self.document.pose.jump(float(link.fragment()))

    def show_scene(self) -> None:
        document = self.document
        plots = document.scene.display.plots or ((useful_columns(document.mechanism)[0].name,),)
        first = columns_of(document.mechanism)[plots[0][0]]
        is_rate = first.order and first.subject in columns_of(document.mechanism)
        self.output.offer(document.mechanism, first.subject if is_rate else first.name)
        catalogue, name = columns_of(document.mechanism), self.output.chosen
        value = document.pose.curves.fold(document.pose.input)
        self._arc = document.run.reach.arc_near(document.pose.input)
        sections: list[str] = []
        self._names = []
        while name:
            self._names.append(name)
            sections.append(self._column_table(Profile(document.run, name, value), not sections))
            name = catalogue[name].rate
        self.four_bar = four_bar_in(document.mechanism)
        if self.four_bar:
            sections.append(_four_bar_table(self.four_bar))
        self.live.setVisible(bool(self.four_bar))
        scrolled = self.report.verticalScrollBar().value()
        self.report.setHtml("".join(sections))
        self.report.verticalScrollBar().setValue(scrolled)

    def show_pose(self) -> None:
        document = self.document
        if not self._arc[0] <= document.pose.input <= self._arc[1]:
            self.show_scene()
        if self.four_bar:
            angle = self.four_bar.transmission_angles(
                document.run, np.array([document.pose.input])
            )[0]
            self.live.setText(
                tr("Transmission angle now: {angle}", angle=quantity(angle, ANGLE, ".2f"))
            )

    def _link(self, value: float) -> str:
        text = quantity(value, self.document.mechanism.input.dimension, ".2f")
        return f'<a href="#{value!r}">{text}</a>'

    def _column_table(self, profile: Profile, in_full: bool) -> str:
        unit = display_unit(self.document.scene, profile.column, [profile.values])
        name = symbol(self.document.mechanism.input.variable).html

        def where(extreme: Extreme) -> str:
            if math.isnan(extreme.value):
                return "—"
            value = tr("no bound") if math.isinf(extreme.value) else with_unit(extreme.value, unit)
            return tr(
                "{value} at {input} = {place}",
                value=f"<b>{value}</b>",
                input=name,
                place=self._link(extreme.input),
            )

        rows = [(tr("Maximum"), where(profile.highest)), (tr("Minimum"), where(profile.lowest))]
        if in_full:
            is_position = profile.column.dimension in (LENGTH, ANGLE)
            rows.insert(
                0,
                (
                    tr("Stroke") if is_position else tr("Peak to peak"),
                    f"<b>{with_unit(profile.stroke, unit)}</b>",
                ),
            )
            if is_position:
                places = " ; ".join(
                    self._link(point.input) for point in profile.turning_points[:12]
                )
                is_timed = self.document.mechanism.is_timed
                title = tr("Turns back at") if is_timed else tr("Dead centres")
                rows.append((title, f"{name} = {places}" if places else tr("none")))
                if not is_timed:
                    rows.append((tr("Time ratio"), number(profile.time_ratio)))
        if profile.column.order or not in_full:
            rows.append((tr("RMS"), with_unit(profile.rms, unit)))
        return table(column_label(profile.column).html, rows)


def _four_bar_table(four_bar: FourBar) -> str:
    ends, middles = (quantity(total, LENGTH) for total in four_bar.grashof_sums)
    least, most = (quantity(angle, ANGLE, ".2f") for angle in four_bar.transmission_range)
    rows = [
        (tr("Class"), f"<b>{html.escape(tr_message(four_bar.kind))}</b>"),
        (tr("Shortest + longest"), ends),
        (tr("The other two"), middles),
        (tr("Transmission angle"), tr("{low} to {high}", low=least, high=most)),
    ]
    return table(tr("Four-bar linkage"), rows)
