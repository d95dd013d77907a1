"""Paints a scene through a camera, on any painter."""

from dataclasses import replace
from functools import cached_property, partial

import numpy as np
from PySide6.QtGui import QPainter

from chasles.arrays import Array, as_vector
from chasles.drawing.dragging import Grab, Handle
from chasles.drawing.placements import Placements
from chasles.drawing.survey import Survey, survey_of
from chasles.drawing.wheels import side_basis
from chasles.kinematics.poses import Poses
from chasles.model.display import View
from chasles.model.mechanism import FRAME
from chasles.results.curves import Curves, next_branch
from chasles_app.render.diagram.bobs import BOB_RADIUS, bobs_of, draw_bobs
from chasles_app.render.diagram.camera import USUAL_ORBIT, Camera, view_basis
from chasles_app.render.diagram.captions import draw_names, draw_scales, scales_size
from chasles_app.render.diagram.context import PaintContext
from chasles_app.render.diagram.floor import Floor, upright_basis
from chasles_app.render.diagram.framing import Framing, bounds, union
from chasles_app.render.diagram.labels import LabelPlacer
from chasles_app.render.diagram.lettering import Caption
from chasles_app.render.diagram.marks import (
    basis_bounds,
    contact_bounds,
    draw_bases,
    draw_contacts,
    draw_marks,
    mark_bounds,
)
from chasles_app.render.diagram.overlays import Overlays
from chasles_app.render.diagram.projection import Projection
from chasles_app.render.diagram.running import draw_strands, draw_undercuts
from chasles_app.render.diagram.schematic import Schematic
from chasles_app.render.diagram.sides import LabelMemory
from chasles_app.render.diagram.stills import Stills
from chasles_app.render.geometry import Point
from chasles_app.render.highlight import Highlight
from chasles_app.render.scene import Scene
from chasles_app.widgets.theme import Theme

_LONGEST_STEP = 0.1
"""In laps. A longer one, from a frame to the next, is a jump and not playback."""


class Diagram:
    def __init__(
        self,
        scene: Scene,
        curves: Curves,
        theme: Theme,
        value: float,
        view: View,
        *,
        has_scales: bool = True,
    ) -> None:
        self.scene, self.theme, self.view, self.has_scales = scene, theme, view, has_scales
        self.survey, self.curves = survey_of(scene.run), curves
        self.survey.borrow(curves)
        other = next_branch(scene.run, value) if "ghost" in scene.display.layers else None
        self.ghost = survey_of(other) if other else None
        self.overlays = Overlays(self.survey, scene.display, curves)
        self.held: Poses | None = None
        """A pose off the motion, which is drawn in place of the input's."""
        self.sides = LabelMemory()
        self._stills = Stills()
        self._fitted: tuple[object, Camera] | None = None
        self._depth_range: tuple[Camera, tuple[float, float]] | None = None
        self._schematics: dict[Survey, Schematic] = {}

    def basis(self, orbit: tuple[float, float]) -> Array:
        if self.view.plane == "side":
            return side_basis(self.survey)
        basis = view_basis(self.view.plane, orbit)
        if self.view.plane == "perspective":
            basis = basis @ upright_basis(self.survey.mechanism)
        return basis

    @cached_property
    def layers(self) -> frozenset[str]:
        return self.scene.display.layers

    @cached_property
    def _mark_theme(self) -> Theme:
        return self.theme

    @cached_property
    def _floor(self) -> Floor | None:
        if self.view.plane != "perspective":
            return None
        return Floor(self._swept, upright_basis(self.survey.mechanism))

    def _places(self, placements: Placements) -> Array:
        """(point, 3): wherever the outermost points of the bodies go."""
        return self.survey.landmark_places(placements)

    @cached_property
    def _swept(self) -> Array:
        return self.survey.swept

    def camera(
        self,
        width: float,
        height: float,
        orbit: tuple[float, float] = USUAL_ORBIT,
        top: float = 0.0,
    ) -> Camera:
        """Filled by the whole motion, below `top`. A film asks for the same one at each frame."""
        key = width, height, orbit, top, self.held
        if self._fitted is None or self._fitted[0] != key:
            camera = Camera(self.basis(orbit), self._carrier, width, height, top=top)
            self._fitted = key, self.framing(camera).fitted(camera)
        return self._fitted[1]

    def rough_scale(self, width: float, height: float, orbit: tuple[float, float]) -> float:
        """Of a view of that size, without the cost of fitting its symbols."""
        camera = Camera(self.basis(orbit), self._carrier, width, height)
        return camera.fitted(self.cloud(camera)).scale

    @property
    def _carrier(self) -> int:
        return self.view.body

    def turned(self, camera: Camera, orbit: tuple[float, float]) -> Camera:
        """At the same scale."""
        camera = replace(camera, basis=self.basis(orbit))
        return self.framing(camera).centred(camera)

    def framing(self, camera: Camera) -> Framing:
        """For any camera that looks the same way as this one."""
        cloud = self.cloud(camera)
        corner = scales_size(len(self.overlays.arrows)) if self.has_scales else (0.0, 0.0)
        return Framing(cloud, partial(self._drawn, bounds(cloud)), corner)

    def _drawn(self, cloud: Array, camera: Camera) -> Array:
        """The bounds of the symbols, bases, marks and arrows, wherever they go."""
        display, mechanism = self.scene.display, self.survey.mechanism
        schematic = self._schematic(self.survey, camera)
        size = round(schematic.size * camera.scale, 1) / camera.scale
        # A wheel from the side has ticks beyond its rim, and a strand may end in a hatching.
        boxes = [bounds(cloud, (1.5 if mechanism.couplings else 0.5) * size)]
        held = [Placements.of(self.held)] if self.held else []
        for placements in (self.survey.placements, *held):
            seen = self._seen(camera, placements)
            boxes += [schematic.bounds(seen), *self.overlays.bounds(camera, seen, size, cloud)]
            if "bases" in self.layers:
                boxes += basis_bounds(mechanism, display.marks, seen, size)
            if "marks" in display.layers:
                boxes += mark_bounds(mechanism, display.marks, seen, size)
            boxes += [
                bounds(seen.to_frame(*mechanism.point(name)), (BOB_RADIUS + 0.2) * size)
                for name in bobs_of(mechanism)
            ]
        if mechanism.contacts and "marks" in display.layers:
            for poses in filter(None, (self.curves.motion.trajectory.path, self.held)):
                boxes += contact_bounds(poses, camera.seen(Placements.of(poses)), size)
        if self.ghost:
            ghost = self._schematic(self.ghost, camera)
            boxes.append(ghost.bounds(camera.seen(self.ghost.placements)))
        return union(boxes)

    def cloud(self, camera: Camera) -> Array:
        """Every place that a part goes to, in the camera's basis."""
        if camera.carrier == FRAME:
            places = [self._swept @ camera.basis.T]
        else:
            places = [self._places(camera.seen(self.survey.placements))]
        if self.ghost:
            places.append(self.ghost.landmark_places(camera.seen(self.ghost.placements)))
        if self.held:
            places.append(self._places(camera.seen(Placements.of(self.held))))
        if self._floor and camera.carrier == FRAME:
            places.append(self._floor.ends @ camera.basis.T)
        if self.overlays.workspace is not None and camera.carrier == FRAME:
            places.append(self.overlays.workspace[:, 0] @ camera.basis.T)
        return np.concatenate(places)

    def _seen(self, camera: Camera, placements: Placements) -> Placements:
        """Arrows and traces are where the bodies truly are, so with them the planets must be."""
        is_bare = self.scene.display.layers <= {"names", "bases", "marks"}
        if self.view == View("side") and is_bare:
            placements = self.survey.with_planets_held(placements)
        return camera.seen(placements)

    def _schematic(self, survey: Survey, camera: Camera) -> Schematic:
        # Many joints leave less room for each symbol.
        crowding = min(1.0, max((6 / len(survey.mechanism.joints)) ** 0.4, 0.5))
        size = camera.symbol_size * crowding / camera.scale
        if survey not in self._schematics or self._schematics[survey].size != size:
            self._schematics[survey] = Schematic(survey, size, from_side=self.view.plane == "side")
        return self._schematics[survey]

    def _project(self, survey: Survey, camera: Camera, seen: Placements) -> Projection:
        return Projection(self._schematic(survey, camera), camera, seen, self._depths(camera))

    def _depths(self, camera: Camera) -> tuple[float, float] | None:
        """In perspective, the furthest and nearest that the motion goes, in pixels."""
        if self.view.plane != "perspective":
            return None
        if self._depth_range is None or self._depth_range[0] is not camera:
            if camera.carrier == FRAME:
                places = self.survey.swept @ camera.basis.T
            else:
                places = self.survey.landmark_places(camera.seen(self.survey.placements))
            depths, pad = places[:, 2] * camera.scale, 2 * camera.symbol_size
            self._depth_range = camera, (float(depths.min() - pad), float(depths.max() + pad))
        return self._depth_range[1]

    def _labels(
        self, painter: QPainter, camera: Camera, value: float, highlight: Highlight | None
    ) -> LabelPlacer:
        """Begins a frame."""
        self._stills.begin(painter, camera)
        view = camera, highlight, id(self.scene.mechanism), self.scene.display, id(self.held)
        self.sides.advance(view, value, _LONGEST_STEP * self.scene.run.lap)
        return LabelPlacer(camera.width, camera.height, self.sides.places, camera.top)

    def paint(
        self, painter: QPainter, camera: Camera, value: float, highlight: Highlight | None = None
    ) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        display, poses = self.scene.display, self.held or self.curves.poses_at(value)
        seen = self._seen(camera, Placements.of(poses))
        projection = self._project(self.survey, camera, seen)
        if not projection.parts:
            return
        labels = self._labels(painter, camera, value, highlight)
        context = PaintContext(
            self.scene.run, poses, seen, camera, projection.size, self.theme, labels, self._stills
        )
        self.overlays.draw_workspace(painter, context)
        if self.ghost and not self.held:
            other = camera.seen(Placements.of(self.ghost.at(value)))
            ghost = self._project(self.ghost, camera, other)
            ghost.paint(painter, self.theme, ghost=True)
            ghost.keep_labels_off(labels)
        self._paint_behind(painter, context, highlight)
        self.overlays.draw_under(painter, context)
        if "bases" in self.layers:
            draw_bases(painter, context, display.marks)
        if "marks" in display.layers:
            context.theme = self._mark_theme
            draw_marks(painter, context, display.marks)
            context.theme = self.theme
        self._paint_bodies(painter, context, projection, highlight)
        draw_undercuts(painter, context, self.survey)
        if "marks" in display.layers:
            draw_contacts(painter, context)
        if not self.held:  # speeds and forces belong to the motion
            self.overlays.draw_over(painter, context, value)
        if "names" in display.layers or context.captions:
            projection.keep_labels_off(labels)
        if "names" in display.layers:
            draw_names(painter, context, projection)
        if self.has_scales:
            draw_scales(painter, context)
        labels.write_all(painter, self._captions(context, highlight), highlight)

    def _paint_behind(
        self, painter: QPainter, context: PaintContext, highlight: Highlight | None
    ) -> None:
        if self._floor:
            self._floor.paint(painter, context)

    def _paint_bodies(
        self,
        painter: QPainter,
        context: PaintContext,
        projection: Projection,
        highlight: Highlight | None,
    ) -> None:
        draw_bobs(painter, context)
        if highlight:
            projection.paint_highlight(painter, self.theme, highlight.bodies, highlight.joints)
        projection.paint(painter, self.theme, stills=self._stills)
        draw_strands(painter, context)

    def _captions(self, context: PaintContext, highlight: Highlight | None) -> list[Caption]:
        return context.captions

    def _pick(
        self, projection: Projection, seen: Placements, pointer: Point
    ) -> tuple[int, float] | None:
        return projection.pick(pointer)

    def grab(self, camera: Camera, value: float, pointer: Point) -> Handle | None:
        """The moving body under the pointer, held at the very point that is under it."""
        project = partial(self._seen, camera)
        seen = project(Placements.of(self.held or self.curves.poses_at(value)))
        if not (hit := self._pick(self._project(self.survey, camera, seen), seen, pointer)):
            return None
        body, depth = hit
        place = np.append(camera.from_pixels(pointer[0], pointer[1]), depth / camera.scale)
        return Grab(body, as_vector(seen.to_body(body, place)[0]), project, 2 / camera.scale)
