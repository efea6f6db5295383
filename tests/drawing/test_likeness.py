"""The note on an outline that cannot be recognised."""

import pytest

import mazeprint
from tests.support.sweeps import sweep


def is_noted(result):
    return any("hard to recognise" in note for note in result.notes)


@pytest.mark.parametrize(
    ("grid", "shape", "size", "noted"),
    [
        ("polar", "picture:panda", 15, True),
        ("polar", "star", 5, True),
        ("polar", "star", 10, False),
        ("polar", "picture:fish", 15, False),
        ("square", "picture:panda", 10, False),
    ],
)
def test_an_outline_that_its_cells_spoil_gets_a_note(grid, shape, size, noted):
    result = mazeprint.maze(grid=grid, shape=shape, size=size, seed=1, output="m.json")
    assert is_noted(result) == noted


@pytest.mark.parametrize("age", sweep(["4", "8"], quick=[]))
def test_a_topic_book_has_no_such_note(age):
    result = mazeprint.book(topic="animals", age=age, count=8, seed=1, jobs=1, output="b.pdf")
    assert not is_noted(result)
