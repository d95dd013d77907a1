"""What the user has picked or is pointing at. It is neither saved nor undone."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, Signal

from chasles.model.mechanism import Mechanism
from chasles_app.render.highlight import Highlight


class Selection(QObject):
    body_selected = Signal()
    highlight_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.body: int | None = None
        self.highlight: Highlight | None = None

    def select_body(self, body: int) -> None:
        self.body = body
        self.body_selected.emit()

    def set_highlight(self, highlight: Highlight | None) -> None:
        if highlight != self.highlight:
            self.highlight = highlight
            self.highlight_changed.emit()

    def clear_highlight(self) -> None:
        self.set_highlight(None)

    def lit_among(self, mechanism: Mechanism, names: Iterable[str]) -> frozenset[str]:
        return self.highlight.lit_among(mechanism, names) if self.highlight else frozenset()

    def keep_within(self, mechanism: Mechanism) -> None:
        """After an edit, which may have renumbered joints or removed the body."""
        self.clear_highlight()
        if self.body not in mechanism.bodies:
            self.body = None
