"""Problems of the course's kinds come out in the form that is asked."""

import pytest

from chasles.results.run import Run
from chasles.theory.blocks import FormulaBlock
from chasles.theory.derivation import derive
from chasles.theory.request import Request, Topic
from chasles.theory.sheet import DisprovedError
from chasles.theory.structure import summary
from support import built_in
from workings import EVERYTHING, check_every_formula, lines, run_of

DOWN = [0, "-9.81 m/s^2"]


def polar_arm():
    return Run.of(built_in("polar-arm"))


def strut():
    return Run.of(built_in("braced-beam"))


def winch():
    teeth = {"Z2": 20, "Z3a": 60, "Z3b": 15, "Z4": 75}
    inertias = dict.fromkeys(("J2", "J3", "J4"), "0.01 kg*m^2")
    frame = {"A": [0, 0], "B": [80, 0], "C": [170, 0], "D": ["170 mm + R", -300]}
    return run_of(
        {0: frame, 2: {"A": [0, 0]}, 3: {"B": [0, 0]}, 4: {"C": [0, 0]}, 5: {"G": [0, 0]}},
        [
            *(("revolute", [0, body], at, {}) for body, at in ((2, "A"), (3, "B"), (4, "C"))),
            ("prismatic", [0, 5], ["D", "G"], {"axis": "y"}),
        ],
        {"variable": "theta20"},
        masses={**{body: {"inertia": f"J{body}"} for body in (2, 3, 4)}, 5: {"mass": "M5"}},
        parameters={**teeth, **inertias, "R": "100 mm", "M5": "100 kg"},
        gravity=DOWN,
        couplings=[
            {"kind": "gear", "variables": ["theta20", "theta30"], "ratio": "-Z2 / Z3a"},
            {"kind": "gear", "variables": ["theta30", "theta40"], "ratio": "-Z3b / Z4"},
            {"kind": "rack", "variables": ["theta40", "lambda50"], "radius": "R"},
        ],
    )


def axle():
    balls = {"C": [0, 0, 0], "D": ["d", 0, 0]}
    return run_of(
        {0: balls, 1: balls | {"I": ["-e", 0, 0]}},
        [("spherical", [0, 1], at, {}) for at in balls],
        None,
        parameters={"d": "80 mm", "e": "300 mm", "Fa": "500 N", "Fr": "4000 N"},
        loads=[{"kind": "force", "body": 1, "at": "I", "value": ["Fa", "-Fr", 0]}],
    )


def arch():
    return run_of(
        {
            0: {"A": [0, 0], "C": ["2 * a", 0]},
            1: {"A": [0, 0], "B": ["a", "h"], "D": [0, "h"]},
            2: {"C": [0, 0], "B": ["-a", "h"], "E": ["-b", "h"]},
        },
        [("revolute", pair, at, {}) for pair, at in (([0, 1], "A"), ([1, 2], "B"), ([0, 2], "C"))],
        None,
        parameters={"a": "3 m", "b": "1 m", "h": "4 m", "W": "500 N", "P": "900 N"},
        loads=[
            {"kind": "force", "body": 1, "at": "D", "value": ["W", 0]},
            {"kind": "force", "body": 2, "at": "E", "value": [0, "-P"]},
        ],
        assembly={"near": {"B": ["a", "h"]}},
    )


def two_inputs(first, second, points, masses, **more):
    drives = [
        {"variable": keys["variable"], "motion": f"{size} * (1 + sin(t / 1 s))"}
        for (_, _, _, keys), size in ((first, more.pop("sizes")[0]), (second, "20 deg"))
    ]
    return run_of(points, [first, second], drives, masses=masses, duration="2 s", **more)


def cart():
    return two_inputs(
        ("prismatic", [0, 1], ["O", "A"], {"axis": "x", "variable": "x"}),
        ("revolute", [1, 2], "A", {"variable": "theta"}),
        {0: {"O": [0, 0]}, 1: {"A": [0, 0]}, 2: {"A": [0, 0], "G": [0, "-L"]}},
        {1: {"mass": "M"}, 2: {"mass": "m", "centre": "G"}},
        sizes=["100 mm"],
        parameters={"L": "400 mm", "M": "5 kg", "m": "1 kg"},
        gravity=DOWN,
    )


def turret():
    return two_inputs(
        ("revolute", [0, 1], "O", {"variable": "psi"}),
        ("revolute", [1, 2], "A", {"axis": "y", "variable": "theta"}),
        {
            0: {"O": [0, 0, 0]},
            1: {"O": [0, 0, 0], "A": [0, 0, "h"]},
            2: {"A": [0, 0, 0], "G": ["L", 0, 0]},
        },
        {2: {"mass": "m", "centre": "G", "inertia": ["A2", "B2", "B2"]}},
        sizes=["30 deg"],
        parameters={
            "h": "300 mm",
            "L": "200 mm",
            "m": "2 kg",
            "A2": "0.01 kg*m^2",
            "B2": "0.03 kg*m^2",
        },
        gravity=[0, 0, "-9.81 m/s^2"],
    )


def sprung_pendulum():
    spring = {"kind": "spring", "variable": "theta", "stiffness": "k", "damping": "c"}
    return run_of(
        {0: {"O": [0, 0]}, 1: {"O": [0, 0], "G": [0, "-L"]}},
        [("revolute", [0, 1], "O", {"variable": "theta"})],
        {"variable": "theta"},
        masses={1: {"mass": "m", "centre": "G", "inertia": "J"}},
        parameters={
            "L": "200 mm",
            "m": "1 kg",
            "J": "0.01 kg*m^2",
            "k": "2 N*m/rad",
            "c": "0.1 N*m*s/rad",
        },
        gravity=DOWN,
        loads=[spring],
    )


def screw_jack():
    return run_of(
        {
            0: {"O": [0, 0, 0], "B": [40, 0, 0]},
            1: {"O": [0, 0, 0]},
            2: {"A": [0, 0, 0], "C": [40, 0, 0]},
        },
        [
            ("revolute", [0, 1], "O", {"variable": "theta"}),
            ("helical", [1, 2], ["O", "A"], {"pitch": "p"}),
            ("prismatic", [0, 2], ["B", "C"], {"variable": "z"}),
        ],
        {"variable": "theta", "travel": [0, 3600]},
        masses={1: {"inertia": ["J", "J", "J"]}, 2: {"mass": "M", "centre": "A"}},
        parameters={"p": "5 mm", "M": "200 kg", "J": "0.002 kg*m^2"},
        gravity=[0, 0, "-9.81 m/s^2"],
    )


def engine():
    return Run.of(built_in("engine"))


ANSWERS = {
    engine: [
        "V(G, 2/0) = V(A, 2/0) + GA × Ω(2/0) = −R θ̇ y1 + d φ̇ y2",
        "Γ(G, 2/0) = −R θ̇² z1 + d φ̈ y2 + d φ̇² z2",
        "σ(A, 2/0) = ((I_rod + m_rod d²) φ̇ − m_rod R d θ̇ cos(φ − θ)) x0",
        "l (Y32 cos φ + Z32 sin φ) = δ(A, 2/0)·x0",
        "Y12 = m_rod a_G,y − Y32",
        "I_B,2 = I_rod + m_rod l1²",
    ],
    polar_arm: [
        "Γ(B, 2/0) = (λ̈ − λ θ̇²) x1 + (λ θ̈ + 2 λ̇ θ̇) y1",
        "Isolate 1 + 2",
        "C = (C1 + C2 + m1 L1² + m2 λ²) θ̈ + 2 m2 λ λ̇ θ̇ + (m1 L1 + m2 λ) g cos θ",
        "F = m2 (λ̈ − λ θ̇² + g sin θ)",
    ],
    strut: [
        "F12 = F (a + b)/(a sin α)",
        "X02 = −F12 cos α = −F (a + b)/(a tan α)",
        "Y02 = F − F12 sin α = −F b/a",
    ],
    winch: [
        "k = Z2 Z3b/(Z3a Z4)",
        "J_eq = J2 + J3 Z2²/Z3a² + k² (J4 + M5 R²)",
        "C = J_eq θ̈20 + M5 R k g",
    ],
    axle: ["Fa + X01 + X01' = 0", "Y01 = Fr (d + e)/d"],
    arch: ["Y01 = −(W h − P b)/(2 a)"],
    cart: ["C = m L (L θ̈ + ẍ cos θ + g sin θ)"],
    turret: ["C_θ = (B2 + m L²) θ̈ + (B2 − A2 + m L²) ψ̇² sin θ cos θ − m L g cos θ"],
    sprung_pendulum: ["C = (J + m L²) θ̈ + c θ̇ + k θ + m L g sin θ"],
    screw_jack: ["J_eq = J + M p²/(4 π²)"],
}


@pytest.mark.parametrize("make", ANSWERS)
def test_the_model_answers(make):
    found = lines(check_every_formula(make(), EVERYTHING))
    assert [line for line in ANSWERS[make] if line not in found] == []


def test_the_engines_four_forces_are_short_and_need_no_crank():
    derivation = check_every_formula(engine(), Request(("Y12", "Z12", "Y32", "Z32")))
    assert sum(len(b.plain) for b in derivation.blocks if isinstance(b, FormulaBlock)) < 2500
    assert derivation.formulas.implicit == ["gas"]
    assert [line for line in lines(derivation) if "Isolate" in line] == ["Isolate 3", "Isolate 2"]


def test_questions_hold_no_answer_and_answers_no_step():
    questions, answers = (
        lines(derive(strut(), Request(("X02",), only=only))) for only in ("questions", "answers")
    )
    asked = [line for line in questions if line.startswith("Question")]
    assert asked == [line for line in answers if line.startswith("Question")]
    assert asked[-1].endswith("Express X02.")
    assert not any("F12 =" in line for line in questions)
    assert "F12 = F (a + b)/(a sin α)" in answers
    assert not any(line.startswith("Equilibrium") for line in answers)


def test_a_section_alone_still_defines_what_it_uses():
    found = lines(derive(engine(), Request(("Z32",), (Topic.ACTIONS,))))
    assert "Q = √(l² − R² sin² θ)" in found
    assert "Since cos² + sin² = 1:" not in found


def test_an_angle_that_is_a_number_is_given_in_degrees():
    derivation = derive(Run.of(built_in("reducer")), Request(("Y02",)))
    assert "α = 20°" in lines(derivation)


def test_a_wrong_formula_is_never_shown(monkeypatch):
    monkeypatch.setattr(
        "chasles.theory.kinetics.Kinetics.own_momentum", lambda self, body: self.motions.spin(body)
    )
    derivation = derive(engine(), Request(("sigma2_A_x",)))
    assert {type(error) for error in derivation.rejected} == {DisprovedError}
    assert derivation.formulas.implicit == ["sigma2_A_x"]
    assert not any(line.startswith("σ(") for line in lines(derivation))


def test_a_structure_says_what_is_undetermined_and_its_equivalent_joint():
    found = summary(axle(), 0.0)
    assert (found["hyperstatism"], found["undetermined"]) == (1, ["X01", "X01'"])
    assert any("1 freedom(s): revolute (C, x0)" in line for line in lines(derive(axle())))


def test_a_loose_body_on_ten_contacts_is_counted():
    wheels = {f"P{index}": [300 * (index // 2), 400 * (-1) ** index, 0] for index in range(10)}
    joints = [("sphere-plane", [0, 1], ["O", name], {"axis": "z"}) for name in wheels]
    run = run_of({0: {"O": [0, 0, 0]}, 1: wheels}, joints, None)
    found, text = summary(run, 0.0), "\n".join(lines(derive(run)))
    assert (found["mobility"], found["hyperstatism"]) == (3, 7)
    assert "3 freedom(s): planar (z0)" in text
    assert "''" not in text
