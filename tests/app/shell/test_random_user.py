"""pytest-qt fails the test on any exception or Qt warning."""

import os

import pytest
from PySide6.QtWidgets import QFileDialog

from gui import open_in
from random_user import User

ACTIONS = int(os.environ.get("CHASLES_ACTIONS", 150))


@pytest.mark.parametrize("seed", range(max(ACTIONS // 1000, 1)))
def test_nothing_that_a_user_does_breaks_the_window(open_window, tmp_path, monkeypatch, seed):
    for name in ("getOpenFileName", "getSaveFileName"):
        monkeypatch.setattr(QFileDialog, name, lambda *_, **__: ("", ""))
    monkeypatch.setattr(QFileDialog, "exec", lambda _: 0)
    user = User(open_window, tmp_path, seed)
    for _ in range(min(ACTIONS, 1000)):
        user.act()
    open_in(user.window, "four-bar")
    user.answer()
    assert user.window.document.mechanism.parameters["crank"].value == 0.04
