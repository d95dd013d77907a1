"""Puts labels where they cover least, and keeps each on its side for as long as it can."""

import math
from collections.abc import Hashable

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter

from chasles_app.canvas.geometry import Point
from chasles_app.canvas.shapes import pen
from chasles_app.text import Label

_CELL = 6
_DIRECTIONS = [
    (math.cos(math.radians(angle)), -math.sin(math.radians(angle)))
    for angle in (45, 135, 0, 180, -45, -135, 90, -90, 22, 158, -22, -158, 68, 112, -68, -112)
]


class Labels:
    def __init__(self, width: float, height: float, sides: dict[Hashable, int]) -> None:
        self.width, self.height = width, height
        self.sides = sides
        """Kept from frame to frame by the caller."""
        self._taken: set[tuple[int, int]] = set()

    def block_line(self, a: Point, b: Point) -> None:
        steps = min(int(math.dist(a[:2], b[:2]) / _CELL) + 1, 400)
        x, y = a[0] / _CELL, a[1] / _CELL
        dx, dy = (b[0] / _CELL - x) / steps, (b[1] / _CELL - y) / steps
        self._taken.update([(int(x + i * dx), int(y + i * dy)) for i in range(steps + 1)])

    def block(self, x: float, y: float, half_width: float, half_height: float) -> None:
        self._taken.update(_cells(x, y, half_width, half_height))

    def spot(
        self, key: Hashable, anchor: Point, gap: float, half_width: float, half_height: float
    ) -> tuple[float, float]:
        """The centre of a box beside the anchor."""
        best = math.inf, 0, 0.0, 0.0
        for side in (self.sides.get(key, 0), *range(2 * len(_DIRECTIONS))):
            ring, index = divmod(side, len(_DIRECTIONS))
            dx, dy = _DIRECTIONS[index]
            reach = gap + 11 * ring
            x, y = anchor[0] + dx * (reach + half_width), anchor[1] + dy * (reach + half_height)
            inside = (
                half_width < x < self.width - half_width
                and half_height < y < self.height - half_height
            )
            cost = len(self._taken.intersection(_cells(x, y, half_width, half_height))) + 9 * (
                not inside
            )
            if cost < best[0]:
                best = cost, side, x, y
            if not cost:
                break
        _, self.sides[key], x, y = best
        self.block(x, y, half_width, half_height)
        return x, y

    def shows(self, point: Point) -> bool:
        return -20 < point[0] < self.width + 20 and -20 < point[1] < self.height + 20

    def write(
        self, painter: QPainter, label: Label, anchor: Point, gap: float, colour: str, size: int
    ) -> None:
        if self.shows(anchor):
            x, y = self.spot((label, colour), anchor, gap, label.width(size) / 2, 0.45 * size)
            painter.setPen(QColor(colour))
            label.draw(painter, x, y, size, 0.5)

    def badge(
        self, painter: QPainter, label: Label, anchor: Point, gap: float, colour: str, size: int
    ) -> None:
        """A body's number, in a ring."""
        if self.shows(anchor):
            radius = max(0.72 * size, label.width(size) / 2 + 3)
            x, y = self.spot((label, colour), anchor, gap, 0.85 * radius, 0.85 * radius)
            painter.setPen(pen(colour, 1.2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(QPointF(x, y), radius, radius)
            label.draw(painter, x, y, size, 0.5)


def _cells(x: float, y: float, half_width: float, half_height: float) -> list[tuple[int, int]]:
    columns = range(int((x - half_width) / _CELL), int((x + half_width) / _CELL) + 1)
    rows = range(int((y - half_height) / _CELL), int((y + half_height) / _CELL) + 1)
    return [(column, row) for column in columns for row in rows]
