"""Each number that the examples take from the code is given a book value, and followed to the sheets."""

import csv
import io
import math
from functools import cache

import pytest
from support import ROOT

import reportgen
from reportgen.calc.blocks import Check, Figure, Note, Step, Table
from reportgen.calc.expr import Leaf, Symbol
from reportgen.calc.printing.outline import content
from reportgen.codes.facts.amounts import amounts, scaled
from reportgen.codes.facts.wording import row_of
from reportgen.codes.registry import EDITIONS
from reportgen.errors import ReportgenError
from reportgen.project.imports.sign_offs import HEADINGS
from reportgen.project.origin import Attachment

#: No number of a code is this many times another.
ODD = 1.0137

#: Read for a case that no example is in, such as a log with peat, so that no value changes their sheets.
_STUDY = "soil.study.Su soil.study.PI soil.study.peat soil.study.plastic soil.study.soft"
IDLE = {
    "ubc": f"{_STUDY} soft.even p-delta.drift",
    "asce7": f"""{_STUDY} soft.even category.SDS.first category.SDS.second category.SD1.first
        category.SD1.second category.low.Ss category.low.S1 study.Ss spectrum.zero Cs.S1.factor static.period
        rho.storeys component.heavy.share""",
    "wind": "wind.envelope.a.held",
}


@cache
def examples():
    """Each project with its calculation, the smallest first."""
    projects = map(reportgen.load, sorted((ROOT / "projects").glob("*.yaml")))
    return sorted(map(reportgen.calculate, projects), key=lambda calculation: len(blocks(calculation)))


def numbers_of(family):
    """By id, each number's uses: the example, and the fact as its edition has it."""
    uses = {}
    for calculation in examples():
        for fact in calculation.facts:
            owner = "wind" if "/wind." in fact.id else EDITIONS[calculation.project.code].family
            if owner == family and any(amounts(fact).values()):
                uses.setdefault(fact.id, []).append((calculation, fact))
    return uses


def with_book_value(project, fact, book):
    row = row_of(project.code, fact)
    row.initials, row.date, row.book = "AB", "2026-12-21", book
    table = io.StringIO()
    csv.writer(table).writerows([HEADINGS.values(), [getattr(row, key) for key in HEADINGS]])
    file = Attachment("facts.csv", table.getvalue().encode(), "facts.csv")
    firm = project.firm.model_copy(update={"confirmed": file})
    return reportgen.calculate(project.model_copy(update={"firm": firm}))


def blocks(calculation):
    return [block for section in calculation.sections for block in section.blocks]


def printed_numbers(calculation):
    """Those of the steps' formulas, the tables' cells and the checks' limits."""
    for block in blocks(calculation):
        match block:
            case Step():
                shown = [block.symbol]
            case Table():
                shown = [cell for column in block.columns for cell in column.cells]
            case Check():
                shown = [block.demand, block.limit]
            case _:
                shown = []
        for leaf in (leaf for leaf in shown if isinstance(leaf, Leaf)):
            yield leaf.value
            if isinstance(leaf, Symbol) and leaf.formula:
                yield from (part.value for part in leaf.formula.walk() if isinstance(part, Leaf))


def wording(calculation):
    """All that the set says, less the credit to the engineer."""
    said = [
        block.note
        for block in blocks(calculation)
        if isinstance(block, Step) and "engineer's value" not in block.note
    ]
    said += [
        content(block, calculation.units)
        for block in blocks(calculation)
        if not isinstance(block, Step | Figure | Table) and ".book." not in block.key
    ]
    said += [block.caption for block in blocks(calculation) if isinstance(block, Table)]
    said += [warning.cause for warning in calculation.warnings if "book value" not in warning.cause]
    return said, calculation.assumptions, calculation.topics, list(printed_numbers(calculation))


def reaches_the_sheets(before, fact):
    book = scaled(fact, ODD)
    after = with_book_value(before.project, fact, book)
    assert [(value.fact.id, value.book) for value in after.book_values] == [(fact.id, book)]
    new = amounts(fact, book).values()
    if any(math.isclose(number, x) for number in printed_numbers(after) for x in new):
        remarks = [block.note for block in blocks(after) if isinstance(block, Step)]
        remarks += [block.text for block in blocks(after) if isinstance(block, Note)]
        credit = f"The engineer's value, from the printed code (AB, 2026-12-21): {book},"
        assert any(credit in remark for remark in remarks), fact.id
        return True
    # The others are quoted in a sentence, converted first, or only compared with.
    return wording(after) != wording(before) or any(decides(before, fact, ratio) for ratio in (0.01, 100))


def decides(before, fact, ratio):
    try:
        return wording(with_book_value(before.project, fact, scaled(fact, ratio))) != wording(before)
    except ReportgenError as error:
        assert "book value is" not in str(error)
        return True


@pytest.mark.parametrize("family", ["ubc", "asce7", "wind"])
def test_each_number_is_replaced_where_it_is_printed(family):
    numbers = numbers_of(family)
    assert len(numbers) > 50
    unreached = [
        id.removeprefix("value/")
        for id, uses in numbers.items()
        if not (
            id.removeprefix("value/") in IDLE[family].split() or any(reaches_the_sheets(*x) for x in uses)
        )
    ]
    assert " ".join(unreached) == ""
