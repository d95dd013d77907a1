import numpy as np
import pytest

import chasles
from chasles.files.reader import read_mechanism
from chasles.results.curves import Curves
from chasles.results.run import Run
from chasles.studies.requirements import verdicts
from support import (
    TURN,
    assert_close,
    assert_derivatives_match_differences,
    assert_matches_table,
    build,
    joint,
    pin,
    reference,
)

RIDE = chasles.load("caterpillar")


def test_the_ride_matches_the_reference():
    table = reference("caterpillar")
    assert_matches_table(chasles.solve(RIDE, table["alpha"]), table, 1e-9)


@pytest.mark.parametrize(
    ("length", "radius", "height", "humps"),
    [(3, 0.1, 0.7, 5), (1, 0.3, 0.35, 4), (2e-3, 2e-4, 1e-4, 1)],
)
def test_the_ride_follows_its_laws_at_other_sizes(length, radius, height, humps):
    s = np.linspace(-1, 14, 200) * length
    gamma = np.arctan(height / 2 * humps / length * np.sin(humps * s / length))
    ride = chasles.load(RIDE, L=length, R=radius, H=height, n=humps)
    motion = chasles.solve(ride, (s - radius * np.sin(gamma)) / length, speed=2.0)
    assert_close(motion["gamma"], gamma)
    assert_close(
        motion["lambda"], height / 2 * (1 - np.cos(humps * s / length)) + radius * np.cos(gamma)
    )
    assert_close(motion["lambda_dot"], 2 * length * np.tan(gamma))
    assert_close(motion["theta_dot"], -2 * length / (radius * np.cos(gamma)))
    assert_close(motion["slip"], np.abs(2 * radius * np.sin(gamma)))
    assert_close(motion["pivoting"], 2 * np.cos(gamma))


def test_the_wheels_angle_accumulates_from_lap_to_lap():
    s = np.linspace(0, 4 * np.pi, 2001)
    track = np.trapezoid(np.hypot(1, 0.3 * np.sin(1.5 * s)), s)
    laps = np.array([0, 1, 2, -3, 1000])
    assert_close(chasles.solve(RIDE, 2 * np.pi * laps)["theta"], -laps * track / 0.2)


@pytest.mark.parametrize(
    ("parameters", "rpm", "expected"),
    [
        ({"H": 0}, 14, [(True, 2), (True, 0)]),
        ({"R": 0.4}, -15, [(False, -3), (False, -np.pi / 30)]),
    ],
)
def test_requirements_and_their_margins(parameters, rpm, expected):
    run = Run(chasles.load(RIDE, **parameters), rpm * np.pi / 30)
    found = [(v.met, v.margin) for v in verdicts(Curves(run, run.cycle()))]
    assert found == [(met, pytest.approx(margin)) for met, margin in expected]


def test_a_hollow_too_tight_is_refused_with_its_place():
    with pytest.raises(chasles.ChaslesError, match=r"jams at s = 0 mm \(0°\).*138.9 mm"):
        chasles.load(RIDE, n=12)
    with pytest.raises(chasles.ChaslesError, match="must end a turn"):
        chasles.load(RIDE, n=2.5)


def cam(profile, **keys):
    source = dict(chasles.load("cam-follower").source)
    *joints, wheel = source["joints"]
    return read_mechanism(source | {"joints": [*joints, wheel | {"profile": profile} | keys]})


@pytest.mark.parametrize("as_table", [False, True])
def test_an_eccentric_disc_drives_its_roller_like_a_slider_crank(as_table):
    angles = np.radians(np.arange(0, 360, 2))
    radii = 8 * np.cos(angles) + np.sqrt(30**2 - (8 * np.sin(angles)) ** 2)
    table = np.column_stack([np.degrees(angles), radii]).tolist()
    mechanism = cam(
        table if as_table else "8 mm * cos(phi) + sqrt((30 mm)^2 - (8 mm * sin(phi))^2)"
    )
    motion, share = chasles.solve(mechanism, TURN, speed=1.0), 1e-5 if as_table else 1e-9
    assert_close(
        1000 * motion["B_y"], 8 * np.sin(TURN) + np.sqrt(40**2 - (8 * np.cos(TURN)) ** 2), share
    )
    assert_close(motion["slip"], 0, floor=0.03)
    # Disc and roller are gears on the line of their centres, which is the slider-crank's rod.
    rod = np.arccos(-0.2 * np.cos(TURN))
    rod_rate = -0.2 * np.sin(TURN) / np.sin(rod)
    assert_close(motion["theta30_dot"], rod_rate - 3 * (1 - rod_rate), share)


def test_a_wheel_on_a_straight_track_stops_at_its_ends():
    bodies = [{"O": [0, 0]}, {"P": [0, 0]}, {"A": [0, 0]}, {"A": [0, 0], "B": [10, 0]}]
    wheel = joint(
        "wheel",
        0,
        3,
        ["O", "A"],
        shape="line",
        radius=10,
        range=[-100, 100],
        profile="s^2 / 400 mm",
    )
    joints = [
        joint("prismatic", 0, 1, ["O", "P"], axis="x"),
        joint("prismatic", 1, 2, ["P", "A"], axis="y"),
    ]
    mechanism = build(bodies, [*joints, pin(2, 3, "A"), wheel], drive="lambda10")
    end = 0.1 - 0.01 * np.sin(np.arctan(0.5))
    assert Run.of(mechanism).cycle() == pytest.approx((-end, end), abs=1e-7)
    assert_close(chasles.solve(mechanism)["slip"][1:-1], 0, floor=0.01)
    assert_derivatives_match_differences(mechanism, np.linspace(-0.08, 0.08, 9), step=1e-5)


@pytest.mark.parametrize(
    ("profile", "message"),
    [
        ("30 mm + 10 mm * max(0, -cos(phi))", "corner at φ = (89|90|270|269)"),
        ("30 mm * cos(phi)", "no positive radius"),
        ([[0, 30], [200, 35], [100, 30]], "must increase"),
    ],
)
def test_a_bad_profile_is_refused(profile, message):
    with pytest.raises(chasles.ChaslesError, match=message):
        cam(profile)
