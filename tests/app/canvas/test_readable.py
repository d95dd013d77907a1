"""Labels that touch nothing, and drawings that fill their view: measured on the painted pixels."""

from dataclasses import replace
from functools import cache
from itertools import groupby
from pathlib import Path

import numpy as np
import pytest

from chasles.drawing.survey import Survey
from chasles.files.library import built_in_names, mechanism_text
from chasles.model.display import LAYERS
from chasles.results.curves import Curves
from chasles.results.growing import beginning
from chasles_app.export.files import figure_bytes
from chasles_app.render.diagram.free_body import FreeBodyDiagram
from chasles_app.render.diagram.obstacles import Obstacles
from chasles_app.render.figure import motion_figure
from chasles_app.render.highlight import Highlight
from chasles_app.render.scene import Scene
from chasles_app.render.sprites import Raster
from chasles_app.render.styles import diagram_for
from chasles_app.widgets.theme import LIGHT
from gui import type_in, wheel
from pictures import Picture, painted, rectangle
from support import built_in

CROWDED = {f"crowded {p.stem}": str(p) for p in sorted(Path(__file__).parent.glob("crowded/*"))}
# The canvas of a 1280×720 window and of a 1920×1080 one, and the height of a view's choosers.
CANVASES = (400, 620), (760, 980)
CHOOSERS = 30


@cache
def opened(name, *layers):
    """Without its traces, which are a background that labels may cross."""
    scene = Scene.of(built_in(CROWDED.get(name, name)))
    if scene.mechanism.is_free:  # its first second will do
        scene = replace(scene, run=replace(beginning(scene.run), horizon=1.0))
    shown = scene.display.layers - {"traces"} | set(layers)
    scene = replace(scene, display=replace(scene.display, layers=shown, style="diagram"))
    start = scene.run.reach.nearest(scene.mechanism.input.start)
    return scene, Curves.of(scene.run, scene.display, start), start


def diagrams(name, *layers):
    scene, curves, start = opened(name, *layers)
    return [diagram_for(scene, curves, LIGHT, start, view) for view in scene.display.views]


def pictures_of(diagram, camera, count):
    run = diagram.scene.run
    first, last = run.cycle(diagram.scene.mechanism.input.start)
    values = np.linspace(first, last, count, endpoint=not run.reach.endless)
    return [Picture.of(diagram, camera, value) for value in values]


def spanned_share(pictures, top):
    """Along the side that it fills best, leaving out the scales in the corner."""
    ink = np.minimum.reduce([picture.green for picture in pictures])[top:] < 250
    ink[-45:, :170] = False
    box = rectangle(ink)
    return max(box.width() / ink.shape[1], box.height() / ink.shape[0])


@pytest.mark.parametrize("name", [*built_in_names(), *CROWDED])
def test_a_diagram_fills_its_view_and_no_label_touches_anything(name):
    views = diagrams(name)
    top = CHOOSERS if len(views) > 1 else 0
    for width, height in CANVASES:
        for diagram in views:
            camera = diagram.camera(width, height // len(views), top=top)
            pictures = pictures_of(diagram, camera, 4)
            assert [fault for picture in pictures for fault in picture.faults(top)] == []
            assert spanned_share(pictures, top) > 0.7
            points = diagram.scene.mechanism.point_owners
            has_names = "names" in diagram.scene.display.layers
            if has_names and diagram.view.plane not in ("side", "unrolled"):
                assert min(len(picture.labels) for picture in pictures) >= len(points)
    assert_solids_fill_their_view(name)


def assert_solids_fill_their_view(name):
    """Their labels lie on them, each on a patch of paper."""
    scene, curves, start = opened(name)
    scene = replace(scene, display=replace(scene.display, style="solid"))
    diagram = diagram_for(scene, curves, LIGHT, start, scene.display.views[0])
    pictures = pictures_of(diagram, diagram.camera(*CANVASES[0]), 4)
    faults = [fault for picture in pictures for fault in picture.faults()]
    assert [fault for fault in faults if not fault.endswith("touches a stroke")] == []
    assert spanned_share(pictures, 0) > 0.65


@pytest.mark.parametrize("name", ["four-bar", "engine", "caterpillar", "crowded oldham"])
def test_arrows_and_ghosts_stay_in_the_picture_and_clear_of_labels(name):
    layers = set(LAYERS) - {"traces", "workspace"}
    diagram = diagrams(name, *sorted(layers))[0]
    pictures = pictures_of(diagram, diagram.camera(500, 600), 6)
    assert [fault for picture in pictures for fault in picture.faults()] == []


@pytest.mark.parametrize(
    ("name", "body"), [("engine", 2), ("sander", 2), ("screw-jack", 1), ("vane-pump", 1)]
)
def test_a_free_body_has_all_its_points_named_and_nothing_overlaps(name, body):
    scene, curves, start = opened(name)
    diagram = FreeBodyDiagram(scene, curves, LIGHT, start, body)
    for picture in pictures_of(diagram, diagram.camera(460, 300), 4):
        assert picture.faults() == []
        assert picture.names >= set(scene.mechanism.bodies[body].points)


@pytest.mark.parametrize("body", [1, 2, 3])
def test_with_friction_a_free_body_still_names_every_action(body, tmp_path):
    text = mechanism_text("engine").replace('"revolute"', '"revolute"\nfriction = 0.3\nradius = 12')
    path = tmp_path / "rubbing.toml"
    path.write_text(text.replace('"prismatic"', '"prismatic"\nfriction = 0.2'), encoding="utf-8")
    scene, curves, start = opened(str(path))
    diagram = FreeBodyDiagram(scene, curves, LIGHT, start, body)
    picture = Picture.of(diagram, diagram.camera(460, 300), start)
    assert picture.faults() == []
    assert sum(name.startswith("F") for name in picture.names) == 2
    assert any("φ" in name for name in picture.names)


def test_an_arrow_too_long_for_the_view_stops_at_its_border():
    (diagram,) = diagrams("engine")
    camera = diagram.camera(400, 620)
    forces = diagram.overlays.arrows["forces"]
    diagram.overlays.arrows["forces"] = forces._replace(peak=forces.peak / 1000)
    picture = Picture.of(diagram, camera, 1.0)
    assert picture.faults() == []
    assert (picture.green[-8:] < 250).any()


@pytest.mark.parametrize("name", ["engine", "sander"])
def test_a_survey_that_borrows_the_poses_of_the_plots_has_those_that_it_would_solve(name):
    scene, curves, _ = opened(name)
    own, borrowing = Survey(scene.run), Survey(scene.run)
    borrowing.borrow(curves)
    borrowing.run = None  # so that it cannot solve
    assert borrowing.placements.origins == pytest.approx(own.placements.origins, abs=1e-9)


def crowded_excavator():
    (diagram,) = diagrams("crowded excavator")
    camera, start = diagram.camera(260, 260), opened("crowded excavator")[2]
    shown = Picture.of(diagram, camera, start).names
    hidden = [body for body in diagram.scene.mechanism.bodies if str(body) not in shown]
    assert hidden
    return diagram, camera, start, hidden


def test_the_least_important_give_way_first():
    diagram, camera, start, _ = crowded_excavator()
    assert Picture.of(diagram, camera, start).names >= {"O", "D", "F", "G", "T"}


def test_a_number_that_gave_way_returns_while_its_body_is_highlighted():
    diagram, camera, start, hidden = crowded_excavator()
    for body in hidden:
        assert str(body) in Picture.of(diagram, camera, start, Highlight(frozenset([body]))).names
    assert Picture.of(diagram, camera, start).faults() == []


def test_a_number_that_gave_way_returns_on_zoom():
    diagram, camera, start, hidden = crowded_excavator()
    placements = diagram.survey.start
    for body in hidden:
        middle = np.mean(list(diagram.scene.mechanism.bodies[body].points.values()), axis=0)
        centre = camera.seen(placements).to_frame(body, middle)[0, :2]
        near = replace(camera, centre=centre).zoomed(5, 130, 130)
        assert str(body) in Picture.of(diagram, near, start).names


def test_labels_do_not_blink_in_playback():
    (diagram,) = diagrams("scotch-yoke")
    camera = diagram.camera(300, 300)
    frames = [Picture.of(diagram, camera, step * 0.05).names for step in range(126)]
    absences = [
        len(list(stretch))
        for name in set().union(*frames)
        for is_shown, stretch in [
            (is_shown, list(run)) for is_shown, run in groupby(name in names for names in frames)
        ][1:-1]
        if not is_shown
    ]
    assert min(absences) >= 30


def test_a_box_meets_a_stroke_if_any_of_its_points_does():
    random = np.random.default_rng(1)
    grid = np.stack(np.meshgrid(*[np.linspace(-1, 1, 21)] * 2), axis=-1).reshape(-1, 2)
    for _ in range(200):
        a, b, centre = random.uniform(0, 60, (3, 2))
        half, radius = random.uniform(2, 10, 2), random.uniform(1, 6)
        points = centre + grid * half
        shares = np.clip((points - a) @ (b - a) / ((b - a) @ (b - a)), 0, 1)
        distance = np.hypot(*(points - a - shares[:, None] * (b - a)).T).min()
        (met,) = Obstacles(np.array([[*a, *b, radius]])).met_by(np.array([[*centre, *half, 1]]))
        assert distance < 1.42 * radius + 1 if met else distance >= radius


@pytest.mark.parametrize(("ratio", "scale"), [(1, 1), (2, 1), (1.25, 1.5)])
def test_what_is_copied_from_frame_to_frame_is_as_sharp_as_strokes(ratio, scale, monkeypatch):
    def frame(diagram, camera):
        def draw(painter):
            painter.translate(3.3, 0.4)
            painter.scale(scale, scale)
            diagram.paint(painter, camera, 1.0)

        return painted(400 * scale, 300 * scale, draw, ratio).astype(int)

    views = [(diagram, diagram.camera(400, 300)) for diagram in diagrams("caterpillar")]
    first, again = ([frame(*view) for view in views] for _ in range(2))
    monkeypatch.setattr(Raster, "of", lambda painter: None)
    for view, drawn, copied in zip(views, first, again, strict=True):
        assert np.abs(drawn - copied).max() < 24
        # A label may shift by half a pixel, but a blurred one would lose its dark pixels.
        assert (copied < 90).sum() == pytest.approx((frame(*view) < 90).sum(), rel=0.05)


def test_an_exported_diagram_is_all_vectors_even_after_a_screen_has_shown_it():
    scene, curves, start = opened("caterpillar")
    figure = motion_figure(scene, curves, start, "diagram")
    for _ in range(2):
        painted(*figure.natural_size, lambda painter: figure.paint(painter, *figure.natural_size))
    svg = figure_bytes(figure, "svg")
    assert b"<image" not in svg
    assert b">P</text>" in svg


def test_the_window_keeps_its_diagram_whole_and_below_the_choosers(open_window):
    window = open_window("sander")
    window.document.change_display(style="diagram")
    canvas = window.workspace.canvas
    viewport, top = canvas.first, canvas.choosers[0].geometry().bottom()

    def faults():
        return Picture.of(viewport.diagram, viewport.camera, window.document.pose.input).faults(top)

    assert faults() == []
    type_in(window.workspace.sidebar.rows["L"].field, "110")
    assert faults() == []
    wheel(viewport, viewport.rect().center(), 5)
    assert faults() == ["the drawing runs off"]
