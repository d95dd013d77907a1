"""Where the two parts of a coupling act on each other: at teeth, or through strands."""

from dataclasses import dataclass
from typing import NamedTuple

from chasles.arrays import Array
from chasles.errors import Message
from chasles.model.joints import Joint


class Seat(NamedTuple):
    """How a part sits on the carrier, the body that holds both parts. In the carrier's basis."""

    body: int
    joint: Joint
    """The part's own joint on that axis."""
    centre: Array
    axis: Array
    """It turns about this, or slides along it, as its coordinate grows."""
    slides: bool


class Pull(NamedTuple):
    """A force of the first part on the second, in the carrier's basis."""

    point: Array
    force: Array


@dataclass(frozen=True)
class Mesh:
    carrier: int
    seats: tuple[Seat, Seat]
    radii: tuple[float, float]
    """Infinite for a part that slides."""
    pitch_point: Array
    """Moments are given about it."""
    working: tuple[Pull, ...]
    """What one newton of useful force is made of."""
    spreading: tuple[Pull, ...] = ()
    """What comes with it whichever way it drives: teeth push apart, and both strands pull."""
    spread: float = 0.0
    """How much of that for each newton."""
    preload: float = 0.0
    """And how much with no load."""
    efficiency: float = 1.0
    strands: tuple[tuple[Array, Array], ...] = ()
    """From the first part to the second. A belt has them in place of teeth."""
    falls: int = 1
    """A cable's strands between the carrier and the load. Only the first runs to the drum."""
    teeth: tuple[int, ...] = ()
    is_internal: bool = False
    rubbing: Pull | None = None
    """A worm's losses are at its teeth: they change this part of the useful force, which turns it.
    Other losses brake the part that receives the power."""

    @property
    def bodies(self) -> tuple[int, int]:
        return self.seats[0].body, self.seats[1].body

    @property
    def is_belt(self) -> bool:
        return bool(self.strands) and not self.seats[1].slides

    @property
    def joints(self) -> tuple[Joint, Joint]:
        return self.seats[0].joint, self.seats[1].joint

    @property
    def label(self) -> Message:
        first, second = self.bodies
        if self.strands:
            return Message("strands {first}-{second}", first=first, second=second)
        return Message("teeth {first}-{second}", first=first, second=second)
