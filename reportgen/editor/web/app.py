"""The editor's addresses. A request names its project by `file`, so that several can be open at once."""

import json
import re
from collections.abc import Awaitable, Callable
from importlib import resources
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from reportgen.editor.saving.project_file import ChangedOutside
from reportgen.editor.sheets import Sheets
from reportgen.editor.web.actions import Actions
from reportgen.editor.web.calls import Call
from reportgen.editor.web.server import POLICY, figures
from reportgen.errors import ReportgenError
from reportgen.project import limits
from reportgen.render.fonts import FONTS, font

# Named here, because Windows's registry may call a script plain text, which a browser will not run.
_TYPES = {"html": "text/html", "css": "text/css", "js": "text/javascript"}
_STATIC = re.compile(r"(?:[a-z]+/)?[a-z-]+\.(html|css|js)")
_CALL_BYTES = 2 * limits.TEXT_BYTES


def application(actions: Actions) -> Starlette:
    sheets = Sheets()

    def sheets_page(call: Call) -> Response:
        calculation = actions.session(call).outcome.sound()
        html = sheets.page(calculation).replace('<img src="figure/', '<img loading="lazy" src="figure/')
        return HTMLResponse(html)

    def download(call: Call) -> Response:
        export = actions.session(call).export
        if not export or not export.made or not export.made.is_file():
            raise ReportgenError("There is nothing to download. Make it again.")
        return FileResponse(export.made, filename=export.made.name)

    return Starlette(
        routes=[
            Route("/", _static),
            Route("/static/{name:path}", _static),
            Route("/font/{name}", _font),
            Route("/frame", _frame),
            Route("/figure/{name}", figures(sheets)),
            Route("/sheets", _endpoint(sheets_page)),
            Route("/download", _endpoint(download)),
            Route("/upload", _endpoint(actions.upload, limits.TABLE_BYTES), methods=["POST"]),
            Route("/inspect", _endpoint(actions.inspect, limits.TABLE_BYTES), methods=["POST"]),
            *(Route(f"/{action.__name__}", _endpoint(action)) for action in actions.reading),
            *(
                Route(f"/{action.__name__}", _endpoint(action), methods=["POST"])
                for action in actions.writing
            ),
        ]
    )


def _endpoint(
    action: Callable[[Call], Any], limit: int = _CALL_BYTES
) -> Callable[[Request], Awaitable[Response]]:
    async def endpoint(request: Request) -> Response:
        body = bytearray()
        try:
            async for chunk in request.stream():
                body += chunk
                if len(body) > limit:
                    refusal = f"This is over {limit // limits.MB} MB, so it is not read."
                    return JSONResponse({"error": refusal}, 413)
        except ClientDisconnect:  # the page was closed, and half a request is never acted on
            return Response(status_code=400)
        try:
            answer = await run_in_threadpool(action, Call(request.query_params, bytes(body)))
        except ReportgenError as error:
            return JSONResponse({"error": str(error)}, 409 if isinstance(error, ChangedOutside) else 400)
        return (
            answer
            if isinstance(answer, Response)
            else Response(json.dumps(answer), media_type="application/json")
        )

    return endpoint


def _static(request: Request) -> Response:
    name: str = request.path_params.get("name", "index.html")
    file = resources.files("reportgen.editor") / "static" / name
    if not (known := _STATIC.fullmatch(name)) or not file.is_file():
        return Response(status_code=404)
    return Response(file.read_bytes(), media_type=_TYPES[known[1]])


def _font(request: Request) -> Response:
    name = request.path_params["name"]
    return Response(font(name), media_type="font/ttf") if name in FONTS else Response(status_code=404)


def _frame(request: Request) -> Response:
    """The empty page that the sheets are put in. A firm's template can run no script there."""
    policy = POLICY.replace("script-src 'self'", "script-src 'none'")
    return HTMLResponse("<!DOCTYPE html><title>Sheets</title>", headers={"Content-Security-Policy": policy})
