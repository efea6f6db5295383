"""The kinds of puzzle. Books, worksheets, keys and files reach a puzzle only through its kind."""

from functools import cache
from importlib import import_module

from mazeprint.kinds.kind import Kind
from mazeprint.kinds.table import KINDS
from mazeprint.mazes.recipe import Recipe


@cache
def kind_named(name: str) -> Kind:
    """A job loads only the kinds that it makes."""
    folder, class_name = KINDS[name].code.split(".")
    kind: Kind = getattr(import_module(f"{__name__}.{folder}"), class_name)()
    return kind


def kind_of(recipe: Recipe) -> Kind:
    return kind_named(recipe.kind)
