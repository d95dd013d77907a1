"""Keeps a copy of unsaved work, and offers it back after a crash or a kill."""

import json
import uuid
from contextlib import suppress
from pathlib import Path
from typing import Any

from PySide6.QtCore import QLockFile, QObject, QStandardPaths, QTimer
from PySide6.QtWidgets import QMessageBox

from chasles.errors import ChaslesError
from chasles.files.text import write_bytes
from chasles_app.document.storage import Storage
from chasles_app.widgets.dialogs import ask, message_box
from chasles_app.widgets.language import tr, tr_message
from chasles_app.widgets.task import Task, in_thread

_DEBOUNCE_MS = 700


def recovery_folder() -> Path:
    return (
        Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppLocalDataLocation))
        / "unsaved"
    )


def _lock_of(copy: Path) -> QLockFile:
    """Held by the program that writes the copy, so it is free only once that program has gone."""
    lock = QLockFile(str(copy.with_suffix(".lock")))
    lock.setStaleLockTime(0)
    return lock


class Recovery(QObject):
    def __init__(self, storage: Storage) -> None:
        super().__init__(storage)
        self.storage, self.document = storage, storage.document
        self.copy = recovery_folder() / f"{uuid.uuid4().hex}.json"
        self.lock = _lock_of(self.copy)
        self._debounce = QTimer(self, singleShot=True, interval=_DEBOUNCE_MS)
        self._debounce.timeout.connect(self._prepare)
        self._preparing = Task()
        self._preparing.setParent(storage.window)
        self._preparing.setFixedSize(0, 0)
        self.document.file.changed.connect(self._preparing.stop)
        self.document.file.changed.connect(self._debounce.start)
        self._debounce.start()

    def _prepare(self) -> None:
        """With other parameters, writing the file takes a solve, to number its branch."""
        version = self.document.version
        if self.document.file.modified and version.scene.mechanism.overrides:
            self._preparing.start(in_thread(lambda _: version.source, lambda _: None), self.keep)
        else:
            self.keep()

    def keep(self) -> None:
        document = self.document
        if not document.file.modified:
            self.clear()
            return
        with suppress(OSError, ChaslesError):  # a full disk must not get in the way of the work
            self.copy.parent.mkdir(parents=True, exist_ok=True)
            if self.lock.isLocked() or self.lock.tryLock(0):
                work = {
                    "title": document.version.title,
                    "path": str(document.file.path or ""),
                    "typed": document.file.typed_text,
                }
                text = document.text(with_pose=True, path=document.file.path)
                write_bytes(self.copy, json.dumps(work | {"text": text}).encode())

    def clear(self) -> None:
        self._debounce.stop()
        self._preparing.stop()
        with suppress(OSError):
            self.copy.unlink()
        self.lock.unlock()

    def offer(self) -> None:
        for copy in sorted(
            recovery_folder().glob("*.json"), key=lambda path: -path.stat().st_mtime
        ):
            lock = _lock_of(copy)
            if copy != self.copy and lock.tryLock(0):
                lock.unlock()
                with suppress(OSError, ValueError, KeyError):
                    self._ask(copy, json.loads(copy.read_bytes()))
                    return

    def _ask(self, copy: Path, work: dict[str, str]) -> None:
        def restore() -> None:
            try:
                self.storage.adopt(
                    work["text"], Path(work["path"]) if work["path"] else None, unsaved=True
                )
            except ChaslesError as error:
                message_box(self.storage.window, title, tr_message(error.about(copy))).open()
                return
            self.document.keep_unreadable(work["typed"])
            self.keep()
            copy.unlink(missing_ok=True)

        title = tr("Unsaved work")
        text = tr(
            "Chasles stopped with unsaved changes to {name}. Get them back?", name=work["title"]
        )
        choices: dict[Any, Any] = {
            tr("Restore"): restore,
            QMessageBox.StandardButton.Discard: lambda: copy.unlink(missing_ok=True),
            tr("Later"): None,
        }
        ask(self.storage.window, title, text, choices)
