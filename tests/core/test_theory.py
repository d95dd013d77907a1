"""Every built-in's working is checked against the numerical solution."""

import re

import numpy as np
import pytest

from chasles.files.reader import read_mechanism
from chasles.results.run import Run
from chasles.theory.derivation import derive
from chasles.theory.request import Request
from chasles.theory.structure import summary
from linkages import random_planar, random_spatial, with_masses
from support import assert_close, built_in, built_ins, slow_case
from workings import EVERYTHING, check_chain, check_every_formula, lines

TEXTBOOK = {
    "slider-crank": [
        "0–1: revolute, axis (A, z); θ10",
        "AB + BC + CA = 0",
        "L1 x1 + L2 x2 − λ30 y0 = 0",
        "L1 cos θ10 + L2 cos(θ10 + θ21) = 0",
        "θ10 + θ21 + θ32 + π/2 = 0",
        "L2 ≥ L1",
        "λ30 = L1 sin θ10 ± √(L2² − L1² cos² θ10)",
        "λ30 = L1 sin θ10 + L2 sin θ20 = L1 sin θ10 − Q",
        "λ30 = L1 (sin θ10 − |sin θ10|)",
        "λ̇30 = L1 θ̇10 (cos θ10 − sin θ10/tan θ20)",
        "Check, at the dead centre θ10 = π/2:",
        "θ21 = −arccos(−L1 cos θ10/L2) − θ10",
        "{V(0/3)} = {0 ; V03 y0}C = {0 ; V03 y0}B = {0, 0 ; 0, V03 ; 0, 0}(B, B0)",
    ],
    "engine": ["φ̇ = −R θ̇ cos θ/Q"],
    "sander": [
        "β = arcsin(e cos α/L)",
        "−e α̇ sin α/(L cos β) = −e α̇ sin α/Q",
        "−sin(α + θ21) y0 + cos(α + θ21) z0 = z0",
    ],
    "four-bar": ["|coupler − rocker| ≤ d_BD ≤ coupler + rocker"],
    "reducer": [
        "θ̇30/θ̇10 = Z1 Z2b/(Z2a Z3)",
        "With these dimensions, that is 1/9 = 0.111111.",
        "F_t23 = Cr/(η r3)",
        "C = r1 F_t12 = Cr r1 r2b/(η² r2 r3)",
    ],
    "belt-drive": ["F_u12 = Cr/r2", "T12 = |F_u12| + T0"],
    "geneva": ["θ20 = −arctan(k sin ψ/(1 − k cos ψ))"],
    "vane-pump": ["λ21 = e cos θ10 ± √(R² − e² sin² θ10)"],
    "planetary": ["(θ̇30 − θ̇40)/(θ̇10 − θ̇40) = −Z1/Z3"],
    "pendulum": [
        "N01 = −μ r √(X01² + Y01²) sign(θ̇10)/√(μ² + 1)",
        "θ10 is free, so C = 0: that is its equation of motion.",
    ],
    "scotch-yoke": ["λ30 = R cos θ10"],
    "sympact": ["tan φ = (H + R sin θ)/(R cos θ)"],
    "caterpillar": ["λ̇ = L α̇ tan γ", "θ̇ = −L α̇/(R cos γ)", "ratio = L/R"],
}

IN_FULL = ("sander", "caterpillar", "differential", "two-link-arm", "maxpid", "winch")
SLOW = ("swinging-ride", "excavator", "wishbone", "double-pendulum", "delta-robot")


@pytest.mark.parametrize("name", built_ins(SLOW))
def test_every_formula_of_every_built_in_holds(name):
    run = Run.of(built_in(name))
    found = lines(check_every_formula(run))
    ugly = r"atan2|\de[−-]1\d" + ("" if run.mechanism.frictions else r"|\bsign\(")
    assert [line for line in found if re.search(ugly, line)] == []
    assert [line for line in TEXTBOOK.get(name, []) if line not in found] == []
    if name in IN_FULL:
        check_every_formula(run, EVERYTHING)


@pytest.mark.parametrize(
    ("name", "parameters"), [("slider-crank", {"r": 1}), ("sander", {}), ("cardan", {"delta": 0})]
)
def test_they_hold_on_the_other_branch_and_at_special_values(name, parameters):
    run = Run(built_in(name, **parameters), 2.0, branch_number=2)
    derivation = derive(run)
    assert derivation.rejected == []
    check_chain(run, derivation.formulas)


@pytest.mark.parametrize(
    ("name", "keys", "columns"),
    [
        ("reducer", {}, ("power_lost", "F12")),
        ("differential", {}, ("torque", "F35")),
        ("winch", {}, ("tension45", "X03")),
        ("belt-drive", {"crossed": True, "efficiency": 0.9}, ("torque", "X01", "Y01")),
    ],
)
def test_the_forces_in_meshes_and_bearings_are_in_letters(name, keys, columns):
    source = dict(built_in(name).source)
    source["couplings"] = [coupling | keys for coupling in source["couplings"]]
    derivation = check_every_formula(Run.of(read_mechanism(source)), Request(columns=columns))
    assert derivation.formulas.implicit == []


def test_once_the_sign_is_chosen_only_it_is_written():
    found = lines(derive(Run.of(built_in("slider-crank"))))
    assert not re.search("[±∓]", "".join(found[found.index("sin θ20 < 0") :]))


@pytest.mark.parametrize("seed", [0, 1, 2, slow_case(3), 4])
def test_they_hold_for_random_linkages(seed):
    source = random_spatial(seed, "spherical") if seed < 2 else random_planar(seed)
    source = with_masses(source, seed, planar=seed >= 2) if seed % 2 else source
    run = Run.of(read_mechanism(source))
    assert len(lines(check_every_formula(run))) > 20


def test_the_slider_cranks_system_is_the_courses():
    found = summary(Run.of(built_in("slider-crank")), np.pi / 4)
    assert found["unknowns"] == ["R32", "R21", "V03"]
    assert_close(found["K"], [[1, 1, 0], [-0.09354143, 0, 0], [0.03535534, 0, 1]], 1e-8)
    assert_close(found["F"], [-1, 0.03535534, -0.03535534], 1e-8)
    assert_close(found["U"], [-0.37796447, -0.62203553, -0.02199228], 1e-8)
    assert (found["branches"], found["range"]) == (2, None)


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("slider-crank", (1, 1, 0, 3)),
        ("sander", (1, 1, 0, 1)),
        ("caterpillar", (1, 1, 0, 0)),
        ("cardan", (1, 1, 0, 3)),
        ("jansen", (3, 1, 0, 9)),
        ("maxpid", (1, 1, 0, 2)),
        ("sinusmatic", (1, 2, 1, 0)),
        ("axial-piston-pump", (3, 4, 3, 0)),
    ],
)
def test_loops_mobility_and_hyperstatism(name, counts):
    found = summary(Run.of(built_in(name)), 0.3)
    assert (
        tuple(found[key] for key in ("loops", "mobility", "internal_mobility", "hyperstatism"))
        == counts
    )


@pytest.mark.parametrize(
    ("name", "kind", "keys", "law"),
    [
        ("engine", "prismatic", {}, "cone of friction"),
        ("engine", "prismatic", {"length": 40}, "each end of the guide"),
        slow_case("press", "revolute", {"radius": 10}, "friction circle"),
        ("screw-jack", "helical", {}, "angle of friction"),
        ("vane-pump", "cam", {}, "cone of friction"),
    ],
)
def test_coulombs_law_is_written_for_each_kind_of_joint(name, kind, keys, law):
    source = dict(built_in(name).source)
    rough = {"friction": 0.1} | keys
    source["joints"] = [j | rough if j["kind"] == kind else j for j in source["joints"]]
    request = Request(columns=("torque", "power_lost"))
    assert law in " ".join(lines(check_every_formula(Run.of(read_mechanism(source)), request)))
