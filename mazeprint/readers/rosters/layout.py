"""What the layout of a typed list shows: headings over groups, and a letter around it."""

from collections.abc import Sequence
from itertools import pairwise

from mazeprint.errors import InputError, in_ranges
from mazeprint.messages import Clause, Give
from mazeprint.readers.files.evidence import share
from mazeprint.readers.files.markers import unmarked
from mazeprint.readers.rosters.account import Account
from mazeprint.readers.rosters.names import given_share, has_given_name
from mazeprint.readers.rosters.vocabulary import heads_others, is_no_pupil
from mazeprint.readers.tables.table import Row

_MOST_CLOSING_LINES = 6


def without_layout(rows: list[Row], lines: Sequence[str], account: Account) -> list[Row]:
    """`lines` are as they were typed."""
    tests = {
        "it is in the close of a letter": _close,
        "it heads a group": _capitals,
        "it is not indented as the names are": _other_depth,
    }
    for reason, test in tests.items():
        found = test(rows, [lines[row.number - 1] for row in rows])
        # A title such as Staff is needed yet, to leave out those under it.
        if out := {row for row in found if not heads_others(row.text)}:
            account.guessed = True
            account.leave_out(out, reason)
            rows = [row for row in rows if row not in out]
    return rows


def _close(rows: list[Row], lines: list[str]) -> list[Row]:
    """It stands apart from the list, and ends as no line of names does."""
    marked = [line.strip() != bare for line, bare in zip(lines, unmarked(lines), strict=True)]
    start = next((at for at, is_item in enumerate(marked) if is_item), 0)
    ended = (at for at, line in enumerate(lines) if at > start and line.rstrip()[-1] in ",!")
    if (at := next(ended, 0)) < max(2, len(rows) - _MOST_CLOSING_LINES):
        return []
    apart = rows[at].apart or marked[at - 1]
    named = has_given_name(rows[at].text) or "," in rows[at].text
    return rows[at:] if apart and not named and not any(marked[at:]) else []


def _capitals(rows: list[Row], lines: list[str]) -> list[Row]:
    """Each block begins with a line in capitals, and no other line is."""
    starts = [row for row in rows if row.apart or row is rows[0]]
    loud = [row for row in rows if row.text.isupper() and len(row.text) > 3]
    named = any(has_given_name(row.text) for row in loud)
    return loud if loud == starts and 2 < 2 * len(loud) < len(rows) and not named else []


def _other_depth(rows: list[Row], lines: list[str]) -> list[Row]:
    """Pupils may be indented under their groups, or remarks under their pupils."""
    pairs = [(r, line[0] in " \t") for r, line in zip(rows, lines, strict=True) if line[:2] != "# "]
    outer, inner = ([row for row, deep in pairs if deep == depth] for depth in (False, True))
    if len(outer) < 2 or not inner or pairs[0][1] or any(is_no_pupil(row.text) for row in outer):
        return []
    heads, items = (unmarked([row.text for row in part]) for part in (outer, inner))
    if share(str.islower, items) == 1 and not share(str.islower, heads) and not given_share(items):
        return inner
    depths = [deep for _, deep in pairs]
    if len(inner) < 2 * len(outer) or not all(a or b for a, b in pairwise([*depths, False])):
        return []  # only stray spaces
    if given_share(heads) or not given_share(items):
        deep, flat = (",".join(in_ranges(row.number for row in part)) for part in (inner, outer))
        raise InputError(
            "some lines are indented under others",
            Clause("{give} if those are the pupils", give=Give("rows", deep)),
            Clause("{give} for the others", give=Give("rows", flat)),
            option="rows",
        )
    return outer
