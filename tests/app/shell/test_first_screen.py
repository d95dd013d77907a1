import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QBoxLayout,
    QComboBox,
    QLineEdit,
    QSlider,
    QWidget,
)

from chasles.files.library import open_mechanism
from chasles.files.reader import read_mechanism
from chasles.model.display import STYLES, View
from chasles_app.widgets.fields import WrappingButton
from chasles_app.widgets.language import install_language
from gui import click, open_in, press, type_in

CONTROL = Qt.KeyboardModifier.ControlModifier
CONTROLS = QAbstractButton, QAbstractSpinBox, QComboBox, QLineEdit, QSlider
# Counted in release 1.0.0's window, by the same rule.
RELEASED = {"slider-crank": 37, "engine": 45, "sander": 45, "caterpillar": 43}


def controls(window):
    """Those that need scrolling to count too."""
    return [
        widget
        for widget in window.findChildren(QWidget)
        if isinstance(widget, CONTROLS) and widget.isVisible()
        if not isinstance(widget.parent(), CONTROLS)
    ]


def count_branches(qtbot, window):
    qtbot.waitSignal(window.workspace.sidebar.assembly.counted, timeout=30_000).wait()
    QApplication.processEvents()


def style(window):
    return window.document.scene.display.style


@pytest.mark.parametrize("name", RELEASED)
def test_it_has_no_more_controls_or_tabs_than_the_first_release(qtbot, open_window, name):
    window = open_window(name)
    window.document.announce()
    count_branches(qtbot, window)
    pages, commands = window.workspace.pages, window.commands
    assert len(controls(window)) <= RELEASED[name]
    assert sum(map(pages.isTabVisible, range(pages.count()))) == 7
    assert window.workspace.canvas.width() >= 0.4 * window.width()
    for widget in (commands.button(commands.branch), window.workspace.sidebar.assembly):
        assert widget.isVisible() == (name != "caterpillar")  # which has one branch


def test_saving_and_undo_come_once_there_is_work(window):
    buttons = [window.commands.button(a) for a in (window.commands.save, window.commands.undo)]
    assert not any(button.isVisible() for button in buttons)
    type_in(window.workspace.sidebar.rows["L1"].field, "40")
    QApplication.processEvents()
    assert all(button.isVisible() for button in buttons)


def test_the_styles_are_a_click_apart_undone_and_saved(window, tmp_path):
    buttons = {name: window.commands.button(a) for name, a in window.commands.styles.items()}
    for name in ("both", "diagram", "solid"):
        click(buttons[name])
        assert (
            [style(window)] == [n for n, button in buttons.items() if button.isChecked()] == [name]
        )
    assert not window.document.file.modified
    press(window, "Z", CONTROL)
    assert (style(window), buttons["diagram"].isChecked()) == ("diagram", True)
    for name in (*STYLES[1:], *STYLES[:2]):
        press(window, "S")
        assert style(window) == name
    assert window.storage.write(tmp_path / "mine.toml")
    open_in(window, "four-bar")
    open_in(window, tmp_path / "mine.toml")
    assert (style(window), buttons["solid"].isChecked()) == ("solid", True)


def test_only_a_preset_that_names_a_style_changes_it(open_window):
    presets = [{"name": "Any"}, {"name": "Plain", "style": "diagram"}]
    window = open_window(read_mechanism({**open_mechanism("four-bar").source, "presets": presets}))
    click(window.commands.button(window.commands.styles["both"]))
    styles = []
    for button in window.workspace.sidebar.presets.buttons[:2]:
        click(button)
        styles.append(style(window))
    assert styles == ["both", "diagram"]


@pytest.mark.parametrize(
    ("written", "shown", "after"),
    [("10 rpm", "10 rpm", "20 rpm"), ("10 tr/min", "10 rpm", "20 rpm"), ("80 g", "80 g", "20 g")],
)
def test_a_parameter_keeps_the_unit_of_its_file(open_window, written, shown, after):
    source = open_mechanism("four-bar").source
    window = open_window(
        read_mechanism({**source, "parameters": source["parameters"] | {"k": written}})
    )
    field = window.workspace.sidebar.rows["k"].field
    assert field.text() == shown
    type_in(field, "20")
    assert field.text() == window.document.source["parameters"]["k"] == after


def test_a_long_preset_name_wraps(open_window):
    name = "A name & a question that go on for far longer than the side panel is wide"
    source = {**open_mechanism("four-bar").source, "presets": [{"name": name}]}
    button = open_window(read_mechanism(source)).findChild(WrappingButton)
    QApplication.processEvents()
    lines = button.text().replace("&&", "&").split("\n")
    assert " ".join(lines) == name
    assert max(map(button.fontMetrics().horizontalAdvance, lines)) < button.width()
    assert button.height() > len(lines) * button.fontMetrics().height()


def test_columns_named_by_a_word_speak_french(open_window):
    install_language("fr")
    window = open_window("caterpillar")
    window.document.change_display(plots=(("torque",), ("rolling", "pivoting"), ("slip",)))
    labels = [str(subplot.axis.label) for subplot in window.workspace.plots.view.chart.subplots]
    assert labels == ["couple", "roulement, pivotement", "glissement"]


def test_tall_drawings_stand_side_by_side_and_wide_ones_are_stacked(window):
    canvas, way = window.workspace.canvas, QBoxLayout.Direction
    window.document.change_display(views=(View("xy"), View("xy")))
    assert canvas.row.direction() == way.LeftToRight
    window.document.change_display(views=(View("yz"), View("yz")))
    assert canvas.row.direction() == way.TopToBottom


def test_the_drawing_board_takes_the_room_of_the_tabs_and_gives_it_back(window):
    workspace, sizes = window.workspace, window.workspace.sizes()
    press(window, "E")
    assert workspace.sketch_editor.view.width() > 0.65 * window.width()
    click(window.commands.button(window.commands.tabs))
    assert workspace.plots.isVisible()
    press(window, "F8")
    assert not workspace.plots.isVisible()
    press(window, "7", CONTROL)
    assert workspace.pages.current.editor.isVisible()
    press(window, "F8")
    workspace.sketch_editor.setFocus()
    press(window, "E")
    assert (workspace.editing, workspace.sizes()) == (False, sizes)


def test_text_that_leaves_the_mechanism_unfinished_stays_in_view(window):
    page = window.workspace.pages.open("text")
    window.document.edit(lambda source: {**source, "joints": source["joints"][:2]})
    assert (window.workspace.editing, page.isVisible()) == (True, True)
    press(window, "F5")
    assert not window.presenter.active


def test_speeds_are_plotted_in_the_unit_of_the_parameters_and_a_long_legend_wraps(open_window):
    window = open_window("planetary")
    view = window.workspace.plots.view
    assert view.chart.subplots[0].axis.unit.name == "rpm"
    assert view.chart.subplots[0].series[0].y == pytest.approx(42)
    window.document.change_display(plots=(("theta10_dot", "theta30_dot", "theta40_dot"),))
    first, second = (line.area for line in view.legends)
    assert first.top() < second.top() < second.bottom() <= view.boxes[0].top()
