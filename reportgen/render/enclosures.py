"""The files that a PDF carries, so that it can be rebuilt and checked from itself alone."""

import json
from dataclasses import asdict, dataclass

from reportgen.calc.calculation import Calculation
from reportgen.render import results
from reportgen.version import VERSION

MANIFEST = "reportgen.json"
RESULTS = "results.json"
CHANGES = "changes.json"


@dataclass(frozen=True)
class Enclosure:
    name: str
    data: bytes
    relationship: str  # of PDF/A-3
    description: str


def enclosures(calculation: Calculation) -> list[Enclosure]:
    """The inputs, the results, any changes, and a manifest that says where each input belongs."""
    origin = calculation.project.origin
    taken = {MANIFEST, RESULTS, CHANGES}
    files, paths = [], {}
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
        "date": calculation.date.isoformat(),
        "fingerprint": origin.fingerprint,
        "project": origin.main,
        "inputs": paths,
    }
    return [*files, Enclosure(MANIFEST, _json(manifest), "Supplement", "What these files are")]


def _json(value: object) -> bytes:
    return (json.dumps(value, indent=1) + "\n").encode()
