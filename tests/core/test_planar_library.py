"""Each planar built-in against its closed form or a published value."""

import numpy as np
import pytest

import chasles
from chasles.files.library import built_in_names
from chasles.results.run import Run
from support import (
    TURN,
    assert_close,
    assert_derivatives_match_differences,
    assert_joints_hold,
    assert_same_angle,
    built_in,
)

SIN, COS = np.sin(TURN), np.cos(TURN)


def solved(name, inputs=TURN, branch=1, **parameters):
    return chasles.solve(built_in(name, **parameters), inputs, branch=branch, speed=1.0)


@pytest.mark.parametrize(("branch", "angles"), [(1, (20.298, 57.325)), (2, (-60.978, -98.005))])
def test_four_bar_matches_norton_design_of_machinery_example_4_1(branch, angles):
    motion = solved("four-bar", np.radians(40), branch)
    found = np.degrees([motion["theta20"][0], motion["theta30"][0]])
    np.testing.assert_allclose(found, angles, atol=1e-3)


def test_jansen_matches_the_gibbon_demo():
    motion = solved("jansen", np.pi / 2)
    published = {3: (-8.7357, 40.5702), 4: (-39.6678, -5.8717), 6: (-19.4476, -39.6874)}
    published |= {7: (17.0047, -35.4306), 8: (30.3109, -82.5894)}
    for point, place in published.items():
        found = [1000 * motion[f"P{point}_{axis}"][0] for axis in "xy"]
        np.testing.assert_allclose(found, place, atol=1e-4)


def test_offset_slider_crank():
    expected = 0.04 * COS + np.sqrt(0.12**2 - (0.04 * SIN - 0.025) ** 2)
    assert_close(solved("offset-slider-crank")["lambda30"], expected)


def test_scotch_yoke():
    assert_close(solved("scotch-yoke")["lambda30_ddot"], -0.04 * COS)


def test_quick_return():
    tip = 0.23 * np.exp(1j * np.arctan2(0.11 + 0.05 * SIN, 0.05 * COS))
    expected = tip.real + np.sqrt(0.09**2 - (0.24 - tip.imag) ** 2)
    assert_close(solved("quick-return")["lambda50"], expected)


def test_oscillating_pump():
    expected = np.sqrt(0.03**2 + 0.11**2 + 2 * 0.03 * 0.11 * COS) - 0.11
    assert_close(solved("oscillating-pump")["lambda23"], expected)


def test_sympact():
    assert_same_angle(solved("sympact")["phi"], np.arctan2(112 + 81 * SIN, 81 * COS))


def test_geared_five_bar_keeps_its_ratio_over_the_turns_of_its_cycle():
    assert_close(solved("geared-five-bar", 9 * TURN)["theta40"], np.pi / 3 - 18 * TURN)
    assert Run.of(built_in("geared-five-bar", ratio=-1.5)).cycle() == (0, 4 * np.pi)


def test_rack_and_pinion_stops_at_the_ends_of_its_travel():
    assert_close(solved("rack-and-pinion", TURN - np.pi)["lambda20"], 0.025 * (TURN - np.pi))
    with pytest.raises(chasles.ChaslesError, match="-180° to 180°"):
        solved("rack-and-pinion", 4)


@pytest.mark.parametrize("name", [n for n in built_in_names() if built_in(n).drives])
def test_every_built_in_keeps_its_shape_and_has_true_derivatives(name):
    mechanism = built_in(name)
    first, last = Run.of(mechanism).cycle()
    inputs = first + (last - first) * np.linspace(0.071, 0.937, 12)
    assert len(mechanism.description.splitlines()) == 2
    assert_joints_hold(mechanism, chasles.solve(mechanism, inputs))
    assert_derivatives_match_differences(mechanism, inputs)
