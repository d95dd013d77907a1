import numpy as np
import pytest

import chasles
from support import (
    TURN,
    assert_close,
    assert_derivatives_match_differences,
    assert_matches_table,
    reference,
    solve_numerically,
)

CRANK = chasles.load("slider-crank")


@pytest.mark.parametrize("solve", [chasles.solve, solve_numerically])
@pytest.mark.parametrize(("branch", "name"), [(1, "slider-crank"), (2, "slider-crank-branch-2")])
def test_both_branches_match_the_reference_by_both_routes(solve, branch, name):
    table = reference(name)
    assert_matches_table(solve(CRANK, table["theta10"], branch=branch), table)


@pytest.mark.parametrize(("crank", "ratio"), [(0.05, 3), (1e-6, 1.01), (100.0, 5)])
def test_the_piston_follows_the_closed_form_at_any_size(crank, ratio):
    motion = chasles.solve(chasles.load(CRANK, L1=crank, r=ratio), TURN, speed=7.0)
    rod, sin, cos = crank * ratio, np.sin(TURN), np.cos(TURN)
    theta20 = -np.arccos(-cos / ratio)
    assert_close(motion["lambda30"], crank * sin - np.sqrt(rod**2 - (crank * cos) ** 2))
    assert_close(motion["theta20"], theta20)
    assert_close(motion["lambda30_dot"], 7 * crank * (cos - sin / np.tan(theta20)))
    bracket = sin**2 / (ratio * np.sin(theta20) ** 3) + sin + cos / np.tan(theta20)
    assert_close(motion["lambda30_ddot"], -49 * crank * bracket)


def test_the_acceleration_is_not_the_one_in_circulation():
    assert chasles.solve(CRANK, 0.7)["lambda30_ddot"][0] == pytest.approx(-0.0348861, abs=1e-7)


def test_the_angles_close_over_many_turns():
    motion = chasles.solve(CRANK, np.linspace(-40, 40, 23))
    assert_close(motion["theta10"] + motion["theta21"] + motion["theta32"], -np.pi / 2)
    assert ((motion["theta20"] > -np.pi) & (motion["theta20"] < 0)).all()


def test_every_derivative_matches_finite_differences():
    assert_derivatives_match_differences(CRANK, TURN[::7])


def test_an_accelerated_input_keeps_time_and_derivatives_consistent():
    t = np.linspace(0, 2, 2001)
    motion = chasles.solve(CRANK, 0.3 + 2 * t + 1.5 * t**2, speed=2.0, acceleration=3.0)
    assert_close(motion["t"], t)
    assert_close(motion["theta10_dot"], 2 + 3 * t)
    estimate = np.gradient(motion["lambda30_dot"], t, edge_order=2)
    assert_close(motion["lambda30_ddot"], estimate, 2e-4)


def test_an_input_that_stops_short_is_refused():
    with pytest.raises(chasles.ChaslesError, match=r"at rest at 28\.6"):
        chasles.solve(CRANK, TURN, speed=1.0, acceleration=-1.0)


def test_either_of_r_and_the_rod_can_be_set():
    assert chasles.load(CRANK, r=3).parameters["L2"].value == pytest.approx(0.15)
    by_rod = chasles.load(CRANK, L2="120 mm", L1="40 mm")
    assert by_rod.parameters["r"].value == 3
    with pytest.raises(chasles.ChaslesError, match="cannot have both"):
        chasles.load(CRANK, r=3, L2="120 mm")
