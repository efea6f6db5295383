"""Text for standard output, whatever its encoding."""

import shutil
import sys
import time
from collections.abc import Iterable

from mazeprint.writers.maze_text import BLOCK

_ANIMATION_SECONDS = 20


def print_text(text: str) -> None:
    encoding = sys.stdout.encoding or "utf-8"
    if not BLOCK.encode(encoding, "ignore"):
        text = text.replace(BLOCK, "#")
    sys.stdout.write(text.encode(encoding, "replace").decode(encoding))
    sys.stdout.flush()


def print_bytes(data: bytes) -> None:
    sys.stdout.flush()
    view = memoryview(data)
    while view:  # an unbuffered stream may take only a part
        view = view[sys.stdout.buffer.write(view) :]
    sys.stdout.buffer.flush()


def play(frames: Iterable[str], count: int) -> None:
    """Animated on a terminal that can hold a frame; otherwise one after another."""
    columns, lines = shutil.get_terminal_size()
    pause = min(0.08, _ANIMATION_SECONDS / count)
    rewind = ""
    for frame in frames:
        height = frame.count("\n")
        if sys.stdout.isatty() and height < lines and frame.index("\n") <= columns:
            print_text(rewind + frame)
            rewind = f"\x1b[{height}A"
            time.sleep(pause)
        else:
            print_text(rewind + frame)
            rewind = "\n"
