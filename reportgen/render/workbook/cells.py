"""Pages written into worksheets: values, formulas, looks and print set-up."""

import math
import re
import textwrap
from collections.abc import Iterable
from functools import cache

from openpyxl.cell.cell import Cell
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange, MultiCellRange
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from reportgen.calc.expr import TOLERANCE
from reportgen.calc.printing.spelling import Speller
from reportgen.calc.text import plain
from reportgen.errors import ReportgenError
from reportgen.render.workbook.formulas import Address, Formulas, digits
from reportgen.render.workbook.grid import COLUMNS, FROZEN, Entry, Look, Page, RawCell, TextCell, ValueCell
from reportgen.render.workbook.symbols import role

#: The result of each formula on a sheet, by its cell.
Results = dict[str, float | str]

_FIRST_WIDTH = 44  # characters
_WIDTH = 13  # characters
_LINE = 13.5  # points
_TALLEST = 409  # points
_LONGEST_FORMULA = 8192
_PAPER = {"Letter": 1, "Legal": 5, "A4": 9, "Folio": 14}
_NOT_XML = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def _font(colour: str = "000000", size: int = 10, bold: bool = False, italic: bool = False) -> Font:
    return Font(name="Arial", size=size, bold=bold, italic=italic, color=colour)


_FONTS: dict[Look, Font] = {
    "plain": _font(),
    "centred": _font(),
    "bold": _font(bold=True),
    "title": _font(size=13, bold=True),
    "heading": _font("FFFFFF", bold=True),
    "head": _font(bold=True),
    "original": _font("595959", italic=True),
    "warning": _font("C00000", bold=True),
}
_INPUT_FONT = _font("0000FF")
_FILLS = {
    name: PatternFill("solid", fgColor=colour)
    for name, colour in {
        "heading": "1F3864",
        "head": "DDE5F2",
        "input": "FFF2CC",
        "not live": "D9D9D9",
    }.items()
}


def safe(text: str) -> str:
    """Prose without its marks, or any character that the file cannot hold."""
    return _NOT_XML.sub(" ", plain(text))


class SheetWriter:
    def __init__(self, sheet: Worksheet, formulas: Formulas, spell: Speller) -> None:
        self.sheet = sheet
        self.spell = spell
        self.formulas = formulas
        self.results: Results = {}
        self._numbers: list[Address] = []
        self._repeats: list[Address] = []
        self._ratios: list[Address] = []
        self._merged: list[CellRange] = []
        self._lines: dict[int, int] = {}

    def write(self, page: Page, warning: RawCell, paper: str) -> None:
        top: list[Entry] = [TextCell(page.title, "title", COLUMNS), warning]
        cells = [(Address(page.name, row, 1), entry) for row, entry in enumerate(top, 1)]
        for at, entry in (*cells, *page.cells()):
            self._entry(at, entry)
        # merge_cells searches all the earlier ranges each time, which is slow for a tall building.
        self.sheet.merged_cells = MultiCellRange(set(self._merged))
        # Rows of merged cells do not grow to fit their text, so heights are set here.
        for row, lines in (self._lines | {1: 2, 2: 3}).items():
            self.sheet.row_dimensions[row].height = min(lines * _LINE + 1.5, _TALLEST)
        for column in range(1, max(self.sheet.max_column, COLUMNS) + 1):
            self.sheet.column_dimensions[get_column_letter(column)].width = _width(column, 1)
        self._guard()
        self._set_up(paper)

    def _entry(self, at: Address, entry: Entry) -> None:
        if isinstance(entry, TextCell) and not entry.text and entry.look != "head":
            return
        cell = self.sheet.cell(at.row, at.column)
        assert isinstance(cell, Cell)
        match entry:
            case TextCell():
                self._text(cell, at, entry)
            case ValueCell():
                self._value(cell, at, entry)
            case RawCell():
                self._raw(cell, entry)
        if entry.span > 1:
            self._merged.append(CellRange(None, at.column, at.row, at.column + entry.span - 1, at.row))

    def _text(self, cell: Cell, at: Address, entry: TextCell) -> None:
        text = safe(self.spell(entry.text))
        cell.value = text
        # openpyxl takes "=…" for a formula and "#N/A" for an error; the prefix keeps it text once edited.
        cell.data_type = "s"
        cell.font = _FONTS[entry.look]
        centred = entry.look == "centred" or (entry.look in ("head", "original") and entry.span == 1)
        cell.alignment = _alignment("center" if centred and at.column > 1 else "left")
        if entry.look in _FILLS:
            cell.fill = _FILLS[entry.look]
        if text.lstrip().startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True
        width = _width(at.column, entry.span) - (entry.look == "head")
        lines = sum(len(textwrap.wrap(line, width)) if len(line) > width else 1 for line in text.split("\n"))
        self._lines[at.row] = max(lines, self._lines.get(at.row, 1))

    def _value(self, cell: Cell, at: Address, entry: ValueCell) -> None:
        symbol = entry.symbol
        value = symbol.kind.magnitude(symbol.value, self.formulas.system)
        cell.font = _FONTS["bold" if entry.bold else "plain"]
        cell.alignment = _alignment("right")
        cell.number_format = _format(entry.size or value, entry.is_ratio)
        if entry.is_ratio:
            self._ratios.append(at)
        if self.formulas.homes[symbol] != at:
            self._formula(cell, self.formulas.write(symbol, symbol.kind, at.sheet), value)
            self._repeats.append(at)
        elif symbol.formula and role(symbol) == "live":
            self._formula(cell, self.formulas.write(symbol.formula, symbol.kind, at.sheet), value)
        else:
            cell.value = float(digits(value))
            cell.fill = _FILLS[role(symbol)]
            self._numbers.append(at)
            if role(symbol) == "input":
                cell.font = _INPUT_FONT
                cell.number_format = "General"
        if role(symbol) == "not live":
            cell.fill = _FILLS["not live"]

    def _raw(self, cell: Cell, entry: RawCell) -> None:
        cell.font = _FONTS[entry.look]
        cell.alignment = _alignment("left" if isinstance(entry.result, str) else "right")
        if not isinstance(entry.result, str):
            cell.value = float(digits(entry.result))
            cell.number_format = entry.number_format or _format(entry.result, entry.is_ratio)
        if entry.formula:
            self._formula(cell, entry.formula, entry.result)

    def _formula(self, cell: Cell, formula: str, result: float | str) -> None:
        if len(formula) >= _LONGEST_FORMULA:
            raise ReportgenError(
                f"The formula of cell {cell.coordinate} on {self.sheet.title} is too long for a workbook."
            )
        cell.value = f"={formula}"
        self.results[cell.coordinate] = result

    def _guard(self) -> None:
        """Refuses the edits that would silently do nothing: text in a sum, or a number over a repeat."""
        number = DataValidation("decimal", "-1E+300", operator="greaterThan", allow_blank=False)
        number.error = "Type a number alone, in the unit shown."
        repeat = DataValidation("custom", "1=0")
        repeat.error = "This cell repeats another, and nothing would follow it. Change the one it refers to."
        for validation, cells in ((number, self._numbers), (repeat, self._repeats)):
            if cells:
                validation.sqref = _ranges(cells)
                validation.showErrorMessage = True
                self.sheet.add_data_validation(validation)
        if self._ratios:
            red = DifferentialStyle(
                Font(bold=True, color="C00000"), fill=PatternFill("solid", bgColor="FFC7CE")
            )
            over = Rule("cellIs", operator="greaterThan", formula=[digits(1 + TOLERANCE)], dxf=red)
            self.sheet.conditional_formatting.add(_ranges(self._ratios), over)

    def _set_up(self, paper: str) -> None:
        sheet = self.sheet
        sheet.freeze_panes = f"A{FROZEN + 1}"
        # Not the heads of the steps, which would mislabel a table that runs over a page.
        sheet.print_title_rows = f"1:{FROZEN - 1}"
        sheet.page_setup.orientation = "landscape"
        sheet.page_setup.paperSize = _PAPER[paper]
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.fitToHeight = 0
        sheet.page_margins = PageMargins(0.5, 0.5, 0.5, 0.7, footer=0.35)
        assert sheet.oddFooter is not None
        sheet.oddFooter.center.text = "&A, page &P of &N"


@cache
def _alignment(horizontal: str) -> Alignment:
    return Alignment(horizontal=horizontal, vertical="top", wrap_text=horizontal != "right")


def _width(column: int, span: int) -> int:
    return span * _WIDTH + (_FIRST_WIDTH - _WIDTH if column == 1 else 0)


def _format(size: float, is_ratio: bool) -> str:
    """Four significant figures at this size, and at least one decimal below a hundred thousand."""
    if is_ratio or not size:
        return "0.000"
    power = math.floor(math.log10(abs(size)) + TOLERANCE)
    if not -6 <= power <= 8:
        return "0.000E+00"
    return "#,##0" if power >= 5 else "#,##0." + "0" * max(3 - power, 1)


def _ranges(cells: Iterable[Address]) -> str:
    """The cells as a short list of ranges."""
    runs: list[list[Address]] = []
    for at in sorted(cells, key=lambda at: (at.column, at.row)):
        if runs and (runs[-1][1].column, runs[-1][1].row + 1) == (at.column, at.row):
            runs[-1][1] = at
        else:
            runs.append([at, at])
    return " ".join(f"{top.cell}:{bottom.cell}" for top, bottom in runs)
