"""One open project: its file, and what the file last worked out to."""

import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from reportgen.codes.registry import EDITIONS
from reportgen.editor.exports import Export
from reportgen.editor.form.faults import placed
from reportgen.editor.outcome import Outcome
from reportgen.editor.results import results
from reportgen.editor.saving.document import Document
from reportgen.editor.saving.long_form import child
from reportgen.editor.saving.project_file import ProjectFile
from reportgen.project.tree.forms import Form
from reportgen.project.tree.short_forms import PROJECT
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.scalars import Choice


class Session:
    def __init__(self, path: Path) -> None:
        self.file = ProjectFile(path)
        self.lock = threading.RLock()
        self.outcome = Outcome()
        self._read = "", 0.0  # the version last read, and when to look at its other files again
        self.export: Export | None = None

    def state(self) -> dict[str, Any]:
        """All that the page shows but the sheets."""
        stamp = self.refresh()
        document = self.file.document
        name = str(self.file.path)
        calculation = self.outcome.calculation
        faults = placed(self.outcome.problems, document, name, "error")
        remarks = [*calculation.warnings, *calculation.notices] if calculation else []
        faults += placed(remarks, document, name, "warning")
        code = _choice(document.values, "code")
        usual_units = "SI" if code is None or EDITIONS[code].country == "PH" else "US"
        return {
            "version": self.file.version,
            "stamp": stamp,
            "place": name,
            "values": document.values,
            "text": document.text,
            "shared": _shared(document),
            "form": {"code": code, "units": _choice(document.values, "document", "units") or usual_units},
            "faults": faults,
            "results": results(calculation) if calculation else None,
            "undo": bool(self.file.earlier),
            "redo": bool(self.file.later),
        }

    def refresh(self, polling: bool = False) -> str:
        """Follows the files. Returns a stamp that differs whenever there is something else to show."""
        self.file.follow()
        version, due = self._read
        # A large export takes seconds to read, so the page's polling may use only a tenth of the time.
        if not polling or version != self.file.version or time.monotonic() > due:
            start = time.monotonic()
            self.outcome = self.outcome.next(self.file.path)
            self._read = self.file.version, start + 10 * (time.monotonic() - start)
        return f"{self.file.version} {self.outcome.stamp}"


def _choice(values: Any, *path: str) -> str | None:
    form: Form | None = PROJECT
    for name in path:
        values = values.get(name) if isinstance(values, dict) else None
        form = child(form, name)
    with suppress(Refusal):
        return str(form.parse(values)) if isinstance(form, Choice) and isinstance(values, str) else None
    return None


def _shared(document: Document) -> list[dict[str, Any]]:
    """Each value that repeats an anchored one, and the place of that one."""
    places = {span: path for path, _, span in document.places()}
    return [{"path": path, "of": places[s.target]} for s, path in places.items() if s.target in places]
