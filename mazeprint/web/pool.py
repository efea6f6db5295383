"""The worker processes. One is killed if the page has dropped the question that it is on."""

import asyncio
import os
import pickle
import signal
import subprocess
import sys
from collections.abc import AsyncGenerator, Mapping
from contextlib import suppress

from mazeprint.messages import Message
from mazeprint.web.worker import HEAD, failure

_MOST_WORKERS = 5
_FIRST_LANES = {"side": False, "page 0": True, "page 1": True}  # and whether each warms up
_WAIT_SECONDS = 0.6  # for the worker that a lane had: another would have to start afresh
_GRACE_SECONDS = 2.0  # most questions end sooner, and a new worker is slow at first


class _Worker:
    def __init__(self, process: asyncio.subprocess.Process) -> None:
        assert process.stdin
        assert process.stdout
        self._process, self._questions, self._replies = process, process.stdin, process.stdout
        self.lane = ""

    @classmethod
    async def started(cls, warm: bool) -> "_Worker":
        hidden = getattr(subprocess, "CREATE_NO_WINDOW", 0)
        environment = {"OPENBLAS_NUM_THREADS": "1", **os.environ}
        environment["PYTHONPATH"] = os.pathsep.join(map(os.path.abspath, sys.path))
        process = await asyncio.create_subprocess_exec(
            *(sys.executable, "-P", "-m", "mazeprint.web.worker", *(["warm"] if warm else [])),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=None if sys.stderr else subprocess.DEVNULL,
            env=environment,
            start_new_session=True,  # so that it and its own workers can be killed as one
            creationflags=hidden,
        )
        return cls(process)

    @property
    def alive(self) -> bool:
        return self._process.returncode is None

    async def answer(self, question: bytes, messages: "asyncio.Queue[bytes | None]") -> None:
        self._questions.write(question)
        await self._questions.drain()
        is_last = False
        while not is_last:
            is_last, length = HEAD.unpack(await self._replies.readexactly(HEAD.size))
            messages.put_nowait(await self._replies.readexactly(length))

    async def kill(self) -> None:
        with suppress(ProcessLookupError, PermissionError):
            if sys.platform == "win32":  # there, its workers end when they find their pipes closed
                self._process.kill()
            elif self.alive:
                os.killpg(self._process.pid, signal.SIGKILL)
        await self._process.communicate()


class Pool:
    def __init__(self) -> None:
        self._workers: set[_Worker] = set()
        self._idle: list[_Worker] = []
        self._room = asyncio.Semaphore(_MOST_WORKERS)
        self._tasks: dict[asyncio.Task[None], str] = {}
        """With the lane of each."""

    async def open(self) -> None:
        self._idle = [await self._started(lane, warm) for lane, warm in _FIRST_LANES.items()]

    async def close(self) -> None:
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
        await asyncio.gather(*(worker.kill() for worker in self._workers))

    async def ask(
        self, lane: str, name: str, arguments: object, files: Mapping[str, bytes]
    ) -> AsyncGenerator[bytes, None]:
        """Questions in one `lane` go to the same worker if it is free: it remembers the last."""
        messages: asyncio.Queue[bytes | None] = asyncio.Queue()
        question = pickle.dumps((name, arguments, files))
        if earlier := [task for task, its_lane in self._tasks.items() if its_lane == lane]:
            await asyncio.wait(earlier[-1:], timeout=_WAIT_SECONDS)
        await self._room.acquire()
        task = asyncio.create_task(self._answer(lane, question, messages))
        self._tasks[task] = lane
        task.add_done_callback(self._done)
        try:
            while message := await messages.get():
                yield message
        finally:
            if not task.done():
                asyncio.get_running_loop().call_later(_GRACE_SECONDS, task.cancel)

    def _done(self, task: "asyncio.Task[None]") -> None:
        del self._tasks[task]
        self._room.release()

    async def _started(self, lane: str, warm: bool) -> _Worker:
        worker = await _Worker.started(warm)
        worker.lane = lane
        self._workers.add(worker)
        return worker

    async def _taken(self, lane: str) -> _Worker:
        self._idle = [worker for worker in self._idle if worker.alive]
        if not self._idle:
            return await self._started(lane, warm=False)
        own = [worker for worker in self._idle if worker.lane == lane]
        worker = own[-1] if own else self._idle[0]
        self._idle.remove(worker)
        return worker

    async def _answer(
        self, lane: str, question: bytes, messages: "asyncio.Queue[bytes | None]"
    ) -> None:
        worker = None
        try:
            worker = await self._taken(lane)
            worker.lane = lane
            await worker.answer(question, messages)
            self._idle.append(worker)
            worker = None
        except (EOFError, OSError):
            stopped = Message("The work was stopped, perhaps for lack of memory", "try fewer mazes")
            messages.put_nowait(failure(stopped))
        finally:
            messages.put_nowait(None)
            if worker:
                await worker.kill()
                self._workers.discard(worker)
