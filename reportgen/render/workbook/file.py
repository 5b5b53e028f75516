"""A workbook as bytes that are the same every time, with the result of each formula stored beside it."""

import datetime
import re
from collections.abc import Sequence
from io import BytesIO
from xml.sax.saxutils import escape
from zipfile import ZipFile

from openpyxl import Workbook
from openpyxl.writer.excel import ExcelWriter

from reportgen.files import naming_the_temporary_folder
from reportgen.render.workbook.cells import Results
from reportgen.render.zips import zipped

_FORMULA_CELL = re.compile(r'<c r="(\w+)"([^>]*)>(<f>[^<]*</f>)<v(?: ?/>|></v>)')


def saved(book: Workbook, results: Sequence[Results], date: datetime.date) -> bytes:
    """`results` are in the order of the sheets."""
    moment = datetime.datetime(date.year, date.month, date.day)
    book.properties.created = moment
    book.properties.modified = moment
    draft = BytesIO()
    # Workbook.save would stamp the present time.
    with naming_the_temporary_folder(), ZipFile(draft, "w") as archive:
        ExcelWriter(book, archive).save()
    with ZipFile(draft) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    for number, sheet_results in enumerate(results, 1):
        name = f"xl/worksheets/sheet{number}.xml"
        parts[name] = _with_results(parts[name].decode(), sheet_results).encode()
    return zipped(parts, date)


def _with_results(xml: str, results: Results) -> str:
    """openpyxl cannot store a formula's result, which previews and protected views show."""

    def cell(match: re.Match[str]) -> str:
        name, attributes, formula = match.groups()
        result = results[name]
        kind, text = (' t="str"', escape(result)) if isinstance(result, str) else ("", repr(float(result)))
        return f'<c r="{name}"{attributes}{kind}>{formula}<v>{text}</v>'

    return _FORMULA_CELL.sub(cell, xml)
