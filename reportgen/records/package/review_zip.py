"""The peer review package: one zip that holds a set and all that a reviewer needs to check it."""

import csv
import io
from contextlib import suppress
from itertools import islice
from pathlib import Path

import openpyxl

from reportgen.calc.calculation import Calculation
from reportgen.errors import ReportgenError
from reportgen.files import write_atomically
from reportgen.records import checksums, csv_tables
from reportgen.records.compare import differences
from reportgen.records.package import members
from reportgen.records.reading import folders, pdf_file, untrusted
from reportgen.records.reading.carried_files import Enclosed, unpack
from reportgen.records.reading.untrusted import Unreadable
from reportgen.records.verifying import calc_set
from reportgen.records.verifying.signatures import Trust
from reportgen.records.verifying.verdicts import Evidence, Report
from reportgen.render import workbook
from reportgen.render.pdf import document as pdf
from reportgen.render.pdf.enclosures import MANIFEST
from reportgen.render.zips import zipped
from reportgen.version import VERSION

SET = "calc-set.pdf"
_WORKBOOK = "workbook.xlsx"
_README = "README.txt"
_SUMS = "SHA256SUMS"
_ROWS = 1_048_576  # all that a worksheet can have

_GUIDE = """{name}, revision {revision}: seismic calculations for peer review

calc-set.pdf       The calculations. Start with the summary.
workbook.xlsx      The same with live formulas: change an input, and the results follow.
inputs/            The project file ({main}) and every file that it names.
results.json       The results, unrounded. results.csv and checks.csv hold the same as tables.
storey-forces.csv  The static forces at each level, bottom to top. Apply Fx + Ft.
wind-forces.csv    The wind at each level, with its load cases, if the set has wind.
spectrum.csv       The design spectrum, not divided by R.
table-values.csv   Each value taken from the code, and how well it is confirmed. Compare them with the book.
changes.*          What changed since the earlier revision, if one was named.
responses.csv      Review comments and the responses, if there are any.
SHA256SUMS         Check the files with: sha256sum -c SHA256SUMS

`reportgen verify` on this zip recomputes the results and compares them with the sheets.
"""
_AS_ISSUED = """
reportgen {made_by} made this set, and version {version} gives other results from its inputs, or refuses them.
`reportgen verify` lists what differs. Every number in this zip is the set's own, so workbook.xlsx,
spectrum.csv and table-values.csv, which would be worked anew, are left out.
"""


def write(calculation: Calculation, target: Path) -> None:
    _check_name(target)
    data = pdf.document(calculation)
    _pack(data, unpack(pdf_file.parse(data, SET)), calculation, target)


def write_built(proven: calc_set.Proven, target: Path) -> None:
    """Pack a set as it is; it may be signed."""
    _check_name(target)
    _pack(proven.pdf.data, proven.enclosed, proven.calculation, target)


def _check_name(target: Path) -> None:
    if target.suffix.lower() != ".zip":
        raise ReportgenError(f"{target}: end the name in .zip.")


def _pack(data: bytes, enclosed: Enclosed, calculation: Calculation | None, target: Path) -> None:
    title = enclosed.title_block()
    manifest = enclosed.manifest
    guide = _GUIDE.format(name=title.name, revision=title.revision, main=manifest.project)
    if not calculation:
        guide += _AS_ISSUED.format(made_by=manifest.version, version=VERSION)
    files = {_README: guide.replace("\n", "\r\n").encode(), SET: data}
    files |= copies(enclosed) | _derived(enclosed, calculation)
    files[_SUMS] = checksums.listing(files)
    write_atomically(target, zipped(files, manifest.date))


def copies(enclosed: Enclosed) -> dict[str, bytes]:
    """A set's attachments, as they lie beside it in a package or an archive."""
    records = {name: data for name, data in enclosed.records.items() if name != MANIFEST}
    return {f"inputs/{name}": data for name, data in enclosed.inputs.items()} | records


def _derived(enclosed: Enclosed, calculation: Calculation | None) -> dict[str, bytes]:
    """`calculation` is today's, if that gives the set's results."""
    files = {}
    project = None
    if calculation:
        files = {_WORKBOOK: workbook.document(calculation)} | csv_tables.of_calculation(calculation)
    with suppress(ReportgenError):
        project = calculation.project if calculation else enclosed.project()
    return files | csv_tables.of_results(enclosed.results, enclosed.changes, project)


def is_unzipped(folder: Path) -> bool:
    """Whether the folder is a package's, or holds nothing but one."""
    inside = [path for path in folder.iterdir() if not folders.is_litter(path.name)]
    names = {path.name for path in inside} - {"__MACOSX"}
    if len(names) == 1 and (only := folder / min(names)).is_dir():
        return (only / _SUMS).is_file() and (only / SET).is_file()
    return len(names & {SET, _SUMS, _README}) > 1


def verify(held: dict[str, bytes], name: str, trust: Trust) -> Report:
    """`held` are the files of the zip or the folder."""
    outer = members.outer_folder(held)
    files = {path.removeprefix(outer): data for path, data in held.items()}
    if not files.keys() & {_SUMS, SET}:
        raise Unreadable(f"{name}: this zip is not a review package; it has no {SET} and no {_SUMS}.")
    evidence = Evidence(
        [f"The name {path} leads outside its folder." for path in files if not untrusted.is_safe(path)]
    )
    sums = files.pop(_SUMS, None)
    listed = checksums.digests(sums or b"")
    if litter := sorted(path for path in files if folders.is_litter(path) and path not in listed):
        evidence.notes.append(f"Left by another program, and ignored: {differences.some(litter)}.")
        files = {path: data for path, data in files.items() if path not in litter}
    evidence.faults += [f"{_SUMS} is missing."] if sums is None else checksums.faults(sums, files)
    report = Report(name, "package")
    try:
        inner, proven = calc_set.examine(files.pop(SET, b""), SET, trust)
    except Unreadable as error:
        evidence.faults.append(str(error))
    else:
        report.sets.append(inner)
        if proven:
            _compare(files, proven, evidence)
        else:
            evidence.doubts.append(
                "The set is not whole or does not verify, so the other files were not compared with it."
            )
    report.verdicts["contents"] = evidence.verdict(
        "Every file matches its checksum and the set, which proves that they hold the set's own data.",
        "The package is not as it was written.",
        "Every file matches its checksum, but not all could be compared with the set.",
    )
    return report


def _compare(files: dict[str, bytes], proven: calc_set.Proven, evidence: Evidence) -> None:
    """Anyone can write new checksums, so the files are also compared with what the set itself gives."""
    attached = {folders.composed(name): data for name, data in copies(proven.enclosed).items()}
    derived = _derived(proven.enclosed, proven.calculation)
    evidence.faults += [
        f"{name} is not the set's own." for name in attached if files.get(name) != attached[name]
    ]
    ours = proven.enclosed.by_this_program
    for name in sorted((files.keys() | derived.keys()) - attached.keys() - {_README}):
        given = files.get(name)
        due = derived.get(name)
        if given == due or (name == _WORKBOOK and given and due and _same_cells(given, due)):
            continue
        if ours:
            evidence.faults.append(f"{name} is not what the set's inputs give.")
        elif name == csv_tables.FORCES:
            if _forces(given or b"") != _forces(due or b""):
                evidence.faults.append(f"{name} does not hold the set's own forces.")
        elif given is not None:  # an older version wrote fewer tables
            evidence.doubts.append(f"{name} is not as this version writes it.")


def _forces(table: bytes) -> list[list[str]]:
    """What every version writes alike: all but the elevations, and the mark that defuses a name."""
    with suppress(csv.Error):
        rows = csv.reader(io.StringIO(table.decode(errors="replace"), newline=""))
        return [[cell.removeprefix("'") for cell in (*row[:2], *row[3:])] for row in rows]
    return []


def _same_cells(given: bytes, due: bytes) -> bool:
    """A workbook's bytes vary with the machine and the libraries; its formulas and values do not."""

    def cells(data: bytes) -> dict[tuple[int, int, int, int], object]:
        values: dict[tuple[int, int, int, int], object] = {}
        for cached in (False, True):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=cached)
            for place, sheet in enumerate(book.worksheets):
                sheet.reset_dimensions()
                for down, row in enumerate(islice(sheet.values, _ROWS)):
                    values |= {
                        (cached, place, down, n): cell for n, cell in enumerate(row) if cell is not None
                    }
        return values

    try:
        sizes = [sum(map(len, members.of_zip(data, _WORKBOOK).values())) for data in (given, due)]
        return sizes[0] < 2 * sizes[1] and differences.same(cells(given), cells(due), 1e-7)
    except Exception:  # openpyxl raises many kinds on a malformed workbook
        return False
