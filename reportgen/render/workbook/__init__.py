"""The calculation as an XLSX workbook, whose formulas come from the same expressions as the report."""

from dataclasses import replace

from openpyxl import Workbook

from reportgen.calc.calculation import Calculation
from reportgen.calc.printing.spelling import speller
from reportgen.render.workbook.cells import SheetWriter, safe
from reportgen.render.workbook.changed_cells import WATCH, watch_page
from reportgen.render.workbook.chapters import chapter_pages, spread_terms, working_page
from reportgen.render.workbook.file import saved
from reportgen.render.workbook.formulas import Address, Formulas
from reportgen.render.workbook.grid import homes
from reportgen.render.workbook.inputs import inputs_page
from reportgen.render.workbook.summary import SUMMARY, summary_page
from reportgen.render.workbook.symbols import Inventory

_WORKING = "Working"


def document(calculation: Calculation) -> bytes:
    """The workbook as a file."""
    inventory = Inventory(calculation)
    units = calculation.units
    inputs = inputs_page(calculation, inventory)
    chapters = chapter_pages(calculation, [SUMMARY, inputs.name, _WORKING, WATCH])
    printed = homes([inputs, *chapters])
    unprinted = inventory.in_order(symbol for symbol in inventory.symbols if symbol not in printed)
    working = working_page(_WORKING, [(inventory.title(symbol), symbol) for symbol in unprinted], units)
    pages = [summary_page(calculation), inputs, *chapters, working]

    formulas = Formulas(homes(pages), units)
    spread_terms(working, inventory.sums, formulas)
    watch, warning = watch_page(calculation, inventory, formulas)
    repeated = replace(warning, formula=Address(SUMMARY, 2, 1).seen_from(""))

    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.title = safe(calculation.project.project.name)
    book.properties.creator = "reportgen"
    book.calculation.fullCalcOnLoad = True
    results = []
    spell = speller(calculation)
    for page in (page for page in (*pages, watch) if page.rows):
        writer = SheetWriter(book.create_sheet(page.name), formulas, spell)
        writer.write(page, warning if page.name == SUMMARY else repeated, calculation.paper)
        results.append(writer.results)
    return saved(book, results, calculation.date)
