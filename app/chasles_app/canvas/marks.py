"""The bases of the bodies, and the joint variables marked as angles and lengths."""

import math
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from chasles.arrays import TURN, Array, as_vector, cross, norm, perpendiculars
from chasles.kinematics.contacts import touch
from chasles.model.joints import Freedom, Joint, Move
from chasles.model.mechanism import FRAME, Body
from chasles_app.canvas.geometry import heading
from chasles_app.canvas.shapes import draw_arrow, line, pen, polygon
from chasles_app.canvas.sheet import Sheet
from chasles_app.text import subscripted, symbol


def draw_bases(painter: QPainter, sheet: Sheet, marks: tuple[str, ...]) -> None:
    mechanism = sheet.mechanism
    bodies = set(mechanism.bodies)
    if len(bodies) > 4 or not sheet.plane:  # more would hide the mechanism
        bodies = {FRAME, *(body for name in marks for body in mechanism.joint_of(name).bodies)}
    length = 5.2 * sheet.size / sheet.camera.scale
    for number in sorted(bodies):
        body, colour = mechanism.bodies[number], sheet.theme.body(number)
        origin, arm = _origin_and_arm(body)
        shown = range(3) if number == FRAME or sheet.plane else [int(np.argmax(np.abs(arm)))]
        for index in shown:
            axis = np.eye(3)[index]
            # An axis that runs along the body's own bar shows beyond its end.
            on_bar = number != FRAME and arm @ axis > 0.999 * norm(arm) > 0
            start = origin + arm * on_bar
            a, b = (
                sheet.at(number, start),
                sheet.at(number, start + axis * length * (1 - 0.25 * on_bar)),
            )
            if math.dist(a[:2], b[:2]) > sheet.size:
                draw_arrow(painter, a, b, colour if number else sheet.theme.muted, 1.0)
                sheet.labels.block_line(a, b)
                sheet.caption(subscripted("xyz"[index], str(number)), b, 3, colour, -1)


def _origin_and_arm(body: Body) -> tuple[Array, Array]:
    """The body's point that is nearest to its origin, and the way from it to the furthest."""
    points = np.array(list(body.points.values()))
    origin = points[np.argmin(norm(points))]
    return origin, points[np.argmax(norm(points - origin))] - origin


def draw_marks(painter: QPainter, sheet: Sheet, marks: tuple[str, ...]) -> None:
    for name in marks:
        joint = sheet.mechanism.joint_of(name)
        index = sheet.mechanism.variable_index[name]
        freedom = sheet.mechanism.freedoms[index]
        value = float(np.ravel(sheet.poses.variable(index).value)[0])
        if freedom.move is Move.SLIDE:
            _length(painter, sheet, joint, freedom, value)
        elif freedom.move is Move.TURN:
            _angle(painter, sheet, joint, freedom, value)


def angle_plane(
    sheet: Sheet, joint: Joint, freedom: Freedom, *, along_arm: bool = False
) -> tuple[Array, Array, Array, float]:
    """In the camera's basis: a pivot's centre, the directions of 0° and 90°, and a radius.

    Zero is the basis vector that the second body's arm lies along, or else the arm itself.
    """
    first, second = joint.bodies
    axis, radius = np.array(freedom.axis), 3.5 * sheet.size / sheet.camera.scale
    points = np.array(list(sheet.mechanism.bodies[second].points.values())) - joint.points[1]
    points -= np.outer(points @ axis, axis)
    arm = points[np.argmax(norm(points))]
    u, v = map(np.array, perpendiculars(freedom.axis))
    zero = v if abs(arm @ v) > abs(arm @ u) and not joint.turn else u
    if along_arm and (length := float(norm(arm))):
        zero, radius = replace(joint, turn=-joint.turn).to_second(as_vector(arm / length)), length
    basis = sheet.seen.rotation(first)[0]
    return (
        sheet.seen.to_frame(second, joint.points[1])[0],
        basis @ zero,
        basis @ cross(axis, zero),
        radius,
    )


def _angle(painter: QPainter, sheet: Sheet, joint: Joint, freedom: Freedom, value: float) -> None:
    second, theme = joint.bodies[1], sheet.theme
    centre, across, normal, radius = angle_plane(sheet, joint, freedom)
    if abs(cross(across, normal)[2]) < 0.15:  # seen edge on
        return
    # The input is shown as its field shows it; other angles by the shorter way.
    whole = freedom.variable == sheet.mechanism.drive.variable and not sheet.limited
    value = (
        (value * sheet.direction % TURN) * sheet.direction if whole else math.remainder(value, TURN)
    )
    angles = np.linspace(0, value, max(int(abs(value) * 8), 2) + 1)[:, None]
    rays = np.cos(angles) * across + np.sin(angles) * normal
    arc = sheet.camera.pixels(centre + radius * rays).tolist()
    hub, *tips = sheet.camera.pixels(
        centre + 1.3 * radius * np.array([0 * across, rays[0], rays[-1]])
    ).tolist()
    painter.setPen(pen(theme.muted, 1.0, (4, 3)))
    painter.drawLines([line(hub, tip) for tip in tips])
    colour = theme.body(second)
    painter.setPen(pen(colour, 1.3))
    painter.drawPolyline(polygon(arc))
    if abs(value) > 0.3:
        dx, dy = heading(arc[-2], arc[-1])
        draw_arrow(painter, (arc[-1][0] - 12 * dx, arc[-1][1] - 12 * dy), arc[-1], colour, 0.8)
    for point in arc:
        sheet.labels.block(point[0], point[1], 1, 1)
    middle = arc[len(arc) // 2]
    dx, dy = heading(hub, middle)
    sheet.caption(symbol(freedom.variable), (middle[0] + 4 * dx, middle[1] + 4 * dy), 3, colour)


def _length(painter: QPainter, sheet: Sheet, joint: Joint, freedom: Freedom, value: float) -> None:
    first, second = joint.bodies
    start = np.array(joint.points[0])
    a, b = sheet.at(first, start), sheet.at(first, start + value * np.array(freedom.axis))
    ahead = sheet.at(first, as_vector(start + np.array(freedom.axis) * 100 / sheet.camera.scale))
    if math.dist(a[:2], ahead[:2]) < 20:  # seen end on
        return
    (dx, dy), offset = heading(a, ahead), 6.4 * sheet.size
    side = (dy, -dx) if dy < 0 or (dy == 0 and dx < 0) else (-dy, dx)

    def beside(point: list[float], distance: float) -> tuple[float, float]:
        return point[0] + side[0] * distance, point[1] + side[1] * distance

    painter.setPen(pen(sheet.theme.muted, 0.8, (5, 4)))
    painter.drawLines([line(beside(p, 1.4 * sheet.size), beside(p, offset + 5)) for p in (a, b)])
    colour, (tail, tip) = sheet.theme.body(second), (beside(p, offset) for p in (a, b))
    draw_arrow(painter, tail, tip, colour, 1.2)
    sheet.labels.block_line(tail, tip)
    middle = (tail[0] + tip[0]) / 2 + 4 * side[0], (tail[1] + tip[1]) / 2 + 4 * side[1]
    sheet.caption(symbol(freedom.variable), middle, 3, colour)


def draw_contacts(painter: QPainter, sheet: Sheet) -> None:
    """The contact point with its basis (t, n)."""
    for joint in sheet.mechanism.joints:
        if joint.contact:
            found, reach = touch(sheet.poses, joint), 4 * sheet.size / sheet.camera.scale
            spot = sheet.at(FRAME, found.point[0])
            for name, way in (("t", found.tangent), ("n", found.normal)):
                length = reach + joint.contact.radius * (name == "n")
                tip = sheet.at(FRAME, found.point[0] + length * way[0])
                if math.dist(spot[:2], tip[:2]) > sheet.size:
                    draw_arrow(painter, spot, tip, sheet.theme.arrows[0], 1.2)
                    sheet.labels.block_line(spot, tip)
                    sheet.caption(symbol(name), tip, 2, sheet.theme.arrows[0], -1)
            painter.setPen(pen(sheet.theme.ink, 5))
            painter.drawPoint(QPointF(spot[0], spot[1]))
            sheet.caption(symbol(joint.contact.point_name), spot, 4, sheet.theme.ink)
