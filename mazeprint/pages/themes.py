"""The colours of covers."""

import colorsys
from collections.abc import Mapping
from typing import NamedTuple

from mazeprint.drawing.marks import WHITE, Colour, rgb


class Theme(NamedTuple):
    sky: Colour
    """The main colour."""
    ground: Colour
    title: Colour
    ink: Colour
    """The darkest, for outlines and walls."""
    pop: Colour
    """For badges and routes. White type reads on it."""

    def text_on(self, colour: Colour) -> Colour:
        return readable(colour, WHITE, self.ink)


THEMES = {
    name: Theme(*map(rgb, colours))
    for name, colours in {
        "midnight": (0x14264A, 0x3D6FC4, 0xFFC845, 0x0B1630, 0xF0533A),
        "sunshine": (0xFFCB3D, 0xFF9F2E, 0xB82A1E, 0x23224F, 0x1F6FD6),
        "forest": (0x17493B, 0x4E9F6B, 0xF6C667, 0x0B271F, 0xE2562A),
        "berry": (0x7A1E55, 0xC8508F, 0xFFD2A1, 0x380C28, 0x0E9F9A),
        "slate": (0x262B33, 0x5C6B7D, 0x8FE0D0, 0x12151A, 0xF0506E),
        "brick": (0xA63A22, 0xE08A4C, 0xFFDFA0, 0x38130B, 0x15808C),
        "peacock": (0x0A5C6B, 0x2BA6A4, 0xFFB59A, 0x052A33, 0xE23D4B),
        "jungle": (0x27C4B4, 0xB6E85A, 0xFFE14D, 0x173B3F, 0xF0433A),
        "meadow": (0xA4E24A, 0x2FA84F, 0xFFFFFF, 0x1E3A24, 0xF0433A),
        "pasture": (0x62C6FF, 0x7ED348, 0xFFD93B, 0x47260F, 0xF0433A),
        "volcano": (0xFF9A3C, 0x8BD448, 0xFFF27A, 0x3A1F14, 0xDD2C3A),
        "spring": (0x7FDDE6, 0xA9E76C, 0xFF8FC2, 0x45286E, 0x8A4FE0),
        "lilac": (0xC58BFF, 0xFFC2E2, 0xFFF07A, 0x43186B, 0xEE2F8B),
        "strawberry": (0xFF7FA8, 0xFFE9A8, 0xFFF36B, 0x4A1530, 0x0E9FB0),
        "seaside": (0x1FA5EE, 0xFFDD8A, 0xFFE14D, 0x12285C, 0xF0433A),
        "lagoon": (0x14CDBE, 0xFFF0B8, 0xFFF27A, 0x0B3450, 0xF23D7C),
        "deep-sea": (0x1450C8, 0x3FDCD0, 0xFFD23F, 0x081A45, 0xF4552B),
        "coral": (0xFF7563, 0x5FD8EC, 0xFFF1A8, 0x1B2A5C, 0x2662D9),
        "galaxy": (0x3B2F9E, 0xC4B8F0, 0xFFE14D, 0x150F3F, 0xF03A7A),
        "night": (0x1A2A6B, 0xFFB62E, 0x8CF0FF, 0x090D26, 0xF0433A),
        "potion": (0x6A35B8, 0x7BD63F, 0xFF9A1F, 0x1F1035, 0xE8337F),
        "pumpkin": (0xFF7A1A, 0x8A4FD8, 0xFFF06B, 0x21102F, 0x2B9A3E),
        "holly": (0xC81E32, 0xF2FAFF, 0xFFE14D, 0x14352B, 0x1C9150),
        "pine": (0x15834F, 0xFFF4DC, 0xFFD54A, 0x0C2E22, 0xE02A35),
        "frost": (0x7FD0FF, 0xF2FAFF, 0xFF6670, 0x15305C, 0xE02A35),
        "taxi": (0xFFD43B, 0x6F7C91, 0xFF4F42, 0x1B2340, 0x1F6FD6),
        "cherry": (0xE8362F, 0xFFD84A, 0xFFFFFF, 0x3A0F1A, 0x1F6FD6),
    }.items()
}
FOR_ADULTS = ("midnight", "forest", "berry", "slate", "brick", "peacock")
FOR_CHILDREN = ("pasture", "volcano", "jungle", "lilac", "cherry", "deep-sea")
# A topic that has the colours of one of these themes also takes those that follow.
_ALSO_SUIT = {
    "jungle": ("volcano", "pasture", "meadow", "cherry"),
    "meadow": ("pasture", "jungle", "strawberry", "volcano"),
    "pasture": ("cherry", "meadow", "volcano", "jungle"),
    "volcano": ("jungle", "potion", "pasture", "cherry"),
    "spring": ("lilac", "meadow", "strawberry", "pasture"),
    "lilac": ("strawberry", "spring", "galaxy", "lagoon"),
    "strawberry": ("lagoon", "cherry", "lilac", "volcano"),
    "seaside": ("coral", "deep-sea", "lagoon"),
    "galaxy": ("pumpkin", "night", "potion", "deep-sea"),
    "potion": ("pumpkin", "night", "galaxy"),
    "holly": ("frost", "pine", "night"),
    "taxi": ("pasture", "cherry", "deep-sea", "jungle"),
}


def themes_for(colours: Mapping[str, Colour]) -> list[Theme]:
    """A topic's own four colours come first. Colours that no theme has are varied."""
    own = Theme(colours["sky"], colours["ground"], colours["title"], colours["ink"], rgb(0xF0433A))
    for name, others in _ALSO_SUIT.items():
        if THEMES[name][:4] == own[:4]:
            return [THEMES[each] for each in (name, *others)]
    return [
        own,
        own._replace(sky=_turned(own.sky, 0.12), ground=_turned(own.ground, 0.06)),
        own._replace(sky=own.ground, ground=own.sky),
        own._replace(sky=mixed(own.sky, own.ink, 0.5), ground=mixed(own.ground, WHITE, 0.4)),
        own._replace(sky=_turned(own.sky, -0.12), ground=_turned(own.ground, -0.06)),
    ]


def _turned(colour: Colour, share: float) -> Colour:
    """Round the colour wheel."""
    hue, saturation, value = colorsys.rgb_to_hsv(*colour)
    return colorsys.hsv_to_rgb((hue + share) % 1, saturation, value)


def lighter(colour: Colour) -> Colour:
    """For a pattern, tone on tone. Mixing with white would turn a dark colour grey."""
    hue, saturation, value = colorsys.rgb_to_hsv(*colour)
    return colorsys.hsv_to_rgb(hue, saturation * (1 - 0.25 * value), min(1, value + 0.12))


def mixed(colour: Colour, other: Colour, share: float) -> Colour:
    red, green, blue = (a + (b - a) * share for a, b in zip(colour, other, strict=True))
    return red, green, blue


def contrast(one: Colour, other: Colour) -> float:
    """Near to WCAG's ratio, from 1 to 21."""
    dark, light = sorted(
        0.05 + 0.2126 * red**2.2 + 0.7152 * green**2.2 + 0.0722 * blue**2.2
        for red, green, blue in (one, other)
    )
    return float(light / dark)


def readable(behind: Colour, *wishes: Colour) -> Colour:
    """The first that reads as large type on `behind`, or else the one that reads best."""
    return max(wishes, key=lambda colour: min(contrast(colour, behind), 3.2))
