import numpy as np
import pytest

import chasles
from chasles.files.library import mechanism_text
from chasles.files.text import replacing
from support import TURN, assert_close, four_bar

TEXT = mechanism_text("slider-crank").partition("[[presets]]")[0]
EXPECTED = chasles.solve(chasles.load("slider-crank"), TURN)["lambda30"]


@pytest.fixture
def load(tmp_path):
    def loaded(old="", new="", encoding="utf-8", newline="\n", **parameters):
        assert old in TEXT
        path = tmp_path / "mine.toml"
        path.write_text(TEXT.replace(old, new), encoding=encoding, newline=newline)
        return chasles.load(path, **parameters)

    return loaded


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_file_reads_the_same_however_it_was_saved(load, encoding, newline):
    mechanism = load('"Frame"', '"Bâti"', encoding, newline)
    assert mechanism.bodies[0].name == "Bâti"
    assert_close(chasles.solve(mechanism, TURN)["lambda30"], EXPECTED)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"revolute"', '"Liaison PIVOT"'),
        ('"prismatic"', '"glissiere"'),
        ("theta10", "θ10"),
        ('"50 mm"', '"5,0 cm"'),
        ('"50 mm"', "50"),
        ("bodies = [0, 1]", 'bodies = ["Frame", "Crank"]'),
        ('axis = "y"', "axis = [0, 2]"),
        ('variable = "lambda30"', ""),
    ],
)
def test_other_spellings_mean_the_same(load, old, new):
    assert_close(chasles.solve(load(old, new), TURN)["lambda30"], EXPECTED)


def test_a_bare_parameter_takes_the_dimension_of_its_use(load):
    assert_close(chasles.solve(load('"50 mm"', "50", L1=0.1), TURN)["lambda30"], 2 * EXPECTED)


def test_an_output_has_exact_derivatives():
    outputs = {"gap": "hypot(C_x, C_y)", "twice": "2 * gap_dot"}
    motion = chasles.solve(four_bar(100, 40, 120, 80, outputs=outputs), TURN)
    assert_close(np.gradient(motion["gap_dot"], TURN, edge_order=2), motion["gap_ddot"], 2e-3)
    assert_close(motion["twice_dot"], 2 * motion["gap_ddot"])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1", "format = 2", "newer Chasles"),
        ("format = 1", "", "'format = 1' is missing"),
        ("[drive]", "[drive", "not valid TOML.*brackets"),
        ('axis = "y"', 'axes = "y"', r"joints\[4\].axes: Unknown key 'axes'. Did you mean 'axis'"),
        ('"prismatic"', '"prismatik"', "Did you mean 'prismatic'"),
        ('at = "B"', 'at = "b"', r"joints\[2\].at: Body 1 has no point 'b'. Did you mean 'B'"),
        ("bodies = [2, 3]", "bodies = [2, 7]", "Unknown body '7'"),
        ("bodies = [2, 3]", "bodies = [2, 2]", "two different bodies"),
        ('"50 mm"', '"50 kg"', "a length, but a mass"),
        ('"50 mm"', '"L2 / 2"', "circle: L1 → L2 → L1|circle: L2 → L1 → L2"),
        ('"50 mm"', "nan", "parameters.L1: .*finite"),
        ('"lambda30_dot"', '"lambda30_dt"', "Did you mean 'lambda30_dot'"),
        ('"1 rad/s"', "1", "drive.speed: .*needs its unit"),
        ('"theta21"', '"theta10"', "used twice"),
        ("[bodies]", "[bodies]\n4 = { points = { E = [0, 0] } }", "connects body 4"),
        ("{ C = [0, 0] } }", "{ C = [0, 0], B = [1, 0] } }", "both have a point B"),
        ('axis = "y"', "axis = [0, 0]", "cannot be zero"),
    ],
)
def test_a_fault_is_named_with_its_place(load, old, new, message):
    with pytest.raises(chasles.ChaslesError, match=f"mine.toml(, line \\d+)?: .*({message})"):
        load(old, new)


def test_a_write_that_fails_half_way_leaves_the_old_file_whole(tmp_path):
    def write_half():
        with replacing(path) as scratch:
            scratch.write_text("half")
            raise OSError(28, "No space left on device")

    path = tmp_path / "kept.csv"
    path.write_text("old")
    with pytest.raises(chasles.ChaslesError, match="No space left"):
        write_half()
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    ("line", "hint"),
    [
        ("L = 50 mm", "go in quotes"),
        ("L = 12,5", "go in quotes"),
        ("A = [L, 0]", "go in quotes"),
        ("A = [5 mm, 0]", "go in quotes"),
        ('A = ["L" "M"]', "A comma"),
        ("L =", "value is missing"),
        ('name = "open', "not closed"),
        ("name = “a”", "typographic"),
        ("L =\u00a05", "no-break"),
        ("format = 1", "twice"),
        ("```toml", "must be"),
    ],
)
def test_a_slip_of_syntax_gets_its_line_and_its_remedy(tmp_path, line, hint):
    (tmp_path / "a.toml").write_text(f"format = 1\n{line}\n", "utf-8")
    with pytest.raises(chasles.ChaslesError, match=f"line 2: .*{hint}"):
        chasles.load(tmp_path / "a.toml")
