"""An outline is passed over unfitted only if fitting would have shown it to be too large."""

import pytest

from mazeprint.drawing.outlines.fitting import fitted, least_box
from mazeprint.mazes.making import make
from mazeprint.mazes.recipe import Recipe


@pytest.mark.parametrize("grid", ["square", "hex", "triangle"])
@pytest.mark.parametrize("shape", ["star", "house", "cat"])
def test_a_fitted_outline_holds_its_least_box(shape, grid):
    recipe = Recipe(size=(22 if grid == "triangle" else 13, 13), grid=grid, shape=shape)
    cells = make(recipe).grid
    for stencil in (recipe.stencil, None):
        least, box = least_box(cells, stencil, 0.35), fitted(cells, stencil, 0.35, True, True).box
        assert box.joined(least) == box
        assert least.width > 0.7 * box.width
