"""Paints each shape of part. Points are (x, y, depth) in pixels, and depth grows toward the eye."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPaintEngine, QPainter, QPen, QPolygonF

from chasles_app.render.geometry import FAR_PIXELS, Point, convex_hull, heading, turn
from chasles_app.widgets.theme import blend, faded

_END_ON = 0.985
_EDGE_ON = 0.35
_LONG_BAR = 60
_FACES = (
    ((0, 1, 3, 2), (4, 5, 7, 6)),
    ((0, 1, 5, 4), (2, 3, 7, 6)),
    ((0, 2, 6, 4), (1, 3, 7, 5)),
)


def pen(colour: QColor | str, width: float, dashes: tuple[float, ...] = ()) -> QPen:
    """Shared, so it must not be changed."""
    return _pen(colour if isinstance(colour, str) else colour.rgba(), width, dashes)


def flat_pen(colour: QColor | str, width: float) -> QPen:
    """Shared too. Qt draws a long line five times as fast with flat ends as with round ones."""
    return _flat_pen(colour if isinstance(colour, str) else colour.rgba(), width)


@lru_cache(maxsize=500)
def _flat_pen(colour: str | int, width: float) -> QPen:
    result = QPen(_pen(colour, width, ()))
    result.setCapStyle(Qt.PenCapStyle.FlatCap)
    return result


@lru_cache(maxsize=500)
def _pen(colour: str | int, width: float, dashes: tuple[float, ...]) -> QPen:
    ink = QColor(colour) if isinstance(colour, str) else QColor.fromRgba(colour)
    result = QPen(ink, width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap)
    result.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if dashes:
        result.setDashPattern(list(dashes))
        result.setCapStyle(Qt.PenCapStyle.FlatCap)
    return result


def polygon(points: Sequence[Point]) -> QPolygonF:
    return QPolygonF([QPointF(point[0], point[1]) for point in points])


def line(a: Point, b: Point) -> QLineF:
    return QLineF(a[0], a[1], b[0], b[1])


def draw_curve(painter: QPainter, points: Sequence[Point], stroke: QPen) -> None:
    """A gentle one. In pixels, Qt draws its pieces six times as fast as their joined line."""
    if painter.paintEngine().type() != QPaintEngine.Type.Raster:
        painter.setPen(stroke)
        painter.drawPolyline(polygon(points))
        return
    square = QPen(stroke)
    square.setCapStyle(Qt.PenCapStyle.SquareCap)
    painter.setPen(square)
    painter.drawLines([QLineF(a[0], a[1], b[0], b[1]) for a, b in pairwise(points)])


def head_length(width: float) -> float:
    return 5.5 + 2.4 * width


def draw_arrow(painter: QPainter, a: Point, b: Point, colour: QColor | str, width: float) -> None:
    length = math.dist(a[:2], b[:2])
    if not 1 < length < FAR_PIXELS:
        return
    (dx, dy), head = heading(a, b), min(head_length(width), 0.7 * length)
    neck = b[0] - dx * head, b[1] - dy * head
    painter.setPen(stroke := flat_pen(colour, width))
    painter.drawLine(QLineF(a[0], a[1], neck[0] + dx, neck[1] + dy))
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(stroke.brush())
    across, down = 0.36 * dy * head, -0.36 * dx * head
    barbs = QPointF(neck[0] + across, neck[1] + down), QPointF(neck[0] - across, neck[1] - down)
    painter.drawConvexPolygon([QPointF(b[0], b[1]), *barbs])


class ShapePainter:
    """Paints one body's parts. Each public method is a shape."""

    def __init__(
        self, colour: str, paper: str, size: float, *, halo: bool = False, weight: float = 1.0
    ) -> None:
        """`weight` thickens the bars, as for those that are near the eye."""
        self.size = size
        self.colour, self.paper = QColor(colour), QColor(paper)
        self.tint, self.wash = blend(colour, paper, 0.13), faded(colour, 0.12)
        self.thick, self.medium = pen(colour, 0.3 * size), pen(colour, 0.22 * size)
        self.thin = pen(colour, 0.12 * size)
        self.rod = pen(colour, 0.3 * weight * size)
        self.flat_rod = flat_pen(colour, 0.3 * weight * size)
        self.halo = flat_pen(paper, (0.4 + 0.3 * weight) * size) if halo else None

    def bar(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        a, b = points
        dx, dy = b[0] - a[0], b[1] - a[1]
        length = math.hypot(dx, dy)
        if self.halo and length > self.size:  # shows which passes in front
            dx, dy = dx * 0.45 * self.size / length, dy * 0.45 * self.size / length
            painter.setPen(self.halo)
            painter.drawLine(QLineF(a[0] + dx, a[1] + dy, b[0] - dx, b[1] - dy))
        stroke = QLineF(a[0], a[1], b[0], b[1])
        painter.setPen(self.rod)
        if length > _LONG_BAR and painter.paintEngine().type() == QPaintEngine.Type.Raster:
            painter.drawPoints([stroke.p1(), stroke.p2()])  # its round ends
            painter.setPen(self.flat_rod)
        painter.drawLine(stroke)

    def wire(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        painter.setPen(self.medium)
        painter.drawPolyline(polygon(points))

    def ticks(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        painter.setPen(self.thin)
        painter.drawLines([line(a, b) for a, b in zip(points[::2], points[1::2], strict=True)])

    def web(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self.wash)
        painter.drawPolygon(polygon(points))

    def plate(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        painter.setPen(self.medium)
        painter.setBrush(self.wash)
        painter.drawPolygon(polygon(points))

    def solid(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        painter.setPen(self.medium)
        painter.setBrush(self.tint)
        painter.drawPolygon(polygon([points[index] for index in convex_hull(points)]))

    def box(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        painter.setBrush(self.tint)
        for pair in _FACES:
            face = max(
                ([points[i] for i in face] for face in pair), key=lambda f: f[0][2] + f[2][2]
            )
            if abs(turn(*face[:3])) > 1:
                painter.setPen(self.medium)
                painter.drawPolygon(polygon(face))
                if pair is _FACES[2]:
                    painter.setPen(self.thin)
                    painter.drawLines([line(face[0], face[2]), line(face[1], face[3])])

    def ball(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        painter.setPen(self.medium)
        painter.setBrush(self.paper)
        painter.drawEllipse(QPointF(*points[0][:2]), radius, radius)

    def dot(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self.colour)
        painter.drawEllipse(QPointF(*points[0][:2]), radius, radius)

    def _edge(self, painter: QPainter, points: Sequence[Point], half: Sequence[Point]) -> None:
        """The outline of a solid of revolution. `half` is a chain of (along its axis, outward).

        The points are its centre, another on its axis, and one on its rim.
        """
        if _facing(points[0], points[1]) < _EDGE_ON:
            _along(painter, points[0], points[1])
            painter.setPen(self.thick)
            for way in (1, -1):
                painter.drawPolyline(polygon([(x, way * y) for x, y in half]))
            painter.restore()

    def wheel_edge(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        rim, tick = math.dist(points[0], points[2]), 0.8 * self.size
        self._edge(painter, points, [(0, 0), (0, rim), (-tick, rim), (tick, rim)])

    def pulley_edge(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        rim, tick = math.dist(points[0], points[2]), 0.7 * self.size
        groove = [(-tick, rim + tick), (0, rim), (tick, rim + tick)]
        self._edge(painter, points, [(0, 0), (0, rim), *groove])

    def cone_edge(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        """Its second point is the apex, which its ticks point at."""
        apex, rim = (math.dist(points[0], point) for point in points[1:])
        dx, dy = (0.9 * self.size * part for part in heading((0, rim), (apex, 0)))
        self._edge(painter, points, [(0, 0), (0, rim), (-dx, rim - dy), (dx, rim + dy)])

    def _ring_teeth(self, points: Sequence[Point]) -> list[Point]:
        rim, tick = math.dist(points[0], points[2]), 0.8 * self.size
        return [(-tick, rim), (tick, rim), (0, rim), (0, rim + 1.3 * self.size)]

    def fixed_ring_edge(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        self._edge(painter, points, self._ring_teeth(points))

    def ring_edge(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        """A bracket, which meets the shaft at its second point."""
        teeth, hub = self._ring_teeth(points), math.dist(points[0][:2], points[1][:2])
        self._edge(painter, points, [*teeth, (hub, teeth[-1][1]), (hub, 0)])

    def weld(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        x, y = points[0][:2]
        painter.fillRect(QRectF(x - radius, y - radius, 2 * radius, 2 * radius), self.colour)

    def socket(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        (x, y) = points[0][:2]
        (dx, dy) = heading(points[0], points[1]) if len(points) > 1 else (1, 0)
        painter.setPen(self.medium)
        start = round(16 * (math.degrees(math.atan2(-dy, dx)) + 45))
        painter.drawArc(QRectF(x - radius, y - radius, 2 * radius, 2 * radius), start, 16 * 270)

    def finger(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        (x, y), (dx, dy) = points[0][:2], heading(points[0], points[1], (0, -1))
        painter.setPen(self.thick)
        painter.drawLine(
            QLineF(x + dx * radius, y + dy * radius, x + dx * 2.3 * radius, y + dy * 2.3 * radius)
        )

    def cylinder(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        far, near = sorted(points, key=lambda point: point[2])
        if (facing := _facing(far, near)) > _END_ON:
            self.ball(painter, [[(a + b) / 2 for a, b in zip(far, near, strict=True)]], radius)
            return
        length, rim = _along(painter, far, near), radius * facing
        painter.setBrush(self.paper)
        painter.setPen(self.medium)
        if rim < 0.5:
            painter.drawRect(QRectF(0, -radius, length, 2 * radius))
        else:
            painter.drawEllipse(QPointF(0, 0), rim, radius)
            painter.fillRect(QRectF(0, -radius, length, 2 * radius), self.paper)
            painter.drawLines([QLineF(0, y, length, y) for y in (-radius, radius)])
            painter.drawEllipse(QPointF(length, 0), rim, radius)
        painter.restore()

    def shaft(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        """With a cross-stroke at each end. Seen end on, a revolute joint is an empty circle."""
        if _facing(points[0], points[1]) <= _END_ON:
            length = _along(painter, points[0], points[1])
            painter.setPen(self.thick)
            painter.drawLine(QLineF(0, 0, length, 0))
            painter.drawLines([QLineF(x, -radius, x, radius) for x in (0, length)])
            painter.restore()

    def dotted_shaft(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        painter.setPen(self.thick)
        painter.drawLine(line(points[0], points[1]))
        if _facing(points[0], points[1]) > _END_ON:
            painter.setBrush(self.colour)
            painter.drawEllipse(line(points[0], points[1]).center(), 0.2 * radius, 0.2 * radius)

    def thread(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        if _facing(points[0], points[1]) > _END_ON:
            self.socket(painter, points[:1], radius)
            return
        length = _along(painter, points[0], points[1])
        wave = [(length * i / 24, radius * math.sin(i * math.pi / 4)) for i in range(25)]
        self.wire(painter, wave, radius)
        painter.restore()

    def slot(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        length = _along(painter, points[0], points[1])
        painter.setPen(self.medium)
        painter.setBrush(self.tint)
        painter.drawRoundedRect(
            QRectF(-radius, -radius, length + 2 * radius, 2 * radius), radius, radius
        )
        painter.restore()

    def ground(self, painter: QPainter, points: Sequence[Point], radius: float) -> None:
        a, size = points[0], self.size
        dx, dy = heading(a, points[1], (0, 1))
        _along(painter, a, (a[0] + dx, a[1] + dy))
        painter.setPen(self.medium)
        painter.drawLine(QLineF(0, -1.5 * size, 0, 1.5 * size))
        painter.setPen(self.thin)
        marks = (size * (0.6 * index - 1.5) for index in range(6))
        painter.drawLines([QLineF(0, y, 0.75 * size, y + 0.6 * size) for y in marks])
        painter.restore()


def _facing(a: Point, b: Point) -> float:
    """1 for a line that points at the eye, 0 for one seen from the side."""
    return abs(b[2] - a[2]) / (math.dist(a, b) or 1)


def _along(painter: QPainter, a: Point, b: Point) -> float:
    """Saves the painter and lays its x axis from a to b. Returns their distance."""
    painter.save()
    painter.translate(a[0], a[1])
    painter.rotate(math.degrees(math.atan2(b[1] - a[1], b[0] - a[0])))
    return math.dist(a[:2], b[:2])
