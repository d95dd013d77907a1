"""Playback: moves the input by the clock, at a rate of its own."""

import math
import time

import numpy as np
from PySide6.QtCore import QObject, Qt, QTimer, Signal

from chasles.arrays import Array
from chasles.model.units import TIME
from chasles_app.document.document import Document
from chasles_app.widgets.language import tr

RATES = (100, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001, 0.0001)
_FRAME_MS = 16
_WATCHABLE_CYCLE_S = (2.0, 15.0)


class Player(QObject):
    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.clock = time.perf_counter
        self.chosen_rate: float | None = None
        """Seconds of the motion for each second of the clock; None for one that can be watched."""
        self.reversed = False
        self.replay: tuple[Array, Array] | None = None
        """Measured times and inputs, while playback follows them."""
        self.replay_time = 0.0
        self._swing_direction = 1
        self._last = 0.0
        self._timer = QTimer(self, interval=_FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self.tick)
        document.pose.interrupted.connect(self.pause)
        document.let_go.connect(self._run_forward)

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    @property
    def automatic_rate(self) -> float:
        if self.replay or self.document.mechanism.is_timed:
            return 1.0
        run = self.document.run
        first, last = run.cycle(self.document.pose.input)
        span = abs(last - first)
        speed = abs(run.speed) or math.sqrt(abs(run.acceleration) * span / 2)
        shortest, longest = _WATCHABLE_CYCLE_S
        if not speed or shortest <= span / speed <= longest:
            return 1.0
        ideal = span / speed / 4
        decade = 10.0 ** math.floor(math.log10(ideal))
        return min((f * decade for f in (1, 2, 5, 10)), key=lambda r: abs(math.log(r / ideal)))

    def set_rate(self, rate: float | None) -> None:
        self.chosen_rate = rate
        self.changed.emit()

    def follow(self, times: Array | None, inputs: Array | None) -> None:
        self.replay = None
        if times is not None and inputs is not None:
            known = np.isfinite(times + inputs)
            moments, rows = np.unique(times[known], return_index=True)
            if len(moments) > 1:
                self.replay, self.replay_time = (moments, inputs[known][rows]), float(moments[0])

    def set_reversed(self, backward: bool) -> None:
        self.reversed = backward
        self.changed.emit()

    def toggle(self) -> None:
        if self.playing:
            self.pause()
        elif self.document.mechanism.is_structure:
            return
        elif self.replay or self.document.run.speed or self.document.run.acceleration:
            self.document.pose.release()
            self._last = self.clock()
            self._timer.start()
            self.changed.emit()
        else:
            self.document.notices.warn(tr("The speed is zero: enter one to play."))

    def _run_forward(self) -> None:
        self.reversed = False
        self.pause()
        self.toggle()

    def pause(self) -> None:
        if self.playing:
            self._timer.stop()
            self.document.pose.come_to_rest()
            self.changed.emit()

    def step(self, count: int) -> None:
        document = self.document
        step = document.scene.display.step or document.run.usual_step(*document.pose.curves.window)
        document.pose.drag_to(document.pose.input + count * step)

    def tick(self) -> None:
        now = self.clock()
        elapsed, self._last = now - self._last, now
        seconds = elapsed * (self.chosen_rate or self.automatic_rate)
        self.advance(-seconds if self.reversed else seconds)

    def advance(self, seconds: float) -> None:
        document = self.document
        if self.replay:
            first, last = self.replay[0][[0, -1]]
            self.replay_time = float((self.replay_time + seconds - first) % (last - first) + first)
            document.pose.move(float(np.interp(self.replay_time, *self.replay)), any_arc=True)
            return
        low, high = document.run.reach.arc_near(document.pose.input)
        if document.pose.is_growing:  # it waits for the rest, and does not start again
            document.pose.pass_through(document.pose.input + seconds)
            return
        if document.mechanism.input.dimension == TIME:
            document.pose.pass_through((document.pose.input + seconds) % high if high else 0.0)
            return
        if math.isinf(low) and math.isinf(high):
            self._swing_direction = 1
        value = document.pose.input + document.pose.curves.travel(
            document.pose.input, seconds * self._swing_direction
        )
        if math.isfinite(high - low):  # whole swings there and back change nothing
            value = document.pose.input + math.fmod(value - document.pose.input, 2 * (high - low))
        while not low <= value <= high:
            value = 2 * (high if value > high else low) - value
            self._swing_direction = -self._swing_direction
        document.pose.pass_through(value)
