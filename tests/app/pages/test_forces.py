from pathlib import Path

import numpy as np
import pytest
from PySide6.QtCore import Qt

from chasles_app.export.dialog import ExportDialog
from chasles_app.pages.forces.page import MASSES
from gui import choose, click, pixel, pixels_of, press, series, type_in
from support import assert_close, reference

CONTROL = Qt.KeyboardModifier.ControlModifier


def rows_of(table):
    items = map(table.topLevelItem, range(table.topLevelItemCount()))
    return {item.text(0): [item.text(i) for i in range(1, table.columnCount())] for item in items}


def test_without_masses_it_says_what_to_enter_and_takes_them(window):
    press(window, "4", CONTROL)
    page = window.workspace.pages.current
    assert page.advice.isVisible()
    field = page.forms.forms[3].fields["mass",]
    type_in(field, "-2 kg")
    assert "body 3 (Piston) cannot be negative" in window.workspace.notice.text()
    type_in(field, "2 kg")
    assert not page.advice.isVisible()
    press(window, "1", CONTROL)
    window.workspace.plots.add(["Y23"], None)
    assert_close(series(window, "Y23").y, 2e-3 * series(window, "lambda30_ddot").y)


def test_a_density_gives_the_mass_in_the_form_and_is_saved(open_window):
    window = open_window(str(Path(__file__).parents[2] / "core/format-1/shapes.toml"))
    page = window.workspace.pages.open("forces")
    choose(page.section, MASSES)
    mass, density = (page.forms.forms[3].fields[key,] for key in ("mass", "density"))
    type_in(density, "2 g/cm^3")
    assert "either 'mass' or the density" in window.workspace.notice.text()
    type_in(mass, "")
    type_in(density, "2 g/cm^3")
    assert (mass.isEnabled(), mass.placeholderText()) == (False, "0.024 kg, from its shapes")
    assert 'density = "2 g/cm^3"' in window.document.text()


def test_every_offered_load_works_and_can_be_removed(window):
    forms = window.workspace.pages.open("forces").forms
    for index in range(6):
        forms.menu.aboutToShow.emit()
        forms.menu.actions()[index].trigger()
        assert len(window.document.mechanism.loads) == index + 1
    window.document.set_value(("loads", 0), None)
    assert len(forms.forms) == 4 + 5


def test_peak_rms_and_the_polar_diagram_of_the_crank_pin(qtbot, open_window, tmp_path):
    window = open_window("engine")
    page = window.workspace.pages.open("forces")
    click(page.levels.viewport(), page.levels.visualItemRect(page.levels.topLevelItem(1)).center())
    table = reference("engine")
    sizes = np.hypot(table["Y12"], table["Z12"])[:24]
    peak, rms = (float(text.split()[0]) for text in rows_of(page.levels)["revolute 1-2 at A"])
    assert (peak, rms) == pytest.approx((sizes.max(), np.sqrt(np.mean(sizes**2))), rel=1e-3)
    assert_close(page.polar.chart.subplots[0].series[0].x[::15][:24], table["Y12"][:24])
    choose(page.basis, 2)
    press(window, "E", CONTROL)
    type_in(window.findChild(ExportDialog).destination.field, str(tmp_path / "polar.csv"))
    qtbot.waitUntil((tmp_path / "polar.csv").exists)
    assert (tmp_path / "polar.csv").read_text().startswith("theta (deg),Y12_2 (N),Z12_2 (N)")


def test_clicking_a_body_shows_it_free(open_window):
    window = open_window("engine")
    page = window.workspace.pages.open("forces")
    type_in(window.playback.value, "250")
    click(window.workspace.canvas.first, pixel(window.workspace.canvas.first, 2, (0, 0, 0.05)))
    rows = rows_of(page.actions_table)
    assert (rows["F12"][1:3], rows["F32"][1:3]) == (["−1792", "1911"], ["251.5", "−923.5"])
    assert len(np.unique(pixels_of(page.free_body))) > 50
    assert page.exportable().figure("plots").title.startswith("Actions on body 2")


def test_an_undetermined_plot_carries_a_note(open_window):
    window = open_window("sander")
    window.workspace.plots.add(["M12"], None)
    assert "Undetermined: M12" in window.workspace.plots.notes.text()
