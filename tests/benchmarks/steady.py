"""Long use: 100,000 frames, and 100,000 actions of the random user."""

import os
import subprocess
import sys
from pathlib import Path

from benchmarks.measure import heading, limit_row
from benchmarks.windows import display


def main():
    heading("Long use")
    with display() as (run, _):
        growth = run("our_window.py", "slider-crank", "long_play")["growth"]
    limit_row("memory gained from frame 10,000 to 100,000", growth, 2, "MB")
    test = Path(__file__).parents[1] / "app" / "shell" / "test_random_user.py"
    environment = os.environ | {"CHASLES_ACTIONS": "100000"}
    subprocess.run([sys.executable, "-m", "pytest", "-q", test], env=environment, check=True)
