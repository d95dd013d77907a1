import numpy as np
import pytest

import chasles
from chasles.files.reader import read_mechanism
from chasles.kinematics.branches import assemblies_of, find_branch
from chasles.model.joints import KINDS
from linkages import FREEDOMS, inner_inputs, random_spatial
from support import (
    TURN,
    assert_close,
    assert_derivatives_match_differences,
    assert_joints_hold,
    assert_matches_table,
    assert_same_angle,
    build,
    joint,
    pin,
    reference,
    slow_case,
)

SIN, COS = np.sin(TURN), np.cos(TURN)


def solved(name, inputs=TURN, branch=1, **parameters):
    return chasles.solve(chasles.load(name, **parameters), inputs, branch=branch, speed=1.0)


def test_the_sander_matches_the_reference():
    table = reference("sander")
    assert_matches_table(solved("sander", table["alpha"]), table)


@pytest.mark.parametrize(
    ("e", "length"), [(0.00157, 0.06), (0.059, 0.06), (3e-7, 1e-6), (20.0, 100.0)]
)
def test_the_sander_follows_its_law_at_other_sizes_on_both_branches(e, length):
    sizes = {"e": e, "L": length, "a": length / 2, "h": length / 3}
    beta, motion = np.arcsin(e * COS / length), solved("sander", **sizes)
    assert_close(motion["beta"], beta)
    assert_close(motion["beta_dot"], -e * SIN / (length * np.cos(beta)))
    assert_close(motion["lambda"], length * (np.cos(beta) - 0.5))
    assert_same_angle(solved("sander", branch=2, **sizes)["beta"], np.pi - beta)


def test_an_eccentricity_above_the_lever_limits_the_sander():
    sander = chasles.load("sander", e="120 mm")
    assert sorted(np.degrees(find_branch(sander).reach.arcs).round(7).ravel() % 360) == [
        60,
        120,
        240,
        300,
    ]
    inputs = np.radians([60, 75, 100, 250, 290])
    motion = chasles.solve(sander, inputs)
    assert_close(motion["beta"], np.arcsin(np.minimum(2 * np.cos(inputs), 1)), 1e-7)
    assert np.isnan(motion["beta_dot"][0])
    assert_close(motion["mu_dot"], -0.12 * np.cos(inputs), 1e-6)


def test_the_sander_crosses_smoothly_when_eccentricity_and_lever_are_equal():
    motion = solved("sander", 2 * TURN, e="60 mm")
    assert_close(motion["beta"], np.pi / 2 - 2 * TURN)
    assert_close(motion["beta_ddot"], 0, floor=1)


@pytest.mark.parametrize("degrees", [20, 0, 55])
def test_cardan(degrees):
    motion, cos = solved("cardan", delta=np.radians(degrees)), np.cos(np.radians(degrees))
    assert_same_angle(motion["theta30"], np.arctan2(SIN, cos * COS))
    assert (motion["theta30_dot"].min(), motion["theta30_dot"].max()) == pytest.approx(
        (cos, 1 / cos)
    )


def test_sinusmatic_with_its_nut_held_still():
    motion = solved("sinusmatic", r="45 mm")
    assert_close(np.tan(motion["theta40"]), -0.75 * SIN)
    assert_close(motion["theta23"], 0)


def test_maxpid_over_its_25_turns():
    motion = chasles.solve(chasles.load("maxpid"))
    assert (motion["theta21"][-1], motion["theta40"][-1]) == pytest.approx((50 * np.pi, np.pi / 2))
    a, b, screw = np.hypot(70, 80), 80, 170 - 4 * motion["theta21"] / (2 * np.pi)
    assert_close(a**2 + b**2 + 2 * a * b * np.cos(motion["theta40"] + np.arctan(8 / 7)), screw**2)


def test_axial_piston_pump():
    motion = solved("axial-piston-pump")
    for index, name in enumerate(("lambda21", "lambda31", "lambda41")):
        assert_close(
            motion[name], -0.0095 * np.tan(np.radians(18)) * np.cos(TURN + index * 2 * np.pi / 3)
        )


def test_a_bennett_linkage_moves():
    alpha, beta = np.radians([30, 70])
    a, b = 100 * np.sin(alpha), 100 * np.sin(beta)
    places = {"A": 0, "B": a, "C": a + b, "D": b}
    twists = {"A": 0, "B": alpha, "C": alpha + beta, "D": beta}
    bodies = [{n: [places[n], 0, 0] for n in names} for names in ("AD", "AB", "BC", "CD")]
    pairs = {"A": (0, 1), "B": (1, 2), "C": (2, 3), "D": (0, 3)}
    joints = [pin(*pairs[n], n, axis=[0, -np.sin(t), np.cos(t)]) for n, t in twists.items()]
    mechanism = build(bodies, joints)
    motion = chasles.solve(mechanism, TURN)
    assert_joints_hold(mechanism, motion)
    # Bennett's law, with the angles measured from the folded pose.
    ratio = np.sin((beta + alpha) / 2) / np.sin((beta - alpha) / 2)
    half = motion["theta21"] / 2
    assert_close(
        np.sin(half) * np.cos(TURN / 2) + ratio * np.cos(half) * np.sin(TURN / 2), 0, floor=1
    )


def rssr(ground, crank, rod, rocker, axis):
    bodies = [{"A": [0, 0, 0], "D": ground}, {"A": [0, 0, 0], "B": crank}]
    bodies += [{"B": [0, 0, 0], "C": [rod, 0, 0], "E": [0, 10, 0]}, {"D": [0, 0, 0], "C": rocker}]
    return bodies, [
        pin(0, 1, "A", axis=axis[0]),
        joint("spherical", 1, 2, "B"),
        joint("spherical", 2, 3, "C"),
        pin(0, 3, "D", axis=axis[1]),
    ]


def test_a_rod_between_two_balls_is_held_still():
    mechanism = build(
        *rssr([100, 0, -50], [20, 0, 0], 110, [0, 0, 60], "zy"), near={"C": [120, 0, 0]}
    )
    motion = chasles.solve(mechanism, 3 * TURN)
    assert_joints_hold(mechanism, motion)
    assert_close(motion["E_z"], motion["B_z"], floor=0.1)
    assert assemblies_of(mechanism).count() == 2
    assert_derivatives_match_differences(mechanism, 3 * TURN[::25])


@pytest.mark.parametrize("axis", "xyz")
def test_balls_pass_through_every_orientation(axis):
    """A drag link about each axis turns its balls through a gimbal lock of any set of angles."""
    way = {"x": [0, 1, 0], "y": [0, 0, 1], "z": [1, 0, 0]}[axis]
    ground, crank, rocker = ((length * np.array(way)).tolist() for length in (40, 100, 80))
    mechanism = build(*rssr(ground, crank, 120, rocker, axis * 2))
    flat = chasles.solve(chasles.load("four-bar", ground=0.04, crank=0.1), 2 * TURN, speed=1.0)
    motions = [chasles.solve(mechanism, 2 * TURN, branch=branch) for branch in (1, 2)]
    motion = min(motions, key=lambda m: abs(np.sin(m["theta30"][0] - flat["theta30"][0])))
    assert_close(motion["theta30_ddot"], flat["theta30_ddot"])
    assert all(np.isfinite(motion[f"E_a{a}"]).all() for a in "xyz")
    assert all(np.abs(np.diff(motion[f"theta32{a}"])).max() < 0.5 for a in "xyz")


@pytest.mark.parametrize("seed", [1, slow_case(2), slow_case(3)])
@pytest.mark.parametrize("kind", FREEDOMS)
def test_every_joint_kind_has_true_derivatives_in_a_loop(kind, seed):
    assert set(FREEDOMS) == set(KINDS) - {"wheel", "cam"}
    mechanism = read_mechanism(random_spatial(seed, kind))
    inputs = inner_inputs(mechanism)
    assert_derivatives_match_differences(mechanism, inputs, step=2e-5 * np.ptp(inputs), share=1e-5)
