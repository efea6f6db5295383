"""Knock down walls in random order, wherever they part cells that are not yet joined."""

from mazeprint.mazes.algorithms.field import Field
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Edge, edges_of, span


def kruskal(field: Field, dice: Dice) -> list[Edge]:
    return span(len(field.neighbours), dice.shuffled(edges_of(field.neighbours)))
