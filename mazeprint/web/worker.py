"""A process that answers the page's questions one at a time, so that the server can stop any."""

import gc
import json
import os
import pickle
import struct
import sys
import time
import traceback
from collections.abc import Mapping
from contextlib import suppress
from typing import BinaryIO

from mazeprint.limits import RARE_COLLECTIONS
from mazeprint.messages import Message
from mazeprint.versions import FILE_VERSION

HEAD = struct.Struct("!?Q")
"""Before each message: whether it ends the reply, and its length."""

_PROGRESS_SECONDS = 0.1


def line(facts: Mapping[str, object]) -> bytes:
    """A reply is lines of progress, then a line of facts, then any data."""
    return json.dumps(facts).encode() + b"\n"


def failure(message: Message) -> bytes:
    return line({"facts": {"problem": {"message": message, "mentions": []}}})


def _send(replies: BinaryIO, is_last: bool, message: bytes) -> None:
    replies.write(HEAD.pack(is_last, len(message)))
    replies.write(message)
    replies.flush()


def _answer(questions: BinaryIO, replies: BinaryIO) -> None:
    from mazeprint.web.service import ask

    name, arguments, files = pickle.load(questions)
    due = 0.0

    def progress(done: int, total: int) -> None:
        nonlocal due
        if time.monotonic() >= due or done == total:
            due = time.monotonic() + _PROGRESS_SECONDS
            _send(replies, False, line({"progress": [done, total]}))

    try:
        facts, data = ask(name, arguments, files, progress)
        reply = line({"facts": facts}) + data
    except MemoryError:
        reply = failure(
            Message("The computer ran out of memory", "make fewer or smaller mazes at a time")
        )
    except Exception as error:
        # Only where it happened: the error's own words could hold a pupil's name.
        with suppress(AttributeError, OSError):
            sys.stderr.writelines([*traceback.format_tb(error.__traceback__), f"{type(error)}\n"])
        reply = failure(
            Message("mazeprint could not make this", "undo the last change", "try another")
        )
    _send(replies, True, reply)


def _warm_up() -> None:
    """Loads the libraries and fonts that a first page needs."""
    from mazeprint.web.service import ask

    table = {"version": FILE_VERSION, "topic": "ocean", "shape": "heart", "size": 6, "seed": 1}
    ask("page", {"command": "maze", "table": table, "role": "main", "number": 1}, {})


def main() -> None:
    gc.set_threshold(*RARE_COLLECTIONS)
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # or a library's chatter would enter a reply
    if "warm" in sys.argv:
        _warm_up()
    with suppress(EOFError, BrokenPipeError):  # the server has gone
        while True:
            _answer(sys.stdin.buffer, replies)
    os._exit(0)


if __name__ == "__main__":
    main()
