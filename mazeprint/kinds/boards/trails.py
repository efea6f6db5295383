"""A board seen as its route and the false trails off it. docs/difficulty.md gives the method."""

from collections.abc import Sequence
from typing import NamedTuple

from mazeprint.mazes.graph import Graph

UNREACHED = 1 << 20
_FOR_A_MOVE = 0.25  # looking at one, beside 1 for a square
_CHANCE_TRIED = 0.6


class Trails(NamedTuple):
    """The false trails that are met from one end of the route."""

    fork: list[int]
    """For each square, the first place on the route from which it can be reached."""
    sizes: list[int]
    """For each place on the route, how many squares off it are first reached from there."""
    longest: int
    """The moves that it takes to get to the farthest of those."""
    effort: float


def trails(moves: Graph, route: Sequence[int]) -> Trails:
    fork = [UNREACHED] * len(moves)
    for place, square in enumerate(route):
        fork[square] = place
    sizes, longest, strayed, looked_at = [], 0, 0, 0
    for place, square in enumerate(route[:-1]):
        reached, depth, before = [square], -1, strayed
        while reached:
            behind, reached = reached, []
            for one in behind:
                for other in moves[one]:
                    if fork[other] == UNREACHED:
                        fork[other] = place
                        reached.append(other)
                        looked_at += len(moves[other])
            depth += 1
            strayed += len(reached)
        sizes.append(strayed - before)
        longest = max(longest, depth)
    on_route = len(sizes) + _FOR_A_MOVE * sum(len(moves[square]) for square in route[:-1])
    return Trails(
        fork, sizes, longest, on_route + _CHANCE_TRIED * (strayed + _FOR_A_MOVE * looked_at)
    )


def reversed_moves(moves: Graph) -> list[list[int]]:
    """For each square, those from which one move lands on it."""
    sources: list[list[int]] = [[] for _ in moves]
    for square, targets in enumerate(moves):
        for target in targets:
            sources[target].append(square)
    return sources
