"""Reads each body's mass, centre and inertia."""

from collections.abc import Mapping

import numpy as np

from chasles.arrays import Array, Vector, as_vector
from chasles.errors import ChaslesError
from chasles.files.bodies import BodyEntry
from chasles.files.densities import has_density, read_weighed
from chasles.files.joints import point_name
from chasles.files.section import Section
from chasles.model.binding import Derived, tuple_of
from chasles.model.loads import Inertia
from chasles.model.mechanism import FRAME, Mechanism
from chasles.model.motion_plane import motion_plane
from chasles.model.plane import plane_of
from chasles.model.units import INERTIA, LENGTH, MASS

# As shares of the largest principal moment. The second lets a thin plate be typed to three digits.
_NO_MOMENT = 1e-9
_TYPED = 2e-3


def read_inertias(
    top: Section, bodies: Mapping[int, BodyEntry], linkage: Derived[Mechanism]
) -> dict[int, Derived[Inertia]]:
    inertias = {}
    normals = Derived(motion_normal, linkage), Derived(_joints_normal, linkage)
    for number, body in bodies.items():
        entry = top.section("bodies").section(str(number))
        if number != FRAME and has_density(entry):
            shapes = tuple_of([shape.checked() for shape in body.shapes])
            inertias[number] = read_weighed(entry, shapes)
        elif number != FRAME and ("mass" in entry or "inertia" in entry):
            name = f"{number} ({body.body.value.name})" if body.body.value.name else number
            mass = entry.derive(_mass, entry.quantity("mass", MASS, 0.0), name, key="mass")
            if isinstance(entry.get("inertia", 0), list):
                values = entry.quantities("inertia", INERTIA, 3, 6)
                matrix = entry.derive(_full_matrix, name, *values, key="inertia")
            else:
                moment = entry.quantity("inertia", INERTIA, 0.0)
                matrix = entry.derive(_planar_matrix, name, moment, *normals, key="inertia")
            inertias[number] = Derived(Inertia, mass, read_place(entry, "centre", body), matrix)
    return inertias


def motion_normal(linkage: Mechanism) -> int | None:
    plane = motion_plane(linkage)
    return plane.normal if plane else None


def _joints_normal(linkage: Mechanism) -> int | None:
    plane = plane_of(linkage)
    return plane.normal if plane else None


def read_place(section: Section, key: str, body: BodyEntry) -> Derived[Vector]:
    """A point's name or its coordinates. Left out, it is the middle of the body's points."""
    if key not in section:
        return Derived(lambda *points: as_vector(np.mean(points, axis=0)), *body.points.values())
    if not isinstance(section.get(key), str):
        return section.vector(key, LENGTH)
    with section.blame(key):
        return body.points[point_name(section.get(key), body.body.value)]


def _mass(mass: float, name: object) -> float:
    if mass < 0:
        raise ChaslesError("The mass of body {body} cannot be negative.", body=name)
    return mass


def _full_matrix(
    name: object, xx: float, yy: float, zz: float, xy: float = 0, xz: float = 0, yz: float = 0
) -> Array:
    return _possible(np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]]), name)


def _planar_matrix(
    name: object, moment: float, motion_normal: int | None, joints_normal: int | None
) -> Array:
    if moment and motion_normal is None:
        raise ChaslesError(
            "In space, the inertia of body {body} takes three or six values. If the mechanism "
            "is meant to be planar, check each joint's axis: a slide's default is z.",
            body=name,
        )
    # A rod between two balls may have any of its own axes along the normal.
    moments = [moment if joints_normal in (None, axis) else moment / 2 for axis in range(3)]
    return _possible(np.diag(moments), name)


def _possible(matrix: Array, name: object) -> Array:
    least, middle, most = np.linalg.eigvalsh(matrix)
    if least < -_NO_MOMENT * abs(most) or least + middle < most * (1 - _TYPED):
        raise ChaslesError(
            "No solid has the inertia of body {body}: its principal moments cannot be negative, "
            "and none can exceed the sum of the other two.",
            body=name,
        )
    return matrix
