"""What a diagram needs of a mechanism: where its bodies are, and how far its parts travel."""

import math
from functools import cached_property, lru_cache

import numpy as np

from chasles.arrays import Array, as_vector, cross, perpendiculars
from chasles.drawing.geneva import GenevaOutlines, geneva_outlines
from chasles.drawing.placements import Placements
from chasles.drawing.strands import Strand, strand_of
from chasles.drawing.wheels import PitchCircle, pitch_circles, planet_carriers
from chasles.kinematics.contacts import touch
from chasles.kinematics.poses import Poses
from chasles.model.couplings.geneva import Geneva
from chasles.model.couplings.mesh import Mesh
from chasles.model.joints import SLEEVED, Joint, Move
from chasles.model.mechanism import FRAME, Mechanism
from chasles.results.curves import Curves
from chasles.results.run import Run
from chasles.tolerances import SLACK

_SURVEY_SAMPLES = 73
_TIMED_SAMPLES = 601
_MOST_BORROWED = 1500
"""More samples take longer to solve than they save, should the plots not be shown."""


def profile_points(mechanism: Mechanism, joint: int) -> Array:
    """(point, 3): a contact's profile, in its first body's basis."""
    return np.asarray(mechanism.contacts[joint].profile() + mechanism.joints[joint].points[0])


class Survey:
    """A survey of one branch's whole motion."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.mechanism = run.mechanism
        self._borrowed: Placements | None = None
        self._travels: dict[tuple[object, ...], Array] = {}

    def borrow(self, curves: Curves) -> None:
        """The plots solve the same motion, and often at every input that the survey needs."""
        if self._borrowed or not self.run.reach.endless or self.mechanism.is_timed:
            return
        inputs, wanted = curves.inputs, self._inputs(_SURVEY_SAMPLES)
        if curves.run != self.run or not len(wanted) <= len(inputs) <= _MOST_BORROWED:
            return
        slack, order = SLACK * self.run.lap, np.argsort(inputs)
        rows = order.take(np.searchsorted(inputs[order], wanted - slack), mode="clip")
        if np.abs(inputs[rows] - wanted).max() <= slack:
            whole = Placements.of(curves.motion.trajectory.path)
            self._borrowed = Placements(
                whole.rows, whole.rotations[:, rows], whole.origins[:, rows]
            )

    @cached_property
    def fine_inputs(self) -> Array:
        """For smooth traces, with a gap between two arcs."""
        first, last = self.run.cycle()
        if self.mechanism.is_timed:
            return np.linspace(first, last, _TIMED_SAMPLES)
        turns = (
            min(math.ceil(abs(last - first) / self.run.lap), 12) if self.run.reach.endless else 1
        )
        return self._inputs(180 * turns + 1)

    @cached_property
    def fine_poses(self) -> Poses:
        return self.run.branch.poses(self.fine_inputs)

    def _inputs(self, count: int) -> Array:
        reach = self.run.reach
        if self.mechanism.is_timed:
            return np.linspace(*self.run.cycle(), 2 * count)
        arcs = [arc for arc in reach.arcs if math.isfinite(sum(arc))] or [self.run.cycle()]
        # Closer together at the ends, where the parts move fastest for a step of the input.
        shares = np.linspace(0, 1, count)
        shares = shares if reach.endless else np.sin(shares * np.pi / 2) ** 2
        return np.concatenate([[*(a + (b - a) * shares), np.nan] for a, b in arcs])[:-1]

    @cached_property
    def meshes(self) -> list[Mesh]:
        return [mesh for mesh in self.mechanism.meshes if mesh]

    @cached_property
    def circles(self) -> list[PitchCircle]:
        """A wheel that meshes several times is here once."""
        found: dict[object, PitchCircle] = {}
        for circle in (each for mesh in self.meshes for each in pitch_circles(self, mesh)):
            place = np.round(np.append(circle.centre, circle.radius) / self.mechanism.size, 6)
            found.setdefault((circle.body, circle.style, *place.tolist()), circle)
        return list(found.values())

    @cached_property
    def _carriers(self) -> dict[int, list[int]]:
        return planet_carriers(self)

    def with_planets_held(self, placements: Placements) -> Placements:
        """Each planet carrier is turned back to its start, as a side view is drawn by hand."""
        rotations, origins = placements.rotations.copy(), placements.origins.copy()
        for carrier, planets in self._carriers.items():
            riding, turn = placements.seen_from(carrier), self.start.rotation(carrier)[0]
            rows = [placements.rows[body] for body in (carrier, *planets)]
            rotations[rows] = turn @ riding.rotations[rows]
            origins[rows] = riding.origins[rows] @ turn.T + self.start.to_frame(carrier)[0]
        return Placements(placements.rows, rotations, origins)

    @cached_property
    def genevas(self) -> list[GenevaOutlines]:
        drives = (each for each in self.mechanism.couplings if isinstance(each, Geneva))
        return [geneva_outlines(each, self._start_poses) for each in drives]

    @cached_property
    def undercuts(self) -> list[tuple[int, Array]]:
        """Each stretch of a profile that loops over itself: its body, and its points there."""
        found = []
        for index, cam in self.mechanism.cams.items():
            edge, joint = cam.whole_edge(), self.mechanism.joints[index]
            flat = np.column_stack([edge.point.real, edge.point.imag])
            points = flat @ np.array(perpendiculars(cam.axis)) + joint.points[0]
            rows = np.flatnonzero(edge.is_undercut)
            stretches = np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1)
            found += [(joint.bodies[0], points[each]) for each in stretches if len(each)]
        return found

    def strands(self, poses: Poses) -> list[tuple[int, Strand]]:
        """Each with its carrier."""
        placements, couplings = Placements.of(poses), self.mechanism.couplings
        found = ((each.mesh, strand_of(each, poses, placements)) for each in couplings)
        return [(mesh.carrier, strand) for mesh, strand in found if mesh and strand]

    def face(self, index: int) -> Array:
        """(2, 3): the ends of the part of a flat follower that its cam touches, in its basis."""
        joint, face = self.mechanism.joints[index], self.mechanism.contacts[index].face
        assert face is not None
        way = joint.to_second(as_vector(cross(np.array(joint.axis), np.array(face))))
        points = Placements.of(self._poses).to_body(
            joint.bodies[1], touch(self._poses, index).point
        )
        along = np.nan_to_num((points - joint.points[1]) @ way)
        return np.asarray(
            joint.points[1] + np.outer([min(along.min(), 0), max(along.max(), 0)], way)
        )

    def away_from_profile(self, index: int) -> Array:
        """A contact's normal at the start, in its second body's basis."""
        rotation = self.start.rotation(self.mechanism.joints[index].bodies[1])[0]
        return np.asarray(touch(self._start_poses, index).normal[0] @ rotation)

    @cached_property
    def _start_poses(self) -> Poses:
        return self.at(self.run.reach.nearest(self.mechanism.input.start))

    @cached_property
    def start(self) -> Placements:
        return Placements.of(self._start_poses)

    @cached_property
    def _poses(self) -> Poses:
        return self.run.branch.poses(self._inputs(_SURVEY_SAMPLES))

    @cached_property
    def landmarks(self) -> list[tuple[int, Array]]:
        """Points of bodies that a view must hold wherever they go."""
        bodies = self.mechanism.bodies.values()
        marks = [
            (body.number, np.array(point))
            for body in bodies
            for point in (*body.points.values(), *body.outline)
        ]
        for joint in self.mechanism.joints:
            side = 1 - joint.housing
            if joint.kind in SLEEVED and (side or self._is_machine) and not self.is_ram(joint):
                path = self.travel(joint, side)  # the shaft sticks out of its sleeve
                along = path @ joint.axis_in(side)
                ends = along.argmin(), along.argmax()
                marks += [(joint.bodies[side], path[row]) for row in ends]
        for index, contact in self.mechanism.contacts.items():
            joint, profile = self.mechanism.joints[index], profile_points(self.mechanism, index)
            marks += [(joint.bodies[0], point) for point in profile[::8]]
            rim = contact.radius * np.array(perpendiculars(joint.freedoms[-1].axis))
            marks += [(joint.bodies[1], joint.points[1] + way) for way in (*rim, *-rim)]
        for circle in self.circles:
            rim = circle.radius * np.array(perpendiculars(as_vector(circle.axis)))
            marks += [
                (circle.body, circle.centre + way) for way in (rim[0], -rim[0], rim[1], -rim[1])
            ]
        for mesh in self.meshes:
            if not (math.isfinite(mesh.radii[1]) or mesh.strands):
                body, pitch = (
                    mesh.bodies[1],
                    self.placements.to_frame(mesh.carrier, mesh.pitch_point),
                )
                marks += [(body, end) for end in self.placements.to_body(body, pitch)[[0, -1]]]
        for carrier, strand in self.strands(self._start_poses) if self.meshes else ():
            marks += [(carrier, point) for rim in strand.sheaves for point in rim[::6]]
        for each in self.genevas:
            marks += [(each.wheel, point) for point in each.slots[::4]]
            marks += [(each.driver, point) for point in each.pin[::4]]
        for index, contact in self.mechanism.contacts.items():
            if contact.face is not None:
                marks += [(self.mechanism.joints[index].bodies[1], end) for end in self.face(index)]
        return marks

    def landmark_places(self, placements: Placements) -> Array:
        """(place, 3): every landmark at every sample."""
        places = [
            points @ placements.rotation(body).swapaxes(1, 2) + placements.to_frame(body)[:, None]
            for body, points in self._landmarks_by_body.items()
        ]
        return np.concatenate(places, axis=1).reshape(-1, 3)

    @cached_property
    def swept(self) -> Array:
        """`landmark_places` over the whole motion."""
        return self.landmark_places(self.placements)

    @cached_property
    def _landmarks_by_body(self) -> dict[int, Array]:
        found: dict[int, list[Array]] = {}
        for body, point in self.landmarks:
            found.setdefault(body, []).append(point)
        return {body: np.array(points) for body, points in found.items()}

    @cached_property
    def placements(self) -> Placements:
        placements = self._borrowed or Placements.of(self._poses)
        reached = np.isfinite(placements.origins).all(axis=(0, 2))
        middle = reached.sum() // 2  # NaN sorts last; np.nanmedian takes twenty times as long
        here = np.sort(placements.origins, axis=1)[:, middle, None]
        spread = np.abs(placements.origins - here).max(axis=(0, 2))
        # A slider on its way to infinity must not shrink the picture to nothing.
        kept = spread <= max(10 * self.mechanism.size, 4 * float(np.sort(spread)[middle]))
        return Placements(
            placements.rows, placements.rotations[:, kept], placements.origins[:, kept]
        )

    @property
    def _is_machine(self) -> bool:
        """The diagram of a file with one steady input is pinned, stroke for stroke."""
        return self.mechanism.is_timed or len(self.mechanism.drives) > 1

    def is_ram(self, joint: Joint) -> bool:
        """A slide between two moving bodies that have nothing but their eyes."""
        is_bare = (b != FRAME and len(self.mechanism.bodies[b].points) == 1 for b in joint.bodies)
        return self._is_machine and joint.kind == "prismatic" and all(is_bare)

    def travel(self, joint: Joint, side: int) -> Array:
        """(sample, 3): the path of the joint's other point, in the basis of the body on `side`."""
        key = joint.bodies, joint.points, joint.freedoms, side
        if key not in self._travels:
            other = self.placements.to_frame(joint.bodies[1 - side], joint.points[1 - side])
            path = self.placements.to_body(joint.bodies[side], other)
            self._travels[key] = np.vstack([path, self._end_stops(joint, side)])
        return self._travels[key]

    def _end_stops(self, joint: Joint, side: int) -> Array:
        """A guide spans the travel of one of several inputs, since a hand can set it anywhere."""
        drives = self.mechanism.drives if len(self.mechanism.drives) > 1 else ()
        slides = {f.variable for f in joint.freedoms if f.move is Move.SLIDE}
        ends = [end for drive in drives if drive.variable in slides for end in drive.travel or ()]
        way = -np.array(joint.to_second(joint.axis)) if side else np.array(joint.axis)
        return np.asarray(joint.points[side] + np.outer(ends, way))

    def at(self, value: float) -> Poses:
        return self.run.branch.poses(np.array([value]))


survey_of = lru_cache(maxsize=2)(Survey)
"""The views of one run, and of its ghost, share their surveys."""
