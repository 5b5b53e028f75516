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
from urllib.parse import unquote
from xml.parsers import expat

from reportgen.project import limits
from reportgen.project.tables.grids import SMALLER, Exact, FileSheet, HiddenRow, Row, Uncalculated
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal

_PARTS = 5_000
_LAST_COLUMN = 16_384
_SHARED_TEXT = re.compile(rb"<(?:[\w.-]+:)?si[\s/>]")
_NO_MARKUP = re.compile(rb"<!--.*?(?:-->|\Z)|<!\[CDATA\[(.*?)(?:\]\]>|\Z)", re.DOTALL)
_AFTER_TEXTS = re.compile(rb"<(?:[\w.-]+:)?extLst\b|</(?:[\w.-]+:)?sst\s*>")
_ENCODING = re.compile(rb"""<\?xml[^>]{0,80}encoding\s*=\s*["']([\w-]+)""")
_DATE_FORMATS = (*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59))
_BUILT_IN_FORMATS = {"9": "0%", "10": "0%"} | {str(n): "d" for n in _DATE_FORMATS}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_DAY_ZERO = datetime(1899, 12, 30)
_DAY_ZERO_1904 = datetime(1904, 1, 1)
_XLSXWRITER = "124519"
_FALSE_LEAP_DAY = 60  # Excel counts a 29 February 1900

Attributes = dict[str, str]


def sheets(data: bytes) -> list[FileSheet]:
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


def _is_on(attributes: Attributes, name: str) -> bool:
    return attributes.get(name, "").strip() in ("1", "true")


def _part_name(path: str) -> str:
    """The same for every spelling of one part's name."""
    return unquote(path).replace("\\", "/").lstrip("/").casefold()


class _Workbook:
    def __init__(self, data: bytes) -> None:
        self.archive = zipfile.ZipFile(io.BytesIO(data))
        self.unpacked = 0
        self.elements = 0
        self.texts: dict[int, str] = {}
        if len(self.archive.infolist()) > _PARTS:
            raise Refusal(f"the workbook has over {_PARTS:,} parts.", SMALLER)
        self.parts = {_part_name(part.filename): part for part in self.archive.infolist()}
        main = next(path for kind, path in self._related("").values() if kind == "officeDocument")
        self.related = self._related(main)
        self.paths = {"sharedStrings": "xl/sharedStrings.xml"} | dict(self.related.values())
        self.contents = self._elements(main)
        settings = dict(self.contents)
        self.counts_from_1904 = _is_on(settings.get("workbookPr", {}), "date1904")
        # XlsxWriter saves 0 for every formula, and leaves the work to the spreadsheet that opens the file.
        calculation = settings.get("calcPr", {})
        self.awaits_calculation = (
            _is_on(calculation, "fullCalcOnLoad") and calculation.get("calcId") == _XLSXWRITER
        )

    def sheets(self) -> list[FileSheet]:
        sheets = []
        for name, attributes in self.contents:
            link = next((value for key, value in attributes.items() if key.endswith(":id")), "")
            if name == "sheet" and link:  # an old macro module is listed as a sheet with no part
                kind, path = self.related[link]
                if kind == "worksheet":
                    hidden = attributes.get("state", "visible") != "visible"
                    sheets.append(FileSheet(_plain(attributes["name"]), partial(self._rows, path), hidden))
        return sheets

    def _chunks(self, path: str, are_elements: bool = True) -> Iterator[bytes]:
        """Small at first, since of most sheets only the title is wanted."""
        size = 512
        with self.archive.open(self.parts[_part_name(path)]) as file:
            while chunk := file.read(size):
                self.unpacked += len(chunk)
                if are_elements:
                    self.elements += chunk.count(b"<") - chunk.count(b"</")
                if self.unpacked > limits.UNPACKED_BYTES:
                    size = limits.UNPACKED_BYTES // limits.MB
                    raise Refusal(f"what is needed of the workbook unpacks to over {size} MB.", SMALLER)
                if self.elements > limits.XML_ELEMENTS:
                    cells = limits.XML_ELEMENTS // 2
                    raise Refusal(f"the sheets that are needed have over about {cells:,} cells.", SMALLER)
                yield chunk
                size = min(size + size // 2, 1 << 18)

    def _elements(self, path: str) -> list[tuple[str, Attributes]]:
        """Without a program's own choices, each of which has a standard fallback beside it."""
        elements: list[tuple[str, Attributes]] = []
        choices: list[int] = []

        def start(name: str, attributes: Attributes) -> None:
            if _local(name) == "Choice":
                choices.append(len(elements))
            elements.append((_local(name), attributes))

        def end(name: str) -> None:
            if _local(name) == "Choice":
                del elements[choices.pop() :]

        parser = _parser(start)
        parser.EndElementHandler = end
        parser.Parse(b"".join(self._chunks(path)), True)
        return elements

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and path of each part that this one refers to, by id."""
        folder, file = posixpath.split(part)
        return {
            link["Id"]: (
                posixpath.basename(link["Type"]),
                posixpath.normpath(posixpath.join(folder, link["Target"].replace("\\", "/"))).lstrip("/"),
            )
            for name, link in self._elements(posixpath.join(folder, "_rels", f"{file}.rels"))
            if name == "Relationship"
        }

    @cached_property
    def _formats(self) -> list[str]:
        """For each style: "%" for a percentage, "d" for a date, else nothing."""
        codes = dict(_BUILT_IN_FORMATS)
        formats = []
        in_cells = False
        for name, attributes in self._elements(self.paths["styles"]) if "styles" in self.paths else ():
            if name == "numFmt" and not in_cells:
                codes[attributes["numFmtId"]] = _LITERALS.sub("", attributes["formatCode"])
            elif name == "xf" and in_cells:
                code = codes.get(attributes.get("numFmtId", "0"), "").lower()
                code = re.sub("general|standard", "", code)
                formats.append("%" if "%" in code else "d" if re.search("[dmhys]", code) else "")
            in_cells = in_cells or name == "cellXfs"
        return formats

    @cached_property
    def _shared(self) -> tuple[bytes, "array[int]"]:
        """The part that holds the texts of all sheets, and where each text starts."""
        data = b"".join(self._chunks(self.paths["sharedStrings"], are_elements=False))
        if data.startswith((b"\xff\xfe", b"\xfe\xff")):
            data = data.decode("utf-16").encode()
        elif (declared := _ENCODING.match(data)) and declared[1].lower() != b"utf-8":
            data = data.decode(declared[1].decode()).encode()
        if b"<!" in data:  # a comment or a CDATA section may hold what looks like the start of a text
            data = _NO_MARKUP.sub(_as_characters, data)
        starts = array("L", map(re.Match.start, _SHARED_TEXT.finditer(data)))
        end = _AFTER_TEXTS.search(data, starts[-1])
        starts.append(end.start() if end else len(data))
        return data, starts

    def shared_text(self, index: int) -> str:
        if index not in self.texts:
            data, starts = self._shared
            if index < 0:
                raise IndexError(index)
            cells = _Cells(self)
            cells.parser.Parse(data[starts[index] : starts[index + 1]], True)
            self.texts[index] = _plain("".join(cells.pieces["t"]))
        return self.texts[index]

    def number(self, text: str, style: int) -> str:
        value = float(text)
        shown = self._formats[style] if 0 <= style < len(self._formats) else ""
        if shown == "d":  # never its serial number: a spreadsheet makes a date of the blows 8-12-15
            return self._date(value) if 0 <= value < 2e6 else "#DATE"
        return Exact(f"{value * 100:.15g} %" if shown else f"{value:.15g}")

    def _date(self, days: float) -> str:
        if not self.counts_from_1904 and 1 <= days < _FALSE_LEAP_DAY:
            days += 1
        zero = _DAY_ZERO_1904 if self.counts_from_1904 else _DAY_ZERO
        return str(zero + timedelta(seconds=round(days * 86_400)))

    def _rows(self, path: str) -> Iterator[Row]:
        cells = _Cells(self)
        with _damage():
            for chunk in self._chunks(path):
                cells.parser.Parse(chunk)
                rows = cells.rows
                cells.rows = []
                yield from rows
            cells.parser.Parse(b"", True)
            yield from cells.rows


def _as_characters(section: re.Match[bytes]) -> bytes:
    return (section[1] or b"").replace(b"&", b"&amp;").replace(b"<", b"&lt;").replace(b">", b"&gt;")


def _plain(text: str) -> str:
    return decoding.clean(_ESCAPE.sub(lambda match: chr(int(match[1], 16)), text))


class _Cells:
    """Gathers the rows of a sheet as its XML goes by."""

    def __init__(self, book: _Workbook) -> None:
        self.book = book
        self.parser = _parser(self.start)
        self.parser.EndElementHandler = self.end
        self.rows: list[Row] = []
        self.line = 0
        self.column = 0
        self.width = 0
        self.cells: list[str] = []
        self.cell: Attributes = {}
        #: The cell's text, by the element that holds it: its value `v`, or the runs `t` of an inline text.
        self.pieces: dict[str, list[str]] = {"t": []}
        self.has_formula = False
        self.is_phonetic = False

    def start(self, name: str, attributes: Attributes) -> None:
        name = _local(name)
        if name == "c":
            self.cell = attributes
            self.pieces = {"t": []}
            self.has_formula = False
            letters = attributes.get("r", "").rstrip("0123456789").strip("$").upper()
            self.column = 0 if letters else self.column + 1
            for letter in letters[:4]:
                self.column = 26 * self.column + ord(letter) - ord("@")
        elif name in ("v", "t") and not self.is_phonetic:
            self.parser.CharacterDataHandler = self.pieces.setdefault(name, []).append
        elif name == "row":
            self.line = int(float(attributes.get("r") or self.line + 1))
            self.column = 0
            self.cells = []
            if _is_on(attributes, "hidden") or attributes.get("ht") == "0":
                self.line = HiddenRow(self.line)
        elif name == "f":
            self.has_formula = True
        elif name == "rPh":
            self.is_phonetic = True

    def end(self, name: str) -> None:
        self.parser.CharacterDataHandler = None
        name = _local(name)
        if name == "c" and (text := self.text()):
            if not 0 < self.column <= _LAST_COLUMN or any(self.cells[self.column - 1 : self.column]):
                raise ValueError(self.column)
            self.cells += [""] * (self.column - len(self.cells))
            self.cells[self.column - 1] = text
        elif name == "row" and self.cells:
            self.rows.append((self.line, self.cells))
            self.width += len(self.cells)
            if self.width > 2 * limits.TABLE_CELLS:
                raise Refusal(f"a sheet has over {limits.TABLE_CELLS:,} cells.", SMALLER)
        elif name == "rPh":
            self.is_phonetic = False

    def text(self) -> str:
        kind = self.cell.get("t", "n")
        value = "".join(self.pieces.get("v", ())).strip()
        inline = "".join(self.pieces["t"])
        # A cell may hold both. Its type says which counts; the other serves only where that one is absent.
        if inline and (kind == "inlineStr" or not value):
            return _plain(inline)
        if not value:
            is_empty_text = kind != "n" and "v" in self.pieces
            return Uncalculated("=") if self.has_formula and not is_empty_text else ""
        if kind == "n":
            if self.has_formula and self.book.awaits_calculation and value == "0":
                return Uncalculated("=")
            return self.book.number(value, int(self.cell.get("s") or 0))
        if kind == "s":
            return self.book.shared_text(int(value))
        if kind == "d":
            return _iso_date(value)
        return str(value in ("1", "true")) if kind == "b" else _plain(value)


def _iso_date(text: str) -> str:
    """As a date that is kept as a number is shown."""
    try:
        return str(datetime.fromisoformat(text[:19]))
    except ValueError:  # a time of day, or a duration
        return "#DATE"
