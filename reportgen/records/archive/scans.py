"""The scan of a set that was signed on paper."""

import re
from contextlib import closing
from pathlib import Path

import pypdfium2 as pdfium  # type: ignore[import-untyped]

from reportgen.errors import ReportgenError
from reportgen.records import checksums
from reportgen.records.archive.archive_index import Entry
from reportgen.records.reading import pdf_file, untrusted
from reportgen.records.reading.pdf_file import Pdf

SCAN = "scan.pdf"
NOT_CHECKED = "The scan's content is not checked: see for yourself that it shows this set, signed."


def read(path: Path, built: Pdf) -> tuple[bytes, list[str]]:
    """The scan, and what the filer should know of it."""
    data = untrusted.read(path)
    if not data.startswith(b"%PDF-"):
        raise ReportgenError(f"{path}: this is not a PDF. Save the scan as one.")
    if built.data.startswith(data) or data.startswith(built.data):
        raise ReportgenError(f"{path}: this is the built set itself. Give the scan of the signed sheets.")
    with pdf_file.reading(str(path)), closing(pdfium.PdfDocument(data)) as document:
        pages = len(document)
    counts = f"The set has {len(built.sheets)} sheets, and the scan {pages}."
    return data, [NOT_CHECKED] if pages == len(built.sheets) else [NOT_CHECKED, counts]


def signer(scan: bytes) -> str:
    """What stands under Signed-By, so that the index remembers the scan too."""
    return f"on paper (scan {checksums.sha256(scan)})"


def digest(entry: Entry) -> str:
    match = re.search(r"on paper \(scan ([0-9a-f]{64})\)$", entry["Signed-By"])
    return match[1] if match else ""


def digests(entry: Entry) -> tuple[str, str]:
    """The set's and the scan's, which together tell one bag from another."""
    return entry["Set-SHA256"], digest(entry)
