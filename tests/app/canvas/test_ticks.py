"""An axis has a handful of ticks, whatever its span."""

import pytest

from chasles.model.units import Unit
from chasles_app.render.charts.chart import Axis
from chasles_app.render.text import plain


@pytest.mark.parametrize("unit", ["deg", "mm"])
@pytest.mark.parametrize("end", [1e-30, 360, 9e7, 1e13, 1e17])
def test_an_axis_has_a_handful_of_ticks(unit, end):
    assert 3 <= len(Axis(plain(""), Unit(unit), (0.0, end)).ticks(8)) <= 9
