"""How both windows are timed."""

import time

from PySide6.QtWidgets import QApplication

SIZE = 1600, 900


def wait_until_shown(window):
    while not window.windowHandle().isExposed():
        QApplication.processEvents()
    for _ in range(10):
        QApplication.processEvents()


def frame_times(change, count=200):
    """Each from the change until it has been painted."""
    times = []
    for frame in range(count):
        start = time.perf_counter()
        change(frame)
        QApplication.processEvents()
        QApplication.processEvents()
        times.append(time.perf_counter() - start)
    return times
