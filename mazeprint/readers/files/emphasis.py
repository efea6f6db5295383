"""What bold and struck-out text say in a document: a heading, and something taken back.

A format's reader writes one of these signs wherever the look of the text changes.
"""

import re
from itertools import groupby

from mazeprint.messages import Message
from mazeprint.readers.files.cells import Block
from mazeprint.readers.files.markers import unmarked
from mazeprint.readers.files.text import some_of

PLAIN, BOLD, STRUCK = "\x11", "\x12", "\x13"
_LONGEST_HEADING = 60
_MOST_HEADINGS = 3


def sign(bold: bool, struck: bool) -> str:
    return STRUCK if struck else BOLD if bold else PLAIN


def without_signs(blocks: list[Block], notes: list[Message]) -> list[Block]:
    """Struck text is dropped, and bold lines above plain ones become headings."""
    look, struck = PLAIN, list[str]()

    def lines_of(text: str) -> list[tuple[str, bool]]:
        """Each with whether it is all bold."""
        nonlocal look
        lines = []
        for line in text.split("\n"):
            runs = {PLAIN: "", BOLD: "", STRUCK: ""}
            kept = ""
            for piece in re.split(f"([{PLAIN}-{STRUCK}])", line):
                if piece in runs:
                    look = piece
                else:
                    runs[look] += piece
                    kept += "" if look == STRUCK else piece
            if gone := runs[STRUCK].strip():
                struck.append(gone)
            if not gone or unmarked([kept])[0]:
                lines.append((kept, bool(runs[BOLD].strip()) and not runs[PLAIN].strip()))
        return lines

    found: list[tuple[Block, bool]] = []
    for block in blocks:
        if isinstance(block, str):
            found += lines_of(block)
        else:
            cells = ["\n".join(line for line, _ in lines_of(cell)) for cell in block]
            found.append((cells, False))
    if struck:
        notes.append(Message("left out {texts}, as struck out", texts=some_of(struck)))
    headings = _headings(found)
    return [f"# {block}" if at in headings else block for at, (block, _) in enumerate(found)]


def _headings(found: list[tuple[Block, bool]]) -> set[int]:
    def is_heading(at: int) -> bool:
        block, bold = found[at]
        return bold and len(block) <= _LONGEST_HEADING and "\t" not in block

    texts = ("".join(block).strip() for block, _ in found)
    places = [at for at, text in enumerate(texts) if text and not text.startswith("# ")]
    runs = [(bold, list(run)) for bold, run in groupby(places, is_heading)]
    heads, bodies = ([run for bold, run in runs if bold == kind] for kind in (True, False))
    # Bold that only picks out some items of a list does not begin it, or has too little under it.
    if len(heads) != len(bodies) or not heads or not runs[0][0]:
        return set()
    fits = max(map(len, heads)) <= _MOST_HEADINGS and min(map(len, bodies)) >= min(2, len(heads))
    return {at for run in heads for at in run} if fits else set()
