"""Fits a camera to all that is drawn. Symbols keep their size in pixels, so it tries again."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from chasles.arrays import Array
from chasles_app.render.diagram.camera import Camera

# As shares of the room.
_FULL_ENOUGH = 0.95
_AFTER_A_CHANGE = 0.92
"""What is left lets a slider move on for a while under a camera that stays put."""
_TOO_EMPTY = 0.6
_LEAST_SCALE = 0.2
"""Of the scale that fits the bare points: in a tiny view, the symbols alone may fill the room."""
_TRIES = 6
_EDGE = 3.0
"""In pixels: how near the border a drawing may grow before the camera moves."""


def bounds(points: Array, pad: float | Array = 0.0) -> Array:
    """(2, 2): the lowest and highest x and y of (…, 2 or 3) points, widened by `pad`."""
    flat = points[..., :2]
    low, high = (flat - pad).reshape(-1, 2), (flat + pad).reshape(-1, 2)
    # One column at a time is ten times as fast. These reductions pass over NaN.
    return np.array(
        [
            [np.fmin.reduce(column, initial=np.inf) for column in low.T],
            [np.fmax.reduce(column, initial=-np.inf) for column in high.T],
        ]
    )


def union(boxes: list[Array]) -> Array:
    stack = np.array(boxes)
    return np.array([stack[:, 0].min(axis=0), stack[:, 1].max(axis=0)])


@dataclass(frozen=True)
class Framing:
    cloud: Array
    """The places that the mechanism goes to, in the camera's basis."""
    drawn: Callable[[Camera], Array]
    """The bounds of all that a camera would draw, over the whole motion."""
    corner: tuple[float, float]
    """The width and height of the scales, at the bottom left."""
    margin: float = 0.8
    """In sizes of the text, for the labels of the outermost points."""

    def fitted(self, camera: Camera, fill: float = 1.0) -> Camera:
        return self._refined(camera.fitted(self.cloud), fill)

    def kept_or_fitted(self, camera: Camera) -> Camera:
        """Stays put while the motion fits well enough, so that a change of size can be seen."""
        box = self.drawn(camera)
        share = self._room(camera, box)[0]
        if self._holds(camera, box) and share > _TOO_EMPTY:
            return camera
        if _TOO_EMPTY < share < 1 / _TOO_EMPTY:
            return self._refined(camera, _AFTER_A_CHANGE)
        return self.fitted(camera, _AFTER_A_CHANGE)

    def kept_or_widened(self, camera: Camera) -> Camera:
        """It never closes in, so the view holds still from one swing to a smaller one."""
        box = self.drawn(camera)
        if self._holds(camera, box):
            return camera
        if self._room(camera, box)[0] <= 1:
            return self._centred(camera, box)
        return self.fitted(camera, _AFTER_A_CHANGE)

    def centred(self, camera: Camera) -> Camera:
        return self._centred(camera, self.drawn(camera))

    def _refined(self, camera: Camera, fill: float) -> Camera:
        """By the secant method, on the drawing's width and height in pixels."""
        bare = np.maximum(np.ptp(bounds(self.cloud), axis=0), np.finfo(float).eps)
        least, slope = _LEAST_SCALE * camera.fitted(self.cloud).scale, bare
        box = self.drawn(camera)
        for _ in range(_TRIES):
            if _FULL_ENOUGH * fill <= self._room(camera, box)[0] <= fill:
                break
            size, aim = (box[1] - box[0]) * camera.scale, fill * (3 + _FULL_ENOUGH) / 4
            step = max(((aim * room - size) / slope).min() for room, _ in self._rooms(camera))
            scale = float(np.clip(camera.scale + step, least, 3 * camera.scale))
            if scale == camera.scale:
                break
            before, camera = camera, replace(camera, scale=scale, fitted_scale=scale)
            box = self.drawn(camera)
            growth = (box[1] - box[0]) * scale - size
            slope = np.maximum(growth / (scale - before.scale), 0.3 * bare)
            if np.abs(growth).max() < 1:  # it is all symbols
                break
        return self._centred(camera, box)

    def _rooms(self, camera: Camera) -> list[tuple[Array, float]]:
        """Above the scales, or beside them: the size of each, and the height of its middle."""
        margin, (width, height) = self.margin * camera.text_size, self.corner
        top = max(margin, camera.top + _EDGE)
        return [
            (
                np.maximum([camera.width - 2 * side, camera.height - top - bottom], 1.0),
                (top + camera.height - bottom) / 2,
            )
            for side, bottom in (
                (margin, max(margin, height + _EDGE)),
                (max(margin, width), margin),
            )
        ]

    def _room(self, camera: Camera, box: Array) -> tuple[float, float]:
        """The share that the box takes of the room that suits it, and that room's middle."""
        size = (box[1] - box[0]) * camera.scale
        return min((float((size / room).max()), middle) for room, middle in self._rooms(camera))

    def _centred(self, camera: Camera, box: Array) -> Camera:
        drop = (self._room(camera, box)[1] - camera.height / 2) / camera.scale
        return replace(camera, centre=box.mean(axis=0) + np.array([0, drop]))

    def _holds(self, camera: Camera, box: Array) -> bool:
        (left, bottom, _), (right, top, _) = camera.pixels(np.column_stack([box, (0, 0)])).tolist()
        return bool(
            left >= _EDGE
            and right <= camera.width - _EDGE
            and max(_EDGE, camera.top) <= top
            and bottom <= camera.height - _EDGE
            and (left >= self.corner[0] - _EDGE or bottom <= camera.height - self.corner[1])
        )
