"""A teacher's own questions, for a quiz."""

import zlib
from collections.abc import Sequence
from typing import NamedTuple

FINGERPRINTS = 1 << 20


class Question(NamedTuple):
    text: str
    right: str
    wrong: tuple[str, ...] = ()


def fingerprint(questions: Sequence[Question]) -> int:
    """Stands for them in a code, where the table itself would take hundreds of characters."""
    rows = ("\t".join((text, right, *wrong)) for text, right, wrong in questions)
    return zlib.crc32("\n".join(rows).encode()) % FINGERPRINTS
