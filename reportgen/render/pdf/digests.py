"""The digest of a sheet, which a set lists when it is built and every later version works out again.

This is recipe 1, and it is frozen: stored sets depend on every detail. docs/digests.md states it. Another way
of working needs another number, and this one must stay beside it.
"""

import hashlib
import re
from typing import Any

from pypdf import PageObject
from pypdf.generic import BooleanObject, IndirectObject, NameObject, NullObject, StreamObject

RECIPE = 1

_LITERAL = rb"\((?:[^\\()]|\\.|\((?:[^\\()]|\\.)*+\))*+"
_TOKEN = re.compile(
    rb"/?[^\0\t\n\f\r ()<>\[\]{}/%]+|<<|>>|<[0-9a-fA-F\t\n\f\r ]*+>|%[^\r\n]*|"
    + _LITERAL
    + rb"\)?|[^\0\t\n\f\r ]",
    re.DOTALL,
)
_STRING = re.compile(_LITERAL + rb"\)", re.DOTALL)
_ESCAPE = re.compile(rb"\\([0-7]{1,3})|\\(.)", re.DOTALL)
_ESCAPED = {b"n": b"\n", b"r": b"\r", b"t": b"\t", b"b": b"\b", b"f": b"\f", b"\n": b""}
_NUMBER = re.compile(rb"[+-]?(\d{1,9}(\.\d{0,20})?|\.\d{1,20})")
_NAMING = re.compile(rb"(/[^ ]+) (?:[^ /]+ (?=Tf))?(Tf|Do|gs|sh|cs|CS|scn|SCN|BDC|DP)(?= |\Z)")
_TABLES = {
    **{b"Tf": "/Font", b"Do": "/XObject", b"gs": "/ExtGState", b"sh": "/Shading"},
    **{b"cs": "/ColorSpace", b"CS": "/ColorSpace", b"scn": "/Pattern", b"SCN": "/Pattern"},
    **{b"BDC": "/Properties", b"DP": "/Properties"},
}
# These recolour the print though no order names them.
_DEFAULTS = {("/ColorSpace", f"/Default{space}") for space in ("Gray", "RGB", "CMYK")}
_UPKEEP = {
    *("/Length", "/Length1", "/DL", "/Filter", "/DecodeParms", "/Resources", "/Name"),
    *("/Metadata", "/PieceInfo", "/LastModified", "/StructParent", "/StructParents"),
}
_SCAN_FILTERS = ("/JBIG2Decode", "/CCITTFaxDecode")
_PHOTOGRAPH_FILTERS = ("/DCTDecode", "/JPXDecode")


class Digests:
    """Digests of one file's sheets. A font or picture that they share is read once."""

    def __init__(self) -> None:
        self._known: dict[int, bytes] = {}

    def sheet(self, page: PageObject) -> str:
        return self.drawn(page, content(page), entry(page, "/Resources", {}))

    def drawn(self, page: PageObject, orders: bytes, resources: Any) -> str:
        """The digest that the page would have with only these orders on it."""
        paper, crop = ([float(side) for side in box] for box in (page.mediabox, page.cropbox))
        shown = [*map(max, paper[:2], crop[:2]), *map(min, paper[2:], crop[2:])]
        size = self._object([*shown, entry(page, "/UserUnit", 1)], {})
        return _digest(size, self._drawing(orders, resources)).hex()

    def _drawing(self, orders: bytes, resources: Any) -> bytes:
        words = tokens(orders)
        spelled = b" ".join(words)
        named = {(_TABLES[order], _decoded(name)) for name, order in _NAMING.findall(spelled)}
        parts = [orders if b"BI" in words else spelled]  # an inline picture's bytes are no tokens
        for table, name in sorted(named | _DEFAULTS):
            if name in (items := entry(resources, table, {})):
                parts += [(table + name).encode(), self._object(items.raw_get(name), resources)]
        return _digest(*parts)

    def _object(self, value: Any, resources: Any) -> bytes:
        """`resources` are those that a form takes if it has none."""
        if isinstance(value, IndirectObject):
            if value.idnum not in self._known:
                self._known[value.idnum] = b"loop"
                self._known[value.idnum] = self._object(value.get_object(), resources)
            return self._known[value.idnum]
        if isinstance(value, StreamObject):
            return _digest(b"stream", self._entries(value, resources), self._data(value, resources))
        if isinstance(value, dict):
            return self._entries(value, resources)
        if isinstance(value, list):
            return _digest(b"array", *(self._object(item, resources) for item in value))
        return _digest(_plain(value))

    def _entries(self, value: Any, resources: Any) -> bytes:
        parts = [b"dictionary"]
        # A Type 3 font's resources serve its letters, and are taken whole.
        for key in sorted(value.keys() - (_UPKEEP - {"/Resources"} if "/CharProcs" in value else _UPKEEP)):
            if not isinstance(value[key], NullObject):
                parts += [key.encode(), self._object(value.raw_get(key), resources)]
        return _digest(*parts)

    def _data(self, stream: StreamObject, resources: Any) -> bytes:
        if "/BBox" in stream:  # a form or a tiling pattern
            return self._drawing(stream.get_data(), entry(stream, "/Resources", resources))
        return unpacked(stream)


def entry(value: Any, key: str, default: Any = None) -> Any:
    """Like `get`, but it follows a reference."""
    return value[key] if key in value and not isinstance(value[key], NullObject) else default


def content(page: PageObject) -> bytes:
    streams = page.get_contents()
    return b"" if streams is None else streams.get_data()


def unpacked(stream: StreamObject) -> bytes:
    """A stream's data. Decoders of pictures differ, so a picture stays encoded, after its filter's name."""
    filters = entry(stream, "/Filter", [])
    last = str((filters or [""])[-1] if isinstance(filters, list) else filters)
    if last in _SCAN_FILTERS:
        return last.encode() + stream._data
    return (last.encode() if last in _PHOTOGRAPH_FILTERS else b"") + stream.get_data()


def tokens(orders: bytes) -> list[bytes]:
    """Drawing orders in one spelling, whichever program last wrote them out."""
    typed = _TOKEN.findall(orders)
    spellings = {token: _spelled(token) for token in set(typed)}
    return [spellings[token] for token in typed]


def _spelled(token: bytes) -> bytes:
    if _NUMBER.fullmatch(token):
        return b"%.9g" % (float(token) + 0.0)  # adding turns -0 into 0
    if token.startswith(b"<") and token.endswith(b">"):
        digits = b"".join(token[1:-1].split()).lower()
        return b"<%s>" % digits.ljust(len(digits) + len(digits) % 2, b"0")
    if _STRING.fullmatch(token):
        return b"<%s>" % _ESCAPE.sub(_unescaped, token[1:-1]).hex().encode()
    return token


def _unescaped(escape: re.Match[bytes]) -> bytes:
    return bytes([int(escape[1], 8) % 256]) if escape[1] else _ESCAPED.get(escape[2], escape[2])


def _decoded(name: bytes) -> str:
    letters = re.sub(rb"#([0-9a-fA-F]{2})", lambda code: bytes.fromhex(code[1].decode()), name)
    return letters.decode(errors="replace")


def _plain(value: Any) -> bytes:
    if isinstance(value, BooleanObject):
        return b"true" if value.value else b"false"
    if isinstance(value, int | float):
        # Programs that save a file again keep as few as five figures.
        return b"%d" % value if value == int(value) else b"%.4g" % value
    if isinstance(value, NameObject):
        return value.encode()
    if isinstance(value, str | bytes):
        return b"(" + bytes(getattr(value, "original_bytes", b""))
    return b"null"


def _digest(*parts: bytes) -> bytes:
    return hashlib.sha256(b"".join(b"%d:%s" % (len(part), part) for part in parts)).digest()
