"""Paints a state of the mechanism through a camera, on any painter."""

import math
from collections.abc import Hashable
from functools import cached_property
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QColor, QPainter

from chasles.arrays import Array, as_vector
from chasles.drawing.dragging import Grab
from chasles.drawing.stage import Placements, Stage
from chasles.model.mechanism import FRAME
from chasles.model.plane import plane_of
from chasles.model.units import LENGTH
from chasles.results.curves import next_branch
from chasles_app.canvas.camera import Camera
from chasles_app.canvas.geometry import Point, nearest_on_segment
from chasles_app.canvas.labels import Labels
from chasles_app.canvas.marks import draw_bases, draw_marks
from chasles_app.canvas.parts import Part
from chasles_app.canvas.rig import Rig
from chasles_app.canvas.shapes import Brush, line, pen
from chasles_app.canvas.sheet import Sheet
from chasles_app.language import quantity
from chasles_app.state import State
from chasles_app.text import plain, symbol
from chasles_app.theme import Theme, blend, faded

Placed = list[tuple[Part, list[list[float]]]]
_GRAB_DISTANCE = 12


class Diagram:
    def __init__(self, state: State, theme: Theme, value: float) -> None:
        self.state, self.theme = state, theme
        self.stage = Stage(state.run)
        other = next_branch(state.run, value) if state.display.ghost else None
        self.ghost = Stage(other) if other else None
        self.sides: dict[Hashable, int] = {}
        self._rigs: dict[Stage, Rig] = {}
        self._brushes: dict[tuple[int, bool, float], Brush] = {}

    def camera(self, width: float, height: float) -> Camera:
        plane = plane_of(self.state.mechanism)
        basis = np.eye(3)[[*plane.axes, plane.normal]] if plane else np.eye(3)
        camera = Camera(basis, FRAME, width, height)
        return camera.fitted(self.cloud(camera))

    def cloud(self, camera: Camera) -> Array:
        """Every place that a point goes to, in the camera's basis."""
        places = []
        for stage in filter(None, (self.stage, self.ghost)):
            seen = camera.seen(stage.placements)
            for body in stage.mechanism.bodies.values():
                places += [seen.to_frame(body.number, point) for point in body.points.values()]
        return np.concatenate(places)

    @cached_property
    def _crowding(self) -> float:
        """Many joints leave less room for each symbol."""
        return float(min(1.0, max((6 / len(self.state.mechanism.joints)) ** 0.4, 0.5)))

    def _rig(self, stage: Stage, camera: Camera) -> Rig:
        size = camera.symbol_size * self._crowding / camera.scale
        if stage not in self._rigs or self._rigs[stage].size != size:
            self._rigs[stage] = Rig(stage, size)
        return self._rigs[stage]

    def _place(
        self, rig: Rig, camera: Camera, seen: Placements
    ) -> tuple[Placed, list[list[float]]]:
        """The parts in painting order with their pixels, and the pixels of all the rig's points."""
        array = camera.pixels(rig.placed(seen))
        if not np.abs(array).max() < 1e7:  # no pose here, or one far out of sight
            return [], []
        pixels = array.tolist()
        placed = [
            (p, pixels[a:b]) for p, (a, b) in zip(rig.parts, pairwise(rig.starts), strict=True)
        ]
        if rig.plane and abs(seen.rotations[0, 0, 2, rig.plane.normal]) > 0.999:
            return sorted(placed, key=lambda item: item[0].layer), pixels
        depths: dict[int, float] = {}

        def order(item: tuple[Part, list[list[float]]]) -> tuple[float, int]:
            part, points = item
            depth = sum(point[2] for point in points) / len(points)
            if part.joint >= 0:  # in front of the stems that end inside it
                return round(
                    depths.setdefault(part.joint, depth + 1.5 * rig.size * camera.scale)
                ), 9
            return (
                min(point[2] for point in points) if part.shape == "plate" else round(depth)
            ), part.layer

        return sorted(placed, key=order), pixels

    def _brush(self, body: int, ghost: bool, size: float) -> Brush:
        if (body, ghost, size) not in self._brushes:
            colour, paper = self.theme.body(body), self.theme.paper
            colour = blend(colour, paper, 0.3).name() if ghost else colour
            halo = not ghost and not plane_of(self.state.mechanism)
            self._brushes[body, ghost, size] = Brush(colour, paper, size, halo=halo)
        return self._brushes[body, ghost, size]

    def _draw_parts(self, painter: QPainter, placed: Placed, size: float, ghost: bool) -> None:
        for part, points in placed:
            brush = self._brush(part.body if part.colour is None else part.colour, ghost, size)
            getattr(brush, part.shape)(painter, points, part.radius * size)

    def paint(
        self, painter: QPainter, camera: Camera, value: float, lit: frozenset[int] = frozenset()
    ) -> None:
        """`lit` are the bodies to highlight."""
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        rig, hidden = self._rig(self.stage, camera), self.state.hidden
        poses = self.stage.at(value)
        seen, size = camera.seen(Placements.of(poses)), round(rig.size * camera.scale, 1)
        placed, pixels = self._place(rig, camera, seen)
        if not placed:
            return
        if self.ghost:
            other = camera.seen(Placements.of(self.ghost.at(value)))
            self._draw_parts(
                painter, self._place(self._rig(self.ghost, camera), camera, other)[0], size, True
            )
        labels = Labels(camera.width, camera.height, self.sides)
        sheet = Sheet(self.state.run, poses, seen, camera, size, self.theme, labels)
        if "bases" not in hidden:
            draw_bases(painter, sheet, self.state.display.marks)
        if "marks" not in hidden:
            draw_marks(painter, sheet, self.state.display.marks)
        for part, points in placed:
            if part.body in lit:
                painter.setPen(
                    pen(
                        blend(self.theme.body(part.body), self.theme.paper, 0.25),
                        (1.3 + 2 * part.radius) * size,
                    )
                )
                painter.drawLines([line(a, b) for a, b in pairwise([points[0], *points])])
        self._draw_parts(painter, placed, size, False)
        if "labels" not in hidden or sheet.captions:
            _block(labels, placed, size)
        if "labels" not in hidden:
            self._draw_names(painter, sheet, rig, pixels)
        for caption in sheet.captions:
            labels.write(painter, *caption)
        if "scale" not in hidden:
            self._draw_scale(painter, camera)

    def _draw_names(
        self, painter: QPainter, sheet: Sheet, rig: Rig, pixels: list[list[float]]
    ) -> None:
        mechanism, theme, text = sheet.mechanism, self.theme, sheet.camera.text_size
        for name, point in zip(mechanism.point_owners, pixels[rig.first_named :], strict=False):
            free = name in rig.free_points
            if free:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(theme.body(mechanism.point_owners[name])))
                painter.drawEllipse(
                    QPointF(point[0], point[1]), 0.36 * sheet.size, 0.36 * sheet.size
                )
            sheet.labels.write(
                painter, symbol(name), point, sheet.size * (0.5 if free else 0.95), theme.ink, text
            )
        for body, point in zip(rig.badges, pixels[rig.first_badge :], strict=True):
            sheet.labels.badge(
                painter,
                plain(str(body), "bold"),
                point,
                0.9 * sheet.size,
                theme.body(body),
                text - 3,
            )

    def _draw_scale(self, painter: QPainter, camera: Camera) -> None:
        rough = 80 / camera.scale
        decade = 10.0 ** math.floor(math.log10(rough))
        length = next(f * decade for f in (5, 2, 1) if f * decade <= rough * 1.001)
        left, right, y = 14, 14 + length * camera.scale, camera.height - 15
        painter.setPen(pen(faded(self.theme.muted, 1), 1))
        painter.drawLines(
            [QLineF(left, y, right, y), *(QLineF(x, y - 3, x, y + 3) for x in (left, right))]
        )
        plain(quantity(length, LENGTH)).draw(painter, right + 7, y, 12)

    def grab(self, camera: Camera, value: float, pointer: Point) -> Grab | None:
        """The moving body under the pointer, held at the very point that is under it."""
        seen = camera.seen(Placements.of(self.stage.at(value)))
        rig = self._rig(self.stage, camera)
        driven = self.state.mechanism.joint_of(self.state.mechanism.drive.variable).bodies
        best: tuple[float, int, float] | None = None
        for part, points in self._place(rig, camera, seen)[0]:
            for a, b in pairwise([points[0], *points]) if part.body != camera.rider else ():
                distance, share = nearest_on_segment(pointer, a, b)
                distance = max(distance - part.radius * rig.size * camera.scale, 0)
                # At a pin, the input's own body is the one that was meant.
                rank = distance - 12 * (part.body in driven)
                if (
                    distance < _GRAB_DISTANCE
                    and part.body != FRAME
                    and (not best or rank < best[0])
                ):
                    best = rank, part.body, (a[2] + share * (b[2] - a[2])) / camera.scale
        if best is None:
            return None
        place = np.append(camera.from_pixels(pointer[0], pointer[1]), best[2])
        return Grab(best[1], as_vector(seen.to_body(best[1], place)[0]), camera.seen)


def _block(labels: Labels, placed: Placed, size: float) -> None:
    for part, points in placed:
        if part.shape in ("bar", "wire"):
            for a, b in pairwise(points):
                labels.block_line(a, b)
        elif part.shape == "ground":
            labels.block(points[0][0], points[0][1], 1.3 * size, 1.3 * size)
        elif part.shape == "slot":
            labels.block_line(*points)
        elif part.shape not in ("web", "plate"):
            xs, ys, reach = [p[0] for p in points], [p[1] for p in points], 0.7 * part.radius * size
            half_width, half_height = (max(xs) - min(xs)) / 2, (max(ys) - min(ys)) / 2
            labels.block(
                min(xs) + half_width, min(ys) + half_height, half_width + reach, half_height + reach
            )
