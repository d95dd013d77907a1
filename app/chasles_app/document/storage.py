"""The document's file: new, open, save, recent files, and changes made to it on disk."""

import dataclasses
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QFileSystemWatcher, QObject, QSettings, QTimer, Signal
from PySide6.QtWidgets import QFileDialog, QMainWindow, QMessageBox

from chasles.editor.tables import new_source
from chasles.errors import ChaslesError
from chasles.files.library import (
    LARGEST_FILE,
    LONGEST_DESCRIPTION,
    default_name,
    located,
    mechanism_path,
    mechanism_text,
    parse_tables,
)
from chasles.files.text import read_text, write_bytes
from chasles.files.writer import rewritten
from chasles.results.curves import Curves
from chasles.results.growing import head_start
from chasles_app.document.document import Document
from chasles_app.document.photo_files import copy_pasted_beside
from chasles_app.document.prepared import Prepared, prepared
from chasles_app.document.version import Version
from chasles_app.render.figure import file_stem
from chasles_app.widgets.dialogs import ask, message_box
from chasles_app.widgets.folders import last_folder, remember_folder
from chasles_app.widgets.language import tr, tr_message
from chasles_app.widgets.task import Task, in_thread

_MOST_RECENT = 8
# An editor may write a file in several goes.
_SETTLE_MS = 200
_TABLE_ENDINGS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


def recent_files() -> list[str]:
    return [path for path in str(QSettings().value("recent", "")).split("\n") if path]


class Storage(QObject):
    created = Signal()
    table_chosen = Signal(Path)
    """What was picked to open holds measurements, and no mechanism."""

    def __init__(self, document: Document, window: QMainWindow) -> None:
        super().__init__(window)
        self.document, self.window = document, window
        self.opening = Task()
        window.statusBar().addPermanentWidget(self.opening)
        document.opened.connect(self.opening.stop)
        self._design: Version | None = None
        document.design_chosen.connect(self._open_design)
        self._watcher = QFileSystemWatcher(self)
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._watcher.fileChanged.connect(self._settle.start)
        self._watcher.directoryChanged.connect(self._settle.start)
        self._settle.timeout.connect(self._compare)
        self._watch()

    def _watch(self) -> None:
        """The folder too, since saving by renaming ends the watch on the file itself."""
        if watched := self._watcher.files() + self._watcher.directories():
            self._watcher.removePaths(watched)
        if path := self.document.file.path:
            self._watcher.addPaths(
                [str(each) for each in (path, path.parent) if each.exists()] or [str(path)]
            )

    def _remember(self, path: Path | None) -> None:
        self._watch()
        if path:
            remember_folder(path)
            paths = list(dict.fromkeys([str(path), *recent_files()]))
            QSettings().setValue("recent", "\n".join(paths[:_MOST_RECENT]))

    def when_safe(self, action: Callable[[], object]) -> None:
        """Runs an action that would discard the document, once its changes are dealt with."""
        self.document.solver.finish()
        if not self.document.file.modified:
            action()
            return
        buttons = QMessageBox.StandardButton
        choices = {
            buttons.Save: lambda: self.save() and action(),
            buttons.Discard: action,
            buttons.Cancel: None,
        }
        ask(
            self.window,
            tr("Unsaved changes"),
            tr("Save the changes to {name}?", name=self.document.version.title),
            choices,
        )

    def new(self) -> None:
        def create() -> None:
            self.adopt(rewritten("", new_source(tr("My mechanism"))), None)
            self.created.emit()

        self.when_safe(create)

    def _open_design(self, text: str) -> None:
        """Going from one design to the next loses nothing, unless the first was changed."""

        def adopt() -> None:
            self.adopt(text, None, unsaved=True)
            self._design = self.document.version

        if self.document.version is self._design:
            adopt()
        else:
            self.when_safe(adopt)

    def adopt(self, text: str, path: Path | None, *, unsaved: bool = False) -> None:
        version = Version.of(
            text, parse_tables(text), self.document.scene, default_name(path) if path else ""
        )
        self.document.replace(version, path, unsaved=unsaved)
        self._remember(path)

    def ask_to_open(self) -> None:
        kinds = tr("Mechanisms (*.toml);;All files (*)")
        path, _ = QFileDialog.getOpenFileName(
            self.window, tr("Open a mechanism"), str(last_folder()), kinds
        )
        if Path(path).suffix.lower() in _TABLE_ENDINGS:
            self.table_chosen.emit(Path(path))
        elif path:
            self.open(path)

    def open(self, name_or_path: str) -> None:
        """It is solved aside. A file that does not work leaves the document as it was."""
        try:
            text = mechanism_text(name_or_path)
        except ChaslesError as error:
            message_box(self.window, tr("Cannot open this mechanism"), tr_message(error)).open()
            return
        fallback = self.document.scene

        def solve(_: object) -> Prepared | Version | ChaslesError:
            try:
                version = Version.of(text, parse_tables(text), fallback, default_name(name_or_path))
                if version.problem:
                    return version
                head_start(version.scene.run)
                return prepared(version, version.scene.first_input)
            except ChaslesError as error:
                return error

        self.document.pose.interrupt()  # playback would compete with it for the interpreter
        self.opening.start(in_thread(solve, partial(self._offer, name_or_path, text)))

    def _offer(
        self, name_or_path: str, text: str, outcome: Prepared | Version | ChaslesError
    ) -> None:
        title = tr("Cannot open this mechanism")
        given = mechanism_path(name_or_path)
        path = given and given.absolute()

        def replace(version: Version, ready: Curves | None = None) -> None:
            self.document.replace(version, path, ready=ready)
            self._remember(path)

        def propose(error: ChaslesError, button: str, action: Callable[[], None]) -> None:
            choices: dict[Any, Any] = {
                button: lambda: self.when_safe(action),
                QMessageBox.StandardButton.Cancel: None,
            }
            ask(self.window, title, tr_message(located(error, text, name_or_path)), choices)

        if isinstance(outcome, Prepared):
            self.when_safe(partial(replace, outcome.version, outcome.curves))
        elif isinstance(outcome, Version):
            assert outcome.problem
            propose(outcome.problem, tr("Open it in the editor"), partial(replace, outcome))
        elif text.strip() and len(text) <= LONGEST_DESCRIPTION:
            propose(outcome, tr("Open it as text"), partial(self._open_as_text, text, path))
        else:
            message_box(self.window, title, tr_message(outcome)).open()

    def _open_as_text(self, text: str, path: Path | None) -> None:
        source = new_source(default_name(path) if path else "")
        blank = Version.of(rewritten("", source), source, self.document.scene)
        self.document.replace(dataclasses.replace(blank, typed=text), path)
        self.document.file.mark_saved(path, text)
        self._remember(path)
        self.document.page_wanted.emit("text")

    def save(self) -> bool:
        return self.write(self.document.file.path) if self.document.file.path else self.save_as()

    def save_as(self) -> bool:

        dialog = QFileDialog(
            self.window, tr("Save the mechanism"), "", tr("Mechanisms (*.toml);;All files (*)")
        )
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("toml")
        dialog.selectFile(
            str(
                self.document.file.path
                or last_folder() / f"{file_stem(self.document.version.title)}.toml"
            )
        )
        chosen = dialog.selectedFiles()[0] if dialog.exec() else ""
        dialog.deleteLater()
        return bool(chosen) and self.write(Path(chosen))

    def write(self, path: Path) -> bool:
        self.document.file.about_to_save.emit()
        try:
            copy_pasted_beside(self.document.source, path)
            text = self.document.file.typed_text or self.document.text(with_pose=True, path=path)
            write_bytes(path, text.encode())
        except ChaslesError as error:
            message_box(self.window, tr("Cannot save"), tr_message(error)).open()
            return False
        self.document.file.mark_saved(path.absolute(), text)
        self._remember(self.document.file.path)
        self.document.notices.report(tr("Saved {path}", path=path))
        if self.document.file.typed_text:
            self.document.notices.warn(tr("Saved as typed: the Text tab still has an error."))
        return True

    def _compare(self) -> None:
        document = self.document
        self._watch()
        if not (document.file.path and document.file.path.is_file()):
            return
        try:
            text = read_text(document.file.path, LARGEST_FILE)
        except ChaslesError:
            return
        if text == document.file.text_on_disk:
            return
        document.file.text_on_disk = text
        document.solver.finish()
        if document.file.modified:
            question = tr(
                "{name} has changed on disk. Load that version? Undo brings yours back.",
                name=document.file.path.name,
            )
            buttons = QMessageBox.StandardButton
            ask(
                self.window,
                tr("File changed"),
                question,
                {buttons.Yes: lambda: self._reload(text), buttons.No: None},
            )
        else:
            self._reload(text)

    def _reload(self, text: str) -> None:
        document = self.document
        try:
            document.set_text(text)
        except ChaslesError as error:
            document.notices.warn(tr_message(located(error, text, document.file.path)))
            return
        document.file.mark_saved(document.file.path, text)
        document.notices.report(tr("Reloaded, as the file has changed on disk."))
