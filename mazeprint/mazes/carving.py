"""Carving a ground into a perfect maze: regions, their doors, and bridges."""

from itertools import chain

from mazeprint.mazes.algorithms import ALGORITHMS
from mazeprint.mazes.algorithms.field import Field
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Edge, Graph, edges_of, links_from, span
from mazeprint.mazes.ground import Ground
from mazeprint.mazes.recipe import PER_MILLE, Recipe


def carve(recipe: Recipe, ground: Ground, dice: Dice) -> list[Edge]:
    """Passages in the order in which they were made."""
    grid, branching = ground.grid, recipe.branching / PER_MILLE
    if not ground.parts:
        return ALGORITHMS[recipe.algorithm](Field(grid.neighbours, recipe.size[0], branching), dice)
    passages = []
    for cells, region in zip(ground.parts, (None, *recipe.regions), strict=True):
        local = {cell: number for number, cell in enumerate(cells)}
        around = [[local[n] for n in grid.neighbours[cell] if n in local] for cell in cells]
        if region:
            doors = [(n, c) for c in cells for n in grid.neighbours[c] if not ground.part_of[n]]
            passages.append(dice.choice(doors))
        algorithm = ALGORITHMS[(region and region.algorithm) or recipe.algorithm]
        made = algorithm(Field(around, region.width if region else 0, branching), dice)
        passages += [(cells[a], cells[b]) for a, b in made]
    return passages


def weave(
    passages: list[Edge], ground: Ground, share: float, dice: Dice, spared: list[int]
) -> tuple[list[Edge], frozenset[int]]:
    """Put in bridges, then keep as many of the carved passages as still make a perfect maze.

    No bridge stands on a `spared` cell.
    """
    around, part_of = ground.grid.neighbours, ground.part_of
    links = links_from(len(around), passages)
    inner = [
        cell
        for cell, beside in enumerate(around)
        if len(beside) == 4
        and cell not in spared
        and all(part_of[other] == part_of[cell] for other in beside)
    ]
    # Straight corridors first: a bridge there disturbs the algorithm's texture least.
    inner = sorted(dice.shuffled(inner), key=lambda c: not _is_straight(c, links, around))
    wanted = max(1, round(0.25 * share * len(inner)))
    chosen: dict[int, list[Edge]] = {}
    for cell in inner:
        if len(chosen) < wanted and not any(other in chosen for other in around[cell]):
            north, south, west, east = around[cell]
            upright = north in links[cell] or south in links[cell]
            a, b, c, d = (north, south, west, east) if upright else (west, east, north, south)
            chosen[cell] = [(a, cell), (cell, b), (c, d)]
    # A bridge that would close a loop with earlier ones is left out.
    sound = set(span(len(around), chain(*chosen.values())))
    chosen = {cell: edges for cell, edges in chosen.items() if sound.issuperset(edges)}
    spare = dice.shuffled([(a, b) for a, b in edges_of(around) if part_of[a] == part_of[b]])
    rest = (edge for edge in passages + spare if edge[0] not in chosen and edge[1] not in chosen)
    return span(len(around), chain(*chosen.values(), rest)), frozenset(chosen)


def _is_straight(cell: int, links: Graph, around: Graph) -> bool:
    return set(links[cell]) in (set(around[cell][:2]), set(around[cell][2:]))
