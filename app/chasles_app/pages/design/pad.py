"""Where targets are clicked or drawn, with a candidate linkage laid over them."""

import cmath
from collections.abc import Iterable, Sequence
from typing import Literal

import numpy as np
from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPolygonF

from chasles.arrays import Array
from chasles.design.checking import Design
from chasles.design.linkage import Linkage
from chasles.design.targets import box, evenly_spaced
from chasles_app.pages.design.sheet import Sheet
from chasles_app.render.shapes import draw_arrow, pen
from chasles_app.render.text import plain
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.theme import faded

Tool = Literal["path", "poses", "region", "view"]
# In pixels.
_REACH, _ARROW, _CLOSING, _SHORTEST_STROKE = 8, 34, 18, 40
_DRAWN_POINTS = 20
_MOST_NUMBERED = 24


@reports_errors
class Pad(Sheet):
    changed = Signal()
    drawn = Signal(bool)
    """A curve took the place of the points: whether it ends where it began. `changed` follows."""

    def __init__(self) -> None:
        super().__init__()
        self.tool: Tool = "path"
        self.points: list[complex] = []
        self.angles: list[float] | None = None
        self.region: tuple[complex, complex] | None = None
        self.design: Design | None = None
        self.cognates: Sequence[Linkage] = ()
        self.traces: Sequence[Array] = ()
        """Those of the open mechanism, to draw against."""
        self.hint = ""
        self._stroke: list[QPointF] = []
        self._held: int | None = None
        self._is_turning = self._is_panning = self._may_not_fit = False

    def _places(self) -> list[complex]:
        places = [*self.points, *(self.region or ())]
        if self.design:
            places += self.design.curve.tolist()
            for linkage in (self.design.linkage, *self.cognates):
                places += [*linkage.pivots, linkage.b, linkage.c]
        return places

    def fit(self) -> None:
        self.frame(self._places() or [place for trace in self.traces for place in trace.tolist()])

    def show_design(self, design: Design | None) -> None:
        self._may_not_fit |= design is not self.design
        self.design = design
        if not self.underMouse():  # the sheet must not move while points are being placed
            self._make_room()

    def _make_room(self) -> None:
        pixels = (self.pixel(place) for place in self._places() if cmath.isfinite(place))
        if self._may_not_fit and self.design and not all(map(QRectF(self.rect()).contains, pixels)):
            self.fit()
        self._may_not_fit = False

    def leaveEvent(self, event: QEvent) -> None:
        self._make_room()

    def _tip(self, point: complex, angle: float) -> QPointF:
        return self.pixel(point + cmath.rect(_ARROW / self.scale, angle))

    def _near(self, pixels: Iterable[QPointF], pointer: QPointF) -> int | None:
        gaps = [QLineF(pixel, pointer).length() for pixel in pixels]
        return gaps.index(min(gaps)) if gaps and min(gaps) < _REACH else None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        pointer, button = event.position(), event.button()
        is_shifted = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        self._is_panning = (
            self.tool == "view" or is_shifted or button == Qt.MouseButton.MiddleButton
        )
        self._stroke, self._is_turning = [pointer], False
        is_editing = not self._is_panning and self.tool != "region"
        self._held = self._near(map(self.pixel, self.points), pointer) if is_editing else None
        if button == Qt.MouseButton.RightButton:
            self._stroke = []
            if self._held is not None:
                del self.points[self._held]
                if self.angles:
                    del self.angles[self._held]
                self.changed.emit()
        elif is_editing and self._held is None and self.angles is not None:
            self._held = self._near(map(self._tip, self.points, self.angles), pointer)
            self._is_turning = True
            if self._held is None:
                self._held = len(self.points)
                self.points.append(self.snapped(pointer))
                self.angles.append(self.angles[-1] if self.angles else 0.0)
        self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not self._stroke:
            return
        pointer = event.position()
        if self._is_panning:
            self.pan(self.place(self._stroke[-1]) - self.place(pointer))
        elif self.tool == "region":
            self.region = box(self.snapped(self._stroke[0]), self.snapped(pointer))
        elif self._held is not None and not self._is_turning:
            self.points[self._held] = self.snapped(pointer)
        elif self._held is not None and self.angles:
            arrow = self.place(pointer) - self.points[self._held]
            if abs(arrow) * self.scale > _REACH:
                self.angles[self._held] = cmath.phase(arrow)
        self._stroke.append(pointer)
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        stroke, self._stroke = self._stroke, []
        if not stroke or self._is_panning:
            return
        if self.tool == "path" and self._held is None:
            places = np.array([self.place(pixel) for pixel in stroke])
            length = np.abs(np.diff(places)).sum() * self.scale
            if length < _SHORTEST_STROKE:
                self.points.append(self.snapped(stroke[0]))
            else:
                is_closed = QLineF(stroke[0], stroke[-1]).length() < min(_CLOSING, length / 8)
                places = np.append(places, places[0]) if is_closed else places
                points = evenly_spaced(places, _DRAWN_POINTS).tolist()
                self.points[:] = points[:-1] if is_closed else points
                self.drawn.emit(bool(is_closed))  # numpy's own bool crashes PySide
        self.changed.emit()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = self.theme
        with QPainter(self) as painter:
            self.paint_squares(painter)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(pen(theme.line, 1.2, (4, 3)))
            for trace in () if self.design else self.traces:
                painter.drawPolyline(self._line(trace[np.isfinite(trace)].tolist()))
            if self.region and self.tool != "view":
                painter.setPen(pen(theme.muted, 1, (4, 3)))
                painter.setBrush(faded(theme.muted, 0.1))
                painter.drawRect(QRectF(*map(self.pixel, self.region)).normalized())
            if self.design:
                painter.setOpacity(0.35)
                for cognate in self.cognates:
                    self._paint_linkage(painter, cognate)
                painter.setOpacity(1)
                self._paint_linkage(painter, self.design.linkage)
                painter.setPen(pen(theme.accent, 1.5))
                painter.drawPolyline(self._line(self.design.curve.tolist()))
            self._paint_targets(painter)
            painter.setPen(QColor(theme.muted))
            flags = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.rect().adjusted(44, 6, -20, 0), flags, self.hint)

    def _line(self, places: Iterable[complex]) -> QPolygonF:
        return QPolygonF([self.pixel(place) for place in places])

    def _paint_linkage(self, painter: QPainter, linkage: Linkage) -> None:
        theme, b, c = self.theme, linkage.b, linkage.c
        painter.setPen(pen(theme.body(2), 2.5))
        painter.setBrush(faded(theme.body(2), 0.12))
        painter.drawPolygon(
            self._line([b, c] if linkage.tracer is None else [b, c, linkage.tracer])
        )
        painter.setPen(pen(theme.body(1), 2.5))
        painter.drawPolyline(self._line([linkage.a, b]))
        painter.setBrush(QColor(theme.paper))
        if linkage.d is None:
            guide = 2 * abs(b - linkage.a) * linkage.slide
            painter.setPen(pen(theme.ink, 1.2))
            painter.drawPolyline(self._line([c - guide, c + guide]))
            corners = (12 + 7j, -12 + 7j, -12 - 7j, 12 - 7j)
            painter.setPen(pen(theme.body(3), 2))
            painter.drawPolygon(self._line(c + k * linkage.slide / self.scale for k in corners))
        else:
            painter.setPen(pen(theme.body(3), 2.5))
            painter.drawPolyline(self._line([linkage.d, c]))
        painter.setPen(pen(theme.ink, 1.4))
        for pivot in linkage.pivots:
            painter.drawPolygon(self._line(pivot + k / self.scale for k in (0, 8 - 13j, -8 - 13j)))
        for pin in (*linkage.pivots, b, c):
            painter.drawEllipse(self.pixel(pin), 3.8, 3.8)

    def _paint_targets(self, painter: QPainter) -> None:
        theme = self.theme
        if self.tool == "path" and self._held is None and not self._is_panning:
            painter.setPen(pen(theme.ink, 1.5))
            painter.drawPolyline(QPolygonF(self._stroke))
        for point, angle in zip(self.points, self.angles or (), strict=False):
            tail, tip = self.pixel(point), self._tip(point, angle)
            draw_arrow(painter, (tail.x(), tail.y()), (tip.x(), tip.y()), theme.ink, 1.5)
        is_few = len(self.points) <= _MOST_NUMBERED
        for count, pixel in enumerate(map(self.pixel, self.points), 1):
            painter.setPen(pen(theme.ink, 7 if is_few else 3))
            painter.drawPoint(pixel)
            if count == 1 or (is_few and (len(self.points) <= 12 or count % 5 == 0)):
                plain(str(count)).draw(painter, pixel.x() + 6, pixel.y() - 9, 11)
