"""Finds the input that brings a grabbed point as near as it can get to the pointer."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from chasles.arrays import Array, Vector, dot
from chasles.drawing.stage import Placements
from chasles.results.run import Run

_SIDE_SAMPLES = 90


@dataclass
class Grab:
    """A point of a body, held by the pointer. It works for any body, seen from any side."""

    body: int
    local: Vector
    project: Callable[[Placements], Placements]
    """Turns placements into those of the view, whose x and y span the screen."""
    direction: int = 1
    """The way that the input last moved. At a dead centre, the drag carries on that way."""

    def follow(self, run: Run, value: float, pointer: Array) -> float:
        """Walks downhill from the present input, so the pose never jumps to a far solution."""
        low, high = run.reach.arc_near(value)
        start, span = value, run.lap / 4
        for _ in range(8):
            offsets = np.linspace(-span, span, 2 * _SIDE_SAMPLES + 1)
            inputs = np.clip(value + offsets, low, high)
            seen = self.project(Placements.of(run.branch.poses(inputs)))
            misses = seen.to_frame(self.body, self.local)[:, :2] - pointer
            errors = np.nan_to_num(dot(misses, misses), nan=np.inf)
            best = self._downhill(errors)
            value = float(inputs[best])
            if 0 < best < 2 * _SIDE_SAMPLES:
                before, here, after = errors[best - 1 : best + 2]
                inside = low < inputs[best - 1] and inputs[best + 1] < high
                if inside and 0 < (bend := before + after - 2 * here) < np.inf:
                    value += float((before - after) / (2 * bend)) * span / _SIDE_SAMPLES
                break
            span *= 2
        if abs(value - start) > 1e-3 * run.lap:
            self.direction = 1 if value > start else -1
        return value

    def _downhill(self, errors: Array) -> int:
        for way in (self.direction, -self.direction):
            index = _SIDE_SAMPLES
            while 0 <= index + way < len(errors) and errors[index + way] < errors[index] * (
                1 - 1e-12
            ):
                index += way
            if index != _SIDE_SAMPLES:
                break
        return index
