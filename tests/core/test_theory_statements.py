"""What the working says in words and numbers is true, and what it names is defined."""

import re
from dataclasses import replace

import numpy as np
import pytest

from chasles.results.run import Run
from chasles.theory.blocks import Heading, Live, Matrices
from chasles.theory.derivation import derive
from chasles.theory.live import at_pose
from chasles.theory.request import Request
from chasles.theory.structure import summary
from support import built_in
from workings import check_every_formula, lines, run_of


def headings(derivation):
    return [str(block.text) for block in derivation.blocks if isinstance(block, Heading)]


def arm(kind, axis, second_drive):
    return run_of(
        {0: {"A": [0, 0]}, 1: {"A": [0, 0], "B": [100, 0]}, 2: {"C": [0, 0], "D": [50, 20]}},
        [
            ("revolute", [0, 1], "A", {}),
            (kind, [1, 2], ["B", "C"], {"axis": axis, "variable": "q"}),
        ],
        [{"variable": "theta10"}, {"variable": "q", **second_drive}],
    )


def slider_crank_in_space():
    """Its slide is a root that holds two moving angles."""
    return run_of(
        {
            0: {"A": [0, 0, 0], "O": [1200, 200, 0]},
            1: {"A": [0, 0, 0], "B": [0, 500, 100]},
            2: {"C": [0, 0, 0]},
            3: {"B": [0, 0, 0], "C": [1000, -300, -100]},
            4: {"C": [0, 0, 0]},
        },
        [
            ("revolute", [0, 1], "A", {"axis": "x"}),
            ("spherical", [1, 3], "B", {}),
            ("revolute", [4, 3], "C", {}),
            ("revolute", [2, 4], "C", {"axis": "y"}),
            ("prismatic", [0, 2], ["O", "C"], {"axis": "x"}),
        ],
        {"variable": "theta10"},
        theory={"output": "lambda20"},
    )


def wheel():
    keys = {"shape": "line", "profile": "0", "range": [-200, 200], "radius": 15}
    return run_of(
        {0: {"O": [0, 0]}, 1: {"A": [0, 0]}},
        [("wheel", [0, 1], ["O", "A"], keys)],
        {"variable": "theta10"},
    )


def pin_on_a_plane():
    return run_of(
        {0: {"A": [0, 0], "C": [0, 120]}, 1: {"C": [0, 0], "B": [40, 0]}, 2: {"A": [0, 0]}},
        [
            ("revolute", [0, 1], "C", {}),
            ("sphere-plane", [2, 1], ["A", "B"], {"axis": "y"}),
            ("revolute", [0, 2], "A", {}),
        ],
        {"variable": "theta10"},
    )


def five_bar():
    return run_of(
        {
            0: {"A": [0, 0], "E": [90, 0]},
            1: {"A": [0, 0], "B": [25, 0]},
            2: {"B": [0, 0], "C": [110, 0]},
            3: {"D": [0, 0], "C": [110, 0]},
            4: {"E": [0, 0], "D": [20, 0]},
        },
        [
            ("revolute", [0, 1], "A", {}),
            ("revolute", [1, 2], "B", {}),
            ("revolute", [2, 3], "C", {}),
            ("revolute", [4, 3], "D", {}),
            ("revolute", [0, 4], "E", {}),
        ],
        [{"variable": "theta10"}, {"variable": "theta40", "speed": "2 rad/s"}],
    )


@pytest.mark.parametrize(
    ("kind", "axis", "second_drive"),
    [
        ("prismatic", "x", {"start": 300, "speed": "0.1 m/s"}),
        ("revolute", "z", {"start": 30}),
        ("revolute", "y", {"speed": "1 rad/s"}),
        ("revolute", "z", {"law": "2 * theta10"}),
    ],
)
def test_an_open_chain_has_no_input_output_law(kind, axis, second_drive):
    derivation = check_every_formula(arm(kind, axis, second_drive))
    text = "\n".join(lines(derivation))
    assert "Input-output law" not in headings(derivation)
    assert "Driven: θ10, q. There is no input-output law" in text
    assert not re.search("Output:|closure gives|Round each loop", text)


def test_a_second_drive_is_an_input_of_the_law_and_not_its_output():
    run = five_bar()
    found = lines(check_every_formula(run))
    assert any(line.startswith("Inputs: θ10, θ40. Output: θ34.") for line in found)
    assert not any(line.startswith("For θ40") for line in found)
    assert summary(run, 0.0)["output"] == "theta34"


def test_gears_with_no_loop_still_have_their_law():
    derivation = derive(Run.of(built_in("rack-and-pinion")))
    assert "Input-output law" in headings(derivation)


def test_each_turn_is_about_the_axis_that_the_earlier_ones_have_carried():
    ride = lines(derive(Run.of(built_in("caterpillar"))))
    assert "From basis 0 to basis 4, in turn: θ40a about z0, θ40b about x1." in ride
    ball = "θ12z about z2, θ12y about y2 as the turn before has left it, θ12x about x1."
    assert f"From basis 2 to basis 1, in turn: {ball}" in lines(derive(pin_on_a_plane()))
    universal = run_of(
        {0: {"A": [0, 0]}, 1: {"A": [0, 0], "B": [0, 0, 50]}},
        [("universal", [0, 1], "A", {"axis": "z", "second_axis": "x", "turn": 90})],
        [{"variable": "theta10a"}, {"variable": "theta10b", "speed": "2 rad/s"}],
    )
    steps = "θ10a about z0, θ10b about −y1, 90° about z1."
    assert f"From basis 0 to basis 1, in turn: {steps}" in lines(derive(universal))


def test_an_angle_that_is_held_is_not_said_to_follow_from_the_closure():
    found = lines(derive(Run.of(built_in("sinusmatic"))))
    assert found[found.index("θ23 = 0") - 1].startswith("Nothing sets these angles")


def test_a_root_of_two_moving_angles_is_derived_with_one_sign():
    found = lines(check_every_formula(slider_crank_in_space()))
    acceleration = next(line for line in found if line.startswith("λ̈20"))
    assert not re.search("±|sign", acceleration)


def test_an_oblique_slide_is_defined_and_leaves_no_rounding():
    run = run_of(
        {
            0: {"A": [0, 0], "O": [9e-14, 10]},
            1: {"A": [0, 0], "B": [20, 0]},
            2: {"B": [0, 0], "C": [100, 0]},
            3: {"C": [0, 0]},
        },
        [
            ("revolute", [0, 1], "A", {}),
            ("revolute", [1, 2], "B", {}),
            ("revolute", [2, 3], "C", {}),
            ("prismatic", [0, 3], ["O", "C"], {"axis": [3, 4, 1e-17]}),
        ],
        {"variable": "theta10"},
    )
    found = lines(check_every_formula(run))
    assert any(re.fullmatch(r"u1 = cos α x0 \+ sin α y0", line) for line in found)
    assert [line for line in found if re.search(r"\de[−-]\d\d", line)] == []


def test_a_bodys_angle_does_not_take_the_name_of_another_variable():
    run = run_of(
        {0: {"A": [0, 0]}, 1: {"A": [0, 0], "B": [100, 0]}, 2: {"B": [0, 0], "C": [50, 0]}},
        [("revolute", [0, 1], "A", {}), ("revolute", [1, 2], "B", {"variable": "theta20"})],
        [{"variable": "theta10"}, {"variable": "theta20", "speed": "2 rad/s"}],
    )
    assert "θ2x0 = θ10 + θ20" in lines(check_every_formula(run, Request(("theta2x0",))))


def test_the_formulas_do_not_depend_on_the_speed():
    run = Run.of(built_in("slider-crank", r=1))
    backward = replace(run, speed=-3.0)
    assert lines(derive(backward)) == lines(derive(run))


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("slider-crank", {"r": 1}),
        ("engine", {}),
        ("sander", {}),
        ("caterpillar", {}),
        ("cam-follower", {}),
        ("sinusmatic", {}),
        ("axial-piston-pump", {}),
    ],
)
def test_no_number_is_rounding_noise_at_the_quarter_turns(name, parameters):
    run = Run.of(built_in(name, **parameters))
    mechanism, lives = run.mechanism, [Live("system"), Live("velocities")]
    lives += [Live("contact", i) for i in mechanism.contacts]
    for value in np.radians([0, 90, 180]):
        for block in (at_pose(live, run, value) for live in lives):
            if isinstance(block, Matrices):
                numbers = [number for _, values in block.named for number in values.ravel()]
            else:
                numbers = [cell for row in block.rows for cell in row if isinstance(cell, float)]
            assert [number for number in numbers if 0 < abs(number) < 1e-10] == []


def test_the_positions_have_no_slope_at_a_kink():
    run = replace(Run.of(built_in("slider-crank", r=1)), crossing="same-side")
    slopes = {row[0]: row[1] for row in at_pose(Live("velocities"), run, np.pi).rows}
    assert np.isnan(slopes["V03"])


@pytest.mark.parametrize(
    ("make", "in_space", "in_plane"),
    [
        (wheel, (4, 0), (1, 0)),
        (pin_on_a_plane, (1, 0), (1, 0)),
        (five_bar, (2, 3), (2, 0)),
        (lambda: Run.of(built_in("engine")), (1, 3), (1, 0)),
        (lambda: Run.of(built_in("sander")), (1, 1), (None, None)),
    ],
)
def test_mobility_and_hyperstatism_in_space_and_in_the_plane(make, in_space, in_plane):
    found = summary(make(), 0.3)
    assert (found["mobility"], found["hyperstatism"]) == in_space
    assert (found["mobility_in_plane"], found["hyperstatism_in_plane"]) == in_plane


def test_the_working_says_which_mobility_is_which():
    found = lines(derive(wheel()))
    assert "Mobility in the plane: m = 3 − 2 = 1 (1 useful, 0 internal)." in found
    unused = "(1 useful, 0 internal, 3 that this motion does not use)"
    assert f"Mobility in space: m = 6 − 2 = 4 {unused}." in found


def test_a_slope_is_defined_before_it_is_used():
    first = next(line for line in lines(derive(wheel())) if "γ" in line)
    assert first == "The profile is flat: its slope γ is zero."
