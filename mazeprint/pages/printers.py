"""What print-on-demand services ask for. Making a book and checking one both read this table.

Lengths are in inches unless named otherwise. Printers change their rules, so the figures
in RULES can be overridden with --rule.
"""

from dataclasses import dataclass, field, replace

from mazeprint.errors import InputError
from mazeprint.geometry import INCH
from mazeprint.messages import Clause, Fragment, listed
from mazeprint.pages.paper import HOME_MARGIN, Frame, Paper

COLOUR_STOCKS = ("color", "standard-color")
STOCKS = ("white", "cream", *COLOUR_STOCKS)
COVER_BLEED = 0.125
TRIM_TOLERANCE = 0.012

Trim = tuple[float, float]


@dataclass(frozen=True)
class Printer:
    name: str
    title: str
    trims: dict[Trim, tuple[int, int]] = field(default_factory=dict)
    """Each listed trim, with its most pages on white and on cream paper."""
    lower_limits: dict[tuple[Trim | None, str | None], int] = field(default_factory=dict)
    """Fewer pages on some trim and stock; None is any. A version 1 book file is only warned."""
    stock_pages: dict[str, tuple[int, int]] = field(default_factory=dict)
    """The least and most pages of a stock that has a range of its own."""
    not_offered: tuple[tuple[Trim, str], ...] = ()
    """Listed trims, each with a stock that it cannot have."""
    custom_trims: tuple[Trim, Trim] | None = None
    """The least and the greatest size that may be asked for besides."""
    gutters: tuple[tuple[int, float], ...] = ()
    """The inside margin for books of up to so many pages."""
    gutter: float | None = None
    gutters_are_advice: bool = False
    margin: float = 0.5
    bleed: float = 0
    """Added on all four sides of every page, by the printer if the file lacks it."""
    optional_bleed_margin: float | None = None
    """Set if pages may bleed on their three outer sides: the margin from the page's edge then."""
    min_pages: int = 1
    max_pages: int | None = None
    even_pages: bool = False
    last_page_blank: bool = False
    max_blank_run: int | None = None
    max_blank_end: int | None = None
    min_line_pt: float = 0.25
    min_type_pt: float = 5
    min_grey: float = 0
    min_dpi: float = 300
    max_ink: float | None = None
    """Of the four inks together: 2.4 is 240%."""
    forbids: tuple[str, ...] = ()
    prints_colour_as_grey: bool = False
    orders_page_numbers: bool = False
    spine_per_page: dict[str, float] = field(default_factory=dict)
    spine_extra: float = 0
    spine_text_pages: int = 0
    spine_insets: tuple[tuple[float, float], ...] = ((0, 0.0625),)
    """From a spine of this width up, its text keeps so far from each fold."""
    fold_gap: float | None = None
    cover_safety: float = 0.25
    barcode: tuple[float, float, float] = (2.0, 1.2, 0.25)
    """Width, height, and distance from the fold and the bottom trim."""
    pdf_x: bool = False
    """Whether it asks for PDF/X-1a, whose colour is CMYK."""
    unchecked: tuple[str, ...] = ()

    @property
    def binds(self) -> bool:
        return self.name != "home"

    def on(self, stock: str) -> "Printer":
        least, most = self.stock_pages.get(stock, (self.min_pages, self.max_pages))
        return replace(self, min_pages=least, max_pages=most)

    def inside_margin(self, pages: int) -> float:
        if self.gutter is not None:
            return self.gutter
        steps = (inches for most, inches in self.gutters if pages <= most)
        return next(steps, self.gutters[-1][1] if self.gutters else self.margin)

    def listed_trim(self, trim: Trim) -> Trim | None:
        near = (
            t for t in self.trims if max(abs(t[0] - trim[0]), abs(t[1] - trim[1])) < TRIM_TOLERANCE
        )
        return next(near, None)

    def takes(self, trim: Trim) -> bool:
        if not self.binds or self.listed_trim(trim):
            return True
        return self.custom_trims is not None and all(
            least - TRIM_TOLERANCE <= side <= most + TRIM_TOLERANCE
            for side, least, most in zip(trim, *self.custom_trims, strict=True)
        )

    def offers(self, trim: Trim, stock: str) -> bool:
        return (self.listed_trim(trim), stock) not in self.not_offered

    def trims_in_words(self) -> Fragment:
        sizes = listed(f"{width:g}x{height:g}in" for width, height in self.trims)
        if not self.custom_trims:
            return sizes
        (w0, h0), (w1, h1) = self.custom_trims
        template = "{sizes}, or any size {w0:g} to {w1:g}in wide and {h0:g} to {h1:g}in tall"
        return Clause(template, sizes=sizes, w0=w0, w1=w1, h0=h0, h1=h1)

    def most_pages(self, trim: Trim, stock: str) -> int | None:
        """A custom trim is held to the limit of the smallest listed trim that contains it."""
        if self.max_pages or not self.trims:
            return self.max_pages
        holding = [t for t in self.trims if t[0] >= trim[0] and t[1] >= trim[1]]
        like = self.listed_trim(trim) or min(holding, key=lambda t: t[0] * t[1], default=None)
        limits = self.trims[like] if like else min(self.trims.values())
        lower = (self.lower_limits.get(key) for key in ((like, stock), (like, None), (None, stock)))
        return min([limits[stock == "cream"], *filter(None, lower)])

    def frame(self, paper: Paper, pages: int, margin: float | None) -> Frame:
        """Margins a little wider than the rules, so that a pencil can reach the whole maze."""
        if not self.binds:
            margin = HOME_MARGIN if margin is None else margin
            return Frame(paper, margin, margin)
        if not self.takes((paper.width / INCH, paper.height / INCH)):
            raise InputError(
                "{printer} does not print {width:.4g}x{height:.4g}in",
                "use {--paper} {sizes}",
                option="paper",
                printer=self.title,
                width=paper.width / INCH,
                height=paper.height / INCH,
                sizes=self.trims_in_words(),
            )
        least = (self.margin + 0.04) * INCH
        if margin is not None and margin < self.margin * INCH:
            raise InputError(
                "{printer} needs margins of {least:g}in",
                "raise {--margin}",
                option="margin",
                printer=self.title,
                least=self.margin,
            )
        outside = max(least, 0.5 * INCH if margin is None else margin)
        comfort = 0.25 if self.margin < 0.5 else 0.125
        inside = max(outside, (self.inside_margin(pages) + comfort) * INCH)
        return Frame(paper, inside, outside, self.bleed * INCH)

    def spine(self, pages: int, stock: str) -> float:
        if not self.spine_per_page:
            raise InputError(
                "{printer} publishes no formula for the spine",
                "get the width for {pages} pages from its cover template generator, "
                "and give it as, say, {--spine 0.3in}",
                option="spine",
                printer=self.title,
                pages=pages,
            )
        return pages * self.spine_per_page[stock] + self.spine_extra

    def spine_inset(self, spine: float) -> float:
        if self.fold_gap is not None:
            return self.fold_gap
        return next(inset for least, inset in reversed(self.spine_insets) if spine >= least)


RULES = (
    "margin", "gutter", "bleed", "min_pages", "max_pages", "max_blank_run", "max_blank_end",
    "min_line_pt", "min_type_pt", "min_grey", "min_dpi", "spine_text_pages", "cover_safety",
    "fold_gap", "max_ink",
)  # fmt: skip

_KDP_SMALL = (
    (5, 8), (5.06, 7.81), (5.25, 8), (5.5, 8.5), (6, 9), (6.14, 9.21), (6.69, 9.61), (7, 10),
    (7.44, 9.69), (7.5, 9.25), (8, 10),
)  # fmt: skip
_LULU_TRIMS = (
    (4.25, 6.875), (5, 8), (5.5, 8.5), (5.83, 8.27), (6, 9), (6.14, 9.21), (7, 10), (7.44, 9.68),
    (7.5, 7.5), (8.5, 8.5), (8.27, 11.69), (8.5, 11),
)  # fmt: skip
_LULU_LANDSCAPE = ((9, 7), (11, 8.5), (11.69, 8.27))

PRINTERS = {
    printer.name: printer
    for printer in (
        Printer(
            "home",
            "a home printer",
            min_dpi=150,
            spine_per_page=dict.fromkeys(STOCKS, 0.002252),
            spine_text_pages=80,
        ),
        Printer(
            "kdp",
            "KDP",
            trims={
                **dict.fromkeys(_KDP_SMALL, (828, 776)),
                **dict.fromkeys([(8.25, 6), (8.25, 8.25)], (800, 750)),
                **dict.fromkeys([(8.5, 8.5), (8.5, 11)], (590, 550)),
                (8.27, 11.69): (780, 730),
            },
            lower_limits={((8.27, 11.69), "color"): 590},
            stock_pages={"standard-color": (72, 600)},
            not_offered=(((8.27, 11.69), "standard-color"),),
            custom_trims=((4, 6), (8.5, 11.69)),
            gutters=((150, 0.375), (300, 0.5), (500, 0.625), (700, 0.75), (828, 0.875)),
            margin=0.25,
            optional_bleed_margin=0.375,
            min_pages=24,
            even_pages=True,
            max_blank_run=4,
            max_blank_end=10,
            min_line_pt=0.75,
            min_type_pt=7,
            min_grey=0.1,
            forbids=(
                "transparency",
                "annotations",
                "bookmarks",
                "metadata",
                "invisible-text",
                "layers",
            ),
            prints_colour_as_grey=True,
            orders_page_numbers=True,
            spine_per_page=dict.fromkeys(STOCKS, 0.002252) | {"cream": 0.0025, "color": 0.002347},
            spine_text_pages=80,
            unchecked=("placeholder text, which only a reader can tell",),
        ),
        Printer(
            "lulu",
            "Lulu",
            trims=dict.fromkeys(_LULU_TRIMS + _LULU_LANDSCAPE, (800, 800)),
            lower_limits={(trim, None): 250 for trim in _LULU_LANDSCAPE},
            gutters=((60, 0.5), (150, 0.625), (400, 1.0), (600, 1.125), (800, 1.25)),
            gutters_are_advice=True,
            bleed=0.125,
            min_pages=32,
            even_pages=True,
            forbids=("transparency", "annotations", "colour"),
            spine_per_page=dict.fromkeys(STOCKS, 1 / 444),
            spine_extra=0.06,
            spine_text_pages=81,
            spine_insets=((0, 0.125),),
            cover_safety=0.5,
            barcode=(3.625, 1.25, 0.5),
        ),
        Printer(
            "ingram",
            "IngramSpark",
            trims=dict.fromkeys([(6, 9), (8.5, 11), (8.27, 11.69), (11, 8.5)], (1200, 1200)),
            lower_limits={(None, "cream"): 1050},
            custom_trims=((4, 6), (8.5, 11)),
            optional_bleed_margin=0.625,
            min_pages=18,
            even_pages=True,
            last_page_blank=True,
            max_ink=2.4,
            forbids=("transparency", "annotations", "colour", "rgb"),
            spine_text_pages=48,
            spine_insets=((0, 0.03125), (0.35, 0.0625)),
            pdf_x=True,
        ),
    )
}
