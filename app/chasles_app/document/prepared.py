"""Works out what showing a version will ask for, so that the window finds it at hand."""

from typing import NamedTuple

from chasles.cancelling import checkpoint
from chasles.drawing.survey import survey_of
from chasles.drawing.workspace import workspace, workspace_point
from chasles.model.display import Display
from chasles.results.curves import Curves, next_branch
from chasles.results.growing import beginning, is_partial
from chasles.studies.notes import column_notes
from chasles.studies.timed import timed_notes
from chasles_app.document.version import Version


class Prepared(NamedTuple):
    version: Version
    curves: Curves


def prepared(
    version: Version, wanted: float, shown: Curves | None = None, *, in_gesture: bool = False
) -> Prepared:
    """For any thread. Raises if it cannot be solved. The `shown` curves are kept if they fit."""
    scene = version.scene.so_far()
    run, display = scene.run, scene.display
    value = run.reach.nearest(wanted)
    curves = Curves.of(run, display, value).or_same(shown)
    names, motion = [name for plot in display.plots for name in plot], curves.motion
    # Before the forces, which are kept, so that the peaks of memory do not add up.
    timed_notes(run)
    _prepare_drawing(curves, display, value)
    for name in names:
        checkpoint()
        curves.values(name)
    if not (in_gesture or is_partial(run)):  # else the other notes wait
        column_notes(run, motion, names)
    return Prepared(version, curves)


def _prepare_drawing(curves: Curves, display: Display, value: float) -> None:
    checkpoint()
    run = curves.run
    survey = survey_of(run)
    survey.borrow(curves)
    _ = survey.placements
    if "traces" in display.layers or display.centrodes:
        _ = survey.fine_poses
    if "ghost" in display.layers and (ghost := next_branch(run, value)):
        _ = survey_of(ghost).placements
    if "workspace" in display.layers and (point := workspace_point(run.mechanism, display.traces)):
        workspace(beginning(run), point)
