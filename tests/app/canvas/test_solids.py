"""Bodies as solids: their forms, what hides what, the mouse, and the exports."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtSvg import QSvgRenderer

import chasles
from chasles.drawing.placements import Placements
from chasles.editor.saving import source_of
from chasles.files.library import mechanism_text, parse_tables
from chasles.files.reader import read_mechanism
from chasles.model.display import View
from chasles.results.curves import Curves
from chasles_app.export.files import figure_bytes
from chasles_app.render.figure import motion_figure
from chasles_app.render.scene import Scene
from chasles_app.render.solid.view import SolidView
from chasles_app.render.styles import diagram_for
from chasles_app.widgets.theme import LIGHT
from gui import drag, pixel, pixels_of, press
from linkages import FREEDOMS, random_planar, random_spatial
from pictures import painted
from ray_casting import painted_pieces, wrongly_hidden
from support import built_in, pin, tables

COURSE = ("slider-crank", "engine", "sander", "caterpillar")


def solids(mechanism, plane=None, style="solid"):
    scene = Scene.of(built_in(mechanism) if isinstance(mechanism, str) else mechanism)
    scene = replace(scene, display=replace(scene.display, style=style, layers=frozenset()))
    start, view = scene.mechanism.input.start, View(plane) if plane else scene.display.views[0]
    curves = Curves.of(scene.run, scene.display, start)
    return diagram_for(scene, curves, LIGHT, start, view, has_scales=False)


def view_of(diagram, value, orbit=(-1.0, 0.42)):
    camera = diagram.camera(360, 360, orbit)
    seen = camera.seen(Placements.of(diagram.curves.poses_at(value)))
    return SolidView(diagram.model, camera, seen), seen


def wrong_share(diagram, seed, count=2):
    random, shares = np.random.default_rng(seed), []
    for _ in range(count):
        orbit = random.uniform(-np.pi, np.pi), random.uniform(-0.2, 1.2)
        wrong, total = wrongly_hidden(*view_of(diagram, random.uniform(0, 6), orbit), step=4)
        shares.append(len(wrong) / total)
    return max(shares)


@pytest.mark.parametrize("name", [*COURSE, "four-bar", "cardan", "belt-drive"])
def test_hiding_agrees_with_ray_casting(name):
    assert wrong_share(solids(name, "perspective"), 1) < 0.02


def spinning(*shapes, still=()):
    source = tables([{"A": [0, 0]}, {"A": [0, 0], "B": [40, 0]}], [pin(0, 1, "A")])
    frame, rotor = source["bodies"].values()
    frame["shapes"], rotor["shapes"] = list(still), list(shapes)
    return read_mechanism(source)


SHAFT = {"kind": "cylinder", "from": [0, 0, -50], "to": [0, 0, 50], "radius": 5}
SLEEVE = {"kind": "tube", "from": [0, 0, -9], "to": [0, 0, 9], "radius": 20, "inner_radius": 14}
WALL = {"kind": "box", "centre": [0, 0, 0], "size": [70, 50, 8]}
BALL = {"kind": "sphere", "centre": [0, 0, 10], "radius": 18}
FORK = {"kind": "extrusion", "from": [0, 0, -6], "to": [0, 0, 6]}
FORK["outline"] = [[-20, -20], [30, -20], [30, -9], [-9, -9], [-9, 9], [30, 9], [30, 20], [-20, 20]]


@pytest.mark.parametrize("still", [SLEEVE, WALL, BALL, FORK], ids=lambda shape: shape["kind"])
def test_a_shaft_is_in_front_on_one_side_of_what_it_goes_through_and_behind_on_the_other(still):
    assert wrong_share(solids(spinning(SHAFT, still=[still]), "perspective"), 2, 5) < 0.02


@pytest.mark.parametrize(
    "make",
    [lambda seed=seed: random_planar(seed) for seed in range(6)]
    + [lambda kind=kind: random_spatial(1, kind) for kind in FREEDOMS],
)
def test_every_body_of_any_linkage_gets_a_solid_that_stays_in_the_picture(make):
    source = make()
    diagram = solids(read_mechanism(source) if isinstance(source, dict) else source)
    mechanism, camera = diagram.scene.mechanism, diagram.camera(300, 300)
    assert {piece.body for piece in diagram.model.pieces} == set(mechanism.bodies)
    green = painted(300, 300, lambda p: diagram.paint(p, camera, mechanism.input.start))
    assert (green < 250).sum() > 200
    assert min(edge.min() for edge in (green[0], green[-1], green[:, 0], green[:, -1])) == 255


def test_the_links_of_a_planar_linkage_are_stacked_clear_of_each_other():
    model = solids("four-bar").model
    low, high = (side[:, 2] for side in model.bounds.box)
    is_link = np.array([not piece.colour for piece in model.pieces])
    bodies = np.array([piece.body for piece in model.pieces])
    crank, coupler, rocker = ((bodies == body) & is_link for body in (1, 2, 3))
    assert high[crank].max() < low[coupler].min()
    assert high[coupler].max() < low[rocker].min()


def test_shapes_take_the_place_of_a_bodys_own_form():
    pieces = solids(spinning(WALL)).model.pieces
    assert [piece.length for piece in pieces if piece.body == 1 and not piece.colour] == [0.07]
    assert len([piece for piece in pieces if piece.body == 0]) > 1


@pytest.mark.parametrize("name", ["engine", "sander", "caterpillar"])
def test_dressing_changes_no_column(name):
    source = parse_tables(mechanism_text(name))
    assert all(body.pop("shapes") for body in source["bodies"].values())
    bare, dressed = (chasles.simulate(m) for m in (read_mechanism(source), built_in(name)))
    assert list(bare) == list(dressed)
    for column in list(bare)[::7]:
        np.testing.assert_array_equal(bare[column], dressed[column])


@pytest.mark.parametrize(("name", "change"), [("sander", {"e": -0.008}), ("engine", {"R": -0.04})])
def test_a_shape_that_is_only_drawn_refuses_no_parameter(name, change):
    mechanism = built_in(name, **change)
    counts = [
        sum(len(body.shapes) for body in m.bodies.values()) for m in (mechanism, built_in(name))
    ]
    assert 0 < counts[0] < counts[1]
    assert solids(mechanism).model.pieces
    scene = Scene.of(mechanism)
    saved = read_mechanism(source_of(scene.run, scene.display, scene.speed_unit))
    assert sum(len(body.shapes) for body in saved.bodies.values()) == counts[0]


def test_shapes_follow_the_parameters():
    disc = built_in("sander", e="11 mm").bodies[1].shapes[0].form
    assert disc.radius == pytest.approx(0.015)


@pytest.mark.parametrize("value", [0.3, 2.0, 5.0])
def test_playback_over_a_kept_frame_looks_like_a_fresh_picture(value):
    playing, fresh = solids("caterpillar"), solids("caterpillar")
    camera = playing.camera(420, 320)
    for each in (0.0, 1.0, value):
        kept = painted(420, 320, lambda painter, each=each: playing.paint(painter, camera, each))
    direct = painted(420, 320, lambda painter: fresh.paint(painter, camera, value))
    assert (np.abs(kept.astype(int) - direct) > 60).mean() < 0.001


def test_a_solid_can_be_dragged_where_the_diagram_has_no_line(open_window):
    window = open_window("engine")
    viewport, pose = window.workspace.canvas.first, window.document.pose
    start, on_the_counterweight = pose.input, (0, 0.015, -0.04)
    values = None, start + 0.2, start + 0.4
    drag(viewport, [pixel(viewport, 1, on_the_counterweight, value) for value in values])
    assert pose.input == pytest.approx(start + 0.4, abs=0.03)


def test_dragging_the_background_walks_round_the_solids(open_window):
    window = open_window("sander")
    viewport = window.workspace.canvas.first
    before, start = pixels_of(viewport), window.document.pose.input
    drag(viewport, [QPoint(8, 200), QPoint(60, 210), QPoint(130, 220)])
    assert (pixels_of(viewport) != before).any(axis=2).mean() > 0.1
    assert window.document.pose.input == start


def test_defaults_go_back_to_the_first_point_of_view(open_window):
    window = open_window("sander")
    viewport = window.workspace.canvas.first
    basis = viewport.camera.basis
    drag(viewport, [QPoint(8, 200), QPoint(60, 260)])
    assert viewport.camera.basis != pytest.approx(basis)
    press(window, "R", Qt.KeyboardModifier.ControlModifier)
    assert viewport.camera.basis == pytest.approx(basis)


@pytest.mark.parametrize(("name", "layer"), [("two-link-arm", "workspace"), ("four-bar", "ghost")])
def test_what_lies_behind_does_not_cover_the_solids(name, layer):
    bare = solids(name)
    start, scene = bare.scene.mechanism.input.start, bare.scene.with_layer(layer, True)
    full = diagram_for(scene, bare.curves, LIGHT, start, bare.view, has_scales=False)
    camera = full.camera(300, 300)
    alone, both = (
        painted(300, 300, lambda p, d=d: d.paint(p, camera, start)) for d in (bare, full)
    )
    assert (alone != both).any()
    assert (np.abs(alone.astype(int) - both)[alone < 150] > 30).mean() < 0.02


@pytest.mark.parametrize("name", ["scissor-lift", "excavator"])
def test_a_pin_through_a_rod_does_not_upset_the_stack(name):
    assert wrong_share(solids(name), 0, 1) < 0.002


def test_a_planar_mechanism_stands_upright_in_perspective():
    camera = solids("four-bar", "perspective").camera(300, 300)
    assert camera.basis[:2] @ (0, 1, 0) == pytest.approx([0, np.cos(0.42)])


@pytest.mark.parametrize("name", ["sander", "caterpillar"])
def test_an_svg_is_made_of_vectors_and_looks_like_the_screen(name):
    diagram = solids(name)
    figure = motion_figure(diagram.scene, diagram.curves, 1.0, "diagram")
    figure = replace(figure, title="", diagrams=(diagram,))
    svg, (width, height) = figure_bytes(figure, "svg"), figure.natural_size
    assert b"<image" not in svg
    assert b"Gradient" in svg
    read_back = painted(width, height, QSvgRenderer(svg).render).astype(int)
    direct = painted(width, height, lambda painter: figure.paint(painter, width, height))
    assert (direct < 200).mean() > 0.05
    assert (np.abs(read_back - direct) > 40).mean() < 0.002


def test_a_piece_that_is_zoomed_out_of_sight_is_not_painted():
    diagram = solids("engine")
    view, seen = view_of(diagram, 1.0)
    close = SolidView(diagram.model, view.camera.zoomed(8, 180, 330), seen)
    assert 0 < len(close.shown) < len(view.shown) / 2
    assert (painted_pieces(close) >= 0).any()
