"""A derivation as a LaTeX document that needs only the base distribution."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from chasles.model.names import GREEK
from chasles.theory.blocks import (
    Block,
    Cell,
    Drawing,
    FormulaBlock,
    Heading,
    Matrices,
    TableBlock,
    Text,
)
from chasles.theory.spelling import DOTS, Spelling
from chasles_app.render.figure import Figure
from chasles_app.render.theory.sentences import sentence_parts
from chasles_app.render.theory.text import cell_text
from chasles_app.widgets.language import tr, tr_message

_PREAMBLE = r"""\documentclass[a4paper,11pt]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt}
\newsavebox{\measured}
% Shrinks what is wider than the line.
\newcommand{\fitted}[1]{\sbox{\measured}{#1}\par\smallskip\quad
  \ifdim\wd\measured>0.95\linewidth\resizebox{0.95\linewidth}{!}{\usebox{\measured}}%
  \else\usebox{\measured}\fi\par\smallskip}
% In a file's name, \literal\# is the character # itself.
\makeatletter
\newcommand{\literal}{\expandafter\@gobble\string}
\makeatother
"""
_MATHS = {"−": "-", "×": r"\times", "·": r"\cdot", "±": r"\pm", "→": r"\to", "≈": r"\approx"}
_MATHS |= {"≤": r"\leq", "≥": r"\geq", "°": r"^\circ", "²": "^2", "³": "^3", "µ": r"\mu"}
_MATHS |= {"<": "<", ">": ">", "|": "|", "\\": r"\backslash", "~": r"\sim", "^": r"\hat{}"}
_MATHS |= {"{": r"\{", "}": r"\}", "$": r"\$", "_": r"\_", "«": r"\ll", "»": r"\gg"}
_MATHS |= {"′": "'", "″": "''", "∧": r"\wedge", "⁴": "^4"}
_MATHS |= {letter: "\\" + name.replace("phi", "varphi") for name, letter in GREEK.items()}
_ESCAPES = {character: f"${command}$" for character, command in _MATHS.items()}
_ESCAPES |= {character: "\\" + character for character in "#%&"}
_ESCAPES |= {"–": "--", "—": "---", "…": r"\ldots{}", "’": "'", "œ": r"\oe{}", "ß": r"\ss{}"}
_ESCAPES |= {"[": "{[}", "]": "{]}", "\u00a0": "~", "\u202f": r"\,"}
_ESCAPES |= {"Œ": r"\OE{}", "æ": r"\ae{}", "Æ": r"\AE{}", "ø": r"\o{}", "Ø": r"\O{}"}
_ESCAPES |= {'"': r"\texttt{\char34}", "`": r"\`{}", "“": "``", "”": "''"}
_ACCENTS = {
    "\u0300": "`",
    "\u0301": "'",
    "\u0302": "^",
    "\u0303": "~",
    "\u0307": ".",
    "\u0308": '"',
    "\u0327": "c",
}


def escaped(text: str) -> str:
    """Text that stays text, in ASCII, so that any TeX engine takes it."""
    # A Mac may hand over é as e and an accent, and TeX would join two hyphens into a dash.
    parts = re.split("(?<=-)(?=-)", unicodedata.normalize("NFC", text))
    letters = (re.findall(f".[{''.join(DOTS)}]?", part, re.DOTALL) for part in parts)
    return "{}".join("".join(map(_letter, part)) for part in letters)


def _letter(letter: str) -> str:
    """One character, or a Greek one with the dots of a rate."""
    if len(letter) == 1:
        return _character(letter)
    return rf"$\{'d' * DOTS.index(letter[1])}ot{{\mbox{{{_character(letter[0])}}}}}$"


def _character(character: str) -> str:
    if character in _ESCAPES:
        return _ESCAPES[character]
    if character.isascii():
        return character if character.isprintable() else " "
    letter, *marks = list(unicodedata.normalize("NFD", character))
    if letter.isascii() and letter.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{letter}}}"
    return _code_point(character)


def _code_point(character: str) -> str:
    return f"U+{ord(character):04X}"


def opens_in_pdflatex(name: str) -> bool:
    """pdflatex reads its command line as TeX, where these characters have a meaning."""
    return not re.search(r'[%~"\\]|\^\^|\$\w', name)


def figures_name(stem: str) -> str:
    """NAME-figures.pdf, but for what TeX cannot look for: it drops quotes, and expands $HOME."""
    kept = (c if c.isprintable() and c not in '"$' else _code_point(c) for c in stem)
    return "".join(kept) + "-figures.pdf"


def _file_name(name: str) -> str:
    """What expands to exactly these characters."""
    parts = []
    for plain, special in re.findall(r"([^ #%{}\\^]+)|(.)", name):
        if plain:
            parts.append(rf"\detokenize{{{plain}}}")
        else:
            parts.append(r"\space" if special == " " else rf"\literal\{special}")
    return "".join(parts)


def is_drawn(item: Block | Figure) -> bool:
    return isinstance(item, Figure | Drawing)


def latex_document(title: str, blocks: Sequence[Block | Figure], figures: str) -> str:
    """`figures` is a PDF with a page for the diagram, for each figure, and for the plots."""
    missing = escaped(tr("This figure needs {name} in the same folder.", name=figures))
    opening = [
        _PREAMBLE + rf"\edef\figures{{./{_file_name(figures)}}}",
        r"\newcommand{\drawing}[1]{\par\IfFileExists{\figures}",
        r"  {\includegraphics[page=#1,width=\linewidth]{\figures}}",
        rf"  {{\emph{{{missing}}}}}\par}}",
        r"\begin{document}",
        rf"\IfFileExists{{\figures}}{{}}{{\section*{{{escaped(title)}}}}}",
    ]
    return "\n".join([*opening, *_body(blocks), r"\end{document}", ""])


def _sentence(text: str) -> str:
    return "".join(
        rf"\textit{{{escaped(words)}}}\textsubscript{{{escaped(subscript)}}}"
        if subscript
        else escaped(words)
        for words, subscript in sentence_parts(text)
    )


def _cell(cell: Cell) -> str:
    return f"${cell.latex}$" if isinstance(cell, Spelling) else escaped(cell_text(cell))


def _body(blocks: Sequence[Block | Figure]) -> Iterator[str]:
    page = 0
    for block in blocks:
        if isinstance(block, Heading):
            yield f"\n\\section{{{escaped(tr_message(block.text))}}}"
        elif isinstance(block, Text):
            text = _sentence(tr_message(block.text))
            yield (rf"\textbf{{{text}}}" if block.strong else text) + "\n"
        elif isinstance(block, FormulaBlock):
            formula = rf"\boxed{{{block.latex}}}" if block.boxed else block.latex
            note = rf"\quad\emph{{{escaped(tr_message(block.note))}}}" if block.note else ""
            yield rf"\fitted{{$\displaystyle {formula}${note}}}"
        elif isinstance(block, TableBlock) and block.rows:
            columns = "".join("r" if isinstance(cell, float) else "l" for cell in block.rows[-1])
            rows = [
                " & ".join(_cell(cell) for cell in row) + r" \\{}"
                for row in (block.header, *block.rows)
                if row
            ]
            rows[0] = rows[0].removesuffix("{}") + r" \hline" if block.header else rows[0]
            yield "\n".join([rf"\fitted{{\begin{{tabular}}{{{columns}}}", *rows, r"\end{tabular}}"])
        elif isinstance(block, Matrices):
            parts = []
            for name, values in block.named:
                body = r" \\ ".join(
                    " & ".join(rf"\text{{{escaped(cell_text(v))}}}" for v in row)
                    for row in values.tolist()
                )
                columns = "r" * values.shape[1]
                parts.append(
                    rf"{name} = \left[\begin{{array}}{{{columns}}}{body}\end{{array}}\right]"
                )
            yield r"\fitted{$" + r" \quad ".join(parts) + "$}"
        elif is_drawn(block):
            page += 1
            yield rf"\drawing{{{page}}}"
