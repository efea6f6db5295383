"""The puzzles of earlier books, for --avoid."""

import json
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from hashlib import blake2b

from mazeprint.errors import InputError, located
from mazeprint.kinds import kind_of
from mazeprint.kinds.options import recipe_of
from mazeprint.limits import BINARY_FILE_BYTES
from mazeprint.mazes.ordering import Order
from mazeprint.readers.files.source import Source
from mazeprint.readers.files.text import decode
from mazeprint.readers.options.request import Request
from mazeprint.sets.making.distinct import Identity, fingerprint_of, may_repeat
from mazeprint.sets.output.packing import needed_files

Earlier = Request | tuple[str, ...]
"""A book, or the codes in a manifest."""

_MOST_VOLUMES = 40
# Each book of a series may avoid all the earlier ones, and the web page asks after every change.
_known: dict[bytes, frozenset[Identity]] = {}


def earlier_books(request: Request) -> list[Earlier]:
    return [_read(file, request) for file in request.settings.avoid]


def _read(file: Source, request: Request) -> Earlier:
    data = file.read(BINARY_FILE_BYTES)
    if file.ending == ".json" or data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{"):
        with located(str(file)):
            return _codes_in(decode(data))
    if file in request.avoided_by or len(request.avoided_by) > _MOST_VOLUMES:
        raise InputError(
            "{file} avoids itself, or a book that avoids it",
            "let each book avoid only earlier ones",
            option="avoid",
            file=str(file),
        )
    earlier = request.book_in(file)
    if earlier.settings.seed is None:
        raise InputError(
            "{file} has no seed, so its mazes are not known",
            "add the seed that it was made with",
            "give its manifest",
            option="avoid",
            file=str(file),
        )
    # Its cover has no say in its puzzles.
    settings = replace(earlier.settings, cover=False, jobs=request.settings.jobs)
    return replace(earlier, settings=settings, avoided_by=(*request.avoided_by, file))


def _codes_in(text: str) -> tuple[str, ...]:
    try:
        found = json.loads(text)
        codes = tuple(maze["code"] for maze in found.get("mazes", [found]))
    except (ValueError, RecursionError, AttributeError, KeyError, TypeError):
        codes = ()
    if not codes or not all(isinstance(code, str) for code in codes):
        raise InputError(
            "this is not a manifest", "give a file that {--manifest} wrote", option="avoid"
        )
    return codes


def identities(
    earlier: list[Earlier], of_book: Callable[[Request], frozenset[Identity]]
) -> frozenset[Identity]:
    found: set[Identity] = set()
    for book in earlier:
        if not isinstance(book, Request):
            found.update(_of_codes(book))
            continue
        if (key := _digest(book)) not in _known:
            _known[key] = of_book(book)
        found |= _known[key]
    return frozenset(found)


def _digest(book: Request) -> bytes:
    """Of its own file, and of all that it names."""
    own = book.avoided_by[-1]
    digest = blake2b(own.read(BINARY_FILE_BYTES))
    for name, data in needed_files(book).items():
        digest.update(name.encode(errors="replace") + data)
    return digest.digest()


def _of_codes(codes: tuple[str, ...]) -> Iterator[Identity]:
    """Two codes can give one small maze, so those are made again to be compared."""
    for code in codes:
        yield code
        with suppress(InputError):  # it needs a file, and so is large or known by its code
            recipe = recipe_of(code)
            if may_repeat(Order(recipe, (recipe.size,))):
                yield fingerprint_of(kind_of(recipe).make(recipe))
