"""Quizzes of version 1, kept so that stored codes and book files give what they gave.

Their ways lead in both directions, so a slip can join the route further on and reach the star.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise

from mazeprint.kinds.quiz.asking import Questions, questions_for, unlikeness
from mazeprint.kinds.quiz.boxes import QuizBoxes
from mazeprint.kinds.quiz.routes import every_way, winding_route
from mazeprint.kinds.quiz.slips import largest_slip, without_borrowing
from mazeprint.kinds.ruled import end_cells
from mazeprint.kinds.scale import Scale
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ends import ends_for
from mazeprint.mazes.graph import Graph, components, distances, edges_of, links_from
from mazeprint.mazes.ground import Ground
from mazeprint.mazes.lessons.lesson import Sums
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.recipe import Recipe

SCALE = Scale(10.2, 1.0118)
LEAST_BOXES = 12
_ODDS = 500
_EFFORT_OF_A_BOX = 1.6
_FOR_A_CHOICE = 0.12  # reading one, beside 1 for a question
_ROUTES_TRIED, _QUIZZES_TRIED = 40, 30
_WEIGHED = 40


def boxes_for(target: int) -> float:
    return 5 + 1.05 * SCALE.effort_for(target)


def most_boxes(questions: int) -> float:
    return 1.25 * questions + 3


def build(recipe: Recipe, ground: Ground, target: int, dice: Dice) -> tuple[Maze, QuizBoxes] | None:
    stock, grid = questions_for(recipe, dice, _slips), ground.grid
    # A tiny one is an example, and need not be proof against guessing.
    odds = _ODDS if grid.count >= LEAST_BOXES else 1
    asked = min(0.7 * grid.count, len({question.text for question in recipe.questions}) or 99)
    length = min(SCALE.effort_for(target) / _EFFORT_OF_A_BOX, asked - 1)
    for attempt in range(_QUIZZES_TRIED):
        maze = Maze(grid, every_way(grid, dice))
        maze.ends = ends_for(recipe, maze, dice)
        start, goal = end_cells(maze)
        least = distances(maze.links, start)[goal] + 2
        steps = (
            max(least, int(length + 0.2 * attempt + 2 * dice.random() - 0.5))
            for _ in range(_ROUTES_TRIED)
        )
        found = (winding_route(maze.links, start, goal, each, dice) for each in steps)
        routes = [each for each in found if each and _odds(maze.links, each) > odds]
        if not routes:
            continue
        route = min(routes, key=lambda each: SCALE.miss(effort(maze.links, each), target))
        quiz = _filled(maze.links, _right_ways(maze.links, route, dice), stock, dice)
        if quiz and not any(_repeats_an_answer(quiz, box) for box in route[:-1]):
            maze.links = links_from(grid.count, quiz.answers)
            shortest = distances(maze.links, start)[goal]
            if _odds(maze.links, route) > odds and shortest < len(route) - 1:
                return maze, quiz
    return None


def _odds(ways: Graph, route: Sequence[int]) -> int:
    """For one who guesses at every box, but knows better than to go back to one."""
    odds = 1
    for at, box in enumerate(route[:-1]):
        odds *= len(set(ways[box]).difference(route[:at]))
    return odds


def effort(ways: Graph, route: Sequence[int]) -> float:
    return len(route) - 1 + _FOR_A_CHOICE * sum(len(ways[box]) for box in route[:-1])


def _right_ways(ways: Graph, route: Sequence[int], dice: Dice) -> dict[int, int]:
    """Off the route, right answers lead round to the first box of the route that they touch."""
    onward = dict(pairwise(route))
    for astray in components(ways, (box for box in range(len(ways)) if box not in route)):
        back, last = next((box, each) for box in route for each in ways[box] if each in astray)
        onward[last] = back
        trail = [last]
        while trail:  # depth first, for long trails
            if fresh := [box for box in ways[trail[-1]] if box in astray and box not in onward]:
                trail.append(dice.choice(fresh))
                onward[trail[-1]] = trail[-2]
            else:
                trail.pop()
    return onward


def _filled(ways: Graph, onward: dict[int, int], stock: Questions, dice: Dice) -> QuizBoxes | None:
    """`onward` has the route's boxes first, so that no question comes twice along it."""
    quiz, used = QuizBoxes({}, {}, one_way=False), Counter[str]()
    for box, after in onward.items():
        beside = [text for each in (box, after) for text, _ in quiz.choices(each)]
        arriving = [text for text, _ in quiz.choices(box)]
        fresh = sorted(dice.shuffled(stock.every), key=lambda question: used[question.text])
        able = [
            question
            for question in fresh
            if not any(stock.accepts(question, text) for text in arriving)
            and not (
                after in quiz.questions and stock.accepts(quiz.questions[after], question.right)
            )
        ][:_WEIGHED]
        if not able:
            return None
        near = [quiz.questions.get(other) for each in ways[box] for other in (each, *ways[each])]
        rights = Counter(each.right for each in quiz.questions.values())
        quiz.questions[box] = question = min(
            able,
            key=lambda q: (
                used[q.text],
                near.count(q),
                q.right in beside,
                unlikeness(q.right, beside) + rights[q.right],
            ),
        )
        quiz.answers[min(box, after), max(box, after)] = question.right
        used[question.text] += 1
    place = {box: at for at, box in enumerate(onward)}
    for way in dice.shuffled([way for way in edges_of(ways) if way not in quiz.answers]):
        boxes = sorted((box for box in way if box in place), key=place.__getitem__)
        if (text := _wrong_for(boxes, quiz, stock, dice)) is not None:
            quiz.answers[way] = text
    return quiz._replace(answers=dict(sorted(quiz.answers.items())))


def _wrong_for(boxes: list[int], quiz: QuizBoxes, stock: Questions, dice: Dice) -> str | None:
    """One of the first box's own wrong answers if it can be, else another question's answer."""
    questions = [quiz.questions[box] for box in boxes]
    beside = {text for box in boxes for text, _ in quiz.choices(box)}
    own = [text for question in questions for text in dice.shuffled(question.wrong[:5])]
    others = [dice.choice(stock.every).right for _ in range(_WEIGHED)]
    others.sort(key=lambda text: unlikeness(text, [questions[0].right]))
    texts = (*own, *(text for question in questions for text in question.wrong[5:]), *others)
    # Beside two that are alike, the right one would be the odd one out.
    fresh = (text for text in texts if text not in beside)
    return next((t for t in fresh if not any(stock.accepts(each, t) for each in questions)), None)


def _repeats_an_answer(quiz: QuizBoxes, box: int) -> bool:
    return len(choices := quiz.choices(box)) > len(dict(choices))


def _slips(sums: Sums, left: int, right: int, result: int) -> Iterable[int]:
    slips = [result + 1, result - 1, result + 2, result - 2]
    tens = [result - 10, result + 10] if max(left, result) > 20 else []  # a carry lost, or made up
    if sums.kind == "multiply":
        slips = [result + right, result - right, result + left, result - left, *tens, *slips]
    elif sums.kind == "subtract":
        slips = [without_borrowing(left, right), *tens, *slips]
    elif sums.kind == "add":
        slips = [*tens, *slips]
    return (slip for slip in (*slips, result + 3, result - 3) if 0 <= slip <= largest_slip(result))
