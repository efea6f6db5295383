"""Seeded chance that stays the same in every Python version."""

from collections.abc import Sequence
from hashlib import blake2b
from random import Random
from typing import TypeVar

T = TypeVar("T")

SEED_SPAN = 2**32


class Dice:
    """Draws only on `random()` and `getrandbits()`, whose streams Python keeps stable."""

    def __init__(self, seed: int) -> None:
        source = Random(seed)
        self.bits = source.getrandbits
        self.random = source.random

    def below(self, count: int) -> int:
        """What `Random.choice` does today, which spends bits even on a list of one."""
        width = count.bit_length()
        drawn = self.bits(width)
        while drawn >= count:
            drawn = self.bits(width)
        return drawn

    def choice(self, items: Sequence[T]) -> T:
        return items[self.below(len(items))]

    def shuffled(self, items: Sequence[T]) -> list[T]:
        mixed = list(items)
        random = self.random
        for last in range(len(mixed) - 1, 0, -1):
            other = int(random() * (last + 1))
            mixed[last], mixed[other] = mixed[other], mixed[last]
        return mixed


def derived_seed(*parts: int | str) -> int:
    text = "\0".join(map(str, parts))
    return int.from_bytes(blake2b(text.encode(), digest_size=4).digest())


def seed_in_set(seed: int, section: int, index: int) -> int:
    """An odd stride, so that no two mazes of a section can share a seed."""
    stride = derived_seed(seed, section, "stride") | 1
    return (derived_seed(seed, section) + index * stride) % SEED_SPAN
