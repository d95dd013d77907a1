"""Shortens trigonometric expressions."""

import math
from typing import Any

import sympy as sp


def _expanded_terms(expression: Any) -> int:
    if expression.is_Add or expression.is_Mul:
        counts = map(_expanded_terms, expression.args)
        return sum(counts) if expression.is_Add else math.prod(counts)
    if expression.is_Pow and expression.exp.is_Integer:
        return int(_expanded_terms(expression.base) ** abs(int(expression.exp)))
    return 1


def tidy(expression: Any) -> Any:
    """The shortest form that sin² + cos² = 1 gives. Far quicker than a general simplification."""
    if _expanded_terms(expression) > 48:
        return expression
    best = expanded = sp.expand(expression)
    for angle in sorted({atom.args[0] for atom in expanded.atoms(sp.sin, sp.cos)}, key=str):
        sin, cos = sp.sin(angle), sp.cos(angle)
        forms = [
            sp.expand(best.subs(a**2, 1 - b**2))
            for a, b in ((sin, cos), (cos, sin))
            if best.has(a**2, a**3)
        ]
        best = min([best, *forms], key=sp.count_ops)
    return best if sp.count_ops(best) <= sp.count_ops(expression) else expression
