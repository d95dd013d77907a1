"""A planar mechanism as it lies on the canvas, whether or not it works yet."""

import cmath
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from chasles.drawing.placements import Placements
from chasles.errors import Place
from chasles.files.background import read_background
from chasles.files.bodies import as_written, read_bodies
from chasles.files.editing import tables_at, value_at
from chasles.files.joints import read_joints
from chasles.files.parameters import read_parameters
from chasles.files.section import Section
from chasles.kinematics.poses import Poses
from chasles.model.background import Background
from chasles.model.formulas import Scope
from chasles.model.joints import KINDS, Joint, Move, freedoms_by_name
from chasles.model.mechanism import FRAME, Body
from chasles.model.names import canonical
from chasles.model.plane import Plane, keeps_plane
from chasles.model.units import LENGTH
from chasles.tolerances import NOISE

Source = Mapping[str, Any]
Pose = tuple[complex, complex]
"""A body's origin and heading."""
_RELAXATIONS = 300
# As a share of the sketch's extent: a gap in a joint that the eye would not see.
_UNSEEN = 1e-3
# In metres: bodies that move by less have come to rest.
_AT_REST = 1e-10


@dataclass
class Sketch:
    source: Source
    scope: Scope
    bodies: dict[int, Body]
    joints: list[Joint]
    plane: Plane | None
    """None for a spatial mechanism, which only the inspector and the text can edit."""
    poses: dict[int, Pose] = field(default_factory=dict)
    background: Background | None = None

    @classmethod
    def of(cls, source: Source, solved: Poses | None = None, *, relaxed: bool = True) -> "Sketch":
        """In the solved pose if there is one, and else closed near the file's hints."""
        top = Section(source, Scope())
        read_parameters(top.section("parameters"), {})
        entries = read_bodies(top.section("bodies"))
        bodies, joints = as_written(entries), read_joints(top, entries).as_written()
        normal = next((n for n in (2, 0, 1) if all(keeps_plane(j, n) for j in joints)), None)
        sketch = cls(
            source, top.scope, bodies, joints, None if normal is None else Plane(normal, {})
        )
        sketch.background = read_background(top)
        if sketch.plane and solved:
            placements, project = Placements.of(solved), sketch.plane.project
            for body in bodies:
                heading = placements.rotation(body)[0][:, sketch.plane.axes[0]]
                sketch.poses[body] = project(placements.to_frame(body)[0]), project(heading)
        posed = sketch.poses and all(cmath.isfinite(sum(pose)) for pose in sketch.poses.values())
        if sketch.plane and relaxed and not posed:
            near = top.section("assembly").section("near")
            sketch._relax(
                {
                    n: sketch.plane.project(near.vector(k, LENGTH).value)
                    for n, k in near.named_keys().items()
                }
            )
        return sketch

    def local(self, body: int, name: str) -> complex:
        assert self.plane is not None
        return self.plane.project(self.bodies[body].points[name])

    def at(self, body: int, name: str) -> complex:
        origin, heading = self.poses[body]
        return origin + heading * self.local(body, name)

    @property
    def places(self) -> dict[str, complex]:
        bodies = [self.bodies[number] for number in sorted(self.poses, reverse=True)]
        return {name: self.at(body.number, name) for body in bodies for name in body.points}

    @property
    def _placing_joints(self) -> list[Joint]:
        """A contact is left out, since only the solver knows where it touches."""
        return [joint for joint in self.joints if not KINDS[joint.kind].is_contact]

    @property
    def closes(self) -> bool:
        extent = max(map(abs, self.places.values()), default=0)
        for joint in self._placing_joints:
            local, wanted = self._pull(body := joint.bodies[1], joint)
            if abs(self.poses[body][0] + self.poses[body][1] * local - wanted) > _UNSEEN * extent:
                return False
        return True

    @property
    def point_names(self) -> list[str]:
        return list(dict.fromkeys(name for body in self.bodies.values() for name in body.points))

    def point_place(self, body: int, name: str) -> Place:
        """Where the file has that point, however it spells its name."""
        points = ("bodies", str(body), "points")
        return (
            *points,
            next((k for k in value_at(self.source, points, {}) if canonical(k) == name), name),
        )

    def carriers(self, name: str) -> list[int]:
        return [number for number, body in self.bodies.items() if name in body.points]

    def rail(self, joint: Joint) -> tuple[complex, complex] | None:
        """A point of the line that a joint slides along, and its direction."""
        if joint.kind not in ("prismatic", "pin-slot") or not self.plane:
            return None
        first = joint.bodies[0]
        return self.at(first, joint.point_names[0]), self.plane.project(joint.axis) * self.poses[
            first
        ][1]

    @property
    def input_joint(self) -> int | None:
        driven = [
            canonical(str(table.get("variable"))) for _, table in tables_at(self.source, "drive")
        ]
        freedom = freedoms_by_name(self.joints).get(driven[0]) if driven else None
        return next((i for i, joint in enumerate(self.joints) if freedom in joint.freedoms), None)

    @property
    def drives_a_point(self) -> bool:
        """Whether its first drive is a point's coordinate."""
        names = [canonical(str(t.get("variable"))) for _, t in tables_at(self.source, "drive")[:1]]
        return any(name[-2:] in ("_x", "_y", "_z") and self.carriers(name[:-2]) for name in names)

    def _relax(self, near: dict[str, complex]) -> None:
        """Fits each body to its hints, then lets the joints pull the bodies together."""
        self.poses = dict.fromkeys(self.bodies, (0j, 1 + 0j))
        near = near | {name: self.local(FRAME, name) for name in self.bodies[FRAME].points}
        moving = [number for number in self.bodies if number != FRAME]
        for body in moving:
            self._fit(
                body,
                [(self.local(body, n), near[n]) for n in self.bodies[body].points if n in near],
            )
        own = {body: [j for j in self._placing_joints if body in j.bodies] for body in moving}
        for _ in range(min(_RELAXATIONS, 6000 // max(len(self.joints), 1))):
            before = dict(self.poses)
            for body in moving:
                self._fit(body, [self._pull(body, joint) for joint in own[body]])
                self._align(body, own[body])
            if all(
                abs(before[b][0] - self.poses[b][0]) + 0.1 * abs(before[b][1] - self.poses[b][1])
                < _AT_REST
                for b in moving
            ):
                break

    def _pull(self, body: int, joint: Joint) -> tuple[complex, complex]:
        """A point of the body, and where the joint wants it."""
        side = joint.bodies.index(body)
        here, there = (self.at(*end) for end in zip(joint.bodies, joint.point_names, strict=True))
        if rail := self.rail(joint):
            here += rail[1] * ((there - here) / rail[1]).real
        elif any(freedom.move is Move.SLIDE for freedom in joint.freedoms):
            here = there
        own, other = (there, here) if side else (here, there)
        return (own - self.poses[body][0]) / self.poses[body][1], other

    def _fit(self, body: int, pairs: list[tuple[complex, complex]]) -> None:
        if pairs:
            local, wanted = (sum(part) / len(pairs) for part in zip(*pairs, strict=True))
            turn = sum((a - local).conjugate() * (b - wanted) for a, b in pairs)
            heading = turn / abs(turn) if abs(turn) > NOISE**2 else self.poses[body][1]
            self.poses[body] = wanted - heading * local, heading

    def _align(self, body: int, joints: list[Joint]) -> None:
        for joint in joints:
            if joint.kind in ("prismatic", "fixed") and joint.bodies[1] == body:
                pivot = self.at(body, joint.point_names[1])
                heading = self.poses[joint.bodies[0]][1] * cmath.exp(1j * joint.turn)
                self.poses[body] = pivot - heading * self.local(body, joint.point_names[1]), heading
