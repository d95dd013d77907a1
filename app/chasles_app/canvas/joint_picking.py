"""Which joints are under the pointer."""

import math

from chasles.drawing.joint_places import joint_places
from chasles.drawing.placements import Placements
from chasles.model.mechanism import FRAME
from chasles_app.render.diagram.camera import Camera
from chasles_app.render.diagram.diagram import Diagram
from chasles_app.render.geometry import Point

# In pixels: joints that are this close are one spot, as a piston's pin and its slider are.
_SAME_SPOT = 3


def joints_at(diagram: Diagram, camera: Camera, value: float, pointer: Point) -> frozenset[int]:
    if diagram.view.plane in ("side", "unrolled"):  # these draw parts away from their true places
        return frozenset()
    poses = diagram.held or diagram.curves.poses_at(value)
    seen = camera.seen(Placements.of(poses))
    distances = [
        math.dist(camera.pixels(seen.to_frame(FRAME, place)[0])[:2], pointer)
        for place in joint_places(poses)
    ]
    reach = min([camera.symbol_size, *(distance + _SAME_SPOT for distance in distances)])
    return frozenset(joint for joint, distance in enumerate(distances) if distance <= reach)
