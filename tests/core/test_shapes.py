"""The mass, centre and inertia that shapes give, and their working."""

from pathlib import Path

import numpy as np
import pytest

import chasles
from chasles.errors import ChaslesError
from chasles.files.editing import with_value
from chasles.files.reader import read_mechanism
from chasles.results.run import Run
from chasles.theory.derivation import derive
from chasles.theory.request import Request, Topic
from workings import check_every_formula, lines

SAVED = Path(__file__).with_name("format-1") / "shapes.toml"
STEEL = "7800 kg/m^3"
ELL = [[0, 0], [25, 0], [25, 10], [10, 10], [10, 30], [0, 30]]
BALL = {"kind": "sphere", "centre": [0, 0], "radius": 10}
OBLIQUE = {"from": [5, -10, 0], "to": [25, 20, 40]}
MIXED = [
    {"kind": "box", "centre": [10, 0, -5], "size": [30, 20, 10], "density": "2.7 g/cm^3"},
    {"kind": "sphere", "centre": [0, 15, 10], "radius": 12},
    {"kind": "tube", **OBLIQUE, "radius": 12, "inner_radius": 6},
    {"kind": "extrusion", **OBLIQUE, "outline": ELL},
]


def rotor(shapes, parameters=None, **keys):
    body = {"points": {"O": [0, 0]}, "shapes": shapes, "density": STEEL} | keys
    return read_mechanism(
        {
            "format": 1,
            "gravity": [0, "-9.81 m/s^2"],
            "parameters": parameters or {},
            "bodies": {"0": {"points": {"O": [0, 0]}}, "1": body},
            "joints": [{"kind": "revolute", "bodies": [0, 1], "at": "O"}],
            "drive": {"variable": "theta10"},
        }
    )


def prism(outline):
    return {"kind": "extrusion", "from": [0, 0, -5], "to": [0, 0, 5], "outline": outline}


@pytest.mark.parametrize(
    ("shape", "volume", "centre", "gyrations"),
    [
        (BALL, 4000 * np.pi / 3, [0, 0, 0], [40, 40, 40]),
        ({"kind": "box", "centre": [1, 2, 3], "size": [6, 12, 18]}, 1296, [1, 2, 3], [39, 30, 15]),
        (
            {"kind": "cylinder", "from": "O", "to": [0, -60], "radius": 10},
            6000 * np.pi,
            [0, -30, 0],
            [325, 50, 325],
        ),
        (
            {"kind": "tube", "from": "O", "to": [60, 0], "radius": 10, "inner_radius": 8},
            2160 * np.pi,
            [30, 0, 0],
            [82, 341, 341],
        ),
        (prism([[0, -6], [18, 0], [0, 6]]), 1080, [6, 0, 0], [6 + 25 / 3, 18 + 25 / 3, 24]),
    ],
)
def test_each_form_has_its_textbook_inertia(shape, volume, centre, gyrations):
    inertia = rotor([shape]).inertias[1]
    assert inertia.mass == pytest.approx(7800e-9 * volume)
    np.testing.assert_allclose(inertia.centre, np.divide(centre, 1000))
    np.testing.assert_allclose(inertia.matrix, np.diag(gyrations) * 1e-6 * inertia.mass)


def test_oblique_shapes_that_overlap_agree_with_a_sum_over_points():
    # Evenly scattered points, on no grid that a face could line up with.
    count, corner, sides = 500_000, [-15, -30, -22], np.array([70, 78, 72])
    points = corner + sides * (np.outer(np.arange(count), 1.2207440846 ** -np.arange(1, 4)) % 1)
    span = np.subtract(OBLIQUE["to"], OBLIQUE["from"])
    along = span / np.linalg.norm(span)
    second = np.cross(along, [1, 0, 0])
    second /= np.linalg.norm(second)
    u, v, w = np.array([np.cross(second, along), second, along]) @ (points - OBLIQUE["from"]).T
    between = (w > 0) & (w < np.linalg.norm(span))
    in_ell = (u > 0) & (v > 0) & (((u < 25) & (v < 10)) | ((u < 10) & (v < 30)))
    densities = 2700 * (np.abs(points - [10, 0, -5]) < [15, 10, 5]).all(axis=1)
    densities += 7800 * (np.linalg.norm(points - [0, 15, 10], axis=1) < 12)
    densities += 7800 * (between & (np.abs(np.hypot(u, v) - 9) < 3)) + 7800 * (between & in_ell)
    masses, places = densities * sides.prod() * 1e-9 / count, points / 1000
    centre = masses @ places / masses.sum()
    spread = (places - centre).T * masses @ (places - centre)
    inertia = rotor(MIXED).inertias[1]
    assert inertia.mass == pytest.approx(masses.sum(), rel=2e-3)
    np.testing.assert_allclose(inertia.centre, centre, atol=5e-5)
    matrix = np.trace(spread) * np.eye(3) - spread
    np.testing.assert_allclose(inertia.matrix, matrix, atol=2e-3 * np.trace(spread))


@pytest.mark.parametrize("outline", [ELL[::-1], [*ELL, ELL[0]], [ELL[0], [7, 0], *ELL[1:]]])
def test_an_outline_may_run_either_way_close_itself_or_have_a_corner_on_a_side(outline):
    usual, other = (rotor([prism(each)]).inertias[1] for each in (ELL, outline))
    np.testing.assert_allclose([other.mass, *other.centre], [usual.mass, *usual.centre])
    np.testing.assert_allclose(other.matrix, usual.matrix)


@pytest.mark.parametrize(
    ("shapes", "keys", "words"),
    [
        ([BALL], {"mass": 2}, "bodies.1.mass: .*either 'mass' or the density"),
        ([BALL], {"centre": "O"}, "either 'centre'"),
        ([BALL], {"inertia": 1}, "either 'inertia'"),
        ([], {}, "needs `shapes`"),
        ([BALL], {"density": 7.8}, "needs its unit"),
        ([BALL], {"density": "2 kg"}, "a mass, but a density"),
        ([BALL | {"density": "-1 g/cm^3"}], {}, r"shapes\[1\].density: .*from 0"),
        ([BALL], {"density": 0}, "weigh nothing"),
        ([BALL | {"radius": 1e200}], {}, "at most"),
        ([prism([[0, 0], [9, 9], [9, 0], [0, 5]])], {}, "outline: .*crosses"),
        ([prism([[0, 0], [9, 0], [9, 9], [4, 0], [0, 9]])], {}, "touches"),
        ([prism([[0, 0], [1, 2], [3, 6]])], {}, "flat"),
        ([prism([[1, 1]] * 3)], {}, "flat"),
    ],
)
def test_what_would_be_wrong_is_refused(shapes, keys, words):
    with pytest.raises(ChaslesError, match=words):
        rotor(shapes, **keys)


def test_shapes_with_no_density_change_no_column():
    shaped = chasles.load(SAVED)
    plain = read_mechanism(with_value(shaped.source, ("bodies", "3", "shapes"), None))
    with_them, without = (chasles.solve(each, [0.4, 2]) for each in (shaped, plain))
    np.testing.assert_equal(dict(with_them), dict(without))


def test_the_inertia_follows_the_parameters_and_leaves_a_planar_mechanism_in_its_plane():
    disc = {"kind": "cylinder", "from": ["d", 0, -3], "to": ["d", 0, 3], "radius": "R"}
    wheel = rotor(
        [disc, prism(ELL) | {"density": 0}], {"R": 20, "d": 5, "rho": STEEL}, density="rho"
    )
    motion = chasles.solve(chasles.load(wheel, R=0.05, d=0.01, rho=2700), 0, acceleration=3)
    mass = 2700 * np.pi * 0.05**2 * 0.006
    assert motion["torque"] == pytest.approx(3 * mass * (0.05**2 / 2 + 0.01**2) + mass * 0.0981)
    assert motion["L01"] == 0
    with pytest.raises(ChaslesError, match="radius: This must be above zero"):
        chasles.load(wheel, R=0)


def test_a_rotor_that_is_balanced_only_at_rest_shakes_its_frame():
    balls = [BALL | {"centre": [side * 30, 0, side * 20]} for side in (1, -1)]
    motion = chasles.solve(rotor(balls), 0, speed=10)
    pull = 7800 * 4 / 3 * np.pi * 0.01**3 * 0.03 * 10**2
    assert (motion["shaking_X"], motion["shaking_M"]) == pytest.approx((0, 2 * pull * 0.02))


def test_the_working_gives_each_shape_then_the_barycentre_huygens_and_the_sum():
    written = lines(check_every_formula(Run.of(chasles.load(SAVED)), Request(("torque",))))
    expected = [
        "V1a = π e r²",
        "C1a = m1a r²/2",
        "u_G1b = −5 r/3",
        "m1 = m1a + m1b + m1c",
        "x_G1 = (m1b u_G1b + m1c R)/m1",
        "I(G1, S1a) = I(G1a, S1a) + m1a [0, 0, 0 ; 0, x_G1², 0 ; 0, 0, x_G1²]",
        "I(G1, S1) = [A1, 0, 0 ; 0, B1, 0 ; 0, 0, C1](B1)",
    ]
    assert [line for line in written if line in expected] == expected


def test_the_formulas_hold_with_oblique_shapes():
    tilted = {"from": "O", "to": ["a", "b", "-2 * a"]}
    shapes = [
        {"kind": "cylinder", **tilted, "radius": "b"},
        {"kind": "extrusion", **tilted, "outline": [[0, 0], [0, "b"], ["a", 0]]},
        MIXED[3],
    ]
    run = Run.of(rotor(shapes, {"a": 20, "b": 9}))
    derivation = check_every_formula(run, Request(("torque", "sigma1_O_x")))
    assert derivation.formulas.implicit == []
    assert "I(G1b, S1b) = P I0 Pᵀ" in lines(derivation)


def test_a_symmetry_gives_a_zero_but_a_coincidence_does_not():
    def centre(other):
        notched = {"value": 30, "step": 1}
        balls = [BALL | {"centre": ["a", 0]}, BALL | {"centre": [other, 0]}]
        run = Run.of(rotor(balls, {"a": notched, "b": notched}))
        written = lines(derive(run, Request(("theta10",), (Topic.MASSES,))))
        return next(line for line in written if line.startswith("OG1 ="))

    assert (centre("-a"), centre("-b")) == ("OG1 = [0 ; 0 ; 0](B1)", "OG1 = [x_G1 ; 0 ; 0](B1)")
