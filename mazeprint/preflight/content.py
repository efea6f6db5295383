"""What a page's drawing instructions really put down, after every transform."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from pypdf.errors import LimitReachedError

from mazeprint import limits
from mazeprint.geometry import Point
from mazeprint.preflight.colours import (
    CMYK,
    GREY,
    RGB,
    Space,
    gradient_inks,
    picture_ink,
    space_of,
)
from mazeprint.preflight.matrix import UNCHANGED, Matrix, matrix_of
from mazeprint.preflight.objects import (
    DAMAGE,
    Instruction,
    check_whole,
    complaints,
    entry,
    instructions,
    is_stream,
    items,
    unpacked,
)

_STROKES = {"S", "s", "B", "B*", "b", "b*"}
_FILLS = {"f", "F", "f*", "B", "B*", "b", "b*"}
_SHOWS = {"Tj", "TJ", "'", '"'}
_SEGMENTS = {"m", "l", "c", "v", "y"}
_DEVICE_SPACES = {"g": GREY, "rg": RGB, "k": CMYK}
_WHITES = ((1,), (1, 1, 1), (0, 0, 0, 0))
_MOST_INSTRUCTIONS = 3_000_000
_MOST_BYTES = 75_000_000  # of a page's instructions, unpacked
_FONT_FILES = ("/FontFile", "/FontFile2", "/FontFile3")
_SHORT_KEYS = {"/W": "/Width", "/H": "/Height", "/CS": "/ColorSpace"}

Outside = Callable[[Sequence[Point]], bool]
"""Whether something with these points lies wholly beyond the trim."""


@dataclass
class Content:
    thinnest_line: float = math.inf
    smallest_type: float = math.inf
    lowest_dpi: float = math.inf
    faintest_grey: float = math.inf
    """As a share of full ink."""
    most_ink: float = 0
    unembedded: set[str] = field(default_factory=set)
    features: set[str] = field(default_factory=set)
    """Among transparency, groups, annotations, colour, rgb, calibrated, layers, invisible-text,
    lzw and transfer."""
    unchecked: set[str] = field(default_factory=set)
    """What could not be checked, each as a message's template."""
    unreadable: bool = False
    too_large: bool = False
    """It unpacks to so much that it is not safe to render."""


class _Paint(NamedTuple):
    space: Space = GREY
    values: tuple[float, ...] = (0,)
    pattern: Any = None


@dataclass
class _State:
    matrix: Matrix
    width: float = 1
    size: float = 0
    font: Any = None
    mode: int = 0
    fill: _Paint = _Paint()
    stroke: _Paint = _Paint()


def _has_transfer_curve(settings: Any) -> bool:
    halftone = entry(settings, "/HT")
    screens = halftone, *items(halftone)
    curves = [entry(settings, key) for key in ("/TR", "/TR2")]
    curves += [entry(screen, "/TransferFunction") for screen in screens]
    each = (
        part for curve in curves for part in (items(curve) if isinstance(curve, list) else [curve])
    )
    return any(curve not in (None, "/Identity", "/Default") for curve in each)


class ContentReader:
    """For one file, whose pages share forms and pictures. Weighing pictures' ink takes time."""

    def __init__(self, weighs_ink: bool) -> None:
        self._weighs_ink = weighs_ink
        self._forms: dict[int, list[Instruction]] = {}
        self._inks: dict[int, float | None] = {}

    def read(self, page: Any, outside: Outside | None) -> Content:
        """With `outside`, printer's marks are left out: they have a finding of their own."""
        self._content = content = Content()
        self._outside, self._budget = outside, _MOST_INSTRUCTIONS
        self._bytes_left = _MOST_BYTES
        self._patterns: set[int] = set()
        try:
            with complaints("pypdf.filters") as faults:
                if items(entry(page, "/Annots")):
                    content.features.add("annotations")
                unit = float(entry(page, "/UserUnit", default=1))
                contents = entry(page, "/Contents")
                streams = [contents] if is_stream(contents) else items(contents)
                for thing in (page, *streams):
                    self._note(thing)
                data = b"\n".join(map(self._unpacked, streams))
                state = _State(Matrix(unit, 0, 0, unit, 0, 0))
                self._run(instructions(data, bool(outside)), entry(page, "/Resources"), state, 0)
            content.unreadable = bool(faults)
        except DAMAGE as error:
            content.unreadable, content.too_large = True, isinstance(error, LimitReachedError)
        return content

    def _unpacked(self, stream: Any) -> bytes:
        data = unpacked(stream)
        check_whole(stream)
        self._bytes_left -= len(data)
        if self._bytes_left < 0:
            raise LimitReachedError
        return data

    def _run(self, steps: list[Instruction], resources: Any, state: _State, depth: int) -> None:
        self._budget -= 50 + len(steps)
        if depth > limits.NESTING or self._budget < 0:
            raise ValueError
        self._fonts(resources)
        if any(map(_has_transfer_curve, items(entry(resources, "/ExtGState")))):
            self._content.features.add("transfer")
        saved: list[_State] = []
        text = UNCHANGED
        rectangles: list[list[float]] = []
        subpaths: list[list[float]] = []
        for operands, name in steps:
            if name == "q":
                saved.append(replace(state))
            elif name == "Q":
                state = saved.pop() if saved else state
            elif name == "cm":
                state.matrix = matrix_of(operands).then(state.matrix)
            elif name in ("BT", "Tm"):
                text = matrix_of(operands)
            elif name in ("Td", "TD"):
                text = matrix_of([1, 0, 0, 1, *operands]).then(text)
            elif name in _SEGMENTS:
                if name == "m" or not subpaths:
                    subpaths.append([])
                subpaths[-1] += map(float, operands)
            elif name == "re":
                x, y, width, height = map(float, operands)
                rectangles.append([width, height])
                subpaths.append([x, y, x + width, y + height])
            elif name in _SHOWS:
                if not self._is_outside([text[4:]], state):
                    self._show(state, text.then(state.matrix), operands[-1], depth)
            elif name in _STROKES or name in _FILLS or name == "n":
                if not self._is_outside(subpaths, state):
                    self._paint(state, name, rectangles, depth)
                rectangles, subpaths = [], []
            elif name == "Do":
                self._object(resources["/XObject"][operands[0]], resources, state, depth)
            elif name == "INLINE IMAGE":
                image = {_SHORT_KEYS.get(k, k): v for k, v in operands["settings"].items()}
                self._image(image, resources, state, depth)
            elif name == "sh":
                self._gradient(resources["/Shading"][operands[0]], resources)
            elif name == "BDC" and operands[0] == "/OC":
                self._content.features.add("layers")
            else:
                self._set(state, name, operands, resources)

    def _is_outside(self, parts: Sequence[Sequence[float]], state: _State) -> bool:
        if not (self._outside and parts):
            return False
        points = (list(map(state.matrix.point, part[::2], part[1::2])) for part in parts)
        return all(map(self._outside, points))

    def _set(self, state: _State, name: str, operands: Any, resources: Any) -> None:
        part, kind = "stroke" if name.isupper() else "fill", name.lower()
        if name == "w":
            state.width = float(operands[0])
        elif name == "Tf":
            state.font, state.size = resources["/Font"][operands[0]], float(operands[1])
        elif name == "Tr":
            state.mode = int(operands[0])
        elif name == "gs":
            self._extended(state, resources["/ExtGState"][operands[0]])
        elif kind == "cs":
            setattr(state, part, _Paint(space_of(operands[0], resources), ()))
        elif kind in ("sc", "scn") and isinstance(operands[-1], str):
            pattern = resources["/Pattern"][operands[-1]]
            setattr(state, part, _Paint(getattr(state, part).space, (), pattern))
        elif kind in ("sc", "scn", *_DEVICE_SPACES):
            space = _DEVICE_SPACES.get(kind) or getattr(state, part).space
            setattr(state, part, _Paint(space, tuple(map(float, operands))))

    def _extended(self, state: _State, settings: Any) -> None:
        state.width = float(entry(settings, "/LW", default=state.width))
        see_through = any(float(entry(settings, key, default=1)) < 1 for key in ("/CA", "/ca"))
        blended = set(items(entry(settings, "/BM"))[:1]) - {"/Normal", "/Compatible"}
        if see_through or blended or isinstance(entry(settings, "/SMask"), dict):
            self._content.features.add("transparency")

    def _note(self, thing: Any) -> None:
        """What a page, a form or a picture says of itself."""
        for feature, present in (
            ("groups", entry(thing, "/Group", "/S") == "/Transparency"),
            ("layers", "/OC" in thing),
            (
                "lzw",
                {"/LZWDecode", "/LZW"} & set(items(entry(thing, "/Filter") or entry(thing, "/F"))),
            ),
        ):
            if present:
                self._content.features.add(feature)

    def _space(self, space: Space) -> None:
        if space.family in ("rgb", "lab"):
            self._content.features.add("rgb")
        if space.calibrated:
            self._content.features.add("calibrated")

    def _ink(self, total: float | None, otherwise: str = "") -> None:
        if total is not None:
            self._content.most_ink = max(self._content.most_ink, total)
        elif self._weighs_ink:
            self._content.unchecked.add(otherwise)

    def _use(self, paint: _Paint, depth: int) -> None:
        (space, values, pattern), content = paint, self._content
        self._space(space)
        if pattern is not None:
            self._pattern(pattern, depth)
        if space.family == "all":
            self._ink(4 * (values or (1,))[0])
        elif space.family not in ("grey", "rgb", "cmyk") or space.palette is not None:
            content.unchecked.add("lines and tints in patterns and spot colours")
        elif values:
            self._ink(sum(values) if space.family == "cmyk" else 0)
            ink = min(1, values[0] + values[3]) if len(values) == 4 else 1 - values[0]
            if max(values[:3]) - min(values[:3]) > 0.02:
                content.features.add("colour")
            elif ink > 0.004:
                content.faintest_grey = min(content.faintest_grey, ink)

    def _pattern(self, pattern: Any, depth: int) -> None:
        """For its colours, fonts and transparency. Its measures are not checked."""
        if id(pattern) in self._patterns:
            return
        self._patterns.add(id(pattern))
        if "/Shading" in pattern:
            self._gradient(pattern["/Shading"], None)
            return
        content, outside, self._outside = self._content, self._outside, None
        self._content = replace(content)  # which shares the sets
        self._object(pattern, None, _State(UNCHANGED), depth)
        content.most_ink = self._content.most_ink
        self._content, self._outside = content, outside

    def _gradient(self, shading: Any, resources: Any) -> None:
        self._content.unchecked.add("the tints of gradients")
        self._space(space := space_of(shading["/ColorSpace"], resources))
        for total in gradient_inks(entry(shading, "/Function")) if space.family == "cmyk" else ():
            self._ink(total, "the total ink of some gradients")

    def _line(self, width: float, paint: _Paint) -> None:
        if paint.values not in _WHITES or paint.space.family in ("spot", "all"):
            self._content.thinnest_line = min(self._content.thinnest_line, width)

    def _paint(self, state: _State, name: str, rectangles: list[list[float]], depth: int) -> None:
        if name in _STROKES:
            self._use(state.stroke, depth)
            self._line(state.width * state.matrix.least_stretch, state.stroke)
        elif name in _FILLS:
            # Word processors draw their rules as long, thin, filled rectangles.
            for size in rectangles:
                thin, long = sorted(
                    abs(side) * by for side, by in zip(size, state.matrix.stretches, strict=True)
                )
                if 0 < 10 * thin < long:
                    self._line(thin, state.fill)
        if name in _FILLS:
            self._use(state.fill, depth)

    def _show(self, state: _State, matrix: Matrix, shown: Any, depth: int) -> None:
        content = self._content
        if not any(isinstance(piece, bytes) and piece.strip(b" ") for piece in items(shown)):
            return
        if state.mode == 3:
            content.features.add("invisible-text")
            return
        if state.mode % 4 in (0, 2):
            self._use(state.fill, depth)
        if state.mode % 4 in (1, 2):
            self._use(state.stroke, depth)
        if state.font["/Subtype"] == "/Type3":
            content.unchecked.add("the size of type set in Type 3 fonts")
        else:
            content.smallest_type = min(
                content.smallest_type, abs(state.size) * matrix.stretches[1]
            )

    def _fonts(self, resources: Any) -> None:
        """Printers flag a font that is merely listed, so use does not matter."""
        for font in items(entry(resources, "/Font")):
            face = (items(entry(font, "/DescendantFonts")) or [font])[0]
            embedded = any(key in entry(face, "/FontDescriptor", default=()) for key in _FONT_FILES)
            if entry(font, "/Subtype") != "/Type3" and not embedded:
                self._content.unembedded.add(entry(font, "/BaseFont", default="/unnamed")[1:])

    def _object(self, thing: Any, resources: Any, state: _State, depth: int) -> None:
        if entry(thing, "/Subtype") == "/Image":
            self._image(thing, resources, state, depth)
            return
        self._note(thing)
        if self._outside or id(thing) not in self._forms:
            self._forms[id(thing)] = instructions(self._unpacked(thing), bool(self._outside))
        inner = replace(state, matrix=matrix_of(items(entry(thing, "/Matrix"))).then(state.matrix))
        own = entry(thing, "/Resources", default=resources)
        self._run(self._forms[id(thing)], own, inner, depth + 1)

    def _image(self, image: Any, resources: Any, state: _State, depth: int) -> None:
        content = self._content
        self._note(image)
        if image["/Width"] * image["/Height"] > limits.PNG_PIXELS:
            raise LimitReachedError
        if "/SMask" in image or entry(image, "/SMaskInData"):
            content.features.add("transparency")
        for key, points in zip(("/Width", "/Height"), state.matrix.stretches, strict=True):
            if points:
                content.lowest_dpi = min(content.lowest_dpi, 72 * image[key] / points)
        if (given := entry(image, "/ColorSpace")) is None:
            if entry(image, "/Filter") == "/JPXDecode":
                content.unchecked.add("the colours of JPEG 2000 pictures")
            else:  # a stencil, painted in the colour of fills
                self._use(state.fill, depth)
            return
        self._space(space := space_of(given, resources))
        if space.family == "cmyk" and self._weighs_ink:
            if id(image) not in self._inks or "/Subtype" not in image:
                self._inks[id(image)] = picture_ink(image, space)
            self._ink(self._inks[id(image)], "the total ink of some pictures")
