"""Starting the server on this computer alone, and stopping it with all its workers."""

import asyncio
import signal
import socket
import sys
import threading
import webbrowser
from collections.abc import Iterator
from contextlib import contextmanager

import uvicorn

from mazeprint.errors import MazeprintError
from mazeprint.web.app import Site
from mazeprint.web.guard import Guard
from mazeprint.web.pool import Pool

_HOST = "127.0.0.1"
# The browser keeps the work by address, so the same port is tried first each time. 0 is any.
_USUAL_PORTS = (*range(8642, 8652), 0)
_STOP_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")


class _Server(uvicorn.Server):
    stopping: asyncio.Event

    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        """uvicorn would raise the signal again, and a closed terminal would leave workers."""
        loop = asyncio.get_running_loop()
        for name in _STOP_SIGNALS:
            if hasattr(signal, name):
                signal.signal(
                    getattr(signal, name), lambda *_: loop.call_soon_threadsafe(self.stopping.set)
                )
        yield


def _listening(port: int | None) -> socket.socket:
    for each in _USUAL_PORTS if port is None else (port,):
        try:
            return socket.create_server((_HOST, each))
        except OSError as error:
            denied = isinstance(error, PermissionError)
    cause = "port {port} is not open to you" if denied else "port {port} is in use"
    raise MazeprintError(cause, "leave out {--port}, and a free one is found", port=port)


async def _stop_when_deserted(site: Site, seconds: float, stopping: asyncio.Event) -> None:
    """Stops after two periods with no visit. One alone could be a laptop that was asleep."""
    quiet = 0
    while quiet < 2:
        before = site.visits
        await asyncio.sleep(seconds / 2)
        quiet = quiet + 1 if site.visits == before else 0
    stopping.set()


async def _serve(listener: socket.socket, browser: bool, patience: float | None) -> None:
    port, pool = listener.getsockname()[1], Pool()
    site, address = Site(pool), f"http://{_HOST}:{port}/"
    # No log: it could hold pupils' names, and under the launcher there is no console.
    config = uvicorn.Config(
        Guard(site.app, port),
        log_config=None,
        log_level="critical",
        access_log=False,
        lifespan="off",
        ws="none",
        proxy_headers=False,
        timeout_graceful_shutdown=1,
    )
    server = _Server(config)
    server.stopping = asyncio.Event()
    tasks = [asyncio.create_task(server.serve([listener]))]
    tasks[0].add_done_callback(lambda _: server.stopping.set())
    if patience:
        tasks.append(asyncio.create_task(_stop_when_deserted(site, patience, server.stopping)))
    try:
        await pool.open()
        if sys.stderr:
            print(
                f"mazeprint is at {address}  Press Ctrl-C to stop it.", file=sys.stderr, flush=True
            )
        if browser:  # in a thread, as some browsers do not return until they are closed
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        await server.stopping.wait()
    finally:
        server.should_exit = True
        await pool.close()
        await tasks[0]


def serve(port: int | None = None, browser: bool = True, patience: float | None = None) -> None:
    """Until Ctrl-C; or with `patience`, until no page has been open for that many seconds."""
    with _listening(port) as listener:
        asyncio.run(_serve(listener, browser, patience))
