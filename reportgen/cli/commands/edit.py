"""`edit`: the project as a form in the browser."""

import secrets
from argparse import Namespace
from pathlib import Path
from urllib.parse import urlencode

from reportgen.cli import DONE, say, starters
from reportgen.editor.folder import Folder
from reportgen.editor.web.actions import Actions
from reportgen.editor.web.app import application
from reportgen.editor.web.server import Server, usual_port


def edit(arguments: Namespace) -> int:
    path = Path(arguments.file or ".")
    if path.is_dir():
        folder = Folder(path)
        query = ""
    else:
        path = path.resolve()
        folder = Folder(path.parent)
        folder.project(path.name)
        query = "?" + urlencode({"file" if path.exists() else "new": path.name})
    app = application(Actions(folder, starters))
    server = Server(app, arguments.port, secrets.token_urlsafe(16), usual_port(folder.root))
    say(f"The editor is at {server.address}{query}")
    say("Keep this window open while you work. Ctrl+C stops it.")
    server.run(None if arguments.no_browser else server.address + query)
    return DONE
