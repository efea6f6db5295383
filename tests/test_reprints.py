"""What users have printed or stored must give the same mazes in every later release.

If one of these fails, do not change its value: put the change behind a new recipe version.
"""

import hashlib
import json
from pathlib import Path

import pytest

import mazeprint
from mazeprint.mazes.codes import decode
from tests.support.ink import page_sizes
from tests.support.making import DATA, document, record
from tests.support.sweeps import case

PINNED = DATA / "version-1"
MAZES, COMMANDS = (
    [
        pin
        for file in sorted(DATA.glob(f"version-*/{name}"))
        for pin in json.loads(file.read_bytes())
    ]
    for name in ("mazes.json", "commands.json")
)
LATEST_MAZES = {str(pin["options"]): pin for pin in MAZES}
LATEST_COMMANDS = {pin["command"]: pin for pin in COMMANDS}
"""Where a puzzle was wrong, a later pin of the same options or command holds its correction."""

# Release 1's short ones. The rest take a second or more each.
QUICK_COMMANDS = {
    pin["command"]
    for pin in json.loads((PINNED / "commands.json").read_bytes())
    if pin["pages"] <= 5
}


def digest(maze):
    facts = [maze.get(key) for key in ("size", "passages", "start", "goal", "openings", "labels")]
    facts += [
        maze[key] for key in ("items", "locks", "arrows", "numbers", "questions") if key in maze
    ]
    return hashlib.sha256(json.dumps(facts).encode()).hexdigest()[:16]


@pytest.mark.parametrize(
    "pin",
    [case(pin, quick=at % 4 == 0) for at, pin in enumerate(MAZES)],
    ids=lambda pin: pin["code"][:17],
)
def test_options_and_printed_codes_give_the_pinned_maze(pin):
    options = {k: DATA / v if k in ("mask", "questions") else v for k, v in pin["options"].items()}
    if pin is not LATEST_MAZES[str(pin["options"])]:
        Path("old.toml").write_text("version = 2")
        options["file"] = "old.toml"
    for maze in (record(**options), record(code=pin["code"], questions=options.get("questions"))):
        assert (maze["code"], maze["score"], digest(maze)) == (
            pin["code"],
            pin["score"],
            pin["maze"],
        )


def test_a_version_1_book_file_gives_the_pinned_book():
    mazes = document(file=PINNED / "book.toml", seed=None)
    assert [f"{m['code']} {digest(m)}" for m in mazes] == (
        PINNED / "book.txt"
    ).read_text().splitlines()


def test_a_class_gets_the_pinned_sheets():
    mazes = document(mazeprint.worksheet, roster=DATA / "rosters" / "levels.csv")
    assert [maze["code"] for maze in mazes] == (PINNED / "class.txt").read_text().split()


def test_a_version_1_json_maze_opens_whole():
    stored = json.loads((PINNED / "maze.json").read_text())
    mazeprint.solve(PINNED / "maze.json", output="again.json")
    assert json.loads(Path("again.json").read_text()) == stored | {
        "kind": "maze",
        "steps": len(stored["route"]) - 1,
    }


@pytest.mark.parametrize(
    "pin",
    [case(pin, quick=pin["command"] in QUICK_COMMANDS) for pin in LATEST_COMMANDS.values()],
    ids=lambda pin: pin["command"].replace("{data}/", ""),
)
def test_a_released_command_keeps_its_mazes_and_their_pages(cli, pin):
    words = [word.replace("{data}", str(DATA)) for word in pin["command"].split()]
    assert cli("", *words, "-o", "out.pdf", "--manifest", "out.json").code == 0
    mazes = json.loads(Path("out.json").read_text())["mazes"]
    found = [
        f"{m['code']} {m['puzzle']['page']} {m['answer'] and m['answer']['page']}" for m in mazes
    ]
    assert (found, len(page_sizes("out.pdf"))) == (pin["mazes"], pin["pages"])


def test_a_command_changes_only_the_puzzles_that_are_corrected():
    for pin in COMMANDS:
        for old, new in zip(pin["mazes"], LATEST_COMMANDS[pin["command"]]["mazes"], strict=True):
            if old.split()[0] != new.split()[0]:
                assert decode(new.split()[0]).version > 1
