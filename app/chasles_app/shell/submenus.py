"""The submenus that list a mechanism's own points, bodies or drives, afresh as they open."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QMenu

from chasles.drawing.overlays import moving_points
from chasles.model.names import printed
from chasles_app.document.document import Document
from chasles_app.widgets.language import tr, translated


def _add_check(menu: QMenu, text: str, is_on: bool, slot: Callable[[], object]) -> None:
    action = menu.addAction(text.replace("&", "&&"), lambda: slot())
    action.setCheckable(True)
    action.setChecked(is_on)


def list_traces(menu: QMenu, document: Document) -> None:
    menu.clear()
    display, names = document.scene.display, moving_points(document.mechanism)
    chosen = set(display.traces or names) if "traces" in display.layers else set()

    def toggle(name: str) -> None:
        traces = tuple(other for other in names if (other in chosen) != (other == name))
        layers = display.layers | {"traces"} if traces else display.layers - {"traces"}
        document.change_display(traces=traces, layers=layers)

    for name in names:
        _add_check(menu, name, name in chosen, partial(toggle, name))


def list_centrodes(menu: QMenu, document: Document) -> None:
    menu.clear()
    for number, body in document.mechanism.bodies.items():
        text = f"{number}  {translated(body.name)}" if number else tr("none")
        is_on = number == (document.scene.display.centrodes or 0)
        _add_check(menu, text, is_on, partial(document.change_display, centrodes=number or None))


def list_freedoms(menu: QMenu, document: Document) -> None:
    menu.clear()
    for index, drive in enumerate(document.mechanism.drives):
        text = tr("Let {name} move freely", name=printed(drive.actuated))
        _add_check(menu, text, drive.is_free, partial(document.set_free, index, not drive.is_free))
