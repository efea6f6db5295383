"""What reportlab's Canvas cannot do. No other file reaches below its public methods.

- Shaped text. Its fonts take characters, not glyphs: they cannot set right-to-left text, and a
  ligature or a joined letter cannot be searched for. They must also be registered for the whole
  process, where two fonts of one name are taken for the same.
- No Helvetica. Each page starts by naming a registered font, used or not.
- Forms that workers have compressed. Canvas would compress them all itself, after they finish.
- Only the metadata that was given. Canvas always writes nine entries, two of them false dates,
  and gives all files with the same metadata one ID.
- PDF/X, whose entries it does not know.
- Pages of other PDFs, whose objects come ready spelled.
- Pages written as they end, while the workers still carve. Canvas leaves them all for the last
  moment, on one core, and gives each some entries that nothing reads.
"""

from __future__ import annotations

import re
import struct
import zlib
from collections.abc import Iterable, Mapping
from hashlib import md5
from itertools import groupby
from operator import attrgetter
from typing import TYPE_CHECKING, Any

from reportlab.pdfbase import pdfdoc
from reportlab.pdfgen.canvas import Canvas

from mazeprint.drawing.marks import Form, Ink, Text
from mazeprint.lettering.faces import FaceKey, load
from mazeprint.lettering.shaping import Glyph
from mazeprint.writers.pdf.operators import colour_operator, number
from mazeprint.writers.pdf.subsets import font_box, truetype_subset

if TYPE_CHECKING:
    from mazeprint.writers.pdf.signs import Merged, Sign

_CMAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <FFFF> endcodespacerange
%s
endcmap CMapName currentdict /CMap defineresource pop end end"""
# PDF/X must have dates. They are fixed, so that the same book always gives the same bytes.
_PDF_X_INFO = {
    "CreationDate": "(D:20000101000000Z)",
    "ModDate": "(D:20000101000000Z)",
    "Trapped": "/False",
    "GTS_PDFXVersion": "(PDF/X-1:2001)",
    "GTS_PDFXConformance": "(PDF/X-1a:2001)",
}
# A registered printing condition needs no colour profile in the file.
_OUTPUT_INTENT = {
    "Type": "/OutputIntent",
    "S": "/GTS_PDFX",
    "OutputConditionIdentifier": "(CGATS TR 001)",
    "RegistryName": "(http://www.color.org)",
    "Info": "(U.S. Web Coated SWOP)",
}


class GlyphCanvas(Canvas):  # type: ignore[misc]
    def __init__(self, metadata: Mapping[str, str], pdf_x: bool) -> None:
        super().__init__(None, invariant=1, pageCompression=0, pdfVersion=(1, 3 if pdf_x else 4))
        self._faces: dict[FaceKey, _EmbeddedFont] = {}
        self._imported: dict[tuple[str, int], bytes] = {}
        self._layers: dict[bytes, bool] = {}
        given = {key: _string(value) for key, value in metadata.items() if value}
        self._doc.info = _GivenInfo(given | _PDF_X_INFO if pdf_x else given)
        self._doc.signature = md5(repr(metadata).encode(), usedforsecurity=False)
        if pdf_x:
            intent = pdfdoc.PDFDictionary(_OUTPUT_INTENT)
            self._in_catalog("OutputIntents", pdfdoc.PDFArray([intent]))

    def _in_catalog(self, key: str, value: object) -> None:
        catalog = self._doc.Catalog
        catalog.__NoDefault__ = [*catalog.__NoDefault__, key]
        setattr(catalog, key, value)

    def add_bookmark(self, title: str) -> None:
        key = str(self.getPageNumber())
        self.bookmarkPage(key)
        self.addOutlineEntry(_string(title), key)

    def _make_preamble(self) -> None:
        self._preamble = ""

    def draw_glyphs(self, text: Text, ink: Ink) -> None:
        line, size, pen = text.line, number(text.size), 0
        place = f"1 0 0 -1 {number(text.x)} {number(text.y)} Tm "
        parts = [f"BT {colour_operator(text.colour, ink)}"]
        signs: Iterable[Glyph | Sign] = line.glyphs
        actual = ""
        if line.clusters:
            from mazeprint.writers.pdf.signs import actual_text, signs_of

            signs, actual = signs_of(line), actual_text(line)
        for key, run in groupby(signs, attrgetter("face")):
            if key not in self._faces:
                self._faces[key] = _EmbeddedFont(key, f"F{len(self._faces)}")
                self._doc.delayedFonts.append(self._faces[key])
            font = self._faces[key]
            shown, pen = font.show(run, pen)
            parts.append(f"/{font.name} {size} Tf {place}{shown} TJ")
            place = ""
        parts.append("ET")
        if actual:
            parts = [f"/Span <</ActualText <feff{_hex(actual)}>>> BDC", *parts, "EMC"]
        self.addLiteral(" ".join(parts))

    def end_compressed_form(self, data: bytes) -> None:
        """In place of endForm. `data` is the form's operators, which name no font or picture."""
        self._doc.updateSignature(data)
        self.endForm(Contents=_stream(data), Resources=b"<<>>", Matrix=b"[1 0 0 1 0 0]")

    def import_form(self, form: Form) -> str:
        """Its name, for doForm. What pages of one file share is stored once."""
        document, name = self._doc, f"{form.file[:12]}{form.root}"
        new = {}
        for key in form.objects:
            if (form.file, key) not in self._imported:
                label = pdfdoc.xObjectName(name) if key == form.root else f"{form.file}.{key}"
                self._imported[form.file, key] = document.Reference(b"", label).format(document)
                new[label] = form.objects[key]
        for label, parts in new.items():
            document.idToObject[label] = spelled = b"".join(
                self._imported[form.file, part] if isinstance(part, int) else part for part in parts
            )
            document.updateSignature(spelled)
        document._pdfVersion = max(document._pdfVersion, (1, form.version))
        self._layers |= {self._imported[form.file, key]: on for key, on in form.layers.items()}
        if form.layers:  # without this list, a hidden layer would print
            every = b" ".join(self._layers)
            hidden = b" ".join(layer for layer, on in self._layers.items() if not on)
            self._in_catalog("OCProperties", b"<</OCGs [%s] /D <</OFF [%s]>>>>" % (every, hidden))
        return name

    def showPage(self) -> None:
        document, forms = self._doc, map(pdfdoc.xObjectName, self._formsinuse)
        names = [document.thisPageName(), *forms]
        super().showPage()
        page = document.Pages[-1]
        document.updateSignature(page.stream)
        page.Trans = page.Rotate = page.hasImages = None
        fonts = document.Reference(document.idToObject[pdfdoc.BasicFonts])
        page.Resources = pdfdoc.PDFDictionary({"Font": fonts, "XObject": page.XObjects or b"<<>>"})
        page.Contents = _stream(zlib.compress(page.stream.encode()))
        objects = document.idToObject
        for name in [*names, document.Reference(page.Contents).name]:
            objects[name] = pdfdoc.format(objects[name], document, toplevel=1)


class _GivenInfo(pdfdoc.PDFInfo):  # type: ignore[misc]
    def __init__(self, entries: Mapping[str, object]) -> None:
        self._entries = dict(entries)

    def format(self, document: Any) -> Any:
        return pdfdoc.PDFDictionary(self._entries).format(document)


def _string(text: str) -> Any:
    """In PDF's own 8-bit encoding, an opening þÿ or ï»¿ would be read as a byte order mark."""
    return pdfdoc.PDFString(text, enc="auto" if text.isascii() else "utf_16_be")


def _hex(text: str) -> str:
    return text.encode("utf-16-be").hex()


def _stream(compressed: bytes, **entries: object) -> Any:
    return pdfdoc.PDFStream(pdfdoc.PDFDictionary({"Filter": "/FlateDecode", **entries}), compressed)


class _EmbeddedFont:
    """Each pair of a glyph and the text it stands for gets a code of its own, from 1."""

    def __init__(self, key: FaceKey, name: str) -> None:
        self.face, self.name = load(key), name
        self._codes: dict[tuple[int | Merged, str], tuple[str, int]] = {}

    def show(self, signs: Iterable[Glyph | Sign], pen: int) -> tuple[str, int]:
        """The operand of TJ, and where it leaves the pen."""
        parts, codes = [], self._codes
        for _, glyph, x, _, text in signs:
            known = codes.get((glyph, text))
            if not known:
                width = self.face.advance(glyph) if isinstance(glyph, int) else glyph.advance
                known = codes[glyph, text] = f"{len(codes) + 1:04x}", width
            code, advance = known
            parts.append(code if x == pen else f">{pen - x}<{code}")
            pen = x + advance
        return f"[<{''.join(parts)}>]".replace("<>", ""), pen

    def addObjects(self, document: Any) -> None:
        """reportlab calls this as it saves. Strings among the values are PDF syntax."""

        def dictionary(**entries: object) -> Any:
            return document.Reference(pdfdoc.PDFDictionary(entries))

        glyphs = [glyph for glyph, _ in self._codes]
        program, numbers = truetype_subset(self.face, glyphs)
        document.updateSignature(program)
        checksum = zlib.crc32(repr(glyphs).encode())
        tag = "".join(chr(65 + checksum // 26**place % 26) for place in range(6))
        name = f"/{tag}+{re.sub('[^A-Za-z0-9]', '', self.face.name) or 'Font'}"
        extents = self.face.font.get_font_extents("ltr")
        capital = self.face.font.get_glyph_extents(self.face.font.get_nominal_glyph(ord("H")) or 0)
        slant = int.from_bytes(self.face.table("post")[4:8], signed=True) / 65536
        descriptor = dictionary(
            Type="/FontDescriptor",
            FontName=name,
            Flags=4,
            FontBBox=pdfdoc.PDFArray(font_box(program)),
            ItalicAngle=number(slant),
            Ascent=extents.ascender,
            Descent=extents.descender,
            CapHeight=capital.y_bearing if capital else extents.ascender,
            StemV=80,
            FontFile2=_stream(zlib.compress(program), Length1=len(program)),
        )
        to_glyph = struct.pack(f">{len(glyphs) + 1}H", 0, *numbers)
        descendant = dictionary(
            Type="/Font",
            Subtype="/CIDFontType2",
            BaseFont=name,
            CIDSystemInfo="<< /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>",
            FontDescriptor=descriptor,
            W=f"[1 [{' '.join(str(advance) for _, advance in self._codes.values())}]]",
            CIDToGIDMap=_stream(zlib.compress(to_glyph)),
        )
        document.idToObject[pdfdoc.BasicFonts][self.name] = dictionary(
            Type="/Font",
            Subtype="/Type0",
            BaseFont=name,
            Encoding="/Identity-H",
            DescendantFonts=pdfdoc.PDFArray([descendant]),
            ToUnicode=_stream(zlib.compress(self._to_unicode().encode())),
        )

    def _to_unicode(self) -> str:
        pairs = [f"<{code}> <{_hex(text)}>" for (_, text), (code, _) in self._codes.items()]
        blocks = (pairs[at : at + 100] for at in range(0, len(pairs), 100))
        return _CMAP % "\n".join(
            "\n".join([f"{len(b)} beginbfchar", *b, "endbfchar"]) for b in blocks
        )
