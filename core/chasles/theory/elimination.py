"""From closure equations to one variable's law, by the moves that are made by hand.

A length is eliminated between two equations that are linear in it; an angle, by squaring and
adding. What is left is solved if it is linear, quadratic, or of the form a cos y + b sin y = c.
Each step is checked on the numerical solution, which also picks the factor that vanishes.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import combinations
from typing import Any

import sympy as sp

from chasles.theory.simplify import tidy

_LARGEST = 160
Holds = Callable[[Any], bool]
"""Whether an expression is zero all along the motion."""


@dataclass(frozen=True)
class Solution:
    variable: Any
    relation: Any
    """Zero along the motion, with no other unknown in it."""
    form: str
    """linear, root, sine, cosine, tangent or general."""
    parts: tuple[Any, ...] = field(default=())


def solve_for(
    target: Any, equations: list[Any], unknowns: set[Any], holds: Holds
) -> Solution | None:
    equations = [equation for equation in equations if equation != 0]
    while True:
        for equation in sorted(equations, key=sp.count_ops):
            if equation.free_symbols & unknowns == {target} and (
                found := _solved(equation, target, holds)
            ):
                return found
        others = set().union(*(e.free_symbols for e in equations)) & unknowns - {target}
        ranked = sorted(
            others,
            key=lambda other: (
                sum(e.has(other) for e in equations),
                is_angle(other, equations),
                str(other),
            ),
        )
        for other in ranked:
            if (
                replacements := _eliminated(
                    other, [e for e in equations if e.has(other)], unknowns, target, holds
                )
            ) is not None:
                equations = [e for e in equations if not e.has(other)] + replacements
                break
        else:
            return None


def is_angle(symbol: Any, equations: list[Any]) -> bool:
    return any(
        atom.has(symbol) for equation in equations for atom in equation.atoms(sp.sin, sp.cos)
    )


def _linear(expression: Any, *atoms: Any, of: Any) -> list[Any] | None:
    """The coefficient of each atom, then the rest; None unless `of` enters only through them."""
    dummies = [sp.Dummy() for _ in atoms]
    if is_angle(of, [expression]):
        expression = expression.replace(
            lambda e: isinstance(e, sp.sin | sp.cos) and e.has(of), sp.expand_trig
        )
    replaced = expression.xreplace(dict(zip(atoms, dummies, strict=True)))
    coefficients = [sp.expand(replaced.diff(dummy)) for dummy in dummies]
    if replaced.has(of) or any(coefficient.has(*dummies) for coefficient in coefficients):
        return None
    return [*coefficients, replaced.xreplace(dict.fromkeys(dummies, sp.S.Zero))]


def _eliminated(
    other: Any, equations: list[Any], unknowns: set[Any], target: Any, holds: Holds
) -> list[Any] | None:
    if len(equations) == 1:
        return []
    if sum(map(sp.count_ops, equations)) > _LARGEST or len(equations) > 3:
        return None
    if not is_angle(other, equations):
        rows = [_linear(equation, other, of=other) for equation in equations]
        pairs = combinations([row for row in rows if row], 2)
        return [_vanishing(a * d - b * c, holds) for (a, b), (c, d) in pairs] if all(rows) else None
    rows = [_linear(equation, sp.cos(other), sp.sin(other), of=other) for equation in equations]
    results = []
    for (a, b, p), (c, d, q) in combinations([row for row in rows if row], 2):
        if tidy(a * b + c * d) == 0 == tidy(a * a + c * c - b * b - d * d) or tidy(
            a * c + b * d
        ) == 0 == tidy(a * a + b * b - c * c - d * d):
            radius = sp.factor(tidy(a * a + c * c))
            results.append(
                p**2 + q**2 - radius
            )  # left unexpanded: one square may be solved as it is
        elif (determinant := tidy(a * d - b * c)) != 0:
            results.append(
                _vanishing((b * q - d * p) ** 2 + (c * p - a * q) ** 2 - determinant**2, holds)
            )
        else:
            results.append(_vanishing(a * q - c * p if a != 0 else b * q - d * p, holds))
    return [result for result in results if result != 0] or None


def _vanishing(expression: Any, holds: Holds) -> Any:
    expression = tidy(expression)
    if expression == 0 or expression.atoms(sp.Float) or sp.count_ops(expression) > _LARGEST / 3:
        return expression
    factors = [factor.as_base_exp()[0] for factor in sp.Mul.make_args(sp.factor(expression))]
    return next((factor for factor in factors if factor.free_symbols and holds(factor)), expression)


def _solved(equation: Any, target: Any, holds: Holds) -> Solution | None:
    if sp.count_ops(equation) > _LARGEST:
        return None
    if is_angle(target, [equation]):
        return _solved_angle(equation, target, holds)
    if (row := _linear(equation, target, of=target)) and not holds(row[0]):
        return Solution(target, equation, "linear", (sp.expand(-row[1] / row[0]),))
    rest, square = equation.as_independent(target, as_Add=True)
    if (
        square.is_Pow
        and square.exp == 2
        and (row := _linear(square.base, target, of=target))
        and row[0].is_number
    ):
        return Solution(target, equation, "root", (-row[1] / row[0], -rest / row[0] ** 2))
    polynomial = tidy(sp.expand(equation)).as_poly(target)
    if polynomial is None or polynomial.degree() != 2:
        return None
    a, b, c = (tidy(coefficient) for coefficient in polynomial.all_coeffs())
    if holds(a):
        return None
    return Solution(target, equation, "root", (tidy(-b / (2 * a)), tidy(b * b / 4 - a * c) / a**2))


def _solved_angle(equation: Any, target: Any, holds: Holds) -> Solution | None:
    sin, cos = sp.sin(target), sp.cos(target)
    row = _linear(equation, cos, sin, of=target)
    if row is None:
        expanded = sp.expand(sp.expand_trig(equation))
        row = _linear(sp.expand(expanded.subs(sin**2, 1 - cos**2)), cos, sin, of=target)
    if row is None or (holds(row[0]) and holds(row[1])):
        return None
    a, b, c = (sp.factor_terms(tidy(part)) for part in (row[0], row[1], -row[2]))
    if a.could_extract_minus_sign() or (a == 0 and b.could_extract_minus_sign()):
        a, b, c = -a, -b, -c
    relation = a * cos + b * sin - c
    if a == 0 or b == 0:
        return Solution(target, relation, "sine" if a == 0 else "cosine", (c / (a + b),))
    if c == 0:
        return Solution(target, relation, "tangent", (a, -b))
    return Solution(target, relation, "general", (a, b, c))
