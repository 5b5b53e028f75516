"""Serving pages to this machine's browser, and to nobody else."""

import asyncio
import os
import secrets
import socket
import threading
import webbrowser
import zlib
from collections.abc import Awaitable, Callable
from contextlib import suppress
from pathlib import Path

import uvicorn
from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from reportgen.editor.sheets import Sheets
from reportgen.errors import ReportgenError

HOST = "127.0.0.1"
POLICY = (
    "default-src 'none'; img-src 'self' data:; font-src 'self' data:; style-src 'self' 'unsafe-inline'; "
    "script-src 'self'; connect-src 'self'; frame-src 'self'; frame-ancestors 'self'; base-uri 'none'; "
    "form-action 'none'"
)
_HEADERS = {
    "Content-Security-Policy": POLICY,
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class Server:
    """Listens at once. With a `token`, every address starts with it.

    With no `port`, it takes the `usual` one if that is free, and else any.
    """

    def __init__(self, app: ASGIApp, port: int, token: str = "", usual: int = 0) -> None:
        self._socket = _listening(port, usual)
        self._app = app
        self._prefix = f"/{token}/" if token else "/"
        self.address = f"http://{HOST}:{self._socket.getsockname()[1]}{self._prefix}"
        config = uvicorn.Config(
            self._guarded,
            interface="asgi3",
            lifespan="off",
            ws="none",
            log_level="error",
            proxy_headers=False,
            timeout_graceful_shutdown=2,
        )
        self._uvicorn = uvicorn.Server(config)

    def run(self, browse: str | None = None) -> None:
        """Until Ctrl+C or `stop`. `browse` is an address to open in the user's browser."""
        if browse:
            threading.Thread(target=webbrowser.open, args=[browse], daemon=True).start()
        # Windows's default loop prints a traceback whenever a browser drops a connection.
        runner = asyncio.Runner(loop_factory=asyncio.SelectorEventLoop)
        with self._socket, suppress(KeyboardInterrupt), runner:
            runner.run(self._uvicorn.serve([self._socket]))

    def stop(self) -> None:
        self._uvicorn.should_exit = True

    async def _guarded(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        if refusal := self._refusal(scope):
            await PlainTextResponse(refusal, 403)(scope, receive, send_with_headers)
        else:
            await self._app({**scope, "root_path": self._prefix[:-1]}, receive, send_with_headers)

    def _refusal(self, scope: Scope) -> str | None:
        headers = Headers(scope=scope)
        host = headers.get("host", "")
        origin = headers.get("origin")
        # Another site's page must not get in by pointing its own name at this machine.
        if host.rsplit(":", 1)[0] not in (HOST, "localhost"):
            return "This server answers only on this computer."
        if origin != f"http://{host}" and (origin or scope["method"] not in ("GET", "HEAD")):
            return "This request came from another page."
        if not secrets.compare_digest(scope["raw_path"][: len(self._prefix)], self._prefix.encode()):
            return "Open the whole address that was printed when the editor started."
        return None


def usual_port(folder: Path) -> int:
    """The same at each start in one folder, because a browser keeps unsaved changes by port.

    It lies under the ports that systems hand out by themselves.
    """
    return 20_000 + zlib.crc32(os.fsencode(folder)) % 10_000


def _listening(port: int, usual: int) -> socket.socket:
    if usual and not port:
        with suppress(OSError):
            return socket.create_server((HOST, usual))
    try:
        return socket.create_server((HOST, port))
    except (OSError, OverflowError) as error:
        raise ReportgenError(
            f"Port {port} cannot be used: {str(error).rstrip('.')}. Choose another, or leave --port out."
        ) from None


def figures(sheets: Sheets) -> Callable[[Request], Awaitable[Response] | Response]:
    def figure(request: Request) -> Response:
        drawn = sheets.figure(request.path_params["name"])
        if drawn is None:
            return Response(status_code=404)
        return Response(drawn, media_type="image/svg+xml", headers={"Cache-Control": "private, max-age=3600"})

    return figure
