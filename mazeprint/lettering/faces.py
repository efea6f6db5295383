"""Font faces: the bundled ones, and any font file."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path as FilePath
from typing import Any, NamedTuple

import uharfbuzz as hb

from mazeprint.geometry import Path, Point

EM = 1000


class FaceKey(NamedTuple):
    """A bundled face's name, or a font file with the face's place in it. Cheap to pickle."""

    source: str
    place: int = 0
    bold: bool = False
    data: bytes | None = None
    """The file itself, where it is held in memory."""


Font = tuple[FaceKey, ...]
"""Faces in the order in which they are tried."""

SANS = FaceKey("figo")
SANS_BOLD = FaceKey("figbo")
ROUND = FaceKey("round")
SERIF = FaceKey("serif")
SERIF_BOLD = FaceKey("serif-bold")
EMOJI = FaceKey("emoji")
SPARE = tuple(FaceKey(name) for name in ("notos", "symbol2", "symbol1", "math"))
SYSTEM = FaceKey("system")
"""In a `Font`, this puts the system's faces before the bundled Noto faces for further scripts.
Mazes have been cut from the system's letters, and their seeds must keep giving them."""

_PACKED = {key.source for key in (SANS, SANS_BOLD, *SPARE)}
_INSTALLED = {
    "round": ("font_fredoka_one", "files/FredokaOne-Regular.ttf"),
    "serif": ("font_source_serif_pro", "files/SourceSerifPro-Regular.ttf"),
    "serif-bold": ("font_source_serif_pro", "files/SourceSerifPro-Semibold.ttf"),
    "emoji": ("manimgx_fonts", "NotoEmoji[wght].ttf"),
}
_NOTO = "noto:"
_OUTLINE_TABLES = {"glyf", "CFF ", "CFF2"}
_RESTRICTED, _WHOLE_ONLY, _BITMAPS_ONLY = 0x2, 0x100, 0x200  # of the OS/2 table's fsType
_ITALIC_OR_OBLIQUE = 0x201  # of its fsSelection
_NORMAL_WIDTH = 5  # its usWidthClass


class Face:
    """A face scaled to 1000 units to the em."""

    def __init__(self, blob: Any, key: FaceKey) -> None:
        self.tables = hb.Face(blob, key.place)
        self.font = hb.Font(self.tables)
        self.font.scale = (EM, EM)
        if self.tables.has_var_data:
            self.font.set_variations({"wght": 700 if key.bold else 400})
        self.name: str = self.tables.get_name(hb.OTNameIdPredefined.FULL_NAME) or "Unnamed"
        self._outlines: dict[int, Path] = {}

    @property
    def slanted(self) -> bool:
        return bool(int.from_bytes(self.table("OS/2")[62:64]) & _ITALIC_OR_OBLIQUE)

    @property
    def narrow_or_wide(self) -> bool:
        return int.from_bytes(self.table("OS/2")[6:8]) not in (0, _NORMAL_WIDTH)

    def has_weight(self, bold: bool) -> bool:
        weight = int.from_bytes(self.table("OS/2")[4:6])
        return self.tables.has_var_data or (600 <= weight < 800 if bold else 300 <= weight < 500)

    @property
    def printable(self) -> bool:
        """False for damaged files and for emoji fonts, which hold pictures."""
        tags = set(self.tables.table_tags)
        return (
            bool(tags & _OUTLINE_TABLES) and "cmap" in tags and not tags & {"CBDT", "sbix", "COLR"}
        )

    @property
    def embeddable(self) -> bool:
        """Whether its licence flags let some of its outlines be stored in a document."""
        flags = int.from_bytes(self.table("OS/2")[8:10])
        # Where a font gives several permissions, the freest holds.
        return flags & 0xE != _RESTRICTED and not flags & (_WHOLE_ONLY | _BITMAPS_ONLY)

    def table(self, tag: str) -> bytes:
        return bytes(self.tables.reference_table(tag).data)

    def has(self, character: str) -> bool:
        return bool(self.font.get_nominal_glyph(ord(character)))

    def advance(self, glyph: int) -> int:
        return int(self.font.get_glyph_h_advance(glyph))

    def outline(self, glyph: int) -> Path:
        if glyph not in self._outlines:
            pen = GlyphPen()
            self.font.draw_glyph_with_pen(glyph, pen)
            self._outlines[glyph] = pen.path
        return self._outlines[glyph]


class GlyphPen:
    """Takes a glyph from HarfBuzz, and turns its y axis downward."""

    def __init__(self) -> None:
        self.path = Path()

    def moveTo(self, point: Point) -> None:
        self.path.move(point[0], -point[1])

    def lineTo(self, point: Point) -> None:
        self.path.line(point[0], -point[1])

    def curveTo(self, *points: Point) -> None:
        self.path.curve(*((x, -y) for x, y in points))

    def qCurveTo(self, *points: Point) -> None:
        self.path.quadratic(*((x, -y) for x, y in points))

    def closePath(self) -> None:
        self.path.close()


@cache
def load(key: FaceKey) -> Face:
    if key.data is not None:
        return Face(hb.Blob(key.data), key)
    if key.source in _PACKED:
        import pymupdf_fonts

        return Face(hb.Blob(bytes(pymupdf_fonts.myfont(key.source))), key)
    return Face(hb.Blob.from_file_path(str(_file_of(key))), key)


@cache
def noto_face(script: str, bold: bool) -> FaceKey | None:
    """The bundled face for a script, by its name in Unicode. That for "" has the rarest Latin."""
    key = FaceKey(_NOTO + script.replace(" ", ""), bold=bold)
    return key if _file_of(key).exists() else None


def is_bundled(key: FaceKey) -> bool:
    return key.source in _PACKED or key.source in _INSTALLED or key.source.startswith(_NOTO)


def _file_of(key: FaceKey) -> FilePath:
    if not is_bundled(key):
        return FilePath(key.source)
    noto = "manimgx_fonts", f"NotoSans{key.source.removeprefix(_NOTO)}[wght].ttf"
    package, name = _INSTALLED.get(key.source, noto)
    spec = find_spec(package)
    assert spec is not None and spec.origin is not None  # noqa: PT018
    return FilePath(spec.origin).parent / name
