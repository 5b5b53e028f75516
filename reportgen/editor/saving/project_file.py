"""The project file on disk: saved whole or not at all, never over a change made outside, and with undo."""

import hashlib
import os
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from reportgen.editor.saving.document import Document
from reportgen.errors import ReportgenError
from reportgen.files import write_atomically
from reportgen.project import limits

_STEPS = 200

#: A file's name, and its new name.
Move = tuple[Path, Path]


class ChangedOutside(ReportgenError):
    """The file is no longer the one that the change was made to."""


@dataclass(frozen=True)
class Step:
    """The project's next text, and the files that are renamed with it, as when a newer export is taken."""

    document: Document
    moves: Sequence[Move] = ()


class ProjectFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.document = Document(self._on_disk())
        self.earlier: deque[Step] = deque(maxlen=_STEPS)
        self.later: deque[Step] = deque(maxlen=_STEPS)

    @property
    def version(self) -> str:
        return hashlib.sha256(self.document.data).hexdigest()

    def follow(self) -> None:
        """Takes up a change made outside. Undo ends there, or it would take that change away."""
        if (data := self._on_disk()) != self.document.data:
            self.document = Document(data)
            self.earlier.clear()
            self.later.clear()

    def expect(self, version: str) -> None:
        self.follow()
        if version != self.version:
            raise ChangedOutside(f"{self.path.name} was changed outside this page.")

    def save(self, document: Document, moves: Sequence[Move] = ()) -> None:
        if document != self.document or moves:
            self.earlier.append(self._take(Step(document, moves)))
            self.later.clear()

    def undo(self) -> None:
        self._step(self.earlier, self.later)

    def redo(self) -> None:
        self._step(self.later, self.earlier)

    def _step(self, source: deque[Step], other: deque[Step]) -> None:
        if source:
            other.append(self._take(source[-1]))
            source.pop()

    def _take(self, step: Step) -> Step:
        """Takes the whole step or none of it, and gives the one that leads back."""
        before = self.document
        back = list[Move]()
        try:
            for old, new in step.moves:
                _move(old, new)
                back.insert(0, (new, old))
            self._write(step.document)
        except ReportgenError:
            for new, old in back:
                _move(new, old)
            raise
        return Step(before, back)

    def _write(self, document: Document) -> None:
        if len(document.data) > limits.TEXT_BYTES:
            raise ReportgenError("The project would be over 1 MB. Keep its long tables in Excel files.")
        if not os.access(self.path, os.W_OK):
            raise ReportgenError(f"{self.path.name} is read-only. Allow writing to it, or work on a copy.")
        self.expect(self.version)
        write_atomically(self.path.resolve(), document.data)
        self.document = document

    def _on_disk(self) -> bytes:
        try:
            with self.path.open("rb") as file:
                data = file.read(limits.TEXT_BYTES + 1)
        except OSError as error:
            raise ReportgenError(f"{self.path.name} cannot be read: {error.strerror}.") from None
        if len(data) > limits.TEXT_BYTES:
            raise ReportgenError(f"{self.path.name} is over 1 MB. Check that it is the project file.")
        return data


def _move(old: Path, new: Path) -> None:
    if os.path.lexists(new):
        raise ReportgenError(
            f"{old.name} cannot be renamed, because {new.name} is in the way. Move that file."
        )
    try:
        old.rename(new)
    except OSError as error:
        raise ReportgenError(
            f"{old.name} cannot be renamed: {error.strerror}. Close it if it is open in another program."
        ) from None
