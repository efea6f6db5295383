"""The .mazeprint file: a zip of an index, a book file and every file that it needs.

docs/formats.md describes it. It is read in memory, and nothing in it is ever opened as a path.
"""

import io
import json
import re
import zipfile
import zlib
from collections.abc import Mapping
from typing import Any, NamedTuple

from mazeprint import limits
from mazeprint.errors import InputError, quoted

ENDING = ".mazeprint"
VERSION = 1

_INDEX, _BOOK_FILE = "mazeprint.json", "book.toml"
_OUTSIDE = re.compile(r"^[/\\]|^[A-Za-z]:|(^|[/\\])\.\.([/\\]|$)")
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError, OverflowError)


class SavedWork(NamedTuple):
    book_file: bytes
    files: Mapping[str, bytes]
    """By the names that the book file, and the files that it names, use for them."""
    page: Mapping[str, Any] = {}
    """What only the web page cares about, such as which pages are marked to keep."""


def is_saved_work(data: bytes) -> bool:
    """The index is named at the start of a file that we wrote, and near the end of any zip."""
    return data.startswith(b"PK") and _INDEX.encode() in data[:100] + data[-1_000_000:]


def packed(work: SavedWork) -> bytes:
    """The same work gives the same bytes anywhere, so nothing is dated or compressed."""
    _check_count(len(work.files))
    members = {
        name: f"files/{number}-{_plain(name)}" for number, name in enumerate(sorted(work.files), 1)
    }
    index = {"version": VERSION, "book": _BOOK_FILE, "files": members, "page": work.page}
    listing = json.dumps(index, indent=1, sort_keys=True).encode() + b"\n"
    _check_index(listing)
    contents = {_INDEX: listing, _BOOK_FILE: work.book_file}
    contents |= {member: work.files[name] for name, member in members.items()}
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for member, data in contents.items():
            entry = zipfile.ZipInfo(member)
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, data)
    if file.tell() > limits.BINARY_FILE_BYTES:
        raise InputError(
            "the work's files come to over the limit of {most} MB",
            "use smaller copies of its pictures",
            "avoid earlier books by their manifests",
            most=limits.BINARY_FILE_BYTES // 10**6,
        )
    return file.getvalue()


def _plain(name: str) -> str:
    return re.sub(r"[^A-Za-z0-9._-]+", "_", re.split(r"[/\\]", name)[-1])[-80:]


def unpacked(data: bytes) -> SavedWork:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_entries(archive.infolist(), len(data))
            contents = {}
            for entry in archive.infolist():
                with archive.open(entry) as member:  # never more than the size that was checked
                    contents[entry.filename] = member.read(entry.file_size + 1)
        _check_index(contents[_INDEX])
        index = json.loads(contents[_INDEX], parse_constant=int)  # which refuses NaN
        _check_version(index["version"])
        files = {name: contents[member] for name, member in index["files"].items()}
        if len(set(index["files"].values())) < len(files):  # or one file could count many times
            raise _damaged()
        return SavedWork(contents[index["book"]], files, {**index.get("page", {})})
    except (*_ZIP_FAULTS, ValueError, KeyError, TypeError, AttributeError):
        raise _damaged() from None


def _damaged() -> InputError:
    return InputError(
        "this .mazeprint file is damaged or incomplete", "copy, download or save it again"
    )


def _check_entries(entries: list[zipfile.ZipInfo], size: int) -> None:
    _check_count(len(entries) - 3)  # besides the index, the book file and the folder
    most = min(size + limits.UNPACKED_BYTES, limits.BINARY_FILE_BYTES)
    if sum(entry.file_size for entry in entries) > most:
        raise InputError(
            "this unpacks to over the limit of {most} MB",
            "give the file as mazeprint saved it",
            most=most // 10**6,
        )
    for entry in entries:
        if _OUTSIDE.search(entry.filename):
            raise InputError(
                "this names {name}, which is outside it",
                "give the file as mazeprint saved it",
                name=quoted(entry.filename),
            )
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise _damaged()  # the other methods cannot be stopped at a size


def _check_count(count: int) -> None:
    if count > limits.SAVED_FILES:
        raise InputError(
            "a .mazeprint file holds at most {most:,} files", "use fewer", most=limits.SAVED_FILES
        )


def _check_index(listing: bytes) -> None:
    if len(listing) > limits.BOOK_FILE_BYTES:
        raise InputError(
            "the index of a .mazeprint file is at most {most} MB",
            "use fewer files, or shorter names",
            most=limits.BOOK_FILE_BYTES // 10**6,
        )


def _check_version(version: object) -> None:
    if type(version) is not int or version < 1:
        raise _damaged()
    if version > VERSION:
        raise InputError(
            "a newer mazeprint saved this, as version {version}, and this one reads up to {latest}",
            "upgrade mazeprint",
            version=version,
            latest=VERSION,
        )
