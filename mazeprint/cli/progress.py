"""Signs of life from a long job, on standard error: early warnings, and a bar or lines."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from typing import Any

from mazeprint.cli.interrupts import stop_if_interrupted
from mazeprint.results import Progress
from mazeprint.writers.notices import listening

_QUIET_SECONDS = 0.4
_REFRESH_SECONDS = 0.1
_LINE_SECONDS = 5.0


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """Once the work has proved long: a bar on a terminal, and otherwise a line now and then."""
    with listening(_say), _bar() if sys.stderr.isatty() else closing(_Lines()) as show:
        yield show


@contextmanager
def still_working() -> Iterator[None]:
    """For work that has no steps to count. A terminal may be showing the work itself."""
    with listening(_say), closing(_Lines()) as lines:
        if not sys.stderr.isatty():
            lines.start()
        yield


def _say(line: str) -> None:
    with suppress(OSError):  # nobody reading is no reason to stop the job
        sys.stderr.write(f"{line}\n")
        sys.stderr.flush()


class _Lines:
    """They come by the clock, since one step can take minutes."""

    def __init__(self) -> None:
        self._began, self._count = time.monotonic(), ""
        self._over = threading.Event()
        self._teller = threading.Thread(target=self._tell, daemon=True)

    def __call__(self, done: int, total: int) -> None:
        stop_if_interrupted()
        self._count = f", {done:,} of {total:,} done"
        self.start()  # no sooner, for workers cannot be forked beside a thread

    def start(self) -> None:
        if self._teller.ident is None:
            self._teller.start()

    def close(self) -> None:
        self._over.set()
        if self._teller.is_alive():
            self._teller.join()

    def _tell(self) -> None:
        due = _LINE_SECONDS
        while not self._over.wait(self._began + due - time.monotonic()):
            seconds = time.monotonic() - self._began
            _say(f"Working: {seconds:.0f} s{self._count}.")
            due = seconds + max(_LINE_SECONDS, seconds / 10)  # thinning out, to spare a log


@contextmanager
def _bar() -> Iterator[Progress]:
    due = time.monotonic() + _QUIET_SECONDS
    bar: Any = None
    with ExitStack() as stack:

        def show(done: int, total: int) -> None:
            nonlocal bar, due
            stop_if_interrupted()
            if time.monotonic() < due:
                return
            if bar is None:
                from rich.console import Console
                from rich.progress import Progress as Bar

                console = Console(stderr=True)
                bar = Bar(
                    console=console, transient=True, auto_refresh=False, redirect_stdout=False
                )
                stack.enter_context(bar).add_task("Working", total=total)
            bar.update(bar.task_ids[0], completed=done, refresh=True)
            due = time.monotonic() + _REFRESH_SECONDS

        yield show
