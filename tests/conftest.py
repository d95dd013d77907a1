import os

import pytest
from hypothesis import HealthCheck, settings

os.environ |= {"QT_QPA_PLATFORM": "offscreen", "LANGUAGE": "en"}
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


@pytest.fixture
def command(capsys):
    """Runs `chasles` with these words; gives its status, output and error text."""
    from chasles_app.cli import main

    def run(*words):
        status = main([str(word) for word in words])
        return status, *capsys.readouterr()

    return run
