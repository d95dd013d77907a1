"""Finds what lies under the pointer on the drawing board."""

from dataclasses import dataclass

from chasles.editor.elements import Arrow, Coil, Disc, Element, MotorMark
from chasles.editor.sketch import Sketch
from chasles.errors import Place
from chasles_app.editor import element_painting, painting
from chasles_app.render.diagram.camera import Camera
from chasles_app.render.geometry import nearest_on_segment

_REACH_PX = 11


@dataclass(frozen=True)
class Hit:
    place: complex
    """Snapped to a point, a bar or the grid."""
    point: str | None = None
    body: int | None = None
    """A moving body whose bar is there."""
    along: complex = 0j
    """That bar's direction."""
    joint: int | None = None
    element: Place | None = None
    """Where the file has the gear, cam, spring, force or motor that is there."""
    wheel: int | None = None
    """A body whose wheel or cam covers the place."""


def _nearest(place: complex, a: complex, b: complex) -> tuple[float, float]:
    return nearest_on_segment(*((p.real, p.imag) for p in (place, a, b)))


def hit_at(
    sketch: Sketch, elements: list[Element], camera: Camera, place: complex, snapped: complex
) -> Hit:
    """Points come first, then bars, thin elements, and last the wheels that lie under them all."""
    reach = _REACH_PX / camera.scale
    near = [(abs(at - place), name, at) for name, at in sketch.places.items()]
    if near and (best := min(near, key=lambda each: each[0]))[0] < reach:
        joints = [i for i, joint in enumerate(sketch.joints) if joint.point_names[1] == best[1]]
        body = max(sketch.carriers(best[1])) or None
        return Hit(best[2], best[1], body, joint=max(joints, default=None))
    thin = next((each.place for each in elements if _touches(each, camera, place, reach)), None)
    for body in reversed(sketch.bodies):
        for a, b in painting.bars(sketch, body):
            distance, share = _nearest(place, a, b)
            if distance < 0.7 * reach:
                return Hit(a + share * (b - a), body=body, along=b - a, element=thin)
    discs = [
        each
        for each in elements
        if isinstance(each, Disc) and abs(place - each.centre) < each.radius + reach / 2
    ]
    if disc := min(discs, key=lambda each: each.radius - abs(place - each.centre), default=None):
        return Hit(snapped, element=thin or disc.place, wheel=disc.body or None)
    return Hit(snapped, element=thin)


def _touches(element: Element, camera: Camera, place: complex, reach: float) -> bool:
    if isinstance(element, MotorMark):
        return abs(place - element_painting.motor_badge(element, camera)) < 1.2 * reach
    if isinstance(element, Arrow):
        tip = element_painting.arrow_tip(element, camera)
        return _nearest(place, element.start, tip)[0] < 0.7 * reach
    return isinstance(element, Coil) and _nearest(place, element.start, element.end)[0] < reach
