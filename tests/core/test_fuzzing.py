"""Whatever a file holds, the only exception is our own."""

import math
import random
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import chasles
from chasles.files.editing import typed_value, with_value
from chasles.files.library import mechanism_text, parse_tables
from chasles.files.reader import read_mechanism
from chasles.model.expression import FUNCTIONS
from chasles.model.formulas import Scope
from chasles.model.units import ANGLE, LENGTH, UNITS, si_unit
from support import built_ins

ODD = [
    0,
    -1,
    1e300,
    1e-300,
    10**30,
    float("nan"),
    True,
    "",
    "x",
    "-z",
    "A",
    "0 mm",
    "1e9 m",
    "1/0",
    "θ",
    "1 kg",
]
ODD += [
    [],
    [0],
    [0, 0],
    [1, 2, 3],
    ["A", "B"],
    [[0, 1], [1, 2]],
    {},
    {"a": 1},
    [{}],
    None,
    "theta10",
    "spherical",
]


def places(value, place=()):
    items = (
        value.items()
        if isinstance(value, dict)
        else enumerate(value[:3])
        if isinstance(value, list)
        else ()
    )
    for key, inner in items:
        yield (*place, key)
        yield from places(inner, (*place, key))


def outcome(source):
    try:
        motion = chasles.solve(read_mechanism(source))
        return len([motion[name] for name in list(motion)[::5]])
    except chasles.ChaslesError as error:
        return len(str(error))


@pytest.mark.parametrize(
    "name", built_ins(slow=["double-pendulum", "delta-robot", "swinging-ride"])
)
def test_odd_values_anywhere(name):
    source, rng = parse_tables(mechanism_text(name)), random.Random(name)
    everywhere = list(places(source))
    for _ in range(settings().max_examples):
        place, value = rng.choice(everywhere), rng.choice(ODD)
        print(place, value)
        assert outcome(with_value(source, place, value))


def test_damaged_bytes(tmp_path):
    rng, data, loaded = random.Random(0), mechanism_text("engine").encode(), 0
    for _ in range(4 * settings().max_examples):
        at = rng.randrange(len(data))
        (tmp_path / "a.toml").write_bytes(
            data[:at] + rng.randbytes(rng.randrange(3)) + data[at + rng.randrange(4) :]
        )
        with suppress(chasles.ChaslesError):
            loaded += bool(chasles.load(tmp_path / "a.toml"))
    assert loaded > 0


WORDS = st.sampled_from(
    [
        *"+-*/^(),;. °%'_",
        "1",
        "0",
        "1e308",
        "2,5",
        "mm",
        "kg",
        "pi",
        "sin(",
        "atan2(",
        "é",
        "²",
        "²²",
    ]
)


@settings(max_examples=300)
@given(st.lists(WORDS, max_size=12).map("".join) | st.text(max_size=20))
def test_any_formula_gives_a_finite_number_or_our_error(text):
    with suppress(chasles.ChaslesError):
        assert abs(Scope().quantity(text, LENGTH)) < float("inf")


NUMBERS = ["0", "1", "2,5", "-3", "100", "1e308", "1e-308", "1e999", "1 000", "pi", "٣", "L"]


def random_formula(rng, depth):
    """Mostly well formed, so that it gets past the parser to dimensions and values."""
    if depth == 0 or rng.random() < 0.2:
        powers = ["", "", "^9", "^-9", "2", "-1", "²", "^0"]
        units = [
            rng.choice(list(UNITS)) + rng.choice(powers) for _ in range(rng.choice([0, 1, 40]))
        ]
        return rng.choice(NUMBERS) + " " + rng.choice("*/. ").join(units)
    left, right = (random_formula(rng, depth - 1) for _ in range(2))
    name = rng.choice(list(FUNCTIONS))
    arguments = "; ".join([left, right][: FUNCTIONS[name].nin])
    return rng.choice([f"({left}) {rng.choice('+-*/^')} ({right})", f"{name}({arguments})"])


def test_any_formula_of_units_gives_a_finite_number_or_our_error():
    rng, scope = random.Random(0), Scope()
    scope.define("L", scope.formula("2 mm"), 0.002)
    for _ in range(60 * settings().max_examples):
        text = random_formula(rng, rng.randrange(4))
        print(text)
        with suppress(chasles.ChaslesError):
            formula = scope.formula(text)
            assert math.isfinite(scope.value(formula))
            si_unit(formula.dimension)
            assert math.isfinite(scope.quantity(text, rng.choice([LENGTH, ANGLE])))


def test_any_run_of_characters_in_a_file_or_a_field(tmp_path):
    rng, text = random.Random(0), mechanism_text("slider-crank")
    runs = [*"[]{}.,=#'\"\\\n\r\t 0_-é", "a.", "[[", '"""', "0x", "{a=", "\r\n", "\\u"]
    for _ in range(4 * settings().max_examples):
        at, run = rng.randrange(len(text)), rng.choice(runs) * rng.choice([1, 3, 30, 2000])
        print(at, repr(run[:9]), len(run))
        (tmp_path / "a.toml").write_bytes((text[:at] + run + text[at:]).encode())
        with suppress(chasles.ChaslesError):
            chasles.load(tmp_path / "a.toml")
        with suppress(chasles.ChaslesError):
            typed_value(f"[{run}]")


def test_the_longest_chains_of_formulas_have_their_values():
    source = parse_tables(mechanism_text("slider-crank").partition("[[presets]]")[0])
    source["parameters"] |= {"p0": 1} | {f"p{n + 1}": f"p{n} + 1" for n in range(480)}
    source["parameters"] |= {"q": 2, "last": {"value": "q * p480", "adjusts": "q"}}
    source["outputs"] |= {"o0": "B_x"} | {f"o{n + 1}": f"o{n} + B_x" for n in range(180)}
    source["outputs"] |= {"long": "/".join(["theta10"] * 121)}
    mechanism = chasles.load(read_mechanism(source), last=1443)
    assert mechanism.parameters["q"].value == pytest.approx(3)
    motion = chasles.solve(mechanism, [1.0])
    assert motion["o180_ddot"] == pytest.approx(181 * motion["B_ax"])
    assert motion["long_ddot"] == pytest.approx(119 * 120)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("#" * 30_000_000, "larger than"),
        ("format = 1\n[bodies]\n" + "".join(f"{n} = {{}}\n" for n in range(500)), "200 bodies"),
        ("format = 1\nx = " + "[" * 5000, "line 2: .*20 deep"),
        ("format = 1\n" + "a." * 30_000 + "a = 1", "line 2: .*20 deep"),
        ("[" + "'a' . " * 30_000 + "a]", "20 deep"),
        ("format = 0x" + "f" * 9000, "1000 characters"),
        ("format = 1\n[parameters]\na = '" + "1+" * 400 + "1'", "operations"),
    ],
    ids=["size", "bodies", "nesting", "dotted key", "header", "number", "formula"],
)
def test_limits_are_stated_when_passed(tmp_path, text, message):
    (tmp_path / "a.toml").write_text(text)
    with pytest.raises(chasles.ChaslesError, match=message):
        chasles.load(tmp_path / "a.toml")
