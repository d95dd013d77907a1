"""The kinematic closure in the course's form: named rates, and Kc in numbers at one point."""

from dataclasses import dataclass

import numpy as np

from chasles.arrays import Array, cross
from chasles.kinematics.chain import chain_of
from chasles.kinematics.contacts import touch
from chasles.kinematics.poses import Poses
from chasles.model.graph import Edge, joint_graph
from chasles.model.mechanism import Mechanism, per_mechanism
from chasles.model.plane import plane_of
from chasles.model.rate_names import rate_names


@dataclass(frozen=True)
class Rate:
    name: str
    freedom: int
    sign: int
    """−1 where it measures the joint's first body relative to its second."""


@per_mechanism
def loops_of(mechanism: Mechanism) -> list[list[Edge]]:
    """Each the way that the input's joint is crossed forward, if it is in the loop."""
    graph, driven = joint_graph(mechanism), mechanism.joint_of(mechanism.drive.variable)
    loops = [graph.loop(chord) for chord in graph.chords]
    return [
        [edge.reversed() for edge in reversed(loop)]
        if any(mechanism.joints[edge.joint] is driven and not edge.forward for edge in loop)
        else loop
        for loop in loops
    ]


@per_mechanism
def rates_of(mechanism: Mechanism) -> list[Rate]:
    """The input's first, then the file's choice, then the rest as their first loop crosses them."""
    names, drive = rate_names(mechanism), mechanism.variable_index[mechanism.drive.variable]
    rates = {drive: Rate(names[drive][0], drive, 1)}
    for name in mechanism.theory.unknowns:
        index = next(index for index, pair in enumerate(names) if name in pair)
        rates.setdefault(index, Rate(name, index, 1 - 2 * names[index].index(name)))
    edges = [edge for loop in loops_of(mechanism) for edge in loop]
    for joint, forward in [(e.joint, e.forward) for e in edges] + [
        (j, True) for j in range(len(mechanism.joints))
    ]:
        for freedom in mechanism.joints[joint].freedoms:
            index = mechanism.variable_index[freedom.variable]
            rates.setdefault(index, Rate(names[index][not forward], index, 1 if forward else -1))
    return list(rates.values())


def reduction_point(mechanism: Mechanism) -> str:
    """The file's choice, or else the second joint of the first loop."""
    loops = loops_of(mechanism)
    joint = mechanism.joints[loops[0][1].joint if loops else 0]
    return mechanism.theory.point or joint.point_names[1]


def twist_rows(mechanism: Mechanism) -> list[int]:
    """Which of ωx, ωy, ωz, Vx, Vy, Vz a loop's equations keep."""
    plane = plane_of(mechanism)
    return [plane.normal, *(3 + axis for axis in plane.axes)] if plane else list(range(6))


def loop_signs(mechanism: Mechanism) -> Array:
    """(loop, freedom)"""
    signs = np.zeros((len(loops_of(mechanism)), len(mechanism.freedoms)))
    for row, loop in zip(signs, loops_of(mechanism), strict=True):
        for edge in loop:
            for freedom in mechanism.joints[edge.joint].freedoms:
                row[mechanism.variable_index[freedom.variable]] = 1 if edge.forward else -1
    return signs


def closure_matrix(poses: Poses, *, in_space: bool = False) -> Array:
    """Kc at the first sample, by freedom. `in_space` is for counting: all six rows, no further
    drives, and the three more freedoms that a wheel's contact leaves."""
    mechanism, chain = poses.mechanism, chain_of(poses.mechanism)
    values = poses.coordinates().value
    lines = chain.lines(chain.place(values[:1]))
    point = poses.point(*mechanism.point(reduction_point(mechanism))).value[0]
    spins, signs = lines.spin[:, 0], loop_signs(mechanism)
    twists = np.hstack([spins, lines.slide[:, 0] + cross(spins, point - lines.through[:, 0])])
    for joint in (joint for joint in mechanism.joints if joint.contact and in_space):
        found, column = touch(poses, joint), mechanism.variable_index[joint.freedoms[0].variable]
        t, n, arm = found.tangent[0], found.normal[0], point - found.point[0]
        twists = np.vstack(
            [twists, [0, 0, 0, *cross(t, n)], *([*way, *cross(way, arm)] for way in (t, n))]
        )
        signs = np.column_stack([signs, *[signs[:, column]] * 3])
    rows = range(6) if in_space else twist_rows(mechanism)
    matrix = [sign * twists[:, row] for sign in signs for row in rows]
    for coupling in mechanism.couplings:
        if not (in_space and coupling.kind == "drive"):
            leader, row = mechanism.variable_index[coupling.leader], np.zeros(len(twists))
            row[mechanism.variable_index[coupling.follower]] = 1
            row[leader] = -np.ravel(coupling.law(values[:1, leader]).first)[0]
            matrix.append(row)
    return np.array(matrix).reshape(-1, len(twists))


@dataclass(frozen=True)
class LinearSystem:
    """K·U = F, and Kc with the input's column first."""

    closure: Array
    matrix: Array
    right: Array
    solution: Array


def linear_system(poses: Poses, speed: float) -> LinearSystem:
    rates = rates_of(poses.mechanism)
    signs, order = np.array([rate.sign for rate in rates]), [rate.freedom for rate in rates]
    closure = closure_matrix(poses)[:, order] * signs
    closure[np.abs(closure) < 1e-14 * min(poses.mechanism.size, 1)] = 0
    matrix, right = closure[:, 1:], -closure[:, 0] * speed
    # Where K leaves a rate open (a crossing, an internal mobility), it keeps the motion's own.
    solution = (poses.coordinates().first[0, order] * signs * speed)[1:]
    if np.isfinite(solution).all() and np.isfinite(closure).all() and matrix.size:
        solution = solution + np.linalg.lstsq(matrix, right - matrix @ solution, rcond=1e-12)[0]
    return LinearSystem(closure + 0.0, matrix + 0.0, right + 0.0, solution + 0.0)
