"""Paints a sketch's wheels, springs, forces and motors, where the diagram does not."""

from collections.abc import Collection

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from chasles.editor.elements import Arrow, Coil, Disc, Element, MotorMark
from chasles.errors import Place
from chasles_app.editor.painting import pixel
from chasles_app.render.diagram.camera import Camera
from chasles_app.render.diagram.springs import draw_spring
from chasles_app.render.geometry import FAR_PIXELS
from chasles_app.render.shapes import draw_arrow, line, pen
from chasles_app.widgets.theme import Theme, faded

_ARROW_PX = 64
_BADGE_PX = 10
_BADGE_OFFSET_PX = -32 - 12j


def arrow_tip(arrow: Arrow, camera: Camera) -> complex:
    return arrow.start + arrow.direction * _ARROW_PX / camera.scale


def motor_badge(motor: MotorMark, camera: Camera) -> complex:
    return motor.centre + _BADGE_OFFSET_PX / camera.scale


def _circle(painter: QPainter, camera: Camera, centre: complex, radius_px: float) -> None:
    if radius_px < FAR_PIXELS:
        painter.drawEllipse(QPointF(*pixel(camera, centre)[:2]), radius_px, radius_px)


def paint_glow(
    painter: QPainter, camera: Camera, theme: Theme, elements: list[Element], lit: Collection[Place]
) -> None:
    """Under those that are selected, or pointed at."""
    for element in (each for each in elements if each.place in lit):
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(faded(theme.accent, 0.14 if isinstance(element, Disc) else 0.3))
        if isinstance(element, Disc):
            _circle(painter, camera, element.centre, element.radius * camera.scale)
        elif isinstance(element, MotorMark):
            _circle(painter, camera, motor_badge(element, camera), _BADGE_PX + 5)
        else:
            end = element.end if isinstance(element, Coil) else arrow_tip(element, camera)
            painter.setPen(pen(faded(theme.accent, 0.22), 16))
            painter.drawLine(line(pixel(camera, element.start), pixel(camera, end)))


def paint_elements(
    painter: QPainter, camera: Camera, theme: Theme, elements: list[Element], *, has_diagram: bool
) -> None:
    for element in elements:
        painter.setBrush(Qt.BrushStyle.NoBrush)
        if isinstance(element, Arrow):
            ends = (pixel(camera, end) for end in (element.start, arrow_tip(element, camera)))
            draw_arrow(painter, next(ends), next(ends), theme.arrows[2], 2.4)
        elif isinstance(element, MotorMark):
            _paint_motor(painter, camera, theme, element)
        elif isinstance(element, Disc) and not has_diagram:
            painter.setPen(pen(theme.body(element.body), 1.6))
            _circle(painter, camera, element.centre, element.radius * camera.scale)
        elif isinstance(element, Coil) and not has_diagram:
            a, b = pixel(camera, element.start), pixel(camera, element.end)
            draw_spring(painter, a, b, camera.symbol_size, theme.muted, is_damper=element.is_damper)


def _paint_motor(painter: QPainter, camera: Camera, theme: Theme, motor: MotorMark) -> None:
    badge = motor_badge(motor, camera)
    x, y, _ = pixel(camera, badge)
    painter.save()
    painter.setPen(pen(theme.warning, 1.6))
    painter.drawLine(line(pixel(camera, (motor.centre + badge) / 2), (x, y)))
    painter.setBrush(QColor(theme.paper))
    _circle(painter, camera, badge, _BADGE_PX)
    font = painter.font()
    font.setBold(True)
    font.setPixelSize(11)
    painter.setFont(font)
    box = QRectF(x - _BADGE_PX, y - _BADGE_PX, 2 * _BADGE_PX, 2 * _BADGE_PX)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, "M")
    painter.restore()
