"""What the page may ask for. Each action takes a Call, and gives plain data or raises ReportgenError."""

import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, Protocol

from reportgen.editor import facts, issues
from reportgen.editor.exports import Export
from reportgen.editor.folder import Folder
from reportgen.editor.form.description import description
from reportgen.editor.form.dropping.proposal import proposal
from reportgen.editor.form.paste import pasted
from reportgen.editor.form.pasting import cells, outcome
from reportgen.editor.form.pasting.conversation import Conversation, Question
from reportgen.editor.outputs import ENDINGS
from reportgen.editor.saving.document import Change
from reportgen.editor.saving.project_file import ProjectFile
from reportgen.editor.session import Session
from reportgen.editor.web.calls import (
    Call,
    Cells,
    Changes,
    NewProject,
    Paste,
    PastedCells,
    SignOff,
    Text,
    Update,
    Versioned,
)
from reportgen.errors import ReportgenError


class Starters(Protocol):
    def offered(self) -> dict[str, Any]:
        """The codes, and the kinds of building to start from."""

    def starter(self, code: str, kind: str, name: str) -> str: ...


class Actions:
    def __init__(self, folder: Folder, starters: Starters) -> None:
        self._folder = folder
        self._starters = starters
        self._sessions: dict[Path, Session] = {}
        self._opening = threading.Lock()
        self.reading: list[Callable[[Call], Any]] = [
            self.start,
            self.form,
            self.state,
            self.stamp,
            self.progress,
            self.facts,
            self.issued,
        ]
        self.writing: list[Callable[[Call], Any]] = [
            self.create,
            self.change,
            self.retype,
            self.undo,
            self.redo,
            self.sign_off,
            self.update,
            self.paste,
            self.paste_cells,
            self.copy_cells,
            self.export,
        ]

    def session(self, call: Call) -> Session:
        path = self._folder.project(call.asks("file"))
        with self._opening:
            if path.resolve() not in self._sessions:
                self._sessions[path.resolve()] = Session(path)
            return self._sessions[path.resolve()]

    def start(self, call: Call) -> Any:
        return self._folder.listing(call.asks("folder")) | self._starters.offered()

    def create(self, call: Call) -> Any:
        new = call.holds(NewProject)
        text = self._starters.starter(new.code, new.kind, new.name)
        path = self._folder.create(new.folder, new.file or new.name, text.encode())
        return {"file": path.relative_to(self._folder.root).as_posix()}

    def form(self, call: Call) -> Any:
        return description(call.asks("code") or None, call.asks("units") == "US")

    def state(self, call: Call) -> Any:
        with (session := self.session(call)).lock:
            return session.state()

    def stamp(self, call: Call) -> Any:
        with (session := self.session(call)).lock:
            return session.refresh(polling=True)

    def change(self, call: Call) -> Any:
        changes = _changes(call)
        return self._saving(call, lambda file: file.save(file.document.changed(changes)))

    def update(self, call: Call) -> Any:
        """A change that comes with a newer version of one of the project's files."""
        asked = call.holds(Update)

        def save(file: ProjectFile) -> None:
            moves = self._folder.update(file.path, asked.old, asked.new)
            file.save(file.document.changed(_changes(call)), moves)

        return self._saving(call, save)

    def retype(self, call: Call) -> Any:
        text = call.holds(Text).text
        return self._saving(call, lambda file: file.save(file.document.retyped(text)))

    def undo(self, call: Call) -> Any:
        return self._saving(call, ProjectFile.undo)

    def redo(self, call: Call) -> Any:
        return self._saving(call, ProjectFile.redo)

    def facts(self, call: Call) -> Any:
        return facts.listing(self.session(call).file)

    def sign_off(self, call: Call) -> Any:
        asked = call.holds(SignOff)
        return self._saving(
            call, lambda file: facts.sign_off(file, self._folder, asked.keys, asked.initials, asked.book)
        )

    def paste(self, call: Call) -> Any:
        paste = call.holds(Paste)
        return pasted(paste.text, paste.grid)

    def paste_cells(self, call: Call) -> Any:
        """The changes that a paste would make, or the question that it must ask first. Nothing is saved."""
        asked = call.holds(PastedCells)
        table = asked.table()
        try:
            rows = outcome.cells_of(asked.text, table)
            return outcome.paste(rows, asked.path, table, Conversation(asked.answers))
        except Question as question:
            options = list(question.options.items())
            return {
                "question": {
                    "id": question.id,
                    "title": question.title,
                    "text": question.text,
                    "options": options,
                }
            }

    def copy_cells(self, call: Call) -> Any:
        return {"text": cells.copied(call.holds(Cells).table())}

    def upload(self, call: Call) -> Any:
        return {"name": self._folder.keep(self.session(call).file.path, call.asks("name"), call.body).name}

    def inspect(self, call: Call) -> Any:
        with (session := self.session(call)).lock:
            session.refresh()
            path = session.file.path
            values = session.file.document.values
            calculation = session.outcome.calculation
        soil = calculation.values.get("soil") if calculation else None
        soil_class = str(soil.value) if soil else None
        return proposal(call.asks("name"), call.body, path, values, self._folder, soil_class) | {
            "values": values
        }

    def issued(self, call: Call) -> Any:
        """What to ask before a set is made, if it would change a revision that was issued."""
        with (session := self.session(call)).lock:
            session.refresh()
            project = session.outcome.sound().project
            file = session.file
            return issues.conflict(project, file.path, file.document.values)

    def export(self, call: Call) -> Any:
        with (session := self.session(call)).lock:
            if call.asks("kind") not in ENDINGS or (session.export and session.export.running):
                raise ReportgenError("Another file is being made. Wait for it to finish.")
            session.export = Export(session.file.path, call.asks("kind"))
            return session.export.progress

    def progress(self, call: Call) -> Any:
        export = self.session(call).export
        return export.progress if export else {"error": "Nothing is being made."}

    def _saving(self, call: Call, save: Callable[[ProjectFile], None]) -> Any:
        with (session := self.session(call)).lock:
            session.file.expect(call.holds(Versioned).version)
            save(session.file)
            return session.state()


def _changes(call: Call) -> list[Change]:
    return [(tuple(path), value) for path, value in call.holds(Changes).changes]
