"""The manifest: each puzzle as JSON, and where it stands in the PDF."""

from collections.abc import Iterable, Mapping

from mazeprint.geometry import Box
from mazeprint.pages.story import Story
from mazeprint.sets.making.drawn import Drawn
from mazeprint.writers.maze_json import JSON_VERSION, json_bytes

Entry = tuple[Drawn, Mapping[str, object]]
"""A puzzle, and the keys that its document adds."""


def location(page: int, box: Box, height: float) -> dict[str, object]:
    corners = box.left, height - box.bottom, box.right, height - box.top
    return {"page": page, "box": [round(value, 3) for value in corners]}


def story_keys(story: Story | None) -> dict[str, object]:
    return {"story": story.plain_text} if story else {}


def manifest(entries: Iterable[Entry], seed: int) -> bytes:
    """Each puzzle's record is already JSON, so its further keys are spliced on."""
    mazes = [drawn.record.rstrip()[:-1] + b"," + json_bytes(more)[1:-1] for drawn, more in entries]
    head = json_bytes({"version": JSON_VERSION, "seed": seed}).rstrip()[:-1]
    return head + b',"mazes":[\n' + b",\n".join(mazes) + b"\n]}\n"
