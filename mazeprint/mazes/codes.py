"""A recipe as the short code under a puzzle, and back. Printed codes must open forever."""

import zlib
from dataclasses import replace
from functools import lru_cache

from mazeprint import limits
from mazeprint.emoji.catalogue import PICTURE, is_picture
from mazeprint.errors import InputError, quoted
from mazeprint.lettering.characters import clean
from mazeprint.mazes.algorithms import ALGORITHMS
from mazeprint.mazes.dice import SEED_SPAN
from mazeprint.mazes.grading.ladder import LEVELS, RUNGS_IN_LEVEL
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.grids.lattice import Lattice
from mazeprint.mazes.lessons.codes import coded_lesson, sort_of
from mazeprint.mazes.lessons.lesson import Sums
from mazeprint.mazes.lessons.questions import FINGERPRINTS, Question, fingerprint
from mazeprint.mazes.outlines.cutting import cut
from mazeprint.mazes.outlines.shapes import MOST_LETTERS, SHAPES, TEXT
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.mazes.packing import Coder, Packer, Unpacker
from mazeprint.mazes.recipe import (
    ENDS,
    PER_MILLE,
    PUZZLES,
    SIDES,
    VERSION,
    Location,
    Patch,
    Recipe,
    check_size,
)

# No vowels, so that a code spells no word, and no letter that looks like 0 or 1.
_DIGITS = "0123456789BCDFGHJKMNPQRSTVWXZ"
_BASE = len(_DIGITS)
_LOOKALIKES = str.maketrans("OIL", "011")
_CHECK = 839  # a prime, so that any one wrong character is caught
_GROUP = 5
_LONGEST = 4000
_MOST_MASK_BITS = 420
_MOST_MASK_TILES = 12_000
_EMOJI_BLOCKS, _EMOJI_SPAN = (0x2100, 0x1F000), 0x1200
_SHAPE_NAMES = [*SHAPES, *[""] * (47 - len(SHAPES)), PICTURE]  # the last place leads to pictures
_FURTHER = 3  # in place of a sort of lesson, it leads to other puzzles and to placed ends
_CARRYING = (None, False, True)
LONGEST_MASK_CHARACTERS = 105

HIGHEST_TARGET = 2 * LEVELS[-1] * RUNGS_IN_LEVEL


def encode(recipe: Recipe) -> str:
    packer = Packer()
    _walk(packer, recipe, None)
    return spelled(packer.packed())


def spelled(packed: int) -> str:
    number = packed * _BASE**2 + (1 + packed * _BASE**2) % _CHECK
    text = ""
    while number or len(text) < _GROUP:
        number, digit = divmod(number, _BASE)
        text += _DIGITS[digit]
    groups = [text[at : at + _GROUP] for at in range(0, len(text), _GROUP)]
    if len(groups) > 1 and len(groups[-1]) == 1:
        groups[-2:] = ["".join(groups[-2:])]
    return "-".join(groups)


def decode(
    code: str, stencil: Stencil | None = None, questions: tuple[Question, ...] = ()
) -> Recipe:
    """A code can need the `stencil` of a detailed picture, or a quiz's own `questions`.

    This only reads it. `kinds.options.recipe_of` also refuses a recipe that cannot be.
    """
    text = "".join(filter(str.isalnum, code[: 2 * _LONGEST])).upper().translate(_LOOKALIKES)
    if not 3 <= len(text) <= _LONGEST or not set(text) <= set(_DIGITS):
        raise mistyped(code)
    number = 0
    for character in reversed(text):
        number = number * _BASE + _DIGITS.index(character)
    packed, check = divmod(number, _BASE**2)
    if check != (1 + packed * _BASE**2) % _CHECK:
        raise mistyped(code)
    unpacker = Unpacker(packed)
    try:
        recipe = _walk(unpacker, Recipe(questions=questions), stencil)
    except (IndexError, ValueError):
        raise mistyped(code) from None
    if unpacker.left:
        raise mistyped(code)
    return recipe


def mistyped(code: str) -> InputError:
    return InputError(
        "{code} is not a maze code: a character is wrong or missing",
        "compare it with the sheet",
        option="code",
        code=quoted(code),
    )


def _too_new() -> InputError:
    return InputError(
        "this code is mistyped, or from a newer mazeprint", "check it", "upgrade", option="code"
    )


def needs_mask_file(recipe: Recipe) -> bool:
    return bool(recipe.mask) and not _mask_is_short(recipe.mask, recipe.grid, recipe.size)


def _walk(coder: Coder, given: Recipe, stencil: Stencil | None) -> Recipe:
    """The format. Bases leave room for more grids, algorithms and shapes."""
    version = 2 + coder.digit(given.version - 2, 4) if coder.flag(given.version > 1) else 1
    if version > VERSION:
        raise _too_new()
    grid = coder.pick(list(LATTICES), given.grid, 16)
    columns = 1 + coder.number(given.size[0] - 1, 64)
    rows = columns if LATTICES[grid].round else 1 + coder.number(given.size[1] - 1, 80)
    check_size(grid, (columns, rows))
    recipe = Recipe(
        grid=grid,
        size=(columns, rows),
        algorithm=coder.pick(list(ALGORITHMS), given.algorithm, 32),
        ends=coder.pick(list(ENDS), given.ends, 8),
        version=version,
    )
    if coder.flag(given.target is not None, 1):
        target = coder.number(given.target or 0, LEVELS[-1] * RUNGS_IN_LEVEL)
        recipe = replace(recipe, target=min(target, HIGHEST_TARGET))
    plain = replace(recipe, seed=given.seed)
    if coder.flag(given != plain, 3):
        recipe = _extras(coder, given, recipe, stencil)
    return replace(recipe, seed=coder.number(given.seed, SEED_SPAN))


def _extras(coder: Coder, given: Recipe, recipe: Recipe, stencil: Stencil | None) -> Recipe:
    shape, mask = "", b""
    branching = coder.unusual(given.branching, recipe.branching, PER_MILLE + 1)
    braid = coder.unusual(given.braid, 0, PER_MILLE + 1)
    weave = coder.unusual(given.weave, 0, PER_MILLE + 1)
    pictured = given.shape.startswith(PICTURE)
    if coder.flag(given.shape in SHAPES or pictured, 1):
        shape = coder.pick(_SHAPE_NAMES, PICTURE if pictured else given.shape or "circle", 48)
        if not shape:
            raise ValueError
        if shape == PICTURE:
            shape += _emoji(coder, given.shape[-1:] or "\0")
    elif coder.flag(given.shape, 3):
        shape = TEXT + clean(coder.text(given.shape.removeprefix(TEXT), MOST_LETTERS))
    elif coder.flag(given.mask, 3):
        mask = _mask(coder, given, recipe.lattice, stencil)
    recipe = replace(
        recipe,
        branching=branching,
        braid=braid,
        weave=weave,
        shape=shape,
        mask=mask,
        holes=_patches(coder, given.holes),
        regions=_patches(coder, given.regions),
    )
    further = given.puzzle != "maze" or given.start or given.goal or _carrying(given) is not None
    if not coder.flag(given.lesson or further, 3):
        return recipe
    sort = coder.digit(_FURTHER if further else sort_of(given.lesson), _FURTHER + 1)
    if sort == _FURTHER:
        return _further(coder, given, recipe)
    return replace(recipe, lesson=coded_lesson(coder, given.lesson, sort))


def _further(coder: Coder, given: Recipe, recipe: Recipe) -> Recipe:
    puzzle = PUZZLES[coder.digit(PUZZLES.index(given.puzzle), 16)]
    start, goal = (_location(coder, end) for end in (given.start, given.goal))
    recipe = replace(recipe, puzzle=puzzle, start=start, goal=goal)
    if coder.flag(given.lesson, 1):
        lesson = coded_lesson(coder, given.lesson, coder.digit(sort_of(given.lesson), 4))
        if isinstance(lesson, Sums):
            carrying = _CARRYING[coder.digit(_CARRYING.index(_carrying(given)), 3)]
            lesson = replace(lesson, carrying=carrying)
        recipe = replace(recipe, lesson=lesson)
    elif puzzle == "quiz":
        own = fingerprint(given.questions)
        if not given.questions:
            raise InputError(
                "this quiz has questions of its own, which do not fit in a code",
                "add {--questions FILE} with the table that it was made from",
            )
        if coder.digit(own, FINGERPRINTS) != own:
            raise InputError(
                "this quiz was made from other questions", "give its own file, as it was then"
            )
        recipe = replace(recipe, questions=given.questions)
    if coder.flag(False):  # kept free, to lead to later options
        raise _too_new()
    return recipe


def _carrying(recipe: Recipe) -> bool | None:
    return recipe.lesson.carrying if isinstance(recipe.lesson, Sums) else None


def _location(coder: Coder, given: Location | None) -> Location | None:
    if not coder.flag(given, 3):
        return None
    if coder.flag(isinstance(given, str), 1):
        return SIDES[coder.digit(SIDES.index(given) if isinstance(given, str) else 0, len(SIDES))]
    column, row = given if isinstance(given, tuple) else (0, 0)
    return coder.number(column, 32), coder.number(row, 32)


def _emoji(coder: Coder, given: str) -> str:
    first = _EMOJI_BLOCKS[coder.flag(ord(given) >= _EMOJI_BLOCKS[1], 1, 7)]
    emoji = chr(first + coder.digit(ord(given) - first, _EMOJI_SPAN))
    if not is_picture(emoji):
        raise ValueError
    return emoji


def _patches(coder: Coder, given: tuple[Patch, ...]) -> tuple[Patch, ...]:
    patches: list[Patch] = []
    while len(patches) < limits.PATCHES and coder.flag(len(patches) < len(given), 3):
        patch = given[len(patches)] if given else Patch(0, 0, 1, 1)
        column, row = coder.number(patch.column, 32), coder.number(patch.row, 32)
        width, height = (1 + coder.number(n - 1, 16) for n in (patch.width, patch.height))
        algorithm = coder.pick(["", *ALGORITHMS], patch.algorithm, 32)
        patches.append(Patch(column, row, width, height, algorithm))
    return tuple(patches)


def _mask(coder: Coder, given: Recipe, lattice: Lattice, stencil: Stencil | None) -> bytes:
    if not coder.flag(needs_mask_file(given), 1):
        if lattice.count > _MOST_MASK_TILES:
            raise ValueError
        return _bitmap(coder, given.mask or bytes(lattice.count), lattice)
    checksum = coder.digit(zlib.crc32(given.mask) & 0xFFFF, 0x10000)
    if given.mask:
        return given.mask
    kept = cut(stencil, lattice.name, lattice.size).kept if stencil else b""
    if not kept or zlib.crc32(kept) & 0xFFFF != checksum:
        raise InputError(
            "this maze has a picture with too much detail to fit in its code",
            "add {--mask FILE} with the picture that it was made from",
            "add {--reveal FILE} if that is a hidden one",
        )
    return kept


def _bitmap(coder: Coder, given: bytes, lattice: Lattice) -> bytes:
    """Each tile is guessed from four earlier ones, by how that guess has fared so far."""
    seen = [[1, 1] for _ in range(16)]
    bits = bytearray()
    for tile in range(lattice.count):
        above = lattice.above(tile)
        near = (above - 1, above, above + 1, tile - 1)
        odds = seen[sum(bits[t] << k for k, t in enumerate(near) if 0 <= t < tile)]
        bits.append(coder.flag(given[tile], *odds))
        odds[bits[-1]] += 3
    return bytes(bits)


@lru_cache(maxsize=32)
def _mask_is_short(mask: bytes, grid: str, size: tuple[int, int]) -> bool:
    if len(mask) > _MOST_MASK_TILES:
        return False
    packer = Packer()
    _bitmap(packer, mask, LATTICES[grid](size))
    packer.digit(1, 2)  # or a run of likely tiles at the end would seem to cost nothing
    return packer.packed().bit_length() <= _MOST_MASK_BITS
