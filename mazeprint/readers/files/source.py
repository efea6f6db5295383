"""A file that a user brings: on disk, or held in memory. The one place where either is read."""

import re
import sys
from dataclasses import dataclass, field
from pathlib import Path

from mazeprint import limits
from mazeprint.errors import InputError, did_you_mean
from mazeprint.messages import Clause, Hint, MissingFile

STDIN = Path("-")

_DOCUMENTS = "txt md csv tsv docx doc rtf odt xlsx xls ods pages"
_OTHER_FILES = "pdf html htm xml json xlsm numbers text png jpg jpeg"


@dataclass(frozen=True)
class Source:
    """With `held` bytes, `path` is only a name for messages and is never opened."""

    path: Path
    held: bytes | None = field(default=None, repr=False)
    name: str = field(default="", compare=False, repr=False)
    """Its path from the book file's folder. A .mazeprint file holds it under this name."""

    def __str__(self) -> str:
        return str(self.path)

    @property
    def ending(self) -> str:
        return self.path.suffix.lower()

    def read(self, most: int = limits.TEXT_FILE_BYTES) -> bytes:
        data = self._from_disk(most + 1) if self.held is None else self.held
        if len(data) > most:
            raise InputError(
                "{file} is over the limit of {most} MB",
                "give a smaller file",
                file=str(self),
                most=most // 10**6,
            )
        return data

    def _from_disk(self, count: int) -> bytes:
        try:
            if self.path == STDIN:
                return sys.stdin.buffer.read(count)
            with self.path.open("rb") as stream:
                return stream.read(count)
        except (FileNotFoundError, ValueError):
            raise missing(self.path) from None
        except OSError as error:
            why = (
                Clause("it is a folder") if isinstance(error, IsADirectoryError) else error.strerror
            )
            raise InputError(
                "cannot read {file}: {why}",
                "give a file that you can open",
                file=str(self),
                why=why,
            ) from None


def has_ending(text: str) -> bool:
    return "\n" not in text and bool(re.search(r"[^\s.]\.[A-Za-z]{2,7}$", text[-20:]))


def looks_like_file(text: str) -> bool:
    """Unlike an address, or a sentence such as "Print more from answers.pdf"."""
    if not has_ending(text) or re.search(r"://|\bwww\.|\.(com|org|net|edu)/", text):
        return False
    ending, words = text.rpartition(".")[2].lower(), len(text.split())
    if sorted(ending) in map(sorted, _DOCUMENTS.split()):  # xslx too
        return words < 9
    is_path = bool(re.match(r"[.~]{0,2}[/\\]|[A-Za-z]:[/\\]", text))
    return words < 4 and (is_path or ending in _OTHER_FILES.split())


def missing(file: Path, beside: list[str] | None = None) -> InputError:
    """`beside` are the names to suggest from; without them, the folder is listed."""
    if beside is None:
        try:
            beside = [entry.name for entry in file.parent.iterdir()]
        except (OSError, ValueError):
            beside = []
    hint = did_you_mean(file.name, beside)
    if not str(file).isprintable():
        hint = Hint("in a book file a backslash starts an escape: write paths with / instead")
    shown = "".join(c if c.isprintable() else "?" for c in str(file))
    remedy = "check the name and the folder"
    return InputError("there is no file {name}", hint, remedy, name=MissingFile(shown))
