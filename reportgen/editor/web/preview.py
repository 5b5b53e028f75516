"""The sheets alone, following each save of the project or of a file that it names."""

from pathlib import Path

from markupsafe import escape
from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import HTMLResponse, PlainTextResponse, Response
from starlette.routing import Route

from reportgen.editor.outcome import Outcome
from reportgen.editor.sheets import Sheets
from reportgen.editor.web.server import figures
from reportgen.errors import ReportgenError

_SCRIPT = """
const shown = document.currentScript.dataset.state;
(async function follow() {
  const state = await fetch("/state").then(reply => reply.text(), () => shown);
  if (state === shown) setTimeout(follow, 150);
  else location.reload();
})();
"""
_ERROR = """<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Input error</title></head>
<body style="font: 11pt sans-serif; margin: 3em"><h1>The project cannot be built yet</h1>
<pre id="error" style="white-space: pre-wrap">{}</pre><p>Save the file, and this page follows.</p>
</body></html>"""


def application(file: Path) -> Starlette:
    sheets = Sheets()
    latest = Outcome()

    def follow() -> Outcome:
        nonlocal latest
        latest = latest.next(file)
        return latest

    def page(request: Request) -> Response:
        outcome = follow()
        try:
            html = sheets.page(outcome.sound())
        except ReportgenError as error:
            html = _ERROR.format(escape(str(error)))
        return HTMLResponse(f'{html}<script src="/refresh.js" data-state="{outcome.stamp}"></script>')

    return Starlette(
        routes=[
            Route("/", page),
            Route("/state", lambda request: PlainTextResponse(follow().stamp)),
            Route("/refresh.js", lambda request: Response(_SCRIPT, media_type="text/javascript")),
            Route("/figure/{name}", figures(sheets)),
        ]
    )
