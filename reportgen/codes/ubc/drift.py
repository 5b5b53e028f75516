"""Drift, P-delta and separation."""

from reportgen.calc.expr import Constant, Expr, If, Symbol
from reportgen.calc.series import Series
from reportgen.codes.common import drift as common
from reportgen.codes.common.dynamic import Dynamic
from reportgen.codes.common.levels import Levels
from reportgen.codes.common.period import Period
from reportgen.codes.common.separation import separation
from reportgen.codes.common.system import System
from reportgen.codes.job import Job
from reportgen.codes.sheet import Sheet
from reportgen.codes.ubc.forces import bare
from reportgen.codes.ubc.site import HIGH, Site
from reportgen.mechanics.storeys import Forces
from reportgen.units import RATIO, TIME


def drift(
    job: Job,
    axis: str,
    levels: Levels,
    site: Site,
    system: System,
    period: Period,
    forces: Forces,
    modal: Dynamic | None,
    twist: Expr | None,
) -> None:
    sheet, R = job.sheet("drift", axis), system.R

    def drift_forces() -> Series:
        sheet.note(
            "For drift, the period is not capped and the general minimum is left out.", "drift.allowances"
        )
        return bare(sheet, levels, site, system, period.uncapped, for_drift=True).Vx

    elastic = common.elastic_drifts(sheet, levels, forces, modal, twist, drift_forces)
    if elastic is None:
        simplified = job.project.analysis.procedure == "simplified"
        if simplified:
            sheet.note("Where a drift is needed, it is 1 % of the height.", "simplified.drift")
        common.not_checked(sheet, "The simplified procedure asks for no such check." if simplified else "")
        separation(
            job.sheet("separation", axis), levels, 0.01 * levels.h if simplified else None, at_edge=True
        )
        return

    T, hs = period.uncapped if elastic.allowances else period.T, levels.hs
    rules = common.Rules(
        "Δ_M",
        "Maximum inelastic drift",
        design=lambda drift: 0.7 * R * drift,
        limit=If(T < Constant(0.7, TIME), 0.025 * hs, 0.020 * hs),
        limit_clause="drift",
        at_edge=elastic.edge is not None,
    )
    stability = common.stability(sheet, levels, forces, elastic)
    waived = _p_delta(sheet, levels, site, R, elastic, stability)
    stability = None if waived else stability
    common.check_drift(sheet, levels, elastic, stability, rules)
    moved = common.displacements(elastic, stability, rules)
    separation(job.sheet("separation", axis), levels, moved, rules.at_edge)


def _p_delta(
    sheet: Sheet,
    levels: Levels,
    site: Site,
    R: Symbol,
    elastic: common.Elastic,
    stability: common.Stability | None,
) -> bool:
    """The verdict on P-delta. Returns whether it is waived for small drift."""
    limit = Constant(0.1)
    if stability and stability.theta <= limit:
        message = f"Under {stability.level}, {sheet.finding(stability.theta <= limit)}, so it may be ignored."
        sheet.check("p-delta", common.P_DELTA, True, message, "p-delta", stability.theta, limit)
        return False
    if site.zone in HIGH:
        ratios = sheet.each(
            "γ_x", elastic.centre / levels.hs, RATIO, "Elastic drift ratio", "p-delta", worked=None
        )
        row = ratios.largest()
        if ratios[row] <= 0.02 / R:
            sheet.show(ratios[row], row=levels.names[row])
            small = sheet.step(
                "γ_max", 0.02 / R, RATIO, "Drift ratio up to which P-delta may be ignored", "p-delta"
            )
            message = (
                f"Under {levels.names[row]}, {sheet.finding(ratios[row] <= small)}, so it may be ignored."
            )
            sheet.check("p-delta", common.P_DELTA, True, message, "p-delta", ratios[row], small)
            if stability is None:
                sheet.topic(common.P_DELTA, "computed", "Waived by the small drift ratios.")
            return True
    if stability is None:
        common.no_gravity(sheet)
        return False

    found = f"Under {stability.level}, {sheet.finding(stability.theta <= limit)}"
    if sheet.project.analysis.p_delta_included and stability.stable:
        message = f"{found}; the engineer states that the analysis includes P-delta."
        sheet.check("p-delta", common.P_DELTA, True, message, "p-delta")
    else:
        mend = "Stiffen the storey, or analyse to second order and set analysis.p_delta_included."
        sheet.check(
            "p-delta",
            common.P_DELTA,
            False,
            f"{found}, so it may not be ignored. {mend}",
            "p-delta",
            stability.theta,
            limit,
        )
    return False
