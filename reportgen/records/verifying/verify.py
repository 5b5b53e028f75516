"""Verifying whatever is given: a PDF, a review package, zipped or not, or all or part of an archive."""

from collections.abc import Callable, Sequence
from pathlib import Path

from reportgen.records.archive import audit
from reportgen.records.package import members, review_zip
from reportgen.records.reading import untrusted
from reportgen.records.verifying import calc_set, signatures
from reportgen.records.verifying.verdicts import Report


def verify(
    path: Path, trusted: Sequence[str] = (), advance: Callable[[int, int], None] | None = None
) -> Report:
    """`trusted` names files of certificates. Nothing else is trusted, and nothing is fetched."""
    trust = signatures.certificates(trusted)
    if path.is_dir() and review_zip.is_unzipped(path):
        return review_zip.verify(members.of_folder(path), str(path), trust)
    if path.is_dir():
        return audit.verify(path, trust, advance)
    data = untrusted.read(path)
    if data.startswith(b"PK") or path.suffix.lower() == ".zip":
        return review_zip.verify(members.of_zip(data, str(path)), str(path), trust)
    return calc_set.examine(data, str(path), trust)[0]
