"""The inspector's form for one of a body's shapes."""

from chasles.editor.grids import GridColumn
from chasles.editor.shapes import with_shape_kind
from chasles.files.editing import value_at
from chasles.model.units import LENGTH
from chasles_app.document.forms.source import Form
from chasles_app.document.forms.table import add_table
from chasles_app.editor.transmission_forms import add_rewriting_choice
from chasles_app.widgets.language import tr


def shape_titles() -> dict[str, str]:
    return {
        "box": tr("Box"),
        "cylinder": tr("Cylinder"),
        "tube": tr("Tube"),
        "sphere": tr("Sphere"),
        "extrusion": tr("Extruded outline"),
    }


def shape_form(form: Form) -> None:
    place = form.place
    table = value_at(form.document.source, place)
    add_rewriting_choice(
        form,
        tr("Kind"),
        shape_titles(),
        table["kind"],
        lambda sketch, kind: with_shape_kind(sketch, place, kind),
    )
    for key, label in (("centre", tr("Centre")), ("from", tr("From")), ("to", tr("To"))):
        if key in table:
            form.value(key, label, tr("a point, or [x, y, z]"))
    if "size" in table:
        form.vector("size", tr("Size"))
    for key, label in (("radius", tr("Radius")), ("inner_radius", tr("Inner radius"))):
        if key in table:
            form.value(key, label)
    if "outline" in table:
        add_table(form, "outline", tr("Outline"), lambda: [GridColumn(n, LENGTH) for n in "uv"])
    form.value("density", tr("Density"), tr("the body's"))
    form.value("colour", tr("Colour"), tr("e.g. {example}", example="#8a929b"), is_text=True)
