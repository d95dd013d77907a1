"""The canvas of Edit mode: the board, on which the tools draw."""

import cmath
import math
from dataclasses import replace

from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import (
    QDragEnterEvent,
    QDropEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
)
from PySide6.QtWidgets import QApplication

from chasles.arrays import round_below
from chasles.editor.background import with_centre
from chasles.editor.edits import Edit
from chasles.editor.sketch import Sketch
from chasles.errors import ChaslesError, Message
from chasles.files.editing import value_at
from chasles.model.units import ANGLE, LENGTH
from chasles_app.document.document import Document
from chasles_app.editor import painting
from chasles_app.editor.board import Board
from chasles_app.editor.photo import holds_photo
from chasles_app.editor.picking import Hit, hit_at
from chasles_app.editor.tools import TOOLS, delete
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import quantity

_CLICK_PX = 4
_DIRECTION_STEP = math.radians(15)


@reports_errors
class SketchView(Board):
    picked = Signal(object)
    """The place, in the file's tables, of what was clicked or has just been drawn."""
    escaped = Signal()
    stepped = Signal()
    """The tool has another hint."""
    measured = Signal(complex, complex)
    """Two places on the photograph."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.tool, self.snaps_to_grid = "move", True
        self.span: tuple[complex, complex] | None = None
        """Stays drawn while its true length is asked for."""
        self._start: Hit | None = None
        self._hover: Hit | None = None
        self._selected: Hit | None = None
        self._pressed_at: QPointF | None = None
        self._dragged: Sketch | None = None
        """The sketch as it was when a point was taken hold of."""
        self._first_press, self._panning = QPointF(), False
        self.setMouseTracking(True)
        self.setAcceptDrops(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def _changed(self) -> None:
        super()._changed()
        if not self._dragged:
            self._selected = self._hover = None
            self._start_at(None)

    def _start_at(self, hit: Hit | None) -> None:
        self._start, self.span = hit, None
        self.stepped.emit()
        self.update()

    def set_tool(self, tool: str) -> None:
        self.tool = tool
        shapes = {"move": Qt.CursorShape.ArrowCursor, "photo": Qt.CursorShape.SizeAllCursor}
        self.setCursor(shapes.get(tool, Qt.CursorShape.CrossCursor))
        self._start_at(None)

    @property
    def hint(self) -> Message:
        tool = TOOLS[self.tool]
        if self.span:
            return Message("Type the true distance, and press Enter")
        return tool.second_hint if self._start and tool.second_hint else tool.hint

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, camera, sketch = self.document.theme, self.camera, self.sketch
        hits = [hit for hit in (self._hover, self._selected, self._start) if hit]
        ends = (self._start.place, self._hover.place) if self._start and self._hover else None
        with QPainter(self) as painter:
            self.paint_board(
                painter, hits, ends[1] - ends[0] if ends and self.tool == "photo" else 0j
            )
            if not sketch.plane:
                return
            aims = self.tool not in ("move", "delete", "photo")
            places = [h.place for h in hits if h.point or (aims and h is not self._selected)]
            painting.paint_handles(painter, camera, sketch, theme, [] if self._dragged else places)
            if self.span:
                painting.paint_rubber_band(painter, camera, theme, self.span, "")
            elif ends and TOOLS[self.tool].two_places and not self._is_a_click(*ends):
                span = ends[1] - ends[0]
                length, angle = (
                    quantity(abs(span), LENGTH),
                    quantity(cmath.phase(span), ANGLE, ".4g"),
                )
                text = angle if self.tool == "force" else f"{length}  {angle}"
                painting.paint_rubber_band(painter, camera, theme, ends, text)

    def _is_a_click(self, start: complex, end: complex) -> bool:
        return abs(end - start) * self.camera.scale <= _CLICK_PX

    def hit(self, event: QMouseEvent, *, only_grid: bool = False) -> Hit:
        camera, sketch = self.camera, self.sketch
        place = complex(*camera.from_pixels(event.position().x(), event.position().y()))
        if self.tool in ("photo", "scale"):
            return Hit(place)
        snaps = self.snaps_to_grid and not event.modifiers() & Qt.KeyboardModifier.AltModifier
        # Off the grid, it still keeps no more digits than a pixel is worth.
        step = painting.grid_step(camera) if snaps else round_below(0.5 / camera.scale)
        snapped = step * complex(round(place.real / step), round(place.imag / step))
        if only_grid or not sketch.plane:
            return Hit(snapped)
        hit = hit_at(sketch, self.elements, camera, place, snapped)
        if self.tool == "force" and self._start and not hit.point:
            length, angle = cmath.polar(place - self._start.place)
            angle = _DIRECTION_STEP * round(angle / _DIRECTION_STEP) if snaps else angle
            return Hit(self._start.place + cmath.rect(length, angle))
        return hit

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.document.pose.interrupt()
        hit, left = self.hit(event), event.button() == Qt.MouseButton.LeftButton
        self._pressed_at = event.position()
        self._panning = not left or (self.tool == "move" and not hit.point)
        if not left or self._start:
            return
        self._first_press = event.position()
        try:
            if check := TOOLS[self.tool].check:
                check(self.sketch, hit)
        except ChaslesError as error:
            self.document.refuse(error)
        else:
            self.document.notices.clear()
            self._hover = hit
            self._start_at(hit)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed_at is not None and self._panning:
            shift, self._pressed_at = event.position() - self._pressed_at, event.position()
            self._camera = self.camera.panned(shift.x(), shift.y())
        elif (
            self._pressed_at is not None
            and self.tool == "move"
            and self._start
            and self._start.point
        ):
            if self._dragged or (event.position() - self._pressed_at).manhattanLength() > _CLICK_PX:
                self._drag(self._start.point, self.hit(event, only_grid=True).place)
        else:
            self._hover = self.hit(event)
        self.update()

    def _drag(self, name: str, place: complex) -> None:
        if self._dragged is None:
            self._dragged = self.sketch
            self.document.history.begin_gesture()
        self.document.draw(lambda edit: edit.move(name, place), self._dragged)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        start, dragged, tool = self._start, self._dragged, TOOLS[self.tool]
        self._pressed_at = self._dragged = None
        self.document.history.end_gesture()
        if start is None or event.button() != Qt.MouseButton.LeftButton:
            return
        end = self.hit(event)
        is_still = (event.position() - self._first_press).manhattanLength() <= _CLICK_PX
        if is_click := is_still or self._is_a_click(start.place, end.place):
            end = start
        if is_click and tool.two_places and not tool.takes_a_click:
            return  # the second place comes with the next click
        self._start_at(None)
        if tool.use is not None:
            self._use(start, end)
        elif self.tool == "scale":
            self.span = start.place, end.place
            self.measured.emit(start.place, end.place)
        elif self.tool == "photo":
            self._move_photo(end.place - start.place)
        elif not dragged:
            self._select(start)

    def _use(self, start: Hit, end: Hit) -> None:
        use, made = TOOLS[self.tool].use, []
        assert use is not None

        def act(edit: Edit) -> None:
            made.append(use(edit, start, end))

        is_done = self.document.draw(act, self.sketch)
        if is_done and isinstance(made[0], tuple) and value_at(self.document.source, made[0]):
            motor = ("motor",) if self.tool == "motor" else ()
            self._select(Hit(end.place, element=(*made[0], *motor)))

    def _move_photo(self, shift: complex) -> None:
        if not (photo := self.sketch.background) or self.photo.image is None:
            self.photo.choose(self.camera)
        elif shift:
            self.document.edit(lambda source: with_centre(source, photo.centre + shift))

    def _select(self, hit: Hit) -> None:
        self._selected = replace(hit, body=None) if hit.element else hit
        if hit.element:
            self.picked.emit(hit.element)
        elif hit.point:
            self.picked.emit(("point", hit.point))
        elif hit.body is not None:
            self.picked.emit(("bodies", str(hit.body)))

    def _is_pasting(self, event: QEvent) -> bool:
        is_key = isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.Paste)
        return (
            is_key and bool(self.sketch.plane) and holds_photo(QApplication.clipboard().mimeData())
        )

    def event(self, event: QEvent) -> bool:
        """The window would paste measurements."""
        if event.type() == QEvent.Type.ShortcutOverride and self._is_pasting(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        hit = self._selected
        if event.key() == Qt.Key.Key_Escape:
            if self._start and TOOLS[self.tool].two_places:
                self._start_at(None)
            else:
                self.escaped.emit()
        elif self._is_pasting(event):
            self.photo.take(QApplication.clipboard().mimeData(), self.camera)
        elif (
            event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)
            and hit
            and (hit.point or hit.body or hit.element)
        ):
            self.document.draw(lambda edit: delete(edit, hit))
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if self.sketch.plane and holds_photo(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.photo.take(event.mimeData(), self.camera)
