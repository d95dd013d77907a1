"""A chart as plain data, which the live view and the exports both draw."""

import math
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from chasles.arrays import Array
from chasles.model.units import Unit
from chasles_app.render.geometry import NOISE
from chasles_app.render.text import Label
from chasles_app.widgets.language import number, unit_symbol

_FIXED_POINT = (1e-4, 1e7)
"""The sizes that are written without an exponent."""
_FLAT = 1e-7
"""As a share of its values: a curve that varies less is a constant, with the solver's noise."""

Span = tuple[float, float]
Stroke = Literal["solid", "dashed", "dotted", "thin", "points"]


@dataclass(frozen=True)
class Axis:
    label: Label
    unit: Unit
    span: Span
    """In its unit, as are all the values of a chart."""

    @property
    def title(self) -> Label:
        return self.label + f" ({unit_symbol(self.unit)})" if self.unit.name else self.label

    def ticks(self, room: float, span: Span | None = None) -> list[tuple[float, str]]:
        """About `room` round values, with their texts."""
        low, high = sorted(span or self.span)
        rough = (high - low) / max(room, 2)
        decade = 10.0 ** math.floor(math.log10(rough))
        steps = [factor * decade for factor in (1, 2, 5, 10)]
        if self.unit.name == "deg" and 10 < rough < _FIXED_POINT[1]:
            steps = [15, 30, 45, 90, 180, *(360 * f * 10**n for n in range(9) for f in (1, 2, 5))]
        step = next((step for step in steps if step >= rough), steps[-1])
        largest = max(abs(low), abs(high))
        form = f".{max(-math.floor(math.log10(step) + NOISE), 0)}f"
        if not _FIXED_POINT[0] < largest < _FIXED_POINT[1]:
            form = f".{max(math.ceil(math.log10(largest / step)), 1)}g"
        counts = range(math.ceil(low / step - NOISE), math.floor(high / step + NOISE) + 1)
        return [(count * step, number(count * step, form)) for count in counts]

    def reading(self, value: float) -> str:
        """With a fixed number of decimals, so that a live readout does not jitter."""
        largest = max(map(abs, self.span))
        if not _FIXED_POINT[0] < largest < _FIXED_POINT[1]:
            return number(value, ".3e")
        return number(value, f".{min(max(4 - math.floor(math.log10(largest) + 0.5), 0), 8)}f")


@dataclass(frozen=True)
class Series:
    x: Array
    y: Array
    colour: str
    label: Label = field(default_factory=Label)
    """Empty to stay out of the legend."""
    stroke: Stroke = "solid"
    column: str = ""
    """The column that the cursor reads on it, if any."""
    weight: float = 1.0
    """A factor on its pen's width."""


@dataclass(frozen=True)
class Subplot:
    axis: Axis
    series: tuple[Series, ...]
    scale: Axis | None = None
    """What the colours of a family of curves stand for."""
    shocks: tuple[float, ...] = ()
    """The places where its curves have no finite value."""


@dataclass(frozen=True)
class Chart:
    """Subplots stacked over one horizontal axis."""

    axis: Axis
    subplots: tuple[Subplot, ...]
    shaded: tuple[Span, ...] = ()
    polar: bool = False
    """One subplot, whose two axes keep the same scale."""

    def in_box(self, width: float, height: float) -> "Chart":
        axes = (self.axis, width), (self.subplots[0].axis, height)
        scale = max((axis.span[1] - axis.span[0]) / room for axis, room in axes)
        across, up = (
            replace(a, span=(sum(a.span) / 2 - scale * r / 2, sum(a.span) / 2 + scale * r / 2))
            for a, r in axes
        )
        return replace(self, axis=across, subplots=(replace(self.subplots[0], axis=up),))


def padded_span(values: list[Array], margin: float = 0.07) -> Span:
    """Round the values with a margin; a flat curve gets a plain range, not a zoom on its noise."""
    finite = np.concatenate([part[np.isfinite(part)] for part in values] or [np.zeros(0)])
    low, high = (float(finite.min()), float(finite.max())) if len(finite) else (0.0, 0.0)
    if high - low <= _FLAT * max(abs(low), abs(high)):
        half = abs(low) / 2 or 1.0
        return low - half, high + half
    return low - margin * (high - low), high + margin * (high - low)
