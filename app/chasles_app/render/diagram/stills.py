"""What stays still from one frame to the next is painted once, and then copied."""

from collections.abc import Callable, Hashable

from PySide6.QtGui import QPainter

from chasles_app.render.diagram.camera import Camera
from chasles_app.render.sprites import Box, Raster, Sprite


class Stills:
    def __init__(self) -> None:
        self._view: tuple[Camera, Raster | None] | None = None
        self._raster: Raster | None = None
        self._sprites: dict[Hashable, tuple[object, Sprite]] = {}

    def begin(self, painter: QPainter, camera: Camera) -> None:
        """A camera's first frame keeps nothing, since in a drag or a zoom it is also its last."""
        view = camera, Raster.of(painter)
        if view == self._view:
            self._raster = view[1]
        else:
            self._view, self._raster, self._sprites = view, None, {}

    @property
    def are_kept(self) -> bool:
        return self._raster is not None

    def copy(self, painter: QPainter, key: Hashable, version: object = None) -> bool:
        """Whether it was kept. Under one camera, a key has one picture for each `version`."""
        kept = self._sprites.get(key)
        if kept is None or self._raster is None or kept[0] != version:
            return False
        self._raster.stamp(painter, kept[1])
        return True

    def paint(
        self,
        painter: QPainter,
        key: Hashable,
        version: object,
        box: Box,
        draw: Callable[[QPainter], object],
    ) -> None:
        """And keeps what is drawn within the box, for `copy`."""
        if self._raster is None or self._view is None:
            draw(painter)
            return
        camera, (left, top, right, bottom) = self._view[0], box
        seen = max(left, 0), max(top, 0), min(right, camera.width), min(bottom, camera.height)
        self._sprites[key] = version, self._raster.record(seen, draw)
        self.copy(painter, key, version)
