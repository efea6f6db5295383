"""Choosing where a maze is entered and left."""

from collections.abc import Sequence

from mazeprint.errors import InputError
from mazeprint.geometry import Point, distance
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Graph, distances
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.grids.lattice import OUTSIDE
from mazeprint.mazes.maze import End, Maze
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.mazes.recipe import Location, Recipe
from mazeprint.mazes.side_ends import gates_facing
from mazeprint.messages import Hint

UP, DOWN = (0.0, -1.0), (0.0, 1.0)
_FACING = {"top": UP, "bottom": DOWN, "left": (-1.0, 0.0), "right": (1.0, 0.0)}
_OPPOSITE: dict[object, str] = {"top": "bottom", "bottom": "top", "left": "right", "right": "left"}
_MOST_SEARCHES = 200


def ends_for(recipe: Recipe, maze: Maze, dice: Dice, length: int = 0) -> tuple[End, End] | None:
    """Those that the recipe places, and the others as its kind of ends has them."""
    start, goal, grid = recipe.start, recipe.goal, maze.grid
    if not start and not goal:
        return place_ends(maze, recipe.ends, dice, length, recipe.stencil)
    starts = ends_at(grid, start or _OPPOSITE.get(goal), UP, recipe.stencil)
    goals = ends_at(grid, goal or _OPPOSITE.get(start), DOWN, recipe.stencil)
    if recipe.ends == "center" and not goal:
        goals = {(middle := _middle(maze)): End(middle)}
    elif recipe.ends == "corners":
        corners = _corners(grid)
        starts = starts if start else {cell: end_at(grid, cell, UP) for cell in corners}
        goals = goals if goal else {cell: end_at(grid, cell, DOWN) for cell in corners}
    # The end with less freedom comes first, and the other keeps its distance.
    fixed, free = sorted((starts, goals), key=len)
    cell = dice.choice(list(fixed))
    away = {other: distance(grid.centre(cell), grid.centre(other)) for other in free}
    least = 0.7 * max(away.values())
    if not least:
        raise InputError("the start and the goal fall on one cell", "move one of them")
    other = _partner(maze, cell, [c for c in away if away[c] >= least], dice, length)
    return (starts[cell], goals[other]) if fixed is starts else (starts[other], goals[cell])


def ends_at(
    grid: Grid, where: Location | None, facing: Point, stencil: Stencil | None
) -> dict[int, End]:
    """By cell, each end that is `where`, or else anywhere on the border."""
    if isinstance(where, str):
        return {c: End(c, gate) for c, gate in gates_facing(grid, _FACING[where], stencil).items()}
    cells = [cell_at(grid, where)] if where else grid.roomy_cells
    return {cell: end_at(grid, cell, facing) for cell in cells}


def cell_at(grid: Grid, place: tuple[int, int]) -> int:
    if (cell := grid.cell_at(*place)) != OUTSIDE:
        return cell
    places = (grid.lattice.place(tile) for tile in grid.tiles)
    column, row = min(places, key=lambda other: distance(other, place))
    raise InputError(
        "{cell} is no cell of this maze: it is outside the outline, or in a hole",
        Hint("the nearest cell is {nearest}", nearest=f"{column},{row}"),
        cell=f"{place[0]},{place[1]}",
    )


def place_ends(
    maze: Maze, kind: str, dice: Dice, length: int = 0, stencil: Stencil | None = None
) -> tuple[End, End] | None:
    """With a `length`, ends that are free to move go where the route is about that long."""
    grid = maze.grid
    if kind == "none":
        return None
    if kind == "corners":
        start, goal = _corners(grid)
    elif kind == "farthest":
        start, goal = sorted(_farthest(maze.links, list(grid.gates)))
    elif kind == "center":
        middle = _middle(maze)
        rim = [cell for cell in grid.roomy_cells if cell != middle] or [middle]
        return end_at(grid, _partner(maze, middle, rim, dice, length), UP), End(middle)
    elif kind == "downward":
        tops, bottoms = (gates_facing(grid, way, stencil) for way in (UP, DOWN))
        start = dice.choice(list(tops))
        goal = _partner(maze, start, [c for c in bottoms if c != start] or [start], dice, length)
        return End(start, tops[start]), End(goal, bottoms[goal])
    else:
        start = dice.choice(grid.roomy_cells)
        away = {cell: distance(grid.centre(start), grid.centre(cell)) for cell in grid.roomy_cells}
        least = max(away.values()) * (0.8 if length else 0.5)
        goal = _partner(maze, start, [c for c in away if away[c] >= least], dice, length)
        if grid.ys[goal] < grid.ys[start]:
            start, goal = goal, start
    return end_at(grid, start, UP), end_at(grid, goal, DOWN)


def end_at(grid: Grid, cell: int, facing: Point) -> End:
    """Open the cell's roomiest outer side, and of equals the one that looks toward `facing`."""
    gates = grid.gates.get(cell)
    if not gates:
        return End(cell)

    def merit(place: int) -> float:
        dx, dy = gates[place].outward
        return round(grid.openness(gates[place]) + 0.2 * (dx * facing[0] + dy * facing[1]), 3)

    return End(cell, gates[max(range(len(gates)), key=merit)])


def _corners(grid: Grid) -> tuple[int, int]:
    if grid.whole and not grid.lattice.round:
        return 0, grid.count - 1
    cells = sorted(grid.roomy_cells, key=lambda cell: round(grid.xs[cell] + 1.2 * grid.ys[cell], 3))
    return cells[0], cells[-1]


def _middle(maze: Maze) -> int:
    grid = maze.grid
    centre = grid.bounds.centre
    cells = [cell for cell in range(grid.count) if cell not in maze.crossings]
    inner = [cell for cell in cells if cell not in grid.gates] or cells
    return min(inner, key=lambda cell: round(distance(grid.centre(cell), centre), 3))


def _partner(maze: Maze, cell: int, options: Sequence[int], dice: Dice, length: int) -> int:
    if not length:
        return dice.choice(options)
    steps = distances(maze.links, cell)
    return min(dice.shuffled(options), key=lambda other: abs(steps[other] + 1 - length))


def _farthest(links: Graph, rim: list[int]) -> tuple[int, int]:
    """Two searches settle a tree. With loops, search on until no cell could beat the best."""
    is_tree = sum(map(len, links)) == 2 * len(links) - 2
    could_reach = dict.fromkeys(rim, len(links))
    best, pair, source = -1, (rim[0], rim[0]), rim[0]
    for search in range(2 if is_tree else _MOST_SEARCHES):
        steps = distances(links, source)
        far = max(rim, key=steps.__getitem__)
        if steps[far] > best:
            best, pair = steps[far], (source, far)
        bounds = ((c, min(most, steps[far] + steps[c])) for c, most in could_reach.items())
        could_reach = {cell: most for cell, most in bounds if most > best}
        if not could_reach:
            break
        source = far if search == 0 else max(could_reach, key=could_reach.__getitem__)
    return pair
