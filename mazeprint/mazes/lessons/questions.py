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
    """What a code holds of them. Even a short table would make a code of hundreds of characters."""
    rows = ("\t".join((text, right, *wrong)) for text, right, wrong in questions)
    return zlib.crc32("\n".join(rows).encode()) % FINGERPRINTS
