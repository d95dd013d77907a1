"""Lets one thread stop the work of another, at the points where that work can be left."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from threading import Event

_request: ContextVar[Event | None] = ContextVar("request", default=None)


class Cancelled(BaseException):
    """Not an `Exception`, so that nothing takes it for a failure and tries another way."""


@contextmanager
def cancelled_by(request: Event) -> Iterator[None]:
    """Once `request` is set, the next `checkpoint` in this block, on this thread, raises."""
    token = _request.set(request)
    try:
        yield
    finally:
        _request.reset(token)


def uncancelled() -> AbstractContextManager[None]:
    """No `checkpoint` in this block raises."""
    return cancelled_by(Event())


def checkpoint() -> None:
    """For each pass of a long loop. Call it only where no shared object is half changed."""
    request = _request.get()
    if request is not None and request.is_set():
        raise Cancelled
