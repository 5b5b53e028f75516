"""The PDFs of issued revisions. Each is kept under a name of its own, and none is ever replaced there."""

import io
import json
import logging
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from reportgen.files import write_atomically
from reportgen.records.reading import title_block

_MANIFEST = "reportgen.json"
_NOT_IN_NAMES = re.compile(r'[\x00-\x1f<>:"/\\|?*]')


@dataclass(frozen=True)
class BuiltSet:
    """What a PDF says of itself. Nothing here is verified."""

    project: str  # the name of its project file
    revision: str
    is_issued: bool
    date: str
    fingerprint: str
    program: str
    signatures: int
    is_marked_up: bool  # with comments or a stamp, or saved again by another program


def described(data: bytes) -> BuiltSet | None:
    """None for any other file. It reads two attachments and no sheet, because every build waits for it."""
    if not data.startswith(b"%PDF-"):
        return None
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.ERROR)
    try:
        reader = pypdf.PdfReader(io.BytesIO(data))
        manifest = json.loads(reader.attachments[_MANIFEST][0])
        name = next(name for name, path in manifest["inputs"].items() if path == manifest["project"])
        title = title_block.typed(reader.attachments[name][0])
        marks = (
            mark.get_object().get("/Subtype") for page in reader.pages for mark in page.annotations or ()
        )
        return BuiltSet(
            project=manifest["project"].rpartition("/")[2],
            revision=title.revision,
            is_issued=not title.draft,
            date=str(manifest["date"]),
            fingerprint=str(manifest["fingerprint"]),
            program=str(manifest.get("program", "")),
            signatures=data.count(b"/ByteRange"),
            is_marked_up=data.count(b"%%EOF") > 1 or any(mark != "/Link" for mark in marks),
        )
    except Exception:  # PDF libraries raise anything at all on a malformed file
        return None


def is_same_revision(one: str, other: str) -> bool:
    """Windows does not tell the files of A and a apart, and neither does a reader."""
    return one.casefold() == other.casefold()


def numbered(path: Path) -> Iterator[Path]:
    """job.pdf, job (2).pdf, job (3).pdf…"""
    yield path
    for number in count(2):
        yield path.with_stem(f"{path.stem} ({number})")


def kept_path(beside: Path, revision: str) -> Path:
    """job-rev-A.pdf, beside job.pdf or job.yaml."""
    return beside.with_name(f"{beside.stem}-rev-{_NOT_IN_NAMES.sub('-', revision)[:40]}.pdf")


def keep(data: bytes, revision: str, beside: Path, modified: float | None = None) -> tuple[Path, bool]:
    """Where the set is kept, and whether this call wrote it. `modified` is the time to give a new file."""
    path = next(
        path
        for path in numbered(kept_path(beside, revision))
        if not os.path.lexists(path) or contents(path) == data
    )
    if path.exists():
        return path, False
    write_atomically(path, data)
    if modified is not None:
        with suppress(OSError):
            os.utime(path, (modified, modified))
    return path, True


def contents(path: Path) -> bytes:
    """Empty where there is no file."""
    return path.read_bytes() if path.is_file() else b""
