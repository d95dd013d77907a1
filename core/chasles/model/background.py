"""A photograph that lies under the sketch, to trace a real mechanism from."""

from typing import NamedTuple


class Background(NamedTuple):
    image: str
    """A path, from the folder of the mechanism's file unless it is absolute."""
    centre: complex
    """Rightward and upward, in the plane of the sketch."""
    width: float
    angle: float
    opacity: float
