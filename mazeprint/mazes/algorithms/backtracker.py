"""Depth first, draw for draw as in chapter 11 of The Recursive Book of Recursion."""

from mazeprint.mazes.algorithms.field import Field
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Edge


def backtracker(field: Field, dice: Dice) -> list[Edge]:
    neighbours, bits = field.neighbours, dice.bits
    fresh = [True] * len(neighbours)
    fresh[0] = False
    passages = []
    stack = [0]
    while stack:
        cell = stack.pop()
        while True:
            # A plain loop, and Dice.below spelled out: most of a big book's time is spent here.
            options = []
            for other in neighbours[cell]:
                if fresh[other]:
                    options.append(other)
            if not options:
                break
            count = len(options)
            if count > 1:
                stack.append(cell)
            width = count.bit_length()
            while (drawn := bits(width)) >= count:
                pass
            chosen = options[drawn]
            fresh[chosen] = False
            passages.append((cell, chosen))
            cell = chosen
    return passages
