"""What the release prints and draws. With CHASLES_REPIN=1, the present output is pinned instead."""

import os
import re
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest

from chasles.model.display import View
from chasles.results.curves import Curves
from chasles_app.export.files import figure_bytes
from chasles_app.render.diagram.labels import LabelPlacer
from chasles_app.render.figure import motion_figure
from chasles_app.render.scene import Scene
from support import built_in

PINNED = Path(__file__).parent / "pinned"
NUMBER = re.compile(r"([-−]?\d+(?:[.,]\d+)?(?:e[-−+]?\d+)?)")
MECHANISMS = ["slider-crank", "engine", "sander", "caterpillar", "geared-five-bar", "maxpid"]


def words_and_numbers(text):
    parts = NUMBER.split(text)
    numbers = [float(part.replace("−", "-").replace(",", ".")) for part in parts[1::2]]
    return [part.split() for part in parts[::2]], numbers


def assert_pinned(name, text, **tolerance):
    """The words are the same. The numbers are close, since rounding differs between machines."""
    if os.environ.get("CHASLES_REPIN"):
        (PINNED / name).write_text(text, encoding="utf-8")
    words, numbers = words_and_numbers(text)
    pinned_words, pinned_numbers = words_and_numbers((PINNED / name).read_text(encoding="utf-8"))
    assert words == pinned_words
    assert numbers == pytest.approx(pinned_numbers, **tolerance)


@pytest.mark.parametrize(
    ("name", "language"), [*((name, "en") for name in MECHANISMS), ("slider-crank", "fr")]
)
def test_explain_prints_what_is_pinned(command, name, language):
    status, text, _ = command("explain", name, "--language", language)
    assert status == 0
    assert_pinned(f"explain-{name}-{language}.txt", text, rel=2e-5, abs=1e-8)


def strokes(svg):
    """A line for each shape: its colour, its transform and its coordinates."""
    for group in ElementTree.fromstring(svg).iterfind(".//{*}g"):
        for shape in group:
            kind = shape.tag.partition("}")[2]
            if kind in ("path", "polyline", "rect", "circle", "ellipse"):
                keys = ("d", "points", "x", "y", "width", "height", "cx", "cy", "r", "rx", "ry")
                geometry = " ".join([group.get("transform"), *filter(None, map(shape.get, keys))])
                numbers = (float(n) for n in NUMBER.findall(geometry.replace(",", " ")))
                rounded = " ".join(f"{round(number, 1) + 0.0:g}" for number in numbers)
                yield f"{kind} {group.get('stroke')} {rounded}\n"


@pytest.mark.parametrize("name", MECHANISMS)
def test_a_diagram_has_the_strokes_of_the_release(name, monkeypatch):
    # Where a label goes, and so its leader, depends on the fonts.
    monkeypatch.setattr(LabelPlacer, "write_all", lambda *_: None)
    scene = Scene.of(built_in(name))
    layers = frozenset({"bases", "marks", "velocities", "forces"})
    scene = replace(scene, display=replace(scene.display, layers=layers, style="diagram"))
    if name == "sander":
        scene = replace(scene, display=replace(scene.display, views=(View("xz"), View("xy"))))
    value = scene.run.reach.nearest(scene.mechanism.input.start + 0.1 * scene.run.lap)
    figure = motion_figure(scene, Curves.of(scene.run, scene.display, value), value, "diagram")
    svg = figure_bytes(replace(figure, title=""), "svg")
    assert_pinned(f"diagram-{name}.txt", "".join(strokes(svg)), abs=0.11)
