"""The inspector's forms for gears, belts, cables, Geneva drives and cams."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from PySide6.QtWidgets import QPushButton, QSizePolicy

from chasles.editor.cams import follower_kind, with_cam_start, with_follower, with_profile_kind
from chasles.editor.couplings import (
    bodies_of,
    possible_couplings,
    wheel_places,
    with_coupling,
    with_rack_sizing,
    with_wheel_place,
)
from chasles.editor.grids import profile_columns, with_profile_as
from chasles.editor.laws import with_new_move
from chasles.editor.sketch import Sketch
from chasles.files.editing import value_at
from chasles_app.document.forms.loads import body_options
from chasles_app.document.forms.source import Form, SourceField
from chasles_app.document.forms.table import add_table
from chasles_app.editor.move_table import MoveTable
from chasles_app.widgets.fields import combo
from chasles_app.widgets.language import tr

_RACKS = ("rack", "crémaillère")


def coupling_titles() -> dict[str, str]:
    return {
        "gear": tr("Gear pair"),
        "worm": tr("Worm and wheel"),
        "rack": tr("Rack and pinion"),
        "belt": tr("Belt"),
        "chain": tr("Chain"),
        "cable": tr("Cable"),
        "geneva": tr("Geneva drive"),
    }


def coupling_title(table: Mapping[str, Any]) -> str:
    if "bodies" not in table:
        return ", ".join(map(str, table.get("variables", [])))
    kind = str(table.get("kind"))
    return f"{coupling_titles().get(kind, kind)} {'-'.join(map(str, table['bodies']))}"


def add_rewriting_choice(
    form: Form,
    label: str,
    titles: Mapping[Any, str],
    present: Any,
    change: Callable[[Sketch, Any], Any],
) -> None:
    """A choice that rewrites several keys. `change` gives the new tables."""
    box, values, document = combo(label), list(titles), form.document
    box.setSizeAdjustPolicy(box.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.addItems(list(titles.values()))
    shown = values.index(present) if present in values else -1
    box.setCurrentIndex(shown)

    def choose(row: int) -> None:
        if not document.edit(lambda _: change(document.sketch(), values[row])):
            box.setCurrentIndex(shown)

    box.activated.connect(choose)
    form.rows.addRow(label, box)


def coupling_form(form: Form, sketch: Sketch) -> None:
    """Of one that names its bodies."""
    place = form.place
    table = value_at(sketch.source, place)
    kind, pair = str(table.get("kind")), bodies_of(sketch, table)
    kinds = {each: coupling_titles()[each] for each in possible_couplings(sketch, pair)}
    add_rewriting_choice(
        form, tr("Kind"), kinds, kind, lambda now, new: with_coupling(now, place, new, pair)
    )
    bodies = {number: title for title, number in body_options(sketch.source)}

    def with_body(side: int, now: Sketch, body: int) -> Any:
        other = pair[side] if body == pair[1 - side] else pair[1 - side]  # the two trade places
        return with_coupling(now, place, kind, (other, body) if side else (body, other))

    def with_place(side: int, now: Sketch, point: str) -> Any:
        return with_wheel_place(now, place, side, point)

    for side, label in enumerate((tr("First body"), tr("Second body"))):
        add_rewriting_choice(form, label, bodies, pair[side], partial(with_body, side))
        points = sketch.bodies[pair[side]].points if pair[side] in sketch.bodies else {}
        if len(points) > 1:
            label, at = tr("Wheel {body} at", body=pair[side]), wheel_places(sketch, table)[side]
            add_rewriting_choice(
                form, label, {name: name for name in points}, at, partial(with_place, side)
            )
    if kind in _RACKS:
        add_rewriting_choice(
            form,
            tr("Sized by"),
            {"radius": tr("its radius"), "teeth": tr("its teeth and module")},
            "radius" if "radius" in table else "teeth",
            lambda now, key: with_rack_sizing(now, place, key),
        )
    _sizes(form, table)
    if "slots" not in table:
        form.value("efficiency", tr("Efficiency"), "100 %")
        form.value("phase", tr("Phase"), "0")


def _sizes(form: Form, table: Mapping[str, Any]) -> None:
    """By the keys that it has, since a kind has several spellings."""
    has_two_counts = isinstance(table.get("teeth"), list)
    labels = {"threads": tr("Threads"), "slots": tr("Slots"), "radius": tr("Radius")}
    if has_two_counts:
        form.pair("teeth", tr("Teeth"))
    elif "teeth" in table:
        labels["teeth"] = tr("Teeth")
    for key in (key for key in labels if key in table):
        form.value(key, labels[key])
    if "radii" in table or "pitch" in table:
        if "radii" in table:
            form.pair("radii", tr("Radii"))
        else:
            form.value("pitch", tr("Pitch"))
        form.choice("crossed", tr("Strands"), [(tr("straight"), None), (tr("crossed"), True)])
        form.value("tension", tr("Slack tension"), "0 N")
    elif "radius" in table and table.get("kind") not in _RACKS:
        form.value("falls", tr("Falls"), "1")
    elif "slots" not in table:
        if "threads" in table:
            hands = [(tr("right-hand"), None), (tr("left-hand"), "left")]
            form.choice("hand", tr("Thread"), hands)
        elif has_two_counts:
            form.choice("internal", tr("Contact"), [(tr("external"), None), (tr("internal"), True)])
        if "teeth" in table:
            form.value("module", tr("Module"), tr("auto"))
        form.value("pressure_angle", tr("Pressure angle"), "20 deg")


def add_profile_field(form: Form) -> None:
    """Of a cam, or of a wheel's track."""
    place, table = form.place, value_at(form.document.source, form.place)
    is_table = isinstance(table.get("profile"), list)
    add_rewriting_choice(
        form,
        tr("Written as"),
        {False: tr("a formula"), True: tr("a table of values")},
        is_table,
        lambda now, as_table: with_profile_as(now.source, place, now.scope, as_table=as_table),
    )
    if is_table:
        add_table(
            form,
            "profile",
            tr("Profile"),
            lambda: profile_columns(value_at(form.document.source, place, {})),
        )
    else:
        form.value("profile", tr("Profile"))


class _StartField(SourceField):
    def store(self, value: Any) -> None:
        self.document.edit(lambda source: with_cam_start(source, self.place[:-1], value))


def cam_form(form: Form, sketch: Sketch, index: int) -> None:
    place = form.place
    table = value_at(sketch.source, place)
    kind = follower_kind(table)
    followers = {"knife": tr("knife edge"), "roller": tr("roller"), "flat": tr("flat face")}
    add_rewriting_choice(
        form,
        tr("Follower"),
        followers,
        kind,
        lambda now, new: with_follower(now, index, place, new),
    )
    if kind == "roller":
        form.value("radius", tr("Radius"))
    if kind == "flat":
        form.value("face", tr("Face's normal"))
    else:
        form.choice("inside", tr("Contact"), [(tr("external"), None), (tr("internal"), True)])
    add_rewriting_choice(
        form,
        tr("Given by"),
        {"profile": tr("its profile"), "moves": tr("a list of moves")},
        "moves" if "moves" in table else "profile",
        lambda now, new: with_profile_kind(now, index, place, new),
    )
    if "moves" not in table:
        add_profile_field(form)
        return
    start = _StartField(form.document, (*place, "start"), tr("Start"))
    start.setPlaceholderText("0")
    form.rows.addRow(tr("Start"), start)
    moves = MoveTable(form.document, (*place, "moves"), keys=("to", "duration", "law"))
    moves.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
    form.rows.addRow(moves)
    form.followers += [start.refresh, moves.refresh]
    for text, is_dwell in ((tr("Add a move"), False), (tr("Add a dwell"), True)):
        button, add = QPushButton(text), partial(with_new_move, drive=place, is_dwell=is_dwell)
        button.clicked.connect(lambda _=False, add=add: form.document.edit(add))
        form.rows.addRow(button)
