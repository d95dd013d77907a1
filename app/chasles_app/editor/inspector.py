"""Every part of the file in a tree, with a form for the one that is chosen."""

from functools import partial, reduce
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QMenu,
    QPushButton,
    QScrollArea,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from chasles.editor.cams import follower_kind
from chasles.editor.laws import law_kind
from chasles.editor.sketch import Sketch
from chasles.editor.tables import without_body, without_dangling, without_point
from chasles.errors import Place
from chasles.files.editing import tables_at, value_at, with_value
from chasles.files.loads import load_kind
from chasles_app.document.document import Document
from chasles_app.document.forms.loads import body_options, fill_load_menu, load_titles
from chasles_app.document.forms.source import Form
from chasles_app.editor.additions import additions
from chasles_app.editor.forms import build_form
from chasles_app.editor.shape_form import shape_titles
from chasles_app.editor.transmission_forms import coupling_title
from chasles_app.widgets.language import tr, tr_message, translated

Outline = list[tuple[str, Place | None, list[tuple[str, Place]]]]


def _outline(sketch: Sketch) -> Outline:
    source = sketch.source

    def named(key: str) -> list[tuple[str, Place]]:
        return [(name, (key, name)) for name in source.get(key, {})]

    def listed(key: str, *titles: str) -> list[tuple[str, Place]]:
        return [
            (translated(str(next((t[k] for k in titles if k in t), key))), place)
            for place, t in tables_at(source, key)
        ]

    joints = zip(sketch.joints, tables_at(source, "joints"), strict=True)
    loads = [
        (load_titles().get(load_kind(str(t.get("kind"))), "?"), place)
        for place, t in tables_at(source, "loads")
    ]
    shapes = [
        (f"{key}  {shape_titles().get(shape['kind'], shape['kind'])}", ("bodies", key, *place))
        for key, body in source["bodies"].items()
        for place, shape in tables_at(body, "shapes")
    ]
    motors = [
        (str(drive.get("variable")), (*place, "motor"))
        for place, drive in tables_at(source, "drive")
        if "motor" in drive
    ]
    groups: dict[str, list[tuple[str, Place]]] = {
        tr("Parameters"): named("parameters"),
        tr("Bodies"): [(title, ("bodies", str(number))) for title, number in body_options(source)],
        tr("Shapes"): shapes,
        tr("Points"): [(name, ("point", name)) for name in sketch.point_names],
        tr("Joints"): [(tr_message(joint.label), place) for joint, (place, _) in joints],
        tr("Transmissions"): [(coupling_title(t), p) for p, t in tables_at(source, "couplings")],
        tr("Drives"): listed("drive", "variable"),
        tr("Motors"): motors,
        tr("Loads"): loads,
        tr("Outputs"): named("outputs"),
        tr("Requirements"): listed("requirements", "name", "column"),
        tr("Presets"): listed("presets", "name"),
    }
    singles = {tr("Assembly"): "assembly", tr("Display"): "display", tr("Theory"): "theory"}
    if sketch.background:
        singles = {tr("Photo"): "background"} | singles
    return [
        (tr("Mechanism"), (), []),
        *((title, None, items) for title, items in groups.items() if items),
        *((title, (key,), []) for title, key in singles.items()),
    ]


def _shape(value: Any) -> Any:
    """What decides a form's rows, leaving out the values that its fields show."""
    if not isinstance(value, dict):
        return type(value) is list
    return (
        [value.get(key) for key in ("kind", "bodies", "at")],
        list(value.get("points", ())),
        [type(value.get(key)) is list for key in ("value", "profile")],
        "table" in value,
        "bodies" in value and "teeth" in value,
        law_kind(value),
        follower_kind(value),
        len(value.get("moves", ())),
    )


class Inspector(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.place: Place = ()
        self.form: Form | None = None
        self._outline: Outline = []
        self._form_shape: object = None
        self._items: dict[Place, QTreeWidgetItem] = {}
        self.tree, self.scroller = QTreeWidget(), QScrollArea(widgetResizable=True)
        self.tree.setHeaderHidden(True)
        self.tree.setAccessibleName(tr("Inspector"))
        self.scroller.setFrameShape(QScrollArea.Shape.NoFrame)
        self.add = QPushButton(tr("Add"))
        self.remove = QPushButton(tr("Remove"))
        self.menu = QMenu(self)
        self.load_menu = QMenu(tr("Load"), self)
        self.add.setMenu(self.menu)
        buttons, column = QHBoxLayout(), QVBoxLayout(self)
        buttons.addWidget(self.add)
        buttons.addWidget(self.remove)
        column.setContentsMargins(8, 8, 8, 4)
        column.addWidget(self.tree, 1)
        column.addLayout(buttons)
        column.addWidget(self.scroller, 2)
        self.setMinimumWidth(280)
        self.menu.aboutToShow.connect(self._fill_menu)
        self.remove.clicked.connect(self._remove)
        self.tree.currentItemChanged.connect(self._follow_tree)
        document.changed.connect(self.refresh)

    def _follow_tree(self, item: QTreeWidgetItem | None) -> None:
        if (
            place := next((place for place, each in self._items.items() if each is item), None)
        ) is not None:
            self.select(place)

    def select(self, place: Place) -> None:
        self.place = place
        self.refresh()

    def refresh(self) -> None:
        if self.isHidden():
            return
        sketch = self.document.sketch()
        self.tree.blockSignals(True)
        if (outline := _outline(sketch)) != self._outline:
            self._fill_tree(outline)
        self.place = self.place if self.place in self._items else ()
        self.tree.setCurrentItem(self._items[self.place])
        self.tree.blockSignals(False)
        is_part = len(self.place) > 1 and self.place != ("bodies", "0")
        self.remove.setEnabled(is_part or self.place == ("background",))
        shape = self.place, outline, _shape(value_at(sketch.source, self.place))
        if shape != self._form_shape or self.form is None:
            self._form_shape, self.form = shape, build_form(self.document, sketch, self.place)
            if old := self.scroller.takeWidget():  # one of its fields may be the caller
                old.deleteLater()
            self.scroller.setWidget(self.form)
        self.form.refresh()

    def _fill_tree(self, outline: Outline) -> None:
        self._outline, self._items = outline, {}
        self.tree.clear()
        for title, place, children in outline:
            parent = QTreeWidgetItem(self.tree, [title])
            if place is not None:
                self._items[place] = parent
            else:
                parent.setFlags(parent.flags() & ~Qt.ItemFlag.ItemIsSelectable)
            self._items |= {inner: QTreeWidgetItem(parent, [text]) for text, inner in children}

    def _fill_menu(self) -> None:
        self.menu.clear()
        for title, (place, table) in additions(self.document.sketch(), self.place).items():
            self.menu.addAction(title, partial(self._add, place, table))
        if not self.document.problem:
            fill_load_menu(self.load_menu, self.document)
            self.menu.addMenu(self.load_menu)

    def _add(self, place: Place, table: Any) -> None:
        document = self.document
        if place[0] == "joints" and table["kind"] == "cam" and document.sketch().plane:
            is_added = document.draw(lambda edit: edit.append("joints", table))
        else:
            is_added = document.set_value(place, table)
        if is_added:
            self.select(place)

    def _remove(self) -> None:
        document, (key, which) = self.document, (*self.place, "")[:2]
        if key == "background" or "shapes" in self.place[2:]:
            document.set_value(self.place, None)
        elif document.sketch().plane and key in ("point", "bodies", "joints"):
            actions = {"point": "delete_point", "bodies": "delete_body", "joints": "delete_joint"}
            document.draw(
                lambda edit: getattr(edit, actions[str(key)])(
                    which if key == "point" else int(which)
                )
            )
        elif key == "bodies":
            document.edit(lambda source: without_body(source, int(which), document.sketch().joints))
        elif key == "point":
            sketch, name = document.sketch(), str(which)
            places = [sketch.point_place(body, name) for body in sketch.carriers(name)]
            document.edit(lambda source: without_dangling(reduce(without_point, places, source)))
        else:
            document.edit(lambda source: without_dangling(with_value(source, self.place, None)))
