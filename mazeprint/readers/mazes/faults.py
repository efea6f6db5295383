"""What can be wrong with a text maze in any notation."""

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.messages import Message

NO_MAZE = Message(
    "no maze was found",
    "draw its walls with one character, such as # or 1",
    "as lines with +---+ and |",
)


def check_area(area: float, most: float = limits.CELLS_IN_MAZE) -> None:
    """`most` is the area that a maze of the most cells takes in this notation."""
    if area > most:
        raise InputError("this is over {n:,} cells", "give a smaller maze", n=limits.CELLS_IN_MAZE)


def broken_off(last: int, first: int) -> InputError:
    cause = "the maze breaks off after line {a} and goes on at line {b}"
    remedy = "keep one maze in a file, with nothing between its rows"
    return InputError(cause, remedy, a=last, b=first)
