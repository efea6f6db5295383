"""The measures of a quiz's boxes and ways, so that all of its text fits.

Columns of boxes take turns with gaps, and so do rows. Each answer has one of the resulting
rectangles, or half of one, to itself, so no text can meet another.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from mazeprint.drawing.pen import LABEL_SIZE, Pen
from mazeprint.drawing.text import LEAST_TYPE, Type
from mazeprint.geometry import MM, Box, Point, Size
from mazeprint.kinds.quiz.boxes import QuizBoxes
from mazeprint.lettering.faces import SANS, SANS_BOLD
from mazeprint.lettering.shaping import Font

BARE_SPACE = Box(0, 0, 180 * MM, 225 * MM)
"""The space that a quiz takes when there is no paper to say."""
LEAST_IN_LARGE_KEY = 12
LETTERS = ("A", "B", "C")
"""They stand on arrows whose answers are in a list."""
QUESTION_PAD, ANSWER_PAD = 0.45, 0.42  # ems round the text
STUB = 0.5  # ems of a way that show on each side of its answer
_APART = 0.12  # ems between two answers, one above the other
_TYPE_SIZES = (24, 22, 20, 18, 16, 15, 14, 13, 12, 11, LABEL_SIZE, 9, 8, LEAST_TYPE)
_LARGE_PRINT = 16
_ANSWER_SHARES = (0.12, 0.18, 0.24, 0.3, 0.36, 0.42, 0.48)
_ROOMY = 1.12
_MOST_MEASURED = 200


class Texts(NamedTuple):
    questions: tuple[str, ...]
    answers: tuple[str, ...]
    font: Font
    one_way: bool = True
    """If so, two arrows may run between boxes that stand side by side."""
    least: float = LABEL_SIZE
    """The size of type that it must have, unless nothing else fits."""

    @property
    def rise(self) -> float:
        """Ems above and below an answer's text. Digits and capitals need less than words."""
        flat = all(map(str.isdigit, self.answers)) or {*self.answers} <= {*LETTERS}
        return 0.1 if self.one_way and flat else 0.26

    def types(self, size: float) -> tuple[Type, Type]:
        return types(self.font, size)

    def of(self, quiz: QuizBoxes) -> "Texts":
        questions = {question.text for question in quiz.questions.values()}
        answers = set(quiz.answers.values())
        return self._replace(questions=tuple(sorted(questions)), answers=tuple(sorted(answers)))


@lru_cache(maxsize=64)
def types(font: Font, size: float) -> tuple[Type, Type]:
    """Bold and plain."""
    bold = tuple(SANS_BOLD if face == SANS else face for face in font)
    return Type(bold, size, leading=1.15), Type(font, size, leading=1.15)


class Layout(NamedTuple):
    """In points. A `type_size` of 0 means that there is no room for text."""

    box: Point
    gap: Point
    type_size: float = 0
    measures: Point = (0, 0)
    """The widths at which questions and answers wrap."""

    def extent(self, size: Size) -> Point:
        across, down = (
            n * box + (n - 1) * gap for n, box, gap in zip(size, *self[:2], strict=True)
        )
        return across, down


def least_type(pen: Pen) -> float:
    return _LARGE_PRINT if pen.large_print else LABEL_SIZE


def type_sizes_from(largest: float, smallest: float = LEAST_TYPE) -> list[float]:
    return [size for size in _TYPE_SIZES if smallest <= size <= largest]


@lru_cache(maxsize=512)
def _block(texts: tuple[str, ...], kind: Type, measure: float) -> Point | None:
    """The room that any one of them takes. None if a word would be cut."""
    widest = sorted(texts, key=kind.width)[-_MOST_MEASURED:]
    if kind.widest_word(" ".join(texts)) > measure:
        return None
    wrapped = [kind.wrap(text, measure) for text in widest]
    width = max(kind.width(line) for lines in wrapped for line in lines)
    return width, kind.height(max(map(len, wrapped)))


def _tight(texts: Texts, columns: int, width: float, size: float) -> Iterator[Layout]:
    """The least that the text takes, for each way of sharing the width between box and gap."""
    asking, answering = texts.types(size)
    round_answer = 2 * (ANSWER_PAD + STUB) * size
    for share in _ANSWER_SHARES:
        answer_measure = share * width / (columns - 0.5)
        if answer := _block(texts.answers, answering, answer_measure):
            gap = answer[0] + round_answer, answer[1] + 2 * (texts.rise + STUB) * size
            box_width = (width - (columns - 1) * gap[0]) / columns
            measure = box_width - 2 * QUESTION_PAD * size
            if box_width >= answer[0] + size and (
                asked := _block(texts.questions, asking, measure)
            ):
                box = max(asked[0], answer[0] + size / 2), max(asked[1], answer[1])
                box = box[0] + 2 * QUESTION_PAD * size, box[1] + 2 * QUESTION_PAD * size
                if texts.one_way:
                    box = box[0], max(box[1], 2 * (answer[1] + (2 * texts.rise + _APART) * size))
                yield Layout(box, gap, size, (measure, answer_measure))


def least_height(texts: Texts, size: Size, width: float) -> float:
    heights = (each.extent(size)[1] for each in _tight(texts, size[0], width, texts.least))
    return min(heights, default=float("inf"))


def fits(texts: Texts, size: Size, box: Box) -> bool:
    return least_height(texts, size, box.width + 1e-6) <= box.height + 1e-6


def least_width(texts: Texts, size: Size, tallness: float, width: float) -> float:
    """From `width` up, until it fits a box that is `tallness` times as tall as wide."""
    while least_height(texts, size, width) > tallness * width:
        width *= 1.06
    return width


def laid_out(texts: Texts, size: Size, width: float, height: float) -> Layout:
    """In the largest type that leaves some air, spread over the space."""
    for type_size in _TYPE_SIZES:
        for air in (_ROOMY, 1) if type_size <= texts.least else (_ROOMY,):
            tight: Sequence[Layout] = list(_tight(texts, size[0], width / air + 1e-6, type_size))
            best = min(tight, key=lambda each: each.extent(size)[1], default=None)
            if best and best.extent(size)[1] <= height / air + 0.01:
                return _spread(best, size, width, height)
    return _spread(Layout((1, 1), (0.7, 0.7)), size, width, height)


def _spread(tight: Layout, size: Size, width: float, height: float) -> Layout:
    """Boxes are never much taller than wide, nor much wider than their text asks."""
    (box_w, box_h), (gap_w, gap_h), (least_w, least_h) = *tight[:2], tight.extent(size)
    across, down = width / least_w, height / least_h
    pitch_w, pitch_h = box_w + gap_w, box_h + gap_h
    if not tight.type_size:
        across, down = min(across, 1.3 * down), min(down, 1.1 * across)
    else:
        down = min(down, max(1, 1.12 * across * pitch_w / pitch_h))
        across = min(across, max(1.15, 1.5 * down * pitch_h / pitch_w))
    return tight._replace(box=(box_w * across, box_h * down), gap=(gap_w * across, gap_h * down))
