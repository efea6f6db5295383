"""Text for standard output, whatever its encoding."""

import os
import shutil
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from importlib import import_module

from mazeprint.writers.maze_text import BLOCK

_ANIMATION_SECONDS = 20
_OBEY_ESCAPES = 0x4  # Windows' ENABLE_VIRTUAL_TERMINAL_PROCESSING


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
    with _cursor_control() as animated:
        for frame in frames:
            height = frame.count("\n")
            print_text(rewind + frame)
            if animated and height < lines and frame.index("\n") <= columns:
                rewind = f"\x1b[{height}A"
                time.sleep(pause)
            else:
                rewind = "\n"


@contextmanager
def _cursor_control() -> Iterator[bool]:
    """Whether standard output obeys ANSI codes. A Windows console must be asked, and may refuse."""
    terminal = sys.stdout.isatty() and os.environ.get("TERM") != "dumb"
    if not terminal or not _is_windows():
        yield terminal
        return
    ctypes = import_module("ctypes")  # by name, since a type checker here knows no Windows
    kernel, mode = ctypes.windll.kernel32, ctypes.c_ulong()
    handle = ctypes.c_void_p(import_module("msvcrt").get_osfhandle(sys.stdout.fileno()))
    if not kernel.GetConsoleMode(handle, ctypes.byref(mode)):
        yield False
        return
    try:
        yield bool(kernel.SetConsoleMode(handle, mode.value | _OBEY_ESCAPES))
    finally:
        kernel.SetConsoleMode(handle, mode.value)


def _is_windows() -> bool:
    return sys.platform == "win32"
