"""A PDF from anywhere, read once and within bounds into plain data that can be compared."""

import hashlib
import io
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

import pypdf
from pypdf.generic import IndirectObject, StreamObject

from reportgen.errors import ReportgenError
from reportgen.project.limits import MB
from reportgen.records.reading.untrusted import FILE_BYTES, UNPACKED_BYTES, Unreadable
from reportgen.render.pdf.digests import entry, unpacked

Box = tuple[float, float, float, float]  # left, bottom, right, top, in points

#: What puts something in a layer, or switches one off.
LAYER_KEYS = {"/OC", "/OCProperties", "/OCGs", "/Usage", "/VE"}

_SHEETS = 2_000
# What signing, commenting or saving again rewrites without changing a sheet.
_CATALOGUE_UPKEEP = (
    *("/Pages", "/AcroForm", "/Metadata", "/DSS", "/Extensions", "/Version"),
    *("/StructTreeRoot", "/MarkInfo", "/PieceInfo", "/ViewerPreferences"),
)
_PAGE_UPKEEP = ("/Annots", "/Tabs", "/StructParents", "/PieceInfo", "/LastModified")
_ENCODING = ("/Length", "/Filter", "/DecodeParms")
_BACK_LINKS = ("/Parent", "/P", "/Prev", "/Last", "/Popup")


@dataclass(frozen=True)
class Annotation:
    sheet: int  # from 1
    kind: str  # its subtype; "Signature" or "Empty signature" for such a field
    box: Box
    author: str
    text: str
    drawn: bool  # it brings its own picture, which may be anything
    filled: bool  # it asks the viewer for a background
    digest: bytes


@dataclass(frozen=True)
class Pdf:
    name: str
    data: bytes
    sheets: list[bytes]  # a digest of all that each one draws with
    structure: dict[str, bytes]  # digests of the rest
    annotations: list[Annotation]
    attachments: list[tuple[str, bytes]]
    places: dict[str, tuple[int, float, float]]  # named destinations: sheet, left, top
    active: list[str]  # what could make a viewer show something else
    fonts: set[str]
    layered: bool


@contextmanager
def reading(name: str) -> Iterator[None]:
    """PDF libraries raise anything at all on a malformed file."""
    try:
        yield
    except ReportgenError:
        raise
    except Exception as error:
        raise Unreadable(f"{name}: this PDF is damaged or cut short, and cannot be read.") from error


@contextmanager
def reader(data: bytes, name: str) -> Iterator[pypdf.PdfReader]:
    # pypdf would hand some pictures to an outside program.
    limits = pypdf.apply_configuration(jbig2dec_binary=None, zlib_maximum_output_length=FILE_BYTES)
    with reading(name), limits:
        yield pypdf.PdfReader(io.BytesIO(data))


def parse(data: bytes, name: str) -> Pdf:
    if not data.startswith(b"%PDF-"):
        raise Unreadable(f"{name}: this is not a PDF.")
    _bound(data, name)
    with reader(data, name) as file:
        if file.is_encrypted:
            raise Unreadable(
                f"{name}: this PDF is encrypted, which a calc set never is. Ask for the original."
            )
        if not 0 < len(file.pages) <= _SHEETS:
            raise Unreadable(f"{name}: this PDF has {len(file.pages)} pages, so it is not a calc set.")
        digests = _Digests(file, name)
        root = file.root_object
        structure = {key: digests.of(root[key]) for key in root if key not in _CATALOGUE_UPKEEP}
        structure["/Title"] = digests.of(entry(file.metadata or {}, "/Title"))
        return Pdf(
            name,
            data,
            [digests.entries(page, _PAGE_UPKEEP) for page in file.pages],
            structure,
            [_annotation(sheet, mark, digests) for sheet, mark in _annotations(file)],
            _attachments(root),
            _places(file),
            _active(file),
            digests.fonts,
            digests.layered or "/OCProperties" in root,
        )


def _bound(data: bytes, name: str) -> None:
    """Refuse streams that unpack to a great size, before a library that sets no bound meets them."""
    room = UNPACKED_BYTES
    view = memoryview(data)
    for start in re.finditer(rb"(?<!end)stream\r?\n", data):
        unpacker = zlib.decompressobj()
        at = start.end()
        with suppress(zlib.error):
            while not unpacker.eof and at < len(data) and room > 0:
                piece = view[at : at + 4096]
                room -= len(piece) + len(unpacker.decompress(piece))
                at += len(piece)
        if room <= 0:
            raise _too_large(name)


def _too_large(name: str) -> Unreadable:
    return Unreadable(f"{name}: this PDF unpacks to over {UNPACKED_BYTES // MB} MB, so it is not read.")


class _Digests:
    """Digests of objects by what they hold, whatever their numbers and their compression."""

    def __init__(self, reader: pypdf.PdfReader, name: str) -> None:
        self.name = name
        self.room = UNPACKED_BYTES
        self.fonts: set[str] = set()
        self.layered = False
        pages = (page.indirect_reference for page in reader.pages)
        self.known = {page.idnum: b"sheet %d" % n for n, page in enumerate(pages) if page}

    def of(self, value: Any) -> bytes:
        if isinstance(value, IndirectObject):
            if value.idnum not in self.known:
                self.known[value.idnum] = b"loop"
                self.known[value.idnum] = self.of(value.get_object())
            return self.known[value.idnum]
        if isinstance(value, StreamObject):
            data = unpacked(value)
            self.room -= len(data)
            if self.room < 0:
                raise _too_large(self.name)
            return _digest(self.entries(value, _ENCODING), data)
        if isinstance(value, dict):
            if "/BaseFont" in value:
                self.fonts.add(str(value["/BaseFont"]))
            return self.entries(value, ())
        if isinstance(value, list):
            return _digest(b"[", *map(self.of, value))
        return _digest((f"{value:.4f}" if isinstance(value, int | float) else repr(value)).encode())

    def entries(self, value: dict[Any, Any], without: tuple[str, ...]) -> bytes:
        self.layered = self.layered or not LAYER_KEYS.isdisjoint(value)
        # In a table of resources, a name such as /P is no link.
        links: tuple[str, ...] = (
            _BACK_LINKS if {"/Rect", "/Title", "/MediaBox", "/First", "/FT"} & value.keys() else ()
        )
        if "/TransformMethod" in value:  # a lock refers to the whole file, which later updates add to
            links = ("/Data",)
        kept = sorted((key, item) for key, item in dict.items(value) if key not in (*without, *links))
        return _digest(b"<<", *(key.encode() + self.of(item) for key, item in kept))


def _digest(*parts: bytes) -> bytes:
    digest = hashlib.sha256()
    for part in parts:
        digest.update(b"%d:" % len(part))
        digest.update(part)
    return digest.digest()


def _annotations(reader: pypdf.PdfReader) -> Iterator[tuple[int, Any]]:
    for sheet, page in enumerate(reader.pages, 1):
        for mark in entry(page, "/Annots", ()):
            yield sheet, mark.get_object()


def _annotation(sheet: int, mark: Any, digests: _Digests) -> Annotation:
    kind = str(entry(mark, "/Subtype", "/Unknown"))[1:]
    field = mark if "/FT" in mark else entry(mark, "/Parent", {})
    if kind == "Widget" and entry(field, "/FT") == "/Sig":
        kind = "Signature" if "/V" in field else "Empty signature"
    x0, y0, x1, y1 = map(float, entry(mark, "/Rect", (0, 0, 0, 0)))
    return Annotation(
        sheet,
        kind,
        (min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)),
        str(entry(mark, "/T", "")),
        str(entry(mark, "/Contents", "")),
        "/AP" in mark,
        bool(entry(mark, "/C" if kind == "FreeText" else "/IC")) and entry(mark, "/CA", 1) > 0.7,
        digests.entries(mark, ()),
    )


def _attachments(root: Any) -> list[tuple[str, bytes]]:
    """Every file that a viewer could offer, by either of the two lists that a PDF/A-3 has."""
    specifications = list(entry(root, "/AF", ()))
    nodes = [entry(entry(root, "/Names", {}), "/EmbeddedFiles", {})]
    for count, node in enumerate(nodes):
        if count > _SHEETS:
            raise ValueError("the tree of attachments has a loop")
        nodes += [kid.get_object() for kid in entry(node, "/Kids", ())]
        specifications += entry(node, "/Names", [])[1::2]
    files = (
        (str(entry(attached, "/UF") or attached["/F"]), stream.get_object().get_data())
        for attached in (specification.get_object() for specification in specifications)
        for stream in entry(attached, "/EF", {}).values()
    )
    return list(dict.fromkeys(files))


def _places(reader: pypdf.PdfReader) -> dict[str, tuple[int, float, float]]:
    places = {}
    for name, place in reader.named_destinations.items():
        page = reader.get_destination_page_number(place)
        if page is not None and isinstance(place.left, int | float) and isinstance(place.top, int | float):
            places[str(name)] = page + 1, float(place.left), float(place.top)
    return places


def _active(reader: pypdf.PdfReader) -> list[str]:
    root = reader.root_object
    annotations = [mark for _, mark in _annotations(reader)]
    actions = [entry(root, "/OpenAction"), *(entry(mark, "/A") for mark in annotations)]
    is_held = {
        "scripts or automatic actions": "/JavaScript" in entry(root, "/Names", {})
        or any("/AA" in holder for holder in (root, *reader.pages, *annotations))
        or any(
            isinstance(action, dict) and ("/Next" in action or entry(action, "/S") not in ("/GoTo", "/URI"))
            for action in actions
        ),
        "a form that replaces the sheets": "/XFA" in entry(root, "/AcroForm", {}) or "/Collection" in root,
    }
    return [what for what, present in is_held.items() if present]
