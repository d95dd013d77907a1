"""A figure for a report: a title, the values that it was made with, then diagram and charts."""

import math
import re
from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from chasles.files.parameters import swept_parameters
from chasles.model.columns import columns_of
from chasles.model.force_columns import interfaces_of
from chasles.model.units import FORCE, TIME, usual_unit
from chasles.results.curves import Curves
from chasles.studies.motors import Sizing
from chasles_app.render.charts.chart import Chart
from chasles_app.render.charts.motion import Abscissa, motion_chart
from chasles_app.render.charts.motor import duty_figures, figure_text, motor_chart
from chasles_app.render.charts.painting import paint_chart
from chasles_app.render.charts.study import CurveFamily
from chasles_app.render.diagram.arrangement import arrangement
from chasles_app.render.diagram.camera import USUAL_ORBIT
from chasles_app.render.diagram.diagram import Diagram
from chasles_app.render.scene import Scene
from chasles_app.render.styles import diagram_for
from chasles_app.render.text import Label, column_label, plain, printable, subscripted, symbol
from chasles_app.widgets.language import quantity, tr, translated, with_unit
from chasles_app.widgets.theme import LIGHT

_MARGIN = 14
_CAPTION_SIZE = 12
_CHARTS_ACROSS = 3


def file_stem(title: str) -> str:
    return re.sub(r"[^\w-]+", "-", title).strip("-").lower()[:60] or "chasles"


@dataclass(frozen=True)
class Figure:
    title: str
    values: tuple[Label, ...]
    charts: tuple[Chart, ...] = ()
    diagrams: tuple[Diagram, ...] = ()
    input: float = 0.0
    cursor: float | None = None
    orbit: tuple[float, float] = USUAL_ORBIT

    @property
    def natural_size(self) -> tuple[int, int]:
        """In units of 1/96 inch, at which its text has its usual size."""
        rows = max((len(chart.subplots) for chart in self.charts), default=3)
        rows = max(rows, 3 * math.ceil(len(self.charts) / _CHARTS_ACROSS))
        columns = len(self.charts) + (1 if self.diagrams else 0)
        return 1200 if columns > 1 else 900, 600 + 150 * max(rows - 3, 0)

    @property
    def file_stem(self) -> str:
        return file_stem(self.title)

    def paint(self, painter: QPainter, width: float, height: float) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(QRectF(0, 0, width, height), QColor(LIGHT.paper))
        top = self._paint_heading(painter, width) if self.title else 0
        area = QRectF(_MARGIN, top, width - 2 * _MARGIN, height - top - 6)
        if self.diagrams:
            room = area.width() * (0.42 if self.charts else 1)
            self._paint_diagrams(painter, QRectF(area.left(), area.top(), room, area.height()))
            area.setLeft(area.left() + room)
        across = min(max(len(self.charts), 1), _CHARTS_ACROSS)
        share = area.width() / across
        depth = area.height() / max(math.ceil(len(self.charts) / across), 1)
        for index, chart in enumerate(self.charts):
            row, column = divmod(index, across)
            box = QRectF(area.left() + column * share, area.top() + row * depth, share, depth)
            paint_chart(painter, box, chart, LIGHT, self.cursor)

    def _paint_diagrams(self, painter: QPainter, area: QRectF) -> None:
        is_stacked, weights = arrangement(self.diagrams, area.width(), area.height(), self.orbit)
        x, y = area.left(), area.top()
        for diagram, weight in zip(self.diagrams, weights, strict=True):
            share = weight / sum(weights)
            width = area.width() * (1 if is_stacked else share)
            height = area.height() * (share if is_stacked else 1)
            painter.save()
            painter.translate(x, y)
            painter.setClipRect(QRectF(0, 0, width, height))
            diagram.paint(painter, diagram.camera(width, height, self.orbit), self.input)
            painter.restore()
            x, y = (x, y + height) if is_stacked else (x + width, y)

    def _paint_heading(self, painter: QPainter, width: float) -> float:
        title = plain(self.title, "bold")
        while title.width(17) > width - 2 * _MARGIN and len(str(title)) > 2:
            title = plain(str(title)[: min(len(str(title)) - 2, 200)] + "…", "bold")
        painter.setPen(QColor(LIGHT.ink))
        title.draw(painter, _MARGIN, 22, 17)
        painter.setPen(QColor(LIGHT.muted))
        x, y = float(_MARGIN), 45.0
        for label in self.values:
            if x > _MARGIN and x + label.width(_CAPTION_SIZE) > width - _MARGIN:
                x, y = _MARGIN, y + 18
            x = label.draw(painter, x, y, _CAPTION_SIZE) + 18
        return y + 10


def stated_values(scene: Scene, leave_out: tuple[str, ...] = ()) -> list[Label]:
    run, drive = scene.run, scene.mechanism.input
    values = [
        symbol(name) + f" = {quantity(parameter.value, parameter.dimension, '.6g')}"
        for name, parameter in scene.mechanism.parameters.items()
        if name not in leave_out
    ]
    is_swept = "speed" in leave_out and "speed" not in scene.mechanism.parameters
    if drive.dimension != TIME and not is_swept:
        speed, acceleration = (
            columns_of(run.mechanism)[drive.variable + s] for s in ("_dot", "_ddot")
        )
        values.append(column_label(speed) + f" = {with_unit(run.speed, scene.speed_unit, '.6g')}")
        if run.acceleration:
            text = with_unit(run.acceleration, usual_unit(acceleration.dimension), ".6g")
            values.append(column_label(acceleration) + f" = {text}")
    values.append(plain(tr("branch {number}", number=run.branch_number)))
    if run.branch.crossings():
        values.append(plain(tr("smooth crossing") if run.crossing == "smooth" else tr("same side")))
    return values


def motion_figure(
    scene: Scene,
    curves: Curves,
    value: float,
    content: str,
    orbit: tuple[float, float] = USUAL_ORBIT,
) -> Figure:
    """`content` is plots, diagram or both."""
    if scene.mechanism.is_structure:
        return _structure_figure(scene, curves, orbit)
    values, drive = stated_values(scene), scene.mechanism.input
    charts = (motion_chart(scene, curves, LIGHT, value),) if content != "diagram" else ()
    diagrams: tuple[Diagram, ...] = ()
    cursor = None
    if content != "plots":
        diagrams = tuple(
            diagram_for(scene, curves, LIGHT, value, view) for view in scene.display.views
        )
        folded = curves.fold(value)
        values.append(symbol(drive.variable) + f" = {quantity(folded, drive.dimension)}")
        cursor = float(Abscissa(curves, scene.display.against_time).place(np.array([folded]))[0])
    title = printable(translated(scene.mechanism.name))
    return Figure(title, tuple(values), charts, diagrams, value, cursor, orbit)


def _structure_figure(scene: Scene, curves: Curves, orbit: tuple[float, float]) -> Figure:
    """It has nothing to plot, so this is its diagram, with the forces and their sizes."""
    scene = replace(scene, display=replace(scene.display, layers=scene.display.layers | {"forces"}))
    values, mechanism = stated_values(scene), scene.mechanism
    for interface in interfaces_of(mechanism) if mechanism.has_dynamics else ():
        size = figure_text(float(curves.values("F" + interface.tags[0])[0]), FORCE)
        values.append(subscripted("F", interface.tags[0]) + f" = {size}")
    diagrams = tuple(diagram_for(scene, curves, LIGHT, 0.0, view) for view in scene.display.views)
    return Figure(printable(translated(mechanism.name)), tuple(values), (), diagrams, orbit=orbit)


def motor_figure(scene: Scene, sizings: list[Sizing]) -> Figure:
    values = stated_values(scene)
    for sizing in sizings:
        figures = duty_figures(sizing.at_motor or sizing.at_joint)
        name = symbol(sizing.drive.actuated)
        values += [plain(f"{title} (") + name + f") = {text}" for title, text in figures.items()]
    title = tr("{name}: choosing a motor", name=printable(translated(scene.mechanism.name)))
    return Figure(title, tuple(values), tuple(motor_chart(sizing, LIGHT) for sizing in sizings))


def study_figure(family: CurveFamily) -> Figure:
    mechanism, swept = family.scene.mechanism, family.study.parameter
    varying = (n for n, p in mechanism.parameters.items() if p.formula)
    adjusted = swept_parameters(mechanism, 0.0)[swept].adjusts
    values = stated_values(family.scene, (swept, adjusted, *varying))
    title = tr(
        "{name}: study of {parameter}", name=translated(mechanism.name), parameter=symbol(swept)
    )
    curves = () if mechanism.is_structure else (family.curve_chart(LIGHT),)
    return Figure(title, tuple(values), (*curves, family.merit_chart(LIGHT)))
