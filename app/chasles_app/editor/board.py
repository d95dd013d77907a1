"""The drawing board as it looks: its camera, the photograph, the grid and the sketch."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainter, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from chasles.editor.elements import Element, elements_of
from chasles.editor.sketch import Sketch
from chasles.model.display import View
from chasles.model.units import LENGTH
from chasles_app.document.document import Document
from chasles_app.editor import element_painting, painting
from chasles_app.editor.photo import Photo
from chasles_app.editor.picking import Hit
from chasles_app.render.diagram.camera import Camera, view_basis
from chasles_app.render.diagram.diagram import Diagram
from chasles_app.render.highlight import Highlight
from chasles_app.render.styles import diagram_for
from chasles_app.render.text import plain
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import quantity, tr
from chasles_app.widgets.pinch import Pinch

_EMPTY_EXTENT = np.array([[-0.03, -0.04, 0], [0.13, 0.1, 0]])


@reports_errors
class Board(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.photo = Photo(document, self)
        self._camera: Camera | None = None
        self._sketch: Sketch | None = None
        self._elements: list[Element] | None = None
        self._diagram: Diagram | None = None
        self.setMinimumSize(200, 200)
        self.setAccessibleName(tr("Drawing board"))
        Pinch(self).zoomed.connect(self.zoom)
        document.opened.connect(self.fit)
        document.changed.connect(self._changed)
        document.pose.moved.connect(self._moved)

    def _changed(self) -> None:
        self._diagram = self._sketch = self._elements = None

    def _moved(self) -> None:
        self._sketch = self._elements = None
        self.update()

    @property
    def sketch(self) -> Sketch:
        self._sketch = self._sketch or self.document.sketch()
        return self._sketch

    @property
    def elements(self) -> list[Element]:
        if self._elements is None:
            self._elements = elements_of(self.sketch)
        return self._elements

    @property
    def _view(self) -> View:
        return View(
            ("yz", "xz", "xy")[self.sketch.plane.normal] if self.sketch.plane else "perspective"
        )

    @property
    def diagram(self) -> Diagram | None:
        document = self.document
        if self._diagram is None and not document.problem:
            # The tools need the symbols, and shapes must not be edited unseen.
            has_shapes = any(body.shapes for body in document.mechanism.bodies.values())
            has_solids = has_shapes or document.scene.display.style != "diagram"
            self._diagram = diagram_for(
                document.scene.with_display(style="both" if has_solids else "diagram"),
                document.pose.curves,
                document.theme,
                document.pose.input,
                self._view,
                has_scales=False,
            )
        return self._diagram

    @property
    def camera(self) -> Camera:
        if self._camera is None:
            self.photo.refresh()
            plane = self.sketch.plane
            basis = np.eye(3)[[*plane.axes, plane.normal]] if plane else view_basis("perspective")
            camera = Camera(basis, 0, self.width(), self.height())
            cloud = np.array([(p.real, p.imag, 0) for p in self.sketch.places.values()])
            cloud = self.diagram.cloud(camera) if self.diagram else cloud
            if plane and (corners := self.photo.corners(self.sketch.background)):
                cloud = np.vstack([cloud.reshape(-1, 3), [(p.real, p.imag, 0) for p in corners]])
            self._camera = camera.fitted(cloud if len(cloud) > 2 else _EMPTY_EXTENT)
        return self._camera

    def fit(self) -> None:
        self._camera = None
        self.update()

    def zoom(self, factor: float, centre: QPointF | None = None) -> None:
        centre = centre or QPointF(self.rect().center())
        self._camera = self.camera.zoomed(factor, centre.x(), centre.y())
        self.update()

    def follow_scaling(self, fixed: complex, factor: float) -> None:
        """The photograph has grown about that place, and is to look just as it did."""
        camera, pivot = self.camera, np.array([fixed.real, fixed.imag])
        self._camera = replace(
            camera,
            centre=pivot + factor * (camera.centre - pivot),
            scale=camera.scale / factor,
            fitted_scale=camera.fitted_scale / factor,
        )
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._camera = self._camera and replace(
            self._camera, width=self.width(), height=self.height()
        )

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.0015 ** event.angleDelta().y(), event.position())

    def paint_board(self, painter: QPainter, lit: Sequence[Hit], photo_shift: complex) -> None:
        theme, camera, sketch = self.document.theme, self.camera, self.sketch
        painter.fillRect(self.rect(), QColor(theme.paper))
        if sketch.plane:
            painting.paint_grid(painter, camera, theme)
        if sketch.plane and (photo := sketch.background):
            self.photo.paint(painter, camera, photo._replace(centre=photo.centre + photo_shift))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        places = {hit.element for hit in lit if hit.element}
        # The diagram lights a cam's true profile, where its circle would mislead.
        cams = {place for place in places if place[0] == "joints" and self.diagram}
        element_painting.paint_glow(painter, camera, theme, self.elements, places - cams)
        if self.diagram:
            bodies = {hit.body for hit in lit if hit.body and not (hit.point or hit.element)}
            bodies |= {sketch.joints[int(place[1])].bodies[0] for place in cams}
            highlight = Highlight(frozenset(bodies))
            self.diagram.paint(painter, camera, self.document.pose.input, highlight)
        elif sketch.plane:
            painting.paint_sketch(painter, camera, sketch, theme)
        if sketch.plane:
            element_painting.paint_elements(
                painter, camera, theme, self.elements, has_diagram=bool(self.diagram)
            )
            painter.setPen(QColor(theme.muted))
            plain(tr("Grid: {step}", step=quantity(painting.grid_step(camera), LENGTH))).draw(
                painter, 10, self.height() - 14, 12
            )
