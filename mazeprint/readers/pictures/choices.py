"""What the user said of a mask."""

from dataclasses import dataclass

from mazeprint.geometry import Size
from mazeprint.versions import FILE_VERSION


@dataclass(frozen=True)
class MaskChoices:
    """Each is the setting of its name."""

    invert_mask: bool = False
    mask_fill: str = "auto"
    size: Size | int | None = None
    hides_picture: bool = False
    version: int = FILE_VERSION
