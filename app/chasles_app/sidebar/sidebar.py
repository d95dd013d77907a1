"""The side panel: lays out its parts, and has the input's speed and acceleration."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from chasles.model.units import SPEED_UNITS, TIME, usual_unit
from chasles_app.document.document import Document
from chasles_app.document.forms.quantity import QuantityField
from chasles_app.sidebar.assembly import AssemblyPanel
from chasles_app.sidebar.equilibria import EquilibriumPanel
from chasles_app.sidebar.freedom import FreedomPanel
from chasles_app.sidebar.handles import HandlePanel
from chasles_app.sidebar.parameters import ParameterRow
from chasles_app.sidebar.presets import PresetPanel
from chasles_app.sidebar.requirements import RequirementPanel
from chasles_app.widgets.fields import (
    clear,
    combo,
    heading,
    labelled,
    note,
)
from chasles_app.widgets.language import tr, translated, unit_symbol


class Sidebar(QScrollArea):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.rows: dict[str, ParameterRow] = {}
        self.presets = PresetPanel(document)
        self.title, self.description = heading(), note()
        self.parameters_heading = heading(tr("Parameters"))
        self.speed = QuantityField(
            document, tr("The input's speed. A negative one turns clockwise."), shows_unit=False
        )
        self.speed_unit = combo(tr("The unit of the speed"))
        self.acceleration = QuantityField(document, tr("The input's constant acceleration"))
        self.input_heading, self.rates = heading(), QWidget()
        self.handles = HandlePanel(document)
        self.freedom, self.equilibria = FreedomPanel(document), EquilibriumPanel(document)
        self.laws = QPushButton(tr("Edit the motion…"))
        self.laws.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.laws.clicked.connect(document.laws_wanted)
        self.assembly = AssemblyPanel(document)
        self.requirements = RequirementPanel(document)
        self._rows_layout = QVBoxLayout()
        self._rows_layout.setSpacing(2)
        self._lay_out()
        self.speed.entered.connect(lambda speed: document.change_run(speed=speed))
        self.acceleration.entered.connect(lambda value: document.change_run(acceleration=value))
        self.speed_unit.activated.connect(self._choose_unit)
        document.restructured.connect(self._rebuild)
        document.changed.connect(self._refresh)

    def _lay_out(self) -> None:
        speed = QHBoxLayout()
        speed.addWidget(self.speed, 1)
        speed.addWidget(self.speed_unit)
        self.drive = QGridLayout(self.rates)
        self.drive.setContentsMargins(0, 0, 0, 0)
        self.drive.addWidget(labelled(tr("Speed"), self.speed), 0, 0)
        self.drive.addLayout(speed, 0, 1)
        self.drive.addWidget(labelled(tr("Acceleration"), self.acceleration), 1, 0)
        self.drive.addWidget(self.acceleration, 1, 1)
        content = QWidget()
        self.column = QVBoxLayout(content)
        self.column.setContentsMargins(12, 10, 12, 10)
        self.column.addWidget(self.title)
        self.column.addWidget(self.description)
        self.column.addWidget(self.presets)
        self.column.addSpacing(8)
        self.column.addWidget(self.requirements)
        self.column.addWidget(self.input_heading)
        for widget in (self.rates, self.handles, self.freedom, self.laws):
            self.column.addWidget(widget)
        self.column.addSpacing(8)
        self.column.addWidget(self.parameters_heading)
        self.column.addLayout(self._rows_layout)
        self.column.addWidget(self.equilibria)
        self.column.addWidget(self.assembly)
        self.column.addStretch()
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMinimumWidth(270)

    def _rebuild(self) -> None:
        mechanism = self.document.mechanism
        self.title.setText(translated(mechanism.name))
        self.description.setText(translated(mechanism.description).replace("\n", " "))
        clear(self._rows_layout)
        self.rows = {n: ParameterRow(self.document, p) for n, p in mechanism.parameters.items()}
        self.parameters_heading.setVisible(bool(self.rows))
        for row in self.rows.values():
            self._rows_layout.addWidget(row)
        self.input_heading.setText(tr("Inputs") if len(self.handles.rows) > 1 else tr("Input"))
        self.input_heading.setVisible(bool(mechanism.drives))
        self.rates.setVisible(mechanism.input.dimension != TIME)
        self.laws.setVisible(mechanism.is_timed and bool(mechanism.drives))
        self.speed_unit.clear()
        for unit in SPEED_UNITS.get(mechanism.input.dimension, ()):
            self.speed_unit.addItem(unit_symbol(unit), unit.name)

    def _refresh(self) -> None:
        for row in self.rows.values():
            row.refresh()
        run, unit = self.document.run, self.document.scene.speed_unit
        rate = run.mechanism.input.dimension.per_second
        self.speed.show_value(run.speed, rate(), unit)
        self.speed_unit.setCurrentIndex(self.speed_unit.findData(unit.name))
        self.acceleration.show_value(run.acceleration, rate(2), usual_unit(rate(2)))

    def _choose_unit(self) -> None:
        name = self.speed_unit.currentData()
        self.document.apply(replace(self.document.scene, speed_unit_name=name))
