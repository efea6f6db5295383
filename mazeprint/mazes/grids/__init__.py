"""The tilings that a maze can be carved on."""

from collections.abc import Iterator, Mapping
from functools import cache
from importlib import import_module

from mazeprint.mazes.grids.lattice import Lattice

# Codes store a grid's place in this table: add at the end. Each class has a module of its name.
_CLASSES = {
    "square": "Square",
    "hex": "Hexagonal",
    "triangle": "Triangular",
    "polar": "Polar",
    "organic": "Organic",
    "octagon": "Octagonal",
    "cairo": "Cairo",
    "rhombus": "Rhombic",
}


@cache
def _imported(name: str) -> type[Lattice]:
    kind: type[Lattice] = getattr(import_module(f"{__name__}.{name.lower()}"), name)
    return kind


class _Lattices(Mapping[str, type[Lattice]]):
    """Each is imported when it is first used, to keep start-up short."""

    def __getitem__(self, name: str) -> type[Lattice]:
        return _imported(_CLASSES[name])

    def __iter__(self) -> Iterator[str]:
        return iter(_CLASSES)

    def __len__(self) -> int:
        return len(_CLASSES)


LATTICES = _Lattices()
