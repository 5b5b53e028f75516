"""What the page may ask for. Each action takes a Call, and gives plain data or raises ReportgenError."""

import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, Protocol

from reportgen.editor import facts
from reportgen.editor.exports import ENDINGS, Export
from reportgen.editor.folder import Folder
from reportgen.editor.form.description import description
from reportgen.editor.form.paste import pasted
from reportgen.editor.imports import proposal
from reportgen.editor.saving.project_file import ProjectFile
from reportgen.editor.session import Session
from reportgen.editor.web.calls import Call, Changes, NewProject, Paste, SignOff, Text, Versioned
from reportgen.errors import ReportgenError


class Starters(Protocol):
    def offered(self) -> dict[str, Any]:
        """The codes, and the kinds of building to start from."""

    def starter(self, code: str, kind: str, name: str) -> str: ...


class Actions:
    def __init__(self, folder: Folder, starters: Starters) -> None:
        self._folder, self._starters = folder, starters
        self._sessions: dict[Path, Session] = {}
        self._opening = threading.Lock()
        self.reading: list[Callable[[Call], Any]] = [
            self.start,
            self.form,
            self.state,
            self.stamp,
            self.progress,
            self.facts,
        ]
        self.writing: list[Callable[[Call], Any]] = [
            self.create,
            self.change,
            self.retype,
            self.undo,
            self.redo,
            self.sign_off,
            self.paste,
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
        changes = [(tuple(path), value) for path, value in call.holds(Changes).changes]
        return self._saving(call, lambda file: file.save(file.document.changed(changes)))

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

    def upload(self, call: Call) -> Any:
        return {"name": self._folder.keep(self.session(call).file.path, call.asks("name"), call.body).name}

    def inspect(self, call: Call) -> Any:
        file = self.session(call).file
        name = self._folder.place_for(file.path, call.asks("name"), call.body).name
        return proposal(name, call.body, file.document.values)

    def export(self, call: Call) -> Any:
        with (session := self.session(call)).lock:
            if call.asks("kind") not in ENDINGS or (session.export and session.export.running):
                raise ReportgenError("Another file is being made. Wait for it to finish.")
            project = session.file.path
            target = self._folder.inside(project.with_name(project.stem + ENDINGS[call.asks("kind")]))
            session.export = Export(project, target)
            return session.export.progress

    def progress(self, call: Call) -> Any:
        export = self.session(call).export
        return export.progress if export else {"error": "Nothing is being made."}

    def _saving(self, call: Call, save: Callable[[ProjectFile], None]) -> Any:
        with (session := self.session(call)).lock:
            session.file.expect(call.holds(Versioned).version)
            save(session.file)
            return session.state()
