"""A maze in which every block of floor is a cell, made fit to draw."""

from dataclasses import replace

from mazeprint.mazes.ends import DOWN, UP, end_at
from mazeprint.mazes.graph import links_from
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.grids.lattice import OUTSIDE
from mazeprint.mazes.grids.square import Square
from mazeprint.mazes.maze import End, Maze


def for_drawing(maze: Maze) -> Maze:
    """With thin walls if the blocks alternate as cells and walls do; otherwise with solid ones."""
    grid = maze.grid
    assert maze.ends is not None
    if thin := _thinned(maze):
        return thin
    walls = [tile for tile in range(grid.lattice.count) if grid.cell_on[tile] == OUTSIDE]
    floor = bytes(cell != OUTSIDE for cell in grid.cell_on)
    solid = Grid(grid.lattice, floor, [walls])
    start, goal = maze.ends
    return replace(
        maze, grid=solid, ends=(end_at(solid, start.cell, UP), end_at(solid, goal.cell, DOWN))
    )


def _thinned(maze: Maze) -> Maze | None:
    blocks = maze.grid
    width, height = blocks.lattice.size
    places = [blocks.lattice.place(tile) for tile in blocks.tiles]
    has_posts = all(x % 2 or y % 2 for x, y in places)
    if not (has_posts and width % 2 and height % 2 and min(width, height) > 1):
        return None
    lattice = Square((width // 2, height // 2))
    tile_of = {
        block: lattice.tile_at(x // 2, y // 2)
        for block, (x, y) in enumerate(places)
        if x % 2 and y % 2
    }
    if not tile_of:
        return None
    kept = bytearray(lattice.count)
    for tile in tile_of.values():
        kept[tile] = 1
    grid = Grid(lattice, bytes(kept))
    cell_of = {block: grid.cell_on[tile] for block, tile in tile_of.items()}
    passages, doors = [], {}
    for block, beside in enumerate(blocks.neighbours):
        if block not in cell_of:
            cells = [cell_of[other] for other in beside]
            if len(cells) == 2:
                passages.append((cells[0], cells[1]))
                continue
            middle = places[block][0] / 2, places[block][1] / 2
            gates = [
                gate for cell in cells for gate in grid.gates.get(cell, ()) if gate.middle == middle
            ]
            if not gates:
                return None
            doors[block] = gates[0]
    ends = []
    for end, facing in zip(maze.ends or (), (UP, DOWN), strict=True):
        near = [
            doors[block] for block in (end.cell, *blocks.neighbours[end.cell]) if block in doors
        ]
        if near:
            ends.append(
                End(near[0].cell, near[0] if facing == UP or end.cell in doors else near[-1])
            )
        elif end.cell in cell_of:
            ends.append(end_at(grid, cell_of[end.cell], facing))
        else:
            return None
    others = tuple(cell_of[block] for block in maze.other_goals if block in cell_of)
    return Maze(grid, links_from(grid.count, passages), (ends[0], ends[1]), other_goals=others)
