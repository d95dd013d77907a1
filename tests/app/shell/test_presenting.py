import math

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QLineEdit, QMenuBar, QTabBar

from gui import Clock, click, drag, drag_through, pixel, pixels_of, press, wheel


def curve_thickness(view):
    """Its ink, over its length on screen."""
    subplot, box, factor = view.chart.subplots[0], view.boxes[0], view.magnification
    red = QColor(subplot.series[0].colour).red()
    rows = slice(round(box.top() * factor), round(box.bottom() * factor))
    top = round(view.x_at(90) * factor)  # where the piston's curve is level
    column = pixels_of(view.viewport())[rows, top + 3, 2].astype(float)
    return ((255 - column[column < 220]) / (255 - red)).sum()


def test_it_has_no_panels_and_gives_the_window_back_as_it_was(window):
    workspace = window.workspace
    workspace.pages.open("analysis")
    before = window.size(), workspace.sizes(), workspace.pages.currentIndex()
    press(window, "F5")
    kinds = QAbstractButton, QComboBox, QLineEdit, QMenuBar, QTabBar
    assert not [w for kind in kinds for w in window.findChildren(kind) if w.isVisible()]
    assert (window.isFullScreen(), workspace.plots.view.isVisible()) == (True, True)
    assert window.presenter.banner.title.text() == "Slider-crank"
    click(workspace.plots.view.viewport())
    press(window, "Escape")
    QApplication.processEvents()
    assert (window.size(), workspace.sizes(), workspace.pages.currentIndex()) == before
    assert all(w.isVisible() for w in (window.menuBar(), window.toolbar, workspace.sidebar))


def test_lines_are_thicker_and_the_keys_and_mouse_still_work(window):
    document, clock = window.document, Clock(window.player)
    viewport, view = window.workspace.canvas.first, window.workspace.plots.view
    usual = curve_thickness(view)
    press(window, "F5")
    assert curve_thickness(view) > 1.3 * usual
    drag_through(viewport, 1, (0.03, 0, 0), [1.5])
    assert document.pose.input == pytest.approx(1.5, abs=0.03)
    pin = pixel(viewport, 1, (0.05, 0, 0))
    wheel(viewport, pin, 2)
    drag(viewport, [QPoint(5, 5), QPoint(35, 5)])
    assert (pixel(viewport, 1, (0.05, 0, 0)) - pin - QPoint(30, 0)).manhattanLength() <= 2
    middle = QPointF(view.x_at(180), view.boxes[1].center().y()) * view.magnification
    click(view.viewport(), middle.toPoint())
    assert document.pose.input == pytest.approx(math.pi, abs=0.02)
    start, style = document.pose.input, document.scene.display.style
    for key in ("B", "S", "Right", "Space"):
        press(window, key)
    clock.run(0.5)
    assert (document.run.branch_number, document.scene.display.style != style) == (2, True)
    assert document.pose.input > start + 0.5


def test_what_needs_a_panel_ends_it(window):
    press(window, "F5")
    press(window, "2", Qt.KeyboardModifier.ControlModifier)
    assert (window.presenter.active, window.workspace.pages.currentIndex()) == (False, 1)
    press(window, "F5")
    press(window, "E")
    assert (window.presenter.active, window.workspace.inspector.isVisible()) == (False, True)
    press(window, "F5")
    assert (window.presenter.active, window.workspace.editing) == (True, False)


def test_escape_first_lets_go_of_a_pose_set_by_hand(open_window):
    window = open_window("two-link-arm")
    press(window, "F5")
    window.document.pose.hold(window.document.pose.as_held())
    press(window, "Escape")
    assert (window.document.pose.held, window.presenter.active) == (None, True)
    press(window, "Escape")
    assert not window.presenter.active


@pytest.mark.parametrize("key", ["F5", "E"])
def test_a_passing_layout_is_not_remembered(open_window, key):
    first = open_window()
    sizes = first.workspace.sizes()
    press(first, key)
    first.close()
    second = open_window()
    assert not second.isFullScreen()
    assert second.workspace.sizes() == pytest.approx(sizes, abs=2)
