"""A solver that really walks, step by step. It shares no code with the score that it checks."""

import math
import random
import statistics
from typing import NamedTuple

from tests.support.making import links_of


class Habits(NamedTuple):
    greed: float = 0.7
    """How often it takes the turning that comes nearest the goal, and not any at random."""
    glance: int = 3
    retreat: float = 1.0
    turn: float = 0.0


PEOPLE = {
    "typical": Habits(),
    "goal-driven": Habits(greed=0.95, glance=2, turn=0.5),
    "wandering": Habits(greed=0.3, glance=4, retreat=0.5),
}


def looks_dead(links, behind, cell, goal, depth):
    if cell == goal or depth == 0:
        return False
    ahead = (other for other in links[cell] if other != behind)
    return all(looks_dead(links, cell, other, goal, depth - 1) for other in ahead)


def walk(cells, links, start, goal, habits, rng):
    trail, seen, effort = [start], {start}, 1.0
    while trail[-1] != goal:
        here = trail[-1]
        options = [cell for cell in links[here] if cell not in seen]
        if len(links[here]) > 2 or here == start:
            options = [c for c in options if not looks_dead(links, here, c, goal, habits.glance)]
        if not options:
            trail.pop()
            effort += habits.retreat
            continue
        rng.shuffle(options)
        if rng.random() < habits.greed:
            options.sort(key=lambda cell: math.dist(cells[cell], cells[goal]))
        step = options[0]
        if len(trail) > 1:
            (ax, ay), (bx, by), (cx, cy) = cells[trail[-2]], cells[here], cells[step]
            effort += habits.turn * (abs((bx - ax) * (cy - by) - (by - ay) * (cx - bx)) > 0.3)
        seen.add(step)
        trail.append(step)
        effort += 1
    return effort


def effort(maze, habits=PEOPLE["typical"], walks=20):
    """Mean work from the easier end, for a maze given as mazeprint's JSON."""
    links = links_of(maze)
    rng = random.Random(1)
    ends = maze["start"], maze["goal"]
    return min(
        statistics.mean(walk(maze["cells"], links, a, b, habits, rng) for _ in range(walks))
        for a, b in (ends, ends[::-1])
    )


def decoy_places(maze, depth):
    """How far along the route, from 0 to 1, wrong turnings of at least `depth` cells leave it."""
    links, route = links_of(maze), maze["route"]
    on_route = set(route)
    return [
        (place + 0.5) / len(route)
        for place, cell in enumerate(route)
        for other in links[cell]
        if other not in on_route and not looks_dead(links, cell, other, None, depth - 1)
    ]
