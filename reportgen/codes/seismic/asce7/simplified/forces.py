"""The ground motion, factors and forces of the simplified procedure."""

from dataclasses import replace

from reportgen.calc.expr import Expr, Symbol, greatest, least
from reportgen.codes.job import Job
from reportgen.codes.seismic import system as common
from reportgen.codes.seismic.analysis import SeismicAnalysis, Structure
from reportgen.codes.seismic.asce7.ground.category import from_SDS
from reportgen.codes.seismic.asce7.ground.site import Ground, basics, design_value
from reportgen.codes.seismic.asce7.parts import diaphragms as collectors
from reportgen.codes.seismic.parts import diaphragms
from reportgen.codes.seismic.response.distribution import record_shear, storey_forces
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces
from reportgen.units import FORCE, RATIO


def ground_motion(job: Job) -> Ground:
    site_class, Ie, given, _ = basics(job)
    sheet = job.sheet("site")
    risk = job.project.building.risk_category or ""
    if "SDS" in given or "SMS" in given:
        sheet.note("The site's acceleration is taken as given, with no site coefficient applied.", "SMS")
        SDS = given.get("SDS") or design_value(sheet, "SDS", given["SMS"])
    else:
        Ss = sheet.step(
            "S_S,u",
            least(given["Ss"], sheet.constant("simplified.Ss")),
            RATIO,
            "Mapped acceleration that is used",
            "simplified.shear",
        )
        given["Fa"] = Fa = sheet.overridden("Fa", _site_coefficient(sheet, site_class, Ss))
        title = "Design acceleration at short periods, in g"
        formula = sheet.fraction("simplified.SDS.share") * Fa * Ss
        SDS = sheet.step("S_DS", formula, RATIO, title, "simplified.shear", final=True)
    SDC = from_SDS(sheet, risk, given["S1"], SDS, "simplified.category")
    if SDC.value == "A":
        cause = "In category A only the minimum lateral forces apply, so there is nothing to simplify."
        sheet.refuse(("analysis", "procedure"), cause, "Remove `analysis.procedure`.")
    sheet.criterion("Design acceleration", SDS)
    sheet.criterion("Seismic design category", SDC.value, clause="simplified.category")
    sheet.record(**given | {"SDS": SDS}, SDC=SDC)
    return Ground(site_class, risk, SDC.value, Ie, given.get("Ss"), given["S1"], SDS)


def _site_coefficient(sheet: Sheet, site_class: str, Ss: Symbol) -> Symbol:
    title = "Site coefficient"
    row = "D" if site_class == "default" else site_class
    if not sheet.edition.has("Fa") or row not in sheet.edition.tables["Fa"].rows:
        is_rock = site_class in ("A", "B", "B-estimated")
        where = "For rock." if is_rock else "For soil."
        return sheet.from_table(
            "F_a",
            sheet.constant("simplified.Fa.rock" if is_rock else "simplified.Fa.soil").value,
            title,
            sheet.cite("simplified.Fa"),
            where,
        )
    sheet.cite("simplified.Fa.table")
    Fa = sheet.interpolate("F_a", "Fa", row, Ss, title)
    if site_class == "default" and sheet.edition.has("Fa.default"):
        return sheet.step(
            "F_a",
            greatest(Fa, sheet.constant("Fa.default.least")),
            RATIO,
            f"{title} for the default class",
            "Fa.default",
        )
    return Fa


def with_system_factors(structure: Structure) -> Structure:
    sheet = structure.sheet("system")
    system = structure.system
    why = "For every system in this procedure."
    Omega0 = sheet.from_table(
        "Ω_0",
        sheet.constant("simplified.Omega0").value,
        system.Omega0.title,
        sheet.cite("simplified.effects"),
        why,
    )
    system = replace(system, factors=system.factors | {"Omega0": Omega0}, full_Omega0=system.Omega0)
    common.record_factors(sheet, system)
    return replace(structure, system=system)


def no_redundancy(structure: Structure) -> Symbol:
    sheet = structure.sheet("system")
    clause = sheet.cite("simplified.effects")
    rho = sheet.from_table("ρ", 1, "Redundancy factor", clause, "None applies in this procedure.")
    sheet.record(rho=rho)
    return rho


def level_forces(structure: Structure, site: Ground) -> Forces:
    sheet = structure.sheet("shear")
    levels = structure.levels
    R = structure.system.R
    storeys = max(levels.storeys_above_grade, 1)
    where = f"For {storeys} {'storey' if storeys == 1 else 'storeys'} above the ground."
    tabulated = sheet.constant(f"simplified.F.{min(storeys, 3)}").value
    F = sheet.from_table("F", tabulated, "Factor for the height", sheet.cite("simplified.shear"), where)
    Cs = sheet.step("C_s", F * site.SDS / R, RATIO, "Base shear as a share of the weight", "simplified.shear")
    V = sheet.step("V", Cs * levels.W, FORCE, "Simplified base shear", "simplified.shear", final=True)
    record_shear(sheet, V, Cs, V)
    Fx = sheet.per_row("F_x", levels.w / levels.W * V, FORCE, "Force at the level", clause="simplified.force")
    return storey_forces(structure, V, Fx)


def diaphragm_forces(analysis: SeismicAnalysis) -> None:
    sheet = analysis.sheet("diaphragms")
    wp = diaphragms.weights(analysis)
    Fpx = sheet.per_row(
        "F_px",
        diaphragms.carried(analysis, wp),
        FORCE,
        "Diaphragm design force",
        clause="simplified.diaphragm",
    )
    raised = not collectors.is_exempt(analysis, analysis.system)
    formulas: list[Expr | None] = [analysis.system.Omega0 * force if raised else force for force in Fpx]
    collector_forces = diaphragms.collectors(analysis, formulas, "simplified.collector")
    sheet.work(0, Fpx, collector_forces)
    sheet.table("Diaphragm and collector forces at strength level", wp, Fpx, collector_forces)
    diaphragms.record(analysis, Fpx, collector_forces)
