"""The names of points, the numbers of bodies, and the scales in the corner."""

from functools import lru_cache

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QColor, QPainter

from chasles.arrays import round_below
from chasles.model.mechanism import Mechanism, per_mechanism
from chasles.model.units import LENGTH
from chasles_app.render.diagram.bobs import BOB_RADIUS, bobs_of
from chasles_app.render.diagram.camera import Camera
from chasles_app.render.diagram.context import PaintContext
from chasles_app.render.diagram.lettering import Caption, Lettering, Rank, lettering
from chasles_app.render.diagram.projection import Projection
from chasles_app.render.highlight import Highlight
from chasles_app.render.shapes import draw_arrow, pen
from chasles_app.render.text import Label, plain, symbol
from chasles_app.widgets.language import quantity

_SCALES_WIDTH = 170.0
_SCALE_TEXT = 12
_SCALE_ROW = 20


@per_mechanism
def point_owners(mechanism: Mechanism) -> dict[str, Highlight]:
    """The bodies that have each point, and the joints that are at it."""
    return {
        name: Highlight(
            frozenset(n for n, body in mechanism.bodies.items() if name in body.points),
            frozenset(i for i, joint in enumerate(mechanism.joints) if name in joint.point_names),
        )
        for name in mechanism.point_owners
    }


@lru_cache(maxsize=200)
def _badge(body: int, colour: str, size: int) -> tuple[Lettering, Highlight]:
    return lettering(plain(str(body), "bold"), colour, size, True), Highlight(frozenset([body]))


def draw_names(painter: QPainter, context: PaintContext, projection: Projection) -> None:
    mechanism, theme, schematic = context.mechanism, context.theme, projection.schematic
    named, bobs = projection.pixels[schematic.first_named :], bobs_of(mechanism)
    for (name, owners), point in zip(point_owners(mechanism).items(), named, strict=False):
        if name in schematic.hidden_points:
            continue
        gap = 0.95 * context.size
        if name in schematic.free_points:
            gap = 0.5 * context.size
            painter.setPen(Qt.PenStyle.NoPen)
            colour = theme.ink if context.is_on_solids else theme.body(mechanism.point_owners[name])
            painter.setBrush(QColor(colour))
            painter.drawEllipse(QPointF(point[0], point[1]), 0.72 * gap, 0.72 * gap)
            context.labels.block_line(point, point, 0.72 * gap)
        if name in bobs:
            gap = (BOB_RADIUS + 0.3) * context.size
        context.caption(symbol(name), point, gap, theme.ink, 0, Rank.POINT, owners)
    for body, point in zip(
        schematic.badges, projection.pixels[schematic.first_badge :], strict=True
    ):
        number, owners = _badge(body, theme.body(body), context.camera.text_size - 3)
        spares = projection.pixels[schematic.spare_badges[body]]
        context.captions.append(
            Caption(number, point, 0.5 * context.size, Rank.BODY, owners, spares)
        )


def scales_size(arrow_kinds: int) -> tuple[float, float]:
    """The corner that a camera leaves for them."""
    return _SCALES_WIDTH, 23.0 + _SCALE_ROW * arrow_kinds


def draw_scales(painter: QPainter, context: PaintContext) -> None:
    """Before the labels, which keep off them."""
    camera = context.camera
    rows = (_length_scale(camera, context.theme.muted), *context.scales)
    left, bottom = 14, camera.height - 15
    ends = [left + pixels + 7 + label.width(_SCALE_TEXT) for pixels, label, _ in rows]
    for row, end in enumerate(ends):
        context.labels.block((left + end) / 2, bottom - _SCALE_ROW * row, (end - left) / 2 + 4, 8)

    def draw(painter: QPainter) -> None:
        for row, (pixels, label, colour) in enumerate(rows):
            right, y = left + pixels, bottom - _SCALE_ROW * row
            if row:
                draw_arrow(painter, (left, y), (right, y), colour, 2.0)
            painter.setPen(pen(colour, 1))
            if not row:
                ticks = (QLineF(x, y - 3, x, y + 3) for x in (left, right))
                painter.drawLines([QLineF(left, y, right, y), *ticks])
            label.draw(painter, right + 7, y, _SCALE_TEXT)

    top = camera.height - scales_size(len(context.scales))[1] - 3
    if not context.stills.copy(painter, "scales", rows):
        context.stills.paint(painter, "scales", rows, (0, top, max(ends) + 3, camera.height), draw)


@lru_cache(maxsize=4)
def _length_scale(camera: Camera, colour: str) -> tuple[float, Label, str]:
    length = round_below(80 / camera.scale)
    return length * camera.scale, plain(quantity(length, LENGTH)), colour
