"""A picture as blocks of two by two cells that hang together, as in Okamoto and Uehara's method."""

from heapq import heappop, heappush

from mazeprint.kinds.reveal.windings import Block, blocks
from mazeprint.mazes.graph import Graph, components
from mazeprint.mazes.grids.grid import Grid

_IN_A_HOLE = 9
_LONGEST_JOIN = 3  # blocks, for each block that it reaches: a speck is not worth a long one


def picture_blocks(grid: Grid, picture: bytes, holes: set[int]) -> list[Block]:
    """Blocks that tile the picture's inside, and the fewest more that connect them."""
    columns, every = grid.lattice.columns, blocks(*grid.lattice.size)
    layouts = (
        [b for b in every if b[0] % columns % 2 == across and b[0] // columns % 2 == down]
        for across in (0, 1)
        for down in (0, 1)
    )
    laid = max(layouts, key=lambda each: sum(all(picture[c] for c in block) for block in each))
    number = {cell: at for at, block in enumerate(laid) for cell in block}
    around = [
        sorted({number[n] for cell in block for n in grid.neighbours[cell] if n in number} - {at})
        for at, block in enumerate(laid)
    ]
    astray = [sum(_IN_A_HOLE if c in holes else not picture[c] for c in block) for block in laid]
    return [laid[at] for at in sorted(_connected(around, [cells * cells for cells in astray]))]


def _connected(around: Graph, costs: list[int]) -> set[int]:
    """The blocks that cost nothing, each part joined to the rest by its cheapest way."""
    parts = components(around, (at for at, cost in enumerate(costs) if not cost))
    part_of = {at: part for part in parts for at in part}
    kept: set[int] = set()
    came_from: dict[int, int] = {}
    cheapest = {part[0]: 0 for part in parts[:1]}
    # Of equal joins the lowest wins, so that letters are joined along their baseline.
    waiting = [(0, -at) for at in cheapest]
    while waiting:
        cost, turned = heappop(waiting)
        if cost > cheapest[at := -turned]:
            continue
        if at in part_of and at not in kept:
            join = [at]
            while join[-1] in came_from and came_from[join[-1]] not in kept:
                join.append(came_from[join[-1]])
            if len(join) <= _LONGEST_JOIN * len(part_of[at]) + 1:
                for each in {*join, *part_of[at]}:
                    kept.add(each)
                    cheapest[each] = 0
                    heappush(waiting, (0, -each))
                continue
        for other in around[at]:
            if (further := cost + costs[other]) < cheapest.get(other, further + 1):
                cheapest[other], came_from[other] = further, at
                heappush(waiting, (further, -other))
    return kept
