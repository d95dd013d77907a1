"""The integrator's steps and its search for events, against scipy's."""

import math

import numpy as np
import pytest
from scipy.integrate import DOP853

from chasles.free.stepping import Stepper, zero_between

TOLERANCES = np.array([1e-10, 3e-10]), np.array([1e-13, 1e-10])


def van_der_pol(time, state):
    place, speed = state
    return np.array([speed, 5 * (1 - place**2) * speed - place + math.sin(3 * time)])


@pytest.mark.parametrize("first", [None, 2.0])
def test_the_steps_are_those_of_scipy(first):
    start = np.array([2.0, 0.0])
    ours = Stepper(van_der_pol, 0.0, start, 6.0, TOLERANCES, first)
    options = {"atol": TOLERANCES[0], "rtol": TOLERANCES[1], "first_step": first}
    theirs = DOP853(van_der_pol, 0.0, start, 6.0, max_step=0.07, **options)
    while theirs.status == "running":
        theirs.step()
        assert ours.step(0.07)
        assert ours.time == pytest.approx(theirs.t, abs=1e-4)
        times = np.linspace(theirs.t_old, theirs.t, 7)
        expected = theirs.dense_output()(times).T
        np.testing.assert_allclose(ours.last_step()(times), expected, rtol=0, atol=1e-10)
    assert ours.time == 6.0


def test_a_motion_that_runs_away_ends_in_a_failed_step():
    stepper = Stepper(lambda _, state: state**2, 0.0, np.ones(2), 2.0, TOLERANCES)
    with np.errstate(all="ignore"):
        while stepper.step(math.inf):
            assert stepper.time < 1 + 1e-9
    assert stepper.time == pytest.approx(1, abs=1e-9)


@pytest.mark.parametrize(
    ("function", "zero"),
    [
        (math.cos, math.pi / 2),
        (lambda time: 1 - time**9, 1.0),
        (lambda time: min(1e-12, 0.3 - time), 0.3),
        (lambda time: 1e-12 + time - time**2, 1 + 1e-12),
        (lambda time: 1.0 if time < 0.7 else -2.0, 0.7),
    ],
)
def test_an_event_is_found_to_rounding(function, zero):
    assert zero_between(function, 0.0, 2.0) == pytest.approx(zero, rel=1e-14, abs=0)
