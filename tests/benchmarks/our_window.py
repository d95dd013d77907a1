"""Starts `chasles MECHANISM`, and takes over where it would enter the event loop."""

import json
import sys
import tempfile
import time
from functools import partial
from itertools import pairwise
from pathlib import Path

# In the command's own order: PySide makes every import that follows it slower.
import chasles_app.cli.commands.window  # noqa: F401  # isort: skip

from frames import SIZE, frame_times, wait_until_shown
from measure import megabytes
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication, QMainWindow

from chasles_app.cli import main

started, mechanism, work = float(sys.argv[1]), sys.argv[2], sys.argv[3]


def idle(seconds):
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def frames(window):
    document = window.document

    def play_in(style):
        document.change_display(style=style)
        document.solver.finish()
        idle(0.05)
        return frame_times(lambda _: document.pose.pass_through(document.pose.input + 0.05))

    def slide(frame):
        """To and fro over a few notches; each is solved anew, however long that takes."""
        slider.setValue(first + 1 + abs(frame % 10 - 5))
        document.solver.finish()

    solid, play = play_in("solid"), play_in("diagram")
    slider = next(iter(window.workspace.sidebar.rows.values())).slider
    first = slider.value()
    slider.setSliderDown(True)
    return {"play": play, "solid": solid, "drag": frame_times(slide, 30)}


def playback(window):
    """From the first frame on, while the branches may still be being counted."""
    return {"play": frame_times(lambda _: window.player.advance(1 / 60), 300)}


def paused(window):
    idle(1)
    before = time.process_time()
    idle(3)
    return {"cpu": (time.process_time() - before) / 3}


def long_play(window):
    memory = []
    for _ in range(10):
        frame_times(lambda _: window.player.advance(0.016), 10_000)
        memory.append(megabytes("VmRSS"))
    return {"growth": memory[-1] - memory[0]}


def stalls(window):
    """The longest wait between two turns of the event loop, after each action."""
    from chasles.files.library import built_in_names

    def longest(action, seconds=0.4):
        marks = [time.perf_counter()]
        timer = QTimer(interval=1)
        timer.timeout.connect(lambda: marks.append(time.perf_counter()))
        timer.start()
        action()
        idle(seconds)
        while window.storage.opening.running or window.document.solver.busy:
            idle(0.1)
        marks.append(time.perf_counter())
        return max(b - a for a, b in pairwise(marks))

    waits = {}
    for key in window.workspace.pages.titles:
        waits[f"{key} tab"] = longest(
            lambda key=key: window.workspace.pages.open(key), 5 * (key == "theory") or 0.5
        )
    window.workspace.pages.open("plots")
    for editing in (True, False):
        waits["edit mode" if editing else "view mode"] = longest(
            lambda e=editing: window.workspace.set_editing(e)
        )
    for title, action in (
        ("library", window.commands.show_library),
        ("export dialog", window.workspace.export),
    ):
        waits[title] = longest(action, 1.5)
        QApplication.activeModalWidget().reject()
    with tempfile.TemporaryDirectory() as folder:
        for ending in ("png", "svg", "pdf", "csv", "gif"):
            window.workspace.export()
            dialog = QApplication.activeModalWidget()
            dialog.format.setCurrentIndex(dialog.format.findData(ending))
            dialog.destination.field.setText(f"{folder}/a.{ending}")
            idle(0.2)
            waits[f"export to {ending}"] = longest(dialog.save.click, 1)
            if dialog := QApplication.activeModalWidget():
                dialog.reject()
        save = window.workspace.pages.open("theory").save_handout
        idle(0.2)
        waits["handout"] = longest(lambda: save(Path(folder) / "handout.pdf"))
    window.workspace.pages.open("plots")
    for name in built_in_names():
        waits[f"open {name}"] = longest(lambda name=name: window.open(name))
        waits[f"next branch of {name}"] = longest(window.document.toggle_branch)
        for row in list(window.workspace.sidebar.rows.values())[:1]:
            notch = row.slider.SliderAction.SliderSingleStepAdd
            waits[f"a notch of {name}"] = longest(partial(row.slider.triggerAction, notch))
        while window.document.history.canUndo():  # or the next one would ask about the changes
            waits[f"undo in {name}"] = longest(window.document.history.undo, 0.1)
    return {"waits": waits}


def measured(*_):
    (window,) = [w for w in QApplication.topLevelWidgets() if isinstance(w, QMainWindow)]
    window.resize(*SIZE)
    wait_until_shown(window)
    figures = {"launch": time.time() - started} | globals()[work](window)
    print(json.dumps(figures | {"memory": megabytes()}))
    window.retire()
    return 0


QApplication.exec = measured
sys.exit(main([mechanism]))
