"""A sheet of squared paper that pans and zooms. Places on it are complex, in metres."""

import math
from collections.abc import Iterable

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from chasles.arrays import round_below
from chasles.model.units import LENGTH, usual_unit
from chasles_app.render.geometry import FAR_PIXELS
from chasles_app.render.shapes import line, pen
from chasles_app.render.text import plain
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import number
from chasles_app.widgets.pinch import Pinch
from chasles_app.widgets.theme import LIGHT

_SCALES = (1e-3, 1e10)
_SQUARE_PIXELS = 90
_MARGIN = 36


@reports_errors
class Sheet(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.theme = LIGHT
        self.centre, self.scale = 0j, 1600.0
        """The place in the middle, and the pixels in a metre."""
        self._framed: list[complex] = []
        """What it keeps in view as its size changes, until the user pans or zooms."""
        self.setMinimumSize(240, 170)
        self.setCursor(Qt.CursorShape.CrossCursor)
        Pinch(self).zoomed.connect(self.magnify)

    def pixel(self, place: complex) -> QPointF:
        offset = (place - self.centre) * self.scale
        x, y = (min(max(part, -FAR_PIXELS), FAR_PIXELS) for part in (offset.real, offset.imag))
        return QPointF(self.width() / 2 + x, self.height() / 2 - y)

    def place(self, pixel: QPointF) -> complex:
        offset = complex(pixel.x() - self.width() / 2, self.height() / 2 - pixel.y())
        return self.centre + offset / self.scale

    def snapped(self, pixel: QPointF) -> complex:
        """To the round value that is within a pixel or two."""
        step, place = round_below(3 / self.scale), self.place(pixel)
        return complex(round(place.real / step), round(place.imag / step)) * step

    def frame(self, places: Iterable[complex]) -> None:
        self._framed = list(places)
        points = np.array(self._framed)
        if len(points := points[np.isfinite(points)]) > 1:
            low = complex(points.real.min(), points.imag.min())
            size = complex(points.real.max(), points.imag.max()) - low
            rooms = self.width() - 2 * _MARGIN, self.height() - 2 * _MARGIN
            needed = max(size.real / rooms[0], size.imag / rooms[1])
            self.centre = low + size / 2
            self._set_scale(1 / needed if needed else self.scale)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.frame(self._framed)

    def pan(self, shift: complex) -> None:
        self.centre, self._framed = self.centre + shift, []

    def _set_scale(self, scale: float) -> None:
        self.scale = min(max(scale, _SCALES[0]), _SCALES[1])
        self.update()

    def magnify(self, factor: float, pixel: QPointF) -> None:
        held = self.place(pixel)
        self._set_scale(self.scale * factor)
        self.pan(held - self.place(pixel))

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.magnify(1.002 ** event.angleDelta().y(), event.position())

    def paint_squares(self, painter: QPainter) -> None:
        painter.fillRect(self.rect(), QColor(self.theme.paper))
        width, height, step = self.width(), self.height(), round_below(_SQUARE_PIXELS / self.scale)
        low, high = self.place(QPointF(0, height)), self.place(QPointF(width, 0))
        unit = usual_unit(LENGTH, 2 * step)
        for way, first, last in ((1, low.real, high.real), (1j, low.imag, high.imag)):
            for count in range(math.ceil(first / step), math.floor(last / step) + 1):
                at = self.pixel(way * count * step).toPoint()
                ends = (
                    ((at.x(), 0), (at.x(), height)) if way == 1 else ((0, at.y()), (width, at.y()))
                )
                painter.setPen(pen(self.theme.grid if count else self.theme.line, 1))
                painter.drawLine(line(*ends))
                x, y = (at.x() + 3, height - 9) if way == 1 else (3, at.y() - 8)
                if (30 < x < width - 60) if way == 1 else (8 < y < height - 24):
                    painter.setPen(QColor(self.theme.muted))
                    plain(number(count * step / unit.factor, ".8g")).draw(painter, x, y, 10)
        painter.setPen(QColor(self.theme.muted))
        plain(unit.symbol).draw(painter, width - 6, height - 9, 10, 1.0)
