"""Which sizes a kind of maze may take, given its space and the limits the user has set."""

import math
from dataclasses import replace
from typing import NamedTuple

from mazeprint.drawing.pen import WOVEN_CORRIDOR, Pen
from mazeprint.errors import InputError
from mazeprint.geometry import MM, Box, Size
from mazeprint.kinds import kind_of
from mazeprint.kinds.options import check_recipe
from mazeprint.kinds.table import KINDS
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.ordering import Order
from mazeprint.mazes.recipe import Recipe, check_size
from mazeprint.mazes.sizing import Room, cells_in, sizes_in, units_across
from mazeprint.messages import Clause, Message
from mazeprint.pages.paper import Paper
from mazeprint.pages.slots import Needs, Slot
from mazeprint.sets.planning.variants import Variant

_SMALLER_MARKERS = {"pictures": "icons", "icons": "arrows"}
_UNBOUNDED = Room(180, 180)
_SHEET = 250 * MM
_USUAL_CELL = 8 * MM
_USUAL_CELLS = 400
_LEAST_CHOSEN_CELLS = 4
_LEAST_GRADED_CELLS = 16
_LEAST_PICTURE_CELLS = 28
# Cells across the shorter side below which an outline is not recognised.
_LEAST_ACROSS = {"shape": 13, "text": 10, "mask": 16, "picture": 7}


class Space(NamedTuple):
    """Where a maze must fit, and what a message says of that place."""

    box: Box
    paper: str
    per_page: int
    needs: Needs
    """What its slot leaves room for."""
    roomier: "Space | None"
    """The same slot with less room kept for pictures at the ends, if it keeps any."""

    @property
    def name(self) -> Clause:
        if self.per_page == 1:
            return Clause("{paper}", paper=self.paper)
        return Clause("{paper} at {count} a page", paper=self.paper, count=self.per_page)


def space_in(slot: Slot, paper: Paper, per_page: int = 1) -> Space:
    roomier = None
    if smaller := _SMALLER_MARKERS.get(slot.needs.markers):
        lighter = replace(slot, needs=slot.needs._replace(markers=smaller))
        roomier = space_in(lighter, paper, per_page)
    return Space(slot.maze_box, paper.name, per_page, slot.needs, roomier)


class Floor(NamedTuple):
    """The smallest cell allowed, in points, and what asks for it."""

    cell: float
    reason: Clause
    remedies: tuple[Clause, ...] = ()
    """Ways to lower it."""


def floor_of(recipe: Recipe, pen: Pen) -> Floor:
    kind = kind_of(recipe)
    if pen.corridor:
        asked = Clause("under the {mm:.3g} mm asked for", mm=pen.corridor / MM)
        less = Clause("ask for less with {--corridor}")
        width = Floor(pen.cell_for_corridor(recipe, pen.corridor), asked, (less,))
    else:
        width = Floor(pen.pencil_cell(recipe), Clause("too narrow for a pencil"))
    floors = [
        width,
        Floor(
            pen.cell_for_labels(recipe, kind.labels(recipe)),
            Clause("too narrow for labels of 10 pt"),
        ),
        Floor(kind.least_cell(recipe, pen), Clause("too narrow for what stands in them")),
        Floor(2 * pen.wall_for(0) / pen.tightness(recipe), Clause("narrower than their walls")),
    ]
    return max(floors, key=lambda floor: floor.cell)


def too_narrow(cause: Clause, space: Space, floor: Floor, *remedies: Clause) -> InputError:
    """A refusal for want of room, with every way to get more."""
    more = [Clause("use larger paper")]
    if space.per_page > 1:
        more.append(Clause("put fewer on a page"))
    return InputError(cause, *remedies, *more, *floor.remedies)


def _exact_size(variant: Variant) -> Size | None:
    """The size that was asked for, or that a text mask has."""
    grid, mask, size = variant.recipe.grid, variant.mask, variant.size
    if size is None:
        return (mask.width, mask.height) if mask and mask.literal and grid == "square" else None
    if isinstance(size, int):
        return size, size
    rings = max(2, min(size) // 2)
    return (rings, rings) if LATTICES[grid].round else size


def sizes_for(variant: Variant, pen: Pen, space: Space | None) -> tuple[Size, ...]:
    """Several for a graded maze to choose among; otherwise one."""
    recipe, stencil = variant.recipe, variant.stencil
    floor = floor_of(recipe, pen)
    room = _room(space.box, floor.cell, variant) if space else _UNBOUNDED
    if stencil and not space:
        room = Room(room.width * max(1, stencil.width // stencil.height), room.height)
    if size := _exact_size(variant):
        check_size(recipe.grid, size)
    asked = Order(recipe, (size,) if size else (), variant.mask)
    if own := variant.kind.own_sizes(asked, pen, space and space.box):
        sizes: tuple[Size, ...] = own
    elif size:
        if space and not room.holds(LATTICES[recipe.grid](size), stencil):
            raise _too_fine(variant, size, space, floor, pen)
        sizes = (size,)
    else:
        sizes = _usable(variant, sizes_in(room, recipe.grid, stencil), space, floor)
        if variant.mask and not space and variant.fits_a_sheet:
            sizes = _on_a_sheet(variant, sizes_in(room, recipe.grid, stencil), sizes, floor)
        if recipe.target is None:
            sizes = (_usual(variant, sizes, space, bool(pen.corridor)),)
    check_recipe(replace(recipe, size=sizes[0], mask=b"\1" if variant.mask else recipe.mask))
    least = variant.kind.cell_counts(recipe).least
    variant.kind.check_cells(recipe, cells_in(recipe.grid, sizes[0], stencil))
    if least and cells_in(recipe.grid, sizes[-1], stencil) < least:
        raise InputError(
            "this lesson needs at least {least} cells"
            if KINDS[recipe.kind].is_lesson
            else "this {kind} puzzle needs at least {least} cells",
            "give a {--size} larger than the text mask's own"
            if variant.mask and variant.mask.literal
            else "give a larger {--size}",
            kind=recipe.kind,
            least=least,
        )
    return sizes


def crowding_of(variant: Variant, pen: Pen, space: Space | None) -> int:
    size = _exact_size(variant)
    asked = Order(variant.recipe, (size,) if size else (), variant.mask)
    return variant.kind.crowding(asked, pen, space.box) if space else 0


def notes_on_size(variant: Variant, sizes: tuple[Size, ...]) -> list[Message]:
    if (asked := _exact_size(variant)) is None or asked in sizes:
        return []
    note = Message(
        "A {kind} of {asked} could be guessed, so it has the nearest fair size, {given}",
        option="size",
        kind=variant.recipe.kind,
        asked="{}x{}".format(*asked),
        given="{}x{}".format(*sizes[0]),
    )
    return [note]


def fits(variant: Variant, size: Size, pen: Pen, space: Space | None) -> bool:
    try:
        return bool(sizes_for(variant.at(size), pen, space))
    except InputError:
        return False


def leaving(
    corridor: float, sizes: tuple[Size, ...], variant: Variant, pen: Pen, space: Space
) -> tuple[Size, ...]:
    """Those of the sizes whose corridors are that wide."""
    cell = pen.cell_for_corridor(variant.recipe, corridor)
    room, lattice = (
        Room(space.box.width / cell, space.box.height / cell),
        LATTICES[variant.recipe.grid],
    )
    return tuple(size for size in sizes if room.holds(lattice(size), variant.stencil))


def _room(box: Box, cell: float, variant: Variant) -> Room:
    body = 1 - WOVEN_CORRIDOR if variant.recipe.weave or variant.paths else 0
    return Room(max(0.1, box.width / cell - body), max(0.1, box.height / cell - body))


def _usable(
    variant: Variant, sizes: tuple[Size, ...], space: Space | None, floor: Floor
) -> tuple[Size, ...]:
    recipe, stencil = variant.recipe, variant.stencil
    lattice = LATTICES[recipe.grid]
    least, most, _ = variant.kind.cell_counts(recipe)
    needed = max(least, _LEAST_CHOSEN_CELLS)
    patches = recipe.holes + recipe.regions
    able = [
        size
        for size in sizes
        if cells_in(recipe.grid, size, stencil) >= needed
        and lattice(size).count <= most
        and all(patch.fits(lattice(size).places, margin=2) for patch in patches)
        and all(end.fits(lattice(size).places) for end in recipe.end_cells)
    ]
    if not able and (patches or recipe.end_cells or not space):
        raise InputError(
            "no size could be chosen that has room for all that is asked",
            "give a {--size}",
            "use larger paper",
            "move holes, regions and ends toward the top left",
        )
    if not able and space:
        cause = Clause(
            "{cells} cells on {space} leave corridors {reason}. Each maze needs about "
            "{mm:.0f} mm square",
            cells=needed,
            space=space.name,
            reason=floor.reason,
            mm=math.ceil(math.sqrt(needed * (2 if stencil else 1))) * floor.cell / MM,
        )
        raise too_narrow(cause, space, floor)
    outline = _sort_of_outline(recipe.shape)
    least = _LEAST_PICTURE_CELLS if outline == "picture" else _LEAST_GRADED_CELLS
    good = [
        size
        for size in able
        if cells_in(recipe.grid, size, stencil) >= least
        and (not stencil or min(stencil.units_across(lattice(size))) >= _LEAST_ACROSS[outline])
    ]
    return tuple(good or able[-1:])


def _sort_of_outline(shape: str) -> str:
    prefix, colon, _ = shape.partition(":")
    return prefix if colon else "shape" if shape else "mask"


def _on_a_sheet(
    variant: Variant, every: tuple[Size, ...], usable: tuple[Size, ...], floor: Floor
) -> tuple[Size, ...]:
    """A long, thin mask gives up some of its detail before its bare drawing outgrows a sheet."""
    grid, stencil = variant.recipe.grid, variant.stencil
    short = [
        s for s in every if max(units_across(LATTICES[grid](s), stencil)) * floor.cell <= _SHEET
    ]
    least = max(variant.kind.cell_counts(variant.recipe).least, _LEAST_GRADED_CELLS)
    patched = variant.recipe.holes or variant.recipe.regions
    if patched or not short or usable[0] in short or cells_in(grid, short[-1], stencil) < least:
        return usable
    return (short[-1],)


def _usual(
    variant: Variant, sizes: tuple[Size, ...], space: Space | None, at_corridor: bool
) -> Size:
    recipe, stencil = variant.recipe, variant.stencil
    wanted: float = _USUAL_CELLS
    if usual := variant.kind.cell_counts(recipe).usual:
        wanted = usual
    elif space and at_corridor:
        return sizes[-1]
    elif space:
        roomy = sizes_in(_room(space.box, _USUAL_CELL, variant), recipe.grid, stencil)
        wanted = max(100, cells_in(recipe.grid, roomy[-1], stencil) if roomy else 0)
    return next((s for s in sizes if cells_in(recipe.grid, s, stencil) >= wanted), sizes[-1])


def _too_fine(variant: Variant, size: Size, space: Space, floor: Floor, pen: Pen) -> InputError:
    recipe, stencil = variant.recipe, variant.stencil
    lattice, room = LATTICES[recipe.grid], _room(space.box, floor.cell, variant)
    cell = space.box.scale_to_hold(*units_across(lattice(size), stencil))
    width = max(0, cell * pen.tightness(recipe) - pen.wall_for(cell)) if pen.corridor else cell
    cause = Clause(
        "{rings} rings on {space} leave {mm:.1f} mm corridors, {reason}"
        if lattice.round
        else "{columns}x{rows} cells on {space} leave {mm:.1f} mm corridors, {reason}",
        rings=size[0],
        columns=size[0],
        rows=size[1],
        space=space.name,
        mm=width / MM,
        reason=floor.reason,
    )
    if floor.cell == pen.pencil_cell(recipe) and not (pen.corridor or space.roomier):
        floor = floor._replace(remedies=(Clause("allow narrower ones with {--corridor}"),))
    if not (fitting := sizes_in(room, recipe.grid, stencil)):
        return too_narrow(cause, space, floor)
    columns, rows = fitting[-1]
    most = columns if lattice.round else f"{columns}x{rows}"
    return too_narrow(cause, space, floor, Clause("use at most {size}", size=most))
