"""One frame of a diagram, while it is being painted."""

from dataclasses import dataclass, field

import numpy as np
from PySide6.QtGui import QPainter

from chasles.arrays import Array, Vector
from chasles.drawing.placements import Placements
from chasles.kinematics.poses import Poses
from chasles.model.mechanism import Mechanism
from chasles.model.motion_plane import motion_plane
from chasles.model.plane import Plane
from chasles.results.run import Run
from chasles_app.render.diagram.camera import Camera
from chasles_app.render.diagram.labels import LabelPlacer
from chasles_app.render.diagram.lettering import NOBODY, Caption, Rank, lettering
from chasles_app.render.diagram.stills import Stills
from chasles_app.render.geometry import Point, heading
from chasles_app.render.highlight import Highlight
from chasles_app.render.shapes import draw_arrow, head_length
from chasles_app.render.text import Label
from chasles_app.widgets.theme import Theme


@dataclass
class PaintContext:
    run: Run
    poses: Poses
    seen: Placements
    camera: Camera
    size: float
    """Of a symbol, in pixels."""
    theme: Theme
    labels: LabelPlacer
    stills: Stills = field(default_factory=Stills)
    captions: list[Caption] = field(default_factory=list)
    """Written last, once all that they must avoid is known."""
    scales: list[tuple[float, Label, str]] = field(default_factory=list)
    """The scale of each kind of arrow: a length in pixels, what it stands for, its colour."""
    is_on_solids: bool = False
    """Then arrows get an edge of paper, and points are in ink, so that they stand out."""

    def __post_init__(self) -> None:
        scale, matrices = self.camera.scale, np.empty((len(self.seen.rows), 3, 4))
        matrices[:, :, :3] = self.seen.rotations[:, 0] * ((scale,), (-scale,), (scale,))
        matrices[:, :, 3] = self.camera.pixels(self.seen.origins[:, 0])
        self._matrices: list[list[list[float]]] = matrices.tolist()

    @property
    def mechanism(self) -> Mechanism:
        return self.run.mechanism

    @property
    def plane(self) -> Plane | None:
        return motion_plane(self.mechanism)

    @property
    def limited(self) -> bool:
        return not self.run.reach.endless

    @property
    def direction(self) -> int:
        return self.run.direction

    def at(self, body: int, local: Vector | Array) -> list[float]:
        return self.placed(body, local if isinstance(local, tuple) else local.tolist())

    def placed(self, body: int, local: Point) -> list[float]:
        """In plain numbers, which for one point is several times as fast as arrays."""
        x, y, z = local
        return [a * x + b * y + c * z + d for a, b, c, d in self._matrices[self.seen.rows[body]]]

    def caption(
        self,
        label: Label,
        anchor: Point,
        gap: float,
        colour: str,
        grow: int = 0,
        rank: Rank = Rank.ARROW,
        owners: Highlight = NOBODY,
        way: tuple[float, float] | None = None,
    ) -> None:
        text = lettering(label, colour, self.camera.text_size + grow)
        self.captions.append(Caption(text, anchor, gap, rank, owners, (), way))

    def arrow(self, painter: QPainter, a: Point, b: Point, colour: str, width: float) -> None:
        """One that labels keep off."""
        if self.is_on_solids:
            dx, dy = heading(a, b)
            draw_arrow(painter, a, (b[0] + 3 * dx, b[1] + 3 * dy), self.theme.paper, width + 2)
        draw_arrow(painter, a, b, colour, width)
        block_arrow(self.labels, a, b, width)


def block_arrow(labels: LabelPlacer, a: Point, b: Point, width: float) -> None:
    (dx, dy), head = heading(a, b), head_length(width)
    neck = b[0] - 0.7 * head * dx, b[1] - 0.7 * head * dy
    labels.block_line(a, b, width / 2 + 0.3)
    labels.block_line(neck, neck, 0.47 * head)
