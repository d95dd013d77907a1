import math

import numpy as np
import pytest

import chasles
from chasles.drawing.overlays import centrodes, instant_centres
from chasles.model.display import Study
from chasles.results.run import Run
from chasles.studies.conditions import limit_conditions
from chasles.studies.extremes import Profile
from chasles.studies.four_bar import four_bar_in
from chasles.studies.sweep import merits, sweep
from support import TURN, assert_close, four_bar


def run_of(name, **parameters):
    return Run.of(chasles.load(name, **parameters))


@pytest.mark.parametrize("branch", [1, 2])
@pytest.mark.parametrize(
    ("ratio", "percent"), [(1.5, 24.56), (2, 11.46), (2.5, 4.84), (3, 1.52), (3.5, 0.18), (3.8, 0)]
)
def test_the_hump_fades_as_the_engine_grows(ratio, percent, branch):
    run = Run(chasles.load("slider-crank", r=ratio), 1.0, branch_number=branch)
    hump, size = merits(run, "lambda30_ddot", ("hump", "size"))
    assert (round(100 * hump, 2), size) == (percent, pytest.approx(0.05 * (1 + ratio)))


def test_the_hump_vanishes_at_its_closed_form_ratio():
    limit = (3 + math.sqrt(21)) / 2
    humps = [
        Profile(run_of("slider-crank", r=limit + d), "lambda30_ddot").hump for d in (-0.01, 0.001)
    ]
    assert humps[0] > 0 == humps[1]


def test_the_figures_of_a_cosine():
    figures = merits(run_of("scotch-yoke"), "lambda30", ("peak", "peak-to-peak", "rms", "hump"))
    assert figures == pytest.approx([0.04, 0.08, 0.04 / math.sqrt(2), 0])
    points = Profile(run_of("scotch-yoke"), "lambda30").turning_points
    assert [point.input for point in points] == pytest.approx([0, math.pi], abs=1e-7)


def test_dead_centres_stroke_and_time_ratio_of_an_offset_slider_crank():
    profile = Profile(run_of("offset-slider-crank"), "lambda30")
    far, near = math.asin(25 / 160), math.pi + math.asin(25 / 80)
    assert [point.input for point in profile.turning_points] == pytest.approx([far, near], abs=1e-7)
    assert 1000 * profile.stroke == pytest.approx(math.sqrt(160**2 - 625) - math.sqrt(80**2 - 625))
    assert profile.time_ratio == pytest.approx((near - far) / (2 * math.pi - near + far))


def test_a_value_without_bound_has_no_figure():
    run = run_of("slider-crank", r=0.5)
    assert np.isnan(merits(run, "lambda30_ddot", ("peak", "rms", "hump"))).all()
    assert "within BC = 25 mm" in str(limit_conditions(run)[0])


@pytest.mark.parametrize(
    ("lengths", "kind"),
    [
        ((100, 40, 120, 80), "crank-rocker"),
        ((40, 100, 120, 80), "double crank"),
        ((100, 120, 40, 80), "double rocker"),
        ((100, 80, 120, 40), "rocker-crank"),
        ((12.5, 2.5, 8.4, 5), "triple rocker"),
        ((3, 1, 3, 1), "change point"),
    ],
)
def test_grashof_class_and_transmission_angle(lengths, kind):
    run = Run.of(four_bar(*lengths))
    linkage = four_bar_in(run.mechanism)
    assert kind in str(linkage.kind)
    angles = linkage.transmission_angles(run, np.linspace(*run.cycle(), 721))
    assert (angles.min(), angles.max()) == pytest.approx(linkage.transmission_range, abs=1e-5)


def test_the_couplers_instant_centre_is_where_the_cranks_meet():
    poses = run_of("four-bar").branch.poses(np.radians([40.0, 100, 200]))
    centre, (theta1, theta3) = (
        instant_centres(poses, 2),
        (poses.body_angle(b).value for b in (1, 3)),
    )
    assert_close(centre[:, 1], centre[:, 0] * np.tan(theta1))
    assert_close(centre[:, 1], (centre[:, 0] - 0.1) * np.tan(theta3))


def test_the_centrodes_of_a_crossed_parallelogram_are_ellipses():
    run = Run(four_bar(60, 100, 60, 100, near={"C": [140, 60]}), 1.0, branch_number=2)
    for path in centrodes(run.branch.poses(TURN), 2):
        assert_close(np.hypot(*path.T[:2]) + np.hypot(path[:, 0] - 0.06, path[:, 1]), 0.1)


def test_the_forward_difference_drops_the_last_sample():
    motion = chasles.solve(chasles.load("slider-crank"), TURN, speed=2.0)
    assert_close(motion["a_diff"][:-1], np.diff(motion["lambda30_dot"]) / np.diff(motion["t"]))
    assert np.isnan(motion["error"][-1])
    assert "error" not in list(motion)


def test_a_sweep_goes_on_past_values_that_cannot_close():
    members = list(sweep(run_of("four-bar"), Study("ground", 0.1, 0.3, 0.1, "theta30")))
    assert [bool(member.run) for member in members] == [True, True, False]
    assert "ground = 300 mm: The mechanism cannot close" in str(members[-1].problem)
