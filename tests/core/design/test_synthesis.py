import tomllib

import numpy as np
import pytest

import chasles
from chasles.design import reading
from chasles.design.descent import _damped_inverses
from chasles.design.synthesis import design_notes, synthesise, working_cognates
from chasles.design.targets import Guidance, Limits, Swing
from chasles.design.writing import linkage_source
from chasles.files.reader import read_mechanism
from chasles.lab.table import read_table
from chasles.results.run import Run
from chasles.studies.extremes import Profile
from designs import CLASSICS, LINE, LOGARITHM, LOGARITHM_ERROR, LOOP, random_motion


def opened(design):
    return read_mechanism(tomllib.loads(design.text))


def place(motion, name):
    return motion[f"{name}_x"] + 1j * motion[f"{name}_y"]


def assert_works(design, targets, limits):
    """From its text alone, through the public functions."""
    mechanism, inputs = opened(design), design.linkage.inputs
    assert len(set(np.sign(np.diff(inputs)))) == 1
    assert np.ptp(inputs) <= 2 * np.pi + 1e-9
    motion = chasles.solve(mechanism, inputs)
    gaps = np.abs(place(motion, "P") - targets.points) ** 2
    if targets.angles is not None:
        gaps += (targets.size * np.angle(np.exp(1j * (motion["theta20"] - targets.angles)))) ** 2
    assert gaps.sum() == pytest.approx(design.error, rel=1e-6, abs=(1e-6 * targets.size) ** 2)
    last = inputs[0] + 2 * np.pi if limits.full_turn else inputs[-1]
    whole = chasles.solve(mechanism, np.linspace(inputs[0], last, 3001))
    a, b, c, d = (place(whole, name) for name in "ABCD")
    is_slider = design.linkage.d is None
    output = 1j * np.exp(1j * mechanism.parameters["tilt"].value) if is_slider else c - d
    sines = np.sin(np.angle((c - b) / output))
    assert len(set(np.sign(sines))) == 1  # one branch
    assert np.arcsin(np.abs(sines).min()) == pytest.approx(design.transmission, abs=2e-3)
    assert design.transmission >= limits.transmission
    links = [b - a, c - b, d - a] + ([] if is_slider else [c - d])
    assert np.abs(links).max() <= limits.longest_for(targets.size)


@pytest.mark.parametrize("name", CLASSICS)
def test_the_classic_sets_are_met_as_well_as_is_known(name):
    targets, limits, best = CLASSICS[name]
    designs = synthesise(targets, limits)
    errors = [design.error for design in designs]
    assert errors[0] <= 1.01 * best
    assert errors == sorted(errors)
    assert {str(design.kind) for design in designs} == {"Four-bar", "Slider-crank"}
    for design in designs:
        assert_works(design, targets, limits)
    if targets.timing is not None:
        np.testing.assert_allclose(np.abs(np.diff(designs[0].linkage.inputs)), np.radians(20))


@pytest.mark.parametrize(("seed", "count"), [(0, 10), (2, 150)])
def test_a_four_bars_own_curve_is_met_again(seed, count):
    targets = Guidance.of(random_motion(seed, count)[0])
    best = synthesise(targets, Limits())[0]
    assert best.largest < 1e-5 * targets.size
    assert_works(best, targets, Limits())


@pytest.mark.parametrize("count", [2, 3, 4, 5])
def test_up_to_five_poses_are_exact(count):
    targets, limits = Guidance.of(*random_motion(count, count, 3)), Limits(full_turn=False)
    designs = synthesise(targets, limits)
    assert (designs[0].error, design_notes(designs, targets)) == (0, [])
    for design in designs[:3]:
        assert_works(design, targets, limits)


def test_more_poses_are_met_at_least_as_well_as_by_the_linkage_that_they_came_from():
    points, angles = random_motion(1, 8, 3)
    noise = 1e-4 * np.cos(5.0 * np.arange(8))
    targets, limits = Guidance.of(points + noise, angles), Limits(full_turn=False)
    best = synthesise(targets, limits)[0]
    assert 0 < best.error <= noise @ noise
    assert_works(best, targets, limits)


def test_the_pivots_keep_to_their_region_and_the_search_is_seeded():
    targets = Guidance.of(LINE)
    limits = Limits(0.08, np.radians(40), (-0.04 + 0j, -0.01 + 0.06j))
    designs = synthesise(targets, limits)
    assert [d.source for d in designs] == [d.source for d in synthesise(targets, limits)]
    assert designs[0].largest < 1e-4
    for design in designs:
        assert_works(design, targets, limits)
        motion = chasles.solve(opened(design), 0)
        for pivot in (place(motion, name)[0] for name in "AD"[: len(design.linkage.pivots)]):
            assert -0.04 - 1e-9 <= pivot.real <= -0.01 + 1e-9
            assert -1e-9 <= pivot.imag <= 0.06 + 1e-9


def test_both_cognates_trace_the_same_curve():
    targets, limits = Guidance.of(LOOP, timed=True), Limits(0.05)
    design = synthesise(targets, limits)[0]
    curve = place(chasles.solve(opened(design), np.linspace(0, 2 * np.pi, 20001)), "P")
    assert len(design.cognates) == 2
    for cognate in design.cognates:
        assert not cognate.resembles(design.linkage, 0.1)
        trace = place(chasles.solve(read_mechanism(linkage_source(cognate, True))), "P")[::5]
        assert np.abs(trace[:, None] - curve).min(axis=1).max() < 1e-3 * targets.size
    (timed,) = working_cognates(design, targets, limits)
    assert timed.error == pytest.approx(design.error)


def test_the_logarithm_has_the_least_largest_error():
    best = synthesise(LOGARITHM, Limits(full_turn=False))[0]
    x = np.linspace(1, 2, 1001)
    inputs = best.linkage.inputs[0] + np.radians(60) * (x - 1)
    gaps = chasles.solve(opened(best), inputs)["theta30"] - np.radians(60) * np.log2(x)
    assert np.ptp(gaps) / 2 == pytest.approx(best.largest, rel=0.002)
    assert best.largest <= 1.01 * LOGARITHM_ERROR
    lengths = list(best.linkage.lengths.values())
    np.testing.assert_allclose(lengths, [0.335098, 0.084614, 0.348431, 0.1], rtol=0.01)


@pytest.mark.parametrize(("swing", "ratio"), [(75, 1), (30, 2)])
def test_a_rocker_has_its_swing_and_its_time_ratio(swing, ratio):
    designs = synthesise(Swing(np.radians(swing), ratio), Limits())
    assert designs[0].transmission == max(design.transmission for design in designs)
    for design in designs[::3]:
        profile = Profile(Run.of(opened(design)), "theta30")
        assert (np.degrees(profile.stroke), profile.time_ratio) == pytest.approx(
            (swing, ratio), 1e-5
        )


@pytest.mark.parametrize(
    "text",
    [
        "10,20\n30,45\n50,20",
        "t (s);Y (cm);X (cm)\n0;2;1\n1;4,5;3\n2;2;5",
        "P_x (m)\tP_y (m)\n0.01\t0.02\n0.03\t0.045\n0.04\t\n0.05\t0.02",
        "name,x,y\nfirst,10,20\nsecond,30,45\nthird,50,20",
    ],
)
def test_points_are_read_like_any_measured_file(text):
    targets, _ = reading.path_in(read_table(text, is_series=False))
    np.testing.assert_allclose(targets.points, [0.01 + 0.02j, 0.03 + 0.045j, 0.05 + 0.02j])


def test_a_formula_of_angles_keeps_its_own_swings():
    function = reading.formula_function("x / 2", ("10 deg", "100 deg"), (None, None), 0.1)
    assert np.degrees([function.timing[-1], function.outputs[-1]]) == pytest.approx([90, 45])


def test_a_start_whose_damping_is_lost_in_rounding_stops_no_other():
    normals = np.array([np.ones((2, 2)), np.eye(2)])
    inverses = _damped_inverses(normals, np.full((2, 1), 1e-30))
    np.testing.assert_allclose(inverses[:, 0], [np.ones((2, 2)) / 4, np.eye(2)], atol=1e-12)
