"""Walk until stuck, then go on from the first uncarved cell that touches the maze."""

from heapq import heappop, heappush

from mazeprint.mazes.algorithms.field import Field
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Edge


def hunt_and_kill(field: Field, dice: Dice) -> list[Edge]:
    neighbours = field.neighbours
    fresh = [True] * len(neighbours)
    touching = [dice.below(len(neighbours))]  # a heap finds what a row-by-row hunt would
    passages = []
    while touching:
        cell = heappop(touching)
        if not fresh[cell]:
            continue
        if carved := [other for other in neighbours[cell] if not fresh[other]]:
            passages.append((dice.choice(carved), cell))
        fresh[cell] = False
        while options := [other for other in neighbours[cell] if fresh[other]]:
            chosen = options.pop(dice.below(len(options)))
            for other in options:
                heappush(touching, other)
            fresh[chosen] = False
            passages.append((cell, chosen))
            cell = chosen
    return passages
