"""An ISBN as people type or paste it."""

import re
import unicodedata

from mazeprint.errors import InputError, quoted
from mazeprint.readers.options import values
from mazeprint.readers.options.values import Origin


def isbn(raw: object, origin: Origin) -> str:
    """With a plain hyphen wherever the user parted its digits."""
    text = unicodedata.normalize("NFKC", values.line(raw, origin)).upper()
    text = re.sub(r"^\s*ISBN(-1[03](?=[:\s]))?:?", "", text)
    text = re.sub(r"[\s\u2010-\u2015\u2212-]+", "-", text).strip("-")
    digits = text.replace("-", "")
    if not re.fullmatch("97[89][0-9]{10}|[0-9]{9}[0-9X]", digits):
        raise InputError(
            "{text} is not an ISBN",
            "give its 13 digits, which begin with 978 or 979",
            text=quoted(raw),
        )
    if not _adds_up(digits):
        raise InputError(
            "the last digit of the ISBN {text} does not match the others, so one is mistyped",
            "copy it again from where it was issued",
            text=quoted(raw),
        )
    return text


def _adds_up(digits: str) -> bool:
    numbers = [10 if digit == "X" else int(digit) for digit in digits]
    if len(numbers) == 13:
        return (sum(numbers[::2]) + 3 * sum(numbers[1::2])) % 10 == 0
    return sum(place * number for place, number in enumerate(numbers, 1)) % 11 == 0
