"""The inspector's form for each part of a file."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox, QLineEdit, QPushButton

from chasles.editor.grids import GridColumn
from chasles.editor.laws import is_timed, law_kind
from chasles.editor.sketch import Sketch
from chasles.editor.tables import fresh_name, renamed_point, with_end, with_kind
from chasles.errors import ChaslesError, Place
from chasles.files.display import DISPLAY_KEYS
from chasles.files.editing import typed_value, value_at
from chasles.model.joints import KINDS
from chasles.model.mechanism import FRAME, RELATIONS
from chasles.model.units import LENGTH
from chasles_app.document.document import Document
from chasles_app.document.forms.loads import add_load_fields, body_options
from chasles_app.document.forms.masses import add_mass_fields
from chasles_app.document.forms.source import Form
from chasles_app.document.forms.table import add_table
from chasles_app.editor.friction_form import add_friction_fields
from chasles_app.editor.photo_form import photo_form
from chasles_app.editor.shape_form import shape_form
from chasles_app.editor.transmission_forms import (
    add_profile_field,
    cam_form,
    coupling_form,
)
from chasles_app.widgets.fields import combo, heading, hinted, note
from chasles_app.widgets.language import quantity, tr, tr_message


def _labels() -> dict[str, str]:
    return {
        "name": tr("Name"),
        "description": tr("Description"),
        "value": tr("Value"),
        "min": tr("Slider from"),
        "max": tr("Slider to"),
        "step": tr("Step"),
        "axis": tr("Axis"),
        "second_axis": tr("Second axis"),
        "turn": tr("Constant angle"),
        "pitch": tr("Pitch"),
        "variable": tr("Variable"),
        "variables": tr("Variables"),
        "housing": tr("Outer body"),
        "radius": tr("Radius"),
        "ratio": tr("Ratio"),
        "phase": tr("Phase"),
        "pressure_angle": tr("Pressure angle"),
        "start": tr("Start"),
        "speed": tr("Speed"),
        "acceleration": tr("Acceleration"),
        "travel": tr("End stops"),
        "law": tr("Law"),
        "column": tr("Column"),
        "branch": tr("Branch"),
        "crossing": tr("Crossing"),
    }


def _keys(form: Form, *keys: str | Place) -> None:
    """A key that has no label shows as the file spells it."""
    for key in keys:
        last = str(key if isinstance(key, str) else key[-1])
        label = _labels().get(last, last) if isinstance(key, str) else ".".join(map(str, key))
        form.value(key, label, is_text=last in ("name", "description"))


def build_form(document: Document, sketch: Sketch, place: Place) -> Form:
    form, source = Form(document, place), sketch.source
    table = value_at(source, place)
    match place[0] if place else "":
        case "":
            _keys(form, "name", "description")
            form.vector("gravity", tr("Gravity"))
        case "point":
            form = _point_form(document, sketch, str(place[1]))
        case "parameters" | "outputs" if not isinstance(table, dict):
            form.value((), tr("Value"))
            _button(
                form,
                tr("More settings"),
                lambda: document.set_value(place, {"value": value_at(document.source, place)}),
            )
        case "parameters":
            _keys(form, "value", "min", "max", "step", "description", "adjusts", "tolerance")
        case "outputs":
            _keys(form, "difference" if "difference" in table else "value", "description")
        case "bodies" if place[2:]:
            shape_form(form)
        case "bodies":
            _body_form(form, sketch, int(place[1]))
        case "joints":
            _joint_form(form, sketch, int(place[1]) if place[1:] else 0)
        case "couplings" if "bodies" in table:
            coupling_form(form, sketch)
        case "couplings":
            _keys(
                form,
                "variables",
                "radius" if "radius" in table else "ratio",
                "phase",
                "pressure_angle",
            )
        case "drive" if place[-1] == "motor":
            _motor_form(form)
        case "background":
            photo_form(form)
        case "drive":
            _drive_form(form, sketch)
        case "loads":
            add_load_fields(form)
        case "requirements":
            _keys(form, "name", "column", *RELATIONS)
        case "assembly":
            _keys(form, "branch", "crossing", *(("near", name) for name in sketch.point_names))
        case "theory":
            _keys(form, "output", "point", "unknowns")
        case "display" | "presets":
            if place[0] == "presets":
                settings = (("set", name) for name in source.get("parameters", {}))
                _keys(
                    form, "name", "description", *settings, "start", "speed", "branch", "crossing"
                )
            _keys(form, *(key for key in DISPLAY_KEYS if key != "study"))
            _keys(form, *(("study", key) for key in value_at(source, (*place, "study"), {})))
    return form


def _button(form: Form, text: str, action: Callable[[], object]) -> None:
    button = QPushButton(text)
    button.clicked.connect(lambda: action())
    form.rows.addRow(button)


def _entry(
    form: Form, label: str, shown: Callable[[], str], commit: Callable[[str], object]
) -> None:
    """A field for a value that is not written in one place of the file."""
    field = hinted(QLineEdit(shown()), label)

    def finish() -> None:
        if field.isModified():
            field.setModified(False)
            try:
                commit(field.text())
            except ChaslesError as error:
                form.document.refuse(error)

    field.editingFinished.connect(finish)
    form.derived[label] = field, shown
    form.rows.addRow(label, field)


def _free_switch(form: Form) -> None:
    document, switch = form.document, QCheckBox(tr("Free: it obeys the loads"))
    index = int(form.place[1]) if form.place[1:] else 0

    def refresh() -> None:
        switch.setChecked(bool(value_at(document.source, (*form.place, "free"))))

    switch.clicked.connect(lambda is_free: document.set_free(index, is_free, plays=False))
    form.followers.append(refresh)
    form.rows.addRow(switch)
    refresh()


def _drive_form(form: Form, sketch: Sketch) -> None:
    joints = [(f.variable, f.variable) for joint in sketch.joints for f in joint.freedoms]
    axes = ["xyz"[axis] for axis in sorted(sketch.plane.axes)] if sketch.plane else "xyz"
    moving = [name for name in sketch.point_names if FRAME not in sketch.carriers(name)]
    points = [(f"{name}_{axis}",) * 2 for name in moving for axis in axes]
    form.choice("variable", tr("Variable"), [*joints, *points])
    is_first = form.place[1:] in ((), (0,))
    kind = law_kind(value_at(sketch.source, form.place))
    _free_switch(form)
    if value_at(sketch.source, (*form.place, "free")):
        _keys(form, "start", "speed", "travel")
        return
    if kind == "motion":
        form.value("motion", tr("Formula"))
    elif kind == "moves":
        _keys(form, "start")
    elif is_first or (kind == "speed" and is_timed(sketch.source)):
        _keys(form, "start", "speed", "acceleration")
    else:
        _keys(form, "start", "speed", "law")
    _keys(form, "travel")
    _button(form, tr("Edit the motion…"), form.document.laws_wanted.emit)
    form.choice("actuator", tr("Actuator"), [(tr("its own variable"), None), *joints])
    form.rows.addRow(heading(tr("Motor")))
    _motor_fields(form, ("motor",))


def _motor_form(form: Form) -> None:
    _motor_fields(form, ())
    form.rows.addRow(note(tr("The Forces tab shows what the motion asks of it.")))


def _motor_fields(form: Form, within: Place) -> None:
    motor = {
        "ratio": (tr("Ratio"), "1"),
        "lead": (tr("Screw's lead"), "5 mm"),
        "efficiency": (tr("Efficiency"), "100 %"),
        "inertia": (tr("Rotor's inertia"), "kg*m^2"),
        "peak": (tr("Peak effort"), "N*m"),
        "continuous": (tr("RMS effort"), "N*m"),
        "speed": (tr("Peak speed"), "3000 rpm"),
        "power": (tr("Peak power"), "W"),
    }
    for key, (label, example) in motor.items():
        form.value((*within, key), label, example)


def _point_form(document: Document, sketch: Sketch, name: str) -> Form:
    form = Form(document, ())

    def rename(text: str) -> None:
        if text.strip() in sketch.point_names:
            raise ChaslesError("The name '{name}' is used twice.", name=text)
        document.edit(lambda source: renamed_point(source, name, text))

    _entry(form, tr("Name"), lambda: name, rename)
    for body in sketch.carriers(name):
        form.vector(sketch.point_place(body, name), tr("In body {body}", body=body))
    return form


def _body_form(form: Form, sketch: Sketch, body: int) -> None:
    document, names = form.document, list(sketch.bodies[body].points)
    _keys(form, "name")
    if sketch.plane and len(names) > 1:

        def length() -> str:
            now = document.sketch()
            return quantity(
                abs(now.local(body, names[1]) - now.local(body, names[0])), LENGTH, ".7g"
            )

        _entry(
            form,
            tr("Length {ends}", ends="".join(names[:2])),
            length,
            lambda text: document.draw(lambda edit: edit.set_length(body, typed_value(text))),
        )
        _button(
            form,
            tr("Make this length a parameter"),
            lambda: document.draw(lambda edit: edit.name_length(body)),
        )
    for name in names:
        form.vector(sketch.point_place(body, name)[2:], name)
    new = fresh_name("ABCDEFGHJKLMNPQRSTUVW", sketch.point_names)
    _button(
        form, tr("Add a point"), lambda: document.set_value((*form.place, "points", new), [0, 0])
    )
    if body != FRAME:
        add_mass_fields(form)
    columns = [GridColumn(axis, LENGTH, is_optional=axis == "z") for axis in "xyz"]
    add_table(form, "outline", tr("Outline"), lambda: columns)


def _joint_form(form: Form, sketch: Sketch, index: int) -> None:
    document, joint, place = form.document, sketch.joints[index], form.place
    kinds = combo(tr("Kind"))
    kinds.addItems([tr_message(kind.title) for kind in KINDS.values()])
    kinds.setCurrentIndex(list(KINDS).index(joint.kind))

    def change_kind(row: int) -> None:
        rubbed = "friction" in value_at(document.source, place)
        if not document.edit(lambda source: with_kind(source, place, joint.kind, list(KINDS)[row])):
            kinds.setCurrentIndex(list(KINDS).index(joint.kind))
        elif rubbed and "friction" not in value_at(document.source, place):
            document.notices.warn(tr("This kind of joint takes no friction, so it has lost it."))

    kinds.activated.connect(change_kind)
    form.rows.addRow(tr("Kind"), kinds)
    titles = {number: title for title, number in body_options(sketch.source)}
    ends = [(body.number, name) for body in sketch.bodies.values() for name in body.points]
    for side, label in enumerate((tr("First body"), tr("Second body"))):
        box = combo(label)
        box.addItems([f"{titles[body].strip()} · {name}" for body, name in ends])
        box.setCurrentIndex(ends.index((joint.bodies[side], joint.point_names[side])))
        box.activated.connect(
            lambda row, side=side: document.edit(
                lambda source: with_end(source, place, side, *ends[row])
            )
        )
        form.rows.addRow(label, box)
    table = value_at(sketch.source, place)
    names = (
        "variables"
        if "variables" in table or (len(joint.freedoms) > 1 and "variable" not in table)
        else "variable"
    )
    if joint.kind == "cam":
        cam_form(form, sketch, index)
        _keys(form, "axis")
    else:
        own = KINDS[joint.kind].keys
        _keys(form, *(key for key in own if key != "profile"), "turn", names, "housing")
        if "profile" in own:
            add_profile_field(form)
    add_friction_fields(form, joint.kind)
