"""A schematic in a pose, through a camera: its parts in pixels, the furthest first."""

import math
from functools import lru_cache, partial
from itertools import pairwise

import numpy as np
from PySide6.QtGui import QPainter

from chasles.drawing.placements import Placements
from chasles.model.mechanism import FRAME
from chasles_app.render.diagram.camera import Camera
from chasles_app.render.diagram.footprint import Footprint, overhang
from chasles_app.render.diagram.labels import LabelPlacer
from chasles_app.render.diagram.parts import Part
from chasles_app.render.diagram.schematic import Schematic
from chasles_app.render.diagram.stills import Stills
from chasles_app.render.geometry import PARALLEL, Point, heading, nearest_on_segment
from chasles_app.render.shapes import ShapePainter, line, pen
from chasles_app.render.sprites import Box
from chasles_app.widgets.theme import Theme, blend

_FURTHEST_PIXEL = 1e7
_GRAB_DISTANCE = 12
_DEPTH_LEVELS = 10
Placed = tuple[Part, list[list[float]]]


@lru_cache(maxsize=400)
def _brush(
    colour: str, paper: str, size: float, halo: bool, ghost: bool, level: int | None
) -> ShapePainter:
    """What is far is thin and pale, and what is near is thick."""
    nearness = None if level is None else level / _DEPTH_LEVELS
    strength = 0.3 if ghost else 1.0 if nearness is None else min(0.62 + 0.8 * nearness, 1.0)
    weight = 1.0 if nearness is None else 0.8 + nearness
    return ShapePainter(
        blend(colour, paper, strength).name(), paper, size, halo=halo, weight=weight
    )


class Projection:
    def __init__(
        self,
        schematic: Schematic,
        camera: Camera,
        seen: Placements,
        depths: tuple[float, float] | None = None,
    ) -> None:
        """With the furthest and nearest `depths` of the motion, in pixels, strokes show theirs."""
        self.schematic, self.camera, self.depths = schematic, camera, depths
        self.size = round(schematic.size * camera.scale, 1)
        self._array = array = camera.pixels(schematic.placed(seen))
        visible = (
            np.abs(array).max() < _FURTHEST_PIXEL
        )  # else there is no pose here, or one far out of sight
        self.pixels: list[list[float]] = array.tolist() if visible else []
        self._footprint, pixels, spans = schematic.footprint, self.pixels, schematic.spans
        if not visible:
            spans = []
        elif schematic.plane and abs(seen.rotations[0, 0, 2, schematic.plane.normal]) > PARALLEL:
            spans = schematic.spans_by_layer
        else:
            keys = self._depth_keys()
            spans = [spans[index] for index in sorted(range(len(keys)), key=keys.__getitem__)]
        self.parts: list[Placed] = [(part, pixels[span]) for part, span in spans]

    def _depth_keys(self) -> list[tuple[float, int]]:
        depths, ahead = [point[2] for point in self.pixels], 1.5 * self.size
        keys: list[tuple[float, int]] = []
        joints: dict[int, float] = {}
        for part, span in self.schematic.spans:
            own = depths[span]
            if part.shape == "plate":
                keys.append((min(own), part.layer))
            elif part.joint < 0:
                keys.append((round(sum(own) / len(own)), part.layer))
            else:  # a symbol goes in front of the stems that end inside it
                keys.append((joints.setdefault(part.joint, round(sum(own) / len(own) + ahead)), 9))
        return keys

    def keep_only(self, parts: list[Part]) -> None:
        kept, schematic = {id(part) for part in parts}, self.schematic
        self.parts = [placed for placed in self.parts if id(placed[0]) in kept]
        spans = zip(schematic.parts, schematic.starts, strict=False)
        self._footprint = Footprint(parts, [start for part, start in spans if id(part) in kept])

    def paint(
        self, painter: QPainter, theme: Theme, *, ghost: bool = False, stills: Stills | None = None
    ) -> None:
        """`stills` keeps the parts of the body that the camera is fixed in."""
        schematic, size, carrier = self.schematic, self.size, self.camera.carrier
        halo = not ghost and not schematic.plane
        brushes: dict[tuple[int, int | None], ShapePainter] = {}
        for part, points in self.parts:
            still = stills if part.body == carrier and not part.shape.endswith("_edge") else None
            if still and still.copy(painter, id(part), schematic):
                continue
            body = part.body if part.colour is None else part.colour
            key = body, _level(points, self.depths) if self.depths else None
            if key not in brushes:
                brushes[key] = _brush(theme.body(body), theme.paper, size, halo, ghost, key[1])
            shape, radius = getattr(brushes[key], part.shape), part.radius * size
            if still:
                draw = partial(shape, points=points, radius=radius)
                still.paint(painter, id(part), schematic, self._box(part, points), draw)
            else:
                shape(painter, points, radius)

    def _box(self, part: Part, points: list[list[float]]) -> Box:
        (xs, ys, _), pad = zip(*points, strict=True), (overhang(part) + 0.4) * self.size
        return min(xs) - pad, min(ys) - pad, max(xs) + pad, max(ys) + pad

    def paint_highlight(
        self, painter: QPainter, theme: Theme, bodies: frozenset[int], joints: frozenset[int]
    ) -> None:
        for part, points in self.parts:
            if part.body in bodies or part.joint in joints:
                width = (1.3 + 2 * part.radius + (1 if part.joint in joints else 0)) * self.size
                colour = theme.body(part.body) if part.body in bodies else theme.accent
                painter.setPen(pen(blend(colour, theme.paper, 0.28), width))
                painter.drawLines([line(a, b) for a, b in _segments(part, points)])

    def pick(self, pointer: Point) -> tuple[int, float] | None:
        """The moving body under the pointer, and its depth there in pixels."""
        mechanism = self.schematic.mechanism
        driven = mechanism.input_joint.bodies if mechanism.input_joint else ()
        hits = []
        for part, points in self.parts:
            if part.body in (FRAME, self.camera.carrier):
                continue
            if part.shape in ("wheel_edge", "cone_edge", "pulley_edge"):
                continue  # its plate gives the true depth
            for a, b in _segments(part, points):
                distance, share = nearest_on_segment(pointer, a, b)
                distance = max(distance - part.radius * self.size, 0)
                if distance < _GRAB_DISTANCE:  # at a pin, the input's own body is the one meant
                    rank = distance - _GRAB_DISTANCE if part.body in driven else distance
                    hits.append((rank, part.body, a[2] + share * (b[2] - a[2])))
        return min(hits)[1:] if hits else None

    def keep_labels_off(self, labels: LabelPlacer) -> None:
        if not self.parts:
            return
        size = self.size
        labels.block_strokes(self._footprint.strokes(self._array, size + (self.depths is not None)))
        for part, points in self.parts:
            if part.shape == "ground":
                (x, y, _), (dx, dy) = points[0], heading(points[0], points[1], (0, 1))
                x, y = x + 0.35 * size * dx, y + 0.35 * size * dy
                ends = ((x - reach * size * dy, y + reach * size * dx) for reach in (-1.25, 1.8))
                labels.block_path(list(ends), 0.55 * size)
            elif part.shape == "finger":
                (x, y, _), (dx, dy) = points[0], heading(points[0], points[1], (0, -1))
                reach = 2.3 * part.radius * size
                labels.block_line((x, y), (x + reach * dx, y + reach * dy), 0.2 * size)
            elif part.shape.endswith("_edge"):
                _keep_off_edge(labels, part, points, size)


def _level(points: list[list[float]], depths: tuple[float, float]) -> int:
    far, near = depths
    share = ((points[0][2] + points[-1][2]) / 2 - far) / (near - far)
    return round(_DEPTH_LEVELS * min(max(share, 0), 1))


def _keep_off_edge(labels: LabelPlacer, part: Part, points: list[list[float]], size: float) -> None:
    """A wheel from the side: its diameter, the ticks at both ends, and a ring's bracket."""
    (x, y, _), (dx, dy) = points[0], heading(points[0], points[1])
    rim, is_ring = math.dist(points[0], points[2]), "ring" in part.shape
    hub = math.dist(points[0][:2], points[1][:2]) if part.shape == "ring_edge" else 0.0
    for way in (1, -1):
        outer = rim + 1.3 * size if is_ring else rim
        chain = [(0, rim), (0, outer), (hub, outer), (hub, 0)]
        path = [(x + u * dx - way * v * dy, y + u * dy + way * v * dx) for u, v in chain]
        labels.block_path(path[:2] if part.shape == "fixed_ring_edge" else path, 0.2 * size)
        labels.block_line(path[0], path[0], 1.15 * size)


def _segments(part: Part, points: list[list[float]]) -> list[tuple[list[float], list[float]]]:
    if part.shape.endswith("_edge"):  # along its radius, whichever way that has turned
        (x, y, depth), rim = points[0], math.dist(points[0], points[2])
        dx, dy = heading(points[0], points[1])
        shift = points[1][0] - x, points[1][1] - y
        x, y = (x + shift[0], y + shift[1]) if part.shape == "ring_edge" else (x, y)
        return [
            ([x + dy * rim, y - dx * rim, depth + rim], [x - dy * rim, y + dx * rim, depth + rim])
        ]
    if part.shape == "ticks":
        return list(zip(points[::2], points[1::2], strict=True))
    return list(pairwise(points)) or [(points[0], points[0])]
