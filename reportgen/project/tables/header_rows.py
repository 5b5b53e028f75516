"""Finds a grid's header: its rows, and the key and unit of each column."""

import re
from dataclasses import dataclass, field, replace

from reportgen.project.tables.grids import HEAD, Grid
from reportgen.project.tables.headings import DRIFTS, STOREYS, WIDTH, Heading, Vocabulary, is_unit, unit_in
from reportgen.project.values import quantities as q
from reportgen.project.values.spelling import fold

_AXIS = re.compile(r"[xy]([- ]?dir\w*)?\s*([(\[].*)?", re.IGNORECASE)
_OF_A_TEST = re.compile("sample|test|spt")
#: A weak heading gives way to a column of its own key, and also to one of these.
_SERVES_TOO = {"depth": {"thickness"}, "thickness": {"top", "bottom", "depth"}}
_SERVES_TOO |= {f"blows{n}": {"N", "blows"} for n in range(1, 5)}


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
    unread: list[str]  # the titles that are not known
    #: Every column that is not read. One that gave way to another keeps its key; the others have none.
    spare: list[Column] = field(default_factory=list)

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
        stop = start + 1
        units = []
        if stop < len(rows) and _is_second_tier(rows[stop]):
            titles = _joined(titles, rows[stop])
            stop = stop + 1
        if stop < len(rows) and is_units_row(rows[stop]):
            units = [re.sub(r"^[(\[]|[)\]]$|^-$", "", cell) for cell in rows[stop]]
            stop = stop + 1
        columns = []
        unknown = []
        for index, title in enumerate(titles):
            below = units[index] if index < len(units) else ""
            if recognised := vocabulary.read(title) or (not index and _commented(titles, vocabulary)):
                both = [recognised[1], below] if fold(recognised[1]) != fold(below) else [below]
                columns.append(_column(index, title, recognised[0], " ".join(both).strip(), vocabulary))
            elif title:
                unknown.append(Column(index, title, "", None, below or unit_in(title), False))
        unread = [column.title for column in unknown]
        if "z" in (fold(title)[:2].rstrip("([") for title in unread) or any(
            "drift" in c.key for c in columns
        ):
            # X and Y are then the coordinates of a joint.
            columns = [c for c in columns if not (c.weak and c.key.startswith("displacement"))]
        used = _preferred(columns)
        places = {column.index for column in used}
        spare = [column for column in columns + unknown if column.index not in places]
        header = Header(start, stop, used, unread, spare)
        if vocabulary.suffices(header.keys):
            return header
    return None


def nearest_miss(grid: Grid, vocabulary: Vocabulary) -> list[str]:
    """Where there is no header: the unknown titles of the row that comes nearest to being one."""
    titles = max((cells[:WIDTH] for _, cells in grid.rows[:HEAD]), key=vocabulary.count, default=[])
    if not vocabulary.count(titles) or _has_number(titles):
        return []
    return [title for title in titles if title and not vocabulary.read(title)]


def _commented(titles: list[str], vocabulary: Vocabulary) -> tuple[Heading, str] | None:
    """The first heading, where a program wrote the row of headings as a comment."""
    first = vocabulary.read(titles[0].lstrip("#%! "))
    others = [known[0].key for known in map(vocabulary.read, titles[1:]) if known]
    return first if first and first[0].key not in others else None


def _is_second_tier(cells: list[str]) -> bool:
    return sum(bool(_AXIS.fullmatch(cell)) for cell in cells) > 1 and not _has_number(cells)


def is_units_row(cells: list[str]) -> bool:
    return any(is_unit(cell.strip("()[]")) for cell in cells) and not _has_number(cells)


def _has_number(cells: list[str]) -> bool:
    return any(re.match(r"[-+.,]?[0-9](?!/)", cell) for cell in cells)


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    """Titles of a header in which one merged cell stands over X and Y."""
    titles = []
    last = ""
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
    kept = [
        column
        for column in columns
        if not (column.weak and strong & {column.key, *_SERVES_TOO.get(column.key, ())})
    ]
    kept = _one_of_a_kind(_with_strata(kept))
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


def _with_strata(columns: list[Column]) -> list[Column]:
    """The depths of strata are the table's own, unless its tests have others or it has thicknesses."""
    keys = {column.key for column in columns}
    if "thickness" in keys or ("stratum_top" not in keys and keys & {"top", "bottom", "depth"}):
        return [column for column in columns if not column.key.startswith("stratum_")]
    if keys & {"top", "bottom", "depth"}:
        return columns
    return [replace(column, key=column.key.removeprefix("stratum_")) for column in columns]


def _one_of_a_kind(columns: list[Column]) -> list[Column]:
    """A test's depth gives way to its stratum's, and a weak heading of a measure to the one before it."""
    of_strata = {column.key for column in columns if not _OF_A_TEST.match(fold(column.title))}
    kept: list[Column] = []
    for column in columns:
        if column.key in of_strata & {"top", "bottom", "depth"} and _OF_A_TEST.match(fold(column.title)):
            continue
        if not (
            column.weak and column.key in ("N", "Vs", "depth") and any(c.key == column.key for c in kept)
        ):
            kept.append(column)
    return kept
