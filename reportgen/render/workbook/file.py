"""A workbook as bytes that are the same every time, with the result of each formula stored beside it."""

import datetime
import re
from collections.abc import Sequence
from io import BytesIO
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.writer.excel import ExcelWriter

from reportgen.render.workbook.cells import Results

_FORMULA_CELL = re.compile(r'<c r="(\w+)"([^>]*)>(<f>[^<]*</f>)<v(?: ?/>|></v>)')
_ZIP_YEARS = (1980, 2107)


def saved(book: Workbook, results: Sequence[Results], date: datetime.date) -> bytes:
    """`results` are in the order of the sheets."""
    book.properties.created = book.properties.modified = datetime.datetime(date.year, date.month, date.day)
    draft, final = BytesIO(), BytesIO()
    # Workbook.save would stamp the present time.
    ExcelWriter(book, ZipFile(draft, "w")).save()
    by_part = {f"xl/worksheets/sheet{number}.xml": each for number, each in enumerate(results, 1)}
    year = min(max(date.year, _ZIP_YEARS[0]), _ZIP_YEARS[1])
    with ZipFile(draft) as source, ZipFile(final, "w") as target:
        for name in source.namelist():
            data = source.read(name)
            if name in by_part:
                data = _with_results(data.decode(), by_part[name]).encode()
            entry = ZipInfo(name, (year, date.month, date.day, 0, 0, 0))
            entry.create_system = 0  # else it names the platform
            target.writestr(entry, data, ZIP_DEFLATED)
    return final.getvalue()


def _with_results(xml: str, results: Results) -> str:
    """openpyxl cannot store a formula's result, which previews and protected views show."""

    def cell(match: re.Match[str]) -> str:
        name, attributes, formula = match.groups()
        result = results[name]
        kind, text = (' t="str"', escape(result)) if isinstance(result, str) else ("", repr(float(result)))
        return f'<c r="{name}"{attributes}{kind}>{formula}<v>{text}</v>'

    return _FORMULA_CELL.sub(cell, xml)
