"""The baseline: a canvas and three antialiased plots in untuned pyqtgraph, with no solver."""

import json
import sys
import time

import numpy as np
import pyqtgraph as pg
from frames import SIZE, frame_times, wait_until_shown
from PySide6.QtWidgets import QApplication, QHBoxLayout, QWidget

application = QApplication([])
pg.setConfigOptions(antialias=True, background="w", foreground="k")
window, canvas, charts = QWidget(), pg.PlotWidget(), pg.GraphicsLayoutWidget()
row = QHBoxLayout(window)
for half in (canvas, charts):
    row.addWidget(half, 1)
canvas.setAspectLocked()
canvas.setRange(xRange=(-2, 2), yRange=(-4, 2))
bars = canvas.plot([0, 1, 0], [0, 0, -2], pen=pg.mkPen("r", width=4), symbol="o")
angles = np.radians(np.arange(721.0))
curves, cursors = [], [pg.InfiniteLine(0) for _ in range(3)]
for place, cursor in enumerate(cursors):
    chart = charts.addPlot(place, 0, labels={"left": "value"})
    chart.showGrid(True, True)
    chart.addItem(cursor, ignoreBounds=True)
    curves.append(chart.plot(np.degrees(angles), np.sin(angles), pen=pg.mkPen("b", width=2)))
window.resize(*SIZE)
window.show()
wait_until_shown(window)
launch = time.time() - float(sys.argv[1])


def play(frame):
    pin = np.exp(0.05j * frame)
    bars.setData([0, pin.real, 0], [0, pin.imag, pin.imag - 2])
    for cursor in cursors:
        cursor.setValue(3 * frame)


def drag(frame):
    play(frame)
    for harmonic, curve in enumerate(curves, 1):
        curve.setData(np.degrees(angles), (1 + frame / 100) * np.sin(harmonic * angles))


print(json.dumps({"launch": launch, "play": frame_times(play), "drag": frame_times(drag, 30)}))
