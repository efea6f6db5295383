"""What a page's drawing instructions really put down, after every transform."""

import math
import warnings
from dataclasses import dataclass, field, replace
from typing import Any

import pikepdf
from pikepdf import Matrix

from mazeprint import limits

_STROKES = {"S", "s", "B", "B*", "b", "b*"}
_FILLS = {"f", "F", "f*", "B", "B*", "b", "b*"}
_SHOWS = {"Tj", "TJ", "'", '"'}
_OPERATORS = (
    " ".join(sorted(_STROKES | _FILLS | _SHOWS))
    + " q Q cm w gs Do sh BT Tf Tm Tr g G rg RG k K cs CS sc SC scn SCN BI ID EI re n"
)
_MOST_INSTRUCTIONS = 3_000_000
_FONT_FILES = ("/FontFile", "/FontFile2", "/FontFile3")


@dataclass
class Content:
    thinnest_line: float = math.inf
    smallest_type: float = math.inf
    lowest_dpi: float = math.inf
    faintest_grey: float = math.inf
    """As a share of full ink."""
    unembedded: set[str] = field(default_factory=set)
    features: set[str] = field(default_factory=set)
    """Among transparency, annotations, colour and invisible-text."""
    unchecked: set[str] = field(default_factory=set)
    unreadable: bool = False


@dataclass
class _State:
    matrix: Matrix
    width: float = 1
    size: float = 0
    font: Any = None
    mode: int = 0
    fill: tuple[float, ...] = (0,)
    stroke: tuple[float, ...] = (0,)
    fill_space: str = ""
    stroke_space: str = ""


def read_content(page: pikepdf.Page, pdf: pikepdf.Pdf) -> Content:
    reader = _Reader()
    found: Any = page.obj
    if len(found.get("/Annots", ())):
        reader.content.features.add("annotations")
    unit = float(found.get("/UserUnit", 1))
    try:
        with warnings.catch_warnings(action="error"):
            pdf.get_warnings()
            reader.run(page, found.get("/Resources", {}), _State(Matrix().scaled(unit, unit)), 0)
        reader.content.unreadable |= bool(pdf.get_warnings())
    except (pikepdf.PdfError, UserWarning, ValueError, TypeError, LookupError, AttributeError):
        reader.content.unreadable = True
    return reader.content


def _least_stretch(matrix: Matrix) -> float:
    """The smaller singular value: how thin a line can come out, whichever way it runs."""
    a, b, c, d = matrix.a, matrix.b, matrix.c, matrix.d
    return abs(math.hypot(a + d, b - c) - math.hypot(a - d, b + c)) / 2


class _Reader:
    def __init__(self) -> None:
        self.content = Content()
        self._budget = _MOST_INSTRUCTIONS

    def run(self, stream: Any, resources: Any, state: _State, depth: int) -> None:
        if depth > limits.NESTING:
            raise ValueError
        self._fonts(resources)
        saved: list[_State] = []
        text = Matrix()
        rectangles: list[Any] = []
        instructions: Any = pikepdf.parse_content_stream(stream, _OPERATORS)
        self._budget -= 50 + len(instructions)
        if self._budget < 0:
            raise ValueError
        for operands, operator in instructions:
            name = str(operator)
            if name == "q":
                saved.append(replace(state))
            elif name == "Q":
                state = saved.pop() if saved else state
            elif name == "cm":
                state.matrix = Matrix(*map(float, operands)) @ state.matrix
            elif name in ("BT", "Tm"):
                text = Matrix(*map(float, operands))
            elif name == "re":
                rectangles.append(operands)
            elif name in _SHOWS:
                self._show(state, text @ state.matrix, operands[-1])
            elif name in _STROKES | _FILLS | {"n"}:
                self._paint(state, name, rectangles)
                rectangles = []
            elif name == "Do":
                self._object(resources["/XObject"][operands[0]], resources, state, depth)
            elif name == "INLINE IMAGE":
                self._image(operands[0].width, operands[0].height, state)
            elif name == "sh":
                self.content.unchecked.add("the tints of gradients")
            else:
                self._set(state, name, operands, resources)

    def _set(self, state: _State, name: str, operands: Any, resources: Any) -> None:
        part = "stroke" if name.isupper() else "fill"
        if name == "w":
            state.width = float(operands[0])
        elif name == "Tf":
            state.font, state.size = resources["/Font"][operands[0]], float(operands[1])
        elif name == "Tr":
            state.mode = int(operands[0])
        elif name == "gs":
            self._extended(state, resources["/ExtGState"][operands[0]])
        elif name.lower() == "cs":
            space = resources.get("/ColorSpace", {}).get(str(operands[0]), operands[0])
            setattr(
                state, f"{part}_space", str(space[0] if isinstance(space, pikepdf.Array) else space)
            )
            setattr(state, part, (0,))
        elif name.lower() in ("sc", "scn") and getattr(state, f"{part}_space") in (
            "/Pattern", "/Separation", "/DeviceN", "/Indexed", "/Lab",
        ):  # fmt: skip
            self.content.unchecked.add("lines and tints in patterns and spot colours")
            setattr(state, part, (0,))
        else:
            setattr(state, part, tuple(map(float, operands)))

    def _extended(self, state: _State, settings: Any) -> None:
        state.width = float(settings.get("/LW", state.width))
        see_through = any(float(settings.get(key, 1)) < 1 for key in ("/CA", "/ca"))
        blended = str(settings.get("/BM", "/Normal")) not in ("/Normal", "/Compatible")
        if see_through or blended or isinstance(settings.get("/SMask"), pikepdf.Dictionary):
            self.content.features.add("transparency")

    def _tint(self, colour: tuple[float, ...]) -> None:
        hues = colour[:3]
        if max(hues) - min(hues) > 0.02:
            self.content.features.add("colour")
            return
        ink = min(1, colour[0] + colour[3]) if len(colour) == 4 else 1 - colour[0]
        if ink > 0.004:
            self.content.faintest_grey = min(self.content.faintest_grey, ink)

    def _line(self, width: float, colour: tuple[float, ...]) -> None:
        self._tint(colour)
        if colour not in ((1,), (1, 1, 1), (0, 0, 0, 0)):
            self.content.thinnest_line = min(self.content.thinnest_line, width)

    def _paint(self, state: _State, name: str, rectangles: list[Any]) -> None:
        matrix = state.matrix
        if name in _STROKES:
            self._line(state.width * _least_stretch(matrix), state.stroke)
        elif name in _FILLS:
            # Word processors draw their rules as long, thin, filled rectangles.
            for *_, width, height in rectangles:
                across = abs(float(width)) * math.hypot(matrix.a, matrix.b)
                down = abs(float(height)) * math.hypot(matrix.c, matrix.d)
                if 0 < 10 * min(across, down) < max(across, down):
                    self._line(min(across, down), state.fill)
        if name in _FILLS:
            self._tint(state.fill)

    def _show(self, state: _State, matrix: Matrix, shown: Any) -> None:
        pieces = shown if isinstance(shown, pikepdf.Array) else [shown]
        if not any(
            isinstance(piece, pikepdf.String) and bytes(piece).strip(b" ") for piece in pieces
        ):
            return
        if state.mode == 3:
            self.content.features.add("invisible-text")
            return
        self._tint(state.fill)
        size = abs(state.size) * math.hypot(matrix.c, matrix.d)
        if state.font.get("/Subtype") == "/Type3":
            self.content.unchecked.add("the size of type set in Type 3 fonts")
        else:
            self.content.smallest_type = min(self.content.smallest_type, size)

    def _fonts(self, resources: Any) -> None:
        """Printers flag a font that is merely listed, so use does not matter."""
        for font in dict(resources.get("/Font", {})).values():
            face = font["/DescendantFonts"][0] if "/DescendantFonts" in font else font
            descriptor = face.get("/FontDescriptor", {})
            if font.get("/Subtype") != "/Type3" and not any(
                key in descriptor for key in _FONT_FILES
            ):
                self.content.unembedded.add(str(font.get("/BaseFont", "/unnamed"))[1:])

    def _object(self, thing: Any, resources: Any, state: _State, depth: int) -> None:
        if thing.get("/Subtype") == "/Image":
            if "/SMask" in thing or thing.get("/SMaskInData"):
                self.content.features.add("transparency")
            self._image(int(thing["/Width"]), int(thing["/Height"]), state)
        else:
            matrix = Matrix(*map(float, thing.get("/Matrix", ()))) @ state.matrix
            self.run(
                thing, thing.get("/Resources", resources), replace(state, matrix=matrix), depth + 1
            )

    def _image(self, width: int, height: int, state: _State) -> None:
        matrix = state.matrix
        for pixels, points in (
            (width, math.hypot(matrix.a, matrix.b)),
            (height, math.hypot(matrix.c, matrix.d)),
        ):
            if points:
                self.content.lowest_dpi = min(self.content.lowest_dpi, 72 * pixels / points)
