"""A wave that spreads from one cell, each step held back by chance so that its front is ragged."""

from heapq import heappop, heappush

from mazeprint.mazes.algorithms.field import Field
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Edge

_MOST_DELAY = 8


def breadth_first(field: Field, dice: Dice) -> list[Edge]:
    neighbours = field.neighbours
    fresh = [True] * len(neighbours)
    first = dice.below(len(neighbours))
    frontier = [(0.0, 0, first, first)]
    passages = []
    while frontier:
        _, depth, source, cell = heappop(frontier)
        if fresh[cell]:
            fresh[cell] = False
            passages.append((source, cell))
            for other in neighbours[cell]:
                if fresh[other]:
                    turn = depth + _MOST_DELAY * dice.random()
                    heappush(frontier, (turn, depth + 1, cell, other))
    return passages[1:]
