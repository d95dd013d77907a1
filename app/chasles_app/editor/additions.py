"""The parts that the inspector can add."""

from typing import Any

from chasles.editor.cams import new_cam
from chasles.editor.couplings import new_couplings
from chasles.editor.shapes import new_shape
from chasles.editor.sketch import Sketch
from chasles.editor.tables import fresh_name
from chasles.errors import Place
from chasles.files.editing import tables_at
from chasles.model.joints import Move
from chasles_app.editor.transmission_forms import coupling_titles
from chasles_app.widgets.language import tr


def additions(sketch: Sketch, chosen: Place) -> dict[str, tuple[Place, Any]]:
    """What the Add menu offers: where each new part goes, and its tables."""
    source, last = sketch.source, max(sketch.bodies)
    freedoms = [freedom for joint in sketch.joints for freedom in joint.freedoms]
    turns = [f.variable for f in freedoms if f.move is Move.TURN]
    slides = [f.variable for f in freedoms if f.move is Move.SLIDE]
    driven = [table.get("variable") for _, table in tables_at(source, "drive")]
    free = [name for name in turns + slides if name not in driven]

    def appended(key: str, table: Any) -> tuple[Place, Any]:
        return (key, len(tables_at(source, key))), table

    point = fresh_name("ABCDEFGHJKLMNPQRSTUVW", sketch.point_names)
    offered: dict[str, tuple[Place, Any]] = {
        tr("Parameter"): (
            ("parameters", fresh_name("abcdefgh", sketch.scope.values)),
            {"value": "50 mm"},
        ),
        tr("Body"): (("bodies", str(last + 1)), {"points": {point: [0, 0]}}),
    }
    body = int(chosen[1]) if chosen[:1] == ("bodies",) else last
    count = len(tables_at(source["bodies"][str(body)], "shapes"))
    offered[tr("Shape of body {body}", body=body)] = (
        ("bodies", str(body), "shapes", count),
        new_shape(sketch, body, "cylinder"),
    )
    with_points = [body for body in sketch.bodies.values() if body.points][-2:]
    if len(with_points) == 2:
        at = [list(with_points[0].points)[-1], next(iter(with_points[1].points))]
        offered[tr("Joint")] = appended(
            "joints", {"kind": "revolute", "bodies": [b.number for b in with_points], "at": at}
        )
    if cam := new_cam(sketch):
        offered[tr("Cam and follower")] = appended("joints", cam)
    for kind, table in new_couplings(sketch).items():
        offered[coupling_titles()[kind]] = appended("couplings", table)
    if len(turns) > 1:
        offered[tr("Ratio of two angles")] = appended(
            "couplings", {"kind": "gear", "variables": [turns[0], turns[-1]], "ratio": -1}
        )
    if turns and slides:
        offered[tr("Ratio of a slide to an angle")] = appended(
            "couplings", {"kind": "rack", "variables": [turns[0], slides[-1]], "radius": "20 mm"}
        )
    if free:
        offered[tr("Drive")] = appended("drive", {"variable": free[-1]})
    if driven:
        name = fresh_name(["output"], source.get("outputs", {}))
        offered[tr("Output")] = ("outputs", name), {"value": f"2 * {driven[0]}"}
        offered[tr("Requirement")] = appended("requirements", {"column": driven[0], "at_least": 0})
        offered[tr("Preset")] = appended("presets", {"name": tr("Preset")})
    return offered
