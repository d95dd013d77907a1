"""Places and scales the photograph under a sketch, and finds its file."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from chasles.editor.draft import millimetres
from chasles.editor.saving import quantity_text
from chasles.errors import ChaslesError
from chasles.files.editing import with_value
from chasles.files.paths import typed_path
from chasles.model.background import Background
from chasles.model.units import LENGTH

IMAGE = ("background", "image")
# Far finer than a photograph's pixels.
_DIGITS = 7


def with_centre(source: Any, centre: complex) -> Any:
    parts = [millimetres(float(f"{part:.{_DIGITS}g}")) for part in (centre.real, centre.imag)]
    return with_value(source, ("background", "centre"), parts)


def with_width(source: Any, width: float) -> Any:
    return with_value(source, ("background", "width"), quantity_text(width, LENGTH, digits=_DIGITS))


def with_scale(source: Any, photo: Background, ends: tuple[complex, complex], length: float) -> Any:
    """What lies between these two places gets that length. The first stays where it is."""
    if length <= 0:
        raise ChaslesError("This must be above zero.")
    factor = length / abs(ends[1] - ends[0])
    centre = ends[0] + factor * (photo.centre - ends[0])
    return with_width(with_centre(source, centre), factor * photo.width)


def image_path(image: str, folders: Sequence[Path]) -> Path:
    """In the first of these folders that has it."""
    paths = [folder / typed_path(image) for folder in folders or [Path.cwd()]]
    # Path.is_file raises for a name that is too long, or a folder that is closed.
    return next((path for path in paths if os.path.isfile(path)), paths[0])  # noqa: PTH113


def path_from(folder: Path, image: Path) -> str:
    """With forward slashes, which every system reads."""
    try:
        way = os.path.relpath(os.path.realpath(image.parent), os.path.realpath(folder))
        return Path(way, image.name).as_posix()
    except ValueError:  # on another drive
        return image.as_posix()
