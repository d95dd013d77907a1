"""The poses that a walk along a branch stops at."""

from dataclasses import dataclass

from chasles.arrays import Array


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
