"""A worksheet as rows of entries, before any formula is written."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Literal

from reportgen.calc.expr import Symbol
from reportgen.render.workbook.formulas import Address

#: The width of a page in columns: a wide one for names, and the rest alike so that any table fits them.
COLUMNS = 11
#: The rows above the body: the title, the warning and the column heads.
FROZEN = 3

Look = Literal["plain", "bold", "centred", "title", "heading", "head", "original", "warning"]


class Claim(IntEnum):
    """Of the cells that show one symbol, the first with the lowest claim is its home."""

    INPUT = 0
    STEP = 1
    ROW = 2  # ahead of the row's worked step, so that sums find their terms in one column
    WORKED = 3
    FOOT = 4
    NONE = 5


@dataclass(frozen=True)
class TextCell:
    """Prose or a user's words. Never a formula."""

    text: str
    look: Look = "plain"
    span: int = 1


@dataclass(frozen=True)
class ValueCell:
    """A symbol's home, or a reference to it."""

    symbol: Symbol
    claim: Claim = Claim.NONE
    size: float | None = None  # sets the decimals, where a whole column shares them
    bold: bool = False
    is_ratio: bool = False
    span: int = 1


@dataclass(frozen=True)
class RawCell:
    """A number, or a formula of the workbook's own with the result that it has as written."""

    result: float | str
    formula: str = ""
    look: Look = "plain"
    span: int = 1
    is_ratio: bool = False
    number_format: str = ""


Entry = TextCell | ValueCell | RawCell


@dataclass
class Page:
    name: str
    title: str
    rows: list[Sequence[Entry]] = field(default_factory=list)
    heads: Sequence[Entry] = ()

    def add(self, *entries: Entry) -> None:
        self.rows.append(entries)

    def heading(self, text: str) -> None:
        if self.rows:
            self.add()
        self.add(TextCell(text, "heading", COLUMNS))

    def next_row(self) -> int:
        return FROZEN + len(self.rows) + 1

    def cells(self) -> Iterator[tuple[Address, Entry]]:
        for row, entries in enumerate([self.heads, *self.rows], FROZEN):
            column = 1
            for entry in entries:
                yield Address(self.name, row, column), entry
                column += entry.span


def heads(*titles: str | tuple[str, int]) -> list[Entry]:
    """Column heads, each with its span if that is more than one."""
    return [
        TextCell(title, "head") if isinstance(title, str) else TextCell(title[0], "head", title[1])
        for title in titles
    ]


def homes(pages: Sequence[Page]) -> dict[Symbol, Address]:
    values = [(at, entry) for page in pages for at, entry in page.cells() if isinstance(entry, ValueCell)]
    addresses: dict[Symbol, Address] = {}
    for at, value in sorted(values, key=lambda placed: placed[1].claim):
        addresses.setdefault(value.symbol, at)
    return addresses
