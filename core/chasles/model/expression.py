"""Expression trees in SI units: their value on numbers or arrays, and their derivatives."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

from chasles.model.units import PURE, Dimension


@dataclass(frozen=True)
class Number:
    value: float
    dimension: Dimension = PURE
    has_unit: bool = False


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Expression", ...]


Expression: TypeAlias = Number | Name | Call

ZERO, ONE, TWO = Number(0.0), Number(1.0), Number(2.0)
_OPERATORS = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power}
FUNCTIONS: dict[str, np.ufunc] = {
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "atan2": np.arctan2,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "abs": np.absolute,
    "sign": np.sign,
    "min": np.minimum,
    "max": np.maximum,
    "mod": np.mod,
    "hypot": np.hypot,
}
_UFUNCS = _OPERATORS | FUNCTIONS


def evaluate(expression: Expression, lookup: Callable[[str], Any]) -> Any:
    """NaN or infinite where the expression has no value: the caller decides what that means."""

    def value(node: Expression) -> Any:
        if isinstance(node, Number):
            return node.value
        if isinstance(node, Name):
            return lookup(node.name)
        return _UFUNCS[node.function](*map(value, node.arguments))

    if not isinstance(expression, Call):
        return value(expression)
    with np.errstate(all="ignore"):
        return value(expression)


def names_in(expression: Expression) -> list[str]:
    """In reading order, once each."""
    if isinstance(expression, Call):
        return list(dict.fromkeys(n for part in expression.arguments for n in names_in(part)))
    return [expression.name] if isinstance(expression, Name) else []


def call(function: str, *arguments: Expression) -> Expression:
    """A call with its zeros and ones folded away, which keeps derivatives small."""
    left, right = arguments[0], arguments[-1]
    if function in ("*", "/") and (left == ZERO or (function == "*" and right == ZERO)):
        return ZERO
    if (function in ("+", "-") and right == ZERO) or (function in ("*", "/", "^") and right == ONE):
        return left
    if (function == "+" and left == ZERO) or (function == "*" and left == ONE):
        return right
    return Call(function, arguments)


def substitute(expression: Expression, constants: Mapping[str, float]) -> Expression:
    """The expression with these names replaced and its constant parts worked out."""
    if isinstance(expression, Name):
        known = expression.name in constants
        return Number(constants[expression.name]) if known else expression
    if isinstance(expression, Number):
        return Number(expression.value)
    parts = tuple(substitute(part, constants) for part in expression.arguments)
    if all(isinstance(part, Number) for part in parts):
        return Number(float(evaluate(Call(expression.function, parts), constants.__getitem__)))
    return call(expression.function, *parts)


def derivative(expression: Expression, rate: Callable[[str], Expression]) -> Expression:
    """By the chain rule, where `rate` gives the derivative of each name."""
    if isinstance(expression, Number):
        return ZERO
    if isinstance(expression, Name):
        return rate(expression.name)
    total: Expression = ZERO
    for part, partial in zip(expression.arguments, _partials(expression), strict=True):
        total = call("+", total, call("*", partial, derivative(part, rate)))
    return total


def _partials(node: Call) -> tuple[Expression, ...]:
    a, b = node.arguments[0], node.arguments[-1]

    def minus(term: Expression) -> Expression:
        return call("-", ZERO, term)

    def square(term: Expression) -> Expression:
        return call("*", term, term)

    match node.function:
        case "+":
            return ONE, ONE
        case "-":
            return ONE, Number(-1.0)
        case "*":
            return b, a
        case "/":
            return call("/", ONE, b), minus(call("/", node, b))
        case "^":
            return call("*", b, call("^", a, call("-", b, ONE))), call("*", node, call("ln", a))
        case "sin":
            return (call("cos", a),)
        case "cos":
            return (minus(call("sin", a)),)
        case "tan":
            return (call("+", ONE, square(node)),)
        case "asin" | "acos":
            sign = Number(1.0 if node.function == "asin" else -1.0)
            return (call("/", sign, call("sqrt", call("-", ONE, square(a)))),)
        case "atan":
            return (call("/", ONE, call("+", ONE, square(a))),)
        case "atan2":
            radius = call("+", square(a), square(b))
            return call("/", b, radius), minus(call("/", a, radius))
        case "sqrt":
            return (call("/", Number(0.5), node),)
        case "exp":
            return (node,)
        case "ln":
            return (call("/", ONE, a),)
        case "abs":
            return (call("sign", a),)
        case "min" | "max":
            lead = call("sign", call("-", a, b) if node.function == "max" else call("-", b, a))
            return call("/", call("+", ONE, lead), TWO), call("/", call("-", ONE, lead), TWO)
        case "mod":
            return ONE, call("/", call("-", node, a), b)
        case "hypot":
            return call("/", a, node), call("/", b, node)
    return (ZERO,)  # sign
