"""Verifying whatever is given: a PDF, a review package or an archive."""

from collections.abc import Sequence
from pathlib import Path

from reportgen.records import archive, package, proof, signatures, untrusted
from reportgen.records.verdicts import Report


def verify(path: Path, trusted: Sequence[str] = ()) -> Report:
    """`trusted` names files of certificates. Nothing else is trusted, and nothing is fetched."""
    trust = signatures.certificates(trusted)
    if path.is_dir():
        return archive.verify(path, trust)
    data = untrusted.read(path)
    if data.startswith(b"PK") or path.suffix.lower() == ".zip":
        return package.verify(data, str(path), trust)
    return proof.examine(data, str(path), trust)[0]
