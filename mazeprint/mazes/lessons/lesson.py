"""The kinds of lesson, and what each puts at a fork."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from mazeprint.errors import InputError, quoted
from mazeprint.lettering.characters import graphemes
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.lessons.decoy_letters import decoys_in_script, usual_decoys, usual_decoys_stray
from mazeprint.messages import Flag
from mazeprint.versions import DECOYS_IN_SCRIPT

SUMS = {"add": "+", "subtract": "−", "multiply": "×", "divide": "÷"}
ALPHABETS = {
    "en": "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    "es": "ABCDEFGHIJKLMNÑOPQRSTUVWXYZ",
    "ru": "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ",
}
MOST_LETTERS = 60
LARGEST_NUMBER = 1_000_000
_MOST_TERMS = 24
_PAIRS_SAMPLED = 3000


class Station(NamedTuple):
    """One step of a lesson: what stands before the fork, on the right way, and on wrong ways."""

    question: str
    right: str
    wrong: list[str]


@dataclass(frozen=True)
class Spelling:
    word: str
    in_script: bool = False
    """Set only for a word whose usual decoys stray from its script, so others keep their codes."""

    def __post_init__(self) -> None:
        if not 1 <= len(self.letters) <= MOST_LETTERS:
            raise InputError(
                "cannot spell {word}",
                "give 1 to {most} letters",
                option="spell",
                word=quoted(self.word),
                most=MOST_LETTERS,
            )

    @classmethod
    def of(cls, word: str, version: int) -> "Spelling":
        """As a book file of this `version` spells it."""
        return cls(
            word, DECOYS_IN_SCRIPT.holds_in(version) and usual_decoys_stray(cls(word).letters)
        )

    @property
    def letters(self) -> list[str]:
        return graphemes(self.word.replace(" ", ""))

    @property
    def least_steps(self) -> int:
        return len(self.letters)

    def _decoys(self, letter: str) -> list[str]:
        return (decoys_in_script if self.in_script else usual_decoys)(letter, self.letters)

    def widest_labels(self) -> list[str]:
        return sorted({label for c in self.letters for label in (c, *self._decoys(c))})

    def opening(self, cells: int) -> str:
        return ""

    def stations(self, cells: int, dice: Dice) -> list[Station]:
        return [Station("", letter, self._decoys(letter)) for letter in self.letters]


@dataclass(frozen=True)
class Counting:
    step: int
    """Negative to count down."""
    first: int | None = None

    least_steps = 3

    def __post_init__(self) -> None:
        if not self.step:
            raise InputError(
                "cannot count by 0", "give a step such as 2, or -2 to count down", option="count_by"
            )
        if self.first is not None and self.first + 2 * self.step < 0:
            raise InputError(
                "counting down by {step} from {first} ends at once",
                "set {--count-from} to {least} or more",
                option="count_from",
                step=-self.step,
                first=self.first,
                least=-3 * self.step,
            )

    def sequence(self, cells: int) -> range:
        terms = min(_MOST_TERMS, max(4, cells // 6))
        first = self.first
        if first is None:
            first = self.step if self.step > 0 else -self.step * terms
        return range(first, max(-1, first + self.step * terms), self.step)

    def widest_labels(self) -> list[str]:
        return ["0" * len(str(max(self.sequence(LARGEST_NUMBER)) + 3))]

    def opening(self, cells: int) -> str:
        return str(self.sequence(cells)[0])

    def stations(self, cells: int, dice: Dice) -> list[Station]:
        sequence = self.sequence(cells)
        stations = []
        for number in sequence[1:]:
            near = [n for n in _near(number, 1, 2, 3) if n != number - self.step]
            off_beat = [n for n in near if (n - number) % self.step]
            stations.append(Station("", str(number), [str(n) for n in (off_beat or near)[:4]]))
        return stations


@dataclass(frozen=True)
class Sums:
    kind: str
    low: int = 1
    high: int = 10
    table: int = 0
    """If set, one of the two numbers is always this."""
    carrying: bool | None = None
    """Whether every sum carries or borrows, or none does. None leaves it to chance."""

    least_steps = 3

    def __post_init__(self) -> None:
        if self.low > self.high or (self.kind == "divide" and not (self.high or self.table)):
            raise InputError(
                "that range has no numbers for these sums",
                "give one such as 1-10",
                option="numbers",
            )
        if self.carrying is not None and not self._suited:
            raise InputError(
                "the numbers {low}-{high} give too few sums for {kind} and {carrying}",
                "give other {--numbers}, such as {example}",
                option="numbers",
                low=self.low,
                high=self.high,
                kind=Flag("sums", self.kind),
                carrying=Flag("carrying", "" if self.carrying else False),
                example="10-99" if self.carrying else "1-50",
            )

    def _carries(self, a: int, b: int) -> bool:
        left, right, result = self.terms(a, b)
        if self.kind in ("add", "subtract"):  # to borrow is to undo a carry
            part, whole = (left, result) if self.kind == "add" else (result, left)
            return _digit_sum(whole) != _digit_sum(part) + _digit_sum(right)
        if self.kind == "divide":
            heads = (int(str(left)[:digits]) for digits in range(1, len(str(left))))
            return any(head % right for head in heads)
        # What the leading digit gives is written down whole, and not carried.
        return any(int(x) * int(y) > 9 for x in str(max(a, b))[1:] for y in str(min(a, b)))

    def _any_numbers(self, dice: Dice) -> tuple[int, int]:
        a, b = (self.low + dice.below(self.high - self.low + 1) for _ in range(2))
        return a, self.table or (2 + dice.below(8) if self._short else b)

    @property
    def _short(self) -> bool:
        """Whether the second number has one digit, as it does where carrying is taught."""
        return self.carrying is not None and self.kind in ("multiply", "divide")

    @property
    def _suited(self) -> list[tuple[int, int]]:
        return _suited_numbers(self)

    def numbers(self, dice: Dice) -> tuple[int, int]:
        return self._any_numbers(dice) if self.carrying is None else dice.choice(self._suited)

    def terms(self, a: int, b: int) -> tuple[int, int, int]:
        """Subtraction and division undo a sum, so that results are whole and not negative."""
        if self.kind in ("add", "multiply"):
            return a, b, a + b if self.kind == "add" else a * b
        if self.kind == "divide":
            return a * max(b, 1), max(b, 1), a
        return (a + b, b, a) if self.table else (max(a, b), min(a, b), abs(a - b))

    def _sum(self, a: int, b: int) -> Station:
        left, right, result = self.terms(a, b)
        slips = [max(b, 1), 1, 2] if self.kind == "multiply" else [1, 2]
        wrong = [str(number) for number in _near(result, *slips)]
        return Station(f"{left}{SUMS[self.kind]}{right}", str(result), wrong)

    @property
    def largest_numbers(self) -> tuple[int, int]:
        return self.high, self.table or (9 if self._short else self.high)

    def widest_labels(self) -> list[str]:
        question, right, wrong = self._sum(*self.largest_numbers)
        return ["".join("0" if c.isdigit() else c for c in t) for t in (question, right, *wrong)]

    def opening(self, cells: int) -> str:
        return ""

    def stations(self, cells: int, dice: Dice) -> list[Station]:
        stations: list[Station] = []
        for _ in range(min(16, max(3, cells // 8))):
            for _ in range(20):  # prefer a sum not yet asked, and a result unlike the last
                station = self._sum(*self.numbers(dice))
                if station not in stations and all(s.right != station.right for s in stations[-1:]):
                    break
            stations.append(station)
        return stations


Lesson = Spelling | Counting | Sums


def least_cells(lesson: Lesson) -> int:
    return 3 * lesson.least_steps + 7


@lru_cache(maxsize=16)
def _suited_numbers(sums: Sums) -> list[tuple[int, int]]:
    """A fixed sample, since a range can hold too many pairs to list."""
    dice = Dice(0)
    pairs = dict.fromkeys(sums._any_numbers(dice) for _ in range(_PAIRS_SAMPLED))
    return [pair for pair in pairs if sums._carries(*pair) == sums.carrying]


def _digit_sum(number: int) -> int:
    return sum(map(int, str(number)))


def _near(number: int, *slips: int) -> list[int]:
    misses = (number + sign * slip for slip in slips for sign in (1, -1))
    return [miss for miss in dict.fromkeys(misses) if miss >= 0]
