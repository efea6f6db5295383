"""Rich text as paragraphs and table rows. The library gives bare text, so signs go in first."""

import re
from bisect import bisect_right
from itertools import accumulate, groupby, pairwise

from mazeprint.readers.files.cells import Block, check_span
from mazeprint.readers.files.emphasis import sign
from mazeprint.readers.files.markup import check_marks, damaged
from mazeprint.readers.files.nesting import check_depth

_LARGEST_FONT_TABLE, _MOST_FONTS = 100_000, 1_000  # the library's time is their product
_HEADING, _NESTED = "\x14", "\x15"
_EDGE, _ROW_START, _ROW_END, _CELL_END = "\x1c", "\x1d", "\x1e", "\x1f"
# The library writes a bar for the end of a cell, which a text may hold too.
_TABLE_SIGNS = {
    "trowd": _ROW_START,
    "row": _ROW_END,
    "nestrow": _ROW_END,
    "cell": _CELL_END,
    "nestcell": _CELL_END,
}
_EDGES = re.compile(rf"{_EDGE}(-?\d+){_EDGE}")
_HEADING_STYLE = re.compile(r"\{\\s(\d+)\\[^{};]{0,999} (?:heading \d|title|subtitle);", re.I)


def rtf_blocks(rtf: str) -> list[Block]:
    from striprtf.striprtf import font_table_group, rtf_to_text

    rtf = re.sub(r"(?:[0-9a-fA-F]{64,}\s*)+", "", rtf)  # pictures, which are slow to pass over
    check_marks(len(rtf) // 2 + sum(map(rtf.count, "{}\\")))
    steps = ({"{": 1, "}": -1}.get(each, 0) for each in re.findall(r"\\[\\{}]|[{}]", rtf))
    check_depth(max(accumulate(steps)))
    fonts = font_table_group(rtf)
    if len(fonts) > _LARGEST_FONT_TABLE or len(re.findall(r"\\f\d", fonts)) > _MOST_FONTS:
        raise damaged()
    rtf = rtf.replace("HYPERLINK", "")  # or the library adds each link's address to its text
    rtf = re.sub(r"\{\\(?:listtext|pntext)\b([^{}]{0,500})\}", _marker, rtf)
    try:
        text: str = rtf_to_text(_with_signs(rtf)).encode("utf-16", "surrogatepass").decode("utf-16")
    except (ValueError, LookupError, TypeError, OverflowError):
        raise damaged() from None
    return _blocks(re.sub("[\u2028\u2029]", "\n", text))


def _marker(group: re.Match[str]) -> str:
    number = re.search(r"\d+", re.sub(r"\\'..|\\[a-z]+-?\d*", "", group[1]))
    return "{" + (f"{number[0]}. " if number else "• ") + "}"


def _with_signs(rtf: str) -> str:
    headings = set(_HEADING_STYLE.findall(rtf))
    looks = [(False, False)]  # bold and struck, for each open group

    def signed(token: re.Match[str]) -> str:
        word, number, before = token[1], token[2], looks[-1]
        if word in _TABLE_SIGNS:
            return _TABLE_SIGNS[word]
        if word == "cellx" and number:
            return _EDGE + number + _EDGE
        if word == "s" and number in headings:
            return token[0] + _HEADING
        if word == "ilvl" and number != "0":
            return token[0] + _NESTED
        if token[0] == "{":
            looks.append(before)
        elif token[0] == "}" and looks[1:]:
            looks.pop()
        elif word == "plain":
            looks[-1] = False, False
        elif word == "b":
            looks[-1] = number != "0", before[1]
        elif word in ("strike", "striked"):
            looks[-1] = before[0], number != "0"
        return token[0] if looks[-1] == before else token[0] + sign(*looks[-1])

    return re.sub(r"\\[\\{}]|[{}]|\\([a-z]+)(-?\d{1,9})? ?", signed, rtf)


def _blocks(text: str) -> list[Block]:
    *chunks, end = text.split(_ROW_END)
    parts: list[str | tuple[list[str], list[int]]] = []
    for chunk in chunks:
        start = chunk.find(_ROW_START, 0, max(0, chunk.find(_CELL_END)))
        if "\n" in chunk[: max(0, start)]:
            parts.append(chunk[:start].rpartition("\n")[0])
            chunk = chunk[len(parts[-1]) + 1 :]
        edges = sorted(set(map(int, _EDGES.findall(chunk))))
        parts.append((_bare(chunk).split(_CELL_END)[:-1], edges))
    blocks: list[Block] = []
    for _, run in groupby([*parts, end], lambda part: isinstance(part, str)):
        alike = list(run)
        blocks += [_paragraphs(part) for part in alike if isinstance(part, str)]
        if rows := [part for part in alike if not isinstance(part, str)]:
            blocks += [*_aligned(rows), ""]
    return blocks


def _bare(text: str) -> str:
    return re.sub(f"[{_ROW_START}{_HEADING}{_NESTED}]", "", _EDGES.sub("", text))


def _paragraphs(text: str) -> str:
    lines = (
        ("# " if _HEADING in line else "  " if _NESTED in line else "") + _bare(line)
        for line in text.split("\n")
    )
    return "\n".join(lines).replace(_CELL_END, "\t")


def _aligned(rows: list[tuple[list[str], list[int]]]) -> list[list[str]]:
    """A merged cell is only a wider one, so it is measured against the row of most cells."""
    grid = max((edges for _, edges in rows), key=len)
    check_span(len(grid) * len(rows))
    aligned = []
    for cells, edges in rows:
        if len(cells) == len(edges) < len(grid):
            ends = pairwise([0, *(bisect_right(grid, edge) for edge in edges)])
            spans = zip(cells, ends, strict=True)
            cells = [each for cell, (a, b) in spans for each in [cell] + [""] * (b - a - 1)]
        aligned.append(cells)
    return aligned
