"""The colours of covers."""

from typing import NamedTuple

from mazeprint.drawing.marks import Colour, rgb


class Theme(NamedTuple):
    ground: Colour
    pattern: Colour
    text: Colour
    accent: Colour
    card: Colour
    walls: Colour
    route: Colour


THEMES = {
    name: Theme(*map(rgb, colours))
    for name, colours in {
        "midnight": (0x14264A, 0x21396A, 0xFFFFFF, 0xFFC845, 0xFFF8E7, 0x14264A, 0xF0533A),
        "sunshine": (0xFFCB3D, 0xFFDC73, 0x23224F, 0xB82A1E, 0xFFFFFF, 0x23224F, 0xE8402F),
        "forest": (0x17493B, 0x22604E, 0xFFF8E7, 0xF6C667, 0xFBF6E6, 0x17493B, 0xE2662F),
        "berry": (0x7A1E55, 0x93306C, 0xFFFFFF, 0xFFD2A1, 0xFFF5F2, 0x4A1236, 0x12A5A0),
    }.items()
}
