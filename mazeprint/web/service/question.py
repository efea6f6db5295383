"""What the page sends, and what it gets back."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from mazeprint.messages import Message
from mazeprint.results import Progress
from mazeprint.web.service.edits import fitted
from mazeprint.web.service.work import Work


class Question(NamedTuple):
    arguments: Mapping[str, Any]
    files: Mapping[str, bytes]
    progress: Progress | None

    @property
    def work(self) -> Work:
        return self._fitted()[0]

    @property
    def set_aside(self) -> list[Message]:
        """Notes on what the page holds and the work has no place for."""
        return self._fitted()[1]

    def _fitted(self) -> tuple[Work, list[Message]]:
        return fitted(Work.of(self.arguments["command"], self.arguments["table"], self.files))


class Reply(NamedTuple):
    facts: Mapping[str, Any]
    """Only what JSON can hold. With `data`, they give its media "type"."""
    data: bytes = b""
