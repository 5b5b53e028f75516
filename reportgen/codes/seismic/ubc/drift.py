"""Drift, P-delta and separation."""

from reportgen.calc.expr import Constant, Expr, If, Symbol
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.job import Job
from reportgen.codes.seismic.regularity.findings import Regularity
from reportgen.codes.seismic.response import drift as common
from reportgen.codes.seismic.response.dynamic import Dynamic
from reportgen.codes.seismic.response.period import Period
from reportgen.codes.seismic.response.separation import separation
from reportgen.codes.seismic.system import System
from reportgen.codes.seismic.ubc.forces import bare
from reportgen.codes.seismic.ubc.site import HIGH, Site
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces
from reportgen.units import RATIO, TIME

_NEGLIGIBLE = Constant(0.1)  # the stability coefficient up to which P-delta may be ignored


def drift(
    job: Job,
    axis: str,
    levels: Levels,
    site: Site,
    system: System,
    regularity: Regularity,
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
        # Drift always includes torsion, so in a regular building too the edges are used if known.
        at_edge=True if regularity.has("torsional") else None,
    )
    ratios = sheet.each("γ_x", elastic.full / hs, RATIO, "Elastic drift ratio", "p-delta", worked=None)
    waived = site.zone in HIGH and bool(ratios[ratios.largest()] <= 0.02 / R)
    stability = common.stability(sheet, levels, forces, elastic, waived)
    if waived and (stability is None or (stability.stable and stability.theta > _NEGLIGIBLE)):
        _waive(sheet, ratios, R)
        if stability is None:
            sheet.topic(common.P_DELTA, "computed", "Waived by the small drift ratios.")
    elif stability:
        _p_delta(sheet, stability)
    else:
        common.no_gravity(sheet)
    common.check_drift(sheet, levels, elastic, stability, rules)
    moved = common.displacements(elastic, stability, rules)
    separation(job.sheet("separation", axis), levels, moved, at_edge=elastic.edge is not None)


def _waive(sheet: Sheet, ratios: Series, R: Symbol) -> None:
    row = ratios.largest()
    ratio = sheet.show(ratios[row], row=ratios.labels[row])
    small = sheet.step("γ_max", 0.02 / R, RATIO, "Drift ratio up to which P-delta may be ignored", "p-delta")
    message = (
        f"In the storey below {ratios.labels[row]}, {sheet.finding(ratio <= small)}, so it may be ignored."
    )
    sheet.check("p-delta", common.P_DELTA, True, message, "p-delta", ratio, small)


def _p_delta(sheet: Sheet, stability: common.Stability) -> None:
    negligible = stability.theta <= _NEGLIGIBLE
    found = f"In the storey below {stability.level}, {sheet.finding(negligible)}"
    if not negligible and stability.stable and sheet.project.analysis.p_delta_included:
        message = f"{found}; the engineer states that the analysis includes P-delta."
        sheet.check("p-delta", common.P_DELTA, True, message, "p-delta")
        return
    mend = "Stiffen the storey, or analyse to second order and set analysis.p_delta_included."
    message = (
        f"{found}, so it may be ignored." if negligible else f"{found}, so it must be allowed for. {mend}"
    )
    sheet.check("p-delta", common.P_DELTA, bool(negligible), message, "p-delta", stability.theta, _NEGLIGIBLE)
