"""The tilings that a maze can be carved on."""

from mazeprint.mazes.grids.cairo import Cairo
from mazeprint.mazes.grids.hexagonal import Hexagonal
from mazeprint.mazes.grids.lattice import Lattice
from mazeprint.mazes.grids.octagonal import Octagonal
from mazeprint.mazes.grids.organic import Organic
from mazeprint.mazes.grids.polar import Polar
from mazeprint.mazes.grids.rhombic import Rhombic
from mazeprint.mazes.grids.square import Square
from mazeprint.mazes.grids.triangular import Triangular

# Codes store a grid's place in this table: add at the end.
LATTICES: dict[str, type[Lattice]] = {
    kind.name: kind
    for kind in (Square, Hexagonal, Triangular, Polar, Organic, Octagonal, Cairo, Rhombic)
}
