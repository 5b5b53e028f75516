"""The files that a PDF carries, so that it can be rebuilt and checked from itself alone."""

import copy
import hashlib
import io
import json
import os
import sys
from dataclasses import asdict, dataclass
from functools import cache
from importlib import import_module, metadata, resources
from pathlib import Path
from typing import Any

import pypdf

from reportgen.calc.calculation import Calculation
from reportgen.render import results
from reportgen.render.pdf.digests import RECIPE, Digests
from reportgen.render.pdf.pango import weasyprint
from reportgen.version import VERSION

MANIFEST = "reportgen.json"
RESULTS = "results.json"
CHANGES = "changes.json"

_SOURCES = (".py", ".csv", ".toml", ".html", ".css")
# The templates are walked on their own, because they lie inside the package only once it is installed.
_NOT_PRINTING = ("__pycache__", "cli", "records", "templates")


@dataclass(frozen=True)
class Enclosure:
    name: str
    data: bytes
    relationship: str  # of PDF/A-3
    description: str


def enclosures(calculation: Calculation) -> list[Enclosure]:
    """The inputs, the results, any changes, and last a manifest that says where each input belongs."""
    origin = calculation.project.origin
    taken = {MANIFEST, RESULTS, CHANGES}
    files = []
    paths = {}
    for path, data in origin.files.items():
        # Attachments have no folders, and viewers save them under these names.
        name = path.rpartition("/")[2]
        while name.lower() in taken:
            name = f"_{name}"
        taken.add(name.lower())
        paths[name] = path
        files.append(Enclosure(name, data, "Source", "Project file" if path == origin.main else "Input file"))
    files.append(Enclosure(RESULTS, results.document(calculation), "Data", "Results"))
    if calculation.changes:
        files.append(Enclosure(CHANGES, _json(asdict(calculation.changes)), "Supplement", "Changes printed"))
    manifest = {
        "format": 1,
        "version": VERSION,
        "program": program(),
        "layout": layout(),
        "date": calculation.date.isoformat(),
        "fingerprint": origin.fingerprint,
        "project": origin.main,
        "inputs": paths,
    }
    return [*files, Enclosure(MANIFEST, _json(manifest), "Supplement", "What these files are")]


def list_digests(pdf: Any, files: list[Enclosure]) -> None:
    """Add the digests to the manifest of a pydyf document that is otherwise finished.

    The sheets are read back from a trial copy, by the very code that will read them when the set is verified.
    """
    *others, manifest = files
    trial = copy.copy(pdf)
    trial.objects = list(pdf.objects)
    trial.write(file := io.BytesIO())
    digests = {
        "recipe": RECIPE,
        "sheets": list(map(Digests().sheet, pypdf.PdfReader(file).pages)),
        "attachments": {other.name: hashlib.sha256(other.data).hexdigest() for other in others},
    }
    data = _json(json.loads(manifest.data) | {"digests": digests})
    (stream,) = (item for item in pdf.objects if getattr(item, "stream", None) == [manifest.data])
    stream.stream = [data]
    checksum = hashlib.md5(data, usedforsecurity=False).hexdigest()
    stream.extra["Params"].update(CheckSum=f"<{checksum}>", Size=len(data))


@cache
def program() -> str:
    """A digest of the files that decide what a set says. A version number is not changed as often."""
    digests = []
    for root in (Path(__file__).parents[2], Path(str(resources.files("reportgen.templates")))):
        for folder, folders, names in os.walk(root):
            folders[:] = [name for name in folders if name not in _NOT_PRINTING]
            for name in names:
                if name.endswith(_SOURCES) and not name.startswith("."):
                    text = Path(folder, name).read_bytes().replace(b"\r\n", b"\n")
                    digests.append(hashlib.sha256(name.encode() + b"\0" + text).digest())
    return hashlib.sha256(b"".join(sorted(digests))).hexdigest()


@cache
def layout() -> str:
    """The libraries that decide where on a sheet each mark falls."""
    engine = weasyprint()
    native = import_module("weasyprint.text.ffi")
    versions = {
        "WeasyPrint": engine.__version__,
        "pydyf": import_module("pydyf").__version__,
        "fontTools": import_module("fontTools").version,
        "matplotlib": metadata.version("matplotlib"),
        "Pillow": import_module("PIL").__version__,
        "Pango": native.pango.pango_version(),
    }
    return ", ".join([*(f"{name} {version}" for name, version in versions.items()), sys.platform])


def _json(value: object) -> bytes:
    return (json.dumps(value, indent=1) + "\n").encode()
