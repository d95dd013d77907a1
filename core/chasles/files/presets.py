"""Reads `[[presets]]`."""

from collections.abc import Mapping

from chasles.errors import ChaslesError
from chasles.files.display import DISPLAY_KEYS, read_display
from chasles.files.drives import speed_unit_in
from chasles.files.parameters import parameter_named
from chasles.files.section import Section
from chasles.model.column import Column
from chasles.model.display import Display, Preset
from chasles.model.mechanism import Mechanism

MOST_PRESETS = 50


def read_presets(
    top: Section, mechanism: Mechanism, columns: Mapping[str, Column], display: Display
) -> list[Preset]:
    sections = top.sections("presets")
    if len(sections) > MOST_PRESETS:
        raise ChaslesError("A file may have {limit} presets at most.", limit=MOST_PRESETS)
    return [_preset(section, mechanism, columns, display) for section in sections]


def _preset(
    section: Section, mechanism: Mechanism, columns: Mapping[str, Column], display: Display
) -> Preset:
    section.only(
        "name", "description", "set", "start", "speed", "branch", "crossing", *DISPLAY_KEYS
    )
    drive, values = mechanism.input, section.section("set")
    settings = {}
    for key in values.table:
        with values.blame(key):
            parameter = parameter_named(mechanism, key)
        settings[parameter.name] = values.quantity(key, parameter.dimension).value
    return Preset(
        name=section.text("name"),
        description=section.text("description", "").strip(),
        settings=settings,
        display=read_display(section, mechanism, columns, display),
        start=section.quantity("start", drive.dimension, drive.start).value,
        speed=section.quantity("speed", drive.dimension.per_second(), drive.speed).value,
        speed_unit=speed_unit_in(str(section.get("speed", ""))),
        branch=section.count("branch", 1),
        same_side=section.choice("crossing", ("smooth", "same-side"), "smooth") == "same-side",
        runs_study="study" in section,
        sets_style="style" in section,
    )
