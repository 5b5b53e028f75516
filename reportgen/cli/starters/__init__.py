"""Commented projects to start from, each of which builds as it stands."""

import datetime
from importlib import resources
from string import Template
from typing import Any

from reportgen.cli.inputs import edition
from reportgen.codes.registry import EDITIONS
from reportgen.editor.saving.document import Document

SCHEMA = "reportgen.schema.json"


def offered() -> list[dict[str, Any]]:
    """Each code, with the kinds of building to start from."""
    kinds = [{"id": "frame", "title": "Frame building", "about": "Three storeys of moment frames."}]
    return [{"name": name, "kinds": kinds} for name in EDITIONS]


def starter(code: str, kind: str | None = None, name: str | None = None) -> str:
    found = edition(code)
    folder = resources.files(__package__)
    # A starter is the common opening, the edition's site and system, and its country's storeys.
    parts = ("opening", found.name.lower().replace(" ", "-"), f"storeys-{found.country.lower()}")
    text = "\n".join((folder / f"{part}.yaml").read_text(encoding="utf-8") for part in parts)
    text = Template(text).safe_substitute(code=found.name, date=datetime.date.today(), schema_file=SCHEMA)
    return Document(text.encode()).changed([(("project", "name"), name)]).text if name else text
