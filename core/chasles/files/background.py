"""Reads `[background]`. The image itself is the window's business."""

from chasles.errors import ChaslesError
from chasles.files.section import Section
from chasles.files.shapes import LONGEST
from chasles.model.background import Background
from chasles.model.units import ANGLE, LENGTH, PURE

USUAL_WIDTH = 0.2
USUAL_OPACITY = 0.6


def read_background(top: Section) -> Background | None:
    if "background" not in top:
        return None
    section = top.section("background").only("image", "centre", "width", "angle", "opacity")
    x, y, _ = section.vector("centre", LENGTH).value if "centre" in section else (0, 0, 0)
    width = section.positive("width", LENGTH, USUAL_WIDTH).value
    if max(abs(x), abs(y), width) > LONGEST:
        error = ChaslesError("A length may be {limit} m at most.", limit=f"{LONGEST:g}")
        raise error.at(section.place)
    opacity = section.quantity("opacity", PURE, USUAL_OPACITY).value
    if not 0 <= opacity <= 1:
        error = ChaslesError('An opacity is from 0 to 1: write 0.6, or "60 %".')
        raise error.at((*section.place, "opacity"))
    angle = section.quantity("angle", ANGLE, 0.0).value
    return Background(section.text("image"), complex(x, y), width, angle, opacity)
