"""A user's SVG as plain fills and lines. It may misread one, so its caller compares the two."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np
import shapely
from fontTools.misc.transform import Identity, Transform
from fontTools.pens.basePen import BasePen
from fontTools.pens.transformPen import TransformPen
from fontTools.svgLib.path import parse_path
from fontTools.svgLib.path.shapes import PathBuilder
from PIL import ImageColor

from mazeprint import limits
from mazeprint.drawing.marks import Colour, Shape, tint_of
from mazeprint.drawing.outlines.areas import area_path
from mazeprint.geometry import Box, Path, Point

UNITS = 4000
"""Along the longer side, so that whole numbers are fine enough."""

_SHAPES = ("path", "rect", "circle", "ellipse", "line", "polyline", "polygon")
_NEEDING_PIXELS = ("text", "image", "foreignObject")
_EFFECTS = ("filter", "mask", "marker-start", "marker-mid", "marker-end", "stroke-dasharray")
_MOST_ELEMENTS, _MOST_COMMANDS = 5_000, 40_000
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_CAPS = {"round": "round", "square": "square"}
_JOINS = {"round": "round", "bevel": "bevel"}

Style = Mapping[str, str]


class Stroke(NamedTuple):
    """It is printed as the area that it covers, so that its corners are the file's own."""

    path: Path
    colour: Colour
    width: float
    cap: str
    join: str

    def shape(self, least: float) -> Shape:
        reach = max(self.width, least) / 2
        runs = [run for run in self.path.contours(24) if len(run) > 1]
        areas = shapely.buffer(
            [shapely.LineString(run) for run in runs],
            reach,
            quad_segs=12,
            cap_style=self.cap,
            join_style=self.join,
            mitre_limit=4,
        )
        return Shape(area_path(shapely.union_all(areas).simplify(0.4), 1), self.colour)


class _Pen(BasePen):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.path = Path()

    def _moveTo(self, point: Point) -> None:
        self._start = point
        self.path.move(*point)

    def _lineTo(self, point: Point) -> None:
        self.path.line(*point)

    def _curveToOne(self, first: Point, second: Point, end: Point) -> None:
        self.path.curve(first, second, end)

    def _closePath(self) -> None:
        self.path.line(*self._start).close()


def pieces_of(root: Element, width: float, height: float) -> list[Shape | Stroke] | None:
    """In a frame of that size. None if it has what only pixels can show, or cannot be read."""
    try:
        size = " ".join(root.get(side, "") for side in ("width", "height"))
        left, top, wide, high = _numbers(root.get("viewBox") or f"0 0 {size}")
        scale = min(width / wide, height / high)
        centred = Identity.translate(width / 2, height / 2).scale(scale)
        frame = centred.translate(-left - wide / 2, -top - high / 2)
        found = list(islice(_Reader(root).walk(root, frame, {}, 0), _MOST_ELEMENTS + 1))
    except (ValueError, LookupError, TypeError, ArithmeticError, NotImplementedError):
        return None
    commands = sum(len(piece.path.letters) for piece in found)
    return found if len(found) <= _MOST_ELEMENTS and commands <= _MOST_COMMANDS else None


def cut_to(frame: Box, pieces: Iterable[Shape | Stroke]) -> Iterator[Shape | Stroke]:
    """As a crop leaves them. Those that hardly reach beyond the frame keep their curves."""
    leeway = shapely.box(*frame.inset(-0.01 * UNITS))
    for piece in pieces:
        shape = piece.shape(0) if isinstance(piece, Stroke) else piece
        points = [point for run in shape.path.contours(8) for point in run]
        if not points or leeway.contains(shapely.box(*Box.holding(points))):
            yield piece
        elif not (inside := _filled(shape.path).intersection(shapely.box(*frame))).is_empty:
            yield shape._replace(path=area_path(inside.buffer(0).simplify(0.4), 1))


def _filled(path: Path) -> shapely.Geometry:
    """Wherever its rings do not cancel one another by going round opposite ways."""
    rings = [shapely.LinearRing(run) for run in path.contours(24) if len(run) > 3]
    faces = shapely.get_parts(shapely.polygonize([shapely.union_all(rings)]))
    spots = shapely.point_on_surface(faces)
    turns = np.zeros(len(faces))
    for ring in rings:
        inside = shapely.make_valid(shapely.Polygon(ring))
        turns += (1 if ring.is_ccw else -1) * shapely.intersects(inside, spots)
    return shapely.union_all(faces[turns != 0])


def _numbers(text: str) -> list[float]:
    return [float(number) for number in re.findall(_NUMBER, text)]


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _declared(text: str) -> dict[str, str]:
    pairs = (each.partition(":") for each in text.split(";"))
    return {name.strip(): value.strip() for name, _, value in pairs}


class _Reader:
    def __init__(self, root: Element) -> None:
        self._by_id = {each.get("id"): each for each in root.iter()}
        self._rules: dict[str, dict[str, str]] = {}
        self._visits = 0
        sheets = "".join(each.text or "" for each in root.iter() if _tag(each) == "style")
        for selectors, _, body in (rule.partition("{") for rule in sheets.split("}")):
            for selector in selectors.split(","):
                self._rules.setdefault(selector.strip(), {}).update(_declared(body))

    def _style(self, element: Element) -> dict[str, str]:
        style = dict(element.attrib)
        classes = (f".{name}" for name in style.get("class", "").split())
        for selector in (_tag(element), *classes, f"#{style.get('id')}"):
            style |= self._rules.get(selector, {})
        return style | _declared(style.get("style", ""))

    def walk(
        self, element: Element, frame: Transform, above: Style, depth: int
    ) -> Iterator[Shape | Stroke]:
        tag, own = _tag(element), self._style(element)
        self._visits += 1
        if own.get("display") == "none":
            return
        has_effect = any(own.get(name, "none") != "none" for name in _EFFECTS)
        too_much = depth > limits.NESTING or self._visits > 2 * _MOST_ELEMENTS
        if has_effect or too_much or tag in _NEEDING_PIXELS:
            raise NotImplementedError
        opacity = float(own.get("opacity", 1)) * float(above.get("opacity", 1))
        style = {**above, **own, "opacity": str(opacity)}
        frame = _transformed(frame, own.get("transform", ""))
        if tag == "use":
            link = next(value for name, value in [*own.items(), ("href", "")] if "href" in name)
            frame = frame.translate(float(own.get("x", 0)), float(own.get("y", 0)))
            yield from self.walk(self._by_id[link[1:]], frame, style, depth + 1)
        elif tag in ("svg", "g", "a", "switch"):
            for child in element:
                yield from self.walk(child, frame, style, depth + 1)
        elif tag in _SHAPES and style.get("visibility", "visible") == "visible":
            yield from _painted(_path_of(element, frame), style, frame)


def _transformed(frame: Transform, text: str) -> Transform:
    for name, inside in re.findall(r"(\w{1,9})\s*\(([^()]*)\)", text):
        first, *rest = _numbers(inside)
        if name == "matrix":
            frame = frame.transform((first, *rest))
        elif name in ("translate", "scale"):
            frame = getattr(frame, name)(first, *rest)
        elif name == "rotate":
            x, y = rest or (0, 0)
            frame = frame.translate(x, y).rotate(math.radians(first)).translate(-x, -y)
        else:
            angle = math.radians(first)
            frame = frame.skew(angle, 0) if name == "skewX" else frame.skew(0, angle)
    return frame


def _path_of(element: Element, frame: Transform) -> Path:
    builder, pen = PathBuilder(), _Pen()
    bare = {
        name: value.removesuffix("px") for name, value in element.items() if name != "transform"
    }
    if _tag(element) == "rect" and "ry" in bare:
        bare.setdefault("rx", bare["ry"])
    builder.add_path_from_element(Element(_tag(element), bare))
    for data in builder.paths:
        parse_path(data, TransformPen(pen, frame))
    return pen.path.rounded()


def _colour(style: Style, paint: str, usual: str) -> Colour | None:
    """What is partly clear is paled, which is right only where nothing lies under it."""
    text = style.get(paint, usual)
    strength = float(style["opacity"]) * float(style.get(f"{paint}-opacity", 1))
    if text in ("none", "transparent") or strength <= 0:
        return None
    text = style.get("color", "black") if text == "currentColor" else text
    red, green, blue = (min(1, part / 255) for part in ImageColor.getrgb(text)[:3])
    return tint_of((red, green, blue), min(1, strength))


def _painted(path: Path, style: Style, frame: Transform) -> Iterator[Shape | Stroke]:
    if len(path.letters) < 2:
        return
    if fill := _colour(style, "fill", "black"):
        yield Shape(_even_odd(path) if style.get("fill-rule") == "evenodd" else path, fill)
    scale = math.sqrt(abs(frame.xx * frame.yy - frame.xy * frame.yx))
    width = _numbers(style.get("stroke-width", "1"))[0] * scale
    if (stroke := _colour(style, "stroke", "none")) and 0 < width < UNITS:
        cap = _CAPS.get(style.get("stroke-linecap", ""), "flat")
        yield Stroke(
            path, stroke, width, cap, _JOINS.get(style.get("stroke-linejoin", ""), "mitre")
        )


def _even_odd(path: Path) -> Path:
    """Our fills go by winding, so the area is worked out. A lone simple ring keeps its curves."""
    rings = [shapely.Polygon(run) for run in path.contours(24) if len(run) > 3]
    if len(rings) == 1 and rings[0].is_valid:
        return path
    area = shapely.Polygon()
    for ring in shapely.make_valid(rings):
        area = area.symmetric_difference(ring.buffer(0))
    return area_path(area.simplify(0.4), 1)
