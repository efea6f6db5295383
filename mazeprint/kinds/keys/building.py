"""Placing the locks, from the goal backward: each key lies behind the door before it."""

from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from mazeprint.kinds.keys.locks import Lock, Tree
from mazeprint.kinds.ruled import end_cells
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.maze import Maze

_MOST_PASSES = 3  # of one corridor: more lines would not be told apart in the answer
_KEYS_WEIGHED = 12
_DOORS_APART = 2


class Locked(NamedTuple):
    locks: list[Lock]
    """In the order in which they open."""
    walk: list[int]
    lacks: int


def branch_out(maze: Maze, count: int, dice: Dice) -> None:
    """Cut it into about `count` parts and hang each near the start, to make long side ways."""
    tree = Tree(maze.links, end_cells(maze)[0])
    size, heads = [1] * len(tree.size), {tree.order[0]}
    for cell in tree.order[:0:-1]:
        if size[cell] * count >= len(size):
            heads.add(cell)
            maze.close(cell, tree.parent[cell])
        else:
            size[tree.parent[cell]] += size[cell]
    part = list(range(len(size)))
    for cell in tree.order:
        part[cell] = cell if cell in heads else part[tree.parent[cell]]
    walls = [
        (a, b)
        for a, beside in enumerate(maze.grid.neighbours)
        for b in beside
        if part[a] != part[b]
    ]
    walls, joined = dice.shuffled(walls), [tree.order[0]]
    for head in joined:
        for a, b in walls:
            if part[a] == head and part[b] not in joined:
                maze.open(a, b)
                joined.append(part[b])


def locked(tree: Tree, goal: int, count: int, dice: Dice) -> Locked | None:
    """Places `count` locks, or fewer if the maze has too few dead ends for their keys."""
    start, depth = tree.order[0], tree.depth
    size, shut = list(tree.size), {start}
    locks: list[Lock] = []
    walk, stubs, returns = [goal], 0, 0
    way: list[int] = []
    beside_doors: set[int] = set()
    far = 2 + len(size) // 150
    while len(locks) < count:
        way, onward = tree.between(start, walk[0]), set(way)
        share = size[start] * (0.4 + dice.random()) / (count - len(locks) + 1.5)
        # A door off the way onward is best, for one must then come back out of it.
        behind = min(
            (cell for cell in way[2:-1] if beside_doors.isdisjoint((cell, tree.parent[cell]))),
            key=lambda cell: abs(size[cell] - share) / share + (0.9 if cell in onward else 0),
            default=None,
        )
        if behind is None:
            break
        found = _key(tree, shut | {behind}, way, walk, dice)
        if found is None:
            break
        key, detour = found
        for cell in way[: depth[behind]]:
            size[cell] -= size[behind]
        shut.add(behind)
        beside_doors.update(way[max(0, depth[behind] - _DOORS_APART) : depth[behind]])
        returns += bool(locks) and behind not in onward
        stubs += detour < far
        before = tree.parent[behind]
        locks.insert(0, Lock(key, (min(before, behind), max(before, behind))))
        walk = tree.between(key, walk[0]) + walk[1:]
    if not locks:
        return None
    walk = tree.between(start, walk[0]) + walk[1:]
    return Locked(locks, walk, 2 * (count - len(locks)) + stubs + (returns < count // 2))


def _key(
    tree: Tree, shut: set[int], way: list[int], walk: list[int], dice: Dice
) -> tuple[int, int] | None:
    """A dead end before the `shut` doors, well off the walk; and how far off it is."""
    parent, walked = tree.parent, {*way, *walk}
    detours = {way[0]: 0}
    for cell in tree.order[1:]:
        if (
            cell not in shut
            and parent[cell] in detours
            and (parent[cell] != way[0] or cell == way[1])
        ):
            detours[cell] = 0 if cell in walked else detours[parent[cell]] + 1
    tips = (cell for cell, detour in detours.items() if detour and tree.height[cell] == 1)
    merits = sorted(((detours[cell] * (0.4 + dice.random()), cell) for cell in tips), reverse=True)
    for _, key in merits[:_KEYS_WEIGHED]:
        whole = tree.between(way[0], key) + tree.between(key, walk[0])[1:] + walk[1:]
        passes = Counter(b if parent[b] == a else a for a, b in pairwise(whole))
        if max(passes.values()) <= _MOST_PASSES:
            return key, detours[key]
    return None
