"""Drift, P-delta and separation."""

from reportgen.calc.expr import Expr, Symbol, greatest, least
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.job import Job
from reportgen.codes.seismic.asce7.forces import bare
from reportgen.codes.seismic.asce7.ground.site import Site
from reportgen.codes.seismic.regularity.findings import Regularity
from reportgen.codes.seismic.response import drift as common
from reportgen.codes.seismic.response.dynamic import Dynamic
from reportgen.codes.seismic.response.period import Period
from reportgen.codes.seismic.response.separation import separation
from reportgen.codes.seismic.system import System
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces
from reportgen.units import RATIO

_ROWS = {
    "low-rise": "up to four storeys, with finishes declared to take the drift",
    "masonry-cantilever": "masonry cantilever shear walls",
    "masonry": "other masonry shear walls",
    "other": "all other structures",
}


def drift(
    job: Job,
    axis: str,
    levels: Levels,
    site: Site,
    system: System,
    regularity: Regularity,
    rho: Symbol,
    period: Period,
    forces: Forces,
    modal: Dynamic | None,
    twist: Expr | None,
) -> None:
    sheet = job.sheet("drift", axis)

    def drift_forces() -> Series:
        text = "For drift, the period is not capped, and of the minimums only that from ⟨S_1⟩ is kept."
        sheet.note(text, "drift.allowances")
        return bare(sheet, levels, site, system, period.uncapped, for_drift=True).Vx

    elastic = common.elastic_drifts(sheet, levels, forces, modal, twist, drift_forces)
    if elastic is None:
        common.not_checked(sheet)
        separation(job.sheet("separation", axis), levels, None)
        return
    stability = common.stability(sheet, levels, forces, elastic)
    if stability:
        _p_delta(sheet, system, stability, elastic.second_order)
    else:
        common.no_gravity(sheet)
    rules = common.Rules(
        "Δ",
        "Design storey drift",
        lambda drift: system.Cd * drift / site.Ie,
        *_limit(sheet, levels, site, system, rho),
        at_edge=site.SDC >= "C" and regularity.has("torsional"),
    )
    common.check_drift(sheet, levels, elastic, stability, rules)
    moved = common.displacements(elastic, stability, rules)
    separation(job.sheet("separation", axis), levels, moved, at_edge=elastic.edge is not None)


def _limit(sheet: Sheet, levels: Levels, site: Site, system: System, rho: Symbol) -> tuple[Expr | None, str]:
    """A storey's allowable drift, and its clause."""
    stated = sheet.own(sheet.project.system.drift_class)
    row = stated or ("masonry" if system.has("masonry") else "other")
    if stated:
        sheet.stated("Row of the drift limits", stated, "system.drift_class")
    else:
        sheet.assume(
            f"The drift limit is that for {_ROWS[row]}; system.drift_class would choose another row."
        )
    if row == "low-rise" and levels.count == 1:
        return None, "drift"
    where = f"Row: {_ROWS[row]}. Column: risk category {site.risk}."
    share = sheet.overridden(
        "drift_limit", sheet.look_up("c_Δ", "drift", row, site.risk, "Allowable drift ratio", where)
    )
    frames_only = system.has("moment") if system.row else system.period_class.endswith("_mrf")
    if frames_only and site.SDC >= "D":
        return share * levels.hs / rho, "drift.rho"
    return share * levels.hs, "drift"


def _p_delta(sheet: Sheet, system: System, stability: common.Stability, second_order: bool) -> None:
    stated, title = sheet.own(sheet.project.system.beta), "Storey shear demand over capacity"
    if stated:
        beta = sheet.given("β", stated, RATIO, title, "system.beta")
    else:
        beta = Symbol(1, RATIO, "β", title, origin="table")
        sheet.assume(
            "⟨β⟩ = 1.0 in the limit on P-delta; system.beta would state the demand over the capacity."
        )
    if stated and sheet.edition.has("p-delta.beta"):
        beta = sheet.step(
            "β", greatest(beta, sheet.constant("p-delta.beta") / system.Omega0), RATIO, title, "p-delta.max"
        )
    formula = least(0.5 / (beta * system.Cd), 0.25)
    if sheet.edition.has("p-delta.least_max"):
        formula = greatest(formula, sheet.constant("p-delta.least_max"))
    limit = sheet.step("θ_max", formula, RATIO, "Largest stability coefficient allowed", "p-delta.max")
    sheet.record(theta_max=limit)

    theta = stability.theta
    if second_order:
        theta = sheet.step(
            "θ_1", theta / (1 + theta), RATIO, "Without the P-delta that the analysis includes", "p-delta"
        )
    if theta > limit:
        outcome = "The structure may be unstable and must be redesigned."
    elif second_order:
        outcome = "The engineer states that the analysis includes P-delta."
    elif stability.factors:
        outcome = "Drifts and forces are to be multiplied by ⟨a_x⟩."
    else:
        outcome = "P-delta may be ignored."
    message = f"In the storey below {stability.level}, {sheet.finding(theta <= limit)}. {outcome}"
    sheet.check("p-delta", common.P_DELTA, bool(theta <= limit), message, "p-delta", theta, limit)
