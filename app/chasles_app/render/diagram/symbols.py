"""Joint symbols after ISO 3952, built as small solids so that they are right from every side."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, product

import numpy as np

from chasles.arrays import Array, as_vector, cross, perpendiculars
from chasles.drawing.survey import Survey, profile_points
from chasles.model.joints import Joint
from chasles.model.mechanism import FRAME
from chasles_app.render.diagram.gears import wheel_parts
from chasles_app.render.diagram.parts import Layer, Part, Port
from chasles_app.render.geometry import UNSEEN

_CORNERS = np.array(list(product((-1.0, 1.0), repeat=3)))


@dataclass(frozen=True)
class JointHalf:
    """One body's side of a joint, in that body's basis."""

    body: int
    centre: Array
    axis: Array
    other_axis: Array
    toward: Array
    """From the centre to the rest of the body."""
    travel: Callable[[], Array]
    """The path of the other half's centre."""

    @cached_property
    def across(self) -> Array:
        """Square to the axis, on the side of the rest of the body."""
        rest = self.toward - self.axis * (self.toward @ self.axis)
        if (length := _length(rest)) <= UNSEEN * _length(self.toward):
            return -np.array(perpendiculars(as_vector(self.axis))[0])
        direction: Array = rest / length
        return direction

    @property
    def along(self) -> Array:
        """Along the axis, on the side of the rest of the body."""
        return self.axis if self.toward @ self.axis > 0 else -self.axis

    def span(self, direction: Array, margin: float) -> tuple[float, float]:
        distances = (self.travel() - self.centre) @ direction
        return float(distances.min()) - margin, float(distances.max()) + margin


def _length(vector: Array) -> float:
    return math.hypot(*vector.tolist())


def unit(vector: Array, otherwise: Array) -> Array:
    length = _length(vector)
    return vector / length if length > 0 else otherwise


class JointSymbol:
    """The parts and ports of one joint. `size` is a symbol's size in metres."""

    def __init__(
        self,
        survey: Survey,
        index: int,
        joint: Joint,
        towards: list[Array],
        size: float,
        flat: bool,
    ) -> None:
        self.survey, self.index, self.size, self.flat = survey, index, size, flat
        self.joint = joint
        self.parts: list[Part] = []
        self.ports: list[Port] = []
        last_axis = joint.freedoms[-1].axis if joint.freedoms else joint.axis

        def half(side: int) -> JointHalf:
            axes = (joint.to_second(a) if side else np.array(a) for a in (joint.axis, last_axis))
            axis, other = axes
            centre = np.array(joint.points[side])
            return JointHalf(
                joint.bodies[side],
                centre,
                axis,
                other,
                towards[side],
                lambda: survey.travel(joint, side),
            )

        self.first, self.second = halves = half(0), half(1)
        self.outer, self.inner = halves[joint.housing], halves[1 - joint.housing]
        getattr(self, "_" + joint.kind.replace("-", "_"))()

    def add(
        self,
        shape: str,
        half: JointHalf,
        offsets: list[Array],
        layer: Layer = Layer.PIN,
        radius: float = 0.0,
        colour: JointHalf | None = None,
    ) -> None:
        """`offsets` are from the half's centre, in symbol sizes."""
        points = [half.centre + offset * self.size for offset in offsets]
        self.parts.append(
            Part(shape, half.body, points, layer, radius, (colour or half).body, self.index)
        )

    def stem(self, half: JointHalf, direction: Array, start: float, end: float) -> None:
        if self.flat and half.body != FRAME:
            self.ports.append(Port(half.body, half.centre))
            return
        ends = [half.centre + direction * (reach * self.size) for reach in (start, end)]
        self.parts.append(Part("bar", half.body, ends, Layer.GUIDE))
        self.ports.append(Port(half.body, ends[1], direction))

    def guide(self, half: JointHalf, margin: float) -> None:
        """A shaft as long as the other half travels."""
        low, high = half.span(half.axis, margin * self.size)
        pieces = 1 if self.flat else min(max(round((high - low) / self.size / 3), 1), 12)
        marks = [half.centre + half.axis * at for at in np.linspace(low, high, pieces + 1)]
        self.parts += [Part("bar", half.body, list(ends), Layer.GUIDE) for ends in pairwise(marks)]
        self.guide_port(half, low, high)

    def guide_port(self, half: JointHalf, low: float, high: float) -> None:
        rest = float(half.toward @ half.axis)
        if half.body == FRAME:  # hatched at the end that is further from the rest of the frame
            rest = high if abs(high) >= abs(low) else low
        elif self.flat:
            place = half.centre + half.axis * min(max(rest, low), high)
            self.ports.append(Port(half.body, place, is_guide=True))
            return
        end, way = (high, 1) if rest > (low + high) / 2 else (low, -1)
        self.ports.append(Port(half.body, half.centre + half.axis * end, way * half.axis, True))

    def _revolute(self) -> None:
        outer, inner, axis = self.outer, self.inner, self.outer.axis
        if self.flat:  # both stems stop at the rim, and the moving body lends its colour
            outer, inner = (inner, outer) if outer.body == FRAME else (outer, inner)
            self.add(
                "cylinder",
                outer,
                [-1.5 * outer.axis, 1.5 * outer.axis],
                radius=0.75,
                colour=self.second if self.second.body else self.first,
            )
            for half in (outer, inner):
                self.stem(half, half.across, 0, 2.4)
            return
        self.add("cylinder", outer, [-1.6 * axis, 1.6 * axis], radius=0.8)
        self.add("shaft", outer, [-2.2 * axis, 2.2 * axis], radius=0.6, colour=inner)
        self.stem(outer, outer.across, 0.8, 2.4)
        self.stem(inner, inner.along, 2.2, 3.0)

    def _move_sleeve_out(self) -> None:
        """A ram's sleeve lies between its eyes, so that the rod does not run out past them."""
        outer, inner = self.outer, self.inner
        low, high = outer.span(outer.axis, 0)
        shortest = max(low, -high)
        distance = min(max(high - low + 3.2 * self.size, shortest / 2), shortest - 2.5 * self.size)
        if distance > 0:
            shift = distance if low > 0 else -distance
            self.outer = replace(outer, centre=outer.centre + shift * outer.axis)
            self.inner = replace(inner, travel=lambda: inner.travel() + shift * inner.axis)

    def _prismatic(self) -> None:
        if self.survey.is_ram(self.joint):
            self._move_sleeve_out()
        outer = self.outer
        sides = outer.across * 1.05, cross(outer.axis, outer.across) * 1.05, outer.axis * 2.0
        corners = list(_CORNERS @ np.array(sides))
        self.add("box", outer, corners, Layer.SLEEVE)
        self._sleeve_stems(1.05)

    def _cylindrical(self, shape: str = "shaft") -> None:
        outer, ends = self.outer, [-1.7 * self.outer.axis, 1.7 * self.outer.axis]
        self.add("cylinder", outer, ends, Layer.SLEEVE, 0.85)
        self.add(
            "dotted_shaft" if shape == "shaft" else shape,
            outer,
            ends,
            Layer.SLEEVE,
            0.5,
            self.inner,
        )
        self._sleeve_stems(0.85)

    def _helical(self) -> None:
        self._cylindrical("thread")

    def _sleeve_stems(self, radius: float) -> None:
        self.stem(self.outer, self.outer.across, radius, radius + 1.5)
        self.guide(self.inner, 3.2)

    def _spherical(self) -> None:
        outer, inner = self.outer, self.inner
        opening = unit(inner.toward, inner.axis)
        self.add("ball", inner, [0 * opening], radius=0.75)
        self.add("socket", inner, [0 * opening, opening], radius=1.15, colour=outer)
        self.stem(inner, opening, 0.75, 2.0)
        self.stem(outer, unit(outer.toward, -outer.axis), 1.15, 2.2)

    def _universal(self) -> None:
        self._spherical()
        inner = self.inner
        pin = inner.other_axis if inner is self.second else inner.axis
        self.add("finger", inner, [0 * pin, pin], radius=0.75)

    def _table(self, drop: float, margin: float) -> Array:
        """The first body's plane, as wide as the second travels. Returns its normal."""
        half = self.first
        placements = self.survey.placements
        rest = placements.rotation(self.second.body)[0] @ self.second.toward
        up = half.axis if rest @ placements.rotation(half.body)[0] @ half.axis >= 0 else -half.axis
        u, v = map(np.array, perpendiculars(as_vector(half.axis)))
        (a, b), (c, d) = (np.array(half.span(w, margin * self.size)) / self.size for w in (u, v))
        corners = [x * u + y * v - drop * up for x, y in ((a, c), (b, c), (b, d), (a, d))]
        points = [half.centre + corner * self.size for corner in corners]
        self.parts.append(Part("plate", half.body, points, Layer.PLATE))
        middle = sum(points[1:], points[0]) / 4
        ends = [middle, middle - up * 1.6 * self.size]
        self.parts.append(Part("bar", half.body, ends, Layer.GUIDE))
        self.ports.append(Port(half.body, ends[1], -up))
        return self.second.axis * float(up @ half.axis)

    def _planar(self) -> None:
        up, second = self._table(0.25, 2.2), self.second
        u, v = (1.4 * np.array(w) for w in perpendiculars(as_vector(second.axis)))
        self.add("solid", second, [w + 0.25 * up for w in (u + v, u - v, -u - v, v - u)])
        self.stem(second, up, 0.25, 1.8)

    def _sphere_plane(self) -> None:
        up, second = self._table(0.8, 1.6), self.second
        self.add("ball", second, [0 * up], radius=0.8)
        self.stem(second, unit(second.toward, up), 0.8, 2.0)

    def _cylinder_plane(self) -> None:
        up, second = self._table(0.0, 2.2), self.second
        line = second.other_axis
        side = cross(up, line)
        top = [1.5 * up + 1.9 * a * line + 0.9 * b * side for a, b in product((-1, 1), repeat=2)]
        self.add("solid", second, [-1.1 * line, 1.1 * line, *top])
        self.stem(second, up, 1.5, 2.6)

    def _sphere_cylinder(self) -> None:
        first, second = self.first, self.second
        low, high = (end / self.size for end in first.span(first.axis, 1.8 * self.size))
        down, side = 1.05 * first.across, 1.05 * cross(first.axis, first.across)
        self.add("ball", second, [0 * down], radius=0.8)
        for end in (low * first.axis, high * first.axis):
            rim = [end + np.cos(a) * side + np.sin(a) * down for a in np.linspace(0, np.pi, 13)]
            self.add("wire", first, rim)
            self.add("wire", first, [end + down - side, end + down + side])
        for edge in (side, -side, down):
            self.add("wire", first, [low * first.axis + edge, high * first.axis + edge])
        middle = (low + high) / 2 * first.axis
        self.add("bar", first, [middle + down, middle + 2.4 * down])
        self.ports.append(Port(first.body, self.parts[-1].points[1], first.across))
        self.stem(second, unit(second.toward, second.axis), 0.8, 2.0)

    def _pin_slot(self) -> None:
        first, second = self.first, self.second
        low, high = first.span(first.axis, 0.4 * self.size)
        ends = [first.centre + first.axis * at for at in (low, high)]
        self.parts.append(Part("slot", first.body, ends, Layer.SLEEVE, 1.05))
        self.guide_port(first, low - 1.05 * self.size, high + 1.05 * self.size)
        self.add("cylinder", second, [-second.other_axis, second.other_axis], radius=0.7)
        self.stem(second, unit(second.toward, second.axis), 0.7, 2.2)

    def _wheel(self) -> None:
        first, contact = self.first, self.survey.mechanism.contacts[self.index]
        self._follower()
        points = list(profile_points(self.survey.mechanism, self.index))
        if contact.is_inside:
            self._hollow(points)
            return
        if contact.is_closed:
            self.parts.append(Part("plate", first.body, points, Layer.PLATE))
            self.ports.append(Port(first.body, first.centre))
            return
        # In pieces, so that the near side of a ring passes in front of what it surrounds.
        down = -np.array(contact.directions[1])
        for start in range(0, len(points) - 1, 12):
            piece = points[start : start + 13]
            ticks = [
                end for point in piece[:-1:2] for end in (point, point + 0.7 * self.size * down)
            ]
            self.parts.append(Part("wire", first.body, piece, Layer.GUIDE))
            self.parts.append(Part("ticks", first.body, ticks, Layer.GUIDE))
        if first.body != FRAME:
            self.ports.append(Port(first.body, points[0], is_guide=True))

    _cam = _wheel

    def _follower(self) -> None:
        second, contact = self.second, self.survey.mechanism.contacts[self.index]
        self.ports.append(Port(second.body, second.centre))
        if contact.radius:
            self.parts += wheel_parts(second.body, second.centre, second.other_axis, contact.radius)
            return
        back = self.survey.away_from_profile(self.index)
        if contact.face is None:
            back = unit(second.toward, back) if second.toward @ back > 0 else back
            side = 0.6 * cross(second.axis, back)
            self.add("solid", second, [0 * back, 1.6 * back + side, 1.6 * back - side])
            return
        a, b = (self.survey.face(self.index) - second.centre) / self.size
        way = unit(b - a, cross(second.axis, back))
        ends = [a - 1.5 * way, b + 1.5 * way]
        self.add("solid", second, [*ends, *(end + 0.55 * back for end in ends)])

    def _hollow(self, points: list[Array]) -> None:
        """A profile with its material outside."""
        first = self.first
        outward = [unit(point - first.centre, first.axis) for point in points]
        ticks = [
            end
            for point, way in zip(points[::2], outward[::2], strict=True)
            for end in (point, point + 0.7 * self.size * way)
        ]
        self.parts.append(Part("wire", first.body, points, Layer.GUIDE))
        self.parts.append(Part("ticks", first.body, ticks, Layer.GUIDE))
        if first.body != FRAME:
            self.ports += [Port(first.body, first.centre), Port(first.body, points[0])]

    def _fixed(self) -> None:
        self.add("weld", self.second, [np.zeros(3)], radius=0.55)
        for half in (self.first, self.second):
            self.stem(half, unit(half.toward, half.axis), 0, 1.4)
