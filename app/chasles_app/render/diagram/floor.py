"""A round patch of grid under a mechanism, which tells near from far."""

import math

import numpy as np
from PySide6.QtCore import QLineF
from PySide6.QtGui import QPainter

from chasles.arrays import Array, round_below
from chasles.model.mechanism import FRAME, Mechanism
from chasles.model.motion_plane import motion_plane
from chasles_app.render.diagram.camera import Camera
from chasles_app.render.diagram.context import PaintContext
from chasles_app.render.geometry import PARALLEL
from chasles_app.render.shapes import pen


def upright_basis(mechanism: Mechanism) -> Array:
    """Its rows are two level directions, then up. That is z, unless the file clearly means y."""
    gravity, plane = np.array(mechanism.gravity), motion_plane(mechanism)
    if gravity.any():
        is_y = -gravity[1] > PARALLEL * np.linalg.norm(gravity)
    else:
        is_y = plane is not None and plane.normal == 2
    return np.array([[1.0, 0, 0], [0, 0, -1], [0, 1, 0]]) if is_y else np.eye(3)


class Floor:
    def __init__(self, places: Array, upright: Array) -> None:
        """Under these points of the frame's basis."""
        rows = upright @ places.T  # which numpy reduces ten times as fast as columns
        low, high = np.fmin.reduce(rows, axis=1), np.fmax.reduce(rows, axis=1)
        middle = (low + high)[:2] / 2
        # Within the mechanism's own spread, so that a view fitted to that holds the floor too.
        radius = float(max((high - low)[:2].mean() / 2, 0.2 * (high - low)[2])) or 1.0
        step = round_below(radius / 2.5)
        ends = []
        for axis in (0, 1):
            first, last = ((middle[axis] + side * radius) / step for side in (-1, 1))
            for place in step * np.arange(math.ceil(first), math.floor(last) + 1):
                half = math.sqrt(max(radius**2 - (place - middle[axis]) ** 2, 0))
                for other in (middle[1 - axis] - half, middle[1 - axis] + half):
                    ends.append((other, place, low[2]) if axis else (place, other, low[2]))
        self.ends: Array = np.array(ends) @ upright
        """Of each line, in turn."""
        self._lines: tuple[Camera, list[QLineF]] | None = None

    def paint(self, painter: QPainter, context: PaintContext) -> None:
        camera, seen, theme = context.camera, context.seen, context.theme
        if self._lines is None or self._lines[0] is not camera or camera.carrier != FRAME:
            ends = camera.pixels(self.ends @ seen.rotation(FRAME)[0].T + seen.to_frame(FRAME)[0])
            self._lines = camera, [QLineF(*line) for line in ends[:, :2].reshape(-1, 4).tolist()]
        painter.setPen(pen(theme.grid, 1.0))
        painter.drawLines(self._lines[1])
