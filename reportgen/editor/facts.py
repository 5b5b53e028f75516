"""Signing off the facts that a project uses. The sign-offs go to the firm's table."""

from dataclasses import asdict
from functools import lru_cache
from pathlib import Path
from typing import Any

import reportgen
from reportgen.editor.folder import Folder
from reportgen.editor.saving.project_file import ProjectFile
from reportgen.errors import InputError, ReportgenError
from reportgen.records import facts


@lru_cache(maxsize=8)
def _weights(path: Path) -> facts.Weights:
    """Finding what matters takes seconds, and the list is asked for after every tick."""
    return facts.Weights()


def listing(file: ProjectFile) -> dict[str, Any]:
    """A book value that stops the job does not stop this, so that it can still be mended."""
    try:
        project = reportgen.load(file.path)
        listed = facts.listed(project, _weights(file.path))
    except InputError:
        return {"facts": None}
    return {
        "facts": [asdict(fact) | {"key": fact.key} for fact in listed],
        "table": facts.table_path(project).name,
    }


def sign_off(file: ProjectFile, folder: Folder, keys: list[str], initials: str, book: dict[str, str]) -> None:
    """Empty initials take a sign-off back."""
    project = reportgen.load(file.path)
    table = folder.inside(facts.table_path(project))
    firm = (file.document.values or {}).get("firm")
    if not project.firm.confirmed and isinstance(firm, str):
        raise ReportgenError(
            f"Your firm's details are in {firm}, which other projects may share. Add the line "
            f'"confirmed: facts.csv" to that file, and the sign-offs will serve them all.'
        )
    facts.sign_off(project, keys, initials, book=book, path=table)
    if not project.firm.confirmed:
        file.save(file.document.changed([(("firm", "confirmed"), table.name)]))
