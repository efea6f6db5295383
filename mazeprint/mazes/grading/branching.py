"""A maze as its route and the branches off it: which cell hangs from which, and how deep.

Grading does this thousands of times. The order of its searches and sums decides the mazes.
"""

from collections.abc import Collection
from typing import Self

from mazeprint.mazes.graph import Edge, Graph

GLANCE = 3
"""A dead end no deeper than this is seen, not walked."""
_TALL = GLANCE + 3
# People differ by a cell in how far they see, so the first cells past a glance count in part.
_NEAR_THE_TIP = (0.5, 1.6, 1.3)
_CELLS_FOR_EACH_CHANGE = 40  # with fewer, starting afresh is quicker


class Branching:
    place: dict[int, int]
    """Of each route cell, along the route."""
    parent: list[int]
    depth: list[int]
    mouth: list[int]
    """The first cell of each cell's branch; a route cell is its own."""
    height: list[int]
    """Off the route: the cells down to the farthest tip, counted only until it is plainly deep."""
    walked: list[float]
    """Off the route: how many cells at and below each a solver walks before giving it up."""
    mouths: list[int]
    closing: list[Edge]
    """Passages that close a loop, from each end that is off the route."""

    def __init__(
        self, links: Graph, route: list[int], earlier: Self | None, changed: Collection[int]
    ) -> None:
        """An `earlier` one of the same route lends all but the branches of `changed` cells.

        A cell has changed even if only the order of its ways onward has.
        """
        self.route = route
        self.place = earlier.place if earlier else {cell: at for at, cell in enumerate(route)}
        if earlier and len(links) >= _CELLS_FOR_EACH_CHANGE * len(changed):
            self._renew(links, earlier, changed)
            return
        count = len(links)
        self.parent, self.depth, self.mouth = [-1] * count, [0] * count, [0] * count
        self.height, self.walked = [1] * count, [0.0] * count
        parent, mouth = self.parent, self.mouth
        for cell in route:
            parent[cell] = mouth[cell] = cell
        self.mouths, order, self.closing = self._search(links)
        self._weigh(order, self.closing)

    def fork_of(self, cell: int) -> int:
        """The place on the route from which `cell` is reached."""
        return self.place[self.parent[self.mouth[cell]]]

    def _search(self, links: Graph) -> tuple[list[int], list[int], list[Edge]]:
        """Outward over cells with no parent: mouths, all as met, and passages that close loops."""
        parent, depth, mouth = self.parent, self.depth, self.mouth
        mouths = []
        for cell in self.route:
            for other in links[cell]:
                if parent[other] < 0:
                    parent[other], depth[other], mouth[other] = cell, 1, other
                    mouths.append(other)
        order, closing = list(mouths), []
        for cell in order:
            above = parent[cell]
            for other in links[cell]:
                if other == above:
                    continue
                if parent[other] < 0:
                    parent[other] = cell
                    depth[other] = depth[cell] + 1
                    mouth[other] = mouth[cell]
                    order.append(other)
                elif parent[other] != cell:
                    closing.append((cell, other))
        return mouths, order, closing

    def _weigh(self, order: list[int], closing: list[Edge]) -> None:
        parent, height, walked = self.parent, self.height, self.walked
        for cell, _ in closing:
            height[cell] = _TALL  # a loop does not look dead
        for cell in reversed(order):
            above, tall = parent[cell], height[cell]
            if tall == _TALL:
                walked[cell] = below = walked[cell] + 1.0
                walked[above] += below
                height[above] = tall
                continue
            if tall >= GLANCE:
                walked[cell] = below = walked[cell] + _NEAR_THE_TIP[tall - GLANCE]
                walked[above] += below
            if tall >= height[above]:
                height[above] = tall + 1

    def _renew(self, links: Graph, earlier: Self, changed: Collection[int]) -> None:
        """The same result, from a search of only the branches that could differ."""
        self.depth, self.mouth = earlier.depth[:], earlier.mouth[:]
        self.height, self.walked = height, walked = earlier.height[:], earlier.walked[:]
        was, place = earlier.mouth, self.place
        doubtful = [c for cell in changed for c in (links[cell] if cell in place else (cell,))]
        stale: set[int] = set()
        while True:
            stale.update(was[cell] for cell in doubtful if cell not in place)
            pairs = zip(was, earlier.parent, strict=True)
            self.parent = parent = [-1 if mouth in stale else above for mouth, above in pairs]
            _, order, closing = self._search(links)
            self.mouths = [c for cell in self.route for c in links[cell] if parent[c] == cell]
            if not (doubtful := self._disputed(closing)):
                break
        for cell in order:
            height[cell], walked[cell] = 1, 0.0
        self._weigh(order, closing)
        self.closing = closing + [edge for edge in earlier.closing if was[edge[0]] not in stale]

    def _disputed(self, closing: list[Edge]) -> list[int]:
        """Cells across a loop, where a whole search would have moved the border of a branch."""
        depth, mouth = self.depth, self.mouth
        turn = {cell: at for at, cell in enumerate(self.mouths)} if closing else {}
        disputed = []
        for cell, other in closing:
            if depth[other]:
                deeper, later = depth[other] - depth[cell], turn[mouth[other]] - turn[mouth[cell]]
                if abs(deeper) > 1 or deeper * later > 0:
                    disputed.append(other)
        return disputed
