"""Where samples lie close together, a few are solved and give the others a near-exact guess."""

import numpy as np

from chasles.arrays import Array
from chasles.kinematics.numeric.closure import Closure
from chasles.kinematics.numeric.newton import largest, refine

_FEWEST_SAMPLES = 1000
_KNOTS = 100
# Further than this from the track, an interpolated pose might lie on another branch.
_TRUSTED = 3e-3


@np.errstate(all="ignore")
def sharpened(closure: Closure, guesses: Array) -> Array:
    if len(guesses) < _FEWEST_SAMPLES or closure.chain.balls:
        return guesses
    inputs = guesses[:, closure.drive]
    chosen = np.argsort(inputs)[np.linspace(0, len(inputs) - 1, _KNOTS).astype(int)]
    knots = inputs[chosen]
    value, first, second = refine(closure, guesses[chosen])
    # The quintic with those three at both ends of each piece, in the share of the piece covered.
    widths = np.diff(knots)[:, None]
    slope, bend = widths * first[:-1], widths**2 * second[:-1]
    a = np.diff(value, axis=0) - slope - bend / 2
    b, c = widths * first[1:] - slope - bend, widths**2 * second[1:] - bend
    powers = (10 * a - 4 * b + c / 2, 7 * b - 15 * a - c, 6 * a - 3 * b + c / 2)
    piece = knots[1:-1].searchsorted(inputs, side="right")
    share = (inputs - knots[piece])[:, None] / widths[piece]
    better = np.zeros_like(guesses)
    for factor in (*powers[::-1], bend / 2, slope, value):
        better = better * share + factor[piece]
    better[:, closure.drive] = inputs
    near = largest((better - guesses) / closure.units) < _TRUSTED
    return np.where(near[:, None], better, guesses)
