"""Writing a job's files all together or not at all."""

import errno
import os
import shutil
import signal
import threading
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from types import TracebackType
from typing import Self

from mazeprint.errors import InputError, MazeprintError
from mazeprint.messages import Clause
from mazeprint.writers.console import print_bytes, print_text

STDOUT = Path("-")

_ELSEWHERE = Clause("choose another place with {--output}")
_DISK_FULL = Clause("free some space"), Clause("write to another disk")
_REMEDIES = {
    errno.ENOSPC: _DISK_FULL,
    errno.EDQUOT: _DISK_FULL,
    errno.EACCES: (Clause("close any program that has it open"), _ELSEWHERE),
}


class Outputs:
    """Files wait in a hidden folder beside their place until the whole job has succeeded."""

    def __init__(self, inputs: Iterable[Path] = ()) -> None:
        self._inputs = list(inputs)
        self._claimed: set[str] = set()
        self._rooms: dict[Path, Path] = {}
        """For each folder as it was spelled. Spellings of one folder share a room."""
        self._waiting: dict[Path, Path] = {}
        self._created: list[Path] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> None:
        with _uninterrupted():
            try:
                if kind is None:
                    self._commit()
            finally:
                for room in self._waiting.values():
                    shutil.rmtree(room, ignore_errors=True)
                for folder in reversed(self._created):
                    with suppress(OSError):
                        folder.rmdir()  # only an empty one goes

    def claim(self, *paths: Path | None) -> None:
        """Find out before the work whether these can be written."""
        for path in filter(None, paths):
            real = os.path.realpath(path)
            if real in self._claimed:
                raise InputError(
                    "two outputs are both named {path}", "give each its own name", path=path
                )
            self._claimed.add(real)
            if path != STDOUT and (staged := self._staged(path)) != path:
                _reserve(staged.parent.with_name("names") / staged.name, path)

    def write(self, path: Path, data: bytes | str) -> None:
        if path == STDOUT:
            print_text(data) if isinstance(data, str) else print_bytes(data)
            return
        staged = self._staged(path)
        with _explained(path):
            staged.write_bytes(data.encode() if isinstance(data, str) else data)

    def _staged(self, path: Path) -> Path:
        with _explained(path):
            if path.exists():
                if any(path.samefile(source) for source in self._inputs):
                    raise InputError(
                        "{path} is an input of this job", "give the output another name", path=path
                    )
                if path.is_dir():
                    raise InputError("{path} is a folder", "give the name of a file", path=path)
                if not path.is_file():
                    return path  # a device or a pipe is written to, never replaced
                if not os.access(path, os.W_OK):
                    raise PermissionError(errno.EACCES, "it is read-only")
            if path.is_symlink():
                path = path.resolve()
            if path.parent not in self._rooms:
                self._rooms[path.parent] = self._room_in(path.parent)
            return self._rooms[path.parent] / "new" / path.name

    def _room_in(self, folder: Path) -> Path:
        with _uninterrupted():
            for step in reversed([folder, *folder.parents]):
                if step.is_file():
                    raise InputError("{path} is a file, not a folder", _ELSEWHERE, path=step)
                if not step.exists():
                    step.mkdir(exist_ok=True)
                    self._created.append(step)
            for room in self._waiting.values():
                if (folder / room.name).exists():
                    return room
            # Not mkdtemp: on Windows, files would keep its owner-only access when moved out.
            room = folder / f".mazeprint-{os.urandom(4).hex()}"
            room.mkdir()
            self._waiting[folder] = room
        for part in ("new", "old", "names"):
            (room / part).mkdir()
        with suppress(OSError):  # Windows ignores this, and some disks refuse it
            room.chmod(0o700)
        return room

    def _commit(self) -> None:
        with ExitStack() as undo:
            for folder, room in self._waiting.items():
                new, old = str(room / "new"), str(room / "old")
                done: list[str] = []
                undo.callback(_restore, folder, room / "old", done)
                for name in os.listdir(new):
                    with _explained(place := os.path.join(folder, name)):
                        _swap_in(os.path.join(new, name), place, os.path.join(old, name))
                    done.append(name)
            undo.pop_all()


def _reserve(mark: Path, path: Path) -> None:
    """Only the disk knows which names it takes for the same."""
    with _explained(path):
        try:
            mark.mkdir()
        except FileExistsError:
            raise InputError(
                "two outputs are both named {path}, for this disk does not tell their names apart",
                "give each its own name, differing in more than capitals",
                path=path,
            ) from None


def _restore(folder: Path, backups: Path, names: list[str]) -> None:
    for name in names:
        with suppress(OSError):
            if (backups / name).exists():
                os.replace(backups / name, folder / name)
            else:
                (folder / name).unlink()


def _swap_in(new: str, target: str, backup: str) -> None:
    if os.path.exists(target):
        try:
            os.link(target, backup)
        except (OSError, AttributeError, NotImplementedError):  # not every disk or system has links
            shutil.copyfile(target, backup)
            with suppress(OSError):  # nor permissions
                shutil.copystat(target, backup)
        with suppress(OSError):
            shutil.copymode(target, new)
    os.replace(new, target)


@contextmanager
def _explained(path: Path | str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise MazeprintError(
            "cannot write {path}: {reason}",
            *_REMEDIES.get(error.errno or 0, [_ELSEWHERE]),
            path=path,
            reason=error.strerror or str(error),
        ) from None


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Hold Ctrl-C back while files are half moved."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    caught: list[int] = []
    before = {
        number: signal.signal(number, lambda number, _: caught.append(number))
        for number in (signal.SIGINT, signal.SIGTERM)
    }
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])
