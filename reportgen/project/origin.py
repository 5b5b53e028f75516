"""Where a project came from: its files, and the line of each key."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.errors import Problem
from reportgen.project.exported import Exported

Key = tuple[str | int, ...]


@dataclass(frozen=True)
class Attachment:
    """A file that the project names."""

    name: str  # as the engineer wrote it
    data: bytes = field(repr=False)
    path: str = field(default="", compare=False)  # where it lies, as messages name it
    is_missing: bool = False  # only a file that a command may yet write can be


@dataclass(frozen=True)
class Origin:
    #: The project file as the user named it, for messages. Where a project lies does not make it another.
    path: str = field(default="project.yaml", compare=False)
    #: The project file's name in `files`.
    main: str = "project.yaml"
    #: Every file read, the project file first, by relative names with "/" and without "..".
    #: Written out under one folder by these names, they load as the same project.
    files: Mapping[str, bytes] = field(default_factory=dict, repr=False)
    #: The file and line of each key.
    lines: Mapping[Key, tuple[str, int]] = field(default_factory=dict, repr=False, compare=False)
    #: The table file behind a part of the project: {"storeys": "levels.xlsx, sheet Storeys"}.
    #: The parts are "storeys", "displacements" and "soil.layers", and in words what else an export gave.
    tables: Mapping[str, str] = field(default_factory=dict)
    #: Values that are possible but unusual. They are shown to the user and printed in the basis.
    warnings: tuple[Problem, ...] = field(default=(), compare=False)
    #: False only while a project with faults is searched for more.
    sound: bool = True
    #: The forces and periods of the model that the project names.
    exported: Exported | None = None
    #: For a part in `tables`: its columns of numbers that were not read, to name if it lacks something.
    unread_columns: Mapping[str, tuple[str, ...]] = field(default_factory=dict, compare=False)

    @property
    def fingerprint(self) -> str:
        """SHA-256 of the project file; with more files, of their SHA-256 digests, sorted, one a line."""
        digests = sorted(hashlib.sha256(data).hexdigest() for data in self.files.values())
        if len(digests) == 1:
            return digests[0]
        return hashlib.sha256("".join(f"{digest}\n" for digest in digests).encode()).hexdigest()

    def problem(self, key: Key, cause: str, remedy: str) -> Problem:
        """A problem at the line of `key`, or of the nearest key above it that the file has."""
        while key and key not in self.lines:
            key = key[:-1]
        file, line = self.lines.get(key, (self.path, 1))
        return Problem(file, line, cause, remedy)
