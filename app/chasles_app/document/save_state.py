"""How the document stands to its file: where that is, and whether there is anything to save."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal

from chasles_app.document.history import History


class SaveState(QObject):
    changed = Signal()
    about_to_save = Signal()

    def __init__(self, history: History, path: Path | None) -> None:
        super().__init__()
        self._history = history
        self.start(path)

    def start(self, path: Path | None, *, unsaved: bool = False) -> None:
        """The present version has just been opened."""
        version = self._history.version
        self.path, self.text_on_disk = path, version.text
        self.folders = [path.parent] if path else []
        """Where it has been. Undo may bring back a path that starts from any of them."""
        self._saved = None if unsaved else version
        self.typed_text = version.typed
        """Text that has been typed but cannot be applied yet."""

    @property
    def modified(self) -> bool:
        """Looking at a built-in in other ways, or through its presets, is no work to lose."""
        version = self._history.version
        if self.typed_text != version.typed or self._saved is None:
            return True
        if self.path or not version.is_a_view_of(self._saved):
            return version != self._saved
        return version.scene.has_own_values

    def mark_saved(self, path: Path | None, text: str) -> None:
        self.path, self.text_on_disk, self._saved = path, text, self._history.version
        if path and path.parent not in self.folders:
            self.folders.append(path.parent)
        self.set_typed_text(self._saved.typed)

    def set_typed_text(self, text: str) -> None:
        self.typed_text = text
        self.changed.emit()
