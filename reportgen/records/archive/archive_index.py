"""The archive's index: a table for people, and the memory by which a missing set is noticed."""

import re
import time
from dataclasses import dataclass
from pathlib import Path

from reportgen.errors import ReportgenError
from reportgen.files import write_atomically
from reportgen.project.tables import grids
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import fold
from reportgen.records import csv_tables
from reportgen.records.archive import places
from reportgen.records.archive.places import INDEX
from reportgen.records.reading import untrusted

#: Each column but the folder is a field of the bag's own bag-info.txt.
COLUMNS = (
    "Job",
    "Project",
    "Revision",
    "Date",
    "Checks",
    "Signed-By",
    "Bagging-Date",
    "Folder",
    "Set-SHA256",
)

Entry = dict[str, str]

_NEEDED = {"Signed-By", "Folder", "Set-SHA256"}  # the others are only for people
_BY_FOLDED = {fold(column): column for column in COLUMNS}
_ATTEMPTS = 40


@dataclass
class _Table:
    """The index as it was last saved, with whatever columns and rows its keeper has added."""

    above: list[list[str]]
    headings: list[str]
    rows: list[list[str]]
    delimiter: str

    def entry(self, row: list[str]) -> Entry:
        cells = dict(reversed(list(zip(self.headings, row, strict=False))))  # of two alike, the first
        return {column: cells.get(column, "") for column in COLUMNS}

    def entries(self) -> dict[str, Entry]:
        return {entry["Folder"]: entry for entry in map(self.entry, self.rows) if entry["Folder"]}

    def add(self, entries: list[Entry]) -> None:
        """An index that is in the order of its folders stays so. Another gets its new lines at the end."""
        folders = [self.entry(row)["Folder"] for row in self.rows]
        self.rows += [[entry.get(heading, "") for heading in self.headings] for entry in entries]
        if all(folders) and folders == sorted(folders):
            self.rows.sort(key=lambda row: self.entry(row)["Folder"])

    def document(self) -> bytes:
        return csv_tables.document([*self.above, self.headings, *self.rows], delimiter=self.delimiter)


def described(archive: Path, folder: str) -> Entry:
    """A bag's line of the index."""
    fields = places.info(archive / folder)
    return {column: fields.get(column, "") for column in COLUMNS} | {"Folder": folder}


def read(archive: Path) -> dict[str, Entry]:
    """Each line, by its folder. That is whatever was typed there, and may lead anywhere."""
    return _table(archive / INDEX).entries()


def _table(path: Path) -> _Table:
    if not path.exists():
        return _Table([], list(COLUMNS), [], ",")
    try:
        return _parsed(untrusted.read(path))
    except Refusal as refusal:
        place = f"{path}:{refusal.line}" if refusal.line else path
        raise untrusted.Unreadable(
            f"{place}: the index is damaged: {refusal.cause} Restore it; or move it away, and the next "
            "`archive` writes a new one."
        ) from None


def _columns(headings: list[str]) -> list[str]:
    """Ours as we spell them, however they were retyped. One that repeats ours is the keeper's own."""
    columns: list[str] = []
    for heading in headings:
        column = _BY_FOLDED.get(fold(heading), heading)
        columns.append(heading if column in columns or column in headings else column)
    return columns


def _parsed(data: bytes) -> _Table:
    grid = grids.from_text(decoding.decode(data), lambda cells: len(_NEEDED.intersection(_columns(cells))))
    rows = [cells for _, cells in grid.rows]
    head = next((number for number, cells in enumerate(rows) if _NEEDED.issubset(_columns(cells))), None)
    if head is None or grid.delimiter == " ":
        raise Refusal(f"it lacks one of the columns {', '.join(sorted(_NEEDED))}.", "")
    table = _Table(rows[:head], _columns(rows[head]), rows[head + 1 :], grid.delimiter)
    for line, cells in grid.rows[head + 1 :]:
        entry = table.entry(cells)
        is_cut = len(cells) <= table.headings.index("Set-SHA256")
        if entry["Folder"] and (is_cut or not re.fullmatch("([0-9a-f]{64})?", entry["Set-SHA256"])):
            raise Refusal("this line's Set-SHA256 is not whole.", "", line)
    return table


def refresh(archive: Path) -> dict[str, Entry]:
    """List every bag that is where it belongs, and keep every line that is there.

    There is no lock to be left behind. Whoever writes looks again afterwards, so the last writer
    puts back any line that another had just added.
    """
    for attempt in range(1, _ATTEMPTS + 1):
        try:
            table = _table(archive / INDEX)
            listed = table.entries()
            new = [folder for folder in places.survey(archive).bags if folder not in listed]
            if not new and (archive / INDEX).exists():
                return listed
            table.add([described(archive, folder) for folder in new])
            write_atomically(archive / INDEX, table.document())
        except ReportgenError as error:
            # Windows refuses while another run has the file open.
            if attempt == _ATTEMPTS or isinstance(error, untrusted.Unreadable):
                raise
            time.sleep(0.05)
    raise ReportgenError(f"{archive}: other runs keep changing the index. Try again.")
