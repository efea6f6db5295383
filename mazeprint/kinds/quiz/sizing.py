"""Which sizes of quiz fit a space, judged from its table or its sums before it is made."""

from collections.abc import Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from mazeprint.drawing.markers import marker_pad
from mazeprint.drawing.pen import LABEL_SIZE, Pen
from mazeprint.errors import InputError, quoted
from mazeprint.geometry import MM, Box, Point, Size
from mazeprint.kinds.quiz import building, version_1
from mazeprint.kinds.quiz.arranging import area_round
from mazeprint.kinds.quiz.asking import widest_texts
from mazeprint.kinds.quiz.layout import (
    BARE_SPACE,
    LEAST_IN_LARGE_KEY,
    LETTERS,
    Texts,
    fits,
    least_height,
    least_type,
    least_width,
    type_sizes_from,
)
from mazeprint.kinds.quiz.listing import Entry
from mazeprint.kinds.quiz.sharing import shares
from mazeprint.mazes.lessons.questions import Question
from mazeprint.mazes.ordering import Order
from mazeprint.mazes.recipe import Recipe
from mazeprint.messages import Clause

_SIZES = (
    (3, 4), (4, 3), (3, 5), (5, 3), (4, 4), (3, 6), (6, 3), (4, 5), (5, 4), (3, 7),
    (4, 6), (6, 4), (5, 6), (6, 5), (5, 7), (7, 5), (6, 7), (7, 6), (6, 8), (8, 6),
)  # fmt: skip
_USUAL_BOXES, _MOST_USUAL_BOXES = 20, 30
_LEAST_SIDE = 3
_KEY_TALLNESS = 1.2
_KEY_TYPE = 8
_KEY_LIST = 22, 11  # the width and height, in ems, that are planned for a key's list


class Fit(NamedTuple):
    sizes: Sequence[Size]
    crowding: int = 0
    """0 if all text stays in its boxes, 1 with a list, and more for each smaller type."""


def sizes_for(order: Order, pen: Pen, box: Box | None) -> tuple[Size, ...]:
    recipe, asked = order.recipe, _asked(order)
    if asked and not box:
        return tuple(asked)
    able = fitting(order, pen, box or BARE_SPACE).sizes
    if recipe.questions:  # so that few come twice
        most_boxes = building.most_boxes if recipe.version > 1 else version_1.most_boxes
        able = [s for s in able if _count(s) <= most_boxes(len(recipe.questions))] or able[:1]
    able = [size for size in able if min(size) > _LEAST_SIDE] or able  # three is for long texts
    if recipe.target is not None:
        return tuple(able)
    wanted = len(recipe.questions) + 1 if recipe.questions else _USUAL_BOXES
    if recipe.version > 1:
        wanted = max(wanted, _USUAL_BOXES)
    return (min(able, key=lambda size: abs(_count(size) - min(wanted, _MOST_USUAL_BOXES))),)


def least_boxes(recipe: Recipe) -> int:
    return building.LEAST_BOXES if recipe.version > 1 else version_1.LEAST_BOXES


def fitting(order: Order, pen: Pen, space: Box) -> Fit:
    """Of the size asked for, or else of ours, those that fit with the least crowding."""
    recipe, asked = order.recipe, _asked(order)
    texts, lying = _texts(recipe, pen), space.width > space.height
    sizes = asked or [size for size in _SIZES if _count(size) >= least_boxes(recipe)]
    alike = asked or [s for s in sizes if s[0] == s[1] or (s[0] > s[1]) == lying]
    alike, sizes = _holding_ends(alike, recipe), _holding_ends(sizes, recipe)
    if able := [size for size in alike if fits(texts, size, space)]:
        return Fit(able)
    if texts.one_way:
        markers = "none" if pen.markers == "none" else "arrows"
        pad = marker_pad(markers, min(space.width, space.height))
        widest_sum = Question(texts.questions[0], texts.answers[0])
        entries = _long_entries(recipe.questions or (widest_sum,))
        for crowding, least in enumerate(type_sizes_from(texts.least), 1):
            texts = texts._replace(least=least)
            listed = partial(_fits_listed, texts, entries, space, pad)
            # Smaller type and a dense list are only for the fewest boxes.
            tidy = crowding == 1
            able = [s for s in sizes if fits(texts, s, space) or (tidy and listed(s, False))]
            able = able or [size for size in sizes[:2] if listed(size, True)]
            if able:
                unturned = [size for size in able if size in alike or size[::-1] not in able]
                # The fewest boxes leave most room, and so small type may still grow when drawn.
                return Fit(unturned if least >= LABEL_SIZE else unturned[:1], crowding)
    raise _too_long(texts, alike[0], space, bool(asked))


def key_space(order: Order, pen: Pen, box: Box | None) -> Point:
    recipe, size = order.recipe, order.likely_size
    if recipe.version == 1:  # a book's page numbers depend on this, so no pen may change it
        return _boxes_in_key(_texts(recipe, Pen()), size)
    texts, least = _texts(recipe, pen), LEAST_IN_LARGE_KEY if pen.large_print else _KEY_TYPE
    if not recipe.questions or fits(texts, size, box or BARE_SPACE):
        return _boxes_in_key(texts._replace(least=least), size)
    width, height = _boxes_in_key(_numbered(texts, size)._replace(least=least), size)
    return max(width, _KEY_LIST[0] * least), height + _KEY_LIST[1] * least


@lru_cache(maxsize=64)
def _boxes_in_key(texts: Texts, size: Size) -> Point:
    width = least_width(texts, size, _KEY_TALLNESS, 14 * MM * size[0])
    return width, least_height(texts, size, width)


def _count(size: Size) -> int:
    return size[0] * size[1]


def _asked(order: Order) -> list[Size]:
    return [_fair(size, order.recipe) for size in order.sizes]


def _fair(size: Size, recipe: Recipe) -> Size:
    """The nearest that holds it, for a size that was enough for version 1 and no longer is."""
    if recipe.version == 1 or _count(size) < version_1.LEAST_BOXES or min(size) < 2:
        return size
    short, long = max(min(size), _LEAST_SIDE), max(size)
    long = max(long, -(-building.LEAST_BOXES // short))
    return (long, short) if size[0] > size[1] else (short, long)


def _holding_ends(sizes: list[Size], recipe: Recipe) -> list[Size]:
    return [size for size in sizes if all(end.fits(size) for end in recipe.end_cells)] or sizes


def _texts(recipe: Recipe, pen: Pen) -> Texts:
    """Version 1 made no more room for large print."""
    if recipe.version == 1:
        return Texts(*widest_texts(recipe), pen.font, one_way=False)
    return Texts(*widest_texts(recipe), pen.font, least=least_type(pen))


def _numbered(texts: Texts, size: Size) -> Texts:
    return texts._replace(questions=("0" * len(str(_count(size))),), answers=LETTERS)


@lru_cache(maxsize=4)
def _long_entries(questions: Sequence[Question]) -> list[Entry]:
    """From long to short, each with its longest wrong answers, or with long borrowed ones."""
    rights = sorted((question.right for question in questions), key=len)
    borrowed = [rights[3 * len(rights) // 4]] * len(LETTERS)
    entries = []
    for text, right, wrong in questions:
        answers = right, *sorted(wrong, key=len, reverse=True), *borrowed
        entries.append(Entry("00", text, tuple(zip(LETTERS, answers, strict=False))))
    return sorted(entries, key=lambda e: -len(e.question) - sum(len(a) for _, a in e.choices))


def _fits_listed(
    texts: Texts, entries: list[Entry], space: Box, pad: float, size: Size, dense: bool
) -> bool:
    """A quiz shows only some of a long table, so its list is judged by the longer half."""
    count = _count(size) - 1
    pool = entries[: max(count, len(entries) // 2)]
    sample = [pool[at * len(pool) // count] for at in range(count)]
    every = shares(_numbered(texts, size), size, area_round(space, pad), pad, texts.least, dense)
    return any(share.places(sample) for share in every)


def _too_long(texts: Texts, size: Size, space: Box, asked: bool) -> InputError:
    remedies = [Clause("use larger paper"), Clause("put fewer puzzles on a page")]
    if asked:
        remedies.insert(0, Clause("use a smaller {--size}"))
    if len(texts.questions) > 1:
        remedies.append(
            Clause(
                "shorten the longest question, {question}, or answer, {answer}",
                question=quoted(max(texts.questions, key=len)),
                answer=quoted(max(texts.answers, key=len)),
            )
        )
    return InputError(
        "{columns}x{rows} boxes with text of {points:.0f} pt do not fit in "
        "{width:.0f} x {height:.0f} mm",
        *remedies,
        columns=size[0],
        rows=size[1],
        points=texts.least,
        width=space.width / MM,
        height=space.height / MM,
    )
