"""Part each room with a wall that has one door, until only corridors are left."""

from mazeprint.mazes.algorithms.field import Field
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Edge


def division(field: Field, dice: Dice) -> list[Edge]:
    columns = field.columns
    rooms = [(0, columns, len(field.neighbours) // columns)]
    passages = []
    while rooms:
        corner, width, height = rooms.pop()
        if width * height == 1:
            continue
        if height > width or (height == width and dice.bits(1)):
            upper = 1 + dice.below(height - 1)
            door = corner + upper * columns + dice.below(width)
            passages.append((door - columns, door))
            rooms += [(corner + upper * columns, width, height - upper), (corner, width, upper)]
        else:
            left = 1 + dice.below(width - 1)
            door = corner + left + dice.below(height) * columns
            passages.append((door - 1, door))
            rooms += [(corner + left, width - left, height), (corner, left, height)]
    return passages
