"""The table editor, a body's shapes, and keys that an edit must not lose."""

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit

import chasles
from chasles_app.document.forms.table import TableField
from gui import choose, click, press, type_in
from sketching import clicks, draw_four_bar, use

CONTROL = Qt.KeyboardModifier.ControlModifier


def named(window, kind, label):
    QApplication.processEvents()
    widgets = window.workspace.inspector.form.findChildren(kind)
    return next(widget for widget in widgets if widget.accessibleName() == label)


def table_of(window):
    QApplication.processEvents()
    return window.workspace.inspector.form.findChild(TableField)


def click_cell(table, row, column):
    click(table.grid.viewport(), table.grid.visualRect(table.cells.index(row, column)).center())


def test_a_loads_table_is_pasted_typed_in_and_copied(empty):
    document, clipboard = empty.document, QApplication.clipboard()
    use(empty, "link", 0, 40)
    use(empty, "ground", 0)
    use(empty, "force", 40, 40 - 40j)
    choose(named(empty, QComboBox, "Written as"), 1)
    table, level = table_of(empty), document.text()
    clipboard.setText(
        "Essai 3\r\nangle\teffort\r\n°\tkN\r\n0\t0,25\r\n90\t2 * 50 N\r\n200\t1,5\r\n"
    )
    click_cell(table, 0, 0)
    press(empty, "V", CONTROL)
    assert document.source["loads"][0]["table"] == [[0, 250], [90, "2 * 50 N"], [200, 1500]]
    assert chasles.solve(document.mechanism, 0.0)["torque"][0] == pytest.approx(250 * 0.04)
    press(empty, "Z", CONTROL)
    assert document.text() == level
    press(empty, "Y", CONTROL)
    click_cell(table, 1, 0)
    click(table.buttons["add"])
    assert table.cells.rows[2] == [145, 800]
    for keys in ("2 0", "1 2 0 Period 5"):  # the digits are also the keys of tools
        click_cell(table, 2, 0)
        for key in (*keys.split(), "Return"):
            press(empty, key)
        assert ("Row 3: The table's first column" in table.problem.text()) == (keys == "2 0")
    click_cell(table, 0, 1)
    press(empty, "Delete")
    click(table.buttons["copy"])
    assert clipboard.text() == "theta10 (°)\tF (N)\n90\t2 * 50 N\n120.5\t800\n200\t1500\n"
    before = document.text()
    click(table.buttons["paste"])
    assert (document.text(), table.problem.text()) == (before, "")
    clipboard.setText("0\t1\n10\tabc\n")
    click(table.buttons["paste"])
    assert table.problem.text().startswith("Pasted line 2: 'abc'")
    assert document.text() == before


def test_a_profiles_formula_becomes_a_table_of_the_same_cam(open_window):
    window, angles = open_window("cam-follower"), np.radians([10, 100, 250])
    before = chasles.solve(window.document.mechanism, angles)["pressure_angle"]
    press(window, "E")
    window.workspace.inspector.select(("joints", next(iter(window.document.mechanism.cams))))
    choose(named(window, QComboBox, "Written as"), 1)
    assert len(table_of(window).cells.rows) == 24
    after = chasles.solve(window.document.mechanism, angles)["pressure_angle"]
    np.testing.assert_allclose(after, before, atol=2e-3)


def test_shapes_are_edited_and_outlive_the_points_that_they_name(empty):
    document, inspector = empty.document, empty.workspace.inspector
    draw_four_bar(empty)
    use(empty, "tracer", 50 + 60j, 40 + 80j)
    clicks(empty, "move", 80 + 72j)
    inspector.menu.aboutToShow.emit()
    next(a for a in inspector.menu.actions() if a.text() == "Shape of body 2").trigger()
    for kind in (2, 3, 4, 3, 2, 1, 0, 1):
        choose(named(empty, QComboBox, "Kind"), kind)
    type_in(inspector.form.fields["to",], "E")

    def end():
        return document.mechanism.bodies[2].shapes[0].form.end

    inspector.select(("point", "E"))
    type_in(named(empty, QLineEdit, "Name"), "P")
    empty.workspace.sketch_editor.view.setFocus()
    use(empty, "move", 40 + 80j, 50 + 80j, 60 + 80j)
    place = document.mechanism.bodies[2].points["P"]
    assert end() == place
    clicks(empty, "delete", 60 + 80j)
    assert ("P" in document.mechanism.bodies[2].points, end()) == (False, place)
    inspector.select(("bodies", "2", "shapes", 0))
    click(inspector.remove)
    assert document.mechanism.bodies[2].shapes == ()


def test_a_joint_of_another_kind_keeps_its_friction(empty):
    draw_four_bar(empty)
    empty.workspace.inspector.select(("joints", 1))
    type_in(empty.workspace.inspector.form.fields["friction",], "0.2")
    kinds = named(empty, QComboBox, "Kind")
    QTest.keyClick(kinds, Qt.Key.Key_Down)
    table = empty.document.source["joints"][1]
    assert (table["kind"], table["friction"], "radius" in table) == ("prismatic", 0.2, False)
    QTest.keyClick(named(empty, QComboBox, "Kind"), Qt.Key.Key_Up)
    assert empty.document.mechanism.frictions[1].coefficient == 0.2
    QTest.keyClicks(named(empty, QComboBox, "Kind"), "s")
    assert "takes no friction" in empty.workspace.notice.text()
