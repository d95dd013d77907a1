"""Reads `[display]` and `[theory]`."""

from collections.abc import Mapping

from chasles.errors import ChaslesError
from chasles.files.bodies import body_number
from chasles.files.parameters import swept_parameters
from chasles.files.section import Section, as_text
from chasles.model.column import Column
from chasles.model.columns import column_named
from chasles.model.display import (
    LAYERS,
    MERITS,
    STYLES,
    VIEWS,
    Display,
    Study,
    TheoryChoices,
    View,
)
from chasles.model.joints import freedoms_by_name
from chasles.model.mechanism import Mechanism
from chasles.model.motion_plane import motion_plane
from chasles.model.rate_names import rate_names
from chasles.model.units import PURE

MOST_PLOTS = 8
DISPLAY_KEYS = (
    "plots",
    "against",
    "turns",
    "step",
    "show",
    "marks",
    "traces",
    "centrodes",
    "study",
    "views",
    "style",
)


def read_display(
    section: Section, mechanism: Mechanism, columns: Mapping[str, Column], base: Display
) -> Display:
    """`base` gives what the section leaves out."""
    against = "time" if base.against_time else "input"
    freedoms, traces = freedoms_by_name(mechanism.joints), mechanism.point_owners
    marks = tuple(freedoms[name].variable for name in section.choices("marks", freedoms))
    layers = base.layers | ({"traces"} if "traces" in section else set())
    centrodes = base.centrodes
    if "centrodes" in section:
        with section.blame("centrodes"):
            centrodes = body_number(section.get("centrodes"), mechanism.bodies)
    return Display(
        plots=_plots(section, columns) if "plots" in section else base.plots,
        against_time=section.choice("against", ("input", "time"), against) == "time",
        turns=section.positive("turns", PURE, 0.0).value or base.turns,
        step=section.positive("step", mechanism.input.dimension, 0.0).value or base.step,
        marks=marks if "marks" in section else base.marks,
        traces=section.choices("traces", traces) if "traces" in section else base.traces,
        layers=frozenset(section.choices("show", LAYERS)) if "show" in section else layers,
        centrodes=centrodes,
        views=_views(section, mechanism) if "views" in section else base.views,
        style=section.choice("style", STYLES, base.style),
        study=_study(section.section("study"), mechanism, columns)
        if "study" in section
        else base.study,
    )


def _views(section: Section, mechanism: Mechanism) -> tuple[View, ...]:
    views = []
    for written in section.items("views", None, 1, 2):
        table = written if isinstance(written, Mapping) else {"plane": written}
        entry = Section(table, section.scope, (*section.place, "views")).only("plane", "body")
        with entry.blame():
            body = body_number(entry.get("body", 0), mechanism.bodies)
        views.append(View(entry.choice("plane", possible_views(mechanism)), body))
    return tuple(views)


def possible_views(mechanism: Mechanism) -> list[str]:
    has_track = any(contact.track for contact in mechanism.contacts.values())
    offered = {"unrolled": has_track, "side": any(mechanism.meshes)}
    return [view for view in VIEWS if offered.get(view, True)]


def _study(section: Section, mechanism: Mechanism, columns: Mapping[str, Column]) -> Study:
    section.only("parameter", "from", "to", "step", "column", "merits")
    parameters = swept_parameters(mechanism, mechanism.input.speed)
    parameter = parameters[section.choice("parameter", parameters)]
    return Study(
        parameter.name,
        section.quantity("from", parameter.dimension).value,
        section.quantity("to", parameter.dimension).value,
        section.positive("step", parameter.dimension).value,
        section.choice("column", columns),
        section.choices("merits", MERITS, 1, 2) if "merits" in section else ("peak",),
    )


def _plots(section: Section, columns: Mapping[str, Column]) -> tuple[tuple[str, ...], ...]:
    plots = [plot if isinstance(plot, list) else [plot] for plot in section.items("plots")]
    with section.blame("plots"):
        if len(plots) > MOST_PLOTS:
            raise ChaslesError("There is room for {limit} plots at most.", limit=MOST_PLOTS)
        named = [[column_named(columns, as_text(name)) for name in plot] for plot in plots if plot]
        if any(not c.dimension.fits(plot[0].dimension) for plot in named for c in plot):
            raise ChaslesError("Columns that share a plot must have the same unit.")
    return tuple(tuple(column.name for column in plot) for plot in named)


def default_display(mechanism: Mechanism) -> Display:
    """For a file that does not say: the last variable measured from the frame is the output."""
    driven = [name for name in mechanism.driven_variables if name in mechanism.variable_index]
    driven = driven if mechanism.is_timed else driven[:1]
    joints = sorted(mechanism.joints, key=lambda joint: 0 in joint.bodies)
    others = [f.variable for joint in joints for f in joint.freedoms if f.variable not in driven]
    output = (others or driven)[-1:] if mechanism.drives else []
    plots = tuple((name + suffix,) for name in output for suffix in ("", "_dot", "_ddot"))
    plane = motion_plane(mechanism)
    view = View(("yz", "xz", "xy")[plane.normal] if plane else "perspective")
    marks = tuple(dict.fromkeys(driven + output))
    layers = Display.layers | {"forces"} if mechanism.is_structure else Display.layers
    return Display(views=(view,), plots=plots, marks=marks, layers=layers)


def read_theory(top: Section, mechanism: Mechanism) -> TheoryChoices:
    section = top.section("theory").only("output", "point", "unknowns")
    freedoms = freedoms_by_name(mechanism.joints)
    return TheoryChoices(
        freedoms[section.choice("output", freedoms)].variable if "output" in section else "",
        section.choice("point", mechanism.point_owners) if "point" in section else "",
        section.choices("unknowns", [name for pair in rate_names(mechanism) for name in pair]),
    )
