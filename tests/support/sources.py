"""The package's source as syntax trees, for the tests that hold all of it to a rule."""

import ast
from functools import cache

from tests.support.making import ROOT

PACKAGE = ROOT / "mazeprint"


@cache
def trees():
    """By each file's path in the package."""
    return {
        file.relative_to(PACKAGE).as_posix(): ast.parse(file.read_text("utf-8"))
        for file in sorted(PACKAGE.rglob("*.py"))
    }
