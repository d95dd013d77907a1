"""Reads the densities that give a body the mass of its shapes."""

from collections.abc import Mapping

import numpy as np

from chasles.errors import ChaslesError
from chasles.files.section import Section
from chasles.model.binding import Derived, dict_of
from chasles.model.loads import Inertia
from chasles.model.shape_masses import combined, shape_inertia
from chasles.model.shapes import Shape
from chasles.model.units import DENSITY

# In kg/m³: far beyond any matter, and low enough for no inertia to overflow.
_DENSEST = 1e20


def has_density(body: Section) -> bool:
    return any("density" in table for table in (body, *body.sections("shapes")))


def read_weighed(body: Section, shapes: Derived[tuple[Shape, ...]]) -> Derived[Inertia]:
    """The inertia of a body that `has_density`."""
    for key in ("mass", "centre", "inertia"):
        if key in body:
            raise ChaslesError(
                "With a density, the shapes give the mass, the centre and the inertia. Remove "
                "either '{key}' or the density.",
                key=key,
            ).at((*body.place, key))
    if not shapes.value:
        error = ChaslesError("A density needs `shapes` to fill. Without them, give a mass.")
        raise error.at((*body.place, "density"))
    shared = _density(body)
    own = enumerate(_density(shape) or shared for shape in body.sections("shapes"))
    return body.derive(_weighed, shapes, dict_of({index: each for index, each in own if each}))


def _density(table: Section) -> Derived[float] | None:
    if "density" not in table:
        return None
    with table.blame("density"):
        # 7.8 is steel to a reader who thinks of a relative density, and 7800 to another.
        if table.scope.formula(written := table.get("density")).bare and written not in (0, "0"):
            raise ChaslesError('A density needs its unit, as in "7800 kg/m^3" or "7.8 g/cm^3".')
    return table.derive(_possible, table.quantity("density", DENSITY), key="density")


def _possible(density: float) -> float:
    if not 0 <= density <= _DENSEST:
        raise ChaslesError("A density must be from 0 to {limit} kg/m³.", limit=f"{_DENSEST:g}")
    return density


def _weighed(shapes: tuple[Shape, ...], densities: Mapping[int, float]) -> Inertia:
    with np.errstate(under="ignore"):
        parts = {i: shape_inertia(shapes[i].form, density) for i, density in densities.items()}
        if not any(part.mass for part in parts.values()):
            raise ChaslesError(
                "These shapes weigh nothing: one of them needs a density above zero."
            )
        return combined(parts)
