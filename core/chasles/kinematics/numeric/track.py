"""One unbroken stretch of a branch, as a table from which any pose on it can be guessed."""

import math
import threading
from collections.abc import Iterator

import numpy as np

from chasles.arrays import TURN, Array
from chasles.cancelling import checkpoint, uncancelled
from chasles.errors import ChaslesError
from chasles.kinematics.numeric.anchor import locked
from chasles.kinematics.numeric.closure import Closure
from chasles.kinematics.numeric.march import march
from chasles.kinematics.numeric.newton import CLOSED, largest, refine
from chasles.kinematics.numeric.node import Node, first_node, turned_back
from chasles.kinematics.reach import Arc
from chasles.model.units import ANGLE
from chasles.tolerances import NOISE

_LONGEST_PERIOD = 20
_FIRST_LOOK = 400
"""Steps after which a motion with no period and no limit is taken as endless."""
_MOST_STEPS = 20_000
_BETWEEN = np.arange(12)[:, None, None] / 12
_HERMITE = (
    (1 + 2 * _BETWEEN) * (1 - _BETWEEN) ** 2,
    _BETWEEN * (1 - _BETWEEN) ** 2,
    _BETWEEN**2 * (3 - 2 * _BETWEEN),
    _BETWEEN**2 * (_BETWEEN - 1),
)

# In units of the input: play, and no motion.
_SHORTEST_ARC = 1e-4


class Track:
    def __init__(self, closure: Closure, configuration: Array, same_side: bool) -> None:
        self.closure = closure
        self._lock = threading.Lock()
        """A track that never repeats goes on growing, for whichever thread asks."""
        self._table: Array | None = None
        self.period: float | None = None
        self.drift = np.zeros_like(configuration)
        """What the configuration gains over a period."""
        mechanism = closure.mechanism
        self.unit = float(closure.units[closure.drive])
        self.start = float(configuration[closure.drive])
        first = first_node(closure, configuration, 1)
        self.nodes = {1: [first], -1: [turned_back(first)]}
        self._walks: dict[int, Iterator[Node]] = {
            way: march(closure, nodes[0], same_side) for way, nodes in self.nodes.items()
        }
        low, high = mechanism.input.travel or (-math.inf, math.inf)
        self._find_period(high)
        if self.period is None:
            self._walk(1, high, _FIRST_LOOK)
            endless = high == math.inf and not self.nodes[1][-1].is_limit
            self._walk(-1, low, _FIRST_LOOK // 4 if endless else _FIRST_LOOK)
        self.arc: Arc = (self._limit(-1), self._limit(1))
        if self.arc[1] - self.arc[0] < _SHORTEST_ARC * self.unit:
            raise locked(closure, configuration)

    def input_at(self, node: Node) -> float:
        return float(node.configuration[self.closure.drive])

    def _limit(self, way: int) -> float:
        last = self.nodes[way][-1]
        return self.input_at(last) if last.is_limit and not self.period else way * math.inf

    def _walk(self, way: int, target: float, most_nodes: int) -> bool:
        """Goes on until it passes the target, and says whether it has."""
        nodes = self.nodes[way]
        while way * (target - self.input_at(nodes[-1])) >= 0:
            if nodes[-1].is_limit or len(nodes) >= most_nodes:
                return False
            checkpoint()
            # A walk that was left in the middle of a step could not go on.
            with np.errstate(all="ignore"), uncancelled():
                nodes.append(next(self._walks[way]))
            self._table = None
        return True

    def _find_period(self, stop: float) -> None:
        """A period shifts the input, and other variables, and maps the track onto itself."""
        mechanism = self.closure.mechanism
        rotary = mechanism.input.dimension == ANGLE
        screw = any(coupling.winds for coupling in mechanism.couplings)
        for laps in range(1, (_LONGEST_PERIOD if rotary and not screw else 1) + 1):
            period = laps * (TURN if rotary else self.unit)
            if self.start + period > stop or not self._walk(
                1, self.start + period, 2 * _FIRST_LOOK
            ):
                return
            nodes = self.nodes[1][:: max(len(self.nodes[1]) // 6, 1)]
            inputs = np.array([self.start + period, *map(self.input_at, nodes)])
            poses = refine(self.closure, self.guess(inputs), with_rates=False).value
            drift = poses[0] - poses[1]
            for slots in self.closure.chain.balls.values():
                drift[slots] = 0
            poses = poses[1:][np.isfinite(poses[1:, 0])]
            shifted = self.closure.evaluate(poses + drift).residual
            if len(poses) and largest(shifted).max() < CLOSED:
                turns = TURN * np.round(drift / TURN)
                self.period = period
                self.drift = np.where(np.abs(drift - turns) < 10 * NOISE * self.unit, turns, drift)
                return

    def cover(self, low: float, high: float) -> None:
        for way, target in ((-1, low), (1, high)):
            with self._lock:
                has_passed = self._walk(way, target, _MOST_STEPS)
            if not has_passed and not self.nodes[way][-1].is_limit:
                raise ChaslesError(
                    "This motion never repeats, and that is too far from its start to follow."
                )

    @property
    def table(self) -> Array:
        """Configurations by increasing input, filled in between the nodes by cubics."""
        with self._lock:
            if self._table is None:
                self._table = self._filled_in()
            return self._table

    def _filled_in(self) -> Array:
        halves = []
        for nodes in self.nodes.values():
            values = np.array([node.configuration for node in nodes])
            rates = self.closure.spread(np.array([node.tangent for node in nodes]))
            slopes = self.closure.chain.slot_rates(values, rates)
            spans = np.array([node.distance for node in nodes[1:]])[:, None]
            ends = values[:-1], slopes[:-1] * spans, values[1:], slopes[1:] * spans
            filled = sum(weight * end for weight, end in zip(_HERMITE, ends, strict=True))
            halves.append(np.vstack([*np.swapaxes(filled, 0, 1), values[-1]]))
        return np.vstack([halves[1][:0:-1], halves[0]])

    def _smooth_scale(self, inputs: Array) -> Array:
        """Near a limit, a pose goes as the square root of the distance to it."""
        scale = inputs / self.unit
        for way in (-1, 1):
            if math.isfinite(limit := self._limit(way)):
                scale = scale - way * np.sqrt(np.maximum(way * (limit - inputs), 0) / self.unit)
        return scale

    def guess(self, inputs: Array) -> Array:
        table, drive = self.table, self.closure.drive
        known = np.maximum.accumulate(self._smooth_scale(table[:, drive]))
        place = np.interp(self._smooth_scale(inputs), known, np.arange(len(table)))
        row = np.minimum(place.astype(int), len(table) - 2)
        guesses: Array = table[row] + (place - row)[:, None] * (table[row + 1] - table[row])
        guesses[:, drive] = inputs
        return guesses
