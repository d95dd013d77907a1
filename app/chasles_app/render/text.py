"""Labels with italics and subscripts, for a painter or as HTML. Names in them stay plain text."""

import html
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QFont, QFontMetricsF, QPainter

from chasles.errors import Message
from chasles.model.column import Column, Source
from chasles.model.names import split_symbol
from chasles_app.widgets.language import tr_message

Style = Literal["plain", "italic", "sub", "bold"]
# XML forbids these, and it is what an SVG file and a PDF's metadata are written in.
_CONTROLS = dict.fromkeys(range(32), " ")
_NON_CHARACTERS = dict.fromkeys(
    [*range(0xD800, 0xE000), 0xFFFE, 0xFFFF], "\N{REPLACEMENT CHARACTER}"
)
_REPLACEMENTS = _CONTROLS | _NON_CHARACTERS
_USUAL_SYMBOLS = {"pressure_angle": ("α", "p"), "curvature_radius": ("ρ", ""), "tension": ("T", "")}
_WORDS = {
    "torque": Message("torque"),
    "force": Message("force"),
    "power": Message("power"),
    "slip": Message("slip"),
    "rolling": Message("rolling"),
    "pivoting": Message("pivoting"),
}


@dataclass(frozen=True)
class Label:
    runs: tuple[tuple[str, Style], ...] = ()

    def __add__(self, other: "Label | str") -> "Label":
        return Label(self.runs + (plain(other) if isinstance(other, str) else other).runs)

    def __bool__(self) -> bool:
        return any(text for text, _ in self.runs)

    def __str__(self) -> str:
        return "".join(text for text, _ in self.runs)

    @property
    def html(self) -> str:
        tags = {"plain": "span", "italic": "i", "sub": "sub", "bold": "b"}
        return "".join(f"<{tags[s]}>{html.escape(text)}</{tags[s]}>" for text, s in self.runs)

    def width(self, size: int) -> float:
        return sum([_advance(text, style, size) for text, style in self.runs])

    def ink(self, size: int) -> tuple[float, float, float, float]:
        """The left, top, right and bottom of its letters, when it is drawn at (0, 0)."""
        box, x = QRectF(), 0.0
        for text, style in self.runs:
            own = _metrics(size, style).tightBoundingRect(text)
            box = box.united(own.translated(x, _baseline(size, style)))
            x += _advance(text, style, size)
        return box.left(), box.top(), box.right(), box.bottom()

    def draw(self, painter: QPainter, x: float, y: float, size: int, anchor: float = 0.0) -> float:
        """`y` is the line's middle; `anchor` runs from 0 (left) to 1 (right). Returns the end."""
        x -= anchor * self.width(size) if anchor else 0
        for text, style in self.runs:
            painter.setFont(font(size, style))
            painter.drawText(QPointF(x, y + _baseline(size, style)), text)
            x += _advance(text, style, size)
        return x


def _baseline(size: int, style: Style) -> float:
    return size * (0.58 if style == "sub" else 0.36)


def printable(text: str) -> str:
    """On one line, and in characters that any exported file may hold."""
    return text.translate(_REPLACEMENTS)


def plain(text: str, style: Style = "plain") -> Label:
    return Label(((printable(text), style),))


def joined(labels: list[Label], separator: str = ", ") -> Label:
    return sum((plain(separator) + label for label in labels[1:]), labels[0]) if labels else Label()


@lru_cache(maxsize=500)
def subscripted(letter: str, subscript: str) -> Label:
    label = plain(letter, "italic" if len(letter) < 3 else "plain")
    return label + plain(subscript, "sub") if subscript else label


@lru_cache(maxsize=500)
def symbol(name: str) -> Label:
    return subscripted(*split_symbol(name))


def _word(name: str) -> str:
    """Some columns have a word for a symbol."""
    return tr_message(_WORDS[name]) if name in _WORDS else name


def column_label(column: Column) -> Label:
    word, _, variable = column.name.partition("_")
    if column.source is Source.DYNAMICS and column.key[0] == "effort" and variable:
        return plain(f"{_word(word)} ") + symbol(variable)
    if column.source in (Source.CONTACT, Source.DYNAMICS):
        for stem, (letter, subscript) in _USUAL_SYMBOLS.items():
            if column.name.startswith(stem):
                return subscripted(letter, subscript + column.name.removeprefix(stem))
    letter, subscript, order = column.symbol
    is_computed = column.source in (Source.CONTACT, Source.DYNAMICS)
    label = subscripted(_word(letter) if is_computed else letter, subscript)
    if not order:
        return label
    power = "²" * (order - 1)
    return plain(f"d{power}") + label + "/d" + plain("t", "italic") + power


@lru_cache(maxsize=200)
def font(size: int, style: Style = "plain") -> QFont:
    result = QFont()
    result.setPixelSize(max(round(size * 0.76), 1) if style == "sub" else size)
    result.setItalic(style == "italic")
    result.setBold(style == "bold")
    # Unhinted widths scale exactly, so a label that fits on screen fits in an export.
    result.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    return result


@lru_cache(maxsize=2000)
def _advance(text: str, style: Style, size: int) -> float:
    return _metrics(size, style).horizontalAdvance(text)


@lru_cache(maxsize=200)
def _metrics(size: int, style: Style) -> QFontMetricsF:
    return QFontMetricsF(font(size, style))
