"""Finding an installed font for characters that the bundled faces lack."""

import os
import unicodedata
from functools import cache
from pathlib import Path

import uharfbuzz as hb

from mazeprint.lettering.faces import Face, FaceKey

# Plain, complete CJK families on Linux, Windows and macOS, best first.
_FAVOURITES = (
    "notosanscjk", "sourcehansans", "notosanssc", "msyh", "pingfang", "hiragino", "yugoth",
    "meiryo", "malgun", "applesdgothic", "wqy", "droidsansfallback", "simhei", "notosans",
)  # fmt: skip


def font_folders() -> list[Path]:
    chosen = os.environ.get("MAZEPRINT_FONT_PATH")
    if chosen is not None:
        return [Path(folder) for folder in chosen.split(os.pathsep) if folder]
    folders = [
        "/usr/share/fonts", "/usr/local/share/fonts", "~/.fonts", "~/.local/share/fonts",
        "/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts",
        "$WINDIR/Fonts", "$LOCALAPPDATA/Microsoft/Windows/Fonts",
    ]  # fmt: skip
    return [Path(os.path.expanduser(os.path.expandvars(folder))) for folder in folders]


@cache
def _font_files(folders: tuple[Path, ...], bold: bool) -> list[Path]:
    def rank(file: Path) -> tuple[int, bool, bool, str]:
        name = file.stem.lower().replace(" ", "")
        family = next((i for i, start in enumerate(_FAVOURITES) if name.startswith(start)), 99)
        odd_weight = any(word in name for word in ("thin", "light", "black", "medium", "italic"))
        return family, odd_weight, ("bold" in name or name.endswith("bd")) != bold, str(file)

    endings = (".ttf", ".otf", ".ttc", ".otc")
    files = [f for folder in folders for f in folder.rglob("*") if f.suffix.lower() in endings]
    # Last Resort "has" every character: it draws a box for each.
    return sorted((f for f in files if "lastresort" not in f.name.lower()), key=rank)


def find_face(characters: str, bold: bool) -> FaceKey | None:
    """The best installed face that has all of `characters`."""
    names = " ".join(unicodedata.name(character, "") for character in characters)
    japanese = "HIRAGANA" in names or "KATAKANA" in names
    region = " JP" if japanese else " KR" if "HANGUL" in names else " SC"
    for file in _font_files(tuple(font_folders()), bold):
        able = [
            (region not in face.name, key)
            for key, face in _faces_in(file, bold)
            if all(map(face.has, characters))
        ]
        if able:
            return min(able)[1]
    return None


@cache
def _faces_in(file: Path, bold: bool) -> list[tuple[FaceKey, Face]]:
    try:
        blob = hb.Blob.from_file_path(str(file))
    except hb.HarfBuzzError:
        return []
    keys = [FaceKey(str(file), index, bold) for index in range(hb.Face(blob).count)]
    return [(key, face) for key in keys if (face := Face(blob, key)).printable]
