"""The diagram on screen: drag a body to move the mechanism, or the background to pan or orbit."""

import math
from dataclasses import replace

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from chasles.arrays import Array
from chasles.drawing.dragging import Grab, Handle
from chasles.drawing.posing import HeldPose, has_several_inputs, time_of
from chasles_app.canvas.joint_picking import joints_at
from chasles_app.canvas.working_menu import working_menu
from chasles_app.document.document import Document
from chasles_app.render.diagram.camera import Camera
from chasles_app.render.diagram.diagram import Diagram
from chasles_app.render.highlight import Highlight
from chasles_app.render.styles import diagram_for
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import tr
from chasles_app.widgets.pinch import Pinch

# Of the view: the least that a free mechanism's largest body may span.
_LEAST_SHARE = 0.12


@reports_errors
class Viewport(QWidget):
    def __init__(self, document: Document, index: int) -> None:
        super().__init__()
        self.document, self.index = document, index
        self.diagram = self._new_diagram()
        self.magnification = 1.0
        """Pixels of the screen for each of the camera's, so that type and lines grow too."""
        self._orbiting = False
        self._camera: Camera | None = None
        self._framed_by_user = False
        """The user has zoomed or panned, so the view no longer fits itself."""
        self.hovered: int | None = None
        self._grab: Handle | None = None
        self._held: HeldPose | None = None
        """Where a drag has taken a timed drive, which its law may never reach."""
        self._last: QPointF | None = None
        self._pressed = QPointF()
        self.setMouseTracking(True)
        self.setMinimumSize(160, 160)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAccessibleName(tr("Diagram"))
        Pinch(self).zoomed.connect(self.zoom)
        document.opened.connect(self.fit)
        document.preset_used.connect(self.fit)
        document.was_reset.connect(self.fit)
        document.changed.connect(self._show_scene)
        document.pose.grown.connect(self._show_scene)
        document.pose.moved.connect(self._show_pose)
        document.selection.highlight_changed.connect(self.update)

    @property
    def camera(self) -> Camera:
        top = self._covered_height()
        if self._camera and self._camera.top != top:
            self._camera = replace(self._camera, top=top) if self._framed_by_user else None
        if self._camera is None:
            width, height = self.width() / self.magnification, self.height() / self.magnification
            self._camera = self.diagram.camera(width, height, self.document.orbit, top)
        return self._camera

    def _covered_height(self) -> float:
        """Of the controls that float along its top, in the camera's pixels."""
        shown = (c for c in self.children() if isinstance(c, QWidget) and c.isVisible())
        heights = (c.height() for c in shown if c.y() == 0 and not c.isWindow())
        return max(heights, default=0) / self.magnification

    def magnify(self, factor: float) -> None:
        self.magnification = factor
        self.fit()

    def fit(self) -> None:
        self._camera, self._framed_by_user, self._grab = None, False, None
        self.update()

    def zoom(self, factor: float, centre: QPointF | None = None) -> None:
        centre = (centre or QPointF(self.rect().center())) / self.magnification
        self._frame_by_user(self.camera.zoomed(factor, centre.x(), centre.y()))

    def _frame_by_user(self, camera: Camera) -> None:
        self._camera, self._framed_by_user = camera, True
        self.update()

    def _new_diagram(self) -> Diagram:
        document = self.document
        view = document.scene.display.views[: self.index + 1][-1]
        return diagram_for(
            document.scene, document.pose.curves, document.theme, document.pose.input, view
        )

    def _show_scene(self) -> None:
        if self.index >= len(self.document.scene.display.views):
            self._camera = None
            return
        before, self.diagram = self.diagram, self._new_diagram()
        self.diagram.sides = before.sides
        if self.diagram.view != before.view:
            self.fit()
        elif self._camera and not self._framed_by_user and not self._is_dragging:
            self._camera = self._refitted(self._camera)

    @property
    def _is_dragging(self) -> bool:
        return bool(self._grab and self.document.pose.held and self.document.mechanism.is_free)

    def _refitted(self, camera: Camera) -> Camera:
        """A free motion may be small only for now. The mechanism's own size decides then."""
        framing, mechanism = self.diagram.framing(camera), self.document.mechanism
        is_tiny = mechanism.size * camera.scale < _LEAST_SHARE * min(camera.width, camera.height)
        if mechanism.is_free and (self.document.pose.is_growing or not is_tiny):
            return framing.kept_or_widened(camera)
        return framing.kept_or_fitted(camera)

    def _show_pose(self) -> None:
        held = self.document.pose.held
        self.diagram.held = held.poses() if held else None
        self.diagram.overlays.is_passing = self.document.pose.is_passing
        if held and not self._grab:
            self._keep_in_view()
        self.update()

    def _keep_in_view(self) -> None:
        if self._camera and not self._framed_by_user and self.isVisible():
            self._camera = self._refitted(self._camera)

    def _drag(self, grab: Handle, pointer: Array) -> None:
        document, pose = self.document, self.document.pose
        mechanism = document.mechanism
        if not mechanism.drives:
            return
        if isinstance(grab, Grab) and (mechanism.is_free or has_several_inputs(mechanism)):
            pose.hold(pose.as_held().dragged(grab.body, grab.local, grab.project, pointer))
        elif isinstance(grab, Grab) and mechanism.is_timed:
            if self._held is None or self._held.mechanism is not mechanism:
                self._held = pose.as_held()
            self._held = self._held.dragged(grab.body, grab.local, grab.project, pointer)
            pose.drag_to(time_of(document.run, float(self._held.values[0]), pose.input))
        else:
            pose.drag_to(grab.follow(document.run, pose.input, pointer))

    def _orbit(self, shift: QPointF) -> None:
        azimuth, elevation = self.document.orbit
        elevation = min(max(elevation + shift.y() / 120, -math.pi / 2), math.pi / 2)
        self.document.orbit = azimuth - shift.x() / 120, elevation
        self._camera = self.diagram.turned(self.camera, self.document.orbit)
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._framed_by_user:
            size = self.size().toSizeF() / self.magnification
            self._camera = replace(self.camera, width=size.width(), height=size.height())
        else:
            self._camera = None

    def paintEvent(self, event: QPaintEvent) -> None:
        highlight = self.document.selection.highlight
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(self.document.theme.paper))
            painter.scale(self.magnification, self.magnification)
            self.diagram.paint(painter, self.camera, self.document.pose.input, highlight)

    def _grab_at(self, point: QPointF) -> Handle | None:
        return self.diagram.grab(self.camera, self.document.pose.input, (point.x(), point.y()))

    def _place(self, event: QMouseEvent) -> QPointF:
        """In the camera's pixels."""
        return event.position() / self.magnification

    def _hover(self, point: QPointF) -> None:
        grab, value = self._grab_at(point), self.document.pose.input
        self.setCursor(Qt.CursorShape.OpenHandCursor if grab else Qt.CursorShape.ArrowCursor)
        self.hovered = grab.body if grab else None
        joints = joints_at(self.diagram, self.camera, value, (point.x(), point.y()))
        highlight = Highlight(frozenset([grab.body] if grab else []), joints)
        self.document.selection.set_highlight(highlight if grab or joints else None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._last = self._pressed = self._place(event)
        plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        self._orbiting = plain and self.diagram.view.plane == "perspective"
        if event.button() == Qt.MouseButton.LeftButton:
            self._grab = self._grab_at(self._pressed)
            self._hover(self._pressed)
        if self._grab:
            self._grab.direction = self.document.run.direction
            self.document.pose.interrupt()
        self.setCursor(
            Qt.CursorShape.ClosedHandCursor if self._grab else Qt.CursorShape.SizeAllCursor
        )

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = self._place(event)
        if self._grab:
            self._drag(self._grab, self.camera.from_pixels(point.x(), point.y()))
        elif self._last is not None and event.buttons():
            shift, self._last = point - self._last, point
            if self._orbiting:
                self._orbit(shift)
            else:
                self._frame_by_user(self.camera.panned(shift.x(), shift.y()))
        else:
            self._hover(point)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        point = self._place(event)
        if self._grab and self._last is not None and (point - self._last).manhattanLength() < 4:
            self.document.selection.select_body(self._grab.body)
        # On release, and not as a context menu, since dragging with that button pans.
        is_click = (point - self._pressed).manhattanLength() < 4
        if is_click and event.button() == Qt.MouseButton.RightButton and not self.document.problem:
            under = self._grab_at(point)
            menu = working_menu(self, self.document, under.body if under else None)
            menu.popup(event.globalPosition().toPoint())
        grab, self._grab, self._last, self._held = self._grab, None, None, None
        if grab:
            self.document.keep_held_pose()
        if self._orbiting or self.document.pose.held:
            self._keep_in_view()
            self.update()
        self._hover(point)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)
        if not self._grab:
            self.fit()

    def leaveEvent(self, event: QEvent) -> None:
        if not self._grab:
            self.hovered = None
            self.document.selection.clear_highlight()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.0015 ** event.angleDelta().y(), event.position())
