"""Timing in turns, child processes, and the rows of the table."""

import json
import subprocess
import sys
import time
from pathlib import Path

import numpy as np


def in_turns(*works, seconds=1.5, least=5):
    """The median time of each. They alternate, so that a busy machine slows them alike."""
    times = [[] for _ in works]
    end = time.perf_counter() + seconds
    while time.perf_counter() < end or len(times[0]) < least:
        for work, spent in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            spent.append(time.perf_counter() - start)
    return [float(np.median(spent)) for spent in times]


def child(script, *arguments, environment=None):
    """Runs a script of this folder, and returns the JSON on its last line."""
    words = [sys.executable, Path(__file__).with_name(script), *map(str, arguments)]
    done = subprocess.run(words, env=environment, stdout=subprocess.PIPE, text=True, check=True)
    return json.loads(done.stdout.splitlines()[-1])


def megabytes(field="VmHWM"):
    """The peak resident memory of this process, or with "VmRSS" the present one."""
    lines = Path("/proc/self/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith(field)) / 1024


def heading(title):
    print(f"\n| {title} | Chasles | Baseline | Ratio | Target |\n|---|--:|--:|--:|--:|", flush=True)


def ratio_row(work, ours, theirs, target, unit="ms"):
    scale = 1e3 if unit == "ms" else 1
    figures = " | ".join(f"{float(f'{value * scale:.3g}'):g} {unit}" for value in (ours, theirs))
    verdict = "" if ours <= target * theirs else " **missed**"
    print(f"| {work} | {figures} | {ours / theirs:.2g} | ≤ {target:g}{verdict} |", flush=True)


def limit_row(work, value, limit, unit):
    verdict = "" if value <= limit else " **missed**"
    print(f"| {work} | {value:.0f} {unit} | | | ≤ {limit:g} {unit}{verdict} |", flush=True)
