"""Joints. Each kind is a short list of elementary freedoms, which give placement and twists."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np

from chasles.arrays import ORIGIN, Array, Vector
from chasles.errors import Message
from chasles.model.units import ANGLE, LENGTH, Dimension


class Move(Enum):
    TURN = "turn"
    SLIDE = "slide"
    BALL = "ball"
    """Comes in threes, solved together as one rotation so that no pose locks the gimbal."""


@dataclass(frozen=True)
class Freedom:
    """One elementary motion, in the basis that the joint's earlier freedoms have carried."""

    variable: str
    move: Move
    axis: Vector
    offset: Vector = ORIGIN
    """A constant shift made before the motion."""
    explicit: str = ""
    """`theta11x0` for `theta110`, if the variable is named after the joint's bodies."""

    @property
    def dimension(self) -> Dimension:
        return LENGTH if self.move is Move.SLIDE else ANGLE


class Joint(NamedTuple):
    """From the first body's point: the freedoms in order, `turn` about z, the second's point."""

    kind: str
    bodies: tuple[int, int]
    point_names: tuple[str, str]
    points: tuple[Vector, Vector]
    axis: Vector
    turn: float
    freedoms: tuple[Freedom, ...]
    housing: int
    """Which of its bodies, 0 or 1, is drawn as the outer half of the symbol."""

    def to_second(self, direction: Vector) -> Array:
        """A direction of the first body's basis in the second's, when the variables are zero."""
        sin, cos = math.sin(self.turn), math.cos(self.turn)
        x, y, z = direction
        return np.array([cos * x + sin * y, cos * y - sin * x, z])

    def axis_in(self, side: int) -> Array:
        """Its axis in the basis of its first body (0) or its second (1)."""
        return self.to_second(self.axis) if side else np.array(self.axis)

    @property
    def label(self) -> Message:
        return Message(
            "{kind} {first}-{second} at {point}",
            kind=KINDS[self.kind].title,
            first=self.bodies[0],
            second=self.bodies[1],
            point=self.point_names[1],
        )


@dataclass(frozen=True)
class Kind:
    title: Message
    moves: str
    """Words such as `slide:u`. The directions are the joint's `axis`, `u` and `v` square to it,
    the `other` direction that some kinds take, and x, y, z."""
    synonyms: tuple[str, ...] = ()
    keys: tuple[str, ...] = ("axis",)
    parts_points: bool = False
    """It exists to slide, so its two points never stay in one place."""

    @property
    def is_contact(self) -> bool:
        return "profile" in self.keys


SLEEVED = ("prismatic", "cylindrical", "helical")
"""The kinds in which a shaft slides through a sleeve."""

_BALL = "ball:z ball:y ball:x"
_WHEEL_KEYS = ("axis", "profile", "radius", "inside", "rolls", "contact")
KINDS = {
    "revolute": Kind(Message("revolute"), "turn:axis", ("pivot", "pin", "hinge", "rotoïde")),
    "prismatic": Kind(
        Message("prismatic"),
        "slide:axis",
        ("glissière", "prismatique", "slider"),
        parts_points=True,
    ),
    "cylindrical": Kind(
        Message("cylindrical"), "slide:axis turn:axis", ("pivot glissant", "cylindrique", "verrou")
    ),
    "helical": Kind(
        Message("helical"),
        "slide:axis turn:axis",
        ("hélicoïdale", "glissière hélicoïdale", "screw"),
        ("axis", "pitch"),
        parts_points=True,
    ),
    "spherical": Kind(Message("spherical"), _BALL, ("rotule", "sphérique", "ball"), ("axis",)),
    "universal": Kind(
        Message("universal"),
        "turn:axis turn:other",
        ("rotule à doigt", "sphérique à doigt"),
        ("axis", "second_axis"),
    ),
    "planar": Kind(Message("planar"), "slide:u slide:v turn:axis", ("appui plan", "plane")),
    "sphere-cylinder": Kind(
        Message("sphere-cylinder"), f"slide:axis {_BALL}", ("linéaire annulaire", "sphère-cylindre")
    ),
    "cylinder-plane": Kind(
        Message("cylinder-plane"),
        "slide:u slide:v turn:axis turn:other",
        ("linéaire rectiligne", "cylindre-plan"),
        ("axis", "second_axis"),
    ),
    "sphere-plane": Kind(
        Message("sphere-plane"), f"slide:u slide:v {_BALL}", ("ponctuelle", "sphère-plan")
    ),
    "pin-slot": Kind(
        Message("pin-slot"),
        "slide:axis turn:other",
        ("pion-rainure", "doigt-rainure", "rainure", "slot"),
        ("axis", "second_axis"),
        parts_points=True,
    ),
    # Its freedoms depend on the shape of its profile.
    "wheel": Kind(
        Message("wheel on a profile"),
        "",
        ("roue", "galet", "roulement", "roller"),
        (*_WHEEL_KEYS, "shape", "track_radius", "range"),
        parts_points=True,
    ),
    "cam": Kind(
        Message("cam and follower"),
        "",
        ("came",),
        (*_WHEEL_KEYS, "moves", "start", "face"),
        parts_points=True,
    ),
    "fixed": Kind(Message("fixed"), "", ("encastrement", "complète", "fixe", "rigid"), ()),
}


def freedoms_by_name(joints: Iterable[Joint]) -> dict[str, Freedom]:
    """By their variables, and by the explicit spellings that no variable has for its name."""
    freedoms = {freedom.variable: freedom for joint in joints for freedom in joint.freedoms}
    for freedom in list(freedoms.values()):
        if freedom.explicit:
            freedoms.setdefault(freedom.explicit, freedom)
    return freedoms
