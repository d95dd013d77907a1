"""The bases of the bodies, and the joint variables marked as angles and lengths."""

import math
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from chasles.arrays import TURN, Array, apply, as_vector, cross, dot, norm, perpendiculars
from chasles.drawing.placements import Placements
from chasles.kinematics.contacts import contact_axes
from chasles.kinematics.poses import Poses
from chasles.model.joints import Freedom, Joint, Move
from chasles.model.mechanism import FRAME, Body, Mechanism
from chasles.model.motion_plane import motion_plane
from chasles_app.render.diagram.context import PaintContext
from chasles_app.render.diagram.framing import bounds
from chasles_app.render.diagram.lettering import Rank
from chasles_app.render.geometry import PARALLEL, Point, heading
from chasles_app.render.highlight import Highlight
from chasles_app.render.shapes import line, pen, polygon
from chasles_app.render.text import Label, subscripted, symbol

_EDGE_ON = 0.15
"""The cosine, between an axis and the line of sight, below which its angle cannot be read."""
_END_ON = 0.2
"""The sine, between a slide and the line of sight, below which its length cannot be read."""


# In symbol sizes.
_AXIS_LENGTH = 5.2
_ARC_RADIUS = 3.5
_LENGTH_OFFSET = 6.4
_CONTACT_AXIS = 4.0
_RAY = 1.3
"""In radii of its arc: the length of an angle's side."""


def draw_bases(painter: QPainter, context: PaintContext, marks: tuple[str, ...]) -> None:
    length, theme = _AXIS_LENGTH * (context.size / context.camera.scale), context.theme
    for body, label, owners, (start, tip) in _basis_arrows(context.mechanism, marks, length):
        a, b = context.placed(body, start), context.placed(body, tip)
        if math.dist(a[:2], b[:2]) > context.size:
            colour = theme.body(body)
            context.arrow(painter, a, b, colour if body else theme.muted, 1.0)
            context.caption(label, b, 2, colour, -1, Rank.AXIS, owners, heading(a, b))


def basis_bounds(
    mechanism: Mechanism, marks: tuple[str, ...], seen: Placements, size: float
) -> list[Array]:
    """Over a motion. `size` is a symbol's, in metres."""
    arrows = _basis_arrows(mechanism, marks, _AXIS_LENGTH * size)
    tips = [seen.to_frame(body, np.array(ends[1])) for body, _, _, ends in arrows]
    return [bounds(np.array(tips), 0.3 * size)]


def mark_bounds(
    mechanism: Mechanism, marks: tuple[str, ...], seen: Placements, size: float
) -> list[Array]:
    """As `basis_bounds`, for the marks of variables."""
    boxes = []
    for name in marks:
        joint = mechanism.joint_of(name)
        freedom = mechanism.freedoms[mechanism.variable_index[name]]
        first, second = (
            seen.to_frame(*end) for end in zip(joint.bodies, joint.points, strict=True)
        )
        axis = seen.rotation(joint.bodies[0]) @ np.array(freedom.axis)
        if freedom.move is Move.TURN and (np.abs(axis[:, 2]) >= _EDGE_ON).any():
            spans = np.sqrt(np.maximum(1 - axis[:, :2] ** 2, 0))  # of a circle round that axis
            boxes.append(bounds(second, spans * _RAY * _ARC_RADIUS * size))
        elif freedom.move is Move.SLIDE:
            dx, dy = axis[:, 0], -axis[:, 1]
            length = np.hypot(dx, dy)
            way = np.where((dy < 0) | ((dy == 0) & (dx < 0)), 1, -1) * (length >= _END_ON)
            side = np.column_stack([dy, dx, 0 * dx]) * (way / np.maximum(length, _END_ON))[:, None]
            ends = np.array([first, first + axis * dot(second - first, axis)[:, None]])
            boxes.append(bounds(ends + side * _LENGTH_OFFSET * size, 0.7 * size))
    return boxes


def contact_bounds(poses: Poses, seen: Placements, size: float) -> list[Array]:
    """`seen` has the same samples as the poses."""
    tips = []
    for index, contact in poses.mechanism.contacts.items():
        _, point, tangent, normal = contact_axes(poses, index)
        reach = _CONTACT_AXIS * size
        tips += [point + reach * tangent, point + (reach + contact.radius) * normal]
    places = apply(seen.rotation(FRAME), np.array(tips)) + seen.to_frame(FRAME)
    return [bounds(places, 0.3 * size)]


@lru_cache(maxsize=4)
def _basis_arrows(
    mechanism: Mechanism, marks: tuple[str, ...], length: float
) -> list[tuple[int, Label, Highlight, tuple[Point, Point]]]:
    """Each arrow's body, name and owner, and its two ends in that body."""
    bodies, planar = set(mechanism.bodies), motion_plane(mechanism) is not None
    if len(bodies) > 4 or not planar:  # more would hide the mechanism
        bodies = {FRAME, *(body for name in marks for body in mechanism.joint_of(name).bodies)}
    arrows: list[tuple[int, Label, Highlight, tuple[Point, Point]]] = []
    for body in sorted(bodies):
        origin, arm = _origin_and_arm(mechanism.bodies[body])
        for index in range(3) if body == FRAME or planar else [int(np.argmax(np.abs(arm)))]:
            # An axis that runs along the body's own bar shows beyond its end.
            on_bar = body != FRAME and arm[index] > PARALLEL * norm(arm) > 0
            start = origin + arm if on_bar else origin
            tip = start + np.eye(3)[index] * length * (0.75 if on_bar else 1)
            label, owner = subscripted("xyz"[index], str(body)), Highlight(frozenset([body]))
            arrows.append((body, label, owner, (start.tolist(), tip.tolist())))
    return arrows


def _origin_and_arm(body: Body) -> tuple[Array, Array]:
    """The body's point that is nearest to its origin, and the way from it to the furthest."""
    points = np.array(list(body.points.values()))
    origin = points[np.argmin(norm(points))]
    return origin, points[np.argmax(norm(points - origin))] - origin


def draw_marks(painter: QPainter, context: PaintContext, marks: tuple[str, ...]) -> None:
    for name in marks:
        joint = context.mechanism.joint_of(name)
        index = context.mechanism.variable_index[name]
        freedom = context.mechanism.freedoms[index]
        value = float(np.asarray(context.poses.variable(index).value).flat[0])
        if freedom.move is Move.SLIDE:
            _length(painter, context, joint, freedom, value)
        elif freedom.move is Move.TURN:
            _angle(painter, context, joint, freedom, value)


def angle_plane(
    context: PaintContext, joint: Joint, freedom: Freedom, *, along_arm: bool = False
) -> tuple[Array, Array, Array, float]:
    """In the camera's basis: a pivot's centre, the directions of 0° and 90°, and a radius.

    Zero is the basis vector that the second body's arm lies along, or else the arm itself.
    """
    first, second = joint.bodies
    quarters, arm = _quarters(context.mechanism, freedom.variable, along_arm)
    across, normal = quarters @ context.seen.rotation(first)[0].T
    centre = context.seen.to_frame(second, joint.points[1])[0]
    return centre, across, normal, arm or _ARC_RADIUS * context.size / context.camera.scale


@lru_cache(maxsize=8)
def _quarters(mechanism: Mechanism, variable: str, along_arm: bool) -> tuple[Array, float]:
    joint = mechanism.joint_of(variable)
    freedom = mechanism.freedoms[mechanism.variable_index[variable]]
    axis = np.array(freedom.axis)
    points = np.array(list(mechanism.bodies[joint.bodies[1]].points.values())) - joint.points[1]
    points -= np.outer(points @ axis, axis)
    arm = points[np.argmax(norm(points))]
    u, v = map(np.array, perpendiculars(freedom.axis))
    zero = v if abs(arm @ v) > abs(arm @ u) and not joint.turn else u
    length = float(norm(arm)) if along_arm else 0.0
    if length:
        zero = joint._replace(turn=-joint.turn).to_second(as_vector(arm / length))
    return np.array([zero, cross(axis, zero)]), length


def _angle(
    painter: QPainter, context: PaintContext, joint: Joint, freedom: Freedom, value: float
) -> None:
    (first, second), theme = joint.bodies, context.theme
    radius = _ARC_RADIUS * context.size
    quarters = _quarters(context.mechanism, freedom.variable, False)[0]
    (ux, uy, _), (vx, vy, _) = (quarters @ context.seen.rotation(first)[0].T).tolist()
    if abs(ux * vy - uy * vx) < _EDGE_ON:
        return
    # The input is shown as its field shows it; other angles by the shorter way.
    whole = freedom.variable == context.mechanism.input.variable and not context.limited
    value = (
        (value * context.direction % TURN) * context.direction
        if whole
        else math.remainder(value, TURN)
    )
    steps = 2 * max(math.ceil(abs(value) * 2), 1)
    x, y, _ = hub = context.at(second, joint.points[1])

    def ray(angle: float, reach: float = radius) -> tuple[float, float]:
        cos, sin = reach * math.cos(angle), reach * math.sin(angle)
        return x + cos * ux + sin * vx, y - cos * uy - sin * vy

    arc = [ray(value * i / steps) for i in range(steps + 1)]
    tips = ray(0, _RAY * radius), ray(value, _RAY * radius)
    painter.setPen(pen(theme.muted, 1.0, (4, 3)))
    painter.drawLines([line(hub, tip) for tip in tips])
    colour = theme.body(second)
    painter.setPen(pen(colour, 1.0))
    painter.drawPolyline(polygon(arc))
    if abs(value) > 0.3:
        dx, dy = heading(arc[-2], arc[-1])
        context.arrow(painter, (arc[-1][0] - 12 * dx, arc[-1][1] - 12 * dy), arc[-1], colour, 0.8)
    context.labels.block_path(arc)
    context.labels.block_path([tips[0], hub, tips[1]], 0.6)
    middle = arc[len(arc) // 2]
    _name(context, freedom.variable, middle, heading(hub, middle), colour)


def _name(
    context: PaintContext, variable: str, anchor: Point, way: tuple[float, float], colour: str
) -> None:
    rank = Rank.INPUT if variable == context.mechanism.input.variable else Rank.MARK
    owners = _owners(context.mechanism, variable)
    context.caption(symbol(variable), anchor, 4, colour, 0, rank, owners, way)


@lru_cache(maxsize=16)
def _owners(mechanism: Mechanism, variable: str) -> Highlight:
    joint = mechanism.joint_of(variable)
    return Highlight(frozenset(joint.bodies), frozenset([mechanism.joints.index(joint)]))


def _length(
    painter: QPainter, context: PaintContext, joint: Joint, freedom: Freedom, value: float
) -> None:
    first, second = joint.bodies

    def along(distance: float) -> list[float]:
        ends = zip(joint.points[0], freedom.axis, strict=True)
        return context.placed(first, [start + distance * way for start, way in ends])

    a, b, ahead = along(0), along(value), along(100 / context.camera.scale)
    if math.dist(a[:2], ahead[:2]) < 100 * _END_ON:
        return
    (dx, dy), offset = heading(a, ahead), _LENGTH_OFFSET * context.size
    side = (dy, -dx) if dy < 0 or (dy == 0 and dx < 0) else (-dy, dx)

    def beside(point: list[float], distance: float) -> tuple[float, float]:
        return point[0] + side[0] * distance, point[1] + side[1] * distance

    painter.setPen(pen(context.theme.muted, 0.8, (5, 4)))
    for end in (a, b):
        near, far = beside(end, 1.4 * context.size), beside(end, offset + 5)
        painter.drawLine(line(near, far))
        context.labels.block_line(near, far, 0.6)
    colour, (tail, tip) = context.theme.body(second), (beside(p, offset) for p in (a, b))
    context.arrow(painter, tail, tip, colour, 1.0)
    middle = (tail[0] + tip[0]) / 2, (tail[1] + tip[1]) / 2
    _name(context, freedom.variable, middle, side, colour)


def draw_contacts(painter: QPainter, context: PaintContext) -> None:
    """The contact point with its basis (t, n)."""
    colour, reach = context.theme.arrows[0], _CONTACT_AXIS * context.size / context.camera.scale
    for index, contact in context.mechanism.contacts.items():
        _, point, tangent, normal = contact_axes(context.poses, index)
        owners = Highlight(frozenset(context.mechanism.joints[index].bodies), frozenset([index]))
        spot = context.at(FRAME, point[0])
        for name, way, length in (("t", tangent, reach), ("n", normal, reach + contact.radius)):
            tip = context.at(FRAME, point[0] + length * way[0])
            if math.dist(spot[:2], tip[:2]) > context.size:
                context.arrow(painter, spot, tip, colour, 1.0)
                ahead = heading(spot, tip)
                context.caption(symbol(name), tip, 2, colour, -1, Rank.MARK, owners, ahead)
        painter.setPen(pen(context.theme.ink, 5))
        painter.drawPoint(QPointF(spot[0], spot[1]))
        context.labels.block_line(spot, spot, 2.5)
        label = symbol(contact.point_name)
        context.caption(label, spot, 4, context.theme.ink, 0, Rank.POINT, owners)
