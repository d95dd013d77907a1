"""Names as they are stored (`theta10`) and as they are typed or printed (θ10)."""

import re
import unicodedata

from chasles.errors import ChaslesError

_LETTERS = (
    "alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν "
    "xi ξ pi π rho ρ sigma σ tau τ phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ "
    "Sigma Σ Phi Φ Psi Ψ Omega Ω"
)
GREEK = dict(zip(_LETTERS.split()[::2], _LETTERS.split()[1::2], strict=True))
_SPELLED = str.maketrans({letter: name for name, letter in GREEK.items()})
_NAME = re.compile(r"[^\W\d]\w*'*")
LONGEST_NAME = 60


def canonical(name: str) -> str:
    """`θ₁₀` and `theta10` are one name."""
    if name.isascii():
        return name.strip()
    return unicodedata.normalize("NFKC", name).strip().translate(_SPELLED)


def valid_name(text: str) -> str:
    """The canonical form of a name that formulas and column lists can refer to."""
    name = canonical(text)
    if not _NAME.fullmatch(name) or len(name) > LONGEST_NAME:
        raise ChaslesError(
            "'{name}' cannot be a name: use up to {limit} letters, digits and _, a letter first.",
            name=text[:LONGEST_NAME],
            limit=LONGEST_NAME,
        )
    return name


def split_symbol(name: str) -> tuple[str, str]:
    """A name's printed letter and its subscript: (θ, 10) for `theta10`, (m, rod) for `m_rod`."""
    match = re.fullmatch(r"([^\W\d_]+)_?(\w*)", name)
    if not match or (len(match[1]) > 1 and match[1] not in GREEK and "_" in name):
        return name, ""
    return GREEK.get(match[1], match[1]), match[2].replace("_", ",")


def folded(text: str) -> str:
    """Without case, accents or separators, for matching words as people type them."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if letter.isalnum())


def printed(name: str) -> str:
    """θ10 for `theta10`, where there are no subscripts to be had."""
    return re.sub(r"^[A-Za-z]+", lambda letters: GREEK.get(letters[0], letters[0]), name)
