"""Reads text files however they were saved, and writes files without ever half-replacing one."""

import codecs
import os
import re
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from chasles.errors import ChaslesError, Message

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path, most_bytes: int) -> str:
    try:
        with path.open("rb") as stream:
            data = stream.read(most_bytes + 1)
    except (OSError, ValueError) as error:
        raise ChaslesError("Cannot read {path}: {reason}", path=path, reason=_why(error)) from None
    try:
        if len(data) > most_bytes:
            raise ChaslesError("The file is larger than {limit} MB.", limit=most_bytes // 10**6)
        return decode(data)
    except ChaslesError as error:
        raise error.about(path) from None


def decode(data: bytes) -> str:
    """UTF-8, UTF-16 or Windows-1252, with every line ending made a line feed."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:200]:
        encodings = ["utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1252", "latin-1"]:
        with suppress(UnicodeDecodeError):
            text = data.decode(encoding).lstrip("\ufeff").rstrip("\0\x1a")
            if "\0" not in text:
                return re.sub(r"\r+\n|\r", "\n", text)
    raise ChaslesError("This is not a text file.")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file to write, which takes the place of `path` only once it is complete."""
    scratch = None
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            yield path  # a pipe or a device cannot be replaced
            return
        target = Path(os.path.realpath(path))
        if target.is_dir():
            raise IsADirectoryError
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError
        scratch = target.with_name(f".{uuid.uuid4().hex[:12]}{path.suffix}")
        scratch.touch(exist_ok=False)
        yield scratch
        with scratch.open("rb+") as stream:
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, scratch)
        scratch.replace(target)
    except OSError as error:
        raise ChaslesError("Cannot write {path}: {reason}", path=path, reason=_why(error)) from None
    finally:
        if scratch:
            with suppress(OSError):
                scratch.unlink()


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)


def _why(error: Exception) -> Message | str:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return Message("there is no such file or folder.")
    if isinstance(error, IsADirectoryError):
        return Message("it is a folder.")
    if isinstance(error, PermissionError):
        return Message("permission is denied, or another program has it open.")
    return f"{getattr(error, 'strerror', None) or error}."
