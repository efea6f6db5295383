"""Carrying walls on to the curve, as trees that close no room and leave no way round."""

import heapq
import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from mazeprint.geometry import Point, heading
from mazeprint.mazes.graph import Edge, span

Node = Point | int
"""A corner of the lattice, or one of the curve's rings by its number."""

_FOR_GOING_STRAIGHT = 0.3


class Link(NamedTuple):
    """A line outside the cells, or along their border, on which a wall may run."""

    ends: tuple[Node, Node]
    points: list[Point]
    cost: float


class WallTrees:
    """The cheapest way from each corner to the curve."""

    def __init__(self, links: list[Link]) -> None:
        self._links = links
        self._leaving: dict[Node, list[tuple[Node, Link]]] = defaultdict(list)
        for link in links:
            for one, other in (link.ends, link.ends[::-1]):
                self._leaving[one].append((other, link))
        self._cost: dict[Node, float] = {}
        self._ring: dict[Node, int] = {}
        self._next: dict[Node, tuple[Node, Link]] = {}
        rings = [node for node in self._leaving if isinstance(node, int)]
        queue: list[tuple[float, int, Node, int, Any]] = [(0, r, r, r, None) for r in sorted(rings)]
        pushed = max(rings, default=0)
        while queue:
            cost, _, node, ring, way = heapq.heappop(queue)
            if node not in self._cost:
                self._cost[node], self._ring[node], self._next[node] = cost, ring, way
                for other, link in self._leaving[node]:
                    if not isinstance(other, int):
                        pushed += 1
                        heapq.heappush(queue, (cost + link.cost, pushed, other, ring, (node, link)))

    def holding(self, loose: dict[Point, list[Point]]) -> Iterator[Link]:
        """The links that join those corners to the curve. Each has the headings of its walls."""
        joins = list(self._between_rings())
        yield from joins
        yield from self._round_unseen_holes(loose)
        reached: set[Node] = set()
        starts: list[Node] = [*loose, *(end for link in joins for end in link.ends)]
        for node in starts:
            headings = [] if isinstance(node, int) else loose.get(node, [])
            while not isinstance(node, int) and node in self._cost and node not in reached:
                reached.add(node)
                following, link = self._onward(node, headings)
                yield link
                headings = [_heading_from(node, link)]
                node = following

    def _round_unseen_holes(self, loose: Collection[Point]) -> list[Link]:
        """The walls that end at a hole with no curve of its own are joined by a tree of links."""
        links = [link for link in self._links if link.ends[0] not in self._cost]
        links.sort(key=lambda link: link.cost)
        numbers: dict[Node, int] = {}
        by_edge = {
            (numbers.setdefault(one, len(numbers)), numbers.setdefault(other, len(numbers))): link
            for link in links
            for one, other in [link.ends]
        }
        tree = [by_edge[edge] for edge in span(len(numbers), by_edge)]
        while True:
            uses = Counter(end for link in tree for end in link.ends)
            kept = [k for k in tree if all(uses[end] > 1 or end in loose for end in k.ends)]
            if len(kept) == len(tree):
                return tree
            tree = kept

    def _onward(self, corner: Point, headings: list[Point]) -> tuple[Node, Link]:
        def cost(way: tuple[Node, Link]) -> float:
            ahead = _heading_from(corner, way[1])
            straight = any(math.dist(ahead, each) < 0.1 for each in headings)
            return self._cost[way[0]] + way[1].cost - (_FOR_GOING_STRAIGHT if straight else 0)

        nearer = [
            (other, link)
            for other, link in self._leaving[corner]
            if self._cost[other] < self._cost[corner] and self._ring[other] == self._ring[corner]
        ]
        return min(nearer, key=cost, default=self._next[corner])

    def _between_rings(self) -> Iterator[Link]:
        """Two rings with no cell between them are one wall, or there would be a way round."""
        ring = self._ring
        meetings: dict[Edge, Link] = {}
        crossing = [k for k in self._links if ring.get(k.ends[0]) != ring.get(k.ends[1])]
        for link in sorted(crossing, key=lambda k: k.cost + sum(self._cost[end] for end in k.ends)):
            meetings.setdefault((ring[link.ends[0]], ring[link.ends[1]]), link)
        return (meetings[pair] for pair in span(1 + max(ring.values(), default=0), meetings))


def _heading_from(corner: Point, link: Link) -> Point:
    points = link.points if link.points[0] == corner else link.points[::-1]
    return heading(points[0], points[1])
