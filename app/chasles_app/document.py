"""The one owner of the state. Widgets read it, ask it for changes, and listen to its signals."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Signal

from chasles.errors import ChaslesError, Place
from chasles.files.editing import with_value
from chasles.files.library import open_mechanism
from chasles.files.reader import with_parameters
from chasles.kinematics.branch import Crossing
from chasles.model.display import Preset
from chasles.model.mechanism import Mechanism
from chasles.results.curves import Curves, next_branch
from chasles.results.run import Run
from chasles_app.canvas.camera import USUAL_ORBIT
from chasles_app.canvas.diagram import Highlight
from chasles_app.language import quantity, said, tr
from chasles_app.state import State
from chasles_app.text import symbol
from chasles_app.theme import LIGHT, Theme


class Document(QObject):
    opened = Signal()
    """Another mechanism took the place of the last. `changed` follows."""
    changed = Signal()
    """The state or the theme. `moved` follows."""
    moved = Signal()
    handled = Signal()
    """The user has taken hold of the pose, so playback must let go."""
    noticed = Signal(str)
    reported = Signal(str)
    """Good news, for the status bar."""
    lit = Signal()
    body_selected = Signal()
    page_wanted = Signal(str)
    preset_used = Signal(Preset)

    def __init__(self, state: State, value: float) -> None:
        super().__init__()
        self.state = state
        self.input = value
        """It goes on counting from turn to turn."""
        self.curves = Curves.of(state.run, state.display, value)
        self.theme = LIGHT
        self.highlight: Highlight | None = None
        self.selected_body: int | None = None
        self.orbit = USUAL_ORBIT
        """The direction of the perspective view."""

    @property
    def run(self) -> Run:
        return self.state.run

    @property
    def mechanism(self) -> Mechanism:
        return self.state.run.mechanism

    @property
    def source(self) -> Mapping[str, Any]:
        return self.mechanism.source

    def light(self, highlight: Highlight | None) -> None:
        if highlight != self.highlight:
            self.highlight = highlight
            self.lit.emit()

    def select_body(self, body: int) -> None:
        self.selected_body = body
        self.body_selected.emit()

    def set_value(self, place: Place, value: Any) -> bool:
        """Edits the file's tables."""
        try:
            return self.apply(self.state.with_source(with_value(self.source, place, value)))
        except ChaslesError as error:
            return self.refuse(error)

    def open(self, name_or_path: str) -> None:
        """Raises, and leaves the document as it was, if the mechanism does not work."""
        state = State.of(open_mechanism(name_or_path))
        value = state.run.reach.nearest(state.mechanism.drive.start)
        self.curves = Curves.of(state.run, state.display, value)
        self.state, self.input, self.orbit = state, value, USUAL_ORBIT
        self.selected_body = None
        self.handled.emit()
        self.opened.emit()
        self._announce()

    def set_theme(self, theme: Theme) -> None:
        self.theme = theme
        self._announce()

    def _announce(self) -> None:
        self.changed.emit()
        self.moved.emit()

    def apply(self, state: State, wanted: float | None = None) -> bool:
        """Adopts the state if it can be solved; otherwise says why not."""
        before = self.input if wanted is None else wanted
        try:
            value = state.run.reach.nearest(before)
            curves = self.curves
            if (state.run, state.display) != (self.state.run, self.state.display):
                curves = Curves.of(state.run, state.display, value)
                _ = curves.motion
        except ChaslesError as error:
            return self.refuse(error)
        self.state, self.input, self.curves = state, value, curves
        self.noticed.emit("")
        if abs(value - before) > 1e-9 * state.run.lap:
            self._say_moved(before)
        self._announce()
        return True

    def refuse(self, error: ChaslesError) -> bool:
        self.noticed.emit(said(error))
        self._announce()  # the controls go back to the values that still hold
        return False

    def _say_moved(self, wanted: float) -> None:
        drive = self.mechanism.drive
        shift = self.curves.fold(self.input) - self.input
        self.noticed.emit(
            tr(
                "{input} = {wanted} is out of reach: moved to the nearest pose, at {value}.",
                input=symbol(drive.variable),
                wanted=quantity(wanted + shift, drive.dimension),
                value=quantity(self.input + shift, drive.dimension),
            )
        )

    def set_parameter(self, name: str, value: float | str) -> bool:
        try:
            mechanism = with_parameters(self.mechanism, {name: value})
        except ChaslesError as error:
            return self.refuse(error)
        return self.change_run(mechanism=mechanism)

    def reset(self) -> None:
        state = State.of(self.mechanism.original or self.mechanism)
        self.apply(state, state.mechanism.drive.start)

    def change_run(self, **changes: Any) -> bool:
        return self.apply(replace(self.state, run=replace(self.run, **changes)))

    def change_display(self, **changes: Any) -> bool:
        return self.apply(replace(self.state, display=replace(self.state.display, **changes)))

    def show_layer(self, layer: str, shown: bool) -> None:
        layers = self.state.display.layers
        self.change_display(layers=layers | {layer} if shown else layers - {layer})

    def use_preset(self, preset: Preset) -> None:
        try:
            mechanism = with_parameters(self.mechanism.original or self.mechanism, preset.settings)
        except ChaslesError as error:
            self.refuse(error)
            return
        crossing: Crossing = "same-side" if preset.same_side else "smooth"
        run = Run(mechanism, preset.speed, mechanism.drive.acceleration, preset.branch, crossing)
        self.handled.emit()
        if self.apply(State(run, preset.display, preset.speed_unit), preset.start):
            self.preset_used.emit(preset)

    def next_arc(self) -> None:
        """To the middle of the next reachable arc."""
        reach = self.run.reach
        middles = sorted(sum(arc) / 2 for arc in reach.arcs)
        here = sum(reach.arc_near(self.input)) / 2
        ahead = [(m - here) % (reach.period or math.inf) for m in middles]
        steps = [
            step
            for step in ahead
            if step / self.run.lap > 1e-9 and step < (reach.period or math.inf) * (1 - 1e-9)
        ]
        self.jump(here + min(steps) if steps else middles[0])

    def toggle_branch(self) -> None:
        if other := next_branch(self.run, self.input):
            self.apply(replace(self.state, run=other))
        else:
            self.noticed.emit(tr("No other assembly branch was found."))

    def move(self, value: float) -> None:
        """To a value on the present arc, stopping at its limits."""
        low, high = self.run.reach.arc_near(self.input)
        self._place(min(max(value, low), high))

    def handle(self, value: float) -> None:
        self.handled.emit()
        self.move(value)

    def jump(self, value: float, *, quietly: bool = False) -> None:
        """To any reachable value, on another arc if need be."""
        self.handled.emit()
        self._place(self.run.reach.nearest(value))
        if not quietly:
            self.noticed.emit("")
            if abs(self.input - value) > 1e-6 * self.run.lap:
                self._say_moved(value)

    def reset_pose(self) -> None:
        self.jump(self.mechanism.drive.start, quietly=True)

    def _place(self, value: float) -> None:
        self.input = value
        low, high = sorted(self.curves.window)
        if not low <= self.curves.fold(value) <= high:
            curves = Curves.of(self.run, self.state.display, value)
            if curves.window != self.curves.window:
                self.curves = curves
                self.changed.emit()
        self.moved.emit()
