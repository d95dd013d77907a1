"""What even an unfinished file must get right, since the editor lists its parts."""

from collections.abc import Mapping
from typing import Any

from chasles.files.section import Section
from chasles.model.formulas import Scope


def check_outline(source: Mapping[str, Any]) -> None:
    """Reading stops at what is unfinished, so it may not have come to these lists."""
    top = Section(source, Scope())
    for coupling in top.sections("couplings"):
        for key in ("variables", "bodies"):
            if key in coupling:
                coupling.items(key, None, 2)
    for drive in top.sections("drive"):
        drive.sections("moves")
    for load in top.sections("loads"):
        if "bodies" in load:
            load.items("bodies", None, 2)
            if not isinstance(load.get("at"), str):
                load.items("at", None, 2)
    for key in ("requirements", "presets"):
        top.sections(key)
