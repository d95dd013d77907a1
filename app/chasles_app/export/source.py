"""What the export dialog can export: the motion, or whatever else a panel shows."""

from collections.abc import Callable
from dataclasses import dataclass

from chasles.files.table import TableColumn
from chasles.results.run import stepped
from chasles.results.tables import table_columns
from chasles_app.document import Document
from chasles_app.export.figure import Figure, motion_figure


@dataclass(frozen=True)
class Exportable:
    figure: Callable[[str], Figure]
    """From the content: plots, diagram or both."""
    table: Callable[[bool, bool], list[TableColumn]]
    """From whether all columns are wanted, and whether in SI."""
    has_diagram: bool = True
    everything: str = ""
    """What the fuller table holds, if it is not all the columns."""


def motion_export(document: Document) -> Exportable:
    state, curves, value = document.state, document.curves, document.input

    def table(everything: bool, si: bool) -> list[TableColumn]:
        first, last = curves.window
        step = curves.step or state.run.usual_step(first, last)
        motion = state.run.motion(stepped(first, last, step, aligned=not curves.step), first)
        plotted = (name for plot in state.display.plots for name in plot)
        names = list(dict.fromkeys(["t", state.mechanism.drive.variable, *plotted]))
        return table_columns(state.run, motion, list(motion) if everything else names, si)

    return Exportable(
        lambda content: motion_figure(state, curves, value, content, document.orbit), table
    )
