"""Weighing what speaks for one reading of a file."""

from collections.abc import Callable, Sequence


def share(test: Callable[[str], object], texts: Sequence[str]) -> float:
    """Of the `texts` that pass the `test`. It is 0 if there are none."""
    return sum(bool(test(text)) for text in texts) / max(1, len(texts))


def weight_of(*signs: tuple[float, object]) -> float:
    """Each sign is a weight, and whether it is there."""
    return sum(weight for weight, is_there in signs if is_there)
