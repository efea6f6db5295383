"""Mazes of posts and lines, in +---+ and | or in box-drawing characters."""

import math
import re
from collections.abc import Iterator

from mazeprint.errors import InputError
from mazeprint.messages import Message
from mazeprint.readers.mazes.faults import broken_off, check_area
from mazeprint.readers.mazes.imported import Imported, Place
from mazeprint.readers.mazes.labels import Label
from mazeprint.readers.mazes.symbols import (
    BOX,
    DASHES,
    ENDS,
    JOINTS,
    SOLID,
    TRAIL,
    UPRIGHTS,
    any_of,
    is_prose,
)
from mazeprint.readers.mazes.thin_walls import ThinWalls

_POSTS = "+oO.:*'•·"
_DASH = any_of(DASHES)
_STROKE = re.compile(any_of(DASHES + UPRIGHTS + JOINTS + "+"))
_ACROSS = re.compile(any_of(DASHES + JOINTS))
_DOWN = re.compile(any_of(UPRIGHTS + JOINTS + "+"))
_LETTER_AT_JOINT = re.compile(f"[A-Z]{any_of(JOINTS)}|{any_of(JOINTS)}[A-Z]")
_WIDEST_CELL, _TALLEST_CELL = 12, 4


def has_lines(lines: list[str]) -> bool:
    """Most rows begin and end with a stroke, and some strokes are upright."""
    drawn = [line.strip() for line in _with_bars(lines) if line.strip() and not is_prose(line)]
    votes = 0
    for line in drawn:
        posts = _POSTS if re.search(f"{_DASH}{any_of(_POSTS)}|  [:o]  ", line) else ""
        for c in (line[0], line[-1]):
            if c not in ENDS:
                votes += 1 if _STROKE.match(c) or c in posts else -1
    across = sum(bool(_ACROSS.search(line)) for line in drawn)
    return votes > 0 and across > 1 and any(map(_DOWN.search, drawn))


def _with_bars(lines: list[str]) -> list[str]:
    """Old programs print I or ! for an upright wall."""
    text = "\n".join(lines)
    if "--" not in text or re.search(any_of(UPRIGHTS), text):
        return lines
    return [line if is_prose(line) else re.sub("[I!]", "|", line) for line in lines]


def read_posts(lines: list[str], labels: list[Label], notes: list[Message]) -> Imported:
    lines = _with_bars(lines)
    top, bottom = _extent(lines)
    between = lines[top + 1 : bottom + 1 : 2]
    if not any(between) and any(map(_DOWN.search, lines[top + 1 : bottom])):
        lines = lines[:top] + lines[top : bottom + 1 : 2] + lines[bottom + 1 :]  # double spaced
        bottom = (top + bottom) // 2
    drawing = _Drawing(lines[top : bottom + 1], top)
    across, down = drawing.pitch()
    size = drawing.width // across, (bottom - top) // down
    maze = ThinWalls(lines, top, drawing.left, size, (across, down))
    for place in maze.places():
        text = drawing.text_at(place, across, down)
        if drawing.is_wall(place, text, across, down):
            maze.walls.add(place)
        if mark := text.strip(DASHES + UPRIGHTS + " " if place in maze.walls else None):
            maze.marks[place] = mark
    _check_marks(maze)
    return maze.imported(labels, notes, in_place=down > 1)


def _extent(lines: list[str]) -> tuple[int, int]:
    """The first and last lines of the one maze."""

    def is_wall(line: str) -> bool:
        strokes = len(_STROKE.findall(line)) + len(re.findall("[o.:]", line))
        solid = 2 * strokes > len(line.replace(" ", ""))
        return solid and bool(_ACROSS.search(line)) and not is_prose(line)

    def is_attached(at: int, step: int) -> bool:
        """Unlike a rule under a title, it has posts of its own, or cells beside it."""
        if lines[at].strip(DASHES + " "):
            return True
        beside = lines[at + step] if 0 <= at + step < len(lines) else ""
        return bool(_DOWN.search(beside)) and not is_wall(beside)

    spans: list[list[int]] = []
    for at, line in enumerate(lines):
        if not is_wall(line) or not (is_attached(at, 1) or is_attached(at, -1)):
            continue
        if spans and not _is_break(lines, spans[-1][-1], at):
            spans[-1].append(at)
        else:
            spans.append([at])
    spans = [span for span in spans if len(span) > 1]
    titles = [s for s in spans if len(s) == 2 and any(map(is_prose, lines[s[0] : s[1]]))]
    spans = [span for span in spans if span not in titles] or titles
    if not spans:
        raise InputError("no maze was found", "draw a wall of +---+ over it and under it")
    if len(spans) > 1:
        raise broken_off(spans[0][-1] + 1, spans[1][0] + 1)
    return spans[0][0], spans[0][-1]


def _is_break(lines: list[str], above: int, below: int) -> bool:
    """One drawing ends and another begins: both walls are whole, with no upright between them."""
    pair = lines[above].strip(), lines[below].strip()
    if any(map(_DOWN.search, lines[above + 1 : below])):
        return False
    if below == above + 1 and "|" in (pair[0][0], pair[1][0]):  # a route drawn with dashes
        return False
    if pair[0][0] in BOX:
        return "d" not in {arm for c in pair[0] for arm in BOX.get(c, ())}
    if below == above + 2 and not is_prose(lines[above + 1]) and len(pair[0]) == len(pair[1]):
        return all(wall.count(" ") < 0.2 * len(wall) for wall in pair) and len(pair[0]) > 16
    return True


class _Drawing:
    """The maze's own lines, cut to its width."""

    def __init__(self, rows: list[str], top: int) -> None:
        self._top = top
        outer = rows[0] + " " + rows[-1]
        corners = [c for row in (rows[0].strip(), rows[-1].strip()) for c in (row[0], row[-1])]
        plain = "".join(c for c in _POSTS if c in corners or (c == "+" and c in outer))
        if not re.search(any_of(JOINTS), outer):
            plain = plain.replace(".", ".:") or "+"
        self._posts = JOINTS + plain
        upright = re.compile(any_of(self._posts + UPRIGHTS))
        columns = [found.start() for row in rows for found in upright.finditer(row)]
        self.left = min(columns, default=0)
        self.width = max(columns, default=0) - self.left
        check_area((self.width + 1) * len(rows), 10**8)
        self._rows = [row[self.left :][: self.width + 1].ljust(self.width + 1) for row in rows]
        self._has_posts = bool(re.search(any_of(self._posts), outer))

    def _find(self, pattern: str, y: int) -> Iterator[int]:
        return (found.start() for found in re.finditer(pattern, self._rows[y]))

    def pitch(self) -> tuple[int, int]:
        """The columns and lines that a cell takes. In box drawing, a cell may take no line."""
        height, faults = len(self._rows) - 1, {}
        compact = any(c in JOINTS for c in self._rows[0])
        for down in range(_TALLEST_CELL if self._has_posts else 2, 0 if compact else 1, -1):
            across = self._across(down)
            if across and (down == 2 or (down <= across and not height % down)):
                faults[down] = self._fault(across, down)
                if faults[down] is None:
                    return across, down
        row = faults.get(1) or faults.get(2) or 0
        raise InputError(
            "row {row} of the maze, on line {line}, is out of step",
            "let rows of posts and of cells take turns, and keep their columns straight",
            row=row + 1,
            line=self._top + row + 1,
        )

    def _across(self, down: int) -> int:
        """The widest cells that put every post and every wall's end on a corner."""
        post = any_of(self._posts + UPRIGHTS)
        joined = f"{any_of(JOINTS)}|(?<={_DASH}){post}|{post}(?= ?{_DASH})"
        levels = range(0, len(self._rows), down)
        across = math.gcd(self.width, *(x for y in levels for x in self._find(joined, y)))
        corners = "".join(self._rows[y][:: across or 1] for y in levels)
        if not across or (across < self.width and not corners.strip(self._posts)):
            return across
        for y in range(1, len(self._rows) - 1):  # uprights that stand on a wall with no post
            above, below = self._rows[y - 1], self._rows[y + 1]
            for x in self._find(any_of(UPRIGHTS), y):
                if not self._has_posts or above[x] in DASHES or below[x] in DASHES:
                    across = math.gcd(across, x)
        whole = re.compile(f" ?{_DASH}+ ?|[^{re.escape(DASHES)}]*|.*\\w.*")

        def splits_no_wall(step: int) -> bool:
            starts = range(1, self.width, step)
            slots = (self._rows[y][x : x + step - 1] for y in levels for x in starts)
            return all(map(whole.fullmatch, slots))

        steps = [step for step in range(min(across, _WIDEST_CELL), 1, -1) if not across % step]
        return next(filter(splits_no_wall, [across, *steps]), across)

    def _fault(self, across: int, down: int) -> int | None:
        """The first row that does not fit cells of this size."""
        rows, upright = self._rows, any_of(self._posts + UPRIGHTS)
        if down > 1 and across < 2:
            step = max(2, math.gcd(*self._find(upright, 0)))
            astray = (y for y in range(len(rows)) if any(x % step for x in self._find(upright, y)))
            return next(astray, 0)
        for y, row in enumerate(rows):
            if y % down and not self._holds_cells(y, across, down):
                return y
            if not y % down and not row.strip() and self._has_posts:
                return y
        if (len(rows) - 1) % down:
            return len(rows) - 1
        # One row that has slipped by half a cell must not halve all the cells.
        halving = [y for y, row in enumerate(rows) if re.search(upright, row[across :: 2 * across])]
        if down > 1 and len(halving) == 1 and rows[halving[0]][0] == " " and len(rows) > 3:
            return halving[0]
        if all(len(rows[y].rstrip()) < self.width - across for y in (0, -1)):
            return max(range(len(rows)), key=lambda y: len(rows[y].rstrip()))
        return None

    def _holds_cells(self, y: int, across: int, down: int) -> bool:
        """Any stroke in it, other than a wall, is part of a route and touches no wall."""
        above, row, below = (self._rows[min(at, len(self._rows) - 1)] for at in (y - 1, y, y + 1))
        corners = row[::across]
        if set(corners) & set(JOINTS if down == 2 else self._posts) or corners[0] in self._posts:
            return corners[0] == "." and down == 2  # a route's dot in a gap
        if across > 2 and _LETTER_AT_JOINT.search(row):
            return False
        for x in self._find(any_of(UPRIGHTS), y):
            if x % across and not (above[x] + below[x]).strip(DASHES + " "):
                return False
            if not x % across and across > 2 and set(row[max(0, x - 1) : x + 2]) & set(DASHES):
                return False
        return (self._has_posts and down == 2) or not _ACROSS.search(row)

    def text_at(self, place: Place, across: int, down: int) -> str:
        x, y = place
        left, top = x // 2 * across, y // 2 * down
        rows = self._rows[top + 1 : top + down] if y % 2 else [self._rows[top]]
        return "".join(row[left + 1 : left + across] if x % 2 else row[left] for row in rows)

    def is_wall(self, place: Place, text: str, across: int, down: int) -> bool:
        x, y = place
        if x % 2 and y % 2:
            return False
        if text:
            return any(c in (UPRIGHTS if y % 2 else DASHES) for c in text)
        # Posts stand side by side, and a wall is where their arms meet.
        first = self._rows[y // 2 * down][x // 2 * across]
        second = self._rows[(y + 1) // 2 * down][(x + 1) // 2 * across]
        toward, back = "du" if y % 2 else "rl"
        return toward in BOX.get(first, ()) and back in BOX.get(second, ())


def _check_marks(maze: ThinWalls) -> None:
    """A sign in a doorway is a route's only if the route goes on beside it."""
    for (x, y), mark in maze.marks.items():
        if x % 2 and y % 2 and (blocks := re.search(f"({any_of(SOLID)}) +\\S", mark)):
            raise maze.strange((x, y), blocks[1])
        if (x % 2 and y % 2) or (x, y) in maze.walls or not mark.strip(ENDS + " .·"):
            continue
        beside = [(x - 1, y), (x + 1, y)] if y % 2 else [(x, y - 1), (x, y + 1)]
        cells = [(a, b) for a, b in beside if 0 < a < 2 * maze.size[0] and 0 < b < 2 * maze.size[1]]
        goes_on = all(cell in maze.marks for cell in cells)
        usual = not mark.strip(TRAIL + " ") and not set(mark) & set("xX:")
        if set(mark) & set(SOLID) or not (goes_on or usual):
            raise maze.strange((x, y), mark[0])
