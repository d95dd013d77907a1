"""The fields for a body's mass: typed in, or given by the density of its shapes."""

from PySide6.QtWidgets import QLineEdit

from chasles.files.editing import value_at
from chasles.model.loads import Inertia
from chasles.model.units import LENGTH, usual_unit
from chasles_app.document.forms.source import Form
from chasles_app.widgets.language import number, tr


def add_mass_fields(form: Form) -> None:
    density_row = form.rows.rowCount()
    form.value("density", tr("Density"), tr("such as 7800 kg/m^3, in place of a mass"))
    examples = {
        "mass": "kg",
        "centre": tr("a point, or [x, y]; else the middle"),
        "inertia": tr("kg·m² about the centre; in space [A, B, C]"),
    }
    for key, label in zip(examples, (tr("Mass"), tr("Centre"), tr("Inertia")), strict=True):
        form.value(key, label, examples[key])

    def follow() -> None:
        document = form.document
        table = value_at(document.source, form.place, {})
        form.rows.setRowVisible(density_row, "shapes" in table or "density" in table)
        inertia = document.mechanism.inertias.get(int(form.place[1]))
        found = _figures(inertia) if inertia and inertia.parts and not document.problem else {}
        for key, example in examples.items():
            field = form.fields[key,]
            assert isinstance(field, QLineEdit)
            field.setEnabled(not found)
            field.setPlaceholderText(found.get(key, example))

    form.followers.append(follow)
    follow()


def _figures(inertia: Inertia) -> dict[str, str]:
    unit, matrix = usual_unit(LENGTH, max(map(abs, inertia.centre))), inertia.matrix
    products = [matrix[0, 1], matrix[0, 2], matrix[1, 2]]
    moments = [*matrix.diagonal(), *(products if any(products) else [])]
    return {
        "mass": tr("{mass} kg, from its shapes", mass=number(inertia.mass)),
        "centre": f"{_listed([part / unit.factor for part in inertia.centre])} {unit.symbol}",
        "inertia": f"{_listed(moments)} kg·m²",
    }


def _listed(values: list[float]) -> str:
    return "[" + " ; ".join(number(value, ".4g") for value in values) + "]"
