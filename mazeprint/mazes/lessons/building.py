"""Laying out a lesson maze: its route forks only where the lesson has something to say."""

from collections import defaultdict
from itertools import chain, pairwise

from mazeprint.errors import InputError
from mazeprint.mazes.carving import carve
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ends import ends_for
from mazeprint.mazes.grading.decoys import DecoyTuner
from mazeprint.mazes.grading.rewiring import Rewirer
from mazeprint.mazes.grading.routing import Spread, lay_route
from mazeprint.mazes.grading.tuning import route_length_for
from mazeprint.mazes.graph import Edge, Graph, components, edges_of, links_from, span
from mazeprint.mazes.ground import Ground
from mazeprint.mazes.lessons.labelling import label
from mazeprint.mazes.lessons.lesson import Lesson, Sums
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.recipe import Recipe
from mazeprint.messages import Drop

_ATTEMPTS = 40

Forks = dict[int, list[int]]
"""For each station's place on the route, the first cells of its wrong turnings."""


def lesson_maze(recipe: Recipe, lesson: Lesson, ground: Ground, dice: Dice) -> Maze:
    grid = ground.grid
    around, count = grid.neighbours, grid.count
    stations = lesson.stations(count, dice)
    steps, posed = len(stations), isinstance(lesson, Sums)
    natural = count // 3 if recipe.target is None else route_length_for(recipe.target, count)
    length = max(natural, min(2 * steps + 3, count // 2), steps + 3)
    spread = Spread(grid, recipe.has_inner_end)

    def excess_pockets(route: list[int]) -> float:
        # Each pocket that the route cuts off needs a fork, and there is one fork to a step.
        return 3.0 * max(0, len(_pockets(around, route)) - max(min(steps, 2), steps * 2 // 3))

    for _ in range(_ATTEMPTS):
        maze = Maze(grid, links_from(count, carve(recipe, ground, dice)))
        maze.ends = ends_for(recipe, maze, dice, length)
        rewirer = Rewirer(maze, ground.part_of, dice)
        lay_route(rewirer, spread, length, excess_pockets)
        route = rewirer.survey.route
        forks = _choose_forks(around, route, steps, posed, dice)
        if forks:
            maze.links = links_from(count, _regrow(maze, route, forks, dice))
            if recipe.target is not None:
                rewirer.survey = rewirer.resurvey()
                DecoyTuner(rewirer, spread, recipe.target, fixed_forks=True).run()
            if label(maze, route, forks, lesson, stations, dice):
                return maze
    raise InputError(
        "a lesson of {steps} steps does not fit these {cells} cells",
        Drop("size"),
        "use a larger {--size}",
        "choose a plainer outline",
        option="size",
        steps=steps,
        cells=count,
    )


def _pockets(around: Graph, route: list[int]) -> list[list[int]]:
    taken = set(route)
    return components(around, (cell for cell in range(len(around)) if cell not in taken))


def _choose_forks(around: Graph, route: list[int], steps: int, posed: bool, dice: Dice) -> Forks:
    """Spread the stations along the route. A sum and its result need two cells to themselves."""
    pockets = _pockets(around, route)
    pocket_of = {cell: number for number, pocket in enumerate(pockets) for cell in pocket}
    places = dice.shuffled(range(1, len(route) - 1))
    doors = defaultdict(list)
    for place in places:
        for cell in around[route[place]]:
            if cell in pocket_of:
                doors[pocket_of[cell]].append((place, cell))
    forks: Forks = {}
    mouths: set[int] = set()
    even = len(route) / steps

    def room(place: int) -> float:
        return min([even, *(abs(place - other) for other in forks)])

    def clashes(place: int) -> bool:
        return posed and (place - 1 in forks or place + 1 in forks)

    def add(place: int, cell: int) -> None:
        forks.setdefault(place, []).append(cell)
        mouths.add(cell)

    for pocket in sorted(range(len(pockets)), key=lambda number: len(doors[number])):
        options = [
            (place, cell)
            for place, cell in doors[pocket]
            if place in forks or (len(forks) < steps and not clashes(place))
        ]
        if not options:
            return {}
        add(*max(options, key=lambda door: room(door[0])))
    every_door = sorted(chain(*doors.values()), key=lambda door: door[0])
    while len(forks) < steps:
        free = [(p, c) for p, c in every_door if p not in forks and c not in mouths]
        free = [(place, cell) for place, cell in free if not clashes(place)]
        plain = [] if posed else [place for place in places if place not in forks]
        if free:
            add(*max(free, key=lambda door: (room(door[0]), len(pockets[pocket_of[door[1]]]) > 3)))
        elif plain:
            forks[max(plain, key=room)] = []
        else:
            break
    enough = len(forks) >= (min(steps, 3) if posed else steps)
    return dict(sorted(forks.items())) if enough and mouths else {}


def _regrow(maze: Maze, route: list[int], forks: Forks, dice: Dice) -> list[Edge]:
    """Hang every other cell from the chosen forks, keeping the carved passages where possible."""
    around, on_route = maze.grid.neighbours, set(route)
    fixed = [*pairwise(route), *((route[p], cell) for p, cells in forks.items() for cell in cells)]
    tips = [cell for cells in forks.values() for cell in cells]
    taken = on_route | set(tips)
    for _ in range(4):  # a head start for each decoy, so that none is a mere stub
        for number, tip in enumerate(tips):
            if free := [cell for cell in around[tip] if cell not in taken]:
                tips[number] = dice.choice(free)
                taken.add(tips[number])
                fixed.append((tip, tips[number]))
    rest = dice.shuffled(maze.passages()) + dice.shuffled(edges_of(around))
    return span(len(around), fixed + [edge for edge in rest if on_route.isdisjoint(edge)])
