"""Each built-in is opened once, since that is slow, and then taken through the whole window."""

import numpy as np
import pytest

import chasles
from chasles.files.library import built_in_names, mechanism_text
from gui import click, open_in, pixels_of, press
from support import built_ins

# The course problems, and one of each other kind: gears, a cam, several laws, free, a structure.
SAMPLE = {"slider-crank", "engine", "sander", "caterpillar"}
SAMPLE |= {"reducer", "designed-cam", "polar-arm", "pendulum", "braced-beam"}


@pytest.mark.parametrize("name", built_ins(slow=set(built_in_names()) - SAMPLE))
def test_it_has_its_forms_shows_on_every_page_and_survives_a_round_trip(window, tmp_path, name):
    open_in(window, name)
    document, opened = window.document, window.document.version
    assert document.text() == mechanism_text(name)
    assert_the_inspector_has_a_form_for_every_part(window)
    assert_it_shows_with_every_preset_and_on_every_page(window)
    document.replace(opened, None)
    assert_it_survives_a_round_trip_with_changes(window, tmp_path / "a.toml")


def assert_the_inspector_has_a_form_for_every_part(window):
    press(window, "E")
    for place in list(window.workspace.inspector._items):
        window.workspace.inspector.select(place)
        assert window.workspace.inspector.form.rows.rowCount() > 0
    assert window.workspace.sketch_editor.view.grab().width() > 200
    assert not window.document.file.modified
    press(window, "E")
    assert not window.workspace.editing


def assert_it_shows_with_every_preset_and_on_every_page(window):
    pages = window.workspace.pages
    for key in "VAIG":
        press(window, key)
    for button in window.workspace.sidebar.presets.buttons[::-1]:
        assert len(np.unique(pixels_of(window.workspace.canvas.first)[..., 0])) > 50
        click(button)
        assert not window.workspace.notice.isVisible()
    for page in pages.titles:
        assert pages.open(page).grab().width() > 300
        if page == "theory":  # or it would derive, in a process that nothing here waits for
            pages.current.dispose()
    pages.open("plots")


def assert_it_survives_a_round_trip_with_changes(window, path):
    document = window.document
    for parameter in list(document.mechanism.parameters.values())[:2]:
        is_a_count = parameter.step == 1
        value = parameter.value + 1 if is_a_count else parameter.value * 1.01
        assert document.set_parameter(parameter.name, value)
    press(window, "B")
    assert window.storage.write(path)
    inputs = np.linspace(*document.run.cycle(), 7)[1:-1]
    saved = chasles.solve(chasles.load(path), inputs)
    shown = document.run.motion(inputs, inputs[0])
    for column in (column for plot in document.scene.display.plots for column in plot):
        np.testing.assert_allclose(saved[column], shown[column], rtol=1e-8, atol=1e-9)
