"""Where a sketch's photograph is kept, and how a saved file finds it again."""

import hashlib
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from PySide6.QtCore import QStandardPaths

from chasles.editor.background import IMAGE, image_path, path_from
from chasles.errors import ChaslesError
from chasles.files.editing import value_at, with_value
from chasles.files.text import read_bytes, write_bytes

_LARGEST_PASTED = 100 * 10**6


def pasted_folder() -> Path:
    data = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppLocalDataLocation)
    return Path(data) / "pasted"


def keep_pasted(jpeg: bytes) -> Path:
    """A pasted image has no file, so it waits here until its mechanism is saved."""
    path = pasted_folder() / f"photo-{hashlib.sha256(jpeg).hexdigest()[:10]}.jpg"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise ChaslesError(
            "Cannot write {path}: {reason}", path=path, reason=error.strerror
        ) from None
    write_bytes(path, jpeg)
    return path


def copy_pasted_beside(source: Mapping[str, Any], file: Path) -> None:
    image = Path(value_at(source, IMAGE, ""))
    if image.parent == pasted_folder() and image.exists():
        write_bytes(file.with_name(image.name), read_bytes(image, _LARGEST_PASTED))


def with_image_from(source: Mapping[str, Any], folders: Sequence[Path], file: Path) -> Any:
    """The tables as that file must have them. `folders` are those that they were written for."""
    written = value_at(source, IMAGE)
    if not written or "\0" in written:
        return source
    image = image_path(written, folders)
    if image.parent == pasted_folder():
        is_copied = os.path.isfile(file.with_name(image.name))  # noqa: PTH113 - it never raises
        return with_value(source, IMAGE, image.name) if is_copied else source
    return with_value(source, IMAGE, path_from(file.absolute().parent, image))
