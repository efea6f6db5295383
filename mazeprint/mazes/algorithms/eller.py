"""One row at a time, remembering only which cells of the row are already joined."""

from itertools import pairwise

from mazeprint.mazes.algorithms.field import Field
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Edge, components, links_from, span


def eller(field: Field, dice: Dice) -> list[Edge]:
    columns, count = field.columns, len(field.neighbours)
    passages: list[Edge] = []
    joined_above: list[Edge] = []
    for first in range(0, count, columns):
        last_row = first + columns == count
        offered = [(x, x + 1) for x in range(columns - 1) if last_row or dice.bits(1)]
        joins = span(columns, joined_above + offered)
        passages += [(first + a, first + b) for a, b in joins[len(joined_above) :]]
        if last_row:
            break
        joined_above = []
        for group in components(links_from(columns, joins), range(columns)):
            going_down = [x for x in group if dice.random() < 0.4] or [dice.choice(group)]
            passages += [(first + x, first + x + columns) for x in going_down]
            joined_above += pairwise(going_down)
    return passages
