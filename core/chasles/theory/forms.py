"""One of a body's shapes in letters: its volume, its centre, and its inertia for a unit of mass."""

from dataclasses import dataclass, field

import numpy as np
import sympy as sp

from chasles.errors import Message, Place
from chasles.model.outlines import area_moments
from chasles.model.shape_masses import axes_of
from chasles.model.shapes import Box, Cylinder, Extrusion, Form, Sphere
from chasles.model.units import LENGTH, PURE, Dimension
from chasles.theory.algebra import ONE, ZERO, Expr, exact, size
from chasles.theory.file_values import is_brief
from chasles.theory.geometry import Geometry
from chasles.tolerances import NOISE

# With more corners, a section's moments are left as sums, since factoring them would take long.
_MOST_FACTORED = 8


@dataclass
class Lettered:
    volume: Expr
    centre: list[Expr]
    matrix: Expr
    """For a unit of mass, about the centre: in its own basis if it has `axes`, else the body's."""
    description: Message
    axes: Expr = None
    """Of an oblique shape, as columns. Only the last one matters if it is round."""
    is_round: bool = False
    section: list[Expr] = field(default_factory=list)
    """The symbols of an extrusion's outline."""

    def turned(self, own: Expr) -> Expr:
        """A matrix in its own basis, written in the body's."""
        if not self.is_round:
            return self.axes * own * self.axes.T
        along = self.axes[:, 2]
        return own[0, 0] * sp.eye(3) + (own[2, 2] - own[0, 0]) * along * along.T


class FormReader:
    def __init__(self, geometry: Geometry, body: int, place: Place, tag: str) -> None:
        self.geometry, self.values, self.notation = geometry, geometry.values, geometry.notation
        self.body, self.place, self.tag = body, place, tag

    def lettered(self, form: Form) -> Lettered:
        if isinstance(form, Box):
            return self._box()
        if isinstance(form, Sphere):
            return self._sphere()
        return self._cylinder(form) if isinstance(form, Cylinder) else self._extrusion(form)

    def _short(self, value: Expr, letter: str, dimension: Dimension = LENGTH) -> Expr:
        return self.values.short(value, dimension, letter + self.tag)

    def _length(self, letter: str, *keys: str | int) -> Expr:
        return self._short(self.values.read((*self.place, *keys), LENGTH), letter)

    def _point(self, key: str) -> list[Expr]:
        if isinstance(self.values.at((*self.place, key)), str):
            point = self.geometry.point_at(self.body, (*self.place, key))
            return self.geometry.places[point]
        return [self.values.read((*self.place, key, axis), LENGTH) for axis in range(3)]

    def _plain(self, *values: Expr) -> list[str]:
        return [self.geometry.sheet.writer(value).plain for value in values]

    def _box(self) -> Lettered:
        a, b, c = (self._length(letter, "size", axis) for axis, letter in enumerate("abc"))
        matrix = sp.diag(*(_over(p**2 + q**2, 12) for p, q in ((b, c), (a, c), (a, b))))
        text = Message(
            "{name} is a box of sides {sides}.", name=self.name, sides=self._plain(a, b, c)
        )
        return Lettered(a * b * c, self._point("centre"), matrix, text)

    @property
    def name(self) -> str:
        return f"S{self.tag}"

    def _sphere(self) -> Lettered:
        radius = self._length("R", "radius")
        text = Message(
            "{name} is a sphere of radius {radius}.", name=self.name, radius=self._plain(radius)
        )
        matrix = sp.eye(3) * 2 * radius**2 / 5
        return Lettered(4 * sp.pi * radius**3 / 3, self._point("centre"), matrix, text)

    def _axis(self, form: Cylinder | Extrusion) -> tuple[Expr, Expr, Expr]:
        """Its middle, its length, and the columns u, v, w."""
        start, end = sp.Matrix(self._point("from")), sp.Matrix(self._point("to"))
        span = end - start
        present = [part for part in span if part != 0]
        if len(present) == 1:
            length = self._short(self.geometry.sheet.sign(present[0]) * present[0], "h")
            return (start + end) / 2, length, sp.Matrix(np.rint(axes_of(form)).astype(int))
        root = self.values.root(span.dot(span))
        if root.is_number:
            axes = sp.Matrix(axes_of(form).round(15).tolist()).applyfunc(lambda n: exact(float(n)))
            return (start + end) / 2, self._short(root.evalf(), "h"), axes
        length = self._short(root, "h")
        along = self._components(span / length, "w")
        index = (int(np.argmax(np.abs(axes_of(form)[:, 2]))) + 1) % 3
        across = sp.eye(3)[:, index] - along * along[index]
        across /= sp.sqrt(1 - along[index] ** 2)
        across = self._components(across, "u")
        third = self._components(along.cross(across), "v")
        return (start + end) / 2, length, sp.Matrix.hstack(across, third, along)

    def _components(self, vector: Expr, letter: str) -> Expr:
        """With a name for each that is long."""
        parts = zip(vector.applyfunc(sp.factor_terms), "xyz", strict=True)
        return sp.Matrix(
            [
                part
                if is_brief(part)
                else self.notation.own(f"{letter}{self.tag}_{axis}", part, PURE)
                for part, axis in parts
            ]
        )

    def _placed(self, shape: Lettered, axes: Expr) -> Lettered:
        """From its own basis to the body's, at once if they have the same axes."""
        if all(entry in (ZERO, ONE, -ONE) for entry in axes):
            shape.matrix = axes * shape.matrix * axes.T
        else:
            shape.axes = axes
        return shape

    def _direction(self, axes: Expr, column: int) -> str:
        for axis, part in enumerate(axes[:, column]):
            if part in (ONE, -ONE):
                return ("−" if part < 0 else "") + f"{'xyz'[axis]}{self.body}"
        return "uvw"[column]

    def _cylinder(self, form: Cylinder) -> Lettered:
        middle, length, axes = self._axis(form)
        outer = self._length("R", "radius")
        inner = self._length("r", "inner_radius") if form.inner_radius else ZERO
        words = {"name": self.name, "length": self._plain(length), "axis": self._direction(axes, 2)}
        text = (
            Message(
                "{name} is a tube of radii {radii} and length {length}, along {axis}.",
                radii=self._plain(outer, inner),
                **words,
            )
            if form.inner_radius
            else Message(
                "{name} is a cylinder of radius {radius} and length {length}, along {axis}.",
                radius=self._plain(outer),
                **words,
            )
        )
        squares = outer**2 + inner**2
        across = _over(3 * squares + length**2, 12)
        matrix = sp.diag(across, across, _over(squares, 2))
        volume = sp.pi * (outer**2 - inner**2) * length
        return self._placed(Lettered(volume, list(middle), matrix, text, is_round=True), axes)

    def _extrusion(self, form: Extrusion) -> Lettered:
        middle, length, axes = self._axis(form)
        area, u, v, uu, vv, uv = section = self._section()
        along = length**2 / 12
        matrix = sp.Matrix(
            [
                [vv / area + along, -uv / area, 0],
                [-uv / area, uu / area + along, 0],
                [0, 0, (uu + vv) / area],
            ]
        )
        text = Message(
            "{name} is a prism of length {length} along {axis}. In the plane ({first}, {second}), "
            "its section has the coordinates u and v. Sums over its sides give its area, its "
            "centre, and from that centre the integrals of u², v² and uv:",
            name=self.name,
            length=self._plain(length),
            axis=self._direction(axes, 2),
            first=self._direction(axes, 0),
            second=self._direction(axes, 1),
        )
        centre = list(middle + axes * sp.Matrix([u, v, 0]))
        symbols = [each for each in section if each != 0]
        return self._placed(Lettered(area * length, centre, matrix, text, section=symbols), axes)

    def _section(self) -> list[Expr]:
        rows = self.values.at((*self.place, "outline"))
        assert isinstance(rows, list)
        corners = [
            [self.values.read((*self.place, "outline", row, axis), LENGTH) for axis in range(2)]
            for row in range(len(rows))
        ]
        moments = [sp.expand(moment) for moment in area_moments(corners)]
        sign = self.geometry.sheet.sign(moments[0])
        area, u, v, uu, vv, uv = (sign * moment for moment in moments)
        found = [area, u / area, v / area, uu - u * u / area, vv - v * v / area, uv - u * v / area]
        named = []
        stems = "Sigma", "u_G", "v_G", "J_uu_", "J_vv_", "J_uv_"
        for value, stem, power in zip(found, stems, (2, 1, 1, 4, 4, 4), strict=True):
            if value.is_number:
                value = ZERO if abs(value) < NOISE * self._extent(corners) ** power else value
            elif len(corners) <= _MOST_FACTORED and not value.atoms(sp.Float):
                value = min(sp.factor(value), value, key=size)
            dimension = Dimension(length=power)
            named.append(value and self.notation.own(stem + self.tag, value, dimension))
        return named

    def _extent(self, corners: list[list[Expr]]) -> float:
        witness = self.geometry.sheet.witnesses[0]
        return float(max(abs(self.notation.values(c, witness)[0]) for row in corners for c in row))


def _over(numerator: Expr, denominator: int) -> Expr:
    """Kept as one fraction, as tables give it."""
    if not numerator.is_Add:
        return numerator / denominator
    return sp.Mul(sp.Rational(1, denominator), numerator, evaluate=False)
