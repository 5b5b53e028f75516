"""The sets that were issued from a project, and how the project now stands to them."""

import datetime
import re
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from reportgen.editor.saving.document import Change
from reportgen.project import level_names
from reportgen.project.model import Project
from reportgen.records import issued_sets
from reportgen.records.issued_sets import BuiltSet
from reportgen.records.reading.untrusted import FILE_BYTES
from reportgen.render.pdf.enclosures import program


@dataclass(frozen=True)
class Issue:
    path: Path
    built: BuiltSet
    modified: float

    def is_of(self, project: Project) -> bool:
        """Whether building the project now would give the same content."""
        return (self.built.fingerprint, self.built.program) == (project.origin.fingerprint, program())


def issue_of(project: Project, path: Path) -> Issue | None:
    """The issued set of the project's revision, from among the PDFs beside its file at `path`.

    It is one of today's content if there is one, and else the latest; and of its copies, the most signed.
    """
    if project.document.status != "issued":
        return None
    issues = [
        issue
        for issue in _sets_beside(path)
        if issue.built.is_issued
        and issued_sets.is_same_revision(issue.built.revision, project.document.revision)
        and (issue.built.project == path.name or issue.built.fingerprint == project.origin.fingerprint)
    ]
    if not issues:
        return None
    latest = max(issues, key=lambda issue: (issue.is_of(project), issue.modified)).built
    copies = [
        i for i in issues if (i.built.fingerprint, i.built.program) == (latest.fingerprint, latest.program)
    ]
    kept = issued_sets.kept_path(path, latest.revision).stem
    return max(
        copies, key=lambda i: (i.built.signatures, not i.built.is_marked_up, i.path.stem.startswith(kept))
    )


def _sets_beside(path: Path) -> list[Issue]:
    issues = []
    for file in sorted(path.parent.iterdir()):
        with suppress(OSError):
            if file.suffix.lower() == ".pdf" and file.is_file() and not file.is_symlink():
                status = file.stat()
                if status.st_size <= FILE_BYTES and (
                    built := _described(file, status.st_mtime_ns, status.st_size)
                ):
                    issues.append(Issue(file, built, status.st_mtime))
    return issues


@lru_cache(maxsize=256)
def _described(file: Path, modified: int, size: int) -> BuiltSet | None:
    """The time and the size tell the cache when the file has changed."""
    return issued_sets.described(file.read_bytes())


def conflict(project: Project, path: Path, values: dict[str, Any]) -> dict[str, Any] | None:
    """What to ask, where making the set would change a revision that was issued. `values` are the form's."""
    issue = issue_of(project, path)
    if issue is None or issue.is_of(project):
        return None
    taken = [issue.built.revision for issue in _sets_beside(path) if issue.built.project == path.name]
    revision = following(
        project.document.revision, [*taken, *(r.revision for r in project.document.revisions)]
    )
    return {
        "revision": project.document.revision,
        "date": issue.built.date,
        "file": issue.path.name,
        "is_signed": bool(issue.built.signatures),
        "is_edited": issue.built.fingerprint != project.origin.fingerprint,
        "next": revision,
        "changes": _starting(revision, project, issue, values),
    }


def following(revision: str, taken: list[str]) -> str:
    """B after A, AA after Z, 1 after 0 and P02 after P01; but none that is taken."""
    while True:
        if letters := re.fullmatch(r"(.*[^A-Za-z])?([A-Z]{1,2}|[a-z]{1,2})", revision):
            revision = (letters[1] or "") + _next_letters(letters[2])
        else:
            revision = level_names.counted(revision, 1)
        if not any(issued_sets.is_same_revision(revision, other) for other in taken):
            return revision


def _next_letters(letters: str) -> str:
    first = "a" if letters.islower() else "A"
    if letters[-1].upper() != "Z":
        return letters[:-1] + chr(ord(letters[-1]) + 1)
    return (_next_letters(letters[:-1]) if letters[:-1] else first) + first


def _starting(revision: str, project: Project, issue: Issue, values: dict[str, Any]) -> list[Change]:
    """The next revision starts as a draft, and the issued one keeps its row on the cover."""
    document = project.document
    changes: list[Change] = [(("document", "revision"), revision), (("document", "status"), "draft")]
    if document.date:
        changes.append((("document", "date"), datetime.date.today().isoformat()))
    if not any(issued_sets.is_same_revision(row.revision, document.revision) for row in document.revisions):
        row = {"revision": document.revision, "date": issue.built.date, "description": "Issued"}
        row |= {"by": document.by} if document.by else {}
        changes.append((("document", "revisions"), [*values["document"].get("revisions", []), row]))
    return changes
