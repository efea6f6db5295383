"""What Windows and macOS do differently, played by stand-ins."""

import ctypes
import errno
import os
import stat
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from mazeprint.writers import console
from mazeprint.writers.files import Outputs

on_posix = pytest.mark.skipif(os.name != "posix", reason="reads permission bits")


def test_no_folder_is_made_with_the_mode_that_windows_makes_private(cli, monkeypatch):
    real, modes = os.mkdir, []
    monkeypatch.setattr(
        os, "mkdir", lambda path, mode=0o777: (modes.append(mode), real(path, mode))
    )
    assert cli("maze --size 3 -o shared/m.svg").code == 0
    assert set(modes) == {0o777}


@on_posix
def test_waiting_files_are_private_and_finished_ones_follow_the_umask():
    Path("plain").touch()
    with Outputs() as outputs:
        outputs.write(Path("ours"), "x")
        (room,) = Path().glob(".mazeprint-*")
        assert stat.S_IMODE(room.stat().st_mode) == 0o700
    assert Path("ours").stat().st_mode == Path("plain").stat().st_mode


@pytest.fixture
def _disk_that_ignores_case(monkeypatch):
    """Enough of one for the checks that come before the work."""

    def folding(real):
        def call(path, *more, **options):
            ours = not isinstance(path, int) and not os.path.isabs(path)
            return real(os.fspath(path).lower() if ours else path, *more, **options)

        return call

    for name in ("mkdir", "stat", "chmod", "rmdir"):
        monkeypatch.setattr(os, name, folding(getattr(os, name)))


@pytest.mark.usefixtures("_disk_that_ignores_case")
@pytest.mark.parametrize(
    "names",
    [
        "-o Book.pdf --cover book.pdf --spine 5mm",
        "-o out/b.pdf --manifest OUT/b.pdf",
        "-o b.pdf --answers separate --report B-Answers.pdf",
    ],
)
def test_names_that_the_disk_takes_for_one_are_refused(cli, names):
    outcome = cli(f"book --count 1 --size 5 {names}")
    assert (outcome.code, "more than capitals" in outcome.err) == (2, True)
    assert not os.listdir()


@pytest.mark.skipif(sys.platform != "linux", reason="needs a disk that tells case apart")
def test_names_that_the_disk_tells_apart_are_both_written(cli):
    assert cli("book --count 1 --size 5 -o Book.pdf --report book.pdf").code == 0
    assert sorted(os.listdir()) == ["Book.pdf", "book.pdf"]


def refusing(error):
    def call(*arguments, **options):
        raise error

    return call


@pytest.mark.parametrize("error", [None, NotImplementedError(), OSError(errno.EPERM, "no links")])
def test_replacing_and_rolling_back_need_neither_links_nor_permissions(monkeypatch, error):
    def write(text):
        with Outputs() as outputs:
            outputs.write(Path("a/one"), text)
            outputs.write(Path("b/two"), text)

    write("first")
    monkeypatch.setattr(os, "link", refusing(error)) if error else monkeypatch.delattr(os, "link")
    monkeypatch.setattr(os, "chmod", refusing(OSError(errno.EPERM, "no permissions")))
    write("second")
    assert Path("a/one").read_text() == Path("b/two").read_text() == "second"
    real, held = os.replace, refusing(PermissionError(errno.EACCES, "in use"))
    monkeypatch.setattr(os, "replace", lambda a, b: (held if "two" in str(b) else real)(a, b))
    with pytest.raises(Exception, match="Close any program"):
        write("third")
    assert Path("a/one").read_text() == Path("b/two").read_text() == "second"
    assert (os.listdir("a"), os.listdir("b")) == (["one"], ["two"])


@pytest.mark.parametrize(("is_console", "obeys"), [(True, True), (True, False), (False, False)])
def test_a_windows_console_gets_ansi_codes_only_if_it_obeys_them(monkeypatch, is_console, obeys):
    modes, shown = [3], []

    def get_mode(handle, mode):
        mode._obj.value = modes[-1]
        return is_console

    def set_mode(handle, mode):
        modes.extend([mode] * (obeys or not mode & 4))
        return modes[-1] == mode

    kernel = SimpleNamespace(GetConsoleMode=get_mode, SetConsoleMode=set_mode)
    stdout = SimpleNamespace(isatty=lambda: True, fileno=lambda: 1)
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    monkeypatch.setitem(sys.modules, "msvcrt", SimpleNamespace(get_osfhandle=lambda number: 7))
    monkeypatch.setattr(console, "sys", SimpleNamespace(platform="win32", stdout=stdout))
    monkeypatch.setattr(console, "print_text", lambda text: shown.append((text, modes[-1])))
    monkeypatch.delenv("TERM", raising=False)
    console.play(["a\n", "b\n"], 10_000)
    assert shown == ([("a\n", 7), ("\x1b[1Ab\n", 7)] if obeys else [("a\n", 3), ("\nb\n", 3)])
    assert modes[-1] == 3
