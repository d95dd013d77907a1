"""New shapes for a body, sized to it."""

import math
from typing import Any

from chasles.arrays import round_below
from chasles.editor.draft import millimetres
from chasles.editor.sketch import Sketch
from chasles.errors import Place
from chasles.files.editing import value_at, with_value
from chasles.model.units import LENGTH

# Of the largest body's extent.
_THICKNESS = 0.1


def new_shape(sketch: Sketch, body: int, kind: str) -> dict[str, Any]:
    """Between the body's first two points, or else across its only one."""
    extent = max(each.extent for each in sketch.bodies.values()) or 0.1
    size = millimetres(round_below(_THICKNESS * extent))
    points = sketch.bodies[body].points
    names, places = list(points), [*points.values(), (0.0, 0.0, 0.0)]
    centre = names[0] if names else [0, 0, 0]
    if len(names) > 1 and math.dist(places[0], places[1]):
        ends: dict[str, Any] = {"from": names[0], "to": names[1]}
    else:
        x, y, z = map(millimetres, places[0])
        ends = {"from": [x, y, z - size / 2], "to": [x, y, z + size / 2]}
    sizes: dict[str, dict[str, Any]] = {
        "box": {"centre": centre, "size": [2 * size, 2 * size, size]},
        "sphere": {"centre": centre, "radius": size},
        "cylinder": ends | {"radius": size},
        "tube": ends | {"radius": size, "inner_radius": size / 2},
        "extrusion": ends | {"outline": [[-size, -size], [size, -size], [0, size]]},
    }
    return {"kind": kind} | sizes[kind]


def with_shape_kind(sketch: Sketch, place: Place, kind: str) -> Any:
    """It keeps the keys that both kinds have."""
    old, new = value_at(sketch.source, place), new_shape(sketch, int(place[1]), kind)
    kept = {key: value for key, value in old.items() if key in (*new, "colour", "density")}
    if "inner_radius" in new and "inner_radius" not in old and "radius" in old:
        kept["inner_radius"] = millimetres(sketch.scope.quantity(old["radius"], LENGTH) / 2)
    return with_value(sketch.source, place, new | kept | {"kind": kind})
