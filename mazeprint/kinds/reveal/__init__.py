"""Reveal: shade the one route, and a picture appears."""

import math
from dataclasses import replace

from mazeprint.drawing.marks import Bake
from mazeprint.drawing.pen import PENCIL_CELL, Pen
from mazeprint.drawing.placing import Drawing
from mazeprint.errors import InputError
from mazeprint.geometry import MM, Box, Point, Size
from mazeprint.kinds.kind import CellCounts, Phrase
from mazeprint.kinds.maze import PlainMaze
from mazeprint.kinds.maze.record import maze_keys
from mazeprint.kinds.reveal.drawing import RevealFigure
from mazeprint.kinds.reveal.false_trails import fill_in
from mazeprint.kinds.reveal.picture_blocks import picture_blocks
from mazeprint.kinds.reveal.route import Lead, route_through
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ends import UP, ends_at
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.ground import ground_of
from mazeprint.mazes.hidden import hidden_cells, hidden_stencil
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import Made, Order
from mazeprint.mazes.outlines.shapes import TEXT
from mazeprint.mazes.recipe import Location, Recipe
from mazeprint.messages import Clause, Drop, Message

_USUAL_CELLS, _CHILDRENS_CELLS = 42 * 42, 32 * 32
_MORE_FOR_A_LETTER = 90
_LONGEST_SIDE = 56
_LEAST_SIDE = 16
_CELL_IN_KEY = 1.2 * MM
_TRIES = 8
_MOST_OF_IT = 0.85
_FAR_FROM_ROUTE = 4  # cells
_PARTLY_LOST = Message(
    "Parts of a hidden picture are too thin for a route, and were left out",
    "to keep more of it, use a larger {--size} or a bolder picture",
)
_SHORT_LEAD = 5


class Reveal(PlainMaze):
    graded = plain = hits_rungs = False

    def make(self, recipe: Recipe) -> Made:
        self.check_cells(recipe, recipe.lattice.count)
        grid, dice = ground_of(Recipe(size=recipe.size)).grid, Dice(recipe.seed)
        picture, holes = hidden_cells(recipe)
        first = picture_blocks(grid, picture, holes)
        choices = _leads(recipe, grid, {cell for block in first for cell in block})
        best: tuple[int, Maze] | None = None
        for attempt in range(_TRIES):
            leads = choices[attempt // 4 % len(choices)]
            if maze := route_through(grid, first, picture, leads, dice):
                drawn = sum(picture[cell] for cell, linked in enumerate(maze.links) if linked)
                best = best if best and best[0] >= drawn else (drawn, maze)
            # It settles for less the longer it has tried.
            if best and best[0] >= (0.96 - 0.015 * attempt) * picture.count(1):
                break
        if best is None:
            raise InputError(
                "at {columns}x{rows} no route can draw this picture between those ends",
                "use a larger {--size} or a bolder picture",
                Drop("start"),
                Drop("goal"),
                columns=recipe.size[0],
                rows=recipe.size[1],
            )
        fill_in(best[1], dice)
        return Made(recipe, best[1], best[1].route(), None, pieces=picture)

    def cell_counts(self, recipe: Recipe) -> CellCounts:
        return CellCounts(_LEAST_SIDE * _LEAST_SIDE // 2, 40_000)

    def own_sizes(self, order: Order, pen: Pen, box: Box | None) -> tuple[Size, ...]:
        """In the picture's proportions, so that it reaches the border and lead-ins are short."""
        recipe = order.recipe
        if recipe.end_cells:
            raise InputError(
                "a hidden picture is entered where it lies nearest the border",
                "name a side for {--start} and {--goal}, such as left",
            )
        if order.sizes:
            return ()
        stencil = order.mask or hidden_stencil(recipe.shape)
        cells = _CHILDRENS_CELLS if pen.for_children and not order.mask else _USUAL_CELLS
        if recipe.shape.startswith(TEXT):
            cells = _USUAL_CELLS + _MORE_FOR_A_LETTER * len(recipe.shape)
        scale = math.sqrt(cells / (stencil.width * stencil.height))
        scale = min(scale, _LONGEST_SIDE / max(stencil.width, stencil.height))
        cell = pen.cell_for_corridor(recipe, pen.corridor) if pen.corridor else PENCIL_CELL
        if box:
            scale = min(scale, box.scale_to_hold(stencil.width, stencil.height) / cell)
        size = int(stencil.width * scale), int(stencil.height * scale)
        if max(size) < 1.5 * _LEAST_SIDE or min(size) < 6:
            raise InputError(
                "there is room for only {columns}x{rows} cells, too few to draw a picture",
                "use larger paper, fewer puzzles on a page, or a squarer picture",
                *([Clause("ask for a narrower {--corridor}")] if pen.corridor else []),
                columns=size[0],
                rows=size[1],
            )
        if box and recipe.ends != "downward" and not (recipe.start or recipe.goal):
            # Entered from the sides, a wide picture can have more maze above and below it.
            tallest = min(size[0] * min(box.height / box.width, 1.15), 2 * size[1])
            size = size[0], max(size[1], int(tallest))
        return (size,)

    def key_space(self, order: Order, pen: Pen, box: Box | None) -> Point:
        """The picture is the answer, so no one need follow its corridors."""
        return order.extent[0] * _CELL_IN_KEY, order.extent[1] * _CELL_IN_KEY

    def is_slow(self, recipe: Recipe) -> bool:
        return True

    def notes(self, made: Made) -> list[Message]:
        """If much of the picture is off the route, or some of it is far from the route."""
        picture, grid = made.pieces, made.maze.grid
        near = {cell for cell in made.route or () if picture[cell]}
        is_most = len(near) >= _MOST_OF_IT * picture.count(1)
        for _ in range(_FAR_FROM_ROUTE):
            near.update([other for cell in near for other in grid.neighbours[cell]])
        inked = made.mask.tiles_touched(grid.lattice) if made.mask else set()
        inked.update(cell for cell, inside in enumerate(picture) if inside)
        return [] if is_most and inked <= near else [_PARTLY_LOST]

    def draw(self, made: Made, pen: Pen, bake: Bake | None = None) -> Drawing:
        return RevealFigure(made.maze, made.route, replace(pen, paths=False), bake)

    def rule(self, recipe: Recipe, cells: int) -> Phrase:
        return Phrase("reveal")

    def how_to_play(self, recipe: Recipe, paths: bool) -> list[str]:
        return ["rules_reveal"]

    def example(self, recipe: Recipe, tallness: float) -> Recipe:
        return Recipe(1, (20, 16), shape="heart", start="left", goal="right", puzzle="reveal")

    def record(self, made: Made) -> dict[str, object]:
        return maze_keys(made.maze, made.route, "reveal")


def _leads(recipe: Recipe, grid: Grid, picture: set[int]) -> list[tuple[Lead, Lead]]:
    """Where they were asked for; else top and bottom first, unless the picture is far off."""

    def lead(where: Location) -> Lead:
        gates = [end.gate for end in ends_at(grid, where, UP, None).values() if end.gate]
        return Lead(grid, gates, picture)

    start, goal = recipe.start, recipe.goal
    pairs = [("top", "bottom"), ("left", "right"), ("bottom", "top"), ("right", "left")]
    pairs = [
        pair for pair in pairs if start in (pair[0], None) and goal in (pair[1], None)
    ] or pairs
    options = [(lead(start or first), lead(goal or last)) for first, last in pairs]
    return sorted(options, key=lambda leads: max(_SHORT_LEAD, *(each.least for each in leads)))
