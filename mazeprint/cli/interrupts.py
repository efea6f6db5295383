"""Ctrl-C that is not lost. Python drops one that strikes in a callback or a bare `except`."""

import signal
import sys
from typing import Any

_heard: list[int] = []


def listen() -> None:
    def interrupt(number: int, frame: object) -> None:
        _heard.append(number)
        raise KeyboardInterrupt

    def dropped(what: Any) -> None:
        if what.exc_type is not KeyboardInterrupt:
            sys.__unraisablehook__(what)

    signal.signal(signal.SIGINT, interrupt)
    signal.signal(signal.SIGTERM, interrupt)
    sys.unraisablehook = dropped


def stop_if_interrupted() -> None:
    if _heard:
        raise KeyboardInterrupt
