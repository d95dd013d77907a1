"""Whatever a file holds, the only exception is our own."""

import random
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import chasles
from chasles.files.editing import with_value
from chasles.files.library import built_in_names, mechanism_text, parse_tables
from chasles.files.reader import read_mechanism
from chasles.model.formulas import Scope
from chasles.model.units import LENGTH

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


@pytest.mark.parametrize("name", built_in_names())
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


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("#" * 30_000_000, "larger than"),
        ("format = 1\n[bodies]\n" + "".join(f"{n} = {{}}\n" for n in range(500)), "200 bodies"),
        ("format = 1\nx = " + "[" * 5000, "not valid TOML"),
        ("format = 1\n[parameters]\na = '" + "1+" * 400 + "1'", "operations"),
    ],
    ids=["size", "bodies", "nesting", "formula"],
)
def test_limits_are_stated_when_passed(tmp_path, text, message):
    (tmp_path / "a.toml").write_text(text)
    with pytest.raises(chasles.ChaslesError, match=message):
        chasles.load(tmp_path / "a.toml")
