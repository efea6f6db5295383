"""A second solver for each kind of puzzle, written from its printed rule. It reads only JSON."""

import math
import random
import re
from collections import deque
from fractions import Fraction

from tests.support.making import links_of


def ways_out(maze):
    """Every way from start to goal that uses no cell twice."""
    links, found = links_of(maze), []
    line, taken, untried = [maze["start"]], {maze["start"]}, [iter(links[maze["start"]])]
    while line:
        cell = next(untried[-1], None)
        if cell is None:
            taken.remove(line.pop())
            untried.pop()
        elif cell == maze["goal"]:
            found.append([*line, cell])
        elif cell not in taken:
            line.append(cell)
            taken.add(cell)
            untried.append(iter(links[cell]))
    return found


def shortest_ways(start, moves, is_goal):
    """One shortest way as its states, and how many there are as short."""
    steps, count, before, queue = {start: 0}, {start: 1}, {}, deque([start])
    while queue:
        state = queue.popleft()
        if is_goal(state):
            way = [state]
            while way[-1] != start:
                way.append(before[way[-1]])
            return way[::-1], count[state]
        for after in moves(state):
            if after not in steps:
                steps[after], count[after], before[after] = steps[state] + 1, 0, state
                queue.append(after)
            count[after] += count[state] * (steps[after] == steps[state] + 1)
    return None, 0


def key_moves(maze, missing=None):
    """A state is a cell and the keys in hand."""
    links, keys = links_of(maze), {lock["key"] for lock in maze["locks"]} - {missing}
    needs = {frozenset(lock["door"]): lock["key"] for lock in maze["locks"]}

    def moves(state):
        cell, held = state
        able = (c for c in links[cell] if needs.get(frozenset((cell, c))) in (None, *held))
        return [(other, held | keys & {other}) for other in able]

    return moves


def walk_with_keys(maze, missing=None):
    start = maze["start"], frozenset()
    way, _ = shortest_ways(start, key_moves(maze, missing), lambda s: s[0] == maze["goal"])
    return way and [cell for cell, _ in way]


def board_moves(maze):
    """For each square, the squares on which a move from it can land."""
    at = {tuple(centre): square for square, centre in enumerate(maze["cells"])}
    moves = []
    for square, (x, y) in enumerate(maze["cells"]):
        if square == maze["goal"]:
            spots = []
        elif maze["kind"] == "jumps":
            n = maze["numbers"][square]
            spots = [(x + n, y), (x - n, y), (x, y + n), (x, y - n)]
        else:
            dx, dy = maze["arrows"][square]
            spots = [(x + n * dx, y + n * dy) for n in range(1, max(maze["size"]))]
        moves.append([at[spot] for spot in spots if spot in at])
    return moves


def backward(moves):
    return [[a for a, targets in enumerate(moves) if b in targets] for b in range(len(moves))]


def reached(moves, first, last):
    """The squares to which one can get from `first` without passing `last`."""
    seen, waiting = {first, last}, [first]
    while waiting:
        fresh = set(moves[waiting.pop()]) - seen
        seen |= fresh
        waiting += fresh
    return seen


def result_of(text):
    left, sign, right = re.fullmatch(r"(\d+)(\D)(\d+)", text).groups()
    a, b = int(left), int(right)
    return str({"+": a + b, "−": a - b, "×": a * b, "÷": b and Fraction(a, b)}[sign])


def quiz_route(maze, answer=result_of):
    boxes, route = {box["cell"]: box for box in maze["questions"]}, [maze["start"]]
    while route[-1] != maze["goal"]:
        box = boxes[route[-1]]
        (onward,) = (c["to"] for c in box["choices"] if c["text"] == answer(box["text"]))
        assert onward not in route
        route.append(onward)
    return route


def _tried(start, moves, is_goal, dice):
    """Steps forward taken by one who tries moves at random, and remembers where they have been."""
    seen, line, steps = {start}, [start], 0
    while not is_goal(line[-1]):
        if fresh := [state for state in moves(line[-1]) if state not in seen]:
            line.append(dice.choice(fresh))
            seen.add(line[-1])
            steps += 1
        else:
            line.pop()
    return steps


def _collect_moves(maze):
    """A state is the whole line. It is given up once an item can no longer be got at."""
    links, items, goal = links_of(maze), set(maze["items"]), maze["goal"]

    def moves(line):
        if len(links[line[-1]]) > 2:
            walled = [[] if cell in line[:-1] else linked for cell, linked in enumerate(links)]
            if not items - set(line) <= reached(walled, line[-1], goal):
                return []
        onward = (c for c in links[line[-1]] if c != goal or items <= set(line))
        return [(*line, cell) for cell in onward if cell not in line]

    return moves


def effort(maze, walks, from_the_goal=False):
    """The mean of so many walks by trial and error. A quiz takes as many questions as it asks."""
    start, goal, kind, dice = maze["start"], maze["goal"], maze["kind"], random.Random(1)
    if kind == "quiz":
        return len(maze["route"]) - 1
    if kind == "keys":
        walker = (start, frozenset()), key_moves(maze), lambda state: state[0] == goal
    elif kind == "collect":
        walker = (start,), _collect_moves(maze), lambda line: line[-1] == goal
    elif from_the_goal:
        walker = goal, backward(board_moves(maze)).__getitem__, start.__eq__
    else:
        walker = start, board_moves(maze).__getitem__, goal.__eq__
    return sum(_tried(*walker, dice) for _ in range(walks)) / walks


def nearest_first(maze, dice, by_eye=False):
    """Whether going to the nearest item each time gets through. `by_eye` ignores the walls."""
    links, goal, cells = links_of(maze), maze["goal"], maze["cells"]
    line, left = [maze["start"]], set(maze["items"])

    def way_to(target):
        def moves(cell):
            onward = [c for c in links[cell] if c not in line and (c != goal or c == target)]
            return dice.sample(onward, len(onward))

        return shortest_ways(line[-1], moves, target.__eq__)[0]

    def length(way):
        return math.dist(cells[way[0]], cells[way[-1]]) if by_eye else len(way)

    while left:
        ways = list(filter(None, map(way_to, dice.sample(sorted(left), len(left)))))
        if not ways:
            return False
        line += min(ways, key=length)[1:]
        left -= set(line)
    return way_to(goal) is not None
