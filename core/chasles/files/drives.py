"""Reads `[drive]`: the input, and any further drives that follow it."""

from collections.abc import Mapping

from chasles.errors import ChaslesError, UnfinishedError
from chasles.files.section import Section
from chasles.model.expression import substitute
from chasles.model.joints import Freedom, Move
from chasles.model.laws import Coupling, FormulaLaw, Law, LinearLaw
from chasles.model.mechanism import Drive
from chasles.model.units import ANGLE

_DEFAULT_SLIDING_SPEED = 0.01


def read_drives(top: Section, freedoms: Mapping[str, Freedom]) -> tuple[Drive, list[Coupling]]:
    sections = top.sections("drive")
    if not sections:
        raise UnfinishedError("There is no input: choose the joint that drives, in [drive].")
    drive = _input(sections[0], freedoms)
    driven = {drive.variable}
    further = []
    for section in sections[1:]:
        coupling = _further(section, drive, freedoms)
        if coupling.follower in driven:
            error = ChaslesError("{name} is driven twice.", name=coupling.follower)
            raise error.at(section.place)
        driven.add(coupling.follower)
        further.append(coupling)
    return drive, further


def driven_freedom(section: Section, key: str, freedoms: Mapping[str, Freedom]) -> Freedom:
    freedom = freedoms[section.choice(key, freedoms)]
    if freedom.move is Move.BALL:
        error = ChaslesError("An angle of a ball joint cannot be driven or coupled.")
        raise error.at((*section.place, key))
    return freedom


def _input(section: Section, freedoms: Mapping[str, Freedom]) -> Drive:
    section.only("variable", "start", "speed", "acceleration", "travel")
    freedom = driven_freedom(section, "variable", freedoms)
    dimension = freedom.dimension
    travel = None
    if "travel" in section:
        low, high = sorted(section.quantities("travel", dimension, 2))
        if low == high:
            raise ChaslesError("The two ends must differ.").at((*section.place, "travel"))
        travel = low, high
    default_speed = 1.0 if dimension == ANGLE else _DEFAULT_SLIDING_SPEED
    return Drive(
        freedom.variable,
        dimension,
        section.quantity("start", dimension, 0.0),
        section.quantity("speed", dimension.per_second(), default_speed),
        section.quantity("acceleration", dimension.per_second(2), 0.0),
        travel,
        speed_unit_in(str(section.get("speed", ""))),
    )


def speed_unit_in(text: str) -> str:
    """Which of the offered speed units the user wrote in, so that the window keeps to it."""
    spellings = {"rpm": "rpm", "/min": "rpm", "°": "deg/s", "deg": "deg/s", "mm": "mm/s"}
    spellings |= {"m/s": "m/s"}
    return next((unit for word, unit in spellings.items() if word in text), "")


def _further(section: Section, drive: Drive, freedoms: Mapping[str, Freedom]) -> Coupling:
    section.only("variable", *(("law",) if "law" in section else ("start", "speed", "law")))
    freedom = driven_freedom(section, "variable", freedoms)
    law: Law
    if "law" in section:
        scope = section.scope.with_variables({drive.variable: drive.dimension})
        with section.blame("law"):
            formula = scope.formula(section.get("law"), freedom.dimension)
        law = FormulaLaw(substitute(formula.expression, scope.values))
    else:
        speed = section.quantity("speed", freedom.dimension.per_second(), 0.0)
        if speed and not drive.speed:
            error = ChaslesError("A further drive can only move if the input has a speed.")
            raise error.at(section.place)
        ratio = speed and speed / drive.speed
        start = section.quantity("start", freedom.dimension, 0.0)
        law = LinearLaw(ratio, start - ratio * drive.start)
    return Coupling("drive", drive.variable, freedom.variable, law)
