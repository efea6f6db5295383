"""The tuned grader gives the mazes that the plain one gave."""

import json
import zlib

import pytest

from mazeprint.mazes.grading import branching, rewiring
from mazeprint.mazes.grading.ladder import band_of, rung_of
from mazeprint.mazes.grading.survey import Survey
from mazeprint.mazes.making import make
from mazeprint.mazes.recipe import Recipe
from tests.support.making import DATA, record
from tests.support.sweeps import case

PINS = [line.split() for line in (DATA / "graded_by_release_1.txt").read_text().splitlines()]


@pytest.mark.parametrize(
    ("code", "checksum"), [case(*pin, quick=at % 10 == 0) for at, pin in enumerate(PINS)]
)
def test_graded_codes_of_release_1(code, checksum):
    maze = record(code=code)
    assert f"{zlib.crc32(json.dumps([maze['passages'], maze['route']]).encode()):08x}" == checksum


def all_of(survey):
    off_route = [c for c, depth in enumerate(survey.depth) if depth]
    weights = [(survey.height[cell], survey.walked[cell]) for cell in off_route]
    tree = survey.parent, survey.depth, survey.mouth, sorted(survey.closing)
    return tree, weights, list(survey.branches.items()), survey.efforts


@pytest.mark.parametrize(
    "options",
    [{}, {"braid": 500}, {"braid": 1000, "grid": "hex"}, {"braid": 300, "weave": 500}],
    ids=str,
)
def test_a_renewed_survey_is_a_fresh_one_to_the_last_digit(monkeypatch, options):
    alike = []

    def both(maze, route, earlier=None, changed=()):
        survey = Survey(maze, route, earlier, changed)
        if earlier:
            alike.append(all_of(survey) == all_of(Survey(maze, route)))
        return survey

    monkeypatch.setattr(branching, "_CELLS_FOR_EACH_CHANGE", 0)
    monkeypatch.setattr(rewiring, "Survey", both)
    for seed in range(2):
        make(Recipe(seed, (14, 14), target=64, **options))
    assert len(alike) > 20
    assert all(alike)


def test_a_rung_holds_the_efforts_of_its_band():
    for rung in range(-65, 330):
        low, high = band_of(rung)
        assert (rung_of(low), rung_of(high * 0.999999), rung_of(high)) == (rung, rung, rung + 1)
