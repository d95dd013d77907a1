"""Solves the changes that are asked for, one at a time and in order, in another thread.

The window waits a moment for each, so a quick change is made before its call returns. A slow one
is made later, and the last picture stays until then.
"""

import time
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from chasles.errors import ChaslesError
from chasles_app.widgets.task import Job

T = TypeVar("T")

PATIENCE_S: float | None = 0.06
"""With the drawing that follows, a wait of about 100 ms. None waits for as long as it takes."""
_POLL_MS = 10


@dataclass(eq=False)
class Request(Generic[T]):
    plan: Callable[[], Callable[[], T]]
    """Reads the document when its turn comes, and gives the work, which must not read it."""
    then: Callable[[T], object]
    subject: Hashable = None
    """What it sets, if a later request for the same makes it pointless."""
    gesture: object = None
    is_change: bool = True
    """As against an undo or a redo."""
    is_refused: bool = False


class Solver(QObject):
    busy_changed = Signal(bool)
    refused = Signal(object)
    """With the error."""

    def __init__(self) -> None:
        super().__init__()
        self.waiting: list[Request[Any]] = []
        self._job: Job[Any] | None = None
        """The first request's, unless it has been cancelled."""
        self._when_idle: Callable[[], object] | None = None
        self._is_shown_busy = False
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)

    @property
    def busy(self) -> bool:
        return bool(self.waiting)

    def is_setting(self, subject: Hashable) -> bool:
        return any(request.subject == subject for request in self.waiting)

    def submit(self, request: Request[Any]) -> None:
        # Behind slow work it is unlikely to be quick, and waiting would make a slider stick.
        patience = 0 if self._is_shown_busy and PATIENCE_S is not None else PATIENCE_S
        last = self.waiting[-1] if self.waiting else None
        if last and request.subject is not None and request.subject == last.subject:
            self._drop(last)
        self.waiting.append(request)
        self._advance(patience)

    def withdraw(self, request: Request[Any]) -> None:
        self._drop(request)
        self._report()

    def clear(self) -> None:
        self._when_idle = None
        while self.waiting:
            self._drop(self.waiting[-1])
        self._report()

    def finish(self) -> None:
        """Holds the window until every change has been made."""
        if self.waiting:
            self._advance(None)

    def when_idle(self, action: Callable[[], object]) -> None:
        self._when_idle = action
        self._report()

    def _drop(self, request: Request[Any]) -> None:
        if self._job and request is self.waiting[0]:
            self._job.cancel()
        self.waiting.remove(request)

    def _poll(self) -> None:
        self._advance(0)

    def _advance(self, patience: float | None) -> None:
        began = time.perf_counter()
        try:
            while self._job or self.waiting:
                if self._job is None:
                    self._job = Job(self.waiting[0].plan())
                left = patience and max(began + patience - time.perf_counter(), 0)
                if not self._job.wait(left):
                    break
                job, self._job = self._job, None
                if not job.is_cancelled:
                    self._deliver(self.waiting.pop(0), job)
        finally:
            self._report()

    def _deliver(self, request: Request[T], job: Job[T]) -> None:
        try:
            request.then(job.result())
        except ChaslesError as error:
            request.is_refused = True
            self.refused.emit(error)

    def _report(self) -> None:
        if not (self._job or self.waiting):
            self._timer.stop()
        elif not self._timer.isActive():
            self._timer.start()
        if self.busy != self._is_shown_busy:
            self._is_shown_busy = self.busy
            self.busy_changed.emit(self.busy)
        if self._when_idle and not self.busy:
            action, self._when_idle = self._when_idle, None
            action()
