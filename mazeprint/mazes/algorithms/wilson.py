"""Loop-erased random walks: every possible maze is equally likely."""

from mazeprint.mazes.algorithms.field import Field
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Edge


def wilson(field: Field, dice: Dice) -> list[Edge]:
    neighbours, random = field.neighbours, dice.random
    fresh = [True] * len(neighbours)
    fresh[dice.below(len(neighbours))] = False
    last_exit = [0] * len(neighbours)  # overwriting a cell's exit erases the loop through it
    passages = []
    for first in range(len(neighbours)):
        cell = first
        while fresh[cell]:
            options = neighbours[cell]
            last_exit[cell] = cell = options[int(random() * len(options))]
        cell = first
        while fresh[cell]:
            fresh[cell] = False
            passages.append((cell, last_exit[cell]))
            cell = last_exit[cell]
    return passages
