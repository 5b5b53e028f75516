"""The load cases of an export that are not named, but belong with those that are."""

import re
from contextlib import suppress
from dataclasses import replace

from reportgen.errors import InputError
from reportgen.project.imports.results import cases
from reportgen.project.imports.results.runs import MOVEMENTS, CaseResults, Selector
from reportgen.project.level_names import identity
from reportgen.project.tables.table_file import FileTable
from reportgen.project.tree.nodes import Fault, Findings, Node

_AGREEMENT = 0.01
_CHECKED = (
    *("displacement", "drift", "drift_ratio", "edge_drift", "edge_drift_ratio"),
    *("maximum", "edge_a", "edge_b", "torsion_ratio"),
)


def name(static_cases: list[str], axes: list[str], selector: Selector, user_table: FileTable | None) -> None:
    """`user_table` is the engineer's own table of displacements, if that is what was read."""
    source = selector.source
    chosen = [node.value for axis in "xy" for node in source.known("case", axis) or ()]
    stems = {
        axis: {cases.without_eccentricity(n.value) for n in source.known("case", axis) or ()} for axis in "xy"
    }
    others = [case for case in static_cases if identity(case) not in map(identity, chosen)]
    for axis in axes:
        if wanted := source.known("case", axis):
            akin = [case for case in others if cases.without_eccentricity(case) in stems[axis]]
            used = _largest(wanted, axis, selector, user_table) if akin else {}
            worse = [
                c for c in akin if _exceeds(_largest([source.holding(c)], axis, selector, user_table), used)
            ]
            why = f"the name shows the same load along {axis}, with larger movements or more twist"
            remedy = f"To envelope them, list them all: `case: {{{axis}: [{wanted[0].value}, …]}}`."
            selector.findings.pass_over(wanted[0], "load case", worse, why, remedy)
        elif not source.find("spectrum_case", axis):
            across = "y" if axis == "x" else "x"
            turned = {re.sub(f"{across}$", axis, stem) for stem in stems[across] if stem.endswith(across)}
            akin = [case for case in others if cases.without_eccentricity(case) in turned]
            remedy = f"Name one in `case`, or write `direction: {across}`."
            selector.findings.pass_over(source, "load case", akin, f"no case is named for {axis}", remedy)


def _largest(
    wanted: list[Node], axis: str, selector: Selector, user_table: FileTable | None
) -> dict[tuple[str, int], float]:
    """Of each measure at each level. Empty if the cases cannot be read."""
    quiet = replace(selector, findings=Findings(""))
    sizes: dict[tuple[str, int], float] = {}
    with suppress(Fault, InputError):
        if user_table:
            tables = [quiet.select(CaseResults(user_table, None, axis), wanted)]
        else:
            known = (quiet.known(table, wanted, axis) for table in selector.export.of(*MOVEMENTS))
            tables = list(filter(None, known))
        for results in tables:
            for place, records in (level for run in results.runs.values() for level in run.items()):
                for key in _CHECKED:
                    values = (abs(results.value(record, key) or 0) for record in records)
                    sizes[key, place] = max(sizes.get((key, place), 0), *values)
    return sizes


def _exceeds(sizes: dict[tuple[str, int], float], used: dict[tuple[str, int], float]) -> bool:
    return any(size > (1 + _AGREEMENT) * used.get(where, size) for where, size in sizes.items())
