"""Whatever goes wrong, the earlier result stands and nothing is left behind."""

import errno
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.support.making import PROGRAM, process
from tests.support.sweeps import case

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="uses /proc, /dev/full and rlimits")


def contents():
    return {str(path): path.is_file() and path.read_bytes() for path in Path().rglob("*")}


@pytest.fixture
def earlier(cli):
    cli("book --count 2 --seed 1 -o b.pdf --manifest b.json")
    cli("batch --count 3 --seed 1 -o set")
    return contents()


@pytest.mark.parametrize(
    "command",
    [
        "book b.toml -o b.toml --format pdf",
        "maze --mask m.txt -o m.txt",
        "solve s.txt -o ./s.txt",
        "book --spell m.txt --manifest m.txt",
        "book -o x.pdf --cover x.pdf",
    ],
)
def test_no_command_writes_over_its_own_input_or_output(cli, command):
    for name, text in (("b.toml", "count = 1"), ("m.txt", "...\n..."), ("s.txt", "#SE#")):
        Path(name).write_text(text)
    before = contents()
    assert cli(command).code == 2
    assert contents() == before


@pytest.mark.sweep
def test_a_failure_half_way_through_a_batch(cli, earlier):
    assert "too few" in cli("batch --count 9 --size 2 -o set").err
    assert contents() == earlier


@pytest.mark.sweep
def test_an_output_that_cannot_be_replaced_rolls_the_others_back(cli, earlier, monkeypatch):
    real, calls = os.replace, []

    def replace(source, target):
        calls.append(target)
        if len(calls) == 2:
            raise PermissionError(errno.EACCES, "Permission denied")
        real(source, target)

    monkeypatch.setattr(os, "replace", replace)
    outcome = cli("book --count 3 --seed 2 -o b.pdf --manifest b.json")
    assert (outcome.code, "Close any program" in outcome.err) == (1, True)
    assert contents() == earlier


def test_a_read_only_folder(cli, earlier, monkeypatch):
    def refuse(*arguments, **options):  # permission bits do not bind the superuser
        raise OSError(errno.EROFS, "Read-only file system")

    monkeypatch.setattr(os, "mkdir", refuse)
    outcome = cli("book -o b.pdf")
    assert (outcome.code, "cannot write b.pdf: Read-only" in outcome.err) == (1, True)
    assert contents() == earlier


@pytest.mark.sweep
@on_linux
@pytest.mark.parametrize("command", ["book --count 4 -o b.pdf", "batch --count 5 --size 40 -o set"])
def test_a_disk_that_fills(earlier, command):
    import resource

    run = process(
        command, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000))
    )
    assert (run.returncode, run.stderr.count(b"\n")) == (1, 1)
    assert b"cannot write" in run.stderr
    assert contents() == earlier


@pytest.mark.sweep
@on_linux
def test_a_full_device_as_the_output():
    assert b"No space left" in process("maze -o /dev/full").stderr
    with open("/dev/full", "w") as full:
        run = subprocess.run([*PROGRAM, "maze", "-o", "-"], stdout=full, stderr=subprocess.PIPE)
    assert (run.returncode, run.stderr.count(b"\n")) == (1, 1)


@pytest.mark.sweep
@pytest.mark.parametrize("arguments", ["maze --size 30 --steps", "maze --size 300 -o -"])
def test_a_closed_pipe(arguments):
    pipe = subprocess.PIPE
    with subprocess.Popen([*PROGRAM, *arguments.split()], stdout=pipe, stderr=pipe) as job:
        job.stdout.read(10)
        job.stdout.close()
        message = job.stderr.read()
    assert (job.returncode, message) == (1, b"mazeprint: standard output: Broken pipe.\n")


def eventually(condition):
    for _ in range(1200):
        if found := condition():
            return found
        time.sleep(0.05)
    pytest.fail("it never happened")


def is_gone(pid):
    try:
        return ") Z " in Path(f"/proc/{pid}/stat").read_text()
    except OSError:
        return True


def children(parent):
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            if int(stat.read_text().rpartition(")")[2].split()[1]) == parent:
                found.append(int(stat.parent.name))
        except OSError:
            continue
    return found if len(found) >= 2 else []


@on_linux
@pytest.mark.parametrize("command", ["book -o b.pdf", case("batch -o set", quick=False)])
@pytest.mark.parametrize(
    ("strike", "message"),
    [
        (lambda job, workers: os.killpg(job, signal.SIGINT), b"interrupted"),
        (lambda job, workers: os.kill(job, signal.SIGTERM), b"interrupted"),
        (lambda job, workers: os.kill(workers[0], signal.SIGKILL), b"worker process was killed"),
    ],
    ids=["ctrl-c", "terminated", "killed worker"],
)
def test_signals(earlier, command, strike, message):
    arguments = [*PROGRAM, *command.split(), "--count", "4000", "--level", "9", "--jobs", "2"]
    with subprocess.Popen(arguments, stderr=subprocess.PIPE, start_new_session=True) as job:
        workers = eventually(lambda: children(job.pid))
        strike(job.pid, workers)
        said = job.communicate(timeout=60)[1]
    assert (job.returncode, said.count(b"\n")) == (1, 1)
    assert message in said
    assert all(map(is_gone, workers))
    assert contents() == earlier


@pytest.mark.sweep
@on_linux
def test_workers_do_not_outlive_a_killed_parent():
    with subprocess.Popen(
        [*PROGRAM, "book", "--count", "4000", "--level", "9", "--jobs", "2"]
    ) as job:
        workers = eventually(lambda: children(job.pid))
        job.kill()
    assert eventually(lambda: all(map(is_gone, workers)))


@pytest.mark.sweep
@on_linux
def test_a_ctrl_c_that_a_library_swallows_still_stops_the_job(earlier):
    script = (
        "import contextlib, signal, mazeprint, mazeprint.cli\n"
        "real = mazeprint.book\n"
        "def book(*arguments, **options):\n"
        "    with contextlib.suppress(KeyboardInterrupt):\n"
        "        signal.raise_signal(signal.SIGINT)\n"
        "    return real(*arguments, **options)\n"
        "mazeprint.book = book\n"
        "mazeprint.cli.main()"
    )
    run = subprocess.run([sys.executable, "-c", script, "book", "-o", "b.pdf"], capture_output=True)
    assert (run.returncode, b"interrupted" in run.stderr) == (1, True)
    assert contents() == earlier
