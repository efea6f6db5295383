"""How often a drawing that is fitted to a curve fails its proof, and is drawn again.

Each topic's outlines on each grid, as walls and as roads, at a seeded size from 8 to 15 cells.
Half have a corridor as wide as their page allows. Each is also drawn as a key with 1.65 mm cells.
With a number N as its argument, it takes only every Nth drawing.
"""

import random
import sys
from collections import Counter
from itertools import product

from mazeprint.drawing.figure import Figure
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Place
from mazeprint.errors import InputError
from mazeprint.geometry import Box
from mazeprint.mazes.codes import encode
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.ordering import made_from
from mazeprint.mazes.recipe import Recipe
from mazeprint.mazes.sizing import units_across
from mazeprint.pages.answers import LEGIBLE_CELL
from mazeprint.readers.options.values import Origin
from mazeprint.readers.topics.topic import shipped_topics, topic

GRIDS = [name for name, lattice in LATTICES.items() if not lattice.round]  # polar has no curve
CELL = 30


class Watched(Figure):
    """It keeps the first fault of each plan that failed."""

    def __init__(self, made, pen):
        super().__init__(made.maze, made.route, pen, stencil=made.stencil)
        self.failures = []

    def _faults(self, *arguments):
        for fault in super()._faults(*arguments):
            self.failures.append(fault.sort)
            yield fault


def cases():
    outlines = {shape for name in shipped_topics() for shape in topic(name, Origin()).outlines}
    for seed, (shape, grid, paths) in enumerate(product(sorted(outlines), GRIDS, (False, True))):
        chance = random.Random(seed)
        side = chance.randint(8, 15)
        size = side * 3 // 2 if grid == "triangle" else side, side
        algorithm = chance.choice(["backtracker", "kruskal"])
        ends = chance.choice(["downward", "random"])
        yield Recipe(seed, size, grid, algorithm, ends, shape=shape), paths, chance.random() < 0.5


def drawn(recipe, paths, tight):
    pen = Pen(paths=paths)
    if tight:
        pen = Pen(paths=paths, corridor=pen.tightness(recipe) * CELL - pen.wall_for(CELL))
    width, height = units_across(recipe.lattice, recipe.stencil)
    figure = Watched(made_from(recipe), pen)
    puzzle = figure.place(Place.padded(Box(0, 0, width * CELL, height * CELL), 20))
    key = Box(0, 0, width * LEGIBLE_CELL, height * LEGIBLE_CELL)
    figure.place(Place.padded(key, 8), True, puzzle)
    return figure, puzzle


if __name__ == "__main__":
    counts, steps = Counter(), Counter()
    for recipe, paths, tight in list(cases())[:: int(sys.argv[1]) if sys.argv[1:] else 1]:
        try:
            figure, _ = drawn(recipe, paths, tight)
        except InputError as error:
            print(encode(recipe), "refused:", error)
            continue
        room = "tight corridor" if tight else "no corridor"
        for group in ("all", recipe.grid, "roads" if paths else "walls", room):
            counts[group, "drawn"] += 1
            counts[group, "again"] += bool(figure.failures)
        if figure.failures:
            steps[len(figure.failures)] += 1
            print(
                encode(recipe), recipe.grid, recipe.shape, paths, room, figure.failures, flush=True
            )
    for group in dict.fromkeys(group for group, _ in counts):
        print(f"{group:<16}{counts[group, 'again']:4} of {counts[group, 'drawn']}")
    print("drawings by the plans that failed:", dict(sorted(steps.items())))
