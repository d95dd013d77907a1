"""Involute teeth, turned on their wheels so that they fall into each other's gaps."""

import math
from typing import NamedTuple

import numpy as np

from chasles.arrays import TURN, Array, as_vector, cross, norm, perpendiculars
from chasles.drawing.survey import Survey
from chasles.drawing.wheels import PitchCircle, pitch_circles
from chasles.model.couplings.mesh import Mesh
from chasles.tolerances import NEAR

# In modules: how far a tooth stands out of the pitch circle, and how deep its gap goes.
ADDENDUM, DEDENDUM = 1.0, 1.25
# As a share of the pitch: a little less than half, so that two flanks read as two.
_THICKNESS = 0.485
_FLANK_POINTS = 4
_MOST_TEETH = 300
# For the smallest wheel of a train whose file gives only ratios.
_LIKELY_COUNTS = (*range(14, 61), *range(13, 7, -1))
_USUAL_PRESSURE_ANGLE = math.radians(20)


class Toothing(NamedTuple):
    module: float
    phase: float
    """Where a tooth's middle is: an angle from the first of the axis's `perpendiculars`, or on a
    rack a length along its slide."""
    pressure_angle: float


class Rack(NamedTuple):
    """In its body's basis."""

    body: int
    foot: Array
    """The pitch point, at the start."""
    along: Array
    outward: Array
    """Toward its wheel."""
    span: tuple[float, float]
    """Of the pitch point's travel, from the foot."""
    wheel: int
    """The index of its wheel's pitch circle."""


class GearTrain:
    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.pairs = [(mesh, self._circles_of(mesh)) for mesh in survey.meshes]
        """Each mesh, with the indices of its pitch circles in the survey."""
        self.wheels: dict[int, Toothing] = {}
        """By the index of its pitch circle. A wheel that no whole count of teeth fits has none."""
        self.racks: list[tuple[Rack, Toothing | None]] = []
        self.groups = self._groups()
        """The circles that must lie in one plane, since they mesh or share a belt."""
        for group in self.groups:
            self._cut(group)
        for mesh, indices in self.pairs:
            if len(indices) == 1 and not mesh.strands:
                self._add_rack(mesh, indices[0])

    def _circles_of(self, mesh: Mesh) -> list[int]:
        def gap(one: PitchCircle, other: PitchCircle) -> float:
            if (one.body, one.style) != (other.body, other.style):
                return math.inf
            return float(norm(one.centre - other.centre)) + abs(one.radius - other.radius)

        known = self.survey.circles
        own = pitch_circles(self.survey, mesh)
        return [int(np.argmin([gap(circle, other) for other in known])) for circle in own]

    def _groups(self) -> list[list[int]]:
        groups = [{index} for index in range(len(self.survey.circles))]
        for _, indices in self.pairs:
            joined = set().union(*(group for group in groups if group & set(indices)))
            groups = [group for group in groups if not group & joined] + [joined]
        return sorted(sorted(group) for group in groups)

    def _module(self, group: list[int]) -> float | None:
        circles = self.survey.circles
        wheels = [index for index in group if circles[index].style not in ("worm", "pulley")]
        diameters = np.array([2 * circles[index].radius for index in wheels])
        given = [
            2 * circles[index].radius / count
            for mesh, indices in self.pairs
            for index, count in zip(indices, mesh.teeth, strict=False)
            if index in wheels
        ]
        likely = [diameters.min() / count for count in _LIKELY_COUNTS] if wheels else []
        for module in given[:1] or likely:
            counts = diameters / module
            if np.abs(counts - counts.round()).max() < NEAR and counts.max() <= _MOST_TEETH:
                return float(module)
        return None

    def _cut(self, group: list[int]) -> None:
        if (module := self._module(group)) is None:
            return
        pairs = [(mesh, indices) for mesh, indices in self.pairs if indices[0] in group]
        angle = math.atan(pairs[0][0].spread) or _USUAL_PRESSURE_ANGLE
        self.wheels[group[0]], reached = Toothing(module, 0.0, angle), [group[0]]
        for index in reached:
            for mesh, indices in pairs:
                other = indices[0] + indices[-1] - index
                if index in indices and other not in reached:
                    tangent, offset = self._tooth_at(mesh, index)
                    way, contact = self._contact(mesh, other)
                    gap = (offset + math.pi * module / 2) * np.sign(way @ tangent)
                    phase = contact + gap / self.survey.circles[other].radius
                    self.wheels[other] = Toothing(module, float(phase), angle)
                    reached.append(other)

    def _pitch_point(self, mesh: Mesh, body: int) -> Array:
        start = self.survey.start
        return np.asarray(start.to_body(body, start.to_frame(mesh.carrier, mesh.pitch_point))[0])

    def _contact(self, mesh: Mesh, index: int) -> tuple[Array, float]:
        """At the start: the way that the angle grows there, in the frame, and the angle."""
        circle = self.survey.circles[index]
        arm = self._pitch_point(mesh, circle.body) - circle.centre
        u, v = perpendiculars(as_vector(circle.axis))
        way = self.survey.start.rotation(circle.body)[0] @ cross(circle.axis, arm)
        return way / norm(way), math.atan2(arm @ v, arm @ u)

    def _tooth_at(self, mesh: Mesh, index: int) -> tuple[Array, float]:
        """The common tangent, and how far along it from the pitch point a tooth's middle is."""
        tangent, contact = self._contact(mesh, index)
        return tangent, (self.wheels[index].phase - contact) * self.survey.circles[index].radius

    def _add_rack(self, mesh: Mesh, wheel: int) -> None:
        survey, joint, body = self.survey, mesh.joints[1], mesh.bodies[1]
        along = joint.axis_in(joint.bodies.index(body))
        foot, circle = self._pitch_point(mesh, body), survey.circles[wheel]
        hub = survey.start.to_body(body, survey.start.to_frame(circle.body, circle.centre))[0]
        placements = survey.placements
        path = placements.to_body(body, placements.to_frame(mesh.carrier, mesh.pitch_point))
        travel = (path - foot) @ along
        span = float(travel.min()), float(travel.max())
        toothing = self.wheels.get(wheel)
        if toothing:
            tangent, offset = self._tooth_at(mesh, wheel)
            way = np.sign(survey.start.rotation(body)[0] @ along @ tangent)
            toothing = toothing._replace(phase=(offset + math.pi * toothing.module / 2) * way)
        outward = (hub - foot) / norm(hub - foot)
        self.racks.append((Rack(body, foot, along, outward, span, wheel), toothing))


def wheel_outline(radius: float, toothing: Toothing, is_ring: bool) -> Array:
    """Complex, anticlockwise. A ring's gaps have the form of a wheel's teeth."""
    module, phase, pressure_angle = toothing
    count = round(2 * radius / module)
    base, pitch = radius * math.cos(pressure_angle), TURN / count
    out, down = (DEDENDUM, 0.8 * ADDENDUM) if is_ring else (ADDENDUM, DEDENDUM)
    root, tip = max(radius - down * module, 0.3 * radius), radius + out * module
    radii = np.linspace(max(root, base), tip, _FLANK_POINTS)
    radii = np.append(root, radii) if root < base else radii
    pressures = np.arccos(np.minimum(base / radii, 1))
    rolled = np.tan(pressures) - pressures - (math.tan(pressure_angle) - pressure_angle)
    halves = pitch * (1 - _THICKNESS if is_ring else _THICKNESS) / 2 - rolled
    halves = np.clip(halves, 0.01 * pitch, 0.49 * pitch)
    tooth = np.concatenate([radii * np.exp(-1j * halves), (radii * np.exp(1j * halves))[::-1]])
    middles = phase + pitch * (np.arange(count) + (0.5 if is_ring else 0))
    return np.outer(np.exp(1j * middles), tooth).ravel()


def rack_outline(low: float, high: float, toothing: Toothing) -> Array:
    """Complex: along its pitch line, and toward its wheel. It has whole teeth."""
    module, phase, pressure_angle = toothing
    pitch, slope = math.pi * module, math.tan(pressure_angle)
    heights = module * np.array([-DEDENDUM, ADDENDUM])
    halves = np.clip(pitch * _THICKNESS / 2 - slope * heights, 0.01 * pitch, 0.49 * pitch)
    tooth = np.concatenate([1j * heights - halves, (1j * heights + halves)[::-1]])
    first, last = math.floor((low - phase) / pitch), math.ceil((high - phase) / pitch)
    middles = phase + pitch * np.arange(first, min(last, first + _MOST_TEETH) + 1)
    return np.asarray(middles[:, None] + tooth).ravel()
