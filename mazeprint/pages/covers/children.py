"""What the layouts for children share: fat outlined letters, stickers, tags and a badge."""

from collections.abc import Sequence
from typing import ClassVar

from mazeprint.drawing.art import Art, sized
from mazeprint.drawing.marks import WHITE, Colour, Group, Image, Mark, Picture, Text
from mazeprint.drawing.stickers import sticker
from mazeprint.drawing.text import Align
from mazeprint.geometry import INCH, Box, Path, Point
from mazeprint.pages.covers.design import Design
from mazeprint.pages.covers.lettering import Edge, edges, headline, line_by_line, texts_of
from mazeprint.pages.covers.parts import raised, scalloped, square_in, tilted
from mazeprint.pages.themes import contrast, readable

# Noto's other creatures and vehicles face left.
_FACING_RIGHT = ("🚀", "✈", "🛩")
_SHARP_DPI = 301
_LEAST_SHARE = 0.5  # of its place: a picture with few pixels shrinks no further to stay sharp


def figure(art: Art, box: Box, ink: Colour, turn: float = 0, faces_right: bool = False) -> Mark:
    """A sticker. A user's raster picture that has no outline is framed like a photograph."""
    if not isinstance(art, Image):
        mirrored = faces_right and isinstance(art, str) and art not in _FACING_RIGHT
        return sticker(art, box, ink, turn, mirrored)
    room = 0.82 * box.scale_to_hold(art.width, art.height)
    scale = max(min(room, INCH / _SHARP_DPI), _LEAST_SHARE * room)
    if art.clip:
        kept = scale / room
        return sticker(art, Box.around(box.centre, kept * box.width, kept * box.height), ink, turn)
    photo = Box.around((0, 0), art.width * scale, art.height * scale)
    border = 0.055 * max(photo.width, photo.height)
    frame = raised(Path().rectangle(photo.inset(-border), 1.5 * border), WHITE, ink, 0.25 * border)
    return Group([*frame, Picture(art, photo)], *box.centre, turn=turn)


class ForChildren(Design):
    look = "playful"
    rim: ClassVar = 0.16, 0.07
    """The width and depth of the title's dark edge, in ems."""

    @property
    def bright(self) -> Colour:
        """The title's colour, which must stand out from its dark edge."""
        return readable(self.theme.ink, self.theme.title, WHITE)

    @property
    def fills(self) -> list[Colour]:
        """The title's lines take these in turn."""
        return [self.bright, WHITE]

    @property
    def fills_on_pop(self) -> list[Colour]:
        return [WHITE, self.bright] if contrast(self.bright, self.theme.pop) > 2 else [WHITE]

    def coloured(self, texts: Sequence[Text]) -> list[Mark]:
        """The title's lines in this layout's lettering."""
        return [*edges(texts, Edge(self.theme.ink, *self.rim)), *line_by_line(texts, self.fills)]

    def title(self, box: Box, turn: float = 0, align: Align = "centre") -> list[Mark]:
        swing = abs(turn) / 115  # half the tangent: what turning adds on each side
        inner = box.inset(8 * self.unit + swing * box.height, 6 * self.unit + swing * box.width)
        texts = headline(self.titles.title, self.style.display(170 * self.unit), inner, align)
        return [tilted(self.coloured(texts), box.centre, turn)]

    def tags(self, box: Box, lean: float = 0.5) -> list[Mark]:
        """The subtitle and the volume, side by side. `lean` is 0 for left and 1 for right."""
        theme, unit, (_, subtitle, _, volume) = self.theme, self.unit, self.titles
        pad, gap, room = 15 * unit, 12 * unit, box.width
        made = []
        for text, colour, share in ((volume, self.bright, 0.46), (subtitle, WHITE, 1)):
            if text:
                kind = self.style.display(31 * unit)._replace(colour=theme.text_on(colour))
                inner = Box(0, 0, share * room - 2 * pad, box.height)
                kind, lines = kind._replace(leading=1.05).fitted(text, inner)
                width = max(map(kind.width, lines)) + 2 * pad
                made.append((lines, kind, colour, width))
                room -= width + gap
        marks: list[Mark] = []
        x, y = box.left + lean * (room + gap), box.centre[1]
        for lines, kind, colour, width in reversed(made):
            tag = Box.around((x + width / 2, y), width, kind.height(len(lines)) + 7 * unit)
            path = Path().rectangle(tag, min(tag.height / 2, width / 2, 22 * unit))
            marks += raised(path, colour, theme.ink, 2.6 * unit)
            marks += kind.block("\n".join(lines), tag)
            x += width + gap
        return marks

    def badge(self, box: Box, turn: float = 9, colour: Colour | None = None) -> list[Mark]:
        if not self.ages:
            return []
        theme, disc = self.theme, square_in(box)
        colour = colour or theme.pop
        kind = self.style.display(0.2 * disc.height)._replace(colour=theme.text_on(colour))
        word, ages = disc.inset(0.2 * disc.width, 0), disc.inset(0.13 * disc.width, 0)
        marks = raised(scalloped(disc.centre, disc.width / 2, 14), colour, theme.ink, 3 * self.unit)
        marks += kind.block(self.style.words("ages"), word.band(0.15, 0.43))
        marks += kind.sized(0.38 * disc.height).block(self.ages, ages.band(0.34, 0.84))
        return [tilted(marks, disc.centre, turn)]

    def author(self) -> list[Mark]:
        kind = self.style.display(21 * self.unit)._replace(colour=WHITE)
        texts = texts_of(
            kind.block(self.titles.author, self.at((2, 95.5, 98, 100), (2, 94, 98, 100)))
        )
        return [*edges(texts, Edge(self.theme.ink, 0.26)), *texts]

    def star(self, number: int, box: Box, turn: float = 0, faces_right: bool = False) -> list[Mark]:
        """0 is the hero and 1 the goal. Nothing if there are too few pictures."""
        arts = self.stars[number : number + 1]
        return [figure(art, box, self.theme.ink, turn, faces_right) for art in arts]

    def star_box(self, number: int, centre: Point, side: float) -> Box:
        """What that picture fills of a square."""
        return Box.around(centre, *sized(self.stars[min(number, len(self.stars) - 1)], side))

    def over_picture(self) -> list[Mark]:
        return [
            *self.title(self.at((0, 0, 100, 24))),
            *self.tags(self.at((0, 25, 100, 32), (0, 25, 100, 34))),
            *self.badge(self.at((77, 77, 100, 94), (84, 72, 100, 94))),
            *self.author(),
        ]

    def back(self, area: Box) -> list[Mark]:
        ink, unit = self.theme.ink, min(area.width / 520, area.height / 540)
        marks = self.title(area.band(0, 0.18).inset(0.06 * area.width, 0))
        shelf = area.band(0.64, 1)
        if text := self.blurb or self.titles.subtitle:
            room = area.band(0.19, 0.62).inset(26 * unit, 18 * unit)
            kind = self.style.reading(max(21 * unit, 11))._replace(colour=ink)
            kind, lines = kind.fitted(text, room)
            words = Box.around(room.centre, room.width, kind.height(len(lines)) + 1)
            panel = Path().rectangle(words.inset(-24 * unit, -18 * unit), 20 * unit)
            marks += [*raised(panel, WHITE, ink, 3 * unit), *kind.block(text, words)]
        boxes = shelf.tiles(len(self.samples), 1, 20 * unit)
        for sample, box, turn in zip(self.samples, boxes, (-4, 2, 5), strict=False):
            card, puzzle = self.card(sample, box, WHITE, ink)
            marks.append(
                tilted([*raised(card.path, WHITE, ink, 3 * unit), *puzzle], box.centre, turn)
            )
        for number, box in enumerate(self.beside_barcode()):
            marks += self.star(number, box, 5 if number % 2 else -5, number == 0)
        return marks

    def beside_barcode(self) -> list[Box]:
        """Places for a row of pictures."""
        safe, barcode = self.jacket.safe(self.jacket.back), self.jacket.barcode
        row = Box(safe.left, barcode.top - 0.1 * INCH, barcode.left - 0.3 * INCH, safe.bottom)
        if row.width < 0.5 * row.height:  # a wide barcode on a narrow book
            return []
        count = max(1, min(len(self.stars), round(row.width / row.height)))
        return [box.inset(0.04 * box.height) for box in row.tiles(count, 1, 12)]

    @property
    def spine_rim(self) -> float:
        return 0.2

    def on_spine(self, text: Text) -> list[Mark]:
        return [*edges([text], Edge(self.theme.ink, 0.18)), text._replace(colour=self.bright)]
