"""Paints what lies over and under the mechanism: traces, arrows, centres and the input's limits."""

import math
from functools import cached_property
from itertools import pairwise

import numpy as np
from pyqtgraph import arrayToQPath
from PySide6.QtCore import QPointF, QSize, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPen

from chasles.arrays import TURN, Array
from chasles.drawing import overlays
from chasles.drawing.overlays import force_arrows
from chasles.drawing.placements import Placements
from chasles.drawing.survey import Survey
from chasles.drawing.workspace import workspace, workspace_point
from chasles.dynamics.received import ForceArrow
from chasles.kinematics.poses import Poses
from chasles.model.display import Display
from chasles.model.joints import Freedom, Joint
from chasles.model.mechanism import FRAME
from chasles.model.units import LENGTH
from chasles.results.curves import Curves
from chasles.results.growing import beginning
from chasles_app.render.diagram.camera import Camera
from chasles_app.render.diagram.captions import point_owners
from chasles_app.render.diagram.context import PaintContext
from chasles_app.render.diagram.forces import draw_forces, force_sweep
from chasles_app.render.diagram.framing import bounds
from chasles_app.render.diagram.lettering import Rank
from chasles_app.render.diagram.marks import angle_plane
from chasles_app.render.diagram.shade import Shade
from chasles_app.render.diagram.springs import draw_springs
from chasles_app.render.diagram.vectors import Arrows, draw_vectors
from chasles_app.render.geometry import FAR_PIXELS, NOISE
from chasles_app.render.highlight import Highlight
from chasles_app.render.shapes import line, pen, polygon
from chasles_app.render.text import subscripted, symbol
from chasles_app.widgets.theme import blend, faded

# So few are targets more than a track, and each must be seen.
_FEW_POINTS = 40
# In symbol sizes: the shade beyond the limits of a slide, and of a pivot.
_STUB = 3.0
_LEAST_SECTOR = 4.5


class Overlays:
    def __init__(self, survey: Survey, display: Display, curves: Curves) -> None:
        self.survey, self.display, self.curves = survey, display, curves
        self.mechanism = survey.mechanism
        self.is_passing = False
        """In playback, when forces may be read off their curves."""
        self._paths: tuple[Camera, list[tuple[int, QPainterPath]]] | None = None
        self._shade: tuple[Camera, Shade] | None = None
        self._tracked = overlays.tracked_points(self.mechanism)

    @cached_property
    def poses(self) -> Poses:
        return self.survey.fine_poses

    @cached_property
    def _centrodes(self) -> tuple[Array, Array]:
        return overlays.centrodes(self.poses, self.display.centrodes or FRAME)

    def draw_workspace(self, painter: QPainter, context: PaintContext) -> None:
        if self.workspace is not None:
            self._draw_cells(painter, context, self.workspace)

    def draw_under(self, painter: QPainter, context: PaintContext) -> None:
        if self._has_limits:
            self._draw_limits(painter, context)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        draw_springs(painter, context)
        if len(self._tracked):
            seen = (
                self._tracked @ context.seen.rotation(FRAME)[0].T + context.seen.to_frame(FRAME)[0]
            )
            painter.setPen(pen(context.theme.muted, 3.5 if len(seen) > _FEW_POINTS else 6.5))
            painter.drawPoints(
                polygon(np.clip(context.camera.pixels(seen), -FAR_PIXELS, FAR_PIXELS).tolist())
            )
        if "traces" in self.display.layers:
            for body, path in self._trace_paths(context.camera):
                painter.setPen(QPen(blend(context.theme.body(body), context.theme.paper, 0.6), 1.0))
                painter.drawPath(path)
        if (body := self.display.centrodes or FRAME) and context.plane:
            for carrier, points in zip((FRAME, body), self._centrodes, strict=True):
                seen = (
                    points @ context.seen.rotation(carrier)[0].T + context.seen.to_frame(carrier)[0]
                )
                painter.setPen(pen(context.theme.body(carrier), 1.3))
                painter.drawPath(_path(context.camera.pixels(seen)))

    @cached_property
    def workspace(self) -> Array | None:
        point = workspace_point(self.mechanism, self.display.traces)
        shown = "workspace" in self.display.layers
        return workspace(beginning(self.survey.run), point) if point and shown else None

    def _draw_cells(self, painter: QPainter, context: PaintContext, cells: Array) -> None:
        camera, seen = context.camera, context.seen
        if self._shade is None or self._shade[0] is not camera or camera.carrier != FRAME:
            places = cells.reshape(-1, 3) @ seen.rotation(FRAME)[0].T + seen.to_frame(FRAME)[0]
            self._shade = camera, Shade(camera.pixels(places)[:, :2].reshape(-1, 4, 2))
        size = QSize(math.ceil(camera.width), math.ceil(camera.height))
        self._shade[1].paint(painter, blend(context.theme.accent, context.theme.paper, 0.1), size)

    def _trace_paths(self, camera: Camera) -> list[tuple[int, QPainterPath]]:
        if self._paths is None or self._paths[0] is not camera:
            seen = camera.seen(Placements.of(self.poses))
            names = self.display.traces or overlays.moving_points(self.mechanism)
            points = [self.mechanism.point(name) for name in names]
            self._paths = camera, [(p[0], _path(camera.pixels(seen.to_frame(*p)))) for p in points]
        return self._paths[1]

    def _draw_limits(self, painter: QPainter, context: PaintContext) -> None:
        """Shades where the input cannot go: sectors round a pivot, stretches along a slide."""
        run, (joint, freedom) = self.survey.run, self._input
        arcs = sorted(run.reach.arcs)
        gaps = [(a[1], b[0]) for a, b in pairwise(arcs)]
        shade = faded(context.theme.muted, 0.2)
        if not run.rotary:
            stub = _STUB * context.size / context.camera.scale
            gaps += [(arcs[0][0] - stub, arcs[0][0]), (arcs[-1][1], arcs[-1][1] + stub)]
            painter.setPen(
                QPen(shade, 2.6 * context.size, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap)
            )
            for gap in filter(lambda gap: math.isfinite(sum(gap)), gaps):
                ends = (np.array(joint.points[0]) + at * np.array(freedom.axis) for at in gap)
                painter.drawLine(line(*(context.at(joint.bodies[0], end) for end in ends)))
            return
        if not arcs[-1][1] - arcs[0][0] < TURN - NOISE:
            return
        centre, across, normal, radius = angle_plane(context, joint, freedom, along_arm=True)
        camera, (x, y, _) = context.camera, context.camera.pixels(centre)
        room = min(x, y - camera.top, camera.width - x, camera.height - y) - 4
        radius = min(
            radius, max(room, _LEAST_SECTOR * context.size) / camera.scale
        )  # not cut off by the edge
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(shade)
        for low, high in [*gaps, (arcs[-1][1], arcs[0][0] + TURN)]:
            angles = np.linspace(low, high, 40)[:, None]
            rim = centre + radius * (np.cos(angles) * across + np.sin(angles) * normal)
            painter.drawPolygon(polygon(context.camera.pixels(np.vstack([centre, rim])).tolist()))

    def draw_over(self, painter: QPainter, context: PaintContext, value: float) -> None:
        if "centres" in self.display.layers and context.plane:
            self._draw_centres(painter, context)
        for order, layer in enumerate(("velocities", "accelerations"), 1):
            if layer in self.display.layers:
                self._draw_arrows(painter, context, order, value, self.arrows[layer].peak)
        if "forces" in self.display.layers and self.mechanism.has_dynamics:
            draw_forces(painter, context, self.forces_at(value), self.arrows["forces"].peak)

    def forces_at(self, value: float) -> list[ForceArrow]:
        # From one sample of a timed motion to the next, a crank may go a long way round.
        if not self.is_passing or self.mechanism.is_timed:
            return force_arrows(self.curves.at(value))
        arrows, samples = self._force_samples
        found = self.curves.interpolated(value, samples)[:, :, None]
        return [ForceArrow(a.name, a.tag, *own) for a, own in zip(arrows, found, strict=True)]

    @cached_property
    def _force_samples(self) -> tuple[list[ForceArrow], Array]:
        """The arrows, and their points, forces and moments as (sample, arrow, which, 3)."""
        arrows = force_arrows(self.curves.motion)
        samples = np.array([np.broadcast_arrays(a.point, a.force, a.moment) for a in arrows])
        return arrows, samples.transpose(2, 0, 1, 3)

    @cached_property
    def arrows(self) -> dict[str, Arrows]:
        """By layer, over the whole motion."""
        layers, found = self.display.layers, {}
        for order, layer in enumerate(("velocities", "accelerations"), 1):
            if layer in layers:
                points, vectors = (
                    overlays.point_vectors(self.curves.motion, n) for n in (0, order)
                )
                found[layer] = Arrows(points, vectors, overlays.typical_peak(vectors))
        if "forces" in layers and self.mechanism.has_dynamics:
            found["forces"] = force_sweep(self.curves.motion)
        return found

    def bounds(self, camera: Camera, seen: Placements, size: float, cloud: Array) -> list[Array]:
        """Of the arrows, and of the shade beyond the input's limits. `cloud` bounds the parts."""
        boxes = []
        if self.arrows:
            frame = None
            if camera.carrier != FRAME:
                frame = camera.seen(Placements.of(self.curves.motion.trajectory.path))
            boxes += [
                each.bounds(camera, frame, cloud) for each in self.arrows.values() if each.peak > 0
            ]
        if self._has_limits:
            joint, freedom = self._input
            if self.survey.run.rotary:
                centres = seen.to_frame(joint.bodies[1], joint.points[1])
                return [*boxes, bounds(centres, _LEAST_SECTOR * size)]
            arcs = sorted(self.survey.run.reach.arcs)
            for at in filter(
                math.isfinite, (arcs[0][0] - _STUB * size, arcs[-1][1] + _STUB * size)
            ):
                end = np.array(joint.points[0]) + at * np.array(freedom.axis)
                boxes.append(bounds(seen.to_frame(joint.bodies[0], end), 1.3 * size))
        return boxes

    @cached_property
    def _has_limits(self) -> bool:
        has_joint = self.mechanism.input.variable in self.mechanism.variable_index
        return has_joint and not self.survey.run.reach.endless and "marks" in self.display.layers

    @cached_property
    def _input(self) -> tuple[Joint, Freedom]:
        mechanism, variable = self.mechanism, self.mechanism.input.variable
        return mechanism.joint_of(variable), mechanism.freedoms[mechanism.variable_index[variable]]

    def _draw_centres(self, painter: QPainter, context: PaintContext) -> None:
        camera = context.camera
        for body, reference in overlays.centre_pairs(self.mechanism):
            x, y, _ = context.at(FRAME, overlays.instant_centres(context.poses, body, reference)[0])
            if 10 < x < camera.width - 10 and camera.top + 10 < y < camera.height - 10:
                colour = context.theme.body(body)
                painter.setPen(pen(colour, 1.4))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawEllipse(QPointF(x, y), 3.5, 3.5)
                painter.drawLines([line((x - 8, y), (x + 8, y)), line((x, y - 8), (x, y + 8))])
                context.labels.block(x, y, 9, 9)
                label, owners = subscripted("I", f"{body}{reference}"), Highlight(frozenset([body]))
                context.caption(label, (x, y), 8, colour, 0, Rank.ARROW, owners)

    def _draw_arrows(
        self, painter: QPainter, context: PaintContext, order: int, value: float, peak: float
    ) -> None:
        vectors = overlays.point_vectors(self.curves.at(value), order)[:, 0]
        names, letter = overlays.moving_points(self.mechanism), "V" if order == 1 else "a"
        owners = point_owners(self.mechanism)
        arrows = [
            (
                context.at(*self.mechanism.point(name)),
                vector,
                subscripted(letter, name),
                owners[name],
            )
            for name, vector in zip(names, vectors, strict=True)
        ]
        colour = context.theme.arrows[order - 1]
        draw_vectors(
            painter,
            context,
            arrows,
            peak,
            LENGTH.per_second(order),
            symbol(letter),
            colour,
        )


def _path(pixels: Array) -> QPainterPath:
    x, y = np.where(np.abs(pixels[:, :2]) < 2e4, pixels[:, :2], np.nan).T
    path: QPainterPath = (
        arrayToQPath(x, y, connect="finite") if np.isfinite(x + y).any() else QPainterPath()
    )
    return path
