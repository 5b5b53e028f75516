"""`extract`: the inputs and results back out of a PDF."""

from argparse import Namespace
from pathlib import Path

from reportgen.cli import DONE, say
from reportgen.project.file_names import portable
from reportgen.records.reading import carried_files
from reportgen.records.reading.untrusted import printable


def extract(arguments: Namespace) -> int:
    folder = Path(arguments.output)
    enclosed = carried_files.extract(Path(arguments.file), folder)
    against = f' --against "{folder / "changes.json"}"' if enclosed.changes else ""
    say(f"Wrote the inputs and results to {folder}. To rebuild the set, run:")
    say(f'  reportgen build "{folder / portable(enclosed.manifest.project)}"{against}')
    for name in enclosed.altered:
        say(f"Warning: {printable(name)} is not the file that the set was built with.")
    return DONE
