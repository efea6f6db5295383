"""Files that the page has sent. They are held in memory, so they end with the server."""

from collections import OrderedDict
from hashlib import sha256

from mazeprint import limits

MOST_BYTES = limits.BINARY_FILE_BYTES
_MOST_BYTES_IN_ALL = 3 * MOST_BYTES


class Uploads:
    def __init__(self) -> None:
        self._held: OrderedDict[str, bytes] = OrderedDict()

    def add(self, data: bytes) -> str:
        """Its key. If there is no room, those longest unused are forgotten."""
        key = sha256(data).hexdigest()
        self._held[key] = data
        self._held.move_to_end(key)
        while sum(map(len, self._held.values())) > _MOST_BYTES_IN_ALL:
            self._held.popitem(last=False)
        return key

    def get(self, key: str) -> bytes | None:
        if key in self._held:
            self._held.move_to_end(key)
        return self._held.get(key)
