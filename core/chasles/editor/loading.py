"""Springs, forces and motors, put on a sketch with values that work as they are."""

from chasles.editor.couplings import round_length
from chasles.editor.edits import Edit
from chasles.editor.elements import motor_joint
from chasles.errors import ChaslesError, Place
from chasles.files.editing import tables_at, with_value
from chasles.model.mechanism import FRAME


def add_spring(edit: Edit, first: str, second: str) -> Place:
    """At rest as it is drawn."""
    sketch = edit.sketch
    ends = [sketch.carriers(name) for name in (first, second)]
    if set(ends[0]) & set(ends[1]):
        raise ChaslesError("A spring joins two different bodies, or a body and the frame.")
    table = {
        "kind": "spring",
        "bodies": [FRAME if FRAME in carriers else max(carriers) for carriers in ends],
        "at": [first, second],
        "stiffness": "1 N/mm",
        "rest": round_length(abs(sketch.places[second] - sketch.places[first])),
    }
    return edit.append("loads", table)


def add_force(edit: Edit, point: str, direction: complex) -> Place:
    body = max(edit.sketch.carriers(point))
    if body == FRAME:
        raise ChaslesError("Start on a moving body: one of its points, a link or a wheel.")
    if not direction:
        raise ChaslesError("A direction cannot be zero.")
    table = {"kind": "force", "body": body, "at": point, "value": "100 N"}
    return edit.append("loads", table | {"direction": edit.direction(direction, digits=6)})


def add_motor(edit: Edit, joint: int) -> Place:
    """On the drive that is there. Otherwise that joint becomes the input."""
    drives = tables_at(edit.source, "drive")
    found = [each for each in drives if motor_joint(edit.sketch, each[1]) == joint]
    if not found:
        edit.drive(joint)
    place, table = (found or tables_at(edit.source, "drive"))[0]
    if "motor" not in table:
        edit.rewrite(with_value(edit.source, (*place, "motor"), {"ratio": 1}))
    return place
