"""Writing where `build` is told to, without losing a revision that was issued."""

from __future__ import annotations

from itertools import takewhile
from pathlib import Path
from typing import TYPE_CHECKING

import reportgen
from reportgen.errors import ReportgenError

if TYPE_CHECKING:
    from reportgen.calc.calculation import Calculation


def write(calculation: Calculation, target: Path) -> list[str]:
    """Gives what the engineer should know. An issued set at `target` is first kept under its own name."""
    if target.suffix.lower() != ".pdf":
        reportgen.write(calculation, target)
        return []
    from reportgen.records import issued_sets

    document = calculation.project.document
    old_data = _old(target)
    old = issued_sets.described(old_data)
    if old is None or not old.is_issued or old.signatures:  # a signed set is refused, not replaced
        reportgen.write(calculation, target)
        return _against_kept(calculation, target)

    kept, is_new = issued_sets.keep(old_data, old.revision, target, target.stat().st_mtime)
    try:
        reportgen.write(calculation, target)
    finally:
        is_replaced = issued_sets.contents(target) != old_data
        if is_new and not is_replaced:
            kept.unlink()
    if not is_replaced:
        return []
    if issued_sets.is_same_revision(old.revision, document.revision):
        return [_warning(old.revision, kept)]
    return [
        f"Revision {old.revision} was issued, and is kept as {kept}.",
        *_against_kept(calculation, target),
    ]


def _old(target: Path) -> bytes:
    try:
        return target.read_bytes() if target.is_file() else b""
    except OSError as error:
        raise ReportgenError(
            f"{target}: it cannot be read ({error.strerror}). It may be an issued set, so it is not "
            "replaced. Close it if it is open in another program, or write elsewhere."
        ) from None


def _against_kept(calculation: Calculation, target: Path) -> list[str]:
    """The revision may have been issued before the draft or other revision that was just replaced."""
    from reportgen.records import issued_sets

    document = calculation.project.document
    kept = list(
        takewhile(Path.is_file, issued_sets.numbered(issued_sets.kept_path(target, document.revision)))
    )
    if document.status == "issued" and kept and issued_sets.contents(kept[-1]) != target.read_bytes():
        return [_warning(document.revision, kept[-1])]
    return []


def _warning(revision: str, kept: Path) -> str:
    return (
        f"Warning: revision {revision} was already issued, and this build differs from it. "
        f"The issued set is kept as {kept}. For a new revision, change `document.revision`."
    )
