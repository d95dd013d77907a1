"""A caption of a diagram: what it says, how much it matters, and how it is measured and painted."""

from collections.abc import Hashable, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from chasles_app.render.geometry import Point
from chasles_app.render.highlight import Highlight
from chasles_app.render.shapes import pen
from chasles_app.render.sprites import Raster, Sprite
from chasles_app.render.text import Label
from chasles_app.widgets.theme import faded

NOBODY = Highlight()
_RING_WIDTH = 1.2
_CLEARANCE = 1.5
"""In pixels, all round its ink."""


class Rank(IntEnum):
    """Where room is short, the last give way first."""

    ASKED = 0
    """It goes as far as it must to find room, with a line back to its anchor."""
    INPUT = 1
    POINT = 2
    ARROW = 3
    BODY = 4
    MARK = 5
    AXIS = 6


class Lettering:
    """A label in one colour and size, centred on its ink."""

    def __init__(self, label: Label, colour: str, size: int, is_ringed: bool, paper: str) -> None:
        self.label, self.colour, self.size, self.paper = label, colour, size, paper
        left, top, right, bottom = label.ink(size)
        self._start = -(left + right) / 2, -(top + bottom) / 2
        self.half_width, self.half_height = (right - left) / 2, (bottom - top) / 2
        self._ring = max(0.72 * size, self.half_width + 3.5) if is_ringed else 0.0
        if is_ringed:
            self.half_width = self.half_height = self._ring + _RING_WIDTH / 2
        self.half_width += _CLEARANCE
        self.half_height += _CLEARANCE
        subscripts = [text for text, style in label.runs if style == "sub"]
        self.name: Hashable = (*label.runs[:1], *subscripts, colour)
        """Without the value that may follow, which changes at each frame."""
        self._sprite: tuple[float, Sprite] | None = None

    def on(self, paper: str) -> "Lettering":
        """On a patch of that colour, so that it can be read over a solid."""
        return lettering(self.label, self.colour, self.size, bool(self._ring), paper)

    def paint(self, painter: QPainter, raster: Raster | None, x: float, y: float) -> None:
        if raster is None:
            self._draw(painter, x, y)
            return
        if self._sprite is None or self._sprite[0] != raster.scale:
            across, down = self.half_width, self.half_height
            upright = Raster(raster.scale, 0, 0)
            sprite = upright.record((-across, -down, across, down), self._draw)
            self._sprite = raster.scale, sprite
        raster.stamp(painter, self._sprite[1], x, y)

    def _draw(self, painter: QPainter, x: float = 0.0, y: float = 0.0) -> None:
        if self.paper:
            across, down = self.half_width, self.half_height
            corner = across if self._ring else 2 * _CLEARANCE
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(faded(self.paper, 0.85))
            painter.drawRoundedRect(
                QRectF(x - across, y - down, 2 * across, 2 * down), corner, corner
            )
        painter.setPen(pen(self.colour, _RING_WIDTH))
        if self._ring:
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(QPointF(x, y), self._ring, self._ring)
        self.label.draw(painter, x + self._start[0], y + self._start[1], self.size)


@lru_cache(maxsize=400)
def lettering(
    label: Label, colour: str, size: int, is_ringed: bool = False, paper: str = ""
) -> Lettering:
    return Lettering(label, colour, size, is_ringed, paper)


class Caption(NamedTuple):
    text: Lettering
    anchor: Point
    gap: float
    """The least distance from its anchor."""
    rank: Rank
    owners: Highlight = NOBODY
    """To highlight one of these is to ask for it."""
    spare_anchors: Sequence[Point] = ()
    way: tuple[float, float] | None = None
    """From its anchor, where it belongs if there is room: ahead of an arrow, say."""
