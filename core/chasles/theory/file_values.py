"""The values that a file gives, in the user's own symbols."""

from collections.abc import Callable
from functools import cached_property

import numpy as np
import sympy as sp

from chasles.errors import Message, Place
from chasles.files.editing import tables_at, value_at
from chasles.model.expression import Expression, Name, Number
from chasles.model.units import ANGLE, LENGTH, Dimension
from chasles.theory.algebra import ONE, ZERO, Expr, contracted, exact, factored, size
from chasles.theory.notation import Rank
from chasles.theory.sheet import Sheet

_LONGEST_INLINE = 4
# A length below this share of the mechanism's size was left by whatever computed the file.
_NO_LENGTH = 1e-11
_OPERATIONS: dict[str, Callable[..., Expr]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": lambda a, b: a**b,
    "hypot": lambda a, b: sp.sqrt(a**2 + b**2),
    "ln": sp.log,
    "abs": sp.Abs,
    "min": sp.Min,
    "max": sp.Max,
    "mod": sp.Mod,
}


def converted(expression: Expression, names: Callable[[str], Expr]) -> Expr:
    if isinstance(expression, Number):
        return exact(expression.value)
    if isinstance(expression, Name):
        return names(expression.name)
    function = _OPERATIONS.get(expression.function) or getattr(sp, expression.function)
    return function(*(converted(part, names) for part in expression.arguments))


def is_brief(value: Expr) -> bool:
    """Zero, or a few symbols: it needs no name."""
    has_number = value.atoms(sp.Float) or value.as_coeff_Add()[0] != 0
    return bool(value == 0 or (size(value) <= _LONGEST_INLINE and not has_number))


class FileValues:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.notation, self.mechanism = sheet, sheet.notation, sheet.mechanism

    def at(self, place: Place, default: object = None) -> object:
        return value_at(self.mechanism.source, place, default)

    def places(self, key: str, within: Place = ()) -> list[Place]:
        table = value_at(self.mechanism.source, within)
        return [(*within, *place) for place, _ in tables_at(table, key)]

    @cached_property
    def coupling_places(self) -> dict[int, Place]:
        """By the index of each coupling that the file lists as one."""
        couplings = enumerate(self.mechanism.couplings)
        listed = (i for i, each in couplings if not (each.is_drive or each.is_within_joint))
        return dict(zip(listed, self.places("couplings"), strict=False))

    def without_bars(self, expression: Expr) -> Expr:
        """With the factors that keep their sign taken out of each absolute value."""

        def opened(inside: Expr) -> Expr:
            factors = sp.Mul.make_args(inside)
            signs = [0 if f.free_symbols & rates else self.sheet.sign(f) for f in factors]
            return sp.Mul(*(s * f if s else sp.Abs(f) for s, f in zip(signs, factors, strict=True)))

        entries = self.notation.entries
        rates = {s for s in expression.free_symbols if entries[s].rank >= Rank.LOAD}
        return expression.replace(sp.Abs, opened)

    def read(
        self,
        place: Place,
        dimension: Dimension | None,
        variables: dict[str, Dimension] | None = None,
        symbols: dict[str, Expr] | None = None,
    ) -> Expr:
        """Zero if it is left out. `symbols` stand for those of its variables that are no column."""
        scope = self.mechanism.scope.with_variables(variables or {})
        formula = scope.formula(self.at(place, 0), dimension)
        value = converted(
            formula.expression, lambda n: (symbols or {}).get(n) or self.notation.lookup(n)
        )
        is_tiny = value.is_number and abs(value) < _NO_LENGTH * self.mechanism.size
        return ZERO if dimension == LENGTH and is_tiny else value

    def short(
        self, value: Expr, dimension: Dimension, *stems: str, meaning: Message | None = None
    ) -> Expr:
        """Itself if it is a few symbols; else a name for it, which is positive if it can be."""
        if is_brief(value):
            return value
        sign = -1 if self.sheet.sign(value) < 0 else 1
        return sign * self.notation.named(stems, sign * value, dimension, meaning)

    def direction(self, place: Place, numbers: tuple[float, ...]) -> list[Expr]:
        """A unit vector's components, in symbols if the file has them so."""
        written = self.at(place)
        if isinstance(written, list) and any(isinstance(part, str) for part in written):
            parts = [self.read((*place, axis), None) for axis in range(3)]
            norm = self.root(sp.Add(*(part**2 for part in parts)))
            now = [self.notation.values(p / norm, self.sheet.witnesses[0])[0] for p in parts]
            if np.allclose(now, numbers):
                return [part / norm for part in parts]
        return [exact(round(part, 15)) for part in numbers]

    def root(self, square: Expr) -> Expr:
        """With the squares among its factors taken out, if they keep their sign."""
        outside, inside = ONE, ONE
        short = min(square, factored(contracted(square)), key=size)
        for factor in sp.Mul.make_args(short):
            base, exponent = factor.as_base_exp()
            if exponent.is_even and (sign := self.sheet.sign(base)):
                outside *= (sign * base) ** (exponent / 2)
            else:
                inside *= factor
        return outside * sp.sqrt(inside)

    def angle(self, y: Expr, x: Expr) -> tuple[Expr, Expr]:
        """The direction of (x, y): as it is written by hand, and in a form that always holds."""
        across, up = self.sheet.sign(x), self.sheet.sign(y)
        if y == 0 and across:
            return (ZERO if across > 0 else sp.pi,) * 2
        if x == 0 and up:
            return (up * sp.pi / 2,) * 2
        general = sp.atan2(y, x, evaluate=False)
        if across:
            return sp.atan(y / x, evaluate=False) + (0 if across > 0 else sp.pi), general
        norm = self.root(x**2 + y**2)
        if up:
            return up * sp.acos(x / norm), general
        return 2 * sp.atan(y / (norm + x), evaluate=False), general

    def named_angle(self, y: Expr, x: Expr, *stems: str) -> Expr:
        """The direction of (x, y), by a name unless the file has one for it."""
        for wave in sorted((x + y).atoms(sp.sin, sp.cos), key=str):
            for angle in (s * wave.args[0] + q * sp.pi / 2 for s in (1, -1) for q in (0, 1, -1, 2)):
                is_along = contracted(x * sp.sin(angle) - y * sp.cos(angle)) == 0
                if is_along and self.sheet.sign(x * sp.cos(angle) + y * sp.sin(angle)) > 0:
                    return angle
        shown, general = self.angle(y, x)
        if x.is_number and y.is_number:
            shown = general = exact(float(np.arctan2(float(y), float(x))))
        if general.is_number and not general.is_Float:
            return general
        symbol = self.notation.named(stems, general, ANGLE)
        self.notation.entries[symbol].shown = shown
        return symbol
