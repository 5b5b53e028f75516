"""What a file holds, and the lines of a project that would use it. Data only: nothing here prints."""

import json
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from reportgen.errors import InputError, Problem
from reportgen.project import limits
from reportgen.project.imports import usgs
from reportgen.project.imports.analysis import opening, towers
from reportgen.project.imports.analysis.layout import Known
from reportgen.project.imports.analysis.opening import Export
from reportgen.project.imports.results import merging, runs
from reportgen.project.imports.soil import boring_log
from reportgen.project.origin import Attachment
from reportgen.project.sources import Sources
from reportgen.project.tables import headings, table_file
from reportgen.project.tables.table_file import HeadedGrid
from reportgen.project.tree.nodes import Fault, Findings, Node
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal

_GIVES = {
    "levels": "names and heights",
    "base": "the base",
    "masses": "weights",
    "displacements": "displacements",
    "drifts": "drifts",
    "edges": "edge displacements",
    "stiffness": "stiffnesses",
    "shears": "storey shears",
    "reactions": "base shears",
    "modes": "periods and the mass of the modes",
    "loads": "where the seismic loads start and stop",
    "diaphragms": "the kinds of diaphragm",
}
_SEISMIC = r"(e|eq|eqk|q|s|quake|seis|seismic|earthquake|el[fr])"


@dataclass(frozen=True)
class TableSummary:
    title: str
    gives: str
    rows: int
    #: By heading. Empty text where the column needs a unit and the file gives none.
    units: dict[str, str] = field(default_factory=dict)


@dataclass
class Contents:
    file: str
    kind: str = ""  # "ETABS export", "Boring log" and so on
    tables: list[TableSummary] = field(default_factory=list)
    passed_over: dict[str, str] = field(default_factory=dict)  # titles, each with why if that is known
    towers: list[str] = field(default_factory=list)
    levels: dict[str, list[str]] = field(default_factory=dict)  # in the file's order, by tower or under ""
    cases: dict[str, list[str]] = field(default_factory=dict)  # static, spectrum, envelope, modal, other
    borings: list[str] = field(default_factory=list)
    #: The keys of a project that would use the file. Cases are chosen by their names, so need checking.
    project: dict[str, Any] = field(default_factory=dict)
    #: What the engineer must still check or add.
    notes: list[str] = field(default_factory=list)

    @property
    def lines(self) -> str:
        """`project`, as YAML."""
        return "".join(f"{key}: {_yaml(value)}\n" for key, value in self.project.items())


def of_file(path: str | Path) -> Contents:
    """Raises InputError if the file cannot be read, or holds nothing that is known."""
    try:
        data = Sources(Path(path)).read(Path(path).name, limits.TABLE_BYTES)
    except Refusal as refusal:
        raise InputError(
            [Problem(str(path), None, refusal.cause[:1].upper() + refusal.cause[1:], refusal.remedy)]
        ) from None
    return of_data(Path(path).as_posix(), data)


def of_data(name: str, data: bytes) -> Contents:
    """The same for a file that is in memory. `name` is how the project would name it."""
    findings = Findings(name)
    contents = Contents(name)
    try:
        _fill(contents, Attachment(name, data))
    except Refusal as refusal:
        findings.refuse(Node(None, name, refusal.line), refusal.cause, refusal.remedy)
    except Fault as fault:
        fault.report(findings)
    findings.stop_if_any()
    return contents


def _fill(contents: Contents, file: Attachment) -> None:
    if re.search(rb'"(referenceDocument|request)"', file.data[:2000].replace(b"\0", b"")):
        return _usgs(contents, file)
    export = Export()
    if re.search(rb'(?im)^\W{0,4}(GROUP"? *[,;\t|]|\*\*)', file.data[:2000].replace(b"\0", b"")) and _log(
        contents, file, export
    ):
        return None
    opening.add_file(export, file, file.name, [])
    contents.passed_over = export.passed | {sheet.sheet.name: "it is hidden" for sheet in export.hidden}
    if export.known:
        return _export(contents, export)
    storeys, moves = (
        table_file.headed(export.user_sheets, vocabulary)
        for vocabulary in (headings.STOREYS, headings.DISPLACEMENTS)
    )
    if any(
        headed.header.keys & {"weight", "mass", "mass.x"} and "name" in headed.header.keys
        for headed in storeys
    ):
        return _user_tables(contents, "storeys", storeys)
    if _log(contents, file, export):
        return None
    if not storeys and not moves:
        remedy = "The manual's page on files lists what is read, and the headings of a table of your own."
        raise Refusal("the file holds no table that is known.", f"{export.instead()} {remedy}".strip())
    return _user_tables(contents, "displacements" if moves else "storeys", moves or storeys)


def _usgs(contents: Contents, file: Attachment) -> None:
    reply = usgs.parse(Attachment(file.name, decoding.decode(file.data).encode()))
    contents.kind = f"USGS reply for {reply.code}, at {reply.latitude}, {reply.longitude}"
    contents.project = {
        "code": reply.code,
        "site": {"usgs": file.name},
        "soil": {"site_class": reply.site_class},
    }
    if reply.risk_category:
        contents.project["building"] = {"risk_category": reply.risk_category}


def _log(contents: Contents, file: Attachment, export: Export) -> bool:
    """Says whether the file is a boring log."""
    log = boring_log.ags_log(file, Node(None, file.name, None))
    logs = [] if log else table_file.headed(export.user_sheets, headings.LAYERS)
    if not log and not logs:
        return False
    contents.kind = "AGS4 boring log" if log else "Boring log"
    source = dict[str, Any](file=file.name)
    if log:
        tables = {"tests": log.tests, "strata": log.strata}
        contents.tables = [TableSummary(t.name, gives, len(t.records)) for gives, t in tables.items() if t]
    contents.tables += [_summary(headed, "soil layers or tests") for headed in logs]
    contents.passed_over |= _unread_columns(logs)
    names = log.borings if log else [name for headed in logs for name in _column(headed, "boring")]
    contents.borings = list(dict.fromkeys(names))
    if contents.borings[1:]:
        source["boring"] = contents.borings[0]
        contents.notes.append("Borings are never joined. Try each, and design for the softest.")
    contents.project = {"soil": {"layers": source}}
    _ask_for_units(contents, "{depth: ft}")
    return True


def _user_tables(contents: Contents, key: str, tables: list[HeadedGrid]) -> None:
    contents.kind = f"Table of {key}"
    contents.tables = [
        _summary(headed, ", ".join(sorted(headed.header.keys - {"etabs"}))) for headed in tables
    ]
    contents.passed_over |= _unread_columns(tables)
    contents.levels = {"": _column(tables[0], "name")}
    contents.project = {key: {"file": contents.file}}
    if tables[1:]:
        contents.notes.append("Where two sheets give the same, choose with `sheet`.")
    if names := _column(tables[0], "case"):
        contents.cases = {"other": names}
        _suggest_cases(contents, contents.project[key])
    _ask_for_units(contents, "{height: m, weight: kN}" if key == "storeys" else "mm")


def _unread_columns(tables: list[HeadedGrid]) -> dict[str, str]:
    return {f"column {column.title}": "" for table in tables for column in table.header.spare}


def _column(headed: HeadedGrid, key: str) -> list[str]:
    places = [column.index for column in headed.header.columns if column.key == key][:1]
    rows = headed.grid.rows[headed.header.stop :]
    return list(dict.fromkeys(cells[n] for _, cells in rows for n in places if n < len(cells) and cells[n]))


def _has_units(cells: list[str]) -> bool:
    return any(re.search("[a-z'\"]$", text) for text in cells)


def _summary(headed: HeadedGrid, gives: str) -> TableSummary:
    rows = headed.grid.rows[headed.header.stop :]
    units = {
        column.title: column.unit or ("in its cells" if _has_units(_column(headed, column.key)) else "")
        for column in headed.header.columns
        if column.dimension and column.dimension.examples
    }
    return TableSummary(headed.grid.sheet or headed.name, gives, len(rows), units)


def _export(contents: Contents, export: Export) -> None:
    contents.kind = f"{export.other_program or export.known[0].layout.program} export"
    contents.tables = [_known(table) for table in export.known]
    contents.passed_over |= {
        candidate.sheet.name: "" for candidate in export.user_sheets if candidate.sheet.name
    }
    contents.towers = towers.names(export)
    several = contents.towers if contents.towers[1:] else []
    named = [
        t for t in export.of("levels") + export.of("masses") + export.of(*runs.RESULTS) if "name" in t.places
    ]
    for name in (several or [""]) if named else []:
        tower = towers.Tower(name, tuple(other for other in several if other != name))
        levels = (
            tower.level(named[0].cell(row, "name"), named[0].cell(row, "tower")) for row in named[0].rows
        )
        contents.levels[name] = list(dict.fromkeys(filter(None, levels)))
    for name, kind in merging.case_names(export).items():
        contents.cases.setdefault(kind or "other", []).append(name)

    source: dict[str, Any] = {"file": contents.file} | ({"tower": several[0]} if several else {})
    contents.project = {"model": source}
    if several:
        contents.notes.append("Each tower is a project of its own: name the one that you mean.")
    _suggest_cases(contents, source, _stepped(export))
    if not export.of("levels"):
        contents.notes.append("It has no heights: add a file that has them to `file`, or give `storeys` too.")
    elif not any("mass.x" in table.places for table in export.of("levels", "masses")):
        contents.notes.append("It has no masses: add a table of masses or weights to `file`.")
    _suggest_extents(contents, export)
    if export.of("levels") and "base" not in contents.project.get("building", {}):
        contents.notes.append("If the model goes below the seismic base, name that level in `building.base`.")
    _ask_for_units(contents, '"kN, m"')


def _suggest_extents(contents: Contents, export: Export) -> None:
    """The seismic base and the main roof, where the model's loads do not run from end to end."""
    levels = next(iter(contents.levels.values()), [])
    for end, key, verb, inner in (("bottom", "base", "start", levels), ("top", "roof", "stop", levels[1:])):
        names = [name for table in export.of("loads") for name in table.distinct(end)]
        # Of loads that differ, those that reach farthest are the whole building's.
        reached = [level for level in levels if level in names]
        farthest = reached[-1:] if end == "bottom" else reached[:1]
        for level in set(farthest) & set(inner):
            contents.project.setdefault("building", {})[key] = level
            contents.notes.append(f"The model's seismic loads {verb} at {level}.")


def _stepped(export: Export) -> list[str]:
    """The cases that have several numbered steps."""
    pairs = {(t.cell(row, "case"), t.cell(row, "step")) for t in export.of(*runs.RESULTS) for row in t.rows}
    return [case for case, count in Counter(case for case, _ in pairs).items() if count > 1]


def _known(table: Known) -> TableSummary:
    heading = table.grid.rows[table.start]
    units = {table.cell(heading, key): table.unit_in_file(key) for key in table.measured()}
    gives = _GIVES[table.layout.kind]
    if table.layout.kind == "levels" and "mass.x" in table.places:
        gives += " and weights"
    if "torsion_ratio" in table.places:
        gives += " and torsion ratios"
    return TableSummary(table.layout.title, gives, len(table.rows), units)


def _ask_for_units(contents: Contents, example: str) -> None:
    bare = [
        title for table in contents.tables if table.rows for title, unit in table.units.items() if not unit
    ]
    if bare:
        columns = ", ".join(list(dict.fromkeys(bare))[:8])
        contents.notes.append(f"The file gives no unit for {columns}. Add them, as in `units: {example}`.")


def _suggest_cases(contents: Contents, source: dict[str, Any], stepped: Sequence[str] = ()) -> None:
    """By their names: EQX, EX+e and RS-X are along X. EQ, if it is among the `stepped`, is along both."""
    static = contents.cases.get("static", []) + contents.cases.get("other", [])
    spectrum = contents.cases.get("spectrum", [])
    for key, names, start in (("case", static, _SEISMIC), ("spectrum_case", spectrum, r"[a-wz_ 0-9-]*")):
        pattern = rf"(?i){start}[-_ ]?%s[-+_ ]?(p|n|e|ecc|pos|neg)?[-+_ ]?[0-9]?"
        by_axis = {axis: [name for name in names if re.fullmatch(pattern % axis, name)] for axis in "xy"}
        if chosen := {
            axis: matching if matching[1:] else matching[0] for axis, matching in by_axis.items() if matching
        }:
            source[key] = chosen
    both = [name for name in static if name in stepped and re.fullmatch(rf"(?i){_SEISMIC}[-_ ]?(xy)?", name)]
    if both and "case" not in source:
        source["case"] = dict.fromkeys("xy", both[0])
    if source.keys() & {"case", "spectrum_case"}:
        contents.notes.append("The cases were chosen by their names: check them.")
    elif contents.cases:
        contents.notes.append("Name the seismic case of each direction, as in `case: {x: …, y: …}`.")


def _yaml(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_yaml(member)}" for key, member in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_yaml, value))}]"
    is_plain = re.fullmatch(r"[\w./][\w./+ -]*(?<! )", value) and value.lower() != "null"
    return str(value) if is_plain else json.dumps(value, ensure_ascii=False)
