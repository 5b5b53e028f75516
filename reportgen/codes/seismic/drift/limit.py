"""The design drift of each storey against its limit."""

from dataclasses import dataclass, replace

from reportgen.calc.blocks import Disposition
from reportgen.calc.expr import Expr
from reportgen.calc.recorder import column
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.analysis import Analysis, Movement, Structure
from reportgen.codes.seismic.drift.elastic import EDGES, Elastic
from reportgen.codes.seismic.drift.stability import P_DELTA, Stability
from reportgen.codes.seismic.drift.understated import Doubt, against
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
        hint = (
            "" if waiver else f"{needs} `storeys[].displacement`, `storeys[].drift` or `storeys[].stiffness`."
        )
        check = sheet.check(id, title, None, message, id, hint=hint)
        check.disposition = Disposition("not applicable", waiver, by_code=True) if waiver else None
        sheet.topic(title, "not required" if waiver else "not checked", message)


def check_drift(analysis: Analysis, elastic: Elastic, stability: Stability | None, rules: Rules) -> Movement:
    sheet = analysis.sheet("drift")
    levels = analysis.levels
    worst_edge = elastic.amplified or elastic.edge
    worst_edge = worst_edge and worst_edge.otherwise(elastic.centre)
    at_edge = None if rules.at_edge is False else worst_edge
    if rules.at_edge is None and not at_edge and not levels.flexible:
        sheet.assume("Drift is checked at the centres of mass, without torsion.", f"{EDGES} would add it.")
    place = "at the worse edge" if at_edge or elastic.edge_only else "at the centres of mass"
    design = sheet.per_row(
        rules.name, rules.design(at_edge or elastic.centre), DISPLACEMENT, rules.title, clause="drift.design"
    )
    factors = stability.factors if stability else None
    demand = design
    if factors:
        demand = sheet.per_row(
            f"a_x {rules.name}", factors * design, DISPLACEMENT, "Drift with P-delta", clause="p-delta.factor"
        )
    sheet.record(drift=design)
    sheet.topic(DRIFT, "computed", f"{place.capitalize()}.")
    movement = _movement(analysis, elastic, stability, rules, worst_edge)

    used = elastic.steps if at_edge else elastic.steps[: elastic.steps.index(elastic.centre) + 1]
    steps = list({tuple(step.items): step for step in (*used, design, demand) if step}.values())
    gamma = sheet.per_row("γ_D", demand / levels.hs, RATIO, "Drift ratio")
    columns = (levels.hs, levels.data[analysis.axis].displacement, *steps, gamma)
    caption = f"Storey drift, {place}"
    if rules.limit is None:
        sheet.work(0, *steps)
        sheet.table(caption, *columns)
        sheet.check("drift", DRIFT, True, "A one-storey building of this class has no drift limit.", "drift")
        return movement

    limit = sheet.per_row("Δ_a", rules.limit, DISPLACEMENT, "Allowable drift", clause=rules.limit_clause)
    ratio = sheet.per_row("ratio", demand / limit, RATIO, "Drift over its limit", clause="drift")
    row = ratio.largest()
    sheet.work(row, *steps, gamma, limit)
    sheet.table(caption, *columns, limit, column(ratio, is_ratio=True, head="Ratio"))
    sheet.record(drift_limit=limit)

    within = demand[row] <= limit[row]
    holds: bool | None = bool(within)
    message = f"In the storey below {levels.names[row]}, {sheet.finding(within)}."
    hint = ""
    if stability and not stability.stable:
        holds = False
        message = f"The storey under {stability.level} is unstable, so its drift has no bound."
    elif doubt := _doubt(analysis, elastic, rules, ratio) if within else _straddles(elastic, at_edge, ratio):
        holds = None
        message = f"{message} {doubt.why}"
        hint = doubt.hint
    sheet.check(
        "drift",
        DRIFT,
        holds,
        message,
        rules.limit_clause,
        demand=demand[row],
        limit=limit[row],
        hint=hint,
        where=levels.names[row],
    )
    _figure(sheet, levels, demand, limit)
    return movement


def _doubt(analysis: Analysis, elastic: Elastic, rules: Rules, ratio: Series) -> Doubt | None:
    """Why drifts within their limits do not pass."""
    edges = elastic.edge.items if elastic.edge else [None] * len(ratio.items)
    rigid = [
        row
        for row, floor in enumerate(analysis.levels.floors[: analysis.levels.roof + 1])
        if not floor.flexible
    ]
    if rules.at_edge and not all(edges[row] for row in rigid or range(len(edges))):
        return Doubt("But the limit applies at the edges, whose drifts are not known.", f"Give {EDGES}.")
    return against(elastic.doubts, "drift", ratio.values)


def _straddles(elastic: Elastic, at_edge: Series | None, ratio: Series) -> Doubt | None:
    """Whether only the upper bound for Ax is over the limit."""
    if not (elastic.is_bound and elastic.edge and at_edge):
        return None
    without = elastic.edge.otherwise(elastic.centre)
    if any(high.value and r * (low / high) > 1 for r, low, high in zip(ratio, without, at_edge, strict=True)):
        return None
    why = (
        "That takes all of the twist as accidental, for ⟨A_x⟩; "
        "without ⟨A_x⟩ the drifts are within their limits."
    )
    return Doubt(why, "Run the model with the amplified torsion, and set `analysis.Ax_included`.")


def _movement(
    analysis: Analysis, elastic: Elastic, stability: Stability | None, rules: Rules, edge: Series | None
) -> Movement:
    if stability and not stability.stable:
        return Movement(unstable=True)
    formula = rules.design(edge or elastic.centre)
    formula = stability.factors * formula if stability and stability.factors else formula
    title = "Design drift, for separation"
    drifts = analysis.sheet("separation").per_row("Δ_sx", formula, DISPLACEMENT, title, clause="drift.design")
    factors = stability.factors if stability else None
    return Movement(drifts, edge is not None, False, factors, tuple(elastic.doubts))


def _figure(sheet: Sheet, levels: Levels, drift: Series, limit: Series) -> None:
    curves = {"Drift": magnitudes(sheet, drift), "Limit": magnitudes(sheet, limit)}
    drawing = profile(sheet, levels, f"Design drift ({DISPLACEMENT.label(sheet.units)})", curves)
    governs = max(range(len(levels.names)), key=lambda row: drift.values[row] / limit.values[row])
    caption = "Drift of the storey under each level, against its limit"
    sheet.figure(caption, replace(drawing, by_storey=True, governs=governs))
