"""A set without what a PDF editor has drawn into its sheets, such as a seal.

An editor keeps a sheet's own drawing orders, and puts its own before or after them, or makes a form of them.
Nothing rests on the cut being right: what is kept must match its digest, and what is cut is held against it
as an addition.
"""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import pypdf
from pypdf.generic import DictionaryObject, NameObject, StreamObject

from reportgen.records.reading import pdf_file
from reportgen.records.reading.pdf_file import Pdf
from reportgen.render.pdf.digests import Digests, content, entry, tokens

# WeasyPrint turns the sheet over, and then draws it all between one q and its Q.
_START = re.compile(rb"(?<!\S)1(\.0*)?\s+(0(\.0*)?\s+){2}-1(\.0*)?\s+0(\.0*)?\s+[\d.]+\s+cm(?=\s+q\s)")
_NESTING = re.compile(rb"(?<!\S)[qQ](?!\S)")
_FORM = re.compile(rb"(/[\w.+-]+)\s+Do\b")
# It also writes six decimals, which a program that redraws the sheet rounds off.
_UNROUNDED = re.compile(rb"[2-9]\d\d\.\d{6}\s")
_FORMS = 20  # that are looked into on one page


@dataclass(frozen=True)
class BuiltPage:
    number: int  # from 1
    digest: str
    bare: str  # its digest without what was drawn into it
    ours: bool  # its orders are in reportgen's hand, whatever they say
    layered: bool  # they belong to a layer, which can be switched off
    turned: bool


@dataclass(frozen=True)
class _Cut:
    orders: bytes
    resources: Any
    layered: bool


def pages(pdf: Pdf) -> list[BuiltPage]:
    with pdf_file.reader(pdf.data, pdf.name) as reader:
        digests = Digests()
        return [_page(number, page, digests) for number, page in enumerate(reader.pages, 1)]


def _page(number: int, page: pypdf.PageObject, digests: Digests) -> BuiltPage:
    whole = digests.sheet(page)
    turned = bool(page.rotation % 360)
    if not (cut := _cut(page)):
        return BuiltPage(number, whole, whole, False, False, turned)
    is_all = cut.orders == content(page).strip()
    bare = whole if is_all else digests.drawn(page, cut.orders, cut.resources)
    return BuiltPage(number, whole, bare, bool(_UNROUNDED.search(cut.orders)), cut.layered, turned)


def as_built(pdf: Pdf, numbers: Sequence[int]) -> Pdf:
    """The file as it looks with these pages cut back to their own orders."""
    if not numbers:
        return pdf
    with pdf_file.reader(pdf.data, pdf.name) as reader:
        writer = pypdf.PdfWriter(clone_from=reader)
        for page in (writer.pages[number - 1] for number in numbers):
            if cut := _cut(page):
                stream = StreamObject()
                stream.set_data(cut.orders)
                page[NameObject("/Contents")] = writer._add_object(stream)
                page[NameObject("/Resources")] = DictionaryObject(cut.resources)
        writer.write(file := io.BytesIO())
    return replace(pdf, data=file.getvalue())


def _cut(page: pypdf.PageObject) -> _Cut | None:
    drawings = [_Cut(content(page), entry(page, "/Resources", {}), False)]
    for drawing in drawings:
        orders = drawing.orders
        if span := _span(orders):
            layered = drawing.layered or _opens_layer(orders[: span.start])
            return _Cut(orders[span], drawing.resources, layered)
        for use in _FORM.finditer(orders):
            form = entry(entry(drawing.resources, "/XObject", {}), use[1].decode(), {})
            if "/BBox" in form and len(drawings) <= _FORMS:
                layered = drawing.layered or "/OC" in form or _opens_layer(orders[: use.start()])
                drawings.append(_Cut(form.get_data(), entry(form, "/Resources", drawing.resources), layered))
    return None


def _span(orders: bytes) -> slice | None:
    """Where the sheet's own orders lie."""
    if not (start := _START.search(orders)):
        return None
    depth = 0
    for order in _NESTING.finditer(orders, start.end()):
        depth += 1 if order[0] == b"q" else -1
        if not depth:
            return slice(start.start(), order.end())
    return None


def _opens_layer(orders: bytes) -> bool:
    """Whether these orders leave a marked stretch open that may be a layer's."""
    words = tokens(orders)
    depth = 0
    for word in words:
        depth = max(depth + (word in (b"BDC", b"BMC")) - (word == b"EMC"), 0)
    return depth > 0 and any(word == b"/OC" or b"#" in word for word in words)
