"""Works a free run out between frames, and has the pose show more of it now and then.

It takes slices of the main thread, as a second thread would hold up every frame for the
interpreter's lock. It always works on the present scene, so a newer one simply takes over.
"""

import math
import time
from collections.abc import Callable, Iterator
from itertools import zip_longest

from PySide6.QtCore import QObject, QTimer, Signal

from chasles.errors import ChaslesError
from chasles.model.units import TIME
from chasles.results.growing import steps
from chasles_app.document.document import Document
from chasles_app.widgets.language import quantity, tr, tr_message

_SLICE_S = 0.012
# Showing more redraws every curve, so it waits for this long, and for several times its own cost.
_LEAST_WAIT_S, _WAIT_PER_COST = 0.1, 4


class Growth(QObject):
    progressed = Signal(str)
    """How far it has got; empty once the run is whole."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self._steps: Iterator[object] = iter(())
        self._then: Callable[[], object] | None = None
        self._next_showing = 0.0
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self._slice)
        document.changed.connect(self._follow)
        document.solver.busy_changed.connect(self._give_way)

    def when_whole(self, action: Callable[[], object]) -> None:
        """It is dropped if the scene changes first, other than as has been asked for already."""
        if self.document.solver.busy:
            self.document.solver.when_idle(lambda: self.when_whole(action))
        elif self.document.pose.is_growing:
            self._then = action
        else:
            action()

    def stop(self) -> None:
        self._timer.stop()
        self._steps, self._then = iter(()), None
        self.progressed.emit("")

    def _follow(self) -> None:
        self.stop()
        if self.document.pose.is_growing:
            self._steps = zip_longest(*map(steps, self.document.version.scene.runs))
            self._next_showing = time.perf_counter() + _LEAST_WAIT_S
            self._give_way(self.document.solver.busy)

    def _give_way(self, is_solving: bool) -> None:
        """The solver's thread may be reading this very run."""
        if is_solving:
            self._timer.stop()
        elif self.document.pose.is_growing:
            self._timer.start()

    def _slice(self) -> None:
        try:
            self._advance()
        except ChaslesError as error:
            self.stop()
            self.document.pose.interrupt()
            self.document.notices.warn(tr_message(error))
        except Exception:
            self.stop()  # or it would be raised again at every turn of the event loop
            raise

    def _advance(self) -> None:
        pose, until = self.document.pose, time.perf_counter() + _SLICE_S
        is_done = all(time.perf_counter() < until for _ in self._steps)
        began = time.perf_counter()
        if is_done or (began > self._next_showing and not pose.held):
            pose.grow()
            now = time.perf_counter()
            self._next_showing = now + max(_LEAST_WAIT_S, _WAIT_PER_COST * (now - began))
            if math.isfinite(reached := pose.scene.run.horizon):
                done = quantity(reached, TIME, ".3g")
                self.progressed.emit(tr("Working out the motion: {time} so far", time=done))
        if is_done:
            then = self._then
            self.stop()
            if then:
                then()
