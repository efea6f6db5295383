"""A folder of pictures, as a topic takes it."""

import os
import unicodedata
from contextlib import suppress
from functools import lru_cache
from itertools import islice

from mazeprint.errors import InputError
from mazeprint.limits import BINARY_FILE_BYTES, SAVED_FILES
from mazeprint.messages import InFile, Message, listed
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.values import Origin, input_file, output_file

_ENDINGS = (".png", ".jpg", ".jpeg", ".svg", ".gif", ".webp")


def pictures_in(text: str, origin: Origin) -> tuple[str, tuple[Source, ...]] | None:
    """Its name, and its pictures in an order that books depend on. None if it is no folder."""
    path, start = output_file(text, origin), origin.name_of(text) + "/"
    if origin.held is not None:
        names = [name.removeprefix(start) for name in origin.held if name.startswith(start)]
    else:
        found = (
            os.path.relpath(f"{at}/{n}", path) for at, _, files in os.walk(path) for n in files
        )
        names = [name.replace("\\", "/") for name in islice(found, SAVED_FILES + 1)]
    if not names and (origin.held is not None or not os.path.isdir(path)):
        return None
    if len(names) > SAVED_FILES:
        raise InputError("{path} has over {n:,} files", "use fewer", path=path, n=SAVED_FILES)
    names.sort(key=lambda name: (unicodedata.normalize("NFC", name).casefold(), name))
    if not (good := [name for name in names if _is_picture(text, name, origin)]):
        remedy = "put PNG, JPEG, SVG, GIF or WebP files in it"
        raise InputError("{path} has no picture that can be read", remedy, path=path)
    if rest := [name for name in names if name not in good]:
        cause = "passed over what is hidden or no readable picture: {names}"
        shown = listed([*rest[:8], "…"] if len(rest) > 8 else rest, "and")
        origin.notes.append(Message(cause, place=(InFile(str(path)),), names=shown))
    title = os.path.basename(os.path.abspath(path) if origin.held is None else start[:-1])
    return title, tuple(input_file(f"{text}/{name}", origin) for name in good)


def _is_picture(folder: str, name: str, origin: Origin) -> bool:
    with suppress(InputError):
        if name.lower().endswith(_ENDINGS) and "/." not in f"/{name}":
            aside = Origin(origin.folder, held=origin.held, within=origin.within)
            return _opens(input_file(f"{folder}/{name}", aside).read(BINARY_FILE_BYTES))
    return False


@lru_cache(maxsize=64)
def _opens(data: bytes) -> bool:
    """A blank picture is of no use. The web page asks again after every change."""
    from mazeprint.readers.pictures.images import open_picture

    return open_picture(data, 64, []).getcolors(1) is None
