"""Turns the text of a quantity or a formula into a tree. Nothing in the text is ever run."""

import re
from functools import lru_cache

from chasles.errors import ChaslesError, suggestion
from chasles.model.expression import FUNCTIONS, ZERO, Call, Expression, Name, Number
from chasles.model.names import canonical
from chasles.model.units import PURE, UNITS

LONGEST_FORMULA = 1000
DEEPEST_FORMULA = 40
MOST_OPERATIONS = 120

_TYPOGRAPHY = str.maketrans(
    {"−": "-", "–": "-", "×": "*", "·": "*", "⋅": "*", "²": "^2", "³": "^3"}
    | dict.fromkeys("\u00a0\u202f\u2009", " ")
)
_USUAL_FACTORS = {"m", "mm", "cm", "s", "rad"}
_SYNONYMS = {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "arctan2": "atan2"}
_DIGITS = r"(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9])|[0-9]+)"
_EXPONENT = r"(?:[eE][-+]?[0-9]+)?"
_WITH_POINT = re.compile(rf"(?:{_DIGITS}(?:\.[0-9]*)?|\.[0-9]+){_EXPONENT}")
_WITH_COMMA = re.compile(rf"{_DIGITS},[0-9]+{_EXPONENT}")
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_WORD = re.compile(r"[^\W\d]\w*'*")
_UNIT = re.compile(r"(?P<unit>[°%]|[^\W\d_]+)(?:\^(?P<power>-?[0-9]{1,2})|(?P<bare>-?[1-3]\b))?")
_NEXT_UNIT = re.compile(rf"(?P<operator> *[*/] *|\.| ){_UNIT.pattern}(?![\w(])")


@lru_cache(maxsize=4096)
def parse(text: str, shadowed_units: frozenset[str] = frozenset()) -> Expression:
    """`shadowed_units` are parameters named like a unit: in `2 mm * m`, m is the parameter."""
    if len(text) > LONGEST_FORMULA:
        raise ChaslesError("A formula may have {limit} characters at most.", limit=LONGEST_FORMULA)
    if not text.strip():
        raise ChaslesError("A number or a formula is needed here.")
    return _Parser(text.translate(_TYPOGRAPHY).replace("**", "^"), shadowed_units).whole()


class _Parser:
    def __init__(self, text: str, shadowed_units: frozenset[str]) -> None:
        self.text = text
        self.shadowed_units = shadowed_units
        self.position = 0
        self.depth = 0
        self.operations = 0
        self.comma_is_decimal = True

    def whole(self) -> Expression:
        expression = self.sum()
        if self.peek():
            raise self.unexpected()
        return expression

    def peek(self) -> str:
        while self.text[self.position : self.position + 1].isspace():
            self.position += 1
        return self.text[self.position : self.position + 1]

    def take(self, characters: str) -> str:
        character = self.peek()
        if character and character in characters:
            self.position += 1
            return character
        return ""

    def unexpected(self) -> ChaslesError:
        if not self.peek():
            return ChaslesError("'{text}' ends too early.", text=self.text)
        rest = self.text[self.position :][:20]
        return ChaslesError("Cannot read '{text}' from '{rest}' on.", text=self.text, rest=rest)

    def call(self, function: str, *arguments: Expression) -> Call:
        self.operations += 1
        if self.operations > MOST_OPERATIONS:
            raise ChaslesError(
                "A formula may have {limit} operations at most.", limit=MOST_OPERATIONS
            )
        return Call(function, arguments)

    def sum(self) -> Expression:
        expression = self.product()
        while operator := self.take("+-"):
            expression = self.call(operator, expression, self.product())
        return expression

    def product(self) -> Expression:
        expression = self.signed()
        while operator := self.take("*/"):
            expression = self.call(operator, expression, self.signed())
        return expression

    def signed(self) -> Expression:
        self.depth += 1
        if self.depth > DEEPEST_FORMULA:
            raise ChaslesError("A formula may nest {limit} deep at most.", limit=DEEPEST_FORMULA)
        if sign := self.take("+-"):
            expression = self.signed() if sign == "+" else self.call("-", ZERO, self.signed())
        else:
            expression = self.atom()
            if self.take("^"):
                expression = self.call("^", expression, self.signed())
        self.depth -= 1
        return expression

    def atom(self) -> Expression:
        if self.take("("):
            expression = self.sum()
            if not self.take(")"):
                raise self.unexpected()
            return expression
        comma = self.comma_is_decimal and _WITH_COMMA.match(self.text, self.position)
        if number := comma or _WITH_POINT.match(self.text, self.position):
            self.position = number.end()
            return self.quantity(number[0])
        if word := _WORD.match(self.text, self.position):
            self.position = word.end()
            return self.function(word[0]) if self.take("(") else Name(canonical(word[0]))
        raise self.unexpected()

    def function(self, typed: str) -> Expression:
        name = _SYNONYMS.get(typed.lower(), typed.lower())
        if name not in FUNCTIONS:
            hint = suggestion(name, FUNCTIONS)
            raise ChaslesError("Unknown function '{name}'. {hint}", name=typed, hint=hint)
        count = FUNCTIONS[name].nin
        outer = self.comma_is_decimal
        self.comma_is_decimal = (outer and count == 1) or ";" in self.text
        arguments = [self.sum()]
        while self.take(",;"):
            arguments.append(self.sum())
        self.comma_is_decimal = outer
        if not self.take(")"):
            raise self.unexpected()
        if len(arguments) != count:
            raise ChaslesError("{name}() takes {count} argument(s).", name=name, count=count)
        return self.call(name, *arguments)

    def quantity(self, digits: str) -> Number:
        if _THOUSANDS_OR_DECIMALS.fullmatch(digits):
            raise ChaslesError(
                "'{text}' is ambiguous: write {whole} or {decimal}.",
                text=digits,
                whole=digits.replace(",", ""),
                decimal=digits.replace(",", "."),
            )
        value = float(digits.replace(",", ".").replace(" ", ""))
        self.peek()
        match = _UNIT.match(self.text, self.position)
        if not match:
            return Number(value)
        dimension, sign = PURE, 1
        while match:
            if match["unit"] not in UNITS:
                hint = suggestion(match["unit"], UNITS)
                raise ChaslesError(
                    "Unknown unit '{name}'. {hint} (A product needs its *.)",
                    name=match["unit"],
                    hint=hint,
                )
            factor, base = UNITS[match["unit"]]
            power = sign * int(match["power"] or match["bare"] or 1)
            if abs(power) > 9:
                raise self.unexpected()
            value, dimension = value * factor**power, dimension.times(base, power)
            self.position = match.end()
            match = self.next_unit()
            sign = -1 if match and "/" in match["operator"] else 1
        return Number(value, dimension, has_unit=True)

    def next_unit(self) -> re.Match[str] | None:
        match = _NEXT_UNIT.match(self.text, self.position)
        if not match or match["unit"] not in UNITS:
            return None
        spaced = " " in match["operator"] and match["operator"] != " "
        # No compound unit ends in a product by one of these, as kg*m^2 does by m.
        if match["operator"] == "*" and match["unit"] in self.shadowed_units - _USUAL_FACTORS:
            raise ChaslesError(
                "'{name}' is both a unit and a parameter. For the parameter, put spaces round *.",
                name=match["unit"],
            )
        return None if spaced and match["unit"] in self.shadowed_units else match
