from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtWidgets import QApplication

from chasles_app.canvas.charts.view import ChartView
from chasles_app.render.highlight import Highlight
from gui import Clock, hover, open_in, pixel, pixels_of, press

PLOTS = ("lambda30", "B_y"), ("theta20",), ("theta10_dot",)
ROD, PIN_B, PIN_A = (2, (0.05, 0, 0)), (1, (0.05, 0, 0)), (1, (0, 0, 0))


def point_at(window, body, local):
    viewport = window.workspace.canvas.first
    hover(viewport, pixel(viewport, body, local))


def on_curve(view, row, index, sample):
    subplot, box = view.chart.subplots[row], view.boxes[row]
    series, (low, high) = subplot.series[index], subplot.axis.span
    y = box.bottom() - (series.y[sample] - low) / (high - low) * box.height()
    return QPointF(view.x_at(series.x[sample]), y).toPoint()


def test_a_body_or_a_joint_lights_its_curves_and_the_other_view(window):
    window.document.change_display(plots=PLOTS)
    press(window, "W")
    view, other = window.workspace.plots.view, window.workspace.canvas.viewports[1]
    before = pixels_of(view), pixels_of(other)
    for place, lit in ((PIN_A, {"theta10_dot"}), (PIN_B, {"B_y"}), (ROD, {"theta20"})):
        point_at(window, *place)
        assert view.lit == lit
        assert (pixels_of(view) != before[0]).any()
        assert (pixels_of(other) != before[1]).any()
    hover(window.workspace.sidebar, QPoint(5, 5))
    assert (pixels_of(view) == before[0]).all()
    assert (pixels_of(other) == before[1]).all()


def test_a_curve_or_its_legend_lights_its_joint(window):
    window.document.change_display(plots=PLOTS)
    view, selection = window.workspace.plots.view, window.document.selection
    joints, before = window.document.mechanism.joints, pixels_of(window.workspace.canvas)
    for index, bodies in enumerate([{0, 3}, {1, 2}]):
        hover(view.viewport(), on_curve(view, 0, index, 200))
        assert [set(joints[joint].bodies) for joint in selection.highlight.joints] == [bodies]
        assert view.lit == {PLOTS[0][index]}
    assert (pixels_of(window.workspace.canvas) != before).any()
    hover(view.viewport(), view.boxes[1].topLeft().toPoint() + QPoint(30, -12))
    assert selection.highlight == Highlight(frozenset([2]), column="theta20")
    hover(window.workspace.sidebar, QPoint(5, 5))
    assert selection.highlight is None


def test_playback_works_nothing_out_for_a_highlight(window, monkeypatch):
    clock, calls = Clock(window.player), []
    point_at(window, 3, (0, 0, 0))
    assert window.workspace.plots.view.lit
    monkeypatch.setattr(Highlight, "lit_among", lambda *_: calls.append("lit"))
    monkeypatch.setattr(ChartView, "_render", lambda *_: calls.append("render"))
    press(window, "Space")
    for _ in range(3):
        clock.run(0.1)
        QApplication.processEvents()
    assert calls == []
    monkeypatch.undo()
    open_in(window, "four-bar")
    assert not window.workspace.plots.view.lit


def test_rows_and_bodies_light_each_other(open_window):
    window = open_window("engine")
    mechanism, table = window.document.mechanism, window.workspace.pages.open("forces").levels
    QApplication.processEvents()
    point_at(window, *mechanism.point("G"))
    rows = [table.topLevelItem(row) for row in range(table.topLevelItemCount())]
    lit = [row.background(0).style() != Qt.BrushStyle.NoBrush for row in rows]
    assert lit == [*(2 in joint.bodies for joint in mechanism.joints), False]
    hover(table.viewport(), table.visualItemRect(rows[2]).center())
    assert window.document.selection.highlight.joints == {2}


def test_the_analysis_of_a_column_is_lit_by_its_own_body_only(window):
    report = window.workspace.pages.open("analysis").report
    QApplication.processEvents()
    before = pixels_of(report)
    point_at(window, *ROD)
    assert (pixels_of(report) == before).all()
    point_at(window, 3, (0, 0, 0))
    assert (pixels_of(report) != before).any()
