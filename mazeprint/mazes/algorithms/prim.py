"""Grow one tree, each time through a random wall on its edge."""

from mazeprint.mazes.algorithms.field import Field
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Edge


def prim(field: Field, dice: Dice) -> list[Edge]:
    neighbours = field.neighbours
    fresh = [True] * len(neighbours)
    first = dice.below(len(neighbours))
    walls = [(first, first)]
    passages = []
    while walls:
        drawn = dice.below(len(walls))
        walls[drawn], walls[-1] = walls[-1], walls[drawn]
        source, cell = walls.pop()
        if fresh[cell]:
            fresh[cell] = False
            passages.append((source, cell))
            walls += [(cell, other) for other in neighbours[cell] if fresh[other]]
    return passages[1:]
