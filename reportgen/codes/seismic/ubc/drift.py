"""Drift and P-delta."""

from dataclasses import replace

from reportgen.calc.expr import Constant, Expr, If, Symbol
from reportgen.calc.ranges import Demand
from reportgen.calc.series import Series, sum_below
from reportgen.codes.seismic.analysis import Dynamic, Movement, SeismicAnalysis
from reportgen.codes.seismic.drift import limit, stability
from reportgen.codes.seismic.drift.elastic import Elastic, allowances_apply, elastic_drifts
from reportgen.codes.seismic.response.period import WORK, rayleigh_terms
from reportgen.codes.seismic.ubc.forces import forces_at
from reportgen.codes.seismic.ubc.site import HIGH, UbcSite
from reportgen.codes.sheet import Sheet
from reportgen.units import DISPLACEMENT, RATIO, TIME

_RAYLEIGH_ERROR = 1.05  # a storey model only comes near the period of the engineer's own


def drift(
    analysis: SeismicAnalysis, dynamic: Dynamic, site: UbcSite, upper_period: Symbol | None
) -> Movement:
    """`upper_period` is for a podium: the real period of the portion above it."""
    sheet = analysis.sheet("drift")
    R = analysis.system.R
    lower = None
    if allowances_apply(analysis, dynamic):
        sheet.note(
            "For drift, the period is not capped and the general minimum is left out.", "drift.allowances"
        )
        lower = forces_at(sheet, analysis, site, analysis.period.uncapped, for_drift=True).Vx
    elastic = elastic_drifts(analysis, dynamic, lower, unscaled_is_low=True)
    if elastic is None:
        simplified = sheet.project.analysis.procedure == "simplified"
        limit.not_checked(analysis, "The simplified procedure asks for no such check." if simplified else "")
        return Movement()

    T = _real_period(analysis, elastic, upper_period)
    hs = analysis.levels.hs
    allowable = sheet.constant("drift.long") * hs
    if T:
        allowable = If(
            T < sheet.constant("drift.long_period", TIME), sheet.constant("drift.short") * hs, allowable
        )
    rules = limit.Rules(
        "Δ_M",
        "Maximum inelastic drift",
        factor=sheet.constant("drift.design.factor") * R,
        divisor=None,
        limit=allowable,
        limit_clause="drift",
        # Drift always includes torsion, so in a regular building too the edges are used if known.
        at_edge=True if analysis.regularity.has("torsional") else None,
    )
    return replace(
        limit.check_drift(analysis, elastic, _p_delta(analysis, site, elastic), rules), real_period=T
    )


def _real_period(analysis: SeismicAnalysis, elastic: Elastic, upper_period: Symbol | None) -> Symbol | None:
    """The period that picks the drift limit: the structure's own, not Method A's, and not capped."""
    sheet = analysis.sheet("drift")
    title = "Period of the structure, for the drift limit"
    sheet.cite("drift.period")
    T = None
    if analysis.is_podium:
        sheet.note("The podium sways with the upper portion, so that period picks its limit.", "drift.period")
        T = upper_period
    elif sheet.for_direction(sheet.system.period):
        T = analysis.period.uncapped
        _try_stated_period(analysis, elastic)
    elif formula := _by_rayleigh(sheet, analysis, elastic):
        T = sheet.step("T_R", formula, TIME, title, "period.rayleigh")
    if T is None:
        sheet.assume(
            "The structure's period is not known, so the stricter drift limit holds.", "Give `system.period`."
        )
    return T


def _by_rayleigh(sheet: Sheet, analysis: SeismicAnalysis, elastic: Elastic) -> Expr | None:
    if elastic.centre.flexibility is None or elastic.left_out:
        return None
    drift, shear = elastic.centre.flexibility
    w = analysis.levels.w
    delta = sheet.per_row("δ_x", sum_below(drift, DISPLACEMENT), DISPLACEMENT, "Displacement")
    work = sheet.per_row(f"{shear.name} {drift.name}", shear * drift, WORK, "Storey shear times drift")
    with sheet.supporting():
        return rayleigh_terms(sheet, w, delta, work, w, shear, drift)


def _try_stated_period(analysis: SeismicAnalysis, elastic: Elastic) -> None:
    """The engineer's period picks the limit, but one that earns the looser is set against the drifts."""
    sheet = analysis.sheet("drift")
    long = sheet.constant("drift.long_period", TIME)
    formula = _by_rayleigh(sheet.scratch(), analysis, elastic) if analysis.period.uncapped < long else None
    if formula and formula >= _RAYLEIGH_ERROR * long:
        implied = sheet.symbol("T_R", formula, TIME, "Period that the drifts imply")
        cause = (
            f"Along {sheet.axis.upper()}, the stated period earns the looser drift limit, but the drifts "
            f"imply a period of {sheet.text(implied)}, which would not."
        )
        sheet.warn(("system", "period"), cause, "Check the period against the model that gave the drifts.")


def _p_delta(analysis: SeismicAnalysis, site: UbcSite, elastic: Elastic) -> stability.Stability | None:
    sheet = analysis.sheet("p-delta")
    R = analysis.system.R
    ratios = sheet.per_row(
        "γ_x", elastic.centre.full / analysis.levels.hs, RATIO, "Elastic drift ratio", clause="p-delta"
    )
    waived = site.zone in HIGH and bool(ratios[ratios.largest()] <= sheet.constant("p-delta.drift") / R)
    coefficients = stability.stability(analysis, elastic, waived)
    if waived and (
        coefficients is None
        or (
            coefficients.stable
            and coefficients.theta[coefficients.theta.largest()] > sheet.constant("p-delta.negligible")
        )
    ):
        _waive(analysis, elastic, ratios, sheet.constant("p-delta.drift") / R)
        if coefficients is None:
            sheet.topic(stability.P_DELTA, "computed", "Waived by the small drift ratios.")
    elif coefficients:
        _check_theta(analysis, elastic, coefficients)
    else:
        stability.unknown(analysis)
    return coefficients


def _waive(analysis: SeismicAnalysis, elastic: Elastic, ratios: Series, most: Expr) -> None:
    title = "Drift ratio up to which P-delta may be ignored"
    small = analysis.sheet("p-delta").step("γ_lim", most, RATIO, title, "p-delta")
    stability.verdict(analysis, elastic, ratios, small, _outcome)


def _check_theta(analysis: SeismicAnalysis, elastic: Elastic, coefficients: stability.Stability) -> None:
    sheet = analysis.sheet("p-delta")
    theta = coefficients.theta
    negligible = sheet.constant("p-delta.negligible")
    if (
        theta[theta.largest()] > negligible
        and coefficients.stable
        and sheet.project.analysis.p_delta_included
    ):
        included = ", so it is stable; the engineer states that the analysis includes P-delta."
        stability.verdict(analysis, elastic, theta, Constant(1), lambda _: included, more=coefficients.doubts)
    else:
        hint = "Stiffen the storey, or analyse to second order and set `analysis.p_delta_included`."
        stability.verdict(analysis, elastic, theta, negligible, _outcome, hint, coefficients.doubts)


def _outcome(worst: Demand) -> str:
    return {True: ", so it may be ignored.", False: ", so it must be allowed for.", None: "."}[worst.holds]
