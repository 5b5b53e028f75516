"""How a project would use a file, for the page to show before anything is changed."""

from dataclasses import dataclass, field
from typing import Any

from reportgen.editor.saving.document import Change
from reportgen.editor.saving.long_form import Path
from reportgen.project.imports.contents import Contents


@dataclass(frozen=True)
class Drop:
    contents: Contents
    data: bytes
    project: dict[str, Any]  # as the form holds it
    earlier: dict[str, bytes]  # the files that the project's tables come from, by their names there
    updates: str | None = None  # the one of those that has the dropped file's own name
    soil_class: str | None = None  # as last calculated


@dataclass(frozen=True)
class Option:
    label: str
    changes: list[Change] = field(default_factory=list)
    stop: str = ""  # why the file cannot be used with this answer


@dataclass(frozen=True)
class Question:
    text: str
    options: list[Option]
    chosen: int | None = None  # none where only the engineer can say


@dataclass
class Plan:
    """`source` goes at `path` once its choices are made. Then come `others`, and the answers' changes."""

    path: Path
    source: Any
    others: list[Change] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    said: list[str] = field(default_factory=list)
    losses: list[str] = field(default_factory=list)
    #: The names that each key of `source` may be given, of all the files that it names.
    offered: dict[str, list[str]] = field(default_factory=dict)
    #: The headings that need a unit each. An analysis program's export needs one system for them all.
    unitless: list[str] = field(default_factory=list)
    needs_unit_system: bool = False
    is_copied: bool = True  # or else its values are in `source`
