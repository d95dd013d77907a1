"""Writes how shapes give a body its inertia: each shape, the barycentre, Huygens, and the sum."""

from dataclasses import replace
from typing import Any

import numpy as np

from chasles.errors import Message
from chasles.model.names import printed
from chasles.model.shape_masses import matrix_about
from chasles.model.units import INERTIA, LENGTH
from chasles.results.result import Result
from chasles.theory.algebra import ONE, Expr, in_order
from chasles.theory.blocks import Live, Text
from chasles.theory.geometry import Point
from chasles.theory.masses import ENTRIES, Piece, ShapedBody, ShapePiece, transport
from chasles.theory.request import Topic
from chasles.theory.sheet import Step
from chasles.theory.sides import Side, added, from_engine
from chasles.theory.spelling import latex_name


class MassSteps:
    def __init__(self, shaped: ShapedBody) -> None:
        self.shaped, self.body, self.sheet = shaped, shaped.body, shaped.sheet
        self.writer = self.sheet.writer
        points = [Point(self.body, name) for name in self.sheet.mechanism.bodies[self.body].points]
        self.origin = next((p for p in points if not any(shaped.geometry.places[p])), None)
        self._defined: set[Expr] = set()
        for symbol in shaped.symbols:
            self.sheet.derivers[symbol] = self.sheet.once(self.write)

    def write(self) -> None:
        name = self.sheet.mechanism.bodies[self.body].name
        title = (
            Message("Body {body}, {name}", body=self.body, name=Message.of(name))
            if name
            else Message("Body {body}", body=self.body)
        )
        subject = Text(title, bodies=(self.body,), strong=True)
        for shape in self.shaped.shapes:
            question = Message(
                "Give the mass, the centre and the inertia matrix of {name}, in body {body}.",
                name=f"S{shape.piece.tag}",
                body=self.body,
            )
            with self.sheet.step(Topic.MASSES, question, subject) as step:
                self._write_shape(step, shape)
        if len(self.shaped.shapes) > 1:
            question = Message("Find the mass and the centre of body {body}.", body=self.body)
            with self.sheet.step(Topic.MASSES, question, subject) as step:
                self._write_barycentre(step)
            question = Message(
                "Find the inertia matrix of body {body} at its centre.", body=self.body
            )
            with self.sheet.step(Topic.MASSES, question, subject) as step:
                self._write_sum(step)

    def _define(self, step: Step, *values: Expr, is_result: bool = True) -> None:
        """Those of them that are symbols of these steps."""
        for symbol in (each for value in values for each in in_order(value.free_symbols)):
            if symbol in self.shaped.symbols - self._defined:
                self._defined.add(symbol)
                step.define(symbol, needs_let=False)
                step.explains.append(symbol)
                if is_result:
                    step.annotate(None, boxed=True)

    def _write_shape(self, step: Step, shape: ShapePiece) -> None:
        piece, form = shape.piece, shape.form
        if self.origin is None and shape is self.shaped.shapes[0]:
            step.say(
                Message("O{body} is the origin of the body's coordinates.", body=self.body),
                is_result=True,
            )
        step.say(form.description)
        for symbol in form.section:
            step.define(symbol, needs_let=False)
        step.say(Message("Its volume, its mass and its centre:"))
        self._define(step, shape.volume)
        # The density is introduced with the dimensions, and not between two results.
        step.lines[-1] = replace(
            step.lines[-1], uses=step.lines[-1].uses | shape.density.free_symbols
        )
        self._define(step, piece.mass)
        self._define(step, *piece.centre, is_result=False)
        step.result(self._position(piece), self._column(piece.centre))
        if form.axes is not None:
            self._write_oblique(step, shape)
        else:
            step.say(Message("Its inertia matrix at that centre:"))
        self._write_matrix(step, piece)

    def _write_oblique(self, step: Step, shape: ShapePiece) -> None:
        form, own, piece = shape.form, shape.own_matrix, shape.piece
        step.say(Message("Its inertia matrix at that centre, in its own basis (u, v, w):"))
        self._define(step, *(own[entry] for entry in ENTRIES.values()), is_result=False)
        table = self._table(own)
        step.show(Side("I_{0}", "I0", "I0", table.measure), table)
        if form.is_round:
            step.say(Message("Its axis is oblique:"))
            column = self._column(list(form.axes[:, 2]))
            step.show(Side(r"\vec{w}", "w", "w", column.measure), column)
            across, gap = self.writer(own[0, 0]), self.writer.factor(own[2, 2] - own[0, 0])
            texts = (
                rf"{across.latex}\,\mathrm{{Id}} + {gap.latex}\,\vec{{w}}\,\vec{{w}}^{{T}}",
                f"{across.plain} Id + {gap.plain} w wᵀ",
                f"{across.code} * np.eye(3) + {gap.code} * np.outer(w, w)",
            )
        else:
            step.say(Message("The columns of P are u, v and w:"))
            table = self._table(form.axes)
            step.show(Side("P", "P", "P", table.measure), table)
            texts = r"P\,I_{0}\,P^{T}", "P I0 Pᵀ", "P @ I0 @ P.T"
        step.say(Message("In the body's basis:"))
        turned = Side(*texts, self._table(form.turned(own)).measure)
        step.show(self._matrix_name(piece, piece), turned)

    def _write_matrix(self, step: Step, piece: Piece) -> None:
        self._define(step, *(piece.matrix[entry] for entry in ENTRIES.values()))
        step.result(self._matrix_name(piece, piece), self._in_basis(self._table(piece.matrix)))
        if piece is self.shaped.whole:
            step.add(Live("mass", self.body), is_result=True)

    def _write_barycentre(self, step: Step) -> None:
        whole = self.shaped.whole
        step.say(Message("The masses add up, and the centre is their barycentre:"))
        self._define(step, whole.mass)
        moments = added(
            self.writer(piece.mass) * self._position(piece) for piece in self.shaped.pieces
        )
        with step.aside():
            step.show(self.writer(whole.mass) * self._position(whole), moments)
        self._define(step, *(part for part in whole.centre if part.is_Symbol))
        step.result(self._position(whole), self._column(whole.centre))

    def _write_sum(self, step: Step) -> None:
        whole = self.shaped.whole
        step.say(
            Message(
                "Huygens' theorem carries each matrix to {point}:", point=self._point_name(whole)
            )
        )
        for piece, arm in zip(self.shaped.pieces, self.shaped.arms, strict=True):
            self._define(step, *arm, is_result=False)
            shift, moved = transport(arm, ONE), self._matrix_name(piece, whole)
            carried = self._matrix_name(piece, piece)
            if any(shift):
                carried += self.writer(piece.mass) * self._table(shift)
            with step.aside():
                step.show(moved, carried)
        step.say(Message("At one point and in one basis, the matrices add up:"))
        with step.aside():
            parts = added(self._matrix_name(piece, whole) for piece in self.shaped.pieces)
            step.show(self._matrix_name(whole, whole), parts)
        self._write_matrix(step, whole)

    def _point_name(self, piece: Piece) -> str:
        is_named = piece is self.shaped.whole and self.shaped.centre != self.origin
        return self.shaped.centre.name if is_named else f"G{piece.tag}"

    def _position(self, piece: Piece) -> Side:
        """From the origin of the body's coordinates."""
        origin, end = self.origin.name if self.origin else f"O{self.body}", self._point_name(piece)
        return from_engine(
            rf"\overrightarrow{{{latex_name(origin)} {latex_name(end)}}}",
            printed(origin) + printed(end),
            origin + end,
            lambda motion: np.tile(piece.numbers(motion).centre, (motion.count, 1)),
            LENGTH,
        )

    def _matrix_name(self, piece: Piece, about: Piece) -> Side:
        def value(motion: Result) -> Any:
            matrix = matrix_about(piece.numbers(motion), about.numbers(motion).centre)
            return np.tile(matrix.ravel(), (motion.count, 1))

        point, solid = self._point_name(about), f"S{piece.tag}"
        latex = rf"I\left({latex_name(point)},\,{latex_name(solid)}\right)"
        return from_engine(
            latex, f"I({printed(point)}, {solid})", f"I_{point}_{solid}", value, INERTIA
        )

    def _table(self, matrix: Expr) -> Side:
        return self.writer.table(matrix.tolist())

    def _column(self, parts: list[Expr]) -> Side:
        return self._in_basis(self.writer.table([[part] for part in parts]))

    def _in_basis(self, table: Side) -> Side:
        return table.written(rf"{{}}_{{\mathcal{{B}}_{{{self.body}}}}}", f"{{}}(B{self.body})")
