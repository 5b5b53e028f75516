"""Drift and P-delta."""

from dataclasses import replace

from reportgen.calc.expr import Expr, If, Symbol
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, sum_below, total
from reportgen.codes.seismic.analysis import Analysis, Dynamic, Movement
from reportgen.codes.seismic.drift import limit, stability
from reportgen.codes.seismic.drift.elastic import Elastic, allowances_apply, elastic_drifts
from reportgen.codes.seismic.response.period import INERTIA, WORK, quotient
from reportgen.codes.seismic.ubc.forces import forces_at
from reportgen.codes.seismic.ubc.site import HIGH, Site
from reportgen.units import DISPLACEMENT, RATIO, TIME


def drift(each: Analysis, dynamic: Dynamic, site: Site, upper_period: Symbol | None) -> Movement:
    """`upper_period` is for a podium: the real period of the portion above it."""
    sheet = each.sheet("drift")
    R = each.system.R
    lower = None
    if allowances_apply(each, dynamic):
        sheet.note(
            "For drift, the period is not capped and the general minimum is left out.", "drift.allowances"
        )
        lower = forces_at(sheet, each, site, each.period.uncapped, for_drift=True).Vx
    elastic = elastic_drifts(each, dynamic, lower, unscaled_is_low=True, at_edge=True)
    if elastic is None:
        simplified = sheet.project.analysis.procedure == "simplified"
        limit.not_checked(each, "The simplified procedure asks for no such check." if simplified else "")
        return Movement()

    T = _real_period(each, elastic, upper_period)
    hs = each.levels.hs
    allowable = sheet.constant("drift.long") * hs
    if T:
        allowable = If(
            T < sheet.constant("drift.long_period", TIME), sheet.constant("drift.short") * hs, allowable
        )
    rules = limit.Rules(
        "Δ_M",
        "Maximum inelastic drift",
        factor=0.7 * R,
        divisor=None,
        limit=allowable,
        limit_clause="drift",
        # Drift always includes torsion, so in a regular building too the edges are used if known.
        at_edge=True if each.regularity.has("torsional") else None,
    )
    return replace(limit.check_drift(each, elastic, _p_delta(each, site, elastic), rules), real_period=T)


def _real_period(each: Analysis, elastic: Elastic, upper_period: Symbol | None) -> Symbol | None:
    """The period that picks the drift limit: the structure's own, not Method A's, and not capped."""
    sheet = each.sheet("drift")
    title = "Period of the structure, for the drift limit"
    sheet.cite("drift.period")
    T = None
    if each.is_podium:
        sheet.note("The podium sways with the upper portion, so that period picks its limit.", "drift.period")
        T = upper_period
    elif sheet.own(sheet.system.period):
        T = each.period.uncapped
    elif elastic.flexibility:
        drift, shear = elastic.flexibility
        delta = sheet.per_row("δ_x", sum_below(drift, DISPLACEMENT), DISPLACEMENT, "Displacement")
        inertia = sheet.per_row(
            "w_x δ_x^2", each.levels.w * delta**2, INERTIA, "Weight times displacement squared"
        )
        work = sheet.per_row(f"{shear.name} {drift.name}", shear * drift, WORK, "Storey shear times drift")
        sums = [
            sheet.symbol(f"Σ{x.name}", total(x, x.kind), x.kind, f"Sum: {x[0].title.lower()}")
            for x in (inertia, work)
        ]
        with sheet.supporting():
            columns = (column(inertia, sums[0]), column(work, sums[1]))
            sheet.table("Terms of the Rayleigh period", each.levels.w, delta, shear, drift, *columns)
        T = sheet.step("T_R", quotient(*sums), TIME, title, "period.rayleigh")
    if T is None:
        sheet.assume(
            "The structure's period is not known, so the stricter drift limit holds.", "Give `system.period`."
        )
    return T


def _p_delta(each: Analysis, site: Site, elastic: Elastic) -> stability.Stability | None:
    sheet = each.sheet("p-delta")
    R = each.system.R
    ratios = sheet.per_row(
        "γ_x", elastic.full / each.levels.hs, RATIO, "Elastic drift ratio", clause="p-delta"
    )
    waived = site.zone in HIGH and bool(ratios[ratios.largest()] <= sheet.constant("p-delta.drift") / R)
    found = stability.stability(each, elastic, waived)
    if waived and (found is None or (found.stable and found.theta > sheet.constant("p-delta.negligible"))):
        _waive(each, elastic, ratios, sheet.constant("p-delta.drift") / R)
        if found is None:
            sheet.topic(stability.P_DELTA, "computed", "Waived by the small drift ratios.")
    elif found:
        _check_theta(each, elastic, found)
    else:
        stability.unknown(each)
    return found


def _waive(each: Analysis, elastic: Elastic, ratios: Series, most: Expr) -> None:
    sheet = each.sheet("p-delta")
    level = ratios.labels[ratios.largest()]
    ratio = sheet.show(ratios[ratios.largest()], row=level)
    small = sheet.step("γ_lim", most, RATIO, "Drift ratio up to which P-delta may be ignored", "p-delta")
    message = f"In the storey below {level}, {sheet.finding(ratio <= small)}, so it may be ignored."
    stability.verdict(each, elastic, True, message, ratio, small, where=level)


def _check_theta(each: Analysis, elastic: Elastic, found: stability.Stability) -> None:
    sheet = each.sheet("p-delta")
    negligible = found.theta <= sheet.constant("p-delta.negligible")
    finding = f"In the storey below {found.level}, {sheet.finding(negligible)}"
    sides = (found.theta, sheet.constant("p-delta.negligible"))
    if negligible:
        stability.verdict(each, elastic, True, f"{finding}, so it may be ignored.", *sides, where=found.level)
    elif found.stable and sheet.project.analysis.p_delta_included:
        message = f"{finding}; the engineer states that the analysis includes P-delta."
        stability.verdict(each, elastic, True, message, where=found.level)
    else:
        hint = "Stiffen the storey, or analyse to second order and set `analysis.p_delta_included`."
        message = f"{finding}, so it must be allowed for."
        stability.verdict(each, elastic, False, message, *sides, hint=hint, where=found.level)
