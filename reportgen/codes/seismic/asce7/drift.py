"""Drift and P-delta."""

from collections.abc import Iterator

from reportgen.calc.expr import Expr, Symbol, greatest, least
from reportgen.calc.ranges import ByRow, Demand, Factor
from reportgen.calc.series import Series
from reportgen.codes.seismic.analysis import Dynamic, Movement, SeismicAnalysis
from reportgen.codes.seismic.asce7.forces import forces_at
from reportgen.codes.seismic.asce7.ground.site import AsceSite, Ground
from reportgen.codes.seismic.asce7.procedure import S1_sets_Cs
from reportgen.codes.seismic.drift import limit, stability
from reportgen.codes.seismic.drift.doubts import if_not_torsional
from reportgen.codes.seismic.drift.elastic import Elastic, allowances_apply, elastic_drifts
from reportgen.codes.seismic.podium.structures import systems
from reportgen.codes.seismic.system import System
from reportgen.codes.sheet import Sheet
from reportgen.units import RATIO

_ROWS = {
    "low-rise": "up to {drift.low-rise.storeys} storeys, with finishes declared to take the drift",
    "masonry-cantilever": "masonry cantilever shear walls",
    "masonry": "other masonry shear walls",
    "other": "all other structures",
}


def drift(analysis: SeismicAnalysis, dynamic: Dynamic, site: AsceSite) -> Movement:
    sheet = analysis.sheet("drift")
    lower = None
    if allowances_apply(analysis, dynamic):
        text = "For drift, the period is not capped, and of the minimums only that from ⟨S_1⟩ is kept."
        sheet.note(text, "drift.allowances")
        lower = forces_at(sheet, analysis, site, analysis.period.uncapped, for_drift=True).Vx
    is_unscaled = sheet.project.analysis.drift_source == "spectrum"
    if elastic := elastic_drifts(analysis, dynamic, lower, is_unscaled and S1_sets_Cs(analysis, site)):
        return check_drift(
            analysis, site, elastic.doubting(*_stricter_reading(analysis, dynamic, site, elastic))
        )
    limit.not_checked(analysis)
    return Movement()


def _at_edge(analysis: SeismicAnalysis, site: Ground) -> bool | None:
    """Whether the limit applies to the worse edge."""
    return site.SDC >= "C" and analysis.regularity.has("torsional")


def _stricter_reading(
    analysis: SeismicAnalysis, dynamic: Dynamic, site: AsceSite, elastic: Elastic
) -> Iterator[ByRow]:
    """Some engineers scale a spectrum run's drifts to the minimum from S1 even where that does not set Cs."""
    sheet = analysis.sheet("drift")
    source = analysis.job.project.analysis.drift_source
    if dynamic.modal and elastic.centre.source == "modes":
        Vt = dynamic.modal.shears[0]
    elif dynamic.scaled and source in (None, "spectrum") and elastic.centre.source != "stiffness":
        Vt = dynamic.scaled.V
    else:
        return
    if site.S1 >= sheet.constant("Cs.S1") and not S1_sets_Cs(analysis, site):
        least_V = (
            sheet.constant("modal.share.drift")
            * sheet.constant("Cs.S1.factor")
            * site.S1
            / (analysis.system.R / site.Ie)
            * analysis.levels.W
        )
        size = sheet.symbol("f_S1", greatest(least_V / Vt, 1), RATIO, "Scale to the minimum from ⟨S_1⟩")
        why = "The clause may also be read to scale the drifts to the minimum from ⟨S_1⟩."
        yield ByRow(Factor(why, "Stiffen the building, or settle the reading with the official.", size))


def check_drift(analysis: SeismicAnalysis, site: Ground, elastic: Elastic) -> Movement:
    if coefficients := stability.stability(analysis, elastic):
        _p_delta(analysis, elastic, coefficients)
    else:
        stability.unknown(analysis)
    allowable, clause = _limit(analysis, site)
    if site.SDC >= "C" and "torsional" in analysis.regularity.suspected:
        elastic = elastic.doubting(*if_not_torsional(analysis, elastic.centre, elastic.edges))
    rules = limit.Rules(
        "Δ",
        "Design storey drift",
        factor=analysis.by_level(lambda system: system.Cd),
        divisor=site.Ie,
        limit=allowable,
        limit_clause=clause,
        at_edge=_at_edge(analysis, site),
    )
    return limit.check_drift(analysis, elastic, coefficients, rules)


def _limit(analysis: SeismicAnalysis, site: Ground) -> tuple[Expr | None, str]:
    """A storey's allowable drift, and its clause."""
    levels = analysis.levels
    both = systems(analysis)
    rows = [_row(job.sheet("drift", analysis.axis), system) for job, system in both]
    if rows == ["low-rise"] and levels.whole.storeys == 1:
        return None, "drift"
    shares = {
        id(system): _share(job.sheet("drift", analysis.axis), row, site)
        for (job, system), row in zip(both, rows, strict=True)
    }
    share: Symbol | Series = analysis.by_level(lambda system: shares[id(system)])
    frames = [
        system.has("moment") if system.row else system.period_class.endswith("_mrf") for _, system in both
    ]
    if site.SDC < "D" or not any(frames):
        return share * levels.hs, "drift"
    one = Symbol(1, RATIO, "ρ", "No division for a system other than moment frames", origin="table")
    divisors = {
        id(system): analysis.rho if is_so else one for (_, system), is_so in zip(both, frames, strict=True)
    }
    return share * levels.hs / analysis.by_level(lambda system: divisors[id(system)]), "drift.rho"


def _row(sheet: Sheet, system: System) -> str:
    stated = sheet.for_direction(system.chosen.drift_class)
    key = f"{sheet.system_key}.drift_class"
    row = stated or ("masonry" if system.has("masonry") else "other")
    if stated is None:
        whose = "The podium's" if sheet.section.portion == "podium" else "The"
        sheet.assume(
            f"{whose} drift limit is that for {sheet.filled(_ROWS[row])}.",
            f"`{key}` would choose another row.",
        )
    else:
        sheet.stated("Row of the drift limits", _ROWS[stated], key)
    return row


def _share(sheet: Sheet, row: str, site: Ground) -> Symbol:
    where = f"Row: {sheet.filled(_ROWS[row])}. Column: risk category {site.risk}."
    return sheet.overridden(
        "drift_limit", sheet.look_up("c_Δ", "drift", row, site.risk, "Allowable drift ratio", where)
    )


def _borne_out(analysis: SeismicAnalysis, beta: Symbol, theta: Series) -> Symbol:
    """The stated β, unless the storey that is nearest to its limit has too little strength for it."""
    strength = analysis.levels.data[analysis.axis].strength
    if strength is None:
        return beta
    Vx = analysis.forces.Vx
    ratios = {row: least(Vx[row] / S, 1) for row, S in enumerate(strength.items) if S and theta.items[row]}
    row = max(ratios, key=lambda row: theta[row].value * max(ratios[row].value, beta.value))
    if ratios[row] <= beta:
        return beta
    note = f"The stated ⟨β⟩ is under what the strength of the storey below {Vx.labels[row]} gives."
    return analysis.sheet("p-delta").step("β", ratios[row], RATIO, beta.title, "p-delta.max", note=note)


def _p_delta(analysis: SeismicAnalysis, elastic: Elastic, coefficients: stability.Stability) -> None:
    sheet = analysis.sheet("p-delta")
    second_order = elastic.second_order
    system = max((system for _, system in systems(analysis)), key=lambda system: system.Cd.value)
    if analysis.system.below:
        sheet.assume("The limit on P-delta takes the larger ⟨C_d⟩ of the two systems.")
    stated = sheet.for_direction(analysis.system.chosen.beta)
    title = "Storey shear demand over capacity"
    if stated:
        beta = sheet.given("β", stated, RATIO, title, f"{sheet.system_key}.beta")
        beta = _borne_out(analysis, beta, coefficients.theta)
    else:
        beta = Symbol(1, RATIO, "β", title, origin="table")
        sheet.assume(
            "⟨β⟩ = 1.0 in the limit on P-delta.",
            f"`{sheet.system_key}.beta` would state the demand over the capacity.",
        )
    if stated and sheet.edition.has("p-delta.beta"):
        beta = sheet.step(
            "β", greatest(beta, sheet.constant("p-delta.beta") / system.Omega0), RATIO, title, "p-delta.max"
        )
    formula = least(sheet.constant("p-delta.max.factor") / (beta * system.Cd), sheet.constant("p-delta.most"))
    if sheet.edition.has("p-delta.least_max"):
        formula = greatest(formula, sheet.constant("p-delta.least_max"))
    most = sheet.step("θ_max", formula, RATIO, "Largest stability coefficient allowed", "p-delta.max")
    sheet.record(theta_max=most)

    theta = coefficients.theta
    if second_order:
        title = "Without the P-delta that the analysis includes"
        theta = sheet.per_row("θ_1", theta / (1 + theta), RATIO, title, clause="p-delta")

    def outcome(worst: Demand) -> str:
        if worst.value > most:
            return ". The structure may be unstable and must be redesigned."
        if second_order:
            return ". The engineer states that the analysis includes P-delta."
        if coefficients.factors:
            return ". Drifts and forces are to be multiplied by ⟨a_x⟩."
        return ". P-delta may be ignored." if worst.holds else "."

    stability.verdict(analysis, elastic, theta, most, outcome, more=coefficients.doubts)
