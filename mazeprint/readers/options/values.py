"""Option values as people type them, from a flag, a book file or Python."""

import codecs
import math
import os
import posixpath
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Generic, TypeVar

from mazeprint import limits
from mazeprint.errors import InputError, located, quoted, unknown
from mazeprint.geometry import INCH, MM, Size
from mazeprint.lettering.characters import clean
from mazeprint.mazes.grading.ladder import LEVELS, NAMED_LEVELS
from mazeprint.mazes.recipe import SIDES, Location
from mazeprint.messages import Clause, Fragment, Hint, InFile, Message
from mazeprint.pages.paper import PAPERS, Paper
from mazeprint.readers.files.source import STDIN, Source, has_ending, looks_like_file, missing
from mazeprint.versions import FILE_VERSION
from mazeprint.writers.names import Folder, Stem, ending_of

T = TypeVar("T")

_UNITS = {"mm": MM, "cm": 10 * MM, "in": INCH, "inch": INCH, "inches": INCH, '"': INCH, "pt": 1.0}
_NUMBER = r"(\d{1,9}(?:[.,]\d*)?|[.,]\d+)"
_UNIT = r'(mm|cm|inches|inch|in|pt|")'
_RANGE = r"-|\.\.|to"
_OTHER_NAMES = {
    "center": "centre",
    "color": "colour",
    "standard-color": "standard-colour",
    "hex": "hexagonal",
    "triangle": "triangular",
    "octagon": "octagonal",
    "rhombus": "rhombic rhombille",
    "keys": "key",
    "jumps": "jump",
    "arrows": "arrow",
    "add": "addition adding additions plus sum +",
    "subtract": "subtraction subtracting subtractions sub minus take-away takeaway - −",
    "multiply": "multiplication multiplying multiplications mul mult times times-tables x × *",
    "divide": "division dividing divisions div ÷ / :",
}
_SPELLINGS = {other: name for name, others in _OTHER_NAMES.items() for other in others.split()}
_LONGEST_TRIM_INCHES = 12


@dataclass
class Origin:
    """Where values come from: paths are relative to `folder`, and files read are remembered."""

    folder: Path = Path()
    encoding: str | None = None
    inputs: list[Path] = field(default_factory=list)
    held: Mapping[str, bytes] | None = None
    """Files in memory, by name. If set, they are the only files there are."""
    word_column: str | None = None
    word_sheet: str | None = None
    version: int = FILE_VERSION
    """Of the book file that names them."""
    topics: dict[Source, Any] = field(default_factory=dict)
    notes: list[Message] = field(default_factory=list)
    """Those already read, for every section may name the same one."""
    within: str = ""
    """`folder`, as a `Source.name` spells it."""
    named: list[Source] = field(default_factory=list)
    standing_for: dict[str, str] = field(default_factory=dict)

    def beside(self, file: Source) -> "Origin":
        return replace(self, folder=file.path.parent, within=posixpath.dirname(file.name))

    def name_of(self, text: str) -> str:
        return posixpath.normpath(posixpath.join(self.within, text.replace("\\", "/")))

    def read(self, file: Source, reader: Callable[[bytes, list[Message]], T]) -> T:
        """What `reader` makes of the bytes. Its errors and notes get the file's name."""
        data = file.read()
        notes: list[Message] = []
        with located(str(file)):
            found = reader(data, notes)
        self.notes += [note.within(InFile(str(file))) for note in notes]
        return found


Parser = Callable[[object, Origin], T]


def refused(raw: object, cause: str, *remedies: str | Fragment, **values: Any) -> InputError:
    """In these templates, {raw} is what the user gave."""
    return InputError(cause, *remedies, raw=quoted(raw), **values)


def _spelled(raw: object) -> str:
    remedy = "give one value, as text in quotes or a number"
    if isinstance(raw, bool):
        raise InputError("this cannot be true or false", remedy)
    if not isinstance(raw, str | int | float | Path):
        raise InputError("this cannot be a {kind}", remedy, kind=type(raw).__name__)
    if isinstance(raw, int) and raw.bit_length() > 1000:
        raise InputError("that number is far too large", "give a smaller one")
    return str(raw)


def _squeezed(raw: object) -> str:
    text = unicodedata.normalize("NFKC", _spelled(raw)[:200].replace("″", '"')).lower()
    return re.sub(r"\s", "", text).translate(str.maketrans("×*х–—−”", 'xxx---"'))


def _float(text: str) -> float:
    return float(text.replace(",", "."))


class Whole:
    def __init__(self, least: int, most: int) -> None:
        self.least, self.most = least, most

    def __call__(self, raw: object, origin: Origin) -> int:
        least, most = self.least, self.most
        match = re.fullmatch(r"([-+]?(?:\d{1,3}(?:[,_]\d{3})+|\d+))(?:[.,]0)?", _squeezed(raw))
        if not match:
            raise refused(raw, "{raw} is not a whole number", "give one from {n:,} up", n=least)
        value = int(re.sub("[,_]", "", match[1]))
        if value < least:
            raise refused(raw, "{raw} is too small", "give {n:,} or more", n=least)
        if value > most:
            raise refused(raw, "{raw} is over the limit of {n:,}", "give a smaller number", n=most)
        return value


def switch(raw: object, origin: Origin) -> bool:
    word = str(raw).lower() if isinstance(raw, bool) else _squeezed(raw)
    if word not in ("true", "yes", "on", "1", "false", "no", "off", "0"):
        raise refused(raw, "{raw} is neither true nor false", "write true or false")
    return word in ("true", "yes", "on", "1")


class Choice:
    def __init__(self, kind: str, names: Iterable[str]) -> None:
        self.kind, self.names = kind, list(names)

    def __call__(self, raw: object, origin: Origin) -> str:
        word = re.sub(r"[\s_]+", "-", _spelled(raw).strip().lower())
        word = word if word in self.names else _SPELLINGS.get(word, word)
        if word not in self.names:
            raise unknown(self.kind, str(raw), self.names)
        return word


class Several(Generic[T]):
    def __init__(self, each: Parser[T], commas: bool = True, most: int = 1000) -> None:
        self.each, self.commas, self.most = each, commas, most

    def __call__(self, raw: object, origin: Origin) -> tuple[T, ...]:
        items = list(raw) if isinstance(raw, list | tuple) else [raw]
        if self.commas:
            items = [p for i in items for p in (i.split(",") if isinstance(i, str) else [i])]
        if not 1 <= len(items) <= self.most:
            raise InputError(
                "this list has {n} items", "give 1 to {most}", n=len(items), most=self.most
            )
        return tuple(self.each(item, origin) for item in items)


# Declarations name these as they name the parsers that are functions.
whole, choice, several = Whole, Choice, Several


def share(raw: object, origin: Origin) -> float:
    match = re.fullmatch(_NUMBER + "(%?)", _squeezed(raw))
    value = _float(match[1]) / (100 if match[2] else 1) if match else math.inf
    if value > 1:
        raise refused(raw, "{raw} is not a share", "give a number from 0 to 1, such as 0.3")
    return value


def length(raw: object, origin: Origin) -> float:
    match = re.fullmatch(_NUMBER + _UNIT, _squeezed(raw))
    value = _float(match[1]) * _UNITS[match[2]] if match else 0
    if not 0.01 <= value <= limits.PDF_SIDE_POINTS:
        remedy = "give a number above 0 with a unit, such as 12mm, 0.5in or 1pt"
        raise refused(raw, "{raw} is not a usable length", remedy)
    return value


def size(raw: object, origin: Origin) -> Size | int:
    if isinstance(raw, list | tuple):
        raw = "x".join(map(_spelled, raw))
    match = re.fullmatch(r"(\d+)(?:(?:x|by)(\d+))?", _squeezed(raw))
    if not match or not int(match[1]) or not int(match[2] or 1):
        raise refused(
            raw, "{raw} is not a size", "give COLUMNSxROWS, each 1 or more, such as 20x30"
        )
    return (int(match[1]), int(match[2])) if match[2] else int(match[1])


def paper(raw: object, origin: Origin) -> Paper:
    text = _squeezed(raw).removeprefix("us").lstrip("-")
    for name, known in PAPERS.items():
        if text.replace("-", "") == name.replace("-", ""):
            return known
    if bare := re.fullmatch(f"{_NUMBER}(?:x|by){_NUMBER}", text):
        text += _paper_unit(text, sorted(map(_float, bare.groups())))
    match = re.fullmatch(f"{_NUMBER}{_UNIT}?(?:x|by){_NUMBER}{_UNIT}", text)
    if not match:
        raise unknown("paper", str(raw), [*PAPERS, Clause("a size with its unit such as 6x9in")])
    width = _float(match[1]) * _UNITS[match[2] or match[4]]
    height = _float(match[3]) * _UNITS[match[4]]
    if min(width, height) < INCH or max(width, height) > limits.PDF_SIDE_POINTS:
        raise refused(raw, "{raw} cannot be printed", "give sides of 1 to 200 inches")
    return Paper(width, height, text)


def _paper_unit(text: str, sides: list[float]) -> str:
    """The unit in which this is a standard paper, or else inches for the size of a book."""
    for unit in ("in", "mm", "cm", "pt"):
        for known in PAPERS.values():
            if math.dist([side * _UNITS[unit] for side in sides], known[:2]) < 1:
                return unit
    if sides[1] <= _LONGEST_TRIM_INCHES:
        return "in"
    raise refused(text, "{raw} has no unit", "write {size}in, {size}cm or {size}mm", size=text)


def level(raw: object, origin: Origin) -> tuple[int, int]:
    known = {str(number): number for number in LEVELS} | NAMED_LEVELS
    words = [re.sub(r"^0|[.,]0+$", "", word) for word in re.split(_RANGE, _squeezed(raw))]
    if len(words) > 2 or not set(words) <= known.keys():
        ramp = Clause("a ramp such as 2-8")
        raise unknown("level", str(raw), [Clause("1 to 10"), *NAMED_LEVELS, ramp])
    low, high = known[words[0]], known[words[-1]]
    if low > high:
        raise refused(raw, "{raw} falls, and a ramp climbs", "write {ramp}", ramp=f"{high}-{low}")
    return low, high


def number_range(raw: object, origin: Origin) -> tuple[int, int]:
    match = re.fullmatch(rf"(?:(\d{{1,3}})(?:{_RANGE}))?(\d{{1,3}})", _squeezed(raw))
    if not match or int(match[1] or 1) > int(match[2]):
        raise refused(raw, "{raw} is not a range", "give one such as 1-12, within 0-999")
    return int(match[1] or 1), int(match[2])


def row_span(raw: object, origin: Origin) -> range:
    """Rows from 1. An open end, as in 3-, runs to the last."""
    match = re.fullmatch(rf"(\d{{1,7}})(?:({_RANGE})(\d{{0,7}}))?", _squeezed(raw))
    last = match and int(match[3] or (10**7 if match[2] else match[1]))
    if not match or not last or not 1 <= int(match[1]) <= last:
        raise refused(raw, "{raw} names no rows", "give them from 1, such as 2-25,28")
    return range(int(match[1]), last + 1)


def place(raw: object, origin: Origin) -> tuple[int, int]:
    if isinstance(raw, list | tuple):
        raw = ",".join(map(_spelled, raw))
    if not (match := re.fullmatch(r"(\d{1,9}),(\d{1,9})", _squeezed(raw))):
        raise refused(raw, "{raw} is not a place", "give COLUMN,ROW from 0, such as 1,1")
    return int(match[1]), int(match[2])


def location(raw: object, origin: Origin) -> Location:
    if isinstance(raw, str) and raw.strip().isalpha():
        return choice("side", SIDES)(raw, origin)
    return place(raw, origin)


def rectangle(raw: object) -> tuple[int, int, int, int]:
    match = re.fullmatch(r"(\d{1,9}),(\d{1,9}),(\d{1,9})x(\d{1,9})", _squeezed(raw))
    if not match or not int(match[3]) or not int(match[4]):
        raise refused(raw, "{raw} is not a patch", "give COLUMN,ROW,WIDTHxHEIGHT, as 4,6,3x2")
    return int(match[1]), int(match[2]), int(match[3]), int(match[4])


def figure(raw: object) -> float:
    """A printer's figure, in the unit that its name implies."""
    if not re.fullmatch(_NUMBER, _squeezed(raw)):
        raise refused(raw, "{raw} is not a number", "give one of 0 or more, such as 0.5")
    return _float(_squeezed(raw))


def line(raw: object, origin: Origin) -> str:
    text = _spelled(raw)
    if re.search("[\udc80-\udcff]", text):
        raise InputError("this text is in an encoding that cannot be read", "put it in a book file")
    return clean(_at_most(limits.LINE_CHARACTERS, text))


def _at_most(most: int, text: str) -> str:
    if len(text) > most:
        raise InputError("this is over {most:,} characters long", "shorten it", most=most)
    return text


def verbatim(raw: object, origin: Origin) -> str:
    return _spelled(raw)


def is_file(text: str, origin: Origin) -> bool:
    try:
        input_file(text, replace(origin, inputs=[], named=[], standing_for={}))
    except InputError:
        return False
    return True


def named_file(raw: object, origin: Origin) -> Source | None:
    """The file that `raw` names, or None if it is text. A missing file is never taken as text."""
    text = _spelled(raw).strip()
    if isinstance(raw, Path):
        return input_file(raw, origin)
    if has_ending(text) and is_file(text, origin):
        return input_file(text, origin)
    try:
        return input_file(text, origin) if looks_like_file(text) else None
    except InputError as error:
        hint = Hint("to print it as it is, put it in a text file")
        raise InputError(error.message, hint) from None


def _text_in(file: Source, origin: Origin) -> str:
    from mazeprint.readers.files.contents import read_paragraphs

    return origin.read(file, lambda data, notes: read_paragraphs(data, origin.encoding, notes))


def printed_line(raw: object, origin: Origin) -> str:
    """A line, given in place or as a file."""
    file = named_file(raw, origin)
    return line(_text_in(file, origin).strip().removeprefix("# ") if file else raw, origin)


def prose(raw: object, origin: Origin) -> str:
    """Paragraphs, given in place or as a file. Lines wrapped by an editor are rejoined."""
    file = named_file(raw, origin)
    text = _at_most(limits.PROSE_CHARACTERS, _text_in(file, origin) if file else _spelled(raw))
    joined, runs_on = "", False
    for each in map(clean, text.splitlines()):
        starts_afresh = not each or re.match(r"[#•-] |\d{1,2}\. ", each)
        joined += (" " if runs_on and not starts_afresh else "\n") + each
        runs_on = len(each) > 60 and not each.startswith("# ")
    return re.sub("\n{3,}", "\n\n", joined).strip()


def _path(raw: object, origin: Origin) -> Path:
    text = _spelled(raw)
    sizes = (len(part.encode(errors="replace")) for part in Path(text[:4001]).parts)
    if not text.strip() or len(text) > 4000 or max(sizes, default=0) > 255:
        raise refused(text, "{raw} cannot name a file", "give a name such as mazes.pdf")
    if re.search(r"[\x00-\x1f]", text):
        raise missing(Path(text), [])
    if text == "-" or origin.held is not None:
        return Path(text)
    path = origin.folder / os.path.expanduser(text)
    # A book file written on Windows may be run elsewhere.
    if "\\" in text and not os.path.exists(path):
        return origin.folder / text.replace("\\", "/")
    return path


def output_file(raw: object, origin: Origin) -> Path:
    path = _path(raw, origin)
    return Folder(path) if isinstance(raw, str) and raw.endswith(("/", "\\")) else path


def output_name(raw: object, origin: Origin) -> Path:
    """Text may leave the ending off. A Path comes from a program, and is meant as it stands."""
    path = output_file(raw, origin)
    exact = isinstance(raw, Path) or isinstance(path, Folder) or ending_of(path)
    return path if exact else Stem(path)


def input_file(raw: object, origin: Origin) -> Source:
    path, name = _path(raw, origin), origin.name_of(str(raw))
    if origin.held is not None:
        # An upload has no folder, so the held cat.png can stand for art/cat.png, but for no other.
        found = next((n for n in (name, str(raw), name.split("/")[-1]) if n in origin.held), name)
        if found not in origin.held:
            raise missing(Path(name), list(origin.held))
        if (first := origin.standing_for.setdefault(found, name)) != name:
            raise missing(Path(first if name == found else name), [])
        origin.named.append(Source(Path(name), origin.held[found], found))
        return origin.named[-1]
    if path != STDIN:
        if not os.path.exists(path):
            raise missing(path)
        if path.is_dir():
            raise InputError("{path} is a folder", "give the name of a file", path=path)
        origin.inputs.append(path)
    origin.named.append(Source(path, None, name))
    return origin.named[-1]


def encoding(raw: object, origin: Origin) -> str:
    try:
        b"a".decode(name := codecs.lookup(_spelled(raw).strip()).name, "ignore")
    except (LookupError, ValueError):
        raise refused(raw, "unknown encoding {raw}", "give one such as cp1252") from None
    return name
