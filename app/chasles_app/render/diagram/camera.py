"""From the frame's basis to pixels."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from chasles.arrays import Array, cross
from chasles.drawing.placements import Placements
from chasles.model.mechanism import FRAME

_THINNEST = 1e-3
"""As a share of its length: the width that is fitted for a motion seen edge on."""
_ZOOM_LIMITS = (0.05, 200.0)
_PLANES = {"xy": (0, 1), "xz": (0, 2), "yz": (1, 2)}
USUAL_ORBIT = (-1.0, 0.42)
"""The eye's azimuth from x, and its elevation."""


def view_basis(plane: str, orbit: tuple[float, float] = USUAL_ORBIT) -> Array:
    if plane in _PLANES:
        right, up = np.eye(3)[list(_PLANES[plane])]
    else:
        (sin, rise), (cos, level) = np.sin(orbit), np.cos(orbit)
        right, up = np.array([-sin, cos, 0]), np.array([-rise * cos, -rise * sin, level])
    return np.array([right, up, cross(right, up)])


@dataclass(frozen=True, eq=False)
class Camera:
    basis: Array
    """Its rows point right, up and toward the eye."""
    carrier: int = FRAME
    """The body that it is fixed in."""
    width: float = 100.0
    height: float = 100.0
    scale: float = 1.0
    """Pixels per metre."""
    centre: Array = field(default_factory=lambda: np.zeros(2))
    fitted_scale: float = 1.0
    top: float = 0.0
    """The height of a strip that controls float over, which the drawing and its labels avoid."""

    @cached_property
    def symbol_size(self) -> float:
        """In pixels: larger on a projector, and smaller as the mechanism is zoomed away."""
        size = min(max(min(self.width, self.height) / 52, 7.0), 14.0)
        return float(size * min(1.0, 1.5 * self.scale / self.fitted_scale) ** 0.5)

    @cached_property
    def text_size(self) -> int:
        return round(min(max(min(self.width, self.height) / 38, 13), 19))

    def seen(self, placements: Placements) -> Placements:
        """In the camera's basis, in metres."""
        if self.carrier != FRAME:
            placements = placements.seen_from(self.carrier)
        rotations, origins = self.basis @ placements.rotations, placements.origins @ self.basis.T
        return Placements(placements.rows, rotations, origins)

    def pixels(self, seen: Array) -> Array:
        pixels: Array = seen * self._to_pixels[0] + self._to_pixels[1]
        return pixels

    @cached_property
    def _to_pixels(self) -> tuple[Array, Array]:
        scale, (x, y) = self.scale, self.centre
        shift = self.width / 2 - x * scale, self.height / 2 + y * scale, 0
        return np.array([scale, -scale, scale]), np.array(shift)

    def from_pixels(self, x: float, y: float) -> Array:
        seen: Array = self.centre + np.array([x - self.width / 2, self.height / 2 - y]) / self.scale
        return seen

    def fitted(self, cloud: Array) -> "Camera":
        """Roughly, with a wide margin. `cloud` is in the camera's basis."""
        low, high = cloud[:, :2].min(axis=0), cloud[:, :2].max(axis=0)
        extent = np.maximum(high - low, _THINNEST * float(np.ptp(cloud, axis=0).max()) or 0.1)
        scale = float((self._room / extent).min())
        return replace(self, scale=scale, fitted_scale=scale, centre=(low + high) / 2)

    @property
    def _room(self) -> Array:
        """What is left once the symbols and labels have their margin."""
        size = np.array([self.width, self.height])
        room: Array = size - 2 * np.minimum(0.2 * size, 30 + 0.075 * size.min())
        return room

    def zoomed(self, factor: float, x: float, y: float) -> "Camera":
        low, high = (limit * self.fitted_scale for limit in _ZOOM_LIMITS)
        scale, pivot = min(max(self.scale * factor, low), high), self.from_pixels(x, y)
        return replace(self, scale=scale, centre=pivot + (self.centre - pivot) * self.scale / scale)

    def panned(self, dx: float, dy: float) -> "Camera":
        return replace(self, centre=self.centre - np.array([dx, -dy]) / self.scale)
