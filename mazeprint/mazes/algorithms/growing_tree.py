"""Grow from the newest living cell or, as often as `branching` says, from a random one."""

from mazeprint.mazes.algorithms.field import Field
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Edge


def growing_tree(field: Field, dice: Dice) -> list[Edge]:
    neighbours = field.neighbours
    fresh = [True] * len(neighbours)
    spent = [False] * len(neighbours)
    active = [dice.below(len(neighbours))]
    fresh[active[0]] = False
    living = 1
    passages = []
    while living:
        # Spent cells leave the list in bulk: taking one from its middle is not constant time.
        if len(active) > 2 * living:
            active = [cell for cell in active if not spent[cell]]
        while spent[active[-1]]:
            active.pop()
        cell = active[-1]
        if dice.random() < field.branching:
            while spent[cell := dice.choice(active)]:
                pass
        if options := [other for other in neighbours[cell] if fresh[other]]:
            chosen = dice.choice(options)
            fresh[chosen] = False
            passages.append((cell, chosen))
            active.append(chosen)
            living += 1
        else:
            spent[cell] = True
            living -= 1
    return passages
