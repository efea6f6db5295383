"""The output formats. Each writer is imported only when it is used."""

from pathlib import Path

from mazeprint.drawing.marks import Ink, Page
from mazeprint.errors import InputError, quoted
from mazeprint.messages import listed
from mazeprint.writers.names import ending_of

FORMATS = ("pdf", "svg", "png", "txt", "json")
DRAWN = ("pdf", "svg", "png")


def format_for(output: Path | None, chosen: str | None, allowed: tuple[str, ...]) -> str:
    """`--format` decides; then the output's ending; then the first of `allowed`."""
    ending = ending_of(output)
    if chosen is None and ending and ending not in FORMATS:
        raise InputError(
            f"cannot tell the format from {quoted(output)}. "
            f"End it in {listed('.' + name for name in allowed)}, or give --format."
        )
    name = chosen or (ending if ending in FORMATS else allowed[0])
    if name not in allowed:
        raise InputError(f"{output or 'this'} cannot be written as {name}. Use {listed(allowed)}.")
    return name


def page_bytes(page: Page, name: str, ink: Ink = "rgb") -> bytes:
    if name == "svg":
        from mazeprint.writers.svg import svg_bytes

        return svg_bytes(page, ink)
    if name == "png":
        from mazeprint.writers.png import png_bytes

        return png_bytes(page, ink)
    from mazeprint.writers.pdf.document import pdf_bytes

    return pdf_bytes([page], ink, {})
