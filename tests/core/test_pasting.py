import pytest

from chasles.editor.grids import GridColumn
from chasles.editor.pasting import pasted_rows
from chasles.errors import ChaslesError
from chasles.model.formulas import Scope
from chasles.model.units import ANGLE, ANGULAR_SPEED, FORCE

COLUMNS = GridColumn("theta", ANGLE), GridColumn("F", FORCE)


@pytest.mark.parametrize(
    "text",
    [
        "0\t-1.5\n90\t1200\n",
        "\ufeff0;−1,5\r\n\r\n90;1\u202f200\r\n;\r\n",
        "0,-1.5\n90,1200",
        "  0   -1.5\n 90   1200",
        "\t0\t-1,5\n\t90\t1200",
        "Bench 2, March\nangle (tours);effort (kN)\n0;-0,0015\n0,25;1,2",
        "angle\teffort\ndegrés\tdaN\n0\t-0,15\n90\t120",
        "a (deg)\tF (kN)\n0\t-3/2000\n90\t1.2",
        "2024\nangle\tF\n0\t-1.5\n90\t1200",
        '"angle","F"\n"0","-1,5"\n"90","1200"',
    ],
)
def test_the_same_table_however_it_was_copied(text):
    assert pasted_rows(text, COLUMNS, Scope(), is_whole=True) == [[0, -1.5], [90, 1200]]


def test_units_and_formulas_stay_and_one_column_keeps_its_decimal_commas():
    rows = pasted_rows("0\t1,5 kN\npi / 2\tmax(1 N; 2 N)", COLUMNS, Scope(), is_whole=True)
    assert rows == [[0, "1,5 kN"], ["pi / 2", "max(1 N; 2 N)"]]
    assert pasted_rows("1,5\n2,5\n", COLUMNS[1:], Scope(), is_whole=False) == [[1.5], [2.5]]
    speeds = [GridColumn("theta_dot", ANGULAR_SPEED)]
    assert pasted_rows("w (rad/s)\n3", speeds, Scope(), is_whole=False) == [["3 rad/s"]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("hello", "No rows of numbers"),
        ("0\t1\t2\n1\t2\t3", r"3 column\(s\) were copied"),
        ("0\t1\n5\t\n9\t2", "line 2: F is empty"),
        ("0\t#DIV/0!\n9\t2", "line 1: '#DIV/0!'"),
        ("#N/A\t1\n9\t2\n10\t3", "line 1: '#N/A'"),
        ("0\t1\n9\t2 mm", "a force is needed"),
        ("a (deg)\tp (bar)\n0\t1\n9\t2", r"F \(bar\)"),
        ("0\t1,200\n9\t2", "may be 1200 or 1.200"),
        ("0\t(1.5)\n9\t2", "may be negative"),
        ("0,0\n90,100", "one number or two"),
        ("0\t1\n" * 20_000, "too long"),
    ],
    ids=range(11),
)
def test_what_cannot_be_read_is_named(text, message):
    with pytest.raises(ChaslesError, match=message):
        pasted_rows(text, COLUMNS, Scope(), is_whole=False)
