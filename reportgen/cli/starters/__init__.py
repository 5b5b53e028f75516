"""Commented projects to start from, each of which builds as it stands.

A file in kinds/ turns the plain frame into another kind of building. It holds the keys for each family of
codes, and for each country's units. It holds no drift, capacity or declaration: a placeholder among those
could make a check pass.
"""

import datetime
from collections.abc import Iterator
from importlib import resources
from string import Template
from typing import Any

import yaml

from reportgen.cli.inputs import edition
from reportgen.codes.registry import EDITIONS
from reportgen.editor.saving.document import Change, Document
from reportgen.errors import ReportgenError
from reportgen.project.values.spelling import fold, suggest

SCHEMA = "reportgen.schema.json"
KINDS = ("frame", "house", "wood-house", "tilt-up", "podium", "tower")

_FRAME = {"title": "Frame building", "about": "Three storeys of moment frames. The plainest start."}


def offered() -> dict[str, Any]:
    kinds = [{"id": kind} | {key: _kind(kind)[key] for key in _FRAME} for kind in KINDS]
    return {"codes": list(EDITIONS), "kinds": kinds}


def starter(code: str, kind: str = "frame", name: str | None = None) -> str:
    code_edition = edition(code)
    # A starter is the common opening, the edition's site and system, and its country's storeys and wind.
    country = code_edition.country.lower()
    parts = ["opening", code_edition.name.lower().replace(" ", "-"), f"storeys-{country}"]
    if code_edition.has_wind:
        parts.append(f"wind-{country}")
    text = "\n".join(map(_read, parts))
    text = Template(text).safe_substitute(
        code=code_edition.name, date=datetime.date.today(), schema_file=SCHEMA
    )
    keys = _kind(kind)
    changes = [
        *_changes(keys.get(code_edition.country, {})),
        *_changes(keys.get(code_edition.name.split()[0], {})),
    ]
    changes += [(("project", "name"), name)] if name else []
    return Document(text.encode()).changed(changes).text


def _kind(name: str) -> dict[str, Any]:
    kind = next((known for known in KINDS if fold(known) == fold(name)), None)
    if kind is None:
        raise ReportgenError(f"There is no kind of building '{name}'. {suggest(name, KINDS)}")
    return _FRAME if kind == "frame" else dict(yaml.load(_read(f"kinds/{kind}"), yaml.BaseLoader))


def _changes(keys: dict[str, Any]) -> Iterator[Change]:
    """A block's keys join those of the plain starter; a list replaces its list."""
    for name, value in keys.items():
        if isinstance(value, dict):
            yield from (((name, inner), inner_value) for inner, inner_value in value.items())
        else:
            yield (name,), value


def _read(name: str) -> str:
    return (resources.files(__package__) / f"{name}.yaml").read_text(encoding="utf-8")
