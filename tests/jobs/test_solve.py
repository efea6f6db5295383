import json
from itertools import pairwise
from pathlib import Path

import pytest

import mazeprint
from tests.support.ink import dark, page_texts, pieces, pixels, red
from tests.support.making import DATA, record

SAMPLES = DATA / "text-mazes"
STEPS = {"block.txt": 54, "block-titled.txt": 54, "block-room.txt": 11, "posts.txt": 4}
SAVED = {
    "plain": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "windows": lambda text: text.replace("\n", "  \r\n").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "double spaced": lambda text: text.replace("\n", "\n\n").encode(),
    "indented": lambda text: "".join(f"   {line}\n" for line in text.splitlines()).encode(),
    "with prose": lambda text: f"\nMaze #3: go from A to B\n\n{text}\nGood luck!\n".encode(),
    "dos blocks": lambda text: text.replace("#", "█").encode("cp437"),
    "plus posts": lambda text: text.replace("o-", "+-").replace("-o", "-+").encode(),
}


def solved(cli, text, flags=""):
    Path("m.txt").write_bytes(text if isinstance(text, bytes) else text.encode())
    return cli(f"solve m.txt --format json {flags}")


@pytest.mark.parametrize("name", STEPS)
@pytest.mark.parametrize("way", SAVED)
def test_the_samples_however_they_are_saved(cli, name, way):
    answer = json.loads(solved(cli, SAVED[way]((SAMPLES / name).read_text())).out)
    assert answer["steps"] == STEPS[name]
    assert {"level", "score", "route_length", "turns", "forks", "dead_ends"} <= answer.keys()


def test_the_route_is_printed_into_the_maze(cli):
    out = cli("solve", SAMPLES / "block.txt").out
    assert out.replace(".", " ") == (SAMPLES / "block.txt").read_text()
    assert out.count(".") == 53


@pytest.mark.parametrize(
    ("text", "flags", "steps"),
    [
        ("# ###\n#   #\n### #", "", 4),
        ("#####\n   ##\n##\n#####", "", 5),  # the right-hand gap has lost its trailing spaces
        ("##  ##\n#    #\n###  #", "", 2),
        ("#####\n#S  #\n### #", "", 3),
        ("#####\n#   #\n#####", "--start 1,1 --goal 3,1", 2),
        ("A  #\n## ###\n#    B\n###", "", 7),
        ("A    \n#### \n     \n ####\n    B", "", 16),
        ("#######\n#S    #\n##### #\n       \n# #####\n#    E#\n#######", "", 16),
        ("+  +--+\n|     |\n+--+  +", "", 1),
        ("o---o---o\n|       |\no---o   o\n|   |   |\no---o---o", "--start 0,0 --goal 1,1", 2),
    ],
)
def test_ends_come_from_gaps_or_flags(cli, text, flags, steps):
    assert json.loads(solved(cli, text, flags).out)["steps"] == steps


@pytest.mark.parametrize(
    ("text", "flags", "code", "message"),
    [
        ((SAMPLES / "block-walled-in.txt").read_text(), "", 1, "no route"),
        ("#####\n#S E#\n#####", "--goal 0,0", 2, "inside a wall"),
        ("#####\n#S E#\n#####", "--start 9,9", 2, "outside the maze"),
        ("#####\n#   #\n#####", "", 2, "--start and --goal"),
        ("#####\n#S?E#\n#####", "", 2, "line 2 has '?'"),
        ("Dear reader", "", 2, "no maze"),
    ],
)
def test_faults_have_their_exit_code_and_cause(cli, text, flags, code, message):
    outcome = solved(cli, text, flags)
    assert (outcome.code, outcome.out) == (code, "")
    assert message in outcome.err


@pytest.mark.parametrize(
    "options",
    [{"size": "7x4"}, {"shape": "heart", "level": 5}, {"size": 8, "ends": "center"}],
    ids=str,
)
def test_its_own_text_reads_back_as_the_same_maze(cli, options):
    maze = record(**options)
    mazeprint.maze(code=maze["code"], output="own.txt")
    answer = json.loads(cli("solve own.txt --format json").out)
    assert answer["steps"] == 2 * (len(maze["route"]) - 1)
    assert all(answer[key] == maze[key] for key in ("cells", "passages", "route", "score"))


@pytest.mark.parametrize(
    "options",
    [
        {"grid": "polar", "shape": "star"},
        {"grid": "hex", "hole": "3,3,2x2"},
        {"weave": 1, "braid": 0.5},
        {"grid": "triangle", "ends": "random"},
        {"sums": "add"},
    ],
    ids=str,
)
def test_its_own_json_is_drawn_as_the_same_picture(options):
    maze = record(size=10, **options)
    assert mazeprint.solve("maze.json", output="a.svg").steps == len(maze["route"]) - 1
    mazeprint.maze(code=maze["code"], answer=True, output="b.svg")
    assert (pixels("a-answer.svg", scale=1) == pixels("b.svg", scale=1)).all()


def test_json_is_solved_from_its_passages_and_not_from_its_stored_route(cli):
    maze = {
        "version": 1, "code": "...", "grid": "square", "size": [2, 2], "start": 0, "goal": 2,
        "cells": [[0.5, 0.5], [1.5, 0.5], [0.5, 1.5], [1.5, 1.5]],
        "passages": [[0, 1], [1, 3], [2, 3]], "route": [0, 2],
    }  # fmt: skip
    assert json.loads(solved(cli, json.dumps(maze)).out)["route"] == [0, 1, 3, 2]


@pytest.mark.parametrize("name", STEPS)
def test_an_imported_maze_is_drawn_as_a_puzzle_and_an_answer(name):
    mazeprint.solve(SAMPLES / name, output="s.pdf")
    puzzle, answer = pixels("s.pdf", 1), pixels("s.pdf", 2)
    assert (pieces(red(puzzle)), pieces(red(answer))) == (0, 1)
    assert (dark(puzzle) ^ dark(answer)).mean() < 0.0005


def frames(text):
    return [frame.splitlines() for frame in text.split("\n\n")]


def current(frame):
    return next((row.index("@"), y) for y, row in enumerate(frame) if "@" in row)


def test_carving_steps_walk_in_and_back_out_again(cli):
    *moving, last = frames(cli("maze --size 3x3 --seed 2 --ends none --steps").out)
    places = [current(frame) for frame in moving]
    assert len(places) == 17
    assert places[0] == places[-1] == (1, 1)
    assert all(abs(a - c) + abs(b - d) == 2 for (a, b), (c, d) in pairwise(places))
    assert last == (DATA / "textbook" / "3x3-seed-2.txt").read_text("utf-8").splitlines()


def test_search_steps_end_with_the_stack_as_the_route(cli):
    *moving, last = frames(cli("solve --steps", SAMPLES / "block.txt").out)
    assert current(moving[-1]) == (19, 9)
    assert len(moving) > 55
    assert last == cli("solve", SAMPLES / "block.txt").out.splitlines()


def test_storyboards_lay_out_the_chosen_frames():
    mazeprint.maze(size=4, grid="hex", steps=True, frames=6, seed=1, output="a.pdf")
    mazeprint.solve(SAMPLES / "posts.txt", steps=True, frames=4, output="b.pdf")
    assert [page_texts(name)[0].count("Step") for name in ("a.pdf", "b.pdf")] == [6, 4]
    assert "Step 31" in page_texts("a.pdf")[0]
