"""The columns of a table that are not read, kept so that a reader can judge whether they matter."""

import re
from dataclasses import dataclass, replace
from functools import cached_property

from reportgen.project.tables import cell_text
from reportgen.project.tables.grids import Row
from reportgen.project.tables.header_rows import Column, Header
from reportgen.project.tables.headings import WIDTH
from reportgen.project.values import numerals, quantities
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import narrow


@dataclass(frozen=True)
class SpareColumn:
    column: Column
    cells: dict[int | None, str]  # those that are filled, by their row's number
    mark: numerals.Mark | None = None  # the table's decimal mark

    @property
    def title(self) -> str:
        return self.column.title

    @cached_property
    def words(self) -> str:
        """The title without its unit, in lower case, with one space between words: `Stiff_X (kN/m)`."""
        title = narrow(self.title[:100]).strip()
        if unit := self.column.unit:
            title = re.sub(rf"[ ,_(\[]+{re.escape(unit)}[)\] ]*$", "", title)
        return " ".join(re.findall(r"[^\W_]+|[%#*×∑]", re.sub("(?<=[a-z])(?=[A-Z])", " ", title).lower()))

    @property
    def has_numbers(self) -> bool:
        return any(re.match(r"[-+−.,<>]?[0-9]|=$", text) for text in self.cells.values())

    def written(self, line: int | None, dimension: quantities.Dimension, unit: str = "") -> str:
        """A cell as a project file would hold it. `unit` serves if the column has none."""
        column = replace(self.column, dimension=dimension, unit=self.column.unit or unit)
        return cell_text.with_unit(self.cells[line], column, self.mark) if line in self.cells else ""

    def size(self, line: int | None, dimension: quantities.Dimension, unit: str = "") -> float | None:
        """The same in kN, m and s. None if it is empty or cannot be read."""
        try:
            return quantities.parse(self.written(line, dimension, unit), dimension)
        except Refusal:
            return None


def gather(header: Header, rows: list[Row], mark: numerals.Mark | None) -> list[SpareColumn]:
    """Those with a value in some row, whether or not they have a heading."""
    headed = {column.index for column in header.columns + header.spare}
    width = min(max((len(cells) for _, cells in rows), default=0), WIDTH)
    unheaded = [Column(n, f"no. {n + 1}", "", None, "", False) for n in range(width) if n not in headed]
    columns = [
        SpareColumn(
            column, {line: text for line, row in rows if (text := cell_text.text_at(row, column))}, mark
        )
        for column in header.spare + unheaded
    ]
    return [column for column in columns if column.cells]
