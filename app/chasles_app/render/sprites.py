"""Small pictures that stand in for strokes and letters, where a painter only sets pixels anyway."""

import math
from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QImage, QPaintEngine, QPainter

Box = tuple[float, float, float, float]
"""Left, top, right, bottom."""
_FINEST = 4.0
"""Pixels to a unit. Beyond that it is a poster, which is painted once."""


class Sprite(NamedTuple):
    image: QImage
    left: int
    top: int
    """In the device's pixels."""


class Raster(NamedTuple):
    """How a painter's units fall on its device's pixels. A sprite is copied pixel for pixel."""

    scale: float
    dx: float
    dy: float
    """Where the painter's origin is within a pixel."""

    @classmethod
    def of(cls, painter: QPainter) -> "Raster | None":
        """None for a painter that must be given vectors."""
        if painter.paintEngine().type() != QPaintEngine.Type.Raster:
            return None
        matrix = painter.deviceTransform()
        scale = matrix.m11()
        if matrix.isRotating() or not (math.isclose(scale, matrix.m22()) and 0 < scale <= _FINEST):
            return None
        return cls(scale, matrix.dx() % 1, matrix.dy() % 1)

    def record(self, box: Box, draw: Callable[[QPainter], object]) -> Sprite:
        """What `draw` paints within the box."""
        scale = self.scale
        left, top = math.floor(box[0] * scale) - 1, math.floor(box[1] * scale) - 1
        width, height = math.ceil(box[2] * scale) + 2 - left, math.ceil(box[3] * scale) + 2 - top
        image = QImage(max(width, 1), max(height, 1), QImage.Format.Format_ARGB32_Premultiplied)
        image.fill(Qt.GlobalColor.transparent)
        with QPainter(image) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate(self.dx - left, self.dy - top)
            painter.scale(scale, scale)
            draw(painter)
        image.setDevicePixelRatio(scale)
        return Sprite(image, left, top)

    def stamp(self, painter: QPainter, sprite: Sprite, x: float = 0.0, y: float = 0.0) -> None:
        """Moved by (x, y), to the nearest pixel."""
        scale, dx, dy = self
        if self == (1, 0, 0):
            painter.drawImage(sprite.left + round(x), sprite.top + round(y), sprite.image)
            return
        left, top = sprite.left + round(x * scale), sprite.top + round(y * scale)
        painter.drawImage(QPointF((left - dx) / scale, (top - dy) / scale), sprite.image)
