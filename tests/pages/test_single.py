"""A puzzle on a page of its own size."""

import pypdfium2
import pytest

import mazeprint
from mazeprint.pages.words import LANGUAGES, WORDS


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_small_puzzle_has_room_for_its_whole_rule(language):
    options = {"puzzle": "jumps", "size": "4x4", "corridor": "7mm", "markers": "none", "seed": 1}
    mazeprint.maze(**options, language=language, output="small.pdf")
    with pypdfium2.PdfDocument("small.pdf") as pdf:
        printed = " ".join(pdf[0].get_textpage().get_text_range().split())
    assert WORDS["jumps"][list(LANGUAGES).index(language)] in printed
