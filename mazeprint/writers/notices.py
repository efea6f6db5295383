"""Warnings that cannot wait for a job's result. The command line listens for them."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_listener: ContextVar[Callable[[str], None] | None] = ContextVar("listener", default=None)


@contextmanager
def listening(listener: Callable[[str], None]) -> Iterator[None]:
    """It hears only the first warning: the notes of the result give the whole account."""
    before = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(before)


def warn(text: str) -> None:
    if listener := _listener.get():
        _listener.set(None)
        listener(text)
