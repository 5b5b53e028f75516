"""`preview`: the report in a browser, rebuilt whenever the project or a file that it names is saved."""

from argparse import Namespace
from pathlib import Path

from reportgen.cli import DONE, say
from reportgen.editor.web.preview import application
from reportgen.editor.web.server import Server
from reportgen.errors import ReportgenError


def preview(arguments: Namespace) -> int:
    if not Path(arguments.file).is_file():
        raise ReportgenError(f"{arguments.file}: there is no such file. `reportgen new` writes one.")
    server = Server(application(Path(arguments.file)), arguments.port)
    say(f"Showing {arguments.file} at {server.address} (Ctrl+C stops)")
    server.run(None if arguments.no_browser else server.address)
    return DONE
