"""The kinds of puzzle. Books, worksheets, keys and files reach a puzzle only through its kind."""

from functools import cache
from importlib import import_module

from mazeprint.kinds.kind import Kind
from mazeprint.mazes.recipe import Recipe

# Each kind's folder, and its class there. A job loads only the kinds that it makes.
KINDS = {
    "maze": "PlainMaze",
    "lesson": "LessonMaze",
    "collect": "Collect",
    "keys": "Keys",
    "arrows": "Arrows",
    "jumps": "Jumps",
    "quiz": "Quiz",
    "reveal": "Reveal",
}


@cache
def kind_named(name: str) -> Kind:
    kind: Kind = getattr(import_module(f"{__name__}.{name}"), KINDS[name])()
    return kind


def kind_of(recipe: Recipe) -> Kind:
    return kind_named(recipe.kind)
