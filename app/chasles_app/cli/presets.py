"""Finds the preset that `--preset` names."""

from collections.abc import Sequence

from chasles.errors import ChaslesError, Message
from chasles.model.display import Preset
from chasles.model.names import folded


def preset_named(typed: str, presets: Sequence[Preset]) -> Preset:
    """By its name in either language, as people type it, or by a part that no other name has."""
    if not presets:
        raise ChaslesError("This mechanism has no presets.").about(f"--preset {typed}")
    if exact := [preset for preset in presets if preset.name == typed]:
        return exact[0]
    from chasles_app.widgets.language import in_french

    wanted = folded(typed)
    names = [(preset, (folded(preset.name), folded(in_french(preset.name)))) for preset in presets]
    whole = [preset for preset, both in names if wanted in both]
    found = whole or [preset for preset, both in names if any(wanted in name for name in both)]
    if wanted and len(found) == 1:
        return found[0]
    if wanted and found:
        raise ChaslesError(
            "Several presets fit '{name}': {names}.", name=typed, names=_quoted(found)
        )
    raise ChaslesError(
        "Unknown preset '{name}'. Choose from: {names}.", name=typed, names=_quoted(presets)
    )


def _quoted(presets: Sequence[Preset]) -> list[Message]:
    return [Message("'{name}'", name=Message.of(preset.name)) for preset in presets]
