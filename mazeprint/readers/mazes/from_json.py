"""mazeprint's own JSON, read from its cells and passages so that an edited file is honoured."""

import json
from typing import Any

from mazeprint.errors import InputError, quoted, unknown
from mazeprint.geometry import distance
from mazeprint.lettering.characters import clean
from mazeprint.mazes.graph import links_from
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.recipe import check_size
from mazeprint.readers.files.nesting import loaded
from mazeprint.readers.mazes.imported import Imported
from mazeprint.writers.maze_json import JSON_VERSION


def read_json(text: str) -> Imported:
    try:
        record = loaded(json.loads, text, json.JSONDecodeError)
    except json.JSONDecodeError as error:
        raise InputError(
            "line {line} is not JSON ({why})",
            "write the file again",
            line=error.lineno,
            why=error.msg,
        ) from None
    if not isinstance(record, dict) or "mazes" in record:
        raise InputError("this is not one maze", "give a file from mazeprint maze {--format json}")
    if (version := record.get("version", JSON_VERSION)) not in (JSON_VERSION, str(JSON_VERSION)):
        raise InputError(
            "this mazeprint reads version {known}, not {given}",
            "upgrade it",
            known=JSON_VERSION,
            given=quoted(version),
        )
    if record.get("kind") not in (None, "maze", "reveal"):
        raise InputError(
            "this is a puzzle of the kind {kind}, and solve knows the rule of mazes alone",
            "to draw its answer, give its code to mazeprint maze {--answer} {--code}",
            kind=quoted(record["kind"]),
        )
    reading = _Reading(record)
    try:
        return reading.maze()
    except (TypeError, ValueError, LookupError, AttributeError, OverflowError):
        cause = "'{key}' is missing or does not fit the rest of the maze"
        remedy = "compare it with a file from mazeprint maze {--format json}"
        raise InputError(cause, remedy, key=reading.key) from None


class _Reading:
    """Remembers the key being read, so that an error can name it."""

    def __init__(self, record: dict[str, Any]) -> None:
        self._record = record
        self.key = ""

    def _get(self, key: str, default: Any = None) -> Any:
        self.key = key
        value = self._record.get(key)
        return default if value is None else value

    def _grid(self) -> tuple[Grid, dict[int, int]]:
        name = self._get("grid", "square")
        if name not in LATTICES:
            raise unknown("grid", str(name), LATTICES)
        sides = self._get("size")
        size = int(sides[0]), int(sides[-1])
        if min(size) < 1 or size != (sides[0], sides[-1]):
            raise ValueError
        check_size(name, size)
        lattice = LATTICES[name](size)
        centres = zip(*lattice.centres(), strict=True)
        tile_at = {(round(x, 4), round(y, 4)): tile for tile, (x, y) in enumerate(centres)}

        def tiles(points: Any) -> list[int]:
            return [tile_at[round(x, 4), round(y, 4)] for x, y in points]

        lakes = [tiles(hole) for hole in self._get("holes", [])]
        used = tiles(self._get("cells"))
        kept = bytearray(lattice.count)
        for tile in used:
            kept[tile] = 1
        if not 0 < len(used) == kept.count(1):
            raise ValueError
        grid = Grid(lattice, bytes(kept), [lake for lake in lakes if lake])
        return grid, {number: grid.cell_on[tile] for number, tile in enumerate(used)}

    def maze(self) -> Imported:
        grid, cell = self._grid()
        pairs = ((cell[a], cell[b]) for a, b in self._get("passages"))
        passages = {(min(pair), max(pair)) for pair in pairs}
        crossings = set()
        for a, b in passages:
            if b not in grid.neighbours[a]:
                (bridge,) = set(grid.neighbours[a]) & set(grid.neighbours[b])
                if grid.lattice.name != "square" or distance(grid.centre(a), grid.centre(b)) != 2:
                    raise ValueError
                crossings.add(bridge)
        links = links_from(grid.count, sorted(passages))
        if any(len(links[bridge]) != 2 for bridge in crossings):
            raise ValueError
        labels = {cell[int(at)]: clean(text)[:40] for at, text in self._get("labels", {}).items()}
        maze = Maze(grid, links, None, frozenset(crossings), {c: t for c, t in labels.items() if t})
        starts, goals = (
            [] if (at := self._get(key)) is None else [cell[at]] for key in ("start", "goal")
        )
        gates = {
            end: gate
            for end, opening in zip(starts + goals, self._get("openings", []), strict=False)
            for gate in grid.gates.get(end, ())
            if opening and distance(gate.middle, opening) < 0.01 and starts != goals
        }
        code = self._get("code")
        return Imported(maze, starts, goals, gates=gates, code=code and clean(code)[:200])
