import math

import numpy as np
import pytest

from chasles.errors import ChaslesError
from chasles.model import units
from chasles.model.expression import FUNCTIONS, ONE, derivative, evaluate
from chasles.model.formulas import Scope
from chasles.model.parser import parse


def scope(**written):
    result = Scope()
    for name, text in written.items():
        formula = result.formula(text)
        result.define(name, formula, result.value(formula))
    return result


@pytest.mark.parametrize(
    ("text", "dimension", "expected"),
    [
        (50, units.LENGTH, 0.05),
        (90, units.ANGLE, math.pi / 2),
        (2, units.MASS, 2),
        ("2 in", units.LENGTH, 0.0508),
        ("12,5 mm", units.LENGTH, 0.0125),
        ("1 µm", units.LENGTH, 1e-6),
        ("−1,5e2", units.LENGTH, -0.15),
        ("45°", units.ANGLE, math.pi / 4),
        ("pi / 2", units.ANGLE, math.pi / 2),
        ("2 * pi * 10", units.LENGTH, 0.02 * math.pi),
        ("20 rpm", units.ANGULAR_SPEED, math.radians(120)),
        ("20 000 tr/min", units.ANGULAR_SPEED, 20000 * math.pi / 30),
        ("120 °/s", units.ANGULAR_SPEED, math.radians(120)),
        ("3 rad.s-1", units.ANGULAR_SPEED, 3),
        ("9.81 m/s²", units.ACCELERATION, 9.81),
        ("0.0015 kg*m^2", units.INERTIA, 0.0015),
        ("2 N m", units.TORQUE, 2),
        ("L * cos(β)", units.LENGTH, 0.03),
        ("L + 5", units.LENGTH, 0.065),
        ("L * cos(60)", units.LENGTH, 0.03),
        ("L * beta", units.LENGTH, 0.02 * math.pi),
        ("2 m/s^2 * m", units.FORCE, 6),
        ("sqrt(L^2 + (80 mm)**2)", units.LENGTH, 0.1),
        ("atan2(1,1)", units.ANGLE, math.pi / 4),
        ("max(1,5; 1)", units.PURE, 1.5),
        ("-2^2", units.PURE, -4),
    ],
)
def test_quantities_and_formulas(text, dimension, expected):
    names = scope(L="60 mm", beta="60 deg", m="3 kg")
    assert names.quantity(text, dimension) == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "dimension", "message"),
    [
        ("3 kg", units.LENGTH, "a mass, but a length"),
        ("45 deg", units.PURE, "an angle, but a pure number"),
        ("L + 1 s", units.LENGTH, "Cannot combine"),
        ("sin(L)", units.PURE, "a length, but an angle"),
        ("20", units.ANGULAR_SPEED, "needs its unit"),
        ("3,000 rpm", units.ANGULAR_SPEED, "ambiguous"),
        ("5 mmm", units.LENGTH, "Did you mean 'mm'"),
        ("l", units.LENGTH, "Did you mean 'L'"),
        ("1 / 0", units.PURE, "no finite value"),
        ("sqrt(-1)", units.PURE, "no finite value"),
        ("9^9^9", units.PURE, "exponent"),
        ("(" * 99 + "1" + ")" * 99, units.PURE, "nest"),
        ("__import__('os')", units.PURE, "Unknown function"),
        ("2 *", units.PURE, "ends too early"),
        (math.nan, units.PURE, "finite"),
        (True, units.PURE, "number or a formula"),
    ],
)
def test_bad_formulas_name_their_fault(text, dimension, message):
    with pytest.raises(ChaslesError, match=message):
        scope(L="60 mm").quantity(text, dimension)


@pytest.mark.parametrize(
    "text",
    [f"{name}({', '.join(['x * x', '0.9 - x'][: f.nin])})" for name, f in FUNCTIONS.items()]
    + ["x^3 / (1 + x)", "2^x", "(-x)^2"],
)
def test_derivatives_match_finite_differences(text):
    tree, x = parse(text), np.array([0.3, 0.7])
    estimate = (evaluate(tree, lambda _: x + 1e-6) - evaluate(tree, lambda _: x - 1e-6)) / 2e-6
    exact = evaluate(derivative(tree, lambda _: ONE), lambda _: x)
    np.testing.assert_allclose(exact, estimate, atol=1e-8)


def test_a_parameter_named_like_a_unit_is_not_taken_for_it_unnoticed():
    names = scope(g="10 m/s^2", m="3 kg")
    assert names.value(names.formula("2 kg * g")) == 20
    assert names.value(names.formula("2 kg*m^2")) == 2
    with pytest.raises(ChaslesError, match="both a unit and a parameter"):
        names.formula("2 kg*g")
