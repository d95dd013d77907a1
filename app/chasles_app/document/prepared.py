"""Works out what showing a version will ask for, so that the window finds it at hand."""

from typing import NamedTuple

from chasles.cancelling import checkpoint
from chasles.drawing.survey import survey_of
from chasles.results.curves import Curves, next_branch
from chasles.studies.timed import timed_notes
from chasles_app.document.version import Version


class Prepared(NamedTuple):
    version: Version
    curves: Curves


def prepared(version: Version, wanted: float, shown: Curves | None = None) -> Prepared:
    """For any thread. Raises if it cannot be solved. The `shown` curves are kept if they fit."""
    scene = version.scene.so_far()
    run, display = scene.run, scene.display
    value = run.reach.nearest(wanted)
    curves = Curves.of(run, display, value).or_same(shown)
    _ = curves.motion
    for name in (name for plot in display.plots for name in plot):
        checkpoint()
        curves.values(name)
    timed_notes(run)
    ghost = next_branch(run, value) if "ghost" in display.layers else None
    for each in filter(None, (run, ghost)):
        checkpoint()
        _ = survey_of(each).placements
    return Prepared(version, curves)
