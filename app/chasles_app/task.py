"""Long work done in slices between frames, with a progress bar and a way to cancel."""

import time
from collections.abc import Callable, Generator

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QWidget

from chasles.errors import ChaslesError
from chasles_app.language import said, tr

Work = Generator[float, None, None]
"""Yields the share that is done, after each small piece."""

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
        self._then: Callable[[], object] = bool
        self._started = 0.0
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self._slice)
        self.button.clicked.connect(self.cancel)
        self.hide()

    @property
    def running(self) -> bool:
        return self._work is not None

    def start(self, work: Work, then: Callable[[], object] = bool) -> None:
        self.stop()
        self._work, self._then, self._started = work, then, time.perf_counter()
        self._timer.start()

    def stop(self) -> None:
        work, self._work = self._work, None
        self._timer.stop()
        self.hide()
        if work:
            work.close()

    def cancel(self) -> None:
        self.stop()
        self.cancelled.emit()

    def _slice(self) -> None:
        began = time.perf_counter()
        try:
            while self._work and time.perf_counter() - began < _SLICE_S:
                self.bar.setValue(round(1000 * next(self._work)))
        except StopIteration:
            self.stop()
            self._then()
        except ChaslesError as error:
            self.stop()
            self.failed.emit(said(error))
        else:
            if self._work and began - self._started > _QUIET_S:
                self.show()
