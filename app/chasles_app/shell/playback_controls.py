"""The toolbar's controls: the playback rate and the input's value."""

from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QWidget

from chasles.model.units import TIME, usual_unit
from chasles_app.document.document import Document
from chasles_app.document.forms.quantity import QuantityField
from chasles_app.document.player import RATES, Player
from chasles_app.render.text import symbol
from chasles_app.widgets.fields import combo, labelled
from chasles_app.widgets.language import number, tr


class PlaybackControls(QWidget):
    def __init__(self, document: Document, player: Player) -> None:
        super().__init__()
        self.document, self.player = document, player
        self.name = QLabel()
        self.value = QuantityField(document, tr("The input's value: type one and press Enter"))
        self.value.setFixedWidth(100)
        self.rate = combo(tr("Slow motion or fast forward. The plots keep the true speed."))
        self.rate.addItem("", None)
        for rate in RATES:
            self.rate.addItem(tr("real time") if rate == 1 else f"× {number(rate, 'g')}", rate)
        self.rate.setMinimumContentsLength(11)
        self.rate.setMaxVisibleItems(len(RATES) + 1)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Preferred)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 0, 6, 0)
        layout.addWidget(labelled(tr("Playback"), self.rate))
        layout.addWidget(self.rate)
        layout.addSpacing(12)
        layout.addWidget(self.name)
        layout.addWidget(self.value)
        self.rate.activated.connect(lambda row: player.set_rate(self.rate.itemData(row)))
        self.value.entered.connect(document.pose.jump)
        document.opened.connect(self._start_afresh)
        document.changed.connect(self._show_scene)
        document.pose.moved.connect(self._show_pose)

    def _start_afresh(self) -> None:
        self.rate.setCurrentIndex(0)
        self.player.set_rate(None)
        self.player.set_reversed(False)

    def _show_scene(self) -> None:
        self.setEnabled(not self.document.problem)
        # An unfinished mechanism has no input yet: the scene is that of the last one that worked.
        works = not self.document.problem
        for widget in (self.name, self.value):  # a timed file has its time line instead
            widget.setVisible(works and self.document.mechanism.input.dimension != TIME)
        self.name.setText((symbol(self.document.mechanism.input.variable) + " =").html)
        rate = self.player.automatic_rate if works else 1
        self.rate.setItemText(0, tr("auto (× {rate})", rate=number(rate, "g")))

    def _show_pose(self) -> None:
        document = self.document
        dimension = document.mechanism.input.dimension
        unit = usual_unit(dimension, max(map(abs, document.pose.curves.window)))
        self.value.show_value(
            document.pose.curves.fold(document.pose.input), dimension, unit, ".2f"
        )
