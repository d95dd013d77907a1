"""What a file asks to be shown: plots and marks, and presets that set up a lesson in one click."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Display:
    plots: tuple[tuple[str, ...], ...] = ()
    """The columns of each plot, top to bottom."""
    against_time: bool = False
    turns: float | None = None
    """None for one cycle."""
    step: float | None = None
    """Between plotted samples, in the input's SI unit; None for a smooth curve."""
    marks: tuple[str, ...] = ()
    """The variables that are drawn on the diagram."""
    traces: tuple[str, ...] = ()
    ghost: bool = False
