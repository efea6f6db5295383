"""A maze whose walls are lines between its cells, however they were drawn."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from mazeprint.errors import InputError, quoted
from mazeprint.mazes.graph import edges_of, links_from
from mazeprint.mazes.grids.grid import Gate, Grid
from mazeprint.mazes.grids.square import Square
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.recipe import check_size
from mazeprint.messages import Message
from mazeprint.readers.mazes.imported import Imported, Place
from mazeprint.readers.mazes.labels import SIGNS, Label, in_labelled_order, sign_label


@dataclass
class ThinWalls:
    """Places count half cells: a cell's are both odd, and a wall's are one odd and one even."""

    lines: list[str]
    top: int
    left: int
    size: tuple[int, int]
    pitch: tuple[int, int]
    """The columns and lines of text that one cell takes."""
    walls: set[Place] = field(default_factory=set)
    marks: dict[Place, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        check_size("square", self.size)

    def places(self) -> Iterator[Place]:
        """Of cells and walls, but not of posts."""
        columns, rows = self.size
        for y in range(2 * rows + 1):
            yield from ((x, y) for x in range(1 - y % 2, 2 * columns + 1, 2 - y % 2))

    def in_text(self, place: Place) -> Place:
        (x, y), (across, down) = place, self.pitch
        return self.left + x * across // 2, self.top + y * down // 2

    def strange(self, place: Place, symbol: str) -> InputError:
        return InputError(
            "line {line} has {symbol} where a wall may stand",
            "draw a wall there as the others are drawn, or leave a space",
            line=self.in_text(place)[1] + 1,
            symbol=quoted(symbol),
        )

    def imported(self, labels: list[Label], notes: list[Message], in_place: bool) -> Imported:
        """Unless a route can be shown `in_place`, the maze's text is drawn afresh."""
        grid = Grid(Square(self.size))
        xs, ys, pairs = grid.xs, grid.ys, edges_of(grid.neighbours)
        passages = [(a, b) for a, b in pairs if (xs[a] + xs[b], ys[a] + ys[b]) not in self.walls]
        gates = {gate.cell: gate for gate in grid.border if _place(gate) not in self.walls}
        starts = self._marked("SA", grid, gates, notes)
        goals = self._marked("GEB", grid, gates, notes) or self._marked("F", grid, gates, notes)
        places = [self.in_text(_place(gate)) for gate in gates.values()]
        gaps = in_labelled_order([[cell] for cell in gates], places, labels + self._signs_outside())
        across, down = self.pitch if in_place else (4, 2)
        own = self.lines[self.top : self.top + self.size[1] * down + 1]
        lines = [line[self.left :] for line in own] if in_place else self._redrawn()

        def spot(cell: int) -> Place:
            return int(grid.xs[cell] * across), int(grid.ys[cell] * down)

        maze = Maze(grid, links_from(grid.count, passages))
        return Imported(maze, starts, goals, gaps, gates, lines, spot)

    def _marked(
        self, letters: str, grid: Grid, gates: dict[int, Gate], notes: list[Message]
    ) -> list[int]:
        """The cells with such a letter in them, or else beside one in a wall."""
        columns, rows = self.size
        found = [place for place, mark in self.marks.items() if set(mark.upper()) & set(letters)]
        cells = []
        for x, y in [(x, y) for x, y in found if x % 2 and y % 2] or found:
            column, row = _cell_beside(x, columns), _cell_beside(y, rows)
            cells.append(cell := row * columns + column)
            outer = [gate for gate in grid.gates.get(cell, ()) if _place(gate) == (x, y)]
            if outer:
                gates[cell] = outer[0]
            elif not (x % 2 and y % 2):
                cause = "{mark} stands between two cells, and is taken as cell {x},{y}"
                remedy = "for another, use {--start} or {--goal}"
                notes.append(Message(cause, remedy, mark=quoted(self.marks[x, y]), x=column, y=row))
        return list(dict.fromkeys(cells))

    def _signs_outside(self) -> list[Label]:
        right, bottom = self.in_text((2 * self.size[0], 2 * self.size[1]))
        labels = []
        for y in range(max(0, self.top - 2), min(len(self.lines), bottom + 3)):
            line, down = self.lines[y], 1 if y < self.top else -1 if y > bottom else 0
            if down and line.strip(SIGNS + " |"):
                continue
            outside = [*range(min(self.left, len(line))), *range(right + 1, len(line))]
            for x in range(len(line)) if down else outside:
                inward = (0, down) if down else (1 if x < self.left else -1, 0)
                labels += sign_label(line[x], x, y, inward)
        return labels

    def _redrawn(self) -> list[str]:
        def drawn(x: int, y: int) -> str:
            letter = "".join(c for c in self.marks.get((x, y), "") if c.upper() in "SAGEBF")[:1]
            wall = "+" if not (x % 2 or y % 2) else "---" if x % 2 else "|"
            is_wall = wall == "+" or (x, y) in self.walls
            return (wall if is_wall and not letter else letter).center(3 if x % 2 else 1)

        xs, ys = (range(2 * count + 1) for count in self.size)
        return ["".join(drawn(x, y) for x in xs).rstrip() for y in ys]


def _cell_beside(half_cells: int, count: int) -> int:
    """Of the two cells beside a wall, the one that is nearer to the border."""
    return min(count - 1, max(0, (half_cells - 1 if half_cells <= count else half_cells) // 2))


def _place(gate: Gate) -> Place:
    return int(2 * gate.middle[0]), int(2 * gate.middle[1])
