"""The faces of a piece that the eye sees, in pixels, each with its shading."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QLinearGradient,
    QPainterPath,
    QPen,
    QRadialGradient,
    QTransform,
)

from chasles.arrays import Array
from chasles_app.render.geometry import UNSEEN, Point
from chasles_app.render.solid.hiding import Slice
from chasles_app.render.solid.outline import Outline, Wall
from chasles_app.render.solid.pieces import Piece
from chasles_app.widgets.theme import blend

# Toward the lamp, which is above the viewer's left shoulder. The screen's y runs down.
_LAMP = (-0.36, -0.56, 0.746)
_SHADES = 48
_GLOW = "#ffc400"
# A wall whose shades differ by no more is painted in one.
_EVEN = 3


class Paint:
    """One colour, in every light."""

    def __init__(self, colour: str, paper: str, strength: float, is_lit: bool = False) -> None:
        colour = blend("#fff", colour, 0.25).name() if is_lit else colour

        def toned(other: str, share: float) -> QColor:
            return blend(blend(other, colour, share).name(), paper, strength)

        lights = (index / _SHADES for index in range(_SHADES + 1))
        self.shades = [
            toned("#10141c", 0.62 * (0.72 - light)) if light < 0.72 else toned("#fff", light - 0.72)
            for light in lights
        ]
        self.brushes = [QBrush(shade) for shade in self.shades]
        self.edge = QPen(QColor(_GLOW), 2.2) if is_lit else QPen(toned("#10141c", 0.62), 1.0)
        self.edge.setJoinStyle(Qt.PenJoinStyle.RoundJoin)


paint_of = lru_cache(maxsize=100)(Paint)


class Face(NamedTuple):
    shape: QPainterPath
    brush: QBrush | QLinearGradient | QRadialGradient


def _shade(light: float) -> int:
    """From the cosine to the lamp. What is turned away still gets the room's light."""
    return round(_SHADES * math.pow(max((light + 0.35) / 1.35, 0.0), 1.25))


def _light(way: Point) -> float:
    return way[0] * _LAMP[0] + way[1] * _LAMP[1] + way[2] * _LAMP[2]


def faces_of(
    piece: Piece, part: Slice, start: Point, axes: list[Point], scale: float, paint: Paint
) -> Iterator[Face]:
    """In the order to paint them. `start` is in pixels, and `axes` are unit vectors there."""
    outline, (u, v, w) = piece.outline, axes
    if outline is None:
        yield _ball(start, scale * piece.scale[0], paint)
        return

    def section(share: float) -> QTransform:
        across = scale * piece.scale[0] * (1 + (piece.taper[0] - 1) * share)
        up = scale * piece.scale[1] * (1 + (piece.taper[1] - 1) * share)
        along = scale * piece.length * share
        x, y = start[0] + along * w[0], start[1] + along * w[1]
        return QTransform(across * u[0], across * u[1], up * v[0], up * v[1], x, y)

    low, high = section(part.low), section(part.high)
    eye, is_tapered = complex(u[2], v[2]), piece.taper != (1.0, 1.0)
    if abs(eye) > UNSEEN or is_tapered:
        lamp = complex(_light(u), -_light(v))
        lean = _slopes(piece, outline) * w[2] if is_tapered else 0.0
        for wall in outline.walls(eye or 1e-9, lean):
            if wall.is_inner == part.is_lining and (wall.is_inner or not piece.is_cut_away):
                shape = low.map(wall.forward)
                shape.connectPath(high.map(wall.backward))
                shape.closeSubpath()
                yield Face(shape, _wall_brush(wall, lamp, low, w, paint))
    is_end = part.high == 1 if w[2] > 0 else part.low == 0
    if abs(w[2]) > UNSEEN and is_end and not part.is_lining:
        near, shade = (high, _shade(_light(w))) if w[2] > 0 else (low, _shade(-_light(w)))
        yield Face(near.map(outline.face), paint.brushes[shade])
        for pocket in outline.pockets:
            yield Face(near.map(pocket), paint.brushes[2 * shade // 3])


def _slopes(piece: Piece, outline: Outline) -> Array:
    """How fast each wall closes in along the piece."""
    across, up = (size * (1 - taper) for size, taper in zip(piece.scale, piece.taper, strict=True))
    points, normals = outline.points, outline.normals
    slopes: Array = across * points.real * normals.real + up * points.imag * normals.imag
    return slopes / piece.length


def _wall_brush(
    wall: Wall, lamp: complex, section: QTransform, axis: Point, paint: Paint
) -> QBrush | QLinearGradient:
    shades = [_shade((normal * lamp).real) for normal in wall.normals]
    length = math.hypot(axis[0], axis[1])
    if max(shades) - min(shades) <= _EVEN or length < UNSEEN:
        return paint.brushes[shades[len(shades) // 2]]
    # A wall has one shade all along the axis, so its gradient runs square to that.
    x, y = axis[1] / length, -axis[0] / length
    way = complex(section.m11() * x + section.m12() * y, -section.m21() * x - section.m22() * y)
    places = [(point * way).real for point in wall.points]
    first, span = places[0], places[-1] - places[0]
    if abs(span) < 2:
        return paint.brushes[shades[len(shades) // 2]]
    x0, y0 = section.dx() + first * x, section.dy() + first * y
    gradient = QLinearGradient(x0, y0, x0 + span * x, y0 + span * y)
    for place, shade in zip(places, shades, strict=True):
        gradient.setColorAt(min(max(round((place - first) / span, 2), 0), 1), paint.shades[shade])
    return gradient


def _ball(centre: Point, radius: float, paint: Paint) -> Face:
    x, y = centre[0], centre[1]
    path = QPainterPath()
    path.addEllipse(QPointF(x, y), radius, radius)
    gradient = QRadialGradient(x + _LAMP[0] * radius, y + _LAMP[1] * radius, 1.66 * radius)
    for place, light in ((0, 1.0), (0.35, 0.85), (0.7, 0.45), (1, -0.2)):
        gradient.setColorAt(place, paint.shades[_shade(light)])
    return Face(path, gradient)
