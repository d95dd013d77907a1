"""The file's requirements, met or not, with their margins."""

import html
import math

import numpy as np
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QLabel

from chasles.model.columns import columns_of
from chasles.model.mechanism import RELATIONS
from chasles.studies.requirements import Verdict, verdicts
from chasles_app.document.document import Document
from chasles_app.render.charts.motion import display_unit
from chasles_app.widgets.language import tr, translated, with_unit

# While a slider is dragged, verdicts follow as fast as they can be read, and not at each notch.
_IN_A_DRAG_MS = 150


class RequirementPanel(QLabel):
    def __init__(self, document: Document) -> None:
        super().__init__(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.document = document
        self.setContentsMargins(0, 0, 0, 6)
        self._timer = QTimer(self, singleShot=True, interval=_IN_A_DRAG_MS)
        self._timer.timeout.connect(self._refresh)
        document.changed.connect(self._follow)
        document.pose.grown.connect(self._refresh)

    def _follow(self) -> None:
        if not self.document.history.in_gesture:
            self._refresh()
        elif not self._timer.isActive():
            self._timer.start()

    def _refresh(self) -> None:
        document = self.document
        self.setVisible(bool(document.mechanism.requirements))
        self.setEnabled(not document.pose.is_growing)  # a verdict is about the whole run
        if document.mechanism.requirements and not document.pose.is_growing:
            rows = "".join(self._row(verdict) for verdict in verdicts(document.pose.curves))
            self.setText(f"<b>{tr('Requirements')}</b><table cellspacing=2>{rows}</table>")

    def _row(self, verdict: Verdict) -> str:
        requirement, theme = verdict.requirement, self.document.theme
        column = columns_of(self.document.mechanism)[requirement.column]
        unit = display_unit(self.document.scene, column, [np.array([requirement.bound])])
        bound, worst, margin = (
            with_unit(v, unit, ".4g")
            for v in (requirement.bound, verdict.worst, abs(verdict.margin))
        )
        mark, colour = ("✓", theme.series(2)) if verdict.met else ("✗", theme.warning)
        if math.isnan(verdict.worst):
            mark, detail = "?", tr("no value")
        elif verdict.met:
            detail = tr("met: {worst}, margin {margin}", worst=worst, margin=margin)
        else:
            detail = tr("not met: {worst}, off by {margin}", worst=worst, margin=margin)
        title = html.escape(
            f"{translated(requirement.name)} {RELATIONS[requirement.relation]} {bound}"
        )
        return f'<tr><td style="color:{colour}"><b>{mark}</b></td><td>{title}<br>{detail}</td></tr>'
