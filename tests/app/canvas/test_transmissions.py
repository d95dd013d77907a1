"""Gears, belts, cables, Geneva drives and cams, as they are drawn and dragged."""

import numpy as np
import pytest

import chasles
from chasles.drawing.placements import Placements
from chasles.drawing.strands import strand_of
from chasles.drawing.survey import Survey
from chasles.drawing.wheels import repeated_planets, side_basis
from chasles.files.display import possible_views
from chasles.files.editing import with_value
from chasles.files.reader import read_mechanism
from chasles.model.columns import columns_of
from chasles.model.display import LAYERS, View
from chasles.results.run import Run
from chasles_app.pages.column_list import column_choices
from gui import choose, drag_through, press, series, type_in
from support import built_in

NAMES = [
    "reducer",
    "planetary",
    "differential",
    "belt-drive",
    "geneva",
    "designed-cam",
    "vane-pump",
]


def strand_at(mechanism, value):
    poses = Survey(Run.of(mechanism)).at(value)
    return strand_of(mechanism.couplings[-1], poses, Placements.of(poses))


def length(strand):
    return np.linalg.norm(np.diff(strand.path, axis=0), axis=1).sum()


@pytest.mark.parametrize("name", NAMES)
def test_every_part_stays_in_view(open_window, name):
    window = open_window(name)
    viewport, document = window.workspace.canvas.first, window.document
    viewport.grab()
    diagram, camera = viewport.diagram, viewport.camera
    for value in np.linspace(*document.run.cycle(), 7):
        seen = camera.seen(Placements.of(diagram.survey.at(value)))
        pixels = np.array(diagram._project(diagram.survey, camera, seen).pixels)[:, :2]
        assert (pixels > 0).all()
        assert (pixels < (camera.width, camera.height)).all()


@pytest.mark.parametrize(
    ("name", "body", "local"),
    [
        ("belt-drive", 2, (0.09, 0, 0)),
        ("geneva", 1, (0.04, 0, 0)),
        ("designed-cam", 1, (0, 0.035, 0)),
    ],
)
def test_a_wheel_follows_the_mouse(open_window, name, body, local):
    window = open_window(name)
    start = window.document.pose.input
    drag_through(window.workspace.canvas.first, body, local, start + np.linspace(0.1, 0.8, 8))
    assert window.document.pose.input == pytest.approx(start + 0.8, abs=0.06)


@pytest.mark.parametrize("name", NAMES)
def test_every_layer_shows_in_every_view(open_window, name):
    window = open_window(name)
    document = window.document
    for plane in possible_views(document.mechanism):
        layers = frozenset(LAYERS) - {"workspace", "centres"}
        assert document.change_display(views=(View(plane),), layers=layers)
        window.workspace.canvas.first.grab()


def test_a_wheel_seen_edge_on_follows_the_mouse(open_window):
    window = open_window("reducer")
    drag_through(window.workspace.canvas.first, 3, (-0.057, 0, 0.08), np.linspace(0.3, 3, 10))
    assert abs(window.document.pose.input) == pytest.approx(3, abs=0.4)


def test_the_side_view_has_level_shafts_and_one_planet(open_window):
    planetary, differential = (Survey(Run.of(built_in(name))) for name in NAMES[1:3])
    np.testing.assert_allclose(side_basis(planetary)[:2], [[0, 0, 1], [0, 1, 0]], atol=1e-9)
    np.testing.assert_allclose(side_basis(differential), np.eye(3), atol=1e-9)
    assert repeated_planets(planetary) == {5, 6}
    held = planetary.with_planets_held(planetary.placements)
    assert np.abs(held.to_frame(2) - [0, 0.042, 0]).max() < 1e-9
    window = open_window("winch")
    press(window, "W")
    assert window.document.scene.display.views[1].plane == "side"
    choose(window.workspace.canvas.choosers[1].plane, 0)
    assert window.document.scene.display.views[1].plane == "xy"


@pytest.mark.parametrize("is_crossed", [False, True])
def test_a_belt_has_its_true_length_and_runs_with_its_pulley(is_crossed):
    source = with_value(built_in("belt-drive").source, ("couplings", 0, "crossed"), is_crossed)
    before, after = (strand_at(read_mechanism(source), angle) for angle in (0.1, 0.11))
    gap = 0.13 if is_crossed else 0.05
    exact = 2 * np.sqrt(0.28**2 - gap**2) + np.pi * 0.13 + 2 * gap * np.arcsin(gap / 0.28)
    assert length(before) == pytest.approx(exact, rel=1e-3)
    first, second = (complex(*strand.marks(0.03)[1, :2]) for strand in (before, after))
    assert np.angle(second / first) == pytest.approx(0.01, rel=0.02)


@pytest.mark.parametrize("falls", [1, 2, 3, 4])
def test_a_hoist_takes_in_the_cable_that_its_drum_winds(falls):
    hoist = read_mechanism(with_value(built_in("winch").source, ("couplings", 2, "falls"), falls))
    wound = 0.1 * np.ptp(chasles.simulate(hoist, [0.2, 0.8])["theta40"])
    assert length(strand_at(hoist, 0.2)) - length(strand_at(hoist, 0.8)) == pytest.approx(wound)


@pytest.mark.parametrize("slots", [3, 4, 7, 12])
def test_a_geneva_pin_runs_in_a_slot_and_its_disc_clears_the_wheel(slots):
    survey = Survey(Run.of(built_in("geneva", slots=slots)))
    (outlines,) = survey.genevas
    wheel = outlines.slots @ [1, 1j, 0]
    for angle in np.linspace(0, 2 * np.pi, 41):
        placements = Placements.of(survey.at(angle))
        for point in (*outlines.pin, *(0.99 * outlines.disc)):
            rays = wheel - placements.to_body(2, placements.to_frame(1, point))[0] @ [1, 1j, 0]
            assert abs(np.angle(np.roll(rays, 1) / rays).sum()) < 1  # it is outside the outline


def test_a_geneva_wheels_acceleration_is_plotted_as_a_step(open_window):
    curve = series(open_window("geneva"), "theta20_ddot")
    steepest = np.argmax(np.abs(np.diff(curve.y)) / np.abs(np.diff(curve.x)))
    assert abs(np.diff(curve.x)[steepest]) < 1e-3


def test_undercut_and_lift_off_are_noted_and_marked(open_window):
    window = open_window("designed-cam")
    notes, rows = window.workspace.plots.notes, window.workspace.sidebar.rows
    assert not notes.isVisible()
    type_in(rows["r0"].field, "5")
    assert "undercut" in notes.text()
    assert window.workspace.canvas.first.diagram.survey.undercuts
    type_in(rows["r0"].field, "35")
    window.document.change_run(speed=300.0)
    assert "Lift-off starts" in notes.text()
    assert "undercut" not in notes.text()


def test_the_new_columns_are_offered_by_their_symbols():
    cam, belt = (column_choices(built_in(name)) for name in ("designed-cam", "belt-drive"))
    assert cam["pressure_angle"].startswith("αp ")
    assert cam["curvature_radius"].startswith("ρ ")
    assert belt["tension12"].startswith("T12 ")
    assert "tension45" in column_choices(built_in("winch"))
    assert "theta12" in columns_of(built_in("reducer"))
