"""`new`: a commented starter that builds as it stands."""

import json
from argparse import Namespace
from pathlib import Path

from reportgen.cli import DONE, say
from reportgen.cli.starters import SCHEMA, starter
from reportgen.errors import ReportgenError
from reportgen.files import write_atomically
from reportgen.project.schema import json_schema


def new(arguments: Namespace) -> int:
    text = starter(arguments.code, arguments.kind)
    path = Path(arguments.file)
    if path.exists() or path.is_symlink():
        raise ReportgenError(f"{path}: it already exists, and is left as it is. Choose another name.")
    write_atomically(path, text.encode())
    if not (schema := path.with_name(SCHEMA)).exists():
        write_atomically(schema, json.dumps(json_schema(), indent=1).encode())
    say(f'Wrote {path}. Edit it, then run: reportgen build "{path}"')
    say(f'To fill it in as a form, run: reportgen edit "{path}"')
    return DONE
