"""The cells of a table file, as text."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

from reportgen.project import limits
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal

Row = tuple[int, list[str]]  # its number in the file, and its cells

HEAD = 60  # the header is looked for in so many rows
SMALLER = "Copy the table alone into a new file."


class Exact(str):
    """A number that a workbook holds as a number, so that its point is surely decimal."""


class Uncalculated(str):
    """A formula whose result was not saved."""


class HiddenRow(int):
    """The number of a row that a workbook hides, by hand or by a filter."""


@dataclass(frozen=True)
class Grid:
    rows: list[Row]  # without the empty ones
    sheet: str = ""
    delimiter: str = ""


@dataclass(frozen=True)
class Sheet:
    """A table whose rows are read only as they are asked for."""

    name: str  # empty in a text file
    rows: Callable[[], Iterator[Row]]
    hidden: bool = False
    delimiter: str = ""


def bounded(rows: Iterable[Row]) -> list[Row]:
    kept: list[Row] = []
    cells = 0
    for row in rows:
        cells += len(row[1])
        if any(row[1]):
            kept.append(row)
        if len(kept) > limits.TABLE_ROWS or cells > limits.TABLE_CELLS:
            cause = f"the table has over {limits.TABLE_ROWS:,} rows or {limits.TABLE_CELLS:,} cells."
            raise Refusal(cause, SMALLER)
    return kept


def from_text(text: str, headings: Callable[[list[str]], int]) -> Grid:
    """The delimiter is the one that shows the most `headings`: decimal commas mislead a mere count."""
    if max(text.count(mark) for mark in ",;\t|\n") > 2 * limits.TABLE_CELLS:
        raise Refusal(f"the table has over {limits.TABLE_CELLS:,} cells.", SMALLER)
    if stated := re.match(r'"?sep=([,;\t|])', text):
        delimiter = stated[1]
    else:
        head = re.sub(r"(?m)^[,;\t| ]*\n", "", text[:100_000])

        def score(delimiter: str) -> int:
            rows = islice(csv.reader(_lines(head), delimiter=delimiter, skipinitialspace=True), HEAD)
            return max(map(headings, rows), default=0)

        delimiter = max(",;\t|", key=score)
    return Grid(bounded(_rows(text, delimiter)), delimiter=delimiter)


def _lines(text: str) -> Iterator[str]:
    return (match[0] for match in re.finditer(r".*\n|.+", text))


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    # Strict, because a quote left open would swallow the rows below it.
    padded = re.sub(f'" +(?=[{delimiter}\n]|$)', '"', text)
    reader = csv.reader(_lines(padded), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, [cell and decoding.clean(cell) for cell in cells]
            line = reader.line_num + 1
    except csv.Error:
        mend = "Close the quote, or save the table again from the spreadsheet."
        raise Refusal("a quote on this row is not closed, or a cell is far too long.", mend, line) from None
