import gc
import os
import sys
from importlib.resources import files

import pytest
from hypothesis import HealthCheck, settings

# Real windows would share the pointer and the focus with the user, and with each other.
os.environ |= {"QT_QPA_PLATFORM": "offscreen", "LANGUAGE": "en"}
# On matrices this small, more threads only spin, on the core that another worker needs.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
if sys.platform == "win32":
    # There, that platform has only the fonts of this folder. ziamath brings DejaVu Sans with it.
    os.environ["QT_QPA_FONTDIR"] = str(files("ziafont") / "fonts")
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=int(os.environ.get("CHASLES_EXAMPLES", 25)),
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
pytest.register_assert_rewrite("support", "gui")


@pytest.hookimpl(wrapper=True)
def pytest_collection():
    """Nearly all that is imported is there to stay."""
    gc.disable()
    try:
        return (yield)
    finally:
        gc.enable()


@pytest.fixture(autouse=True, scope="module")
def short_collections():
    """Or each full collection of garbage would go through every module and cache again."""
    gc.collect()
    gc.freeze()


@pytest.fixture
def command(capsys):
    """Runs `chasles` with these words; gives its status, output and error text."""
    from chasles_app.cli import main

    def run(*words):
        status = main([str(word) for word in words])
        return status, *capsys.readouterr()

    return run
