"""Lets an error in an event's handler reach the error report, and not end the program.

On Python 3.11, an error that is raised in C, such as a division by zero, has no object until it is
caught. PySide 6.12 crashes if such an error leaves a method that Qt has called.
"""

import re
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

Class = TypeVar("Class", bound=type)
HANDLER = re.compile(r"[a-z]\w*Event|event|eventFilter")


def reports_errors(widget_class: Class) -> Class:
    for name, method in list(vars(widget_class).items()):
        if HANDLER.fullmatch(name):
            setattr(widget_class, name, _caught_once(method))
    return widget_class


def _caught_once(method: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(method)
    def handler(*arguments: Any) -> Any:
        try:
            return method(*arguments)
        except Exception:
            raise

    return handler
