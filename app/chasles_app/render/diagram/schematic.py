"""A mechanism's whole diagram as parts fixed in its bodies: the joint symbols and their stems."""

import math
from collections.abc import Iterator
from itertools import pairwise, starmap

import numpy as np

from chasles.arrays import Array, norm
from chasles.drawing.placements import Placements
from chasles.drawing.survey import Survey
from chasles.model.joints import KINDS, SLEEVED, Joint, Move
from chasles.model.mechanism import FRAME
from chasles.model.plane import plane_of
from chasles_app.render.diagram.footprint import Footprint, overhang
from chasles_app.render.diagram.gears import circle_parts, geneva_parts, rack_parts
from chasles_app.render.diagram.parts import Layer, Part, Port
from chasles_app.render.diagram.side_view import SideView
from chasles_app.render.diagram.symbols import JointSymbol
from chasles_app.render.geometry import NOISE, PARALLEL, UNSEEN, convex_hull


class Schematic:
    def __init__(
        self, survey: Survey, size: float, *, from_side: bool = False, in_space: bool = False
    ) -> None:
        """`in_space` gives even a planar mechanism the symbols and stems of a spatial one."""
        self.survey, self.size = survey, size
        self.mechanism = mechanism = survey.mechanism
        self.side = SideView(survey, size) if from_side else None
        self.plane = None if self.side or in_space else plane_of(mechanism)
        self.hidden = self.side.hidden if self.side else set()
        joints = self.side.joints if self.side else mechanism.joints
        self.joints = {i: j for i, j in enumerate(joints) if self.hidden.isdisjoint(j.bodies)}
        self.parts: list[Part] = []
        self.badges: dict[int, Array] = {}
        """Where each body's number is written."""
        self._spare_badges: dict[int, list[Array]] = {body: [] for body in mechanism.bodies}
        ports: dict[int, list[Port]] = {b: [] for b in mechanism.bodies if b not in self.hidden}
        for parts, own in self._pieces():
            self.parts += parts
            for port in own:
                ports[port.body].append(port)
        at_joints = {name for joint in mechanism.joints for name in joint.point_names}
        self.free_points = [name for name in mechanism.point_owners if name not in at_joints]
        self.hidden_points = {
            name for body in self.hidden for name in mechanism.bodies[body].points
        }
        for name in self.free_points:
            body, local = mechanism.point(name)
            if body != FRAME and body in ports and not self._is_in_a_ring(body, np.array(local)):
                ports[body].append(Port(body, np.array(local)))
        for body, own in ports.items():
            unique = list({_rounded([p.place], size, 6): p for p in own}.values())
            if body == FRAME:
                self._ground(unique)
            else:
                self._connect(body, unique)
        # Several joints may share one plane, which is drawn once.
        shapes = {(p.shape, p.body, p.colour, _rounded(p.points, size, 3)): p for p in self.parts}
        self.parts = list(shapes.values())
        self._pack()

    def _pieces(self) -> Iterator[tuple[list[Part], list[Port]]]:
        survey, size = self.survey, self.size
        for index, joint in self.joints.items():
            towards = [self._toward(joint, side) for side in (0, 1)]
            symbol = JointSymbol(survey, index, joint, towards, size, self.plane is not None)
            yield symbol.parts, symbol.ports
        for circle in survey.circles:
            if self.side is None:
                on_shaft = not self.plane and circle.body != FRAME and circle.style != "ring"
                yield (
                    circle_parts(circle, size),
                    [Port(circle.body, circle.centre)] if on_shaft else [],
                )
            elif circle.body not in self.hidden:
                yield self.side.wheel(circle)
        yield from (rack_parts(survey, mesh, size) for mesh in survey.meshes)
        yield from map(geneva_parts, survey.genevas)

    def _is_in_a_ring(self, body: int, place: Array) -> bool:
        """From the side, a ring's shaft stops at its bracket."""
        rings = (c for c in self.survey.circles if c.body == body and c.style == "ring")
        return bool(self.side) and any(norm(ring.centre - place) < self.size for ring in rings)

    def _pack(self) -> None:
        """All points in two arrays, so that a frame places them in one operation."""
        named = [self.mechanism.point(name) for name in self.mechanism.point_owners]
        points = [(part.body, point) for part in self.parts for point in part.points]
        self.spare_badges: dict[int, slice] = {}
        """Which points are other places for a body's number, should its own be crowded."""
        for body, spares in self._spare_badges.items():
            self.spare_badges[body] = slice(len(points), len(points) + len(spares))
            points += [(body, place) for place in spares]
        self.first_named = len(points)
        self.first_badge = len(points) + len(named)
        points += [(body, np.array(local)) for body, local in named] + list(self.badges.items())
        rows = {body: row for row, body in enumerate(self.mechanism.bodies)}
        self._rows = np.array([rows[body] for body, _ in points])
        self._points = np.array([point for _, point in points])[:, :, None]
        self.starts = np.cumsum([0, *(len(part.points) for part in self.parts)]).tolist()
        self.spans = list(zip(self.parts, starmap(slice, pairwise(self.starts)), strict=True))
        self.spans_by_layer = sorted(self.spans, key=lambda each: each[0].layer)
        self.footprint = Footprint(self.parts, self.starts)

    def bounds(self, seen: Placements, parts: list[Part] | None = None) -> Array:
        """Of the ink of these parts, or of all, over every sample."""
        bodies: dict[int, tuple[list[Array], list[float]]] = {}
        for part in self.parts if parts is None else parts:
            points, pads = bodies.setdefault(part.body, ([], []))
            own = part.points[:1] if part.shape == "ground" else part.points
            points += own
            pads += [overhang(part) * self.size] * len(own)
        lows, highs = [np.full((2, 1), np.inf)], [np.full((2, 1), -np.inf)]
        for body, (points, pads) in bodies.items():
            row = seen.rows[body]
            # (x or y, sample, point)
            places = seen.rotations[row, :, :2].swapaxes(0, 1) @ np.array(points).T
            places += seen.origins[row, :, :2].T[:, :, None]
            lows.append(places.min(axis=1) - pads)
            highs.append(places.max(axis=1) + pads)
        return np.array([np.hstack(lows).min(axis=1), np.hstack(highs).max(axis=1)])

    def placed(self, placements: Placements) -> Array:
        """Every point, at the first sample: of the parts, spare, named, and of the badges."""
        turned = placements.rotations[self._rows, 0] @ self._points
        places: Array = turned[:, :, 0] + placements.origins[self._rows, 0]
        return places

    def _joint_middle(self, joint: Joint, side: int) -> Array:
        """The middle of what a body has of a joint."""
        slides = any(freedom.move is Move.SLIDE for freedom in joint.freedoms)
        if (
            slides
            and not KINDS[joint.kind].is_contact
            and side == (1 - joint.housing if joint.kind in SLEEVED else 0)
        ):
            path = self.survey.travel(joint, side)
            middle: Array = (path.min(axis=0) + path.max(axis=0)) / 2
            return middle
        return np.array(joint.points[side])

    def _toward(self, joint: Joint, side: int) -> Array:
        body, centre = joint.bodies[side], np.array(joint.points[side])
        others = [
            self._joint_middle(other, other.bodies.index(body)) - centre
            for other in self.joints.values()
            if other is not joint and body in other.bodies
        ]
        if body == FRAME:
            if self.side:
                is_upright = abs(self.side.up @ joint.axis) > PARALLEL
                return np.asarray((self.side.right if is_upright else -self.side.up) * self.size)
            down = np.array(self.mechanism.gravity)
            if self.mechanism.is_free and not others and down.any() and not down @ joint.axis:
                # What swings from a single pivot hangs from it.
                above: Array = -down / norm(down) * self.size
                return above
            if joint.kind in SLEEVED or not self.plane:
                shaft = np.array(joint.axis) * self.size
                others += [shaft, -shaft]
            return self._ground_direction(others)
        if self.side:
            others += [c.centre - centre for c in self.survey.circles if c.body == body]
        if outline := self.mechanism.bodies[body].outline:
            others = [
                min(
                    (np.array(corner) - centre for corner in outline),
                    key=lambda way: math.hypot(*way.tolist()),
                )
            ]
        if not others:
            others = [
                point - centre
                for point in np.array(list(self.mechanism.bodies[body].points.values()))
            ]
        toward: Array = sum(others[1:], others[0]) / len(others)
        return toward if math.hypot(*toward.tolist()) > NOISE * self.size else np.zeros(3)

    def _ground_direction(self, obstacles: list[Array]) -> Array:
        """Down, unless another part of the frame is in the way."""
        right, up = np.eye(3)[list(self.plane.axes if self.plane else (0, 2))]
        for direction in (-up, -right, right, up):
            if not any(
                0 < 0.9 * math.hypot(*other.tolist()) < other @ direction for other in obstacles
            ):
                break
        way: Array = direction * self.size
        return way

    def _ground(self, ports: list[Port]) -> None:
        for port in ports:
            heading = port.heading if port.heading is not None else np.array([0, -1.0, 0])
            ends = [port.place, port.place + heading * self.size]
            self.parts.append(Part("ground", FRAME, ends, Layer.GUIDE))
            self.badges.setdefault(FRAME, ends[1])
            self._spare_badges[FRAME].append(ends[1] + heading * self.size)

    def _connect(self, body: int, ports: list[Port]) -> None:
        has_sleeve = any(p.body == body and p.layer is Layer.SLEEVE for p in self.parts)
        layer = Layer.GUIDE if has_sleeve else Layer.BAR
        places = [port.place for port in ports]
        routes: list[list[Array]] = []
        if self.plane and len(ports) > 2 and not any(port.is_guide for port in ports):
            flat = [(float(p[self.plane.axes[0]]), float(p[self.plane.axes[1]])) for p in places]
            corners = [places[index] for index in convex_hull(flat)]
            if len(corners) > 2:
                self.parts.append(Part("web", body, corners, Layer.PLATE))
                routes = [[*corners, corners[0]]]
        if outline := [np.array(corner) for corner in self.mechanism.bodies[body].outline]:
            nearest = (min(outline, key=lambda c: _distance(c, port.place)) for port in ports)
            routes = [
                outline,
                *(_route(p, Port(body, c)) for p, c in zip(ports, nearest, strict=True)),
            ]
        routes = routes or [_route(a, b) for a, b in _shortest_tree(ports)]
        segments = [ends for route in routes for ends in pairwise(route)]
        segments = [(a, b) for a, b in segments if _distance(a, b) > UNSEEN * self.size]
        self.parts += [Part("bar", body, [a, b], layer) for a, b in segments]
        own = [
            part.points
            for part in self.parts
            if part.body == body and part.shape in ("bar", "slot")
        ]
        own.sort(key=lambda ends: -_distance(*ends))
        longest = own[0] if own else places[:1] * 2
        self.badges[body] = (longest[0] + longest[1]) / 2
        self._spare_badges[body] = [
            *(longest[0] + share * (longest[1] - longest[0]) for share in (0.25, 0.75)),
            *((a + b) / 2 for a, b in own[1:3]),
            *(
                p.points[len(p.points) // 3]
                for p in self.parts
                if (p.body, p.shape) == (body, "plate")
            ),
        ]
        dots = [part.points[0] for part in self.parts if (part.body, part.shape) == (body, "dot")]
        if dots and self.plane:  # wheels on one axis would share a place for their numbers
            self.badges[body] = dots[0]


def _distance(a: Array, b: Array) -> float:
    return math.dist(a.tolist(), b.tolist())


def _rounded(points: list[Array], size: float, digits: int) -> bytes:
    """A key that is the same for points that coincide. Adding 0 turns −0 into 0."""
    return bytes(np.rint(np.concatenate(points) * (10.0**digits / size)) + 0.0)


def _shortest_tree(ports: list[Port]) -> list[tuple[Port, Port]]:
    places = [port.place.tolist() for port in ports]
    left = {index: (math.dist(places[0], places[index]), 0) for index in range(1, len(ports))}
    pairs = []
    while left:
        nearest = min(left, key=lambda index: left[index][0])
        pairs.append((ports[left.pop(nearest)[1]], ports[nearest]))
        for index, (distance, _) in left.items():
            if (through := math.dist(places[nearest], places[index])) < distance:
                left[index] = through, nearest
    return pairs


def _route(start: Port, end: Port) -> list[Array]:
    """A stem runs on along its heading before it turns, as a cranked shaft is drawn."""
    a, b = start.place, end.place
    if start.heading is not None:
        facing = end.heading is not None and start.heading @ end.heading < -0.99
        a = a + start.heading * max(float((b - a) @ start.heading), 0) / (2 if facing else 1)
    if end.heading is not None:
        b = b + end.heading * max(float((a - b) @ end.heading), 0)
    return [start.place, a, b, end.place]
