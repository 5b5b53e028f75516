"""Brings the results that `model` or `displacements` names into the project."""

from dataclasses import dataclass, field, replace

from reportgen.project.exported import Direction, Exported
from reportgen.project.imports.analysis import towers
from reportgen.project.imports.analysis.levels import ModelLevels
from reportgen.project.imports.analysis.opening import Export
from reportgen.project.imports.passed_over import columns, load_cases, rows
from reportgen.project.imports.results import cases, runs, steps
from reportgen.project.imports.results.building import ProjectStoreys
from reportgen.project.imports.results.forces import ModelForces
from reportgen.project.imports.results.movements import Movements
from reportgen.project.imports.results.runs import MOVEMENTS, RESULTS, CaseResults, Selector
from reportgen.project.level_names import identity
from reportgen.project.model.fields import AXES
from reportgen.project.tables import headings, table_file
from reportgen.project.tables.table_file import FileTable
from reportgen.project.tree.nodes import Fault, Findings, Node
from reportgen.project.values.spelling import listed, quote, suggest

_PEAKS = ("spectrum", "envelope")
_CROSSWISE = 0.2
_EXPORT = "From ETABS, export Story Drifts or Diaphragm Center Of Mass Displacements."


def case_names(export: Export) -> dict[str, cases.Kind]:
    """Every load case of the tables of results, and its kind."""
    seen: dict[str, tuple[str, set[str], set[str]]] = {}
    for table in export.of(*RESULTS):
        has_steps = steps.are_apart(table.places)
        for written, case_type, step in dict.fromkeys(
            tuple(table.cell(row, key) for key in ("case", "case_type", "step_type")) for row in table.rows
        ):
            name, ending = cases.split(written, has_steps)
            _, types, endings = seen.setdefault(identity(name), (name, set(), set()))
            types.add(case_type)
            endings |= {step, ending}
    return {name: cases.kind(name, types, endings) for name, types, endings in seen.values() if name}


@dataclass
class Merger:
    source: Node
    export: Export
    building: ProjectStoreys
    findings: Findings
    #: For each direction that was given movements: the kind of case, its key, and whether drifts were stated.
    sources: dict[str, tuple[str, Node, bool]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        tower = towers.chosen(self.export, self.source)
        for table in self.export.of("base"):
            names = (tower.level(table.cell(row, "base"), table.cell(row, "tower")) for row in table.rows)
            self.building.foot = next(filter(None, names), self.building.foot)
        self.selector = Selector(self.source, self.export, self.building, tower, self.findings)
        self.forces = ModelForces(self.export, self.selector)

    def displacements(self) -> None:
        user_table = (
            None if self.export.of(*MOVEMENTS) else self._user_table(required=not self.export.of("stiffness"))
        )
        if not self.source.find("case") and not (user_table and "case" not in user_table.keys):
            raise Fault(
                self.source, f"the table has load cases ({listed(self._cases(user_table))}).", self._which()
            )
        if user_table and self.source.find("case") and "case" not in user_table.keys:
            raise Fault(self.source.value["case"], "the table has no column of load cases.", "Remove `case`.")
        for axis in self._axes():
            wanted = self.source.known("case", axis) or []
            if wanted or not self.source.find("case"):
                self._check_named(wanted, user_table)
                if (
                    not self._move(wanted, axis, user_table)
                    and not self.forces.stiffness(wanted, axis)
                    and wanted
                ):
                    raise Fault(wanted[0], "this case has no displacements or drifts.", self._export_more())
        if not self.building.credits:
            raise Fault(self.source, "the table has no displacements to read.", "Check its columns.")
        self._pass_over_cases(user_table)
        self._pass_over_forces()
        self._state_source(is_model=False)

    def model(self, quietly: bool) -> Exported:
        """`quietly`, where the project takes its displacements from elsewhere."""
        user_table = self._user_table(required=False) if not self.export.of(*MOVEMENTS) else None
        kinds = {identity(name): kind for name, kind in case_names(self.export).items()}
        prefers_spectrum = (self.building.project.known("analysis", "drift_source") or "static") != "static"
        directions = {}
        modes_source = ""
        if (
            not quietly
            and not self.source.given("case", "spectrum_case")
            and (names := self._cases(user_table))
        ):
            cause = f"no load case is named, so the results ({listed(names)}) are not used."
            self.findings.flag(self.source, cause, self._which())
        for axis in self._axes():
            static, spectrum = (self.source.known(key, axis) or [] for key in ("case", "spectrum_case"))
            self._check_named(static + spectrum, user_table)
            for node in spectrum:
                if kinds.get(identity(node.value)) == "static":
                    raise Fault(node, f"{quote(node.value)} is a static case.", "Name it under `case`.")
            if static and all(kinds.get(identity(node.value)) == "spectrum" for node in static):
                spectrum = spectrum or static
                static = []
            by_spectrum = bool(spectrum) and (prefers_spectrum or not static)
            wanted = spectrum if by_spectrum else static
            moved = bool(wanted) and self._move(wanted, axis, user_table, by_spectrum)
            if wanted and not self.forces.stiffness(static or spectrum, axis) and not moved:
                cause = f"the export has no drifts or displacements of {quote(wanted[0].value)}."
                self.findings.flag(wanted[0], cause, self._export_more())
            direction = self.forces.static(static, axis, moved and not by_spectrum) if static else Direction()
            if spectrum:
                self.forces.dynamic(spectrum, axis)
            mode, table = self.forces.modes(axis, bool(spectrum))
            directions[axis] = replace(direction, mode=mode)
            modes_source = table or modes_source
        if case := self.source.find("gravity_case"):
            self._check_named([case], None)
            self.forces.gravity(case)
        if self.source.find("corner"):
            self._centres()
        basis = self.building.tables().get("dynamic base shear")
        if basis and not self.building.project.find("analysis", "dynamic_basis"):
            self.building.state("dynamic_basis", basis, self.source)
        self._pass_over_cases(user_table)
        self._state_source(is_model=True)
        return Exported(directions, modes_source)

    def _axes(self) -> list[str]:
        return [axis for axis in AXES if self.source.known("direction") in (None, "both", axis)]

    def _export_more(self) -> str:
        if {table.layout.program for table in self.export.known} == {"midas"}:
            return "From midas Gen, export Story Drift for each direction."
        return self.export.advice(_EXPORT)

    def _pass_over_cases(self, user_table: FileTable | None) -> None:
        kinds = case_names(self.export)
        names = [name for name in self._cases(user_table) if kinds.get(name, "") in ("static", "")]
        load_cases.name(names, self._axes(), self.selector, user_table)

    def _pass_over_forces(self) -> None:
        """`displacements` takes the movements alone."""
        wanted = [node for axis in self._axes() for node in self.source.known("case", axis) or ()]
        kinds = ("shears", "reactions", *(() if self.building.states("stiffness") else ("stiffness",)))
        titles = [table.layout.title for table in self.export.of(*kinds) if self.selector.has(table, wanted)]
        if not self.building.project.find("analysis", "dynamic_base_shear"):
            why = "`displacements` takes only displacements and drifts"
            remedy = "Write `model` in its place, to use the stiffnesses and to check the model's shears."
            self.findings.pass_over(self.source, "table", titles, why, remedy)

    def _which(self) -> str:
        return "Say which load case acts in which direction: {file: …, case: {x: EQX, y: EQY}}."

    def _user_table(self, required: bool) -> FileTable | None:
        """An engineer's own table of displacements. Beside a model, only one that has load cases is that."""
        if not required:
            tables = table_file.headed(self.export.user_sheets, headings.DISPLACEMENTS)
            tables = [headed for headed in tables if "case" in headed.header.keys]
        else:
            sheets = self.export.user_sheets + [
                self.export.plain_sheets[table.name]
                for table in self.export.known
                if not table.titled and table.layout.closed  # Story, UX, UY may as well be displacements
            ]
            tables = table_file.headed(sheets, headings.DISPLACEMENTS)
            if not tables:
                said = self.export.instead()
                remedy = (
                    f"{said} {self._export_more()}"
                    if said
                    else table_file.headings_needed(headings.DISPLACEMENTS)
                )
                unread = table_file.not_read(
                    [] if said else sheets, headings.DISPLACEMENTS, self.export.hidden
                )
                remedy = f"{remedy} {unread}".strip()
                cause = "no table of displacements or drifts" if said else "no header row"
                raise Fault(self.source, f"{cause} was found in {table_file.files(self.source)}.", remedy)
        table = table_file.only(tables, self.source, self.findings) if tables else None
        if tables and table is None:
            raise Fault.reported()
        if table:
            columns.name(table, columns.DISPLACEMENTS, self.findings)
            rows.name(table, self.findings)
        return table

    def _cases(self, user_table: FileTable | None) -> list[str]:
        written = (record.known("case") for record in user_table.records) if user_table else ()
        return list(dict.fromkeys([*case_names(self.export), *filter(None, written)]))

    def _check_named(self, wanted: list[Node], user_table: FileTable | None) -> None:
        names = self._cases(user_table) if wanted else []
        written = [name for table in self.export.of(*RESULTS) for name in table.distinct("case")]
        for node in wanted:
            if not any(cases.is_named(name, node.value, False) for name in names + written):
                instead = f"{self.export.instead()} {self._export_more()}".strip()
                remedy = suggest(node.value, names) if names else instead
                raise Fault(node, f"the tables have no rows for {quote(node.value)}.", remedy)

    def _move(
        self, wanted: list[Node], axis: str, user_table: FileTable | None, is_spectrum: bool = False
    ) -> bool:
        tables = (
            [self.selector.select(CaseResults(user_table, None, axis), wanted)]
            if user_table
            else self._tables(wanted, axis)
        )
        kinds = {kind for results in tables for kind in results.kinds.values()}
        kind = (
            "spectrum"
            if is_spectrum
            else next((ranked for ranked in (*_PEAKS, "static") if ranked in kinds), "")
        )
        at = wanted[0] if wanted else self.source
        if len(wanted) > 1 and {"static", "spectrum"} <= kinds:
            raise Fault(at, "these cases are partly static and partly of a spectrum.", "List one kind.")
        stated = self.building.project.known("analysis", "drift_source") or "static"
        movements = Movements(self.building, axis, kind in _PEAKS or stated != "static", self.findings)
        if not movements.take(tables):
            return False
        has_drifts = any(axis in self.building.credits.get(part, ()) for part in ("drifts", "edge drifts"))
        self.sources[axis] = kind, at, has_drifts
        return True

    def _tables(self, wanted: list[Node], axis: str) -> list[CaseResults]:
        selected = [
            results
            for table in self.export.of(*MOVEMENTS)
            if (results := self.selector.known(table, wanted, axis))
        ]
        kept: dict[tuple[str, ...], CaseResults] = {}
        for results in selected:
            assert results.known
            layout = results.known.layout
            twin = kept.setdefault((layout.program, layout.title), results)
            if layout.program == "midas":  # a table for each direction, which it does not name
                kept[layout.program, layout.title] = max(twin, results, key=CaseResults.largest)
            elif twin is not results:
                cause = f"{quote(wanted[0].value)} is in both {twin.table.name} and {results.table.name}."
                raise Fault(self.source, cause, "Name one file, or choose among its sheets with `sheet`.")
        for (program, _), results in kept.items():
            if program == "midas" and self.source.known("direction") != "both":
                self._check_midas(results, wanted[0])
        return list(kept.values())

    def _check_midas(self, results: CaseResults, case: Node) -> None:
        """A case that hardly moves the building, beside one that does, was read in the table across it."""
        assert results.known
        key = "edge_drift" if results.known.layout.kind == "drifts" else "maximum"
        other = "y" if results.axis == "x" else "x"
        across = [
            node.value for name in ("case", "spectrum_case") for node in self.source.known(name, other) or ()
        ]
        sizes = [
            abs(runs.value(record, key, results.axis) or 0)
            for record in results.known.read(self.source, self.findings).records
            if not across or any(cases.is_named(record.known("case") or "", name, False) for name in across)
        ]
        if results.largest() < _CROSSWISE * max(sizes, default=0):
            cause = f"this case hardly shows in {results.table.name}, which seems to be that of {other}."
            remedy = f"midas has a table for each direction: add that of {results.axis} to `file`."
            raise Fault(case, cause, f"{remedy} If the values are right, add `direction: both`.")

    def _state_source(self, is_model: bool) -> None:
        """Peaks are marked as a spectrum's, so that their differences can never pass the drift check."""
        stated = self.building.project.find("analysis", "drift_source")
        is_static = bool(stated and stated.value == "static")
        peaks = [at for kind, at, drifts in self.sources.values() if kind in _PEAKS]
        statics = [at for kind, at, _ in self.sources.values() if kind == "static"]
        only_envelopes = all(
            kind == "envelope" and d for kind, _, d in self.sources.values() if kind in _PEAKS
        )
        if stated and is_static and peaks and not only_envelopes:
            cause = "this says static, but the case that is read is a spectrum's, or an envelope of peaks."
            raise Fault(stated, cause, "Write `spectrum` or `spectrum-scaled`, or name a static case.")
        if stated and statics and stated.value in ("spectrum", "spectrum-scaled"):
            raise Fault(
                stated, "the case that is read is static.", "Remove this key, or name the spectrum case."
            )
        if not stated and peaks and statics:
            cause = "one direction's drifts are static, and the other's are of a spectrum or an envelope."
            raise Fault(peaks[0], cause, "Name cases of one kind for both directions.")
        if not stated and peaks:
            self.building.state("drift_source", "spectrum", peaks[0])
        elif not stated and is_model and statics:
            self.building.state("drift_source", "static", statics[0])

    def _centres(self) -> None:
        levels = ModelLevels(self.export, self.source, self.selector.tower, self.findings, None)
        centres, table = levels.centres()
        building = self.building
        corner = self.source.value["corner"]
        for n, axis in enumerate(AXES):
            figures = {
                place: (centres[identity(building.names[place])][n] - corner.known(axis), corner)
                for place in building.above
                if identity(building.names[place]) in centres
            }
            building.give("centre_of_mass", axis, figures, "m")
        building.credit("centres of mass", "", table)
        if lacking := [
            building.names[n] for n in building.above if identity(building.names[n]) not in centres
        ]:
            cause = f"{table} has no centre of mass for {listed(lacking)}, so the building's is used there."
            self.findings.flag(corner, cause, "Give each level a diaphragm in the model, if it has a floor.")
