"""How a program lays out one of its tables, and a table that is known to be one."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from reportgen.project import limits
from reportgen.project.tables import table_file
from reportgen.project.tables.grids import Grid, Row
from reportgen.project.tables.header_rows import Column, Header, is_units_row
from reportgen.project.tables.table_file import FileTable, HeadedGrid
from reportgen.project.tree.nodes import Fault, Findings, Node
from reportgen.project.values import quantities as q
from reportgen.project.values.spelling import fold
from reportgen.units import FromMass

#: What each key of a layout measures. Any other key is text.
DIMENSIONS = {
    **dict.fromkeys(("height", "elevation", "centre", "displacement", "maximum", "average"), q.LENGTH),
    **dict.fromkeys(("drift", "edge_drift", "average_drift", "edge_a", "edge_b"), q.LENGTH),
    **dict.fromkeys(("drift_ratio", "edge_drift_ratio", "average_drift_ratio"), q.FRACTION),
    **dict.fromkeys(("mass_ratio", "mass_sum"), q.FRACTION),
    **dict.fromkeys(("shear", "sprung_shear", "axial"), q.FORCE),
    "torsion_ratio": q.NUMBER,
    "mass": q.WEIGHT,
    "stiffness": q.STIFFNESS,
    "period": q.TIME,
}
# The names under `units` that also serve a key, nearest first.
_MOVEMENT = ("drift", "displacement")
_UNIT_NAMES = {"height": ("elevation",), "elevation": ("height",), "sprung_shear": ("shear", "force")}
_UNIT_NAMES |= {"shear": ("force",), "axial": ("force",)}
_UNIT_NAMES_OF_MOVEMENTS = dict.fromkeys(
    ("drift", "edge_drift", "average_drift", "displacement", "maximum", "average"), _MOVEMENT
)
_LABELS = ("name", "case", "part", "point", "direction", "location", "case_type", "step")
_SUM = re.compile("(?i)total|sum|max|min")
_BRACKETS = re.compile(r"(.*?) ?[(\[]([^()\[\]]*)[)\]]")


def plain(heading: str) -> str:
    """A heading or title without its case, spacing and unit."""
    bracket = _BRACKETS.fullmatch(heading[:200])
    return fold(bracket[1] if bracket else heading[:200]).replace("storey", "story")


@dataclass(frozen=True)
class TableLayout:
    program: str
    title: str
    kind: str  # what it gives
    titles: str  # a pattern of its plain titles and sheet names
    columns: Mapping[str, str]  # for each key, its plain headings, parted by spaces
    needs: str  # the keys that it cannot do without
    #: With no title, it must also have one of these headings.
    marks: str = ""
    #: With no title, it may have no headings but those of `columns` and `marks`.
    closed: bool = False

    def places(self, headings: list[str]) -> dict[str, int]:
        places = {}
        for key, names in self.columns.items():
            if present := [headings.index(name) for name in names.split() if name in headings]:
                places[key] = present[0]
        return places

    def is_whole(self, headings: list[str]) -> bool:
        return set(self.needs.split()) <= self.places(headings).keys()

    def fits(self, headings: list[str]) -> bool:
        """Whether the headings alone show this table."""
        known = f"{' '.join(self.columns.values())} {self.marks}".split()
        marked = not self.marks or not set(self.marks.split()).isdisjoint(headings)
        return marked and self.is_whole(headings) and not (self.closed and set(headings) - {"", *known})


@dataclass(frozen=True)
class Known:
    """A table whose layout is known. Its rows are loaded only when they are asked for."""

    layout: TableLayout
    name: str  # "export.xlsx, table Story Drifts"
    file: str  # for messages
    load: Callable[[], Grid]
    start: int = 0  # the row of its headings
    system: str = ""  # the file's own units of force and length: "kip, in"
    titled: bool = True

    @cached_property
    def grid(self) -> Grid:
        return self.load()

    @cached_property
    def places(self) -> dict[str, int]:
        return self.layout.places([plain(cell) for cell in self.grid.rows[self.start][1]])

    @cached_property
    def stop(self) -> int:
        below = self.grid.rows[self.start + 1 : self.start + 2]
        return self.start + 1 + is_units_row([self.cell(row, key) for row in below for key in self.places])

    @cached_property
    def rows(self) -> list[Row]:
        """Without the sums that engineers add under a table, which name no level or case."""
        key = next(key for key in ("name", "base", "period", "case", "part") if key in self.places)
        heading = self.cell(self.grid.rows[self.start], key)
        rows = self.grid.rows[self.stop :]
        return [row for row in rows if self.cell(row, key) not in ("", heading) and self._has_figures(row)]

    def _has_figures(self, row: Row) -> bool:
        """True of every row, in a table of settings."""
        return not self._figure_keys or any(self.cell(row, key) for key in self._figure_keys)

    @cached_property
    def _figure_keys(self) -> list[str]:
        return [key for key in self.places if key.partition(".")[0] in DIMENSIONS]

    @cached_property
    def orphans(self) -> list[int]:
        """The rows that are like the others but name no level or no case, as under a merged cell."""
        needed = [key for key in ("name", "case") if key in self.places and key in self.layout.needs.split()]
        rows = [row for row in self.grid.rows[self.stop :] if not all(self.cell(row, key) for key in needed)]
        labels = {key: set(self.distinct(key)) for key in _LABELS if rows and key in self.places}
        return [
            row[0]
            for row in rows
            if self._has_figures(row)
            and not _SUM.match(self.cell(row, "name"))
            and any(
                self.cell(row, key) in names and not _SUM.match(self.cell(row, key))
                for key, names in labels.items()
            )
        ]

    def cell(self, row: Row, key: str) -> str:
        place = self.places.get(key)
        return row[1][place] if place is not None and place < len(row[1]) else ""

    def distinct(self, key: str) -> list[str]:
        return list(dict.fromkeys(filter(None, (self.cell(row, key) for row in self.rows))))

    def unit_in_file(self, key: str) -> str:
        """The unit that the file gives a column."""
        if key == "period":
            return "s"
        bracket = _BRACKETS.fullmatch(self.cell(self.grid.rows[self.start], key)[:200])
        below = self.cell(self.grid.rows[self.start + 1], key) if self.stop > self.start + 1 else ""
        unit = below.strip("()[]") or (bracket[2] if bracket else "")
        dimension = DIMENSIONS[key.partition(".")[0]]
        # These programs' ton is always the metric one.
        return re.sub(r"(?i)^ton$", "t", unit) or _from_system(self.system, dimension)

    def measured(self) -> list[str]:
        """The keys of its columns that need a unit."""
        return [key for key in self.places if (d := DIMENSIONS.get(key.partition(".")[0])) and d.examples]

    def read(
        self, source: Node, findings: Findings, rows: list[Row] | None = None, without: Iterable[str] = ()
    ) -> FileTable:
        """Its `rows`, or all; `without` the columns of some keys."""
        columns = []
        for key, place in self.places.items():
            if key.partition(".")[0] not in without:
                dimension = DIMENSIONS.get(key.partition(".")[0])
                title = self.grid.rows[self.start][1][place]
                unit = self._unit(key, title, source, findings) if dimension and dimension.examples else ""
                columns.append(Column(place, title, key, dimension, unit, False))
        grid = replace(self.grid, rows=[self.grid.rows[self.start], *(self.rows if rows is None else rows)])
        headed = HeadedGrid(self.name, self.file, grid, Header(0, 1, columns, []), limits.TABLE_ROWS, True)
        settled = source.holding({key: source.value[key] for key in source.given("decimal")})
        table = table_file.read(headed, settled, findings)
        if table is None:
            raise Fault.reported()
        if lines := self.orphans:
            remedy = "Fill in those cells, or export the table again."
            findings.pass_over(
                table.at(lines[0]), "row", lines, "no level, or no load case, is named there", remedy
            )
        return table

    def _unit(self, key: str, title: str, source: Node, findings: Findings) -> str:
        name = key.partition(".")[0]
        file_unit = self.unit_in_file(key)
        stated = source.known("units") or {}
        dimension = DIMENSIONS[name]
        if isinstance(stated, str):
            return file_unit or _from_system(stated, dimension)
        units = {fold(kind): node.value for kind, node in stated.items()}
        direct = units.get(fold(name)) or units.get(fold(title))
        if file_unit and direct and q.size(file_unit, dimension) != q.size(direct, dimension):
            cause = f"the column `{title}` of {self.name} is in `{file_unit}`, but `units` says `{direct}`."
            findings.refuse(source.value["units"], cause, "Mend one of the two.")
        others = (
            units[kind] for kind in (_UNIT_NAMES | _UNIT_NAMES_OF_MOVEMENTS).get(name, ()) if kind in units
        )
        system = f"{units.get('force', '')}, {units.get('length', '')}"
        unit = file_unit or direct or next(others, "") or _from_system(system, dimension)
        if name == "mass" and q.size(unit, q.FORCE) and not isinstance(q.size(unit, q.WEIGHT), FromMass):
            cause = f"the column `{title}` of {self.name} holds masses, and `{unit}` is a force."
            findings.refuse(source, cause, "Give a unit of mass, such as kg or kN-s²/m.")
        return unit


def _from_system(system: str, dimension: q.Dimension) -> str:
    """The unit of a dimension in a system such as "kip, in, F" or "N_mm_C"; empty if it has none."""
    words = [re.sub(r"(?i)^ton$", "tonf", word) for word in re.split(r"[\s,;_]+", system) if word]
    length = next((word for word in words if q.size(word, q.LENGTH)), "")
    force = next((word for word in words if q.size(word, q.FORCE)), "")
    if dimension is q.WEIGHT and not (force and length):  # a force alone would make a mass a weight
        return system if isinstance(q.size(system, q.WEIGHT), FromMass) else ""
    if dimension is q.LENGTH or dimension is q.FORCE:
        return length if dimension is q.LENGTH else force
    if not (force and length):
        return system if q.size(system, dimension) else ""
    force = "kgf" if force.lower() == "kg" else force
    return f"{force}-s²/{length}" if dimension is q.WEIGHT else f"{force}/{length}"
