"""Finding an installed font for characters that the bundled faces lack."""

import os
import re
import unicodedata
from functools import cache
from itertools import groupby
from pathlib import Path

import uharfbuzz as hb

from mazeprint.lettering.faces import Face, FaceKey
from mazeprint.lettering.regions import region_of

# Plain, complete CJK families on Linux, Windows and macOS, best first.
_FAVOURITES = (
    "notosanscjk", "sourcehansans", "notosanssc", "msyh", "pingfang", "hiragino", "yugoth",
    "meiryo", "malgun", "applesdgothic", "wqy", "droidsansfallback", "simhei", "notosans",
)  # fmt: skip
# These come before them. A collection holds a face for each region.
_COLLECTIONS = ("notosanscjk-", "notosanscjk.", "sourcehansans-", "sourcehansans.")
_OF_REGION = {
    "JP": (
        "notosanscjkjp", "sourcehansansjp", "notosansjp", "ヒラギノ角ゴシック", "hiraginosans-",
        "yugoth", "meiryo", "biz-udgothic", "msgothic", "ipaexg", "ipag", "takao", "vl-gothic",
    ),
    "KR": ("notosanscjkkr", "sourcehansansk", "notosanskr", "malgun", "applesdgothic"),
    "SC": ("notosanscjksc", "sourcehansanssc", "sourcehansanscn"),
}  # fmt: skip
# Hiragino numbers its weights, and Windows gives them a letter.
_ODD_WEIGHT = re.compile(r"thin|light|black|medium|italic|w[0-24-57-9]\.|yugoth[lm]\.")
_BOLD = re.compile(r"bold|(bd|w6|yugothb|meiryob|udgothicb)\.")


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
def _font_files(folders: tuple[Path, ...]) -> list[Path]:
    endings = (".ttf", ".otf", ".ttc", ".otc")
    files = [f for folder in folders for f in folder.rglob("*") if f.suffix.lower() in endings]
    # Last Resort "has" every character: it draws a box for each.
    return [file for file in files if "lastresort" not in file.name.lower()]


@cache
def _families(folders: tuple[Path, ...], bold: bool, region: str) -> list[list[Path]]:
    """The files of each favourite family, best first, and then all the others together."""
    starts = (*_COLLECTIONS, *_OF_REGION[region], *_FAVOURITES)

    def rank(file: Path) -> tuple[int, bool, bool, str]:
        # macOS may store a name's accents apart from their letters.
        name = unicodedata.normalize("NFC", file.name).lower().replace(" ", "")
        family = next((i for i, start in enumerate(starts) if name.startswith(start)), len(starts))
        return family, bool(_ODD_WEIGHT.search(name)), bool(_BOLD.search(name)) != bold, str(file)

    files = sorted(_font_files(folders), key=rank)
    return [list(family) for _, family in groupby(files, lambda file: rank(file)[0])]


def find_face(characters: str, bold: bool) -> FaceKey | None:
    """The best installed face that has all of `characters`. A slanted one is the last resort."""
    region, slanted = region_of(characters), None
    for files in _families(tuple(font_folders()), bold, region):
        able = []
        for place, file in enumerate(files):
            for key, face in _faces_in(file, bold):
                if all(map(face.has, characters)):
                    flaws = face.slanted, not face.has_weight(bold), face.narrow_or_wide
                    able.append((flaws, place, f" {region}" not in face.name, key))
            if able and not any(min(able)[0]):
                break
        if able:
            (is_slanted, _, _), _, _, key = min(able)
            if not is_slanted:
                return key
            slanted = slanted or key
    return slanted


@cache
def _faces_in(file: Path, bold: bool) -> list[tuple[FaceKey, Face]]:
    try:
        blob = hb.Blob.from_file_path(str(file))
    except hb.HarfBuzzError:
        return []
    keys = [FaceKey(str(file), index, bold) for index in range(hb.Face(blob).count)]
    return [(key, face) for key in keys if (face := Face(blob, key)).printable]
