"""Finding the rows of a block maze in a text, with one character for each block."""

import math
import re
import textwrap
from collections import Counter
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from mazeprint import limits
from mazeprint.errors import InputError, in_ranges
from mazeprint.messages import Message, listed
from mazeprint.readers.mazes.faults import NO_MAZE, broken_off, check_area
from mazeprint.readers.mazes.symbols import ENDS, FLOORS, SOLID, TRAIL, any_of, is_prose, is_wide

PAIRS = ("10", "⬛⬜")
"""Symbols that go together, though either may be the wall."""

Numbered = list[tuple[int, str]]


@dataclass(frozen=True)
class BlockRows:
    rows: list[str]
    numbers: list[int]
    """Each row's line in the file."""
    edging: str
    """The symbols that the rows begin and end with: most likely, the walls."""
    indent: int = 0
    width: int = 1
    """The columns that a block takes."""
    separator: str = ""
    wide: str = ""
    """Symbols that fill such a block alone, as they do in East Asian fonts."""

    def place(self, x: int, y: int) -> tuple[int, int]:
        return self.indent + x * (self.width + len(self.separator)), self.numbers[y] - 1


def block_rows(lines: list[str], separator: str, notes: list[Message]) -> BlockRows:
    edging = _edging([line.strip() for line in lines if line.strip() and not is_prose(line)])
    numbered = _maze_lines(lines, edging)
    if edging in "01":
        numbered = _without_headings(numbered, notes)
    rows = textwrap.dedent("\n".join(line for _, line in numbered)).split("\n")
    check_area(max(map(len, rows)) * len(rows), 3 * 4.1 * limits.CELLS_IN_MAZE)
    indent = len(numbered[0][1]) - len(rows[0])
    found = BlockRows(rows, [number for number, _ in numbered], edging, indent, 1, separator)
    return found if separator else _unspaced(found) or _unpaired(found) or _narrowed(found)


def has_posts(rows: list[str], wall: str) -> bool:
    """Cells and walls take turns."""
    posts, cells = ("".join(row[at::2] for row in rows[at::2]) for at in (0, 1))
    return len(cells) > 3 and set(posts) == {wall} and wall not in cells


def _edging(drawn: list[str]) -> str:
    votes = Counter(c for line in drawn for c in (line[0], line[-1]))
    text = "".join(drawn)
    solid = sum(votes.pop(c, 0) for c in SOLID)
    floors = FLOORS.replace("⬜", "")
    others = [c for c, _ in votes.most_common() if c not in floors + ENDS]
    outvoted = others and votes[others[0]] > max(4, 2 * solid)
    if set(text) & set(SOLID) and (not outvoted or (others[0] == "*" and _stars_are_floor(drawn))):
        return SOLID
    others = others or [c for c in "X*%" if text.count(c) > 2]
    if not others or sum(others[0] in line for line in drawn) < 2:
        raise InputError(NO_MAZE)
    return others[0]


def _stars_are_floor(drawn: list[str]) -> bool:
    """Beside #, stars are floor, unless they stand as walls do or there is another floor."""
    starred = [line for line in drawn if "*" in line]
    counts = Counter("".join(starred))
    return sum(counts[c] for c in FLOORS) < 0.25 * counts["*"] and not has_posts(starred, "*")


def _maze_lines(lines: list[str], edging: str) -> Numbered:
    """Without the prose, rules and blank lines around them."""
    edging = next((pair for pair in PAIRS if edging in pair), edging)
    wall = re.compile(any_of(edging))
    numbered = list(enumerate(lines, 1))
    if not any(wall.search(a) and wall.search(b) for a, b in pairwise(lines)):
        numbered = [(number, line) for number, line in numbered if line]  # double spaced
    runs = groupby(numbered, lambda n: bool(n[1]) and not is_prose(n[1]))
    groups = [_trimmed(list(group), edging) for drawn, group in runs if drawn]
    groups = [group for group in groups if any(wall.search(line) for _, line in group)]
    if not groups:
        raise InputError(NO_MAZE)
    rows = max(groups, key=lambda group: (len(group), len(group[0][1])))

    def is_cut_off(group: Numbered) -> bool:
        """One row, beyond a row with a word in it or beyond a blank line in a matrix."""
        between = [n for n in (rows[0][0] - 1, rows[-1][0] + 1) if abs(n - group[0][0]) == 1]
        if between and edging.isdigit() and len(group[0][1]) == len(rows[0][1]):
            return True
        width, beside = len(group[0][1]), (lines[number - 1] for number in between)
        return any(len(wall.findall(row)) > (1 if len(row) == width else 2) for row in beside)

    parts = [group for group in groups if group is rows or len(group) > 1 or is_cut_off(group)]
    if edging.isdigit():  # a size and two places may stand over a matrix
        parts = [p for p in parts if p is rows or 2 * len(p[0][1]) > len(rows[-1][1])]
    if len(parts) > 1:
        raise broken_off(parts[0][-1][0], parts[1][0][0])
    return rows


def _trimmed(group: Numbered, edging: str) -> Numbered:
    """Without the lines at either end that are made of something other than the maze is."""
    walled = [line for _, line in group if any(c in line for c in edging)]
    within = Counter("".join(walled))
    common = "".join(c for c, count in within.items() if count > 0.1 * within.total())
    foreign = re.compile(f"[^{re.escape(edging + FLOORS + ENDS + common)}*]")
    drawing = str.maketrans(dict.fromkeys(edging + common.strip() + TRAIL, "."))

    def is_row(line: str) -> bool:
        if any(c in line for c in edging):
            strange = len(foreign.findall(line))
            routed = len(line) == len(walled[len(walled) // 2]) and line[0] + line[-1] != "##"
            worded = re.search(r"\w \w{2}", line.translate(drawing))
            return not worded and (2 * strange < len(line) or routed)
        is_rule = len(line) > 2 and len(set(line.strip())) == 1 and line[-1] not in within
        return not (is_rule and line[-1] in "*_" and len(walled) > 2) and not foreign.search(line)

    rows = [at for at, (_, line) in enumerate(group) if walled and line.strip() and is_row(line)]
    return group[rows[0] : rows[-1] + 1] if rows else []


def _without_headings(numbered: Numbered, notes: list[Message]) -> Numbered:
    """A matrix's rows are of one length. Shorter lines round it give its size or its ends."""
    if not all(any(digit in line for _, line in numbered) for digit in "01"):
        return numbered
    squeezed = [(number, "".join(line.split())) for number, line in numbered]
    sizes = Counter(len(line) for _, line in squeezed)
    usual = max(sizes, key=lambda size: size * sizes[size])
    fitting = [number for number, line in squeezed if len(line) == usual]
    whole = range(fitting[0], fitting[-1] + 1)
    for number, line in squeezed:
        heading = len(line) < min(usual - 1, 13) or (len(line) < 9 and line.strip("01"))
        if len(line) != usual and (number in whole or not heading):
            cause = "line {at} has {n} values, and the other rows have {usual}"
            raise InputError(
                cause, "make the rows of one length", at=number, n=len(line), usual=usual
            )
    if passed := [number for number, _ in numbered if number not in whole]:
        lines = listed(in_ranges(passed), "and")
        notes.append(Message("passed over the numbers on line {lines}", lines=lines))
    is_spaced = any(" " in line.strip() for number, line in numbered if number in whole)
    return [(n, " ".join(line) if is_spaced else line) for n, line in squeezed if n in whole]


def _unspaced(found: BlockRows) -> BlockRows | None:
    """If spaces stand between all the blocks."""
    pitch = 0
    for row in found.rows:
        for symbol in re.finditer("[^ ]", row):
            if (pitch := math.gcd(pitch, symbol.start())) == 1:
                return _unspaced_roughly(found)
    in_a_run = re.compile(f"[^ ](?: {{{max(1, pitch - 1)}}}[^ ]){{2}}")
    if not 1 < pitch <= 4 or sum(bool(in_a_run.search(row)) for row in found.rows) < 2:
        return None
    return replace(found, rows=[row[::pitch] for row in found.rows], separator=" " * (pitch - 1))


def _unspaced_roughly(found: BlockRows) -> BlockRows | None:
    """No two walls touch, so spaces stand between blocks; but the columns are not straight."""
    wall = any_of(found.edging)
    touching = sum(bool(re.search(wall * 2, row)) for row in found.rows)
    spaced = re.compile(f"{wall}(?: {wall}){{3}}")
    if touching or not (spaced.search(found.rows[0]) and spaced.search(found.rows[-1])):
        return None
    rows = ["".join(row.split()) for row in found.rows]
    if len(set(map(len, rows))) == 1:
        return replace(found, rows=rows, separator=" ")
    if any(re.search(f"^(?:..)*.{wall}", row) for row in found.rows):
        n = next(found.numbers[y] for y, row in enumerate(found.rows) if row[1::2].strip())
        raise InputError("line {n} is out of step", "put one space between each two blocks", n=n)
    # Only a route's marks stand between the columns.
    return replace(found, rows=[row[::2] for row in found.rows], separator=" ")


def _unpaired(found: BlockRows) -> BlockRows | None:
    """If walls are emoji, beside which it takes two plain characters to fill a block."""
    if not any(c in row for row in found.rows for c in found.edging if is_wide(c) or c == "■"):
        return None
    blocks = [re.findall("[ -~·]{1,2}|.", row) for row in found.rows]

    def evenness(lengths: list[int]) -> int:
        return lengths.count(lengths[0]) + lengths.count(lengths[-1])

    if evenness([*map(len, blocks)]) <= evenness([*map(len, found.rows)]):
        return replace(found, width=2) if is_wide(found.edging[0]) else None
    return replace(found, rows=["".join(map(_one_for, r)) for r in blocks], width=2, wide="■□")


def _narrowed(found: BlockRows) -> BlockRows:
    """If each block is two or three characters wide and one high, so as to look square."""
    tones = str.maketrans(dict.fromkeys(found.edging, "\0"))
    walls = [re.sub("[^\0]", " ", row.translate(tones)).rstrip() for row in found.rows]
    for width in (3, 2):
        in_step = re.compile(f"(?:\0{{{width}}}| {{{width}}})*+")
        scaled = all(row == walls[y - y % width] for y, row in enumerate(walls))
        has_floor = any(" " in row.strip() for row in walls)
        if len(walls) > 2 and has_floor and not scaled and all(map(in_step.fullmatch, walls)):
            rows = ["".join(map(_one_for, re.findall(f".{{1,{width}}}", r))) for r in found.rows]
            return replace(found, rows=rows, width=width)
    return found


def _one_for(block: str) -> str:
    return max(block, key=lambda c: (c in ENDS, c not in FLOORS, c != " "))
