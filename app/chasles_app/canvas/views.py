"""The canvas: one or two viewports, each with the choice of where it looks from."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from chasles.drawing.wheels import is_a_gear_train
from chasles.files.display import possible_views
from chasles.files.presentation import presentation_of
from chasles.model.display import View
from chasles.model.motion_plane import motion_plane
from chasles_app.canvas.time_line import TimeLine
from chasles_app.canvas.viewport import Viewport
from chasles_app.document.document import Document
from chasles_app.render.diagram.arrangement import arrangement
from chasles_app.widgets.fields import combo, hinted
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import tr


class ViewChooser(QWidget):
    def __init__(self, document: Document, index: int) -> None:
        super().__init__()
        self.document, self.index = document, index
        self.plane = combo(tr("The plane that is seen"))
        self.carrier = combo(tr("The body that the view turns with"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 0)
        for box in (self.plane, self.carrier):
            box.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            box.activated.connect(self._choose)
            layout.addWidget(box)
        layout.addStretch()
        document.restructured.connect(self._list)

    def _list(self) -> None:
        mechanism = self.document.mechanism
        titles = {
            "perspective": tr("perspective"),
            "unrolled": tr("unrolled track"),
            "side": tr("side view"),
        }
        self.plane.clear()
        for name in possible_views(mechanism):
            self.plane.addItem(titles.get(name, f"({name[0]}, {name[1]})"), name)
        self.carrier.clear()
        for body in mechanism.bodies:
            self.carrier.addItem(
                tr("with body {body}", body=body) if body else tr("fixed view"), body
            )

    def show_view(self, view: View) -> None:
        self.plane.setCurrentIndex(self.plane.findData(view.plane))
        self.carrier.setCurrentIndex(self.carrier.findData(view.body))
        self.carrier.setVisible(view.plane != "unrolled")

    def _choose(self) -> None:
        views = list(self.document.scene.display.views)
        views[self.index] = View(self.plane.currentData(), self.carrier.currentData())
        self.document.change_display(views=tuple(views))


@reports_errors
class Canvas(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.viewports = [Viewport(document, index) for index in (0, 1)]
        self.choosers = [ViewChooser(document, index) for index in (0, 1)]
        self.row = QBoxLayout(QBoxLayout.Direction.TopToBottom)
        self.time_line = TimeLine(document)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(self.row, 1)
        column.addWidget(self.time_line)
        self.back = hinted(
            QPushButton(tr("Posed by hand: back to the motion")),
            tr("This pose is off the motion, so it has no speeds or forces (Esc)"),
        )
        self.back.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.back.clicked.connect(document.pose.release)
        self.row.setContentsMargins(0, 0, 0, 0)
        self.row.setSpacing(2)
        for viewport, chooser in zip(self.viewports, self.choosers, strict=True):
            inside = QVBoxLayout(viewport)
            inside.setContentsMargins(0, 0, 0, 0)
            inside.addWidget(chooser, 0, Qt.AlignmentFlag.AlignLeft)
            inside.addStretch()
            if viewport is self.first:
                inside.addWidget(self.back, 0, Qt.AlignmentFlag.AlignRight)
            self.row.addWidget(viewport, 1)
        self.setFocusProxy(self.first)
        self._arranged: tuple[View, ...] = ()
        """The views that were last placed. A slider does not move them about."""
        document.opened.connect(self._forget_arrangement)
        document.changed.connect(self._show_scene)
        document.pose.moved.connect(self._show_pose)

    def _show_pose(self) -> None:
        self.back.setVisible(self.document.pose.held is not None)

    @property
    def first(self) -> Viewport:
        return self.viewports[0]

    def has_two(self) -> bool:
        return len(self.document.scene.display.views) > 1

    def show_two(self, two: bool) -> None:
        first = self.document.scene.display.views[0]
        second = View("xy" if first.plane == "perspective" else "perspective")
        if first.plane != "side" and is_a_gear_train(self.document.mechanism):
            second = View("side")
        self.document.change_display(views=(first, second) if two else (first,))

    def fit(self) -> None:
        for viewport in self.viewports:
            viewport.fit()

    def zoom(self, factor: float) -> None:
        for viewport in self.viewports if self.has_two() else [self.first]:
            viewport.zoom(factor)

    def magnify(self, factor: float) -> None:
        for viewport in self.viewports:
            viewport.magnify(factor)
        self._show_scene()

    def _forget_arrangement(self) -> None:
        self._arranged = ()

    def _show_scene(self) -> None:
        mechanism, views = self.document.mechanism, self.document.scene.display.views
        self.viewports[1].setVisible(self.has_two())
        for chooser, view in zip(self.choosers, views, strict=False):
            chooser.show_view(view)
            # A planar mechanism in its own plane needs no choice.
            has_choice = (
                not motion_plane(mechanism)
                or len(views) > 1
                or view.plane == "side"
                or views != presentation_of(mechanism).display.views
            )
            chooser.setVisible(has_choice and self.first.magnification == 1)
        if views != self._arranged and self.isVisible():
            self._arrange()

    def _arrange(self) -> None:
        self._arranged = self.document.scene.display.views
        if self.has_two():
            diagrams, way = [each.diagram for each in self.viewports], QBoxLayout.Direction
            chosen = arrangement(diagrams, self.width(), self.height(), self.document.orbit)
            self.row.setDirection(way.TopToBottom if chosen.is_stacked else way.LeftToRight)
            for index, weight in enumerate(chosen.weights):
                self.row.setStretch(index, weight)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def showEvent(self, event: QShowEvent) -> None:
        if self.document.scene.display.views != self._arranged:
            self._arrange()
