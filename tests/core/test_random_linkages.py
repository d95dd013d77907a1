"""Properties of planar linkages that are grown at random, a two-link group at a time."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

import chasles
from chasles.files.reader import read_mechanism
from chasles.kinematics.planar.plan import plan_of
from linkages import inner_inputs, random_planar
from support import (
    assert_close,
    assert_derivatives_match_differences,
    assert_joints_hold,
    solve_numerically,
)

seeds = st.integers(0, 10**6)


@given(seeds)
def test_loops_close_and_derivatives_match_finite_differences(seed):
    mechanism = read_mechanism(random_planar(seed))
    inputs = inner_inputs(mechanism)
    assert plan_of(mechanism)
    assert_joints_hold(mechanism, chasles.solve(mechanism, inputs))
    assert_derivatives_match_differences(mechanism, inputs, step=1e-4 * np.ptp(inputs), share=1e-4)


@given(seeds)
def test_the_two_routes_agree(seed):
    mechanism = read_mechanism(random_planar(seed))
    inputs = inner_inputs(mechanism)
    closed, traced = (
        chasles.solve(mechanism, inputs, speed=1.0),
        solve_numerically(mechanism, inputs),
    )
    for name in closed:
        if name.startswith("theta") and "dot" not in name:
            assert_close(np.exp(1j * traced[name]), np.exp(1j * closed[name]), 1e-8)
        else:
            assert_close(traced[name], closed[name], 1e-8, floor=0.1)


@given(seeds, st.sampled_from([chasles.solve, solve_numerically]))
def test_the_order_and_number_of_samples_change_nothing(seed, solve):
    source = random_planar(seed)
    inputs = inner_inputs(read_mechanism(source))
    rows = np.random.default_rng(seed).permutation(len(inputs))[:4]
    whole, some = solve(read_mechanism(source), inputs), solve(read_mechanism(source), inputs[rows])
    for name in set(whole) - {"t"}:
        assert_close(some[name], whole[name][rows], 1e-9, floor=0.1)
