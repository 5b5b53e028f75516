"""A set without what a PDF editor has drawn into its sheets, such as a seal.

An editor keeps a sheet's own drawing orders, and puts its own before or after them. Nothing rests on the
cut being right: what is kept is verified as a set, and what is cut is held against it as an addition.
"""

import io
import re

import pypdf
from pypdf.generic import NameObject, StreamObject

from reportgen.records.reading import pdf_file
from reportgen.records.reading.pdf_file import Pdf

# WeasyPrint turns the sheet over, and then draws it all between one q and its Q.
_START = re.compile(rb"(?<!\S)1(\.0*)?\s+(0(\.0*)?\s+){2}-1(\.0*)?\s+0(\.0*)?\s+[\d.]+\s+cm(?=\s+q\s)")
_NESTING = re.compile(rb"(?<!\S)[qQ](?!\S)")


def as_built(pdf: Pdf) -> tuple[Pdf, list[int]]:
    """The set as it was built, and the sheets that have been drawn on."""
    with pdf_file.reading(pdf.name):
        reader = pypdf.PdfReader(io.BytesIO(pdf.data))
        contents = (page.get_contents() for page in reader.pages)
        cut = {
            n: own
            for n, each in enumerate(contents, 1)
            if each is not None and (own := _own(each.get_data()))
        }
        if not cut:
            return pdf, []
        writer, file = pypdf.PdfWriter(clone_from=reader), io.BytesIO()
        for number, own in cut.items():
            stream = StreamObject()
            stream.set_data(own)
            writer.pages[number - 1][NameObject("/Contents")] = writer._add_object(stream)
        writer.write(file)
    return pdf_file.parse(file.getvalue(), pdf.name), list(cut)


def _own(content: bytes) -> bytes | None:
    """The sheet's own orders, if there are others too."""
    if not (start := _START.search(content)):
        return None
    depth = 0
    for order in _NESTING.finditer(content, start.end()):
        depth += 1 if order[0] == b"q" else -1
        if not depth:
            others = content[: start.start()] + b" " + content[order.end() :]
            return content[start.start() : order.end()] if _NESTING.sub(b"", others).strip() else None
    return None
