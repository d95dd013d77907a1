"""pytest-qt fails the test on any exception or Qt warning.

CHASLES_ACTIONS sets how many actions are done: a thousand for each seed, from CHASLES_FIRST_SEED.
"""

import os

import pytest
from PySide6.QtWidgets import QFileDialog

from gui import open_in
from random_user import User

ACTIONS = int(os.environ.get("CHASLES_ACTIONS", 150))
FIRST_SEED = int(os.environ.get("CHASLES_FIRST_SEED", 0))
EACH = 1000


@pytest.mark.parametrize("seed", range(FIRST_SEED, FIRST_SEED + max(ACTIONS // EACH, 1)))
def test_nothing_that_a_user_does_breaks_the_window(open_window, tmp_path, monkeypatch, seed):
    for name in ("getOpenFileName", "getSaveFileName"):
        monkeypatch.setattr(QFileDialog, name, lambda *_, **__: ("", ""))
    monkeypatch.setattr(QFileDialog, "exec", lambda _: 0)
    monkeypatch.setattr("chasles_app.document.photo_files.pasted_folder", lambda: tmp_path)
    user = User(open_window, tmp_path, seed)
    for _ in range(min(ACTIONS, EACH)):
        user.act()
    open_in(user.window, "four-bar")
    user.answer()
    assert user.window.document.mechanism.parameters["crank"].value == 0.04
