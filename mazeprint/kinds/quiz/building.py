"""A quiz in three steps: its route, the arrows round that, and what is written on them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from mazeprint.errors import InputError
from mazeprint.kinds.quiz.arrows import MOST, arrows_round
from mazeprint.kinds.quiz.asking import Questions, questions_for
from mazeprint.kinds.quiz.boxes import QuizBoxes
from mazeprint.kinds.quiz.filling import filled
from mazeprint.kinds.quiz.guessing import (
    ODDS,
    beats,
    habits_of_shape,
    habits_of_value,
    odds_backward,
    turns_away,
)
from mazeprint.kinds.quiz.routes import every_way, winding_route
from mazeprint.kinds.quiz.slips import slips
from mazeprint.kinds.ruled import end_cells
from mazeprint.kinds.scale import Scale
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ends import ends_for
from mazeprint.mazes.grading.ladder import level_of
from mazeprint.mazes.graph import Graph, distances, links_from
from mazeprint.mazes.ground import Ground
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.recipe import Recipe

SCALE = Scale(27.6, 1.0089)
"""Effort is the count of questions on the route, and of the answers that they offer."""
LEAST_BOXES = 15
EXAMPLE_SIZE = 3, 2
_EXAMPLE: tuple[list[int], Graph] = [0, 1, 2, 5], [[1, 3], [2, 4], [5, 4], [4], [3, 0], []]
"""The route and arrows shown beside the rules. They are too few to be proof against guessing."""
_LEAST_STEPS = 8  # fewer, with two or three arrows each, would too often be guessed
_EFFORT_OF_A_STEP = 3.6
_MOST_CHOICES = 2.75  # to a step, on average
_ROUTES_TRIED, _TRIES_OF_A_ROUTE, _QUIZZES_TRIED = 4000, 12, 60
_ROUTES_ON_A_GRID = 4
_TRIES_FOR_EFFORT, _TRIES_FOR_BACKWARD = 400, 40


class Course(NamedTuple):
    maze: Maze
    route: list[int]
    arrows: Graph

    @property
    def effort(self) -> int:
        return sum(1 + len(self.arrows[box]) for box in self.route[:-1])


def effort_for(target: int) -> int:
    """The whole number that is nearest to a rung, and on its level."""
    exact = SCALE.effort_for(target)
    return min(
        (int(exact), int(exact) + 1),
        key=lambda n: (level_of(SCALE.rung_of(n)) != level_of(target), abs(n - exact)),
    )


def boxes_for(target: int) -> float:
    return 1.5 + 2.1 * round(effort_for(target) / _EFFORT_OF_A_STEP)


def most_boxes(questions: int) -> float:
    return max(20, 1.6 * questions + 3)


def build(recipe: Recipe, ground: Ground, target: int, dice: Dice) -> tuple[Maze, QuizBoxes] | None:
    stock, is_example = _stock(recipe, dice), recipe.size == EXAMPLE_SIZE
    if is_example:
        maze, route, arrows = Maze(ground.grid, every_way(ground.grid, dice)), *_EXAMPLE
        maze.ends = ends_for(recipe, maze, dice)
    else:
        maze, route, arrows = _best_course(recipe, ground, effort_for(target), dice)
    for attempt in range(_QUIZZES_TRIED):
        # A teacher's own wrong answers give way if they betray the right one, say by being shorter.
        borrowing = max(0.0, 2 * attempt / _QUIZZES_TRIED - 1)
        if (quiz := filled(arrows, route, stock, borrowing, dice)) and (
            is_example or all(beats(h, arrows, route) for h in habits_of_value(quiz, route))
        ):
            joined = sorted({(min(way), max(way)) for way in quiz.answers})
            return replace(maze, links=links_from(len(arrows), joined)), quiz
    return None


def _best_course(recipe: Recipe, ground: Ground, effort: int, dice: Dice) -> Course:
    def fault(course: Course) -> tuple[int, int]:
        backward = odds_backward(course.arrows, course.route)
        return abs(course.effort - effort), max(0, ODDS - backward)

    best, patience = None, math.inf
    for tried, course in enumerate(_courses(recipe, ground, effort, dice)):
        if course and (not best or fault(course) < fault(best)):
            best = course
            if fault(best) == (0, 0):
                break
            patience = _TRIES_FOR_BACKWARD if best.effort == effort else _TRIES_FOR_EFFORT
        if tried >= patience:
            break
    if not best:
        raise InputError(
            "no quiz that cannot be guessed fits {columns}x{rows} boxes",
            "use a larger or squarer {--size}",
            option="size",
            columns=recipe.size[0],
            rows=recipe.size[1],
        )
    return best


def _courses(recipe: Recipe, ground: Ground, effort: int, dice: Dice) -> Iterator[Course | None]:
    """One for each try, or None where the try failed."""
    grid = ground.grid
    most = min((grid.count + 1) // 2, len({each.text for each in recipe.questions}) or grid.count)
    usual = max(min(round(effort / _EFFORT_OF_A_STEP), most), _LEAST_STEPS)
    for attempt in range(_ROUTES_TRIED):
        if attempt % _ROUTES_ON_A_GRID == 0:
            maze = Maze(grid, every_way(grid, dice))
            maze.ends = ends_for(recipe, maze, dice)
            start, goal = end_cells(maze)
            shortest = distances(maze.links, start)[goal]
        # The second half of the search is for a cramped grid, where a longer route may fit.
        steps = usual + 2 * attempt // _ROUTES_TRIED
        steps = max(steps, shortest + 1)
        choices = min(effort - steps, int(_MOST_CHOICES * steps))
        route = winding_route(maze.links, start, goal, steps, dice)
        if route and not turns_away(route, recipe.size):
            continue
        for _ in range(_TRIES_OF_A_ROUTE):
            if not route or not (arrows := arrows_round(recipe.size, route, choices, dice)):
                yield None
                break
            habits = habits_of_shape(arrows, route, recipe.size)
            winners = (habit for habit in habits if not beats(habit, arrows, route))
            faults = len(list(islice(winners, 2)))
            yield None if faults else Course(maze, route, arrows)
            if faults > 1:  # with fewer, other arrows round the same route may well do
                break


def _stock(recipe: Recipe, dice: Dice) -> Questions:
    """A slip beyond all the results, such as 77 in a table that ends at 70, would stand out."""
    stock = questions_for(recipe, dice, slips)
    if recipe.questions:
        return stock
    results = [int(question.right) for question in stock.every]
    least, most = min(results), max(results)

    def likely(wrong: Sequence[str]) -> tuple[str, ...]:
        within = [text for text in wrong if least <= int(text) <= most]
        narrow = [text for text in wrong if len(text) <= len(str(most))]
        return tuple(within if len(within) >= MOST else narrow)

    return Questions([each._replace(wrong=likely(each.wrong)) for each in stock.every])
