"""What a file asks to be shown: plots and marks, and presets that set up a lesson in one click."""

from collections.abc import Mapping
from dataclasses import dataclass

from chasles.model.measurement import Measurement

LAYERS = (
    "names",
    "bases",
    "marks",
    "traces",
    "velocities",
    "accelerations",
    "forces",
    "centres",
    "ghost",
    "workspace",
)
VIEWS = ("xy", "xz", "yz", "perspective", "unrolled", "side")
STYLES = ("diagram", "solid", "both")
MERITS = ("peak", "peak-to-peak", "rms", "hump", "size")


@dataclass(frozen=True)
class Study:
    """A sweep of one parameter, from `first` to `last` included."""

    parameter: str
    first: float
    last: float
    step: float
    column: str
    merits: tuple[str, ...] = ("peak",)


@dataclass(frozen=True)
class View:
    plane: str
    """One of VIEWS."""
    body: int = 0
    """The body that it turns with."""


@dataclass(frozen=True)
class Display:
    plots: tuple[tuple[str, ...], ...] = ()
    """The columns of each plot, top to bottom."""
    against_time: bool = False
    turns: float | None = None
    """None for one cycle."""
    step: float | None = None
    """Between plotted samples, in the input's SI unit; None for a smooth curve."""
    layers: frozenset[str] = frozenset(LAYERS[:3])
    marks: tuple[str, ...] = ()
    """The variables that are drawn on the diagram."""
    traces: tuple[str, ...] = ()
    """The points that leave a trace; all moving points if empty."""
    centrodes: int | None = None
    """The body whose centrodes are drawn."""
    study: Study | None = None
    views: tuple[View, ...] = ()
    style: str = "diagram"
    """One of STYLES."""
    input: float | None = None
    """The pose that the window opens at, if not the start."""


@dataclass(frozen=True)
class Preset:
    name: str
    description: str
    settings: Mapping[str, float]
    display: Display
    start: float
    speed: float
    speed_unit: str
    branch: int
    same_side: bool
    runs_study: bool
    sets_style: bool = False
    """Otherwise the window keeps the style that it is showing."""


@dataclass(frozen=True)
class TheoryChoices:
    """How the file wants its derivation written. Empty for the usual choice."""

    output: str = ""
    point: str = ""
    unknowns: tuple[str, ...] = ()


@dataclass(frozen=True)
class Presentation:
    """All that a file holds beside its mechanism."""

    display: Display
    presets: tuple[Preset, ...]
    theory: TheoryChoices
    measurement: Measurement | None
