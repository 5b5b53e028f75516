"""The drifts and displacements of one direction. Drift is found within a run, and only then enveloped."""

from collections.abc import Iterable
from dataclasses import dataclass

from reportgen.project.imports.results.building import Figure, ProjectStoreys
from reportgen.project.imports.results.runs import CaseResults, Run
from reportgen.project.tree.nodes import Fault, Findings, Node
from reportgen.project.values.spelling import listed

_EDGE = ("edge_drift", "edge_drift_ratio")
_CENTRE = ("drift", "drift_ratio")
_STILL = 1e-9  # m

Edges = dict[int, tuple[float, float, Node]]


def _size(figure: Figure) -> float:
    return abs(figure[0])


def _unit(key: str) -> str:
    return "" if key.endswith("ratio") else "m"


@dataclass
class Movements:
    building: ProjectStoreys
    axis: str
    are_peaks: bool
    findings: Findings

    def take(self, tables: list[CaseResults]) -> bool:
        """`tables` has the better source first. Says whether any gave something."""
        usable = self._whole(tables)
        has_edge = self._drifts(usable, _EDGE, "edge drifts")
        has_centre = self._drifts(usable, _CENTRE, "drifts")
        has_ratio = self._torsion_ratios(tables)
        if self.are_peaks and (has_edge or has_centre):
            return True  # the differences of peaks add nothing to their drifts
        centre = next((results for results in usable if results.has("displacement")), None)
        edges = next(
            (results for results in usable if any(map(results.has, ("maximum", "edge_a", "edge_b")))), None
        )
        if centre:
            self._displacements(centre, has_centre)
        if edges:
            self._edges(edges, has_edge, has_ratio)
        return bool(has_edge or has_centre or has_ratio or centre or edges)

    def _whole(self, tables: list[CaseResults]) -> list[CaseResults]:
        """The tables that have every level. One that has not is left out, if another has."""
        lacking = [(results, self._lacks(results)) for results in tables]
        whole = [results for results, levels in lacking if not levels]
        for results, levels in lacking:
            if not levels:
                continue
            cause = (
                f"{results.named()} has rows along {self.axis} for some levels, but not for {listed(levels)}"
            )
            if not whole:
                remedy = (
                    "Export the table Story Drifts, whole. "
                    "A level that is held at the ground has no rows: name it in `building.base`."
                )
                raise Fault(results.table.header, f"{cause}.", remedy)
            self.findings.flag(
                results.table.header, f"{cause}, and gives no drifts.", "Check that it is whole."
            )
        return whole

    def _lacks(self, results: CaseResults) -> list[str]:
        if not results.known and len(results.runs) < 2:
            return []  # what each key needs is checked as for a list of storeys
        missing = set()
        for run in results.runs.values():
            present = [place for place, records in run.items() if any(map(self._has_figure, records))]
            lowest = min(present, default=len(self.building.rows))
            missing |= {
                place
                for place in self.building.above
                if place not in present and not (place < lowest and self.building.may_be_held(place))
            }
        return [self.building.names[place] for place in sorted(missing)]

    def _has_figure(self, record: Node) -> bool:
        keys = (*_EDGE, *_CENTRE, "displacement", "edge_a")
        if record.find("maximum"):
            return bool(record.find("average"))
        return any(record.find(key) or record.find(f"{key}.{self.axis}") for key in keys)

    def _figures(self, results: CaseResults, runs: Iterable[Run], key: str) -> dict[int, Figure]:
        """The largest of each level, with its sign."""
        figures: dict[int, Figure] = {}
        for run in runs:
            for place, records in run.items():
                here = [(size, row) for row in records if (size := results.value(row, key)) is not None]
                if here := here + ([figures[place]] if place in figures else []):
                    figures[place] = max(here, key=_size)
        return figures

    def _give(
        self, key: str, results: CaseResults, figures: dict[int, Figure], is_whole: bool = True
    ) -> None:
        lowest = min((place for place in figures if place >= self.building.first), default=0)
        held = range(self.building.first, lowest) if is_whole and results.known else ()
        if held:
            names = listed(self.building.names[place] for place in held)
            cause = f"{names}: no rows, so taken as held at the ground, with no movement."
            self.findings.flag(results.table.header, cause, "Name the seismic base in `building.base`.")
        figures = dict.fromkeys(held, (0.0, results.table.header)) | figures
        above = {place: figure for place, figure in figures.items() if place in self.building.above}
        self.building.give(key, self.axis, above, _unit(key))

    def _drifts(self, tables: list[CaseResults], keys: tuple[str, str], part: str) -> bool:
        results, key = next(((table, key) for table in tables for key in keys if table.has(key)), (None, ""))
        if results is None:
            return False
        figures = self._figures(results, results.runs.values(), key)
        self._give(key, results, {place: (abs(size), row) for place, (size, row) in figures.items()})
        if (
            results.known
            and (largest := max(map(_size, figures.values())))
            and _is_coarse(results, figures, key)
        ):
            cause = f"the drifts are rounded to one figure ({largest:g} {_unit(key)}".strip() + " at most)."
            self.findings.flag(
                results.table.header, cause, "Export them in smaller units, or add Story Drifts."
            )
        if keys == _EDGE:
            average = key.replace("edge", "average")
            beside = {
                n: (abs(size), row)
                for n, (_, row) in figures.items()
                if (size := results.value(row, average))
            }
            self._give(average, results, beside, is_whole=False)
        self.building.credit(part, self.axis, results.named())
        return True

    def _torsion_ratios(self, tables: list[CaseResults]) -> bool:
        """A stated ratio was worked before the drifts beside it were rounded."""
        ratios: dict[int, Figure] = {}
        used = []
        for results in tables:
            largest: dict[int, Figure] = {}
            for place, records in (level for run in results.runs.values() for level in run.items()):
                here = [(max(ratio, 1), row) for row in records if (ratio := _ratio(results, row))]
                if place not in ratios and (here := here + ([largest[place]] if place in largest else [])):
                    largest[place] = max(here, key=_size)
            if largest:
                self._give("torsion_ratio", results, largest, is_whole=False)
                used.append(results.named())
            ratios |= largest
        if used:
            self.building.credit("torsion ratios", self.axis, " and ".join(used))
        return bool(used)

    def _displacements(self, results: CaseResults, has_drifts: bool) -> None:
        """Those of one run, so that they are one deflected shape; and the drifts of all runs."""
        shapes = [
            self._from_base(self._figures(results, [run], "displacement")) for run in results.runs.values()
        ]
        shape = max(shapes, key=self._steepest if self.are_peaks else _top)
        self._give("displacement", results, shape)
        self.building.credit(
            "displacements", self.axis, results.named() + self._datum(results, "displacement")
        )
        several = len(shapes) > 1 or any(
            len(rows) > 1 for run in results.runs.values() for rows in run.values()
        )
        if several and not self.are_peaks and not has_drifts:
            drifts = {
                place: max(here, key=_size)
                for place in self.building.above
                if (
                    here := [
                        drift for run in results.runs.values() for drift in _differences(results, run, place)
                    ]
                )
            }
            self._give("drift", results, drifts)
            source = f"{results.named()}, the largest difference of displacements within one case and step"
            self.building.credit("drifts", self.axis, source)

    def _from_base(self, figures: dict[int, Figure]) -> dict[int, Figure]:
        datum = figures[self.building.first - 1][0] if self.building.first - 1 in figures else 0.0
        return {
            place: (size - datum, row)
            for place, (size, row) in figures.items()
            if place >= self.building.first
        }

    def _datum(self, results: CaseResults, *keys: str) -> str:
        rows = (row for run in results.runs.values() for row in run.get(self.building.first - 1, ()))
        moves = any(abs(results.value(row, key) or 0) > _STILL for row in rows for key in keys)
        return ", less the movement of the base" if moves else ""

    def _steepest(self, shape: dict[int, Figure]) -> float:
        below = {place + 1: size for place, (size, _) in shape.items()}
        return max(
            (abs(size - below.get(n, 0)) / (self.building.height(n) or 1) for n, (size, _) in shape.items()),
            default=0,
        )

    def _edges(self, results: CaseResults, has_drifts: bool, has_ratios: bool) -> None:
        runs = [self._two_edges(results, run) for run in results.runs.values()]
        source = results.named() + self._datum(results, "maximum", "edge_a", "edge_b")
        self.building.credit("edge displacements", self.axis, source)
        if not results.has("maximum") and len(runs) == 1:
            for key in ("edge_a", "edge_b"):
                self._give(key, results, self._from_base(self._figures(results, results.runs.values(), key)))
            return
        if self.are_peaks:
            runs = [
                max(runs, key=lambda run: self._steepest({n: (a, row) for n, (a, _, row) in run.items()}))
            ]
        # Each level's own worst twist is what amplifies its accidental torsion.
        places = sorted({place for run in runs for place in run})
        worst = {n: max((run[n] for run in runs if n in run), key=lambda e: _twist(*e[:2])) for n in places}
        self._give("edge_a", results, {place: (a, row) for place, (a, _, row) in worst.items()})
        self._give("edge_b", results, {place: (b, row) for place, (_, b, row) in worst.items()})
        if results.known and not has_ratios and not self.building.states("plan"):
            cause = "each level's edges are taken to be above the next one's, as with no setback."
            remedy = (
                "Export the table Story Max Over Avg Drifts too, or give each set-back storey its `plan`."
            )
            self.findings.flag(results.table.header, cause, remedy)
        if len(runs) > 1 or has_drifts:  # else the sheets subtract them, in sight
            drifts = {n: [_edge_drifts(run, n) for run in runs if n in run] for n in places}
            if not has_drifts:
                sizes = {
                    n: [(max(abs(a), abs(b)), row) for a, b, row in edges] for n, edges in drifts.items()
                }
                self._give(
                    "edge_drift", results, {n: max(figures, key=_size) for n, figures in sizes.items()}
                )
            if not has_ratios:
                ratios = {
                    n: max(((_twist(a, b), row) for a, b, row in e), key=_size) for n, e in drifts.items()
                }
                ratios = {n: ratio for n, ratio in ratios.items() if not self.building.sets_back(n)}
                self._give("torsion_ratio", results, ratios, is_whole=False)

    def _two_edges(self, results: CaseResults, run: Run) -> Edges:
        a, b = (self._figures(results, [run], key) for key in ("edge_a", "edge_b"))
        if not a:
            # The average is that of the two edges, and is not the centre of mass's.
            a, mean = (self._figures(results, [run], key) for key in ("maximum", "average"))
            b = {place: (2 * mean[place][0] - size, row) for place, (size, row) in a.items() if place in mean}
        a = self._from_base(a)
        b = self._from_base(b)
        return {place: (size, b[place][0], row) for place, (size, row) in a.items() if place in b}


def _top(shape: dict[int, Figure]) -> float:
    return _size(shape[max(shape)]) if shape else 0.0


def _twist(a: float, b: float) -> float:
    """The larger of two edges' movements over their mean."""
    largest = max(abs(a), abs(b))
    return largest / max(abs(a + b) / 2, largest / 1000) if largest else 1.0


def _edge_drifts(run: Edges, place: int) -> tuple[float, float, Node]:
    a, b, row = run[place]
    under = run.get(place - 1, (0.0, 0.0, row))
    return a - under[0], b - under[1], row


def _differences(results: CaseResults, run: Run, place: int) -> list[Figure]:
    """From each diaphragm to its namesake under it; with none, to every diaphragm there."""
    differences = []
    for row in run.get(place, ()):
        under = run.get(place - 1, [])
        under = [lower for lower in under if lower.known("part") == row.known("part")] or under
        for below in [results.value(lower, "displacement") or 0.0 for lower in under] or [0.0]:
            differences.append((abs((results.value(row, "displacement") or 0.0) - below), row))
    return differences


def _ratio(results: CaseResults, row: Node) -> float | None:
    if stated := results.value(row, "torsion_ratio"):
        return abs(stated)
    for key in _EDGE if len(results.runs) > 1 else ():
        edge = results.value(row, key)
        average = results.value(row, key.replace("edge", "average"))
        if edge and average:
            return min(abs(edge / average), 1000)
    return None


def _is_coarse(results: CaseResults, figures: dict[int, Figure], key: str) -> bool:
    cells = (results.cell(row, key) for _, row in figures.values())
    digits = ("".join(filter(str.isdigit, cell.value.lower().partition("e")[0])) for cell in cells if cell)
    return len(figures) > 1 and all(len(figure.lstrip("0")) < 2 for figure in digits)
