"""Cuts a formula's LaTeX at its signs, into pieces that can each be typeset alone."""

import re

_TOKEN = re.compile(r"\\(?:left|right)\s*(?:\\[a-zA-Z]+|\\?.)|\\[a-zA-Z]+|\\.|.", re.DOTALL)
_SIGNS = ("+", "-", r"\pm", r"\mp")


def pieces(latex: str) -> list[str]:
    if r"\begin" in latex:
        return [latex]
    done, piece, braces, fences = [], "", 0, 0
    for token in _TOKEN.findall(latex):
        follows_term = not re.search(r"(^|[=(<>]|\\[lg]eq?)\s*$", piece)
        if token in _SIGNS and follows_term and not braces:
            done.append(piece + r"\right." * fences)
            piece = r"\left." * fences + "{}"
        piece += token
        braces += (token == "{") - (token == "}")
        fences += bool(re.match(r"\\left\W", token)) - bool(re.match(r"\\right\W", token))
    return [*done, piece]
