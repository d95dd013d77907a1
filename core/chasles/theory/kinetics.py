"""Masses and inertias; the angular momentum σ and the dynamic moment δ, at any point."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
import sympy as sp

from chasles.dynamics.wrenches import Triple
from chasles.errors import Message
from chasles.model.names import printed
from chasles.model.shape_masses import matrix_about
from chasles.model.units import INERTIA, LENGTH, MASS, TORQUE
from chasles.results.result import Result
from chasles.theory.algebra import ZERO, Expr, contracted
from chasles.theory.geometry import Point
from chasles.theory.law_rates import write_at_constant_speed
from chasles.theory.mass_steps import MassSteps
from chasles.theory.masses import ShapedBody
from chasles.theory.motion import Motions
from chasles.theory.request import Topic
from chasles.theory.sheet import Step
from chasles.theory.sides import Side, from_engine, vector_name
from chasles.theory.spelling import Spelling, latex_name
from chasles.theory.vectors import Vec, total


@dataclass(frozen=True)
class Solid:
    mass: Expr
    centre: Point
    matrix: list[list[Expr]]
    """About the centre, in the body's basis."""


class Kinetics:
    def __init__(self, motions: Motions) -> None:
        self.motions, self.geometry, self.sheet = motions, motions.geometry, motions.sheet
        self.notation, self.routes = self.sheet.notation, motions.routes
        inertias = self.sheet.mechanism.inertias
        self.shaped = {b: ShapedBody(self.geometry, b) for b, i in inertias.items() if i.parts}
        self.mass_steps = [MassSteps(shaped) for shaped in self.shaped.values()]
        self.solids = {body: self._solid(body) for body in inertias}
        self.moment = cache(self._moment)

    def _solid(self, body: int) -> Solid:
        if shaped := self.shaped.get(body):
            return Solid(shaped.whole.mass, shaped.centre, shaped.whole.matrix.tolist())
        values, place, plane = self.geometry.values, ("bodies", str(body)), self.geometry.plane

        def inertia(where: tuple[str | int, ...], letter: str) -> Expr:
            meaning = Message("inertia of body {body}", body=body)
            stems = f"{letter}{body}", f"{letter}_S{body}"
            return values.short(values.read(where, INERTIA), INERTIA, *stems, meaning=meaning)

        meaning = Message("mass of body {body}", body=body)
        mass = values.read((*place, "mass"), MASS)
        mass = values.short(mass, MASS, f"m{body}", f"m_S{body}", meaning=meaning)
        if isinstance(values.at((*place, "inertia")), list):
            a, b, c, xy, xz, yz = (
                inertia((*place, "inertia", index), letter)
                for index, letter in enumerate(("A", "B", "C", "Ixy", "Ixz", "Iyz"))
            )
        else:
            a = b = c = inertia((*place, "inertia"), "I")
            xy = xz = yz = ZERO
        matrix = [[a, xy, xz], [xy, b, yz], [xz, yz, c]]
        if plane:
            matrix = [[row[j] if j == plane.normal else ZERO for j in range(3)] for row in matrix]
        return Solid(mass, self.geometry.point_at(body, (*place, "centre"), f"G{body}"), matrix)

    def own_momentum(self, body: int) -> Vec:
        """σ at the centre: I·Ω."""
        basis, spin = self.geometry.bases[body], self.motions.spin(body)
        parts = [contracted(spin.dot(basis[axis])) for axis in range(3)]
        rows = self.solids[body].matrix
        return basis.vector(sp.Add(*(i * w for i, w in zip(r, parts, strict=True))) for r in rows)

    def _moment(self, body: int, point: Point, order: int) -> Vec:
        """σ for order 1, δ for order 2."""
        if body not in self.solids:
            return Vec()
        solid, motions, own = self.solids[body], self.motions, self.own_momentum(body)
        own = own.rate(self.notation.rate) if order == 2 else own
        if solid.mass != 0:
            moving = (motions.velocity if order == 1 else motions.acceleration)(solid.centre)
            own += self.routes.between(point, solid.centre).cross(moving) * solid.mass
        return motions.tidied(own)

    def resultant(self, body: int) -> Vec:
        solid = self.solids.get(body)
        return (
            self.motions.acceleration(solid.centre) * solid.mass if solid and solid.mass else Vec()
        )

    def moment_name(self, body: int, point: Point, order: int) -> Side:
        def value(motion: Result) -> Any:
            count, mass = motion.count, motion.forces.efforts.masses[body]
            wrench = mass.momentum if order == 1 else mass.dynamic
            place = Triple(*self.motions.numbers(point, motion).value.T)
            return wrench.moment_at(place).stacked(count)

        letter, dimension = ("sigma", INERTIA.per_second()) if order == 1 else ("delta", TORQUE)
        return vector_name(letter, point.name, f"{body}/0", value, dimension)

    def write_moment(self, body: int, point: Point, order: int) -> None:
        if not self.moment(body, point, order):
            return
        sheet, motions, solid = self.sheet, self.motions, self.solids[body]
        name, centre = self.moment_name(body, point, order), solid.centre
        lever = self.routes.between(point, centre)
        with sheet.step(Topic.KINETICS, Message("Express {name}.", name=name.plain)) as step:
            step.relies_on.append(sheet.once(self.write_solid, body))
            if order == 2:
                step.relies_on.append(sheet.once(self.write_moment, body, point, 1))
            if not lever or solid.mass == 0:
                write = motions.write_spin if order == 1 else motions.write_spin_rate
                step.relies_on.append(sheet.once(write, body))
                step.say(
                    Message("At the centre of mass, σ is the inertia matrix times Ω:")
                    if order == 1
                    else Message("At the centre of mass, δ is the derivative of σ:")
                )
                step.result(name, self.moment(body, point, order))
                return
            write_motion = motions.write_velocity if order == 1 else motions.write_acceleration
            step.relies_on += [
                sheet.once(write_motion, centre),
                sheet.once(self.write_moment, body, centre, order),
            ]
            moving = (motions.velocity_name if order == 1 else motions.acceleration_name)(centre)
            carried = self.routes.named(point, centre).cross(
                sheet.writer.factor(solid.mass) * moving
            )
            step.say(Message("By transport from {point}:", point=printed(centre.name)))
            step.show(name, self.moment_name(body, centre, order) + carried)
            step.result(name, self.moment(body, point, order))
            if order == 2:
                write_at_constant_speed(step, name, self.moment(body, point, order))

    def write_solid(self, body: int) -> None:
        solid = self.solids[body]
        if solid.centre.name in self.sheet.mechanism.point_owners or solid.mass == 0:
            return
        with self.sheet.step(Topic.KINETICS) as step:
            self.write_new_point(step, solid.centre)

    def write_new_point(self, step: Step, point: Point) -> None:
        """One that the file has no name for."""
        first = Point(point.body, next(iter(self.sheet.mechanism.bodies[point.body].points)))
        text = Message("{point} is this point of body {body}:", point=point.name, body=point.body)
        step.say(text)
        step.show(self.routes.named(first, point), self.geometry.arm(first, point))

    def write_component(self, symbol: Expr, kind: str, body: int, name: str, axis: int) -> None:
        order = 1 if kind == "momentum" else 2
        point = (
            Point(body, name)
            if Point(body, name) in self.geometry.places
            else self.routes.point(name)
        )
        with self.sheet.step(Topic.KINETICS) as step:
            step.relies_on.append(self.sheet.once(self.write_moment, body, point, order))
            vector, direction = self.moment(body, point, order), self.geometry.fixed[axis]
            value = self.notation.arranged(vector.dot(direction))
            if vector and vector.terms.keys() == direction.terms.keys():
                step.show(
                    symbol, self.moment_name(body, point, order).dot(self.sheet.writer(direction))
                )
                step.record(symbol, value)
            else:
                step.conclude(symbol, value)

    def write_huygens(self, body: int, point: Point) -> None:
        solid, plane, writer = self.solids[body], self.geometry.plane, self.sheet.writer
        lever, basis = self.geometry.arm(point, solid.centre), self.geometry.bases[body]
        if not lever or solid.mass == 0:
            return
        parts, kept = (
            [lever.dot(basis[axis]) for axis in range(3)],
            [plane.normal] if plane else [0, 1, 2],
        )

        def entry(i: int, j: int) -> Expr:
            shift = (lever.squared() if i == j else ZERO) - parts[i] * parts[j]
            return solid.matrix[i][j] + solid.mass * contracted(shift)

        def value(motion: Result) -> Any:
            inertia, mechanism = motion.mechanism.inertias[body], motion.mechanism
            moved = matrix_about(inertia, mechanism.bodies[body].points[point.name])
            return np.tile(moved[np.ix_(kept, kept)].ravel(), (motion.count, 1))

        letters = Spelling("I", f"{point.name},{body}")
        name = from_engine(letters.latex, letters.plain, f"I_{point.name}_{body}", value, INERTIA)
        values = {"body": body, "point": printed(point.name)}
        with self.sheet.step(
            Topic.KINETICS, Message("Give the inertia of body {body} about {point}.", **values)
        ) as step:
            step.say(
                Message(
                    "By Huygens' theorem, the inertia of body {body} about {point} is, in its "
                    "own basis:",
                    **values,
                )
            )
            rows = [[entry(i, j) for j in kept] for i in kept]
            step.result(name, rows[0][0] if plane else writer.table(rows))

    def write_centre_of_mass(self) -> None:
        solids = [solid for solid in self.solids.values() if solid.mass != 0]
        if len(solids) < 2:
            return

        def value(motion: Result) -> Any:
            inertias = motion.mechanism.inertias.items()
            moments = (i.mass * motion.trajectory.point(b, i.centre).value for b, i in inertias)
            return sum(moments) / sum(i.mass for _, i in inertias)

        origin = self.routes.origin.name
        latex = rf"\overrightarrow{{{latex_name(origin)} G_{{\Sigma}}}}"
        name = from_engine(latex, f"{origin}G_Σ", f"{origin}G", value, LENGTH)
        question = Message("Find the centre of mass of the moving bodies.")
        with self.sheet.step(Topic.KINETICS, question) as step:
            mass = self.notation.named(("M", "M_t"), sp.Add(*(s.mass for s in solids)), MASS)
            moments = total(self.routes.position(solid.centre) * solid.mass for solid in solids)
            step.say(Message("The centre of mass of all the moving bodies:"))
            step.result(name, self.motions.tidied(moments) * (1 / mass))
