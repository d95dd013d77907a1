"""Puts each label where it touches nothing, or leaves it out, and keeps it there while it can."""

import math
from collections.abc import Hashable, Sequence
from itertools import groupby, pairwise

import numpy as np
from PySide6.QtGui import QPainter

from chasles.arrays import Array
from chasles_app.render.diagram.lettering import Caption, Rank, lettering
from chasles_app.render.diagram.obstacles import Obstacles, Stroke
from chasles_app.render.diagram.sides import (
    AHEAD,
    ALL_SIDES,
    NEAR_SIDES,
    NOWHERE,
    SIDES_IN_A_RING,
    LabelBox,
    Place,
    anchor_of,
    box_of,
    choices,
    furthest_reach,
)
from chasles_app.render.geometry import Point, heading
from chasles_app.render.highlight import Highlight
from chasles_app.render.shapes import line, pen
from chasles_app.render.sprites import Raster
from chasles_app.render.text import Label

# In pixels.
_SPARE = 3.0
"""More, to take a new place than to keep one, so that a label does not dither at the boundary."""
_BETWEEN_LABELS = 1.5
"""More again, or two would read as one word."""
_BORDER = 1.0

_CLOSE_SIDES = 2 * SIDES_IN_A_RING
"""From any other, a label tries now and then to come closer."""

# In frames.
_FIRST_WAIT = 30
_LONGEST_WAIT = 480


class LabelPlacer:
    def __init__(
        self, width: float, height: float, places: dict[Hashable, Place], top: float = 0.0
    ) -> None:
        """`places` is kept from frame to frame by the caller. Nothing is written above `top`."""
        self.width, self.height, self.top, self.places = width, height, top, places
        self._strokes: list[Stroke] = []
        self._arrays: list[Array] = []
        self._obstacles: Obstacles | None = None
        self._written: dict[Hashable, tuple[Rank, LabelBox]] = {}

    def block_line(self, a: Point, b: Point, radius: float = 1.0) -> None:
        self._strokes.append((a[0], a[1], b[0], b[1], radius))
        self._obstacles = None

    def block_path(self, points: Sequence[Point], radius: float = 1.0) -> None:
        self._strokes += [(a[0], a[1], b[0], b[1], radius) for a, b in pairwise(points)]
        self._obstacles = None

    def block_strokes(self, strokes: Array) -> None:
        """Each row is a `Stroke`."""
        self._arrays.append(strokes)
        self._obstacles = None

    def block(self, x: float, y: float, half_width: float, half_height: float) -> None:
        radius = min(half_width, half_height)
        dx, dy = half_width - radius, half_height - radius
        # A stroke that lies along an axis has square ends.
        self.block_line((x - dx - 0.1, y - dy), (x + dx + 0.1, y + dy), radius)

    def shows(self, point: Point) -> bool:
        return 0 <= point[0] <= self.width and 0 <= point[1] <= self.height

    def write(
        self, painter: QPainter, label: Label, anchor: Point, gap: float, colour: str, size: int
    ) -> None:
        """At once, so it avoids only what is known by now."""
        self.write_all(painter, [Caption(lettering(label, colour, size), anchor, gap, Rank.ASKED)])

    def badge(
        self, painter: QPainter, label: Label, anchor: Point, gap: float, colour: str, size: int
    ) -> None:
        """A body's number, in a ring."""
        text = lettering(label, colour, size, True)
        self.write_all(painter, [Caption(text, anchor, gap, Rank.ASKED)])

    def write_all(
        self, painter: QPainter, captions: list[Caption], highlight: Highlight | None = None
    ) -> None:
        if highlight and (highlight.bodies or highlight.joints):
            captions = [_promoted(caption, highlight) for caption in captions]
        named: dict[Hashable, Caption] = {}
        for caption in sorted(captions, key=lambda caption: caption.rank):
            key = caption.text.name
            while key in named or key in self._written:  # two contacts have a normal each
                key = (key,)
            if key not in self.places:
                self.places[key] = Place()
            if self.shows(caption.anchor) or any(map(self.shows, caption.spare_anchors)):
                named[key] = caption
        self._keep_places(named)
        for key, caption in named.items():
            place = self.places[key]
            if key in self._written:
                is_astray = place.side != AHEAD if caption.way else place.side >= _CLOSE_SIDES
                may_move = is_astray and not place.wait
            else:
                may_move = not place.wait or place.side != NOWHERE
            if may_move:
                self._move(key, caption, place)
        raster = Raster.of(painter)
        for key, caption in named.items():
            if key in self._written:
                box = self._written[key][1]
                # A point's name has no colour to tell whose it is.
                is_point = caption.rank is Rank.POINT
                if self.places[key].side >= NEAR_SIDES - (SIDES_IN_A_RING if is_point else 0):
                    self._draw_leader(painter, key, caption)
                caption.text.paint(painter, raster, box[0], box[1])

    def _met(self, boxes: Array, within: Array | None = None) -> list[bool]:
        if self._obstacles is None:
            own = np.array(self._strokes).reshape(-1, 5)
            self._obstacles = Obstacles(np.concatenate([own, *self._arrays]))
        met: list[bool] = self._obstacles.met_by(boxes, within).tolist()
        return met

    def _keep_places(self, captions: dict[Hashable, Caption]) -> None:
        """Those whose side is still clear stay there, which in most frames is all of them."""
        kept = []
        for key, caption in captions.items():
            place = self.places[key]
            side = place.side
            if side != NOWHERE and (side < _near_sides(caption) or caption.rank is Rank.ASKED):
                kept.append((key, caption.rank, box_of(caption, place.anchor, side)))
        if not kept:
            return
        boxes = np.array([(*box, 1.0) for _, _, box in kept])
        for (key, rank, box), is_met in zip(kept, self._met(boxes), strict=True):
            if not is_met and self._is_inside(box) and not self._labels_under(box):
                self._written[key] = rank, box

    def _is_inside(self, box: LabelBox) -> bool:
        x, y, across, down = box
        return (
            _BORDER + across < x < self.width - across - _BORDER
            and self.top + _BORDER + down < y < self.height - down - _BORDER
        )

    def _labels_under(self, box: LabelBox) -> list[Hashable]:
        x, y, across, down = box
        across += _BETWEEN_LABELS
        return [
            key
            for key, (_, other) in self._written.items()
            if abs(other[0] - x) < other[2] + across and abs(other[1] - y) < other[3] + down
        ]

    def _move(self, key: Hashable, caption: Caption, place: Place) -> None:
        """To the best side that is clear, at the expense of lesser labels if there is no other."""
        kept = self._written.pop(key, None)
        spares = (_SPARE,) if kept or (place.side == NOWHERE and place.patience) else (_SPARE, 0.0)
        chosen = None
        if caption.way and place.side != AHEAD and self._is_free_ahead(caption, spares[-1]):
            chosen, searches = (0, AHEAD), []
        elif kept:  # it only comes closer
            closer = place.side - place.side % SIDES_IN_A_RING
            searches = [(place.anchor, closer)] if place.side >= _CLOSE_SIDES else []
        else:
            anchors = dict.fromkeys([place.anchor, *range(len(caption.spare_anchors) + 1)])
            searches = [(anchor, _near_sides(caption)) for anchor in anchors]
            if caption.rank is Rank.ASKED:
                searches.append((0, ALL_SIDES))
        for anchor, count in searches:
            if count > NEAR_SIDES and chosen:
                break
            before = place.side if anchor == place.anchor else NOWHERE
            free, ousting = self._best_sides(caption, anchor, before, count, spares)
            if free is not None:
                chosen = anchor, free
                break
            if ousting is not None and not (chosen or kept):
                chosen = anchor, ousting
        place.wait = _FIRST_WAIT
        if chosen:
            place.anchor, place.side = chosen
            box = box_of(caption, *chosen)
            for other in self._labels_under(box):
                del self._written[other]
            self._written[key] = caption.rank, box
        elif kept:
            self._written[key] = kept
        elif place.side != NOWHERE or not place.patience:
            place.wait = place.patience = min(2 * place.patience or _FIRST_WAIT, _LONGEST_WAIT)
            place.side = NOWHERE

    def _is_free_ahead(self, caption: Caption, spare: float) -> bool:
        x, y, across, down = box = box_of(caption, 0, AHEAD)
        if not self._is_inside(box) or self._labels_under((x, y, across + spare, down + spare)):
            return False
        return not self._met(np.array([(*box, 1.0)]))[0]

    def _best_sides(
        self, caption: Caption, anchor: int, before: int, count: int, spares: tuple[float, ...]
    ) -> tuple[int | None, int | None]:
        """The best side that is free, or else the best that only lesser labels hold."""
        point, text = anchor_of(caption, anchor), caption.text
        if not self.shows(point):
            return None, None
        across, down = text.half_width, text.half_height
        terms, order = choices(before, count, spares)
        boxes = terms @ np.array([point[0], point[1], caption.gap, text.size, across, down, 1])
        reach = furthest_reach(caption, count) + _SPARE
        within = np.array([point[0], point[1], reach + 2 * across, reach + 2 * down, 1])
        boxes = boxes.reshape(-1, 5)
        ousting = None
        for row, is_met in enumerate(self._met(boxes, within)):
            if is_met:
                continue
            x, y, wide, high, _ = boxes[row].tolist()
            if self._is_inside((x, y, across, down)):
                under = self._labels_under((x, y, wide, high))
                if not under:
                    return order[row], None
                if ousting is None and all(self._written[key][0] > caption.rank for key in under):
                    ousting = order[row]
        return None, ousting

    def _draw_leader(self, painter: QPainter, key: Hashable, caption: Caption) -> None:
        """From a far label to its anchor, with a gap wherever it passes a label."""
        box = self._written[key][1]
        anchor = anchor_of(caption, self.places[key].anchor)
        (dx, dy), steps = heading(box, anchor), math.dist(box[:2], anchor[:2]) / 2
        dots = [(box[0] + 2 * n * dx, box[1] + 2 * n * dy, 0.0, 0.5) for n in range(int(steps))]
        painter.setPen(pen(caption.text.colour, 0.7))
        for is_clear, run in groupby(dots, lambda dot: not self._labels_under(dot)):
            if is_clear:
                stretch = list(run)
                painter.drawLine(line(stretch[0], stretch[-1]))


def _near_sides(caption: Caption) -> int:
    """An axis's name has no meaning away from its arrow, and it would not be missed."""
    return 3 * SIDES_IN_A_RING if caption.rank is Rank.AXIS else NEAR_SIDES


def _promoted(caption: Caption, highlight: Highlight) -> Caption:
    owners = caption.owners
    is_asked = owners.bodies & highlight.bodies or owners.joints & highlight.joints
    return caption._replace(rank=Rank.ASKED) if is_asked else caption
