"""A wheel on its circular track, unrolled and shown a stretch at a time, so that it stays still."""

import math

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from chasles.arrays import TURN, Array, round_below
from chasles.drawing.dragging import Handle, TrackGrab
from chasles.kinematics.contacts import contact_axes
from chasles.model.display import View
from chasles.model.mechanism import FRAME
from chasles.model.units import ANGLE
from chasles.results.curves import Curves
from chasles_app.render.diagram.camera import Camera
from chasles_app.render.diagram.context import block_arrow
from chasles_app.render.diagram.diagram import Diagram
from chasles_app.render.diagram.framing import Framing
from chasles_app.render.diagram.labels import LabelPlacer
from chasles_app.render.diagram.lettering import Caption, Rank, lettering
from chasles_app.render.geometry import Point, polar_point
from chasles_app.render.highlight import Highlight
from chasles_app.render.scene import Scene
from chasles_app.render.shapes import draw_arrow, draw_curve, line, pen, polygon
from chasles_app.render.text import plain, symbol
from chasles_app.widgets.language import quantity
from chasles_app.widgets.theme import Theme, blend

_STRETCH_IN_RADII = 22
# In pixels.
_AXIS_BEYOND = 26
_ANGLES_DROP = 50
_INSET = 8


class UnrolledDiagram(Diagram):
    def __init__(
        self,
        scene: Scene,
        curves: Curves,
        theme: Theme,
        value: float,
        view: View,
        *,
        has_scales: bool,
    ) -> None:
        super().__init__(scene, curves, theme, value, view, has_scales=has_scales)
        mechanism = scene.mechanism
        self.index, self.contact, self.track = next(
            (index, contact, contact.track)
            for index, contact in mechanism.contacts.items()
            if contact.track
        )
        self.joint = mechanism.joints[self.index]
        self.variables = [mechanism.variable_index[f.variable] for f in self.joint.freedoms]
        self._last_track: tuple[Camera, float, tuple[list[list[float]], Array]] | None = None
        self.lap = TURN * self.track.radius
        self.stretch = self.lap / math.ceil(self.lap / (_STRETCH_IN_RADII * self.contact.radius))

    def basis(self, orbit: tuple[float, float]) -> Array:
        return np.eye(3)

    @property
    def _carrier(self) -> int:
        return FRAME

    def cloud(self, camera: Camera) -> Array:
        heights, radius = self.track.outline.imag, self.contact.radius
        top = heights.max() + 2 * radius
        return np.array([[-radius, heights.min(), 0], [self.stretch + 2 * radius, top, 0]])

    def framing(self, camera: Camera) -> Framing:
        cloud = self.cloud(camera)
        # In pixels: the contact's axes, and the angles under the track.
        beyond = np.array([[-4, -_ANGLES_DROP - 8], [_AXIS_BEYOND, _AXIS_BEYOND]])
        return Framing(cloud, lambda camera: cloud[:, :2] + beyond / camera.scale, (0.0, 0.0))

    def _wheel(self, value: float) -> tuple[float, float, float, float, float]:
        """Where the stretch starts, then the wheel's place on it, height, spin and slope."""
        poses = self.curves.poses_at(value)
        along, lift, spin = (poses.variable(index).value for index in self.variables)
        start, place = divmod(float(np.nan_to_num(along[0])) * self.track.radius, self.stretch)
        slope = contact_axes(poses, self.index)[0]
        return start * self.stretch, place, float(lift[0]), float(spin[0]), float(slope[0])

    def paint(
        self, painter: QPainter, camera: Camera, value: float, highlight: Highlight | None = None
    ) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        start, place, lift, spin, slope = self._wheel(value)
        if math.isnan(lift):
            return
        labels = self._labels(painter, camera, value, highlight)
        self._paint_track(painter, camera, start, labels)
        theme, size = self.theme, camera.text_size
        colour, radius = theme.body(self.joint.bodies[1]), self.contact.radius * camera.scale
        x, y, _ = camera.pixels(np.array([place, lift, 0])).tolist()

        painter.setPen(pen(colour, 2.2))
        painter.setBrush(
            blend(colour, theme.paper, 0.3 if highlight and highlight.bodies else 0.12)
        )
        painter.drawEllipse(QPointF(x, y), radius, radius)
        painter.drawLines(
            [line((x, y), polar_point((x, y), spin + k * TURN / 3, radius)) for k in range(3)]
        )
        painter.setPen(pen(colour, 6))
        painter.drawPoint(QPointF(*polar_point((x, y), spin, 0.8 * radius)))
        spot, reach = polar_point((x, y), slope - math.pi / 2, radius), 2 * radius + _AXIS_BEYOND
        painter.setPen(pen(theme.muted, 1, (4, 3)))
        level = polar_point(spot, 0, reach)
        painter.drawLine(line(spot, level))
        painter.setPen(pen(theme.ink, 1.0))
        arc = [polar_point(spot, slope * k / 4, reach - 14) for k in range(5)]
        painter.drawPolyline(polygon(arc))
        painter.setPen(pen(theme.ink, 5))
        painter.drawPoints([QPointF(*spot), QPointF(x, y)])
        labels.block_line((x, y), (x, y), radius + 1.5)
        labels.block_line(spot, spot, 2.5)
        labels.block_path([spot, level, *arc])
        names = [
            (self.joint.point_names[1], (x, y), radius + 2, theme.ink),
            (self.contact.point_name, spot, 6.0, theme.ink),
            ("gamma", arc[2], 3.0, theme.ink),
        ]
        for name, angle in (("t", slope), ("n", slope + math.pi / 2)):
            tip = polar_point(spot, angle, reach)
            draw_arrow(painter, spot, tip, theme.arrows[0], 1.4)
            block_arrow(labels, spot, tip, 1.4)
            names.append((name, tip, 2.0, theme.arrows[0]))
        captions = [
            Caption(lettering(symbol(name), ink, size), anchor, gap, Rank.ASKED)
            for name, anchor, gap, ink in names
        ]
        labels.write_all(painter, captions)

    def _outline(self, camera: Camera, start: float) -> tuple[list[list[float]], Array]:
        """In pixels, and as the strokes that labels keep off. It holds for a whole stretch."""
        if self._last_track and self._last_track[0] is camera and self._last_track[1] == start:
            return self._last_track[2]
        left, right = (camera.from_pixels(x, 0)[0] for x in (_INSET, camera.width - _INSET))
        places = np.linspace(left, right, max(round(camera.width / 4), 4))
        heights = np.interp(
            start + places, self.track.outline.real, self.track.outline.imag, period=self.lap
        )
        points = camera.pixels(np.column_stack([places, heights, 0 * places]))
        band = points[::3, :2] + (-2.5, 3.5)  # the middle of the hatching
        strokes = np.column_stack([band[:-1], band[1:], np.full(len(band) - 1, 6.0)])
        self._last_track = camera, start, (points.tolist(), strokes)
        return self._last_track[2]

    def _paint_track(
        self, painter: QPainter, camera: Camera, start: float, labels: LabelPlacer
    ) -> None:
        points, strokes = self._outline(camera, start)
        y = float(camera.pixels(np.array([0, self.track.outline.imag.min(), 0]))[1]) + _ANGLES_DROP
        labels.block_strokes(strokes)
        labels.block_line((0, y - 3), (camera.width, y - 3), 10)

        def draw(painter: QPainter) -> None:
            painter.setPen(pen(self.theme.muted, 1))
            painter.drawLines([line(p, (p[0] - 5, p[1] + 7)) for p in points[2::2]])
            self._paint_angles(painter, camera, start, y)
            draw_curve(painter, points, pen(self.theme.body(self.joint.bodies[0]), 2.2))

        if not self._stills.copy(painter, "track", start):
            box = 0, min(point[1] for point in points) - 2, camera.width, y + 10
            self._stills.paint(painter, "track", start, box, draw)

    def _paint_angles(self, painter: QPainter, camera: Camera, start: float, y: float) -> None:
        left, right = (camera.from_pixels(x, 0)[0] for x in (0, camera.width))
        step = round_below(math.degrees(130 / camera.scale / self.track.radius))
        first, last = (
            math.degrees((start + end) / self.track.radius) / step for end in (left, right)
        )
        for count in range(math.ceil(first), math.floor(last) + 1):
            x = camera.pixels(
                np.array([math.radians(count * step) * self.track.radius - start, 0, 0])
            )[0]
            if 20 < x < camera.width - 20:
                painter.drawLine(line((x, y - 13), (x, y - 9)))
                plain(quantity(math.radians(count * step % 360), ANGLE)).draw(
                    painter, x, y, 11, 0.5
                )

    def grab(self, camera: Camera, value: float, pointer: Point) -> Handle | None:
        start, place, lift, _, _ = self._wheel(value)
        x, y = camera.from_pixels(pointer[0], pointer[1])
        if not math.hypot(x - place, y - lift) < self.contact.radius + 8 / camera.scale:
            return None
        return TrackGrab(
            self.joint.bodies[1], self.variables[0], self.track.radius, start + place - x
        )
