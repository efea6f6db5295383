"""Option values that can name a built-in picture, and the ramp of corridors."""

import os
import re
from typing import NamedTuple, TypeAlias

from mazeprint.emoji.catalogue import PICTURE, is_picture, matching, name_of, picture_named
from mazeprint.errors import InputError
from mazeprint.mazes.outlines.shapes import SHAPES, TEXT
from mazeprint.mazes.recipe import Patch
from mazeprint.messages import Hint
from mazeprint.readers.files.source import Source
from mazeprint.readers.options import values
from mazeprint.readers.options.compound_values import patch_and
from mazeprint.readers.options.values import Origin

PictureName: TypeAlias = str | Source
"""A built-in picture by its emoji, or the user's file."""

_built_in_shape = values.choice("shape", [*SHAPES, "none", "text:WORD", "picture:NAME"])


class Hole(NamedTuple):
    patch: Patch
    picture: PictureName | None


def _is_built_in(text: str) -> bool:
    """Whether it is `picture:NAME`, or a bare emoji."""
    return text.lower().startswith(PICTURE) or (
        "." not in text and text[:1] > "\u2100" and is_picture(text[0])
    )


def _with_hint(error: InputError, text: str) -> InputError:
    found = matching(text)[:1] if len(text) > 2 else []
    hints = (Hint("there is a picture:{name}", name=name_of(each)) for each in found)
    return InputError(error.message, *hints)


def picture(raw: object, origin: Origin) -> PictureName:
    text = values.verbatim(raw, origin).strip()
    if isinstance(raw, str) and _is_built_in(text):
        return picture_named(text)
    try:
        return values.input_file(raw, origin)
    except InputError as error:
        raise _with_hint(error, os.path.basename(text)) from None


def shape(raw: object, origin: Origin) -> str:
    text = values.line(raw, origin)
    if text.lower().startswith(TEXT):
        return TEXT + text[len(TEXT) :].strip()
    if _is_built_in(text):
        return PICTURE + picture_named(text)
    try:
        name = _built_in_shape("none" if text.lower() in ("square", "rectangle") else text, origin)
    except InputError as error:
        raise _with_hint(error, text) from None
    return "" if name == "none" else name


def hidden_pictures(raw: object, origin: Origin) -> tuple[PictureName, ...]:
    """Shapes and files. Commas separate them, except inside a file's name or a text:WORD."""
    whole = isinstance(raw, str) and (values.is_file(raw, origin) or raw.lower().startswith(TEXT))
    return values.several(_hidden_picture, commas=not whole)(raw, origin)


def _hidden_picture(raw: object, origin: Origin) -> PictureName:
    text = values.verbatim(raw, origin).strip()
    named = text.lower().startswith(TEXT) or _is_built_in(text) or text.lower() in SHAPES
    if isinstance(raw, str) and named and not values.is_file(text, origin):
        return shape(raw, origin)
    try:
        return picture(raw, origin)
    except InputError as error:
        if not text.isalpha():
            raise
        hint = Hint("for the word itself, give text:{word}", word=text)
        raise InputError(error.message, hint) from None


def hole(raw: object, origin: Origin) -> Hole:
    """As a flag, its picture follows after a third comma."""
    if isinstance(raw, str) and raw.count(",") > 2:
        *place, named = raw.split(",", 3)
        raw = {"at": ",".join(place), "picture": named.strip()}
    patch, inside = patch_and("picture", raw)
    return Hole(patch, None if inside is None else picture(inside, origin))


def corridor(raw: object, origin: Origin) -> tuple[float, float]:
    """The first and the last of a ramp. In 20-8mm, both have the one unit."""
    text = values.verbatim(raw, origin).strip()
    parts = re.split(r"(?<=[\w\"″.\s])(?:[-–—−]|\.\.|\bto\b)", text)
    if len(parts) > 2:
        raise values.refused(raw, "{raw} is not a width or a ramp", "give 12mm, or 20mm-8mm")
    if len(parts) == 2 and parts[0].strip()[-1:].isdigit():
        parts[0] += parts[1].strip().lstrip("0123456789.,")
    return values.length(parts[0], origin), values.length(parts[-1], origin)
