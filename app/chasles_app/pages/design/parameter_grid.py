"""A row for each parameter, with fields for keys of its table in the file."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLabel, QScrollArea, QSizePolicy, QWidget

from chasles.editor.parameter_keys import with_key
from chasles.model.mechanism import Parameter
from chasles.model.units import usual_unit
from chasles_app.document.document import Document
from chasles_app.document.forms.quantity import QuantityField
from chasles_app.render.text import symbol
from chasles_app.widgets.fields import clear, note
from chasles_app.widgets.language import quantity, tr, translated

_MOST_HEIGHT = 178


def _key_value(parameter: Parameter, key: str) -> float | None:
    low, high = parameter.travel
    return {"min": low, "max": high, "tolerance": parameter.tolerance or None}[key]


class ParameterGrid(QScrollArea):
    def __init__(self, document: Document, keys: Mapping[str, str], *, has_ticks: bool) -> None:
        """`keys` gives each its heading."""
        super().__init__(widgetResizable=True)
        self.document, self.keys, self.has_ticks = document, keys, has_ticks
        self.ticks: dict[str, QCheckBox] = {}
        self.fields: dict[tuple[str, str], QuantityField] = {}
        self._values: dict[str, QLabel] = {}
        self._listed: list[tuple[str, str]] | None = None
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        holder = QWidget()
        self.grid = QGridLayout(holder)
        self.grid.setContentsMargins(8, 4, 8, 4)
        self.grid.setVerticalSpacing(2)
        self.grid.setColumnStretch(1, 1)
        self.setWidget(holder)

    @property
    def ticked(self) -> list[str]:
        return [name for name, tick in self.ticks.items() if tick.isChecked()]

    def refresh(self) -> None:
        parameters = self.document.mechanism.parameters
        listed = [(name, each.description) for name, each in parameters.items()]
        if listed != self._listed:
            self._listed = listed
            self._build(parameters)
        for name, label in self._values.items():
            label.setText(quantity(parameters[name].value, parameters[name].dimension))
        for (name, key), field in self.fields.items():
            own = parameters[name]
            unit = usual_unit(own.dimension, max(map(abs, own.travel)))
            field.show_value(_key_value(own, key), own.dimension, unit)

    def _build(self, parameters: Mapping[str, Parameter]) -> None:
        ticked, right = self.ticked, Qt.AlignmentFlag.AlignRight
        clear(self.grid)
        self.ticks, self.fields, self._values = {}, {}, {}
        self.grid.addWidget(note(tr("Vary") if self.has_ticks else tr("Parameter")), 0, 0, 1, 2)
        for column, title in enumerate([tr("Value"), *self.keys.values()], 2):
            self.grid.addWidget(note(title), 0, column, right)
        height = line = self.fontMetrics().height() + 12
        for row, (name, parameter) in enumerate(parameters.items(), 1):
            if self.has_ticks:
                self.ticks[name] = QCheckBox(str(symbol(name)))
                self.ticks[name].setChecked(name in ticked)
            self.grid.addWidget(self.ticks.get(name) or QLabel(str(symbol(name))), row, 0)
            description = note(translated(parameter.description))
            description.setWordWrap(False)
            description.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            self._values[name] = QLabel()
            self.grid.addWidget(description, row, 1)
            self.grid.addWidget(self._values[name], row, 2, right)
            for column, (key, title) in enumerate(self.keys.items(), 3):
                field = self.fields[name, key] = QuantityField(self.document, f"{name}: {title}")
                field.setFixedWidth(92)
                field.entered.connect(partial(self._set, name, key))
                field.emptied.connect(partial(self._set, name, key, None))
                self.grid.addWidget(field, row, column)
            height += max(line - 4, field.sizeHint().height() + 2)
        self.setFixedHeight(min(height, _MOST_HEIGHT))

    def _set(self, name: str, key: str, value: float | None) -> None:
        # The grid lags behind a file that is unfinished, or still being worked out.
        if parameter := self.document.mechanism.parameters.get(name):
            self.document.edit(lambda source: with_key(source, parameter, key, value))
