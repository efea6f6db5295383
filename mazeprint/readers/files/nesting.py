"""The limit on nesting, in markup and in values read from JSON and book files."""

from collections.abc import Callable
from typing import TypeVar

from mazeprint import limits
from mazeprint.errors import InputError

T = TypeVar("T")


def check_depth(depth: int) -> None:
    if depth > limits.NESTING:
        raise InputError("this nests over {most} deep", "simplify it", most=limits.NESTING)


def loaded(load: Callable[[str], T], text: str, syntax_error: type[ValueError]) -> T:
    """What `load` makes of `text`. Its own `syntax_error` is left for the caller to explain."""
    try:
        value = load(text)
    except syntax_error:
        raise
    except RecursionError:
        check_depth(limits.NESTING + 1)
    except ValueError:
        raise InputError("this has a number of thousands of digits", "shorten it") from None
    items: list[object] = [value]
    depth = 0
    while nested := [each for each in items if isinstance(each, list | dict)]:
        check_depth(depth := depth + 1)
        items = [i for each in nested for i in (each.values() if isinstance(each, dict) else each)]
    return value
