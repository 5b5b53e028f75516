"""The sheets of an XLSX file, each unpacked only as far as it is read.

A full export of a model is nearly all member results. openpyxl, even when it only reads, loads every
text and may parse a whole sheet to learn its size, so the few parts that matter are streamed here.
"""

import io
import posixpath
import re
import zipfile
from array import array
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from functools import cached_property, partial
from xml.parsers import expat

from reportgen.project import limits
from reportgen.project.tables.grids import SMALLER, Exact, Row, Sheet, Uncalculated
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal

_PARTS = 5_000
_LAST_COLUMN = 16_384
_SHARED_TEXT = re.compile(rb"<(?:\w+:)?si[\s/>]")
_BUILT_IN_FORMATS = {"9": "0%", "10": "0%"} | {str(n): "d" for n in (*range(14, 23), 45, 46, 47)}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_DAY_ZERO = datetime(1899, 12, 30)

Attributes = dict[str, str]


def sheets(data: bytes) -> list[Sheet]:
    with _damage():
        return _Workbook(data).sheets()


@contextmanager
def _damage() -> Iterator[None]:
    try:
        yield
    except Refusal:
        raise
    except Exception:  # a damaged workbook raises almost anything
        raise Refusal("the file is damaged, or is not an XLSX workbook.", "Save it again as .xlsx.") from None


def _parser(start: Callable[[str, Attributes], None]) -> expat.XMLParserType:
    def no_entities(*_: object) -> None:
        raise ValueError("entity")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EntityDeclHandler = no_entities
    return parser


def _local(name: str) -> str:
    return name.rpartition(":")[2]


class _Workbook:
    def __init__(self, data: bytes) -> None:
        self.archive = zipfile.ZipFile(io.BytesIO(data))
        self.unpacked = self.elements = 0
        self.texts: dict[int, str] = {}
        if len(self.archive.infolist()) > _PARTS:
            raise Refusal(f"the workbook has over {_PARTS:,} parts.", SMALLER)
        self.main = next(path for kind, path in self._related("").values() if kind == "officeDocument")
        self.related = self._related(self.main)
        self.paths = dict(self.related.values())

    def sheets(self) -> list[Sheet]:
        found = []
        for name, attributes in self._elements(self.main):
            if name == "sheet":
                kind, path = self.related[next(v for k, v in attributes.items() if k.endswith(":id"))]
                if kind == "worksheet":
                    hidden = attributes.get("state", "visible") != "visible"
                    found.append(Sheet(decoding.clean(attributes["name"]), partial(self._rows, path), hidden))
        return found

    def _chunks(self, path: str, are_elements: bool = True) -> Iterator[bytes]:
        """Small at first, since of most sheets only the title is wanted."""
        size = 512
        with self.archive.open(path) as file:
            while chunk := file.read(size):
                self.unpacked += len(chunk)
                self.elements += (chunk.count(b"<") - chunk.count(b"</")) * are_elements
                if self.unpacked > limits.UNPACKED_BYTES:
                    size = limits.UNPACKED_BYTES // limits.MB
                    raise Refusal(f"what is needed of the workbook unpacks to over {size} MB.", SMALLER)
                if self.elements > limits.XML_ELEMENTS:
                    cells = limits.XML_ELEMENTS // 2
                    raise Refusal(f"the sheets that are needed have over about {cells:,} cells.", SMALLER)
                yield chunk
                size = min(size + size // 2, 1 << 18)

    def _elements(self, path: str) -> list[tuple[str, Attributes]]:
        found: list[tuple[str, Attributes]] = []
        parser = _parser(lambda name, attributes: found.append((_local(name), attributes)))
        parser.Parse(b"".join(self._chunks(path)), True)
        return found

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and path of each part that this one refers to, by id."""
        folder, file = posixpath.split(part)
        return {
            each["Id"]: (
                posixpath.basename(each["Type"]),
                posixpath.normpath(posixpath.join(folder, each["Target"])).lstrip("/"),
            )
            for name, each in self._elements(posixpath.join(folder, "_rels", f"{file}.rels"))
            if name == "Relationship"
        }

    @cached_property
    def _formats(self) -> list[str]:
        """For each style: "%" for a percentage, "d" for a date, else nothing."""
        codes, formats, in_cells = dict(_BUILT_IN_FORMATS), [], False
        for name, attributes in self._elements(self.paths["styles"]) if "styles" in self.paths else ():
            if name == "numFmt" and not in_cells:
                codes[attributes["numFmtId"]] = _LITERALS.sub("", attributes["formatCode"])
            elif name == "xf" and in_cells:
                code = codes.get(attributes.get("numFmtId", "0"), "").lower()
                formats.append("%" if "%" in code else "d" if re.search("[dmhys]", code) else "")
            in_cells = in_cells or name == "cellXfs"
        return formats

    @cached_property
    def _shared(self) -> tuple[bytes, "array[int]"]:
        """The part that holds the texts of all sheets, and where each text starts."""
        data = b"".join(self._chunks(self.paths["sharedStrings"], are_elements=False))
        if data.startswith((b"\xff\xfe", b"\xfe\xff")):
            data = data.decode("utf-16").encode()
        starts = array("L", map(re.Match.start, _SHARED_TEXT.finditer(data)))
        starts.append(data.rindex(b"</"))
        return data, starts

    def shared_text(self, index: int) -> str:
        if index not in self.texts:
            data, starts = self._shared
            cells = _Cells(self)
            cells.parser.Parse(data[starts[index] : starts[index + 1]], True)
            self.texts[index] = _plain("".join(cells.pieces))
        return self.texts[index]

    def number(self, text: str, style: int) -> str:
        value = float(text)
        shown = self._formats[style] if style and style < len(self._formats) else ""
        if shown == "d":  # never its serial number: a spreadsheet makes a date of the blows 8-12-15
            return str(_DAY_ZERO + timedelta(seconds=round(value * 86_400))) if 0 <= value < 2e6 else "#DATE"
        return Exact(f"{value * 100:.15g} %" if shown else f"{value:.15g}")

    def _rows(self, path: str) -> Iterator[Row]:
        cells = _Cells(self)
        with _damage():
            for chunk in self._chunks(path):
                cells.parser.Parse(chunk)
                rows, cells.rows = cells.rows, []
                yield from rows
            cells.parser.Parse(b"", True)
            yield from cells.rows


def _plain(text: str) -> str:
    return decoding.clean(_ESCAPE.sub(lambda match: chr(int(match[1], 16)), text))


class _Cells:
    """Gathers the rows of a sheet as its XML goes by."""

    def __init__(self, book: _Workbook) -> None:
        self.book, self.parser = book, _parser(self.start)
        self.parser.EndElementHandler = self.end
        self.rows: list[Row] = []
        self.line, self.column, self.width = 0, 0, 0
        self.cells: list[str] = []
        self.cell: Attributes = {}
        self.pieces: list[str] = []
        self.has_formula = self.is_phonetic = False

    def start(self, name: str, attributes: Attributes) -> None:
        name = _local(name)
        if name == "c":
            self.cell, self.pieces, self.has_formula = attributes, [], False
            letters = attributes.get("r", "").rstrip("0123456789")
            self.column = 0 if letters else self.column + 1
            for letter in letters[:4]:
                self.column = 26 * self.column + ord(letter) - ord("@")
        elif name in ("v", "t") and not self.is_phonetic:
            self.parser.CharacterDataHandler = self.pieces.append
        elif name == "row":
            self.line, self.column, self.cells = int(attributes.get("r") or self.line + 1), 0, []
        elif name == "f":
            self.has_formula = True
        elif name == "rPh":
            self.is_phonetic = True

    def end(self, name: str) -> None:
        self.parser.CharacterDataHandler = None
        name = _local(name)
        if name == "c" and (text := self.text()):
            if not len(self.cells) < self.column <= _LAST_COLUMN:
                raise ValueError(self.column)
            self.cells += [*[""] * (self.column - len(self.cells) - 1), text]
        elif name == "row" and self.cells:
            self.rows.append((self.line, self.cells))
            self.width += len(self.cells)
            if self.width > 2 * limits.TABLE_CELLS:
                raise Refusal(f"a sheet has over {limits.TABLE_CELLS:,} cells.", SMALLER)
        elif name == "rPh":
            self.is_phonetic = False

    def text(self) -> str:
        text, kind = "".join(self.pieces), self.cell.get("t", "n")
        if not text:
            return Uncalculated("=") if self.has_formula and kind == "n" else ""
        if kind == "n":
            return self.book.number(text, int(self.cell.get("s") or 0))
        if kind == "s":
            return self.book.shared_text(int(text))
        return str(text == "1") if kind == "b" else _plain(text)
