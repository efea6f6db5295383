"""A lesson's part of a code."""

from mazeprint import limits
from mazeprint.lettering.characters import clean
from mazeprint.mazes.lessons.lesson import (
    ALPHABETS,
    LARGEST_NUMBER,
    SUMS,
    Counting,
    Lesson,
    Spelling,
    Sums,
)
from mazeprint.mazes.packing import Coder

_SORTS = (Spelling, Counting, Sums)
_IN_SCRIPT = "in script"
# A word that is spelled out, a whole alphabet, or a word with decoys_in_script. Add at the end.
_FORMS = ["", ALPHABETS["en"], ALPHABETS["es"], ALPHABETS["ru"], _IN_SCRIPT]


def sort_of(lesson: Lesson | None) -> int:
    return _SORTS.index(type(lesson)) if lesson else 0


def coded_lesson(coder: Coder, given: Lesson | None, sort: int) -> Lesson:
    """`sort` is its `sort_of`, which stands before it in the code."""

    def bounded(value: int, usually_below: int) -> int:
        return min(coder.number(value, usually_below), LARGEST_NUMBER)

    kind = _SORTS[sort]
    if kind is Spelling:
        word = given.word if isinstance(given, Spelling) else ""
        named = word if word in ALPHABETS.values() else ""
        in_script = isinstance(given, Spelling) and given.in_script
        form = coder.pick(_FORMS, _IN_SCRIPT if in_script else named, 16)
        if form in ALPHABETS.values():
            return Spelling(form)
        return Spelling(clean(coder.text(word, limits.LINE_CHARACTERS)), form == _IN_SCRIPT)
    if kind is Counting:
        count = given if isinstance(given, Counting) else Counting(1)
        step = bounded(abs(count.step), 16) * (-1 if coder.flag(count.step < 0, 3) else 1)
        has_first = coder.flag(count.first is not None, 1)
        return Counting(step, bounded(count.first or 0, 128) if has_first else None)
    sums = given if isinstance(given, Sums) else Sums("add")
    name = list(SUMS)[coder.digit(list(SUMS).index(sums.kind), len(SUMS))]
    return Sums(name, bounded(sums.low, 4), bounded(sums.high, 32), bounded(sums.table, 13))
