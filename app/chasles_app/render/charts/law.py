"""The preview of one drive's law: its value, speed and acceleration against time."""

import numpy as np

from chasles.model.mechanism import Drive, Mechanism
from chasles.model.units import TIME, usual_unit
from chasles.results.run import Run
from chasles_app.render.charts.chart import Axis, Chart, Series, Subplot, padded_span
from chasles_app.render.text import plain, symbol
from chasles_app.widgets.language import tr
from chasles_app.widgets.theme import Theme

_SAMPLES = 401


def law_chart(mechanism: Mechanism, drive: Drive, theme: Theme) -> Chart:
    """Nothing is solved, so it can follow each key that is typed."""
    assert drive.law is not None
    run, times = Run.of(mechanism), np.linspace(0, mechanism.duration, _SAMPLES)
    times = run.with_jumps(run.with_shocks(times), mechanism.breaks)
    labels = symbol(drive.variable), plain(tr("speed")), plain(tr("acceleration"))
    shocks = tuple(shock.time for shock in drive.law.shocks)
    subplots = []
    for order, (label, values) in enumerate(zip(labels, drive.law(times), strict=True)):
        peak = float(np.abs(np.nan_to_num(values)).max())
        unit = usual_unit(drive.dimension.per_second(order), peak)
        series = Series(times, values / unit.factor, theme.series(order), label)
        axis = Axis(plain(""), unit, padded_span([series.y]))
        subplots.append(Subplot(axis, (series,), shocks=shocks if order == 2 else ()))
    return Chart(Axis(symbol("t"), usual_unit(TIME), (0.0, mechanism.duration)), tuple(subplots))
