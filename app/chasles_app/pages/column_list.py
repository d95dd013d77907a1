"""The columns that are worth offering, and what each means."""

from typing import Any

from chasles.files.presentation import presentation_of
from chasles.model.column import Column, Source
from chasles.model.column_notes import rivals
from chasles.model.columns import columns_of
from chasles.model.force_columns import COMPONENTS, interfaces_of, motor_names
from chasles.model.mechanism import Mechanism
from chasles.model.motion_plane import motion_plane
from chasles.model.plane import plane_of
from chasles_app.render.text import column_label
from chasles_app.widgets.language import tr, tr_message, translated


def _detailed(subject: str, detail: str) -> str:
    return tr("{subject}: {detail}", subject=subject, detail=detail)


def describe_column(mechanism: Mechanism, column: Column) -> str:
    what = (tr("position"), tr("velocity"), tr("acceleration"))[column.order]

    def with_rate(text: str) -> str:
        return _detailed(text, what) if column.order else text

    if column.source is Source.VARIABLE:
        return _detailed(tr_message(mechanism.joint_of(column.subject).label), what)
    if column.source is Source.BODY_ANGLE:
        return with_rate(tr("angle of body {body} to the frame", body=column.key))
    if column.source is Source.COMBINATION:
        return with_rate(tr("angle between two bodies"))
    if column.source is Source.POINT:
        text = tr("point {point}, along {axis}", point=column.subject, axis="xyz"[column.key])
        return _detailed(text, what)
    if column.source in (Source.OUTPUT, Source.DIFFERENCE):
        text = translated(mechanism.outputs[column.subject].description) or column.subject
        return with_rate(text)
    if column.source is Source.CONTACT:
        return {
            "gamma": tr("slope of the profile at the contact"),
            "slip": tr("sliding speed at the contact"),
            "rolling": tr("rolling: the part of the wheel's rotation in the tangent plane"),
            "pivoting": tr("pivoting: the part of the wheel's rotation about the normal"),
            "pressure_angle": tr("pressure angle: from the follower's travel to the normal"),
            "curvature_radius": tr("radius of curvature of the profile at the contact"),
        }[column.key[1]]
    if column.source is Source.SPIN:
        text = tr(
            "rotation of body {body} about {axis}", body=column.key[0], axis="xyz"[column.key[1]]
        )
        return _detailed(text, tr("acceleration") if column.order else tr("velocity"))
    if column.source is Source.DYNAMICS:
        return _describe_effort(mechanism, *column.key)
    return tr("time")


def _describe_effort(mechanism: Mechanism, what: str, *key: Any) -> str:
    if what in ("component", "resultant", "contact"):
        interface = interfaces_of(mechanism)[key[0]]
        if what != "component":
            parts = {"normal": tr("normal force"), "tangent": tr("tangential force")}
            part = parts[key[1]] if key[1:] else tr("size of the force")
            return _detailed(tr_message(interface.label), part)
        source, target = interface.bodies[:: key[1]]
        kind = tr("force") if key[2] < 3 else tr("moment")
        text = tr(
            "{kind} of {source} on {target}, along {axis}",
            kind=kind,
            source=source,
            target=target,
            axis="xyz"[key[2] % 3] + str(key[3]),
        )
        return _detailed(tr_message(interface.label), text)
    if what == "tension":
        label = tr_message(interfaces_of(mechanism)[key[0]].label)
        return _detailed(label, tr("tension of the tight strand"))
    if what == "power_lost":
        text = tr("power lost to friction")
        if key[0] is None:
            return text
        return _detailed(tr_message(interfaces_of(mechanism)[key[0]].label), text)
    if what == "holding":
        ends = tr("least effort at which nothing slips"), tr("most effort at which nothing slips")
        return ends[int(key[0])]
    if what == "moment":
        kind = tr("angular momentum") if key[0] == "momentum" else tr("dynamic moment")
        return tr("{kind} of body {body} about {point}", kind=kind, body=key[1], point=key[2])
    if what in ("effort", "power", "motor_effort", "motor_speed"):
        title = {
            "effort": tr("driving torque or force"),
            "power": tr("power that the input supplies"),
            "motor_effort": tr("motor's effort"),
            "motor_speed": tr("motor's speed"),
        }[what]
        several = len(mechanism.drives) > 1
        return f"{title}, {mechanism.drives[key[0]].actuated}" if several else title
    return {
        "kinetic_energy": tr("kinetic energy"),
        "potential_energy": tr("potential energy of gravity and springs"),
        "energy_error": tr("error in the balance of energy and work"),
        "efficiency": tr("efficiency: the share of the power that friction leaves"),
        "reduced_inertia": tr("inertia reduced to the input"),
        "shaking": tr("shaking force or moment on the frame"),
    }[what]


def _unlisted_names(mechanism: Mechanism) -> list[str]:
    """The names that the catalogue answers to without listing them."""
    plane = plane_of(mechanism)
    names = [
        f"{letter}{interface.tags[0]}_{body}"
        for interface in interfaces_of(mechanism)
        for body in filter(None, interface.bodies)
        for letter in (["XYZ"[axis] for axis in plane.axes] if plane else COMPONENTS)
    ]
    for drive in mechanism.drives:
        names += motor_names(drive) if drive.motor else ()
        names += [f"power_{drive.actuated}"] if len(mechanism.drives) > 1 else []
    return names + [
        f"{kind}{body}_{point}_{axis}"
        for body in mechanism.inertias
        for point in mechanism.bodies[body].points
        for kind in ("sigma", "delta")
        for axis in ("xyz"[plane.normal] if plane else "xyz")
    ]


def useful_columns(mechanism: Mechanism) -> list[Column]:
    """Without those that are constant by construction, and the file's own outputs first.

    A name whose digits fit two pairs of bodies is offered in its explicit spelling.
    """
    plane, catalogue = plane_of(mechanism), columns_of(mechanism)
    moves_in = motion_plane(mechanism)

    def useful(column: Column) -> bool:
        if column.source is Source.POINT:
            return bool(mechanism.point_owners[column.subject]) and not (
                moves_in and column.key == moves_in.normal
            )
        if column.source is Source.DYNAMICS and plane and column.key[0] == "component":
            return mechanism.has_dynamics and column.key[3] in (*plane.axes, 3 + plane.normal)
        return not (column.on_request and column.source in (Source.DYNAMICS, Source.SPIN))

    columns = list(filter(useful, catalogue.values()))
    columns += [catalogue[name] for name in _unlisted_names(mechanism) if mechanism.has_dynamics]
    columns = [catalogue[c.explicit] if rivals(catalogue, c) else c for c in columns]
    return sorted(columns, key=lambda c: (c.source is Source.TIME, c.source is not Source.OUTPUT))


def column_choices(mechanism: Mechanism, *first: str) -> dict[str, str]:
    """A title for each useful column, by name. These come first, then those of the file's plots."""
    catalogue, plotted = (
        columns_of(mechanism),
        (n for p in presentation_of(mechanism).display.plots for n in p),
    )
    columns = [*(catalogue[name] for name in (*first, *plotted)), *useful_columns(mechanism)]
    return {c.name: f"{column_label(c)}  —  {describe_column(mechanism, c)}" for c in columns}
