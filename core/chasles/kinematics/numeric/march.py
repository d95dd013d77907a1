"""Pseudo-arclength continuation: walks along a branch, one way, up to a limit of the input.

The step shrinks until nothing singular lies within it. That tells a true crossing, which the walk
passes straight through, from two branches that only come close, where it must take the bend.
Where singular poses coincide, no step is short enough, and a `Passage` takes the walk through.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from chasles.arrays import TURN, Array, norm
from chasles.kinematics.numeric.closure import Closure
from chasles.kinematics.numeric.junctions import pass_compound, pass_crossing
from chasles.kinematics.numeric.leap import MOST_STEPS, leap
from chasles.kinematics.numeric.newton import CLOSED
from chasles.kinematics.numeric.node import Node
from chasles.model.joints import Move
from chasles.model.laws import LinearLaw
from chasles.tolerances import SLACK

_FIRST_STEP = 0.2
_SHARPEST_BEND = 0.45
_LONGEST_TURN = 0.7
_CROSSING_STEP = 2e-5
_SHORTEST_STEP = 1e-8
_REMEMBERED = 60
# A slide this many sizes away, with the input nearly still, is on its way to infinity.
_ESCAPE = 1e-8
# The size of Kc's inverse. A plain crossing is passed before it reaches the first; at a plain
# limit, it stays below the second.
_COMPOUND_CROSSING = 1e6
_COMPOUND_LIMIT = 3e3
# The input's share in the tangent: next to a limit, and on one.
_NEAR_LIMIT = 1e-3
_ON_LIMIT = 1e-12
_STEP_AFTER_CROSSING = 1e-3
# The last correction of a step: at most, as a share of the step, and at a limit.
_CORRECTED, _CORRECTED_SHARE, _CORRECTED_AT_LIMIT = 1e-4, 1e-3, 1e-10


def _step_weights(closure: Closure) -> Array:
    """One over the most that each column may change in a step, lest it stride over something."""
    mechanism = closure.mechanism
    turns = [freedom.move is not Move.SLIDE for freedom in mechanism.freedoms]
    weights = (closure.signs.any(axis=0) & turns) / _LONGEST_TURN
    for coupling in mechanism.couplings:
        if coupling.winds:
            weights /= 20
            break
    for coupling in mechanism.couplings:
        if not isinstance(coupling.law, LinearLaw):
            weights[[mechanism.variable_index[n] for n in coupling.leading.weights]] = (
                2 / _LONGEST_TURN
            )
    chosen: Array = weights[closure.columns]
    return chosen


def march(closure: Closure, node: Node, same_side: bool) -> Iterator[Node]:
    """The nodes after `node`. If they end, the last one is a limit."""
    direction = np.sign(node.tangent[-1])
    step = min(_FIRST_STEP, _weakness(node) ** -0.5)
    bend, weights = np.zeros_like(node.tangent), _step_weights(closure)
    capped, patience, leaps = 0, 1, 0
    approach, tried_at = [node], 0.0
    while step > _SHORTEST_STEP:
        if not _is_compound(node):
            tried_at = 0.0
        elif _weakness(node) > 5 * tried_at:
            tried_at = _weakness(node)
            if after := pass_compound(closure, approach, same_side):
                yield after
                if after.is_limit:
                    return
                node, approach, step, bend = after, [after], after.distance / 2, 0 * bend
                tried_at = np.inf
        if capped >= patience:
            # Most motions repeat after a turn, so the first leap goes no further.
            turn = int(TURN / max(step * abs(node.tangent[-1]), TURN / MOST_STEPS))
            nodes = leap(closure, node, step, MOST_STEPS if leaps else max(turn, 16))
            leaps += 1
            yield from nodes
            capped, patience = 0, max(patience, 3) if len(nodes) > 12 else 4 * patience
            if nodes:
                node, bend = nodes[-1], 0 * bend
                approach += nodes
        after = _advance(closure, node, step, bend, min(_CORRECTED, _CORRECTED_SHARE * step))
        turned = float(norm(after.tangent - node.tangent)) if after else np.inf
        swing = _swing(node, after) if after else np.inf
        if after is None or turned > _SHARPEST_BEND or swing > 0.8:
            step /= 2
            continue
        change, share = _singular_share(node, after)
        if share is not None and (step > 2 * _CROSSING_STEP or share > 0.99):
            ahead = share * step
            step = 0.9 * ahead if ahead > _CROSSING_STEP else ahead + _CROSSING_STEP / 2
            continue
        if after.tangent[-1] * direction <= _ESCAPE:
            limit = _limit(closure, node, after, bend)
            if _weakness(limit) > _COMPOUND_LIMIT or _is_flat(closure, limit):
                found = pass_compound(closure, [*approach, limit], same_side)
                limit = found if found and found.is_limit else limit
            yield limit
            return
        bend = (after.tangent - node.tangent) / step
        growth = min(0.3 / max(turned, SLACK), 0.9 / max(change, SLACK), 0.5 / swing)
        if share is not None:
            after, bend = pass_crossing(closure, node, after, share, same_side), 0 * bend
            step, growth, tried_at = _STEP_AFTER_CROSSING, 2.5, np.inf
        yield after
        step = min(step * min(max(growth, 1.0), 2.5), _room_ahead(node, after))
        node, approach = after, [*approach[-_REMEMBERED:], after]
        excess = step * float(np.abs(node.tangent * weights).max())
        step, capped = step / max(excess, 1.0), capped + 1 if excess > 1 and change < 0.5 else 0
    yield replace(node, distance=0.0, junction=None, is_limit=True)


def _weakness(node: Node) -> float:
    """Grows without bound toward a pose at which Kc loses rank."""
    return float(np.linalg.norm(node.inverse))


def _is_compound(node: Node) -> bool:
    near_limit = abs(node.tangent[-1]) < _NEAR_LIMIT
    return _weakness(node) > (_COMPOUND_LIMIT if near_limit else _COMPOUND_CROSSING)


def _is_flat(closure: Closure, limit: Node) -> bool:
    """Whether the input turns back so gently that the secant method has not found where."""
    escaping = np.abs(limit.configuration[: len(closure.units)] / closure.units).max() > 1e3
    return bool(abs(limit.tangent[-1]) > _ON_LIMIT and not escaping)


def _room_ahead(node: Node, after: Node) -> float:
    """How far on Kc would lose rank at this rate. Where two branches only touch, Kc is alike on
    both sides, so a longer step could pass unawares, and land on the other branch."""
    ratio = _weakness(after) / _weakness(node)
    if after.junction or ratio < 1.5:
        return np.inf
    return max(0.9 * after.distance / (ratio - 1), 2 * _CROSSING_STEP)


def _advance(
    closure: Closure, node: Node, step: float, bend: Array, tolerance: float
) -> Node | None:
    chord = step * node.tangent + step * step / 2 * bend
    current = closure.moved(node.configuration[None], chord[None])
    matrix = np.empty((closure.equations + 1, len(chord)))
    matrix[-1] = node.tangent
    budget = 0.25 * step
    for _ in range(6):
        state = closure.evaluate(current)
        matrix[:-1], residual = state.jacobian[0], state.residual[0]
        try:
            inverse = _inverse(matrix)
        except np.linalg.LinAlgError:
            return None
        correction = inverse[:, :-1] @ -residual
        size = float(norm(correction))
        budget -= size
        if not budget > 0:
            return None
        current, chord = closure.moved(current, correction[None]), chord + correction
        if size < tolerance:
            # What a redundant loop cannot correct is a motion that it does not have.
            if norm(residual + matrix[:-1] @ correction) > CLOSED + 10 * size * size:
                return None
            tangent = inverse[:, -1] / norm(inverse[:, -1])
            return Node(current[0], tangent, state.jacobian[0], inverse, float(norm(chord)))
    return None


def _inverse(matrix: Array) -> Array:
    if matrix.shape[0] == matrix.shape[1]:
        return np.linalg.inv(matrix)
    orthogonal, triangular = np.linalg.qr(matrix)
    inverse: Array = np.linalg.solve(triangular, orthogonal.T)
    return inverse


def _swing(node: Node, after: Node) -> float:
    """The largest change in Kc over a step, against its largest entry."""
    change = np.abs(after.jacobian - node.jacobian).max(initial=SLACK)
    return float(change / np.abs(node.jacobian).max(initial=1))


def _singular_share(node: Node, after: Node) -> tuple[float, float | None]:
    """How much Kc changes over a step, and how far along it Kc loses rank, if it does."""
    change = node.inverse[:, :-1] @ (after.jacobian - node.jacobian)
    if (size := float(np.linalg.norm(change))) < 0.9:
        return size, None
    values = np.linalg.eigvals(change)
    real = values.real[np.abs(values.imag) <= 0.1 * np.abs(values.real)]
    lowest = float(real.min(initial=0))
    return float(np.abs(values).max()) / 2, (-1 / lowest if lowest < -0.999 else None)


def _limit(closure: Closure, node: Node, beyond: Node, bend: Array) -> Node:
    """Where the input turns back, by the secant method on its rate."""
    low, high = (0.0, node.tangent[-1]), (beyond.distance, beyond.tangent[-1])
    best = beyond
    if low[1] * high[1] < 0:
        span = beyond.distance
        for _ in range(12):
            step = high[0] - high[1] * (high[0] - low[0]) / (high[1] - low[1])
            trial = _advance(
                closure, node, min(max(step, SLACK), 1.1 * span), bend, _CORRECTED_AT_LIMIT
            )
            if trial is None:
                break
            low, high, best = high, (step, trial.tangent[-1]), trial
            if abs(high[1]) < _ON_LIMIT or high[1] == low[1]:
                break
    return replace(best, is_limit=True)
