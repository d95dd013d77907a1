"""Where the mechanism is in its motion. A drag, a plot's cursor and the player all move it here."""

import math

from PySide6.QtCore import QObject, Signal

from chasles.drawing.posing import HeldPose
from chasles.errors import ChaslesError
from chasles.model.column import Source
from chasles.model.columns import columns_of
from chasles.results.curves import Curves
from chasles.results.growing import is_partial, whole
from chasles_app.document.notices import Notices
from chasles_app.render.scene import Scene
from chasles_app.render.text import symbol
from chasles_app.widgets.language import quantity, tr

# As shares of a lap: the least change of the wanted input that the user is told of. A value that
# is typed has fewer digits than one that a change of scene carries over.
_NOTICED_SHIFT = 1e-9
_NOTICED_TYPED_SHIFT = 1e-6
# As a share of a lap. In frames further apart, a readout's last digits change too fast to be read.
_BLURRED_STEP = 1 / 2000


class Pose(QObject):
    moved = Signal()
    interrupted = Signal()
    """The user has taken hold of the pose, or it cannot go on, so playback must stop."""
    curves_changed = Signal()
    """It has left the plotted window, and `curves` is of another. `moved` follows."""
    grown = Signal()
    """More of a free run has been worked out, and `scene` and `curves` have it. `moved` follows."""
    refused = Signal(object)
    """With the error that kept it where it was."""

    def __init__(self, scene: Scene, notices: Notices) -> None:
        super().__init__()
        self._notices = notices
        self.start(scene)

    def start(self, scene: Scene, ready: Curves | None = None) -> None:
        """Where a file that has just been opened puts it."""
        start = scene.first_input
        self._scene = scene = scene.so_far()
        self._awaited = self._beyond(start)
        """A time that was asked for before it had been worked out."""
        self._is_passing = False
        self.held: HeldPose | None = None
        """A pose that was set by hand, off the motion. Any move of the input ends it."""
        self.input = scene.run.reach.nearest(start)
        """It goes on counting from turn to turn."""
        self.curves = Curves.of(scene.run, scene.display, self.input).or_same(ready)

    @property
    def scene(self) -> Scene:
        """The document's, but a free run goes only as far as it has been worked out."""
        return self._scene

    @property
    def is_growing(self) -> bool:
        return is_partial(self._scene.run)

    @property
    def wanted(self) -> float:
        return self.input if self._awaited is None else self._awaited

    def _beyond(self, value: float) -> float | None:
        return value if value > self._scene.run.horizon else None

    def grow(self) -> None:
        scene = self._scene.whole.so_far()
        if scene.run.horizon > self._scene.run.horizon:
            curves = Curves.of(scene.run, scene.display, self.input)
            _ = curves.motion
            self._scene, self.curves, wanted = scene, curves, self.wanted
            self.input, self._awaited = scene.run.reach.nearest(wanted), self._beyond(wanted)
            self.grown.emit()
            self.moved.emit()

    def follow(self, scene: Scene, wanted: float, ready: Curves | None = None) -> None:
        """Into another scene. Raises, and changes nothing, if that cannot be solved."""
        scene = scene.so_far()
        value, curves = scene.run.reach.nearest(wanted), self.curves
        if (scene.run, scene.display) != (self._scene.run, self._scene.display):
            curves = Curves.of(scene.run, scene.display, value).or_same(ready)
            _ = curves.motion
        if whole(scene.run) != whole(self._scene.run) or value != self.input:
            self.held = None
        self._scene, self.input, self.curves = scene, value, curves
        self._awaited = self._beyond(wanted)
        self._warn_if_missed(wanted, _NOTICED_SHIFT)

    def pass_through(self, value: float) -> None:
        """One frame of playback."""
        run = self._scene.run
        is_blurred = run.mechanism.is_timed or abs(value - self.input) > _BLURRED_STEP * run.lap
        self._place(self._within_arc(value, self.input), is_passing=is_blurred)

    @property
    def is_passing(self) -> bool:
        """Whether it plays too fast for forces to be read, so that their curves will do."""
        return self._is_passing and self.curves.is_fine

    def come_to_rest(self) -> None:
        if self._is_passing:
            self._is_passing = False
            self.moved.emit()

    def readings(self, names: list[str]) -> dict[str, float]:
        """Exact at rest. In playback, forces are read off their curves: a balance for each frame
        would halve a robot's frame rate.
        """
        curves, columns = self.curves, columns_of(self._scene.mechanism)
        if not self.is_passing:
            return curves.readings(self.input, names)
        forces = [name for name in names if columns[name].source is Source.DYNAMICS]
        found = curves.readings(self.input, [name for name in names if name not in forces])
        for name in forces:
            found[name] = float(curves.interpolated(self.input, curves.values(name)))
        return found

    def as_held(self) -> HeldPose:
        return self.held or HeldPose.of(self._scene.run, self.input)

    def hold(self, held: HeldPose) -> None:
        self.interrupt()
        self.held, self._awaited = held, None
        self.moved.emit()

    def release(self) -> None:
        """Back to the motion, where it was left."""
        if self.held:
            self.held = None
            self.moved.emit()

    def interrupt(self) -> None:
        self.interrupted.emit()

    def move(self, value: float, *, any_arc: bool = False) -> None:
        """To a value on the present arc, stopping at its limits."""
        self._place(self._within_arc(value, value if any_arc else self.input))

    def _within_arc(self, value: float, near: float) -> float:
        low, high = self._scene.run.reach.arc_near(near)
        return min(max(value, low), high)

    def drag_to(self, value: float) -> None:
        self.interrupt()
        self.move(value)
        self._awaited = self._beyond(value)

    def jump(self, value: float, *, quietly: bool = False) -> None:
        """To any reachable value, on another arc if need be."""
        self.interrupt()
        is_placed = self._place(self._scene.run.reach.nearest(value))
        self._awaited = self._beyond(value)
        if is_placed and not quietly:
            self._warn_if_missed(value, _NOTICED_TYPED_SHIFT)

    def next_arc(self) -> None:
        self.jump(self._scene.run.reach.next_arc(self.input))

    def reset(self) -> None:
        self.jump(self._scene.mechanism.input.start, quietly=True)

    def _place(self, value: float, *, is_passing: bool = False) -> bool:
        if not math.isfinite(value):
            return False
        curves, self.held, self._awaited, self._is_passing = self.curves, None, None, is_passing
        low, high = sorted(curves.window)
        if not low <= curves.fold(value) <= high:
            curves = Curves.of(self._scene.run, self._scene.display, value)
        if curves.window == self.curves.window:
            self.input = value
        else:
            try:
                _ = curves.motion
            except ChaslesError as error:
                self.interrupt()
                self.refused.emit(error)
                return False
            self.input, self.curves = value, curves
            self.curves_changed.emit()
        self.moved.emit()
        return True

    def _warn_if_missed(self, wanted: float, tolerance: float) -> None:
        self._notices.clear()
        if self._awaited is None and abs(self.input - wanted) > tolerance * self._scene.run.lap:
            drive, shift = self._scene.mechanism.input, self.curves.fold(self.input) - self.input
            text = tr(
                "{input} = {wanted} is out of reach: moved to the nearest pose, at {value}.",
                input=symbol(drive.variable),
                wanted=quantity(wanted + shift, drive.dimension),
                value=quantity(self.input + shift, drive.dimension),
            )
            self._notices.warn(text)
