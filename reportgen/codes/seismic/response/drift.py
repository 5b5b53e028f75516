"""Storey drift against its limit, with the amplification for P-delta."""

from collections.abc import Callable
from dataclasses import dataclass

from reportgen.calc.expr import Expr, If, Symbol, absolute, greatest, wrap
from reportgen.calc.figures import Chart, Curve
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, sum_above, sum_below, total
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.contradictions import about_the_drifts
from reportgen.codes.seismic.regularity.irregularity_tests import edge_drifts
from reportgen.codes.seismic.response.charts import height_label, magnitudes
from reportgen.codes.seismic.response.dynamic import Dynamic
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces
from reportgen.units import DISPLACEMENT, FORCE, RATIO

DRIFT, P_DELTA = "Storey drift", "P-delta"
EDGES = "lines (or storeys[].edge_a and edge_b)"
_ELASTIC = "Elastic storey drift"


@dataclass(frozen=True)
class Elastic:
    """Elastic storey drifts."""

    centre: Series
    full: Expr  # the same, without the code's allowances for drift
    edge: Series | None  # of the worse edge, where there are data for it
    flexibility: tuple[Series, Series]  # a drift and the storey shear that causes it
    columns: tuple[Series, ...]  # what they were worked from
    allowances: bool  # the code's lower drift forces were used
    second_order: bool  # they already hold P-delta


def elastic_drifts(
    sheet: Sheet,
    levels: Levels,
    forces: Forces,
    modal: Dynamic | None,
    twist: Expr | None,
    drift_forces: Callable[[], Series],
) -> Elastic | None:
    """`twist` takes a drift to the worse edge; `drift_forces` works out the lower storey shears allowed."""
    data, analysis = levels.data[sheet.direction or "x"], sheet.project.analysis
    if not data.displacement and not data.stiffness:
        return None
    about_the_drifts(sheet, levels, forces)
    allowances = analysis.drift_allowances and bool(data.displacement or not modal)
    if analysis.drift_allowances and not allowances:
        sheet.unused("analysis.drift_allowances", "the drifts come from the modes")
    lower = None
    if allowances:
        lower = sheet.each("V_Δx", drift_forces(), FORCE, "Storey shear for drift", "drift.allowances", None)
        sheet.note("From here on ⟨V_Δx⟩ is the storey shear just found, and ⟨V_x⟩ is again the design one.")

    def drift(name: str, formula: Expr, note: str = "") -> Series:
        return sheet.each(name, formula, DISPLACEMENT, _ELASTIC, "drift.elastic", "largest", note)

    full: Expr
    if delta := data.displacement:
        centre = full = drift("Δ_e0" if lower else "Δ_e", absolute(delta - delta.below()))
        flexibility, columns = (centre, forces.Vx), [delta]
        if lower:
            centre = drift(
                "Δ_e", centre * (lower / forces.Vx), "Scaled to the drift forces, storey by storey."
            )
    elif modal:
        centre = full = drift("Δ_e", modal.drift_factor * modal.drifts, "From the modal analysis.")
        flexibility, columns = (modal.drifts, modal.shears), []
    else:
        assert data.stiffness
        centre = drift("Δ_e", (lower or forces.Vx) / data.stiffness)
        full = forces.Vx / data.stiffness if lower else centre
        flexibility, columns = (centre, lower or forces.Vx), [data.stiffness]

    edge, title = None, "Elastic drift of the worse edge"
    if data.edges:
        worse = greatest(*map(absolute, edge_drifts(sheet, data.edges)))
        formula = worse * (lower / forces.Vx) if lower else worse
        edge = sheet.each("Δ_edge", formula, DISPLACEMENT, title, "drift.edge", worked="largest")
    elif twist:
        u = sheet.step("u", twist, RATIO, "Drift of the worse edge, over that with no twist", "drift.edge")
        edge = sheet.each("Δ_edge", u * centre, DISPLACEMENT, title, "drift.edge", worked="largest")
    columns += [lower] if lower else []
    second_order = analysis.p_delta_included and delta is not None
    return Elastic(centre, full, edge, flexibility, tuple(columns), allowances, second_order)


def not_checked(sheet: Sheet, waiver: str = "") -> None:
    """Both checks, for want of drifts; `waiver` says why, if the code does not ask for them."""
    for id, title, needs in (("drift", DRIFT, "Give"), ("p-delta", P_DELTA, "Give storeys[].gravity, with")):
        message = waiver or f"{needs} storeys[].displacement or storeys[].stiffness."
        sheet.check(id, title, None, message, id)
        sheet.topic(title, "not required" if waiver else "not checked", message)


def no_gravity(sheet: Sheet) -> None:
    sheet.check("p-delta", P_DELTA, None, "Give storeys[].gravity.", "p-delta")
    sheet.topic(P_DELTA, "not checked", "Give storeys[].gravity.")


@dataclass(frozen=True)
class Stability:
    theta: Symbol  # the largest
    level: str
    factors: Series | None  # on drifts and forces; None where none apply
    stable: bool


def stability(
    sheet: Sheet, levels: Levels, forces: Forces, elastic: Elastic, waived: bool = False
) -> Stability | None:
    """The stability coefficient of each storey; None without the vertical loads.

    `waived` says that the code lets P-delta be ignored on other grounds.
    """
    if levels.gravity is None:
        return None
    drift, shear = elastic.flexibility
    P = sheet.each("P_x", sum_above(levels.gravity, FORCE), FORCE, "Vertical load on the storey", "p-delta")
    formula = P * drift / (shear * levels.hs)
    theta = sheet.each("θ_x", formula, RATIO, "Stability coefficient", "p-delta.theta", worked="largest")
    row = theta.largest()
    stable, factors, amplified = bool(theta[row] < 1), None, None
    if stable and theta[row] > 0.1 and not elastic.second_order and not waived:
        formula = If(theta > 0.1, 1 / (1 - theta), wrap(1))
        factors = sheet.each(
            "a_x", formula, RATIO, "Factor on drifts and forces", "p-delta.factor", worked=row
        )
        amplified = sheet.each(
            "a_x V_x", factors * forces.Vx, FORCE, "Amplified storey shear", "", worked=None
        )
    load = sheet.symbol("Σp_i", total(levels.gravity, FORCE), FORCE, "Total vertical load")
    sheet.table("P-delta", column(levels.gravity, load), P, drift, shear, theta, factors, amplified)
    sheet.record(theta=theta, p_delta_factor=factors)
    sheet.topic(P_DELTA, "computed", "The stability coefficient of each storey.")
    return Stability(theta[row], levels.names[row], factors, stable)


@dataclass(frozen=True)
class Rules:
    """A code's rules for drift."""

    name: str
    title: str
    design: Callable[[Expr], Expr]  # from an elastic drift to the design one
    limit: Expr | None  # a storey's allowable drift; None for no limit
    limit_clause: str
    at_edge: bool | None  # the limit applies to the worse edge; None where that is open


def check_drift(
    sheet: Sheet, levels: Levels, elastic: Elastic, stability: Stability | None, rules: Rules
) -> None:
    at_edge = None if rules.at_edge is False else elastic.edge
    if rules.at_edge is None and not at_edge and sheet.project.building.diaphragm != "flexible":
        sheet.assume(f"Drift is checked at the centres of mass, without torsion; {EDGES} would add it.")
    formula = rules.design(at_edge or elastic.centre)
    design = sheet.each(rules.name, formula, DISPLACEMENT, rules.title, "drift.design", worked=None)
    sheet.record(drift=design)
    sheet.topic(DRIFT, "computed", "At the worse edge." if at_edge else "At the centres of mass.")
    factors = stability.factors if stability else None
    demand = design
    if factors:
        name, title = f"a_x {rules.name}", "Drift with P-delta"
        demand = sheet.each(name, factors * design, DISPLACEMENT, title, "p-delta.factor", worked=None)
    columns = (levels.hs, *elastic.columns, elastic.centre, elastic.edge, design, demand if factors else None)
    if rules.limit is None:
        sheet.show(design[0], row=levels.names[0])
        sheet.table("Storey drift", *columns)
        sheet.check("drift", DRIFT, True, "A one-storey building of this class has no drift limit.", "drift")
        return

    limit = sheet.each("Δ_a", rules.limit, DISPLACEMENT, "Allowable drift", rules.limit_clause, worked=None)
    ratio = sheet.each("ratio", demand / limit, RATIO, "Drift over its limit", "drift", worked=None)
    row = ratio.largest()
    for series in dict.fromkeys((design, demand, limit)):
        sheet.show(series[row], row=levels.names[row])
    sheet.table("Storey drift", *columns, limit, column(ratio, is_ratio=True, head="Ratio"))
    _figure(sheet, levels, demand, limit)
    sheet.record(drift_limit=limit)

    within = demand[row] <= limit[row]
    holds: bool | None = bool(within)
    message = f"In the storey below {levels.names[row]}, {sheet.finding(within)}."
    if stability and not stability.stable:
        holds, message = False, f"The storey under {stability.level} is unstable, so its drift has no bound."
    elif within and rules.at_edge and not at_edge:
        holds = None
        message += f" But the limit applies at the edges: give {EDGES}."
    sheet.check("drift", DRIFT, holds, message, rules.limit_clause, demand[row], limit[row])


def displacements(elastic: Elastic, stability: Stability | None, rules: Rules) -> Expr | None:
    """A level's design displacement, from the drifts below it; None if a storey is unstable."""
    if stability and not stability.stable:
        return None
    drift: Expr = elastic.edge or elastic.centre
    if stability and stability.factors:
        drift = stability.factors * drift
    return rules.design(sum_below(drift, DISPLACEMENT))


def _figure(sheet: Sheet, levels: Levels, drift: Series, limit: Series) -> None:
    tops = magnitudes(sheet, levels.h)
    heights = tuple(height for storey in zip((0.0, *tops), tops, strict=False) for height in storey)

    def stepped(series: Series) -> tuple[float, ...]:
        return tuple(value for value in magnitudes(sheet, series) for _ in range(2))

    curves = (
        Curve("Drift", stepped(drift), heights, "main"),
        Curve("Limit", stepped(limit), heights, "limit"),
    )
    chart = Chart(f"Storey drift ({DISPLACEMENT.label(sheet.units)})", height_label(sheet), curves)
    sheet.figure("Storey drift against its limit", chart)
