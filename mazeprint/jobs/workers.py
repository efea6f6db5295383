"""Running one function over many numbers on all cores, with results in order.

concurrent.futures is not used: it cannot stop a busy worker on Ctrl-C, its workers outlive a
killed parent, and when spawned they run the caller's script again.
"""

import gc
import multiprocessing
import os
import signal
import sys
import types
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

from mazeprint.errors import MazeprintError

T = TypeVar("T")

# Seconds of work for one process below which starting more does not pay.
_WORTH_IT = {"fork": 0.15}
_WORTH_SPAWNING = 1.0
_CHUNK_SECONDS = 0.02
_CHUNKS_AHEAD = 8
_MOST_PROCESSES = 60  # Windows can wait on no more


def _start_method() -> str:
    chosen = multiprocessing.get_start_method(allow_none=True)
    return chosen or multiprocessing.get_all_start_methods()[0]


def processes_for(jobs: int | None, count: int, seconds: float) -> int:
    if multiprocessing.current_process().daemon or getattr(sys, "frozen", False):
        return 1
    if jobs is None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        jobs = min(cores or 1, int(2 * seconds / _WORTH_IT.get(_start_method(), _WORTH_SPAWNING)))
    return max(1, min(jobs, count, _MOST_PROCESSES))


def in_order(
    work: Callable[[int], T], numbers: Sequence[int], jobs: int | None, seconds: float
) -> Generator[T, None, None]:
    """`seconds` is a guess at the whole. Close the generator to stop the workers."""
    processes = processes_for(jobs, len(numbers), seconds)
    if processes == 1:
        yield from map(work, numbers)
        return
    each = seconds / len(numbers)
    size = max(1, min(int(_CHUNK_SECONDS / each), len(numbers) // (4 * processes)))
    chunks = [numbers[at : at + size] for at in range(0, len(numbers), size)]
    with _pool(work, processes) as pipes:
        asked: dict[Any, deque[int]] = {pipe: deque() for pipe in pipes}
        done: dict[int, list[T] | Exception] = {}
        sent = 0
        for wanted in range(len(chunks)):
            while wanted not in done:
                last = min(len(chunks), wanted + _CHUNKS_AHEAD * processes)
                try:
                    for depth in (1, 2, 3):  # a queue for each, so that none waits on this process
                        for pipe, queue in asked.items():
                            if len(queue) < depth and sent < last:
                                pipe.send(chunks[sent])
                                queue.append(sent)
                                sent += 1
                    ready: list[Any] = wait(pipes)
                    for pipe in ready:
                        reply = pipe.recv()
                        done[asked[pipe].popleft()] = reply
                except (EOFError, OSError):
                    raise MazeprintError(
                        "a worker process was killed, perhaps for lack of memory. "
                        "Nothing was written. Try again with --jobs 1."
                    ) from None
            results = done.pop(wanted)
            if isinstance(results, Exception):
                raise results
            yield from results


@contextmanager
def _pool(work: Callable[[int], object], processes: int) -> Iterator[list[Connection]]:
    context: Any = multiprocessing.get_context(_start_method())
    pipes: list[Connection] = []
    workers = []
    try:
        with _unseen_main_and_no_interrupts():
            for _ in range(processes):
                ours, theirs = context.Pipe()
                pipes.append(ours)
                inherited = pipes if _start_method() == "fork" else []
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
    with suppress(EOFError, OSError), rare_collections():
        while True:
            chunk = pipe.recv()
            try:
                reply: object = [work(number) for number in chunk]
            except Exception as error:
                reply = error
            pipe.send(reply)


@contextmanager
def rare_collections() -> Iterator[None]:
    """Mazes are many small lists with no cycles, and searching those for cycles is wasted time."""
    before = gc.get_threshold()
    gc.set_threshold(500_000, 50, 100)
    try:
        yield
    finally:
        gc.set_threshold(*before)
