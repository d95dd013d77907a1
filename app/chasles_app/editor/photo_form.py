"""The inspector's form for the photograph."""

from chasles.editor.sketch import Sketch
from chasles_app.document.forms.source import Form
from chasles_app.widgets.fields import Slider, hinted
from chasles_app.widgets.language import tr


def photo_form(form: Form) -> None:
    document = form.document
    form.value("image", tr("File"), is_text=True)
    opacity = hinted(Slider(), tr("Opacity"))
    opacity.setRange(0, 100)

    def refresh() -> None:
        if background := Sketch.of(document.source, relaxed=False).background:
            opacity.show_position(round(100 * background.opacity))

    opacity.sliderPressed.connect(document.history.begin_gesture)
    opacity.sliderReleased.connect(document.history.end_gesture)
    opacity.valueChanged.connect(lambda n: document.set_value((*form.place, "opacity"), n / 100))
    form.followers.append(refresh)
    form.rows.addRow(tr("Opacity"), opacity)
    form.vector("centre", tr("Centre"), axes="xy")
    form.value("width", tr("Width"), "200 mm")
    form.value("angle", tr("Angle"), "0 deg")
