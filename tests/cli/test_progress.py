"""What a long job says before it ends."""

import re
import threading

import pytest

import mazeprint
from mazeprint.cli import progress
from mazeprint.kinds.maze import PlainMaze
from mazeprint.sets.making import reach
from tests.support.sweeps import case


@pytest.mark.parametrize(
    ("command", "level"),
    [
        ("book --template kids --per-page 4", "4"),
        ("maze --size 1000x1000 --level 5", "5"),
        ("maze --size 1000x1000 --level 7", "7"),
        ("maze --size 900x900 --level 3 --grid hex --ends random", "3"),
        ("batch --count 50 --size 8x8 --level 7", "7"),
        ("batch --count 30 --size 200x200 --level 1-3", "1-3"),
        ("worksheet --count 30 --size 6x6 --level 9", "9"),
    ],
)
def test_a_level_plainly_out_of_reach_is_said_before_any_maze_is_made(
    cli, monkeypatch, command, level
):
    def stop(self, recipe):
        raise KeyboardInterrupt

    monkeypatch.setattr(PlainMaze, "make", stop)
    warning, ending = cli(command + " --jobs 1" * (command[:4] != "maze")).err.splitlines()
    assert warning.startswith(f"Level {level} is out of reach")
    assert "interrupted" in ending


@pytest.mark.parametrize(
    ("command", "made"),
    [("book --count 14 --size 9x9 --level 1-5", 0), ("book --count 20 --size 10x10 --level 5", 1)],
    ids=["from a ramp's trial mazes", "from the first miss"],
)
def test_what_only_trying_shows_is_said_as_soon_as_it_is_known(cli, monkeypatch, command, made):
    real, orders = PlainMaze.fulfil, []

    def fulfil(self, order):
        if len(orders) == made:
            raise KeyboardInterrupt
        orders.append(order)
        return real(self, order)

    monkeypatch.setattr(PlainMaze, "fulfil", fulfil)
    monkeypatch.setattr(reach, "_cannot_be", lambda order, level: False)
    assert cli(f"{command} --seed 1 --jobs 1").err.startswith("Level 5 is out of reach")


def test_the_job_goes_on_and_gives_what_it_gives_from_python(cli, capsysbinary):
    outcome = cli("batch --count 14 --size 4x4 --level 6 --seed 1 --jobs 1 -o set")
    result = mazeprint.batch(count=14, size="4x4", level=6, seed=1, jobs=1, output="set")
    warning, wrote, note = outcome.err.splitlines()
    assert (outcome.code, warning[:23], wrote[:9]) == (0, "Level 6 is out of reach", "Wrote set")
    assert (result.notes, capsysbinary.readouterr().err) == ((note,), b"")


@pytest.mark.parametrize(
    "command",
    [
        "maze --size 4x4 --level 6",  # over at once, so its note is enough
        "batch --count 14 --level 1 --jobs 1",
        case("book --template kids", quick=False),
        case("book --template kdp", quick=False),
        case("batch --first 1 --count 15 --total 150 --size 12x12 --level 3-10", quick=False),
    ],
)
def test_no_needless_warning(cli, command):
    outcome = cli(f"{command} --seed 1")
    assert (outcome.code, " is out of reach" in outcome.err) == (0, False)


@pytest.mark.parametrize(
    ("command", "line"),
    [
        ("batch --count 2 --size 3 --jobs 1", r"Working: \d+ s, 1 of 2 done\."),
        ("maze --size 3", r"Working: \d+ s\."),
    ],
)
def test_a_long_job_in_a_pipe_prints_lines(cli, monkeypatch, command, line):
    make, say, told, made = PlainMaze.make, progress._say, threading.Semaphore(0), []

    def slowly(self, recipe):
        made.append(recipe)
        if len(made) == 2 or command.startswith("maze"):
            assert all(told.acquire(timeout=30) for _ in range(2))
        return make(self, recipe)

    monkeypatch.setattr(progress, "_LINE_SECONDS", 0.01)
    monkeypatch.setattr(progress, "_say", lambda text: (say(text), told.release()))
    monkeypatch.setattr(PlainMaze, "make", slowly)
    threads = threading.active_count()
    outcome = cli(f"{command} --seed 1")
    lines = outcome.err.splitlines()
    assert all(re.fullmatch(line, each) for each in lines[:2])
    assert (outcome.out, lines[-1][:5], threading.active_count()) == ("", "Wrote", threads)


@pytest.mark.sweep
def test_a_ramps_trial_mazes_give_the_same_book_on_any_number_of_cores():
    options = {"count": 8, "level": "2-6", "size": "9x9", "grid": "square,hex", "seed": 1}
    assert mazeprint.book(jobs=2, **options).codes == mazeprint.book(jobs=1, **options).codes
