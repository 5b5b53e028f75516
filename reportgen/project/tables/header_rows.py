"""Finds a grid's header: its rows, and the key and unit of each column."""

import re
from dataclasses import dataclass, replace

from reportgen.project.tables.grids import HEAD, Grid
from reportgen.project.tables.headings import DRIFTS, STOREYS, WIDTH, Heading, Vocabulary, is_unit
from reportgen.project.values import quantities as q
from reportgen.project.values.spelling import fold

_AXIS = re.compile(r"[xy]([- ]?dir\w*)?\s*([(\[].*)?", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    index: int
    title: str
    key: str
    dimension: q.Dimension | None
    unit: str
    weak: bool
    is_depth: bool = False


@dataclass(frozen=True)
class Header:
    start: int  # its rows, as indexes into the grid's
    stop: int
    columns: list[Column]  # two may have one key
    unread: list[str]  # the other columns' titles

    @property
    def keys(self) -> set[str]:
        """With "depth", if a plain depth stands in for the bottom."""
        return {column.key for column in self.columns} | {
            "depth" for column in self.columns if column.is_depth
        }


def find(grid: Grid, vocabulary: Vocabulary) -> Header | None:
    rows = [cells[:WIDTH] for _, cells in grid.rows[: HEAD + 2]]
    for start, titles in enumerate(rows[:HEAD]):
        if not vocabulary.count(titles):
            continue
        stop, units = start + 1, []
        if stop < len(rows) and _is_second_tier(rows[stop]):
            titles, stop = _joined(titles, rows[stop]), stop + 1
        if stop < len(rows) and is_units_row(rows[stop]):
            units, stop = [re.sub(r"^[(\[]|[)\]]$|^-$", "", cell) for cell in rows[stop]], stop + 1
        columns, unread = [], []
        for index, title in enumerate(titles):
            if found := vocabulary.read(title):
                below = units[index] if index < len(units) else ""
                both = [found[1], below] if fold(found[1]) != fold(below) else [below]
                columns.append(_column(index, title, found[0], " ".join(both).strip(), vocabulary))
            elif title:
                unread.append(title)
        if "z" in (fold(title)[:2].rstrip("([") for title in unread) or any(
            "drift" in c.key for c in columns
        ):
            # X and Y are then the coordinates of a joint.
            columns = [c for c in columns if not (c.weak and c.key.startswith("displacement"))]
        header = Header(start, stop, _preferred(columns), unread)
        if vocabulary.suffices(header.keys):
            return header
    return None


def _is_second_tier(cells: list[str]) -> bool:
    return sum(bool(_AXIS.fullmatch(cell)) for cell in cells) > 1 and not _has_number(cells)


def is_units_row(cells: list[str]) -> bool:
    return any(is_unit(cell.strip("()[]")) for cell in cells) and not _has_number(cells)


def _has_number(cells: list[str]) -> bool:
    return any(re.match(r"[-+.,]?[0-9](?!/)", cell) for cell in cells)


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    """Titles of a header in which one merged cell stands over X and Y."""
    titles, last = [], ""
    for index in range(max(len(upper), len(lower))):
        above, below = (row[index] if index < len(row) else "" for row in (upper, lower))
        last = above or last
        axis = _AXIS.fullmatch(below)
        titles.append(f"{below[0]} {last} {axis[2] or ''}" if axis else f"{above} {below}")
    return [title.strip() for title in titles]


def _column(index: int, title: str, heading: Heading, unit: str, vocabulary: Vocabulary) -> Column:
    column = Column(index, title, heading.key, heading.dimension, unit, heading.weak, heading.key == "depth")
    if column.key == "name" and q.size(unit, q.LENGTH) and vocabulary is STOREYS:
        return replace(column, key="elevation", dimension=q.LENGTH)
    if column.key.partition(".")[0] in DRIFTS and unit == "%":
        return replace(column, key=column.key.replace("drift", "drift_ratio"), dimension=q.FRACTION)
    if column.key == "N" and re.search("6|15", unit):  # Blows (per 6 in)
        return replace(column, key="blows", unit="")
    # UX and UY are masses in ETABS's mass summary, and displacements elsewhere.
    if re.match("u[xy]", title.lower()) and q.size(unit, q.WEIGHT):
        return replace(column, key=f"mass.{title[1].lower()}", dimension=q.WEIGHT)
    return replace(column, unit="") if column.dimension in (None, q.NUMBER) else column


def _preferred(columns: list[Column]) -> list[Column]:
    """Without the columns that give way to others."""
    strong = {column.key for column in columns if not column.weak}
    kept = [column for column in columns if not (column.weak and column.key in strong)]
    if any(column.key == "bottom" for column in kept) and all(column.key != "top" for column in kept):
        kept = [replace(column, key="top") if column.key == "depth" else column for column in kept]
    for stand_in, key in (("number", "name"), ("total_weight", "weight"), ("depth", "bottom")):
        if all(column.key != key for column in kept):
            kept = [replace(column, key=key) if column.key == stand_in else column for column in kept]
    keys = {column.key for column in kept}
    names = [column for column in kept if column.key == "name"]
    unused = ["number", "total_weight", "depth"]
    unused += ["mass", "mass.x", "mass.y"] if "weight" in keys else []
    unused += ["hi"] if keys & {"height", "elevation"} else []
    return [column for column in kept if column.key not in unused and column not in names[1:]]
