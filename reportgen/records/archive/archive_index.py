"""The archive's index: a table for people, and the memory by which a missing set is noticed."""

import csv
import io
import time
from contextlib import suppress
from pathlib import Path

from reportgen.errors import ReportgenError
from reportgen.files import write_atomically
from reportgen.records import csv_tables
from reportgen.records.reading import untrusted

INDEX = "index.csv"
INFO = "bag-info.txt"
LATER = "later-"  # and a number: a bag inside a revision's first, for the same set with more signatures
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

_ATTEMPTS = 40


def folders(archive: Path) -> list[str]:
    """Each job/revision that is, or was, a bag. Names with a dot in front are work in progress."""
    signs = ("bagit.txt", INFO, "manifest-sha256.txt")
    found = {
        path.parent.relative_to(archive).as_posix()
        for job in _jobs(archive)
        for sign in signs
        for pattern in (f"*/{sign}", f"*/{LATER}*/{sign}")
        for path in job.glob(pattern)
    }
    return sorted(found)


def _jobs(archive: Path) -> list[Path]:
    return [path for path in archive.iterdir() if not path.name.startswith(".") and path.is_dir()]


def info(bag: Path) -> dict[str, str]:
    """What a bag says of itself."""
    with suppress(ReportgenError):
        lines = untrusted.read(bag / INFO).decode(errors="replace").splitlines()
        return {key: value.strip() for key, _, value in (line.partition(":") for line in lines)}
    return {}


def described(archive: Path, folder: str) -> Entry:
    """A bag's line of the index."""
    fields = info(archive / folder)
    return {column: fields.get(column, "") for column in COLUMNS} | {"Folder": folder}


def read(archive: Path) -> dict[str, Entry]:
    path = archive / INDEX
    if not path.exists():
        return {}
    with suppress(csv.Error):
        table = csv.DictReader(io.StringIO(untrusted.read(path).decode("utf-8-sig", "replace"), newline=""))
        rows = list(table)
        whole = all(row.get(column) is not None for row in rows for column in COLUMNS)
        if (
            whole
            and {*COLUMNS} <= {*(table.fieldnames or ())}
            and all(untrusted.is_safe(r["Folder"]) for r in rows)
        ):
            return {row["Folder"]: row for row in rows}
    raise untrusted.Unreadable(
        f"{path}: the index is damaged. Restore it; or move it away, and the next `archive` writes a new one."
    )


def refresh(archive: Path) -> dict[str, Entry]:
    """List every bag, and keep every line that is there.

    There is no lock to be left behind. Whoever writes looks again afterwards, so the last writer
    puts back any line that another had just added.
    """
    for attempt in range(1, _ATTEMPTS + 1):
        try:
            listed = read(archive)
            new = {folder: described(archive, folder) for folder in folders(archive) if folder not in listed}
            if not new and (archive / INDEX).exists():
                return listed
            rows = ([entry[column] for column in COLUMNS] for _, entry in sorted((listed | new).items()))
            write_atomically(archive / INDEX, csv_tables.document([COLUMNS, *rows]))
        except ReportgenError as error:
            # Windows refuses while another run has the file open.
            if attempt == _ATTEMPTS or isinstance(error, untrusted.Unreadable):
                raise
            time.sleep(0.05)
    raise ReportgenError(f"{archive}: other runs keep changing the index. Try again.")
