"""Ties the document's parts together, and makes each change of version: all of it, or none.

Widgets read the document, ask it for changes, and listen to its signals and to its parts'.
"""

from collections.abc import Callable, Hashable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from PySide6.QtCore import QObject, Signal

from chasles.drawing.posing import HeldPose
from chasles.editor.edits import Edit
from chasles.editor.freeing import with_drive_freed, with_drive_imposed
from chasles.editor.holding import sources_holding
from chasles.editor.saving import source_of
from chasles.editor.sketch import Sketch
from chasles.editor.starting import possible_start, sources_starting_at, start_with
from chasles.errors import ChaslesError, Place
from chasles.files.editing import tables_at, with_value
from chasles.files.library import parse_tables
from chasles.files.writer import rewritten
from chasles.model.display import Preset
from chasles.model.mechanism import Mechanism
from chasles.results.curves import Curves
from chasles.results.growing import beginning
from chasles.results.run import Run
from chasles_app.document.history import History
from chasles_app.document.notices import Notices
from chasles_app.document.photo_files import with_image_from
from chasles_app.document.pose import Pose
from chasles_app.document.prepared import Prepared, prepared
from chasles_app.document.save_state import SaveState
from chasles_app.document.selection import Selection
from chasles_app.document.solver import Request, Solver
from chasles_app.document.version import Version
from chasles_app.render.diagram.camera import USUAL_ORBIT
from chasles_app.render.scene import Scene
from chasles_app.widgets.language import tr_message
from chasles_app.widgets.theme import LIGHT, Theme

# A hand is no more exact than the first; a balance needs the second.
_HAND_DIGITS, _BALANCE_DIGITS = 6, 13


class Document(QObject):
    opened = Signal()
    """Another file took the place of the last. `restructured` follows."""
    restructured = Signal()
    """The file's tables. `changed` follows."""
    changed = Signal()
    """The scene, the curves or the theme. `pose.moved` follows."""
    page_wanted = Signal(str)
    was_reset = Signal()
    preset_used = Signal(Preset)
    laws_wanted = Signal()
    working_wanted = Signal(tuple)
    """Of these columns."""
    design_chosen = Signal(str)
    """The text of a new file, which should take this one's place."""
    let_go = Signal()
    """A free motion has a new start, and should play."""

    def __init__(self, version: Version, path: Path | None = None) -> None:
        super().__init__()
        self.history = History(version)
        self.file = SaveState(self.history, path)
        self.notices = Notices()
        self.pose = Pose(version.scene, self.notices)
        self.selection = Selection()
        self.solver = Solver()
        self.theme = LIGHT
        self.orbit = USUAL_ORBIT
        """The direction of the perspective view."""
        self.pose.curves_changed.connect(self.changed)
        self.pose.refused.connect(self.refuse)
        self.solver.refused.connect(self.refuse)
        self.solver.busy_changed.connect(self.history.offer_undo)
        self.history.step_wanted.connect(self._request_step)
        self.file.about_to_save.connect(self.solver.finish)

    def replace(
        self,
        version: Version,
        path: Path | None,
        *,
        unsaved: bool = False,
        ready: Curves | None = None,
    ) -> None:
        self.solver.clear()
        self.pose.interrupt()
        self.pose.start(version.scene, ready)
        self.history.version = version
        self.history.clear()
        self.file.start(path, unsaved=unsaved)
        self.orbit, self.selection.body = USUAL_ORBIT, None
        self.opened.emit()
        self.announce(restructured=True)

    @property
    def version(self) -> Version:
        return self.history.version

    @property
    def scene(self) -> Scene:
        """As it is shown. The version's has the whole of a free run, which may take long."""
        return self.pose.scene

    @property
    def run(self) -> Run:
        return self.scene.run

    @property
    def mechanism(self) -> Mechanism:
        return self.scene.mechanism

    @property
    def problem(self) -> ChaslesError | None:
        """What an unfinished mechanism lacks."""
        return self.version.problem

    @property
    def source(self) -> Mapping[str, Any]:
        return self.version.source

    def text(self, *, with_pose: bool = False, path: Path | None = None) -> str:
        """`path` is the file that it is for."""
        source = self.source
        if with_pose and not self.problem:
            value = self.pose.curves.fold(self.pose.input)
            source = source_of(self.run, self.scene.display, self.scene.speed_unit, value)
        if path:
            source = with_image_from(source, self.file.folders, path)
        return rewritten(self.version.text, source)

    def sketch(self) -> Sketch:
        if self.problem:
            return self.version.loose_sketch
        value = self.pose.input
        if not self.mechanism.is_plain:  # an edit cannot move its start, which the hints are for
            value = self.run.reach.nearest(self.mechanism.input.start)
        return Sketch.of(self.source, self.run.branch.poses(np.array([value])))

    def announce(self, *, restructured: bool = False) -> None:
        if restructured:
            self.restructured.emit()
        self.changed.emit()
        self.pose.moved.emit()
        self.file.changed.emit()

    def set_theme(self, theme: Theme) -> None:
        self.theme = theme
        self.announce()

    def _adopt(self, version: Version, wanted: float | None, ready: Curves | None = None) -> None:
        """Raises, and changes nothing, if the version cannot be solved."""
        before, mechanism = self.version, version.scene.mechanism
        restructured = (
            mechanism.source is not self.mechanism.source or version.draft is not before.draft
        )
        if wanted is None:
            new, old = mechanism.input, self.mechanism.input
            restarted = restructured and (new.variable, new.start) != (old.variable, old.start)
            wanted = (
                new.start if restarted or _starts(mechanism) != _starts(self.mechanism) else None
            )
            wanted = self.pose.wanted if wanted is None else wanted
        self.pose.follow(version.scene, wanted, ready)
        self.history.version = version
        if restructured or version.typed != before.typed:
            self.file.typed_text = version.typed
        if restructured:
            self.selection.keep_within(mechanism)
        if version.problem:
            self.pose.interrupt()
        self.announce(restructured=restructured)

    def _commit(self, version: Version, wanted: float | None = None) -> None:
        before = self.version
        self._adopt(version, wanted)
        self.history.record(before, self.history.gesture)

    def _attempt(self, make: Callable[[], Version]) -> bool:
        try:
            self._commit(make())
        except ChaslesError as error:
            return self.refuse(error)
        return True

    def _request(
        self,
        change: Callable[[Scene], Scene],
        subject: Hashable = None,
        wanted: float | None = None,
        then: Callable[[], object] | None = None,
    ) -> bool:
        """A change that is solved aside if it is slow. False if it has been refused already."""
        if self.problem:
            return self.refuse(self.problem)
        gesture = self.history.gesture

        def plan() -> Callable[[], Prepared]:
            version, scene, shown = self.version, self.scene, self.pose.curves
            value = self.pose.wanted if wanted is None else wanted

            def solve() -> Prepared:
                if version.problem:  # an undo that was ahead of it has led to a draft
                    raise version.problem
                changed = replace(version, scene=change(scene).whole)
                return prepared(changed, value, shown, in_gesture=gesture is not None)

            return solve

        def commit(solved: Prepared) -> None:
            before = self.version
            self._adopt(solved.version, wanted, solved.curves)
            self.history.record(before, gesture)
            if then:
                then()

        request = Request(plan, commit, subject, gesture)
        self.solver.submit(request)
        return not request.is_refused

    def _request_step(self, way: int) -> None:
        """An undo takes back the last change that was asked for, even if it is not made yet."""
        history, last = self.history, self.solver.waiting[-1] if self.solver.busy else None
        if way < 0 and last and last.is_change:
            self.solver.withdraw(last)
            self.announce()
            if not history.ends_with(last.gesture):
                return

        def plan() -> Callable[[], Prepared | None]:
            version = history.neighbour(way)
            if version is None:
                return lambda: None
            return partial(prepared, version, self.pose.wanted, self.pose.curves)

        def step(solved: Prepared | None) -> None:
            if solved:
                self._adopt(solved.version, None, solved.curves)
                history.setIndex(history.index() + way)

        self.solver.submit(Request(plan, step, is_change=False))

    def refuse(self, error: ChaslesError) -> bool:
        self.notices.warn(tr_message(error))
        self.announce()  # the controls go back to the values that still hold
        return False

    def keep_unreadable(self, text: str) -> None:
        self.solver.finish()
        if text != self.version.typed:
            self._commit(replace(self.version, typed=text))

    def edit(self, change: Callable[[Any], Any]) -> bool:
        """Changes the file's tables. The result may be unfinished."""
        self.solver.finish()

        def make() -> Version:
            source = change(self.source)
            if source == self.source:
                return self.version
            return Version.of(self.version.text, source, self.scene, self.mechanism.name)

        return self._attempt(make)

    def set_value(self, place: Place, value: Any) -> bool:
        return self.edit(lambda source: with_value(source, place, value))

    def draw(self, action: Callable[[Edit], object], sketch: Sketch | None = None) -> bool:
        """An edit of the sketch as it lies on the canvas."""

        def change(source: Any) -> Any:
            edit = Edit(sketch or self.sketch())
            before = edit.source, dict(edit.poses)
            action(edit)
            return (
                source
                if before == (edit.source, edit.poses) and not self.history.in_gesture
                else edit.finished()
            )

        return self.edit(change)

    def keep_held_pose(self) -> None:
        """In an untimed file, the input and the drives that merely hold a value go to that pose."""
        self.solver.finish()
        held = self.pose.held
        if held and self.mechanism.is_free and self._start_from(held, _HAND_DIGITS):
            self.let_go.emit()
        if held is None or self.mechanism.is_timed or self.problem:
            return
        before = HeldPose.of(self.run, self.pose.input)
        value = self.pose.input + float(held.values[0] - before.values[0])
        for source in sources_holding(self.source, before, held):
            with suppress(ChaslesError):
                version = self.version
                if source != self.source:
                    version = Version.of(version.text, source, self.scene, self.mechanism.name)
                if not version.problem and held.is_at(version.scene.run, value):
                    self.pose.held = None
                    self._commit(version, value)
                    return

    def rest_at(self, values: Mapping[str, float]) -> None:
        """The free drives start there."""
        self.solver.finish()
        self.pose.interrupt()
        self._start_from(start_with(self.run, values), _BALANCE_DIGITS)

    def _start_from(self, held: HeldPose, digits: int) -> bool:
        if self.problem:
            return False
        held, problem = possible_start(self.source, held), None
        for source in sources_starting_at(self.source, held, digits):
            try:
                version = self.version
                if source != self.source:
                    version = Version.of(version.text, source, self.scene, self.mechanism.name)
                if not version.problem and held.is_at(beginning(version.scene.run), 0.0):
                    self.pose.held = None
                    self._commit(version, 0.0)
                    return True
            except ChaslesError as error:
                problem = error
        self.pose.release()
        return self.refuse(problem or ChaslesError("The motion cannot start from this pose."))

    def set_free(self, index: int, is_free: bool, *, plays: bool = True) -> None:
        """Lets a drive obey the loads, or gives it back its law."""
        self.solver.finish()
        change = with_drive_freed if is_free else with_drive_imposed
        if self.problem:
            self.refuse(self.problem)
            return
        self.pose.interrupt()
        if self.edit(lambda source: change(source, self.run, index)) and is_free and plays:
            self.let_go.emit()

    def set_text(self, text: str) -> None:
        self.solver.finish()
        self._commit(Version.of(text, parse_tables(text), self.scene, self.mechanism.name))

    def apply(self, scene: Scene) -> bool:
        """Adopts the scene at once if it can be solved; otherwise says why not."""
        self.solver.finish()
        if self.problem:
            return self.refuse(self.problem)
        return self._attempt(lambda: replace(self.version, scene=scene.whole))

    def set_parameter(self, name: str, value: float | str) -> bool:
        return self._request(lambda scene: scene.with_parameters({name: value}), name)

    def change_run(self, **changes: Any) -> bool:
        return self._request(
            lambda scene: replace(scene, run=replace(scene.run, **changes)), tuple(changes)
        )

    def change_display(self, **changes: Any) -> bool:
        return self._request(lambda scene: scene.with_display(**changes), tuple(changes))

    def show_layer(self, layer: str, shown: bool) -> None:
        self._request(lambda scene: scene.with_layer(layer, shown), ("layer", layer))

    def reset(self) -> None:
        original = self.mechanism.original or self.mechanism
        self.solver.clear()
        self.orbit = USUAL_ORBIT
        self._request(
            lambda _: Scene.of(original), wanted=original.input.start, then=self.was_reset.emit
        )

    def use_preset(self, preset: Preset) -> None:
        self.solver.clear()
        self.pose.interrupt()
        announce = partial(self.preset_used.emit, preset)
        self._request(lambda scene: scene.with_preset(preset), wanted=preset.start, then=announce)

    def toggle_branch(self) -> None:
        value = 0.0 if self.mechanism.is_free else self.pose.input
        self._request(lambda scene: scene.on_next_branch(value))


def _starts(mechanism: Mechanism) -> dict[str, object]:
    """As the file has them. With other ones, a free motion is watched from its beginning."""
    tables = (table for _, table in tables_at(mechanism.source, "drive") if table.get("free"))
    return {str(table.get("variable")): table.get("start") for table in tables}
