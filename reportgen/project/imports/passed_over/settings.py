"""What a model says of its seismic loads and diaphragms, where the project says otherwise."""

from reportgen.project.imports.analysis.layout import Known
from reportgen.project.imports.analysis.opening import Export
from reportgen.project.imports.analysis.towers import Tower
from reportgen.project.level_names import identity
from reportgen.project.tables.grids import Row
from reportgen.project.tree.nodes import Findings, Node, named
from reportgen.project.values.spelling import fold, quote


def compare(export: Export, source: Node, tower: Tower, project: Node, findings: Findings) -> None:
    loads = [(table, row) for table in export.of("loads") for row in table.rows]
    named_cases = {identity(node.value) for axis in "xy" for node in source.known("case", axis) or ()}
    loads = [(t, row) for t, row in loads if identity(t.cell(row, "case")) in named_cases] or loads
    _extents(loads, export, source, tower, project, findings)
    _diaphragms(export, source, project, findings)


def _extents(
    loads: list[tuple[Known, Row]],
    export: Export,
    source: Node,
    tower: Tower,
    project: Node,
    findings: Findings,
) -> None:
    """The levels between which the model's loads act are the engineer's seismic base and main roof."""
    names = [row.known("name") or "" for row in project.rows("storeys")]
    base = project.known("building", "base")
    roof = project.known("building", "roof")
    levels = set(map(identity, names))
    modelled = {
        identity(tower.level(n) or "") for table in export.of("levels") for n in table.distinct("name")
    }
    podium = project.known("podium", "top") or ""  # where the loads of one stage end, and the other's start

    def first_apart(key: str, *allowed: str) -> tuple[Node, str, str] | None:
        for table, row in loads:
            level = tower.level(table.cell(row, key)) or ""
            is_under = key == "bottom" and level and identity(base or "") in modelled - {""}
            if (identity(level) in levels or is_under) and identity(level) not in map(identity, allowed):
                return Node(None, table.file, row[0], source.label), quote(table.cell(row, "case")), level
        return None

    if apart := first_apart("bottom", base or "", podium):
        at, case, level = apart
        here = quote(base) if base else f"the foot of the storey under {quote(names[0])}"
        cause = f"in the model the seismic load {case} starts at {quote(level)}, but the base here is {here}."
        findings.flag(at, cause, f"If the model is right, add `building.base: {level}`.")
    if apart := first_apart("top", roof or "", names[-1], podium):
        at, case, level = apart
        here = quote(roof or names[-1])
        cause = (
            f"in the model the seismic load {case} stops at {quote(level)}, but the main roof here is {here}."
        )
        findings.flag(at, cause, f"If the model is right, add `building.roof: {level}`.")


def _diaphragms(export: Export, source: Node, project: Node, findings: Findings) -> None:
    """The kind of diaphragm decides how lines share a force, and how walls are anchored."""
    is_stated = project.find("building", "diaphragm") or any(
        row.find("diaphragm") for row in project.rows("storeys")
    )
    if is_stated or not (project.rows("lines") or project.rows("anchorages")):
        return
    for table in export.of("diaphragms"):
        if rows := [row for row in table.rows if fold(table.cell(row, "rigidity")) == "semirigid"]:
            names = named("semi-rigid diaphragm", [table.cell(row, "part") for row in rows])
            cause = f"the model has {names}, but every diaphragm here is taken as rigid."
            remedy = "State `building.diaphragm`, even if it is rigid."
            findings.flag(Node(None, table.file, rows[0][0], source.label), cause, remedy)
