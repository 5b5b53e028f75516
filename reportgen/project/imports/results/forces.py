"""A model's stiffnesses, shears, gravity loads and modes."""

from dataclasses import dataclass
from itertools import pairwise

from reportgen.project.exported import Direction, StaticRun
from reportgen.project.imports.analysis.layout import Known
from reportgen.project.imports.analysis.opening import Export
from reportgen.project.imports.results import runs
from reportgen.project.imports.results.building import Figure, ProjectStoreys
from reportgen.project.imports.results.runs import CaseResults, Run, Selector
from reportgen.project.tree.nodes import Fault, Findings, Node
from reportgen.project.values.spelling import fold, listed, quote

_AGREEMENT = 0.01


@dataclass
class ModelForces:
    export: Export
    selector: Selector

    @property
    def building(self) -> ProjectStoreys:
        return self.selector.building

    @property
    def findings(self) -> Findings:
        return self.selector.findings

    def _first(
        self, kind: str, wanted: list[Node], axis: str, without: tuple[str, ...] = ()
    ) -> CaseResults | None:
        tables = self.export.of(kind)
        for n, table in enumerate(tables):
            if results := self.selector.known(table, wanted, axis, without):
                self._pass_over_twins(table, [t for t in tables[n + 1 :] if self.selector.has(t, wanted)])
                return results
        return None

    def _pass_over_twins(self, used: Known, others: list[Known]) -> None:
        rows = [cells for _, cells in used.rows]
        names = [twin.name for twin in others if [cells for _, cells in twin.rows] != rows]
        remedy = "Name one file, or choose among its sheets with `sheet`."
        self.findings.pass_over(self.selector.source, "table", names, f"{used.name} comes first", remedy)

    def stiffness(self, wanted: list[Node], axis: str) -> bool:
        """Each direction's comes from its own case: the other's, on the same row, is noise."""
        results = None if self.building.states("stiffness", axis) else self._first("stiffness", wanted, axis)
        if results is None:
            return False
        above = self.building.above
        by_run = {label: _by_level(results, run, "stiffness", above) for label, run in results.runs.items()}
        if lacking := [n for n in above if not all(n in run and run[n][0] for run in by_run.values())]:
            names = listed(self.building.names[place] for place in lacking)
            cause = f"{results.named()} has no stiffness along {axis} for {names}, and is not used."
            self.findings.flag(results.table.header, cause, "Check that the case loads that direction.")
            return False
        # Stiffnesses of different runs are not compared: the run with the softest storey is taken whole.
        label = min(
            by_run,
            key=lambda r: min((by_run[r][a][0] / by_run[r][b][0] for a, b in pairwise(above)), default=0),
        )
        self.building.give("stiffness", axis, by_run[label], "kN/m")
        self.building.credit("stiffnesses", axis, f"{results.table.name}, case {label}")
        return True

    def static(self, wanted: list[Node], axis: str, gave_drifts: bool) -> Direction:
        results, by_run = self._shears(wanted, axis)
        if results is None:
            reactions = [
                table.name for table in self.export.of("reactions") if self.selector.has(table, wanted)
            ]
            why = "a basement or another tower adds to the reactions, so the shears are not checked"
            remedy = "Export the table Story Forces."
            self.findings.pass_over(self.selector.source, "table", reactions, why, remedy)
            return Direction()
        names = self.building.names
        first = self.building.first
        if "envelope" in results.kinds.values():  # its Max and Min are two sides of one thing
            places = {place for run in by_run.values() for place in run}
            peaks = {
                n: max((run[n] for run in by_run.values() if n in run), key=lambda f: f[0]) for n in places
            }
            by_run = {", ".join(results.kinds): peaks}
        by_storey = "name" in results.table.keys
        static_runs = tuple(
            StaticRun(
                label,
                shears[first][0] if first in shears else None,
                {names[place]: size for place, (size, _) in shears.items() if by_storey},
            )
            for label, shears in by_run.items()
        )
        return Direction(static_runs, results.table.name, gave_drifts)

    def dynamic(self, wanted: list[Node], axis: str) -> None:
        """With several spectrum cases the least shear is taken, which scales the results most."""
        results, by_run = self._shears(wanted, axis)
        first = self.building.first
        project = self.building.project
        shears = [run[first] for run in by_run.values() if first in run]
        stated = project.find("analysis", "dynamic_base_shear", axis)
        if results is None or not shears:
            if not stated:
                cause = f"the export has no shear of {quote(wanted[0].value)} just above the seismic base."
                advice = "Export the table Story Forces, or give `analysis.dynamic_base_shear`."
                self.findings.flag(wanted[0], cause, advice)
            return
        shear, record = min(shears, key=lambda figure: figure[0])
        other = abs(runs.value(record, "shear", "y" if axis == "x" else "x") or 0)
        if shear < other / 2 and self.selector.source.known("direction") != "both":
            cause = f"the base shear of {quote(wanted[0].value)} is mostly across the direction {axis}."
            raise Fault(wanted[0], cause, "Check the case. If it is right, add `direction: both`.")
        sprung = abs(runs.value(record, "sprung_shear", axis) or shear)
        if not stated and abs(sprung - shear) > _AGREEMENT * shear:
            why = f"along {axis} it gives a base shear of {sprung:,.0f} kN, and {shear:,.0f} kN is used"
            remedy = "To use the other, state `analysis.dynamic_base_shear`."
            self.findings.pass_over(record, "column", ["Shear Force/With Spring"], why, remedy)
        if stated:
            return self._compare(stated, shear, f"{shear:,.0f} kN in {results.named()}")
        self.building.state("dynamic_base_shear", f"{shear:.12g} kN", record, axis)
        self.building.credit("dynamic base shear", axis, results.named())
        return None

    def _compare(self, stated: Node, exported: float, words: str) -> None:
        if isinstance(stated.value, float) and abs(stated.value - exported) > _AGREEMENT * exported:
            cause = f"this stated value is used, but the model has {words}."
            self.findings.flag(stated, cause, "Check which is current. Leave it out to use the model's.")

    def _shears(
        self, wanted: list[Node], axis: str
    ) -> tuple[CaseResults | None, dict[str, dict[int, Figure]]]:
        results = self._first("shears", wanted, axis, ("axial",))
        if results is None and self._stands_alone_on_its_base():
            results = self._first("reactions", wanted, axis)
        if results is None:
            return None, {}
        return results, {
            n: _by_level(results, run, "shear", self.building.above) for n, run in results.runs.items()
        }

    def _stands_alone_on_its_base(self) -> bool:
        """Else the reactions hold the basement's or another tower's forces as well."""
        building = self.building
        levels = [len(table.rows) - ("elevation" in table.places) for table in self.export.of("levels")]
        is_foot = building.first == 0 or (building.first == 1 and not building.rows[0].find("height"))
        deeper = self.selector.goes_deeper or (
            building.first and max(levels, default=0) > len(building.above)
        )
        return is_foot and not deeper and not self.selector.tower.others

    def gravity(self, case: Node) -> None:
        """P is cumulative, so a level's own load is the step in it."""
        results = self._first("shears", [case], "x", ("shear",))
        above = self.building.above
        loads = [_by_level(results, run, "axial", above) for run in results.runs.values()] if results else []
        if results is None or len(loads) != 1 or len(loads[0]) < len(above):
            cause = f"Story Forces has not one axial load of {quote(case.value)} for each storey."
            raise Fault(case, cause, "Export that table whole, and name a case that has one step.")
        if self.building.states("gravity"):
            raise Fault(case, "the storeys already have `gravity`.", "Give it in one place.")
        (P,) = loads
        steps = {n: (P[n][0] - (P[n + 1][0] if n + 1 in P else 0), P[n][1]) for n in above}
        self.building.give("gravity", None, steps, "kN")
        self.building.credit("gravity loads", "", results.named())

    def modes(self, axis: str, is_dynamic: bool) -> tuple[tuple[str, float, float] | None, str]:
        """The mode with most mass, and its table. With a spectrum case, also states the mass taken in."""
        known = next(iter(self.export.of("modes")), None)
        if known is None:
            return None, ""
        if self.selector.tower.others:
            if is_dynamic and not self.building.project.find("analysis", "dynamic_mass_ratio", axis):
                why = "the modes are those of all the towers"
                remedy = "State `analysis.dynamic_mass_ratio`."
                self.findings.pass_over(self.selector.source, "table", [known.name], why, remedy)
            return None, ""
        self._pass_over_twins(known, self.export.of("modes")[1:])
        records = [r for r in known.read(self.selector.source, self.findings).records if r.find("period")]
        sums: dict[str, Figure] = {}
        for record in records:
            total = runs.value(record, "mass_sum", axis) or 0
            case = record.known("case") or ""
            sums[case] = max(sums.get(case, (0, record)), (total, record), key=lambda figure: figure[0])
        if not sums:
            return None, ""
        case = min(sums, key=lambda name: sums[name][0])
        scale = 100 if max(total for total, _ in sums.values()) > 1.001 else 1  # ETABS 9 gives per cent
        total = min(sums[case][0] / scale, 1)
        source = f"{known.name}, case {case}" if case else known.name
        if stated := self.building.project.find("analysis", "dynamic_mass_ratio", axis):
            self._compare(stated, total, f"{total:.3f} in {source}")
        elif is_dynamic:
            self.building.state("dynamic_mass_ratio", f"{total:.12g}", sums[case][1], axis)
            self.building.credit("mass of the modes", axis, source)
        main = max(records, key=lambda record: runs.value(record, "mass_ratio", axis) or 0)
        period, share = (runs.value(main, key, axis) or 0 for key in ("period", "mass_ratio"))
        return (main.known("mode") or "?", period, share / scale) if period and share else None, known.name


def _by_level(results: CaseResults, run: Run, key: str, places: range) -> dict[int, Figure]:
    """By size, at the bottom of each storey."""
    figures = {}
    for place in places:
        rows = sorted(run.get(place, ()), key=lambda row: fold(row.known("location") or "") != "bottom")
        if rows and (size := results.value(rows[0], key)) is not None:
            figures[place] = abs(size), rows[0]
    return figures
