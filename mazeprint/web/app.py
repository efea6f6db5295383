"""The server's few addresses: the page's own files, uploads, and questions."""

import asyncio
import json
from collections.abc import AsyncGenerator
from contextlib import aclosing
from pathlib import Path

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse, Response, StreamingResponse
from starlette.routing import Route
from starlette.types import Receive, Scope, Send

from mazeprint import limits
from mazeprint.messages import Message
from mazeprint.web.pool import Pool
from mazeprint.web.uploads import MOST_BYTES, Uploads

_STATIC = Path(__file__).with_name("static")
# Not left to `mimetypes`: Windows can have it call a script plain text.
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}


class _Reply(StreamingResponse):
    """It ends as soon as the page stops listening, even if there is nothing to send just then."""

    def __init__(self, messages: AsyncGenerator[bytes, None]) -> None:
        super().__init__(messages, media_type="application/octet-stream")
        self._messages = messages

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async with aclosing(self._messages):
            sending = asyncio.create_task(self.stream_response(send))
            listening = asyncio.create_task(self.listen_for_disconnect(receive))
            try:
                await asyncio.wait((sending, listening), return_when=asyncio.FIRST_COMPLETED)
            finally:
                sending.cancel()
                listening.cancel()
                await asyncio.gather(sending, listening, return_exceptions=True)


async def _body(request: Request, most: int) -> bytes:
    too_large = HTTPException(413, Message("This is over the limit of {mb} MB", mb=most // 10**6))
    if int(request.headers.get("content-length", 0)) > most:
        raise too_large
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > most:
                raise too_large
    except ClientDisconnect:
        raise HTTPException(400) from None
    return bytes(body)


class Site:
    def __init__(self, pool: Pool) -> None:
        self._pool, self._uploads = pool, Uploads()
        self._static = {
            file.relative_to(_STATIC).as_posix(): file
            for file in _STATIC.rglob("*")
            if file.suffix in _TYPES
        }
        self.visits = 0
        """Of an open page, which calls now and then."""
        self.app = Starlette(
            routes=[
                Route("/ask", self._ask, methods=["POST"]),
                Route("/visit", self._visit, methods=["POST"]),
                Route("/uploads", self._upload, methods=["POST"]),
                Route("/uploads/{key}", self._uploaded),
                Route("/{name:path}", self._file),
            ]
        )

    async def _file(self, request: Request) -> Response:
        file = self._static.get(request.path_params["name"] or "index.html")
        if not file:
            raise HTTPException(404)
        return Response(file.read_bytes(), media_type=_TYPES[file.suffix])

    async def _visit(self, request: Request) -> Response:
        self.visits += 1
        return Response(status_code=204)

    async def _upload(self, request: Request) -> Response:
        return PlainTextResponse(self._uploads.add(await _body(request, MOST_BYTES)))

    async def _uploaded(self, request: Request) -> Response:
        if (data := self._uploads.get(request.path_params["key"])) is None:
            raise HTTPException(404)
        return Response(data, media_type="application/octet-stream")

    async def _ask(self, request: Request) -> Response:
        try:
            asked = json.loads(await _body(request, limits.TEXT_FILE_BYTES))
            lane, name, arguments = str(asked["lane"]), str(asked["name"]), dict(asked["arguments"])
            found = {file: self._uploads.get(key) for file, key in asked["files"].items()}
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            raise HTTPException(400, "This is not a question that the page asks.") from None
        files = {file: data for file, data in found.items() if data is not None}
        return _Reply(self._pool.ask(lane, name, arguments, files))
