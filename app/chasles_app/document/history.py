"""The present version, and the steps of undo that led to it."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from chasles_app.document.version import Version

_MOST_UNDO_STEPS = 200


class UndoStep(QUndoCommand):
    def __init__(self, before: Version, after: Version, gesture: object) -> None:
        super().__init__()
        self.before, self.after, self.gesture = before, after, gesture

    def id(self) -> int:
        return -1 if self.gesture is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        """All the changes of one drag are one step."""
        if isinstance(other, UndoStep) and other.gesture is self.gesture:
            self.after = other.after
            return True
        return False


class History(QUndoStack):
    step_wanted = Signal(int)
    """−1 to undo, 1 to redo. The document takes the step once that version is solved."""
    recorded = Signal()
    """Unlike the stack's own signals, it does not come again while the stack is destroyed."""

    def __init__(self, version: Version) -> None:
        super().__init__(undoLimit=_MOST_UNDO_STEPS)
        self.version = version
        self.gesture: object = None

    def record(self, before: Version, gesture: object) -> None:
        """A step from `before` to the present version."""
        if self.version != before:
            self.push(UndoStep(before, self.version, gesture))
            self.recorded.emit()

    def undo(self) -> None:
        self.step_wanted.emit(-1)

    def redo(self) -> None:
        self.step_wanted.emit(1)

    def neighbour(self, way: int) -> Version | None:
        """Where an undo (−1) or a redo (1) leads."""
        step = self._step(self.index() - 1 if way < 0 else self.index())
        if step is None:
            return None
        return step.before if way < 0 else step.after

    def ends_with(self, gesture: object) -> bool:
        step = self._step(self.index() - 1)
        return gesture is not None and step is not None and step.gesture is gesture

    def _step(self, index: int) -> UndoStep | None:
        step = self.command(index)
        return step if isinstance(step, UndoStep) else None

    def offer_undo(self, has_unsolved: bool) -> None:
        """A change that is still being solved can be taken back too."""
        self.canUndoChanged.emit(has_unsolved or self.canUndo())

    def begin_gesture(self) -> None:
        """Until `end_gesture`, changes add up to one step of undo."""
        self.gesture = object()

    def end_gesture(self) -> None:
        self.gesture = None

    @property
    def in_gesture(self) -> bool:
        return self.gesture is not None
