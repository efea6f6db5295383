"""Text mazes as other programs and people write them."""

import json
from pathlib import Path
from random import Random

import pytest

import mazeprint
from mazeprint import InputError, MazeprintError
from tests.support.making import DATA
from tests.support.notations import BLOCKS, GAPPED, LAYOUTS, LINES, plan

SAMPLES = DATA / "notations"
NOTATIONS = BLOCKS | LINES | GAPPED


def solved(text, **options):
    Path("m.txt").write_text(text.replace("/", "\n"), "utf-8")
    mazeprint.solve("m.txt", output="m.json", **options)
    return json.loads(Path("m.json").read_text("utf-8"))


def route(answer):
    return [tuple(map(int, answer["cells"][cell])) for cell in answer["route"]]


def round_trip(name, seed):
    dice = Random(seed)
    size = dice.randint(4, 8), dice.randint(4, 6)
    gaps = bool(seed % 2) or (name in GAPPED and "box" in name)
    maze = plan(seed, size, gaps, marked=seed % 4 > 1 and name not in GAPPED)
    layout = list(LAYOUTS.values())[(seed + len(name)) % len(LAYOUTS)]
    answer = solved("\n".join(layout(NOTATIONS[name](maze.rows))))
    moves = len(maze.cells) - 1
    assert answer["steps"] == (2 * moves + 2 * gaps if name in BLOCKS else moves)
    assert (answer["size"], len(answer["passages"])) == (list(size), size[0] * size[1] - 1)
    # Nothing says which of a rabbit and a carrot is the start.
    assert route(answer) == maze.cells or (name == "trees" and route(answer) == maze.cells[::-1])


@pytest.mark.parametrize("name", NOTATIONS)
def test_a_maze_is_the_same_in_every_notation(name):
    for seed in range(4):
        round_trip(name, seed)


@pytest.mark.sweep
@pytest.mark.parametrize("name", NOTATIONS)
def test_many_mazes_in_every_notation(name):
    for seed in range(4, 30):
        round_trip(name, seed)


@pytest.mark.parametrize("name", NOTATIONS)
def test_an_answer_reads_back_as_the_same_maze(name):
    first = solved("\n".join(NOTATIONS[name](plan(1, (6, 5), gaps=True).rows)))
    mazeprint.solve("m.txt", output="answer.txt")
    again = solved(Path("answer.txt").read_text("utf-8"))
    assert (again["steps"], again["passages"]) == (first["steps"], first["passages"])


@pytest.mark.parametrize(
    ("name", "steps", "start"),
    [
        ("spaced", 6, (0, 0)),
        ("stars", 6, (0, 0)),
        ("zero-one", 4, (0, 0)),
        ("merged-posts", 3, (0, 0)),
        ("ends-in-border", 3, (0, 1)),
        ("double", 6, (0, 0)),
    ],
)
def test_the_samples(name, steps, start):
    answer = solved((SAMPLES / f"{name}.txt").read_text("utf-8"))
    assert (answer["steps"], route(answer)[0], answer["forks"]) == (steps, start, 0)


@pytest.mark.parametrize(
    "text",
    [
        (SAMPLES / "spaced-sealed.txt").read_text(),
        "1 0 1 1 1/1 0 0 0 1/1 1 1 1 1/1 0 0 0 1/1 1 1 0 1",
        "XXXXXXXXXX/XXS     XX/XXXXXXXXXX/XXE     XX/XXXXXXXXXX",
        "╷ ╶───┐/├─────┤/└───╴ ╵",
        "   _ _/|_ _ _|/|_ _  |",
    ],
)
def test_no_route_goes_through_a_wall(text):
    with pytest.raises(MazeprintError, match="no route"):
        solved(text)


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("Exit/# ###/#   #/### #/  Start", (1, 0)),
        ("         #####/ Exit <-     #/         ### #/Start ->     #/         #####", (0, 1)),
        ("  E/+   +---+/|       |/+---+   +/      ^", (1, 0)),
        ("  +---+---+/E         |/  +---+   +/S         |/  +---+---+", (0, 1)),
        ("+-E-+---+/|       |/+---+   +/|       |/+-S-+---+", (0, 1)),
        ("%%%%%/%.  %/%%% %/%P  %/%%%%%", (0, 1)),
        ("⬛️⬛️⬛️⬛️⬛️/⬛️🏁⬜️🚶‍♂️⬛️/⬛️⬛️⬛️⬛️⬛️", (1, 0)),
    ],
)
def test_the_start_is_where_it_is_marked(text, start):
    assert route(solved(text))[0] == start


@pytest.mark.parametrize(
    ("text", "options", "steps"),
    [
        ("1 0 0 0/1 1 0 1/0 1 0 0/1 1 1 1", {"start": "0,0", "goal": "3,3"}, 6),
        ("0 1 1 1/0 0 1 0/1 0 1 1/0 0 0 0", {"start": "0,0", "goal": "3,3"}, 6),
        ("00000/01010/00000/01010/00000", {"start": "0,0", "goal": "4,4"}, 8),
        ("3 5/1 0 1 1 1/1 0 0 0 1/1 1 1 0 1/0 1", {}, 4),
        ("[[1. 0. 1. 1. 1.]/ [1. 0. 0. 0. 1.]/ [1. 1. 1. 0. 1.]]", {}, 4),
        ("int maze[3][5] = {/ {1,0,1,1,1},/ {1,0,0,0,1},/ {1,1,1,0,1}/};", {}, 4),
        ("1 0 1/1 0 1/1 0 1".replace("0", "0.00e+00").replace("1", "1.00e+00"), {}, 2),
        ("Maze one,,,,/1,0,1,1,1/1,0,0,0,1/1,1,1,0,1", {}, 4),
        ("# Exit/#######/#S   E#/#######/S start/E end", {}, 4),
        ("S.X./..X./X.../XX.E", {}, 6),
        ("■■■■■/■S     ■/■■■  ■/■E     ■/■■■■■", {}, 6),
        ("\x1b[31m#####\x1b[0m/#S E#/#####", {}, 2),
        ("+-----+/|Title|/+-----+//+---+---+/| S   E |/+---+---+", {}, 1),
        ("+---+---+/| S---+ |/+---+ | +/| E---+ |/+---+---+", {}, 3),
        (".--.  .--./I     I  I/:  :--:  ./I        I/:--:--:  .", {}, 4),
        ("_ _ _/  |  _|/|_ _  |", {}, 3),  # the first line has lost its space
        (" _____/|S\u0332   _|/|_ _|E|/", {"goal": "0,1"}, 3),
    ],
)
def test_other_layouts(text, options, steps):
    assert solved(text, **options)["steps"] == steps


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("1 0 0 0/1 1 0 1/0 1 0 0/1 1 1 1", {}, "either '1' or '0' may be the wall. Give --start"),
        ("S 0 1 0/1 0 1 0/0 0 0 E", {}, "may be the wall"),
        ("10111/10001/11101", {"start": "0,0", "goal": "4,2"}, "inside a wall"),
        ("1 0 1 1 1/1 0 0 1/1 1 1 0 1", {}, "line 2 has 4 values"),
        ("#######/#S X  #/# XX X#/#   XE#/#######", {}, "line 2 has 'X'"),
        ("#####/#SX #/#XXE#/#####", {}, "line 2 has 'X'"),
        ("#######/#start#/# # # #/#S   E#/#######", {}, "breaks off"),
        ("+---+---+/| S #   |/+   +---+/| E     |/+---+---+", {}, "line 2 has '#'"),
        ("+-------+/|S# # # |/|   #  E|/+-------+", {}, "has '#'"),
        ("+---+---+/| S     |/  +---+   +/| E     |/+---+---+", {}, "line 3, is out of step"),
        ("+---+---+/| S   | |/+---+   +/| E     |/+---+---+", {}, "line 2, is out of step"),
        (" _____/|S _ E|/|_ _ _|", {}, "hides whether there is a wall"),
        ("┌─┐/└─┘/┌─┐/└─┘", {}, "one maze in a file"),
        ("1,0,1,1,1//1,0,0,0,1/1,1,1,0,1", {}, "breaks off after line 1"),
        ("1,0,1,1,1/1,0,NaN,0,1/1,1,1,0,1", {}, "line 2 has 'NaN'"),
        ("a,b,c/d,e,f/g,h,i", {}, "no maze"),
    ],
)
def test_weak_evidence_is_refused(text, options, message):
    with pytest.raises(InputError, match=message):
        solved(text, **options)


@pytest.mark.parametrize(
    ("text", "answer", "note"),
    [
        ("1,0,1/1,0,1/1,0,1", "1,.,1/1,.,1/1,.,1/", "reading '1' as wall"),
        ("*****/*S.E*/*****", "*****/*SoE*/*****/", "reading '*' as wall"),
        ("#####/#S E#/#ooo#/#####", "#####/#S.E#/#   #/#####/", "'o' as a route"),
        (
            "⬛⬛⬛⬛⬛/⬛🐭⬜🧀⬛/⬛⬛⬛⬛⬛",
            "⬛⬛⬛⬛⬛/⬛🐭🟡🧀⬛/⬛⬛⬛⬛⬛/",
            "'🐭' as the start",
        ),
    ],
)
def test_the_answer_keeps_the_notation_and_guesses_are_noted(cli, text, answer, note):
    Path("m.txt").write_text(text.replace("/", "\n"), "utf-8")
    outcome = cli("solve m.txt")
    assert outcome.out == answer.replace("/", "\n")
    assert note in outcome.err


def test_an_old_code_page_is_named_as_a_cause():
    Path("m.txt").write_bytes((SAMPLES / "double.txt").read_text("utf-8").encode("gbk"))
    with pytest.raises(InputError, match="--encoding"):
        mazeprint.solve("m.txt", output="a.txt")
    assert mazeprint.solve("m.txt", output="a.txt", encoding="gbk").steps == 6


def test_a_matrix_in_a_json_file():
    Path("m.json").write_text("[[1, 0, 1, 1, 1], [1, 0, 0, 0, 1], [1, 1, 1, 0, 1]]")
    assert mazeprint.solve("m.json", output="a.txt").steps == 4


@pytest.mark.parametrize("name", ["ones, spaced", "double", "python", "box", "underscores"])
def test_the_limit_on_cells_holds(name, monkeypatch):
    monkeypatch.setattr(mazeprint.limits, "CELLS_IN_MAZE", 30)
    with pytest.raises(InputError, match="smaller"):
        solved("\n".join(NOTATIONS[name](plan(1, (8, 8), gaps=True).rows)))


def test_a_stray_line_in_a_double_spaced_maze_is_named():
    with pytest.raises(InputError, match="out of step"):
        solved("+---+---+//| S     |//+---+   +//| E     |///+---+---+")
