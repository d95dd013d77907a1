"""How much of each built-in's solids is wrongly hidden, against ray casting."""

import os
from dataclasses import replace

import numpy as np

from benchmarks.measure import heading
from chasles.drawing.placements import Placements
from chasles.files.library import built_in_names, open_mechanism
from chasles.model.display import View
from chasles.results.curves import Curves
from chasles_app.render.scene import Scene
from chasles_app.render.solid.view import SolidView
from chasles_app.render.styles import diagram_for
from chasles_app.shell.launch import headless_application
from chasles_app.widgets.theme import LIGHT
from ray_casting import wrongly_hidden

VIEWS_OF_EACH = 4


def wrong_shares(name, random):
    scene = Scene.of(open_mechanism(name)).with_display(style="solid", layers=frozenset())
    if scene.mechanism.is_free:
        scene = replace(scene, run=replace(scene.run, horizon=0.5))
    start = scene.mechanism.input.start
    curves = Curves.of(scene.run, scene.display, start)
    diagram = diagram_for(scene, curves, LIGHT, start, View("perspective"), has_scales=False)
    inputs = diagram.survey.fine_inputs
    for _ in range(VIEWS_OF_EACH):
        value = float(random.choice(inputs[np.isfinite(inputs)]))
        camera = diagram.camera(400, 400, (random.uniform(-3, 3), random.uniform(-0.2, 1.2)))
        seen = camera.seen(Placements.of(curves.poses_at(value)))
        wrong, total = wrongly_hidden(SolidView(diagram.model, camera, seen), seen)
        yield len(wrong) / total


def main():
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    _application, random = headless_application("en"), np.random.default_rng(1)
    shares = {name: list(wrong_shares(name, random)) for name in built_in_names()}
    course = [shares[name] for name in ("slider-crank", "engine", "sander", "caterpillar")]
    worst = max(shares, key=lambda name: max(shares[name]))
    heading("Pixels of the solids that are wrongly hidden")
    for title, share in (
        ("all built-ins, median view", np.median(list(shares.values()))),
        ("course problems, worst view", np.max(course)),
        (f"worst view of all ({worst})", max(shares[worst])),
    ):
        print(f"| {title} | {100 * share:.1f} % | | | |")
