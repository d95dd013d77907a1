"""One body on its own, with every action that it receives."""

from functools import partial

import numpy as np
from PySide6.QtGui import QPainter

from chasles.arrays import Array
from chasles.drawing.overlays import force_arrows
from chasles.drawing.placements import Placements
from chasles.model.display import View
from chasles.results.curves import Curves
from chasles_app.render.diagram.camera import Camera, view_basis
from chasles_app.render.diagram.captions import draw_scales, scales_size
from chasles_app.render.diagram.context import PaintContext
from chasles_app.render.diagram.diagram import Diagram
from chasles_app.render.diagram.forces import draw_couples, draw_forces, force_sweep
from chasles_app.render.diagram.framing import Framing, bounds, union
from chasles_app.render.diagram.friction import CONE_LENGTH, draw_friction
from chasles_app.render.diagram.lettering import Rank
from chasles_app.render.diagram.parts import Part
from chasles_app.render.diagram.schematic import Schematic
from chasles_app.render.geometry import NOISE
from chasles_app.render.highlight import Highlight
from chasles_app.render.scene import Scene
from chasles_app.render.text import symbol
from chasles_app.widgets.theme import Theme

_LONGER = 1.8
"""Its arrows, against those over the whole mechanism."""
_LEAST_REACH, _MOST_REACH = 0.1, 4.0
"""In sizes of the mechanism."""
_MARGIN = 1.4
"""In sizes of the text: its labels are long."""


class FreeBodyDiagram(Diagram):
    """The camera follows the body's middle, without turning with it."""

    def __init__(self, scene: Scene, curves: Curves, theme: Theme, value: float, body: int) -> None:
        view = scene.display.views[0]
        if view.plane == "side":  # it would hide the tooth forces, which point at the eye
            view = View("perspective", view.body)
        super().__init__(scene, curves, theme, value, view)
        self.body = body
        self.points = np.array([p for owner, p in self.survey.landmarks if owner == body])
        self.middle = (self.points.min(axis=0) + self.points.max(axis=0)) / 2
        self.forces = force_sweep(self.curves.motion, body)
        self.peak = self.forces.peak

    def basis(self, orbit: tuple[float, float]) -> Array:
        return view_basis(self.view.plane.replace("unrolled", "perspective"), orbit)

    def _seen(self, camera: Camera, placements: Placements) -> Placements:
        seen = camera.seen(placements)
        origins = seen.origins - seen.to_frame(self.body, self.middle)
        return Placements(seen.rows, seen.rotations, origins)

    def cloud(self, camera: Camera) -> Array:
        """A body that is only a point is still drawn to a scale like the mechanism's."""
        seen = self._seen(camera, self.survey.placements)
        least = _LEAST_REACH * self.survey.mechanism.size * np.array([[-1.0] * 3, [1.0] * 3])
        return np.concatenate([least, *(seen.to_frame(self.body, p) for p in self.points)])

    def framing(self, camera: Camera) -> Framing:
        along = self._seen(camera, Placements.of(self.curves.motion.trajectory.path))
        furthest = _MOST_REACH * self.survey.mechanism.size
        starts = np.clip(bounds(self.forces.starts(camera, along)), -furthest, furthest)
        cloud = np.vstack([self.cloud(camera)[:, :2], starts])
        return Framing(
            cloud, partial(self._drawn_with, bounds(cloud), along, starts), scales_size(1), _MARGIN
        )

    def _drawn_with(self, cloud: Array, along: Placements, starts: Array, camera: Camera) -> Array:
        """`along` is at the samples of the forces, and `starts` bounds where they act."""
        schematic = self._schematic(self.survey, camera)
        seen = self._seen(camera, self.survey.placements)
        boxes = [cloud, schematic.bounds(seen, self._own_parts(schematic))]
        boxes.append(bounds(starts, CONE_LENGTH * schematic.size))  # couples and friction cones
        if self.peak > 0:
            boxes.append(self.forces.bounds(camera, along, cloud, _LONGER))
        return union(boxes)

    def _own_parts(self, schematic: Schematic) -> list[Part]:
        joints = self.survey.mechanism.joints
        return [
            part
            for part in schematic.parts
            if part.body == self.body
            or (part.shape == "cylinder" and self.body in joints[part.joint].bodies)
        ]

    def paint(
        self, painter: QPainter, camera: Camera, value: float, highlight: Highlight | None = None
    ) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        poses = self.curves.poses_at(value)
        seen = self._seen(camera, Placements.of(poses))
        projection = self._project(self.survey, camera, seen)
        if not projection.parts:
            return
        projection.keep_only(self._own_parts(projection.schematic))
        labels = self._labels(painter, camera, value, highlight)
        context = PaintContext(
            self.scene.run, poses, seen, camera, projection.size, self.theme, labels, self._stills
        )
        projection.paint(painter, self.theme)
        projection.keep_labels_off(labels)
        draw_friction(painter, context, self.curves.at(value), self.body)
        arrows = force_arrows(self.curves.at(value), self.body)
        draw_forces(painter, context, arrows, self.peak / _LONGER)
        draw_couples(painter, context, arrows, NOISE * self.peak * self.survey.mechanism.size)
        for name, point in self.survey.mechanism.bodies[self.body].points.items():
            context.caption(
                symbol(name), context.at(self.body, point), context.size, self.theme.ink
            )
        draw_scales(painter, context)
        # This view has no zoom to bring a label back, so none gives way while there is any room.
        labels.write_all(painter, [each._replace(rank=Rank.ASKED) for each in context.captions])
