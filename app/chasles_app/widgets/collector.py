"""Keeps the collection of garbage on the window's thread while other threads run.

Python collects in whichever thread happens to allocate, and one of Qt's objects that is destroyed
in another thread than its own crashes the program.
"""

import ctypes
import gc
import sys
from functools import cache
from threading import Thread

from PySide6.QtCore import QCoreApplication, QTimer

_INTERVAL_MS = 100
_threads: list[Thread] = []


def start_guarded(thread: Thread) -> None:
    gc.disable()
    _threads.append(thread)
    thread.start()
    _timer().start()


def collect_if_due() -> None:
    """As Python would have. Once the threads have ended, it is left to Python again."""
    _threads[:] = [thread for thread in _threads if thread.is_alive()]
    if not _threads:
        _timer().stop()
        gc.enable()
        return
    counts, thresholds = gc.get_count(), gc.get_threshold()
    if counts[0] > thresholds[0]:
        gc.collect(max(age for age in range(3) if counts[age] >= thresholds[age]))


def release_memory() -> None:
    """A mechanism and its caches form cycles, which a collection of the young leaves alone."""
    gc.collect()
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)  # glibc keeps what has been freed in the middle of its heap


@cache
def _timer() -> QTimer:
    timer = QTimer(QCoreApplication.instance(), interval=_INTERVAL_MS)
    timer.timeout.connect(collect_if_due)
    return timer
