"""The pieces that solids are made of: each is a ball, or an outline extruded along a line."""

from dataclasses import dataclass

import numpy as np

from chasles.arrays import Array, Vector, as_vector, cross, norm, perpendiculars
from chasles.model.shapes import Box, Cylinder, Extrusion, Shape, Sphere
from chasles_app.render.solid.outline import DISC, LARGE_DISC, SQUARE, Outline, annulus

STEEL = "#c3c9d0"
RUBBER = "#565c64"
Place = Array | Vector


@dataclass(frozen=True, eq=False)
class Piece:
    """In its body's basis."""

    body: int
    start: Array
    axes: Array
    """As rows: the outline's two, then the direction that it is extruded in."""
    length: float
    outline: Outline | None
    """None for a ball."""
    scale: tuple[float, float] = (1.0, 1.0)
    """Of the outline along its two axes, or a ball's radius."""
    taper: tuple[float, float] = (1.0, 1.0)
    """Its size at the end, over its size at the start."""
    colour: str = ""
    """Empty for its body's."""
    joint: int = -1
    owner: int | None = None
    """The body that it belongs to, if it is fixed in another."""
    is_cut_away: bool = False
    """Only its inner walls are shown, so that what it holds can be seen."""


def axes_along(direction: Place, across: Place | None = None) -> Array:
    """`across` is the first axis, if it matters."""
    axis = np.asarray(direction) / norm(np.asarray(direction))
    if across is None:
        return np.array([*perpendiculars(as_vector(axis)), axis])
    return np.array([across, cross(axis, np.asarray(across)), axis])


def extruded(
    body: int,
    start: Place,
    end: Place,
    outline: Outline,
    scale: tuple[float, float] = (1.0, 1.0),
    across: Place | None = None,
    colour: str = "",
    joint: int = -1,
) -> Piece:
    way = np.subtract(end, start)
    axes, length = axes_along(way, across), float(norm(way))
    return Piece(body, np.array(start), axes, length, outline, scale, colour=colour, joint=joint)


def rod(
    body: int, start: Place, end: Place, radius: float, colour: str = "", joint: int = -1
) -> Piece:
    return extruded(body, start, end, DISC, (radius, radius), None, colour, joint)


def ball(body: int, centre: Place, radius: float, colour: str = "", joint: int = -1) -> Piece:
    scale = radius, radius
    return Piece(body, np.array(centre), np.eye(3), 0.0, None, scale, colour=colour, joint=joint)


def block(body: int, centre: Place, halves: Array, colour: str = "", joint: int = -1) -> Piece:
    """`halves` run from its centre to three faces. It is extruded along the longest."""
    first, second, longest = halves[np.argsort(norm(halves), kind="stable")]
    scale = float(norm(first)), float(norm(second))
    ends = np.subtract(centre, longest), np.add(centre, longest)
    return extruded(body, *ends, SQUARE, scale, first / scale[0], colour, joint)


def piece_of(body: int, shape: Shape, is_large: bool) -> Piece:
    """A large cylinder needs more sides to look round."""
    match form := shape.form:
        case Box():
            return block(body, form.centre, np.diag(form.size) / 2, shape.colour)
        case Sphere():
            return ball(body, form.centre, form.radius, shape.colour)
        case Cylinder():
            outline = LARGE_DISC if is_large else DISC
            if form.inner_radius:
                outline = annulus(round(form.inner_radius / form.radius, 3) or 0.001)
            scale = form.radius, form.radius
            return extruded(body, form.start, form.end, outline, scale, None, shape.colour)
        case Extrusion():
            outline = Outline(complex(*corner) for corner in form.outline)
            return extruded(body, form.start, form.end, outline, colour=shape.colour)


def flat_plate(body: int, rim: Array, thickness: float, colour: str = "") -> Piece:
    """Astride the plane of these points."""
    middle = rim.mean(axis=0)
    axes = np.linalg.svd(rim - middle, full_matrices=False)[2]
    axes = axes_along(cross(axes[0], axes[1]), axes[0])
    outline = Outline((rim - middle) @ (axes[0] + 1j * axes[1]))
    return Piece(body, middle - thickness / 2 * axes[2], axes, thickness, outline, colour=colour)


def thread(body: int, start: Array, end: Array, radius: float, pitch: float) -> list[Piece]:
    """Each turn is a tilted disc, which looks like a helix and wobbles like one as it turns."""
    axes, length = axes_along(end - start), float(norm(end - start))
    half = 0.17 * pitch * (axes[2] + 0.15 * axes[0])
    middles = start + np.arange(pitch / 2, length, pitch)[:, None] * axes[2]
    return [rod(body, middle - half, middle + half, radius) for middle in middles]
