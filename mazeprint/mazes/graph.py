"""Searches and spanning trees over cells that are numbered from 0."""

from collections.abc import Iterable, Sequence

Edge = tuple[int, int]
Graph = Sequence[Sequence[int]]


def edges_of(graph: Graph) -> list[Edge]:
    return [(a, b) for a, beside in enumerate(graph) for b in beside if a < b]


def links_from(count: int, passages: Iterable[Edge]) -> list[list[int]]:
    links: list[list[int]] = [[] for _ in range(count)]
    for a, b in passages:
        links[a].append(b)
        links[b].append(a)
    return links


def span(count: int, edges: Iterable[Edge]) -> list[Edge]:
    """Take the edges in order, skipping each that would close a loop."""
    leader = list(range(count))
    taken = []
    for edge in edges:
        a, b = edge
        while (above := leader[a]) != a:
            leader[a] = a = leader[above]
        while (above := leader[b]) != b:
            leader[b] = b = leader[above]
        if a != b:
            leader[max(a, b)] = min(a, b)
            taken.append(edge)
    return taken


def distances(graph: Graph, source: int) -> list[int]:
    """Steps from `source` to each cell; -1 where there is no way."""
    steps = [-1] * len(graph)
    steps[source] = 0
    queue = [source]
    for cell in queue:
        further = steps[cell] + 1
        for other in graph[cell]:
            if steps[other] < 0:
                steps[other] = further
                queue.append(other)
    return steps


def shortest_route(graph: Graph, start: int, goal: int) -> list[int] | None:
    came_from = [-1] * len(graph)
    came_from[goal] = goal
    queue = [goal]
    for cell in queue:
        if cell == start:
            route = [start]
            while cell != goal:
                cell = came_from[cell]
                route.append(cell)
            return route
        for other in graph[cell]:
            if came_from[other] < 0:
                came_from[other] = cell
                queue.append(other)
    return None


def components(graph: Graph, members: Iterable[int]) -> list[list[int]]:
    """The connected groups among `members`, largest first."""
    members = list(members)
    waiting = bytearray(len(graph))
    for cell in members:
        waiting[cell] = 1
    groups = []
    for first in members:
        if waiting[first]:
            waiting[first] = 0
            group = [first]
            for cell in group:
                for other in graph[cell]:
                    if waiting[other]:
                        waiting[other] = 0
                        group.append(other)
            groups.append(group)
    return sorted(groups, key=len, reverse=True)
