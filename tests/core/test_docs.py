"""The examples of the manual run as they are written."""

import re
import shlex
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("page", ["docs/tutorial.md", "docs/commands.md", "README.md"])
def test_the_examples_run(page, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    angles = np.radians(np.arange(0, 360, 20))
    heights = 50 * np.sin(angles) - np.sqrt(100**2 - (50 * np.cos(angles)) ** 2)
    table = np.column_stack([np.degrees(angles), heights])
    np.savetxt("run.csv", table, delimiter=",", header="angle,y", comments="")
    blocks = re.findall(r"^```(\w+)\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.M | re.S)
    assert blocks
    for language, code in blocks:
        if language == "toml":
            Path("wiper.toml").write_text(code, "utf-8")
        elif language == "python":
            exec(code, {})
        for line in re.findall(r"^chasles (.*)", code, re.M):
            status, _, errors = command(*shlex.split(line, comments=True))
            assert status == 0, errors


def test_every_link_leads_somewhere():
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    for page in pages:
        for target, anchor in re.findall(
            r"\]\(([\w./-]+)(?:#([\w-]+))?\)", page.read_text("utf-8")
        ):
            assert (page.parent / target).exists(), target
            if anchor:
                titles = re.findall(r"^#+ (.*)", (page.parent / target).read_text("utf-8"), re.M)
                assert anchor in [title.lower().replace(" ", "-") for title in titles]
