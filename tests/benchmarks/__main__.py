"""`python tests/benchmarks [PART ...]` prints the tables of docs/performance.md."""

import importlib
import sys
from pathlib import Path

PARTS = (
    "solver",
    "windows",
    "hiding",
    "scale",
    "steady",
    "timed",
    "transmissions",
    "free",
    "design",
)

sys.path[0] = str(Path(__file__).parents[1])
if not set(sys.argv[1:]) <= set(PARTS):
    sys.exit(f"The parts are: {', '.join(PARTS)}.")
for part in sys.argv[1:] or PARTS:
    importlib.import_module(f"benchmarks.{part}").main()
