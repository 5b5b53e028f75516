"""Taking the sheets that the helper painted into our PDF.

WeasyPrint writes the whole set, so links, bookmarks, attachments and PDF/A are its work as ever. For the
helper's sheets it is given blank ones with the same anchors, and their print is copied in afterwards. Fonts
and pictures that both halves use are embedded once.
"""

import io
import re
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

import pydyf

from reportgen.render.pdf.pictures import not_interpolated

_REFERENCE = re.compile(rb"\d+ 0 R\b")
_STREAM = b"\nstream\n"


class Blank:
    """A WeasyPrint page without its print, which can be sent to another process."""

    def __init__(self, page: Any) -> None:
        self.width = page.width
        self.height = page.height
        self.bleed = page.bleed
        self.forms = page.forms
        self.anchors = page.anchors
        self.bookmarks = page.bookmarks
        self.links = [(kind, target, area, SimpleNamespace()) for kind, target, area, _box in page.links]

    def paint(self, stream: Any, scale: float = 1) -> None:
        pass


@dataclass(frozen=True)
class Print:
    """What is painted on some sheets. PDF objects are named by their references, such as b"12 0 R"."""

    objects: dict[bytes, bytes]
    sheets: list[tuple[bytes, bytes]]  # the contents and the resources of each
    shared: dict[str, bytes]  # fonts and pictures, by name
    glyphs: dict[str, tuple[dict[int, int], dict[int, str]]]  # by font: the width and the text of each


def painted(document: Any) -> Print:
    for page in document.pages:
        page.links = []  # their blanks have them, and many lead to the other half
    written: list[Any] = []
    document.write_pdf(io.BytesIO(), uncompressed_pdf=True, finisher=lambda _, pdf: written.append(pdf))
    (pdf,) = written
    not_interpolated(document, pdf)
    return Print(
        {pdf_object.reference: _compressed(pdf_object) for pdf_object in pdf.objects[1:]},
        [(sheet["Contents"], sheet["Resources"]) for sheet in _sheets(pdf)],
        _shared(pdf),
        {font.hash: (font.widths, font.to_unicode) for font in document.fonts.values()},
    )


def write(
    document: Any,
    blanks: Sequence[Blank],
    theirs: Callable[[], Print],
    finisher: Callable[[Any, Any], None],
    **options: object,
) -> bytes:
    """The PDF of the document's own sheets and then the helper's. `theirs` waits for their print."""
    document = document.copy([*document.pages, *blanks])

    def add_glyphs(*_: object) -> None:
        """Here our fonts are all known, and not yet cut down. A glyph has one number in any subset."""
        for font in document.fonts.values():
            widths, texts = theirs().glyphs.get(font.hash, ({}, {}))
            font.widths = widths | font.widths
            font.to_unicode = texts | font.to_unicode

    def finish(_: Any, pdf: Any) -> None:
        _copy(theirs(), pdf, _sheets(pdf)[-len(blanks) :])
        finisher(document, pdf)

    document.pages[-1].paint = add_glyphs
    data: bytes = document.write_pdf(finisher=finish, **options)
    return data


class _Copied(pydyf.Object):  # type: ignore[misc]
    data = b""

    @property
    def compressible(self) -> bool:
        return _STREAM not in self.data


def _copy(theirs: Print, pdf: Any, blanks: Sequence[Any]) -> None:
    ours = _shared(pdf)
    new = {reference: ours[name] for name, reference in theirs.shared.items() if name in ours}

    def copied(reference: bytes) -> bytes:
        """Its reference in our PDF. What it refers to is copied too."""
        if reference not in new:
            pdf.add_object(copy := _Copied())
            new[reference] = copy.reference
            head, keyword, stream = theirs.objects[reference].partition(_STREAM)
            copy.data = _REFERENCE.sub(lambda reference: copied(reference[0]), head) + keyword + stream
        return new[reference]

    for blank, (contents, resources) in zip(blanks, theirs.sheets, strict=True):
        copy = _Copied()
        copy.number = _object(pdf, blank["Contents"]).number
        copy.data = theirs.objects[contents]
        pdf.objects[copy.number] = copy
        blank["Resources"] = copied(resources)


def _object(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def _sheets(pdf: Any) -> list[Any]:
    return [_object(pdf, reference) for reference in pdf.page_references]


def _shared(pdf: Any) -> dict[str, bytes]:
    """Their names are digests of what they are, so they are the same in any process."""
    resources = _object(pdf, _sheets(pdf)[0]["Resources"])
    pictures = {name: picture for name, picture in resources["XObject"].items() if name.startswith("i")}
    return {**_object(pdf, resources["Font"]), **pictures}


def _compressed(pdf_object: Any) -> bytes:
    data: bytes = pdf_object.data
    if not isinstance(pdf_object, pydyf.Stream) or "Filter" in pdf_object.extra:
        return data
    stream = zlib.compress(data.partition(_STREAM)[2].removesuffix(b"\nendstream"))
    return bytes(pydyf.Stream([stream], pdf_object.extra | {"Filter": "/FlateDecode"}).data)
