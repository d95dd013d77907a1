"""A solid for each part of a diagram: a rod for a bar, a bush for a pivot, a foot for the ground.

The diagram and the solids then lie in the same places, and one can be drawn over the other.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from chasles.arrays import Array, Vector, as_vector, norm
from chasles.model.joints import KINDS, SLEEVED
from chasles.model.mechanism import FRAME
from chasles_app.render.diagram.parts import Part
from chasles_app.render.diagram.schematic import Schematic
from chasles_app.render.geometry import PARALLEL
from chasles_app.render.solid.outline import Outline, annulus, rounded_hull
from chasles_app.render.solid.pieces import (
    Piece,
    axes_along,
    ball,
    block,
    extruded,
    flat_plate,
    rod,
    thread,
)
from chasles_app.render.solid.rams import ram_pieces

# In sizes of a part.
_ROD = 0.48
# An outline with more corners is a curve, and is drawn as a rim.
_MOST_CORNERS = 8
_MOST_TURNS = 24
Bar = tuple[Array, Array]


def spatial_pieces(schematic: Schematic) -> list[Piece]:
    mechanism, size = schematic.mechanism, schematic.size
    pieces, whole = _rams(schematic)
    bars: dict[int, list[Bar]] = {body: [] for body in mechanism.bodies}
    for part in schematic.parts:
        kind = mechanism.joints[part.joint].kind if part.joint >= 0 else "fixed"
        if part.body in whole and (part.shape == "bar" or kind in SLEEVED):
            continue
        if part.shape == "bar":
            bars[part.body].append((part.points[0], part.points[1]))
        elif not KINDS[kind].is_contact:
            pieces += [replace(piece, joint=part.joint) for piece in _solids(schematic, part)]
    for body in mechanism.bodies.keys() - schematic.hidden:
        rim = split_outline(mechanism.bodies[body].outline, size)[0]
        if len(rim):
            pieces.append(_rim(body, rim, size))
            corners = set(map(as_vector, rim))
            bars[body] = [bar for bar in bars[body] if not corners >= set(map(as_vector, bar))]
        platform = _platform(schematic, body)
        pieces += [platform] if platform else _rods(body, _joined(bars[body], size), size)
    for index, joint in schematic.joints.items():
        if joint.kind in ("planar", "sphere-plane", "cylinder-plane"):
            pieces += _tables(schematic, index)
        elif joint.kind == "helical":
            pieces += _thread(schematic, index)
    return pieces


def _rams(schematic: Schematic) -> tuple[list[Piece], set[int]]:
    """With the bodies that they stand for."""
    pieces, bodies = [], set()
    for index, joint in schematic.joints.items():
        if joint.kind in SLEEVED and (ram := ram_pieces(schematic.survey, joint, schematic.size)):
            pieces += [replace(piece, joint=index) for piece in ram]
            bodies |= set(joint.bodies)
    return pieces, bodies


def _platform(schematic: Schematic, body: int) -> Piece | None:
    """For a body that is held by several balls in one plane, and by nothing else."""
    joints = [joint for joint in schematic.joints.values() if body in joint.bodies]
    data, size = schematic.mechanism.bodies[body], schematic.size
    has_balls = len(joints) > 2 and all(j.kind in ("spherical", "universal") for j in joints)
    if body == FRAME or data.outline or not has_balls:
        return None
    points = np.array(list(data.points.values()))
    if len(points) < 3:
        return None
    _, width, thickness = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
    if thickness > 0.3 * size or width < size:
        return None
    plate = flat_plate(body, points, 0.7 * size)
    flat = (points - plate.start) @ (plate.axes[0] + 1j * plate.axes[1])
    return replace(plate, outline=Outline(rounded_hull(flat.tolist(), 1.3 * size)))


def _thread(schematic: Schematic, index: int) -> list[Piece]:
    joint, size = schematic.joints[index], schematic.size
    side = 1 - joint.housing
    centre = np.array(joint.points[side])
    axis = joint.axis_in(side)
    along = (schematic.survey.travel(joint, side) - centre) @ axis
    ends = (centre + at * axis for at in (along.min() - 2.6 * size, along.max() + 2.6 * size))
    pitch = max(0.7 * size, (np.ptp(along) + 5.2 * size) / _MOST_TURNS)
    turns = thread(joint.bodies[side], next(ends), next(ends), 0.72 * size, pitch)
    return [replace(piece, joint=index) for piece in turns]


def split_outline(outline: tuple[Vector, ...], size: float) -> tuple[Array, list[Array]]:
    """The closed, flat curve that it holds, which may be empty, and the lines before and after."""
    corners = np.array(outline).reshape(-1, 3)
    for first, corner in enumerate(corners):
        last = int(np.flatnonzero(norm(corners - corner) < 0.01 * size)[-1])
        loop = corners[first:last]
        if len(loop) > _MOST_CORNERS:
            radii = norm(loop - loop.mean(axis=0))
            thickness = np.linalg.svd(loop - loop.mean(axis=0), compute_uv=False)[2]
            if thickness < 0.1 * size and radii.min() > 0.6 * radii.max():
                return loop, [corners[: first + 1], corners[last:]]
    return corners[:0], [corners]


def _rim(body: int, corners: Array, size: float) -> Piece:
    plate = flat_plate(body, corners, 2.4 * size)
    assert plate.outline
    edge = plate.outline.loops[0]
    inner = edge * np.maximum(1 - 1.6 * size / np.abs(edge), 0.5)
    return replace(plate, outline=Outline(edge, [inner]))


def _solids(schematic: Schematic, part: Part) -> Iterator[Piece]:
    body, points, size = part.body, np.array(part.points), schematic.size
    owner, radius = body if part.colour is None else part.colour, part.radius * size
    match part.shape:
        case "cylinder":
            yield rod(body, points[0], points[1], 1.35 * radius)
        case "shaft" | "finger":
            # It is the inner half's, though the diagram fixes it in the outer one.
            yield replace(rod(body, points[0], points[1], _ROD * size), owner=owner)
        case "box":
            yield block(body, points.mean(axis=0), (points[[4, 2, 1]] - points[0]) / 2)
        case "ball":
            yield ball(body, points[0], max(radius, 0.8 * size) * (1.3 if part.radius < 0.8 else 1))
        case "socket":
            way = points[1] - points[0]
            cup = rod(body, points[0] - 1.25 * way, points[0] - 0.35 * way, radius)
            yield replace(cup, owner=owner)
        case "solid" if len(points) == 4:
            yield flat_plate(body, points, 0.9 * size)
        case "solid":
            start, end = 0.7 * points[:2] + 0.3 * points[2:].mean(axis=0)
            yield rod(body, start, end, 0.5 * size)
        case "slot":
            yield _slot(schematic, part)
        case "weld":
            yield ball(body, points[0], 0.9 * size)
        case "ground":
            down = (points[1] - points[0]) / size
            halves = axes_along(down) * size * np.array([[1.7], [1.7], [0.3]])
            yield block(FRAME, points[0] + halves[2], halves)
        case "wire" if part.joint >= 0 and len(points) > 2:  # an end of a ball's trough
            yield from _trough_end(body, points, size)
        case "wire" if part.joint >= 0:
            yield rod(body, points[0], points[1], 0.16 * size)


def _trough_end(body: int, half_rim: Array, size: float) -> Iterator[Piece]:
    ring = flat_plate(body, half_rim, 0.4 * size)
    start = (half_rim[0] + half_rim[-1]) / 2 - 0.2 * size * ring.axes[2]
    yield replace(ring, start=start, outline=annulus(0.7), scale=(1.25 * size, 1.25 * size))


def _slot(schematic: Schematic, part: Part) -> Piece:
    (start, end), size = part.points, schematic.size
    joints = (j for j in schematic.joints.values() if j.kind == "pin-slot")
    joint = next(joint for joint in joints if joint.bodies[0] == part.body)
    half, length = 0.6 * size * np.array(joint.freedoms[-1].axis), float(norm(end - start))
    outline = Outline(rounded_hull([0, length], 1.6 * size), [rounded_hull([0, length], size)])
    return extruded(part.body, start - half, start + half, outline, across=(end - start) / length)


def _tables(schematic: Schematic, index: int) -> Iterator[Piece]:
    joint, size = schematic.joints[index], schematic.size
    for part in schematic.parts:
        if part.shape == "plate" and len(part.points) == 4 and part.body == joint.bodies[0]:
            yield flat_plate(part.body, np.array(part.points), 0.3 * size)


def _joined(bars: list[Bar], size: float) -> list[Bar]:
    """Bars that are in line and touch become one."""
    joined: list[Bar] = []
    for start, end in bars:
        way = (end - start) / (norm(end - start) or 1)
        for other in list(joined):
            offsets = np.array(other) - start
            along = offsets @ way
            is_in_line = norm(offsets - np.outer(along, way)).max() < 0.05 * size
            length = float((end - start) @ way)
            if is_in_line and along.min() < length + 0.05 * size and along.max() > -0.05 * size:
                joined = [each for each in joined if each is not other]
                start, end = (
                    start + min(along.min(), 0) * way,
                    start + max(along.max(), length) * way,
                )
        joined.append((start, end))
    return [(start, end) for start, end in joined if norm(end - start) > (1 - PARALLEL) * size]


def _rods(body: int, bars: list[Bar], size: float) -> list[Piece]:
    """With a knuckle wherever two of them meet."""
    ends = Counter(as_vector(np.round(end / size, 2)) for bar in bars for end in bar)
    knuckles = [size * np.array(end) for end, count in ends.items() if count > 1]
    return [
        *(rod(body, start, end, _ROD * size) for start, end in bars),
        *(ball(body, place, 1.25 * _ROD * size) for place in knuckles),
    ]
