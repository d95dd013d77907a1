"""Gears, belts, cables, Geneva drives and cams, made in the inspector."""

import tomllib

import numpy as np
import pytest
from PySide6.QtWidgets import QComboBox, QLineEdit, QPushButton

import chasles
from chasles.files.reader import read_mechanism
from chasles_app.editor.move_table import MoveTable
from gui import choose, click, press, type_in
from support import slow_case

TURNS = {"kind": "revolute"}
SLIDES = {"kind": "prismatic", "axis": "y"}


@pytest.fixture
def two_parts(open_window):
    """A driven shaft and a loose part, in Edit mode."""

    def opened(joint, place, tip=None):
        own = "D" if joint is SLIDES else "B"
        source = {
            "format": 1,
            "bodies": {
                "0": {"points": {"A": [0, 0], "B": place}},
                "1": {"points": {"A": [0, 0]}},
                "2": {"points": {own: [0, 0]} | ({"C": tip} if tip else {})},
            },
            "joints": [
                {"kind": "revolute", "bodies": [0, 1], "at": "A"},
                joint | {"bodies": [0, 2], "at": ["B", own]},
            ],
            "drive": {"variable": "theta10"},
            "assembly": {"near": {"D": place} if joint is SLIDES else {}},
        }
        window = open_window()
        assert window.document.edit(lambda _: source)
        press(window, "E")
        return window

    return opened


def add(window, title):
    menu = window.workspace.inspector.menu
    menu.aboutToShow.emit()
    next(action for action in menu.actions() if action.text() == title).trigger()
    assert not window.document.problem


def field(window, *key):
    return window.workspace.inspector.form.fields[key]


def named(window, kind, label):
    widgets = window.workspace.inspector.form.findChildren(kind)
    return next(widget for widget in widgets if widget.accessibleName() == label)


def pick(window, label, text):
    """By the arrow keys. Each step may give the inspector a new form."""
    for _ in range(10):
        box = named(window, QComboBox, label)
        row, now = box.findText(text), box.currentIndex()
        if row == now:
            return
        choose(box, now + (1 if row > now else -1))
    raise AssertionError(text)


def saved(window):
    return read_mechanism(tomllib.loads(window.document.text(with_pose=True)))


def ratio(window, name="theta20"):
    motion = chasles.solve(saved(window), 0.0, speed=1.0)
    return motion[name + "_dot"][0]


def test_gears_belts_and_a_geneva_drive_are_made_in_one_form(two_parts):
    window = two_parts(TURNS, [120, 0])
    add(window, "Gear pair")
    type_in(field(window, "teeth", 1), "60")
    assert ratio(window) == pytest.approx(-1 / 3)
    pick(window, "Contact", "internal")
    assert ratio(window) == pytest.approx(1 / 3)
    pick(window, "Kind", "Belt")
    type_in(field(window, "radii", 0), "10 mm")
    pick(window, "Strands", "crossed")
    assert ratio(window) == pytest.approx(-1 / 4)
    pick(window, "Kind", "Chain")
    assert ratio(window) == pytest.approx(1 / 2)
    pick(window, "Kind", "Geneva drive")
    type_in(field(window, "slots"), "6")
    assert ratio(window) == pytest.approx(-1)


def test_a_worm_and_bevel_wheels_are_offered_where_the_axes_allow(two_parts):
    window = two_parts(TURNS | {"axis": "x"}, [0, 60])
    add(window, "Worm and wheel")
    right = ratio(window)
    pick(window, "Thread", "left-hand")
    assert (abs(right), ratio(window)) == pytest.approx((1 / 30, -right))
    window = two_parts(TURNS | {"axis": "x"}, [40, 0, 30])
    add(window, "Gear pair")
    assert abs(ratio(window)) == pytest.approx(1 / 2)


def test_a_rack_and_a_hoist(two_parts):
    window = two_parts(SLIDES, [30, -200])
    add(window, "Rack and pinion")
    assert ratio(window, "lambda20") == pytest.approx(0.03)
    pick(window, "Sized by", "its teeth and module")
    type_in(field(window, "teeth"), "15")
    assert ratio(window, "lambda20") == pytest.approx(15 * 0.002 / 2)
    pick(window, "Sized by", "its radius")
    assert field(window, "radius").text() == "15 mm"
    pick(window, "Kind", "Cable")
    type_in(field(window, "falls"), "3")
    assert ratio(window, "lambda20") == pytest.approx(0.01)


@pytest.mark.parametrize("follower", [slow_case("knife edge"), "roller", slow_case("flat face")])
@pytest.mark.parametrize(
    ("joint", "place", "tip", "variable", "rise"),
    [
        (SLIDES, [0, 90], [0, -40], "lambda20", "6 mm"),
        (TURNS, [80, 50], [-80, 0], "theta20", "-4 deg"),
    ],
)
def test_a_cam_is_designed_from_its_moves(two_parts, follower, joint, place, tip, variable, rise):
    window = two_parts(joint, place, tip)
    add(window, "Cam and follower")
    pick(window, "Given by", "a list of moves")
    pick(window, "Follower", follower)
    form = window.workspace.inspector.form
    click(next(b for b in form.findChildren(QPushButton) if b.text() == "Add a move"))
    type_in(named(window, QLineEdit, "Start"), "0")
    cells = window.workspace.inspector.form.findChild(MoveTable).cells
    type_in(cells[0, "to"], rise)
    assert len(saved(window).source["joints"][2]["moves"]) == 4
    expected = 0.006 if joint is SLIDES else np.radians(-4)
    motion = chasles.solve(saved(window), np.radians([0, 130]))
    np.testing.assert_allclose(motion[variable], [0, expected], atol=1e-8)


def test_a_coupling_follows_a_renamed_point_and_goes_with_its_body(open_window):
    window = open_window("reducer")
    press(window, "E")
    inspector, document = window.workspace.inspector, window.document
    inspector.select(("point", "D"))
    type_in(named(window, QLineEdit, "Name"), "Q")
    assert [each["at"] for each in document.source["couplings"]] == [["Q", "E"], ["F", "H"]]
    inspector.select(("bodies", "3"))
    click(inspector.remove)
    assert [each["bodies"] for each in document.source["couplings"]] == [[1, 2]]
    assert not document.problem
    inspector.select(("joints", 1))
    click(inspector.remove)
    assert document.problem
    assert document.source["couplings"]  # it waits for its wheel to get another pivot
    inspector.select(("bodies", "2"))
    click(inspector.remove)
    assert "couplings" not in document.source


def test_pulleys_that_would_overlap_are_refused_and_the_belt_is_kept(open_window):
    document = open_window("belt-drive").document
    warnings = []
    document.notices.warned.connect(warnings.append)
    assert not document.draw(lambda edit: edit.move("B", 0.1 + 0j))
    assert "overlap" in warnings[-1]
    assert len(document.mechanism.couplings) == 1
