"""The poses that a walk along a branch stops at."""

from dataclasses import dataclass, replace

import numpy as np

from chasles.arrays import Array, norm
from chasles.kinematics.numeric.closure import Closure
from chasles.kinematics.numeric.passage import Passage


@dataclass(frozen=True)
class Junction:
    """A crossing of branches. The slopes are per unit of input, in the order met."""

    configuration: Array
    slopes: tuple[Array, Array]


@dataclass(frozen=True)
class Node:
    configuration: Array
    tangent: Array
    """A unit vector over the closure's columns, in the direction of the walk."""
    jacobian: Array
    inverse: Array
    """Of the Jacobian with a tangent for its last row."""
    distance: float = 0.0
    """From the node before."""
    junction: Junction | None = None
    """The crossing just passed."""
    is_limit: bool = False
    passage: Passage | None = None
    """The curve round a limit at which something else is singular too."""


def first_node(closure: Closure, configuration: Array, direction: int) -> Node:
    jacobian = closure.evaluate(configuration[None]).jacobian[0]
    rates = np.linalg.lstsq(jacobian[:, :-1], -jacobian[:, -1])[0]
    tangent = np.append(rates, 1.0) * direction
    tangent /= norm(tangent)
    return Node(configuration, tangent, jacobian, np.linalg.pinv(np.vstack([jacobian, tangent])))


def turned_back(node: Node) -> Node:
    inverse = node.inverse.copy()
    inverse[:, -1] *= -1
    return replace(node, tangent=-node.tangent, inverse=inverse)
