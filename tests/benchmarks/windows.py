"""Our window against the plain one, in turns, on an X server of their own."""

import os
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import tomlkit

from benchmarks.measure import child, heading, limit_row, ratio_row
from linkages import long_chain

COURSE = ("slider-crank", "engine", "sander", "caterpillar")


@contextmanager
def display(*, warm=True):
    """Yields a function that runs a script there, and a scratch folder."""
    words = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1920x1080x24"]
    with (
        subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server,
        tempfile.TemporaryDirectory() as folder,
    ):
        settings = dict.fromkeys(("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"), folder)
        settings |= {"DISPLAY": f":{int(server.stdout.readline())}", "QT_QPA_PLATFORM": "xcb"}
        # Compiled once, as an installed package is.
        settings |= {"PYTHONPYCACHEPREFIX": folder, "PYTHONDONTWRITEBYTECODE": ""}
        environment = os.environ | settings

        def run(script, *arguments):
            return child(script, time.time(), *arguments, environment=environment)

        try:
            if warm:
                run("plain_window.py")
                run("our_window.py", "slider-crank", "stalls")
            yield run, Path(folder)
        finally:
            server.terminate()


def main(rounds=5):
    with display() as (run, folder):
        plain, ours = [], {name: [] for name in COURSE}
        for _ in range(rounds):
            for name in COURSE:
                plain.append(run("plain_window.py"))
                ours[name].append(run("our_window.py", name, "frames"))

        def row(title, name, key, percentile, target, plain_key=None):
            sides = (
                np.hstack([each[key] for each in ours[name]]),
                np.hstack([each[plain_key or key] for each in plain]),
            )
            ratio_row(title, *(np.percentile(side, percentile) for side in sides), target)

        heading("Against the plain window")
        for name in COURSE:
            row(f"{name}: playback frame, median", name, "play", 50, 0.5)
            row(f"{name}: playback frame, 99th percentile", name, "play", 99, 1.0)
            row(f"{name}: frame in the solid style, median", name, "solid", 50, 1.0, "play")
            row(f"{name}: parameter drag", name, "drag", 50, 0.75)
        row("launch to first frame", "slider-crank", "launch", 50, 1.3)

        heading("The window alone")
        peak = max(each["memory"] for runs in ours.values() for each in runs)
        limit_row("peak memory, course mechanisms", peak, 250, "MB")
        cpu = run("our_window.py", "slider-crank", "paused")["cpu"]
        limit_row("processor time while paused, each second", 1e3 * cpu, 1, "ms")
        (folder / "chain.toml").write_text(tomlkit.dumps(long_chain(40)))
        play = run("our_window.py", folder / "chain.toml", "frames")["play"]
        limit_row("40 bodies: playback frame, median", 1e3 * np.median(play), 33, "ms")
        tour = run("our_window.py", "slider-crank", "stalls")
        limit_row("peak memory, after every tab and built-in", tour["memory"], 250, "MB")
        waits = sorted(tour["waits"].items(), key=lambda item: -item[1])
        for title, wait in waits[: max(sum(wait > 0.1 for _, wait in waits), 1)]:
            limit_row(f"longest wait: {title}", 1e3 * wait, 100, "ms")
