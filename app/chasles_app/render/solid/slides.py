"""The slides of a planar mechanism: a ram, a piston in its cylinder, a block on a bar, a slot."""

from dataclasses import dataclass, field, replace

from chasles.drawing.survey import Survey
from chasles.model.joints import Joint
from chasles.model.mechanism import FRAME
from chasles_app.render.solid.flat import Flat
from chasles_app.render.solid.outline import Outline, rounded_hull
from chasles_app.render.solid.pieces import STEEL, Piece
from chasles_app.render.solid.rams import ram_pieces


@dataclass
class Slide:
    pieces: list[Piece]
    anchors: dict[int, complex] = field(default_factory=dict)
    """For each body, where the rest of it joins on."""
    whole: set[int] = field(default_factory=set)
    """The bodies that need no link besides."""
    block: int | None = None
    """The body that is a block or a piston."""
    guide: int | None = None
    ends: tuple[complex, ...] = ()
    """The body that has a slot, and that slot's ends."""


class _Side:
    """One body's side of a slide, in its basis."""

    def __init__(self, survey: Survey, flat: Flat, joint: Joint, side: int) -> None:
        self.body, self.centre = joint.bodies[side], flat.point(joint.points[side])
        self.axis = flat.point(joint.axis_in(side))
        travel = survey.travel(joint, side) @ flat.place(self.axis)
        start = (self.centre / self.axis).real
        self.low, self.high = float(travel.min()) - start, float(travel.max()) - start
        others = (j for j in survey.mechanism.joints if j is not joint and self.body in j.bodies)
        self.others = [flat.point(j.points[j.bodies.index(self.body)]) for j in others]
        self.points = list(map(flat.point, survey.mechanism.bodies[self.body].points.values()))

    def at(self, along: float, across: float = 0.0) -> complex:
        return self.centre + self.axis * complex(along, across)

    def local(self, point: complex) -> complex:
        return (point - self.centre) / self.axis

    def nearest(self, low: float, high: float) -> complex:
        """The point of that stretch that is nearest to the rest of the body."""
        rest = sum(self.others or self.points) / len(self.others or self.points)
        return self.at(min(max(self.local(rest).real, low), high))


def slide_of(survey: Survey, flat: Flat, joint: Joint) -> Slide:
    sides = [_Side(survey, flat, joint, side) for side in (0, 1)]
    if joint.kind == "pin-slot":
        return _slot(flat, sides[0])
    outer, inner = sides[joint.housing], sides[1 - joint.housing]
    if ram := ram_pieces(survey, joint, flat.size):
        return Slide(ram, whole=set(joint.bodies))
    is_compact = all(abs(point - outer.centre) < flat.size for point in outer.points)
    is_pinned = len(outer.others) == 1 and not any(
        outer.body in mesh.bodies for mesh in survey.meshes
    )
    is_in_the_way = any(
        abs(place.imag) < 3 * flat.size and inner.low < place.real < inner.high
        for place in map(inner.local, inner.others)
    )
    if inner.body == FRAME and is_compact and is_pinned and not is_in_the_way:
        return _piston(flat, outer, inner)
    return _block_on_bar(flat, outer, inner)


def _piston(flat: Flat, piston: _Side, bore: _Side) -> Slide:
    """Its cylinder is cut open, and has a head at the end that is further from the frame's rest."""
    size, radius = flat.size, 2.1 * flat.size
    rest = sum(bore.local(point).real for point in bore.others) / max(len(bore.others), 1)
    way = 1 if (bore.low + bore.high) / 2 >= rest else -1
    foot, head = (bore.low, bore.high)[::way]
    foot, head = foot - way * 1.2 * size, head + way * 3.0 * size

    def ring(start: float, end: float, share: float) -> Piece:
        ends = piston.at(way * start * size), piston.at(way * end * size)
        return flat.rod(piston.body, *ends, share * radius)

    def wall(start: complex, end: complex) -> Piece:
        return flat.bar(FRAME, start, end, 0.7 * size, radius, -radius / 2)

    side, lid = radius + 0.4 * size, head + way * 0.35 * size
    back = bore.at(foot), bore.at(head + way * 0.7 * size)
    pieces = [
        ring(-1.9, 1.5, 1),
        ring(1.5, 1.85, 0.9),
        ring(1.85, 2.4, 1),
        *(wall(bore.at(foot, across), bore.at(head, across)) for across in (side, -side)),
        wall(bore.at(lid, -side - 0.35 * size), bore.at(lid, side + 0.35 * size)),
        replace(
            flat.bar(FRAME, *back, 2 * side + 0.7 * size, 0.5 * size, -radius - 0.25 * size),
            colour=STEEL,
        ),
    ]
    return Slide(pieces, whole={piston.body}, block=piston.body)


def _block_on_bar(flat: Flat, sleeve: _Side, guide: _Side) -> Slide:
    size = flat.size
    low, high = guide.low - 2.8 * size, guide.high + 2.8 * size
    pieces = [
        flat.bar(sleeve.body, sleeve.at(-2 * size), sleeve.at(2 * size), 3 * size, 2 * size),
    ]
    if guide.body != FRAME:
        pieces.append(flat.bar(guide.body, guide.at(low), guide.at(high), 1.7 * size, size))
    else:
        pieces.append(flat.rod(FRAME, guide.at(low), guide.at(high), 0.6 * size))
        for end in (low, high):
            ends = guide.at(end, -1.6 * size), guide.at(end, 1.6 * size)
            pieces.append(flat.bar(FRAME, *ends, 0.9 * size, 2 * size))
    anchors = {sleeve.body: sleeve.centre, guide.body: guide.nearest(low, high)}
    return Slide(pieces, anchors, block=sleeve.body)


def _slot(flat: Flat, guide: _Side) -> Slide:
    size, ends = flat.size, [guide.at(guide.low), guide.at(guide.high)]
    outline = Outline(rounded_hull(ends, 1.4 * size), [rounded_hull(ends, 0.62 * size)])
    anchor = guide.nearest(guide.low - 1.2 * size, guide.high + 1.2 * size)
    plate = flat.plate(guide.body, outline, 0.8 * size, 0.8 * size)
    return Slide([plate], {guide.body: anchor}, guide=guide.body, ends=tuple(ends))
