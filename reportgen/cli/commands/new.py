"""`new`: a commented starter that builds as it stands."""

import datetime
import json
from argparse import Namespace
from importlib import resources
from pathlib import Path
from string import Template

from reportgen.cli import DONE, say
from reportgen.cli.inputs import edition
from reportgen.errors import ReportgenError
from reportgen.files import write_atomically
from reportgen.project.schema import json_schema

_SCHEMA = "reportgen.schema.json"


def new(arguments: Namespace) -> int:
    code, path = edition(arguments.code), Path(arguments.file)
    if path.exists() or path.is_symlink():
        raise ReportgenError(f"{path}: it already exists, and is left as it is. Choose another name.")
    folder = resources.files("reportgen.cli") / "starters"
    # A starter is the common opening, the edition's site and system, and its country's storeys.
    parts = ("opening", code.name.lower().replace(" ", "-"), f"storeys-{code.country.lower()}")
    text = "\n".join((folder / f"{part}.yaml").read_text(encoding="utf-8") for part in parts)
    text = Template(text).safe_substitute(code=code.name, date=datetime.date.today(), schema_file=_SCHEMA)
    write_atomically(path, text.encode())
    if not (schema := path.with_name(_SCHEMA)).exists():
        write_atomically(schema, json.dumps(json_schema(), indent=1).encode())
    say(f'Wrote {path}. Edit it, then run: reportgen build "{path}"')
    return DONE
