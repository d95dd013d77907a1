"""Measured data that goes with a mechanism."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from chasles.arrays import Array
from chasles.model.formulas import Scope
from chasles.model.units import Dimension

# Each in any case.
_SPELLINGS = {
    r"\b(secondes?|seconds?|secs)\b": "s",
    r"\bradians?\b": "rad",
    r"\b(degr[ée]e?s?|deg\.)": "deg",
    r"\bmillim[eè]t(re|er)s?\b": "mm",
    r"\bm[eè]t(re|er)s?\b": "m",
    r"\bmilli(secondes?|seconds?)\b": "ms",
    **{rf"\b{unit}\b": unit for unit in ("s", "ms", "mm", "cm", "m", "deg", "rad", "rpm")},
    r"⁻¹": "^-1",
    r"⁻²": "^-2",
}


@dataclass(frozen=True, eq=False)
class Measurement:
    name: str
    columns: Mapping[str, Array]
    """By the mechanism's own column names; in SI, with signs and offsets applied."""
    shift: float = 0.0
    """Added to the measured time."""


def unit_value(text: str) -> tuple[float, Dimension] | None:
    """One of a unit, or of a scale such as `0.42 mm` for a pixel. None if the text is empty."""
    text = text.strip()
    for pattern, unit in _SPELLINGS.items():
        text = re.sub(pattern, unit, text, flags=re.IGNORECASE)
    if not text:
        return None
    scope = Scope()
    formula = scope.formula(text if re.match(r"[-+.\d]", text) else f"1 {text}")
    return scope.value(formula), formula.dimension
