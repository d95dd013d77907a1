"""Chooses the kind of diagram that a view and a style ask for."""

from chasles.model.display import View
from chasles.results.curves import Curves
from chasles_app.render.diagram.diagram import Diagram
from chasles_app.render.diagram.unrolled import UnrolledDiagram
from chasles_app.render.scene import Scene
from chasles_app.widgets.theme import Theme


def diagram_for(
    scene: Scene, curves: Curves, theme: Theme, value: float, view: View, *, has_scales: bool = True
) -> Diagram:
    kind: type[Diagram] = Diagram
    if view.plane == "unrolled":
        kind = UnrolledDiagram
    elif scene.display.style != "diagram":
        # Imported when first used, for a quick start.
        from chasles_app.render.solid.diagram import DiagramOverSolids, SolidDiagram

        kind = SolidDiagram if scene.display.style == "solid" else DiagramOverSolids
    return kind(scene, curves, theme, value, view, has_scales=has_scales)
