"""Mazes of _ and |, in which one line holds a row of cells and the walls under them."""

import math
import re
from itertools import groupby, pairwise

from mazeprint.errors import InputError
from mazeprint.mazes.graph import span
from mazeprint.messages import Message
from mazeprint.readers.mazes.faults import broken_off, check_area
from mazeprint.readers.mazes.imported import Imported, Place
from mazeprint.readers.mazes.labels import Label
from mazeprint.readers.mazes.symbols import ENDS, TRAIL, is_prose
from mazeprint.readers.mazes.thin_walls import ThinWalls

_UNDERLINE = "\u0332"


def has_underscores(lines: list[str]) -> bool:
    drawn = [line for line in lines if "|" in line and not is_prose(line)]
    dashed = any(re.search(r"[-_]\+|\+[-_]|\|--", line) for line in drawn)
    return any("_" in line for line in drawn) and not dashed


def read_underscores(lines: list[str], labels: list[Label], notes: list[Message]) -> Imported:
    underlined = {
        (found.start() - line.count(_UNDERLINE, 0, found.start()) - 1, y)
        for y, line in enumerate(lines)
        for found in list(re.finditer(_UNDERLINE, line))[:1000]
    }
    lines = [line.replace(_UNDERLINE, "") for line in lines]
    if not any("|" in a and "|" in b for a, b in pairwise(lines)):
        lines = [line for line in lines if line]  # double spaced
    top, bottom = _extent(lines)
    uprights = [m.start() for line in lines[top + 1 : bottom + 1] for m in re.finditer(r"\|", line)]
    left, width = min(uprights), max(uprights) - min(uprights)
    check_area((width + 1) * (bottom - top), 10**8)
    rows = [line[left:][: width + 1].ljust(width + 1) for line in lines[top : bottom + 1]]
    across, down = _pitch(rows, top)
    rows[0] = _top_in_step(lines[top], left, width, across)
    maze = ThinWalls(lines, top, left, (width // across, (bottom - top) // down), (across, down))
    hidden = []
    for x, y in maze.places():
        first, line = x // 2 * across, (y + 1) // 2 * down
        held = rows[line - down + 1 : line + 1] if y % 2 else [rows[line]]
        text = "".join(row[first + 1 : first + across] if x % 2 else row[first] for row in held)
        mark = text.strip("_| ")
        if mark.strip(ENDS + TRAIL + ", "):
            raise maze.strange((x, y), mark[0])
        if mark and (y % 2 or not y):
            maze.marks[x, y] = mark
        has_floor = not y % 2 and ("_" in text or (left + first + 1, top + line) in underlined)
        if has_floor or (not x % 2 and "|" in text):
            maze.walls.add((x, y))
        elif y and not y % 2 and " " not in text and not underlined:
            hidden.append((x, y))
    _settle_hidden(maze, hidden, notes)
    return maze.imported(labels, notes, in_place=False)


def _extent(lines: list[str]) -> tuple[int, int]:
    def is_row(at: int) -> bool:
        return bool(re.search("[|_]", lines[at])) and not is_prose(lines[at])

    groups = [list(group) for rows, group in groupby(range(len(lines)), is_row) if rows]
    walled = [[at for at in group if "|" in lines[at]] for group in groups]
    spans = [(group[0] - 1, group[-1]) for group in walled if group]
    if len(spans) > 1:
        raise broken_off(spans[0][1] + 1, spans[1][0] + 2)
    top, bottom = spans[0]
    if top < 0 or not is_row(top):
        raise InputError("there is no top wall over line {line}", "draw one with _", line=top + 2)
    return top, bottom


def _pitch(rows: list[str], top: int) -> tuple[int, int]:
    """The widest cells whose floors are each all wall or all open."""
    bars = [[m.start() for m in re.finditer(r"\|", row)] for row in rows[1:]]
    step = math.gcd(*(x for row in bars for x in row))
    for across in (6, 5, 4, 3, 2):
        floors = (row[x + 1 : x + across] for row in rows[1:] for x in range(0, len(row), across))
        if step and not step % across and not any(re.search("_.* | .*_|_[.]_", f) for f in floors):
            paired = bars[::2] == bars[1::2] and "_" not in "".join(rows[1::2])
            return across, 2 if paired and across > 2 else 1
    usual = next((n for n in (4, 3, 2) if not any(x % n for x in bars[-1])), 2)
    row = next((y for y, found in enumerate(bars, 1) if any(x % usual for x in found)), 1)
    remedy = "keep each | in a straight column, with the _ of a cell between two such columns"
    raise InputError("line {line} is out of step", remedy, line=top + row + 1)


def _top_in_step(line: str, left: int, width: int, across: int) -> str:
    """A top wall often loses the spaces before it, as the first line of pasted text."""
    first_lost = line[:1] == "_" and (left > 0 or (" _" in line and not line[1::across].strip()))
    if first_lost and len(line) < width:
        line = " " * (left + 1) + line
    return line[left:][: width + 1].ljust(width + 1)


def _settle_hidden(maze: ThinWalls, hidden: list[Place], notes: list[Message]) -> None:
    """A mark covers its cell's floor. A maze with one way to each cell shows what was there."""
    columns, rows = maze.size
    maze.walls.update(hidden)
    unknown = [(x, y) for x, y in hidden if y < 2 * rows]
    if not unknown:
        return

    def joining(place: Place) -> tuple[int, int]:
        x, y = place
        return (y - 1) // 2 * columns + (x - 1) // 2, y // 2 * columns + x // 2

    known = [
        joining((x, y))
        for x, y in maze.places()
        if (x + y) % 2 and 0 < x < 2 * columns and 0 < y < 2 * rows and (x, y) not in maze.walls
    ]
    doubtful = [joining(place) for place in unknown]
    one, other = (set(span(columns * rows, known + order)) for order in (doubtful, doubtful[::-1]))
    if one != other or not one.issuperset(known):
        raise InputError(
            "a mark on line {line} hides whether there is a wall under it",
            "put back the _ or the space under each mark, and use {--start} and {--goal}",
            line=maze.in_text(unknown[0])[1] + 1,
        )
    maze.walls -= {place for place in unknown if joining(place) in one}
    notes.append(Message("marks hide some walls, which are taken to leave one way to each cell"))
