"""The mass, centre and inertia of uniform shapes, and of a body that is made of them."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from chasles.arrays import Array, Vector, as_vector, perpendiculars
from chasles.model.loads import Inertia
from chasles.model.outlines import area_moments
from chasles.model.shapes import Box, Cylinder, Extrusion, Form, Sphere
from chasles.tolerances import NOISE


class Bulk(NamedTuple):
    """How a form fills space."""

    volume: float
    centre: Array
    spread: Array
    """(3, 3): the mean of r rᵀ over the volume, with r from the centre."""


def bulk_of(form: Form) -> Bulk:
    if isinstance(form, Box):
        return Bulk(math.prod(form.size), np.array(form.centre), np.diag(np.square(form.size)) / 12)
    if isinstance(form, Sphere):
        volume = 4 / 3 * math.pi * form.radius**3
        return Bulk(volume, np.array(form.centre), np.eye(3) * form.radius**2 / 5)
    length = math.dist(form.start, form.end)
    area, (u, v), (uu, vv, uv) = _section(form)
    axes = axes_of(form)
    spread = np.array([[uu, uv, 0], [uv, vv, 0], [0, 0, length**2 / 12]])
    middle = np.add(form.start, form.end) / 2
    return Bulk(area * length, middle + axes @ [u, v, 0], axes @ spread @ axes.T)


def axes_of(form: Cylinder | Extrusion) -> Array:
    """As columns: u and v across it, and w along it."""
    along = as_vector(np.subtract(form.end, form.start) / math.dist(form.start, form.end))
    return np.column_stack([*perpendiculars(along), along])


def _section(form: Cylinder | Extrusion) -> tuple[float, tuple[float, float], Vector]:
    """Its area and its centre, and from there the means of u², v² and uv."""
    if isinstance(form, Cylinder):
        outer, inner = form.radius**2, form.inner_radius**2
        return math.pi * (outer - inner), (0, 0), ((outer + inner) / 4, (outer + inner) / 4, 0)
    # From a corner, since a far origin would cost digits.
    first = form.outline[0]
    area, *moments = area_moments(np.subtract(form.outline, first).tolist())
    u, v, uu, vv, uv = (moment / area for moment in moments)
    return abs(area), (first[0] + u, first[1] + v), (uu - u * u, vv - v * v, uv - u * v)


def shape_inertia(form: Form, density: float) -> Inertia:
    volume, centre, spread = bulk_of(form)
    mass = density * volume
    return Inertia(mass, as_vector(centre), mass * (np.trace(spread) * np.eye(3) - spread))


def matrix_about(inertia: Inertia, point: Vector | Array) -> Array:
    """Huygens' theorem."""
    arm = np.subtract(inertia.centre, point)
    moved: Array = inertia.matrix + inertia.mass * (arm @ arm * np.eye(3) - np.outer(arm, arm))
    return moved


def combined(parts: Mapping[int, Inertia]) -> Inertia:
    """Their sum, whose mass must be above zero."""
    mass = sum(part.mass for part in parts.values())
    centre = np.sum([np.multiply(p.mass / mass, p.centre) for p in parts.values()], axis=0)
    matrix = np.sum([matrix_about(part, centre) for part in parts.values()], axis=0)
    # A symmetry must leave true zeros: or a planar mechanism is loaded across its plane.
    centre[np.abs(centre) < NOISE * math.sqrt(np.trace(matrix) / mass)] = 0
    matrix[np.abs(matrix) < NOISE * np.trace(matrix)] = 0
    return Inertia(mass, as_vector(centre), matrix, parts)
