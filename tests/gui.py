"""Real mouse and key events, aimed at what is on screen."""

import numpy as np
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QAction, QNativeGestureEvent, QPointingDevice
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from chasles.drawing.placements import Placements

LEFT = Qt.MouseButton.LeftButton


def pixel(viewport, body, local, value=None):
    """Where a point of a body is on screen, now or at another input."""
    document, camera = viewport.document, viewport.camera
    poses = document.run.branch.poses(np.array([document.pose.input if value is None else value]))
    x, y, _ = camera.pixels(camera.seen(Placements.of(poses)).to_frame(body, local)[0])
    factor = viewport.width() / camera.width  # above 1 in a presentation
    return QPoint(round(x * factor), round(y * factor))


def hover(widget, point):
    """Through the window, so that the last widget is told that the pointer has left it."""
    window = widget.window()
    QTest.mouseMove(window.windowHandle(), widget.mapTo(window, point))
    QApplication.processEvents()


def drag(widget, points, *, release=True, button=LEFT):
    QTest.mousePress(widget, button, pos=points[0])
    for point in points[1:]:
        QTest.mouseMove(widget, point)
    if release:
        QTest.mouseRelease(widget, button, pos=points[-1])


def drag_through(viewport, body, local, values):
    """Takes hold of a point and carries it along its own path, through these inputs."""
    drag(viewport, [pixel(viewport, body, local, value) for value in (None, *values)])


def click(widget, pos=None):
    QTest.mouseClick(widget, LEFT, pos=pos or widget.rect().center())


def press(window, key, modifier=Qt.KeyboardModifier.NoModifier):
    QTest.keyClick(window.windowHandle(), getattr(Qt.Key, f"Key_{key}"), modifier)
    QApplication.processEvents()


def finish_opening(window):
    while window.storage.opening.running:
        QApplication.processEvents()


def finish_solving(window):
    while window.document.solver.busy:
        QTest.qSleep(1)
        QApplication.processEvents()


def open_in(window, name_or_path):
    window.open(str(name_or_path))
    finish_opening(window)


def type_in(field, text, enter=True):
    field.setFocus()
    field.selectAll()
    QTest.keyClick(field, Qt.Key.Key_Delete)
    QTest.keyClicks(field, text)
    if enter:
        QTest.keyClick(field, Qt.Key.Key_Return)


def choose(combo, row):
    """By the arrow keys."""
    while combo.currentIndex() != row:
        before = combo.currentIndex()
        QTest.keyClick(combo, Qt.Key.Key_Down if row > before else Qt.Key.Key_Up)
        assert combo.currentIndex() != before


def wheel(widget, point, notches):
    """Through the window, as the system sends it: only then does Qt pass on an ignored one."""
    window = widget.window()
    place = QPointF(widget.mapTo(window, point))
    QTest.wheelEvent(window.windowHandle(), place, QPoint(0, 120 * notches))
    QApplication.processEvents()


def pinch(widget, point, growth):
    """As Qt delivers it: to the widget under the fingers, in the window's coordinates."""
    in_window = QPointF(widget.mapTo(widget.window(), point))
    event = QNativeGestureEvent(
        Qt.NativeGestureType.ZoomNativeGesture,
        QPointingDevice.primaryPointingDevice(),
        2,
        in_window,
        in_window,
        QPointF(widget.mapToGlobal(point)),
        growth,
        QPointF(),
    )
    QApplication.sendEvent(widget, event)


def action(window, text):
    (found,) = [a for a in window.findChildren(QAction) if a.text().replace("&", "") == text]
    return found


def pixels_of(widget):
    image = widget.grab().toImage()
    return np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), -1, 4).copy()


def series(window, name):
    subplots = window.workspace.plots.view.chart.subplots
    return next(curve for subplot in subplots for curve in subplot.series if curve.column == name)


class Clock:
    """Stands in for the player's clock, so that no test depends on how fast it runs."""

    def __init__(self, player):
        self.now, self.player = 0.0, player
        player.clock = lambda: self.now

    def run(self, seconds, frames=1):
        for _ in range(frames):
            self.now += seconds / frames
            self.player.tick()
