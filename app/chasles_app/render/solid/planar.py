"""A planar mechanism as flat links, stacked toward the eye so that none runs through another."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from chasles.arrays import Array
from chasles.drawing.survey import Survey
from chasles.drawing.teeth import GearTrain
from chasles.model.joints import Joint
from chasles.model.mechanism import FRAME
from chasles.model.plane import Plane
from chasles_app.render.diagram.bobs import bobs_of
from chasles_app.render.solid.bounds import Bounds
from chasles_app.render.solid.contacts import contact_pieces
from chasles_app.render.solid.flat import Flat
from chasles_app.render.solid.outline import Outline, arc, knobbed_bar, pockets_round
from chasles_app.render.solid.pieces import STEEL, Piece
from chasles_app.render.solid.slides import slide_of
from chasles_app.render.solid.spatial import split_outline
from chasles_app.render.solid.wheels import wheel_groups

_PINNED = ("revolute", "fixed")
# In sizes of a part.
_BOSS = 1.3
_BAR = 0.78
_PIN = 0.55
_PLAY = 0.12


class PlanarForms:
    def __init__(self, survey: Survey, plane: Plane, size: float, given: list[Piece]) -> None:
        """`given` are the file's own shapes, which stay where they are."""
        self.survey, self.mechanism, self.size = survey, survey.mechanism, size
        self.flat, self.given = Flat(plane, size), given
        self.shaped = {piece.body for piece in given}
        self.slides = {
            index: slide_of(survey, self.flat, joint)
            for index, joint in enumerate(self.mechanism.joints)
            if joint.kind in ("prismatic", "pin-slot")
        }
        self.train = GearTrain(survey)
        self.wheels = wheel_groups(self.train, size)

    def pieces(self) -> list[Piece]:
        linkages, contacts = self._linkages(), []
        for index, contact in self.mechanism.contacts.items():
            contacts.append(contact_pieces(self.survey, index, self.size))
            follower = self.mechanism.joints[index].bodies[1]
            for group in linkages:
                # A roller has its pin, but an edge or a face is of one piece with its body.
                if not contact.radius and any(piece.body == follower for piece in group):
                    contacts[-1] += group
                    group.clear()
        stacked = self._stacked([*self.wheels, *contacts, *filter(None, linkages)])
        pieces = [*self.given, *stacked]
        if FRAME not in self.shaped:
            back = self._depths(pieces, Bounds.of(pieces))[0].min() if pieces else 0.0
            pieces += self._pedestals(float(back) - 0.7 * self.size)
        return pieces + self._pins(pieces)

    def _linkages(self) -> list[list[Piece]]:
        """The bodies that slide on each other make one group."""
        groups: dict[int, list[Piece]] = {}
        leaders = {body: body for body in self.mechanism.bodies}
        for joint in self.mechanism.joints:
            if joint.kind == "prismatic" and FRAME not in joint.bodies:
                kept, merged = sorted(leaders[body] for body in joint.bodies)
                leaders = {body: kept if each == merged else each for body, each in leaders.items()}
        for index, slide in self.slides.items():
            bodies = self.mechanism.joints[index].bodies
            is_slot = self.mechanism.joints[index].kind == "pin-slot"
            group = groups.setdefault(leaders[bodies[0] if is_slot else max(bodies)], [])
            group += [replace(p, joint=index) for p in slide.pieces if p.body not in self.shaped]
        for body in self.mechanism.bodies.keys() - self.shaped - {FRAME}:
            groups.setdefault(leaders[body], []).extend(self._link(body))

        def is_held_by_the_frame(leader: int) -> bool:
            return any(piece.body == FRAME for piece in groups[leader])

        order = sorted(groups, key=lambda leader: (not is_held_by_the_frame(leader), leader))
        return [groups[leader] for leader in order if groups[leader]]

    def _pivots(self, body: int) -> Iterator[tuple[int, complex]]:
        for index, joint in enumerate(self.mechanism.joints):
            has_pin = joint.kind in _PINNED or (joint.kind, joint.bodies[1]) == (
                "pin-slot",
                body,
            )
            if has_pin and body in joint.bodies:
                yield index, self.flat.point(joint.points[joint.bodies.index(body)])

    def _link(self, body: int) -> Iterator[Piece]:
        flat, size, data = self.flat, self.size, self.mechanism.bodies[body]
        pivots = dict(self._pivots(body))
        slides = [slide for slide in self.slides.values() if body in {*slide.anchors, *slide.whole}]
        bosses = _distinct(list(pivots.values()), size)
        anchors = [slide.anchors[body] for slide in slides if body in slide.anchors]
        racks = (rack for rack, _ in self.train.racks if rack.body == body)
        anchors += [flat.point(rack.foot - 1.6 * size * rack.outward) for rack in racks]
        anchors += self._follower_roots(body)
        held = self._held_points(body)
        points = [flat.point(point) for name, point in data.points.items() if name not in held]
        points = _distinct([*bosses, *anchors, *points], size)
        # A block or a piston is itself the boss of its pin.
        is_block = len(points) == 1 and any(slide.block == body for slide in self.slides.values())
        is_linked = len(points) > 1 and not any(body in slide.whole for slide in slides)
        # On a link a boss is a washer, since pieces that do not overlap hide each other exactly.
        radius, thickness, depth = (1.0, 0.3, 0.55) if is_linked else (_BOSS, 1.2, 0.0)
        for place in [] if is_block else bosses:
            index = next(index for index, pivot in pivots.items() if pivot == place)
            boss = flat.disc(body, place, radius * size, thickness * size, depth * size)
            yield replace(boss, joint=index)
        for name, owner in bobs_of(self.mechanism).items():
            if owner == body:
                yield flat.disc(body, flat.point(data.points[name]), 2.5 * size, size, 1.2 * size)
        if data.outline:
            ends = [end for slide in slides if slide.guide == body for end in slide.ends]
            yield from self._outline(body, points + ends)
        hubs = [place for index, place in pivots.items() if self._is_hub(index, body)]
        if is_linked and hubs and len(points) > 2:  # spokes, which let the wheels behind be seen
            tips = (point for point in points if abs(point - hubs[0]) > size)
            yield from (self._bar(body, [hubs[0], tip], bosses) for tip in tips)
        elif is_linked and _is_in_line(points, size):
            yield self._bar(body, points, bosses)
        elif is_linked:
            yield flat.link(body, points, 2 * _BOSS * size, 0.8 * size)

    def _bar(self, body: int, points: list[complex], bosses: list[complex]) -> Piece:
        radii = [(_BOSS if point in bosses else _BAR) * self.size for point in points]
        outline = Outline(knobbed_bar(points, radii, _BAR * self.size))
        return self.flat.plate(body, outline, 0.8 * self.size)

    def _is_hub(self, joint: int, body: int) -> bool:
        """Whether it is the pivot of a body that carries wheels round."""
        is_carrier = any(mesh.carrier == body for mesh in self.survey.meshes)
        return is_carrier and FRAME in self.mechanism.joints[joint].bodies

    def _follower_roots(self, body: int) -> Iterator[complex]:
        """Just behind each of its knife edges and flat faces."""
        for index, contact in self.mechanism.contacts.items():
            joint = self.mechanism.joints[index]
            if joint.bodies[1] == body and not contact.radius:
                back = 1.6 * self.size * self.survey.away_from_profile(index)
                yield self.flat.point(joint.points[1] + back)

    def _held_points(self, body: int) -> set[str]:
        """The points that need no link: on a slide's line, on the outline, or within a wheel."""
        names = {
            joint.point_names[joint.bodies.index(body)]
            for index, joint in enumerate(self.mechanism.joints)
            if index in self.slides and body in self.slides[index].anchors
        }
        data = self.mechanism.bodies[body]
        names |= {name for name, point in data.points.items() if point in data.outline}
        for circle in self.survey.circles:
            for name, point in data.points.items():
                is_within = abs(self.flat.point(point - circle.centre)) < circle.radius
                if circle.body == body and is_within:
                    names.add(name)
        return names

    def _outline(self, body: int, points: list[complex]) -> Iterator[Piece]:
        flat, size, outline = self.flat, self.size, self.mechanism.bodies[body].outline
        rim, lines = split_outline(outline, size)
        if len(rim):
            edge = np.array([flat.point(corner) for corner in rim])
            radius = float(np.abs(edge - edge.mean()).min())
            pockets = [edge.mean() + pocket for pocket in pockets_round(radius)]
            yield flat.plate(body, Outline(edge, pockets=pockets), 0.8 * size, -0.8 * size)
            return
        corners = [flat.point(corner) for corner in lines[0]]
        for ends in pairwise(_corners_only(corners, size)):
            yield flat.link(body, ends, 1.1 * size, 1.0 * size)
        struts = (min(((a, b) for a in points), key=_length) for b in (corners[0], corners[-1]))
        for ends in dict.fromkeys(struts) if points else ():
            if _length(ends) > size:
                yield flat.link(body, ends, 1.1 * size, 0.6 * size)

    def _depths(self, pieces: list[Piece], bounds: Bounds) -> tuple[Array, Array]:
        """How far each piece goes, away from the eye and toward it."""
        low, high = bounds.span(self.flat.front[None, None])
        start = self.survey.start
        origins = np.array([start.to_frame(piece.body)[0] @ self.flat.front for piece in pieces])
        return low[:, 0] + origins, high[:, 0] + origins

    def _stacked(self, groups: list[list[Piece]]) -> list[Piece]:
        """Each group goes just in front of the earlier ones that it may meet."""
        moving = [piece for piece in self.given if piece.body != FRAME]
        placed, pieces = [], []
        if moving:
            bounds = Bounds.of(moving)
            placed.append((self._swept(moving, bounds), self._depths(moving, bounds)[1].max()))
        for group in groups:
            bounds = Bounds.of(group)
            (low, high), swept = self._depths(group, bounds), self._swept(group, bounds)
            # The frame's parts round a slide are cut open, so a rod passes just over its piston.
            met = [front for other, front in placed if _meet(swept, other)]
            shift = max(met) + _PLAY * self.size - low.min() if met else 0.0
            placed.append((swept, high.max() + shift))
            pieces += [replace(p, start=p.start + shift * self.flat.front) for p in group]
        return pieces

    def _swept(self, pieces: list[Piece], bounds: Bounds) -> Array:
        """(2, 2): the box in the plane that they keep within."""
        low, high = bounds.box
        places = []
        for piece, middle, half in zip(pieces, (low + high) / 2, (high - low) / 2, strict=True):
            turns = self.survey.placements.rotation(piece.body)
            centres = self.survey.placements.to_frame(piece.body, middle)
            reach = np.abs(turns) @ half
            places += [centres - reach, centres + reach]
        flat = np.concatenate(places) @ self.flat.axes[:2].T
        return np.array([flat.min(axis=0), flat.max(axis=0)])

    def _pedestals(self, depth: float) -> Iterator[Piece]:
        flat, size = self.flat, self.size
        pivots = dict(self._pivots(FRAME))
        places = _distinct(list(pivots.values()), size)
        gravity = flat.point(self.mechanism.gravity)
        # What swings from a single pivot hangs from it.
        hangs = self.mechanism.is_free and len(places) == 1 and gravity and not self.slides
        down = -gravity / abs(gravity) if hangs else flat.down
        for place in places:
            index = next(index for index, pivot in pivots.items() if pivot == place)
            foot = place + 3.4 * size * down
            top = arc(0j, 1.7 * size, np.pi / 2 + 0.2, 3 * np.pi / 2 - 0.2)
            outline = Outline(
                place + down * np.append(top, size * np.array([3.4 - 2.4j, 3.4 + 2.4j]))
            )
            yield replace(flat.plate(FRAME, outline, 1.1 * size, depth), joint=index)
            ends = (foot + size * down * complex(0.35, side) for side in (-3.3, 3.3))
            yield flat.bar(
                FRAME, next(ends), next(ends), 0.7 * size, 2.6 * size, depth - 0.6 * size
            )

    def _pins(self, pieces: list[Piece]) -> list[Piece]:
        """Each runs through all that its bodies have at that place."""
        bounds = Bounds.of(pieces)
        low, high = self._depths(pieces, bounds)
        pins: dict[Hashable, Piece] = {}
        for index, joint in enumerate(self.mechanism.joints):
            if joint.kind in (*_PINNED, "pin-slot") and not self.shaped >= set(joint.bodies):
                there = self._at_pin(joint, index, pieces, bounds.box)
                if there.any():
                    pins[index] = self._pin(joint, index, low[there].min(), high[there].max())
        return list(pins.values())

    def _at_pin(
        self, joint: Joint, index: int, pieces: list[Piece], box: tuple[Array, Array]
    ) -> Array:
        bodies = np.array([piece.body for piece in pieces])
        is_there = np.array([piece.joint == index for piece in pieces])
        across = list(self.flat.plane.axes)
        for body, point in zip(joint.bodies, joint.points, strict=True):
            is_within = ((box[0] <= point) & (point <= box[1]))[:, across].all(axis=1)
            is_there |= (bodies == body) & is_within & (body != FRAME or FRAME in self.shaped)
        return is_there

    def _pin(self, joint: Joint, index: int, back: float, front: float) -> Piece:
        body, flat, size = joint.bodies[1], self.flat, self.size
        middle = (back + front) / 2 - float(self.survey.start.to_frame(body)[0] @ flat.front)
        centre = flat.point(joint.points[1])
        pin = flat.disc(body, centre, _PIN * size, front - back + 0.4 * size, middle)
        return replace(pin, colour=STEEL, joint=index)


def _length(ends: tuple[complex, complex]) -> float:
    return abs(ends[1] - ends[0])


def _meet(one: Array, other: Array) -> bool:
    return bool((one[0] < other[1]).all() and (other[0] < one[1]).all())


def _distinct(points: list[complex], size: float) -> list[complex]:
    kept: list[complex] = []
    for point in points:
        if all(abs(point - other) > 0.1 * size for other in kept):
            kept.append(point)
    return kept


def _is_in_line(points: list[complex], size: float) -> bool:
    way = max((point - points[0] for point in points), key=abs)
    return all(abs(((point - points[0]) * abs(way) / way).imag) < 0.5 * size for point in points)


def _corners_only(path: list[complex], size: float) -> list[complex]:
    kept = path[:1]
    for point, after in pairwise(path[1:]):
        if point != kept[-1] and not _is_in_line([kept[-1], point, after], 0.1 * size):
            kept.append(point)
    return [*kept, path[-1]]
