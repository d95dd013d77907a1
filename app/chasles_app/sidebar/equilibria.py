"""The equilibria of a free mechanism, if it has any. A click puts it there."""

import html
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QLabel, QVBoxLayout, QWidget

from chasles.editor.starting import without_starts
from chasles_app.document.document import Document
from chasles_app.render.equilibrium_text import frequency_text, stability_text, value_texts
from chasles_app.render.text import symbol
from chasles_app.widgets.fields import heading, hinted, note
from chasles_app.widgets.language import tr
from chasles_app.widgets.task import Task, in_thread

if TYPE_CHECKING:
    from chasles.free.equilibria import Equilibrium

# The search waits for a slider to come to rest, and for the run to be whole.
_DEBOUNCE_MS = 250
_MOST_LISTED = 6


class EquilibriumPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.found: list[Equilibrium] = []
        self._subject: object = None
        """What they were found for. A new starting pose does not change it."""
        self.list = hinted(
            QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText),
            tr("Click one to put the mechanism there. Friction and damping are left out."),
        )
        self.list.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.list.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.remark, self.search = note(), Task()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 8, 0, 0)
        for widget in (heading(tr("Equilibria")), self.list, self.remark):
            column.addWidget(widget)
        self.search.setParent(self)
        self.search.setFixedSize(0, 0)
        self._timer = QTimer(self, singleShot=True, interval=_DEBOUNCE_MS)
        self._timer.timeout.connect(self._search)
        self.search.failed.connect(lambda text: self._show([], text))
        self.list.linkActivated.connect(lambda row: document.rest_at(self.found[int(row)].values))
        document.opened.connect(self._forget)
        document.changed.connect(self._refresh)

    @property
    def busy(self) -> bool:
        return self._timer.isActive() or self.search.running

    def dispose(self) -> None:
        self._timer.stop()
        self.search.stop()

    def _forget(self) -> None:
        self._subject = None
        self._show([])

    def _refresh(self) -> None:
        document, run = self.document, self.document.run
        is_free = run.mechanism.is_free and not document.problem
        if not is_free:
            self.dispose()
            self._forget()
            return
        subject = without_starts(run.mechanism.source), run.branch_number
        values = [each.value for each in run.mechanism.parameters.values()]
        if (subject, values) != self._subject:
            self._subject = subject, values
            self.search.stop()
            self.list.setEnabled(False)
            self._timer.start()

    def _search(self) -> None:
        from chasles.free.equilibria import equilibria

        run = self.document.run
        if self.document.pose.is_growing:
            self._timer.start()
            return
        self.search.start(
            in_thread(lambda _: equilibria(run.mechanism, run.branch_number), self._show)
        )

    def _show(self, found: list["Equilibrium"], remark: str = "") -> None:
        self.found = found[:_MOST_LISTED]
        rows = "".join(self._row(row, each) for row, each in enumerate(self.found))
        self.list.setText(f"<table cellspacing=0 cellpadding=2 width=100%>{rows}</table>")
        self.list.setEnabled(True)
        self.list.setVisible(bool(found))
        if more := len(found) - len(self.found):
            remark = tr("{count} more: chasles equilibrium lists them.", count=more)
        self.remark.setText(remark)
        self.remark.setVisible(bool(remark))
        self.setVisible(bool(found or remark))

    def _row(self, row: int, found: "Equilibrium") -> str:
        values = value_texts(self.document.mechanism, found.values).items()
        pose = ", ".join(f"{symbol(name).html} = {html.escape(text)}" for name, text in values)
        # An unstable pose is left at once, so the modes that do swing there are of no use.
        swings = found.pulsations if found.stability != "unstable" else ()
        lines = [f'<a href="{row}">{pose}</a>', *map(frequency_text, swings)]
        word = stability_text(found)
        word = f"<b>{word}</b>" if found.stability == "stable" else word
        return f"<tr><td>{'<br>'.join(lines)}</td><td align=right>{word}</td></tr>"
