"""A parameter's slider and field."""

import math

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QGridLayout,
    QWidget,
)

from chasles.editor.saving import written_unit
from chasles.model.mechanism import Mechanism, Parameter
from chasles.model.units import ANGLE, LENGTH, Unit, usual_unit
from chasles_app.document.document import Document
from chasles_app.document.forms.quantity import QuantityField
from chasles_app.render.geometry import NOISE
from chasles_app.render.text import symbol
from chasles_app.widgets.fields import (
    Slider,
    hinted,
    labelled,
    note,
)
from chasles_app.widgets.language import translated


def _shown_unit(mechanism: Mechanism, parameter: Parameter) -> Unit:
    """The file's, such as rpm or g. Lengths and angles keep to those of the plots."""
    usual = usual_unit(parameter.dimension, max(map(abs, parameter.travel)))
    if parameter.dimension in (LENGTH, ANGLE):
        return usual
    return written_unit(mechanism.source, parameter.name, parameter.dimension) or usual


class ParameterRow(QWidget):
    def __init__(self, document: Document, parameter: Parameter) -> None:
        super().__init__()
        self.document = document
        self.name = parameter.name
        low, high = parameter.travel
        self.unit = _shown_unit(document.mechanism, parameter)
        # Notches on round values, so that a drag can land on r = 1 exactly.
        rough = (high - low or 1.0) / self.unit.factor / 60
        self.notch = parameter.step or 10 ** math.floor(math.log10(rough)) * self.unit.factor
        description = translated(parameter.description)
        hint = description or parameter.name
        if parameter.formula:
            hint += f" ({parameter.name} = {parameter.formula})"
        self.field = QuantityField(document, hint)
        self.field.setFixedWidth(100)
        self.slider = hinted(Slider(), hint)
        self.first = math.ceil(low / self.notch - NOISE)
        self.slider.setRange(0, min(math.floor(high / self.notch + NOISE) - self.first, 10**6))
        self.slider.setPageStep(max(self.slider.maximum() // 10, 1))
        caption = hinted(note(description), hint)
        caption.setMinimumWidth(1)  # or one long word would widen the whole panel
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 2, 0, 0)
        layout.setVerticalSpacing(1)
        layout.addWidget(
            labelled(symbol(parameter.name).html, self.field), 0, 0, Qt.AlignmentFlag.AlignTop
        )
        layout.addWidget(caption, 0, 1, 1, 2)
        layout.addWidget(self.slider, 1, 0, 1, 2)
        layout.addWidget(self.field, 1, 2)
        layout.setColumnStretch(1, 1)
        self.field.entered.connect(self._set)
        self.slider.sliderPressed.connect(document.history.begin_gesture)
        self.slider.sliderReleased.connect(document.history.end_gesture)
        self.slider.valueChanged.connect(self._slide)

    def _slide(self, position: int) -> None:
        self._set(float(f"{(self.first + position) * self.notch:.15g}"))

    def _set(self, value: float) -> None:
        self.field.show_value(value, self.field.dimension, self.unit)  # solving may take a while
        self.document.set_parameter(self.name, value)

    def refresh(self) -> None:
        if self.document.solver.is_setting(self.name):
            return
        parameter = self.document.mechanism.parameters[self.name]
        self.field.show_value(parameter.value, parameter.dimension, self.unit)
        if not self.slider.isSliderDown():
            position = min(max(parameter.value / self.notch - self.first, 0), self.slider.maximum())
            self.slider.blockSignals(True)
            self.slider.setValue(round(position))
            self.slider.blockSignals(False)
