"""The fields for masses, gravity and loads."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QScrollArea, QVBoxLayout, QWidget

from chasles.editor.grids import load_columns, with_load_as
from chasles.files.editing import tables_at, value_at
from chasles.files.loads import load_kind
from chasles.files.presentation import presentation_of
from chasles.model.joints import Move
from chasles.model.mechanism import FRAME
from chasles.model.units import ANGLE
from chasles_app.document.document import Document
from chasles_app.document.forms.masses import add_mass_fields
from chasles_app.document.forms.source import Form
from chasles_app.document.forms.table import add_table
from chasles_app.widgets.fields import combo, heading, note
from chasles_app.widgets.language import tr, translated

_PEAKED = [[0, 0], [90, 100], [180, 0]]


def body_options(source: Any) -> list[tuple[str, Any]]:
    bodies = value_at(source, ("bodies",), {})
    return [
        (f"{key}  {translated(str(value_at(body, ('name',), '')))}", int(key))
        for key, body in bodies.items()
    ]


def load_titles() -> dict[str, str]:
    return {
        "force": tr("Force"),
        "torque": tr("Torque"),
        "spring": tr("Spring"),
        "damper": tr("Damper"),
    }


def _variables(form: Form, are_angles: bool) -> list[tuple[str, str]]:
    freedoms = (f for f in form.document.mechanism.freedoms if f.move is not Move.BALL)
    return [(f.variable, f.variable) for f in freedoms if (f.dimension == ANGLE) == are_angles]


def _add_size_choice(form: Form, is_table: bool) -> None:
    document, box = form.document, combo(tr("Written as"))
    box.setSizeAdjustPolicy(box.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.addItems([tr("a value or a formula"), tr("a table of values")])
    box.setCurrentIndex(is_table)

    def choose(row: int) -> None:
        change = partial(with_load_as, place=form.place, as_table=bool(row))
        if not document.edit(partial(change, mechanism=document.mechanism)):
            box.setCurrentIndex(is_table)

    box.activated.connect(choose)
    form.rows.addRow(tr("Written as"), box)


def add_load_fields(form: Form) -> None:
    source = form.document.source
    table = value_at(source, form.place, {})
    kind, bodies = load_kind(str(table.get("kind"))), body_options(source)
    form.value("name", tr("Name"), is_text=True)
    if kind in ("force", "torque"):
        is_across = "variable" in table
        if is_across:
            form.choice("variable", tr("Across the joint of"), _variables(form, kind == "torque"))
        else:
            form.choice("body", tr("On body"), bodies)
        if kind == "force" and not is_across:
            form.value("at", tr("At point"))
        if not (isinstance(table.get("value"), list) or form.document.mechanism.is_structure):
            _add_size_choice(form, "table" in table)
        if "table" in table:
            add_table(
                form,
                "table",
                tr("Table"),
                lambda: load_columns(form.document.source, form.place, form.document.mechanism),
            )
            form.value("scale", tr("Scale"))
        elif isinstance(table.get("value"), list):
            form.vector("value", tr("Components"))
        else:
            form.value("value", tr("Value"), tr("a constant, or a formula of the motion"))
        if not (is_across or isinstance(table.get("value"), list)):
            form.value("direction", tr("Direction"), "x, -y, [1, 1]")
        if not is_across:
            form.choice("basis", tr("In the basis of"), [(bodies[0][0], None), *bodies[1:]])
        form.value("period", tr("Period"), tr("e.g. {example}", example="720 deg"))
        if not form.document.mechanism.is_structure:
            variables = _variables(form, True) + _variables(form, False)
            speeds = [(f"{name}_dot",) * 2 for name, _ in variables]
            along = [(tr("the input, or the time"), None), ("t", "t"), *variables, *speeds]
            form.choice("against", tr("Table or period of"), along)
        return
    if "variable" in table:
        form.value("variable", tr("On variable"), is_text=True)
    else:
        form.value("bodies", tr("Between bodies"))
        form.value("at", tr("At points"))
    if kind == "spring":
        form.value("stiffness", tr("Stiffness"))
        form.value("rest", tr("At rest"))
        form.value("preload", tr("Preload"))
    form.value("damping", tr("Damping"))


def fill_load_menu(menu: QMenu, document: Document) -> None:
    """One action for each way to load the mechanism, with values that work as they are."""
    mechanism = document.mechanism
    body = document.selection.body or max(mechanism.bodies)
    point, anchor = (list(mechanism.bodies[number].points)[-1] for number in (body, FRAME))
    joint = mechanism.input_joint
    freedoms = [f for f in mechanism.freedoms if f.variable in mechanism.driven_variables]
    freedoms += [*(joint.freedoms if joint else ()), *mechanism.freedoms]
    period = mechanism.duration or 360
    peaked = [[0, 0], [period / 4, 100], [period / 2, 0]] if mechanism.is_timed else _PEAKED
    axis = next(
        (v for v in "zxy" if v not in presentation_of(mechanism).display.views[0].plane), "z"
    )
    down = (
        "-y" if axis == "z" and presentation_of(mechanism).display.views[0].plane == "xy" else "-z"
    )
    force = {"kind": "force", "body": body, "at": point, "direction": down}
    ends = {"bodies": [FRAME, body], "at": [anchor, point]}
    choices: dict[str, Any] = {
        tr("Force"): force | {"value": "100 N"},
        tr("Force from a table"): force | {"table": peaked, "period": period},
        tr("Torque"): {"kind": "torque", "body": body, "direction": axis, "value": "1 N*m"},
        tr("Spring between two points"): ends
        | {"kind": "spring", "stiffness": "1 N/mm", "rest": "50 mm"},
    }
    for freedom in freedoms[:1]:
        turns = freedom.dimension == ANGLE
        choices[tr("Torque in a joint") if turns else tr("Force in a joint")] = {
            "kind": "torque" if turns else "force",
            "variable": freedom.variable,
            "value": "1 N*m" if turns else "100 N",
        }
        choices[tr("Spring in a joint")] = {
            "kind": "spring",
            "variable": freedom.variable,
            "stiffness": "1 N*m/rad" if turns else "1 N/mm",
        }
        choices[tr("Damper in a joint")] = {
            "kind": "damper",
            "variable": freedom.variable,
            "damping": "0.1 N*m*s/rad" if turns else "10 N*s/m",
        }
    if mechanism.is_structure:
        del choices[tr("Force from a table")]
    menu.clear()
    count = len(tables_at(document.source, "loads"))
    for text, table in choices.items():
        menu.addAction(
            text, partial(document.set_value, ("loads", count), {"kind": table["kind"], **table})
        )


class LoadForms(QScrollArea):
    def __init__(self, document: Document) -> None:
        super().__init__(widgetResizable=True)
        self.document = document
        self.forms: list[Form] = []
        self._shape: object = None
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.menu = QMenu(self)
        self.menu.aboutToShow.connect(lambda: fill_load_menu(self.menu, document))

    def refresh(self) -> None:
        source = self.document.source
        loads = tables_at(source, "loads")
        shape = (
            body_options(source),
            [
                (p, t.get("kind"), "table" in t, "variable" in t, type(t.get("value")) is list)
                for p, t in loads
            ],
        )
        if shape != self._shape:
            self._shape = shape
            self._rebuild()
        for form in self.forms:
            form.refresh()

    def _rebuild(self) -> None:
        document, content = self.document, QWidget()
        column, self.forms = QVBoxLayout(content), [Form(document, ())]
        self.forms[0].vector("gravity", tr("Gravity"))
        column.addWidget(
            note(tr("Each field takes a quantity (9.81 m/s^2) or a formula over the parameters."))
        )
        column.addWidget(self.forms[0])
        for title, number in body_options(document.source):
            if number != FRAME:
                self.forms.append(Form(document, ("bodies", str(number))))
                add_mass_fields(self.forms[-1])
                column.addWidget(heading(title))
                column.addWidget(self.forms[-1])
        for place, table in tables_at(document.source, "loads"):
            self.forms.append(Form(document, place))
            add_load_fields(self.forms[-1])
            remove, row = QPushButton(tr("Remove")), QHBoxLayout()
            remove.clicked.connect(lambda _=False, place=place: document.set_value(place, None))
            row.addWidget(heading(load_titles().get(load_kind(str(table.get("kind"))), "")), 1)
            row.addWidget(remove)
            column.addLayout(row)
            column.addWidget(self.forms[-1])
        add = QPushButton(tr("Add a load"))
        add.setMenu(self.menu)
        column.addWidget(add)
        column.addStretch()
        if old := self.takeWidget():  # one of its buttons may be the caller
            old.deleteLater()
        self.setWidget(content)
