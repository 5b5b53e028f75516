"""The sheets of an XLSX file, as grids."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any

import openpyxl

from reportgen.project import limits
from reportgen.project.tables.grids import SMALLER, Exact, Grid, Row, Uncalculated, bounded
from reportgen.project.tree.nodes import Refusal
from reportgen.project.values import decoding
from reportgen.project.values.spelling import fold

_LAST_ROW = 1_048_576
_PARTS = 5_000


def grids(data: bytes, wanted: list[str]) -> list[Grid]:
    """Every sheet. Only those `wanted` have rows; or, if none is, those that are not hidden."""
    try:
        with warnings.catch_warnings(action="ignore"):
            has_formulas = _inspect(data)
            values = _open(data, results=True)
            formulas = _open(data, results=False) if has_formulas else None
            found = []
            for sheet in values.worksheets:
                read = fold(sheet.title) in map(fold, wanted) if wanted else sheet.sheet_state == "visible"
                rows = bounded(_rows(sheet, formulas and formulas[sheet.title])) if read else []
                found.append(Grid(rows, decoding.clean(sheet.title)))
            return found
    except Refusal:
        raise
    except Exception:  # a damaged workbook raises almost anything
        raise Refusal("the file is damaged, or is not an XLSX workbook.", "Save it again as .xlsx.") from None


def _inspect(data: bytes) -> bool:
    """Refuses a workbook that unpacks too large. Says whether it has formulas."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if len(parts) > _PARTS or sum(part.file_size for part in parts) > limits.UNPACKED_BYTES:
            raise Refusal(f"the workbook unpacks to over {limits.UNPACKED_BYTES // limits.MB} MB.", SMALLER)
        elements, has_formulas = 0, False
        for part in parts:
            with archive.open(part) as file:
                content = file.read(part.file_size + 1)  # bounded even where the stated size lies
            if not content.lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith(b"<"):
                continue
            if b"<!ENTITY" in content:
                raise ValueError(part.filename)
            elements += content.count(b"<") - content.count(b"</")
            has_formulas = has_formulas or bool(re.search(rb"</(\w+:)?f>", content))
        if elements > limits.XML_ELEMENTS:
            raise Refusal(f"the workbook has over about {limits.XML_ELEMENTS // 2:,} cells.", SMALLER)
    return has_formulas


def _open(data: bytes, results: bool) -> Any:
    return openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)


def _cells(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs state too small a range
    return islice(sheet.iter_rows(), _LAST_ROW)


def _rows(sheet: Any, formulas: Any) -> Iterator[Row]:
    twins = _cells(formulas) if formulas else None
    for number, cells in enumerate(_cells(sheet), 1):
        texts = [_text(cell) for cell in cells]
        for index, twin in enumerate(next(twins) if twins else ()):
            if twin.data_type == "f" and cells[index].value is None and cells[index].data_type == "n":
                texts[index] = Uncalculated("=")
        yield number, texts


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return decoding.clean(str(value))
    if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return Exact(f"{value * 100:.15g} %")
    return Exact(f"{value:.15g}")
