"""Running one function over many numbers on all cores, with results in order.

concurrent.futures is not used: it cannot stop a busy worker on Ctrl-C, its workers outlive a
killed parent, and when spawned they run the caller's script again.
"""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import types
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

from mazeprint.errors import MazeprintError
from mazeprint.limits import RARE_COLLECTIONS
from mazeprint.messages import Give

T = TypeVar("T")

# Seconds of work for one process below which starting more does not pay.
_WORTH_IT = {"fork": 0.15}
_WORTH_SPAWNING = 1.0
_CHUNK_SECONDS = 0.03
_QUEUED = 4
_CHUNKS_AHEAD = 16
_MOST_PROCESSES = 60  # Windows can wait on no more


def _start_method() -> str:
    chosen = multiprocessing.get_start_method(allow_none=True)
    if chosen is None and threading.active_count() > 1:
        return "spawn"  # a fork beside other threads, as in a notebook, can deadlock
    return chosen or multiprocessing.get_all_start_methods()[0]


def processes_for(jobs: int | None, count: int, seconds: float) -> int:
    if multiprocessing.current_process().daemon or getattr(sys, "frozen", False):
        return 1
    if jobs is None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        jobs = min(cores or 1, int(2 * seconds / _WORTH_IT.get(_start_method(), _WORTH_SPAWNING)))
    return max(1, min(jobs, count, _MOST_PROCESSES))


@contextmanager
def in_order(
    work: Callable[[int], T], numbers: Sequence[int], jobs: int | None, seconds: float
) -> Iterator[Iterator[T]]:
    """Workers begin at once and stop when the block ends. `seconds` is a guess at the whole."""
    processes = processes_for(jobs, len(numbers), seconds)
    if processes == 1:
        yield map(work, numbers)
        return
    each = seconds / len(numbers)
    size = max(1, min(int(_CHUNK_SECONDS / each), len(numbers) // (8 * processes)))
    chunks = [numbers[at : at + size] for at in range(0, len(numbers), size)]
    with _pool(work, processes) as pipes:
        yield _Dispatcher(pipes, chunks).results()


class _Dispatcher:
    def __init__(self, pipes: list[Connection], chunks: list[Sequence[int]]) -> None:
        self._chunks = chunks
        self._asked: dict[Any, deque[int]] = {pipe: deque() for pipe in pipes}
        self._sent = 0
        self._top_up(0)

    def _top_up(self, wanted: int) -> None:
        """Keep a queue at each worker, so that none waits on this process.

        The queues shorten toward the end, or one worker could be left with all the slow chunks.
        """
        workers = len(self._asked)
        last = min(len(self._chunks), wanted + _CHUNKS_AHEAD * workers)
        for depth in range(1, _QUEUED + 1):
            kept_back = 2 * workers * (depth - 1)
            for pipe, queue in self._asked.items():
                if len(queue) < depth and self._sent < min(last, len(self._chunks) - kept_back):
                    with _worker_alive():
                        pipe.send(self._chunks[self._sent])
                    queue.append(self._sent)
                    self._sent += 1

    def results(self) -> Iterator[Any]:
        done: dict[int, list[object] | Exception] = {}
        for wanted in range(len(self._chunks)):
            while wanted not in done:
                self._top_up(wanted)
                ready: list[Any] = wait(self._asked)
                for pipe in ready:
                    with _worker_alive():
                        reply = pipe.recv()
                    done[self._asked[pipe].popleft()] = reply
            self._top_up(wanted + 1)
            results = done.pop(wanted)
            if isinstance(results, Exception):
                raise results
            yield from results


@contextmanager
def _worker_alive() -> Iterator[None]:
    try:
        yield
    except (EOFError, OSError):
        raise MazeprintError(
            "a worker process was killed, perhaps for lack of memory. Nothing was written",
            "make fewer or smaller mazes",
            Give("jobs", 1),
        ) from None


@contextmanager
def _pool(work: Callable[[int], object], processes: int) -> Iterator[list[Connection]]:
    method = _start_method()
    context: Any = multiprocessing.get_context(method)
    pipes: list[Connection] = []
    workers = []
    try:
        with _unseen_main_and_no_interrupts():
            for _ in range(processes):
                ours, theirs = context.Pipe()
                pipes.append(ours)
                inherited = pipes if method == "fork" else []
                worker = context.Process(target=_serve, args=(work, theirs, inherited), daemon=True)
                worker.start()
                workers.append(worker)
                theirs.close()
        yield pipes
    finally:
        for worker in workers:
            worker.kill()
        for worker in workers:
            worker.join()
        for pipe in pipes:
            pipe.close()


@contextmanager
def _unseen_main_and_no_interrupts() -> Iterator[None]:
    """A spawned worker would import the caller's script; and it inherits the blocked Ctrl-C."""
    main = sys.modules["__main__"]
    sys.modules["__main__"] = types.ModuleType("__main__")
    mask = getattr(signal, "pthread_sigmask", None)
    before = mask(signal.SIG_BLOCK, [signal.SIGINT]) if mask else None
    try:
        yield
    finally:
        sys.modules["__main__"] = main
        if mask:
            mask(signal.SIG_SETMASK, before)


def _serve(work: Callable[[int], object], pipe: Connection, inherited: list[Connection]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    for other in inherited:  # or the pipe would stay open when the parent dies
        other.close()
    gc.set_threshold(*RARE_COLLECTIONS)
    with suppress(EOFError, OSError):
        while True:
            chunk = pipe.recv()
            try:
                reply: object = [work(number) for number in chunk]
            except Exception as error:
                reply = error
            pipe.send(reply)
