"""A small TrueType file that holds just the glyphs in use, from a font of any kind."""

from __future__ import annotations

import io
import struct
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import uharfbuzz as hb

from mazeprint.lettering.faces import EM, Face

if TYPE_CHECKING:
    from mazeprint.writers.pdf.signs import Merged


def truetype_subset(face: Face, glyphs: Sequence[int | Merged]) -> tuple[bytes, list[int]]:
    """The file, and each glyph's number in it."""
    plain = "glyf" in face.tables.table_tags and not face.tables.has_var_data
    cut = plain and all(isinstance(glyph, int) for glyph in glyphs)
    program, numbers = (_cut if cut else _redrawn)(face, list(dict.fromkeys([0, *glyphs])))
    return program, [numbers[glyph] for glyph in glyphs]


def font_box(program: bytes) -> list[int]:
    """What holds all the glyphs of a TrueType file, in thousandths of its size."""
    tables = hb.Face(hb.Blob(program))
    left, bottom, right, top = struct.unpack_from(">4h", tables.reference_table("head").data, 36)
    low, high = (left, bottom), (right, top)
    return [*(v * EM // tables.upem for v in low), *(-(-v * EM // tables.upem) for v in high)]


def _cut(face: Face, glyphs: list[int | Merged]) -> tuple[bytes, Mapping[Any, int]]:
    wanted = hb.SubsetInput()
    wanted.glyph_set.update(glyphs)
    wanted.flags = hb.SubsetFlags.NO_HINTING | hb.SubsetFlags.NO_LAYOUT_CLOSURE
    wanted.drop_table_tag_set.update(int.from_bytes(tag) for tag in (b"GSUB", b"GPOS", b"GDEF"))
    plan = hb.SubsetPlan(face.tables, wanted)
    return plan.execute().blob.data, dict(plan.old_to_new_glyph_mapping.items())


def _redrawn(face: Face, glyphs: list[int | Merged]) -> tuple[bytes, Mapping[Any, int]]:
    """CFF, variable and merged glyphs, redrawn as plain TrueType, which every printer takes."""
    from fontTools.fontBuilder import FontBuilder
    from fontTools.pens.cu2quPen import Cu2QuPen
    from fontTools.pens.transformPen import TransformPen
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    names = [".notdef", *(f"g{place}" for place in range(1, len(glyphs)))]
    outlines, advances = {}, {}
    for name, glyph in zip(names, glyphs, strict=True):
        parts, advance = ([(glyph, 0, 0)], face.advance(glyph)) if isinstance(glyph, int) else glyph
        pen = TTGlyphPen(None)
        for part, x, y in parts:
            moved = TransformPen(Cu2QuPen(pen, 0.5), (1, 0, 0, 1, x, y))
            face.font.draw_glyph_with_pen(part, moved)
        outlines[name], advances[name] = pen.glyph(), advance
    builder = FontBuilder(EM, isTTF=True)
    builder.updateHead(created=2**31, modified=2**31)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap({})
    builder.setupGlyf(outlines)
    builder.setupHorizontalMetrics({name: (advances[name], outlines[name].xMin) for name in names})
    builder.setupHorizontalHeader(ascent=900, descent=-250)
    builder.setupNameTable({"familyName": face.name, "styleName": "Regular"}, mac=False)
    builder.setupPost(keepGlyphNames=False)
    file = io.BytesIO()
    builder.save(file)
    return file.getvalue(), {glyph: place for place, glyph in enumerate(glyphs)}
