"""`preview`: the report in a browser, rebuilt whenever the project or a file that it names is saved."""

import hashlib
import re
import threading
import time
import webbrowser
from argparse import Namespace
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from markupsafe import escape

import reportgen
from reportgen.calc.figures import Drawing
from reportgen.cli import DONE, say
from reportgen.errors import ReportgenError
from reportgen.render.figures.svg import svg
from reportgen.render.html import page as html

_HOST = "127.0.0.1"
_POLICY = (
    "default-src 'none'; img-src 'self' data:; font-src data:; style-src 'unsafe-inline'; "
    "script-src 'self'; connect-src 'self'"
)
_SCRIPT = """
const shown = document.currentScript.dataset.state;
setInterval(async () => {
  const state = await fetch("/state").then(reply => reply.text(), () => shown);
  if (state !== shown) location.reload();
}, 100);
"""
_ERROR = """<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Input error</title></head>
<body style="font: 11pt sans-serif; margin: 3em"><h1>The project cannot be built yet</h1>
<pre id="error" style="white-space: pre-wrap">{}</pre><p>Save the file, and this page follows.</p>
</body></html>"""


class Report:
    """The latest page. Its figures are drawn as the browser asks for them, so that the text never waits."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.state, self.page = "", ""
        self._source = ""
        self._drawings: dict[str, Drawing] = {}
        self._drawing = threading.Lock()  # matplotlib draws one figure at a time
        self._svg = lru_cache(maxsize=64)(svg)

    def refresh(self) -> None:
        # Reading takes milliseconds, and sees every file that the project names however it was saved.
        try:
            project = reportgen.load(self.file)
            if project.origin.fingerprint == self._source:
                return
            self._source = project.origin.fingerprint
            page = html.page(reportgen.calculate(project), self._addresses)
        except ReportgenError as error:
            page = _ERROR.format(escape(str(error)))
            self._source = ""
        state = hashlib.sha256(page.encode()).hexdigest()
        page = re.sub(r'<meta http-equiv="Content-Security-Policy"[^>]*>', "", page, count=1)
        self.page = f'{page}<script src="/refresh.js" data-state="{state}"></script>'
        self.state = state

    def _addresses(self, drawings: Sequence[Drawing]) -> list[str]:
        addresses = [f"/figure/{hashlib.sha256(repr(each).encode()).hexdigest()}.svg" for each in drawings]
        self._drawings = dict(zip(addresses, drawings, strict=True))
        return addresses

    def reply(self, path: str) -> tuple[str, bytes] | None:
        if drawing := self._drawings.get(path):
            with self._drawing:
                return "image/svg+xml", self._svg(drawing)
        texts = {
            "/": ("html", self.page),
            "/state": ("plain", self.state),
            "/refresh.js": ("javascript", _SCRIPT),
        }
        return (f"text/{texts[path][0]}; charset=utf-8", texts[path][1].encode()) if path in texts else None


def _server(report: Report, port: int) -> ThreadingHTTPServer:
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            # Another site's page must not reach the report by pointing its own name at this machine.
            if self.headers.get("Host", "").rsplit(":", 1)[0] not in (_HOST, "localhost"):
                self.send_error(HTTPStatus.FORBIDDEN)
                return
            reply = report.reply(self.path.partition("?")[0])
            if reply is None:
                self.send_error(HTTPStatus.NOT_FOUND)
                return
            self.send_response(HTTPStatus.OK)
            self.send_header("Content-Type", reply[0])
            self.send_header("Content-Length", str(len(reply[1])))
            self.send_header("Content-Security-Policy", _POLICY)
            self.send_header("Cache-Control", "max-age=3600" if reply[0].startswith("image") else "no-store")
            self.end_headers()
            self.wfile.write(reply[1])

        def handle(self) -> None:
            with suppress(ConnectionError):  # a reload drops the requests under way
                super().handle()

        def log_message(self, format: str, *args: object) -> None:
            """The terminal stays quiet."""

    try:
        return ThreadingHTTPServer((_HOST, port), Handler)
    except (OSError, OverflowError) as error:
        raise ReportgenError(
            f"Port {port} cannot be used: {error}. Choose another, or leave --port out."
        ) from None


def preview(arguments: Namespace) -> int:
    if not Path(arguments.file).is_file():
        raise ReportgenError(f"{arguments.file}: there is no such file. `reportgen new` writes one.")
    report = Report(arguments.file)
    report.refresh()
    with _server(report, arguments.port) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://{_HOST}:{server.server_port}/"
        say(f"Showing {arguments.file} at {address} (Ctrl+C stops)")
        if not arguments.no_browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        with suppress(KeyboardInterrupt):
            while True:
                time.sleep(0.15)
                report.refresh()
        server.shutdown()
    return DONE
