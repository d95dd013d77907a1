"""The equations of balance: the transposed kinematic closure, with one row for each freedom."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from chasles.arrays import Array, Samples, cross, product
from chasles.dynamics.actions import Action
from chasles.dynamics.wrenches import Triple, Twist, Wrench
from chasles.kinematics.chain import chain_of
from chasles.kinematics.contacts import touch
from chasles.kinematics.poses import Poses
from chasles.model.graph import joint_graph
from chasles.model.joints import Move
from chasles.model.mechanism import FRAME
from chasles.model.plane import plane_of

Terms = dict[int, Samples]
"""What something adds to each equation that it enters, by row."""


class Equation(NamedTuple):
    """The power of all the actions, under one virtual motion, is that of the inertia loads."""

    freedom: int
    """The motion is let in at this freedom's place in the tree."""
    twist: Twist
    is_moment: bool


class Balance:
    def __init__(self, poses: Poses) -> None:
        self.mechanism, self.count = poses.mechanism, len(poses.inputs)
        self.chain, self.graph = chain_of(self.mechanism), joint_graph(self.mechanism)
        self.equations = [_along_freedom(poses, i) for i in range(len(self.mechanism.freedoms))]
        if not plane_of(self.mechanism):
            for chord in self.graph.chords:
                if chord.joint in self.mechanism.contacts:
                    self.equations += _left_by_contact(poses, chord.joint)

    def _path(self, body: int | None) -> Array:
        path: Array = self.chain.paths[self.chain.nodes[body or FRAME]]
        return path

    def _terms(self, signs: Array, wrench: Wrench) -> Terms:
        weights = signs.tolist()
        return {
            row: product(weights[equation.freedom], wrench.power(equation.twist))
            for row, equation in enumerate(self.equations)
            if weights[equation.freedom]
        }

    def terms(self, action: Action) -> Terms:
        return self._terms(self._path(action.target) - self._path(action.source), action.wrench)

    def terms_across_cut(self, loop: int, action: Action) -> Terms:
        """Of an action between a body and its own copy, where that loop is cut."""
        signs = self._path(action.target) - self.chain.paths[self.chain.copies[loop]]
        return self._terms(signs, action.wrench)

    def needs(self, dynamic: dict[int, Wrench], actions: Iterable[Action]) -> dict[int, Wrench]:
        """What each body's joint in the tree must supply to it and to all that hangs from it,
        given the bodies' dynamic wrenches and once these actions are counted."""
        sums = dict(dynamic)
        for action in actions:
            sums[action.target] = sums.get(action.target, Wrench()).minus(action.wrench)
            if action.source is not None:
                sums[action.source] = sums.get(action.source, Wrench()).plus(action.wrench)
        for edge in reversed(self.graph.tree):
            if edge.child in sums and edge.parent != FRAME:
                sums[edge.parent] = sums.get(edge.parent, Wrench()).plus(sums[edge.child])
        return sums

    def right_side(self, needs: dict[int, Wrench]) -> Terms:
        terms: Terms = {}
        for edge in self.graph.tree:
            if edge.child in needs:
                signs = self._path(edge.child) - self._path(edge.parent)
                terms |= self._terms(signs, needs[edge.child])
        return terms

    def stacked(self, columns: list[Terms], samples: slice) -> Array:
        """(sample, equation, column), in newtons. Samples lie together, as they are written."""
        matrices = np.zeros((len(columns), len(self.equations), len(range(self.count)[samples])))
        for matrix, terms in zip(matrices, columns, strict=True):
            for row, value in terms.items():
                part = value[samples] if isinstance(value, np.ndarray) and value.size > 1 else value
                is_moment = self.equations[row].is_moment
                matrix[row] = part / self.mechanism.size if is_moment else part
        return matrices.T


def _along_freedom(poses: Poses, index: int) -> Equation:
    direction, point = (Triple(*part) for part in poses.line(index))
    if poses.mechanism.freedoms[index].move is Move.SLIDE:
        return Equation(index, Twist(Triple(), direction), is_moment=False)
    return Equation(index, Twist.about(point, direction), is_moment=True)


def _left_by_contact(poses: Poses, joint: int) -> list[Equation]:
    """Bodies that touch at one point could also skid sideways, lean or swivel."""
    mechanism, found = poses.mechanism, touch(poses, joint)
    index = mechanism.variable_index[mechanism.joints[joint].freedoms[0].variable]
    skid = Twist(Triple(), Triple(*cross(found.tangent, found.normal).T))
    point = Triple(*found.point.T)
    turns = [Twist.about(point, Triple(*way.T)) for way in (found.tangent, found.normal)]
    return [Equation(index, skid, is_moment=False), *(Equation(index, t, True) for t in turns)]
