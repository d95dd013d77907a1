import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from chasles.drawing.overlays import tracked_points
from gui import action, choose, click, drag, press, type_in

CONTROL = Qt.KeyboardModifier.ControlModifier


def panel_of(window, index):
    press(window, "8", CONTROL)
    page = window.workspace.pages.current
    click(page.tabs.tabBar(), page.tabs.tabBar().tabRect(index).center())
    QApplication.processEvents()
    return page.panels[index]


def tick(box):
    click(box, QPoint(8, box.height() // 2))


def cells(table):
    rows = map(table.topLevelItem, range(table.topLevelItemCount()))
    return {row.text(0): [row.text(i) for i in range(1, table.columnCount())] for row in rows}


def test_the_page_has_no_tab_until_a_menu_opens_it(window):
    pages = window.workspace.pages
    assert not pages.isTabVisible(pages.count() - 1)
    action(window, "Design a linkage…").trigger()
    assert pages.isTabVisible(pages.count() - 1)
    assert pages.current.synthesis.pad.isVisible()


def test_a_drawn_loop_becomes_a_file_with_its_targets(qtbot, window):
    panel = panel_of(window, 0)
    pad, angles = panel.pad, np.linspace(0, 2 * np.pi, 40)
    tick(panel.form.timed)
    drag(pad, [QPoint(round(200 + 90 * np.cos(a)), round(120 + 50 * np.sin(a))) for a in angles])
    assert panel.form.closed.isChecked()
    qtbot.waitUntil(lambda: not panel.busy, timeout=30_000)
    tick(panel.cognates)
    assert len(pad.cognates) == 2
    tick(panel.cognates)
    pad.magnify(30, QPointF(pad.rect().center()))
    QTest.keyClick(panel.table, Qt.Key.Key_Down)  # another design comes into view whole
    linkage = pad.design.linkage
    assert all(pad.rect().contains(pad.pixel(p).toPoint()) for p in (*linkage.pivots, linkage.c))
    for row in (0, 1):  # from one design to the next, nothing is asked
        click(
            panel.table.viewport(),
            panel.table.visualItemRect(panel.table.topLevelItem(row)).center(),
        )
        click(panel.open)
        crank = window.document.mechanism.parameters["crank"].value
        assert crank == pytest.approx(panel.designs[row].linkage.lengths["crank"])
    assert not window.findChildren(QMessageBox)
    assert (window.document.file.modified, window.document.file.path) == (True, None)
    assert "crank" in window.workspace.sidebar.rows
    shown = tracked_points(window.document.mechanism)[:-1]
    np.testing.assert_allclose(shown[:, 0] + 1j * shown[:, 1], pad.points, atol=1e-12)


def test_points_are_clicked_moved_and_removed(qtbot, window, tmp_path):
    panel = panel_of(window, 0)
    pad = panel.pad
    for x in (100, 200):
        click(pad, QPoint(x, 90))
    qtbot.waitUntil(lambda: "3 points or more" in panel.problem.text())
    drag(pad, [QPoint(200, 90), QPoint(220, 60)])
    QTest.mouseClick(pad, Qt.MouseButton.RightButton, pos=QPoint(100, 90))
    (point,) = pad.points
    assert (pad.pixel(point).toPoint() - QPoint(220, 60)).manhattanLength() <= 3
    qtbot.waitUntil(lambda: not panel.busy)
    (tmp_path / "a.csv").write_text("words", "utf-8")
    panel.form.open_table(tmp_path / "a.csv")
    assert ("No rows of numbers" in panel.problem.text(), pad.points) == (True, [point])
    assert not panel.open.isEnabled()


def test_poses_are_dragged_out_and_pivots_kept_in_a_box(qtbot, window):
    panel = panel_of(window, 0)
    choose(panel.form.kind, 1)
    qtbot.waitUntil(lambda: not panel.busy)
    tick(panel.form.region)
    top, bottom = (panel.pad.place(QPointF(0, y)).imag for y in (168, 262))
    drag(panel.pad, [QPoint(80, 170), QPoint(330, 260)])
    drag(panel.pad, [QPoint(120, 100), QPoint(160, 100)])
    drag(panel.pad, [QPoint(250, 80), QPoint(290, 40)])
    assert panel.pad.angles == pytest.approx([0, np.pi / 4], abs=0.06)
    qtbot.waitUntil(lambda: not panel.busy, timeout=30_000)
    assert cells(panel.table)["1"][1] == "exact"
    assert all(bottom < p.imag < top for p in panel.chosen.linkage.pivots)


def test_one_undo_takes_back_an_optimum_and_cancelling_changes_nothing(qtbot, window):
    panel, document = panel_of(window, 1), window.document
    click(panel.start)
    qtbot.waitUntil(lambda: "parameters to vary" in panel.problem.text())
    type_in(panel.grid.fields["r", "min"], "1,5")
    for name in ("L1", "r"):
        tick(panel.grid.ticks[name])
    choose(panel.merit.kind, 4)
    before = document.version
    click(panel.start)
    click(panel.task.button)
    assert (document.version is before, "Cancelled" in panel.problem.text()) == (True, True)
    click(panel.start)
    qtbot.waitUntil(lambda: not panel.task.running, timeout=30_000)
    assert cells(panel.table)["size"] == ["150 mm", "25 mm"]
    assert "on a bound" in panel.problem.text()
    assert [str(s.label) for s in panel.view.chart.subplots[0].series] == ["before", "after"]
    assert document.mechanism.parameters["L2"].value == pytest.approx(0.015)
    press(window, "Z", CONTROL)
    assert document.version is before


def test_a_typed_tolerance_gives_a_band_and_goes_into_the_file(qtbot, window):
    panel = panel_of(window, 2)
    type_in(panel.grid.fields["L2", "tolerance"], "0,1")
    assert 'tolerance = "0.1 mm"' in window.document.text()
    qtbot.waitUntil(lambda: not panel.busy, timeout=30_000)
    view = panel.view
    click(view.viewport(), QPoint(round(view.x_at(90)), 60))
    assert cells(panel.figures)["Worst case"] == ["± 0.1 mm"]
    assert cells(panel.shares) == {"L2": ["± 0.1 mm", "100.0 %"]}
    click(panel.draw)
    qtbot.waitUntil(lambda: not panel.busy, timeout=30_000)
    assert cells(panel.figures)["Cannot be assembled"] == ["0 %"]
    assert (
        window.workspace.pages.current.exportable().table(False, True)[-1].name.endswith("highest")
    )
    press(window, "Z", CONTROL)
    assert (panel.report, panel.hint.isVisible()) == (None, True)


def test_a_short_stroke_is_a_curve_too(window):
    panel = panel_of(window, 0)
    drag(panel.pad, [QPoint(100, 90), QPoint(140, 70), QPoint(180, 90)])
    assert (len(panel.pad.points), panel.form.closed.isChecked()) == (20, False)
