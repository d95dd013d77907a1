"""Words the TOML parser's complaints for someone who has never met the format."""

import re

from chasles.errors import ChaslesError, Message

_PLACE = re.compile(r"(.*?)(?: \(at line (\d+), column (\d+)\)| \(at end of document\))?", re.S)
_REASONS = {
    "Invalid statement|Invalid initial|Expected '='": Message(
        "A line must be 'key = value', a [table], or a # comment."
    ),
    "Cannot overwrite|Cannot declare|Cannot redefine|Cannot mutate|Duplicate": Message(
        "This key or table is given twice."
    ),
    "Expected ']": Message("A table's name must be closed by its brackets."),
    "Illegal character|Unterminated string|Expected \"'": Message("A quote is not closed."),
    "Unescaped|Invalid hex": Message("Within double quotes, write each \\ twice."),
}
_NEEDS_QUOTES = Message(
    'Text, a formula, and a number with a unit or a decimal comma go in quotes, as in "12,5 mm".'
)
_LOOK_ALIKES = {
    "\u00a0\u202f\u2009": Message("There is a no-break space here: type a plain one."),
    "“”„‘’«»": Message('There is a typographic quote here: type a straight one, ".'),
}


def syntax_error(text: str, failure: Exception) -> ChaslesError:
    found = _PLACE.fullmatch(str(failure))
    assert found
    lines = text.split("\n")
    line = int(found[2]) if found[2] else len(text.rstrip().split("\n"))
    rest = lines[line - 1][int(found[3]) - 1 :] if found[3] else ""
    error = ChaslesError("This is not valid TOML. {reason}", reason=_reason(found[1], rest))
    error.line = line
    return error


def _reason(complaint: str, rest: str) -> Message | str:
    """`rest` is the line from where the parser stopped."""
    for characters, message in _LOOK_ALIKES.items():
        if rest and rest[0] in characters:
            return message
    if complaint.startswith("Invalid value") and rest[:1] in ("", "#"):
        return Message("A value is missing.")
    if complaint.startswith("Unclosed") and not re.match(r"[-+*/^°]|\w+\s*[,\]}]", rest):
        return Message("A comma or a closing bracket is missing, here or just above.")
    if complaint.startswith(("Invalid value", "Expected newline", "Unclosed")):
        return _NEEDS_QUOTES
    return next((text for start, text in _REASONS.items() if re.match(start, complaint)), complaint)
