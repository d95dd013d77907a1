"""A branch that is traced numerically: one track for each arc that the input can reach."""

import math

import numpy as np

from chasles.arrays import TURN, Array, Jet, norm
from chasles.caching import cached_property
from chasles.errors import ChaslesError
from chasles.kinematics import rotations
from chasles.kinematics.branch import Crossing
from chasles.kinematics.bridged import BridgedBranch
from chasles.kinematics.numeric.anchor import Anchor, conditioning, tidy
from chasles.kinematics.numeric.dense import sharpened
from chasles.kinematics.numeric.newton import refine
from chasles.kinematics.numeric.passage import Passage
from chasles.kinematics.numeric.search import closed, scattered, settle, signatures
from chasles.kinematics.numeric.track import Track
from chasles.kinematics.poses import ChainPoses
from chasles.kinematics.reach import SAME_INPUT, Reach
from chasles.model.units import ANGLE
from chasles.tolerances import NEAR, SLACK

_AT_LIMIT = 1e-13
_MOST_ARCS = 4
# In units of the input: between the poses that a derivative at a limit is extrapolated from.
_SPACING = 2e-3


class NumericBranch(BridgedBranch):
    def __init__(self, anchor: Anchor, crossing: Crossing) -> None:
        super().__init__(anchor.closure.mechanism, crossing)
        self.closure = anchor.closure
        home = Track(self.closure, anchor.configuration, crossing == "same-side")
        self.tracks = [home]
        self.period, self.drift = home.period, home.drift
        drive = self.mechanism.input
        coupled = drive.variable in self.mechanism.coupled_variables
        low, high = home.arc
        if drive.dimension == ANGLE and not coupled and high - low < TURN - SAME_INPUT:
            later = anchor.configuration.copy()
            later[self.closure.drive] += TURN
            self.period, self.drift = TURN, tidy(self.closure, later) - anchor.configuration
            self._add_arcs(high, low + TURN)
        elif drive.dimension != ANGLE and not coupled and high - low < math.inf:
            self._add_arcs(low - 3 * self.unit, high + 3 * self.unit)
        self._ball_tables: dict[tuple[int, int, int], Array] = {}

    def _add_arcs(self, low: float, high: float) -> None:
        """Looks for arcs that the first does not lead to, and takes the pose most like its own."""
        closure, home = self.closure, self.tracks[0]
        middle = home.guess(np.array([sum(home.arc) / 2]))
        inputs = np.linspace(low, high, 50)[1:-1]
        guesses = scattered(closure, inputs)
        guesses[::2] = middle
        guesses[:, closure.drive] = inputs
        found = closed(*settle(closure, guesses, free_input=True))
        for _ in range(_MOST_ARCS):
            found = found[np.isnan(self._reach().admit(found[:, closure.drive]))]
            if not len(found):
                return
            open_freedoms, share = conditioning(closure, found)
            value = found[np.argmax(share * (open_freedoms == 0)), closure.drive]
            chosen = self._counterpart(middle, found, value)
            try:
                track = Track(closure, tidy(closure, chosen), self.crossing == "same-side")
            except ChaslesError:
                return
            inputs = found[:, closure.drive]
            found = found[(inputs < track.arc[0]) | (inputs > track.arc[1])]
            if math.isfinite(sum(track.arc)) and not self._reach().arcs_between(*track.arc):
                self.tracks.append(track)

    def _counterpart(self, model: Array, found: Array, value: float) -> Array:
        closure = self.closure
        guesses = np.vstack([model, found, scattered(closure, np.full(12, value))])
        guesses[:, closure.drive] = value
        poses = np.vstack([model, closed(*settle(closure, guesses))])
        marks = signatures(closure, poses)
        distance = norm(marks - marks[0])
        matrices = closure.evaluate(poses).jacobian[..., :-1]
        if matrices.shape[1] == matrices.shape[2]:  # the sign of det K is what a group's sign is
            sides = np.linalg.slogdet(matrices)[0]
            distance += 1e3 * (sides != sides[0])
        chosen: Array = poses[1 + np.argmin(distance[1:])]
        return chosen

    def _reach(self) -> Reach:
        return Reach(tuple(track.arc for track in self.tracks), self.period, self.unit)

    @cached_property
    def free_reach(self) -> Reach:
        return self._reach()

    def _junctions(self) -> dict[float, tuple[Array, Array, Array]]:
        """The pose at each crossing, and the slopes below and above it."""
        junctions = {}
        for track in self.tracks:
            for way, nodes in track.nodes.items():
                for junction in (node.junction for node in nodes if node.junction):
                    place = float(junction.configuration[self.closure.drive])
                    low, high = track.arc
                    inside = min(place - low, high - place) > SAME_INPUT * self.unit
                    if inside and (not track.period or place < track.start + track.period):
                        below, above = junction.slopes[::way]
                        junctions[place] = junction.configuration, below, above
        return junctions

    def crossings(self) -> list[float]:
        return list(self._junctions())

    def _continued(self, crossing: float, side: int, offsets: Array) -> Jet:
        configuration, below, above = self._junctions()[crossing]
        steps = offsets[:, None] / self.unit * (below if side < 0 else above)
        guesses = self.closure.moved(np.tile(configuration, (len(offsets), 1)), steps)
        solved = refine(self.closure, guesses)
        # The track is a better guide than the slope, which branches that touch have in common.
        rows = (offsets * side > 0) | (self.crossing == "smooth") | np.array_equal(below, above)
        for whole, part in zip(
            solved, self._raw(crossing + offsets[rows]).coordinates(), strict=True
        ):
            whole[rows] = part
        for slots in self.closure.chain.balls.values():  # of a rotation's two quaternions, one
            solved.value[:, slots] *= np.sign(solved.value[:, slots] @ configuration[slots])[
                :, None
            ]
        return solved

    @cached_property
    def _passages(self) -> dict[float, Passage]:
        ends = ((track, nodes[-1]) for track in self.tracks for nodes in track.nodes.values())
        return {track.input_at(node): node.passage for track, node in ends if node.passage}

    def _compound_limits(self) -> list[float]:
        return list(self._passages)

    def _rounded(self, limit: float, power: int, offsets: Array) -> Jet:
        return refine(self.closure, self._passages[limit].guesses(limit, power, offsets))

    def _laps(self, track: Track, inputs: Array) -> tuple[Array, Array]:
        """How many periods lie between each input and the track, and the input brought back."""
        if self.period is None:
            return np.zeros_like(inputs), inputs
        middle = track.start + self.period / 2 if track.period else sum(track.arc) / 2
        laps = np.round((inputs - middle) / self.period)
        return laps, inputs - laps * self.period

    def _rows(self, track: Track, folded: Array) -> Array:
        slack = SLACK / 10 * self.unit
        return np.flatnonzero((folded >= track.arc[0] - slack) & (folded <= track.arc[1] + slack))

    def _raw(self, inputs: Array) -> ChainPoses:
        count, width = len(inputs), len(self.closure.units)
        value = np.full((count, self.closure.chain.width), np.nan)
        result = Jet(value, *np.full((2, count, width), np.nan))
        for track in self.tracks:
            laps, folded = self._laps(track, inputs)
            rows = self._rows(track, folded)
            if len(rows) and not track.period:
                track.cover(folded[rows].min(), folded[rows].max())
            for way, limit in zip((-1, 1), track.arc, strict=True):
                there = way * (folded[rows] - limit) > -_AT_LIMIT * max(self.unit, abs(track.start))
                if there.any():
                    for whole, part in zip(result, self._at_limit(track, way), strict=True):
                        whole[rows[there]] = part
                    value[rows[there]] += laps[rows[there], None] * self.drift
                    rows = rows[~there]
            for block in (rows[part] for part in self.closure.blocks(len(rows))):
                solved = refine(self.closure, sharpened(self.closure, track.guess(folded[block])))
                for whole, part in zip(result, solved, strict=True):
                    whole[block] = part
                value[block] += laps[block, None] * self.drift
        value[:, self.closure.drive] = inputs
        return ChainPoses(self.mechanism, inputs, result, self.ball_guess)

    def _at_limit(self, track: Track, way: int) -> Jet:
        """The pose at a limit. A derivative is kept if it tends to a value there."""
        node = track.nodes[way][-1]
        gap = min(_SPACING * self.unit, (track.arc[1] - track.arc[0]) / 100)
        inputs = track.input_at(node) - way * gap * np.arange(1, 7)
        _, first, second = refine(self.closure, track.guess(inputs))
        limits = []
        for order, samples in enumerate((first, second), 1):
            fine, coarse = [6, -15, 20, -15, 6, -1] @ samples, [5, -10, 10, -5, 1, 0] @ samples
            scale = np.abs(fine) + self.closure.units / self.unit**order
            limits.append(np.where(np.abs(fine - coarse) < NEAR * scale, fine, np.nan))
        return Jet(node.configuration, *limits)

    def ball_guess(self, ball: int, inputs: Array) -> Array:
        guess = np.zeros((len(inputs), 3))
        for track in self.tracks:
            table = track.table[::3]
            key = ball, id(track), len(table)
            if key not in self._ball_tables:
                self._ball_tables[key] = self._ball_table(track, table, ball)
            laps, folded = self._laps(track, inputs)
            rows = self._rows(track, folded)
            for axis, angles in enumerate(self._ball_tables[key].T):
                places = table[:, self.closure.drive]
                ends = np.interp([track.start, track.start + (track.period or 0)], places, angles)
                gain = laps[rows] * (ends[1] - ends[0])
                guess[rows, axis] = np.interp(folded[rows], places, angles) + gain
        return guess

    def _ball_table(self, track: Track, table: Array, ball: int) -> Array:
        """A ball's three angles along a track, each row following on from its neighbour."""
        slots = next(slots for slots in self.closure.chain.balls.values() if slots[0] == ball)
        first = int(np.argmin(np.abs(table[:, self.closure.drive] - track.start)))
        return rotations.angles_along(table[:, slots], first)
