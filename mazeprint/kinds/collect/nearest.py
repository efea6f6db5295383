"""The first thing that anyone tries: to go to the nearest treasure, and then to the next."""

from collections.abc import Collection, Sequence

from mazeprint.mazes.graph import Graph


def goes_to_the_nearest(links: Graph, route: Sequence[int], items: Collection[int]) -> bool:
    """Whether each leg of the route is a shortest free way to an item that is still to be had."""
    left, begin = set(items), 0
    for end, cell in enumerate(route):
        if cell in left:
            closed = {*route[: begin + 1], route[-1]}
            if _steps_to_any(links, route[begin], left, closed) < end - begin:
                return False
            left.remove(cell)
            begin = end
    return True


def _steps_to_any(links: Graph, start: int, items: set[int], closed: set[int]) -> int:
    front, steps = {start}, 0
    while front.isdisjoint(items):
        front = {other for cell in front for other in links[cell]} - closed
        closed = closed | front
        steps += 1
    return steps
