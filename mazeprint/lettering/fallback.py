"""Choosing the face that sets each character of a line."""

import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import repeat

from mazeprint.errors import InputError, quoted
from mazeprint.lettering.characters import clean, graphemes, is_invisible
from mazeprint.lettering.faces import (
    EMOJI,
    SANS_BOLD,
    SPARE,
    SYSTEM,
    Face,
    FaceKey,
    Font,
    is_bundled,
    load,
    noto_face,
)


def covers(key: FaceKey, text: str) -> bool:
    return key != SYSTEM and all(map(_has, repeat(key), text))


@lru_cache(maxsize=8192)
def _has(key: FaceKey, character: str) -> bool:
    return is_invisible(character) or load(key).has(character)


def borrowed_fonts(text: str, font: Font) -> list[Face]:
    """The system's fonts that `text` needs. Raises if no font has some character."""
    keys = {key for key in faces_for(clean(text), font) if not (key in font or is_bundled(key))}
    return sorted(map(load, keys), key=lambda face: face.name)


def faces_for(text: str, font: Font) -> list[FaceKey]:
    """The face of each character. One face for the whole line looks best, so that comes first."""
    for key in font:
        if covers(key, text):
            return [key] * len(text)
    clusters, bold = graphemes(text), SANS_BOLD in font
    chosen = {c: next((key for key in font if covers(key, c)), None) for c in clusters}
    lacking = [cluster for cluster, key in chosen.items() if not key]
    for cluster in lacking:
        able = (key for key in _others(cluster, lacking, font) if key and covers(key, cluster))
        chosen[cluster] = next(able, None)
    faces = {}
    for cluster, face in chosen.items():
        if face is None:
            raise _no_font(cluster, text)
        faces[cluster] = face
    # Letters join only within a face, so a Noto face that is needed sets all of its script.
    for cluster in faces if lacking else ():
        for key in _of_script(cluster, bold):
            if key in chosen.values() and covers(key, cluster):
                faces[cluster] = key
    return [faces[cluster] for cluster in clusters for _ in cluster]


def _others(cluster: str, lacking: list[str], font: Font) -> Iterator[FaceKey | None]:
    """The faces to try for what `font` lacks, best first."""
    bold = SANS_BOLD in font
    if SYSTEM not in font:
        yield from _of_script(cluster, bold)
    # Symbol fonts have a few emoji too, but a title's should all be in one style.
    yield from (EMOJI, *SPARE) if cluster >= "\u2600" else (*SPARE, EMOJI)
    from mazeprint.lettering.system import find_face

    for wanted in ("".join(lacking), cluster):
        yield find_face("".join(c for c in wanted if not is_invisible(c)), bold)
    yield from _of_script(cluster, bold)
    yield noto_face("", bold)


def _of_script(cluster: str, bold: bool) -> list[FaceKey]:
    """The Noto face of a cluster's script. Scripts share some punctuation, which has several."""
    if cluster.isascii():
        return []
    from fontTools.unicodedata import script_extension, script_name

    scripts = script_extension(cluster[0])
    if "Latn" in scripts:
        return []
    return [key for code in sorted(scripts) if (key := noto_face(script_name(code), bold))]


def _no_font(cluster: str, text: str) -> InputError:
    odd = next((c for c in cluster if not covers(SANS_BOLD, c)), cluster[0])
    return InputError(
        "no font has {character} (U+{point:04X}, {name}) in {text}",
        "remove it",
        "give a font that has it with {--font FILE}",
        character=odd,
        point=ord(odd),
        name=unicodedata.name(odd, "unnamed character"),
        text=quoted(text),
    )
