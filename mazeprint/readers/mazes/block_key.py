"""What each symbol in a block maze means, from the evidence in the maze itself."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from mazeprint.errors import InputError, quoted
from mazeprint.messages import Message, listed
from mazeprint.readers.mazes.block_rows import PAIRS, BlockRows, has_posts
from mazeprint.readers.mazes.faults import NO_MAZE
from mazeprint.readers.mazes.imported import Place
from mazeprint.readers.mazes.symbols import ENDS, FLOORS, GOALS, SOLID, STARTS, is_wide

_USUAL_WALLS = "*Xx%🧱"
_START_SIGNS, _GOAL_SIGNS = "P@2🐭🐁🟢🟩🚶🏃🙂😀", "TXD$39🧀🔴🟥🚩🎯🏆⭐💎🏠🏁"


class Key(NamedTuple):
    walls: str
    floor: str
    """The symbol of bare floor."""
    starts: str
    goals: str
    others: str
    """Symbols that are none of these. They may mark a route."""


def key_of(found: BlockRows, ends: Sequence[Place], notes: list[Message]) -> Key:
    """`ends` are the places that the user gave, which must be floor."""
    counts = Counter("".join(found.rows))
    walls, floor = _walls_and_floor(found, counts, ends)
    if not set(walls) <= set(SOLID):
        notes.append(Message("reading {symbols} as wall", symbols=quoted(walls)))
    floors = floor + FLOORS + ("*" if walls[0] in SOLID else "")
    left = [c for c in counts if c not in walls + floors]
    starts, goals = ("".join(c for c in left if c in marks) for marks in (STARTS, GOALS))
    lone = [c for c in left if counts[c] == 1 and c not in starts + goals]
    if "P" in lone and counts["."] == 1:  # Pac-Man and his one dot
        lone.append(".")
    start, goal = _end_signs(lone, not starts, not goals)
    if start:
        notes.append(Message("taking {sign} as the start", sign=quoted(start)))
    if goal:
        notes.append(Message("taking {sign} as the goal", sign=quoted(goal)))
    starts, goals = starts + start, goals + goal
    return Key(walls, floor, starts, goals, "".join(c for c in left if c not in starts + goals))


def _end_signs(lone: list[str], no_start: bool, no_goal: bool) -> tuple[str, str]:
    """Symbols that stand once each, where letters are lacking."""

    def rank(sign: str) -> int:
        """Under 0 for a usual start, over 0 for a usual goal, and otherwise 0."""
        return -1 if sign in _START_SIGNS else (_GOAL_SIGNS + ".").find(sign) + 1

    signs = sorted((sign for sign in lone if rank(sign) or is_wide(sign)), key=rank)
    if len(signs) == 2 and no_start and no_goal:
        return signs[0], signs[1]
    if len(signs) == 1:  # an unknown sign is the one end that is lacking
        role = rank(signs[0]) or int(no_goal) - int(no_start)
        return signs[0] if no_start and role < 0 else "", signs[0] if no_goal and role > 0 else ""
    return "", ""


def _walls_and_floor(
    found: BlockRows, counts: Counter[str], ends: Sequence[Place]
) -> tuple[str, str]:
    rows, edging = found.rows, found.edging
    for pair in PAIRS:
        if edging in pair and all(counts[c] for c in pair):
            return _one_of(pair, rows, ends)
    walls = _solid_walls(rows, counts) if edging == SOLID else edging
    rest = [c for c, _ in counts.most_common() if c not in walls + ENDS]
    floor = ([c for c in rest if c in FLOORS] or [c for c in rest if counts[c] > 2] or [" "])[0]
    if edging == SOLID or edging in _USUAL_WALLS:
        return walls, floor
    if floor not in FLOORS:
        return _one_of(walls + floor, rows, ends)
    if _border_share(rows, walls) < 0.6 and not is_wide(walls):
        raise InputError(NO_MAZE)
    return walls, floor


def _solid_walls(rows: list[str], counts: Counter[str]) -> str:
    """A second shade is wall too, unless it lies only where cells and passages do."""
    shades = sorted((c for c in SOLID if counts[c]), key=lambda c: -_border_share(rows, c))
    main, posts = shades[0], "".join(row[::2] for row in rows[::2])
    if len(shades) > 1 and len(rows) > 2 and set(posts) == {main}:
        cells = "".join(row[1::2] for row in rows[1::2])
        return main + "".join(c for c in shades[1:] if c not in cells or counts[c] < 3)
    return "".join(shades)


def _border(rows: list[str]) -> str:
    return rows[0] + rows[-1] + "".join(row[:1] + row[-1:] for row in rows[1:-1])


def _border_share(rows: list[str], symbol: str) -> float:
    border = _border(rows)
    return border.count(symbol) / len(border)


def _one_of(pair: str, rows: list[str], ends: Sequence[Place]) -> tuple[str, str]:
    """Which of two symbols is the wall and which the floor. Programs differ over 0 and 1."""
    ways = [(pair[0], pair[1]), (pair[1], pair[0])]
    walled = [way for way in ways if _is_walled(rows, *way)]
    under = {rows[y][x : x + 1] for x, y in ends if y < len(rows)} & set(pair)
    if len(under) == 1 and (not walled or (len(ends) == 2 and _is_open_ground(rows, walled[0][1]))):
        return ways[pair[0] in under]
    if walled:
        return walled[0]
    raise InputError(
        "with no wall round it, either {symbols} may be the wall",
        "give {--start} and {--goal} as COLUMN,ROW on the floor",
        "write the walls as #",
        symbols=listed(map(quoted, pair)),
    )


def _is_walled(rows: list[str], wall: str, floor: str) -> bool:
    border, inside = _border(rows), "".join(row[1:-1] for row in rows[1:-1])
    if _border_share(rows, wall) <= 0.6:
        return False
    few_gaps = border.count(floor) <= max(4, 0.08 * len(border))
    corners = rows[0][:1] + rows[0][-1:] + rows[-1][:1] + rows[-1][-1:]
    framed = few_gaps and floor not in corners and inside.count(wall) < 0.62 * len(inside)
    return framed or (len(rows) > 4 and has_posts(rows, wall))


def _is_open_ground(rows: list[str], symbol: str) -> bool:
    """Whether the symbol lies about in lone blocks, as obstacles do and corridors do not."""
    turned = ["".join(column) for column in zip(*rows, strict=False)]
    joins = sum(a == b == symbol for row in rows + turned for a, b in pairwise(row))
    return joins < 0.7 * sum(row.count(symbol) for row in rows)
