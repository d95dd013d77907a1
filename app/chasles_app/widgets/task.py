"""Long work done in slices between frames, with a progress bar and a way to cancel."""

import threading
import time
from collections.abc import Callable, Generator
from concurrent.futures import Future
from typing import Generic, TypeVar

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QWidget

from chasles.cancelling import cancelled_by, checkpoint
from chasles.errors import ChaslesError
from chasles_app.widgets.collector import collect_if_due, start_guarded
from chasles_app.widgets.language import tr, tr_message

Work = Generator[float, None, None]
"""Yields the share that is done, after each small piece; −1 if that is unknown."""
T = TypeVar("T")

_SLICE_S = 0.02
_QUIET_S = 0.25


class Task(QWidget):
    """Shows itself only if the work turns out to be long."""

    failed = Signal(str)
    cancelled = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.bar = QProgressBar(maximum=1000, textVisible=False)
        self.button = QPushButton(tr("Cancel"), autoDefault=False)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 2, 8, 2)
        layout.addWidget(self.bar, 1)
        layout.addWidget(self.button)
        self._work: Work | None = None
        self._then: Callable[[], object] | None = None
        self._started = 0.0
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self._slice)
        self.button.clicked.connect(self.cancel)
        self.hide()

    @property
    def running(self) -> bool:
        return self._work is not None

    def start(self, work: Work, then: Callable[[], object] | None = None) -> None:
        self.stop()
        self._work, self._then, self._started = work, then, time.perf_counter()
        self._timer.start()

    def stop(self) -> None:
        work, self._work = self._work, None
        self._timer.stop()
        self.hide()
        if work and not work.gi_running:  # type: ignore[attr-defined]
            work.close()

    def cancel(self) -> None:
        self.stop()
        self.cancelled.emit()

    def _slice(self) -> None:
        began = time.perf_counter()
        try:
            while self._work and time.perf_counter() - began < _SLICE_S:
                share = next(self._work)
                self.bar.setMaximum(
                    1000 if share >= 0 else 0
                )  # with no maximum, it only shows activity
                self.bar.setValue(round(1000 * share))
        except StopIteration:
            self.stop()
            if self._then:
                self._then()
        except ChaslesError as error:
            self.stop()
            self.failed.emit(tr_message(error))
        except Exception:
            self.stop()
            raise
        else:
            if self._work and began - self._started > _QUIET_S:
                self.show()


class Job(Generic[T]):
    """Work in a thread of its own. Once cancelled, it ends at its next `checkpoint`."""

    def __init__(self, work: Callable[[], T]) -> None:
        self._outcome: Future[T] = Future()
        self._cancelled = threading.Event()
        # Not a daemon: the interpreter could crash if it ended with the thread inside Qt.
        self._thread = threading.Thread(target=self._run, args=[work])
        start_guarded(self._thread)

    def _run(self, work: Callable[[], T]) -> None:
        try:
            with cancelled_by(self._cancelled):
                self._outcome.set_result(work())
        except BaseException as error:
            self._outcome.set_exception(error)

    def wait(self, seconds: float | None) -> bool:
        """Whether it has ended by then."""
        self._thread.join(seconds)
        has_ended = not self._thread.is_alive()
        collect_if_due()
        return has_ended

    def cancel(self) -> None:
        self._cancelled.set()

    @property
    def is_cancelled(self) -> bool:
        return self._cancelled.is_set()

    def result(self) -> T:
        """Raises what the work raised."""
        return self._outcome.result()


def in_thread(work: Callable[[Callable[[], None]], T], then: Callable[[T], object]) -> Work:
    """For work that cannot be sliced. Once cancelled, it ends at its next `checkpoint`.

    The solver's loops have their own. The work is given that function, for any loop of its own.
    """
    job = Job(lambda: work(checkpoint))
    try:
        while not job.wait(0.01):
            yield -1
    finally:
        job.cancel()
    then(job.result())
