"""The solids whose form the motion fixes: gears, racks, pulleys and belts, and Geneva drives."""

import math
from dataclasses import replace

import numpy as np

from chasles.arrays import TURN, Array, as_vector, cross, perpendiculars
from chasles.drawing.teeth import (
    DEDENDUM,
    GearTrain,
    Rack,
    Toothing,
    rack_outline,
    wheel_outline,
)
from chasles.drawing.wheels import PitchCircle
from chasles.model.couplings.mesh import Mesh
from chasles_app.render.solid.outline import (
    WHEEL,
    Outline,
    arc,
    band,
    circle,
    pockets_round,
)
from chasles_app.render.solid.pieces import RUBBER, STEEL, Piece, extruded, flat_plate, rod, thread

# In sizes of a part.
WHEEL_WIDTH = 1.8
_BELT = 0.3
_LEAST_POCKETED = 3.0


def wheel_groups(train: GearTrain, size: float) -> list[list[Piece]]:
    """The pieces of one group touch each other, so they must stay in one plane."""
    survey, groups = train.survey, []
    for indices in train.groups:
        pieces = []
        for index in indices:
            pieces += _wheel(survey.circles[index], train.wheels.get(index), size)
        pieces += [_rack(*each, size) for each in train.racks if each[0].wheel in indices]
        for mesh, own in train.pairs:
            if own[0] in indices and mesh.is_belt:
                pieces += _belt(mesh, size)
        groups.append(pieces)
    for geneva in survey.genevas:
        parts = (geneva.wheel, geneva.slots), (geneva.driver, geneva.disc)
        pin = flat_plate(geneva.driver, geneva.pin, 4.6 * size, STEEL)
        groups.append([*(flat_plate(body, rim, 1.2 * size) for body, rim in parts), pin])
    return groups


def plain_wheel(body: int, centre: Array, axis: Array, radius: float, width: float) -> Piece:
    ends = centre - width / 2 * axis, centre + width / 2 * axis
    return extruded(body, *ends, WHEEL, (radius, radius))


def _wheel(wheel: PitchCircle, toothing: Toothing | None, size: float) -> list[Piece]:
    body, centre, axis, radius = wheel[:4]
    width = WHEEL_WIDTH * size
    ends = centre - width / 2 * axis, centre + width / 2 * axis
    if wheel.style == "worm":
        return _worm(wheel, toothing.module if toothing else 0.2 * radius)
    if wheel.style == "ring":
        depth = DEDENDUM * toothing.module if toothing else 0.0
        bore = wheel_outline(radius, toothing, True) if toothing else circle(radius, 96)
        outline = Outline(circle(radius + depth + 1.2 * size, 96), [bore], is_round=True)
        return [extruded(body, *ends, outline)]
    seat = radius - _BELT * size / 2 if wheel.style == "pulley" else radius
    rim = wheel_outline(radius, toothing, False) if toothing else circle(max(seat, radius / 2), 64)
    inner = radius - (DEDENDUM * toothing.module if toothing else 0.0)
    is_pocketed = inner > _LEAST_POCKETED * size or not toothing
    outline = Outline(rim, pockets=pockets_round(inner) if is_pocketed else (), is_round=True)
    if wheel.style != "cone":
        return [extruded(body, *ends, outline)]
    # Its teeth run toward the apex, over the same share of the way on both wheels of a pair.
    share = min(1.5 * width / math.hypot(wheel.apex, radius), 0.3)
    piece = extruded(body, centre, centre + size * axis, outline)
    start, taper = centre + min(share * wheel.apex, 0) * axis, 1 - share
    scale, taper = (1.0, taper) if wheel.apex > 0 else (taper, 1 / taper)
    length = max(share * abs(wheel.apex), 0.1 * size)
    return [replace(piece, start=start, length=length, scale=(scale, scale), taper=(taper, taper))]


def _worm(wheel: PitchCircle, module: float) -> list[Piece]:
    body, centre, axis, radius = wheel[:4]
    pitch = math.pi * module
    reach = (min(max(round(1.3 * radius / pitch), 2), 5) + 0.5) * pitch * axis
    ends = centre - reach, centre + reach
    core = rod(body, *ends, max(radius - DEDENDUM * module, 0.4 * radius))
    return [core, *thread(body, *ends, radius + module, pitch)]


def _rack(rack: Rack, toothing: Toothing | None, size: float) -> Piece:
    low, high = rack.span[0] - 2 * size, rack.span[1] + 2 * size
    top = rack_outline(low, high, toothing) if toothing else np.array([low, high], complex)
    back = 1j * (top.imag.min() - 1.2 * size)
    outline = Outline([top[0].real + back, *top, top[-1].real + back])
    half = WHEEL_WIDTH * size / 2 * cross(rack.along, rack.outward)
    return extruded(rack.body, rack.foot - half, rack.foot + half, outline, across=rack.along)


def _belt(mesh: Mesh, size: float) -> list[Piece]:
    """Its two strands, and what is wrapped round each pulley."""
    origin, axis = mesh.seats[0].centre, mesh.seats[0].axis
    u, v = perpendiculars(as_vector(axis))

    def flat(point: Array) -> complex:
        return complex((point - origin) @ u, (point - origin) @ v)

    (a, b), (c, d) = ([flat(end) for end in strand] for strand in mesh.strands)
    paths = [np.array([a, b]), np.array([c, d])]
    for centre, start, end, arriving in ((0j, a, c, a - b), (flat(mesh.pitch_point), b, d, b - a)):
        way = math.copysign(1, (arriving / (start - centre)).imag)
        first = float(np.angle(start - centre))
        sweep = way * (way * float(np.angle((end - centre) / (start - centre))) % TURN)
        paths.append(arc(centre, abs(start - centre), first, first + sweep))
    half, thickness = WHEEL_WIDTH * size / 2 * axis, _BELT * size / 2
    outlines = (Outline(band(path, thickness, thickness)) for path in paths)
    ends = origin - half, origin + half
    return [extruded(mesh.carrier, *ends, outline, colour=RUBBER) for outline in outlines]
