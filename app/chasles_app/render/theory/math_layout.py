"""Lays out the LaTeX that the working writes, as text in a mathematical font and a few strokes.

A general typesetter takes a tenth of a second for each formula, and its outlines make a PDF ten
times as large as one that embeds the font.
"""

import math
import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QPainter

from chasles.model.names import GREEK
from chasles_app.render.shapes import pen, polygon

SIZE = 16.0
_FONT_SIZE = 64
"""The font is measured at this size and scaled, since Qt's pixel sizes are whole."""
_SCRIPT, _AXIS = 0.72, 0.26
_TOKEN = re.compile(r"\\(?:begin\{array\}\{\w*\}|end\{array\}|[a-zA-Z]+|.)|\S", re.DOTALL)
_LETTERS = {"\\" + name.replace("phi", "varphi"): letter for name, letter in GREEK.items()}
_LETTERS[r"\circ"] = "∘"
_RELATIONS = {"=": "=", "<": "<", ">": ">", r"\geq": "≥", r"\leq": "≤", r"\to": "→"}
_SIGNS = {"+": "+", "-": "−", r"\pm": "±", r"\mp": "∓"}
_PRODUCTS = {r"\times": "×", r"\wedge": "∧", r"\cdot": "·"}
_SPACES = {r"\,": 0.15, r"\;": 0.3}
_ENDS = ("}", "&", "\\\\", r"\end{array}", r"\right", "")
_SCRIPT_LETTERS = {"B": "\N{SCRIPT CAPITAL B}", "T": "𝒯", "V": "𝒱"}


@dataclass(frozen=True)
class Box:
    """From the start of its baseline, with y downward."""

    width: float = 0.0
    ascent: float = 0.0
    descent: float = 0.0
    texts: tuple[tuple[str, float, float, float], ...] = ()
    """Each with its x, y and size."""
    strokes: tuple[tuple[tuple[float, float], ...], ...] = ()
    may_break: bool = False
    """A line may end before it."""

    def with_box(self, other: "Box", x: float, y: float = 0.0) -> "Box":
        return Box(
            max(self.width, x + other.width),
            max(self.ascent, other.ascent - y),
            max(self.descent, other.descent + y),
            self.texts + tuple((t, a + x, b + y, size) for t, a, b, size in other.texts),
            self.strokes + tuple(tuple((a + x, b + y) for a, b in s) for s in other.strokes),
        )

    def with_stroke(self, *points: tuple[float, float]) -> "Box":
        top = -min(y for _, y in points)
        return replace(self, ascent=max(self.ascent, top), strokes=(*self.strokes, points))

    def paint(self, painter: QPainter, x: float, y: float, colour: str) -> None:
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(pen(colour, 0.9))
        for stroke in self.strokes:
            painter.drawPolyline(polygon([(x + a, y + b) for a, b in stroke]))
        painter.setPen(QColor(colour))
        painter.setFont(_font())
        for size in {text[3] for text in self.texts}:
            scale = size / _FONT_SIZE
            painter.save()
            painter.scale(scale, scale)
            for text, a, b, _ in (text for text in self.texts if text[3] == size):
                painter.drawText(QPointF((x + a) / scale, (y + b) / scale), text)
            painter.restore()


def joined(boxes: list[Box]) -> Box:
    row = Box()
    for box in boxes:
        row = row.with_box(box, row.width)
    return row


@lru_cache(maxsize=2000)
def pieces(latex: str) -> list[Box]:
    """The formula, cut where a line may end."""
    groups: list[list[Box]] = [[]]
    for box in _Parser(latex).row(SIZE):
        if box.may_break and groups[-1]:
            groups.append([])
        groups[-1].append(box)
    return [joined(group) for group in groups]


@cache
def _font() -> QFont:
    """STIX Two Math, which comes with ziamath."""
    spec = find_spec("ziamath")
    path = Path(spec.origin if spec and spec.origin else "").parent / "fonts"
    number = QFontDatabase.addApplicationFont(str(path / "STIXTwoMath-Regular.ttf"))
    font = QFont(QFontDatabase.applicationFontFamilies(number) or ["serif"])
    font.setPixelSize(_FONT_SIZE)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


@lru_cache(maxsize=2000)
def _text(text: str, size: float, margin: float = 0.0) -> Box:
    metrics, scale = QFontMetricsF(_font()), size / _FONT_SIZE
    ink, width = metrics.tightBoundingRect(text), metrics.horizontalAdvance(text)
    width, margin = scale * max(width, ink.right()), margin * size
    return Box(
        width + 2 * margin, -scale * ink.top(), scale * ink.bottom(), ((text, margin, 0, size),)
    )


def _italic(letter: str) -> str:
    name = re.sub("LATIN |GREEK |LETTER ", "", unicodedata.name(letter, ""))
    if letter == "h":
        return "\N{PLANCK CONSTANT}"
    if not letter.isalpha() or (letter.isupper() and not letter.isascii()):
        return letter
    try:
        return unicodedata.lookup(f"MATHEMATICAL ITALIC {name}")
    except KeyError:
        return letter


def _fence(token: str, inside: Box, size: float, *, is_right: bool) -> Box:
    shape = token.lstrip("\\")
    if shape == ".":
        return Box()
    if inside.ascent < 1.05 * size and inside.descent < 0.45 * size:
        return _text(shape, size)
    top, bottom, depth = -inside.ascent - 1, inside.descent + 1, 0.3 * size
    height, shares = bottom - top, [step / 12 for step in range(13)]
    curl = min(0.25 * size / height, 0.12)
    outlines: dict[str, list[tuple[float, float]]] = {
        "()": [(1 - math.sin(math.pi * share) ** 0.7, share) for share in shares[:-1]] + [(1, 1)],
        "[]": [(1, 0), (0.2, 0), (0.2, 1), (1, 1)],
        "{}": [(1.2, 0), (0.7, curl / 3), (0.5, curl), (0.5, 0.5 - curl), (0.3, 0.5 - curl / 3)],
        "|": [(0.5, 0), (0.5, 1)],
    }
    half = [*outlines["{}"], (-0.2, 0.5)]
    outlines["{}"] = half + [(x, 1 - y) for x, y in reversed(half)]
    outline = next(points for shapes, points in outlines.items() if shape in shapes)
    points = ((2 + depth * (1 - x if is_right else x), top + height * y) for x, y in outline)
    return Box(depth + 4, -top, bottom).with_stroke(*points)


class _Parser:
    def __init__(self, latex: str) -> None:
        self.tokens = ["", *reversed(_TOKEN.findall(latex))]
        self.is_upright = False

    def row(self, size: float) -> list[Box]:
        boxes: list[Box] = []
        follows_term = False
        while self.tokens[-1] not in _ENDS:
            token, spaced = self.tokens.pop(), size == SIZE
            if token in _RELATIONS or (token in _SIGNS and follows_term):
                sign = _text((_RELATIONS | _SIGNS)[token], size, 0.24 * spaced)
                boxes.append(replace(sign, may_break=True))
            elif token in ("^", "_"):
                boxes.append(self._scripts(boxes.pop() if boxes else Box(), token, size))
            elif token == r"\left":
                opening, inside = self.tokens.pop(), self.row(size)
                self.tokens.pop()
                whole, closing = joined(inside), self.tokens.pop()
                left, right = (
                    _fence(opening, whole, size, is_right=False),
                    _fence(closing, whole, size, is_right=True),
                )
                boxes += [left, *inside, right]
            else:
                boxes.append(self._atom(token, size))
                if token in (r"\sin", r"\cos", r"\tan"):
                    boxes[-1] = self._function(boxes[-1], size)
            follows_term = token not in _RELATIONS and token not in _SIGNS
        return boxes

    def _function(self, name: Box, size: float) -> Box:
        name = self._scripts(name, self.tokens.pop(), size) if self.tokens[-1] == "^" else name
        return (
            name if self.tokens[-1] == r"\left" else replace(name, width=name.width + 0.17 * size)
        )

    def _argument(self, size: float) -> Box:
        return self._atom(self.tokens.pop(), size)

    def _atom(self, token: str, size: float) -> Box:
        if token == "{":
            box = joined(self.row(size))
            self.tokens.pop()
            return box
        if token in _SPACES:
            return Box(_SPACES[token] * size)
        if token in _PRODUCTS:
            return _text(_PRODUCTS[token], size, 0.14)
        if token == r"\frac":
            return self._fraction(size)
        if token == r"\sqrt":
            return self._root(size)
        if token in (r"\dot", r"\ddot", r"\vec", r"\overrightarrow"):
            return self._accent(token, size)
        if token in (r"\mathrm", r"\mathcal"):
            self.is_upright = True
            box, self.is_upright = self._argument(size), False
            return _text(_SCRIPT_LETTERS[box.texts[0][0]], size) if token == r"\mathcal" else box
        if token.startswith(r"\begin"):
            return self._array(size, is_centred="c" in token[14:])
        letter = (_LETTERS | _SIGNS | {"'": "′"}).get(token, token.lstrip("\\"))
        return _text(_italic(letter) if len(letter) == 1 and not self.is_upright else letter, size)

    def _scripts(self, base: Box, token: str, size: float) -> Box:
        box, small = base, max(size * _SCRIPT, SIZE * _SCRIPT**2)
        while True:
            script = self._argument(small)
            down = max(0.22 * size, base.descent - 0.1 * size)
            up = max(0.4 * size, base.ascent - 0.5 * size)
            box = box.with_box(script, base.width + 0.3, down if token == "_" else -up)
            if self.tokens[-1] not in ("^", "_"):
                return box
            token = self.tokens.pop()

    def _fraction(self, size: float) -> Box:
        above, below = self._argument(size), self._argument(size)
        width, bar = max(above.width, below.width) + 6, -_AXIS * size
        box = Box(width).with_box(above, (width - above.width) / 2, bar - 3 - max(above.descent, 2))
        box = box.with_box(
            below, (width - below.width) / 2, bar + 3 + max(below.ascent, 0.7 * size)
        )
        return box.with_stroke((1.5, bar), (width - 1.5, bar))

    def _root(self, size: float) -> Box:
        inside = self._argument(size)
        top, bottom, start = -inside.ascent - 3, inside.descent + 1, 0.7 * size
        box, hook = Box(start + inside.width + 3).with_box(inside, start), bottom - 0.5 * size
        return box.with_stroke(
            (1, hook + 1.5), (3, hook), (start / 2, bottom), (start - 1, top), (box.width - 1, top)
        )

    def _accent(self, token: str, size: float) -> Box:
        base = self._argument(size)
        top = -max(base.ascent, 0.48 * size) - 0.2 * size
        if token.endswith("dot"):
            dots = _text("." * token.count("d"), size * 0.9)
            raised = base.with_box(dots, (base.width - dots.width) / 2 + 0.08 * size, top + 1.5)
            return replace(raised, width=base.width)
        end = max(base.width + 1, 0.55 * size)
        arrow = base.with_stroke((1, top), (end, top))
        return arrow.with_stroke((end - 2.6, top - 1.8), (end, top), (end - 2.6, top + 1.8))

    def _array(self, size: float, *, is_centred: bool) -> Box:
        rows: list[list[Box]] = [[]]
        while True:
            rows[-1].append(joined(self.row(size)))
            if (token := self.tokens.pop()) == "\\\\":
                rows.append([])
            elif token != "&":
                break
        widths = [max(cell.width for cell in column) for column in zip(*rows, strict=True)]
        box, y = Box(), 0.0
        for row in rows:
            y += max(0.75 * size, *(cell.ascent for cell in row))
            x = 2.0
            for cell, width in zip(row, widths, strict=True):
                box = box.with_box(cell, x + is_centred * (width - cell.width) / 2, y)
                x += width + 0.9 * size
            y += max(0.25 * size, *(cell.descent for cell in row)) + 4
        return Box(box.width + 2).with_box(box, 0, -(y - 4) / 2 - _AXIS * size)
