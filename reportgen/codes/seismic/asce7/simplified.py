"""The simplified procedure for low buildings with bearing walls or a building frame."""

from dataclasses import replace

from reportgen.calc.expr import Constant, Expr, Symbol, compare, greatest, least
from reportgen.codes.building.levels import levels as read_levels
from reportgen.codes.claims import tabulate
from reportgen.codes.combinations import live_load_factor, vertical_effect
from reportgen.codes.job import Job
from reportgen.codes.seismic import system as common
from reportgen.codes.seismic.analysis import Analysis, Building
from reportgen.codes.seismic.asce7.drift import at_edge, check_drift
from reportgen.codes.seismic.asce7.ground.category import from_SDS
from reportgen.codes.seismic.asce7.ground.site import Ground, basics, design_value
from reportgen.codes.seismic.asce7.parts import diaphragms as collectors
from reportgen.codes.seismic.asce7.parts.components import component_forces
from reportgen.codes.seismic.asce7.parts.walls import wall_forces
from reportgen.codes.seismic.asce7.period import approximate_period
from reportgen.codes.seismic.asce7.system import check_systems
from reportgen.codes.seismic.contradictions import about_the_building
from reportgen.codes.seismic.drift.elastic import elastic_drifts
from reportgen.codes.seismic.drift.limit import not_checked
from reportgen.codes.seismic.drift.separation import separation
from reportgen.codes.seismic.load_effects import load_combinations, overturning_at_the_soil
from reportgen.codes.seismic.parts import diaphragms
from reportgen.codes.seismic.podium import structures
from reportgen.codes.seismic.podium.reactions import hand_down
from reportgen.codes.seismic.regularity.findings import DECLARE, all_of, any_of, negated, regularity
from reportgen.codes.seismic.regularity.signs import OFFSETS, stopped_lines
from reportgen.codes.seismic.response import procedure
from reportgen.codes.seismic.response.distribution import record_shear, storey_forces
from reportgen.codes.seismic.torsion.line_shears import line_shears
from reportgen.codes.seismic.torsion.twist import twist
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.diaphragm import ACROSS
from reportgen.mechanics.storeys import Forces
from reportgen.project.model.fields import AXES
from reportgen.units import FORCE, RATIO


def calculate(job: Job) -> Building:
    levels = read_levels(job)
    about_the_building(job.sheet("weight"), levels)
    site = _ground(job)
    building, Ta = structures.building(job, levels), {}
    for each in building.analyses:
        _factors(each)
        each.own = _forces(each, site)
        with each.sheet("period").supporting():
            Ta[each.axis] = approximate_period(each)
        each.sheet("period").record(Ta=Ta[each.axis])
    hand_down(building)
    twist(building)
    regularity(building.main)
    _check_conditions(building, site)
    line_shears(building, amplify=False)
    for each in building.analyses:
        check_systems(each, site.SDC)
        if elastic := elastic_drifts(
            each, None, unscaled_is_low=False, at_edge=at_edge(each, site) is not False
        ):
            check_drift(each, site, elastic)
        else:
            not_checked(each, "The simplified procedure asks for no such check.")
        separation(building, each.axis, simplified=True)
        _diaphragms(each, site)
    procedure.describe(building, "Simplified lateral force procedure", "simplified")
    wall_forces(building, site)
    component_forces(building, site, Ta)
    sheet = job.sheet("combinations")
    load_combinations(
        building, vertical_effect(sheet, 0.2 * site.SDS, "simplified.effects"), live_load_factor(sheet)
    )
    overturning_at_the_soil(building)
    for key in ("reduced_SDS", "category_from_SDS", "reduced_Omega0"):
        if getattr(job.project.analysis, key):
            sheet.unused(f"analysis.{key}", "the simplified procedure has rules of its own")
    return building


def _ground(job: Job) -> Ground:
    site_class, Ie, given, _ = basics(job)
    sheet, risk = job.sheet("site"), job.project.building.risk_category or ""
    if "SDS" in given or "SMS" in given:
        sheet.note("The site's acceleration is taken as given, with no site coefficient applied.", "SMS")
        SDS = given.get("SDS") or design_value(sheet, "SDS", given["SMS"])
    else:
        Ss = sheet.step(
            "S_S,u", least(given["Ss"], 1.5), RATIO, "Mapped acceleration that is used", "simplified.shear"
        )
        given["Fa"] = Fa = sheet.overridden("Fa", _site_coefficient(sheet, site_class, Ss))
        title = "Design acceleration at short periods, in g"
        SDS = sheet.step("S_DS", Constant(2) / 3 * Fa * Ss, RATIO, title, "simplified.shear", final=True)
    SDC = from_SDS(sheet, risk, given["S1"], SDS, "simplified.category")
    if SDC.value == "A":
        cause = "In category A only the minimum lateral forces apply, so there is nothing to simplify."
        sheet.refuse(("analysis", "procedure"), cause, "Remove `analysis.procedure`.")
    sheet.criterion("Design acceleration", SDS)
    sheet.criterion("Seismic design category", SDC.value, clause="simplified.category")
    sheet.record(**given | {"SDS": SDS}, SDC=SDC)
    return Ground(site_class, risk, SDC.value, Ie, given.get("Ss"), given["S1"], SDS)


def _site_coefficient(sheet: Sheet, site_class: str, Ss: Symbol) -> Symbol:
    title, row = "Site coefficient", "D" if site_class == "default" else site_class
    if not sheet.edition.has("Fa") or row not in sheet.edition.tables["Fa"].rows:
        is_rock = site_class in ("A", "B", "B-estimated")
        where = "For rock." if is_rock else "For soil."
        return sheet.from_table("F_a", 1.0 if is_rock else 1.4, title, sheet.cite("simplified.Fa"), where)
    sheet.cite("simplified.Fa.table")
    Fa = sheet.interpolate("F_a", "Fa", row, Ss, title)
    if site_class == "default" and sheet.edition.has("Fa.default"):
        return sheet.step("F_a", greatest(Fa, 1.2), RATIO, f"{title} for the default class", "Fa.default")
    return Fa


def _factors(each: Analysis) -> None:
    sheet, system = each.sheet("system"), each.system
    clause, why = sheet.cite("simplified.effects"), "For every system in this procedure."
    Omega0 = sheet.from_table("Ω_0", 2.5, system.Omega0.title, clause, why)
    each.system = replace(system, factors=system.factors | {"Omega0": Omega0}, full_Omega0=system.Omega0)
    each.rho = sheet.from_table("ρ", 1, "Redundancy factor", clause, "None applies in this procedure.")
    common.record_factors(sheet, each.system)
    sheet.record(rho=each.rho)


def _forces(each: Analysis, site: Ground) -> Forces:
    sheet, levels, R = each.sheet("shear"), each.levels, each.system.R
    storeys = max(levels.storeys_above_grade, 1)
    where = f"For {storeys} {'storey' if storeys == 1 else 'storeys'} above the ground."
    F = sheet.from_table(
        "F", 0.9 + 0.1 * min(storeys, 3), "Factor for the height", sheet.cite("simplified.shear"), where
    )
    Cs = sheet.step("C_s", F * site.SDS / R, RATIO, "Base shear as a share of the weight", "simplified.shear")
    V = sheet.step("V", Cs * levels.W, FORCE, "Simplified base shear", "simplified.shear", final=True)
    record_shear(sheet, V, Cs, V)
    Fx = sheet.each(
        "F_x", levels.w / levels.W * V, FORCE, "Force at the level", "simplified.force", worked=None
    )
    return storey_forces(each, V, Fx)


def _diaphragms(each: Analysis, site: Ground) -> None:
    sheet, wp = each.sheet("diaphragms"), diaphragms.weights(each)
    Fpx = sheet.each(
        "F_px", diaphragms.carried(each, wp), FORCE, "Diaphragm design force", "simplified.diaphragm", None
    )
    raised = collectors.takes_overstrength(each, each.system, site.SDC)
    formulas: list[Expr | None] = [each.system.Omega0 * force if raised else force for force in Fpx]
    found = diaphragms.collectors(each, formulas)
    sheet.work(0, Fpx, found)
    sheet.table("Diaphragm and collector forces at strength level", wp, Fpx, found)
    diaphragms.record(each, Fpx, found)


def _check_conditions(building: Building, site: Ground) -> None:
    sheet, levels, found = building.job.sheet("procedure"), building.levels, building.main["x"].regularity
    rows = [each.system.row for each in building.analyses]
    weakest = [each.weakest for each in found.computed.values()]
    weak = any(ratio < 0.8 for ratio in filter(None, weakest)) if all(weakest) else found.has("weak-storey")
    conditions = {
        "Risk category I or II": site.risk in ("I", "II"),
        "A site class other than E or F": site.site_class not in ("E", "F"),
        "At most three storeys above the ground": levels.storeys_above_grade <= 3,
        "Bearing walls or a building frame, in both directions": all_of(
            row.id.startswith(("bearing-", "frame-")) if row else None for row in rows
        ),
        "No offset in or out of plane": negated(
            any_of([found.has(*OFFSETS), None if stopped_lines(levels) else False])
        ),
        "No storey under 80 % of the strength above": negated(weak),
        "Lines within 15° of the axes": negated(found.has("non-parallel")),
        "Lines on both sides of the centre of mass" + " (declared)" * (building.layout is None): _straddled(
            building
        ),
        "The centre of mass within 10 % of the middle, and short overhangs (declared)": _centred(building),
    }
    holds, which = tabulate(sheet, "the simplified procedure", conditions, "simplified")
    message, hint = {
        True: ("The simplified procedure is permitted: every condition is met.", ""),
        False: (
            f"The simplified procedure is not permitted. It needs: {which}.",
            "Remove `analysis.procedure`.",
        ),
        None: (f"The simplified procedure is not shown to be permitted. Not known: {which}.", DECLARE),
    }[holds]
    for axis in AXES:
        building.job.sheet("procedure", axis).check(
            "procedure", procedure.TITLE, holds, message, "simplified", hint=hint
        )
    if not levels.flexible:
        sheet.assume("The limits of the simplified procedure on torsion under rigid diaphragms are met.")


def _offsets(building: Building, axis: str) -> list[tuple[float, float]]:
    """For each main level: its centre of mass, and that over its plan's length from the plan's middle."""
    found = []
    for floor in (building.levels.floors[row] for row in building.levels.main if building.levels.plan):
        middle, shared = sum(floor.extent(axis)) / 2, building.job.project.building.centre_of_mass[axis]
        own = floor.storey.centre_of_mass[axis]
        centre = (
            own if own is not None else shared if shared is not None and floor.holds(axis, shared) else middle
        )
        found.append((centre, abs(centre - middle) / floor.size[axis]))
    return found


def _centred(building: Building) -> bool:
    return all(compare(offset, 0.1) <= 0 for axis in AXES for _, offset in _offsets(building, axis))


def _straddled(building: Building) -> bool:
    layout = building.layout
    for axis in AXES if layout else ():
        for row, (centre, _) in zip(building.levels.main, _offsets(building, ACROSS[axis]), strict=True):
            places = [layout.lines[line].position for line in layout.under(row, axis)] if layout else []
            if places and not min(places) < centre < max(places):
                return False
    return True
