"""The design drift of each storey against its limit."""

from dataclasses import dataclass, replace

from reportgen.calc.blocks import Disposition
from reportgen.calc.expr import Expr
from reportgen.calc.ranges import Demand, demands, governing
from reportgen.calc.recorder import column
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.analysis import Movement, SeismicAnalysis, Structure
from reportgen.codes.seismic.drift.edges import EDGES, Edges
from reportgen.codes.seismic.drift.elastic import Elastic
from reportgen.codes.seismic.drift.sources import sway
from reportgen.codes.seismic.drift.stability import P_DELTA, Stability
from reportgen.codes.seismic.response.charts import magnitudes, profile
from reportgen.codes.sheet import Sheet
from reportgen.units import DISPLACEMENT, RATIO

DRIFT = "Storey drift"


@dataclass(frozen=True)
class Rules:
    """A code's rules for drift."""

    name: str
    title: str
    factor: Expr  # on an elastic drift, for the design one
    divisor: Expr | None
    limit: Expr | None  # a storey's allowable drift; None for no limit
    limit_clause: str
    at_edge: bool | None  # the limit applies to the worse edge; None where that is open

    def design(self, elastic: Expr) -> Expr:
        return self.factor * elastic / self.divisor if self.divisor else self.factor * elastic


def not_checked(structure: Structure, waiver: str = "") -> None:
    """Drift and P-delta, for want of drifts; `waiver` says why, if the code does not ask for them."""
    for id, title, needs in (
        ("drift", DRIFT, "Give"),
        ("p-delta", P_DELTA, "Give `storeys[].gravity`, with"),
    ):
        sheet = structure.sheet(id)
        message = waiver or "No drifts, displacements or stiffnesses are given."
        hint = "" if waiver else f"{needs} `storeys[].displacement`, `storeys[].drift` or a `stiffness`."
        waived = Disposition("not applicable", waiver, by_code=True) if waiver else None
        sheet.check(id, title, None, message, id, hint=hint, disposition=waived)
        sheet.topic(title, "not required" if waiver else "not checked", message)


def check_drift(
    analysis: SeismicAnalysis, elastic: Elastic, stability: Stability | None, rules: Rules
) -> Movement:
    sheet = analysis.sheet("drift")
    levels = analysis.levels
    centre = elastic.centre
    edges = elastic.edges and (
        _of_flexible(levels, elastic.edges) if rules.at_edge is False else elastic.edges
    )
    if rules.at_edge is None and not edges and not levels.flexible:
        sheet.assume("Drift is checked at the centres of mass, without torsion.", f"{EDGES} would add it.")
    drifts = edges.drifts.otherwise(centre.drifts) if edges else centre.drifts
    design = sheet.per_row(rules.name, rules.design(drifts), DISPLACEMENT, rules.title, clause="drift.design")
    demand = design
    if stability and stability.factors:
        formula = stability.factors * design
        title = "Drift with P-delta"
        demand = sheet.per_row(f"a_x {rules.name}", formula, DISPLACEMENT, title, clause="p-delta.factor")
    place = _place(analysis, elastic, edges is not None)
    sheet.record(drift=design)
    sheet.topic(DRIFT, "computed", f"{place.capitalize()}.")

    leading = (*centre.steps, *(edges.steps if edges else ()), design, demand)
    steps = list({tuple(step.items): step for step in leading if step}.values())
    gamma = sheet.per_row("γ_D", demand / levels.hs, RATIO, "Drift ratio")
    columns = (levels.hs, levels.data[analysis.axis].displacement, *steps, gamma)
    caption = f"Storey drift, {place}"
    if rules.limit is None:
        sheet.work(0, *steps)
        sheet.table(caption, *columns)
        sheet.check("drift", DRIFT, True, "A one-storey building of this class has no drift limit.", "drift")
        return _movement(analysis, elastic, stability, rules)

    limit = sheet.per_row("Δ_a", rules.limit, DISPLACEMENT, "Allowable drift", clause=rules.limit_clause)
    ratio = sheet.per_row("ratio", demand / limit, RATIO, "Drift over its limit", clause="drift")
    doubts = elastic.doubts
    factors = [*doubts.of_centres, *doubts.of_the_limit, *(() if rules.at_edge is False else doubts.of_edges)]
    worst = governing(demands(demand, limit, factors))
    row = levels.names.index(worst.where)
    sheet.work(row, *steps, gamma, limit)
    sheet.table(caption, *columns, limit, column(ratio, is_ratio=True, head="Ratio"))
    sheet.record(drift_limit=limit)
    _verdict(sheet, worst, elastic, stability, rules.limit_clause)
    if demand.whole:
        _figure(sheet, levels, demand, limit)
    return _movement(analysis, elastic, stability, rules)


def _of_flexible(levels: Levels, edges: Edges) -> Edges | None:
    """Under a flexible level an edge is a line that drifts by itself, so it counts without torsion too."""
    items = [
        edge if floor.flexible else None
        for floor, edge in zip(levels.floors, edges.drifts.items, strict=True)
    ]
    drifts = replace(edges.drifts, items=items)
    return Edges(drifts, (drifts,)) if any(items) else None


def _place(analysis: SeismicAnalysis, elastic: Elastic, at_edges: bool) -> str:
    stated = elastic.centre.stated
    lines = sway(analysis)
    of_lines = lines.of_lines.values if lines else []
    if len(of_lines) == len(analysis.levels.names):
        return "in the worst line"
    place = (
        "at the worse edge"
        if at_edges or (stated and stated is analysis.drifts.edge)
        else "at the centres of mass"
    )
    return f"{place}, or in the worst line" if of_lines else place


def _verdict(sheet: Sheet, worst: Demand, elastic: Elastic, stability: Stability | None, clause: str) -> None:
    if stability and not stability.stable:
        message = f"The storey under {stability.level} is unstable, so its drift has no bound."
        sheet.check(
            "drift", DRIFT, False, message, clause, demand=worst.value, limit=worst.limit, where=worst.where
        )
        return
    message = f"In the storey below {worst.where}, {sheet.finding(worst.value <= worst.limit)}."
    hint = "Give every line's `stiffness`, or the storeys' own." if elastic.left_out else ""
    sheet.verdict("drift", DRIFT, worst, message, clause, hint=hint, left_out=elastic.left_out)


def _movement(
    analysis: SeismicAnalysis, elastic: Elastic, stability: Stability | None, rules: Rules
) -> Movement:
    if stability and not stability.stable:
        return Movement(unstable=True)
    factors = stability.factors if stability else None
    if elastic.left_out:
        return Movement(p_delta_factors=factors)
    centre = elastic.centre.drifts
    formula = rules.design(elastic.edges.drifts.otherwise(centre) if elastic.edges else centre)
    formula = factors * formula if factors else formula
    title = "Design drift, for separation"
    drifts = analysis.sheet("separation").per_row("Δ_sx", formula, DISPLACEMENT, title, clause="drift.design")
    doubts = [*elastic.doubts.of_centres, *elastic.doubts.of_edges, *elastic.doubts.of_the_gap]
    return Movement(drifts, elastic.edges is not None, False, factors, doubts)


def _figure(sheet: Sheet, levels: Levels, drift: Series, limit: Series) -> None:
    curves = {"Drift": magnitudes(sheet, drift), "Limit": magnitudes(sheet, limit)}
    drawing = profile(sheet, levels, f"Design drift ({DISPLACEMENT.label(sheet.units)})", curves)
    governs = max(range(len(levels.names)), key=lambda row: drift.values[row] / limit.values[row])
    caption = "Drift of the storey under each level, against its limit"
    sheet.figure(caption, replace(drawing, by_storey=True, governs=governs))
