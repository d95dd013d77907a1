"""Edits that need no drawing: new files, new tables, renaming, and references left dangling."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import partial
from itertools import count
from typing import Any

from chasles.errors import ChaslesError, Place
from chasles.files.editing import tables_at, value_at, with_value
from chasles.files.reader import FORMAT, read_mechanism
from chasles.model.friction import FRICTION_KEYS
from chasles.model.joints import KINDS, Joint
from chasles.model.names import canonical, valid_name

_COMMON_JOINT_KEYS = ("bodies", "at", "turn")
_REQUIRED = {
    "helical": {"pitch": "4 mm"},
    "pin-slot": {"axis": "x"},
    "prismatic": {"axis": "x"},
    "wheel": {"shape": "cam", "radius": "10 mm", "profile": "30 mm + 5 mm * cos(phi)"},
    "cam": {"profile": "30 mm + 5 mm * cos(phi)"},
}
_USUAL_PIN_RADIUS = "5 mm"
_SHAPE_POINTS = ("centre", "from", "to")
_SECONDARY = ("display", "presets", "outputs", "requirements", "theory", "loads", "couplings")


def new_source(name: str) -> dict[str, Any]:
    return {"format": FORMAT, "name": name, "bodies": {"0": {"points": {}}}}


def fresh_name(stems: Iterable[str], taken: Collection[str]) -> str:
    stems = list(stems)
    names = (
        stem + (f"_{lap}" if stem[-1].isdigit() else str(lap)) if lap else stem
        for lap in count()
        for stem in stems
    )
    return next(name for name in names if name not in taken)


def with_kind(source: Any, place: Place, old: str, kind: str) -> Any:
    """A joint of another kind, with the keys that it needs and none that it refuses."""
    if kind == old:
        return source
    table, rubbing = dict(value_at(source, place)), FRICTION_KEYS.get(kind, ())
    if KINDS[old].is_contact != KINDS[kind].is_contact:
        table.pop("radius", None)  # a pin's is not a roller's
    keys = (*_COMMON_JOINT_KEYS, *KINDS[kind].keys, *rubbing)
    kept = {key: table[key] for key in keys if key in table}
    if "friction" in kept and "radius" in rubbing:
        kept.setdefault("radius", _USUAL_PIN_RADIUS)
    if "friction" in kept and KINDS[kind].is_contact:
        kept["rolls"] = False
    required = {} if "moves" in kept else _REQUIRED.get(kind, {})
    missing = {key: value for key, value in required.items() if key not in kept}
    return without_dangling(with_value(source, place, {"kind": kind} | kept | missing))


def with_end(source: Any, place: Place, side: int, body: int, point: str) -> Any:
    table = value_at(source, place)
    bodies, at = (
        list(table["bodies"]),
        [table["at"]] * 2 if isinstance(table["at"], str) else list(table["at"]),
    )
    bodies[side], at[side] = body, point
    return without_dangling(
        with_value(
            source, place, {**table, "bodies": bodies, "at": at[0] if at[0] == at[1] else at}
        )
    )


def without_body(source: Any, body: int, joints: list[Joint]) -> Any:
    for index in reversed(range(len(joints))):
        if body in joints[index].bodies:
            source = with_value(source, ("joints", index), None)
    return without_dangling(with_value(source, ("bodies", str(body)), None))


def _with_mentions(body: Mapping[str, Any], change: Callable[[Any], Any]) -> dict[str, Any]:
    """A body's table, with `change` made wherever its centre or a shape may name a point."""

    def changed(table: Mapping[str, Any]) -> dict[str, Any]:
        return {key: change(item) if key in _SHAPE_POINTS else item for key, item in table.items()}

    shapes = [changed(shape) for _, shape in tables_at(body, "shapes")]
    return changed(body) | ({"shapes": shapes} if shapes else {})


def without_point(source: Any, place: Place) -> Any:
    """The body's centre and shapes stay where they were, by the point's coordinates."""
    name, coordinates = canonical(str(place[-1])), value_at(source, place)
    body = _with_mentions(
        value_at(source, place[:2]),
        lambda item: coordinates if isinstance(item, str) and canonical(item) == name else item,
    )
    return with_value(with_value(source, place[:2], body), place, None)


def renamed_point(source: Any, old: str, new: str, only: Collection[int] | None = None) -> Any:
    """`only` limits the change to these bodies."""
    new, numbers = (
        valid_name(new),
        {body.get("name"): key for key, body in source["bodies"].items()},
    )

    def within(body: Any) -> bool:
        return only is None or int(numbers.get(body, body)) in only

    def name(text: Any, body: Any = None) -> Any:
        return (
            new
            if isinstance(text, str) and canonical(text) == old and (body is None or within(body))
            else text
        )

    for key, body in source["bodies"].items():
        points = {name(point, key): place for point, place in body.get("points", {}).items()}
        if len(points) < len(body.get("points", {})):
            raise ChaslesError("The name '{name}' is used twice.", name=new)
        renamed_body = _with_mentions(body, partial(name, body=key)) | {"points": points}
        source = with_value(source, ("bodies", key), renamed_body)
    for place, table in tables_at(source, "joints") + tables_at(source, "loads"):
        if "bodies" in table:
            ends = [table["at"]] * 2 if isinstance(table["at"], str) else table["at"]
            at = list(map(name, ends, table["bodies"]))
            source = with_value(
                source,
                (*place, "at"),
                at[0] if at[0] == at[1] and isinstance(table["at"], str) else at,
            )
        elif "at" in table:
            source = with_value(source, (*place, "at"), name(table["at"], table.get("body")))
    for place, table in tables_at(source, "couplings"):
        if "at" in table:  # a lone name is the first body's
            at, bodies = table["at"], table["bodies"]
            renamed = name(at, bodies[0]) if isinstance(at, str) else list(map(name, at, bodies))
            source = with_value(source, (*place, "at"), renamed)
    if only is not None:
        return source
    pattern = re.compile(rf"(?<![^\W_])({re.escape(old)})(?=_[va]?[xyz]\b)")

    def mention(value: Any, key: Any = "") -> Any:
        if isinstance(value, Mapping):
            return {name(k) if key == "near" else k: mention(v, k) for k, v in value.items()}
        if isinstance(value, list):
            return [mention(item, key) for item in value]
        if not isinstance(value, str) or key in ("name", "description", "data"):
            return value
        return name(value) if key in ("traces", "point") else pattern.sub(new, value)

    sections = (
        "drive",
        "assembly",
        "display",
        "presets",
        "outputs",
        "requirements",
        "theory",
        "measurement",
    )
    return {key: mention(value) if key in sections else value for key, value in source.items()}


def without_dangling(source: Any) -> Any:
    """Drops the plots, presets, loads and such that refer to what an edit has removed."""
    # The reader stops short of the couplings and the loads while a sketch is unfinished.
    for place, table in reversed(tables_at(source, "couplings") + tables_at(source, "loads")):
        bodies = table.get("bodies", [table.get("body")])
        if any(isinstance(b, int) and str(b) not in source["bodies"] for b in bodies):
            source = with_value(source, place, None)
    for _ in range(500):
        try:
            read_mechanism(source)
        except ChaslesError as error:
            place = error.place
            if place[:1] == ("drive",) and "variable" in place:
                place = place[: place.index("variable")]
            elif place[:1] == ("drive",) and "actuator" in place:
                place = place[: place.index("actuator") + 1]
            elif place[:2] == ("measurement", "columns"):
                place = (*place[:3], "as")
            elif place[:2] == ("assembly", "near") or place[2:] == ("centre",):
                place = place[:3]
            elif place[:1] == ("couplings",) and value_at(source, (*place[:2], "bodies")):
                if place[2:3] not in (("at",), ("bodies",)):
                    break  # its sizes no longer fit: the user must hear of that, and not lose it
                place = place[: 3 if place[2] == "at" else 2]
            elif len(place) > 1 and place[0] in _SECONDARY:
                place = place[:2]
            else:
                break
            if value_at(source, place) is None:
                break
            source = with_value(source, place, None)
        else:
            break
    return source
