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

_RULE = re.compile(r"[-=|:+ ]*")  # a line drawn under the headings
_COMMENT = re.compile(r"^ *(#+|%|!|//) *")
_SPACED_HEADING = re.compile(r"\S+(?: [(\[][^()\[\]]{0,30}[)\]](?!\S))?")
_GAP = re.compile(r"\s+")
_WIDE_GAP = re.compile(r"\s{2,}|\t")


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
class FileSheet:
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
        if score(delimiter) < 2 and (grid := _by_spaces(text, headings)):
            return grid
    if delimiter == "|":
        text = text.replace("**", "")  # Markdown's bold, as on a row of totals
    rows = (row for row in _rows(text, delimiter) if not _is_drawn("".join(row[1])))
    return Grid(bounded(rows), delimiter=delimiter)


def _is_drawn(line: str) -> bool:
    """Whether it is a rule, or the fence around a table that was copied from Markdown."""
    return bool(line and (_RULE.fullmatch(line) or not decoding.without_fences(line)))


def _by_spaces(text: str, headings: Callable[[list[str]], int]) -> Grid | None:
    """Nothing marks an empty cell here, so each row of numbers must have one value for each heading."""
    lines = [(number, line.strip()) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    lines = [(number, line) for number, line in lines if not _is_drawn(line)]
    doubt = None
    for start, (number, line) in enumerate(lines[:HEAD]):
        bare = _COMMENT.sub("", line[:2000])
        words = _SPACED_HEADING.findall(bare)
        readings = [(_WIDE_GAP.split(bare), _WIDE_GAP), (_WIDE_GAP.split(bare), _GAP), (words, _GAP)]
        if bare != line:  # the mark that makes the headings a comment may also head the layers' numbers
            readings.append((["#", *words], _GAP))
        for titles, gap in readings:
            if headings(titles) < 2:
                continue
            rows = [(n, _spaced_cells(row, gap, len(titles))) for n, row in lines[start + 1 :]]
            numbers = [row for row in rows if sum(cell[0].isdigit() for cell in row[1]) > 1]
            uneven = [n for n, cells in numbers if len(cells) != len(titles)]
            if numbers and not uneven:
                return Grid(bounded([(number, titles), *_aligned(rows, len(titles))]), delimiter=" ")
            if uneven and (doubt is None or uneven[0] > doubt):
                doubt = uneven[0]
    if doubt:
        cause = "the columns seem to be separated by spaces, but this row has not one value for each heading."
        raise Refusal(cause, "Separate the columns with commas or tabs.", doubt)
    return None


def _spaced_cells(line: str, gap: re.Pattern[str], width: int) -> list[str]:
    """A comment, or a remark such as `Vs30 = 171 m/s`, is one cell."""
    cells = gap.split(line)
    if _COMMENT.match(line):
        units = gap.split(_COMMENT.sub("", line))
        is_units = len(units) == width and all(re.fullmatch(r"[(\[].*[)\]]|-", unit) for unit in units)
        return units if is_units else [f"# {line}"]
    numbers = sum(cell[0].isdigit() for cell in cells)
    is_row = numbers > 1 and (line[0].isdigit() or len(cells) == width)
    return [f"# {line}"] if re.search("[=:]", line) and not is_row else cells


def _aligned(rows: list[Row], width: int) -> Iterator[Row]:
    """A line of another width is one cell, since its words cannot be put under the headings."""
    return ((number, cells if len(cells) == width else [" ".join(cells)]) for number, cells in rows)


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
        remedy = "Close the quote, or save the table again from the spreadsheet."
        raise Refusal("a quote on this row is not closed, or a cell is far too long.", remedy, line) from None
