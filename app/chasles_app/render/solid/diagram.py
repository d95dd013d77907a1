"""A diagram in the solid style, or over faint solids."""

from dataclasses import replace
from functools import cached_property

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from chasles.arrays import Array
from chasles.drawing.placements import Placements
from chasles.model.mechanism import FRAME
from chasles_app.render.diagram.context import PaintContext
from chasles_app.render.diagram.diagram import Diagram
from chasles_app.render.diagram.lettering import Caption, Rank
from chasles_app.render.diagram.projection import Projection
from chasles_app.render.diagram.running import draw_strands
from chasles_app.render.geometry import Point
from chasles_app.render.highlight import Highlight
from chasles_app.render.solid.model import SolidModel, solid_model
from chasles_app.render.solid.view import SolidView
from chasles_app.widgets.theme import Theme


class DiagramOverSolids(Diagram):
    is_faint = True

    @cached_property
    def model(self) -> SolidModel:
        return solid_model(self.survey, self.view.plane == "side")

    def _places(self, placements: Placements) -> Array:
        return np.concatenate([super()._places(placements), self.model.places(placements)])

    @cached_property
    def _swept(self) -> Array:
        return np.concatenate([self.survey.swept, self.model.places(self.survey.placements)])

    def _paint_behind(
        self, painter: QPainter, context: PaintContext, highlight: Highlight | None
    ) -> None:
        super()._paint_behind(painter, context, highlight)
        view, camera = SolidView(self.model, context.camera, context.seen), context.camera
        if not context.stills.are_kept or camera.carrier != FRAME:
            view.paint(painter, view.order(view.shown), self.theme, self.is_faint, highlight)
            return

        def paint(painter: QPainter, pieces: Array) -> None:
            view.paint(painter, view.order(pieces), self.theme, self.is_faint, highlight)

        is_still = self.model.is_still[view.shown]
        still, moving = view.shown[is_still], view.shown[~is_still]
        if len(still) and not context.stills.copy(painter, "solids", highlight):
            context.stills.paint(
                painter, "solids", highlight, view.box(still), lambda inner: paint(inner, still)
            )
        # The frame is painted again only where it hides what moves.
        order = view.order_over(still, moving)
        painter.save()
        if any(self.model.is_still[part.piece] for part in order):
            painter.setClipRegion(view.region(moving), Qt.ClipOperation.IntersectClip)
        view.paint(painter, order, self.theme, self.is_faint, highlight)
        painter.restore()

    def _pick(
        self, projection: Projection, seen: Placements, pointer: Point
    ) -> tuple[int, float] | None:
        on_a_line = super()._pick(projection, seen, pointer)
        return on_a_line or SolidView(self.model, projection.camera, seen).pick(pointer)


class SolidDiagram(DiagramOverSolids):
    is_faint = False

    @cached_property
    def layers(self) -> frozenset[str]:
        """Bases belong to the kinematic diagram."""
        return self.scene.display.layers - {"bases"}

    @cached_property
    def _mark_theme(self) -> Theme:
        """In its body's colour, a mark would be lost on that body."""
        return replace(self.theme, colours=(self.theme.ink,))

    def _paint_bodies(
        self,
        painter: QPainter,
        context: PaintContext,
        projection: Projection,
        highlight: Highlight | None,
    ) -> None:
        draw_strands(painter, context, with_belts=False)
        context.is_on_solids = True

    def _captions(self, context: PaintContext, highlight: Highlight | None) -> list[Caption]:
        """A body's number might land on another solid, so it shows only when asked for."""
        asked = highlight.bodies if highlight else frozenset()
        return [
            caption._replace(text=caption.text.on(self.theme.paper))
            for caption in context.captions
            if caption.rank != Rank.BODY or caption.owners.bodies & asked
        ]

    def _pick(
        self, projection: Projection, seen: Placements, pointer: Point
    ) -> tuple[int, float] | None:
        """At a pin, the input's own body is the one meant, even if another is in front."""
        on_a_line = projection.pick(pointer)
        joint = self.survey.mechanism.input_joint
        if on_a_line and joint and on_a_line[0] in joint.bodies:
            return on_a_line
        return SolidView(self.model, projection.camera, seen).pick(pointer) or on_a_line
