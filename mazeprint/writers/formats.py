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
            "cannot tell the format from {output}",
            "end it in {endings}",
            "give {--format}",
            option="output",
            output=quoted(output),
            endings=listed("." + name for name in allowed),
        )
    name = chosen or (ending if ending in FORMATS else allowed[0])
    if name not in allowed:
        raise InputError(
            "{output} cannot be written as {name}"
            if output
            else "this cannot be written as {name}",
            "use {allowed}",
            output=output,
            name=name,
            allowed=listed(allowed),
        )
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
