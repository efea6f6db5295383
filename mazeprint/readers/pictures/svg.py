"""SVG clip art as pixels. Nothing in it can make the renderer open a file or an address."""

import re
from xml.etree import ElementTree

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.messages import Clause, Message
from mazeprint.readers.files.text import decode

_SVG = "http://www.w3.org/2000/svg"
_HARMLESS_LINK = re.compile(r"\s*data:image/(png|jpe?g|gif);base64,\s*(iVBOR|/9j/|R0lGOD)")
_MOST_ELEMENTS = 200_000
_AS_PNG = Clause("save it as PNG")


def is_svg(data: bytes) -> bool:
    start = data[:20_000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    return start.startswith(b"<") and b"svg" in start.lower()


def rendered_svg(data: bytes, longest: int, notes: list[Message] | None = None) -> bytes:
    """Text needs fonts from other files. It is refused, unless `notes` can say it is left out."""
    import resvg_py

    if len(data) > limits.TEXT_FILE_BYTES:
        raise InputError("this SVG is over {mb} MB", _AS_PNG, mb=limits.TEXT_FILE_BYTES // 10**6)
    try:
        # Expat loads no external entity, and stops one that expands without end.
        root = ElementTree.fromstring(decode(data, "cp1252").lstrip())
    except (ElementTree.ParseError, ValueError) as error:
        raise InputError("this SVG cannot be read ({why})", _AS_PNG, why=str(error)) from None
    _disarm(root)
    if texts := [e for e in root.iter() if _name(e) == "text" and "".join(e.itertext()).strip()]:
        if notes is None:
            raise InputError("this SVG has live text, which needs fonts", "convert it to paths")
        notes.append(Message("its text is passed over", "to keep its text, convert it to paths"))
    for element in texts:
        element.clear()
    if not root.tag.startswith("{"):
        root.set("xmlns", _SVG)
    text = ElementTree.tostring(root, "unicode")
    try:
        png = resvg_py.svg_to_bytes(
            text, width=longest, height=longest, dpi=96, skip_system_fonts=True
        )
    except KeyboardInterrupt:
        raise
    except BaseException as error:  # a panic in the renderer is no Exception
        raise InputError("this SVG cannot be drawn ({why})", _AS_PNG, why=str(error)) from None
    return bytes(png)


def _disarm(root: ElementTree.Element) -> None:
    waiting = [(root, 1)]
    for element, depth in waiting:
        if depth > limits.NESTING or len(waiting) > _MOST_ELEMENTS:
            raise InputError(
                "this SVG nests over {depth} deep or has over {most:,} elements",
                _AS_PNG,
                depth=limits.NESTING,
                most=_MOST_ELEMENTS,
            )
        for name, link in list(element.attrib.items()):
            if name.endswith("href") and not _HARMLESS_LINK.match(link):
                if _name(element) == "image":
                    raise InputError(
                        "this SVG links to another file or address, which is never opened",
                        "embed the picture",
                        _AS_PNG,
                    )
                if _name(element) == "feImage" or not link.startswith("#"):
                    del element.attrib[name]
        waiting += [(child, depth + 1) for child in element]


def _name(element: ElementTree.Element) -> str:
    return element.tag.rpartition("}")[2]
