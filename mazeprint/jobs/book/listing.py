"""What a shop's listing needs: pictures of the book, a sample, and the facts for its form."""

import io
from collections.abc import Callable, Iterator, Sequence

from PIL import Image as Pillow

from mazeprint.drawing.marks import WHITE, Group, Image, Ink, Mark, Page, Picture, Shape
from mazeprint.geometry import Box
from mazeprint.jobs.book.facts import facts_of
from mazeprint.jobs.book.layout import Layout
from mazeprint.jobs.book.sample_key import with_short_key
from mazeprint.pages.covers.design import Design
from mazeprint.pages.covers.parts import filled
from mazeprint.pages.plan import Leaf
from mazeprint.sets.output.document import File
from mazeprint.writers.fan import fanned
from mazeprint.writers.pdf.document import pdf_bytes
from mazeprint.writers.png import rendered

_PUZZLE_PAGES = 4
_SHORTER_SIDE, _LONGER_SIDE = 2000, 4000  # pixels

Numbered = tuple[Leaf, int]


def listing_files(
    layout: Layout, design: Design, cover: Page, draw: Callable[[Layout, Leaf, int], Page]
) -> Iterator[File]:
    """`draw` gives a leaf of the book with its number."""
    ink, paper = layout.setup.ink, layout.frame.paper
    trim = Box(0, 0, *paper[:2]).moved(layout.frame.bleed, layout.frame.bleed)
    scale = min(_SHORTER_SIDE / min(paper[:2]), _LONGER_SIDE / max(paper[:2]))

    def picture(page: Page, ink: Ink = ink) -> Pillow.Image:
        return rendered(page, ink, scale)

    def pages(leaves: Sequence[Numbered], layout: Layout = layout) -> list[Page]:
        return [_part(draw(layout, *each), trim) for each in leaves]

    front = picture(_part(cover, design.jacket.front), "rgb")
    shown = Image(*front.size, _jpeg(front), "jpeg")
    yield File("listing", shown.data, name="front.jpg")
    back = _part(_without_barcode(cover, design), design.jacket.back)
    yield File("listing", _jpeg(picture(back, "rgb")), name="back.jpg")
    chosen = _puzzle_pages(layout)
    answers = _answer_pages(layout, chosen)
    inside = [picture(page) for page in pages([*chosen, *answers[:1]])]
    for number, each in enumerate(inside, 1):
        yield File("listing", _jpeg(each), name=f"inside-{number}.jpg")
    yield File("listing", _jpeg(fanned(front, inside[:_PUZZLE_PAGES])), name="fan.jpg")
    opening = [(leaf, n) for n, leaf in enumerate(layout.leaves, 1) if leaf.kind == "rules"]
    if layout.key:
        mazes = [index for leaf, _ in chosen for index in leaf.spread.mazes]
        layout, answers = with_short_key(layout, mazes)
    sample = pages([(Leaf("title"), 1), *opening, *chosen, *answers], layout)
    title, subtitle, author, _ = design.titles
    about = {"Title": title, "Author": author, "Subject": subtitle}
    first = Page(*paper[:2], [Picture(shown, Box(0, 0, *paper[:2]))])
    yield File("listing", pdf_bytes(sample, ink, about, cover=first), name="sample.pdf")
    yield File("listing", facts_of(layout, design).encode(), name="facts.txt")


def _part(page: Page, box: Box) -> Page:
    return Page(box.width, box.height, [Group(page.marks, -box.left, -box.top)])


def _without_barcode(cover: Page, design: Design) -> Page:
    """The empty patch would look like a fault."""
    patch = filled(design.jacket.barcode_patch, WHITE).path

    def is_patch(mark: Mark) -> bool:
        return isinstance(mark, Shape) and mark.path.numbers == patch.numbers

    return cover._replace(marks=[mark for mark in cover.marks if not is_patch(mark)])


def _jpeg(picture: Pillow.Image) -> bytes:
    picture.save(file := io.BytesIO(), "jpeg", quality=90, subsampling=0, dpi=(300, 300))
    return file.getvalue()


def _puzzle_pages(layout: Layout) -> list[Numbered]:
    """One from each quarter of the book: that which looks least like those before it."""
    leaves = [(leaf, n) for n, leaf in enumerate(layout.leaves, 1) if leaf.kind == "puzzles"]
    count = min(_PUZZLE_PAGES, len(leaves))
    chosen: list[Numbered] = []
    seen: set[tuple[str, object]] = set()

    def looks(at: int) -> set[tuple[str, object]]:
        puzzle = layout.puzzles[leaves[at][0].spread.mazes[0]]
        recipe, outline = puzzle.order.recipe, puzzle.order.stencil is not None
        found = {"kind": recipe.puzzle, "grid": recipe.grid, "roads": puzzle.pen.paths}
        return {*found.items(), ("shape", (recipe.shape, outline))}

    for part in range(count):
        places = range(part * len(leaves) // count, (part + 1) * len(leaves) // count)
        even = part * (len(leaves) - 1) / max(count - 1, 1)
        best = min((-len(looks(at) - seen), abs(at - even), at) for at in places)[-1]
        chosen.append(leaves[best])
        seen |= looks(best)
    return chosen


def _answer_pages(layout: Layout, puzzles: Sequence[Numbered]) -> list[Numbered]:
    spots = (layout.spots[1][index] for leaf, _ in puzzles for index in leaf.spread.mazes)
    leaves = layout.key_leaves or layout.leaves
    return [(leaves[number - 1], number) for number in sorted({s.page for s in spots if s})]
