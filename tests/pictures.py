"""Measures a painted diagram from its pixels, and not from what the diagram thinks it painted."""

from dataclasses import dataclass
from functools import cache
from unittest.mock import patch

import numpy as np
from PySide6.QtCore import QRect
from PySide6.QtGui import QImage, QPainter

from chasles_app.render.diagram.lettering import Lettering

# Of the green channel, on white: anything darker is a stroke, and not a tint or a shade.
STROKE = 190
_paint_label = Lettering.paint


def painted(width, height, draw, ratio=1):
    """The green channel, as (row, column)."""
    image = QImage(round(width * ratio), round(height * ratio), QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(ratio)
    image.fill(0xFFFFFFFF)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        draw(painter)
    return np.frombuffer(image.constBits(), np.uint8)[1::4].reshape(image.height(), -1).copy()


def rectangle(ink):
    rows, columns = np.flatnonzero(ink.any(axis=1)), np.flatnonzero(ink.any(axis=0))
    return QRect(columns[0], rows[0], columns[-1] - columns[0] + 1, rows[-1] - rows[0] + 1)


@cache
def _letters(text):
    alone = painted(400, 60, lambda painter: _paint_label(text, painter, None, 200, 30))
    return rectangle(alone < STROKE).translated(-200, -30)


@dataclass
class Picture:
    green: np.ndarray
    """Without the labels."""
    labels: list[tuple[str, QRect]]

    @classmethod
    def of(cls, diagram, camera, value, highlight=None):
        labels = []

        def record(text, painter, raster, x, y):
            labels.append((str(text.label), _letters(text).translated(round(x), round(y))))

        with patch.object(Lettering, "paint", record):
            green = painted(
                camera.width, camera.height, lambda p: diagram.paint(p, camera, value, highlight)
            )
        return cls(green, labels)

    @property
    def names(self):
        return {name for name, _ in self.labels}

    def faults(self, top=0):
        height, width = self.green.shape
        found = []
        for index, (name, box) in enumerate(self.labels):
            if not QRect(0, top, width, height - top).contains(box):
                found.append(f"{name} runs off")
            if (
                self.green[box.top() : box.bottom() + 1, box.left() : box.right() + 1] < STROKE
            ).any():
                found.append(f"{name} touches a stroke")
            wider = box.adjusted(-1, -1, 1, 1)
            found += [f"{name} touches {n}" for n, b in self.labels[:index] if wider.intersects(b)]
        edges = self.green[: top + 1], self.green[-1], self.green[:, 0], self.green[:, -1]
        if any((edge < 250).any() for edge in edges):
            found.append("the drawing runs off")
        return found
