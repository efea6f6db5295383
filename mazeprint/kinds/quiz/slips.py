"""The wrong answers that are offered for a sum."""

from collections.abc import Iterable

from mazeprint.mazes.lessons.lesson import Sums

_STEPS = (1, 2, 4)  # mostly even, so that knowing odd from even rules out few
_LARGEST_IN_TABLES = 12


def slips(sums: Sums, left: int, right: int, result: int) -> Iterable[int]:
    """As many above the result as below. A times table offers only its own multiples."""
    unit = max(right, 1) if sums.kind == "multiply" else 1
    misses, own = [unit * step for step in _STEPS], []
    if sums.kind == "multiply" and not sums.table:  # or one of the two tables would tell
        misses = [unit, max(left, 1), 2 * unit, 2 * max(left, 1)]
    worked = {"multiply": left, "divide": result}.get(sums.kind, max(left, result) // 2)
    if worked > _LARGEST_IN_TABLES:  # a carry lost or made up, which leaves the last digit right
        ten = 10 * (unit if sums.table else 1)
        misses = [*misses[:2], ten, 2 * ten]
        own = [without_borrowing(left, right)] if sums.kind == "subtract" else []
    near = (result + sign * miss for miss in misses for sign in (1, -1))
    return (slip for slip in (*own, *near) if slip >= 0)


def without_borrowing(left: int, right: int) -> int:
    """The smaller digit taken from the larger, whichever is on top."""
    digits = zip(str(left), str(right).zfill(len(str(left))), strict=True)
    return int("".join(str(abs(int(a) - int(b))) for a, b in digits))


def largest_slip(result: int) -> int:
    return result + max(10, result // 2)
