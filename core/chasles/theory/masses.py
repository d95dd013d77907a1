"""The mass, centre and inertia matrix that a body has from its shapes, in letters."""

from collections.abc import Callable
from dataclasses import dataclass
from string import ascii_lowercase
from typing import Any

import numpy as np
import sympy as sp

from chasles.errors import Place
from chasles.model.loads import Inertia
from chasles.model.shape_masses import bulk_of
from chasles.model.units import DENSITY, INERTIA, LENGTH, MASS, Dimension
from chasles.results.result import Result
from chasles.theory.algebra import ZERO, Expr
from chasles.theory.file_values import is_brief
from chasles.theory.forms import FormReader, Lettered
from chasles.theory.geometry import Geometry
from chasles.tolerances import SLACK

# As courses name them: D, E and F are the integrals of yz, xz and xy, so the matrix has −D, −E, −F.
ENTRIES = {"A": (0, 0), "B": (1, 1), "C": (2, 2), "D": (1, 2), "E": (0, 2), "F": (0, 1)}
_VOLUME = Dimension(length=3)
Numbers = Callable[[Result], Inertia]


@dataclass
class Piece:
    """One shape, or their sum."""

    tag: str
    numbers: Numbers
    mass: Expr
    centre: list[Expr]
    matrix: Expr


@dataclass
class ShapePiece:
    piece: Piece
    form: Lettered
    volume: Expr
    density: Expr
    own_matrix: Expr
    """In its own basis, if it is oblique."""


class ShapedBody:
    def __init__(self, geometry: Geometry, body: int) -> None:
        self.geometry, self.body, self.sheet = geometry, body, geometry.sheet
        self.notation = self.sheet.notation
        self.symbols: set[Expr] = set()
        """Those that it has named."""
        self.arms: list[list[Expr]] = []
        """From the body's centre to each shape's."""
        inertia = self.sheet.mechanism.inertias[body]
        indices = [index for index in inertia.parts if self._density(index) != 0]
        self.shapes = [self._shape(index, is_alone=len(indices) == 1) for index in indices]
        self.pieces = [shape.piece for shape in self.shapes]
        self.whole = self._sum() if len(indices) > 1 else self.pieces[0]
        self.centre = geometry.point_with(body, self.whole.centre, f"G{body}")

    def _own(self, stem: str, definition: Expr, dimension: Dimension, value: Any = None) -> Expr:
        symbol = self.notation.own(stem, definition, dimension, value)
        self.symbols.add(symbol)
        return symbol

    def _density_place(self, index: int) -> Place:
        values, place = self.geometry.values, ("bodies", str(self.body))
        own = (*values.places("shapes", place)[index], "density")
        return (*place, "density") if values.at(own) is None else own

    def _density(self, index: int) -> Expr:
        return self.geometry.values.read(self._density_place(index), DENSITY)

    def _shape(self, index: int, *, is_alone: bool) -> ShapePiece:
        body = self.body
        tag = str(body) + ("" if is_alone else ascii_lowercase[index % 26] * (index // 26 + 1))

        def numbers(motion: Result) -> Inertia:
            return motion.mechanism.inertias[body].parts[index]

        def volume_of(motion: Result) -> float:
            return bulk_of(motion.mechanism.bodies[body].shapes[index].form).volume

        place = self.geometry.values.places("shapes", ("bodies", str(body)))[index]
        reader = FormReader(self.geometry, body, place, tag)
        form = reader.lettered(self.sheet.mechanism.bodies[body].shapes[index].form)
        owner = tag if "shapes" in self._density_place(index) else body
        density = self.geometry.values.short(self._density(index), DENSITY, f"rho{owner}")
        volume = self._own(f"V{tag}", form.volume, _VOLUME, volume_of)
        mass = self._own(f"m{tag}", density * volume, MASS, lambda m: numbers(m).mass)
        centre = [
            part if is_brief(part) else self._own(f"{letter}_G{tag}", part, LENGTH)
            for letter, part in zip("xyz", form.centre, strict=True)
        ]
        matrix = own = form.matrix.applyfunc(lambda entry: mass * entry)
        if form.axes is not None:
            own = self._named(matrix, f"{tag}_0")
            matrix = form.turned(own)
        piece = Piece(tag, numbers, mass, centre, self._named(matrix, tag, numbers))
        return ShapePiece(piece, form, volume, density, own)

    def _named(self, matrix: Expr, tag: str, numbers: Numbers | None = None) -> Expr:
        """With a letter for each entry. Two moments that are equal share theirs."""
        named, symbols = sp.zeros(3), {}
        for letter, (i, j) in ENTRIES.items():
            sign, key = 1 if i == j else -1, (matrix[i, j], i == j)
            if matrix[i, j] == 0:
                continue
            if key not in symbols:
                value = numbers and _entry(numbers, i, j, sign)
                definition = matrix[i, j] if i == j else -matrix[i, j]
                symbols[key] = self._own(letter + tag, definition, INERTIA, value)
            named[i, j] = named[j, i] = sign * symbols[key]
        return named

    def _sum(self) -> Piece:
        body, pieces = self.body, self.pieces

        def numbers(motion: Result) -> Inertia:
            return motion.mechanism.inertias[body]

        def coordinate(axis: int) -> Expr:
            if len({piece.centre[axis] for piece in pieces}) == 1:
                return pieces[0].centre[axis]
            moment = self._total([piece.mass * piece.centre[axis] for piece in pieces])
            stem = f"{'xyz'[axis]}_G{body}"
            return moment and self._own(
                stem, moment / mass, LENGTH, lambda m: numbers(m).centre[axis]
            )

        total = sp.Add(*(piece.mass for piece in pieces))
        mass = self._own(f"m{body}", total, MASS, lambda motion: numbers(motion).mass)
        centre = [coordinate(axis) for axis in range(3)]
        terms = []
        for piece in pieces:
            arm = [own - whole for own, whole in zip(piece.centre, centre, strict=True)]
            arm = [
                self._own(f"d{piece.tag}_{axis}", part, LENGTH) if part.is_Add else part
                for part, axis in zip(arm, "xyz", strict=True)
            ]
            self.arms.append(arm)
            terms += [piece.matrix, transport(arm, piece.mass)]
        matrix = sp.Matrix(3, 3, lambda i, j: self._total([term[i, j] for term in terms]))
        return Piece(str(body), numbers, mass, centre, self._named(matrix, str(body), numbers))

    def _total(self, terms: list[Expr]) -> Expr:
        """Zero if a symmetry makes it so, whatever the parameters."""
        total = sp.Add(*terms)
        if total == 0 or not self.sheet.is_zero(total):
            return total
        # A witness leaves some parameters as they are, so its zero may be a coincidence.
        terms, random = [self.notation.written_out(t) for t in terms], np.random.default_rng(0)
        others = {
            self.notation.lookup(name): (each.value or 1e-3) * random.uniform(1.01, 1.05)
            for name, each in self.sheet.mechanism.parameters.items()
        }
        values = np.array([complex(sp.S(term.xreplace(others))) for term in terms])
        return ZERO if abs(values.sum()) <= SLACK * np.abs(values).sum() else total


def _entry(numbers: Numbers, i: int, j: int, sign: int) -> Callable[[Result], float]:
    return lambda motion: sign * float(numbers(motion).matrix[i, j])


def transport(arm: list[Expr], mass: Expr) -> Expr:
    """What Huygens' theorem adds to a matrix."""

    def entry(i: int, j: int) -> Expr:
        if i == j:
            return mass * sp.Add(*(arm[k] ** 2 for k in range(3) if k != i))
        return -mass * arm[i] * arm[j]

    return sp.Matrix(3, 3, entry)
